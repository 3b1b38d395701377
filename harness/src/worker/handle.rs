//! The coordinator's side.

use std::io::{self, PipeReader, Read, Seek};
use std::process::{Child, ExitStatus};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use glvet_drivers::{Api, DriverError, Profile};
use serde::de::DeserializeOwned;
use tempfile::NamedTempFile;

use super::printed::{Printed, Transcript};
use super::{Greeting, PROFILE_VARIABLE, Reply, Request, SHARED_FILE_VARIABLE, send};
use crate::exec::BEFORE_STEPS;
use crate::outcome::{Failure, Outcome, Status};
use crate::program::{Program, Reuse};
use crate::{journal, os};

const CHUNK_BYTES: usize = 4 << 10;
/// The most that a pipe holds.
const PIPE_BYTES: usize = 64 << 10;
/// A leaking driver gets a new process after this many cases.
const CASES_PER_WORKER: usize = 2000;
/// Between two looks at whether a silent worker lives, and at whether the user has asked to stop.
const PATROL: Duration = Duration::from_millis(50);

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
    /// The profile's wrapper could not be started.
    NoWrapper(DriverError),
    /// The system would not run a worker.
    System(io::Error),
}

impl From<io::Error> for Interruption {
    fn from(cause: io::Error) -> Self {
        Self::System(cause)
    }
}

/// How a worker shut down.
pub(super) enum Ending {
    /// There is nothing to tell.
    Quiet,
    /// A sanitizer or a wrapper found a fault that belongs to no case.
    Report(Box<Outcome>),
    /// A crash or a timeout, and its description.
    Unclean(Status, String),
}

/// Why no message came.
enum Silence {
    Ended,
    TimedOut,
    Stopped,
}

pub(super) struct Worker {
    /// Whether its state is known to be bad, so that how it ends says nothing new.
    pub is_spoiled: bool,
    /// The profile's `apis` that it was started with.
    pub apis: Vec<Api>,
    process: Child,
    /// `None` once it has been killed.
    family: Option<os::Family>,
    channel: os::Channel,
    /// What has come through the channel and is not yet decoded.
    received: Vec<u8>,
    /// `None` once it is closed.
    output: Option<PipeReader>,
    transcript: Transcript,
    report_at_start: Option<Outcome>,
    shared: NamedTempFile,
    cases_run: usize,
}

/// Reads once. False at the end of the stream.
fn read_once(stream: &mut impl Read, keep: impl FnOnce(&[u8])) -> bool {
    let mut chunk = [0; CHUNK_BYTES];
    let len = stream.read(&mut chunk).unwrap_or(0);
    keep(&chunk[..len]);
    len > 0
}

fn shared_file() -> io::Result<NamedTempFile> {
    let file = NamedTempFile::with_prefix("glvet-").map_err(|cause| {
        let variable = if cfg!(windows) { "TMP" } else { "TMPDIR" };
        io::Error::other(format!(
            "no temporary file can be made in {} ({}); set {variable} to a directory that is writable",
            std::env::temp_dir().display(),
            cause.kind()
        ))
    })?;
    let bytes = size_of::<u32>() + journal::BYTES;
    file.as_file().set_len(bytes as u64)?;
    Ok(file)
}

fn describe_exit(status: ExitStatus) -> String {
    let exited = || format!("exit with status {}", status.code().unwrap_or_default());
    os::cause_of_death(status).unwrap_or_else(exited)
}

fn report_of(activity: &str, finding: String, printed: &Printed) -> Outcome {
    let failure = Failure::during(activity, "no report from a sanitizer", finding);
    Outcome {
        output: printed.lines(),
        ..Outcome::failed(Status::Fail, failure)
    }
}

