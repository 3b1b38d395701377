//! What changed between two runs.

use std::collections::BTreeMap;

use glvet_drivers::Api;

use crate::drivers::Identity;
use crate::error::{Error, Result};
use crate::outcome::Status;
use crate::results::{CaseResult, Run};

/// In the order in which they are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Regression,
    PassToSkip,
    ChangedFailure,
    SkipToFailure,
    Fix,
    FailureToSkip,
    SkipToPass,
    New,
    Removed,
}

impl Kind {
    fn of(old: &CaseResult, new: &CaseResult) -> Option<Self> {
        use Status::{Pass, Skip};
        Some(match (old.status, new.status) {
            (Pass, Pass) | (Skip, Skip) => return None,
            (Pass, Skip) => Self::PassToSkip,
            (Pass, _) => Self::Regression,
            (Skip, Pass) => Self::SkipToPass,
            (Skip, _) => Self::SkipToFailure,
            (_, Pass) => Self::Fix,
            (_, Skip) => Self::FailureToSkip,
            _ if old.status == new.status && words(old).eq(words(new)) => return None,
            _ => Self::ChangedFailure,
        })
    }

    /// Whether a case that passed no longer does.
    pub fn loses_a_pass(self) -> bool {
        matches!(self, Self::Regression | Self::PassToSkip)
    }

    pub fn singular(self) -> &'static str {
        self.names()[0]
    }

    pub fn plural(self) -> &'static str {
        self.names()[1]
    }

    fn names(self) -> [&'static str; 2] {
        match self {
            Self::Regression => ["regression", "regressions"],
            Self::PassToSkip => ["pass that became a skip", "passes that became skips"],
            Self::ChangedFailure => ["failure that changed", "failures that changed"],
            Self::SkipToFailure => ["skip that became a failure", "skips that became failures"],
            Self::Fix => ["fix", "fixes"],
            Self::FailureToSkip => ["failure that became a skip", "failures that became skips"],
            Self::SkipToPass => ["skip that became a pass", "skips that became passes"],
            Self::New => ["new case", "new cases"],
            Self::Removed => ["removed case", "removed cases"],
        }
    }
}

/// The words of the message, but for addresses, which differ from one process to the next.
fn words(case: &CaseResult) -> impl Iterator<Item = Option<&str>> {
    let is_address = |word: &str| word.parse::<u64>().is_ok_and(|n| n > u32::MAX.into());
    let words = case.message.split([' ', ',', ';', '[', ']']);
    words.map(move |word| (!is_address(word)).then_some(word))
}

/// At least one side has a result.
pub(crate) struct Change<'a> {
    pub kind: Kind,
    pub old: Option<&'a CaseResult>,
    pub new: Option<&'a CaseResult>,
}

pub(crate) struct Diff<'a> {
    pub old: &'a Run,
    pub new: &'a Run,
    /// By kind, then by id.
    pub changes: Vec<Change<'a>>,
    pub unchanged: usize,
    /// Cases that fall in a gap of the other run.
    pub uncompared: usize,
}

impl<'a> Diff<'a> {
    fn new(old: &'a Run, new: &'a Run) -> Self {
        let mut diff = Self {
            old,
            new,
            changes: Vec::new(),
            unchanged: 0,
            uncompared: 0,
        };
        for before in &old.results.cases {
            match new.results.case(&before.id) {
                Some(after) => match Kind::of(before, after) {
                    Some(kind) => diff.add(kind, Some(before), Some(after)),
                    None => diff.unchanged += 1,
                },
                None if new.would_have(&before.id) => diff.add(Kind::Removed, Some(before), None),
                None => diff.uncompared += 1,
            }
        }
        for after in &new.results.cases {
            match old.results.case(&after.id) {
                Some(_) => {}
                None if old.would_have(&after.id) => diff.add(Kind::New, None, Some(after)),
                None => diff.uncompared += 1,
            }
        }
        diff.changes.sort_by_key(|change| change.kind);
        diff
    }

