//! One driver's workers: started when they are needed, and replaced when they die or wear out.

use std::collections::BTreeSet;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use glvet_drivers::{Api, DriverError, Origin, Profile};

use super::FeaturesByApi;
use super::handle::{Ending, Interruption, Worker};
use crate::error::{Error, Result};
use crate::outcome::{Failure, Outcome, Status};
use crate::program::{Program, Reuse};
use crate::text::{complain, join, one_line};

pub(crate) const DEFAULT_TIMEOUT: Duration = Duration::from_secs(30);
/// For a program that is known to hang, and would otherwise cost the whole timeout every time.
pub(crate) const KNOWN_HANG_TIMEOUT: Duration = Duration::from_secs(2);
/// After this many deaths in a row while starting, the driver is not started again.
const MOST_FAILED_STARTS: usize = 3;
/// For a worker to shut down. Under a wrapper, which may be valgrind, it gets as long as a case.
const LONGEST_SHUTDOWN: Duration = Duration::from_secs(10);

/// What a program may share with those that run before and after it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Isolation {
    /// It may run in a context that others have used.
    Shared(Reuse),
    OwnContext,
    /// It may leave the driver's memory damaged, so no other may follow it.
    LastInProcess,
    FirstInProcess,
    OwnProcess,
}

impl Isolation {
    pub fn reuse(self) -> Option<Reuse> {
        match self {
            Self::Shared(reuse) => Some(reuse),
            _ => None,
        }
    }

    fn starts_a_process(self) -> bool {
        matches!(self, Self::FirstInProcess | Self::OwnProcess)
    }

    fn ends_its_process(self) -> bool {
        matches!(self, Self::LastInProcess | Self::OwnProcess)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub program: &'a Program,
    pub isolation: Isolation,
}

#[derive(Default)]
struct State {
    idle: Vec<Worker>,
    /// Deaths at start-up that no job has been charged with yet.
    uncharged: Vec<Outcome>,
    /// Those since the last good start.
    failed_starts: Vec<Outcome>,
    /// The first report of a sanitizer that came outside the cases.
    report: Option<Outcome>,
    /// How the first worker ended that died or hung as it shut down.
    unclean_ending: Option<Status>,
}

pub(crate) struct Pool {
    profile: Profile,
    origin: Origin,
    /// How long starting the driver may take.
    patience: Duration,
    state: Mutex<State>,
}

fn cannot_work(cause: std::io::Error) -> Error {
    Error::new(format!("cannot run a worker process: {cause}"))
}

fn missing(profile: &Profile, error: DriverError) -> Error {
    let DriverError { cause, fix } = error;
    let missing = Error::new(format!("driver {} is missing: {cause}", profile.name));
    fix.iter()
        .chain(&profile.install)
        .fold(missing, Error::help)
}

impl Pool {
    /// An error means that the driver is missing. One that crashes or hangs offers nothing.
    pub fn open(profile: Profile, patience: Duration) -> Result<(Self, FeaturesByApi)> {
        let (mut state, mut offer, mut origin) = <(State, FeaturesByApi, Origin)>::default();
        while state.idle.is_empty() && state.uncharged.len() < MOST_FAILED_STARTS {
            match Worker::start(&profile, patience) {
                Ok((worker, greeting)) => {
                    let checked = greeting.and_then(|all| Ok((usable(&profile, all.0)?, all.1)));
                    (offer, origin) = checked.map_err(|error| missing(&profile, error))?;
                    state.idle.push(worker);
                }
                Err(Interruption::Died(outcome)) => state.uncharged.push(*outcome),
                Err(Interruption::Stopped) => return Err(Error::new("interrupted")),
                Err(Interruption::NoWrapper(error)) => return Err(missing(&profile, error)),
                Err(Interruption::System(cause)) => return Err(cannot_work(cause)),
            }
        }
        if state.idle.is_empty() {
            state.failed_starts = std::mem::take(&mut state.uncharged);
        }
        let pool = Self {
            profile,
            origin,
            patience,
            state: Mutex::new(state),
        };
        Ok((pool, offer))
    }

    pub fn profile(&self) -> &Profile {
        &self.profile
    }

