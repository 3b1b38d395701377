//! What a run found that was not expected, by cause, within a few screens.

use anstyle::AnsiColor;

use super::describe;
use crate::case::Suite;
use crate::outcome::Status;
use crate::results::{CaseResult, Cause, Results, group_by};
use crate::text::{count, join, one_line};

/// After this many lines, a cause gets one line and no details.
const DETAILED_LINES: usize = 50;
const MOST_BRIEF_CAUSES: usize = 40;
const LONGEST_BRIEF_LINE: usize = 200;

type Finding<'a> = (&'a Results, &'a CaseResult);

/// New failures come first, led by the basic cases, and then by crashes and hangs.
fn urgency(cause: &[Finding]) -> impl Ord + use<> {
    let first = cause[0].1;
    let rank = match (first.cause(), first.status) {
        (Cause::Facility { .. }, _) => 0,
        (_, Status::Crash | Status::Timeout) => 1,
        (_, Status::Fail | Status::Flake) => 2,
        (_, Status::Skip) => 3,
        (_, Status::Pass) => 4,
    };
    (rank, std::cmp::Reverse(cause.len()))
}

/// The parts that the ids have in common, with `*` for the others.
fn shared_glob(cause: &[Finding]) -> String {
    let mut shared = Vec::from_iter(cause[0].1.id.split('.'));
    let mut is_longer = false;
    for (_, case) in cause {
        let parts = Vec::from_iter(case.id.split('.'));
        is_longer |= parts.len() != shared.len();
        shared.truncate(parts.len());
        for (kept, part) in shared.iter_mut().zip(parts) {
            if *kept != part {
                *kept = "*";
            }
        }
    }
    shared.dedup_by(|a, b| *a == "*" && *b == "*");
    let is_open = is_longer && shared.last() != Some(&"*");
    shared.join(".") + if is_open { "*" } else { "" }
}

fn drivers(cause: &[Finding]) -> String {
    let runs = group_by(cause, |(run, _)| &run.driver.name);
    join(runs.iter().map(|it| &it[0].0.driver.name), ", ")
}

fn in_detail(cause: &[Finding], suite: &Suite, all: bool) -> String {
    let (run, first) = cause[0];
    let first = first.shortest.as_deref().unwrap_or(first);
    let (color, word) = match first.expected {
        true => (AnsiColor::Yellow, ""),
        false => (AnsiColor::Red, "unexpected "),
    };
    let style = color.on_default().bold();
    let (name, id) = (one_line(&run.driver.name), one_line(&first.id));
    let flags = run.flags.as_deref().unwrap_or_default();
    let detail = describe(suite.case(&first.id).as_deref(), first, &run.driver, flags);
    let mut text = format!(
        "{style}{word}{}{style:#} on {name}: {id}\n{detail}",
        first.status
    );
    if let [_, others @ ..] = cause
        && !others.is_empty()
    {
        let (more, glob) = (count(others.len(), "more result"), shared_glob(cause));
        text += &one_line(&format!("  alike     {more} on {}: {glob}", drivers(cause)));
        text += "\n";
        for (run, case) in others.iter().filter(|_| all) {
            text += &one_line(&format!("            {} on {}", case.id, run.driver.name));
            text += "\n";
        }
    }
    text + "\n"
}

fn in_brief(cause: &[Finding]) -> String {
    let first = cause[0].1;
    let (number, status) = (cause.len(), first.status);
    let glob = first
        .shortest
        .as_ref()
        .map_or_else(|| shared_glob(cause), |it| it.id.clone());
    let line = format!(
        "{number:>6} {status:<7} {glob} on {}: {}",
        drivers(cause),
        first.symptom()
    );
    String::from_iter(one_line(&line).chars().take(LONGEST_BRIEF_LINE)) + "\n"
}

/// Each cause once. Someone who asks for a case by one of `ids` wants to see it, even if it is known.
pub(crate) fn differences(runs: &[Results], suite: &Suite, ids: &[String], all: bool) -> String {
    let findings = runs.iter();
    let findings = findings.flat_map(|run| run.cases.iter().map(move |case| (run, case)));
    let unexpected = findings.clone().filter(|(_, case)| !case.expected);
    let mut causes = group_by(unexpected, |&(_, case)| case.cause());
    for cause in &mut causes {
        cause.sort_by_key(|(_, case)| !case.is_followed());
    }
    causes.sort_by_key(|cause| urgency(cause));
    let is_asked_for = |(_, case): &Finding| {
        case.expected && case.status != Status::Pass && ids.contains(&case.id)
    };
    causes.extend(findings.filter(is_asked_for).map(|finding| vec![finding]));

    let (mut text, mut causes) = (String::new(), causes.iter());
    while (all || text.lines().count() < DETAILED_LINES)
        && let Some(cause) = causes.next()
    {
        text += &in_detail(cause, suite, all);
    }
    if causes.len() > 0 {
        text += &format!(
            "{}, which `--all` shows in full:\n",
            count(causes.len(), "more cause")
        );
        text.extend(
            causes
                .by_ref()
                .take(MOST_BRIEF_CAUSES)
                .map(|it| in_brief(it)),
        );
        if causes.len() > 0 {
            text += &format!("   and {} more\n", causes.len());
        }
        text += "\n";
    }
    text
}
