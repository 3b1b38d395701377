//! What the specs define. The rules follow a sequence, drop each step whose outcome is left open,
//! and say of the others which errors they may raise and what can be compared.
//!
//! They know the shape of the state and none of its content: values and texels come from the
//! reference, which must also agree with every error. Each rule cites its section; GL 4.6 is the
//! compatibility profile, and a rule says so where older versions differ.

mod attribute_stacks;
pub(super) mod by_name;
mod chromium;
mod client_memory;
mod contexts;
mod dispatch;
mod egl_image;
pub(super) mod formats;
mod framebuffers;
mod images;
mod lists;
mod mipmaps;
mod names;
pub(super) mod object;
pub(super) mod parameters;
pub(super) mod pixels;
mod priorities;
mod queries;
mod reads;
mod ruling;
pub(super) mod samplers;
mod sampling;
pub(super) mod state;
mod storage;
pub(super) mod targets;
pub(super) mod transfer;
mod views;

use std::collections::{BTreeMap, BTreeSet};

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::step::{Arg, Op, Step, Variable};
use crate::capabilities::{Capabilities, Condition};
use object::Object;
use ruling::Subject;
pub(super) use ruling::{Check, Readback, Ruling, Sequence};
use state::{Content, ContextState, Group};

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
    pub mailboxes: BTreeMap<Variable, chromium::Mailbox>,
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
                != (0, object::INITIAL_MAX_LEVEL as i32)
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
