//! The contexts that `--reuse-contexts` keeps from case to case.

use std::collections::BTreeMap;

use glvet_drivers::{Api, ContextHandle};

use super::machine::{Machine, Stop};
use super::quad::Programs;
use super::undo::may_share_a_context;
use super::{AFTER_STEPS, BEFORE_STEPS, Session, unshared, walk};
use crate::gl::Command;
use crate::outcome::Outcome;
use crate::program::{MAIN, Program};

#[derive(Default)]
pub(crate) struct KeptContexts {
    contexts: BTreeMap<Api, ContextHandle>,
    programs: BTreeMap<Api, Programs>,
    current: Option<Api>,
    /// The one in which the case in progress has failed.
    suspect: Option<Api>,
}

impl KeptContexts {
    /// Gives a pass or a skip. `None` means that the case must run in a fresh context: it needs
    /// one, or it failed, which an earlier case may be to blame for.
    pub fn try_run(&mut self, session: &Session, program: &Program) -> Option<Outcome> {
        if !may_share_a_context(program) {
            return None;
        }
        let context = &program.contexts[MAIN];
        let handle = self.enter(session, context.api)?;
        let mut machine = Machine::new(session, program);
        machine.set_handle(MAIN, handle);
        machine.undo = Some(Default::default());
        machine.programs = self.programs.remove(&context.api).unwrap_or_default();
        let (mut machine, ending) = walk::run_in_current_context(machine);
        let programs = std::mem::take(&mut machine.programs);
        self.programs.insert(context.api, programs);
        session.mark(AFTER_STEPS);
        let gl = machine.gl();
        let is_undone = machine.undo.take().is_some_and(|undo| undo.perform(gl));
        if !machine.memories.is_empty() || !machine.kept.is_empty() {
            // The driver must be done with client memory before that goes.
            gl.call(Command::glFinish, []);
        }
        if !is_undone {
            self.discard(session, context.api);
            return None;
        }
        if machine.has_failed() {
            self.suspect = Some(context.api);
            return None;
        }
        let was_refused = matches!(ending, Err(Stop::NeedsFreshContext));
        (!was_refused).then(|| Outcome {
            reused: true,
            ..machine.finish(ending)
        })
    }

    /// Drops a context in which a case failed that does not fail alone. Otherwise it is as good
    /// as before, and a new one would have to compile its shaders again.
    pub fn note_fresh_result(&mut self, session: &Session, outcome: &Outcome) {
        if let Some(api) = self.suspect.take().filter(|_| !outcome.status.is_failure()) {
            self.discard(session, api);
        }
    }

    fn enter(&mut self, session: &Session, api: Api) -> Option<ContextHandle> {
        session.mark(BEFORE_STEPS);
        let kept = self.contexts.get(&api).copied();
        let handle = kept.or_else(|| session.driver.create_context(unshared(api)).ok())?;
        self.contexts.insert(api, handle);
        if self.current != Some(api) {
            session.driver.make_current(Some(handle)).ok()?;
            self.current = Some(api);
        }
        if kept.is_none() {
            session.gl(api).ok()?.listen();
        }
        Some(handle)
    }

    /// Leaves no context current, as a case in a fresh one expects.
    pub fn release(&mut self, session: &Session) {
        if self.current.take().is_some() {
            session.driver.make_current(None).ok();
        }
    }

    fn discard(&mut self, session: &Session, api: Api) {
        self.release(session);
        self.programs.remove(&api);
        if let Some(handle) = self.contexts.remove(&api) {
            session.driver.destroy_context(handle).ok();
        }
    }
}
