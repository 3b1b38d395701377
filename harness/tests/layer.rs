//! The layer: as a library under C programs that share nothing with glvet, and as a driver of glvet's.

mod common;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use common::{finds, glvet, library, missing, stdout};
use libtest_mimic::{Arguments, Completion, Failed, Trial};
use serde_json::Value;
use tempfile::TempDir;

type Finished = Result<Completion, Failed>;

const LAYER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../drivers/layer");
const FIX: &str = "run drivers/install.sh";

/// A C program that is linked to the layer and to no other GL library.
struct Program(TempDir);

impl Program {
    fn has_tools() -> bool {
        let mut preprocess = Command::new("cc");
        preprocess
            .arg("-E")
            .arg(format!("{LAYER}/examples/support.h"));
        cfg!(target_os = "linux")
            && preprocess
                .output()
                .is_ok_and(|output| output.status.success())
    }

    fn compile(sources: &[PathBuf]) -> Self {
        let directory = TempDir::new().unwrap();
        stdout(
            Command::new("cc")
                .args(["-Wall", "-Wextra", "-Werror", "-pthread"])
                .args(sources)
                .arg(library("glvet_layer"))
                .args(["-ldl", "-o"])
                .arg(directory.path().join("program")),
        );
        Self(directory)
    }

    fn on(&self, host: &str, budget: &str) -> Command {
        let mut command = Command::new(self.0.path().join("program"));
        command.env("GLVET_LAYER_BUDGET", budget);
        let profile = fs::read_to_string(format!("../drivers/profiles/{host}.yaml")).unwrap();
        let profile: glvet_drivers::Profile = serde_yaml::from_str(&profile).unwrap();
        command.env("GLVET_LAYER_HOST", profile.library_path());
        command.envs(&profile.environment);
        command
    }
}

fn example() -> Program {
    Program::compile(&[Path::new(LAYER).join("examples/frames.c")])
}

fn the_example_shows_every_frame(host: &str) {
    let program = example();
    // A frame takes 256 KiB, so the first budget holds three and the second none.
    for (budget, again) in [
        ("1000000", ["cached", "cached", "evicted"]),
        ("0", ["evicted"; 3]),
    ] {
        let sources = ["new"; 4].into_iter().chain(again);
        let line = |(frame, source): (u32, &str)| {
            let color = |x| {
                if x == frame {
                    0x00FF_00FF
                } else {
                    (frame * 0x40) << 24 | 0x80FF
                }
            };
            let [a, b, c, d] = [0, 1, 2, 3].map(color);
            format!("frame {frame}, {source:8} {a:08x} {b:08x} {c:08x} {d:08x}\n")
        };
        let expected = String::from_iter([0, 1, 2, 3, 2, 1, 0].into_iter().zip(sources).map(line));
        assert_eq!(stdout(&mut program.on(host, budget)), expected);
    }
}

fn a_bad_setting_is_named(host: &str) {
    let program = example();
    let itself = library("glvet_layer").display().to_string();
    for (variable, value, complaint) in [
        ("GLVET_LAYER_BUDGET", "lots", "GLVET_LAYER_BUDGET is `lots`"),
        (
            "GLVET_LAYER_HOST",
            "/no/libEGL.so",
            "`/no/libEGL.so` cannot be loaded",
        ),
        ("GLVET_LAYER_HOST", "libm.so.6", "is no EGL library"),
        ("GLVET_LAYER_HOST", &itself, "is the layer itself"),
    ] {
        let output = program.on(host, "0").env(variable, value).output().unwrap();
        let said = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(1) && said.contains(complaint),
            "{said}"
        );
    }
}

fn the_client_finds_a_whole_driver(host: &str) {
    let files = fs::read_dir(format!("{LAYER}/tests/client")).unwrap();
    let mut sources = Vec::from_iter(files.map(|file| file.unwrap().path()));
    sources.retain(|path| path.extension().is_some_and(|extension| extension == "c"));
    let client = Program::compile(&sources);
    let api = if host == "angle" { "--es" } else { "--all" };
    let scenarios = stdout(client.on(host, "0").arg(api));
    assert!(scenarios.lines().count() > 10, "{scenarios}");
    for scenario in scenarios.lines() {
        stdout(client.on(host, "1048576").arg(scenario));
    }
}

/// The results of a run that must match the expectations, and what it printed.
fn run(command: &mut Command) -> (Value, String) {
    let out = TempDir::new().unwrap();
    let printed = stdout(command.arg("--out").arg(out.path()));
    let file = fs::read_dir(out.path()).unwrap().next().unwrap().unwrap();
    (
        serde_json::from_slice(&fs::read(file.path()).unwrap()).unwrap(),
        printed,
    )
}

