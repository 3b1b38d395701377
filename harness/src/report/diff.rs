//! What changed between two runs, for the terminal, Markdown and HTML.

use std::collections::BTreeSet;

use serde::Serialize;

use super::failure::failed_step;
use super::result_list::{Heading, ListView, ResultList, Row, Tone};
use super::templates::render;
use super::titles::title;
use crate::diff::{Change, ChangeKind, Diff, Diffs, own_extensions};
use crate::outcome::Status;
use crate::results::{CaseResult, Cause, Run, group_by};
use crate::text::{count, difference, join};

const MOST_CASES_OF_A_CAUSE: usize = 5;
const MOST_CAUSES_OF_A_KIND: usize = 30;

#[derive(Serialize)]
struct View<'a> {
    gaps: &'a [String],
    added: &'a [&'a str],
    losses: usize,
    /// Of the losses, in one or two sentences.
    conclusion: String,
    drivers: Vec<DriverChanges<'a>>,
    list: Option<ListView>,
}

#[derive(Serialize)]
struct DriverChanges<'a> {
    old: String,
    new: String,
    strings: Vec<[String; 3]>,
    /// "gained" or "lost", the APIs, and the names.
    extensions: Vec<(&'static str, String, Vec<&'a str>)>,
    sections: Vec<Section<'a>>,
    unchanged: usize,
    uncompared: usize,
}

#[derive(Serialize)]
struct Section<'a> {
    /// "2 regressions".
    heading: String,
    kind: &'static str,
    tone: Tone,
    causes: Vec<CauseChanges<'a>>,
    more_causes: usize,
}

#[derive(Serialize)]
struct CauseChanges<'a> {
    title: String,
    reason: Option<&'a str>,
    /// How the first case changed, in lines marked `-` and `+`.
    lines: Vec<String>,
    ids: Vec<&'a str>,
    more_ids: usize,
}

pub(crate) fn terminal(diffs: &Diffs, all: bool) -> String {
    render("diff.txt", &View::new(diffs, all))
}

pub(crate) fn markdown(diffs: &Diffs, all: bool) -> String {
    render("diff.md", &View::new(diffs, all))
}

pub(crate) fn page(diffs: &Diffs) -> String {
    let mut list = ResultList::default();
    let changes = diffs.drivers.iter().flat_map(|diff| &diff.changes);
    let kinds: BTreeSet<_> = changes.map(|change| change.kind).collect();
    for &kind in &kinds {
        for diff in &diffs.drivers {
            for cause in causes(diff, kind) {
                let first = diff.telling(cause[0]).1;
                let heading = Heading {
                    badge: kind.singular().into(),
                    tone: tone(kind),
                    title: cause_title(kind, first),
                    reason: reason(first),
                    step: failed_step(first),
                };
                list.add_group(&heading, cause.iter().map(|change| row(diff, change)));
            }
        }
    }
    let choice = |kind: &ChangeKind| (kind.plural().into(), vec![kind.singular().into()]);
    let view = View {
        list: Some(list.view(kinds.iter().map(choice).collect())),
        ..View::new(diffs, false)
    };
    render("diff.html", &view)
}

fn conclusion(diffs: &Diffs) -> String {
    let deaths = diffs.new_deaths();
    let died = format!(
        "{} went from a skip to a crash or a hang.",
        count(deaths, "case")
    );
    match (diffs.losses() - deaths, deaths) {
        (0, 0) => "No case stopped passing.".into(),
        (0, _) => died,
        (lost, 0) => format!("{} stopped passing.", count(lost, "case")),
        (lost, _) => format!("{} stopped passing. {died}", count(lost, "case")),
    }
}

fn row<'a>(diff: &Diff<'a>, change: &Change<'a>) -> Row<'a> {
    let finding = diff.telling(change);
    let [old, new] = [change.old, change.new].map(|case| state(case, ": ", "; "));
    Row {
        finding,
        kind: change.kind.singular().into(),
        message: format!("was {old}\nnow {new}"),
        in_detail: finding.1.status.is_failure(),
    }
}

/// The status, then each part of the message.
fn state(case: Option<&CaseResult>, after_status: &str, between: &str) -> String {
    match case {
        None => "absent".into(),
        Some(case) if case.message.is_empty() => case.status.to_string(),
        Some(case) => {
            let message = case.message.replace('\n', "\\n").replace("; ", between);
            format!("{}{after_status}{message}", case.status)
        }
    }
}

