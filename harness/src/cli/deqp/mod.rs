//! `glvet deqp`: the flags, lines and log of a dEQP binary, as far as deqp-runner needs them.

mod case_list;
mod info;
mod log;

use std::collections::{HashMap, HashSet};
use std::ffi::OsString;
use std::path::PathBuf;

use clap::Args;

use case_list::case_list;
use info::{answer, question};
use log::Log;

use super::drivers::DriverArgs;
use super::{Verdict, no_case_matches};
use crate::case::{Case, Selection, Suite};
use crate::error::{Error, Result};
use crate::outcome::Status;
use crate::report;
use crate::text::{complain, join, printable};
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
    // An ignored flag without `=` takes its value, the next argument, with it.
    let mut awaits_value = false;
    args.retain(|arg| {
        let ignored = flag(arg).filter(|flag| !HEEDED.iter().any(|start| flag.starts_with(start)));
        let is_value = awaits_value && !arg.as_encoded_bytes().starts_with(b"-");
        awaits_value = ignored.as_ref().is_some_and(|flag| !flag.contains('='));
        ignored.is_none() && !is_value
    });
    args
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
        log.end(
            name,
            Status::Pass,
            "Pass",
            &answer(&runner.identity, api, topic),
        )?;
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
        let summary = match result.status {
            Status::Pass => join(["Pass".into()].iter().chain(&result.notes), "; "),
            _ => result.message.clone(),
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
        log.end(&case.id, result.status, &summary, &details)?;
    }
    log.finish()?;
    Ok(verdict)
}
