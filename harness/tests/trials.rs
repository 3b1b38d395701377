//! Verdicts that need a test binary or a real driver. With `SUBJECT` set, this is such a binary.

mod common;

use std::path::Path;
use std::process::{Command, ExitCode};
use std::{env, fs};

use common::{glvet, missing, stdout};
use libtest_mimic::{Arguments, Completion, Failed, Trial};
use tempfile::TempDir;

const SUBJECT: &str = "GLVET_TEST_SUBJECT";
const WRONG: &str = "cases: [{name: wrong, steps: [{glIsTexture: [0], returns: 1}]}]";

type Finished = Result<Completion, Failed>;

fn main() -> ExitCode {
    let tests = glvet::Tests::new();
    if let Some(directory) = env::var_os(SUBJECT) {
        let tests = tests.cases(Path::new(&directory).join("t.yaml"));
        return tests.snapshots(directory, |_, _| {}).run();
    }
    let trials = vec![
        Trial::ignorable_test("a_new_failure_fails_on_an_unvetted_build", unvetted),
        Trial::ignorable_test("a_crash_at_start_up_fails", crash_at_start_up),
        Trial::ignorable_test("a_lower_version_of_gl_loses_passes", lower_version),
        Trial::ignorable_test("a_failure_with_a_pointer_can_be_blessed", pointer),
    ];
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

/// Runs one trial as nextest does, with no snapshot. It must fail.
fn fails(driver: &str, directory: &TempDir, environment: &[(&str, &Path)], part: &str) -> Finished {
    fs::write(directory.path().join("t.yaml"), WRONG)?;
    let output = Command::new(env::current_exe()?)
        .args(["--exact", &format!("{driver}::gles2.user.t.wrong")])
        .env(SUBJECT, directory.path())
        .env_remove("GLVET_REQUIRE")
        .envs(environment.iter().copied())
        .output()?;
    let text = String::from_utf8(output.stdout)?;
    assert!(!output.status.success() && text.contains(part), "{text}");
    Ok(Completion::Completed)
}

fn with_llvmpipe(test: impl FnOnce(&TempDir) -> Finished) -> Finished {
    match common::finds("llvmpipe") {
        true => test(&TempDir::new()?),
        false => missing("llvmpipe", "run drivers/install.sh"),
    }
}

fn unvetted() -> Finished {
    with_llvmpipe(|directory| fails("llvmpipe", directory, &[], "unexpected fail"))
}

fn crash_at_start_up() -> Finished {
    let directory = TempDir::new()?;
    let library = common::library("glvet_misbehaving");
    let profile = directory.path().join("bad.yaml");
    fs::write(&profile, format!("library: {library:?}"))?;
    let environment = [
        ("GLVET_REQUIRE", &*profile),
        ("GLVET_MISBEHAVIOUR", Path::new("start-abort")),
    ];
    fails("bad", &directory, &environment, "unexpected crash")
}

fn on_llvmpipe(subcommand: &str, glob: &str, directory: &TempDir) -> Command {
    let mut command = glvet(subcommand);
    command.args([glob, "--driver", "llvmpipe", "--expectations"]);
    command.arg(directory.path().join("known.yaml"));
    command
}

fn lower_version() -> Finished {
    const CASES: &str = "glcore.texture_objects.direct";
    with_llvmpipe(|directory| {
        stdout(&mut on_llvmpipe("bless", CASES, directory));
        let output = on_llvmpipe("run", CASES, directory)
            .env("MESA_GL_VERSION_OVERRIDE", "3.3")
            .env("MESA_EXTENSION_OVERRIDE", "-GL_ARB_direct_state_access")
            .output()?;
        let text = String::from_utf8(output.stdout)?;
        assert_eq!(output.status.code(), Some(1), "{text}");
        assert!(text.contains("it passed on llvmpipe"), "{text}");
        Ok(Completion::Completed)
    })
}

fn pointer() -> Finished {
    with_llvmpipe(|directory| {
        for subcommand in ["bless", "run"] {
            let cases = "*.egl_image.create.source_is_taken";
            stdout(&mut on_llvmpipe(subcommand, cases, directory));
        }
        Ok(Completion::Completed)
    })
}
