//! What the specs define. The rules follow a sequence, drop each step whose outcome is left open,
//! and say of the others which errors they may raise and what can be compared.
//!
//! They know the shape of the state and none of its content: values and texels come from the
//! reference, which must also agree with every error. Each rule cites its section; GL 4.6 is the
//! compatibility profile, and a rule says so where older versions differ.

pub(super) mod by_name;
mod contexts;
mod egl_image;
mod extensions;
pub(super) mod formats;
mod framebuffers;
mod images;
mod legacy;
mod names;
pub(super) mod parameters;
pub(super) mod pixels;
mod queries;
pub(super) mod samplers;
mod sampling;
pub(super) mod state;
pub(super) mod targets;
pub(super) mod transfer;
mod views;

use std::collections::{BTreeMap, BTreeSet};

use glvet_registry::Command::{self, *};
use glvet_registry::gl;

use super::step::{Arg, Op, Step, Variable};
use crate::capabilities::{Capabilities, Condition};
use state::{Content, ContextState, Group, Object};

/// Enums that no command takes in any place.
pub(super) const UNUSED_ENUMS: [u32; 5] = [0, gl::DITHER, gl::LINE_WIDTH, 0x1234, 0x1_0000];

/// The reason for an error that can be read only after `glEnd`.
pub(super) const IN_BEGIN: &str = "between Begin and End";

pub(super) const DEFAULT_IN_GROUP: &str = "default texture in a share group";

const ENUM: &[u32] = &[gl::INVALID_ENUM];
const VALUE: &[u32] = &[gl::INVALID_VALUE];
const OPERATION: &[u32] = &[gl::INVALID_OPERATION];
const ENUM_OR_VALUE: &[u32] = &[gl::INVALID_ENUM, gl::INVALID_VALUE];
const ENUM_OR_OPERATION: &[u32] = &[gl::INVALID_ENUM, gl::INVALID_OPERATION];
const VALUE_OR_OPERATION: &[u32] = &[gl::INVALID_VALUE, gl::INVALID_OPERATION];

