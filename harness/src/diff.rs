//! What changed between two runs.

use std::collections::BTreeMap;

use glvet_drivers::Api;

use crate::error::{Error, Result};
use crate::identity::Identity;
use crate::outcome::{Kind, Status};
use crate::results::{CaseResult, Run, require_a_case};

/// In the order in which they are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum ChangeKind {
    Regression,
    PassToSkip,
    ChangedFailure,
    SkipToFailure,
    Fix,
    FailureToSkip,
    SkipToPass,
    /// The case is for drivers that lack what this one has gained.
    Outgrown,
    New,
    Removed,
}

impl ChangeKind {
    fn of(old: &CaseResult, new: &CaseResult, driver: &Identity) -> Option<Self> {
        use Status::{Pass, Skip};
        Some(match (old.status, new.status) {
            (Pass, Pass) | (Skip, Skip) => return None,
            (Pass, Skip) if new.is_outgrown_by(driver) => Self::Outgrown,
            (Pass, Skip) => Self::PassToSkip,
            (Pass, _) => Self::Regression,
            (Skip, Pass) => Self::SkipToPass,
            (Skip, _) if new.death().is_some() => Self::Regression,
            (Skip, _) => Self::SkipToFailure,
            (_, Pass) => Self::Fix,
            (_, Skip) => Self::FailureToSkip,
            _ if old.status == new.status && fail_alike(old, new) => return None,
            _ => Self::ChangedFailure,
        })
    }

    /// Whether a case that passed no longer does, or one that was harmless now crashes or hangs.
    pub fn is_loss(self) -> bool {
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
            Self::Outgrown => ["case that no longer applies", "cases that no longer apply"],
            Self::New => ["new case", "new cases"],
            Self::Removed => ["removed case", "removed cases"],
        }
    }
}

/// By their failed steps, or by their messages where a results file lists no steps.
fn fail_alike(old: &CaseResult, new: &CaseResult) -> bool {
    fn steps(case: &CaseResult) -> Vec<(&str, Kind<'_>)> {
        let failures = case.failures.iter();
        failures.map(|it| (&*it.name, it.kind())).collect()
    }
    match old.failures.is_empty() || new.failures.is_empty() {
        true => words(old).eq(words(new)),
        false => steps(old) == steps(new),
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
    pub kind: ChangeKind,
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
                Some(after) => match ChangeKind::of(before, after, &new.results.driver) {
                    Some(kind) => diff.add(kind, Some(before), Some(after)),
                    None => diff.unchanged += 1,
                },
                None if new.would_have(&before.id) => {
                    diff.add(ChangeKind::Removed, Some(before), None)
                }
                None => diff.uncompared += 1,
            }
        }
        for after in &new.results.cases {
            match old.results.case(&after.id) {
                Some(_) => {}
                None if old.would_have(&after.id) => diff.add(ChangeKind::New, None, Some(after)),
                None => diff.uncompared += 1,
            }
        }
        diff.changes.sort_by_key(|change| change.kind);
        diff
    }

    fn add(&mut self, kind: ChangeKind, old: Option<&'a CaseResult>, new: Option<&'a CaseResult>) {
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

fn name(run: &Run) -> &str {
    &run.results.driver.name
}

/// The first run of that side with the same driver's name.
fn namesake<'a>(run: &Run, side: &'a [Run]) -> Option<&'a Run> {
    side.iter().find(|other| name(other) == name(run))
}

fn require_distinct_names(side: &[Run]) -> Result<()> {
    for run in side {
        if let Some(first) = namesake(run, side).filter(|first| first.label != run.label) {
            let (one, other) = (first.path().display(), run.path().display());
            let message = format!("{one} and {other} are two runs of {}", name(run));
            return Err(Error::new(message)
                .help("each side takes one run of a driver, with its shards from one version"));
        }
    }
    Ok(())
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
    /// Pairs the runs by their driver's name, or else by what the driver says that it is. One run on
    /// each side is a pair whatever the names.
    pub fn new(old: &'a [Run], new: &'a [Run]) -> Result<Self> {
        let mut gaps = Vec::new();
        for (side, runs) in [("old", old), ("new", new)] {
            require_distinct_names(runs)?;
            let own = runs.iter().flat_map(Run::gaps);
            gaps.extend(own.map(|gap| format!("{side} {gap}")));
        }
        let lone = old.len() == 1 && new.len() == 1;
        let mut unpaired = Vec::from_iter(new.iter().filter(|run| namesake(run, old).is_none()));
        let (mut drivers, mut missing) = (Vec::new(), Vec::new());
        for run in old {
            let driver = &run.results.driver;
            let is_same = |other: &&Run| lone || driver.is_alias_of(&other.results.driver);
            let same = || Some(unpaired.remove(unpaired.iter().position(is_same)?));
            match namesake(run, new).or_else(same) {
                Some(later) => drivers.push(Diff::new(run, later)),
                None => missing.push(format!("new {}: the whole run is missing", run.label)),
            }
        }
        // One run under a name of its own, as `--egl` gives, stands for no other driver.
        if !matches!(new, [only] if namesake(only, old).is_none()) {
            gaps.extend(missing);
        }
        if drivers.is_empty() {
            return Err(Error::new("the two sides have no driver in common")
                .help("to compare different drivers, give one of them on each side"));
        }
        Ok(Self {
            drivers,
            gaps,
            added: unpaired.into_iter().map(name).collect(),
        })
    }

    /// A side on which nothing ran shows nothing, and must not look green.
    pub fn require_cases(&self) -> Result<()> {
        require_a_case(self.drivers.iter().map(|diff| &diff.new.results))?;
        require_a_case(self.drivers.iter().map(|diff| &diff.old.results))
    }

    /// How many of the losses are skips that became crashes or hangs.
    pub fn new_deaths(&self) -> usize {
        let changes = self.drivers.iter().flat_map(|diff| &diff.changes);
        let losses = changes.filter(|change| change.kind.is_loss());
        let before = losses.filter_map(|change| change.old);
        before.filter(|old| old.status == Status::Skip).count()
    }

    pub fn losses(&self) -> usize {
        let changes = self.drivers.iter().flat_map(|diff| &diff.changes);
        changes.filter(|change| change.kind.is_loss()).count()
    }
}
