//! One report for each deviation, to paste into a vendor's tracker.

use std::collections::BTreeSet;
use std::hash::Hasher;

use serde::Serialize;

use super::findings::{Finding, by_cause, findings};
use super::templates::render;
use super::titles::{driver_name, titles};
use super::view::{CaseView, DriverView};
use crate::identity::Identity;
use crate::outcome::Status;
use crate::results::{Run, Sightings, Tally, group_by};

/// GitHub takes 65,536 characters in an issue.
const LONGEST_REPORT: usize = 65_000;
const MOST_LISTED_CASES: usize = 20;
const LONGEST_FILE_STEM: usize = 80;

#[derive(Serialize)]
pub(crate) struct Deviation {
    pub file: String,
    #[serde(skip)]
    pub text: String,
    /// The reproducer, where it is too long for the report.
    #[serde(skip)]
    pub attachment: Option<String>,
    title: String,
    standing: String,
    results: usize,
}

#[derive(Serialize)]
struct Report<'a> {
    title: &'a str,
    case: CaseView<'a>,
    drivers: Vec<DriverView<'a>>,
    versions: Vec<(&'static str, String)>,
    others: Vec<&'a str>,
    more_others: usize,
    attached: bool,
    glvet: &'static str,
}

#[derive(Serialize)]
struct Index<'a> {
    gaps: Vec<String>,
    deviations: &'a [Deviation],
}

pub(crate) fn deviations(runs: &[Run]) -> Vec<Deviation> {
    let causes = by_cause(findings(runs).filter(|(_, case)| case.status.is_failure()));
    let titles = std::iter::zip(&causes, titles(&causes));
    titles
        .map(|(cause, title)| deviation(cause, title, runs))
        .collect()
}

/// The reports that an index has links to.
pub(crate) fn linked_files(index: &str) -> impl Iterator<Item = &str> {
    let items = index.lines().filter(|line| line.starts_with("- ["));
    let targets = items.filter_map(|line| Some(line.rsplit_once("](")?.1.split_once(')')?.0));
    targets.filter(|file| {
        let stem = file.strip_suffix(".md");
        stem.is_some_and(|stem| {
            stem.chars()
                .all(|c| c.is_ascii_alphanumeric() || "-_".contains(c))
        })
    })
}

/// Where the case that stands for the cause fails and passes, by these runs and by the records.
fn versions(cause: &[Finding], runs: &[Run]) -> Vec<(&'static str, String)> {
    let (own, first) = cause[0];
    let label = |run: &Run| match &run.results.driver.release {
        Some(release) => format!("{} {release}", driver_name(run)),
        None => driver_name(run).into(),
    };
    let recorded = first.evidence.as_ref().map(|it| it.sightings.clone());
    let Sightings {
        mut seen,
        possible,
        mut not_seen,
    } = recorded.unwrap_or_default();
    seen.extend(cause.iter().map(|(run, _)| label(run)));
    let is_same_family = |run: &&Run| run.results.driver.family == own.results.driver.family;
    let passes = |run: &&Run| {
        run.results
            .case(&first.id)
            .is_some_and(|it| it.status == Status::Pass)
    };
    let is_real = |driver: &Identity| !driver.is_reference() && !driver.is_layered();
    let real = runs.iter().filter(|run| is_real(&run.results.driver));
    not_seen.extend(real.filter(is_same_family).filter(passes).map(label));
    // A version stands only in the first list that has it.
    let mut listed = BTreeSet::new();
    let lists = [
        ("Seen on", seen),
        ("May come and go on", possible),
        ("Not seen on", not_seen),
    ];
    let lines = lists.into_iter().map(|(heading, mut labels)| {
        labels.retain(|label| listed.insert(label.clone()));
        (heading, labels.join(", "))
    });
    lines.filter(|line| !line.1.is_empty()).collect()
}

pub(crate) fn index(runs: &[Run], deviations: &[Deviation]) -> String {
    let gaps = runs.iter().flat_map(Run::gaps).collect();
    render("index.md", &Index { gaps, deviations })
}

fn deviation(cause: &[Finding], title: String, runs: &[Run]) -> Deviation {
    let first = cause[0].1;
    let drivers = group_by(cause, |(run, _)| &run.label)
        .into_iter()
        .map(|found| {
            DriverView::new(
                found[0].0,
                &Tally::of(found.iter().map(|finding| finding.1)),
            )
        });
    let mut others: BTreeSet<_> = cause.iter().map(|(_, case)| case.id.as_str()).collect();
    others.remove(first.id.as_str());
    let mut report = Report {
        title: &title,
        case: CaseView::new(cause[0]),
        drivers: drivers.collect(),
        versions: versions(cause, runs),
        more_others: others.len().saturating_sub(MOST_LISTED_CASES),
        others: others.into_iter().take(MOST_LISTED_CASES).collect(),
        attached: false,
        glvet: env!("CARGO_PKG_VERSION"),
    };
    let mut text = render("deviation.md", &report);
    let attachment = report
        .case
        .reproducer
        .take_if(|_| text.len() > LONGEST_REPORT);
    if attachment.is_some() {
        report.attached = true;
        text = render("deviation.md", &report);
    }
    Deviation {
        file: file_name(cause[0]),
        text,
        attachment,
        standing: first.standing().to_string(),
        results: cause.len(),
        title,
    }
}

/// The same for the same cause in another run, and safe whatever the results hold.
fn file_name((_, case): Finding) -> String {
    let mut hasher = fnv::FnvHasher::default();
    hasher.write(format!("{:?}", case.cause()).as_bytes());
    let stem = format!("{}-{}", case.spec, case.clauses.first().unwrap_or(&case.id));
    let safe = |c: char| {
        if c.is_ascii_alphanumeric() || c == '_' {
            c
        } else {
            '-'
        }
    };
    let stem: String = stem.chars().map(safe).take(LONGEST_FILE_STEM).collect();
    format!(
        "{}-{:012x}.md",
        stem.trim_matches('-'),
        hasher.finish() >> 16
    )
}
