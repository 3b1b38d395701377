//! For tests that need a tool or a driver that may be missing.

use std::process::Command;

use libtest_mimic::{Completion, Failed};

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
