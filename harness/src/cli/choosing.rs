//! The flags of `run` and `bless` that narrow the cases further than their globs do.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use clap::Args;
use regex_lite::Regex;

use super::no_case_matches;
use crate::case::{Case, Selection, Suite, quick_subset};
use crate::error::{Error, Result};
use crate::results::read_runs;
use crate::yaml::Source;

#[derive(Args)]
pub(super) struct Choosing {
    /// Only a fixed subset, which has every clause on each API
    #[arg(long)]
    pub quick: bool,
    /// Leave out the cases that match; may be repeated
    #[arg(long, value_name = "GLOB")]
    pub exclude: Vec<String>,
    /// Leave out the cases that match a regular expression in this file, as deqp-runner does
    #[arg(long, value_name = "FILE")]
    skips: Vec<PathBuf>,
    /// Only the cases that differed from the expectations in these results
    #[arg(long, value_name = "RESULTS")]
    pub rerun: Option<PathBuf>,
}

/// The cases of a run.
pub(super) struct Chosen<'a> {
    cases: Vec<&'a Case>,
    /// For a rerun, the ids that differed on each driver.
    differed: Option<HashMap<String, HashSet<String>>>,
}

fn read_skips(path: &Path) -> Result<Vec<Regex>> {
    let source = Source::read(path)?;
    let lines = source.text.lines().map(str::trim).enumerate();
    let pattern = |(index, line): (usize, &str)| {
        Regex::new(line).map_err(|cause| {
            let place = source.place(index + 1, 0, line.chars().count());
            Error::new(format!("this is not a regular expression: {cause}")).at(&place)
        })
    };
    let lines = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#'));
    lines.map(pattern).collect()
}

fn differences_in(path: &PathBuf) -> Result<HashMap<String, HashSet<String>>> {
    let mut differed = HashMap::<_, HashSet<_>>::new();
    for run in read_runs(std::slice::from_ref(path))? {
        let ids = run.results.differences().map(|case| case.id.clone());
        let name = run.results.driver.name.clone();
        differed.entry(name).or_default().extend(ids);
    }
    if differed.values().all(HashSet::is_empty) {
        let path = path.display();
        return Err(Error::new(format!(
            "there is nothing to rerun: no result in {path} differs from the expectations"
        )));
    }
    Ok(differed)
}

impl Choosing {
    /// With `quick`, `suite` must be whole.
    pub fn choose<'a>(&self, suite: &'a Suite, selection: &Selection) -> Result<Chosen<'a>> {
        let mut cases = match self.quick {
            true => quick_subset(&suite.cases),
            false => Vec::from_iter(&suite.cases),
        };
        cases.retain(|case| selection.includes(case));
        if !self.exclude.is_empty() {
            let excluded = Selection::new(&self.exclude, None);
            cases.retain(|case| !excluded.includes(case));
        }
        for path in &self.skips {
            let skips = read_skips(path)?;
            cases.retain(|case| !skips.iter().any(|skip| skip.is_match(&case.id)));
        }
        let differed = self.rerun.as_ref().map(differences_in).transpose()?;
        if let Some(differed) = &differed {
            cases.retain(|case| differed.values().any(|ids| ids.contains(&case.id)));
        }
        match cases.is_empty() {
            true => Err(no_case_matches()),
            false => Ok(Chosen { cases, differed }),
        }
    }
}

impl<'a> Chosen<'a> {
    /// A driver that was named reruns what differed on any, unless the results have its own.
    pub fn for_driver(&self, name: &str, is_named: bool) -> Vec<&'a Case> {
        let mut cases = self.cases.clone();
        match self.differed.as_ref().map(|differed| differed.get(name)) {
            Some(Some(ids)) => cases.retain(|case| ids.contains(&case.id)),
            Some(None) if !is_named => cases.clear(),
            _ => {}
        }
        cases
    }
}
