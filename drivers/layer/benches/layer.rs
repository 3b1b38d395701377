//! Builds `layer.c` against the library and runs it. `GLVET_LAYER_HOST` chooses the driver.

use std::env;
use std::path::Path;
use std::process::{Command, ExitCode};

fn main() -> ExitCode {
    let bench = env::current_exe().expect("the benchmark has a path");
    let libraries = bench.parent().expect("cargo puts the library beside it");
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join("layer-bench");
    let mut compile = Command::new("cc");
    compile
        .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/benches/layer.c"))
        .args(["-O2", "-ldl", "-lglvet_layer", "-L"])
        .arg(libraries)
        .arg(format!("-Wl,-rpath,{}", libraries.display()))
        .arg("-o")
        .arg(&program);
    let mut run = Command::new(program);
    run.env("GLVET_LAYER_BUDGET", (320 << 20).to_string());
    for mut command in [compile, run] {
        if !command.status().is_ok_and(|status| status.success()) {
            eprintln!("{command:?} failed");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
