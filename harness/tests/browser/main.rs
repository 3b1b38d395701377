//! The HTML pages in a real browser.

mod chromium;
#[path = "../common/mod.rs"]
mod common;

use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::{Arc, Mutex, PoisonError};

use chromium::Chromium;
use common::{glvet, missing};
use libtest_mimic::{Arguments, Completion, Trial};
use serde_json::{Value, json};
use tempfile::TempDir;

type Test = fn(&mut Tab);

const TESTS: [(&str, Test); 7] = [
    ("a_failure_opens_by_keyboard", a_failure_opens_by_keyboard),
    (
        "search_and_filters_narrow_the_list",
        search_and_filters_narrow_the_list,
    ),
    ("the_matrix_sets_the_filters", the_matrix_sets_the_filters),
    (
        "the_failed_step_needs_no_scrolling",
        the_failed_step_needs_no_scrolling,
    ),
    ("markup_stays_text", markup_stays_text),
    (
        "a_large_report_builds_only_what_it_shows",
        a_large_report_builds_only_what_it_shows,
    ),
    ("a_diff_filters_by_kind", a_diff_filters_by_kind),
];

fn main() -> ExitCode {
    let (program, shared) = (chromium::find(), Arc::new(Mutex::new(None)));
    let trial = |(name, test): (&str, Test)| {
        let (program, shared) = (program.clone(), shared.clone());
        Trial::ignorable_test(name, move || {
            let Some(program) = program else {
                return missing("chromium", "apt install chromium");
            };
            let mut browser = shared.lock().unwrap_or_else(PoisonError::into_inner);
            let browser = browser.get_or_insert_with(|| Chromium::start(&program));
            let mut tab = Tab {
                browser,
                directory: TempDir::new()?,
            };
            test(&mut tab);
            tab.assert_quiet();
            Ok(Completion::Completed)
        })
    };
    libtest_mimic::run(&Arguments::from_args(), TESTS.map(trial).into()).exit_code()
}

struct Tab<'a> {
    browser: &'a mut Chromium,
    directory: TempDir,
}

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/fixtures")
        .join(name)
}

fn results() -> Value {
    serde_json::from_str(include_str!("../fixtures/written-by-0.1.0.json")).unwrap()
}

impl Tab<'_> {
    /// Opens the page that `glvet <command> <each of the results>` writes.
    fn open(&mut self, command: &str, results: &[Value]) {
        let page = self.directory.path().join("page.html");
        let mut glvet = glvet(command);
        glvet
            .arg("--html")
            .arg(&page)
            .arg("--cases")
            .arg(fixture("cases"));
        for (index, each) in results.iter().enumerate() {
            let path = self.directory.path().join(format!("{index}.json"));
            std::fs::write(&path, each.to_string()).unwrap();
            glvet.arg(path);
        }
        let output = glvet.output().unwrap();
        assert!(page.exists(), "{output:?}");
        self.browser.open(&page);
    }

    fn text(&mut self, selector: &str) -> String {
        let text = self
            .browser
            .value(&format!("document.querySelector('{selector}').innerText"));
        text.as_str().unwrap().into()
    }

    fn number(&mut self, selector: &str) -> u64 {
        let visible = format!(
            "[...document.querySelectorAll('{selector}')].filter((e) => e.checkVisibility()).length"
        );
        self.browser.value(&visible).as_u64().unwrap()
    }

    fn focus(&mut self, selector: &str) {
        self.browser
            .value(&format!("document.querySelector('{selector}').focus()"));
    }

    #[track_caller]
    fn assert_shows(&mut self, selector: &str, part: &str) {
        let text = self.text(selector);
        assert!(text.contains(part), "no {part} in {text}");
    }

    /// No script failed, nothing was refused, and nothing but the page was fetched.
    fn assert_quiet(&self) {
        for event in ["Runtime.exceptionThrown", "Log.entryAdded"] {
            assert_eq!(self.browser.told(event), [&Value::Null; 0]);
        }
        let requests = self.browser.told("Network.requestWillBeSent");
        let urls = requests
            .iter()
            .map(|event| event["request"]["url"].as_str().unwrap());
        assert_eq!(urls.filter(|url| !url.starts_with("data:")).count(), 1);
    }
}

fn a_failure_opens_by_keyboard(tab: &mut Tab) {
    tab.open("report", &[results()]);
    tab.browser.press("\t\rj\r");
    for part in [
        "paints the second texel red",
        "^ FAILED",
        "glTexImage2D(GL_TEXTURE_2D",
    ] {
        tab.assert_shows(".case[open]", part);
    }
    let widths =
        "[...document.images].map((image) => `${image.naturalWidth} ${image.clientWidth}`)";
    assert_eq!(tab.browser.value(widths), json!(vec!["2 64"; 4]));
    // The case, the spec's link, the trace, the reproducer.
    tab.browser.press("\t\t\t\t\r");
    tab.assert_shows(".reproducer pre", "int main(");
    tab.browser.press("j");
    tab.assert_shows(":focus", "Section 2.1 gives INVALID_VALUE");
    tab.browser.press("kk\r");
    assert_eq!(tab.number(".case"), 0);
}

