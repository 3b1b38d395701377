//! `glvet diff`.

use std::path::PathBuf;

use clap::Args;

use super::documents::Documents;
use super::reading::Reading;
use crate::cli::Verdict;
use crate::diff::Diffs;
use crate::error::Result;
use crate::report;
use crate::results::read_runs;

#[derive(Args)]
pub(in crate::cli) struct DiffArgs {
    /// The earlier results: a file, or a directory with shards or several drivers
    old: PathBuf,
    /// The later results
    new: PathBuf,
    /// Also write one page that works offline; `-` is standard output
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    /// Also write Markdown; `-` is standard output
    #[arg(long, value_name = "FILE")]
    markdown: Option<PathBuf>,
    /// List every case, not only the first few of each cause
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    reading: Reading,
}

pub(in crate::cli) fn diff(args: &DiffArgs) -> Result<Verdict> {
    let mut runs = read_runs(std::slice::from_ref(&args.old))?;
    let old_runs = runs.len();
    runs.extend(read_runs(std::slice::from_ref(&args.new))?);
    let documents = Documents::new(&[&args.html, &args.markdown], &runs)?;
    if args.html.is_some() {
        args.reading.add_evidence(&mut runs)?;
    }
    let (old, new) = runs.split_at(old_runs);
    let diffs = Diffs::new(old, new)?;
    if diffs.losses() == 0
        && let Err(error) = diffs.require_cases()
    {
        // A missing shard is the likelier reason why nothing ran.
        args.reading.require_whole(&diffs.gaps)?;
        return Err(error);
    }
    documents.write(&args.html, || report::diff::page(&diffs))?;
    documents.write(&args.markdown, || report::diff::markdown(&diffs, args.all))?;
    documents.say(report::diff::terminal(&diffs, args.all).trim_end());
    if diffs.losses() > 0 {
        return Ok(Verdict::Differs);
    }
    args.reading.require_whole(&diffs.gaps)?;
    Ok(Verdict::Matches)
}
