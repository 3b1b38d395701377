//! What happened when one case ran once.

use std::collections::BTreeMap;
use std::fmt;
use std::time::Duration;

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
    /// Which of the case's steps of that name it is, from 1; 0 if there is no other.
    pub ordinal: u32,
    /// The step in full.
    pub call: String,
    pub expected: String,
    pub actual: String,
    pub detail: Option<String>,
    pub texels: Option<Comparison>,
}

/// How a step failed, without what may differ from one run or build to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind<'a> {
    /// With the error that the driver gave, which may be none.
    Error(&'a str),
    WrongValue,
    WrongTexels,
    StrayWrite,
    SanitizerReport,
    Crash,
    Hang,
}

impl<'a> Kind<'a> {
    /// All that are not errors.
    pub const NAMED: [Kind<'static>; 6] = [
        Kind::WrongValue,
        Kind::WrongTexels,
        Kind::StrayWrite,
        Kind::SanitizerReport,
        Kind::Crash,
        Kind::Hang,
    ];

    pub fn name(self) -> &'a str {
        match self {
            Self::Error(error) => error,
            Self::WrongValue => "wrong value",
            Self::WrongTexels => "wrong texels",
            Self::StrayWrite => "stray write",
            Self::SanitizerReport => "sanitizer report",
            Self::Crash => "crash",
            Self::Hang => "hang",
        }
    }

    pub fn is_death(self) -> bool {
        matches!(self, Self::Crash | Self::Hang)
    }

    pub fn may_be_error(text: &str) -> bool {
        let starts = ["GL_", "EGL_", "0x"];
        starts.iter().any(|start| text.starts_with(start))
    }
}

fn is_success(token: &str) -> bool {
    matches!(token, "GL_NO_ERROR" | "EGL_SUCCESS")
}

fn is_error_code(token: &str) -> bool {
    let starts = ["GL_INVALID_", "GL_STACK_", "GL_OUT_OF_MEMORY", "EGL_BAD_"];
    is_success(token) || starts.iter().any(|start| token.starts_with(start))
}

impl Failure {
    /// Read from its words, so that it holds for results of any age.
    pub fn kind(&self) -> Kind<'_> {
        let expected = self.expected.as_str();
        match expected {
            "it to return" if self.actual == "a hang" => Kind::Hang,
            "it to return" | "it to open again" => Kind::Crash,
            "no report from a sanitizer" => Kind::SanitizerReport,
            "nothing written after an error" => Kind::StrayWrite,
            _ if expected.starts_with("no write ") => Kind::StrayWrite,
            _ if self.texels.is_some() || expected.contains(" at (") => Kind::WrongTexels,
            _ if expected.split(" or ").all(is_error_code) && Kind::may_be_error(&self.actual) => {
                Kind::Error(&self.actual)
            }
            _ => Kind::WrongValue,
        }
    }

    /// Whether a legal call raised an error.
    pub fn is_refusal(&self) -> bool {
        is_success(&self.expected)
    }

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
    /// How long the worker took; zero if it died.
    pub duration: Duration,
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