fn tone(kind: ChangeKind) -> Tone {
    match kind {
        ChangeKind::Regression | ChangeKind::PassToSkip => Tone::Bad,
        ChangeKind::ChangedFailure | ChangeKind::SkipToFailure => Tone::Known,
        ChangeKind::Fix | ChangeKind::SkipToPass => Tone::Good,
        ChangeKind::FailureToSkip
        | ChangeKind::Outgrown
        | ChangeKind::New
        | ChangeKind::Removed => Tone::Neutral,
    }
}

fn cause_title(kind: ChangeKind, case: &CaseResult) -> String {
    match kind {
        ChangeKind::New | ChangeKind::Removed if !case.status.is_failure() => {
            case.status.to_string()
        }
        ChangeKind::SkipToPass => format!("was a {}", title(case)),
        _ => title(case),
    }
}

fn reason(case: &CaseResult) -> Option<&str> {
    match case.cause() {
        Cause::Judged(reason) => Some(reason),
        _ => None,
    }
}

/// Those with failures first.
fn causes<'d, 'a>(diff: &'d Diff<'a>, kind: ChangeKind) -> Vec<Vec<&'d Change<'a>>> {
    let changes = diff.changes.iter().filter(|change| change.kind == kind);
    let mut causes = group_by(changes, |change| match diff.telling(change).1.cause() {
        Cause::Skip(_) if matches!(kind, ChangeKind::New | ChangeKind::Removed) => Cause::Skip(""),
        cause => cause,
    });
    causes.sort_by_key(|cause| {
        let status = diff.telling(cause[0]).1.status;
        (!status.is_failure(), status == Status::Skip)
    });
    causes
}

impl<'a> View<'a> {
    fn new(diffs: &'a Diffs, all: bool) -> Self {
        Self {
            gaps: &diffs.gaps,
            added: &diffs.added,
            losses: diffs.losses(),
            conclusion: conclusion(diffs),
            drivers: diffs
                .drivers
                .iter()
                .map(|diff| DriverChanges::new(diff, all))
                .collect(),
            list: None,
        }
    }
}

impl<'a> DriverChanges<'a> {
    fn new(diff: &Diff<'a>, all: bool) -> Self {
        let name = |run: &Run| match &run.results.driver.release {
            Some(release) => format!("{} {release}", run.label),
            None => run.label.clone(),
        };
        let (old, new) = (&diff.old.results.driver, &diff.new.results.driver);
        let mut extensions = Vec::new();
        for (verb, ours, theirs) in [("lost", old, new), ("gained", new, old)] {
            for alike in group_by(own_extensions(ours, theirs), |(_, apis)| apis.clone()) {
                let names = alike.iter().map(|extension| extension.0).collect();
                extensions.push((verb, join(&alike[0].1, ", "), names));
            }
        }
        let kinds = diff.changes.chunk_by(|a, b| a.kind == b.kind);
        Self {
            old: name(diff.old),
            new: name(diff.new),
            strings: diff.strings(),
            extensions,
            sections: kinds
                .map(|changes| Section::new(diff, changes, all))
                .collect(),
            unchanged: diff.unchanged,
            uncompared: diff.uncompared,
        }
    }
}

impl<'a> Section<'a> {
    fn new(diff: &Diff<'a>, changes: &[Change], all: bool) -> Self {
        let (kind, number) = (changes[0].kind, changes.len());
        let causes = causes(diff, kind);
        let shown = causes.iter().take(if all {
            usize::MAX
        } else {
            MOST_CAUSES_OF_A_KIND
        });
        Self {
            heading: match number {
                1 => format!("1 {}", kind.singular()),
                _ => format!("{number} {}", kind.plural()),
            },
            kind: kind.plural(),
            tone: tone(kind),
            more_causes: causes.len() - shown.len(),
            causes: shown
                .map(|cause| CauseChanges::new(diff, cause, all))
                .collect(),
        }
    }
}

impl<'a> CauseChanges<'a> {
    fn new(diff: &Diff<'a>, changes: &[&Change<'a>], all: bool) -> Self {
        let (kind, first) = (changes[0].kind, diff.telling(changes[0]).1);
        let [old, new] =
            [changes[0].old, changes[0].new].map(|case| state(case, "\n", "\n") + "\n");
        let lines = if first.status.is_failure() {
            difference(&old, &new)
        } else {
            String::new()
        };
        let shown = changes.iter().take(if all {
            usize::MAX
        } else {
            MOST_CASES_OF_A_CAUSE
        });
        Self {
            title: cause_title(kind, first),
            reason: reason(first),
            lines: lines.lines().map(String::from).collect(),
            more_ids: changes.len() - shown.len(),
            ids: shown
                .map(|change| diff.telling(change).1.id.as_str())
                .collect(),
        }
    }
}
