//! Turns a sequence into steps, and follows what they leave in every image.
//!
//! A function gives `None` where the specs forbid an operation or leave its outcome open. That
//! makes the whole sequence illegal, so no case is made of it.

mod address;
mod blit;
mod clear;
mod context;
mod copy;
mod copy_image;
mod define;
mod egl_image;
mod framebuffer;
mod generate;
mod parameters;
mod partner;
mod read;
mod regions;
mod start;
mod storage;
mod transfer;
mod update;
mod verify;
mod view;

use std::fmt;

use glvet_drivers::Api;
use glvet_registry::{Format, Profile, Support, Target, gl};

use super::Sequence;
use super::term::{Name, Role, Term};
use super::texels::{Memory, Region};
use super::texture::{Image, ImageKey, Parameters, Texture};
use super::words::{Operation, Setting};
use crate::pixels::Size;
use framebuffer::Framebuffer;
use regions::working_layer;

/// Adds a step. Its terms are not built when only the sequence's legality is asked.
macro_rules! step {
    ($script:expr, $step:expr) => {
        if $script.steps.is_some() {
            let step = $step;
            $script.steps.get_or_insert_default().push(step);
        }
    };
}

/// The step for a GL call.
macro_rules! gl_call {
    ($command:ident($($argument:expr),* $(,)?)) => {
        $crate::sweep::script::gl_call!((glvet_registry::Command::$command)($($argument),*))
    };
    (($command:expr)($($argument:expr),* $(,)?)) => {{
        use $crate::sweep::term::Term;
        Term::Map(vec![($command.name(), Term::List(vec![$($argument.into()),*]))])
    }};
}

/// Adds a GL call: `call!(self, glEnable(gl::SCISSOR_TEST))`.
macro_rules! call {
    ($script:expr, $($call:tt)*) => {
        $crate::sweep::script::step!($script, $crate::sweep::script::gl_call!($($call)*))
    };
}
use {call, gl_call, step};

fn ensure(condition: bool) -> Option<()> {
    condition.then_some(())
}

/// What a driver must offer for a sequence to run.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Need {
    Support(Support),
    Condition(&'static str),
}

impl fmt::Display for Need {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Need::Support(support) => support.fmt(f),
            Need::Condition(text) => f.write_str(text),
        }
    }
}

/// An index into the script's textures.
type TextureId = usize;

/// One image of one texture.
#[derive(Clone, Copy, PartialEq)]
struct Place {
    texture: TextureId,
    level: usize,
    /// The target that names the image: a cube face, or the texture's own.
    face: u32,
}

impl Place {
    fn new(texture: TextureId, (level, face): ImageKey) -> Self {
        Self {
            texture,
            level,
            face,
        }
    }

    fn key(self) -> ImageKey {
        (self.level, self.face)
    }
}

/// The state that contexts do not share.
#[derive(Default)]
struct ContextState {
    /// `None` in the main context.
    name: Option<Name>,
    active_unit: usize,
    /// Units and the textures that are bound there, one for each target.
    bindings: Vec<(usize, TextureId)>,
    /// One for the subject and one for what it is copied from or to.
    framebuffers: [Option<Framebuffer>; 2],
    /// Whether the sampler object on unit 0, if there is one, has a mipmap filter.
    sampler: Option<bool>,
}

pub(super) struct Script<'a> {
    sequence: &'a Sequence,
    api: Api,
    pub steps: Option<Vec<Term>>,
    pub needs: Vec<Need>,
    memory: Memory,
    textures: Vec<Texture>,
    /// The texture that operations work on.
    subject: TextureId,
    /// The last texture that was made beside it.
    other: Option<TextureId>,
    context: ContextState,
    pushed: Option<parameters::Pushed>,
    names: Vec<Name>,
    /// How many pictures were made, so that each one differs.
    pictures: usize,
    /// It differs between sequences, or memory that the last one left could pass for this one's.
    first_seed: usize,
    /// How many operations took a part of an image, so that the parts overlap and differ.
    parts: usize,
    /// Mipmaps will be generated, whose texels are defined only if a layer has one colour.
    one_color: bool,
}

impl<'a> Script<'a> {
    /// Follows the operations without making steps.
    pub fn rehearse(sequence: &'a Sequence, api: Api) -> Option<Self> {
        Self::follow(sequence, api, None)
    }

