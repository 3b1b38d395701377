//! Procedures, their arguments and the built-in library.

use std::collections::BTreeMap;

use serde_yaml::Value;

use crate::sandbox::Sandbox;

/// Runs a file on the reference, where all of its cases must pass.
fn assert_passes(file: &str) {
    let sandbox = Sandbox::new();
    sandbox.write("t.yaml", file);
    let ran = sandbox.glvet("run --driver reference --cases t.yaml --out out");
    assert_eq!(ran.code, 0, "{}", ran.text);
    for case in sandbox.results_of("reference")["cases"].as_array().unwrap() {
        assert_eq!(case["status"], "pass", "{case}");
    }
}

fn check(file: &str) -> (i32, String) {
    let sandbox = Sandbox::new();
    sandbox.write("t.yaml", file);
    let ran = sandbox.glvet("check --cases t.yaml");
    (ran.code, ran.text)
}

#[test]
fn arguments_go_by_name_or_order_and_have_defaults() {
    assert_passes(
        "
define:
  sum: {takes: [a, b: $a * 10, c: $m, as: total], steps: [let: {$as: $a + $b + $c}]}
  first_of: {takes: [row], steps: [let: {first: $row.row}]}
cases:
  - name: a
    matrix: {m: [100]}
    steps:
      - sum: {a: 1}
      - check: $total == 111
      - sum: {c: 0, a: 2}
      - check: $total == 22
      - {sum: [1, 2], as: other}
      - check: $other == 103
      - first_of: {row: 7}
      - check: $first == 7
",
    );
}

#[test]
fn wrong_arguments_are_named() {
    for (call, message) in [
        ("tex_image: {level: 1}", "needs the argument `size`"),
        ("tex_image: {size: [1, 1], levl: 1}", "did you mean `level`"),
        ("go_to: [a, b]", "takes 1 argument, not 2"),
        ("{new_texture: {as: a}, as: b}", "`as` is given twice"),
        ("{new_texture: [], returns: 1}", "unknown key `returns`"),
        ("new_textur: []", "did you mean `new_texture`"),
        ("tex_image: {size: [1, 1]}", "this case checks nothing"),
    ] {
        let (code, text) = check(&format!("cases: [{{name: a, steps: [{call}]}}]"));
        assert!(code == 2 && text.contains(message), "{call}: {text}");
    }
}

#[test]
fn the_library_picks_each_command_by_its_target() {
    assert_passes(
        "
api: [glcore]
cases:
  - name: a
    matrix: {t: [GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_1D_ARRAY]}
    steps:
      - filled_texture: {as: source, data: red}
      - new_framebuffer: []
      - framebuffer_texture: {texture: $source}
      - need_complete_framebuffer: []
      - nearest_texture: {target: $t}
      - tex_image: {target: $t, size: [3, 1, 1], data: blue}
      - tex_sub_image: {target: $t, at: [1, 0, 0], size: [1, 1, 1], data: green}
      - copy_tex_sub_image: {target: $t, at: [2, 0, 0], size: [1, 1]}
      - tex_sub_image: {target: $t, at: [3, 0, 0], size: [1, 1, 1], data: green}
        error: GL_INVALID_VALUE
      - framebuffer_texture: {texture: $tex, target: $t}
      - glReadPixels: [0, 0, 3, 1, GL_RGBA, GL_UNSIGNED_BYTE]
        returns: {texels: [[0, 0, 255, 255], [0, 255, 0, 255], [255, 0, 0, 255]]}
      - tex_storage: {target: $t, levels: 2, size: [4, 4, 4]}
      - level_parameter_is: [$t, 1, GL_TEXTURE_WIDTH, 2]
",
    );
}

#[test]
fn the_library_takes_no_name_from_a_file() {
    assert_passes(
        "
define:
  new_texture: {steps: [let: {mine: 1}]}
  filter: GL_RGBA
cases:
  - name: a
    matrix: {tex_image: [5]}
    steps:
      - new_texture: []
      - let: {library: [3, 4], cube_faces: 2}
      - check: $mine + $library.1 + $cube_faces + $tex_image == 12
      - nearest_texture: {as: target}
      - state_is: [GL_TEXTURE_BINDING_2D, $target]
      - parameter_is: {pname: GL_TEXTURE_MIN_FILTER, value: GL_NEAREST}
      - check: $library.cube_faces.5 == GL_TEXTURE_CUBE_MAP_NEGATIVE_Z
",
    );
}

#[test]
fn a_file_that_names_a_built_in_spec_keeps_its_released_procedures() {
    assert_passes(
        "
spec: texture_images
api: [gles3]
define:
  nearest_texture: {steps: [check: false]}
cases:
  - name: a
    matrix: {t: $only_3d}
    steps:
      - new_texture: [tex, $t.bind]
      - parameter_is: [$t.bind, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE]
      - fill: [$t.image, 0, {pattern: 1}]
      - sub_image: [$t.image, 0, 2, 1, 1, 3, 2, 1, GL_RGBA, GL_UNSIGNED_BYTE, {pattern: 2}, GL_NO_ERROR]
      - holds_box: [$t.image, 0, 1, 2, 0, 0, 2, 1, 1, 3, 2, 1]
",
    );
}

#[test]
fn the_built_in_specs_keep_every_released_name() {
    let read = |path: &str| -> Value {
        let path = format!("{}/{path}", env!("CARGO_MANIFEST_DIR"));
        serde_yaml::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
    };
    let (library, retired) = (
        read("src/compile/library.yaml"),
        read("src/case/retired.yaml"),
    );
    let released: BTreeMap<String, Vec<String>> =
        serde_yaml::from_value(read("tests/fixtures/defined-by-0.1.0.yaml")).unwrap();
    for (spec, names) in &released {
        let own = &read(&format!("../cases/{spec}/spec.yaml"))["define"];
        for name in names {
            let Some((name, count)) = name.split_once('/') else {
                assert!(own.get(name).is_some(), "{spec} has lost `{name}`");
                continue;
            };
            let found = own
                .get(name)
                .or(retired[spec].get(name))
                .or(library.get(name));
            let found = found.unwrap_or_else(|| panic!("{spec} has lost `{name}`"));
            let takes = found["takes"].as_sequence().map_or(&[][..], |list| list);
            let left_out = takes.get(count.parse().unwrap()..);
            let have_defaults = left_out.is_some_and(|rest| rest.iter().all(Value::is_mapping));
            assert!(
                have_defaults,
                "`{name}` of {spec} must take {count} arguments"
            );
        }
    }
}

#[test]
fn a_procedure_is_one_level_of_nesting() {
    let nested = |depth: usize| {
        let call = |level| format!("  p{level}: {{steps: [p{}: []]}}\n", level + 1);
        let calls = String::from_iter((1..depth).map(call));
        let last = format!("  p{depth}: {{steps: [check: true]}}\n");
        check(&format!(
            "define:\n{calls}{last}cases: [{{name: a, steps: [p1: []]}}]"
        ))
    };
    assert_eq!(nested(64).0, 0);
    assert!(nested(65).1.contains("limit of 64 levels"));
}
