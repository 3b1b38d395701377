//! Keeps a driver that approximates the scale factor, as it may, from being accused of that.

use std::path::Path;
use std::sync::{Arc, PoisonError};

use glvet_drivers::Api;

use super::Runner;
use crate::compile::{self, Scope};
use crate::error::{Result, Source};
use crate::outcome::{Failure, Kind, Outcome, Status};
use crate::program::{MAIN, Needs, Program};
use crate::worker::{Isolation, Job};
use crate::yaml;

pub(super) const NOTE: &str =
    "drawn along one axis, because the driver approximates the scale factor";

impl Runner {
    /// What to run in place of a program whose wrong texels the approximation may account for.
    pub(super) fn program_without_approximation(
        &self,
        program: &Program,
        failures: &[Failure],
    ) -> Result<Option<Program>> {
        let mut kinds = failures.iter().map(Failure::kind);
        if !kinds.any(|kind| kind == Kind::WrongTexels) {
            return Ok(None);
        }
        let other = program.drawn_along_one_axis();
        Ok((other != *program && self.approximates(program.contexts[MAIN].api)?).then_some(other))
    }

    fn approximates(&self, api: Api) -> Result<bool> {
        let known = self.approximations.lock();
        let mut known = known.unwrap_or_else(PoisonError::into_inner);
        if let Some(&answer) = known.get(&api) {
            return Ok(answer);
        }
        let answer = self.probe(api)?;
        known.insert(api, answer);
        Ok(answer)
    }

    fn probe(&self, api: Api) -> Result<bool> {
        let text = include_bytes!("scale_factor.yaml");
        let steps = yaml::parse(&Source::built_in(Path::new("scale_factor.yaml"), text)?)?;
        let probe = compile::case(&steps, api, Needs::default(), Scope::new(Arc::default()))?;
        let run = |program| {
            let isolation = Isolation::OwnContext;
            self.pool.run(Job { program, isolation }, self.timeout)
        };
        let last = probe.steps.last().map(|step| step.number);
        let fails_at_the_last_step = |outcome: Outcome| match &outcome.failures[..] {
            [only] => Some(only.step) == last,
            _ => false,
        };
        let along_one_axis = probe.drawn_along_one_axis();
        Ok(run(&probe)?.is_some_and(fails_at_the_last_step)
            && run(&along_one_axis)?.is_some_and(|outcome| outcome.status == Status::Pass))
    }
}
