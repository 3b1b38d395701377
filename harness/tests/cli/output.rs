//! A standard output that is closed or full.

use std::process::Stdio;

use crate::fixtures::with_fixtures;
use crate::sandbox::{Ran, Sandbox};

fn glvet(sandbox: &Sandbox, args: &str, output: impl Into<Stdio>) -> Ran {
    sandbox
        .command(args)
        .stdout(output)
        .output()
        .unwrap()
        .into()
}

#[test]
fn a_reader_that_stops_early_costs_no_file() {
    let sandbox = with_fixtures();
    let closed = || std::io::pipe().unwrap().1;
    for args in [
        "report old.json --html r.html --junit r.xml",
        "list --cases cases",
    ] {
        let ran = glvet(&sandbox, args, closed());
        assert_eq!((ran.code, ran.text.as_str()), (0, ""));
    }
    assert!(sandbox.read("r.html").contains("</html>"));
    assert!(sandbox.read("r.xml").contains("</testsuites>"));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_output_is_an_error_and_costs_no_results() {
    let sandbox = with_fixtures();
    let full = || {
        std::fs::File::options()
            .write(true)
            .open("/dev/full")
            .unwrap()
    };
    for args in [
        "--help",
        "list --cases cases",
        "list --commands",
        "check --cases cases",
        "coverage --cases cases",
        "drivers --driver reference",
        "schema profile",
        "completions bash",
        "diff old.json old.json",
        "report old.json --junit -",
        &format!("{} --out out", crate::fixtures::RUN),
    ] {
        let ran = glvet(&sandbox, args, full());
        ran.assert_says(2, "cannot write to standard output: No space left");
    }
    assert_eq!(sandbox.results_of("reference")["complete"], true);
}
