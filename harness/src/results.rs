//! The results of one run on one driver, as `--out` writes them.

use std::path::Path;

use serde::Serialize;

use crate::case::{Case, Shard};
use crate::drivers::Identity;
use crate::error::Result;
use crate::files::write_atomically;
use crate::outcome::{Failure, Outcome, Status};

#[derive(Serialize)]
pub(crate) struct Results {
    format: u32,
    pub driver: Identity,
    /// False if the run was stopped before its last case.
    pub complete: bool,
    pub shard: Option<Shard>,
    pub cases: Vec<CaseResult>,
}

impl Results {
    pub fn new(driver: Identity, cases: Vec<CaseResult>, complete: bool) -> Self {
        Self {
            format: 1,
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

#[derive(Clone, Debug, Default, Serialize)]
pub(crate) struct CaseResult {
    pub id: String,
    pub spec: String,
    pub clauses: Vec<String>,
    pub status: Status,
    /// Whether the expectations foresaw this.
    pub expected: bool,
    /// The wrong behaviour, or what the driver lacks for a skip.
    pub message: String,
    /// What the expectations say of it: the reason for a known deviation, or how it differs.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verdict: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub failures: Vec<Failure>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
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
