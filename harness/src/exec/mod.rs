//! Runs a program on a driver. This is the only code that touches GL, and only workers use it.

mod anchor;
mod block;
mod call;
mod check;
mod draw;
mod framebuffer;
mod machine;
mod neutral;
mod quad;
mod reuse;
mod shaders;
mod undo;
mod walk;

use std::collections::BTreeMap;
use std::sync::Once;
use std::sync::atomic::{AtomicU32, Ordering};

use glvet_drivers::{Api, ContextRequest, Driver};

pub(crate) use reuse::KeptContext;

use crate::gl::{Features, Gl};
use crate::journal;
use crate::outcome::Outcome;
use crate::program::{MAIN, Program, Reuse};

/// The step marker's values outside the steps, which count from 1.
pub(crate) const BEFORE_STEPS: u32 = 0;
pub(crate) const AFTER_STEPS: u32 = u32::MAX;

/// An open driver, with its entry points for each kind of context.
pub(crate) struct Session {
    driver: Box<dyn Driver>,
    /// An error says why the driver has no context of that kind.
    apis: BTreeMap<Api, Result<Gl, String>>,
    /// The step in progress, where the coordinator can read it after a crash.
    marker: &'static AtomicU32,
    anchor: Once,
}

impl Session {
    /// With no `wanted` kinds of context, it takes all that the driver has.
    pub fn new(driver: Box<dyn Driver>, wanted: &[Api], marker: &'static AtomicU32) -> Self {
        let load = |api| match wanted.is_empty() || wanted.contains(&api) {
            true => (api, load(&*driver, api)),
            false => (api, Err("the profile leaves it out".into())),
        };
        Self {
            apis: Api::ALL.map(load).into(),
            driver,
            marker,
            anchor: Once::new(),
        }
    }

    pub fn features(&self) -> BTreeMap<Api, Result<Features, String>> {
        let features = |gl: &Result<Gl, String>| {
            gl.as_ref()
                .map(|gl| gl.features.clone())
                .map_err(String::clone)
        };
        self.apis
            .iter()
            .map(|(&api, gl)| (api, features(gl)))
            .collect()
    }

    pub fn run(&self, program: &Program, kept: &mut KeptContext, reuse: Option<Reuse>) -> Outcome {
        let outcome = self.run_steps(program, kept, reuse);
        let partial = self.apis.values().flatten().find_map(|gl| gl.partial);
        match partial.and_then(|partial| partial.take_unimplemented()) {
            Some(what) => Outcome::skip(format!("the driver does not implement {what}")),
            None => outcome,
        }
    }

    fn run_steps(
        &self,
        program: &Program,
        kept: &mut KeptContext,
        reuse: Option<Reuse>,
    ) -> Outcome {
        let lacking = match self.gl(program.contexts[MAIN].api) {
            Ok(gl) => program.needs.unmet(&gl.features),
            Err(lacking) => Some(lacking),
        };
        if let Some(lacking) = lacking {
            return Outcome::skip(lacking);
        }
        if let Some(outcome) = reuse.and_then(|reuse| kept.try_run(self, program, reuse)) {
            return outcome;
        }
        self.begin_case();
        kept.release(self);
        if !kept.has_compiled() {
            self.anchor_the_compiler(program);
        }
        let outcome = walk::run(self, program);
        kept.note_fresh_result(self, &outcome);
        outcome
    }

    pub fn terminate(&self) {
        self.driver.terminate();
    }

    /// Forgets the last case, so that a crash from here on is not placed in it.
    pub fn begin_case(&self) {
        self.mark(BEFORE_STEPS);
        journal::clear();
    }

    fn gl(&self, api: Api) -> Result<&Gl, String> {
        self.apis[&api]
            .as_ref()
            .map_err(|cause| format!("no {api} context: {cause}"))
    }

    fn mark(&self, step: u32) {
        self.marker.store(step, Ordering::Relaxed);
    }
}

fn unshared(api: Api) -> ContextRequest {
    ContextRequest {
        api,
        share: None,
        surface: false,
    }
}

fn load(driver: &dyn Driver, api: Api) -> Result<Gl, String> {
    let context = driver
        .create_context(unshared(api))
        .map_err(|error| error.cause)?;
    let gl = driver
        .make_current(Some(context))
        .map_err(|error| error.cause)
        .and_then(|()| Gl::load(driver, api));
    driver
        .make_current(None)
        .and_then(|()| driver.destroy_context(context))
        .map_err(|error| error.cause)?;
    gl
}
