//! What happened when one case ran once.

use std::collections::BTreeMap;
use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::pixels::Comparison;

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    JsonSchema,
)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Status {
    Pass,
    #[default]
    Fail,
    Skip,
    Crash,
    Timeout,
    Flake,
}

impl Status {
    pub fn is_failure(self) -> bool {
        !matches!(self, Status::Pass | Status::Skip)
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

/// A check that did not hold, or the step in which the driver died.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Failure {
    /// The step's number; 0 for something before or after the steps.
    pub step: u32,
    /// In the case's file; 0 with step 0.
    pub line: usize,
    /// The command or the kind of step.
    pub name: String,
    /// The step in full.
    pub call: String,
    pub expected: String,
    pub actual: String,
    pub detail: Option<String>,
    pub texels: Option<Comparison>,
}

impl Failure {
    /// A failure outside the steps, such as "creating the context".
    pub fn during(activity: &str, expected: &str, actual: impl ToString) -> Self {
        Self {
            name: activity.into(),
            call: activity.into(),
            expected: expected.into(),
            actual: actual.to_string(),
            ..Self::default()
        }
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Outcome {
    pub status: Status,
    /// What the driver lacks, for a skip.
    pub lacking: String,
    pub failures: Vec<Failure>,
    pub notes: Vec<String>,
    /// What the driver printed, or said through KHR_debug.
    pub output: Vec<String>,
    /// Whether it comes from a context that other cases have used.
    pub reused: bool,
    pub readings: Readings,
}

/// The values, or the channels of the texels, that the check on each line read.
pub(crate) type Readings = BTreeMap<usize, Vec<f64>>;

impl Outcome {
    pub fn skip(lacking: String) -> Self {
        Self {
            status: Status::Skip,
            lacking,
            ..Self::default()
        }
    }

    pub fn failed(status: Status, failure: Failure) -> Self {
        Self {
            status,
            failures: vec![failure],
            ..Self::default()
        }
    }

    /// The wrong behaviour, in words that stay the same when the case moves in its file.
    /// A death is told without the checks that failed before it.
    pub fn observed(&self) -> String {
        let earlier = match self.status {
            Status::Crash | Status::Timeout => self.failures.len().saturating_sub(1),
            _ => 0,
        };
        let mut lines = Vec::new();
        for failure in &self.failures[earlier..] {
            let line = format!(
                "{}: expected {}, got {}",
                failure.name, failure.expected, failure.actual
            );
            if !lines.contains(&line) {
                lines.push(line);
            }
        }
        lines.join("; ")
    }
}
