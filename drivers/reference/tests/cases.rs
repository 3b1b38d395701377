//! The YAML cases as a test of this library, for cargo-mutants. See docs/faults.md.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

/// The ids of the cases that caught earlier mutants, the latest first.
const CATCHERS: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/catchers.txt");
const MOST_CATCHERS: usize = 16;

/// The id of the first case that differs from the expectations.
fn first_difference(arguments: &[&str], environment: &[(&str, &str)]) -> Option<String> {
    let glvet = std::env::var_os("GLVET").expect("GLVET names a glvet binary");
    let library = format!("{DLL_PREFIX}glvet_reference{DLL_SUFFIX}");
    let mut child = Command::new(glvet)
        .args([
            "run",
            "--fail-fast",
            "--jobs",
            "1",
            "--timeout",
            "10",
            "--egl",
        ])
        .arg(std::env::current_exe().unwrap().with_file_name(library))
        .args(arguments)
        .envs(environment.iter().copied())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let lines = BufReader::new(child.stdout.take().unwrap()).lines();
    let difference = lines
        .map_while(Result::ok)
        .find(|line| line.starts_with("unexpected "));
    if difference.is_some() {
        child.kill().unwrap();
    }
    let status = child.wait().unwrap();
    assert!(status.success() || difference.is_some());
    Some(difference?.rsplit(' ').next()?.into())
}

/// Fails at the first difference, and remembers its case.
fn run(arguments: &[&str], environment: &[(&str, &str)]) {
    let Some(id) = first_difference(arguments, environment) else {
        return;
    };
    let earlier = std::fs::read_to_string(CATCHERS).unwrap_or_default();
    let others = earlier.lines().filter(|other| *other != id);
    let latest = Vec::from_iter([&*id].into_iter().chain(others).take(MOST_CATCHERS));
    std::fs::write(CATCHERS, latest.join("\n")).unwrap();
    panic!("{id} differs");
}

/// The mutants of one function follow each other, and one case tends to catch them all.
#[test]
#[ignore = "cargo-mutants runs it; the suite's own target covers the reference"]
fn a_sample_passes() {
    if let Ok(catchers) = std::fs::read_to_string(CATCHERS) {
        run(&Vec::from_iter(catchers.lines()), &[]);
    }
    run(&["--shard", "1/25", "--shuffle", "1"], &[]);
}

#[test]
#[ignore = "cargo-mutants runs it; the suite's own target covers the reference"]
fn every_case_passes() {
    a_sample_passes();
    run(&["--shuffle", "1"], &[]);
    let with_choices = [
        "*.chromium_*",
        "*.prioritize_textures",
        "*.apple_client_storage",
        "*.egl_image",
    ];
    let other_choices = [
        ("GLVET_REFERENCE_BUDGET", "0"),
        (
            "GLVET_REFERENCE_CHOICES",
            "low-names,always-copy,junk-texels",
        ),
    ];
    run(&with_choices, &other_choices);
}
