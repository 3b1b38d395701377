//! Contexts and their error flags.

use glvet_registry::Command::{self, *};

use super::{Check, Judged, Rules, Stop, Undefined, defined};
use crate::step::{Arg, Op, Step};

/// Whether it changes nothing that another context would have to wait for.
pub(super) fn is_bookkeeping(step: &Step) -> bool {
    matches!(
        step.op,
        Op::CreateContext
            | Op::SwitchContext
            | Op::DestroyContext
            | Op::Unread(_)
            | Op::Call(glFinish | glActiveTexture | glPixelStorei | glGetError)
    )
}

impl Rules<'_> {
    /// GL 4.6 §5; ES 3.2 §5.
    pub(super) fn create_context(&mut self, step: &Step) -> Judged {
        let index = step.int("context") as usize;
        defined(!self.contexts_made.contains(&index))?;
        let group = match step.arg("share") {
            Arg::Context(other) => Some(self.contexts.get(other).ok_or(Undefined)?.group),
            _ => None,
        };
        self.add_context(index, group);
        Ok(Check::Nothing)
    }

    /// A context is left only when it has finished, so that every change is complete.
    /// GL 4.6 §5.3.1; ES 3.2 §5.3.1.
    pub(super) fn leave_context(&mut self, step: &Step) -> Judged {
        let index = step.int("context") as usize;
        defined(index != self.current && self.contexts.contains_key(&index))?;
        if step.op == Op::SwitchContext {
            defined(!self.unfinished)?;
            self.current = index;
        } else {
            self.contexts.remove(&index);
        }
        Ok(Check::Nothing)
    }

    /// GL 4.6 §2.3.1; ES 3.2 §2.3.1.
    pub(super) fn leave_unread(&mut self, command: Command, step: &Step) -> Judged {
        defined(matches!(
            command,
            glBindTexture | glTexParameteri | glActiveTexture
        ))?;
        let (judged, errors) = self.trial(&Step {
            op: Op::Call(command),
            ..step.clone()
        });
        defined(matches!(judged, Err(Stop::Refused)) && errors.concat().len() == 1)?;
        self.context_mut().unread_error = true;
        self.refuse("unread", errors[0])
    }

    /// A driver may have a flag for each error, so no second one is raised meanwhile.
    /// GL 4.6 §2.3.1; ES 3.2 §2.3.1.
    pub(super) fn with_unread_error(&mut self, step: &Step) -> Judged {
        match step.op {
            Op::Call(glGetError) => self.context_mut().unread_error = false,
            Op::SwitchContext | Op::Call(glFinish) => {}
            Op::Call(glBindTexture | glTexParameteri | glActiveTexture | glIsTexture) => {
                defined(self.trial(step).0.is_ok())?
            }
            _ => return Err(Undefined),
        }
        self.perform(step)
    }
}
