//! The coordinator's side.

use std::fs::File;
use std::io::{self, PipeReader, Read, Seek};
use std::process::{Child, Command};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use glvet_drivers::Profile;
use serde::de::DeserializeOwned;

use super::{Greeting, PROFILE_VARIABLE, Reply, send};
use crate::exec::BEFORE_STEPS;
use crate::outcome::{Failure, Outcome, Status};
use crate::program::Program;
use crate::{journal, os};

/// The end of what a driver prints in one case is kept, up to this much.
const MOST_OUTPUT: usize = 8 << 10;
/// A leaking driver gets a new process after this many cases, or bytes of growth.
const CASES_PER_WORKER: usize = 2000;
const MOST_GROWTH: u64 = 512 << 20;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Makes every wait for a worker end with [`Interruption::Stopped`].
pub(crate) fn interrupt() {
    INTERRUPTED.store(true, Ordering::Relaxed);
}

/// Why a worker gave no answer. It is of no further use.
pub(crate) enum Interruption {
    /// It crashed or hung.
    Died(Box<Outcome>),
    /// The user asked to stop.
    Stopped,
    /// The system would not run a worker.
    System(io::Error),
}

impl From<io::Error> for Interruption {
    fn from(cause: io::Error) -> Self {
        Self::System(cause)
    }
}

pub(crate) struct Worker {
    /// `None` once it has been waited for.
    process: Option<Child>,
    channel: os::Channel,
    /// `None` once it is closed.
    output: Option<PipeReader>,
    printed: Vec<u8>,
    marker: File,
    timeout: Duration,
    cases_run: usize,
    growth: u64,
}

impl Worker {
    pub fn start(profile: &Profile, timeout: Duration) -> Result<(Self, Greeting), Interruption> {
        let marker = tempfile::tempfile()?;
        marker.set_len((size_of::<u32>() + journal::BYTES) as u64)?;
        let mut command = Command::new(std::env::current_exe()?);
        command.envs(&profile.environment);
        command.env(
            PROFILE_VARIABLE,
            serde_json::to_string(profile).map_err(io::Error::other)?,
        );
        let (process, channel, output) = os::spawn_worker(command, marker.try_clone()?)?;
        channel.set_write_timeout(Some(timeout))?;
        let (process, output) = (Some(process), Some(output));
        let mut worker = Self {
            process,
            channel,
            output,
            printed: Vec::new(),
            marker,
            timeout,
            cases_run: 0,
            growth: 0,
        };
        let mut greeting: Greeting = worker.receive(None)?;
        let printed = worker.take_printed();
        if let Err(error) = &mut greeting {
            error.cause.extend(
                printed
                    .iter()
                    .map(|line| format!("\n  the driver said: {line}")),
            );
        }
        Ok((worker, greeting))
    }

    pub fn set_timeout(&mut self, timeout: Duration) {
        self.timeout = timeout;
    }

    pub fn is_worn_out(&self) -> bool {
        self.cases_run >= CASES_PER_WORKER || self.growth >= MOST_GROWTH
    }

    pub fn run(&mut self, program: &Program) -> Result<Outcome, Interruption> {
        self.run_with(program, false)
    }

    /// With `reuse`, the case may run in a context that the worker keeps.
    pub fn run_with(&mut self, program: &Program, reuse: bool) -> Result<Outcome, Interruption> {
        self.cases_run += 1;
        // If this fails the worker is dead, which receiving reports.
        send(&mut self.channel, &(program, reuse)).ok();
        let Reply {
            mut outcome,
            growth,
        } = self.receive(Some(program))?;
        self.growth = growth;
        let printed = self.take_printed();
        if outcome.status.is_failure() {
            outcome.output.extend(printed);
        }
        Ok(outcome)
    }

    fn receive<T: DeserializeOwned>(
        &mut self,
        program: Option<&Program>,
    ) -> Result<T, Interruption> {
        let (start, mut received, mut chunk) = (Instant::now(), Vec::new(), [0; 16 << 10]);
        let status = loop {
            if INTERRUPTED.load(Ordering::Relaxed) {
                return Err(Interruption::Stopped);
            }
            let [answered, printed] = os::readable(
                &self.channel,
                self.output.as_ref(),
                Duration::from_millis(50),
            );
            if printed {
                self.read_output();
            }
            if answered {
                let Ok(len @ 1..) = self.channel.read(&mut chunk) else {
                    break Status::Crash;
                };
                received.extend_from_slice(&chunk[..len]);
            }
            match received.split_first_chunk() {
                Some((length, body)) if body.len() >= u32::from_le_bytes(*length) as usize => {
                    let Ok(message) = postcard::from_bytes(body) else {
                        break Status::Crash;
                    };
                    return Ok(message);
                }
                _ if start.elapsed() > self.timeout => break Status::Timeout,
                _ => {}
            }
        };
        Err(Interruption::Died(Box::new(
            self.post_mortem(status, program)?,
        )))
    }

    fn read_output(&mut self) {
        let mut chunk = [0; 64 << 10];
        match self.output.as_mut().map(|pipe| pipe.read(&mut chunk)) {
            Some(Ok(len @ 1..)) => self.printed.extend_from_slice(&chunk[..len]),
            _ => self.output = None,
        }
        self.printed
            .drain(..self.printed.len().saturating_sub(MOST_OUTPUT));
    }

    fn take_printed(&mut self) -> Vec<String> {
        if os::readable(&self.channel, self.output.as_ref(), Duration::ZERO)[1] {
            self.read_output();
        }
        String::from_utf8_lossy(&std::mem::take(&mut self.printed))
            .lines()
            .map(String::from)
            .collect()
    }

    /// Kills it if it still lives, and says how it ended.
    fn end(&mut self) -> Option<String> {
        let mut process = self.process.take()?;
        os::kill_group(&process);
        process.wait().ok().map(os::describe_exit)
    }

    fn post_mortem(&mut self, status: Status, program: Option<&Program>) -> io::Result<Outcome> {
        let ending = self
            .end()
            .filter(|_| status == Status::Crash)
            .unwrap_or("a hang".into());
        let mut marker = [0; 4];
        self.marker
            .rewind()
            .and_then(|()| self.marker.read_exact(&mut marker))?;
        let during = |activity| Failure::during(activity, "it to return", &ending);
        let failure = match (program, u32::from_ne_bytes(marker)) {
            (None, _) => during("starting the driver"),
            (_, BEFORE_STEPS) => during("creating the context"),
            (Some(program), number) => match program.all_steps().get(number as usize - 1) {
                Some(step) => Failure {
                    step: number,
                    line: step.line,
                    call: program.describe(&step.action),
                    ..during(step.action.name())
                },
                None => during("destroying the contexts"),
            },
        };
        let mut entries = Vec::new();
        self.marker.read_to_end(&mut entries)?;
        let earlier = journal::read(&entries);
        let mut outcome = Outcome::failed(status, failure);
        outcome.failures.splice(0..0, earlier.failures);
        outcome.output = [earlier.messages, self.take_printed()].concat();
        Ok(outcome)
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.end();
    }
}
