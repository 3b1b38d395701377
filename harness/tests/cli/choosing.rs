//! Which cases a run takes, what it warns of, and how much it says.

use std::collections::BTreeSet;
use std::process::Stdio;

use crate::sandbox::Sandbox;

const RUN: &str = "run --driver bad.yaml --cases cases --jobs 1";
const CASES: &str = "\
cases:
  - name: bind
    matrix: {texture: [1, 666, 7]}
    steps: [{glBindTexture: [GL_TEXTURE_2D, $texture], error: GL_NO_ERROR}]
";

fn sandbox(misbehaviour: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("cases/t.yaml", CASES);
    sandbox.misbehave(&format!("GLVET_MISBEHAVIOUR: {misbehaviour}"));
    sandbox
}

#[test]
fn flags_narrow_the_run() {
    let sandbox = sandbox("error");
    sandbox.write("skips.txt", "# Slow.\n\nbind\\.6+$\n");
    for (flags, code, statuses) in [
        ("--exclude *.666 --exclude *.7", 0, "pass"),
        ("--skips skips.txt", 0, "pass pass"),
        ("--fail-fast", 1, "pass fail"),
        ("--rerun out", 1, "fail"),
    ] {
        let ran = sandbox.glvet(&format!("{RUN} --out out {flags}"));
        assert_eq!(
            (ran.code, &*sandbox.statuses()),
            (code, statuses),
            "{flags}"
        );
    }
    sandbox.write("skips.txt", "a\n(\n");
    let ran = sandbox.glvet(&format!("{RUN} --skips skips.txt"));
    ran.assert_says(2, "skips.txt:2:1: this is not a regular expression");
}

#[test]
fn the_quick_subset_has_every_clause_on_each_api() {
    let sandbox = Sandbox::new();
    let clause = |id| format!("{{id: {id}, kind: state, section: s, summary: s}}");
    let clauses = ["a", "b"].map(clause).join(", ");
    sandbox.write(
        "c/spec.yaml",
        format!("{{id: s, api: [gl, gles2], clauses: [{clauses}]}}"),
    );
    let case = "{name: n, covers: [$clause], matrix: {clause: [a, b], turn: [1, 2, 3]}, steps: [{check: 1}]}";
    sandbox.write("c/t.yaml", format!("{{spec: s, cases: [{case}]}}"));
    let ran = sandbox.glvet("run --driver reference --cases c --quick --out out");
    ran.assert_says(0, "the quick subset");
    let results = sandbox.results_of("reference");
    let cases = results["cases"].as_array().unwrap();
    let claims = cases
        .iter()
        .map(|it| it["id"].as_str().unwrap().rsplit_once('.').unwrap().0);
    assert_eq!((cases.len(), BTreeSet::from_iter(claims).len()), (4, 4));
}

#[test]
fn a_name_that_stands_for_nothing_gets_a_warning() {
    let deviation = |driver, glob| {
        let failure = format!("{{steps: ['a: crash'], cases: ['{glob}']}}");
        format!("deviations: [{{drivers: [{driver}], reason: r, failures: [{failure}]}}]")
    };
    let typo = CASES.to_string() + "  - {name: x, needs: GL_OES_EGL_imge, steps: [{check: 1}]}";
    for (file, text, flags, meant) in [
        ("k.yaml", "supports: {refrence: {}}".into(), "", "reference"),
        (
            "k.yaml",
            "supports: {bad: {texture_object: [gl]}}".into(),
            "",
            "texture_objects",
        ),
        ("k.yaml", deviation("lvmpipe", "*.bind.1"), "", "llvmpipe"),
        (
            "k.yaml",
            deviation("bad", "*.user.t.bnid.1"),
            "",
            "*.user.t.bind.1",
        ),
        ("cases/t.yaml", typo, "", "GL_OES_EGL_image"),
        (
            "k.yaml",
            String::new(),
            " gles2 gles2.user.t.bnid",
            "gles2.user.t.bind",
        ),
    ] {
        let sandbox = sandbox("none");
        sandbox.write("k.yaml", "");
        sandbox.write(file, text);
        let (run, hint) = (
            format!("{RUN} --expectations k.yaml{flags}"),
            format!("did you mean `{meant}`?"),
        );
        sandbox.glvet(&run).assert_says(0, &hint);
        sandbox
            .glvet(&format!("{run} --deny-warnings"))
            .assert_says(2, &hint);
    }
}

#[test]
fn a_run_with_very_many_causes_stays_short() {
    let sandbox = sandbox("none");
    let numbers = 0..120;
    let clause = |id| format!("  - {{id: c{id}, kind: state, section: s, summary: s}}\n");
    let clauses = String::from_iter(numbers.clone().map(clause));
    sandbox.write("cases/spec.yaml", format!("id: s\nclauses:\n{clauses}"));
    let case = |id| format!("  - {{name: n{id}, covers: [c{id}], steps: [{{check: 0}}]}}\n");
    let cases = String::from_iter(numbers.map(case));
    sandbox.write("cases/t.yaml", format!("spec: s\ncases:\n{cases}"));
    let ran = sandbox.glvet(RUN);
    ran.assert_says(1, "120 new failures (120 causes)");
    assert!(ran.text.lines().count() < 150, "{}", ran.text);
}

#[test]
fn a_killed_run_leaves_no_older_results_for_its_own() {
    let (sandbox, run) = (sandbox("none"), format!("{RUN} --out out"));
    sandbox.glvet(&run);
    sandbox.misbehave("GLVET_MISBEHAVIOUR: hang, GLVET_MISBEHAVE_ONCE: marker");
    let mut glvet = sandbox.command(&run).stdout(Stdio::null()).spawn().unwrap();
    while !sandbox.path("marker").exists() {
        assert!(glvet.try_wait().unwrap().is_none());
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    glvet.kill().unwrap();
    glvet.wait().unwrap();
    sandbox
        .glvet("report out")
        .assert_says(2, "was interrupted");
}

#[test]
fn a_directory_that_cannot_be_written_is_noticed_before_any_case_runs() {
    let sandbox = sandbox("error, GLVET_MISBEHAVE_ONCE: marker");
    sandbox.write("out", "a file");
    let ran = sandbox.glvet(&format!("{RUN} --out out"));
    ran.assert_says(2, "cannot write");
    assert!(!sandbox.path("marker").exists());
}
