//! The state of one context, and what is common to all commands.

use std::collections::{BTreeMap, BTreeSet};

use glvet_registry::gl;

use crate::attributes::{SavedAttributes, SavedClientAttributes};
use crate::buffers::Buffer;
use crate::display::{DisplayState, ShareGroup};
use crate::fixed_function::Primitive;
use crate::fragments::Stencil;
use crate::framebuffer::Framebuffer;
use crate::image::{Description, Image};
use crate::image_units::ImageUnit;
use crate::limits::{IMAGE_UNITS, Limits};
use crate::lists::Recording;
use crate::names::{Named, Names};
use crate::pixel_rectangles::RasterPosition;
use crate::pixel_transfer::PixelTransfer;
use crate::pixels::PixelStore;
use crate::programs::ShaderObject;
use crate::sampler_state::SamplerState;
use crate::target::{ByTarget, Target};
use crate::texture::Texture;
use crate::vertex_arrays::VertexArrays;
use crate::{
    Api, Choice, Color, Error, Object, Result, Shared, Surface, Version, Versions, require,
};

#[derive(Clone)]
pub(crate) struct Unit {
    pub bound: ByTarget<Named<Texture>>,
    pub enabled: ByTarget<bool>,
    pub replaces: bool,
    pub lod_bias: f32,
    pub coordinate: [f32; 4],
    pub sampler: Option<Named<SamplerState>>,
}

/// The state that the attribute stack saves.
#[derive(Clone)]
pub(crate) struct Attributes {
    pub units: Vec<Unit>,
    pub active: usize,
    pub enabled: BTreeSet<u32>,
    pub color: Color,
    pub clear_color: Color,
    pub clear_depth: f64,
    pub clear_stencil: i32,
    pub color_mask: [bool; 4],
    pub depth_mask: bool,
    pub stencil_mask: u32,
    pub depth_function: u32,
    pub depth_range: [f64; 2],
    pub stencil: Stencil,
    /// Of the source and of the destination.
    pub blend_factors: [u32; 2],
    pub transfer: PixelTransfer,
    /// `None` if it is invalid.
    pub raster: Option<RasterPosition>,
    pub viewport: [i32; 4],
    pub scissor: [i32; 4],
    pub mipmap_hint: u32,
    pub compression_hint: u32,
}

pub(crate) struct Context {
    pub version: Version,
    limits: Limits,
    pub group: usize,
    /// ANGLE_robust_resource_initialization is on.
    pub initializes: bool,
    /// The flags that are set.
    errors: Vec<Error>,
    pub state: Attributes,
    pub defaults: ByTarget<Named<Texture>>,
    /// What a command of EXT_direct_state_access means in place of the bound texture.
    pub accessed: Option<Named<Texture>>,
    /// By target and level; `None` where the image that was tried is not supported.
    pub proxies: BTreeMap<(Target, usize), Option<Description>>,
    pub image_units: [Option<ImageUnit>; IMAGE_UNITS],
    /// By name. A map that is not here has one entry, 0.
    pub pixel_maps: BTreeMap<u32, Vec<f64>>,
    pub sample_mask: u32,
    pub unpack: PixelStore,
    pub pack: PixelStore,
    /// By target.
    pub buffers: BTreeMap<u32, Named<Buffer>>,
    pub framebuffers: Names<Framebuffer>,
    /// The one that is drawn to.
    pub framebuffer: Option<Named<Framebuffer>>,
    pub read_framebuffer: Option<Named<Framebuffer>>,
    /// Its attachment is the surface.
    pub default_framebuffer: Shared<Framebuffer>,
    pub renderbuffer: Option<Named<Option<Image>>>,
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
            lod_bias: 0.0,
            coordinate: [0.0, 0.0, 0.0, 1.0],
            sampler: None,
        };
        let state = Attributes {
            units: vec![unit; limits.units],
            active: 0,
            enabled: [gl::DITHER, gl::MULTISAMPLE].into(),
            color: [1.0; 4],
            clear_color: [0.0; 4],
            clear_depth: 1.0,
            clear_stencil: 0,
            color_mask: [true; 4],
            depth_mask: true,
            stencil_mask: u32::MAX,
            depth_function: gl::LESS,
            depth_range: [0.0, 1.0],
            stencil: Stencil::default(),
            blend_factors: [gl::ONE, gl::ZERO],
            transfer: PixelTransfer::default(),
            raster: Some(RasterPosition::initial(limits.fixed_units())),
            viewport: [0; 4],
            scissor: [0; 4],
            mipmap_hint: gl::DONT_CARE,
            compression_hint: gl::DONT_CARE,
        };
        Self {
            version,
            limits,
            group,
            initializes: false,
            errors: Vec::new(),
            state,
            defaults,
            accessed: None,
            proxies: BTreeMap::new(),
            image_units: Default::default(),
            pixel_maps: BTreeMap::new(),
            sample_mask: u32::MAX,
            unpack: PixelStore::default(),
            pack: PixelStore::default(),
            buffers: BTreeMap::new(),
            framebuffers: Names::default(),
            framebuffer: None,
            read_framebuffer: None,
            renderbuffer: None,
            default_framebuffer: Object::new(Framebuffer::of_context()),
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
    pub(crate) common: &'a mut DisplayState,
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

    pub(crate) fn group(&mut self) -> &mut ShareGroup {
        self.common
            .groups
            .get_mut(&self.context.group)
            .expect("a group outlives its contexts")
    }

    pub(crate) fn objects(&self) -> &ShareGroup {
        &self.common.groups[&self.context.group]
    }

    pub(crate) fn lack(&self, what: &str) {
        self.common.lack(what);
    }

    pub(crate) fn has_enabled(&self, capability: u32) -> bool {
        self.context.state.enabled.contains(&capability)
    }

    /// Whether new images start as zeros, under ANGLE_robust_resource_initialization.
    pub fn initializes_resources(&self) -> bool {
        self.context.initializes
    }

    pub fn set_initializes_resources(&mut self, on: bool) {
        self.context.initializes = on;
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
        self.context
            .default_framebuffer
            .get()
            .set_surface(surface.as_ref());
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
}
