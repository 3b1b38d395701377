//! Further attempts at a case, and what they come to together.

use super::Runner;
use super::scale_factor::NOTE;
use crate::case::Case;
use crate::error::Result;
use crate::expectations::Judge;
use crate::outcome::{Failure, Outcome, Status};
use crate::results::CaseResult;
use crate::worker::{Isolation, Job};

/// How often a thorough runner tries a case that fails unexpectedly, after the usual two.
const FURTHER_ATTEMPTS: usize = 2;

impl Runner {
    /// Judges a first attempt, and makes a second one in a new process if it was not expected.
    pub(super) fn settle(
        &self,
        case: &Case,
        job: Job,
        outcome: Outcome,
        was_hurried: bool,
        judge: &Judge,
    ) -> Result<CaseResult> {
        let first = self.judged(case, job.program, outcome, judge)?;
        if !first.expected
            && let Some(program) =
                &self.program_without_approximation(job.program, &first.failures)?
            && let job = (Job { program, ..job })
            && let Some(outcome) = self.timed(&[job], self.timeout)?.pop()
        {
            let first = self.judged(case, program, outcome, judge)?;
            let mut result = self.confirm(case, job, first, false, judge)?;
            result.notes.push(NOTE.into());
            return Ok(result);
        }
        self.confirm(case, job, first, was_hurried, judge)
    }

    fn confirm(
        &self,
        case: &Case,
        job: Job,
        first: CaseResult,
        was_hurried: bool,
        judge: &Judge,
    ) -> Result<CaseResult> {
        if first.expected || first.status == Status::Skip && !first.reused {
            return Ok(first);
        }
        let isolation = match job.isolation {
            Isolation::LastInProcess => Isolation::OwnProcess,
            _ => Isolation::FirstInProcess,
        };
        let again = || {
            let outcome = self.timed(&[Job { isolation, ..job }], self.timeout)?.pop();
            let judged = |outcome| self.judged(case, job.program, outcome, judge);
            outcome.map(judged).transpose()
        };
        let Some(second) = again()? else {
            return Ok(first);
        };
        // What a reused context shows may be the doing of earlier cases. A death is never hidden,
        // but a known one moves from step to step with what the process has in its memory.
        let dies_again = first.death().is_some() && second.death() == first.death();
        let was_shared = job.isolation.reuse().is_some();
        let mut result =
            if first.reused || was_hurried || dies_again && (was_shared || second.expected) {
                second
            } else {
                self.combined(first, second, judge)
            };
        for _ in 0..FURTHER_ATTEMPTS {
            let is_worth_it = matches!(result.status, Status::Fail | Status::Crash | Status::Flake);
            if self.thorough
                && is_worth_it
                && !result.expected
                && result.follows.is_none()
                && let Some(next) = again()?
            {
                result = self.combined(result, next, judge);
            }
        }
        Ok(result)
    }

    /// What two attempts come to, of which the first was not expected.
    fn combined(&self, first: CaseResult, second: CaseResult, judge: &Judge) -> CaseResult {
        let agree = !second.expected && second.status.is_failure() == first.status.is_failure();
        let (mut result, other) = match first.status.is_failure() || agree {
            true => (first, second),
            false => (second, first),
        };
        if !agree {
            result.status = Status::Flake;
        }
        for failure in other.failures.into_iter().filter(|_| self.thorough) {
            let is_same = |old: &Failure| (old.step, old.kind()) == (failure.step, failure.kind());
            if !result.failures.iter().any(is_same) {
                result.failures.push(failure);
            }
        }
        judge.judge(result)
    }
}
