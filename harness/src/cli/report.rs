//! `glvet report` and `glvet diff`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::Verdict;
use crate::case::{Selection, Suite};
use crate::diff::Diffs;
use crate::error::{Error, Result};
use crate::expectations::{Expectations, baseline_of};
use crate::files::write_atomically;
use crate::report::{self, html, junit, markdown};
use crate::results::{Results, Run, Sources, Tally, read_runs, require_a_case};
use crate::text::{count, join, one_line};

const STANDARD_OUTPUT: &str = "-";

#[derive(Args)]
struct Reading {
    /// Accept missing shards and interrupted runs, which are otherwise exit code 2
    #[arg(long)]
    partial: bool,
    /// Where to find traces and reproducers that the results lack [default: the built-in cases]
    #[arg(long, value_name = "DIR")]
    cases: Option<PathBuf>,
}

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

#[derive(Args)]
pub(super) struct DiffArgs {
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

pub(super) fn add_evidence(results: &mut Results, suite: &Suite, expectations: &Expectations) {
    let family = results.driver.family;
    results.add_evidence(&Sources {
        suite,
        reproducer: crate::repro::source,
        sightings: &|case| expectations.sightings(case, family),
    });
}

impl Reading {
    fn add_evidence<'a>(&self, runs: impl IntoIterator<Item = &'a mut Run>) -> Result<()> {
        let runs = runs.into_iter().map(|run| &mut run.results);
        let mut lacking = runs.filter(|results| results.lacks_evidence()).peekable();
        if lacking.peek().is_some() || self.cases.is_some() {
            let suite = Suite::load(self.cases.as_deref(), &Selection::default())?;
            let builtin = Expectations::load(None)?;
            lacking.for_each(|results| add_evidence(results, &suite, &builtin));
        }
        Ok(())
    }

    /// A job whose shard was lost must not look green.
    fn judge(&self, gaps: &[String]) -> Result<Verdict> {
        if gaps.is_empty() || self.partial {
            return Ok(Verdict::Matches);
        }
        let gaps = one_line(&join(gaps, "; "));
        Err(Error::new(format!("the results are incomplete: {gaps}"))
            .help("`--partial` accepts that"))
    }
}

/// Where the documents go, and what is said of them.
struct Outputs {
    /// Whether a document takes standard output, so that the rest must go to standard error.
    piped: bool,
}

impl Outputs {
    fn new(targets: &[&Option<PathBuf>], inputs: &[Run]) -> Result<Self> {
        let targets = || targets.iter().copied().flatten();
        if let Some(path) = targets().find(|path| inputs.iter().any(|run| run.comes_from(path))) {
            return Err(Error::io("write", path, "it holds the results"));
        }
        match targets().filter(|path| is_piped(path)).count() {
            2.. => Err(Error::new("only one format can go to standard output")),
            piped => Ok(Self { piped: piped == 1 }),
        }
    }

    fn say(&self, text: &str) {
        match self.piped {
            true => crate::text::complain(text),
            false => super::output::say(&format!("{text}\n")),
        }
    }

    fn write(&self, path: &Option<PathBuf>, render: impl FnOnce() -> String) -> Result<()> {
        match path {
            Some(path) if is_piped(path) => super::output::say(&render()),
            Some(path) => {
                write_text(path, &render())?;
                self.say(&one_line(&format!("wrote {}", path.display())));
            }
            None => {}
        }
        Ok(())
    }

