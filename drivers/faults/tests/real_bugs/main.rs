//! Each bug that a real driver had must fail its witness, which shows that the bug is live, and
//! the built-in case that `caught_by.txt` names for it. Both must pass without the bug.

#[path = "../common/mod.rs"]
mod common;

use std::collections::BTreeMap;
use std::process::{Command, ExitCode};
use std::sync::LazyLock;

use libtest_mimic::{Failed, Trial};
use serde_json::Value;

/// With this variable, the test's own program is the `glvet` command.
const AS_GLVET: &str = "GLVET_FAULTS_AS_GLVET";
const WITNESSES: &str = concat!(
    env!("CARGO_MANIFEST_DIR"),
    "/tests/real_bugs/witnesses.yaml"
);
const ANY_FAILURE: &str = concat!(
    env!("CARGO_MANIFEST_DIR"),
    "/tests/real_bugs/any_failure.yaml"
);

/// The status of each case, by its id.
type Statuses = Result<BTreeMap<String, String>, Failed>;

static SOUND_WITNESSES: LazyLock<Statuses> = LazyLock::new(|| run("", &["--cases", WITNESSES]));
static SOUND_CASES: LazyLock<Statuses> =
    LazyLock::new(|| run("", &Vec::from_iter(catchers().map(|(_, case)| case))));

/// The name of a bug, and the id of a case.
fn catchers() -> impl Iterator<Item = (&'static str, &'static str)> {
    include_str!("caught_by.txt")
        .lines()
        .filter_map(|line| line.split_once(' '))
}

fn run(bug: &str, selection: &[&str]) -> Statuses {
    let out = tempfile::tempdir()?;
    let output = Command::new(std::env::current_exe()?)
        .args(["run", "--jobs", "1", "--expectations", ANY_FAILURE, "--egl"])
        .arg(common::library("glvet_faults"))
        .arg("--out")
        .arg(out.path())
        .args(selection)
        .env(AS_GLVET, "1")
        .env("GLVET_FAULTS_HOST", common::library("glvet_reference"))
        .env("GLVET_FAULTS_BUG", bug)
        .output()?;
    if !matches!(output.status.code(), Some(0 | 1)) {
        return Err(String::from_utf8_lossy(&output.stderr).into());
    }
    let text = std::fs::read_to_string(out.path().join("egl.json"))?;
    if text.contains("panicked at") {
        return Err(format!("the bug's own code panicked:\n{text}").into());
    }
    let results: Value = serde_json::from_str(&text)?;
    let field = |case: &Value, key| case[key].as_str().unwrap_or_default().to_string();
    let cases = results["cases"].as_array().into_iter().flatten();
    Ok(cases
        .map(|case| (field(case, "id"), field(case, "status")))
        .collect())
}

/// Every case of the selection must pass without the bug, and fail or crash with it.
fn expect_caught(bug: &str, selection: &[&str], sound: &Statuses) -> Result<(), Failed> {
    let sound = sound.as_ref().map_err(Failed::clone)?;
    for (id, status) in run(bug, selection)? {
        let without = sound.get(&id).map_or("not run", String::as_str);
        if without != "pass" || !matches!(&*status, "fail" | "crash") {
            return Err(format!("{id}: {status} with the bug, {without} without it").into());
        }
    }
    Ok(())
}

fn witness_fails(bug: &str) -> Result<(), Failed> {
    let glob = bug.replacen("real", "*.witnesses", 1);
    expect_caught(bug, &["--cases", WITNESSES, &glob], &SOUND_WITNESSES)
}

fn a_case_catches(bug: &str) -> Result<(), Failed> {
    let found = catchers().find(|(name, _)| *name == bug);
    let (_, case) = found.ok_or("caught_by.txt names no case for it")?;
    expect_caught(bug, &[case], &SOUND_CASES)
}

fn main() -> Result<ExitCode, libloading::Error> {
    if std::env::var_os(AS_GLVET).is_some() {
        return Ok(glvet::main());
    }
    let mut trials = Vec::new();
    for line in common::list(b"glvet_faults_list_real")?.lines() {
        let (name, origin) = line.split_once(' ').expect("a bug has an origin");
        let trial = |what, check: fn(&str) -> _| {
            let bug = name.to_string();
            Trial::test(format!("{name}::{what}"), move || check(&bug)).with_kind(origin)
        };
        trials.extend([
            trial("witness", witness_fails),
            trial("caught", a_case_catches),
        ]);
    }
    Ok(libtest_mimic::run(&common::arguments(), trials).exit_code())
}