/// What can be compared after a step, besides its error.
#[derive(Clone, Debug, Default)]
pub(super) enum Check {
    #[default]
    Nothing,
    /// The result is the reference's, give or take this much.
    Values(f64),
    /// The result is one of these, whatever the reference's own number is.
    OneOf(Vec<Arg>),
    /// The new names are none of these.
    Fresh(Vec<Arg>),
    Picture(Readback),
    /// The driver may decline with this error, which ends the sequence.
    Declinable(u32),
    /// The result of a lock that the later steps count on. The other one ends the sequence.
    Kept(bool),
    /// The new mailbox's name is far from this one's.
    Unlike(Variable),
    /// One answer for all the textures, or one for each.
    Residences,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Readback {
    pub size: [i32; 3],
    /// In 255ths.
    pub within: u8,
    pub coords: Option<[f32; 4]>,
    pub r: f32,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Ruling {
    /// The errors of which it must raise one; none for a legal call.
    pub errors: Vec<u32>,
    /// What is wrong with the call.
    pub reason: Option<&'static str>,
    pub check: Check,
    /// Whether the error flag stays unread.
    pub pending: bool,
    /// What is unusual about the state that it meets, for telling findings apart.
    pub situations: Vec<&'static str>,
    /// The image that it changes.
    pub subject: Option<Subject>,
}

/// The sort of image that a call works on.
#[derive(Clone, Copy, Debug, Hash)]
pub(super) struct Subject {
    target: u32,
    internal_format: u32,
    is_first_level: bool,
    is_power_of_two: bool,
    is_immutable: bool,
    has_level_range: bool,
    through_buffer: bool,
}

/// One thing that is wrong with a call, and the errors that it may raise for that.
#[derive(Clone, Copy)]
struct Refusal {
    reason: &'static str,
    errors: &'static [u32],
}

/// Why a rule ends before it has changed anything.
enum Stop {
    /// The specs leave the outcome open, or the rules do not cover it, so the step is dropped.
    Undefined,
    /// The call must raise an error.
    Refused,
}
use Stop::Undefined;

/// A rule checks all that it must before it changes anything.
type Judged<T = Check> = Result<T, Stop>;

fn defined(condition: bool) -> Judged<()> {
    condition.then_some(()).ok_or(Undefined)
}

#[derive(Clone)]
pub(super) struct Rules<'a> {
    pub caps: &'a Capabilities<'a>,
    pub contexts: BTreeMap<usize, ContextState>,
    pub current: usize,
    pub objects: Vec<Object>,
    pub mailboxes: BTreeMap<Variable, extensions::Mailbox>,
    pub egl_images: BTreeMap<Variable, egl_image::Handle>,
    /// Client memory that is not released, with its size.
    pub memories: BTreeMap<Variable, usize>,
    /// The conditions that the rulings rest on.
    pub needs: BTreeMap<Condition, bool>,
    groups: Vec<Group>,
    contents: Vec<Content>,
    made: BTreeSet<Variable>,
    contexts_made: BTreeSet<usize>,
    /// Pairs of texture names that are known to differ.
    distinct: BTreeSet<(state::Name, state::Name)>,
    /// Each kind of rounding that texels may have been through, in 255ths.
    roundings: BTreeSet<u8>,
    clock: u32,
    /// Whether something has changed since the last `glFinish`.
    unfinished: bool,
    replaying: bool,
    /// The object that the step in progress has changed.
    last_changed: Option<usize>,
    situations: Vec<&'static str>,
    refusals: Vec<Refusal>,
}

/// The steps that the specs define, each with its ruling.
#[derive(Clone)]
pub(super) struct Sequence {
    pub steps: Vec<Step>,
    pub rulings: Vec<Ruling>,
    pub needs: BTreeMap<Condition, bool>,
}

impl Sequence {
    pub fn new(caps: &Capabilities, proposed: impl IntoIterator<Item = Step>) -> Self {
        let mut rules = Rules::new(caps);
        let ruled = |rules: &mut Rules, step| rules.judge(&step).map(|ruling| (step, ruling));
        let kept = proposed
            .into_iter()
            .filter_map(|step| ruled(&mut rules, step));
        let (mut steps, mut rulings): (Vec<_>, Vec<_>) = kept.unzip();
        for command in [glEnd, glEndList] {
            let closing = Step {
                id: u32::MAX,
                ..Step::new(Op::Call(command), Vec::new())
            };
            if let Some((step, ruling)) = ruled(&mut rules, closing) {
                steps.push(step);
                rulings.push(ruling);
            }
        }
        Self {
            steps,
            rulings,
            needs: rules.needs,
        }
    }
}

impl<'a> Rules<'a> {
    pub fn new(caps: &'a Capabilities<'a>) -> Self {
        let mut rules = Self {
            caps,
            contexts: BTreeMap::new(),
            current: 0,
            objects: Vec::new(),
            mailboxes: BTreeMap::new(),
            egl_images: BTreeMap::new(),
            memories: BTreeMap::new(),
            needs: BTreeMap::new(),
            groups: Vec::new(),
            contents: Vec::new(),
            made: BTreeSet::new(),
            contexts_made: BTreeSet::new(),
            distinct: BTreeSet::new(),
            roundings: BTreeSet::from([1]),
            clock: 1,
            unfinished: false,
            replaying: false,
            last_changed: None,
            situations: Vec::new(),
            refusals: Vec::new(),
        };
        rules.add_context(0, None);
        rules
    }

    /// Follows the step, unless the specs leave its outcome open.
    pub fn judge(&mut self, step: &Step) -> Option<Ruling> {
        let mut variables = step
            .args
            .iter()
            .flat_map(Arg::items)
            .filter_map(Arg::variable);
        if !variables.all(|variable| self.made.contains(&variable))
            || !step
                .op
                .command()
                .is_none_or(|command| self.caps.has(command))
        {
            return None;
        }
        self.clock += 1;
        self.last_changed = None;
        self.refusals.clear();
        self.situations.clear();
        let pending = self.context().unread_error || matches!(step.op, Op::Unread(_));
        let check = match self.in_mode(step) {
            Err(Undefined) => return None,
            Err(Stop::Refused) => Self::result_of_refusal(step),
            Ok(check) => {
                self.made.extend(&step.makes);
                self.unfinished |= !step.observes() && !contexts::is_bookkeeping(step);
                check
            }
        };
        let errors: BTreeSet<_> = self.refusals.iter().flat_map(|each| each.errors).collect();
        Some(Ruling {
            errors: errors.into_iter().copied().collect(),
            reason: self.refusals.first().map(|each| each.reason),
            pending: pending && step.op != Op::Call(glGetError),
            subject: self.subject(step),
            situations: self.situations_after(step),
            check,
        })
    }

