//! `glvet coverage`.

use std::collections::{BTreeMap, HashSet};
use std::path::Path;

use super::Verdict;
use super::output::print;
use crate::case::{Case, Selection, Suite};
use crate::error::Result;
use crate::files::builtin_snapshots;
use crate::text::{count, join};

/// Each real driver version that has a snapshot, and the ids of the cases that it did not skip.
type Recorded = Vec<(String, HashSet<&'static str>)>;

fn recorded_runs() -> Recorded {
    let ran = |line: &'static str| {
        line.split_once(' ')
            .filter(|row| row.0 != "skip")
            .map(|row| row.1.trim())
    };
    let real = builtin_snapshots().filter(|snapshot| !snapshot.0.starts_with("reference"));
    real.map(|(name, text)| (name, text.lines().filter_map(ran).collect()))
        .collect()
}

fn print_cases(cases: &[&Case], recorded: Option<&Recorded>) {
    let mut by_name = BTreeMap::new();
    for case in cases {
        *by_name
            .entry(join(case.id.split('.').skip(2).take(2), "."))
            .or_insert(0) += 1;
    }
    by_name
        .iter()
        .for_each(|(name, number)| print(&format!("      {name} ({number})")));
    if let Some(recorded) = recorded {
        let drivers = recorded
            .iter()
            .filter(|run| cases.iter().any(|case| run.1.contains(case.id.as_str())));
        match join(drivers.map(|run| &run.0), ", ").as_str() {
            "" => print("      has run on no real driver"),
            names => print(&format!("      has run on {names}")),
        }
    }
}

/// Differs if a testable clause has no case.
pub(super) fn coverage(path: Option<&Path>) -> Result<Verdict> {
    let suite = Suite::load(path, &Selection::default())?;
    let recorded = path.is_none().then(recorded_runs);
    let mut uncovered = 0;
    for catalogue in suite.specs.values().map(|spec| &spec.catalogue) {
        print(&format!(
            "{}: {}, {}\n{}",
            catalogue.id, catalogue.title, catalogue.revision, catalogue.url
        ));
        for clause in &catalogue.clauses {
            print(&format!(
                "  {} [{}] ({}) {}",
                clause.id, clause.kind, clause.section, clause.summary
            ));
            let covers =
                |case: &&Case| case.spec_id() == catalogue.id && case.clauses.contains(&clause.id);
            let cases: Vec<_> = suite.cases.iter().filter(covers).collect();
            match &clause.untestable {
                Some(reason) => print(&format!("      untestable: {reason}")),
                None if cases.is_empty() => {
                    uncovered += 1;
                    print("      NO CASE");
                }
                None => print_cases(&cases, recorded.as_ref()),
            }
        }
        print("");
    }
    print(&format!(
        "{} without a case",
        count(uncovered, "testable clause")
    ));
    Ok(if uncovered == 0 {
        Verdict::Matches
    } else {
        Verdict::Differs
    })
}
