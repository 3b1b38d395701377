//! Sweeps of a user's own, on the reference with and without a planted bug.

use crate::sandbox::Sandbox;

const SWEEP: &str = "
api: [gles3]
cases:
  - name: s
    sweep:
      strength: 2
      dimensions:
        target: [plain, GL_TEXTURE_3D, texture_rectangle]
        format: {bytes: rgba8, packed: [rgb565, rgba4], depth: depth_component16}
        shape: [plain, odd]
        history: [plain, sample raise_base, swizzle raise_base]
        operation: [update]
";

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("c/t.yaml", SWEEP);
    sandbox
}

#[test]
fn a_sweep_holds_each_legal_pair_and_no_illegal_one() {
    let listed = sandbox().glvet("list --cases c").text;
    let has = |words: [&str; 2]| {
        listed
            .lines()
            .any(|id| words.iter().all(|w| id.contains(w)))
    };
    for pair in [
        ["texture_3d", "odd"],
        ["texture_3d", "swizzle"],
        ["depth", "sample"],
        ["odd", "depth"],
    ] {
        assert!(has(pair), "{pair:?} in {listed}");
    }
    for pair in [
        ["texture_3d", "depth"],
        ["rectangle", "update"],
        ["depth", "swizzle"],
    ] {
        assert!(!has(pair), "{pair:?} in {listed}");
    }
    assert!(listed.lines().count() < 16, "{listed}");
}

#[test]
fn any_legal_sequence_runs_by_its_id() {
    let run = |words: &str| {
        sandbox().glvet(&format!(
            "run --driver reference --cases c gles3.user.t.s.{words}"
        ))
    };
    run("texture_cube_map-define_larger-generate").assert_says(0, "1 pass");
    run("immutable-define").assert_says(2, "no case matches");
}

#[test]
fn one_bug_is_one_cause_shown_by_its_shortest_sequence() {
    let sandbox = sandbox();
    sandbox.plant("texture_images.update_level_counts_from_the_base");
    let ran = sandbox.glvet("run --driver bad.yaml --cases c");
    ran.assert_says(1, "fail on bad: gles3.user.t.s.raise_base-update\n");
    assert_eq!(ran.text.matches("fail on bad").count(), 1, "{}", ran.text);
    assert!(ran.text.contains("more results"), "{}", ran.text);

    let known = |words: &str| {
        let failure = format!("{{steps: ['*: * x*'], cases: ['*+{words}']}}");
        let deviation = format!("{{drivers: [bad], reason: Known., failures: [{failure}]}}");
        sandbox.write(
            "known.yaml",
            format!("strict: false\ndeviations: [{deviation}]"),
        );
        sandbox
            .glvet("run --driver bad.yaml --cases c --expectations known.yaml")
            .code
    };
    assert_eq!(
        [known("raise_*-update"), known("update-raise_base")],
        [0, 1]
    );
}

#[test]
fn a_record_binds_a_run_of_one_api() {
    let sandbox = Sandbox::new();
    sandbox.write("c/t.yaml", SWEEP.replace("[gles3]", "[glcore, gles3]"));
    let flags = "--driver bad.yaml --cases c --expectations known.yaml";
    sandbox.write("known.yaml", "strict: false\ndeviations: [{drivers: [bad], reason: Wide., failures: [{steps: ['*: * x*'], cases: ['*+update']}]}]");
    sandbox.plant("''");
    assert_eq!(sandbox.glvet(&format!("bless {flags}")).code, 0);
    sandbox.plant("texture_images.update_level_counts_from_the_base");
    let ran = sandbox.glvet(&format!("run gles3 {flags}"));
    ran.assert_says(1, "it passed on");
}

#[test]
fn mistakes_in_a_sweep_are_named() {
    for (from, to, message) in [
        ("[update]", "[updaet]", "did you mean `update`"),
        ("strength: 2", "strength: 0", "a whole number from 1 on"),
        ("[update]", "[immutable define]", "can never run"),
        (
            "    sweep:",
            "    steps: []\n    sweep:",
            "has no `matrix` and no `steps`",
        ),
    ] {
        let sandbox = Sandbox::new();
        sandbox.write("c/t.yaml", SWEEP.replace(from, to));
        sandbox.glvet("check --cases c").assert_says(2, message);
    }
}
