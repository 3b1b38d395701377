//! How workers end, and what sanitizers find in them.

use crate::sandbox::Sandbox;

const RUN: &str = "run --driver bad.yaml --cases t.yaml --out out --jobs 1";

/// Only the second of its three cases meets the misbehaviour.
fn sandbox(environment: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let step = "{glBindTexture: [TEXTURE_2D, $texture], error: NO_ERROR}";
    let case = format!("{{name: bind, matrix: {{texture: [1, 666, 7]}}, steps: [{step}]}}");
    sandbox.write("t.yaml", format!("cases: [{case}]"));
    sandbox.misbehave(environment);
    sandbox
}

/// The id and the message of each result that did not pass.
fn failures(sandbox: &Sandbox) -> Vec<String> {
    let results = sandbox.results();
    let cases = results["cases"].as_array().unwrap().iter();
    let text = |value: &serde_json::Value| value.as_str().unwrap().to_string();
    cases
        .filter(|case| case["status"] != "pass")
        .map(|case| format!("{} {}", text(&case["id"]), text(&case["message"])))
        .collect()
}

#[test]
fn the_driver_is_terminated() {
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: stop-print, GLVET_MISBEHAVE_ONCE: terminated");
    let ran = sandbox.glvet(RUN);
    assert_eq!(ran.code, 0);
    assert!(sandbox.path("terminated").exists() && !ran.text.contains("shut down"));
}

#[test]
fn a_death_while_shutting_down_is_only_noted() {
    for (how, flag, ending) in [
        ("abort", "", "as it shut down"),
        ("hang", " --timeout 3", "a hang as"),
    ] {
        let ran =
            sandbox(&format!("GLVET_MISBEHAVIOUR: stop-{how}")).glvet(&format!("{RUN}{flag}"));
        ran.assert_says(0, ending);
    }
}

#[test]
fn a_report_that_does_not_stop_the_driver_fails_its_case() {
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: undefined");
    sandbox.glvet(RUN).assert_says(1, "signed integer overflow");
    assert_eq!(sandbox.statuses(), "pass fail pass");
}

#[test]
fn a_report_outside_the_cases_fails_the_run_until_it_is_blessed() {
    for when in ["start", "stop"] {
        let sandbox = sandbox(&format!("GLVET_MISBEHAVIOUR: {when}-undefined"));
        sandbox.glvet(RUN).assert_says(1, "signed integer overflow");
        let [only] = <[_; 1]>::try_from(failures(&sandbox)).unwrap();
        assert!(only.starts_with("driver.shutdown "), "{only}");
        let run = format!("{RUN} --expectations known.yaml");
        assert_eq!(sandbox.glvet(&run.replace("run", "bless")).code, 0);
        assert_eq!(sandbox.glvet(&run).code, 0);
        let ran = sandbox.glvet("report out --html r.html --junit r.xml --markdown m");
        assert_eq!(ran.code, 0, "{}", ran.text);
    }
}

#[test]
#[cfg(unix)]
fn a_wrapper_that_exits_with_an_error_fails_the_run() {
    let sandbox = sandbox("");
    let wrapper = r#"wrapper: [sh, -c, '"$0"; echo 24 bytes are lost; exit 9']"#;
    sandbox.write("bad.yaml", sandbox.read("bad.yaml") + wrapper);
    let ran = sandbox.glvet(RUN);
    ran.assert_says(1, "exit with status 9");
    ran.assert_says(1, "24 bytes are lost");
}

#[test]
fn a_lost_context_costs_one_case_even_when_it_is_known() {
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: reset");
    let run = format!("{RUN} --expectations known.yaml");
    sandbox.glvet(&run.replace("run", "bless"));
    assert_eq!(sandbox.statuses(), "pass fail pass");
    assert_eq!(sandbox.glvet(&run).code, 0);
    assert_eq!(sandbox.statuses(), "pass fail pass");
}

/// gcc's own runtime, which comes with the linker that built this test.
#[test]
#[cfg(all(target_os = "linux", target_env = "gnu"))]
fn leak_sanitizer_names_the_case_that_leaks() {
    let leaks = |how| {
        let sandbox = sandbox(&format!(
            "LD_PRELOAD: liblsan.so.0, GLVET_MISBEHAVIOUR: {how}"
        ));
        (sandbox.glvet(RUN).code, failures(&sandbox))
    };
    assert_eq!(leaks("print"), (0, Vec::new()));
    for (how, id) in [
        ("drip", "bind.666 "),
        ("start-drip", "driver.shutdown "),
        ("stop-drip", "driver.shutdown "),
    ] {
        let (code, failures) = leaks(how);
        assert_eq!((code, failures.len()), (1, 1), "{how}: {failures:?}");
        let parts = [id, "LeakSanitizer: detected memory leaks"];
        assert!(
            parts.iter().all(|part| failures[0].contains(part)),
            "{failures:?}"
        );
    }
}
