//! `glvet repro --minimal`, on the reference with a planted bug.

use crate::sandbox::{Ran, Sandbox};

const ID: &str = "gles2.user.t.a";

/// The bug is that the float query of the usage gives 1.
fn with_steps(steps: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.plant("angle_texture_usage.float_query_gives_a_boolean");
    sandbox.write("t.yaml", format!("cases:\n  - name: a\n    steps:{steps}"));
    sandbox
}

fn minimal(sandbox: &Sandbox) -> Ran {
    sandbox.glvet(&format!(
        "repro {ID} --cases t.yaml --minimal --driver bad.yaml"
    ))
}

const STEPS: &str = "
      - filled_texture: {as: other}
      - glPixelStorei: [GL_UNPACK_ALIGNMENT, 1]
      - nearest_texture: []
      - {glGetIntegerv: [GL_MAX_TEXTURE_SIZE], as: most}
      - if: GL_ANGLE_texture_usage and $most > 1
        then:
          - for: {turn: {from: 0, below: 3}}
            do: [glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_USAGE_ANGLE, GL_FRAMEBUFFER_ATTACHMENT_ANGLE]]
        else: [skip: never]
      - tex_image: {size: [3, 3], data: red}
      - parameter_is: [GL_TEXTURE_2D, GL_TEXTURE_USAGE_ANGLE, GL_FRAMEBUFFER_ATTACHMENT_ANGLE]
      - glDeleteTextures: [1, [$tex]]
";

/// The commands that the program calls once it has a context.
fn calls(source: &str) -> Vec<&str> {
    let steps = source
        .split_once("glGetString(GL_VERSION)")
        .expect(source)
        .1;
    let names = steps.lines().filter_map(|line| line.trim().split_once('('));
    names
        .map(|parts| parts.0)
        .filter(|name| name.starts_with("gl"))
        .collect()
}

#[test]
fn only_the_needed_calls_stay_and_on_their_own_texture() {
    let ran = minimal(&with_steps(STEPS));
    ran.assert_says(0, "glBindTexture(GL_TEXTURE_2D, tex)");
    assert_eq!(
        calls(&ran.text),
        [
            "glGenTextures",
            "glBindTexture",
            "glTexParameteri",
            "glGetTexParameterfv"
        ]
    );
    assert!(
        !ran.text.contains("for (") && !ran.text.contains("most"),
        "{}",
        ran.text
    );
}

/// On an object in another state, the call might be refused for another reason.
#[test]
fn a_refusal_keeps_what_was_done_to_its_texture() {
    let sandbox = with_steps(
        "
      - filled_texture: {as: other}
      - new_texture: []
      - tex_image: {size: [1, 1]}
      - {glTexParameteri: [GL_TEXTURE_2D, GL_TEXTURE_USAGE_ANGLE, GL_RGBA], error: GL_INVALID_VALUE}",
    );
    sandbox.plant("angle_texture_usage.bad_usage_is_invalid_enum");
    let ran = minimal(&sandbox);
    let kept = [
        "glGenTextures",
        "glBindTexture",
        "glTexImage2D",
        "glTexParameteri",
    ];
    assert_eq!(calls(&ran.text), kept);
}

#[test]
fn a_case_that_the_reference_fails_too_keeps_its_steps() {
    let sandbox = with_steps(" [glFinish: [], {glIsTexture: [1], returns: 1}, glFlush: []]");
    let ran = minimal(&sandbox);
    ran.assert_says(0, "glIsTexture(1)");
    assert!(
        ran.text
            .replace("\n *", "")
            .contains("The reference does not pass")
    );
    assert_eq!(calls(&ran.text), ["glFinish"]);
}

#[test]
fn it_takes_a_driver_on_which_the_case_fails() {
    let sandbox = with_steps(STEPS);
    for (flags, message) in [
        ("--minimal", "go together"),
        ("--driver bad.yaml", "go together"),
        ("--minimal --driver reference", "no step of"),
    ] {
        sandbox
            .glvet(&format!("repro {ID} --cases t.yaml {flags}"))
            .assert_says(2, message);
    }
}

#[test]
fn the_report_of_a_new_failure_carries_the_minimal_form() {
    // The second case has the same cause and a shorter trace, so the report is of that one.
    let shorter = STEPS.replacen("\n      - filled_texture: {as: other}", "", 1);
    let sandbox = with_steps(&format!("{STEPS}  - name: b\n    steps:{shorter}"));
    assert_eq!(
        sandbox
            .glvet("run --cases t.yaml --driver bad.yaml --out out")
            .code,
        1
    );
    sandbox.glvet("report out --out r");
    let files = sandbox.path("r/deviations").read_dir().unwrap();
    let texts = files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap());
    let report = texts.max_by_key(String::len).unwrap();
    assert!(
        report.contains("only the steps that the failure needs"),
        "{report}"
    );
    assert_eq!(calls(&report).len(), 4, "{report}");
}