    /// The operations, and then the checks of every image.
    pub fn write(sequence: &'a Sequence, api: Api) -> Option<Vec<Term>> {
        let mut script = Self::follow(sequence, api, Some(Vec::new()))?;
        script.verify();
        script.steps
    }

    fn follow(sequence: &'a Sequence, api: Api, steps: Option<Vec<Term>>) -> Option<Self> {
        let generates = |operations: &[Operation]| {
            operations.contains(&Operation::Generate)
                || operations.contains(&Operation::GenerateAutomatically)
        };
        let mut script = Self {
            sequence,
            api,
            first_seed: steps.as_ref().map_or(0, |_| sequence.seed().into()),
            steps,
            needs: Vec::new(),
            memory: Memory::default(),
            textures: Vec::new(),
            subject: 0,
            other: None,
            context: ContextState::default(),
            pushed: None,
            names: Vec::new(),
            pictures: 0,
            parts: 0,
            one_color: generates(&sequence.operations),
        };
        script.start()?;
        let mut rest = sequence.operations.as_slice();
        while !rest.is_empty() {
            script.one_color = generates(rest);
            rest = match rest {
                [Operation::Elsewhere, operation, rest @ ..] => {
                    script.elsewhere(*operation).map(|()| rest)?
                }
                [operation, rest @ ..] => script.perform(*operation).map(|()| rest)?,
                [] => rest,
            };
        }
        script.pop_attrib();
        Some(script)
    }

    fn perform(&mut self, operation: Operation) -> Option<()> {
        use Operation::*;
        use define::Change;
        match operation {
            Define => self.define_level(Change::None),
            DefineLarger => self.define_level(Change::Larger),
            DefineSmaller => self.define_level(Change::Smaller),
            DefineReshaped => self.define_level(Change::Reshaped),
            DefineReformatted => self.define_level(Change::Reformatted),
            DefineEmpty => self.define_level(Change::Empty),
            DefineStray => self.define_stray_level(),
            ChainLarger => self.define_chain(Change::Larger),
            ChainSmaller => self.define_chain(Change::Smaller),
            ChainReshaped => self.define_chain(Change::Reshaped),
            ChainReformatted => self.define_chain(Change::Reformatted),
            Storage => self.storage(None),
            CopyDefine => self.copy_define(),
            CopyDefineSelf => self.copy_define_self(),
            Generate => self.generate(),
            GenerateAutomatically => self.generate_automatically(),
            Update => self.update_part(),
            UpdateWhole => self.update_whole(),
            ClearTex => self.clear_tex(),
            ClearTexPart => self.clear_tex_part(),
            CopyIn => self.copy_in(),
            CopyOut => self.copy_out(),
            CopySelf => self.copy_self(),
            CopyImageIn => self.copy_image_in(),
            CopyImageOut => self.copy_image_out(),
            CopyImageSelf => self.copy_image_self(),
            CopyImageRelay => self.copy_image_relay(),
            Attach => self.attach_subject().map(drop),
            Clear => self.clear_whole(),
            ClearPart => self.clear_part(),
            ClearLayers => self.clear_layers(),
            Render => self.render(),
            BlitIn => self.blit_in(),
            BlitOut => self.blit_out(),
            BlitSelf => self.blit_self(),
            Resolve => self.resolve(),
            Invalidate => self.invalidate(),
            Sample => self.sample_once(),
            ReadPixels => self.read_part(),
            GetImage => self.get_working_image(),
            GetPart => self.get_part(),
            GetBlocks => self.get_blocks(),
            RaiseBase => self.raise_base(),
            LowerMax => self.lower_max(),
            ResetRange => self.set_range(self.subject, 0, Parameters::INITIAL_MAX_LEVEL),
            ToggleFilter => self.toggle_filter(),
            Swizzle => self.swizzle(),
            Sampler => self.bind_sampler(),
            BindImage => self.bind_image(),
            PushAttrib => self.push_attrib(),
            View => self.view_of_later_images(),
            ViewLayer => self.view_of_one_layer(),
            ViewReformatted => self.view_in_another_format(),
            Export => self.export(),
            Import => self.import(),
            Switch => self.switch(),
            DeleteOther => self.delete_other(),
            // It needs an operation after it.
            Elsewhere => None,
        }
    }

