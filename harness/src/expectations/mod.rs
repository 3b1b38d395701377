//! What each driver is known to get wrong, and whether a result is what was expected.

mod baseline;
mod bless;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use glvet_drivers::Api;
use schemars::JsonSchema;
use semver::VersionReq;
use serde::{Deserialize, Serialize};
use wildmatch::WildMatch;

use baseline::Baseline;
pub(crate) use baseline::{baseline_of, is_baseline};

use crate::drivers::Identity;
use crate::error::Result;
use crate::files;
use crate::outcome::Status;
use crate::results::CaseResult;
use crate::yaml;

/// The reason that `bless` gives a new deviation.
pub(crate) const UNJUDGED: &str = "Not yet judged against the spec.";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(title = "Expectations")]
pub(crate) struct Content {
    #[serde(skip_serializing_if = "Option::is_none")]
    format: Option<u32>,
    /// By driver and spec, the APIs on which the spec must stay supported.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    supports: BTreeMap<String, BTreeMap<String, Vec<Api>>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    deviations: Vec<Deviation>,
    /// By the id of a case, the sets of traits by which `explore` knows that case's deviation.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    sequences: BTreeMap<String, Vec<Vec<String>>>,
}

/// One cause, and the failures that it leads to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Deviation {
    drivers: Vec<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schemars(
        with = "Option<String>",
        description = "A range of the driver's own version, such as `>=22.3, <25`."
    )]
    versions: Option<VersionReq>,
    reason: String,
    failures: Vec<KnownFailure>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct KnownFailure {
    #[serde(default)]
    status: Status,
    /// The result's message; `*` is a wildcard, here and in the ids.
    observed: String,
    cases: Vec<String>,
}

fn matches(glob: &str, text: &str) -> bool {
    if glob == text || !glob.contains('*') {
        return glob == text;
    }
    // Every result meets every glob, and this rules nearly all out without building a matcher.
    let mut pairs = std::iter::zip(glob.bytes(), text.bytes());
    let starts_alike = pairs
        .find(|(wanted, found)| wanted != found)
        .is_none_or(|(wanted, _)| matches!(wanted, b'*' | b'?'));
    starts_alike
        && glob.split(['*', '?']).all(|part| text.contains(part))
        && WildMatch::new(glob).matches(text)
}

impl Deviation {
    fn applies_to(&self, driver: &Identity) -> bool {
        let in_range = |range: &VersionReq| {
            driver
                .release
                .as_ref()
                .is_some_and(|release| range.matches(release))
        };
        self.drivers.iter().any(|name| driver.goes_by(name))
            && self.versions.as_ref().is_none_or(in_range)
    }
}

impl KnownFailure {
    fn lists(&self, id: &str) -> bool {
        self.cases.iter().any(|glob| matches(glob, id))
    }

    fn allows(&self, result: &CaseResult) -> bool {
        match self.status {
            Status::Flake => {
                result.status == Status::Pass || matches(&self.observed, &result.message)
            }
            status => status == result.status && matches(&self.observed, &result.message),
        }
    }
}

struct File {
    path: PathBuf,
    content: Content,
    /// Its comments, which a rewrite keeps at the top.
    comments: String,
    changed: bool,
}

#[derive(Default)]
pub(crate) struct Expectations {
    files: Vec<File>,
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
        let read = |file: &files::YamlFile| {
            let source = file.read()?;
            let content = yaml::deserialize(&yaml::parse(&source)?)?;
            Ok(File {
                path: file.path.clone(),
                content,
                comments: yaml::comments(&source),
                changed: false,
            })
        };
        let found = path.map_or_else(|| Ok(files::builtin_expectations()), files::find_yaml)?;
        Ok(Self {
            files: found.iter().map(read).collect::<Result<_>>()?,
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

    fn failures_of<'a>(
        &'a self,
        driver: &'a Identity,
    ) -> impl Iterator<Item = (&'a Deviation, &'a KnownFailure)> {
        let deviations = self.files.iter().flat_map(|file| &file.content.deviations);
        deviations
            .filter(|deviation| deviation.applies_to(driver))
            .flat_map(|deviation| {
                deviation
                    .failures
                    .iter()
                    .map(move |known| (deviation, known))
            })
    }

    fn known<'a>(
        &'a self,
        driver: &'a Identity,
        id: &'a str,
    ) -> impl Iterator<Item = (&'a Deviation, &'a KnownFailure)> {
        self.failures_of(driver)
            .filter(move |(_, known)| known.lists(id))
    }

