//! Checks of typed texels fail where they must, and their mistakes are named.

use crate::sandbox::Sandbox;

/// Each case expects something else than its texture holds.
const WRONG: &str = "
api: [glcore]
cases:
  - name: another_value
    matrix: {f: formats where typical and color and not integer and not srgb and not legacy}
    steps:
      - filled_texture: {data: {color: [90, 0, 0, 255]}}
      - draw: {size: [8, 4], is: {color: [110, 0, 0, 255], stored: $f.internal}}
  - name: fewer_bits
    matrix: {kept: formats GL_RGBA8 GL_RGBA16F GL_RGBA16}
    steps:
      - nearest_texture: {}
      - tex_image: {internal_format: $kept.internal, size: [4, 4], type: GL_FLOAT, data: {pattern: 1}}
      - {glGetTexImage: [GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT], size: [4, 4], returns: {pattern: 1, stored: GL_RGBA32F, within: 0}}
  - name: another_sign_or_size
    matrix: {f: formats GL_R8_SNORM GL_R16F GL_R32I GL_R16UI}
    steps:
      - nearest_texture: {}
      - format_image: {format: $f, size: [4, 4]}
      - draw: {format: $f.internal, size: [4, 4], is: {pattern: 1, range: $f.range}}
  - name: other_blocks
    matrix: {f: formats where typical and compressed}
    steps:
      - nearest_texture: {}
      - format_image: {format: $f, size: [8, 8], data: {noise: 1}}
      - texels: {texture: $tex, format: $f.internal, size: [8, 8], is: {noise: 2}}
  - name: undecoded_srgb
    steps:
      - filled_texture: {}
      - draw: {format: GL_SRGB8_ALPHA8, size: [8, 4], is: {pattern: 1}}
";

#[test]
fn no_wrong_texel_passes() {
    let sandbox = Sandbox::new();
    sandbox.write("wrong.yaml", WRONG);
    let ran = sandbox.glvet("run --driver reference --cases wrong.yaml --out out");
    assert_eq!(ran.code, 1, "{}", ran.text);
    for case in sandbox.results_of("reference")["cases"].as_array().unwrap() {
        let detail = case["failures"][0]["detail"].as_str().unwrap_or_default();
        assert!(detail.ends_with("texels differ"), "{case}");
    }
}

#[test]
fn keys_that_do_not_fit_are_refused() {
    for (keys, words) in [
        ("is: {noise: 1}", "compressed images only"),
        ("is: red, format: GL_REPEAT", "expected an internal format"),
        ("is: red, format: GL_R8, aspect: depth", "expected color"),
        ("is: red, target: GL_TEXTURE_CUBE_MAP", "name a face"),
        ("is: red, layer: 1", "no other `layer` than 0"),
        (
            "is: red, target: GL_TEXTURE_3D, compare: 1",
            "no such lookup",
        ),
        ("is: {floats: [.nan, 0, 0, 1]}", "only finite values"),
    ] {
        let sandbox = Sandbox::new();
        let case = format!("cases: [{{name: a, steps: [draw: {{size: [1, 1], {keys}}}]}}]");
        sandbox.write("bad.yaml", case);
        sandbox
            .glvet("check --cases bad.yaml")
            .assert_says(2, words);
    }
}
