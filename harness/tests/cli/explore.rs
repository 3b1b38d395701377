//! `glvet explore`, on the reference with and without a planted bug.

use std::collections::BTreeMap;
use std::fs;

use crate::sandbox::Sandbox;

fn findings(sandbox: &Sandbox, directory: &str) -> BTreeMap<String, String> {
    let read = |entry: std::io::Result<fs::DirEntry>| {
        let entry = entry.unwrap();
        (
            entry.file_name().into_string().unwrap(),
            fs::read_to_string(entry.path()).unwrap(),
        )
    };
    fs::read_dir(sandbox.path(directory))
        .unwrap()
        .map(read)
        .collect()
}

#[test]
fn legal_choices_give_no_finding() {
    for (driver, seed) in [("reference-contrarian", 1), ("reference-minimal", 2)] {
        let sandbox = Sandbox::new();
        let ran = sandbox.glvet(&format!(
            "explore --driver {driver} --seed {seed} --sequences 40 --out out"
        ));
        assert_eq!(ran.code, 0, "{}", ran.text);
        let lines: Vec<_> = ran.text.lines().collect();
        assert!(
            lines.last().unwrap().starts_with("40 sequences"),
            "{}",
            ran.text
        );
        assert!(
            !ran.text.contains("a flaw in glvet") && !ran.text.contains("did not show"),
            "{}",
            ran.text
        );
        assert!(findings(&sandbox, "out").is_empty());
    }
}

#[test]
fn a_planted_bug_becomes_one_short_case_that_can_be_blessed() {
    let sandbox = Sandbox::new();
    sandbox.plant("angle_texture_usage.float_query_gives_a_boolean");
    let explore = |flags: &str| {
        sandbox.glvet(&format!(
            "explore --driver bad.yaml --seed 1 --sequences 16 {flags}"
        ))
    };
    for flags in ["--jobs 1 --out one", "--jobs 3 --out three"] {
        let ran = explore(flags);
        assert_eq!(ran.code, 1, "{}", ran.text);
    }
    let found = findings(&sandbox, "one");
    assert_eq!(found, findings(&sandbox, "three"));
    let [text] = Vec::from_iter(found.values())[..] else {
        panic!("{found:#?}");
    };
    assert!(text.matches("\n      - ").count() <= 10, "{text}");

    assert_eq!(sandbox.glvet("run --cases one --driver bad.yaml").code, 1);
    assert_eq!(
        sandbox
            .glvet("run --cases one --driver reference-contrarian")
            .code,
        0
    );
    let id = sandbox.glvet("list --cases one").text;
    assert_eq!(
        sandbox
            .glvet(&format!("repro {} --cases one", id.trim()))
            .code,
        0
    );

    assert_eq!(
        sandbox
            .glvet("bless --cases one --driver bad.yaml --expectations known.yaml")
            .code,
        0
    );
    let ran = explore("--expectations known.yaml --out later");
    ran.assert_says(0, "known deviation");
}

#[test]
fn it_takes_exactly_one_driver() {
    for flags in ["", " --driver reference --driver reference-minimal"] {
        let ran = Sandbox::new().glvet(&format!("explore{flags}"));
        ran.assert_says(2, "one driver");
    }
}
