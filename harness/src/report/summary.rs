//! What a run comes to: the known deviations that it met, a table of spec by driver, and the counts.

use std::collections::{BTreeMap, BTreeSet};

use crate::outcome::Status;
use crate::results::{CaseResult, Results, Tally, group_by};
use crate::text::{count, join, one_line, printable};

/// A table of several drivers that would be wider than this gives bare numbers.
const WIDEST_TABLE: usize = 120;

/// Each cause once, with its first case.
pub(crate) fn known_deviations(run: &Results) -> String {
    let mut by_reason = BTreeMap::<_, Vec<&CaseResult>>::new();
    for case in run
        .cases
        .iter()
        .filter(|case| case.expected && case.status.is_failure())
    {
        by_reason
            .entry(case.verdict.as_deref().unwrap_or_default())
            .or_default()
            .push(case);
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
    let known = run
        .cases
        .iter()
        .filter(|it| it.expected && it.status.is_failure());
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
        with_causes(known.collect(), "known deviation"),
    ];
    format!("{}: {}\n", one_line(&run.driver.name), parts.join(", "))
}

fn cell(run: &Results, spec: &str) -> String {
    let tally = Tally::of(run.cases.iter().filter(|case| case.spec == spec));
    let ran = tally.0.keys().any(|kind| kind.status != Status::Skip);
    if run.driver.has_started() && ran && !run.driver.offers(spec) {
        format!("not offered: {tally}")
    } else {
        tally.to_string()
    }
}

fn short_cell(run: &Results, spec: &str) -> String {
    let cases = || run.cases.iter().filter(|case| case.spec == spec);
    let number = |wanted: fn(Status) -> bool| cases().filter(|case| wanted(case.status)).count();
    let numbers = [
        |it| it == Status::Pass,
        Status::is_failure,
        |it| it == Status::Skip,
    ]
    .map(number);
    match (cases().all(|case| case.expected), run.driver.offers(spec)) {
        (false, _) => join(numbers, " / ") + " !",
        (true, false) if run.driver.has_started() => "not offered".into(),
        (true, _) => join(numbers, " / "),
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
    let reference_only: Vec<_> = specs
        .iter()
        .copied()
        .filter(|spec| {
            let mut drivers = runs.iter().filter(|run| has_run(run, spec)).peekable();
            drivers.peek().is_some() && drivers.all(|run| run.driver.is_reference())
        })
        .collect();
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

/// Whether the driver offers the spec and ran a case of it.
fn has_run(run: &Results, spec: &str) -> bool {
    run.driver.offers(spec)
        && run
            .cases
            .iter()
            .any(|case| case.spec == spec && case.status != Status::Skip)
}