    fn has(&self, setting: Setting) -> bool {
        self.sequence.has(setting)
    }

    /// Whether the newest version of the API, with every extension, has it.
    fn may_have(&self, support: Support) -> bool {
        let profile = match self.api {
            Api::Gl => Profile::Compatibility,
            Api::GlCore => Profile::Core,
            Api::Gles2 | Api::Gles3 => Profile::Es,
        };
        support.holds(profile, (u8::MAX, 0), |_| true)
    }

    fn need(&mut self, support: Support) -> Option<()> {
        ensure(self.may_have(support)).map(|()| self.add_need(Need::Support(support)))
    }

    fn add_need(&mut self, need: Need) {
        if !self.needs.contains(&need) {
            self.needs.push(need);
        }
    }

    fn new_name(&mut self, role: Role) -> Name {
        let number = 1 + self.names.iter().filter(|name| name.role == role).count();
        self.names.push(Name { role, number });
        Name { role, number }
    }

    fn subject(&self) -> &Texture {
        &self.textures[self.subject]
    }

    /// The image that operations work on, which need not exist.
    fn working_place(&self) -> Place {
        Place::new(self.subject, self.subject().working_key())
    }

    /// Each face of one of the subject's levels.
    fn places(&self, level: usize) -> impl Iterator<Item = Place> + use<> {
        let texture = self.subject;
        self.subject()
            .target
            .faces()
            .map(move |face| Place::new(texture, (level, face)))
    }

    /// Each face of each of the subject's first levels.
    fn mipmap_places(&self, levels: usize) -> Vec<Place> {
        (0..levels).flat_map(|level| self.places(level)).collect()
    }

    /// `None` unless it has texels.
    fn image(&self, place: Place) -> Option<&Image> {
        let image = self.textures[place.texture].images.get(&place.key());
        image.filter(|image| !image.is_empty())
    }

    fn target(&self, place: Place) -> &'static Target {
        self.textures[place.texture].target
    }

    /// A generated name with no images. It is not bound yet.
    fn new_texture(
        &mut self,
        role: Role,
        target: &'static Target,
        size: Size,
        format: &'static Format,
    ) -> Option<TextureId> {
        self.need(target.exists)?;
        let name = self.new_name(role);
        step!(self, gl_call!(glGenTextures(1)).with("as", name));
        self.textures.push(Texture {
            name,
            target,
            images: Default::default(),
            immutable_levels: None,
            parameters: Parameters {
                base_level: 0,
                max_level: Parameters::INITIAL_MAX_LEVEL,
                mipmap_filter: target.mipmaps,
                swizzled: false,
            },
            sibling: None,
            deleted: false,
            size,
            format,
            level: 0,
        });
        Some(self.textures.len() - 1)
    }

    /// Binds only what is not bound, and keeps other textures off the subject's unit. Binding
    /// anew would make a driver look at state that it had wrongly taken for unchanged.
    fn bind(&mut self, texture: TextureId) {
        let unit = usize::from(texture != self.subject);
        if std::mem::replace(&mut self.context.active_unit, unit) != unit {
            call!(self, glActiveTexture(gl::TEXTURE0 + unit as u32));
        }
        if !self.context.bindings.contains(&(unit, texture)) {
            let (textures, target) = (&self.textures, self.textures[texture].target.token);
            let bindings = &mut self.context.bindings;
            bindings.retain(|&(on, old)| on != unit || textures[old].target.token != target);
            bindings.push((unit, texture));
            call!(self, glBindTexture(target, self.textures[texture].name));
        }
    }

    /// Follows a copy of `region` to `at`, of as many layers as it has.
    fn follow_copy(&mut self, from: Place, region: Region, to: Place, at: Size) -> Option<()> {
        let (source, destination) = (self.image(from)?.clone(), self.image(to)?.clone());
        for (offset, layer) in region.layers().enumerate().filter(|_| region.size[0] > 0) {
            let patches = self.memory.read(source.layers[layer], region, at);
            let written = Region { at, ..region };
            self.memory
                .write(destination.layers[at[2] + offset], written, &patches);
        }
        Some(())
    }
}
