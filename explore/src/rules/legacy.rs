//! The compatibility profile: priorities, Begin and End, display lists and the attribute stacks.

use std::collections::BTreeMap;

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::state::{Binding, Entry, Name, Object};
use super::targets::Target;
use super::{Check, Judged, OPERATION, Rules, Stop, Undefined, VALUE, defined};
use crate::step::{Arg, Op, Step};

/// Well below the least depth that a driver may have.
const STACK_DEPTH: usize = 4;
/// Keeps the check of their answers within the length of an expression.
const MOST_RESIDENCES: usize = 20;

#[derive(Clone)]
pub(super) struct Recording {
    name: i32,
    executes: bool,
    steps: Vec<Step>,
}

#[derive(Clone)]
pub(super) struct SavedTextures {
    active: i32,
    units: BTreeMap<(i32, u32), Binding>,
    /// Every texture that was bound, default ones too, as it was then.
    objects: Vec<(usize, Object)>,
}

/// Whether a display list takes the command in (`true`) or runs it at once.
/// GL 4.6 §21.4.1.
fn is_compiled(step: &Step) -> Option<bool> {
    let is_proxy = |token| Target::of(token).is_some_and(|target| target.proxy() == token);
    match step.op.family() {
        "glTexImage" => Some(!is_proxy(step.token("target"))),
        "glBindTexture"
        | "glActiveTexture"
        | "glTexParameter"
        | "glTexSubImage"
        | "glCopyTexImage"
        | "glCopyTexSubImage"
        | "glPrioritizeTextures" => Some(true),
        "glGenTextures"
        | "glDeleteTextures"
        | "glIsTexture"
        | "glGet"
        | "glGetTexParameter"
        | "glGetTexLevelParameter"
        | "glPixelStore"
        | "glTexStorage"
        | "glGenerateMipmap"
        | "glAreTexturesResident" => Some(false),
        _ => None,
    }
    .filter(|_| matches!(step.op, Op::Call(_)))
}