    /// Whether the driver used to offer the case's spec on its API, and does so no more.
    fn lost_support(&self, driver: &Identity, result: &CaseResult) -> bool {
        let lists_api = |specs: &BTreeMap<String, Vec<Api>>| {
            let api = result.id.split('.').next();
            specs
                .get(&result.spec)
                .is_some_and(|apis| apis.iter().any(|each| Some(each.name()) == api))
        };
        let mut recorded = self
            .files
            .iter()
            .filter_map(|file| file.content.supports.get(driver.support_name()));
        recorded.any(lists_api) && !lists_api(&driver.specs)
    }

    /// The reasons of the known deviations that a generated sequence shows, by its traits or ids.
    pub fn explanations<'a>(
        &'a self,
        driver: &'a Identity,
        traits: Vec<&'a str>,
        ids: &'a [String],
    ) -> impl Iterator<Item = String> {
        let has = move |glob: &String| traits.iter().any(|each| matches(glob, each));
        let sequences = self.files.iter().flat_map(|file| &file.content.sequences);
        let alike = sequences.filter(move |(_, sets)| sets.iter().any(|set| set.iter().all(&has)));
        let ids = ids.iter().chain(alike.map(|(id, _)| id));
        ids.filter_map(|id| Some(self.known(driver, id).next()?.0.reason.trim().into()))
    }

    pub fn may_flake(&self, driver: &Identity, id: &str) -> bool {
        self.failures_of(driver)
            .any(|(_, known)| known.status == Status::Flake && known.lists(id))
    }

    /// Fills in `expected` and `verdict`.
    pub fn judge(&self, driver: &Identity, result: CaseResult) -> CaseResult {
        if let Some((expected, verdict)) = self.baseline.as_ref().map(|it| it.judge(&result)) {
            return CaseResult {
                expected,
                verdict,
                ..result
            };
        }
        let known: Vec<_> = self.known(driver, &result.id).collect();
        let allowed = known.iter().find(|(_, known)| known.allows(&result));
        let (expected, verdict) = match (result.status, allowed, known.first()) {
            (Status::Skip, ..) if self.lost_support(driver, &result) => (
                false,
                Some(format!("{} used to support {}", driver.name, result.spec)),
            ),
            (Status::Skip, ..) | (Status::Pass, Some(_), _) | (Status::Pass, _, None) => {
                (true, None)
            }
            (_, Some((deviation, _)), _) => (true, Some(deviation.reason.trim().into())),
            (Status::Pass, _, Some((deviation, _))) => (
                false,
                Some(format!(
                    "it passes, but is listed as a known deviation: {}",
                    deviation.reason.trim()
                )),
            ),
            (status, _, Some((_, known))) => {
                let line = |status, text: &str| format!("{status}\n{}\n", text.replace("; ", "\n"));
                let change = crate::text::difference(
                    &line(known.status, &known.observed),
                    &line(status, &result.message),
                );
                (
                    false,
                    Some(format!(
                        "it is a known deviation, but it fails in another way:\n{}",
                        change.trim_end()
                    )),
                )
            }
            (_, None, None) => (false, None),
        };
        CaseResult {
            expected,
            verdict,
            ..result
        }
    }
}

#[cfg(test)]
mod tests;
