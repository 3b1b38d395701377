//! The reference, linked in and as a library.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::sandbox::{Sandbox, library};

const CORE_SPECS: &str =
    "*.angle_texture_usage *.prioritize_textures *.chromium_* *.apple_client_storage";

/// The results of each driver in `names`, from one run that must match the expectations.
fn run<const N: usize>(sandbox: &Sandbox, flags: &str, names: [&str; N]) -> [Vec<Value>; N] {
    let ran = sandbox.glvet(&format!("run {CORE_SPECS} --out out {flags}"));
    assert_eq!(ran.code, 0, "{}", ran.text);
    names.map(|name| {
        let results = sandbox.results_of(name);
        let mut cases = results["cases"].as_array().unwrap().clone();
        // No two runs take the same time.
        for case in &mut cases {
            case["duration"] = Value::Null;
        }
        cases
    })
}

#[test]
fn the_library_gives_the_same_results_and_passes_every_testable_clause() {
    let sandbox = Sandbox::new();
    std::fs::copy(library("glvet_reference"), sandbox.path("libEGL.so")).unwrap();
    let [linked, evicting, loaded] = run(
        &sandbox,
        "--driver reference --driver reference-evicting --egl libEGL.so",
        ["reference", "reference-evicting", "egl"],
    );
    assert!(linked == loaded);
    assert!(
        linked
            .iter()
            .all(|case| case["status"] == "pass" || case["status"] == "skip")
    );
    let clauses = |case: &Value| {
        let ids = case["clauses"].as_array().unwrap().iter();
        ids.map(|id| format!("{} {id}", case["spec"]))
            .collect::<Vec<_>>()
    };
    // What follows an eviction can pass only where there is one.
    let passed: BTreeSet<_> = linked
        .iter()
        .chain(&evicting)
        .filter(|case| case["status"] == "pass")
        .flat_map(clauses)
        .collect();
    assert_eq!(passed, linked.iter().flat_map(clauses).collect());
}

#[test]
fn the_profiles_take_both_branches_wherever_a_spec_allows_two() {
    let names = ["reference", "reference-evicting", "reference-copying"];
    let runs = run(
        &Sandbox::new(),
        &names.map(|name| format!("--driver {name}")).join(" "),
        names,
    );
    let mut notes = BTreeMap::<_, BTreeSet<_>>::new();
    for case in runs.iter().flatten() {
        for note in case["notes"].as_array().into_iter().flatten() {
            notes
                .entry(case["id"].as_str().unwrap())
                .or_default()
                .insert(note.as_str().unwrap());
        }
    }
    // A case that is about one branch skips on the other, and a skip keeps no notes.
    for case in runs
        .iter()
        .flatten()
        .filter(|case| case["status"] == "skip")
    {
        if let Some(seen) = notes.get_mut(case["id"].as_str().unwrap()) {
            seen.insert("skipped");
        }
    }
    for spec in ["chromium_discardable_texture", "apple_client_storage"] {
        assert!(
            notes.keys().any(|id| id.contains(spec)),
            "no branch in {spec}"
        );
    }
    notes.retain(|_, seen| seen.len() != 2);
    assert_eq!(notes, BTreeMap::new());
}

#[test]
fn a_driver_may_take_the_sum_for_its_scale_factor() {
    let sandbox = Sandbox::new();
    let profile = "{platform: linked, environment: {GLVET_REFERENCE_CHOICES: summed-scale}}";
    sandbox.write("summed.yaml", profile);
    let run = "run --driver summed.yaml --out out";
    let cases = match std::env::var_os("GLVET_FULL") {
        Some(_) => "*",
        None => "*.texture_images.completeness *.texture_objects.targets",
    };
    let ran = sandbox.glvet(&format!("{run} {cases}"));
    ran.assert_says(0, "0 new failures");
    let results = sandbox.read("out/summed.json");
    assert!(results.contains("approximates the scale factor"));

    let steps = "[{glTexImage2D: [TEXTURE_2D, 0, RGBA, 2, 2, 0, RGBA, UNSIGNED_BYTE, red]},
        {glTexImage2D: [TEXTURE_2D, 1, RGBA, 1, 1, 0, RGBA, UNSIGNED_BYTE, green]},
        {draw: {size: [2, 2], is: blue}}]";
    let case = format!("cases: [{{name: wrong, steps: {steps}}}]");
    sandbox.write("wrong.yaml", case);
    let ran = sandbox.glvet(&format!("{run} --cases wrong.yaml"));
    ran.assert_says(1, "1 new failure");
}

#[test]
fn a_bad_setting_is_named() {
    let output = Sandbox::new()
        .command("run --driver reference")
        .env("GLVET_REFERENCE_BUDGET", "lots")
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&output.stderr).contains("GLVET_REFERENCE_BUDGET is `lots`"));
}

#[test]
#[cfg(unix)]
fn a_c_program_hands_a_texture_between_unshared_contexts() {
    use std::process::Command;

    let sandbox = Sandbox::new();
    let source = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../drivers/reference/examples/mailbox.c"
    );
    let program = sandbox.path("mailbox");
    let compiled = Command::new("cc")
        .args(["-Wall", "-Werror", source, "-ldl", "-o"])
        .arg(&program)
        .status();
    assert!(compiled.unwrap().success());
    let output = Command::new(program)
        .arg(library("glvet_reference"))
        .output()
        .unwrap();
    assert_eq!(
        String::from_utf8_lossy(&output.stdout),
        "received 12 34 56 78\n"
    );
}

#[test]
fn what_it_lacks_is_a_skip_that_spares_the_next_case() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "lacks.yaml",
        "api: [gles3]
cases:
  - name: command
    steps: [{glBlendEquation: [GL_MIN]}, {glGetError: [], returns: GL_NO_ERROR}]
  - name: shader
    steps:
      - program: {fragment: 'uniform mat4 m; out vec4 c; void main() { c = m[0]; }'}
        as: unused
      - {glGetError: [], returns: GL_NO_ERROR}
  - name: stencil_size
    steps:
      - new_renderbuffer: {internal_format: GL_DEPTH24_STENCIL8}
      - new_framebuffer: {}
      - glFramebufferRenderbuffer: [GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, $renderbuffer]
      - glGetFramebufferAttachmentParameteriv:
          [GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE]
        returns: 8
",
    );
    let ran = sandbox.glvet("run --driver reference --cases lacks.yaml --jobs 1 --out out");
    assert_eq!(ran.code, 0, "{}", ran.text);
    let results = sandbox.results_of("reference");
    let [command, shader, next] = [0, 1, 2].map(|index| &results["cases"][index]);
    for (case, what) in [(command, "glBlendEquation"), (shader, "this shader")] {
        assert_eq!(case["status"], "skip");
        let reason = case["message"].as_str().unwrap();
        assert!(reason.contains(&format!("does not implement {what}")));
    }
    assert_eq!(next["status"], "pass");
}
