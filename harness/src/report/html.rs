//! Runs as one page: a summary, a matrix of clause by driver, and every result.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;

use super::failure::failed_step;
use super::findings::{Finding, by_cause, findings};
use super::result_list::{Heading, ListView, ResultList, Row, Tone};
use super::templates::render;
use super::titles::titles;
use super::view::DriverView;
use crate::outcome::Status;
use crate::results::{Run, Standing, Tally};

#[derive(Serialize)]
struct Page<'a> {
    gaps: Vec<String>,
    total: usize,
    unexpected: usize,
    failures: usize,
    causes: usize,
    drivers: Vec<DriverView<'a>>,
    /// For each spec, its own row and then those of its clauses.
    matrix: Vec<Vec<MatrixRow<'a>>>,
    list: ListView,
}

#[derive(Serialize)]
struct MatrixRow<'a> {
    spec: &'a str,
    clause: Option<&'a str>,
    summary: &'a str,
    /// For each driver, its tally, if it has such results.
    cells: Vec<Option<(Tone, String)>>,
}

fn tone(standing: Standing) -> Tone {
    match standing.status {
        _ if standing.unexpected => Tone::Bad,
        Status::Pass => Tone::Good,
        Status::Skip => Tone::Neutral,
        _ => Tone::Known,
    }
}

pub(crate) fn page(runs: &[Run]) -> String {
    let is_notable = |(_, case): &Finding| !case.expected || case.status.is_failure();
    let causes = by_cause(findings(runs).filter(is_notable));
    let mut list = ResultList::default();
    for (cause, title) in std::iter::zip(&causes, titles(&causes)) {
        let first = cause[0].1;
        let heading = Heading {
            badge: first.standing().to_string(),
            tone: tone(first.standing()),
            title,
            reason: first.verdict.as_deref().filter(|_| first.expected),
            step: failed_step(first),
        };
        list.add_group(&heading, cause.iter().map(|&finding| row(finding, true)));
    }
    for (status, title) in [(Status::Skip, "Skipped"), (Status::Pass, "Passed")] {
        let standing = Standing {
            status,
            unexpected: false,
        };
        let heading = Heading {
            badge: standing.to_string(),
            tone: tone(standing),
            title: title.into(),
            reason: None,
            step: None,
        };
        let alike = findings(runs).filter(|(_, case)| case.standing() == standing);
        list.add_group(&heading, alike.map(|finding| row(finding, false)));
    }
    let driver = |run| DriverView::new(run, &Tally::of(&run.results.cases));
    let page = Page {
        gaps: runs.iter().flat_map(Run::gaps).collect(),
        total: findings(runs).count(),
        unexpected: findings(runs).filter(|(_, case)| !case.expected).count(),
        failures: findings(runs)
            .filter(|(_, case)| case.status.is_failure())
            .count(),
        causes: causes
            .iter()
            .filter(|cause| cause[0].1.status.is_failure())
            .count(),
        drivers: runs.iter().map(driver).collect(),
        matrix: matrix(runs),
        list: list.view(choices(runs)),
    };
    render("report.html", &page)
}

fn row(finding: Finding, in_detail: bool) -> Row {
    let case = finding.1;
    Row {
        finding,
        kind: case.standing().to_string(),
        message: match case.status {
            Status::Pass => case.notes.join("; "),
            _ => case.message.clone(),
        },
        in_detail,
    }
}

fn choices(runs: &[Run]) -> Vec<(String, Vec<String>)> {
    let present: BTreeSet<_> = findings(runs).map(|(_, case)| case.standing()).collect();
    let those = |wanted: fn(&&Standing) -> bool| {
        Vec::from_iter(present.iter().filter(wanted).map(Standing::to_string))
    };
    let mut choices = vec![
        ("anything unexpected".into(), those(|kind| kind.unexpected)),
        ("any failure".into(), those(|kind| kind.status.is_failure())),
    ];
    choices.extend(
        those(|_| true)
            .into_iter()
            .map(|kind| (kind.clone(), vec![kind])),
    );
    choices.retain(|choice| !choice.1.is_empty());
    choices
}

fn matrix(runs: &[Run]) -> Vec<Vec<MatrixRow<'_>>> {
    let mut tallies = BTreeMap::<&str, BTreeMap<Option<&str>, Vec<Tally>>>::new();
    for (column, run) in runs.iter().enumerate() {
        for case in &run.results.cases {
            let rows = tallies.entry(&case.spec).or_default();
            for clause in case
                .clauses
                .iter()
                .map(|id| Some(id.as_str()))
                .chain([None])
            {
                let row = rows.entry(clause).or_default();
                row.resize_with(runs.len(), Tally::default);
                row[column].add(case);
            }
        }
    }
    let rows = |(spec, rows): (_, BTreeMap<_, Vec<_>>)| {
        let row = |(clause, tallies): (_, Vec<_>)| matrix_row(runs, spec, clause, &tallies);
        rows.into_iter().map(row).collect()
    };
    tallies.into_iter().map(rows).collect()
}

fn matrix_row<'a>(
    runs: &'a [Run],
    spec: &'a str,
    clause: Option<&'a str>,
    tallies: &[Tally],
) -> MatrixRow<'a> {
    let cell = |(run, tally): (&Run, &Tally)| {
        let worst = tally.standings().map(tone).max()?;
        // What passes there only shows that the driver rejects the spec's tokens.
        Some(
            match run.results.driver.offers(spec) || !run.results.driver.has_started() {
                true => (worst, tally.to_string()),
                false if worst == Tone::Good => (Tone::Neutral, format!("not offered: {tally}")),
                false => (worst, format!("not offered: {tally}")),
            },
        )
    };
    let known = runs
        .iter()
        .find_map(|run| run.results.spec(spec)?.clause(clause?));
    MatrixRow {
        spec,
        clause,
        summary: known.map_or("", |clause| &clause.summary),
        cells: runs.iter().zip(tallies).map(cell).collect(),
    }
}
