//! Reproducers on a driver that refuses a context on a second thread.

use std::path::{Path, PathBuf};
use std::process::Command;

use libtest_mimic::{Completion, Failed};
use tempfile::TempDir;

use crate::common::{glvet, stdout};
use crate::{compile, library, program};

const ID: &str = "gles2.texture_sharing.basics.second_thread_takes_a_context";

/// The reference, with the flaw that `FLAW` names.
fn flawed_driver(directory: &Path) -> PathBuf {
    let (reference, flawed) = (library("reference"), directory.join("libflawed.so"));
    let mut cc = Command::new("cc");
    cc.args([
        "-shared",
        "-fPIC",
        "-Wl,-Bsymbolic",
        "tests/fixtures/disguise.c",
    ]);
    cc.arg(format!("-DREFERENCE={reference:?}"));
    cc.args(["-ldl", "-Wl,--no-as-needed"]).arg(reference);
    stdout(cc.arg("-o").arg(&flawed));
    flawed
}

/// `one-thread` refuses with `EGL_BAD_ACCESS`, which is legal, and `broken-threads` with another error.
pub fn only_a_legal_refusal_is_a_skip() -> Result<Completion, Failed> {
    let directory = TempDir::new()?;
    let (driver, program) = (
        flawed_driver(directory.path()),
        program(directory.path(), "r"),
    );
    let whole = stdout(glvet("repro").arg(ID));
    let mut minimal = glvet("repro");
    minimal.args([ID, "--minimal", "--egl"]).arg(&driver);
    for source in [whole, stdout(minimal.env("FLAW", "broken-threads"))] {
        compile(&source, &program);
        for (flaw, code) in [("one-thread", 77), ("broken-threads", 1)] {
            let output = Command::new(&program)
                .arg(&driver)
                .env("FLAW", flaw)
                .output()?;
            assert_eq!(output.status.code(), Some(code), "{flaw}: {output:?}");
        }
    }
    Ok(Completion::Completed)
}
