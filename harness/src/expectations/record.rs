//! The record of one set-up of a driver: which cases passed there, in a few hundred lines.

use std::collections::{BTreeMap, BTreeSet};

use schemars::JsonSchema;
use semver::Version;
use serde::{Deserialize, Serialize};

use super::patterns::{cover, takes_in};
use crate::case::{Case, Digest};
use crate::identity::{Family, Identity, release};
use crate::results::group_by;
use crate::text::join;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Record {
    /// The name that the driver's strings give it.
    pub driver: String,
    /// The profile, where it is another set-up of that driver.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub profile: Option<String>,
    renderer: String,
    version: String,
    /// By `spec.topic`. A topic of which nothing ran is left out.
    #[serde(default)]
    topics: BTreeMap<String, Topic>,
}

/// Every case that was seen has passed, unless a list has it. The lists hold ids without their spec
/// and topic, or the leading parts of those. `*` stands for one part, and `+a-b` for any sequence
/// that has those words in that order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
struct Topic {
    /// How many cases passed.
    pass: usize,
    /// For each name in the topic, a digest of the ids that it had.
    seen: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    skip: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    fail: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    flake: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    not_run: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Recorded {
    Pass,
    Skip,
    Fail,
    Flake,
}

/// The order in which a topic's lists are asked about a case.
const PRECEDENCE: [Option<Recorded>; 5] = [
    None,
    Some(Recorded::Fail),
    Some(Recorded::Flake),
    Some(Recorded::Skip),
    Some(Recorded::Pass),
];

/// An id's `spec.topic`, and its other parts.
fn split(id: &str) -> (String, Vec<&str>) {
    let mut parts: Vec<_> = id.split('.').collect();
    let topic = join(parts.drain(1..parts.len().min(3)), ".");
    (topic, parts)
}

impl Topic {
    fn new(cases: &[(&Case, Option<Recorded>)]) -> Option<Self> {
        let parts = Vec::from_iter(cases.iter().map(|(case, _)| split(&case.id).1));
        let those = |kinds: &[Option<Recorded>]| {
            let pairs = std::iter::zip(cases, &parts);
            let chosen = pairs.filter(|((_, recorded), _)| kinds.contains(recorded));
            Vec::from_iter(chosen.map(|(_, parts)| &parts[..]))
        };
        // A list may take in what an earlier one has, which keeps its patterns few.
        let list = |index: usize| {
            cover(
                &those(&PRECEDENCE[index..=index]),
                &those(&PRECEDENCE[index + 1..]),
            )
        };
        let [not_run, fail, flake, skip] = [0, 1, 2, 3].map(list);
        let digests = group_by(cases, |(case, _)| case.siblings);
        let mut recorded = cases.iter().map(|case| case.1);
        let pass = recorded.clone().filter(|it| *it == Some(Recorded::Pass));
        let pass = pass.count();
        let has_run = recorded.any(|it| it.is_some_and(|it| it != Recorded::Skip));
        has_run.then(|| Self {
            pass,
            seen: join(digests.iter().map(|alike| alike[0].0.siblings), " "),
            skip,
            fail,
            flake,
            not_run,
        })
    }
}

/// Without the width of the processor's vectors, which llvmpipe reports.
fn portable(renderer: &str) -> String {
    let widths = ["128 bits", "256 bits", "512 bits"];
    let replace = |text: String, width| text.replace(width, "N bits");
    widths.into_iter().fold(renderer.into(), replace)
}

/// The words of a renderer that stay when its version changes.
fn device(renderer: &str) -> Vec<String> {
    let renderer = portable(renderer);
    let words = renderer.split(|c: char| !c.is_alphanumeric());
    let lasting = words.filter(|word| word.starts_with(char::is_alphabetic));
    lasting.map(String::from).collect()
}

impl Record {
    pub fn empty(driver: &Identity) -> Self {
        Self {
            driver: driver.known_as.clone(),
            profile: driver.set_up().map(String::from),
            renderer: portable(&driver.renderer),
            version: driver.version.clone(),
            topics: BTreeMap::new(),
        }
    }

    pub fn release(&self) -> Option<Version> {
        release(&self.version)
    }

    pub fn family(&self) -> Option<Family> {
        Family::of(&self.renderer, &self.version)
    }