impl Rules<'_> {
    /// GL 4.6 §8.1.
    pub(super) fn prioritize(&mut self, step: &Step) -> Judged {
        let mut changes = Vec::new();
        let priorities = self.counted(step, "priorities")?;
        for (name, priority) in self.counted(step, "textures")?.iter().zip(priorities) {
            // Versions differ on a name that was generated and never bound.
            let entry = self.entry(Name::of(name))?;
            defined(entry != Some(Entry::Reserved))?;
            changes.extend(
                entry
                    .and_then(Entry::texture)
                    .map(|object| (object, priority.float())),
            );
        }
        for (object, priority) in changes {
            self.change(object)
                .parameters
                .insert(gl::TEXTURE_PRIORITY, priority);
        }
        Ok(Check::Nothing)
    }

    /// GL 4.6 §8.1.
    pub(super) fn are_resident(&mut self, step: &Step) -> Judged {
        let names = self.counted(step, "textures")?;
        defined(names.len() <= MOST_RESIDENCES)?;
        for name in names {
            let entry = self.entry(Name::of(name))?;
            defined(entry != Some(Entry::Reserved))?;
            self.refuse_if(entry.is_none(), "no such texture", VALUE);
        }
        self.settle().map(|()| {
            if names.is_empty() {
                Check::Nothing
            } else {
                Check::Residences
            }
        })
    }

    /// GL 4.6 §10.7.
    pub(super) fn begin(&mut self, _: &Step) -> Judged {
        defined(self.context().draw_framebuffer.is_none() || self.drawn_image()?.is_some())?;
        let context = self.context_mut();
        (context.begun, context.refused_since_begin) = (true, false);
        Ok(Check::Nothing)
    }

    /// One call that is otherwise legal, so that it has one error.
    /// GL 4.6 §10.7.5.
    pub(super) fn between_begin_and_end(&mut self, step: &Step) -> Judged {
        if step.op == Op::Call(glEnd) {
            self.context_mut().begun = false;
            return Ok(Check::Nothing);
        }
        // The harness asks for the unpack buffer before it passes an offset, and cannot do so here.
        let buffered = self.has_buffer(gl::PIXEL_UNPACK_BUFFER);
        let is_covered = is_compiled(step).is_some() && !(buffered && step.get("pixels").is_some());
        defined(is_covered && !self.context().refused_since_begin && self.trial(step).0.is_ok())?;
        self.context_mut().refused_since_begin = true;
        self.refuse(super::IN_BEGIN, OPERATION)
    }

    /// Whether the rules know what the step does while a list is being made.
    pub fn may_be_in_a_list(&self, step: &Step) -> bool {
        is_compiled(step).is_some()
    }

    /// GL 4.6 §21.4.
    pub(super) fn new_list(&mut self, step: &Step) -> Judged {
        let (name, mode) = (step.int("list"), step.token("mode"));
        defined(name > 0 && matches!(mode, gl::COMPILE | gl::COMPILE_AND_EXECUTE))?;
        let executes = mode == gl::COMPILE_AND_EXECUTE;
        self.context_mut().recording = Some(Recording {
            name,
            executes,
            steps: Vec::new(),
        });
        Ok(Check::Nothing)
    }

    /// GL 4.6 §21.4.
    pub(super) fn record(&mut self, step: &Step) -> Judged {
        if step.op == Op::Call(glEndList) {
            let Recording { name, steps, .. } =
                self.context_mut().recording.take().ok_or(Undefined)?;
            let group = self.context().group;
            for context in self
                .contexts
                .values_mut()
                .filter(|context| context.group == group)
            {
                context.lists.remove(&name);
            }
            self.context_mut().lists.insert(name, steps);
            return Ok(Check::Nothing);
        }
        if !is_compiled(step).ok_or(Undefined)? {
            return self.perform(step);
        }
        // A call with data may raise its errors as it is compiled, and may not have its memory later.
        let has_data = step.get("pixels").is_some();
        let buffered = self.has_buffer(gl::PIXEL_UNPACK_BUFFER);
        let is_inline = matches!(
            step.arg("pixels"),
            Arg::Null | Arg::Pattern(_) | Arg::Color(_)
        );
        defined(!has_data || is_inline && !buffered)?;
        match self.trial(step).0 {
            Ok(Check::Nothing) => {}
            Err(Stop::Refused) if !has_data => {}
            _ => return Err(Undefined),
        }
        let recording = self.context_mut().recording.as_mut().ok_or(Undefined)?;
        let mut kept = step.clone();
        // The pixel-store state of the moment decides whether a colour arrives as one.
        if let Some(data @ Arg::Color(_)) = kept.get_mut("pixels") {
            *data = Arg::Pattern(0);
        }
        recording.steps.push(kept);
        if recording.executes {
            self.perform(step)
        } else {
            Ok(Check::Nothing)
        }
    }

    /// GL 4.6 §21.4.
    pub(super) fn call_list(&mut self, step: &Step) -> Judged {
        let steps = self
            .context()
            .lists
            .get(&step.int("list"))
            .ok_or(Undefined)?;
        let (mut after, mut refusals) = (self.clone(), Vec::new());
        after.replaying = true;
        for step in steps {
            match after.perform(step) {
                // A driver may have a flag for each error.
                Err(Stop::Refused) if refusals.is_empty() => {
                    refusals = std::mem::take(&mut after.refusals)
                }
                Err(_) => return Err(Undefined),
                Ok(_) => {}
            }
        }
        after.unfinished = true;
        *self = Self {
            replaying: false,
            refusals,
            ..after
        };
        self.settle().map(|()| Check::Nothing)
    }

    /// GL 4.6 §21.6.
    pub(super) fn attribute_stack(&mut self, step: &Step) -> Judged {
        let context = self.context();
        if step.op == Op::Call(glPushAttrib) {
            let textures = step.token("mask") & gl::TEXTURE_BIT != 0;
            defined(context.stack.len() < STACK_DEPTH && context.samplers.is_empty())?;
            let bound: Judged<Vec<_>> = context
                .units
                .values()
                .map(|&binding| self.through(binding))
                .collect();
            let objects = bound?.into_iter().chain(context.defaults.values().copied());
            let saved = textures.then(|| SavedTextures {
                active: context.active,
                units: context.units.clone(),
                objects: objects
                    .map(|object| (object, self.objects[object].clone()))
                    .collect(),
            });
            self.context_mut().stack.push(saved);
            return Ok(Check::Nothing);
        }
        let Some(top) = context.stack.last().cloned() else {
            return self.refuse("empty stack", &[gl::STACK_UNDERFLOW]);
        };
        if let Some(saved) = top {
            // The specs do not say what comes back in place of a deleted texture.
            for binding in saved.units.values() {
                defined(
                    self.entry(binding.name)?.and_then(Entry::texture)
                        == Some(self.through(*binding)?),
                )?;
            }
            // GL 4.6 table 23.20 has the count of immutable levels restored, and not the immutability.
            for (object, then) in &saved.objects {
                defined(self.objects[*object].immutable_levels == then.immutable_levels)?;
            }
            for (object, then) in saved.objects {
                self.change(object).parameters = then.parameters;
            }
            let context = self.context_mut();
            (context.active, context.units) = (saved.active, saved.units);
        }
        self.context_mut().stack.pop();
        Ok(Check::Nothing)
    }

    /// GL 4.6 §21.6.
    pub(super) fn client_attribute_stack(&mut self, step: &Step) -> Judged {
        let context = self.context_mut();
        defined(
            context
                .bound
                .keys()
                .all(|&target| target == gl::RENDERBUFFER),
        )?;
        if step.op == Op::Call(glPushClientAttrib) {
            defined(context.client_stack.len() < STACK_DEPTH)?;
            let saves = step.token("mask") & gl::CLIENT_PIXEL_STORE_BIT != 0;
            context
                .client_stack
                .push(saves.then(|| context.store.clone()));
            return Ok(Check::Nothing);
        }
        match context.client_stack.pop() {
            Some(Some(store)) => context.store = store,
            Some(None) => {}
            None => return self.refuse("empty stack", &[gl::STACK_UNDERFLOW]),
        }
        Ok(Check::Nothing)
    }
}
