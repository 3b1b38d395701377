//! glvet beside a bare loop and piglit, on llvmpipe. See docs/performance.md.
//!
//! Arguments select parts by name: `rate`, `one`, `scale`, `suite`.

mod bare;
mod measure;

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use measure::{Cost, medians};
use tempfile::TempDir;

/// Holds the number of turns in a process that is the bare loop.
const BARE_LOOP: &str = "GLVET_BARE_LOOP";
const LLVMPIPE: [(&str, &str); 2] = [
    ("GALLIUM_DRIVER", "llvmpipe"),
    ("LIBGL_ALWAYS_SOFTWARE", "1"),
];
const CASES: usize = 2000;
const ONE_CASE: &str = "gles2.texture_images.errors.mismatch.texture_2d.rgb_5551";

fn glvet(args: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_glvet"));
    command.args(args.split(' '));
    command
}

fn glvet_on(directory: &Path, cases: usize, args: &str) -> Command {
    let file = directory.join(format!("{cases}.yaml"));
    std::fs::write(&file, bare::case_file(cases)).unwrap();
    let mut command = glvet(args);
    command.arg("--cases").arg(file);
    command
}

fn bare_loop(turns: usize) -> Command {
    let mut command = Command::new(env::current_exe().unwrap());
    command.envs(LLVMPIPE).env(BARE_LOOP, turns.to_string());
    command
}

/// Debian's build of a test that only provokes a few errors.
fn piglit() -> Option<Command> {
    let usual = format!("/usr/lib/{}-linux-gnu/piglit", env::consts::ARCH);
    let home = PathBuf::from(env::var_os("PIGLIT_BUILD_DIR").unwrap_or(usual.into()));
    let mut command = Command::new(Some(home.join("bin/tex-errors")).filter(|path| path.exists())?);
    command
        .args(["-auto", "-fbo"])
        .envs(LLVMPIPE)
        .env("PIGLIT_PLATFORM", "surfaceless_egl");
    command.env("MESA_DEBUG", "silent");
    Some(command)
}

fn row(name: &str, cases: usize, cost: Cost) {
    let each = |seconds: f64| seconds * 1e3 / cases as f64;
    println!(
        "{name:<38}{cases:>7}{:>9.3}{:>11.3}{:>11.3}{:>9.0}",
        cost.wall,
        each(cost.wall),
        each(cost.cpu),
        cost.memory
    );
}

fn target(name: &str, measured: f64, wanted: &str, is_met: fn(f64) -> bool) {
    let verdict = if is_met(measured) { "met" } else { "MISSED" };
    println!("    {name}: {measured:.2} (target {wanted}: {verdict})");
}

fn rate(directory: &Path) {
    let run = |flags| glvet_on(directory, CASES, &format!("run --driver llvmpipe {flags}"));
    let commands = [
        bare_loop(CASES),
        run("--jobs 1"),
        run("--jobs 2"),
        run("--jobs 1 --reuse-contexts"),
    ];
    let [bare, one, two, reused] = medians(5, commands);
    row("bare loop", CASES, bare);
    row("glvet, 1 worker", CASES, one);
    row("glvet, 2 workers", CASES, two);
    row("glvet, 1 worker, --reuse-contexts", CASES, reused);
    target(
        "1 worker's time over the bare loop's",
        one.wall / bare.wall,
        "at most 1.2",
        |x| x <= 1.2,
    );
    target(
        "speed-up of 2 workers",
        one.wall / two.wall,
        "at least 1.7",
        |x| x >= 1.7,
    );
    target(
        "speed-up of reuse over the bare loop",
        bare.wall / reused.wall,
        "at least 6",
        |x| x >= 6.0,
    );
}

fn one(_: &Path) {
    match piglit() {
        Some(piglit) => row("piglit, one test", 1, medians(15, [piglit])[0]),
        None => println!("piglit is missing: install Debian's package, or set PIGLIT_BUILD_DIR"),
    }
    let [bare, own] = medians(
        15,
        [
            bare_loop(1),
            glvet(&format!("run --driver llvmpipe {ONE_CASE}")),
        ],
    );
    row("bare loop, one turn", 1, bare);
    row("glvet, one case by id", 1, own);
    target("milliseconds", own.wall * 1e3, "under 150", |x| x < 150.0);
    let [everywhere] = medians(5, [glvet(&format!("run {ONE_CASE}"))]);
    row("the same on every driver found", 1, everywhere);
}

/// On the reference, whose workers are small and quick, so that the coordinator's cost shows.
fn scale(directory: &Path) {
    let commands = [10_000, 100_000].map(|cases| {
        let mut command = glvet_on(directory, cases, "run --driver reference --jobs 2");
        command.arg("--out").arg(directory);
        command
    });
    let [small, large] = medians(3, commands);
    row("glvet on the reference, 2 workers", 10_000, small);
    row("glvet on the reference, 2 workers", 100_000, large);
    target(
        "time for 10 times the cases",
        large.wall / small.wall,
        "about 10",
        |x| x <= 12.0,
    );
    target("peak MB", large.memory, "under 300", |x| x < 300.0);
}

fn suite(_: &Path) {
    let listing = glvet("list").output().unwrap().stdout;
    let cases = String::from_utf8_lossy(&listing).lines().count();
    let run = |flags| glvet(&format!("run --driver llvmpipe --jobs 2{flags}"));
    let [fresh, reused] = medians(1, [run(""), run(" --reuse-contexts")]);
    row("built-in cases, 2 workers", cases, fresh);
    row("the same, --reuse-contexts", cases, reused);
}

fn main() {
    if let Ok(turns) = env::var(BARE_LOOP) {
        return bare::run(turns.parse().unwrap());
    }
    // `cargo test --all-targets` starts benchmarks too, without this flag.
    if !env::args().any(|arg| arg == "--bench") {
        return;
    }
    let wanted: Vec<_> = env::args()
        .skip(1)
        .filter(|arg| !arg.starts_with('-'))
        .collect();
    let directory = TempDir::new().unwrap();
    assert!(
        glvet("drivers --driver llvmpipe")
            .status()
            .unwrap()
            .success()
    );
    println!(
        "{:<38}{:>7}{:>9}{:>11}{:>11}{:>9}",
        "", "cases", "total s", "ms a case", "CPU ms", "peak MB"
    );
    let parts = [
        ("rate", rate as fn(&Path)),
        ("one", one),
        ("scale", scale),
        ("suite", suite),
    ];
    for (name, part) in parts {
        if wanted.is_empty() || wanted.iter().any(|each| each == name) {
            part(directory.path());
        }
    }
}
