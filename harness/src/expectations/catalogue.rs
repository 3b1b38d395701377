//! What the expectations say of all drivers together, for reports.

use super::record::{Record, Recorded};
use super::{Deviation, Expectations, KnownFailure, paragraph};
use crate::case::Case;
use crate::identity::Family;
use crate::outcome::Kind;
use crate::results::Sightings;

/// What a deviation costs a program, the worst first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Harm {
    Death,
    Texels,
    State,
    ErrorCode,
}

/// One deviation, with what the records say of it.
pub(crate) struct Listed<'a> {
    pub drivers: &'a [String],
    pub title: Option<String>,
    pub reason: String,
    pub harm: Harm,
    /// Those that have failed on record, or else all that it lists.
    pub cases: Vec<&'a Case>,
    pub sightings: Sightings,
}

impl KnownFailure {
    fn harm(&self) -> Harm {
        let of_kind = |name: &str| match Kind::NAMED.into_iter().find(|it| it.name() == name) {
            Some(Kind::Crash | Kind::Hang | Kind::StrayWrite) => Harm::Death,
            Some(Kind::WrongTexels) => Harm::Texels,
            Some(_) => Harm::State,
            None => Harm::ErrorCode,
        };
        let mut harms = self.steps.iter().map(|step| of_kind(step.kind()));
        match harms.next() {
            // What goes wrong after a wrong error code follows from it.
            Some(first) if harms.all(|harm| harm != Harm::Death) => first,
            Some(_) => Harm::Death,
            None => Harm::State,
        }
    }
}

fn sightings<'a>(records: impl Iterator<Item = &'a Record>, cases: &[&Case]) -> Sightings {
    let mut records = Vec::from_iter(records);
    records.sort_by_key(|record| (record.release(), record.label()));
    let mut sightings = Sightings::default();
    for record in records {
        let recorded = Vec::from_iter(cases.iter().filter_map(|it| record.of(&it.id, it.siblings)));
        if recorded.contains(&Recorded::Fail) {
            sightings.seen.push(record.label());
        } else if recorded.contains(&Recorded::Flake) {
            sightings.possible.push(record.label());
        } else if recorded.contains(&Recorded::Pass) {
            sightings.not_seen.push(record.label());
        }
    }
    sightings
}

impl Expectations {
    /// On which recorded versions of the family the case fails, and on which it passes.
    pub fn sightings(&self, case: &Case, family: Option<Family>) -> Sightings {
        let is_kin = |record: &&Record| {
            family.is_some() && record.family() == family && !record.identity().is_layered()
        };
        sightings(self.records().filter(is_kin), &[case])
    }

    /// The labels of the real drivers' records on which one of the cases ran.
    pub fn witnesses(&self, cases: &[&Case]) -> Vec<String> {
        let real = self.records().filter(|it| !it.identity().is_reference());
        let found = sightings(real, cases);
        let mut labels = [found.seen, found.possible, found.not_seen].concat();
        labels.sort();
        labels
    }

    pub fn listed<'a>(&'a self, cases: &'a [Case]) -> Vec<Listed<'a>> {
        let listed = |deviation: &'a Deviation| {
            let records = self.records().filter(|it| deviation.names(&it.identity()));
            let records = Vec::from_iter(records);
            let is_listed = |case: &&Case| deviation.failures.iter().any(|it| it.lists(&case.id));
            let has_failed = |case: &&Case| {
                let mut recorded = records.iter().map(|it| it.of(&case.id, case.siblings));
                recorded.any(|it| matches!(it, Some(Recorded::Fail | Recorded::Flake)))
            };
            let mut cases = Vec::from_iter(cases.iter().filter(is_listed));
            if cases.iter().any(has_failed) {
                cases.retain(has_failed);
            }
            let harms = deviation.failures.iter().map(KnownFailure::harm);
            Listed {
                drivers: &deviation.drivers,
                title: deviation.title.as_deref().map(paragraph),
                reason: paragraph(&deviation.reason),
                harm: harms.min().unwrap_or(Harm::State),
                sightings: sightings(records.iter().copied(), &cases),
                cases,
            }
        };
        let deviations = self.files.iter().flat_map(|file| &file.content.deviations);
        deviations.map(listed).collect()
    }
}
