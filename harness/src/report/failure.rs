//! One result in full.

use super::citation::Rule;
use crate::case::Case;
use crate::expectations::steps_text;
use crate::identity::Identity;
use crate::outcome::{Failure, Status};
use crate::results::CaseResult;
use crate::text::{count, printable, shell_word};

const MOST_FAILURES: usize = 4;
const MOST_OUTPUT_LINES: usize = 12;

/// The first few, and the last, which may be a crash.
pub(super) fn shown_failures(result: &CaseResult) -> impl Iterator<Item = &Failure> {
    let (first, rest) = result
        .failures
        .split_at(result.failures.len().min(MOST_FAILURES - 1));
    first.iter().chain(rest.last())
}

/// The most telling one, in a line.
pub(super) fn failed_step(result: &CaseResult) -> Option<String> {
    let Failure {
        call,
        expected,
        actual,
        ..
    } = result.telling_failure()?;
    Some(format!("{call}: expected {expected}, got {actual}"))
}

/// `flags` come from [`rerun_flags`](super::rerun_flags).
pub(crate) fn describe(
    case: Option<&Case>,
    result: &CaseResult,
    driver: &Identity,
    flags: &str,
) -> String {
    let mut text = String::new();
    let mut row = |label: &str, value: &str| {
        if !value.is_empty() {
            text += &format!("  {label:<9} {}\n", value.replace('\n', "\n            "));
        }
    };
    row("about", case.map_or("", Case::about));
    let clauses = result.clauses.iter();
    for clause in clauses.filter_map(|id| case?.catalogue()?.clause(id)) {
        let rule = Rule::new(clause, driver.context_of(&result.id));
        let (id, section, summary) = (rule.id, &rule.section, rule.summary);
        row("clause", &format!("{id} ({section}): {summary}"));
        row("caveat", &rule.caveat);
    }
    for failure in shown_failures(result) {
        if let Some(case) = case {
            let line = if failure.step == 0 {
                case.line()
            } else {
                failure.line
            };
            row("at", &format!("{}:{line}", case.file()));
        }
        row("call", &failure.call);
        row("expected", &failure.expected);
        let detail = failure.detail.as_ref().map(|detail| format!(" ({detail})"));
        row(
            "actual",
            &format!("{}{}", failure.actual, detail.unwrap_or_default()),
        );
    }
    if result.failures.len() > MOST_FAILURES {
        row(
            "and",
            &count(result.failures.len() - MOST_FAILURES, "more failure"),
        );
    }
    match result.status {
        Status::Skip => row("lacks", &result.message),
        Status::Flake => row("flake", "a rerun in a new process gave another result"),
        _ => {}
    }
    row("driver", &abridged(&result.output));
    if let Some(cause) = result.follows.as_ref().filter(|_| !result.is_followed()) {
        row("follows", &format!("from the failure of {cause}"));
    }
    if !result.expected && !result.failures.is_empty() {
        row("steps", &steps_text(&result.failures));
    }
    row("verdict", result.verdict.as_deref().unwrap_or_default());
    row(
        "rerun",
        &format!("glvet run {} {flags}", shell_word(&result.id)),
    );
    printable(&text)
}

/// The start and the end. A results file has it all.
fn abridged(output: &[String]) -> String {
    let mut lines = Vec::from_iter(output.iter().flat_map(|text| text.lines()));
    let gap = format!(
        "... {} ...",
        count(lines.len().saturating_sub(MOST_OUTPUT_LINES), "line")
    );
    if lines.len() > MOST_OUTPUT_LINES + 1 {
        let kept = MOST_OUTPUT_LINES / 2;
        lines.splice(kept..lines.len() - kept, [gap.as_str()]);
    }
    lines.join("\n")
}
