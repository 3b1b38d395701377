//! One driver's workers: started when they are needed, and replaced when they die or wear out.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use glvet_drivers::{DriverError, Profile};

use super::Offer;
use super::handle::{Interruption, Worker};
use crate::error::{Error, Result};
use crate::outcome::{Failure, Outcome, Status};
use crate::program::Program;
use crate::text::join;

pub(crate) const DEFAULT_TIMEOUT: Duration = Duration::from_secs(30);
/// After this many deaths in a row while starting, the driver is not started again.
const MOST_FAILED_STARTS: usize = 3;

/// What a program may share with those that run before and after it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Isolation {
    /// It may run in a context that others have used.
    None,
    OwnContext,
    /// It may leave the driver's memory damaged, so no other may follow it.
    LastInProcess,
    FirstInProcess,
    OwnProcess,
}

impl Isolation {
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
}

pub(crate) struct Pool {
    profile: Profile,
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
    let help = profile.install.clone().or(fix);
    help.into_iter().fold(missing, Error::help)
}

impl Pool {
    /// An error means that the driver is missing. One that crashes or hangs offers nothing.
    pub fn open(profile: Profile, patience: Duration) -> Result<(Self, Offer)> {
        let (mut state, mut offer) = (State::default(), Offer::new());
        while state.idle.is_empty() && state.uncharged.len() < MOST_FAILED_STARTS {
            match Worker::start(&profile, patience) {
                Ok((worker, greeting)) => {
                    let checked = greeting.and_then(|offer| usable(&profile, offer));
                    offer = checked.map_err(|error| missing(&profile, error))?;
                    state.idle.push(worker);
                }
                Err(Interruption::Died(outcome)) => state.uncharged.push(*outcome),
                Err(Interruption::Stopped) => return Err(Error::new("interrupted")),
                Err(Interruption::System(cause)) => return Err(cannot_work(cause)),
            }
        }
        if state.idle.is_empty() {
            state.failed_starts = std::mem::take(&mut state.uncharged);
        }
        let pool = Self {
            profile,
            patience,
            state: Mutex::new(state),
        };
        Ok((pool, offer))
    }

    pub fn profile(&self) -> &Profile {
        &self.profile
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The last death, once the driver has died too often while starting.
    pub fn final_death(&self) -> Option<Outcome> {
        let state = self.state();
        state.failed_starts.get(MOST_FAILED_STARTS - 1).cloned()
    }

    fn start_worker(&self) -> Result<Worker, Interruption> {
        if let Some(last) = self.final_death() {
            return Err(Interruption::Died(Box::new(last)));
        }
        let started = Worker::start(&self.profile, self.patience).and_then(|(worker, greeting)| {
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

    fn worker_for(&self, isolation: Isolation) -> Result<Worker, Interruption> {
        let (mut state, is_new) = (self.state(), isolation.starts_a_process());
        if let Some(death) = state.uncharged.pop_if(|_| !is_new) {
            return Err(Interruption::Died(Box::new(death)));
        }
        let idle = state.idle.pop();
        drop(state);
        idle.filter(|worker| !is_new && !worker.is_worn_out())
            .map_or_else(|| self.start_worker(), Ok)
    }

    /// The outcomes of the first jobs, as many as one worker gets through in one go, which ends at
    /// a failure. There are none only if the user stopped the run.
    pub fn run_some(&self, jobs: &[Job], timeout: Duration) -> Result<Vec<Outcome>> {
        let together = |one: &Job, next: &Job| {
            !one.isolation.ends_its_process() && !next.isolation.starts_a_process()
        };
        let jobs = jobs.chunk_by(together).next().expect("there is a job");
        let reuses = |job: &Job| job.isolation == Isolation::None;
        let list = Vec::from_iter(jobs.iter().map(|job| (job.program, reuses(job))));
        let mut outcomes = Vec::new();
        let ran = self.worker_for(jobs[0].isolation).and_then(|mut worker| {
            worker.run(&list, timeout, &mut outcomes)?;
            if !jobs[outcomes.len() - 1].isolation.ends_its_process() {
                self.state().idle.push(worker);
            }
            Ok(())
        });
        match ran {
            Ok(()) | Err(Interruption::Stopped) => {}
            Err(Interruption::Died(outcome)) => outcomes.push(*outcome),
            Err(Interruption::System(cause)) => return Err(cannot_work(cause)),
        }
        Ok(outcomes)
    }

    /// `None` if the user stopped the run.
    pub fn run(&self, job: Job, timeout: Duration) -> Result<Option<Outcome>> {
        Ok(self.run_some(&[job], timeout)?.pop())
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