fn cases(results: &Value) -> impl Iterator<Item = &Value> {
    results["cases"].as_array().unwrap().iter()
}

/// Priorities are Mesa's own, so there a known deviation counts as well as a pass.
fn every_testable_clause_of_the_five_specs_is_met(host: &str) {
    let layered = format!("{host}+layer");
    let (added, printed) = run(glvet("run").args(["--driver", &layered]));
    assert!(printed.contains("no vendor's"), "{printed}");
    let specs = BTreeSet::from_iter(cases(&added).map(|case| case["spec"].as_str().unwrap()));
    assert_eq!(
        Vec::from_iter(specs),
        [
            "angle_texture_usage",
            "apple_client_storage",
            "chromium_discardable_texture",
            "chromium_texture_mailbox"
        ]
    );
    let (priorities, _) = run(glvet("run").args(["--driver", &layered, "*.prioritize_textures"]));
    let (mut all, mut met) = (BTreeSet::new(), BTreeSet::new());
    for case in cases(&added).chain(cases(&priorities)) {
        let is_mesas = case["status"] == "fail" && case["spec"] == "prioritize_textures";
        for id in case["clauses"].as_array().unwrap() {
            let clause = format!("{} {id}", case["spec"]);
            met.extend((case["status"] == "pass" || is_mesas).then(|| clause.clone()));
            all.insert(clause);
        }
    }
    assert_eq!(&all - &met, BTreeSet::new());
}

fn the_flag_keeps_the_hosts_results(host: &str) {
    let globs = [
        "gles3.texture_sharing.groups",
        "gles3.texture_sharing.deletion",
        "gles3.texture_objects.deletion",
    ];
    let outcomes = |flags: &[&str]| {
        let (results, _) = run(glvet("run")
            .args(["--driver", host])
            .args(globs)
            .args(flags));
        let outcome = |case: &Value| format!("{} {}", case["id"], case["status"]);
        (
            results["driver"]["name"].clone(),
            Vec::from_iter(cases(&results).map(outcome)),
        )
    };
    let (name, layered) = outcomes(&["--layer"]);
    assert_eq!(name, format!("{host}+layer"));
    assert_eq!(layered, outcomes(&[]).1);
}

fn a_case_about_eviction_skips_unless_there_is_one(host: &str) {
    for (budget, status) in [("1000000", "skip"), ("0", "pass")] {
        let out = TempDir::new().unwrap();
        let mut command = glvet("run");
        command.args([
            "--driver",
            host,
            "--layer",
            "*.locking.evicted_is_deleted",
            "--out",
        ]);
        command
            .arg(out.path())
            .env("GLVET_LAYER_BUDGET", budget)
            .output()
            .unwrap();
        let results = fs::read(out.path().join(format!("{host}+layer.json"))).unwrap();
        let results: Value = serde_json::from_slice(&results).unwrap();
        assert_eq!(results["cases"][0]["status"], status);
    }
}

fn trial(name: &str, host: &'static str, compiles: bool, test: fn(&str)) -> Trial {
    Trial::ignorable_test(format!("{host}::{name}"), move || -> Finished {
        if !finds(host) {
            return missing(host, FIX);
        }
        if compiles && !Program::has_tools() {
            return missing(
                "cc",
                "it needs a C compiler on Linux, and the headers of EGL and GL",
            );
        }
        test(host);
        Ok(Completion::Completed)
    })
}

fn main() -> ExitCode {
    macro_rules! trials {
        ($($test:ident on $hosts:expr, compiles: $compiles:expr;)*) => {
            [$(Vec::from($hosts.map(|host| trial(stringify!($test), host, $compiles, $test)))),*]
        };
    }
    let trials = trials! {
        the_example_shows_every_frame on ["llvmpipe", "angle"], compiles: true;
        a_bad_setting_is_named on ["llvmpipe"], compiles: true;
        the_client_finds_a_whole_driver on ["llvmpipe", "angle"], compiles: true;
        every_testable_clause_of_the_five_specs_is_met on ["llvmpipe"], compiles: false;
        the_flag_keeps_the_hosts_results on ["llvmpipe", "angle", "reference"], compiles: false;
        a_case_about_eviction_skips_unless_there_is_one on ["llvmpipe"], compiles: false;
    };
    let trials = trials.into_iter().flatten().collect();
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}
