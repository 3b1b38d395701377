//! The YAML cases as a test of this library, for cargo-mutants. See docs/faults.md.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

/// Fails at the first difference from the expectations.
fn run(arguments: &str, environment: &[(&str, &str)]) {
    let glvet = std::env::var_os("GLVET").expect("GLVET names a glvet binary");
    let library = format!("{DLL_PREFIX}glvet_reference{DLL_SUFFIX}");
    let mut child = Command::new(glvet)
        .args(["run", "--jobs", "1", "--timeout", "10", "--egl"])
        .arg(std::env::current_exe().unwrap().with_file_name(library))
        .args(arguments.split_whitespace())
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
    assert_eq!(difference, None);
    assert!(status.success());
}

#[test]
#[ignore = "cargo-mutants runs it; the suite's own target covers the reference"]
fn every_case_passes() {
    // Most mutants fail somewhere in a small sample, which saves the rest of the run.
    for shard in ["1/50", "7/7", "1/1"] {
        run(&format!("--shard {shard}"), &[]);
    }
    run(
        "*.chromium_* *.prioritize_textures *.apple_client_storage *.egl_image",
        &[
            ("GLVET_REFERENCE_BUDGET", "0"),
            (
                "GLVET_REFERENCE_CHOICES",
                "low-names,always-copy,junk-texels",
            ),
        ],
    );
}