fn search_and_filters_narrow_the_list(tab: &mut Tab) {
    tab.open("report", &[results()]);
    tab.assert_shows("#count", "5 of 5");
    tab.browser.press("/invalid_ENUM");
    tab.assert_shows("#count", "2 of 5");
    tab.browser.press(" parameteri.");
    tab.assert_shows("#count", "0 of 5");
    tab.browser.press("\x1bfuture");
    tab.assert_shows(".case", "needs GL_DEMO_future");
    tab.browser.press("\x1b\tany f");
    tab.assert_shows("#count", "3 of 5");
    assert_eq!(tab.browser.value("location.hash"), "#kind=any+failure");
}

fn the_matrix_sets_the_filters(tab: &mut Tab) {
    let mut other = results();
    other["driver"]["name"] = "a & b".into();
    tab.open("report", &[results(), other]);
    assert_eq!(tab.number("#matrix .clause"), 0);
    tab.focus(".fold");
    tab.browser.press("\r");
    assert_eq!(tab.number("#matrix .clause"), 3);
    // Past the spec's two cells, to the first clause on the second driver.
    tab.browser.press("\t\t\t\t\r");
    tab.assert_shows("#count", "1 of 10");
    tab.assert_shows(".case", "gles2.demo.t.upload a & b, fail (unexpected)");
}

fn the_failed_step_needs_no_scrolling(tab: &mut Tab) {
    let mut results = results();
    let trace = Vec::from_iter((1..=100).map(|step| json!([step, "glFlush()"])));
    results["cases"][4]["evidence"] = json!({"trace": trace});
    results["cases"][4]["failures"][0]["step"] = 100.into();
    tab.open("report", &[results]);
    let is_within = |inner: &str, bottom: &str| {
        format!("document.querySelector('{inner}').getBoundingClientRect().bottom <= {bottom}")
    };
    assert_eq!(tab.browser.value(&is_within(".step", "innerHeight")), true);
    tab.browser.press("\t\rj\r");
    let box_bottom = "document.querySelector('.trace').getBoundingClientRect().bottom";
    assert_eq!(
        tab.browser.value(&is_within(".trace mark", box_bottom)),
        true
    );
}

fn markup_stays_text(tab: &mut Tab) {
    let markup = "</script><!--<script><b id=x>\"'><img src=x onerror=alert(1)>";
    let mut results = results();
    for field in ["name", "renderer"] {
        results["driver"][field] = markup.into();
    }
    let case = &mut results["cases"][4];
    for field in ["id", "spec", "message", "verdict"] {
        case[field] = markup.into();
    }
    (case["output"], case["clauses"]) = (json!([markup]), json!([markup]));
    tab.open("report", &[results]);
    tab.focus("#matrix a");
    tab.browser.press("\r");
    tab.assert_shows("#count", "1 of 5");
    for selector in [
        "#drivers",
        ".group > summary",
        ".case > summary",
        ".case pre",
    ] {
        tab.assert_shows(selector, markup);
    }
    assert_eq!(
        tab.browser
            .value("document.querySelectorAll('#x, [onerror]').length"),
        0
    );
}

fn a_large_report_builds_only_what_it_shows(tab: &mut Tab) {
    let mut results = results();
    let case = |index| {
        let status = if index % 100 == 0 { "fail" } else { "pass" };
        json!({"id": format!("gles2.demo.t.n{index}x"), "spec": "demo", "clauses": [],
               "status": status, "expected": true, "message": format!("wrong_{index}")})
    };
    results["cases"] = (0..50_000).map(case).collect();
    tab.open("report", &[results]);
    tab.assert_shows("#count", "50,000 of 50,000");
    assert!(tab.number("*") < 1000);
    tab.focus(".more");
    tab.browser.press("\r");
    assert_eq!(tab.number(".group"), 200);
    tab.browser.press("/n49999x");
    tab.assert_shows(".case", "gles2.demo.t.n49999x");
}

fn a_diff_filters_by_kind(tab: &mut Tab) {
    let mut old = results();
    old["cases"][4]["status"] = "pass".into();
    old["cases"][2]["status"] = "fail".into();
    tab.open("diff", &[old, results()]);
    tab.assert_shows("#count", "2 of 2");
    tab.focus(".tallies a");
    tab.browser.press("\r");
    tab.assert_shows(".group", "regression");
    tab.assert_shows("#count", "1 of 2");
    assert_eq!(tab.number("img"), 4);
}
