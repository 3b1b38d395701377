//! Worker processes. A driver lives in one, so that it can die without taking the run with it.

mod child;
mod handle;
mod pool;

use std::collections::BTreeMap;
use std::io::{self, Write};

use glvet_drivers::{Api, DriverError};
use serde::{Deserialize, Serialize};

pub(crate) use child::serve_if_worker;
pub(crate) use handle::interrupt;
pub(crate) use pool::{DEFAULT_TIMEOUT, Isolation, Job, Pool};

use crate::gl::Features;
use crate::outcome::Outcome;

/// Holds the driver's profile, as JSON, in a process that is a worker.
const PROFILE_VARIABLE: &str = "GLVET_WORKER";

/// For each kind of context, what it offers or why there is none.
pub(crate) type Offer = BTreeMap<Api, Result<Features, String>>;

/// A worker prints this before each case, which sets its output apart from that of earlier ones.
const CASE_MARK: &str = "\0\x1e";
/// A leaking driver gets a new process after this many bytes of growth.
const MOST_GROWTH: u64 = 512 << 20;

/// A worker's first message. After it, it takes lists of programs, each with whether it may reuse
/// a context, and sends a [`Reply`] for each program that it runs.
type Greeting = Result<Offer, DriverError>;

#[derive(Serialize, Deserialize)]
struct Reply {
    outcome: Outcome,
    /// By how many bytes the worker's peak memory has grown since the driver started.
    growth: u64,
}

impl Reply {
    /// Whether the worker drops the rest of the list, since the coordinator may want a new process.
    fn ends_the_list(&self) -> bool {
        self.outcome.status.is_failure() || self.growth >= MOST_GROWTH
    }
}

/// A message is its length in four bytes, then its postcard encoding.
fn send(channel: &mut impl Write, message: &impl Serialize) -> io::Result<()> {
    let body = postcard::to_stdvec(message).map_err(io::Error::other)?;
    channel.write_all(&[&(body.len() as u32).to_le_bytes()[..], &body].concat())
}
