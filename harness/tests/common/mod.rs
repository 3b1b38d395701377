//! For tests that need a tool or a driver that may be missing.
#![allow(dead_code, unused_imports, reason = "each test uses a part of it")]

mod libraries;

use std::fs;
use std::process::Command;

use libtest_mimic::{Completion, Failed};
use serde_json::Value;

pub use libraries::library;

pub fn glvet(subcommand: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_glvet"));
    command.arg(subcommand);
    command
}

/// What a command prints. It must succeed.
pub fn stdout(command: &mut Command) -> String {
    let output = command.output().unwrap();
    let complaint = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?}: {complaint}");
    String::from_utf8(output.stdout).unwrap()
}

/// Ignores the trial, or fails it if `GLVET_REQUIRE` names what is missing.
pub fn missing(name: &str, fix: &str) -> Result<Completion, Failed> {
    let required = std::env::var("GLVET_REQUIRE").unwrap_or_default();
    let message = format!("{name} is missing; {fix}");
    match required.split(',').any(|each| each.trim() == name) {
        true => Err(message.into()),
        false => Ok(Completion::ignored_with(message)),
    }
}

pub fn finds(driver: &str) -> bool {
    let output = glvet("drivers").args(["--driver", driver]).output();
    output.unwrap().status.success()
}

/// Every entry of `failures` in the built-in expectations.
pub fn known_failures() -> Vec<Value> {
    let items = |list: &Value| list.as_array().cloned().unwrap_or_default();
    let files = fs::read_dir("../expectations").unwrap();
    files
        .filter_map(|file| fs::read(file.unwrap().path()).ok())
        .flat_map(|text| items(&serde_yaml::from_slice::<Value>(&text).unwrap()["deviations"]))
        .flat_map(|deviation| items(&deviation["failures"]))
        .collect()
}