impl Worker {
    pub fn start(profile: &Profile, timeout: Duration) -> Result<(Self, Greeting), Interruption> {
        let shared = shared_file()?;
        let mut command = profile.command(&std::env::current_exe()?);
        let as_json = serde_json::to_string(profile).map_err(io::Error::other)?;
        command.env(PROFILE_VARIABLE, as_json);
        command.env(SHARED_FILE_VARIABLE, shared.path());
        super::shader_cache::set_apart(&mut command);
        let program = command.get_program().to_owned();
        let spawned = os::spawn_worker(command, timeout).map_err(|cause| match &*profile.wrapper {
            [] => Interruption::System(cause),
            _ => Interruption::NoWrapper(DriverError {
                cause: format!("cannot start its wrapper {}: {cause}", program.display()),
                fix: None,
            }),
        });
        let (process, family, channel, output) = spawned?;
        let mut worker = Self {
            is_spoiled: false,
            apis: profile.apis.clone(),
            process,
            family: Some(family),
            channel,
            received: Vec::new(),
            output: Some(output),
            transcript: Transcript::default(),
            report_at_start: None,
            shared,
            cases_run: 0,
        };
        let mut greeting: Greeting = worker.receive(None, timeout)?;
        let printed = worker.take_printed();
        if let Err(error) = &mut greeting {
            let mut lines = printed.lines();
            lines.dedup();
            let said = |line| format!("\n  the driver said: {line}");
            error.cause.extend(lines.iter().map(said));
        }
        let report = |finding| report_of("starting the driver", finding, &printed);
        worker.report_at_start = printed.sanitizer_finding().map(report);
        Ok((worker, greeting))
    }

    pub fn is_worn_out(&self) -> bool {
        self.is_spoiled || self.cases_run >= CASES_PER_WORKER
    }

    /// Runs the programs up to the first that fails, without waiting for the coordinator in between.
    pub fn run(
        &mut self,
        list: &[(&Program, Option<Reuse>)],
        timeout: Duration,
        outcomes: &mut Vec<Outcome>,
    ) -> Result<(), Interruption> {
        // If this fails the worker is dead, which receiving reports.
        send(&mut self.channel, &Request::Run(list.into())).ok();
        for (program, _) in list {
            self.cases_run += 1;
            let reply: Reply = self.receive(Some(program), timeout)?;
            let (is_last, mut outcome) = (reply.ends_the_list(), reply.outcome);
            let printed = self.take_printed();
            // A report may have gone to a log file.
            let unseen = || "LeakSanitizer: detected memory leaks".into();
            let finding = printed.sanitizer_finding();
            if let Some(finding) = finding.or_else(|| reply.has_leaked.then(unseen)) {
                let mut report = report_of("running the case", finding, &printed);
                outcome.failures.append(&mut report.failures);
                outcome.status = report.status;
            }
            if outcome.status.is_failure() {
                outcome.output.extend(printed.lines());
            }
            self.is_spoiled |=
                reply.has_leaked || reply.has_outgrown_its_memory || lost_its_context(&outcome);
            outcomes.push(outcome);
            if is_last {
                break;
            }
        }
        Ok(())
    }

    /// Lets the driver free what it holds, and kills the worker if that takes longer than `limit`.
    pub fn shut_down(mut self, limit: Duration) -> Ending {
        send(&mut self.channel, &Request::<Program>::ShutDown).ok();
        let deadline = Instant::now() + limit;
        let mut silence = self.next_message(limit).err().unwrap_or(Silence::Ended);
        // A wrapper may still be at work when the channel has closed.
        while matches!(silence, Silence::Ended) && self.is_alive() {
            self.drain_output();
            std::thread::sleep(Duration::from_millis(1));
            if Instant::now() > deadline {
                silence = Silence::TimedOut;
            }
        }
        let (status, printed) = (self.end(), self.take_printed());
        let report = |finding| report_of("shutting down the driver", finding, &printed);
        let ending = match (silence, status, printed.sanitizer_finding()) {
            (Silence::Stopped, ..) => Ending::Quiet,
            _ if self.is_spoiled => Ending::Quiet,
            (.., Some(finding)) => Ending::Report(Box::new(report(finding))),
            (Silence::TimedOut, ..) => Ending::Unclean(Status::Timeout, "a hang".into()),
            (_, Some(status), _) if !status.success() => match os::cause_of_death(status) {
                Some(cause) => Ending::Unclean(Status::Crash, cause),
                // This is how valgrind, or a sanitizer with a log file, says that it found a fault.
                None => Ending::Report(Box::new(report(describe_exit(status)))),
            },
            _ => Ending::Quiet,
        };
        match self.report_at_start.take() {
            Some(report) => Ending::Report(Box::new(report)),
            None => ending,
        }
    }

