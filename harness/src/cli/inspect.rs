//! The commands that run no case.

use std::collections::BTreeMap;
use std::path::Path;

use super::run::DriverArgs;
use super::{CaseArgs, Verdict};
use crate::case::{Selection, Suite};
use crate::error::Result;
use crate::expectations::Expectations;
use crate::gl::Command;
use crate::text::{count, join, printable};

fn print(line: &str) {
    println!("{}", printable(line));
}

pub(super) fn commands() -> Verdict {
    Command::ALL
        .iter()
        .for_each(|command| print(&command.usage()));
    Verdict::Matches
}

pub(super) fn list(cases: &CaseArgs) -> Result<Verdict> {
    cases.load()?.cases.iter().for_each(|case| print(&case.id));
    Ok(Verdict::Matches)
}

pub(super) fn check(cases: &CaseArgs, expectations: Option<&Path>) -> Result<Verdict> {
    let suite = cases.load()?;
    suite.check()?;
    Expectations::load(expectations)?;
    print(&format!("{}, no errors", count(suite.cases.len(), "case")));
    Ok(Verdict::Matches)
}

/// Differs if a testable clause has no case.
pub(super) fn coverage(cases: Option<&Path>) -> Result<Verdict> {
    let suite = Suite::load(cases, &Selection::default())?;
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
            let mut covering = BTreeMap::new();
            for case in suite
                .cases
                .iter()
                .filter(|case| case.spec_id() == catalogue.id && case.clauses.contains(&clause.id))
            {
                let name = join(case.id.split('.').skip(2).take(2), ".");
                *covering.entry(name).or_insert(0) += 1;
            }
            match &clause.untestable {
                Some(reason) => print(&format!("      untestable: {reason}")),
                None if covering.is_empty() => {
                    uncovered += 1;
                    print("      NO CASE");
                }
                None => covering
                    .iter()
                    .for_each(|(name, number)| print(&format!("      {name} ({number})"))),
            }
        }
        println!();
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

pub(super) fn drivers(args: &DriverArgs) -> Result<Verdict> {
    let suite = Suite {
        specs: Suite::builtin_specs()?,
        cases: Vec::new(),
    };
    for (profile, _) in args.profiles()? {
        let driver = match args.open(profile, &suite) {
            Ok(runner) => runner.identity,
            Err(error) if args.names_drivers() => return Err(error),
            Err(error) => {
                println!("{error}\n");
                continue;
            }
        };
        if driver.contexts.is_empty() {
            print(&format!(
                "driver {} crashes or hangs as it starts; `glvet run` shows its output\n",
                driver.name
            ));
            continue;
        }
        print(&format!("driver {}: {}", driver.name, driver.renderer));
        for (api, context) in &driver.contexts {
            let version = context.as_ref().map_or_else(
                |cause| format!("none: {cause}"),
                |found| found.version.clone(),
            );
            print(&format!("  {api:<7} {version}"));
        }
        let specs: Vec<_> = driver
            .specs
            .keys()
            .filter(|spec| driver.offers(spec))
            .collect();
        print(&format!(
            "  specs   {}\n",
            if specs.is_empty() {
                "none".into()
            } else {
                join(specs, ", ")
            }
        ));
    }
    Ok(Verdict::Matches)
}
