//! Files as people save them, and files with mistakes.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::sandbox::Sandbox;

const GOOD: &str = "\
# Größe
cases:
  - name: bind
    matrix: {target: [GL_TEXTURE_2D], texture: [16]}
    steps:
      - glBindTexture: [$target, $texture]
      - glGetIntegerv: [GL_TEXTURE_BINDING_2D]
        returns: 16
";

fn refusal(content: impl AsRef<[u8]>) -> String {
    let sandbox = Sandbox::new();
    sandbox.write("t.yaml", content);
    let ran = sandbox.glvet("check --cases t.yaml");
    assert_eq!(ran.code, 2, "{}", ran.text);
    ran.text
}

fn with_steps(steps: &str) -> String {
    format!(
        "cases:\n  - name: a\n    steps:\n      - {}\n",
        steps.replace('\n', "\n      - ")
    )
}

#[test]
fn a_clause_without_a_case_fails_coverage() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "c/spec.yaml",
        "id: s\nclauses: [{id: x, kind: state, section: '1', summary: X.}]",
    );
    sandbox.write("c/t.yaml", format!("spec: s\n{GOOD}"));
    let ran = sandbox.glvet("coverage --cases c");
    ran.assert_says(1, "NO CASE");
}

#[test]
fn a_row_given_by_name_keeps_its_api() {
    let sandbox = Sandbox::new();
    let cases = GOOD.replace("texture: [16]", "texture: [16], row: {named: $desktop}");
    sandbox.write(
        "t.yaml",
        format!("api: [gl, gles2]\ndefine: {{desktop: {{api: gl}}}}\n{cases}"),
    );
    assert_eq!(
        sandbox.glvet("list --cases t.yaml").text,
        "gl.user.t.bind.texture_2d.16.named\n"
    );
}

#[test]
fn encodings_and_spellings_give_the_same_result() {
    let utf16 = |bytes: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{GOOD}")
            .encode_utf16()
            .flat_map(bytes)
            .collect()
    };
    let variants: [Vec<u8>; 7] = [
        format!("\u{feff}{GOOD}").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        GOOD.replace('\n', "\r\n").into(),
        GOOD.replace("GL_", "").into(),
        GOOD.replace("[16]", "[0x10]").into(),
        GOOD.replace("[16]", "[&n 16]")
            .replace(": 16", ": *n")
            .into(),
    ];
    for content in variants {
        let sandbox = Sandbox::new();
        sandbox.misbehave("");
        sandbox.write("ケース/t.yml", content);
        let ran = sandbox.glvet("run --driver bad.yaml --cases ケース --out out");
        assert_eq!(ran.code, 0, "{}", ran.text);
        assert_eq!(
            sandbox.results()["cases"][0]["id"],
            "gles2.user.t.bind.texture_2d.16"
        );
    }
}

#[test]
fn mistakes_get_a_place_an_excerpt_and_a_hint() {
    let upload = "glTexImage2D: [TEXTURE_2D, 0, RGBA, 2, 2, 0, RGBA, UNSIGNED_BYTE";
    let files = [
        GOOD.replace("matrix", "matirx"),
        GOOD.replace("returns", "return"),
        GOOD.replace("glBindTexture", "glBindTextur"),
        GOOD.replace("BINDING_2D", "BINDNG_2D"),
        GOOD.replace("$texture", "$textur"),
        GOOD.replace(", $texture", ""),
        GOOD.replace("[16]", "[1.5]"),
        GOOD.replace("[16]", "[16, 0x10]"),
        GOOD.replace("        returns: 16\n", ""),
        format!("{GOOD}  - {{name: bind, steps: []}}\n"),
        format!("format: 2\n{GOOD}"),
        format!("spec: angle_texture_usage\n{GOOD}    covers: [state.inital]\n"),
        with_steps("glDeleteTextures: [2, [1]]"),
        with_steps(&format!(
            "glPixelStorei: [UNPACK_ROW_LENGTH, 8]\n{upload}, {{zeros: 16}}]"
        )),
        with_steps(&format!("{upload}, {{offset: 4}}]")),
        with_steps(&format!(
            "{{allocate: {{zeros: 16}}, as: m}}\nrelease: $m\n{upload}, $m]"
        )),
    ];
    insta::assert_snapshot!(files.map(refusal).join("\n"));
}

