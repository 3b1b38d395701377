//! What `report` and `diff` do about results that lack evidence or shards.

use std::path::PathBuf;

use clap::Args;

use crate::case::{Selection, Suite};
use crate::error::{Error, Result};
use crate::expectations::Expectations;
use crate::results::{Results, Run, Sources};
use crate::text::{join, one_line};

#[derive(Args)]
pub(super) struct Reading {
    /// Accept missing shards and interrupted runs, which are otherwise exit code 2
    #[arg(long)]
    pub partial: bool,
    /// Where to find traces and reproducers that the results lack [default: the built-in cases]
    #[arg(long, value_name = "DIR")]
    cases: Option<PathBuf>,
}

pub(in crate::cli) fn add_evidence(
    results: &mut Results,
    suite: &Suite,
    expectations: &Expectations,
) {
    let family = results.driver.family;
    results.add_evidence(&Sources {
        suite,
        reproducer: crate::repro::source,
        sightings: &|case| expectations.sightings(case, family),
    });
}

impl Reading {
    pub fn add_evidence(&self, runs: &mut [Run]) -> Result<()> {
        let runs = runs.iter_mut().map(|run| &mut run.results);
        let mut lacking = runs.filter(|results| results.lacks_evidence()).peekable();
        if lacking.peek().is_some() || self.cases.is_some() {
            let suite = Suite::load(self.cases.as_deref(), &Selection::default())?;
            let builtin = Expectations::load(None)?;
            lacking.for_each(|results| add_evidence(results, &suite, &builtin));
        }
        Ok(())
    }

    /// A job whose shard was lost must not look green.
    pub fn require_whole(&self, gaps: &[String]) -> Result<()> {
        if gaps.is_empty() || self.partial {
            return Ok(());
        }
        let gaps = one_line(&join(gaps, "; "));
        Err(Error::new(format!("the results are incomplete: {gaps}"))
            .help("`--partial` accepts that"))
    }
}
