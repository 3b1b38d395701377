//! Display lists, and calls between Begin and End. Both change what other commands do.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::targets::Target;
use super::{Check, Judged, OPERATION, Rules, Stop, Undefined, defined};
use crate::step::{Arg, Op, Step};

#[derive(Clone)]
pub(super) struct Recording {
    name: i32,
    executes: bool,
    steps: Vec<Step>,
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
}
