//! `glvet report`, `glvet diff` and `glvet deviations`, which need no driver.

mod diff;
mod documents;
mod reading;

use std::path::{Path, PathBuf};

use clap::Args;

pub(super) use diff::{DiffArgs, diff};
use documents::Documents;
use reading::Reading;
pub(super) use reading::add_evidence;

use super::Verdict;
use crate::case::{Selection, Suite};
use crate::error::{Error, Result};
use crate::expectations::{Expectations, baseline_of};
use crate::report::{self, html, junit};
use crate::results::{Run, Tally, read_runs, require_a_case};
use crate::text::one_line;

#[derive(Args)]
pub(super) struct ReportArgs {
    /// Results files, or directories that hold them; the shards of a run are taken together
    #[arg(required = true)]
    results: Vec<PathBuf>,
    /// Write report.html, junit.xml and deviations/ here [default, if no format is named: glvet-report]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Write one page that works offline; `-` is standard output
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Write one Markdown file for each deviation; `-` prints them all
    #[arg(long, value_name = "DIR")]
    markdown: Option<PathBuf>,
    /// Write JUnit XML; `-` is standard output
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write one driver's failures as a deqp-runner baseline; `-` is standard output
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
}

pub(super) fn report(args: &ReportArgs) -> Result<Verdict> {
    let named = [&args.html, &args.markdown, &args.junit, &args.baseline]
        .iter()
        .any(|path| path.is_some());
    let out = args
        .out
        .clone()
        .or_else(|| (!named).then(|| "glvet-report".into()));
    let target =
        |own: &Option<PathBuf>, name| own.clone().or_else(|| Some(out.as_ref()?.join(name)));
    let page = target(&args.html, "report.html");
    let xml = target(&args.junit, "junit.xml");
    let deviations = target(&args.markdown, "deviations");

    let mut runs = read_runs(&args.results)?;
    let documents = Documents::new(&[&page, &xml, &deviations, &args.baseline], &runs)?;
    if args.baseline.is_some() && runs.len() > 1 {
        return Err(Error::new("a baseline holds the results of one driver")
            .help("give only that driver's results"));
    }
    let gaps: Vec<_> = runs.iter().flat_map(Run::gaps).collect();
    if let Err(error) = require_a_case(runs.iter().map(|run| &run.results)) {
        // A missing shard is the likelier reason why nothing ran.
        args.reading.require_whole(&gaps)?;
        return Err(error);
    }
    args.reading.add_evidence(&mut runs)?;
    for run in &runs {
        let tally = Tally::of(&run.results.cases);
        documents.say(&one_line(&format!("{}: {tally}", run.label)));
    }
    documents.write(&page, || html::page(&runs))?;
    documents.write(&xml, || junit::document(&runs, args.reading.partial))?;
    documents.write(&args.baseline, || baseline_of(&runs[0].results))?;
    if let Some(directory) = &deviations {
        documents.write_deviations(directory, &runs)?;
    }
    args.reading.require_whole(&gaps)?;
    for gap in gaps {
        documents.say(&one_line(&format!("incomplete: {gap}")));
    }
    Ok(Verdict::Matches)
}

pub(super) fn deviations(path: Option<&Path>) -> Result<Verdict> {
    let suite = Suite::load(None, &Selection::default())?;
    let expectations = Expectations::load(path)?;
    super::output::say(&report::deviations::page(expectations.listed(&suite.cases)));
    Ok(Verdict::Matches)
}