    fn subject(&self, step: &Step) -> Option<Subject> {
        let object = &self.objects[self.last_changed?];
        let level = step.int("level");
        let image = object
            .images
            .get(&(0, level))
            .or(object.images.values().next())?;
        Some(Subject {
            target: object.target.token,
            internal_format: image.format.internal,
            is_first_level: level == 0,
            is_power_of_two: images::is_power_of_two(image.size),
            is_immutable: object.immutable_levels.is_some(),
            has_level_range: (object.base_level(), object.max_level())
                != (0, state::INITIAL_MAX_LEVEL as i32)
                && object.immutable_levels.is_none(),
            through_buffer: matches!(step.arg("pixels"), Arg::Offset(_)),
        })
    }

    /// Notes something unusual about the state, which becomes a trait of a finding.
    fn note(&mut self, situation: &'static str) {
        self.situations.push(situation);
    }

    fn note_if(&mut self, applies: bool, situation: &'static str) {
        if applies {
            self.note(situation);
        }
    }

    fn situations_after(&mut self, step: &Step) -> Vec<&'static str> {
        let target = targets::Target::of(step.token("target"));
        if let Some(binding) = target
            .filter(|_| step.get("texture").is_none())
            .map(|target| self.binding(target))
        {
            let in_group = self.group().members > 1;
            self.note_if(
                binding.name == state::Name::ZERO && in_group,
                DEFAULT_IN_GROUP,
            );
            let defines =
                step.get("internalformat").is_some() || step.op == Op::Call(glGenerateMipmap);
            self.note_if(
                defines && !self.objects[binding.object].levels_agree(),
                "levels that disagree",
            );
        }
        std::mem::take(&mut self.situations)
    }

    fn result_of_refusal(step: &Step) -> Check {
        match step.op {
            Op::Call(
                glAreTexturesResident
                | glIsTexture
                | glLockTextureCHROMIUM
                | eglCreateImageKHR
                | eglDestroyImageKHR,
            ) => Check::OneOf(vec![Arg::Int(0)]),
            _ => Check::Nothing,
        }
    }

    fn in_mode(&mut self, step: &Step) -> Judged {
        let context = self.context();
        if context.begun {
            self.between_begin_and_end(step)
        } else if context.recording.is_some() {
            self.record(step)
        } else if context.unread_error {
            self.with_unread_error(step)
        } else {
            self.perform(step)
        }
    }

    /// What the step would come to, and the errors that it would raise.
    fn trial(&self, step: &Step) -> (Judged, Vec<&'static [u32]>) {
        let mut copy = self.clone();
        let judged = copy.perform(step);
        (
            judged,
            copy.refusals.iter().map(|each| each.errors).collect(),
        )
    }

    fn perform(&mut self, step: &Step) -> Judged {
        match step.op {
            Op::Call(command) => self.call(command, step),
            Op::Unread(command) => self.leave_unread(command, step),
            Op::Texels => self.texels(step),
            Op::Draw => self.draw(step),
            Op::Buffer => self.pack_buffer_contents(),
            Op::Allocate | Op::Write | Op::Release => self.client_memory(step),
            Op::Forge => self.forge_mailbox(step),
            Op::CreateContext => self.create_context(step),
            Op::SwitchContext | Op::DestroyContext => self.leave_context(step),
        }
    }

    fn call(&mut self, command: Command, step: &Step) -> Judged {
        match command {
            glFinish => self.unfinished = false,
            glClearColor => {}
            glScissor => defined(step.size().iter().all(|&side| side >= 0))?,
            glEnable | glDisable => self.context_mut().scissored = command == glEnable,
            _ => return self.rule_for(command).ok_or(Undefined)?(self, step),
        }
        Ok(Check::Nothing)
    }