    fn write_deviations(&self, directory: &Path, runs: &[Run]) -> Result<()> {
        let reports = markdown::deviations(runs);
        if is_piped(directory) {
            let texts = reports.iter().map(|report| &report.text);
            super::output::say(&join(texts, "\n---\n\n"));
            return Ok(());
        }
        for report in &reports {
            let path = directory.join(&report.file);
            write_text(&path, &report.text)?;
            if let Some(source) = &report.attachment {
                write_text(&path.with_extension("c"), source)?;
            }
        }
        let index = directory.join("index.md");
        // Only what the last index links to is glvet's to remove.
        let earlier = std::fs::read_to_string(&index).unwrap_or_default();
        for file in markdown::linked_files(&earlier) {
            let (path, kept) = (
                directory.join(file),
                reports.iter().find(|it| it.file == file),
            );
            if kept.is_none() {
                remove(&path)?;
            }
            if kept.is_none_or(|report| report.attachment.is_none()) {
                remove(&path.with_extension("c"))?;
            }
        }
        write_text(&index, &markdown::index(runs, &reports))?;
        let deviations = count(reports.len(), "deviation");
        self.say(&one_line(&format!(
            "wrote {}, with {deviations}",
            index.display()
        )));
        Ok(())
    }
}

fn is_piped(path: &Path) -> bool {
    path == Path::new(STANDARD_OUTPUT)
}

fn remove(path: &Path) -> Result<()> {
    match std::fs::remove_file(path) {
        Err(cause) if path.exists() => Err(Error::io("remove", path, cause)),
        _ => Ok(()),
    }
}

fn write_text(path: &Path, text: &str) -> Result<()> {
    write_atomically(path, |out| out.write_all(text.as_bytes()))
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
    let outputs = Outputs::new(&[&page, &xml, &deviations, &args.baseline], &runs)?;
    if args.baseline.is_some() && runs.len() > 1 {
        return Err(Error::new("a baseline holds the results of one driver")
            .help("give only that driver's results"));
    }
    let gaps: Vec<_> = runs.iter().flat_map(Run::gaps).collect();
    require_a_case(runs.iter().map(|run| &run.results))
        .or_else(|error| args.reading.judge(&gaps).and(Err(error)))?;
    args.reading.add_evidence(&mut runs)?;
    for run in &runs {
        let tally = Tally::of(&run.results.cases);
        outputs.say(&one_line(&format!("{}: {tally}", run.label)));
    }
    outputs.write(&page, || html::page(&runs))?;
    outputs.write(&xml, || junit::document(&runs, args.reading.partial))?;
    outputs.write(&args.baseline, || baseline_of(&runs[0].results))?;
    if let Some(directory) = &deviations {
        outputs.write_deviations(directory, &runs)?;
    }
    let verdict = args.reading.judge(&gaps)?;
    for gap in gaps {
        outputs.say(&one_line(&format!("incomplete: {gap}")));
    }
    Ok(verdict)
}

pub(super) fn diff(args: &DiffArgs) -> Result<Verdict> {
    let mut runs = read_runs(std::slice::from_ref(&args.old))?;
    let old_runs = runs.len();
    runs.extend(read_runs(std::slice::from_ref(&args.new))?);
    let outputs = Outputs::new(&[&args.html, &args.markdown], &runs)?;
    if args.html.is_some() {
        args.reading.add_evidence(&mut runs)?;
    }
    let (old, new) = runs.split_at(old_runs);
    let diffs = Diffs::new(old, new)?;
    if diffs.losses() == 0 {
        diffs
            .require_cases()
            .or_else(|error| args.reading.judge(&diffs.gaps).and(Err(error)))?;
    }
    outputs.write(&args.html, || report::diff::page(&diffs))?;
    outputs.write(&args.markdown, || report::diff::markdown(&diffs, args.all))?;
    outputs.say(report::diff::terminal(&diffs, args.all).trim_end());
    match diffs.losses() {
        0 => args.reading.judge(&diffs.gaps),
        _ => Ok(Verdict::Differs),
    }
}

pub(super) fn deviations(path: Option<&Path>) -> Result<Verdict> {
    let suite = Suite::load(None, &Selection::default())?;
    let expectations = Expectations::load(path)?;
    super::output::say(&report::deviations::page(expectations.listed(&suite.cases)));
    Ok(Verdict::Matches)
}
