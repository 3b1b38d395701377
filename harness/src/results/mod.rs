//! The results of one run on one driver, as `--out` writes them.

mod cause;
mod directory;
mod evidence;
mod outgrown;
mod paragraphs;
mod read;
mod runs;
mod tally;

use serde::{Deserialize, Serialize};

pub(crate) use cause::{Cause, UNJUDGED, group_by};
pub(crate) use evidence::{Evidence, Sightings, Sources};
use paragraphs::Paragraphs;
pub(crate) use runs::{Run, read_runs, require_a_case};
pub(crate) use tally::{Standing, Tally};

use crate::case::{Case, Catalogue, Digest, Shard};
use crate::identity::Identity;
use crate::outcome::{Failure, Kind, Outcome, Status};

const FORMAT: u32 = 1;
/// The id of the one result that is of no case.
pub(crate) const SHUTDOWN: &str = "driver.shutdown";

/// Only the fields that every format 1 file has may lack a default.
#[derive(Serialize, Deserialize)]
pub(crate) struct Results {
    format: u32,
    pub driver: Identity,
    /// False if the run was stopped before its last case.
    #[serde(default = "yes")]
    pub complete: bool,
    pub shard: Option<Shard>,
    /// Whether the driver was found and not named, so that it may well have had nothing to run.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub optional: bool,
    /// The flags that select the same driver, cases and expectations again.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub flags: Option<String>,
    /// The operating system and processor family.
    pub host: Option<String>,
    /// The specs that the cases cite.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub specs: Vec<Catalogue>,
    /// In order of id.
    pub cases: Vec<CaseResult>,
    #[serde(default, skip_serializing_if = "Paragraphs::is_empty")]
    pub paragraphs: Paragraphs,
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
            optional: false,
            flags: None,
            host: Some(crate::os::host()),
            specs: Vec::new(),
            paragraphs: Paragraphs::default(),
            cases,
        }
    }

    pub fn spec(&self, id: &str) -> Option<&Catalogue> {
        self.specs.iter().find(|spec| spec.id == id)
    }

    pub fn case(&self, id: &str) -> Option<&CaseResult> {
        let index = self.cases.binary_search_by(|case| case.id.as_str().cmp(id));
        index.ok().map(|index| &self.cases[index])
    }

    /// Whether any case got further than a skip.
    pub fn has_run(&self) -> bool {
        self.cases.iter().any(|case| case.status != Status::Skip)
    }

    pub fn differences(&self) -> impl Iterator<Item = &CaseResult> {
        self.cases.iter().filter(|case| !case.expected)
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
    /// Of a known deviation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// The id of the failed case that tries what this one's failed steps rely on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub follows: Option<String>,
    /// Of a sweep's new failure, the result of the shortest sequence that fails alike.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shortest: Option<Box<CaseResult>>,
    /// In seconds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub duration: Option<f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub failures: Vec<Failure>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub output: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub evidence: Option<Box<Evidence>>,
    /// Whether it comes from a context that other cases have used.
    #[serde(skip)]
    pub reused: bool,
    /// A digest of the ids of all the rows of its case.
    #[serde(skip)]
    pub siblings: Digest,
}

impl CaseResult {
    /// Not yet judged.
    pub fn new(case: &Case, outcome: Outcome) -> Self {
        Self {
            id: case.id.clone(),
            spec: case.spec_id().into(),
            clauses: case.clauses.clone(),
            siblings: case.siblings,
            ..Self::of(outcome)
        }
    }

    /// What a sanitizer found that belongs to no case. Not yet judged.
    pub fn of_shutdown(outcome: Outcome) -> Self {
        Self {
            id: SHUTDOWN.into(),
            spec: "driver".into(),
            ..Self::of(outcome)
        }
    }

    fn of(outcome: Outcome) -> Self {
        Self {
            status: outcome.status,
            message: if outcome.status == Status::Skip {
                outcome.lacking.clone()
            } else {
                outcome.observed()
            },
            failures: outcome.failures,
            notes: outcome.notes,
            output: outcome.output,
            reused: outcome.reused,
            duration: Some(outcome.duration.as_micros() as f64 / 1e6),
            ..Self::default()
        }
    }

    /// The crash or hang in which it ended.
    pub fn death(&self) -> Option<Kind<'_>> {
        match self.status {
            Status::Crash => Some(Kind::Crash),
            Status::Timeout => Some(Kind::Hang),
            _ => self
                .failures
                .iter()
                .map(Failure::kind)
                .rfind(|kind| kind.is_death()),
        }
    }

    pub fn standing(&self) -> Standing {
        Standing {
            status: self.status,
            unexpected: !self.expected,
        }
    }
}
