//! The real deqp-runner drives glvet.

mod common;

use std::fs;
use std::process::{Command, ExitCode};

use common::{glvet, missing, stdout};
use libtest_mimic::{Arguments, Completion, Trial};
use tempfile::TempDir;

const INSTALL: &str = "cargo install --locked deqp-runner --version 0.24.0";
const CASES: &str = "\
cases:
  - name: bind
    matrix: {texture: [1, 2, 666]}
    steps: [{glBindTexture: [GL_TEXTURE_2D, $texture], error: GL_NO_ERROR}]
  - name: wrong
    steps: [{glBindTexture: [GL_TEXTURE_2D, 1], error: GL_INVALID_ENUM}]
  - name: lacking
    extensions: [GL_EXT_nothing]
    steps: [{glBindTexture: [GL_TEXTURE_2D, 1], error: GL_NO_ERROR}]
";

/// A directory with the cases, their list, and a driver that aborts in one of them.
struct Job(TempDir);

impl Job {
    fn new() -> Self {
        let job = Self(TempDir::new().unwrap());
        let library = common::library("glvet_misbehaving");
        job.write("t.yaml", CASES);
        job.write(
            "bad.yaml",
            &format!("library: {library:?}\nenvironment: {{GLVET_MISBEHAVIOUR: abort}}"),
        );
        job.write("list", &stdout(job.with_cases(&mut glvet("list"))));
        job
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn with_cases<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        command
            .current_dir(&self.0)
            .arg("--cases")
            .arg(self.0.path().join("t.yaml"))
    }

    fn with_driver<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        self.with_cases(command)
            .arg("--driver")
            .arg(self.0.path().join("bad.yaml"))
    }

    /// Whether it succeeds, and each case's name and status.
    fn run(&self, flags: &str) -> (bool, String) {
        let out = TempDir::new().unwrap();
        let mut runner = Command::new("deqp-runner");
        runner.args([
            "run",
            "--deqp",
            env!("CARGO_BIN_EXE_glvet"),
            "--caselist",
            "list",
            "--output",
        ]);
        runner
            .arg(out.path())
            .args(flags.split_whitespace())
            .arg("--");
        let output = self.with_driver(&mut runner).output().unwrap();
        let results = fs::read_to_string(out.path().join("results.csv")).unwrap_or_default();
        let rows = results.lines().map(|line| line.rsplit_once(',').unwrap().0);
        let rows = Vec::from_iter(rows).join(" ").replace("gles2.user.t.", "");
        (output.status.success(), rows)
    }
}

fn statuses_arrive(job: &Job) {
    let all = "bind.1,Pass bind.2,Pass bind.666,Crash lacking,Skip wrong,Fail";
    assert_eq!(job.run(""), (false, all.into()));
    job.write("list", "gles2.user.t.bind.1\ngles2.user.t.gone\n");
    assert_eq!(job.run(""), (false, "bind.1,Pass gone,Missing".into()));
}

fn a_blessed_baseline_holds(job: &Job) {
    stdout(job.with_driver(glvet("bless").args(["--expectations", "fails.csv"])));
    let all = "bind.1,Pass bind.2,Pass bind.666,ExpectedFail lacking,Skip wrong,ExpectedFail";
    assert_eq!(job.run("--baseline fails.csv"), (true, all.into()));
}

fn flakes_and_skips_are_heeded(job: &Job) {
    job.write("flakes", "wrong\n");
    job.write("skips", "bind\n");
    let all = "bind.1,Skip bind.2,Skip bind.666,Skip lacking,Skip wrong,KnownFlake";
    assert_eq!(job.run("--flakes flakes --skips skips"), (true, all.into()));
}

fn fractions_share_the_cases(job: &Job) {
    let part = |start| job.run(&format!("--fraction 2 --fraction-start {start}")).1;
    let parts = [part(1), part(2)];
    assert!(parts.iter().all(|part| !part.is_empty()));
    let mut together: Vec<_> = parts.iter().flat_map(|part| part.split(' ')).collect();
    together.sort();
    assert_eq!(together.join(" "), job.run("").1);
}

fn the_renderer_is_checked(job: &Job) {
    job.write("list", "gles2.user.t.bind.1\n");
    assert_eq!(
        job.run("--renderer-check ^misbehaving$"),
        (true, "bind.1,Pass".into())
    );
    assert_eq!(job.run("--renderer-check llvmpipe"), (false, String::new()));
}

fn main() -> ExitCode {
    let tests = [
        ("statuses_arrive", statuses_arrive as fn(&Job)),
        ("a_blessed_baseline_holds", a_blessed_baseline_holds),
        ("flakes_and_skips_are_heeded", flakes_and_skips_are_heeded),
        ("fractions_share_the_cases", fractions_share_the_cases),
        ("the_renderer_is_checked", the_renderer_is_checked),
    ];
    let trials = tests.map(|(name, test)| {
        Trial::ignorable_test(name, move || {
            if Command::new("deqp-runner").arg("--help").output().is_err() {
                return missing("deqp-runner", INSTALL);
            }
            test(&Job::new());
            Ok(Completion::Completed)
        })
    });
    libtest_mimic::run(&Arguments::from_args(), trials.into()).exit_code()
}
