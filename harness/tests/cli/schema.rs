//! `glvet schema`.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::sandbox::Sandbox;

#[test]
fn the_checked_in_schemas_are_current() {
    for kind in ["cases", "spec", "profile", "expectations"] {
        let path = format!("{}/../schema/{kind}.json", env!("CARGO_MANIFEST_DIR"));
        let generated = Sandbox::new().glvet(&format!("schema {kind}")).text;
        assert!(
            generated == std::fs::read_to_string(path).unwrap(),
            "run `cargo run -- schema {kind} > schema/{kind}.json`"
        );
    }
}

/// The parser lists the keys that it takes when it meets one that it does not.
#[test]
fn the_schemas_have_the_keys_that_the_parser_takes() {
    let step = |name: &str| format!("cases: [{{name: a, steps: [{{{name}: {{odd: 1}}}}]}}]");
    for (kind, definition, text) in [
        ("spec", "", "odd: 1".into()),
        ("spec", "Clause", "{id: a, clauses: [{odd: 1}]}".into()),
        ("cases", "", "odd: 1".into()),
        ("cases", "Case", "cases: [{odd: 1}]".into()),
        ("cases", "Texels", step("texels")),
        ("cases", "Draw", step("draw")),
        ("cases", "Buffer", step("buffer")),
        ("cases", "Write", step("write")),
        ("cases", "Memory", step("memory")),
        ("cases", "Context", step("create_context")),
    ] {
        let sandbox = Sandbox::new();
        sandbox.write("c/cases.yaml", "cases: []");
        sandbox.write(&format!("c/{kind}.yaml"), text);
        let refusal = sandbox.glvet("check --cases c").text;
        let listed = refusal.split_once("the keys here are ").expect(&refusal).1;
        let taken: BTreeSet<_> = listed.lines().next().unwrap().split(", ").collect();
        let schema: Value =
            serde_json::from_str(&sandbox.glvet(&format!("schema {kind}")).text).unwrap();
        let described = match definition {
            "" => &schema["properties"],
            name => &schema["definitions"][name]["properties"],
        };
        let described = described.as_object().unwrap().keys().map(String::as_str);
        assert_eq!(BTreeSet::from_iter(described), taken, "{kind} {definition}");
    }
}
