//! Reproducers compile without a warning, and find what the harness finds.

#[path = "../common/mod.rs"]
mod common;
mod minimal;
mod threads;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::sync::{Arc, OnceLock};
use std::{env, fs};

use common::{glvet, missing, stdout};
use libtest_mimic::{Arguments, Completion, Failed, Trial};
use serde_json::Value;
use tempfile::TempDir;
use wildmatch::WildMatch;

const DRIVERS: [&str; 3] = ["reference", "llvmpipe", "angle"];

/// Without `GLVET_FULL`, one known failure in this many is compiled.
const KNOWN_STRIDE: usize = 8;
const SWEEP_STRIDE: usize = 1000;

/// Cases, and their reproducers once a trial has compiled them.
struct Sample {
    name: &'static str,
    /// The directory of cases; the built-in ones without it.
    directory: Option<&'static str>,
    compiled: OnceLock<(TempDir, Vec<String>)>,
}

impl Sample {
    fn glvet(&self, subcommand: &str) -> Command {
        let mut command = glvet(subcommand);
        command.args(self.directory.iter().flat_map(|path| ["--cases", path]));
        command
    }

    fn ids(&self) -> Vec<String> {
        let listing = stdout(&mut self.glvet("list"));
        let ids: Vec<_> = listing.lines().map(String::from).collect();
        let is_full = env::var_os("GLVET_FULL").is_some();
        match self.directory {
            Some(_) if is_full => ids,
            Some(_) => one_row_of_each(ids),
            None => {
                let known = one_for_each_known_failure(&ids).into_iter();
                let known = known.step_by(if is_full { 1 } else { KNOWN_STRIDE });
                let sweeps = ids.iter().filter(|id| id.contains(".texture_sweeps."));
                known.chain(sweeps.step_by(SWEEP_STRIDE).cloned()).collect()
            }
        }
    }

    fn compile(&self) -> (TempDir, Vec<String>) {
        let (directory, ids) = (TempDir::new().unwrap(), self.ids());
        assert!(!ids.is_empty());
        for id in &ids {
            let source = stdout(self.glvet("repro").arg(id));
            compile(&source, &program(directory.path(), id));
        }
        (directory, ids)
    }

    fn agrees_on(&self, driver: &str) -> Result<Completion, Failed> {
        let (programs, ids) = self.compiled.get_or_init(|| self.compile());
        let out = TempDir::new()?;
        let mut run = self.glvet("run");
        let ran = run
            .args(ids)
            .args(["--driver", driver, "--out"])
            .arg(out.path())
            .output()?;
        let results = fs::read(out.path().join(format!("{driver}.json")))
            .map_err(|_| String::from_utf8_lossy(&ran.stderr))?;
        let results: Value = serde_json::from_slice(&results)?;
        let by_id = results["cases"].as_array().unwrap().iter();
        let by_id: BTreeMap<_, _> = by_id
            .map(|case| (case["id"].as_str().unwrap(), case))
            .collect();
        for id in ids {
            compare(&program(programs.path(), id), driver, by_id[id.as_str()])?;
        }
        Ok(Completion::Completed)
    }
}

/// The last row of each case's matrix on each API. An id is `api.spec.topic.name`, then the row.
fn one_row_of_each(ids: Vec<String>) -> Vec<String> {
    let stem = |id: &str| Vec::from_iter(id.split('.').take(4).map(String::from));
    let by_stem = BTreeMap::from_iter(ids.into_iter().map(|id| (stem(&id), id)));
    by_stem.into_values().collect()
}

/// A flake is left out: neither the harness nor the reproducer has one answer for it. So is a list
/// of a sweep's words, which also takes in sequences that pass.
fn one_for_each_known_failure(ids: &[String]) -> Vec<String> {
    let failures = common::known_failures()
        .into_iter()
        .filter(|failure| failure["status"] != "flake")
        .filter(|failure| !failure["cases"][0].to_string().contains('+'));
    let first_case = |failure: Value| {
        let glob = WildMatch::new(failure["cases"][0].as_str().unwrap());
        let id = ids.iter().find(|id| glob.matches(id));
        id.unwrap_or_else(|| panic!("no case matches {glob}"))
            .clone()
    };
    BTreeSet::from_iter(failures.map(first_case))
        .into_iter()
        .collect()
}