    pub fn origin(&self) -> &Origin {
        &self.origin
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The last death, once the driver has died too often while starting.
    pub fn final_death(&self) -> Option<Outcome> {
        let state = self.state();
        state.failed_starts.get(MOST_FAILED_STARTS - 1).cloned()
    }

    /// A worker makes a context of each API as it starts, which can take longer than the rest of
    /// its start. So it gets only the `wanted` ones, or all if none are named.
    fn start_worker(&self, wanted: Vec<Api>) -> Result<Worker, Interruption> {
        if let Some(last) = self.final_death() {
            return Err(Interruption::Died(Box::new(last)));
        }
        let mut profile = self.profile.clone();
        if profile.apis.is_empty() {
            profile.apis = wanted;
        }
        let started = Worker::start(&profile, self.patience).and_then(|(worker, greeting)| {
            greeting.map(|_| worker).map_err(|error| {
                let failure = Failure::during("starting the driver", "it to open again", error);
                Interruption::Died(Box::new(Outcome::failed(Status::Crash, failure)))
            })
        });
        match &started {
            Err(Interruption::Died(outcome)) => {
                self.state().failed_starts.push(Outcome::clone(outcome))
            }
            _ => self.state().failed_starts.clear(),
        }
        started
    }

    fn worker_for(&self, jobs: &[Job]) -> Result<Worker, Interruption> {
        let contexts = jobs.iter().flat_map(|job| &job.program.contexts);
        let apis = Vec::from_iter(BTreeSet::from_iter(contexts.map(|context| context.api)));
        let (mut state, is_new) = (self.state(), jobs[0].isolation.starts_a_process());
        if let Some(death) = state.uncharged.pop_if(|_| !is_new) {
            return Err(Interruption::Died(Box::new(death)));
        }
        let idle = state.idle.pop();
        drop(state);
        let Some(worker) = idle else {
            return self.start_worker(apis);
        };
        let has_apis =
            worker.apis == self.profile.apis || apis.iter().all(|api| worker.apis.contains(api));
        if has_apis && !is_new && !worker.is_worn_out() {
            return Ok(worker);
        }
        self.retire(worker);
        // Otherwise cases that take turns between APIs would each need a new worker.
        self.start_worker(if has_apis { apis } else { Vec::new() })
    }

    fn retire(&self, worker: Worker) {
        // A driver that hangs as it shuts down costs that time only once.
        if self.state().unclean_ending == Some(Status::Timeout) {
            return;
        }
        let ending = worker.shut_down(match self.profile.wrapper.is_empty() {
            true => self.patience.min(LONGEST_SHUTDOWN),
            false => self.patience,
        });
        let mut state = self.state();
        match ending {
            Ending::Quiet => {}
            Ending::Report(outcome) => _ = state.report.get_or_insert(*outcome),
            Ending::Unclean(status, how) => {
                // No spec says what a driver may do while its process exits, so it is no failure.
                if state.unclean_ending.replace(status).is_none() {
                    let name = one_line(&self.profile.name);
                    complain(&format!(
                        "note: driver {name} ended in {how} as it shut down"
                    ));
                }
            }
        }
    }

    /// Ends the idle workers. Gives what a sanitizer or a wrapper found outside the cases, if any.
    pub fn shut_down(&self) -> Option<Outcome> {
        let idle = std::mem::take(&mut self.state().idle);
        std::thread::scope(|scope| {
            for worker in idle {
                scope.spawn(|| self.retire(worker));
            }
        });
        self.state().report.take()
    }

    /// The outcomes of the first jobs, as many as one worker gets through in one go, which ends at
    /// a failure. There are none only if the user stopped the run.
    pub fn run_some(&self, jobs: &[Job], timeout: Duration) -> Result<Vec<Outcome>> {
        let together = |one: &Job, next: &Job| {
            !one.isolation.ends_its_process() && !next.isolation.starts_a_process()
        };
        let jobs = jobs.chunk_by(together).next().expect("there is a job");
        let list = Vec::from_iter(jobs.iter().map(|job| (job.program, job.isolation.reuse())));
        let mut outcomes = Vec::new();
        let ran = self.worker_for(jobs).and_then(|mut worker| {
            worker.run(&list, timeout, &mut outcomes)?;
            if jobs[outcomes.len() - 1].isolation.ends_its_process() {
                worker.is_spoiled = true;
                self.retire(worker);
            } else {
                self.state().idle.push(worker);
            }
            Ok(())
        });
        match ran {
            Ok(()) | Err(Interruption::Stopped) => {}
            Err(Interruption::Died(outcome)) => outcomes.push(*outcome),
            Err(Interruption::NoWrapper(error)) => return Err(missing(&self.profile, error)),
            Err(Interruption::System(cause)) => return Err(cannot_work(cause)),
        }
        Ok(outcomes)
    }

    /// `None` if the user stopped the run.
    pub fn run(&self, job: Job, timeout: Duration) -> Result<Option<Outcome>> {
        Ok(self.run_some(&[job], timeout)?.pop())
    }
}

impl Drop for Pool {
    fn drop(&mut self) {
        if let Some(report) = self.shut_down() {
            let text = format!("driver {}: {}", self.profile.name, report.observed());
            complain(&format!("warning: {}", one_line(&text)));
        }
    }
}

/// Refuses a driver with no context at all, or another one than the profile means.
fn usable(profile: &Profile, offer: FeaturesByApi) -> Result<FeaturesByApi, DriverError> {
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
