//! `glvet explore`.

use std::collections::BTreeMap;
use std::num::{NonZeroU64, NonZeroUsize};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use clap::Args;
use glvet_explore::{Explorer, Halt, Report, Settings};
use indicatif::{ProgressBar, ProgressStyle};

use super::Verdict;
use super::drivers::DriverArgs;
use super::output::say;
use super::workers::{jobs_or_cores, seconds, stop_on_ctrl_c};
use crate::case::Suite;
use crate::error::{Error, Result};
use crate::expectations::Expectations;
use crate::exploring::Sides;
use crate::files;
use crate::report::flag;
use crate::runner::Runner;
use crate::text::{count, printable};
use crate::worker;

const DEFAULT_DURATION: Duration = Duration::from_secs(60);
/// A sequence takes milliseconds, and every hang costs this much.
const DEFAULT_TIMEOUT: Duration = Duration::from_secs(5);
/// Between plain progress lines, where there is no terminal.
const LOG_INTERVAL: Duration = Duration::from_secs(15);

#[derive(Args)]
#[command(
    mut_arg("driver", |arg| arg.help("A built-in driver or a profile")),
    mut_arg("timeout", |arg| arg.help("How long a sequence may take [default: 5]"))
)]
pub(super) struct ExploreArgs {
    #[command(flatten)]
    drivers: DriverArgs,
    /// The same seed gives the same sequences [default: a random one, which is printed]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How long to search [default: 60, or no limit with --sequences]
    #[arg(long, value_name = "S", value_parser = seconds)]
    seconds: Option<Duration>,
    /// Stop after this many sequences
    #[arg(long, value_name = "N")]
    sequences: Option<NonZeroU64>,
    /// Stop after this many findings
    #[arg(long, value_name = "N")]
    findings: Option<NonZeroUsize>,
    /// Write a case for each finding to DIR
    #[arg(long, value_name = "DIR", default_value = "findings")]
    out: PathBuf,
    /// An expectations file or directory instead of the built-in ones
    #[arg(long, value_name = "FILE")]
    expectations: Option<PathBuf>,
    /// Sequences that run at once [default: one per core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl ExploreArgs {
    fn settings(&self) -> Settings {
        Settings {
            seed: self.seed.unwrap_or_else(|| fastrand::u32(..).into()),
            duration: self
                .seconds
                .or(self.sequences.is_none().then_some(DEFAULT_DURATION)),
            sequences: self.sequences.map_or(u64::MAX, NonZeroU64::get),
            findings: self.findings.map_or(usize::MAX, NonZeroUsize::get),
            jobs: jobs_or_cores(self.jobs),
            timeout: self.drivers.timeout.unwrap_or(DEFAULT_TIMEOUT),
        }
    }
}

/// The case files of this run, which follow the findings as shorter ones replace them.
struct Output<'a> {
    directory: &'a Path,
    written: BTreeMap<PathBuf, String>,
}

impl Output<'_> {
    fn path(&self, name: &str) -> PathBuf {
        self.directory.join(format!("{name}.yaml"))
    }

    fn update(&mut self, report: &Report) -> Result<()> {
        let findings = report.findings.iter();
        let wanted: BTreeMap<_, _> = findings
            .map(|finding| (self.path(&finding.name), printable(&finding.text)))
            .collect();
        for (path, text) in wanted
            .iter()
            .filter(|(path, text)| self.written.get(*path) != Some(text))
        {
            files::write_atomically(path, |file| file.write_all(text.as_bytes()))?;
        }
        for path in self
            .written
            .keys()
            .filter(|path| !wanted.contains_key(*path))
        {
            std::fs::remove_file(path).map_err(|cause| Error::io("remove", path, cause))?;
        }
        self.written = wanted;
        Ok(())
    }
}

fn tally(report: &Report) -> String {
    let (sequences, steps) = (
        count(report.sequences as usize, "sequence"),
        count(report.steps, "step"),
    );
    format!(
        "{sequences}, {steps}, {}, {}",
        count(report.combinations(), "combination"),
        count(report.findings.len(), "new finding")
    )
}