    fn is_alive(&mut self) -> bool {
        matches!(self.process.try_wait(), Ok(None))
    }

    fn next_message(&mut self, timeout: Duration) -> Result<Vec<u8>, Silence> {
        let (start, mut was_alive) = (Instant::now(), true);
        loop {
            if let Some((length, rest)) = self.received.split_first_chunk()
                && let Some(body) = rest.get(..u32::from_le_bytes(*length) as usize)
            {
                let body = body.to_vec();
                self.received.drain(..length.len() + body.len());
                return Ok(body);
            }
            if INTERRUPTED.load(Ordering::Relaxed) {
                return Err(Silence::Stopped);
            }
            if start.elapsed() > timeout {
                return Err(Silence::TimedOut);
            }
            let [answered, printed] = self.channel.readable(self.output.as_ref(), PATROL);
            if printed {
                self.read_output();
            }
            if answered && !read_once(&mut self.channel, |bytes| self.received.extend(bytes)) {
                return Err(Silence::Ended);
            }
            // Another process of its family may hold the channel open after it has died.
            if !answered && !printed && !std::mem::replace(&mut was_alive, self.is_alive()) {
                return Err(Silence::Ended);
            }
        }
    }

    fn receive<T: DeserializeOwned>(
        &mut self,
        program: Option<&Program>,
        timeout: Duration,
    ) -> Result<T, Interruption> {
        let status = match self
            .next_message(timeout)
            .map(|body| postcard::from_bytes(&body))
        {
            Ok(Ok(message)) => return Ok(message),
            Ok(Err(_)) | Err(Silence::Ended) => Status::Crash,
            Err(Silence::TimedOut) => Status::Timeout,
            Err(Silence::Stopped) => return Err(Interruption::Stopped),
        };
        let outcome = self.post_mortem(status, program)?;
        Err(Interruption::Died(Box::new(outcome)))
    }

    fn read_output(&mut self) {
        let transcript = &mut self.transcript;
        (self.output).take_if(|pipe| !read_once(pipe, |bytes| transcript.extend(bytes)));
    }

    /// Reads what is there, up to the end of a part.
    fn drain_output(&mut self) {
        for _ in 0..=PIPE_BYTES / CHUNK_BYTES {
            if self.transcript.has_ended_part()
                || !self.channel.readable(self.output.as_ref(), Duration::ZERO)[1]
            {
                break;
            }
            self.read_output();
        }
    }

    /// What the driver printed before the message that came last, or before its end.
    fn take_printed(&mut self) -> Printed {
        self.drain_output();
        self.transcript.take()
    }

    /// Kills it if it still lives, and says how it ended.
    fn end(&mut self) -> Option<ExitStatus> {
        self.family.take()?.kill();
        self.process.wait().ok()
    }

    fn post_mortem(&mut self, status: Status, program: Option<&Program>) -> io::Result<Outcome> {
        let (exit, printed) = (self.end(), self.take_printed());
        let ending = match status {
            Status::Crash => printed.sanitizer_finding().or(exit.map(describe_exit)),
            _ => None,
        };
        let ending = ending.unwrap_or("a hang".into());
        let (mut marker, mut entries) = ([0; 4], Vec::new());
        let shared = self.shared.as_file_mut();
        shared.rewind()?;
        shared.read_exact(&mut marker)?;
        shared.read_to_end(&mut entries)?;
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
        let earlier = journal::read(&entries);
        let mut outcome = Outcome::failed(status, failure);
        outcome.failures.splice(0..0, earlier.failures);
        outcome.output = [earlier.messages, printed.lines()].concat();
        Ok(outcome)
    }
}

/// After a reset, many drivers give no working context until they are started again.
fn lost_its_context(outcome: &Outcome) -> bool {
    let mut observed = outcome.failures.iter().map(|failure| &failure.actual);
    observed.any(|actual| actual.contains("_CONTEXT_LOST"))
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.end();
    }
}
