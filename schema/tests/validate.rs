//! Every built-in file fits its schema, and common mistakes do not.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

fn validator(kind: &str) -> impl Fn(&str) -> Result<(), String> + use<> {
    let text = fs::read_to_string(format!("{ROOT}/schema/{kind}.json")).unwrap();
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    compiler
        .add_resource("urn:schema", serde_json::from_str(&text).unwrap())
        .unwrap();
    let schema = compiler.compile("urn:schema", &mut schemas).unwrap();
    move |yaml| {
        let mut document: serde_yaml::Value = serde_yaml::from_str(yaml).unwrap();
        document.apply_merge().unwrap();
        let document: Value = serde_json::to_value(document).unwrap();
        schemas
            .validate(&document, schema)
            .map_err(|error| format!("{error:#}"))
    }
}

fn yaml_files(directory: &Path) -> Vec<PathBuf> {
    let below = |path: PathBuf| match path.extension() {
        _ if path.is_dir() => yaml_files(&path),
        Some(extension) if extension == "yaml" => vec![path],
        _ => Vec::new(),
    };
    let entries = directory.read_dir().unwrap();
    entries
        .flat_map(|entry| below(entry.unwrap().path()))
        .collect()
}

#[test]
fn every_built_in_file_is_valid() {
    for (kind, directory) in [
        ("cases", "cases"),
        ("cases", "harness/tests/steps"),
        ("spec", "cases"),
        ("profile", "drivers/profiles"),
        ("expectations", "expectations"),
    ] {
        let mut files = yaml_files(&Path::new(ROOT).join(directory));
        files.retain(|path| path.ends_with("spec.yaml") == (kind == "spec"));
        assert!(!files.is_empty(), "{directory}");
        let validate = validator(kind);
        for path in files {
            if let Err(error) = validate(&fs::read_to_string(&path).unwrap()) {
                panic!("{}: {error}", path.display());
            }
        }
    }
}

#[test]
fn one_mistake_makes_a_file_invalid() {
    let case = "cases: [{name: a, api: gl, steps: [{if: 1, then: [{glEnable: [1]}]}, {draw: {size: [1, 1], is: red}}]}]";
    let spec = "{id: a, clauses: [{id: b, kind: state, section: 1, summary: c}]}";
    let profile = "{platform: device, environment: {A: 1}}";
    let known = "deviations: [{drivers: [a], reason: b, failures: [{status: crash, observed: c, cases: [d]}]}]";
    for (kind, good, right, wrong) in [
        ("cases", case, "steps", "step"),
        ("cases", case, "api: gl", "api: gles4"),
        ("cases", case, "glEnable: [1]", "glEnable: [1, 2]"),
        ("cases", case, "is: red", "is: red, colour: red"),
        ("spec", spec, "state", "status"),
        ("profile", profile, "device", "gbm"),
        ("profile", profile, "environment", "env"),
        ("expectations", known, "crash", "segfault"),
        ("expectations", known, "reason: b,", ""),
    ] {
        let validate = validator(kind);
        assert_eq!(validate(good), Ok(()));
        assert!(validate(&good.replace(right, wrong)).is_err(), "{wrong}");
    }
}
