//! `glvet coverage`.

mod error_sentences;

use std::collections::BTreeMap;
use std::path::Path;

use super::Verdict;
use super::output::print;
use crate::case::{Case, Selection, Suite};
use crate::error::Result;
use crate::expectations::Expectations;
use crate::results::group_by;
use crate::sweep::Combinations;
use crate::text::{count, join};

fn print_cases(cases: &[&Case], recorded: Option<&Expectations>) {
    let mut by_name = BTreeMap::new();
    for case in cases {
        let name = case.stem().split_once('.').map_or("", |(_spec, name)| name);
        *by_name.entry(name).or_insert(0) += 1;
    }
    by_name
        .iter()
        .for_each(|(name, number)| print(&format!("      {name} ({number})")));
    if let Some(recorded) = recorded {
        match join(recorded.witnesses(cases), ", ").as_str() {
            "" => print("      has run on no real driver"),
            names => print(&format!("      has run on {names}")),
        }
    }
}

fn print_combinations(suite: &Suite, spec: &str) {
    let of_sweeps = suite
        .cases
        .iter()
        .filter(|case| case.spec_id() == spec && case.sequence.is_some());
    for cases in group_by(of_sweeps, |case| (case.api, case.stem())) {
        if let Some(Combinations {
            strength,
            covered,
            illegal,
        }) = cases[0].combinations()
        {
            let (api, stem, sequences) = (
                cases[0].api,
                cases[0].stem(),
                count(cases.len(), "sequence"),
            );
            print(&format!(
                "  {api}.{stem}: {sequences} cover {covered} combinations of {}; {illegal} more are illegal",
                count(strength, "value")
            ));
        }
    }
}

/// Differs if a testable clause has no case.
pub(super) fn coverage(path: Option<&Path>) -> Result<Verdict> {
    let suite = Suite::load(path, &Selection::default())?;
    let recorded = path
        .is_none()
        .then(|| Expectations::load(None))
        .transpose()?;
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
        print_combinations(&suite, &catalogue.id);
        print("");
    }
    if path.is_none() {
        for line in error_sentences::tables(&suite)? {
            print(&line);
        }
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
