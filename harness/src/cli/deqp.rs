//! `glvet deqp`: the flags, lines and log of a dEQP binary, as far as deqp-runner needs them.

use std::collections::{HashMap, HashSet};
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use glvet_drivers::Api;

use super::drivers::DriverArgs;
use super::{Verdict, no_case_matches};
use crate::case::{Case, Selection, Suite};
use crate::error::{Error, Result};
use crate::identity::Identity;
use crate::outcome::Status;
use crate::report;
use crate::text::{complain, join, one_line, printable};
use crate::yaml::Source;

const PREFIX: &str = "--deqp-";
/// Ignoring these would change which cases run, so they reach the parser, which knows only some.
const HEEDED: [&str; 7] = [
    "case",
    "stdin-caselist",
    "exclude",
    "fraction",
    "runmode",
    "runner-type",
    "log-filename",
];

#[derive(Args)]
#[command(mut_arg("driver", |arg| arg.help("A built-in driver or a profile [default: system]")))]
pub(super) struct DeqpArgs {
    /// Run the ids in this file, in its order: one a line, `TEST:` lines, or a trie
    #[arg(long, value_name = "FILE")]
    deqp_caselist_file: Option<PathBuf>,
    /// Run the cases of a trie, such as {gles2{texture_objects{names{zero_count}}}}
    #[arg(long, value_name = "TRIE")]
    deqp_caselist: Option<String>,
    /// Run these ids or globs, with commas between them
    #[arg(long, value_name = "GLOBS", value_delimiter = ',')]
    deqp_case: Vec<String>,
    /// Write a QPA log
    #[arg(long, value_name = "FILE")]
    deqp_log_filename: Option<PathBuf>,
    /// Your own cases, a directory or one file, instead of the built-in ones
    #[arg(long, value_name = "DIR")]
    cases: Option<PathBuf>,
    #[command(flatten)]
    drivers: DriverArgs,
}

/// Makes any `--deqp-` flag imply the subcommand, and drops those that mean nothing to glvet.
pub(super) fn adapt(args: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut args: Vec<_> = args.collect();
    let flag = |arg: &OsString| Some(arg.to_string_lossy().strip_prefix(PREFIX)?.to_string());
    if !args.iter().skip(1).any(|arg| flag(arg).is_some()) {
        return args;
    }
    if args[1].as_encoded_bytes().starts_with(b"-") {
        args.insert(1, "deqp".into());
    }
    let mut awaits_value = false;
    args.retain(|arg| {
        let ignored = flag(arg).filter(|flag| !HEEDED.iter().any(|start| flag.starts_with(start)));
        let is_value = awaits_value && !arg.as_encoded_bytes().starts_with(b"-");
        awaits_value = ignored.as_ref().is_some_and(|flag| !flag.contains('='));
        ignored.is_none() && !is_value
    });
    args
}

/// Standard output, and the QPA log.
struct Log(Box<dyn Write>);

impl Log {
    fn create(path: Option<&Path>) -> Result<Self> {
        let mut log = Self(match path {
            Some(path) => {
                Box::new(File::create(path).map_err(|cause| Error::io("write", path, cause))?)
            }
            None => Box::new(io::sink()),
        });
        let release = concat!("glvet-", env!("CARGO_PKG_VERSION"));
        writeln!(io::stdout(), "dEQP Core {release} starting..")?;
        writeln!(log.0, "#sessionInfo releaseName {release}\n#beginSession")?;
        Ok(log)
    }

    fn begin(&mut self, id: &str) -> io::Result<()> {
        writeln!(io::stdout(), "\nTest case '{id}'..")
    }

    fn end(&mut self, id: &str, status: &str, summary: &str, lines: &[String]) -> io::Result<()> {
        // No line may pass for the start or the result of a case.
        let inert = |text: &str| one_line(text).replace("Test case '", "Test case `");
        let details: String = lines
            .iter()
            .map(|line| format!("| {}\n", inert(line)))
            .collect();
        let texts: String = lines
            .iter()
            .map(|line| format!("<Text>{}</Text>\n", xml(line)))
            .collect();
        // deqp-runner reads the log as soon as it has the result.
        let entry = format!(
            "\n#beginTestCaseResult {id}\n<?xml version=\"1.0\" encoding=\"UTF-8\"?>
<TestCaseResult Version=\"0.3.4\" CasePath=\"{id}\" CaseType=\"SelfValidate\">
{texts}<Result StatusCode=\"{status}\">{}</Result>\n</TestCaseResult>\n\n#endTestCaseResult\n",
            xml(summary)
        );
        self.0.write_all(entry.as_bytes())?;
        writeln!(io::stdout(), "{details}  {status} ({})", inert(summary))
    }
}

