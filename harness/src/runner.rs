//! Runs cases on one driver's workers, and reruns what was not expected.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use glvet_drivers::{DriverError, Profile};

use crate::case::{Case, Suite};
use crate::drivers::Identity;
use crate::error::{Error, Result};
use crate::expectations::Expectations;
use crate::outcome::{Failure, Outcome, Status};
use crate::program::Program;
use crate::results::{CaseResult, Results};
use crate::text::join;
use crate::worker::{Interruption, Offer, Worker};

pub(crate) const DEFAULT_TIMEOUT: Duration = Duration::from_secs(30);
/// After this many deaths in a row while starting, the driver is not started again.
const MOST_FAILED_STARTS: usize = 3;
/// Cases are compiled a few at a time, since a driver leaves nothing else in the processor's caches.
const LARGEST_BATCH: usize = 16;

#[derive(Default)]
struct Pool {
    idle: Vec<Worker>,
    /// Deaths at start-up that no case has been charged with yet.
    uncharged: Vec<Outcome>,
    /// Those since the last good start.
    failed_starts: Vec<Outcome>,
}

/// Which worker an attempt gets, and what becomes of it.
#[derive(Clone, Copy, Default)]
struct Isolation {
    new_process: bool,
    /// The case may leave the driver's memory damaged, so no other may follow it.
    last_in_process: bool,
}

pub(crate) struct Runner {
    pub identity: Identity,
    /// Whether a first attempt may run in a context that other cases have used.
    pub reuse_contexts: bool,
    profile: Profile,
    timeout: Duration,
    pool: Mutex<Pool>,
}

fn cannot_work(cause: std::io::Error) -> Error {
    Error::new(format!("cannot run a worker process: {cause}"))
}

impl Runner {
    /// An error means that the driver is missing. One that crashes or hangs is not missing.
    pub fn open(profile: Profile, suite: &Suite, timeout: Duration) -> Result<Self> {
        let mut pool = Pool::default();
        let mut offer = Offer::new();
        while pool.idle.is_empty() && pool.uncharged.len() < MOST_FAILED_STARTS {
            match Worker::start(&profile, timeout) {
                Ok((worker, greeting)) => {
                    offer =
                        greeting
                            .and_then(|offer| usable(&profile, offer))
                            .map_err(|error| {
                                let missing = Error::new(format!(
                                    "driver {} is missing: {}",
                                    profile.name, error.cause
                                ));
                                profile
                                    .install
                                    .clone()
                                    .or(error.fix)
                                    .into_iter()
                                    .fold(missing, Error::help)
                            })?;
                    pool.idle.push(worker);
                }
                Err(Interruption::Died(outcome)) => pool.uncharged.push(*outcome),
                Err(Interruption::Stopped) => return Err(Error::new("interrupted")),
                Err(Interruption::System(cause)) => return Err(cannot_work(cause)),
            }
        }
        if pool.idle.is_empty() {
            pool.failed_starts = std::mem::take(&mut pool.uncharged);
        }
        Ok(Self {
            identity: Identity::new(&profile, offer, suite)?,
            reuse_contexts: false,
            profile,
            timeout,
            pool: Mutex::new(pool),
        })
    }

    fn pool(&self) -> MutexGuard<'_, Pool> {
        self.pool.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn start_worker(&self) -> Result<Worker, Interruption> {
        if let Some(last) = self.pool().failed_starts.get(MOST_FAILED_STARTS - 1) {
            return Err(Interruption::Died(Box::new(last.clone())));
        }
        let started = Worker::start(&self.profile, self.timeout).and_then(|(worker, greeting)| {
            greeting.map(|_| worker).map_err(|error| {
                let failure = Failure::during("starting the driver", "it to open again", error);
                Interruption::Died(Box::new(Outcome::failed(Status::Crash, failure)))
            })
        });
        match &started {
            Err(Interruption::Died(outcome)) => {
                self.pool().failed_starts.push(Outcome::clone(outcome))
            }
            _ => self.pool().failed_starts.clear(),
        }
        started
    }

