//! The state of one context, and what is common to all commands.

use std::collections::{BTreeMap, BTreeSet};

use glvet_registry::gl;

use crate::attributes::{SavedAttributes, SavedClientAttributes};
use crate::buffers::Buffer;
use crate::display::{Common, Group};
use crate::draw::Primitive;
use crate::formats::Format;
use crate::framebuffer::Framebuffer;
use crate::image::Image;
use crate::images::Shape;
use crate::limits::Limits;
use crate::lists::Recording;
use crate::names::{Named, Names};
use crate::pixels::Store;
use crate::programs::ShaderObject;
use crate::target::{ByTarget, Target};
use crate::texture::Texture;
use crate::versions::{CORE, LEGACY};
use crate::vertex_arrays::VertexArrays;
use crate::{
    Api, Choice, Color, Error, Object, Result, Surface, Version, Versions, count, require,
};

#[derive(Clone)]
pub(crate) struct Unit {
    pub bound: ByTarget<Named<Texture>>,
    pub enabled: ByTarget<bool>,
    pub replaces: bool,
    pub coordinate: [f32; 4],
}

/// The state that the attribute stack saves.
#[derive(Clone)]
pub(crate) struct Attributes {
    pub units: Vec<Unit>,
    pub active: usize,
    pub enabled: BTreeSet<u32>,
    pub color: Color,
    pub clear_color: Color,
    pub viewport: [i32; 4],
    pub scissor: [i32; 4],
    pub mipmap_hint: u32,
}

pub(crate) struct Context {
    pub version: Version,
    limits: Limits,
    pub group: usize,
    /// The flags that are set.
    errors: Vec<Error>,
    pub state: Attributes,
    pub defaults: ByTarget<Named<Texture>>,
    /// By target and level; `None` where the image that was tried is not supported.
    pub proxies: BTreeMap<(Target, usize), Option<(Shape, Format)>>,
    pub unpack: Store,
    pub pack: Store,
    /// By target.
    pub buffers: BTreeMap<u32, Named<Buffer>>,
    pub framebuffers: Names<Framebuffer>,
    /// The one that is drawn to.
    pub framebuffer: Option<Named<Framebuffer>>,
    pub read_framebuffer: Option<Named<Framebuffer>>,
    pub renderbuffer: Option<Named<Option<Image>>>,
    pub surface: Option<Surface>,
    has_been_current: bool,
    pub program: Option<Named<ShaderObject>>,
    pub arrays: VertexArrays,
    pub vertex_arrays: Names<VertexArrays>,
    pub vertex_array: Option<Named<VertexArrays>>,
    pub primitive: Option<Primitive>,
    pub recording: Option<Recording>,
    pub list_depth: usize,
    pub stack: Vec<SavedAttributes>,
    pub client_stack: Vec<SavedClientAttributes>,
}

impl Context {
    pub fn new(version: Version, limits: Limits, group: usize) -> Self {
        let defaults = Target::ALL.map(|target| Named {
            name: 0,
            object: Object::new(Texture::new(target)),
        });
        let unit = Unit {
            bound: defaults.clone(),
            enabled: Default::default(),
            replaces: false,
            coordinate: [0.0, 0.0, 0.0, 1.0],
        };
        let state = Attributes {
            units: vec![unit; limits.units],
            active: 0,
            enabled: [gl::DITHER].into(),
            color: [1.0; 4],
            clear_color: [0.0; 4],
            viewport: [0; 4],
            scissor: [0; 4],
            mipmap_hint: gl::DONT_CARE,
        };
        Self {
            version,
            limits,
            group,
            errors: Vec::new(),
            state,
            defaults,
            proxies: BTreeMap::new(),
            unpack: Store::default(),
            pack: Store::default(),
            buffers: BTreeMap::new(),
            framebuffers: Names::default(),
            framebuffer: None,
            read_framebuffer: None,
            renderbuffer: None,
            surface: None,
            has_been_current: false,
            program: None,
            arrays: Default::default(),
            vertex_arrays: Names::default(),
            vertex_array: None,
            primitive: None,
            recording: None,
            list_depth: 0,
            stack: Vec::new(),
            client_stack: Vec::new(),
        }
    }
}

