//! The harness's modules use each other in one direction only. docs/architecture.md says why.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

/// From the bottom up. A module may use only those before it.
#[rustfmt::skip]
const ORDER: &[&str] = &[
    "limits", "text", "error", "yaml", "files", "os",
    "pixels", "outcome", "journal", "gl", "program", "compile", "sweep", "case",
    "exec", "worker", "layer", "drivers", "identity", "reliance", "minimise", "repro",
    "results", "expectations", "runner", "diff", "report",
    "schema", "exploring", "claims", "testing", "cli",
];

/// The code of a file, or of all those in a directory, without comments and unit tests.
fn code(path: &Path) -> String {
    let name = path.file_name().unwrap().to_string_lossy();
    if path.is_dir() {
        return path
            .read_dir()
            .unwrap()
            .map(|entry| code(&entry.unwrap().path()))
            .collect();
    }
    if !name.ends_with(".rs") || ["tests.rs", "properties.rs"].contains(&&*name) {
        return String::new();
    }
    let text = fs::read_to_string(path).unwrap();
    let lines = text.lines().take_while(|line| *line != "mod tests {");
    lines
        .filter(|line| !line.trim_start().starts_with("//"))
        .collect::<Vec<_>>()
        .join("\n")
}

/// The modules named after `crate::`, also inside braces.
fn used_by(code: &str) -> BTreeSet<&str> {
    fn word(text: &str) -> &str {
        let mut words = text
            .trim_start()
            .split(|c: char| !c.is_alphanumeric() && c != '_');
        words.next().unwrap_or_default()
    }
    let paths = code.split("crate::").skip(1);
    let paths = paths.flat_map(|path| match path.strip_prefix('{') {
        Some(list) => list.split(';').next().unwrap().split(',').collect(),
        None => vec![path],
    });
    paths.map(word).collect()
}

#[test]
fn no_module_uses_a_later_one() {
    let mut wrong = Vec::new();
    for entry in Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("src")
        .read_dir()
        .unwrap()
    {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        if ["lib", "main"].contains(&name) {
            continue;
        }
        let place = ORDER.iter().position(|each| *each == name);
        let later =
            &ORDER[place.unwrap_or_else(|| panic!("give `{name}` its place in ORDER")) + 1..];
        let code = code(&path);
        let upward = used_by(&code)
            .into_iter()
            .filter(|used| later.contains(used));
        wrong.extend(upward.map(|used| format!("{name} uses {used}")));
    }
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn only_workers_run_programs_and_results_are_plain_data() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    assert!(!used_by(&code(&source.join("results"))).contains("repro"));
    for entry in source.read_dir().unwrap() {
        let path = entry.unwrap().path();
        let may = path.ends_with("exec") || path.ends_with("worker");
        assert!(may || !used_by(&code(&path)).contains("exec"), "{path:?}");
    }
}