    /// The driver that it was made on, as far as it says.
    pub fn identity(&self) -> Identity {
        Identity {
            name: self.profile.as_ref().unwrap_or(&self.driver).clone(),
            known_as: self.driver.clone(),
            family: self.family(),
            ..Identity::default()
        }
    }

    /// "llvmpipe 22.3.6".
    pub fn label(&self) -> String {
        let name = self.profile.as_ref().unwrap_or(&self.driver);
        match self.release() {
            Some(release) => format!("{name} {release}"),
            None => name.clone(),
        }
    }

    pub fn has_device_of(&self, driver: &Identity) -> bool {
        device(&self.renderer) == device(&driver.renderer)
    }

    /// Whether it was made on the very build that `driver` is.
    pub fn has_build_of(&self, driver: &Identity) -> bool {
        self.version == driver.version && self.renderer == portable(&driver.renderer)
    }

    /// Whether a new record of `driver` takes its place.
    pub fn is_replaced_by(&self, driver: &Identity) -> bool {
        self.driver == driver.known_as
            && self.profile.as_deref() == driver.set_up()
            && self.release() == driver.release
            && self.has_device_of(driver)
    }

    /// `None` for a case that it has not seen.
    pub fn of(&self, id: &str, siblings: Digest) -> Option<Recorded> {
        let (topic, parts) = split(id);
        let topic = self.topics.get(&topic)?;
        let has = |list: &[String]| list.iter().any(|it| takes_in(it, &parts));
        if !topic.seen.contains(&siblings.to_string()) || has(&topic.not_run) {
            return None;
        }
        let lists = [
            (&topic.fail, Recorded::Fail),
            (&topic.flake, Recorded::Flake),
            (&topic.skip, Recorded::Skip),
        ];
        let listed = lists.into_iter().find(|(list, _)| has(list));
        Some(listed.map_or(Recorded::Pass, |(_, recorded)| recorded))
    }

    /// The record of `driver` after a run. `cases` are whole topics, and one that has no `result`
    /// keeps what it had.
    pub fn updated(
        &self,
        driver: &Identity,
        cases: &[Case],
        result: impl Fn(&Case) -> Option<Recorded>,
    ) -> Self {
        let mut topics = self.topics.clone();
        let latest = |case| {
            (
                case,
                result(case).or_else(|| self.of(&case.id, case.siblings)),
            )
        };
        for cases in group_by(cases.iter().map(latest), |(case, _)| split(&case.id).0) {
            let name = split(&cases[0].0.id).0;
            match Topic::new(&cases) {
                Some(topic) => topics.insert(name, topic),
                None => topics.remove(&name),
            };
        }
        Self {
            topics,
            ..Self::empty(driver)
        }
    }

    /// Drops the topics that the specs of `cases` no longer have.
    pub fn prune(&mut self, cases: &[Case]) {
        let topics = BTreeSet::from_iter(cases.iter().map(|case| split(&case.id).0));
        let spec = |topic: &str| topic.split('.').next().map(String::from);
        self.topics.retain(|name, _| {
            topics.contains(name) || topics.iter().all(|topic| spec(topic) != spec(name))
        });
    }
}

/// Of several versions' records, those that say what `driver` must still pass: that of its own
/// version, or else the nearest older one and the nearest newer one. Nothing binds a version that
/// is older than all, since it may never have had what they have.
pub(super) fn around<'a>(records: &[&'a Record], driver: &Identity) -> Vec<&'a Record> {
    let records = || records.iter().copied();
    let same = records().filter(|record| record.release() == driver.release);
    if let Some(own) = same.max_by_key(|record| record.has_build_of(driver)) {
        return vec![own];
    }
    // ANGLE counts its commits, and a build without its history stands at 0 or 1.
    let is_ordered = |release: &Option<Version>| {
        let release = release.as_ref();
        release.is_some_and(|it| driver.family != Some(Family::Angle) || it.patch > 1)
    };
    let ordered = || records().filter(|record| is_ordered(&record.release()));
    let older = ordered().filter(|record| record.release() < driver.release);
    let newer = ordered().filter(|record| record.release() > driver.release);
    match older.max_by_key(|record| record.release()) {
        Some(older) => [older]
            .into_iter()
            .chain(newer.min_by_key(|record| record.release()))
            .collect(),
        None => Vec::new(),
    }
}
