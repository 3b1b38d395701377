//! The results of one run on one driver, as `--out` writes them.

mod read;

use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::case::{Case, Shard};
use crate::drivers::Identity;
use crate::error::Result;
use crate::files::write_atomically;
use crate::outcome::{Failure, Outcome, Status};

const FORMAT: u32 = 1;

/// Only the fields that every format 1 file has may lack a default.
#[derive(Serialize, Deserialize)]
pub(crate) struct Results {
    format: u32,
    pub driver: Identity,
    /// False if the run was stopped before its last case.
    #[serde(default = "yes")]
    pub complete: bool,
    pub shard: Option<Shard>,
    /// In order of id.
    pub cases: Vec<CaseResult>,
}

fn yes() -> bool {
    true
}

impl Results {
    pub fn new(driver: Identity, cases: Vec<CaseResult>, complete: bool) -> Self {
        Self {
            format: FORMAT,
            driver,
            complete,
            shard: None,
            cases,
        }
    }

    pub fn write(&self, directory: &Path) -> Result<()> {
        write_atomically(
            &directory.join(format!("{}.json", self.driver.name)),
            |out| {
                serde_json::to_writer_pretty(&mut *out, self)?;
                writeln!(out)
            },
        )
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct CaseResult {
    pub id: String,
    pub spec: String,
    pub clauses: Vec<String>,
    pub status: Status,
    /// Whether the expectations foresaw this.
    pub expected: bool,
    /// The wrong behaviour, or what the driver lacks for a skip.
    #[serde(default, deserialize_with = "read::null_as_empty")]
    pub message: String,
    /// What the expectations say of it: the reason for a known deviation, or how it differs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verdict: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub failures: Vec<Failure>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub output: Vec<String>,
}

impl CaseResult {
    /// Not yet judged.
    pub fn new(case: &Case, outcome: Outcome) -> Self {
        Self {
            id: case.id.clone(),
            spec: case.spec_id().into(),
            clauses: case.clauses.clone(),
            status: outcome.status,
            message: if outcome.status == Status::Skip {
                outcome.lacking.clone()
            } else {
                outcome.observed()
            },
            failures: outcome.failures,
            notes: outcome.notes,
            output: outcome.output,
            ..Self::default()
        }
    }
}
