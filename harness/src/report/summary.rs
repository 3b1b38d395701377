//! What a run comes to: the known deviations that it met, a table of spec by driver, and the counts.

use std::collections::{BTreeMap, BTreeSet};

use crate::outcome::Status;
use crate::results::{CaseResult, Results, Tally, group_by};
use crate::text::{count, join, one_line, printable};

/// A table of several drivers that would be wider than this gives bare numbers.
const WIDEST_TABLE: usize = 120;

fn known_failures(run: &Results) -> impl Iterator<Item = &CaseResult> {
    let cases = run.cases.iter();
    cases.filter(|case| case.expected && case.status.is_failure())
}

/// Each cause once, with its first case.
pub(crate) fn known_deviations(run: &Results) -> String {
    let mut by_reason = BTreeMap::<_, Vec<&CaseResult>>::new();
    for case in known_failures(run) {
        let reason = case.verdict.as_deref().unwrap_or_default();
        by_reason.entry(reason).or_default().push(case);
    }
    let entry = |(reason, cases): (&str, Vec<&CaseResult>)| {
        let (first, number) = (cases[0], count(cases.len(), "case"));
        format!(
            "known deviation of {}, {number}: {}\n  {}\n  {}\n",
            one_line(&run.driver.name),
            one_line(reason),
            one_line(&first.id),
            one_line(&first.message)
        )
    };
    printable(&by_reason.into_iter().map(entry).collect::<String>())
}

/// One line with each kind of difference, and the known deviations, counted apart.
pub(crate) fn standings(run: &Results) -> String {
    let those = |wanted: fn(Status) -> bool| run.differences().filter(move |it| wanted(it.status));
    let with_causes = |cases: Vec<&CaseResult>, noun| match cases.len() {
        number @ (0 | 1) => count(number, noun),
        number => {
            let causes = group_by(cases, |case| case.cause()).len();
            format!("{} ({})", count(number, noun), count(causes, "cause"))
        }
    };
    let plural = |number, singular| match number {
        1 => format!("1 {singular}"),
        _ => format!("{number} {singular}es"),
    };
    let parts = [
        with_causes(those(Status::is_failure).collect(), "new failure"),
        plural(those(|it| it == Status::Skip).count(), "lost pass"),
        plural(those(|it| it == Status::Pass).count(), "fix"),
        with_causes(known_failures(run).collect(), "known deviation"),
    ];
    format!("{}: {}\n", one_line(&run.driver.name), parts.join(", "))
}

fn tally(run: &Results, spec: &str) -> Tally {
    Tally::of(run.cases.iter().filter(|case| case.spec == spec))
}

fn has_run(run: &Results, spec: &str) -> bool {
    tally(run, spec).count(|status| status != Status::Skip) > 0
}

/// Whether cases ran although the driver lacks the spec. They check that it rejects the spec's
/// tokens, so their passes must not look like support.
fn ran_without_spec(run: &Results, spec: &str) -> bool {
    run.driver.has_started() && !run.driver.offers(spec) && has_run(run, spec)
}

fn cell(run: &Results, spec: &str) -> String {
    match ran_without_spec(run, spec) {
        true => format!("not offered: {}", tally(run, spec)),
        false => tally(run, spec).to_string(),
    }
}

fn short_cell(run: &Results, spec: &str) -> String {
    let tally = tally(run, spec);
    let numbers = format!(
        "{} / {} / {}",
        tally.count(|status| status == Status::Pass),
        tally.count(Status::is_failure),
        tally.count(|status| status == Status::Skip),
    );
    if tally.standings().any(|standing| standing.unexpected) {
        numbers + " !"
    } else if ran_without_spec(run, spec) {
        "not offered".into()
    } else {
        numbers
    }
}

/// A row for each spec and a column for each driver.
fn grid(runs: &[Results], specs: &BTreeSet<&str>, cell: fn(&Results, &str) -> String) -> String {
    let row = |first: &str, cell: &dyn Fn(&Results) -> String| {
        Vec::from_iter([first.to_string()].into_iter().chain(runs.iter().map(cell)))
    };
    let mut rows = vec![row("spec", &|run| one_line(&run.driver.name))];
    rows.extend(specs.iter().map(|spec| row(spec, &|run| cell(run, spec))));
    let width = |column: usize| {
        let widths = rows.iter().map(|row| row[column].chars().count());
        widths.max().unwrap_or(0)
    };
    let line = |row: &Vec<String>| {
        let cells = row.iter().enumerate();
        let cells = cells.map(|(column, text)| format!("{text:<0$}", width(column)));
        format!("{}\n", join(cells, " | ").trim_end())
    };
    rows.iter().map(line).collect()
}

pub(crate) fn table(runs: &[Results]) -> String {
    let specs: BTreeSet<_> = runs
        .iter()
        .flat_map(|run| &run.cases)
        .map(|case| case.spec.as_str())
        .collect();
    let ran_only_on_reference = |spec: &&&str| {
        let supports = |run: &&Results| run.driver.offers(spec) && has_run(run, spec);
        let mut runs = runs.iter().filter(supports).peekable();
        runs.peek().is_some() && runs.all(|run| run.driver.is_reference())
    };
    let reference_only = Vec::from_iter(specs.iter().filter(ran_only_on_reference));
    let mut text = grid(runs, &specs, cell);
    if runs.len() > 1 && text.lines().any(|line| line.chars().count() > WIDEST_TABLE) {
        text = grid(runs, &specs, short_cell)
            + "The numbers count passes / failures / skips. A ! marks a difference from the expectations.\n";
    }
    if !reference_only.is_empty() {
        text += &format!(
            "\nRun only on the reference, not on a real driver: {}\n",
            join(reference_only, ", ")
        );
    }
    for Results { driver, .. } in runs {
        if let Some(note) = driver.layer_note() {
            text += &format!("{}: {note}\n", one_line(&driver.name));
        }
    }
    printable(&text)
}

#[cfg(test)]
mod tests {
    use glvet_drivers::Api;

    use super::*;
    use crate::identity::Identity;

    fn run(name: &str) -> Results {
        let driver = Identity {
            name: name.into(),
            specs: ["lacked", "skipped"]
                .map(|spec| (spec.into(), Vec::new()))
                .into(),
            contexts: [(Api::Gl, Err("no desktop GL".into()))].into(),
            ..Identity::default()
        };
        let cases = [
            ("differs", Status::Crash, false),
            ("lacked", Status::Pass, true),
            ("offered", Status::Pass, true),
            ("offered", Status::Fail, true),
            ("offered", Status::Flake, true),
            ("skipped", Status::Skip, true),
        ];
        let cases = cases.map(|(spec, status, expected)| CaseResult {
            spec: spec.into(),
            status,
            expected,
            ..CaseResult::default()
        });
        Results::new(driver, cases.into(), true)
    }

    fn first_column(runs: &[Results]) -> Vec<String> {
        let cell = |line: &str| Some(line.split('|').nth(1)?.trim().into());
        table(runs).lines().skip(1).filter_map(cell).collect()
    }

    #[test]
    fn a_table_that_would_be_too_wide_has_bare_numbers() {
        let runs = ["a", "b", "c", "d"].map(run);
        assert_eq!(
            first_column(&runs[..2]),
            [
                "1 crash (unexpected)",
                "not offered: 1 pass",
                "1 pass, 1 fail (known), 1 flake (known)",
                "1 skip"
            ]
        );
        assert_eq!(
            first_column(&runs),
            ["0 / 1 / 0 !", "not offered", "1 / 2 / 0", "0 / 0 / 1"]
        );
    }
}