fn program(directory: &Path, id: &str) -> PathBuf {
    directory.join(format!("{id}{}", env::consts::EXE_SUFFIX))
}

/// Writes the source beside the program, and builds it.
fn compile(source: &str, program: &Path) {
    let file = PathBuf::from(format!("{}.c", program.display()));
    fs::write(&file, source).unwrap();
    let mut cc = Command::new("cc");
    cc.args(["-Wall", "-Werror"]).arg(file);
    cc.arg(if cfg!(windows) { "-static" } else { "-ldl" });
    stdout(cc.args(["-pthread", "-o"]).arg(program));
}

fn library(driver: &str) -> PathBuf {
    let set = |name| {
        env::var_os(name)
            .filter(|value| !value.is_empty())
            .map(PathBuf::from)
    };
    match driver {
        "reference" => common::library("glvet_reference"),
        "angle" => set("GLVET_DATA")
            .or_else(|| Some(set("XDG_DATA_HOME")?.join("glvet")))
            .unwrap_or_else(|| env::home_dir().unwrap().join(".local/share/glvet"))
            .join(format!("angle/libEGL{}", env::consts::DLL_SUFFIX)),
        _ => "libEGL.so.1".into(),
    }
}

fn launch(program: &Path, driver: &str) -> Command {
    let mut command = Command::new(program);
    command.arg(library(driver)).envs([
        ("GALLIUM_DRIVER", "llvmpipe"),
        ("LIBGL_ALWAYS_SOFTWARE", "1"),
    ]);
    command
}

/// The exit code must be the status, and the same steps must fail.
fn compare(program: &Path, driver: &str, result: &Value) -> Result<(), Failed> {
    let output = launch(program, driver).output()?;
    let printed = String::from_utf8_lossy(&output.stdout);
    let step = |line: &str| line.strip_prefix("step ")?.split(':').next()?.parse().ok();
    let steps: BTreeSet<u64> = printed.lines().filter_map(step).collect();
    let failures = result["failures"].as_array().into_iter().flatten();
    let wanted_steps = failures
        .filter_map(|failure| failure["step"].as_u64())
        .collect();
    let wanted_code = match result["status"].as_str() {
        Some("pass") => 0,
        Some("skip") => 77,
        Some("flake") => return Ok(()),
        _ => 1,
    };
    if (output.status.code(), steps) != (Some(wanted_code), wanted_steps)
        || printed.contains('\x1b')
    {
        let (id, status, message) = (&result["id"], &result["status"], &result["message"]);
        let ending = output.status;
        return Err(format!(
            "{id} gives {status} {message}, but its reproducer {ending}\n{printed}"
        )
        .into());
    }
    Ok(())
}

/// A trial that needs a C compiler and the driver.
fn trial(
    driver: &'static str,
    name: &str,
    test: impl FnOnce() -> Result<Completion, Failed> + Send + 'static,
) -> Trial {
    Trial::ignorable_test(format!("{driver}::{name}"), move || {
        if Command::new("cc").arg("--version").output().is_err() {
            return missing("cc", "install a C compiler");
        }
        if !common::finds(driver) {
            return missing(driver, "run drivers/install.sh");
        }
        test()
    })
}

fn main() -> ExitCode {
    let samples = [
        ("known_deviations", None),
        ("every_step", Some("tests/steps")),
        ("wrong_and_awkward", Some("tests/repro/cases")),
    ];
    let samples = samples.map(|(name, directory)| {
        let compiled = OnceLock::new();
        Arc::new(Sample {
            name,
            directory,
            compiled,
        })
    });
    // Trials that run side by side then compile different samples, and do not wait for each other.
    let mut trials = Vec::new();
    for driver in DRIVERS {
        for sample in samples.clone() {
            trials.push(trial(driver, sample.name, move || sample.agrees_on(driver)));
        }
    }
    for driver in ["llvmpipe", "angle"] {
        trials.push(trial(driver, "minimal", || {
            minimal::of_known_deviations(driver)
        }));
    }
    trials.push(trial(
        "reference",
        "minimal_compares_the_elements_of_an_output",
        minimal::compares_the_elements_of_an_output,
    ));
    if cfg!(target_os = "linux") {
        trials.push(trial(
            "reference",
            "only_a_legal_refusal_is_a_skip",
            threads::only_a_legal_refusal_is_a_skip,
        ));
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}
