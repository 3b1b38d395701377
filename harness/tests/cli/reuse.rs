//! What `--reuse-contexts` undoes, and what it does when a driver misbehaves.

use crate::sandbox::Sandbox;

/// Whatever the first case does, the second must find a new context. It comes from a reused one
/// only if it passes there.
const PRISTINE: &str = "
  - name: b_pristine
    steps:
      - {glGetError: [], returns: GL_NO_ERROR}
      - {glGetIntegerv: [GL_ACTIVE_TEXTURE], returns: GL_TEXTURE0}
      - {glGetIntegerv: [GL_TEXTURE_BINDING_2D], returns: 0}
      - {glGetIntegerv: [GL_FRAMEBUFFER_BINDING], returns: 0}
      - {glGetIntegerv: [GL_PIXEL_UNPACK_BUFFER_BINDING], returns: 0}
      - {glGetIntegerv: [GL_UNPACK_ALIGNMENT], returns: 4}
      - {glGetIntegerv: [GL_VIEWPORT], returns: {not: [1, 2, 3, 4]}}
      - {glGetFloatv: [GL_COLOR_CLEAR_VALUE], returns: [0, 0, 0, 0]}
      - {glIsEnabled: [GL_SCISSOR_TEST], returns: false}
      - {glIsEnabled: [GL_DITHER], returns: true}
      - {glGetTexParameteriv: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER], returns: GL_LINEAR}
";
const NEW_TEXTURE: &str = "{glGenTextures: [1], as: t}, glBindTexture: [GL_TEXTURE_2D, $t]";
const CHANGE_IT: &str = "glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST]";

fn assert_reused(steps: &str, reused: &str) {
    let sandbox = Sandbox::new();
    let first = format!("  - name: a\n    steps: [check: 1, {steps}]");
    sandbox.write("t.yaml", format!("api: [gles3]\ncases:\n{first}{PRISTINE}"));
    let ran = sandbox.glvet("run --driver reference --cases t.yaml --jobs 1 --reuse-contexts");
    let tally = format!("\n{reused} ran in a reused context");
    assert!(
        ran.code == 0 && ran.text.contains(&tally),
        "{steps}\n{}",
        ran.text
    );
}

#[test]
fn objects_settings_and_errors_are_undone() {
    for steps in [
        &format!("{NEW_TEXTURE}, {CHANGE_IT}, glActiveTexture: [GL_TEXTURE1]"),
        "{glGenFramebuffers: [1], as: f}, glBindFramebuffer: [GL_FRAMEBUFFER, $f]",
        "{glGenBuffers: [1], as: b}, glBindBuffer: [GL_PIXEL_UNPACK_BUFFER, $b]",
        "glPixelStorei: [GL_UNPACK_ALIGNMENT, 1], glPixelStorei: [GL_UNPACK_ALIGNMENT, 2]",
        "glViewport: [1, 2, 3, 4], glClearColor: [1, 0.5, 0, 1]",
        "glEnable: [GL_SCISSOR_TEST], glDisable: [GL_DITHER]",
        "{glActiveTexture: [0], error: GL_INVALID_ENUM}, {glIsEnabled: [0], error: pending}",
    ] {
        assert_reused(steps, "2 cases");
    }
}

#[test]
fn what_cannot_be_undone_gets_a_fresh_context() {
    for steps in [
        CHANGE_IT,
        &format!("{NEW_TEXTURE}, glDeleteTextures: [1, [$t]], {CHANGE_IT}"),
        &format!("{NEW_TEXTURE}, glActiveTexture: [GL_TEXTURE1], {CHANGE_IT}"),
        &format!("{NEW_TEXTURE}, glDeleteTextures: [1, [$t]], {NEW_TEXTURE}"),
        "glBindTexture: [GL_TEXTURE_2D, 5]",
        "create_context: {name: other}",
    ] {
        assert_reused(steps, "1 case");
    }
}

#[test]
fn failures_and_deaths_are_as_in_the_default_mode() {
    let cases = "cases:
  - name: bind
    matrix: {texture: [1, 666, 7]}
    steps: [{glBindTexture: [GL_TEXTURE_2D, $texture], error: GL_NO_ERROR}]";
    for (environment, statuses) in [
        ("error", "pass fail pass"),
        ("abort", "pass crash pass"),
        ("abort, GLVET_MISBEHAVE_ONCE: once", "pass flake pass"),
    ] {
        let sandbox = Sandbox::new();
        sandbox.write("t.yaml", cases);
        sandbox.misbehave(&format!("GLVET_MISBEHAVIOUR: {environment}"));
        let ran =
            sandbox.glvet("run --driver bad.yaml --cases t.yaml --out out -j1 --reuse-contexts");
        assert_eq!((ran.code, sandbox.statuses().as_str()), (1, statuses));
    }
}

#[test]
fn an_unexpected_pass_is_confirmed_in_a_fresh_context() {
    let sandbox = Sandbox::new();
    sandbox.write("t.yaml", format!("api: [gles3]\ncases:{PRISTINE}"));
    sandbox.write("b.csv", "gles3.user.t.b_pristine,Fail");
    let ran = sandbox
        .glvet("run --driver reference --cases t.yaml --expectations b.csv --reuse-contexts");
    assert_eq!(ran.code, 1);
    assert!(ran.text.contains("unexpected pass") && ran.text.contains("\n0 cases ran in a reused"));
}