#[test]
fn input_past_a_limit_is_refused() {
    let doubling = |level: usize| format!("a{}: &a{0} [*a{level}, *a{level}]\n", level + 1);
    let axis = |name| format!("{name}: {:?}", Vec::from_iter(0..100));
    for content in [
        format!("cases: {}", "[".repeat(5000)),
        format!("a0: &a0 x\n{}", String::from_iter((0..40).map(doubling))),
        GOOD.replace("texture: [16]", &["a", "b", "c", "d"].map(axis).join(", ")),
        with_steps("{allocate: {zeros: 0x7fffffffff}, as: m}"),
        format!("define: {{p: {{steps: [p: []]}}}}\n{}", with_steps("p: []")),
    ] {
        let message = refusal(content);
        assert!(
            message.contains("t.yaml:") && message.contains("limit"),
            "{message}"
        );
    }
}

#[test]
fn a_legacy_encoding_is_refused_at_its_first_bad_byte() {
    assert!(refusal(b"cases:\n# Gr\xf6\xdfe\n").contains("t.yaml:2:5: this is not UTF-8"));
}

#[test]
fn one_check_reports_every_mistake_once() {
    let sandbox = Sandbox::new();
    sandbox.write("c/a.yaml", "cases: [");
    sandbox.write(
        "c/b.yaml",
        "cases: [{name: a, stepz: []}, {name: b, steps: [glFinsh: []]}]",
    );
    let rows = GOOD.replace("[16]", "[1, 2, 3]");
    let two_steps = rows
        .replace("$target", "GL_ODD")
        .replace("returns", "return");
    sandbox.write("c/c.yaml", two_steps);
    // The second step only follows from the first.
    sandbox.write(
        "c/d.yaml",
        with_steps("{glGenTexture: [1], as: a}\ncheck: $a"),
    );
    sandbox.write("known.yaml", "deviations: 1");
    let ran = sandbox.glvet("check --cases c --expectations known.yaml");
    assert_eq!(ran.code, 2);
    let errors = ran
        .text
        .lines()
        .filter_map(|line| line.strip_prefix("error: "));
    let files = errors.map(|line| &line[line.find(".yaml").unwrap() - 1..][..1]);
    assert_eq!(String::from_iter(files), "abbccdn", "{}", ran.text);
}

/// The parser would meet the bad end first, since it reads all of such a list ahead.
#[test]
fn a_huge_list_is_refused_before_it_is_parsed() {
    let commas = "1,".repeat(4_000_001);
    let message = refusal(format!("cases:\n  - [{commas} @]"));
    assert!(message.contains("t.yaml:2:") && message.contains("limit of 4000000 values"));
    let sandbox = Sandbox::new();
    sandbox.write("t.yaml", format!("{GOOD}    about: '[{commas}'\n"));
    sandbox
        .glvet("check --cases t.yaml")
        .assert_says(0, "1 case");
}

proptest! {
    #![proptest_config(Config { cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_damaged_file_never_panics(edits in prop::collection::vec((any::<prop::sample::Index>(), r"[-$.\[\]{}:,&*( 0-9xé\n]{0,3}"), 1..4)) {
        let mut text = include_str!("../steps/steps.yaml").as_bytes().to_vec();
        for (place, replacement) in edits {
            let at = place.index(text.len());
            text.splice(at..=at, replacement.bytes());
        }
        let sandbox = Sandbox::new();
        sandbox.write("t.yaml", text);
        let ran = sandbox.glvet("check --cases t.yaml");
        prop_assert!(ran.code == 0 || ran.code == 2 && ran.text.contains("t.yaml:"), "{}", ran.text);
    }
}
