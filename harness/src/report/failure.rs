//! One result in full.

use crate::case::Case;
use crate::outcome::Status;
use crate::results::CaseResult;
use crate::text::{count, printable, shell_word};

const MOST_FAILURES: usize = 4;

/// `flags` are those that select the same driver, cases and expectations.
pub(crate) fn describe(case: &Case, result: &CaseResult, flags: &str) -> String {
    let mut text = String::new();
    let mut row = |label: &str, value: &str| {
        if !value.is_empty() {
            text += &format!("  {label:<9} {}\n", value.replace('\n', "\n            "));
        }
    };
    row("about", case.about());
    for clause in case
        .clauses
        .iter()
        .filter_map(|id| case.catalogue()?.clause(id))
    {
        row(
            "clause",
            &format!("{} ({}): {}", clause.id, clause.section, clause.summary),
        );
    }
    for failure in result.failures.iter().take(MOST_FAILURES) {
        let line = if failure.step == 0 {
            case.line()
        } else {
            failure.line
        };
        row("at", &format!("{}:{line}", case.file()));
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
    row("driver", &result.output.join("\n"));
    row("verdict", result.verdict.as_deref().unwrap_or_default());
    row(
        "rerun",
        &format!("glvet run {} {flags}", shell_word(&result.id)),
    );
    printable(&text)
}