    /// `None` if the user stopped the run.
    fn attempt(&self, program: &Program, isolation: Isolation) -> Result<Option<Outcome>> {
        let in_new_process = isolation.new_process;
        let reuse = self.reuse_contexts && !in_new_process && !isolation.last_in_process;
        let mut pool = self.pool();
        if let Some(death) = (!in_new_process).then(|| pool.uncharged.pop()).flatten() {
            return Ok(Some(death));
        }
        let idle = pool.idle.pop();
        drop(pool);
        let worker = idle.filter(|worker| !in_new_process && !worker.is_worn_out());
        let ran = worker
            .map_or_else(|| self.start_worker(), Ok)
            .and_then(|mut worker| {
                let outcome = worker.run_with(program, reuse)?;
                if !isolation.last_in_process {
                    self.pool().idle.push(worker);
                }
                Ok(outcome)
            });
        match ran {
            Ok(outcome) => Ok(Some(outcome)),
            Err(Interruption::Died(outcome)) => Ok(Some(*outcome)),
            Err(Interruption::Stopped) => Ok(None),
            Err(Interruption::System(cause)) => Err(cannot_work(cause)),
        }
    }

    /// The case's first result, not judged. `None` if the user stopped the run.
    pub fn run_once(&self, case: &Case) -> Result<Option<CaseResult>> {
        let outcome = self.attempt(&case.compile()?, Isolation::default())?;
        Ok(outcome.map(|outcome| CaseResult::new(case, outcome)))
    }

    /// `None` if the user stopped the run.
    pub fn run(&self, case: &Case, expectations: &Expectations) -> Result<Option<CaseResult>> {
        self.run_compiled(case, &case.compile()?, expectations)
    }

    fn run_compiled(
        &self,
        case: &Case,
        program: &Program,
        expectations: &Expectations,
    ) -> Result<Option<CaseResult>> {
        let judged = |outcome| expectations.judge(&self.identity, CaseResult::new(case, outcome));
        // A known flake is usually a use of freed memory that did not crash this time.
        let mut isolation = Isolation {
            new_process: false,
            last_in_process: expectations.may_flake(&self.identity, &case.id),
        };
        let Some(first) = self.attempt(program, isolation)?.map(judged) else {
            return Ok(None);
        };
        if first.expected || first.status == Status::Skip && !first.reused {
            return Ok(Some(first));
        }
        isolation.new_process = true;
        let Some(second) = self.attempt(program, isolation)?.map(judged) else {
            return Ok(Some(first));
        };
        // What a reused context shows may be the doing of earlier cases. A death is never hidden.
        let died = matches!(first.status, Status::Crash | Status::Timeout);
        if first.reused || self.reuse_contexts && died && second.status == first.status {
            return Ok(Some(second));
        }
        if !second.expected && second.status.is_failure() == first.status.is_failure() {
            return Ok(Some(first));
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
        Ok(Some(expectations.judge(&self.identity, flake)))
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
            while let Some(&batch) = batches.get(next.fetch_add(1, Relaxed)) {
                let programs = Vec::from_iter(batch.iter().map(|case| case.compile()));
                for (case, program) in batch.iter().zip(programs) {
                    let Some(result) = self.run_compiled(case, &program?, expectations)? else {
                        return Ok(done);
                    };
                    progress(case, &result);
                    done.push(result);
                }
            }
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

/// Refuses a driver with no context at all, or another one than the profile means.
fn usable(profile: &Profile, offer: Offer) -> Result<Offer, DriverError> {
    let cause = match offer.values().flatten().next() {
        Some(first) if profile.matches_renderer(&first.renderer) => return Ok(offer),
        Some(first) => format!("another renderer answered: {}", first.renderer),
        None => {
            let causes = offer
                .iter()
                .filter_map(|(api, each)| Some(format!("{api}: {}", each.as_ref().err()?)));
            format!("it gives no context ({})", join(causes, "; "))
        }
    };
    Err(DriverError { cause, fix: None })
}
