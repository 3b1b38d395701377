//! Runs cases on one driver's workers, and reruns what was not expected.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use glvet_drivers::Profile;

use crate::case::{Case, Suite};
use crate::drivers::Identity;
use crate::error::Result;
use crate::expectations::Expectations;
use crate::outcome::{Outcome, Status};
use crate::program::Program;
use crate::results::{CaseResult, Results};
use crate::worker::{Isolation, Job, Pool};

/// Cases go to a worker a few at a time, so that it seldom waits for the coordinator.
const LARGEST_BATCH: usize = 16;

pub(crate) struct Runner {
    pub identity: Identity,
    /// Whether a first attempt may run in a context that other cases have used.
    pub reuse_contexts: bool,
    pub pool: Pool,
    timeout: Duration,
}

impl Runner {
    /// An error means that the driver is missing. One that crashes or hangs is not missing.
    pub fn open(profile: Profile, suite: &Suite, timeout: Duration) -> Result<Self> {
        let (pool, offer) = Pool::open(profile, timeout)?;
        Ok(Self {
            identity: Identity::new(pool.profile(), offer, suite)?,
            reuse_contexts: false,
            pool,
            timeout,
        })
    }

    fn usual_isolation(&self) -> Isolation {
        match self.reuse_contexts {
            true => Isolation::None,
            false => Isolation::OwnContext,
        }
    }

    fn first_attempt<'a>(
        &self,
        case: &Case,
        program: &'a Program,
        expectations: &Expectations,
    ) -> Job<'a> {
        // A known flake is usually a use of freed memory that did not crash this time.
        let isolation = match expectations.may_flake(&self.identity, &case.id) {
            true => Isolation::LastInProcess,
            false => self.usual_isolation(),
        };
        Job { program, isolation }
    }

    /// The case's first result, not judged. `None` if the user stopped the run.
    pub fn run_once(&self, case: &Case) -> Result<Option<CaseResult>> {
        let (program, isolation) = (&case.compile()?, self.usual_isolation());
        let outcome = self.pool.run(Job { program, isolation }, self.timeout)?;
        Ok(outcome.map(|outcome| CaseResult::new(case, outcome)))
    }

    /// `None` if the user stopped the run.
    pub fn run(&self, case: &Case, expectations: &Expectations) -> Result<Option<CaseResult>> {
        let mut only = None;
        self.run_batch(&[case], expectations, |_, result| only = Some(result))?;
        Ok(only)
    }

    /// False if the user stopped the run.
    fn run_batch(
        &self,
        cases: &[&Case],
        expectations: &Expectations,
        mut report: impl FnMut(&Case, CaseResult),
    ) -> Result<bool> {
        let programs = cases.iter().map(|case| case.compile());
        let programs: Vec<_> = programs.collect::<Result<_>>()?;
        let jobs: Vec<_> = std::iter::zip(cases, &programs)
            .map(|(case, program)| self.first_attempt(case, program, expectations))
            .collect();
        let mut done = 0;
        while done < jobs.len() {
            let outcomes = self.pool.run_some(&jobs[done..], self.timeout)?;
            if outcomes.is_empty() {
                return Ok(false);
            }
            for outcome in outcomes {
                let case = cases[done];
                report(case, self.settle(case, jobs[done], outcome, expectations)?);
                done += 1;
            }
        }
        Ok(true)
    }

    /// Judges a first attempt, and makes a second one in a new process if it was not expected.
    fn settle(
        &self,
        case: &Case,
        job: Job,
        outcome: Outcome,
        expectations: &Expectations,
    ) -> Result<CaseResult> {
        let judged = |outcome| expectations.judge(&self.identity, CaseResult::new(case, outcome));
        let first = judged(outcome);
        if first.expected || first.status == Status::Skip && !first.reused {
            return Ok(first);
        }
        let isolation = match job.isolation {
            Isolation::LastInProcess => Isolation::OwnProcess,
            _ => Isolation::FirstInProcess,
        };
        let second = self.pool.run(Job { isolation, ..job }, self.timeout)?;
        let Some(second) = second.map(judged) else {
            return Ok(first);
        };
        // What a reused context shows may be the doing of earlier cases. A death is never hidden.
        let died = matches!(first.status, Status::Crash | Status::Timeout);
        if first.reused || self.reuse_contexts && died && second.status == first.status {
            return Ok(second);
        }
        if !second.expected && second.status.is_failure() == first.status.is_failure() {
            return Ok(first);
        }
        let failed = if first.status.is_failure() {
            first
        } else {
            second
        };
        let flake = CaseResult {
            status: Status::Flake,
            ..failed
        };
        Ok(expectations.judge(&self.identity, flake))
    }

    /// Runs them all on `jobs` workers, and tells `progress` of each result as it comes.
    pub fn run_all(
        self,
        cases: &[&Case],
        expectations: &Expectations,
        jobs: NonZeroUsize,
        progress: impl Fn(&Case, &CaseResult) + Sync,
    ) -> Result<Results> {
        let batches =
            Vec::from_iter(cases.chunks((cases.len() / jobs / 32).clamp(1, LARGEST_BATCH)));
        let next = AtomicUsize::new(0);
        let work = || {
            let mut done = Vec::new();
            while let Some(batch) = batches.get(next.fetch_add(1, Relaxed))
                && self.run_batch(batch, expectations, |case, result| {
                    progress(case, &result);
                    done.push(result);
                })?
            {}
            Ok(done)
        };
        let parts: Result<Vec<_>> = std::thread::scope(|scope| {
            let threads: Vec<_> = (0..jobs.get().min(cases.len()))
                .map(|_| scope.spawn(work))
                .collect();
            threads
                .into_iter()
                .map(|thread| thread.join().expect("the runner does not panic"))
                .collect()
        });
        let mut results: Vec<_> = parts?.into_iter().flatten().collect();
        results.sort_by(|a, b| a.id.cmp(&b.id));
        let complete = results.len() == cases.len();
        Ok(Results::new(self.identity, results, complete))
    }
}
