//! `--reuse-contexts` gives the results of the default mode, in any order.
//!
//! It takes one part in 48 of the written cases; `GLVET_REUSE_SHARD=1/1` takes them all. Sweeps
//! reuse contexts in either mode.

mod common;

use std::process::ExitCode;

use common::{glvet, missing};
use libtest_mimic::{Arguments, Completion, Failed, Trial};
use serde_json::Value;
use tempfile::TempDir;

/// Each case's result in one line, and how many ran in a reused context.
fn run(driver: &str, cases: &[&str], flags: &[&str]) -> (String, usize) {
    let out = TempDir::new().unwrap();
    let mut command = glvet("run");
    command
        .args(["--driver", driver, "--jobs", "1"])
        .args(["--exclude", "*.texture_sweeps"])
        .args(cases)
        .args(flags);
    let output = command.arg("--out").arg(out.path()).output().unwrap();
    let results = std::fs::read(out.path().join(format!("{driver}.json")))
        .unwrap_or_else(|_| panic!("{}", String::from_utf8_lossy(&output.stderr)));
    let results: Value = serde_json::from_slice(&results).unwrap();
    let flaky = flaky_cases();
    let is_steady = |case: &&Value| {
        let id = case["id"].as_str().unwrap();
        !flaky.iter().any(|glob| glob.matches(id))
    };
    let steady = results["cases"]
        .as_array()
        .unwrap()
        .iter()
        .filter(is_steady);
    let printed = String::from_utf8_lossy(&output.stdout);
    let tally = printed
        .lines()
        .find(|line| line.ends_with("ran in a reused context"));
    let reused = tally.map_or(0, |line| line.split(' ').next().unwrap().parse().unwrap());
    (steady.map(summary).collect(), reused)
}

/// A failure that nobody has judged may be one that differs from run to run, as a known flake does.
fn summary(case: &Value) -> String {
    match case["expected"] == true || case["status"] == "pass" {
        true => format!("{} {} {}\n", case["id"], case["status"], case["notes"]),
        false => format!("{} fails unexpectedly\n", case["id"]),
    }
}

fn flaky_cases() -> Vec<wildmatch::WildMatch> {
    let flakes = common::known_failures()
        .into_iter()
        .filter(|failure| failure["status"] == "flake");
    let globs = flakes.flat_map(|failure| failure["cases"].as_array().unwrap().clone());
    globs
        .map(|glob| wildmatch::WildMatch::new(glob.as_str().unwrap()))
        .collect()
}

fn results_are_equal(driver: &str, cases: &[&str]) -> Result<Completion, Failed> {
    if !common::finds(driver) {
        return missing(driver, "run drivers/install.sh");
    }
    let (fresh, _) = run(driver, cases, &[]);
    let total = fresh.lines().count();
    for flags in [
        &["--reuse-contexts"][..],
        &["--reuse-contexts", "--shuffle", "7"],
    ] {
        let (results, reused) = run(driver, cases, flags);
        if results != fresh {
            let diff = similar::TextDiff::from_lines(&fresh, &results);
            return Err(
                format!("with {flags:?}:\n{}", diff.unified_diff().context_radius(0)).into(),
            );
        }
        assert!(
            reused > total / 10,
            "only {reused} of {total} reused a context"
        );
    }
    Ok(Completion::Completed)
}

fn main() -> ExitCode {
    let trials = ["reference", "llvmpipe", "angle"].map(|driver| {
        let shard = std::env::var("GLVET_REUSE_SHARD").unwrap_or("1/48".into());
        Trial::ignorable_test(driver, move || {
            results_are_equal(driver, &["--shard", &shard])
        })
    });
    libtest_mimic::run(&Arguments::from_args(), trials.into()).exit_code()
}
