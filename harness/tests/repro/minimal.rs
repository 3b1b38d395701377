//! Minimal reproducers fail on the driver that deviates, pass on the reference, and are short.

use std::path::Path;
use std::{env, fs};

use libtest_mimic::{Completion, Failed};
use tempfile::TempDir;

use crate::common::{glvet, stdout};
use crate::{compile, launch, one_for_each_known_failure, program};

const LONGEST_MEDIAN: usize = 120;
/// Without `GLVET_FULL`, one known failure in this many is tried.
const STRIDE: usize = 16;

fn exit_code(program: &Path, driver: &str) -> Option<i32> {
    launch(program, driver).output().unwrap().status.code()
}

pub fn of_known_deviations(driver: &str) -> Result<Completion, Failed> {
    let all = Vec::from_iter(stdout(&mut glvet("list")).lines().map(String::from));
    let stride = env::var_os("GLVET_FULL").map_or(STRIDE, |_| 1);
    let directory = TempDir::new()?;
    let program = program(directory.path(), "r");
    let (mut lengths, mut wrong) = (Vec::new(), Vec::new());
    for id in one_for_each_known_failure(&all).iter().step_by(stride) {
        let printed = glvet("repro")
            .args([id, "--minimal", "--driver", driver])
            .output()?;
        let complaint = String::from_utf8_lossy(&printed.stderr);
        // The deviation is another driver's.
        if complaint.contains("no step of") {
            continue;
        }
        assert!(printed.status.success(), "{id}: {complaint}");
        let text = String::from_utf8(printed.stdout)?;
        compile(&text, &program);
        let is_checked = !text
            .replace("\n *", "")
            .contains("The reference does not pass");
        let codes = [driver, "reference"].map(|each| exit_code(&program, each));
        // A crash of the driver leaves no exit code.
        let fails_on_driver = matches!(codes[0], Some(1) | None);
        if !fails_on_driver || (is_checked && codes[1] != Some(0)) {
            wrong.push(format!("{id}: {codes:?} on {driver} and on the reference"));
        }
        lengths.push(text.lines().count());
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
    lengths.sort_unstable();
    let Some(&median) = lengths.get(lengths.len() / 2) else {
        return Ok(Completion::ignored_with("no known failure was met"));
    };
    if stride == 1 {
        println!(
            "{driver}: the median of {} is {median} lines",
            lengths.len()
        );
        assert!(median <= LONGEST_MEDIAN, "{lengths:?}");
    }
    Ok(Completion::Completed)
}

/// The minimal form gives an array the type of the output that fills it, here `GLuint`.
pub fn compares_the_elements_of_an_output() -> Result<Completion, Failed> {
    let directory = TempDir::new()?;
    let (cases, program) = (
        directory.path().join("t.yaml"),
        program(directory.path(), "r"),
    );
    let steps = "[{glGenTextures: [8], as: names}, check: not distinct($names)]";
    fs::write(&cases, format!("cases: [{{name: a, steps: {steps}}}]"))?;
    let mut repro = glvet("repro");
    repro.args(["gles2.user.t.a", "--minimal", "--driver", "reference"]);
    compile(&stdout(repro.arg("--cases").arg(cases)), &program);
    assert_eq!(exit_code(&program, "reference"), Some(1));
    Ok(Completion::Completed)
}
