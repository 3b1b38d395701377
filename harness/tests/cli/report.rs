//! `glvet report`.

use std::fs;

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::fixtures::{RELEASED, RUN, main_element, released, run_shards, with_fixtures, without};
use crate::sandbox::Sandbox;

fn printed(sandbox: &Sandbox, args: &str) -> String {
    let output = sandbox.command(args).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn markdown_has_one_report_for_each_deviation() {
    let text = printed(
        &with_fixtures(),
        "report old.json --cases cases --markdown -",
    );
    assert_snapshot!(without(&text, "```c\n", "\n```").replace(
        concat!("by glvet ", env!("CARGO_PKG_VERSION")),
        "by glvet X"
    ));
}

#[test]
fn junit_counts_no_skip_or_known_deviation_as_a_pass() {
    assert_snapshot!(printed(
        &with_fixtures(),
        "report old.json --cases cases --junit -"
    ));
}

#[test]
fn the_page_shows_each_cause_without_scripts() {
    let page = printed(&with_fixtures(), "report old.json --cases cases --html -");
    let main = without(
        main_element(&page),
        "</summary>\n\n<pre tabindex=\"0\">",
        "</pre>",
    );
    assert_snapshot!(without(&main, "base64,", "\"").replace("\n\n", "\n"));
}

#[test]
fn a_results_file_is_all_that_a_report_needs() {
    let sandbox = with_fixtures();
    sandbox.glvet(&format!("{RUN} --out out"));
    let source = printed(&sandbox, "repro gles2.demo.t.upload --cases cases");
    fs::remove_dir_all(sandbox.path("cases")).unwrap();
    assert_eq!(sandbox.glvet("report out").code, 0);
    let index = sandbox.read("glvet-report/deviations/index.md");
    let file = index
        .split(['(', ')'])
        .find(|part| part.starts_with("demo-behaviour-upload"));
    let report = sandbox.read(&format!("glvet-report/deviations/{}", file.unwrap()));
    for part in [
        &source,
        "paints the second texel red",
        "$tex = glGenTextures(1)",
    ] {
        assert!(report.contains(part), "no {part} in {report}");
    }
    assert!(
        sandbox
            .read("glvet-report/report.html")
            .contains("Reproducer in C")
    );
    assert!(
        sandbox
            .read("glvet-report/junit.xml")
            .contains("--cases cases")
    );
}

#[test]
fn a_case_that_has_changed_since_the_run_gives_no_trace() {
    let sandbox = with_fixtures();
    let changed = sandbox.read("cases/t.yaml").replace("GL_RGBA]", "GL_RGB]");
    sandbox.write("cases/t.yaml", changed);
    let text = printed(&sandbox, "report old.json --cases cases --markdown -");
    assert_eq!(text.matches("The calls:").count(), 1);
    assert!(
        text.contains("`glvet repro gles2.demo.t.bad_filter."),
        "{text}"
    );
}

#[test]
fn the_documented_fields_are_enough_and_built_in_cases_fill_in_the_rest() {
    let sandbox = Sandbox::new();
    let id = "gles2.angle_texture_usage.errors.unknown_usage_is_rejected.texparameteri.texture_2d";
    let results = json!({"format": 1,
        "driver": {"name": "zink", "vendor": "v", "renderer": "r", "version": "1"},
        "cases": [{"id": id, "spec": "angle_texture_usage", "clauses": ["errors.unknown-usage"],
                   "status": "fail", "expected": true, "message": "the wrong code"}]});
    sandbox.write("a.json", results.to_string());
    assert_eq!(sandbox.glvet("report a.json --out all").code, 0);
    let page = sandbox.read("all/report.html");
    for part in [
        "the wrong code",
        "registry.khronos.org",
        "Call trace",
        "GALLIUM_DRIVER=zink",
        "Reproducer in C",
    ] {
        assert!(page.contains(part), "no {part}");
    }
}

#[test]
fn shards_together_give_the_report_of_the_whole_run() {
    let sandbox = with_fixtures();
    sandbox.glvet(&format!("{RUN} --out whole"));
    run_shards(&sandbox);
    let whole = printed(&sandbox, "report whole --html -");
    assert!(whole == printed(&sandbox, "report shards/3 shards --html -"));
}

#[test]
fn a_missing_shard_is_named_in_every_format() {
    let sandbox = with_fixtures();
    run_shards(&sandbox);
    let gap = "reference: shard 2/3 is missing";
    for (flag, code, errors) in [("", 2, 1), (" --partial", 0, 0)] {
        let ran = sandbox.glvet(&format!("report shards/1 shards/3 --out r{flag}"));
        ran.assert_says(code, gap);
        for file in ["r/report.html", "r/junit.xml", "r/deviations/index.md"] {
            assert!(
                sandbox.read(file).replace("&#x2f;", "/").contains(gap),
                "{file}"
            );
        }
        assert_eq!(
            sandbox.read("r/junit.xml").matches("<error").count(),
            errors
        );
    }
}

#[test]
fn two_versions_of_a_driver_stay_apart() {
    let (sandbox, mut later) = (with_fixtures(), released());
    later["driver"]["version"] = "OpenGL ES 2.0 reference 0.2.0".into();
    later["driver"]["release"] = "0.2.0".into();
    sandbox.write("new.json", later.to_string());
    let xml = printed(&sandbox, "report old.json new.json --junit -");
    assert!(xml.contains("\"reference 0.1.0\"") && xml.contains("\"reference 0.2.0\""));
}

#[test]
fn results_that_cannot_be_used_are_refused_with_the_cause() {
    let sandbox = with_fixtures();
    let changed = |name: &str, field: &str, value: Value| {
        let mut results = released();
        results[field] = value;
        sandbox.write(name, results.to_string());
    };
    sandbox.write("cut.json", &RELEASED[..RELEASED.len() / 2]);
    changed("newer.json", "format", json!(2));
    changed("stopped.json", "complete", json!(false));
    changed("a.json", "shard", json!({"index": 1, "count": 2}));
    changed("b.json", "shard", json!({"index": 1, "count": 2}));
    changed(
        "c.json",
        "shard",
        json!({"index": 2, "count": 4000000000u32}),
    );
    let refusal = |args| {
        let ran = sandbox.glvet(&format!("report {args}"));
        assert_eq!(ran.code, 2, "{args}");
        format!(
            "$ glvet report {args}\n{}",
            &ran.text[ran.text.find("error:").unwrap()..]
        )
    };
    let refusals = [
        "cut.json",
        "newer.json",
        "known.yaml",
        "cases",
        "stopped.json",
        "a.json b.json",
        "a.json c.json",
        "c.json",
        "old.json --html old.json",
        "old.json --html - --junit -",
    ];
    assert_snapshot!(refusals.map(refusal).concat());
}

#[test]
fn a_second_report_replaces_the_first_and_spares_other_files() {
    let sandbox = with_fixtures();
    sandbox.write("r/notes.md", "mine");
    let files = || fs::read_dir(sandbox.path("r")).unwrap().count();
    sandbox.glvet("report old.json --markdown r");
    assert_eq!(files(), 4);
    sandbox.glvet(&format!("{RUN} *.upload --out out"));
    sandbox.glvet("report out --markdown r");
    assert_eq!((files(), sandbox.read("r/notes.md")), (3, "mine".into()));
}

#[test]
fn shards_can_share_a_directory_until_another_run_takes_it() {
    let sandbox = with_fixtures();
    for index in [1, 2, 3, 2, 1] {
        sandbox.glvet(&format!("{RUN} --shard {index}/3 --out out"));
    }
    sandbox
        .glvet("diff old.json out")
        .assert_says(0, "5 unchanged");
    sandbox.glvet(&format!("{RUN} --out out"));
    assert_eq!(fs::read_dir(sandbox.path("out")).unwrap().count(), 1);
}

#[test]
fn results_and_junit_have_durations() {
    let sandbox = with_fixtures();
    sandbox.glvet(&format!("{RUN} *.upload --out out"));
    let duration = &sandbox.results_of("reference")["cases"][0]["duration"];
    assert!(duration.as_f64().unwrap() > 0.0);
    let xml = printed(&sandbox, "report out --junit -");
    let xml = roxmltree::Document::parse(&xml).unwrap();
    let case = xml.descendants().find(|it| it.has_tag_name("testcase"));
    assert!(case.unwrap().has_attribute("time"));
}

#[test]
fn a_results_file_beyond_the_limit_is_not_read() {
    let sandbox = Sandbox::new();
    let file = fs::File::create(sandbox.path("huge.json")).unwrap();
    file.set_len(300 << 20).unwrap();
    let ran = sandbox.glvet("report huge.json");
    ran.assert_says(2, "larger than the limit of 256 MiB");
}

#[test]
fn a_line_break_in_a_reason_or_an_id_starts_no_line() {
    let sandbox = with_fixtures();
    let known = sandbox
        .read("known.yaml")
        .replace("reason: ", "reason: \"a\\n::error::\" #");
    sandbox.write("known.yaml", known);
    let text = sandbox.glvet(&format!("{RUN} --known")).text;
    assert!(text.contains(": a ::error::\n"), "{text}");
    sandbox.write("new.json", RELEASED.replace("t.upload", "t.up\\nlo,ad"));
    let baseline = printed(&sandbox, "report new.json --baseline -");
    assert!(
        baseline.ends_with("\n\"gles2.demo.t.up\\nlo,ad\",Fail\n"),
        "{baseline}"
    );
}

#[test]
fn a_report_has_its_own_title_the_version_that_ran_and_its_caveats() {
    let sandbox = with_fixtures();
    let rule = r#""GL 4.6 §8.5; ES 3.2 §8.5", should: true, reading: Red is red."#;
    let spec = sandbox.read("cases/spec.yaml").replace(r#""3""#, rule);
    sandbox.write("cases/spec.yaml", spec);
    let known = sandbox
        .read("known.yaml")
        .replace("reason:", "title: A filter is odd\n    reason:");
    sandbox.write("known.yaml", known);
    sandbox.glvet(&format!("{RUN} --out out"));
    let text = printed(&sandbox, "report out --markdown -");
    for part in [
        "# reference: A filter is odd\n",
        "# reference: a read through a framebuffer gives wrong texels",
        "(ES 2.0 §3.7.1)",
        "The text says \"should\"",
        "one reading of the text: Red is red.",
        "- Seen on: reference ",
        "Save the program as",
    ] {
        assert!(text.contains(part), "no {part} in {text}");
    }
}
