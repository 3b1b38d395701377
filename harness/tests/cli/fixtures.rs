//! The sample run that the tests of reports and diffs share, and ways to trim what they write.

use serde_json::Value;

use crate::sandbox::Sandbox;

/// The results of `fixtures/cases` on the reference, from before results held any evidence.
pub const RELEASED: &str = include_str!("../fixtures/written-by-0.1.0.json");
pub const RUN: &str = "run --driver reference --cases cases --expectations known.yaml --jobs 1";

pub fn released() -> Value {
    serde_json::from_str(RELEASED).unwrap()
}

pub fn with_fixtures() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("old.json", RELEASED);
    sandbox.write(
        "cases/spec.yaml",
        include_str!("../fixtures/cases/spec.yaml"),
    );
    sandbox.write("cases/t.yaml", include_str!("../fixtures/cases/t.yaml"));
    sandbox.write("known.yaml", include_str!("../fixtures/known.yaml"));
    sandbox
}

/// Runs the fixture's cases as three shards, into `shards/1` and so on. Each has a case.
pub fn run_shards(sandbox: &Sandbox) {
    for index in 1..=3 {
        sandbox.glvet(&format!("{RUN} --shard {index}/3 --out shards/{index}"));
    }
}

/// With `...` for what lies between each `start` and the next `end`.
pub fn without(text: &str, start: &str, end: &str) -> String {
    let mut parts = text.split(start);
    let first = parts.next().unwrap().to_string();
    parts.fold(first, |kept, part| {
        format!("{kept}{start}...{}", &part[part.find(end).unwrap()..])
    })
}

pub fn main_element(page: &str) -> &str {
    &page[page.find("<main>").unwrap()..page.find("</main>").unwrap()]
}