    fn add(&mut self, kind: Kind, old: Option<&'a CaseResult>, new: Option<&'a CaseResult>) {
        self.changes.push(Change { kind, old, new });
    }

    /// The result that says most about a change, which is a failure if there is one, and its run.
    pub fn telling(&self, change: &Change<'a>) -> (&'a Run, &'a CaseResult) {
        let sides = [(self.old, change.old), (self.new, change.new)];
        let results = sides
            .into_iter()
            .filter_map(|(run, case)| Some((run, case?)));
        results
            .max_by_key(|(_, case)| (case.status.is_failure(), case.status == Status::Skip))
            .expect("a change has a result")
    }

    /// Each of the driver's strings that changed: its name, its old value and its new one.
    pub fn strings(&self) -> Vec<[String; 3]> {
        let (old, new) = (&self.old.results.driver, &self.new.results.driver);
        let row = |name: &str, old: &str, new: &str| [name, old, new].map(String::from);
        let mut rows = vec![
            row("vendor", &old.vendor, &new.vendor),
            row("renderer", &old.renderer, &new.renderer),
            row("version", &old.version, &new.version),
        ];
        for api in Api::ALL {
            if let [Some(before), Some(after)] = [old, new].map(|side| side.version_of(api))
                && (&before, &after) != (&old.version, &new.version)
            {
                rows.push(row(api.name(), &before, &after));
            }
        }
        rows.retain(|row| row[1] != row[2]);
        rows
    }
}

/// The extensions that only `ours` offers, with the APIs, of those that both drivers have.
pub(crate) fn own_extensions<'a>(
    ours: &'a Identity,
    theirs: &Identity,
) -> BTreeMap<&'a str, Vec<Api>> {
    let mut own = BTreeMap::<_, Vec<_>>::new();
    for features in ours.working_contexts() {
        if let Some(Ok(other)) = theirs.contexts.get(&features.api) {
            for name in features
                .extensions
                .iter()
                .filter(|name| !other.offers(name))
            {
                own.entry(name.as_str()).or_default().push(features.api);
            }
        }
    }
    own
}

/// All that `glvet diff` finds.
pub(crate) struct Diffs<'a> {
    pub drivers: Vec<Diff<'a>>,
    /// What is missing from either side.
    pub gaps: Vec<String>,
    /// Drivers that only the new side has.
    pub added: Vec<&'a str>,
}

impl<'a> Diffs<'a> {
    /// Pairs the runs by their driver's name. One run on each side is a pair whatever the names.
    pub fn new(old: &'a [Run], new: &'a [Run]) -> Result<Self> {
        let name = |run: &'a Run| run.results.driver.name.as_str();
        let lone = old.len() == 1 && new.len() == 1;
        let twin =
            |run, side: &'a [Run]| side.iter().find(|other| lone || name(other) == name(run));
        let mut gaps = Vec::new();
        for (side, runs) in [("old", old), ("new", new)] {
            for run in runs {
                if let Some(first) = twin(run, runs).filter(|first| first.label != run.label) {
                    let (one, other) = (first.path().display(), run.path().display());
                    let message = format!("{one} and {other} are two runs of {}", name(run));
                    return Err(Error::new(message).help(
                        "each side takes one run of a driver, with its shards from one version",
                    ));
                }
                gaps.extend(run.gaps().iter().map(|gap| format!("{side} {gap}")));
            }
        }
        let mut drivers = Vec::new();
        for run in old {
            match twin(run, new) {
                Some(later) => drivers.push(Diff::new(run, later)),
                None => gaps.push(format!("new {}: the whole run is missing", run.label)),
            }
        }
        if drivers.is_empty() {
            return Err(Error::new("the two sides have no driver in common")
                .help("to compare different drivers, give one of them on each side"));
        }
        let added = new.iter().filter(|run| twin(run, old).is_none());
        Ok(Self {
            drivers,
            gaps,
            added: added.map(name).collect(),
        })
    }

    pub fn lost_passes(&self) -> usize {
        let changes = self.drivers.iter().flat_map(|diff| &diff.changes);
        changes.filter(|change| change.kind.loses_a_pass()).count()
    }
}
