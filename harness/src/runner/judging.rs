//! Judges one outcome, and traces a failure to what the harness relies on.

use std::sync::PoisonError;

use super::Runner;
use crate::case::{Case, Selection, Suite};
use crate::error::Result;
use crate::expectations::Judge;
use crate::outcome::{Failure, Outcome};
use crate::program::Program;
use crate::reliance::Facility;
use crate::results::CaseResult;
use crate::worker::{Isolation, Job};

impl Runner {
    pub(super) fn judged(
        &self,
        case: &Case,
        program: &Program,
        mut outcome: Outcome,
        judge: &Judge,
    ) -> Result<CaseResult> {
        number(&mut outcome.failures, program);
        let mut result = judge.judge(CaseResult::new(case, outcome));
        if result.expected || result.failures.is_empty() {
            return Ok(result);
        }
        // Clearing away fails in turn where a context could not be made current.
        let counts = |failure: &&Failure| failure.step > 0 || failure.kind().is_death();
        for failure in result.failures.iter().filter(counts) {
            // One step that fails for a reason of its own makes the failure the case's own.
            let Some(cause) = self.broken_facility(case, failure, program)? else {
                return Ok(CaseResult {
                    follows: None,
                    ..result
                });
            };
            result.follows.get_or_insert(cause);
        }
        Ok(judge.judge(result))
    }

    /// The id of the failing case of something that the step relies on. It is tried on demand,
    /// since the run may not include it.
    fn broken_facility(
        &self,
        case: &Case,
        failure: &Failure,
        program: &Program,
    ) -> Result<Option<String>> {
        for facility in Facility::behind(failure, program) {
            let id = facility.case(case.api);
            let tried = self.facilities.lock();
            let mut tried = tried.unwrap_or_else(PoisonError::into_inner);
            if !tried.contains_key(&id) {
                tried.insert(id.clone(), self.fails(&id)?);
            }
            if tried[&id] {
                return Ok(Some(id));
            }
        }
        Ok(None)
    }

    fn fails(&self, builtin_id: &str) -> Result<bool> {
        let suite = Suite::load(None, &Selection::new(&[builtin_id.into()], None))?;
        let Some(case) = suite.cases.first() else {
            return Ok(false);
        };
        let failures = |program: &Program| -> Result<_> {
            let isolation = Isolation::FirstInProcess;
            let outcome = self.pool.run(Job { program, isolation }, self.timeout)?;
            Ok(outcome.map(|outcome| outcome.failures).unwrap_or_default())
        };
        let program = case.compile()?;
        let first = failures(&program)?;
        Ok(
            match self.program_without_approximation(&program, &first)? {
                Some(other) => !failures(&other)?.is_empty(),
                None => !first.is_empty(),
            },
        )
    }
}

/// Fills in each failure's `ordinal`.
fn number(failures: &mut [Failure], program: &Program) {
    for failure in failures.iter_mut().filter(|failure| failure.step > 0) {
        let mut namesakes = program.all_steps();
        namesakes.retain(|step| step.action.name() == failure.name);
        if namesakes.len() > 1 {
            let so_far = namesakes.iter().filter(|step| step.number <= failure.step);
            failure.ordinal = so_far.count() as u32;
        }
    }
}