    fn rule_for(&self, command: Command) -> Option<fn(&mut Self, &Step) -> Judged> {
        Some(match command {
            glGetError => |_, _| Ok(Check::Values(0.0)),
            glGetIntegerv | glGetFloatv | glGetDoublev | glGetBooleanv => Self::get,
            glGenTextures => Self::gen_textures,
            glBindTexture => Self::bind_texture,
            glDeleteTextures => Self::delete_textures,
            glIsTexture => Self::is_texture,
            glActiveTexture => Self::active_texture,
            glTexParameteri | glTexParameterf | glTexParameteriv | glTexParameterfv
            | glTexParameterIiv | glTexParameterIuiv => Self::set_parameter,
            glGetTexParameteriv
            | glGetTexParameterfv
            | glGetTexParameterIiv
            | glGetTexParameterIuiv => Self::get_parameter,
            glGetTexLevelParameteriv | glGetTexLevelParameterfv => Self::get_level_parameter,
            glPixelStorei | glPixelStoref => Self::pixel_store,
            glTexImage1D | glTexImage2D | glTexImage3D | glCopyTexImage1D | glCopyTexImage2D => {
                Self::define_image
            }
            glTexSubImage1D | glTexSubImage2D | glTexSubImage3D | glCopyTexSubImage1D
            | glCopyTexSubImage2D | glCopyTexSubImage3D => Self::update_image,
            glTexStorage1D | glTexStorage2D | glTexStorage3D | glTexStorage2DEXT => Self::storage,
            glGenerateMipmap => Self::generate_mipmap,
            glClearTexImage | glClearTexSubImage => Self::clear_image,
            glInvalidateTexImage => Self::invalidate_image,
            glCopyImageSubData => Self::copy_image,
            glTextureView => Self::texture_view,
            glBindSampler => Self::bind_sampler,
            glSamplerParameteri | glSamplerParameterf | glGetSamplerParameteriv => {
                Self::sampler_parameter
            }
            glGetTexImage => Self::get_image,
            glReadPixels => Self::read_pixels,
            glGenFramebuffers | glBindFramebuffer | glDeleteFramebuffers => Self::framebuffer_name,
            glGenRenderbuffers | glGenBuffers | glGenSamplers => Self::gen_object,
            glBindRenderbuffer | glBindBuffer => Self::bind_object,
            glDeleteRenderbuffers | glDeleteBuffers | glDeleteSamplers => Self::delete_object,
            glRenderbufferStorage => Self::renderbuffer_storage,
            glGetRenderbufferParameteriv => Self::get_renderbuffer_parameter,
            glFramebufferTexture1D
            | glFramebufferTexture2D
            | glFramebufferTexture3D
            | glFramebufferTextureLayer => Self::attach_texture,
            glFramebufferRenderbuffer => Self::attach_renderbuffer,
            glGetFramebufferAttachmentParameteriv => Self::get_attachment_parameter,
            glCheckFramebufferStatus => Self::framebuffer_status,
            glReadBuffer => Self::read_buffer,
            glClear => Self::clear,
            glBufferData => Self::buffer_data,
            glMapBuffer | glMapBufferRange | glUnmapBuffer => Self::map_buffer,
            glPrioritizeTextures => Self::prioritize,
            glAreTexturesResident => Self::are_resident,
            glBegin => Self::begin,
            glNewList => Self::new_list,
            glCallList => Self::call_list,
            glPushAttrib | glPopAttrib => Self::attribute_stack,
            glPushClientAttrib | glPopClientAttrib => Self::client_attribute_stack,
            glGenMailboxCHROMIUM => Self::gen_mailbox,
            glProduceTextureCHROMIUM | glProduceTextureDirectCHROMIUM => Self::produce,
            glConsumeTextureCHROMIUM | glCreateAndConsumeTextureCHROMIUM => Self::consume,
            glInitializeDiscardableTextureCHROMIUM
            | glUnlockTextureCHROMIUM
            | glLockTextureCHROMIUM => Self::discardable,
            eglCreateImageKHR => Self::create_egl_image,
            eglDestroyImageKHR => Self::destroy_egl_image,
            glEGLImageTargetTexture2DOES | glEGLImageTargetRenderbufferStorageOES => {
                Self::import_egl_image
            }
            _ => return None,
        })
    }

    /// Notes an error that applies. Where several do, the driver may raise any of them.
    fn note_error(&mut self, reason: &'static str, errors: &'static [u32]) {
        self.refusals.push(Refusal { reason, errors });
    }

    fn refuse_if(&mut self, applies: bool, reason: &'static str, errors: &'static [u32]) {
        if applies {
            self.note_error(reason, errors);
        }
    }

    /// Ends a rule that has noted an error.
    fn settle(&self) -> Judged<()> {
        self.refusals.is_empty().then_some(()).ok_or(Stop::Refused)
    }

    fn refuse<T>(&mut self, reason: &'static str, errors: &'static [u32]) -> Judged<T> {
        self.note_error(reason, errors);
        Err(Stop::Refused)
    }

    /// Whether the condition holds, where the driver and the reference agree on that.
    fn offered(&mut self, condition: Condition) -> Judged<bool> {
        let holds = self.caps.agreed(condition).ok_or(Undefined)?;
        self.needs.insert(condition, holds);
        Ok(holds)
    }

    fn require(&mut self, condition: Condition) -> Judged<()> {
        defined(self.caps.both(condition) && self.offered(condition)?)
    }

    fn is_es(&self) -> bool {
        self.caps.api.is_es()
    }

    fn readback(&self, size: [i32; 3]) -> Readback {
        Readback {
            size,
            within: self.roundings.iter().sum(),
            ..Readback::default()
        }
    }
}