/// A context, with the objects that it can reach.
pub struct Gl<'a> {
    pub(crate) context: &'a mut Context,
    pub(crate) common: &'a mut Common,
}

impl Gl<'_> {
    pub fn api(&self) -> Api {
        self.version().api()
    }

    pub fn version(&self) -> Version {
        self.context.version
    }

    pub(crate) fn is(&self, versions: Versions) -> bool {
        self.version().is_in(versions)
    }

    pub(crate) fn limits(&self) -> Limits {
        self.context.limits
    }

    pub(crate) fn is_es(&self) -> bool {
        self.api() == Api::Es
    }

    pub(crate) fn group(&mut self) -> &mut Group {
        self.common
            .groups
            .get_mut(&self.context.group)
            .expect("a group outlives its contexts")
    }

    pub(crate) fn unit(&mut self) -> &mut Unit {
        &mut self.context.state.units[self.context.state.active]
    }

    /// Gives the context its default framebuffer, as it is made current.
    pub fn set_surface(&mut self, surface: Option<Surface>) {
        if !std::mem::replace(&mut self.context.has_been_current, true) {
            let [width, height] = surface
                .as_ref()
                .map_or([0; 2], Surface::size)
                .map(|side| side as i32);
            self.context.state.viewport = [0, 0, width, height];
            self.context.state.scissor = [0, 0, width, height];
        }
        self.context.surface = surface;
    }

    /// Sets the error flag, unless it is set. A command that fails returns zero.
    pub fn report<T: Default>(&mut self, result: Result<T>) -> T {
        result.unwrap_or_else(|error| {
            let errors = &self.context.errors;
            if errors.is_empty() || self.takes(Choice::ErrorFlags) && !errors.contains(&error) {
                self.context.errors.push(error);
            }
            T::default()
        })
    }

    /// Most commands start with this.
    pub fn outside_begin(&mut self) -> Result<&mut Self> {
        require(self.context.primitive.is_none(), Error::InvalidOperation).map(|()| self)
    }

    pub fn get_error(&mut self) -> u32 {
        self.context
            .errors
            .pop()
            .map_or(gl::NO_ERROR, |error| error as u32)
    }

    fn texture_enable(&mut self, capability: u32) -> Option<&mut bool> {
        let target = self
            .binding_target(capability)
            .ok()
            .filter(|_| self.is(LEGACY))?;
        Some(&mut self.unit().enabled[target as usize])
    }

    pub fn is_enabled(&mut self, capability: u32) -> Result<bool> {
        match capability {
            gl::BLEND
            | gl::CULL_FACE
            | gl::DEPTH_TEST
            | gl::DITHER
            | gl::SCISSOR_TEST
            | gl::STENCIL_TEST => Ok(self.context.state.enabled.contains(&capability)),
            _ => self
                .texture_enable(capability)
                .copied()
                .ok_or(Error::InvalidEnum),
        }
    }

    pub fn set_enabled(&mut self, capability: u32, on: bool) -> Result {
        self.is_enabled(capability)?;
        if let Some(enabled) = self.texture_enable(capability) {
            *enabled = on;
        } else if on {
            self.context.state.enabled.insert(capability);
        } else {
            self.context.state.enabled.remove(&capability);
        }
        Ok(())
    }

    pub fn hint(&mut self, target: u32, mode: u32) -> Result {
        let legal = target == gl::GENERATE_MIPMAP_HINT
            && !self.is(CORE)
            && matches!(mode, gl::DONT_CARE | gl::FASTEST | gl::NICEST);
        require(legal, Error::InvalidEnum).map(|()| self.context.state.mipmap_hint = mode)
    }

    pub fn viewport(&mut self, rectangle: [i32; 4]) -> Result {
        count(rectangle[2].min(rectangle[3])).map(|_| self.context.state.viewport = rectangle)
    }

    pub fn scissor(&mut self, rectangle: [i32; 4]) -> Result {
        count(rectangle[2].min(rectangle[3])).map(|_| self.context.state.scissor = rectangle)
    }

    pub fn clear_color(&mut self, color: Color) -> Result {
        self.context.state.clear_color = match self.is(CORE) {
            true => color,
            false => color.map(|channel| channel.clamp(0.0, 1.0)),
        };
        Ok(())
    }
}
