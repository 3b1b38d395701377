//! The dEQP protocol, and baselines.

use crate::sandbox::Sandbox;

const CASES: &str = "\
cases:
  - name: bind
    matrix: {texture: [1, 666]}
    steps: [{glBindTexture: [GL_TEXTURE_2D, $texture], error: GL_NO_ERROR}]
  - name: wrong
    about: \"</Text> & \\nTest case 'forged'..\\n  Pass (forged)\"
    steps: [{glBindTexture: [GL_TEXTURE_2D, 1], error: GL_INVALID_ENUM}]
  - name: lacking
    extensions: [GL_EXT_nothing]
    steps: [{glBindTexture: [GL_TEXTURE_2D, 1], error: GL_NO_ERROR}]
";
const FLAGS: &str = "--driver bad.yaml --cases cases";

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("cases/t.yaml", CASES);
    sandbox.misbehave("GLVET_MISBEHAVIOUR: abort");
    sandbox
}

/// The names and statuses, as deqp-runner's parser finds them.
fn parsed(output: &str) -> String {
    let word = |line: &str| match line.split_once("Test case '") {
        Some((_, rest)) => Some(rest.split_once("'..")?.0.replace("gles2.user.t.", "")),
        None => Some(line.strip_prefix("  ")?.split_once(" (")?.0.into()),
    };
    Vec::from_iter(output.lines().filter_map(word)).join(" ")
}

/// The texts of one case in a QPA log.
fn logged(sandbox: &Sandbox, id: &str) -> Vec<String> {
    let log = sandbox.read("log.qpa");
    let (_, rest) = log
        .split_once(&format!("#beginTestCaseResult {id}\n"))
        .unwrap();
    let xml = roxmltree::Document::parse(rest.split("#endTestCaseResult").next().unwrap()).unwrap();
    let texts = xml.descendants().filter(|node| node.has_tag_name("Text"));
    texts.map(|node| node.text().unwrap().into()).collect()
}

#[test]
fn a_case_list_runs_in_order_and_outlives_a_crash() {
    let sandbox = sandbox();
    let list = ["wrong", "bind.666", "gone", "bind.1", "lacking", "bind.1"];
    sandbox.write(
        "list",
        list.map(|name| format!("gles2.user.t.{name}\r\n")).concat(),
    );
    let ran = sandbox.glvet(&format!(
        "{FLAGS} --deqp-surface-width 256 --deqp-caselist-file=list --deqp-log-filename=log.qpa \
         --deqp-log-flush=disable"
    ));
    assert_eq!(
        (ran.code, parsed(&ran.text).as_str()),
        (
            1,
            "wrong Fail bind.666 Crash bind.1 Pass lacking NotSupported"
        )
    );
    assert!(ran.text.contains("no case matches gles2.user.t.gone"));
    assert!(logged(&sandbox, "gles2.user.t.wrong")[0].ends_with("</Text> & "));
}

#[test]
fn the_info_cases_say_who_the_driver_is() {
    let sandbox = sandbox();
    let cases = "--deqp-case=gl.info.renderer,gl.info.version";
    let ran = sandbox.glvet(&format!("{FLAGS} {cases} --deqp-log-filename=log.qpa"));
    assert_eq!(ran.code, 0, "{}", ran.text);
    assert_eq!(logged(&sandbox, "gl.info.renderer"), ["misbehaving"]);
}

#[test]
fn what_would_run_other_cases_than_meant_is_refused() {
    for flags in [
        "--deqp-fraction=0,2",
        "--deqp-case=nothing",
        "--deqp-case=* --driver reference",
    ] {
        let ran = sandbox().glvet(&format!("{FLAGS} {flags}"));
        assert_eq!(
            (ran.code, ran.text.contains("Test case")),
            (2, false),
            "{}",
            ran.text
        );
    }
}

#[test]
fn a_baseline_is_read_and_blessed_without_loss() {
    let sandbox = sandbox();
    let run = |command: &str| sandbox.glvet(&format!("{command} {FLAGS} --expectations fails.txt"));
    sandbox.write(
        "fails.txt",
        "dEQP-GLES2.other,Fail\ngles2.user.t.bind.1,Fail\n# aborts\ngles2.user.t.bind.666,Fail,0.1\n",
    );
    assert!(run("run").text.contains("3 differences"));
    assert_eq!(run("bless").code, 0);
    assert_eq!(
        sandbox.read("fails.txt"),
        "dEQP-GLES2.other,Fail\n# aborts\ngles2.user.t.bind.666,Crash\n\ngles2.user.t.wrong,Fail\n"
    );
    assert_eq!(run("run --out out").code, 0);
    assert_eq!(sandbox.results()["cases"][1]["verdict"], "aborts");
    assert_eq!(sandbox.glvet("report out --baseline new.csv").code, 0);
    assert_eq!(
        sandbox.read("new.csv"),
        "gles2.user.t.bind.666,Crash\ngles2.user.t.wrong,Fail\n"
    );
}

#[test]
fn a_mistake_in_a_baseline_has_its_line() {
    let sandbox = sandbox();
    for (text, message) in [
        ("a,Fail\nb,Fial\n", "b.csv:2:1: unknown status `Fial`"),
        ("# c\na\n", "b.csv:2:1: expected `name,Status`"),
        ("a,Fail\na,Crash\n", "b.csv:2:1: a is also listed on line 1"),
    ] {
        sandbox.write("b.csv", text);
        let ran = sandbox.glvet("check --cases cases --expectations b.csv");
        ran.assert_says(2, message);
    }
}

#[test]
fn the_forms_of_baseline_that_mesa_writes_are_read() {
    let sandbox = sandbox();
    for text in [
        "spec@!opengl 1.1@offset@config 3: a white pixel,Fail\ngles2.user.t.wrong,Fail\n",
        "\"gles2.user.t.wrong\",\"Fail\"\n\"spec@a, b\",\"Timeout\"\n",
        "spec@ext_texture_integer@fbo,UnexpectedPass\ngles2.user.t.wrong,Fail\n",
    ] {
        sandbox.write("fails.txt", text);
        let ran = sandbox.glvet(&format!("run {FLAGS} *.wrong --expectations fails.txt"));
        ran.assert_says(0, "1 known deviation");
    }
}

#[test]
fn a_baseline_notices_a_lost_pass_and_a_flake_that_crashes() {
    let sandbox = sandbox();
    for (text, case, code) in [
        ("gles2.user.t.lacking,Pass", "lacking", 1),
        ("gles2.user.t.bind.666,Flake", "666", 1),
        ("# It may crash.\ngles2.user.t.bind.666,Flake", "666", 0),
    ] {
        sandbox.write("b.csv", text);
        let ran = sandbox.glvet(&format!("run {FLAGS} *.{case} --expectations b.csv"));
        assert_eq!(ran.code, code, "{}", ran.text);
    }
}

#[test]
fn the_forms_of_case_list_that_deqp_writes_are_read() {
    let sandbox = sandbox();
    for list in [
        "GROUP: gles2.user.t\nTEST: gles2.user.t.bind.1\nTEST: gles2.user.t.lacking\n",
        "{gles2{user{t{bind{1},\nlacking}}}}\n",
    ] {
        sandbox.write("list", list);
        let ran = sandbox.glvet(&format!("{FLAGS} --deqp-caselist-file=list"));
        assert_eq!(parsed(&ran.text), "bind.1 Pass lacking NotSupported");
    }
}
