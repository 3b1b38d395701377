//! `glvet diff`.

use std::fs;

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::fixtures::{main_element, released, run_shards, with_fixtures, without};
use crate::sandbox::Sandbox;

/// A case's name, and its old and new results as `status` or `status: message`; `-` is none.
type Change = (&'static str, &'static str, &'static str);

const LOSSES: [Change; 3] = [
    ("broke.a", "pass", "fail: glBindTexture: expected 1, got 2"),
    ("broke.b", "pass", "fail: glBindTexture: expected 1, got 3"),
    ("dropped", "pass", "skip: needs GL_OLD"),
];
const OTHERS: [Change; 11] = [
    ("same", "pass", "pass"),
    ("same_skip", "skip: needs A", "skip: needs B"),
    (
        "same_but_for_an_address",
        "fail: got 94140868156960",
        "fail: got 93999961685648",
    ),
    ("worse", "fail: first; second", "fail: first; third"),
    ("dies", "fail: wrong", "crash: SIGSEGV"),
    ("fixed", "timeout: a hang", "pass"),
    ("hidden", "fail: wrong", "skip: needs GL_OLD"),
    ("now_runs", "skip: needs GL_NEW", "pass"),
    ("now_fails", "skip: needs GL_NEW", "fail: wrong"),
    ("added", "-", "fail: wrong"),
    ("removed", "pass", "-"),
];

fn side(results: Vec<(&str, &str)>, release: &str, extension: &str) -> String {
    let case = |(name, result): (&str, &str)| {
        let (status, message) = result.split_once(": ").unwrap_or((result, ""));
        let expected = matches!(status, "pass" | "skip");
        json!({"id": format!("gles2.s.t.{name}"), "spec": "s", "clauses": ["c"],
               "status": status, "expected": expected, "message": message})
    };
    let mut file = released();
    file["cases"] = results
        .into_iter()
        .filter(|each| each.1 != "-")
        .map(case)
        .collect();
    file["driver"]["version"] = format!("2.1 demo {release}").into();
    file["driver"]["release"] = release.into();
    file["driver"]["contexts"]["gles2"]["Ok"]["extensions"] = json!(["GL_KEPT", extension]);
    file.to_string()
}

fn with_changes(changes: &[Change]) -> Sandbox {
    let sandbox = Sandbox::new();
    let (old, new) = changes
        .iter()
        .map(|&(name, old, new)| ((name, old), (name, new)))
        .unzip();
    sandbox.write("old.json", side(old, "1.0.0", "GL_OLD"));
    sandbox.write("new.json", side(new, "2.0.0", "GL_NEW"));
    sandbox
}

#[test]
fn every_kind_of_change_shows_in_every_format() {
    let sandbox = with_changes(&[&LOSSES[..], &OTHERS].concat());
    let ran = sandbox.glvet("diff old.json new.json --markdown d.md --html d.html");
    assert_eq!(ran.code, 1);
    assert_snapshot!("terminal", ran.text);
    assert_snapshot!("markdown", sandbox.read("d.md"));
    let page = sandbox.read("d.html");
    let main = without(main_element(&page), "<div class=\"detail\">", "</details>");
    assert_snapshot!("html", without(&main, "<form", "</form>"));
}

#[test]
fn only_a_lost_pass_is_exit_1() {
    let code = |changes: &[Change]| with_changes(changes).glvet("diff old.json new.json").code;
    assert_eq!(code(&OTHERS), 0);
    assert_eq!(LOSSES.map(|change| code(&[change])), [1; 3]);
}

#[test]
fn a_skip_that_became_a_crash_is_a_regression() {
    let sandbox = with_changes(&[OTHERS[0], ("new", "skip: needs GL_NEW", "crash: SIGABRT")]);
    let ran = sandbox.glvet("diff old.json new.json");
    ran.assert_says(1, "1 case went from a skip to a crash or a hang");
}

#[test]
fn a_case_for_drivers_that_lack_an_extension_is_no_loss_once_it_is_gained() {
    for (skip, code) in [
        ("skip: needs not GL_NEW", 0),
        ("skip: needs GL_KEPT and not (GL_NEW or GL_OTHER)", 0),
        ("skip: needs GL_OLD and not GL_OTHER", 1),
    ] {
        let sandbox = with_changes(&[OTHERS[0], ("converse", "pass", skip)]);
        let mut new = sandbox.read("new.json");
        for name in ["NEW", "KEPT", "OTHER", "OLD"] {
            new = new.replace(
                &format!("GL_{name}"),
                &format!("GL_EXT_{}", name.to_lowercase()),
            );
        }
        sandbox.write("new.json", new);
        assert_eq!(sandbox.glvet("diff old.json new.json").code, code, "{skip}");
    }
}

#[test]
fn results_in_which_nothing_ran_are_not_green() {
    for new in ["-", "skip: needs A"] {
        let sandbox = with_changes(&[("a", "fail: wrong", new)]);
        for command in [
            "diff old.json new.json",
            "diff new.json old.json",
            "report new.json",
        ] {
            let ran = sandbox.glvet(command);
            ran.assert_says(2, "no case ran on reference");
            assert!(!ran.text.contains("No case stopped"), "{}", ran.text);
        }
    }
}

#[test]
fn a_report_of_nothing_but_lost_passes_is_not_green() {
    let sandbox = with_changes(&[("a", "pass", "skip: needs A")]);
    let mut results: serde_json::Value = serde_json::from_str(&sandbox.read("new.json")).unwrap();
    results["cases"][0]["expected"] = false.into();
    sandbox.write("new.json", results.to_string());
    let ran = sandbox.glvet("report new.json");
    ran.assert_says(2, "no case ran on reference");
}

#[test]
fn a_run_by_path_is_paired_with_the_driver_that_it_says_it_is() {
    let sandbox = Sandbox::new();
    for (path, name, renderer) in [
        ("old/a.json", "acme", "Acme"),
        ("old/r.json", "reference", "glvet reference"),
        ("new/egl.json", "egl", "glvet reference"),
    ] {
        let mut results = released();
        results["driver"]["name"] = name.into();
        results["driver"]["renderer"] = renderer.into();
        sandbox.write(path, results.to_string());
    }
    let ran = sandbox.glvet("diff old new");
    ran.assert_says(0, "reference 0.1.0 -> egl 0.1.0");
}

#[test]
fn the_cases_of_a_missing_shard_are_not_called_removed() {
    let sandbox = with_fixtures();
    run_shards(&sandbox);
    let whole = sandbox.glvet("diff old.json shards");
    whole.assert_says(0, ": 5 unchanged\n");
    fs::remove_dir_all(sandbox.path("shards/2")).unwrap();
    for (args, code, side) in [
        ("old.json shards", 2, "new"),
        ("shards old.json --partial", 0, "old"),
    ] {
        let ran = sandbox.glvet(&format!("diff {args}"));
        assert_eq!(ran.code, code);
        assert!(
            ran.text
                .contains(&format!("{side} reference: shard 2/3 is missing"))
        );
        assert!(ran.text.contains("not compared"), "{}", ran.text);
        assert!(!ran.text.contains("removed") && !ran.text.contains("new case"));
    }
}

#[test]
fn directories_are_paired_by_driver() {
    let sandbox = Sandbox::new();
    let write = |path: &str, name: &str| {
        let mut results: Value = released();
        results["driver"]["name"] = name.into();
        sandbox.write(path, results.to_string());
    };
    for (path, name) in [
        ("old/1.json", "a"),
        ("old/2.json", "b"),
        ("new/1.json", "c"),
        ("new/2.json", "a"),
    ] {
        write(path, name);
    }
    let ran = sandbox.glvet("diff old new");
    assert_eq!(ran.code, 2);
    for part in [
        "a 0.1.0: 5 unchanged",
        "new b: the whole run is missing",
        "new results have c",
    ] {
        assert!(ran.text.contains(part), "no {part} in {}", ran.text);
    }
    assert_eq!(sandbox.glvet("diff old/2.json new/1.json").code, 0);
    write("new/3.json", "a");
    assert!(
        sandbox
            .glvet("diff old new")
            .text
            .contains("are two runs of a")
    );
}
