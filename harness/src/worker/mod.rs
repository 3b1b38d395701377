//! Worker processes. A driver lives in one, so that it can die without taking the run with it.

mod child;
mod handle;
mod pool;
mod printed;
mod shader_cache;

use std::collections::BTreeMap;
use std::io::{self, Write};

use glvet_drivers::{Api, DriverError, Origin};
use serde::{Deserialize, Serialize};

pub(crate) use child::serve_if_worker;
pub(crate) use handle::interrupt;
pub(crate) use pool::{DEFAULT_TIMEOUT, Isolation, Job, KNOWN_HANG_TIMEOUT, Pool};

use crate::gl::Features;
use crate::outcome::Outcome;
use crate::program::{Program, Reuse};

/// Holds the driver's profile, as JSON, in a process that is a worker.
const PROFILE_VARIABLE: &str = "GLVET_WORKER";
/// Holds the path of the file that the worker shares with the coordinator.
const SHARED_FILE_VARIABLE: &str = "GLVET_WORKER_FILE";

/// For each kind of context, what it offers or why there is none.
pub(crate) type FeaturesByApi = BTreeMap<Api, Result<Features, String>>;

/// A worker prints this before each message, which sets each case's output apart.
const END_MARK: &[u8] = b"\0\x1e";

/// A worker's first message.
type Greeting = Result<(FeaturesByApi, Origin), DriverError>;

#[derive(Serialize, Deserialize)]
enum Request<P = Program> {
    /// Each program that runs gets a [`Reply`].
    Run(Vec<(P, Option<Reuse>)>),
    /// Terminate the driver and exit as a program would, so that its exit handlers run.
    ShutDown,
}

#[derive(Serialize, Deserialize)]
struct Reply {
    outcome: Outcome,
    has_outgrown_its_memory: bool,
    /// Whether LeakSanitizer found a leak, which it would find again after every later case.
    has_leaked: bool,
}

impl Reply {
    /// Whether the worker drops the rest of the list, since the coordinator may want a new process.
    fn ends_the_list(&self) -> bool {
        self.outcome.status.is_failure() || self.has_leaked || self.has_outgrown_its_memory
    }
}

/// A message is its length in four bytes, then its postcard encoding.
fn send(channel: &mut impl Write, message: &impl Serialize) -> io::Result<()> {
    let body = postcard::to_stdvec(message).map_err(io::Error::other)?;
    channel.write_all(&[&(body.len() as u32).to_le_bytes()[..], &body].concat())
}