fn summary(report: &Report, output: &Output, driver_flag: &str) -> String {
    let mut lines = Vec::new();
    for finding in &report.findings {
        lines.push(format!(
            "{} ({})",
            output.path(&finding.name).display(),
            count(finding.steps, "step")
        ));
        lines.push(format!("  {}", finding.observed));
    }
    for (reason, times) in &report.known {
        lines.push(format!(
            "known deviation, met {}: {reason}",
            count(*times, "time")
        ));
    }
    for (what, times) in &report.disputes {
        lines.push(format!(
            "a flaw in glvet cut {} short: {what}",
            count(*times, "sequence")
        ));
    }
    if report.unconfirmed > 0 {
        lines.push(format!(
            "{} did not show again in a new process",
            count(report.unconfirmed, "difference")
        ));
    }
    lines.push(tally(report));
    if !report.findings.is_empty() {
        lines.push(format!(
            "Judge each against its spec. To run them: glvet run {driver_flag} {}",
            flag("cases", output.directory)
        ));
    }
    printable(&(lines.join("\n") + "\n"))
}

fn halted(halt: Halt) -> Error {
    match halt {
        Halt::Interrupted => Error::new("interrupted"),
        Halt::Failed(error) => Error::new(error.to_string()),
    }
}

pub(super) fn explore(args: &ExploreArgs) -> Result<Verdict> {
    let choices = if args.drivers.names_drivers() {
        args.drivers.choices()?
    } else {
        Vec::new()
    };
    let Ok([choice]) = <[_; 1]>::try_from(choices) else {
        return Err(Error::new("explore takes one driver").help(
            "name it with --driver NAME or --egl PATH; `glvet drivers` lists those that are found",
        ));
    };
    let (settings, expectations) = (
        args.settings(),
        Expectations::load(args.expectations.as_deref())?,
    );
    stop_on_ctrl_c()?;
    // A driver takes far longer to start than a sequence to run, and starts again after each crash.
    let patience = settings.timeout.max(worker::DEFAULT_TIMEOUT);
    let runner = Runner::open(choice.profile, &Suite::default(), patience)?;
    let driver = runner.identity.clone();
    let sides = Sides::new(runner, expectations)?;
    let Some(explorer) = Explorer::new(&sides, &settings).map_err(halted)? else {
        let message = format!(
            "driver {} gives no context that can be explored",
            driver.name
        );
        return Err(Error::new(message).help(
            "it takes ES 2.0, or GL 2.1 with framebuffer objects; `glvet drivers` shows what a driver gives",
        ));
    };
    std::fs::create_dir_all(&args.out).map_err(|cause| Error::io("create", &args.out, cause))?;
    say(&printable(&format!(
        "{}: {}, {}; seed {}\n",
        driver.name, driver.renderer, driver.version, settings.seed
    )));
    let style = ProgressStyle::with_template("{elapsed} {msg}").expect("a valid template");
    let (line, mut logged) = (ProgressBar::new_spinner().with_style(style), Instant::now());
    line.enable_steady_tick(Duration::from_millis(250));
    let mut output = Output {
        directory: &args.out,
        written: BTreeMap::new(),
    };
    let report = explorer.run(|report| {
        line.set_message(tally(report));
        if line.is_hidden() && logged.elapsed() > LOG_INTERVAL {
            say(&format!("{}\n", tally(report)));
            logged = Instant::now();
        }
        output
            .update(report)
            .map_err(|error| Halt::Failed(error.into()))
    });
    line.finish_and_clear();
    let report = report.map_err(halted)?;
    say(&summary(&report, &output, &choice.flag));
    match report.findings.is_empty() {
        true if report.interrupted => Err(Error::new("interrupted")),
        true => Ok(Verdict::Matches),
        false => Ok(Verdict::Differs),
    }
}