fn xml(text: &str) -> String {
    one_line(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

#[derive(Clone, Copy)]
enum Topic {
    Vendor,
    Renderer,
    Version,
    Extensions,
}

/// `<api>.info.<topic>`, by which deqp-runner asks who the driver is.
fn question(name: &str) -> Option<(Api, Topic)> {
    let (api, topic) = name.split_once(".info.")?;
    let api = Api::ALL.into_iter().find(|each| each.name() == api)?;
    let topic = match topic {
        "vendor" => Topic::Vendor,
        "renderer" => Topic::Renderer,
        "version" => Topic::Version,
        "extensions" => Topic::Extensions,
        _ => return None,
    };
    Some((api, topic))
}

/// A driver without that API answers for one that it has, so that the rest of a list still runs.
fn answer(driver: &Identity, api: Api, topic: Topic) -> Vec<String> {
    let own = driver
        .contexts
        .get(&api)
        .and_then(|context| context.as_ref().ok());
    let Some(features) = own.or_else(|| driver.working_contexts().next()) else {
        return vec!["the driver does not start".into()];
    };
    match topic {
        Topic::Vendor => vec![features.vendor.clone()],
        Topic::Renderer => vec![features.renderer.clone()],
        Topic::Version => vec![features.version.clone()],
        Topic::Extensions => features.extensions.iter().cloned().collect(),
    }
}

/// The names in any of dEQP's forms: one a line, `GROUP:` and `TEST:` lines, or a trie.
fn case_list(text: &str) -> Vec<String> {
    let is_name =
        |line: &&str| !line.is_empty() && !line.starts_with('#') && !line.starts_with("GROUP:");
    let lines = text.lines().map(str::trim).filter(is_name);
    match lines.clone().next() {
        Some(first) if first.starts_with('{') => leaves(&String::from_iter(lines)),
        _ => lines
            .map(|line| line.trim_start_matches("TEST:").trim().into())
            .collect(),
    }
}

/// `{a{b,c}}` holds `a.b` and `a.c`.
fn leaves(trie: &str) -> Vec<String> {
    let (mut groups, mut names) = (Vec::new(), Vec::new());
    for piece in trie.split_inclusive(['{', ',', '}']) {
        let name = piece.trim_end_matches(['{', ',', '}']).trim();
        if piece.ends_with('{') {
            groups.push(name);
        } else if !name.is_empty() {
            names.push(join(groups.iter().skip(1).chain([&name]), "."));
        }
        if piece.ends_with('}') {
            groups.pop();
        }
    }
    names
}

impl DeqpArgs {
    fn names(&self) -> Result<Vec<String>> {
        let mut names = self.deqp_case.clone();
        names.extend(self.deqp_caselist.iter().flat_map(|trie| case_list(trie)));
        if let Some(path) = &self.deqp_caselist_file {
            let list = Source::read(path)?;
            names.extend(case_list(&list.text));
        } else if names.is_empty() && self.deqp_caselist.is_none() {
            names.push("*".into());
        }
        match names.is_empty() {
            true => Err(Error::new("the case list is empty")),
            false => Ok(names),
        }
    }

    fn suite(&self, names: &[String]) -> Result<Suite> {
        let path = self.cases.as_deref();
        Suite::load(path, &Selection::new(names, None)).map_err(|error| {
            if path.is_some_and(|path| path.is_relative() && !path.exists()) {
                error.help("deqp-runner starts glvet in another directory: give absolute paths")
            } else {
                error
            }
        })
    }
}

/// The cases in the order of the names, each once.
fn in_order<'a>(names: &[String], suite: &'a Suite) -> Vec<&'a Case> {
    let by_id: HashMap<_, _> = suite.cases.iter().map(|case| (&case.id, case)).collect();
    let mut cases = Vec::new();
    for name in names.iter().filter(|name| question(name).is_none()) {
        let before = cases.len();
        match by_id.get(name) {
            Some(&case) => cases.push(case),
            None => {
                let glob = Selection::new(std::slice::from_ref(name), None);
                cases.extend(suite.cases.iter().filter(|case| glob.includes(case)));
            }
        }
        if cases.len() == before {
            complain(&format!("warning: no case matches {}", printable(name)));
        }
    }
    let mut seen = HashSet::new();
    cases.retain(|case| seen.insert(&case.id));
    cases
}

/// Statuses are given as they are: baselines and reruns are deqp-runner's job.
pub(super) fn run(args: &DeqpArgs) -> Result<Verdict> {
    let names = args.names()?;
    let suite = args.suite(&names)?;
    let choice = args.drivers.only_choice()?;
    let runner = args.drivers.open(choice.profile, &suite)?;
    let flags = report::rerun_flags(&choice.flag, args.cases.as_deref(), None);
    let mut log = Log::create(args.deqp_log_filename.as_deref())?;
    let questions = names
        .iter()
        .filter_map(|name| Some((name, question(name)?)));
    for (name, (api, topic)) in questions.clone() {
        log.begin(name)?;
        log.end(name, "Pass", "Pass", &answer(&runner.identity, api, topic))?;
    }
    let (cases, mut verdict) = (in_order(&names, &suite), Verdict::Matches);
    if cases.is_empty() && questions.count() == 0 {
        return Err(no_case_matches());
    }
    for case in cases {
        log.begin(&case.id)?;
        let result = runner
            .run_once(case)?
            .ok_or_else(|| Error::new("interrupted"))?;
        let (status, summary) = match result.status {
            Status::Pass => (
                "Pass",
                join(["Pass".into()].iter().chain(&result.notes), "; "),
            ),
            Status::Skip => ("NotSupported", result.message.clone()),
            Status::Fail | Status::Flake => ("Fail", result.message.clone()),
            Status::Crash => ("Crash", result.message.clone()),
            Status::Timeout => ("Timeout", result.message.clone()),
        };
        let mut details = Vec::new();
        if result.status.is_failure() {
            verdict = Verdict::Differs;
            details.extend(
                report::describe(Some(case), &result, &runner.identity, &flags)
                    .lines()
                    .map(String::from),
            );
        }
        log.end(&case.id, status, &summary, &details)?;
    }
    writeln!(log.0, "\n#endSession")?;
    writeln!(io::stdout(), "\nDONE!")?;
    Ok(verdict)
}
