//! Runs the built-in cases by the clause that they claim, for the matrix of drivers/faults.
//! It is no part of the public API.

use glvet_drivers::Profile;

use crate::case::{Case, Selection, Suite};
use crate::expectations::Expectations;
use crate::outcome::Status;
use crate::runner::Runner;
use crate::worker::DEFAULT_TIMEOUT;
use crate::{drivers, worker};

pub struct Claims(Suite);

pub struct Driver(Runner);

#[derive(PartialEq, Eq)]
pub enum Verdict {
    Pass,
    /// It failed, crashed or hung, and did so again in a new process.
    Fail {
        message: String,
        output: String,
    },
    /// It was skipped, or failed only once.
    Neither,
}

fn text(error: crate::error::Error) -> String {
    error.to_string()
}

impl Claims {
    /// Call it first in `main`: the program is also its own worker, and then this never returns.
    pub fn load() -> Result<Self, String> {
        worker::serve_if_worker();
        let suite = Suite::load(None, &Selection::default());
        suite.map(Self).map_err(text)
    }

    pub fn profile(name: &str) -> Result<Profile, String> {
        drivers::profile(name).map_err(text)
    }

    pub fn specs(&self) -> impl Iterator<Item = &str> {
        self.0.specs.keys().map(String::as_str)
    }

    pub fn testable_clauses(&self, spec: &str) -> impl Iterator<Item = &str> {
        let clauses = self.0.specs[spec].catalogue.clauses.iter();
        let testable = clauses.filter(|clause| clause.untestable.is_none());
        testable.map(|clause| clause.id.as_str())
    }

    /// The ids of the cases that claim the clause.
    pub fn cases(&self, spec: &str, clause: &str) -> impl Iterator<Item = &str> {
        let claims =
            move |case: &&Case| case.spec_id() == spec && case.clauses.iter().any(|c| c == clause);
        self.0.cases.iter().filter(claims).map(|case| &*case.id)
    }

    pub fn open(&self, profile: Profile) -> Result<Driver, String> {
        let runner = Runner::open(profile, &self.0, DEFAULT_TIMEOUT).map_err(text)?;
        match runner.identity.has_started() {
            true => Ok(Driver(runner)),
            false => Err("the driver crashes or hangs as it starts".into()),
        }
    }

    pub fn run(&self, driver: &Driver, id: &str) -> Result<Verdict, String> {
        let case = self.0.case(id);
        let case = case.ok_or_else(|| format!("there is no case {id}"))?;
        let result = driver
            .0
            .run(&case, &Expectations::default())
            .map_err(text)?;
        let result = result.ok_or("interrupted")?;
        Ok(match result.status {
            Status::Pass => Verdict::Pass,
            Status::Skip | Status::Flake => Verdict::Neither,
            _ => Verdict::Fail {
                message: result.message,
                output: result.output.join("\n"),
            },
        })
    }
}
