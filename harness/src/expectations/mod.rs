//! What each driver is known to get wrong, what it passed before, and the files that say so.

mod baseline;
mod bless;
mod catalogue;
mod globs;
mod judge;
mod patterns;
mod record;
mod snapshot;
mod steps;
mod typos;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use glvet_drivers::Api;
use schemars::JsonSchema;
use semver::VersionReq;
use serde::{Deserialize, Serialize};

use baseline::Baseline;
pub(crate) use baseline::{baseline_of, is_baseline};
pub(crate) use bless::Blessing;
pub(crate) use catalogue::{Harm, Listed};
use globs::{matches, matches_id};
pub(crate) use judge::{Forecast, Hazard, Judge};
use record::Record;
use snapshot::Snapshot;
pub(crate) use snapshot::is_listing;
use steps::KnownStep;
pub(crate) use steps::steps_text;

use crate::error::Result;
use crate::files;
use crate::outcome::{Kind, Status};
use crate::results::CaseResult;
use crate::text::join;
use crate::yaml::{self, Node};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Expectations")]
pub(crate) struct Content {
    #[serde(skip_serializing_if = "Option::is_none")]
    format: Option<u32>,
    /// With `false`, a deviation must show only where the record of the very build says that it did.
    #[serde(skip_serializing_if = "Option::is_none")]
    strict: Option<bool>,
    /// By driver and spec, the APIs on which the spec must stay supported.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    supports: BTreeMap<String, BTreeMap<String, Vec<Api>>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    deviations: Vec<Deviation>,
    /// By the id of a case, the sets of traits by which `explore` knows that case's deviation.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    sequences: BTreeMap<String, Vec<Vec<String>>>,
    /// Which cases passed on each driver. `glvet bless` writes these.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    records: Vec<Record>,
}

/// One cause, and the failures that it leads to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Deviation {
    /// Families (`mesa`, `angle`), drivers (`zink`), back ends (`angle-vulkan`) or profiles.
    drivers: Vec<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(
        with = "Option<String>",
        description = "A range of the driver's own version, such as `>=22.3, <25`."
    )]
    versions: Option<VersionReq>,
    /// The wrong behaviour in one line, for the title of a report.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    title: Option<String>,
    reason: String,
    failures: Vec<KnownFailure>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct KnownFailure {
    /// `flake` lets the cases pass too. With `steps`, no other status is needed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    status: Option<Status>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    steps: Vec<KnownStep>,
    /// In place of `steps`: the result's message, in which `*` stays within one failed step.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    observed: Option<String>,
    /// Ids, in which `*` is a wildcard. After a `+` come words that a sweep's sequence must have.
    cases: Vec<String>,
}

/// A reason is one paragraph, however the file breaks its lines.
fn paragraph(text: &str) -> String {
    join(text.split_whitespace(), " ")
}

impl KnownFailure {
    fn lists(&self, id: &str) -> bool {
        self.cases.iter().any(|glob| matches_id(glob, id))
    }

    fn is_flake(&self) -> bool {
        self.status == Some(Status::Flake)
    }

    fn excuses(&self, result: &CaseResult) -> bool {
        let Some(observed) = &self.observed else {
            return KnownStep::excuse(&self.steps, &result.failures);
        };
        let status_fits = match (self.is_flake(), result.death()) {
            (true, Some(Kind::Hang)) => observed.contains("hang"),
            (true, Some(_)) => observed.contains("it to return"),
            (true, None) => true,
            (false, _) => self.status.unwrap_or_default() == result.status,
        };
        let [globs, steps] = [observed, &result.message].map(|text| text.split("; "));
        status_fits
            && globs.clone().count() == steps.clone().count()
            && std::iter::zip(globs, steps).all(|(glob, step)| matches(glob, step))
    }
}

struct File {
    path: PathBuf,
    content: Content,
    /// The file as it was read, and what it held then; `None` for a new one.
    original: Option<(Node, Content)>,
}

impl File {
    fn read(file: &files::YamlFile) -> Result<Self> {
        let root = yaml::parse(&file.read()?)?;
        let content: Content = yaml::deserialize(&root)?;
        for failure in items(&root, "deviations").flat_map(|it| items(it, "failures")) {
            let has = |key| failure.get(key).is_some_and(|it| !it.items().is_empty());
            if has("steps") == has("observed") {
                return Err(failure.error("a failure needs either `steps` or `observed`"));
            }
        }
        Ok(Self {
            path: file.path.clone(),
            original: Some((root, content.clone())),
            content,
        })
    }

    fn is_strict(&self) -> bool {
        self.content.strict != Some(false)
    }
}

fn items<'a>(node: &'a Node, key: &str) -> impl Iterator<Item = &'a Node> + use<'a> {
    node.get(key).into_iter().flat_map(Node::items)
}

#[derive(Default)]
pub(crate) struct Expectations {
    files: Vec<File>,
    /// The records of a directory.
    snapshots: Vec<Snapshot>,
    /// Stands in place of the files.
    baseline: Option<Baseline>,
}

impl Expectations {
    /// Reads a file or a directory, or else the built-in expectations.
    pub fn load(path: Option<&Path>) -> Result<Self> {
        if let Some(path) = path.filter(|path| is_baseline(path)) {
            return Ok(Self {
                baseline: Some(Baseline::read(&yaml::Source::read(path)?)?),
                ..Self::default()
            });
        }
        let found = path.map_or_else(|| Ok(files::builtin_expectations()), files::find_yaml)?;
        Ok(Self {
            files: found.iter().map(File::read).collect::<Result<_>>()?,
            snapshots: path.map_or_else(Snapshot::builtin, Snapshot::find)?,
            baseline: None,
        })
    }

    /// Empty ones if `path` does not exist yet.
    pub fn load_or_start(path: &Path) -> Result<Self> {
        match path.exists() {
            true => Self::load(Some(path)),
            false => Ok(Self {
                baseline: is_baseline(path).then(|| Baseline::empty(path)),
                ..Self::default()
            }),
        }
    }

    fn records(&self) -> impl Iterator<Item = &Record> {
        let inline = self.files.iter().flat_map(|file| &file.content.records);
        inline.chain(self.snapshots.iter().map(|snapshot| &snapshot.record))
    }
}

#[cfg(test)]
mod tests;
