//! Text from drivers and cases stays text in every format.

use pulldown_cmark::{Event, Options, Parser, Tag};
use serde_json::Value;

use crate::fixtures::with_fixtures;
use crate::sandbox::Sandbox;

/// The start of what the talkative driver says.
const MARKUP: &str = "</script><img src=x onerror=document.title=1>]]> */ ``` | [a](b)";
const CASE: &str =
    "cases: [{name: bind, steps: [{glBindTexture: [GL_TEXTURE_2D, 666], error: GL_NO_ERROR}]}]";

fn run_talkative(how: &str) -> (Sandbox, String) {
    let sandbox = Sandbox::new();
    sandbox.write("cases/t.yaml", CASE);
    sandbox.misbehave(&format!("GLVET_MISBEHAVIOUR: {how}, GLVET_TALKATIVE: yes"));
    let ran = sandbox.glvet("run --driver bad.yaml --cases cases --out out");
    (sandbox, ran.text)
}

fn assert_inert(text: &str) {
    let is_active = |c: char| c.is_control() && c != '\n' || "\u{202e}\u{ffff}".contains(c);
    assert_eq!(text.chars().find(|&c| is_active(c)), None);
}

fn assert_plain(terminal: &str) {
    assert_inert(terminal);
    assert!(!terminal.contains("\n# forged"), "{terminal}");
}

fn assert_markdown_shows_it(markdown: &str) {
    assert_inert(markdown);
    let mut shown = String::new();
    for event in Parser::new_ext(markdown, Options::ENABLE_TABLES) {
        match event {
            Event::Text(text) | Event::Code(text) => {
                assert_ne!(&*text, "forged");
                shown += &text;
            }
            Event::Html(html) | Event::InlineHtml(html) => {
                assert!(html.contains("details>"), "{html}")
            }
            Event::Start(Tag::Link { dest_url, .. }) => {
                assert!(dest_url.ends_with(".md"), "{dest_url}")
            }
            _ => {}
        }
    }
    assert!(shown.contains(MARKUP), "{markdown}");
}

fn assert_page_shows_it(page: &str) {
    assert_inert(page);
    assert_eq!(page.matches("</script").count(), 2);
    assert!(!page.contains("<img src=x") && page.contains("&lt;img src=x"));
    assert!(!page.contains("href=\"javascript"));
}

#[test]
fn debug_messages_are_kept_for_a_failure_and_a_crash_but_not_for_a_pass() {
    for (how, status) in [("error", "fail"), ("abort", "crash"), ("print", "pass")] {
        let (sandbox, terminal) = run_talkative(how);
        assert_eq!(sandbox.statuses(), status);
        let said = sandbox.results()["cases"][0]["output"][0]
            .as_str()
            .map(|text| text.starts_with(MARKUP));
        assert_eq!(said, (status != "pass").then_some(true));
        assert_plain(&terminal);
        assert_plain(&sandbox.glvet("drivers --driver bad.yaml").text);
    }
}

/// Adds `markup` to every string but those that have a fixed set of values.
fn add_markup(value: &mut Value, markup: &str) {
    match value {
        Value::String(text) => *text += markup,
        Value::Array(items) => items.iter_mut().for_each(|item| add_markup(item, markup)),
        Value::Object(fields) => {
            let fixed = |key: &str| ["status", "kind", "api", "release"].contains(&key);
            let free = fields.iter_mut().filter(|(key, _)| !fixed(key));
            free.for_each(|(_, field)| add_markup(field, markup));
        }
        _ => {}
    }
}

#[test]
fn markup_in_every_string_of_the_results_stays_text() {
    let markup = run_talkative("error").0.results()["driver"]["renderer"].clone();
    let sandbox = with_fixtures();
    sandbox.glvet("run --driver reference --cases cases --expectations known.yaml --out out");
    let mut results = sandbox.results_of("reference");
    results["driver"]["specs"] = serde_json::json!({});
    results["cases"][0]["output"] = serde_json::json!([""]);
    results["specs"][0]["url"] = "javascript:".into();
    add_markup(&mut results, markup.as_str().unwrap());
    sandbox.write("new.json", results.to_string());

    for args in [
        "report new.json --out r",
        "diff old.json new.json --html d.html --markdown d.md",
    ] {
        let ran = sandbox.glvet(args);
        ran.assert_says(0, MARKUP);
        assert_plain(&ran.text);
    }
    assert_page_shows_it(&sandbox.read("r/report.html"));
    assert_page_shows_it(&sandbox.read("d.html"));
    assert_markdown_shows_it(&sandbox.read("d.md"));
    let files = Vec::from_iter(sandbox.path("r/deviations").read_dir().unwrap());
    assert_eq!(files.len(), 3);
    for file in files {
        assert_markdown_shows_it(&std::fs::read_to_string(file.unwrap().path()).unwrap());
    }
    let xml = sandbox.read("r/junit.xml");
    assert_inert(&xml);
    let document = roxmltree::Document::parse(&xml).unwrap();
    let failure = document
        .descendants()
        .find(|node| node.has_tag_name("failure"))
        .unwrap();
    assert!(failure.text().unwrap().contains(MARKUP));
    assert!(failure.attribute("message").unwrap().contains(MARKUP));
}
