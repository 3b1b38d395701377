//! The coordinator's side.

use std::fs::File;
use std::io::{self, PipeReader, Read, Seek};
use std::process::{Child, Command};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use glvet_drivers::Profile;
use serde::de::DeserializeOwned;

use super::{CASE_MARK, Greeting, MOST_GROWTH, PROFILE_VARIABLE, Reply, send};
use crate::exec::BEFORE_STEPS;
use crate::outcome::{Failure, Outcome, Status};
use crate::program::Program;
use crate::{journal, os};

/// The end of what a driver prints in one case is kept, up to this much.
const MOST_OUTPUT: usize = 8 << 10;
const CHUNK_BYTES: usize = 4 << 10;
/// The most that a pipe holds.
const PIPE_BYTES: usize = 64 << 10;
/// A leaking driver gets a new process after this many cases.
const CASES_PER_WORKER: usize = 2000;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Makes every wait for a worker end with [`Interruption::Stopped`].
pub(crate) fn interrupt() {
    INTERRUPTED.store(true, Ordering::Relaxed);
}

/// Why a worker gave no answer. It is of no further use.
pub(super) enum Interruption {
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

pub(super) struct Worker {
    /// `None` once it has been waited for.
    process: Option<Child>,
    channel: os::Channel,
    /// What has come through the channel and is not yet decoded.
    received: Vec<u8>,
    /// `None` once it is closed.
    output: Option<PipeReader>,
    printed: Vec<u8>,
    marker: File,
    cases_run: usize,
    growth: u64,
}

/// Reads once. False at the end of the stream.
fn append(bytes: &mut Vec<u8>, stream: &mut impl Read) -> bool {
    let mut chunk = [0; CHUNK_BYTES];
    let len = stream.read(&mut chunk).unwrap_or(0);
    bytes.extend_from_slice(&chunk[..len]);
    len > 0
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
            received: Vec::new(),
            output,
            printed: Vec::new(),
            marker,
            cases_run: 0,
            growth: 0,
        };
        let mut greeting: Greeting = worker.receive(None, timeout)?;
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

    pub fn is_worn_out(&self) -> bool {
        self.cases_run >= CASES_PER_WORKER || self.growth >= MOST_GROWTH
    }

    /// Runs the programs up to the first that fails, without waiting for the coordinator in between.
    /// One that is paired with `true` may run in a context that the worker keeps.
    pub fn run(
        &mut self,
        list: &[(&Program, bool)],
        timeout: Duration,
        outcomes: &mut Vec<Outcome>,
    ) -> Result<(), Interruption> {
        // If this fails the worker is dead, which receiving reports.
        send(&mut self.channel, &list).ok();
        for (program, _) in list {
            self.cases_run += 1;
            let mut reply: Reply = self.receive(Some(program), timeout)?;
            self.growth = reply.growth;
            if reply.outcome.status.is_failure() {
                reply.outcome.output.extend(self.take_printed());
            }
            let is_last = reply.ends_the_list();
            outcomes.push(reply.outcome);
            if is_last {
                break;
            }
        }
        Ok(())
    }

    fn receive<T: DeserializeOwned>(
        &mut self,
        program: Option<&Program>,
        timeout: Duration,
    ) -> Result<T, Interruption> {
        let start = Instant::now();
        let status = loop {
            if let Some((length, rest)) = self.received.split_first_chunk()
                && let Some(body) = rest.get(..u32::from_le_bytes(*length) as usize)
            {
                let Ok(message) = postcard::from_bytes(body) else {
                    break Status::Crash;
                };
                self.received.drain(..length.len() + body.len());
                return Ok(message);
            }
            if INTERRUPTED.load(Ordering::Relaxed) {
                return Err(Interruption::Stopped);
            }
            if start.elapsed() > timeout {
                break Status::Timeout;
            }
            let [answered, printed] = os::readable(
                &self.channel,
                self.output.as_ref(),
                Duration::from_millis(50),
            );
            if printed {
                self.read_output();
            }
            if answered && !append(&mut self.received, &mut self.channel) {
                break Status::Crash;
            }
        };
        Err(Interruption::Died(Box::new(
            self.post_mortem(status, program)?,
        )))
    }

    fn read_output(&mut self) {
        self.output.take_if(|pipe| !append(&mut self.printed, pipe));
        self.printed
            .drain(..self.printed.len().saturating_sub(MOST_OUTPUT));
    }

    /// What the driver printed in the last case, or as it started.
    fn take_printed(&mut self) -> Vec<String> {
        for _ in 0..PIPE_BYTES / CHUNK_BYTES {
            if !os::readable(&self.channel, self.output.as_ref(), Duration::ZERO)[1] {
                break;
            }
            self.read_output();
        }
        let printed = std::mem::take(&mut self.printed);
        let text = String::from_utf8_lossy(&printed);
        let last = text.rsplit(CASE_MARK).next().unwrap_or_default();
        last.lines().map(String::from).collect()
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
