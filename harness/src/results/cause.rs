//! Which results have one cause.

use std::hash::Hash;

use indexmap::IndexMap;

use super::CaseResult;
use crate::outcome::{Failure, Kind, Status};
use crate::sweep::Sequence;

/// The reason that `bless` gives a new deviation.
pub(crate) const UNJUDGED: &str = "Not yet judged against the spec.";

/// What the results of one group have in common. Its `Debug` text is hashed into the name of a
/// report's file, so a change to a name here renames users' reports.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) enum Cause<'a> {
    /// A known deviation's reason.
    Judged(&'a str),
    /// Something that the harness relies on is broken: the id of its case, without the API.
    Facility { case: &'a str, expected: bool },
    /// A sweep's shortest failing sequence, on any target and format.
    Sequence {
        words: String,
        kind: Option<Kind<'a>>,
    },
    /// A guess: one command dies, or refuses what is legal, whatever the case is about.
    Command {
        name: &'a str,
        kind: Kind<'a>,
        expected: bool,
    },
    /// A guess: the same clauses go wrong in the same way.
    Symptom {
        spec: &'a str,
        clauses: &'a [String],
        status: Status,
        expected: bool,
        symptom: String,
    },
    /// What the driver lacks.
    Skip(&'a str),
    /// With the verdict, if it should have failed.
    Pass(Option<&'a str>),
}

impl CaseResult {
    pub fn cause(&self) -> Cause<'_> {
        match (self.status, self.verdict.as_deref()) {
            (Status::Pass, verdict) => Cause::Pass(verdict),
            (Status::Skip, _) => Cause::Skip(&self.message),
            (_, Some(reason)) if self.expected && reason != UNJUDGED => Cause::Judged(reason),
            _ => self.likely_cause(),
        }
    }

    fn likely_cause(&self) -> Cause<'_> {
        let expected = self.expected;
        if let Some((_, case)) = self.follows.as_ref().and_then(|id| id.split_once('.')) {
            return Cause::Facility { case, expected };
        }
        if let Some(shortest) = &self.shortest
            && let Some(sequence) = Sequence::in_id(&shortest.id)
        {
            let words = sequence.of_any_texture().to_string();
            let kind = shortest.telling_failure().map(Failure::kind);
            return Cause::Sequence { words, kind };
        }
        let is_of_command = |it: &&Failure| it.kind().is_death() || it.is_refusal();
        match self.telling_failure().filter(is_of_command) {
            Some(failure) => Cause::Command {
                name: &failure.name,
                kind: failure.kind(),
                expected,
            },
            None => Cause::Symptom {
                spec: &self.spec,
                clauses: &self.clauses,
                status: self.status,
                expected,
                symptom: self.general_symptom(),
            },
        }
    }

    /// Whether it is the failed basic case that other failures follow from.
    pub fn is_followed(&self) -> bool {
        self.follows.as_ref() == Some(&self.id)
    }

    /// The lowest of a cause stands for it in a report: the case that the others follow from, or
    /// else one with a minimal reproducer, or else the one with the shortest trace.
    pub fn rank_in_cause(&self) -> impl Ord + use<> {
        let evidence = self.evidence.as_ref();
        (
            !self.is_followed(),
            evidence.is_none_or(|found| !found.is_minimal),
            evidence.map_or(usize::MAX, |found| found.trace.len()),
        )
    }

    /// The step in which the driver died, or else the first that failed.
    pub fn telling_failure(&self) -> Option<&Failure> {
        let death = self.failures.iter().find(|it| it.kind().is_death());
        death.or(self.failures.first())
    }

    /// The first thing that went wrong.
    pub fn symptom(&self) -> String {
        let first = self.message.split("; ").next().unwrap_or_default();
        match self.failures.first() {
            Some(failure) if failure.texels.is_some() && self.status == Status::Fail => {
                "wrong texels".into()
            }
            _ if first.is_empty() => self.status.to_string(),
            _ => first.into(),
        }
    }

    /// Without what a matrix varies: the numbers, and under one clause the command too.
    fn general_symptom(&self) -> String {
        if let Some(first) = self.failures.first() {
            let command = if self.clauses.is_empty() {
                &*first.name
            } else {
                ""
            };
            return format!("{command} {}", first.kind().name());
        }
        // A results file need not list the failed steps, and then only the message tells.
        let symptom = self.symptom();
        let rest = match symptom.split_once(": ") {
            Some((_, rest)) if !self.clauses.is_empty() => rest,
            _ => &symptom,
        };
        let words = rest.split(|c: char| !c.is_alphanumeric() && c != '_');
        let names = words.filter(|word| word.starts_with(|c: char| !c.is_ascii_digit()));
        names.collect::<Vec<_>>().join(" ")
    }
}

/// The groups, and the items of each, keep the order in which they first appear.
pub(crate) fn group_by<T, K: Hash + Eq>(
    items: impl IntoIterator<Item = T>,
    key: impl Fn(&T) -> K,
) -> Vec<Vec<T>> {
    let mut groups = IndexMap::<K, Vec<T>>::new();
    for item in items {
        groups.entry(key(&item)).or_default().push(item);
    }
    groups.into_values().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn failure(clause: &str, message: &str, reason: Option<&str>) -> CaseResult {
        CaseResult {
            clauses: vec![clause.into()],
            message: message.into(),
            expected: reason.is_some(),
            verdict: reason.map(String::from),
            ..CaseResult::default()
        }
    }

    #[test]
    fn a_reason_or_else_a_symptom_under_one_clause_makes_a_cause() {
        let results = [
            failure("a", "glTexParameteri: expected 1, got 0", None),
            failure("a", "glTexParameterf: expected 0.5, got -2; more", None),
            failure("b", "glTexParameteri: expected 1, got 0", None),
            failure("a", "glTexParameteri: expected 1, got GL_RGBA8", None),
            failure("a", "one way", Some("the reason")),
            failure("b", "another way", Some("the reason")),
            failure("a", "one way", Some(UNJUDGED)),
            failure("b", "another way", Some(UNJUDGED)),
        ];
        let groups = group_by(0..results.len(), |&index| results[index].cause());
        assert_eq!(
            format!("{groups:?}"),
            "[[0, 1], [2], [3], [4, 5], [6], [7]]"
        );
    }
}
