//! The built-in cases, the expectations and the docs agree with each other.

use crate::sandbox::Sandbox;

#[test]
fn every_testable_builtin_clause_has_a_case_and_every_case_compiles() {
    for command in ["check", "coverage"] {
        let ran = Sandbox::new().glvet(command);
        assert_eq!(ran.code, 0, "{}", ran.text);
    }
}

#[test]
fn the_deviations_page_is_current() {
    assert!(
        Sandbox::new().glvet("deviations").text == include_str!("../../../docs/deviations.md"),
        "run `cargo run -- deviations > docs/deviations.md`"
    );
}

#[test]
fn the_examples_in_the_docs_are_valid() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let sandbox = Sandbox::new();
    for page in ["README.md", "docs/cases.md", "docs/sweeps.md"] {
        let text = std::fs::read_to_string(root.join(page)).unwrap();
        for (index, block) in text.split("```yaml\n").skip(1).enumerate() {
            sandbox.write(
                &format!("c/{page}/{index}.yaml"),
                block.split("```").next().unwrap(),
            );
        }
    }
    let ran = sandbox.glvet("check --cases c");
    assert_eq!(ran.code, 0, "{}", ran.text);
}

#[test]
fn the_known_traits_belong_to_real_cases() {
    let ids = Sandbox::new().glvet("list").text;
    let lines = include_str!("../../../expectations/sequences.yaml").lines();
    let keys: Vec<_> = lines
        .filter_map(|line| line.strip_prefix("  ")?.strip_suffix(':'))
        .collect();
    assert!(!keys.is_empty());
    for key in keys {
        assert!(ids.lines().any(|id| id == key), "{key}");
    }
}
