//! The context that sweeps and `--reuse-contexts` keep from case to case.

use glvet_drivers::{Api, ContextHandle};

use super::machine::{Machine, Stop};
use super::quad::Programs;
use super::{AFTER_STEPS, BEFORE_STEPS, Session, unshared, walk};
use crate::outcome::Outcome;
use crate::program::{MAIN, Program, Reuse, may_share_a_context};

/// One is enough, since ids begin with the API. Each takes 200 MB on softpipe.
#[derive(Default)]
pub(crate) struct KeptContext {
    context: Option<(Api, ContextHandle)>,
    programs: Programs,
    is_current: bool,
    /// Whether the case in progress has failed in it.
    is_suspect: bool,
}

impl KeptContext {
    /// `None` means that the case must run in a fresh context.
    pub fn try_run(
        &mut self,
        session: &Session,
        program: &Program,
        reuse: Reuse,
    ) -> Option<Outcome> {
        if !may_share_a_context(program) {
            return None;
        }
        let handle = self.enter(session, program.contexts[MAIN].api)?;
        let mut machine = Machine::new(session, program);
        machine.set_handle(MAIN, handle);
        machine.undo = Some(Default::default());
        machine.programs = std::mem::take(&mut self.programs);
        let (mut machine, ending) = walk::run_in_current_context(machine);
        self.programs = std::mem::take(&mut machine.programs);
        session.mark(AFTER_STEPS);
        let gl = machine.gl();
        let is_undone = machine.undo.take().is_some_and(|undo| undo.perform(gl));
        machine.wait_for_the_driver();
        if !is_undone {
            self.discard(session);
            return None;
        }
        if machine.has_failed() && reuse == Reuse::UnlessItFails {
            self.is_suspect = true;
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
        if std::mem::take(&mut self.is_suspect) && !outcome.status.is_failure() {
            self.discard(session);
        }
    }

    fn enter(&mut self, session: &Session, api: Api) -> Option<ContextHandle> {
        session.mark(BEFORE_STEPS);
        if self.context.is_some_and(|(kept, _)| kept != api) {
            self.discard(session);
        }
        let kept = self.context.map(|(_, handle)| handle);
        let handle = kept.or_else(|| session.driver.create_context(unshared(api)).ok())?;
        self.context = Some((api, handle));
        if !self.is_current {
            session.driver.make_current(Some(handle)).ok()?;
            self.is_current = true;
        }
        if kept.is_none() {
            session.gl(api).ok()?.listen();
        }
        Some(handle)
    }

    /// Whether it keeps the driver's shader compiler loaded.
    pub fn has_compiled(&self) -> bool {
        !self.programs.is_empty()
    }

    /// Leaves no context current, as a case in a fresh one expects.
    pub fn release(&mut self, session: &Session) {
        if std::mem::take(&mut self.is_current) {
            session.driver.make_current(None).ok();
        }
    }

    fn discard(&mut self, session: &Session) {
        self.release(session);
        self.programs.clear();
        if let Some((_, handle)) = self.context.take() {
            session.driver.destroy_context(handle).ok();
        }
    }
}
