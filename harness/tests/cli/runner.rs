//! The runner against a driver that misbehaves.

use std::process::{Child, Stdio};
use std::time::Duration;

use crate::process;
use crate::sandbox::Sandbox;

const RUN: &str = "run --driver bad.yaml --cases cases --out out --jobs 1";
const SEGFAULT: &str = if cfg!(windows) {
    "an access violation"
} else {
    "SIGSEGV"
};
const ABORT: &str = if cfg!(windows) { "an abort" } else { "SIGABRT" };
/// Only the second of its three cases meets the misbehaviour.
const CASES: &str = "\
cases:
  - name: bind
    matrix: {texture: [1, 666, 7]}
    steps:
      - glBindTexture: [GL_TEXTURE_2D, 2]
      - glBindTexture: [GL_TEXTURE_2D, $texture]
      - glGetIntegerv: [GL_TEXTURE_BINDING_2D]
        returns: $texture
";

fn sandbox(environment: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("cases/t.yaml", CASES);
    sandbox.misbehave(environment);
    sandbox
}

#[test]
fn a_small_old_driver_works_and_its_noise_is_harmless() {
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: print");
    assert_eq!(sandbox.glvet(RUN).code, 0);
    assert_eq!(sandbox.statuses(), "pass pass pass");
    let results = sandbox.results();
    assert_eq!(
        (&results["format"], &results["complete"]),
        (&1.into(), &true.into())
    );
    assert_eq!(results["driver"]["renderer"], "misbehaving");
}

#[test]
fn a_death_costs_one_case_and_names_its_step() {
    for (how, status, ending) in [
        ("segfault", "crash", SEGFAULT),
        ("abort", "crash", ABORT),
        ("exit", "crash", "exit with status 0"),
        ("hang", "timeout", "a hang"),
    ] {
        let sandbox = sandbox(&format!("GLVET_MISBEHAVIOUR: {how}"));
        let ran = sandbox.glvet(&format!("{RUN} --timeout 3"));
        assert_eq!(
            (ran.code, sandbox.statuses()),
            (1, format!("pass {status} pass"))
        );
        for part in [
            "t.yaml:6",
            "glBindTexture(GL_TEXTURE_2D, 666)",
            ending,
            "noise on stdout",
        ] {
            assert!(ran.text.contains(part), "no {part} in {}", ran.text);
        }
    }
}

#[test]
fn a_death_from_work_that_was_put_off_belongs_to_its_own_case() {
    for flags in ["", " --reuse-contexts"] {
        let sandbox = sandbox("GLVET_MISBEHAVIOUR: abort-later");
        let ran = sandbox.glvet(&format!("{RUN}{flags}"));
        ran.assert_says(1, "destroying the contexts");
        assert_eq!(sandbox.statuses(), "pass crash pass");
    }
}

#[test]
fn a_hang_on_record_is_not_waited_out_unless_it_moves() {
    // A crash is quicker to record.
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: abort");
    let run = format!("{RUN} --expectations known.yaml");
    sandbox.glvet(&run.replace("run", "bless"));
    let known = sandbox.read("known.yaml").replace("crash", "hang");
    sandbox.write("known.yaml", &known);
    // With all of its time, the case would pass.
    sandbox.misbehave("GLVET_MISBEHAVIOUR: dawdle");
    assert_eq!(sandbox.glvet(&run).code, 0);
    assert_eq!(sandbox.statuses(), "pass timeout pass");
    sandbox.write("known.yaml", known.replace("glBindTexture", "glEnable"));
    sandbox.glvet(&run).assert_says(1, "1 fix");
}

#[test]
fn a_worker_that_replaces_a_dead_one_serves_every_api() {
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: abort, GLVET_QUIRKS: es3");
    sandbox.write("cases/t.yaml", format!("api: [gles2, gles3]\n{CASES}"));
    sandbox.glvet(RUN);
    assert_eq!(sandbox.statuses(), "pass crash pass pass crash pass");
}

/// So many that a worker gets several at a time.
fn many_cases(textures: &str) -> String {
    let turns = Vec::from_iter(0..80);
    CASES.replace(
        "texture: [1, 666, 7]",
        &format!("turn: {turns:?}, texture: {textures}"),
    )
}

#[test]
fn a_death_among_cases_that_were_sent_together_costs_one() {
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: abort");
    sandbox.write("cases/t.yaml", many_cases("[1, 666, 7]"));
    sandbox.glvet(RUN);
    assert_eq!(sandbox.statuses(), ["pass crash pass"; 80].join(" "));
}

#[test]
fn a_failure_does_not_get_what_the_case_before_it_printed() {
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: print");
    let cases = many_cases("[666, 7]").replace("returns: $texture", "returns: 666");
    sandbox.write("cases/t.yaml", cases);
    let ran = sandbox.glvet(RUN);
    assert_eq!(sandbox.statuses(), ["pass fail"; 80].join(" "));
    assert!(!ran.text.contains("noise"), "{}", ran.text);
}

#[test]
fn a_death_keeps_the_checks_that_failed_before_it() {
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: abort");
    let wrong = "2]\n        error: GL_INVALID_ENUM\n";
    sandbox.write("cases/t.yaml", CASES.replace("2]\n", wrong));
    sandbox.glvet(RUN);
    assert_eq!(sandbox.statuses(), "fail crash fail");
    let crash = &sandbox.results()["cases"][1];
    assert_eq!(crash["failures"].as_array().unwrap().len(), 2);
    assert_eq!(crash["failures"][0]["expected"], "GL_INVALID_ENUM");
    let death = format!("glBindTexture: expected it to return, got {ABORT}");
    assert_eq!(crash["message"], death);
}

#[test]
fn a_death_at_start_up_is_a_result() {
    let always = sandbox("GLVET_MISBEHAVIOUR: start-segfault");
    let ran = always.glvet(RUN);
    assert_eq!(
        (ran.code, always.statuses().as_str()),
        (1, "crash crash crash")
    );
    assert!(ran.text.contains("starting the driver"));
    let once = sandbox("GLVET_MISBEHAVIOUR: start-abort, GLVET_MISBEHAVE_ONCE: marker");
    assert_eq!(
        (once.glvet(RUN).code, once.statuses().as_str()),
        (1, "flake pass pass")
    );
}

#[test]
fn a_failure_that_does_not_repeat_is_a_flake() {
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: error, GLVET_MISBEHAVE_ONCE: marker");
    assert_eq!(
        (sandbox.glvet(RUN).code, sandbox.statuses().as_str()),
        (1, "pass flake pass")
    );
}

#[test]
fn a_failure_says_what_where_and_how_to_rerun() {
    let text = sandbox("GLVET_MISBEHAVIOUR: error").glvet(RUN).text;
    let lines: Vec<_> = text
        .lines()
        .map(|line| line.split(" from process").next().unwrap())
        .collect();
    insta::assert_snapshot!(lines.join("\n"));
}

#[test]
fn an_overrun_is_reported() {
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: overrun");
    assert!(sandbox.glvet(RUN).text.contains("an overrun at byte 4"));
    assert_eq!(sandbox.statuses(), "pass fail pass");
}

#[test]
fn touching_released_memory_is_a_crash_at_that_step() {
    let sandbox = sandbox("");
    let steps = "
      - {allocate: [1, 2, 3, 4], as: mem}
      - glTexImage2D: [TEXTURE_2D, 0, RGBA, 1, 1, 0, RGBA, UNSIGNED_BYTE, $mem]
      - release: $mem
      - {glBindTexture: [TEXTURE_2D, 666], error: NO_ERROR}";
    sandbox.write(
        "cases/t.yaml",
        format!("cases:\n  - name: late\n    steps:{steps}"),
    );
    sandbox.glvet(RUN);
    assert_eq!(
        sandbox.results()["cases"][0]["message"],
        format!("glBindTexture: expected it to return, got {SEGFAULT}")
    );
}

#[test]
fn a_known_crash_may_come_early_in_a_process_that_has_run_other_cases() {
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: abort, GLVET_MISBEHAVE_ONCE: marker");
    let steps = "
      - glBindTexture: [TEXTURE_2D, 666]
      - {allocate: [1, 2, 3, 4], as: mem}
      - glTexImage2D: [TEXTURE_2D, 0, RGBA, 1, 1, 0, RGBA, UNSIGNED_BYTE, $mem]
      - release: $mem
      - {glBindTexture: [TEXTURE_2D, 666], error: NO_ERROR}";
    sandbox.write(
        "cases/t.yaml",
        format!("cases:\n  - name: late\n    steps:{steps}"),
    );
    let known = "{steps: ['glBindTexture#2: crash'], cases: ['*']}";
    let known = format!("deviations: [{{drivers: [bad], reason: r, failures: [{known}]}}]");
    sandbox.write("known.yaml", known);
    let ran = sandbox.glvet(&format!("{RUN} --expectations known.yaml"));
    assert_eq!((ran.code, sandbox.statuses().as_str()), (0, "crash"));
}

#[test]
fn a_broken_entry_point_fails_and_a_missing_feature_skips() {
    let sandbox = sandbox("");
    let case = |name, call| {
        format!(
            "- {{name: {name}, steps: [{{{call}: [TEXTURE_2D, 1, RGBA8, 1, 1], error: NO_ERROR}}]}}\n"
        )
    };
    let cases = [
        case("a_advertised", "glTexStorage2DEXT"),
        case("b_not_offered", "glTexStorage2D"),
    ];
    sandbox.write("cases/t.yaml", format!("cases:\n{}", cases.concat()));
    assert_eq!(
        (sandbox.glvet(RUN).code, sandbox.statuses().as_str()),
        (1, "fail skip")
    );
    assert_eq!(sandbox.glvet(&format!("{RUN} *.b_not_offered")).code, 2);
}

#[test]
fn bless_records_a_failure_until_it_changes_or_passes() {
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: error");
    let run = format!("{RUN} --expectations known.yaml");
    let bless = run.replace("run", "bless");
    assert_eq!(sandbox.glvet(&bless).code, 0);
    assert_eq!(
        (sandbox.glvet(&run).code, sandbox.statuses().as_str()),
        (0, "pass fail pass")
    );
    for other in ["abort", "print"] {
        sandbox.misbehave(&format!("GLVET_MISBEHAVIOUR: {other}"));
        assert_eq!(sandbox.glvet(&run).code, 1);
        sandbox.glvet(&bless);
        assert_eq!(sandbox.glvet(&run).code, 0);
    }
    assert_eq!(sandbox.read("cases/t.yaml"), CASES);
}

#[test]
fn shards_hold_every_case_once() {
    let sandbox = Sandbox::new();
    let parts = [1, 2, 3].map(|index| sandbox.glvet(&format!("list --shard {index}/3")).text);
    let mut ids: Vec<_> = parts.iter().flat_map(|part| part.lines()).collect();
    ids.sort_unstable();
    assert_eq!(ids, sandbox.glvet("list").text.lines().collect::<Vec<_>>());
}

/// Starts a run, and gives it with its worker's id once that hangs in the second case.
fn hanging_run() -> (Sandbox, Child, u32) {
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: hang, GLVET_MISBEHAVE_ONCE: marker");
    let mut command = sandbox.command(RUN);
    process::make_interruptible(command.stdout(Stdio::null()).stderr(Stdio::null()));
    let mut glvet = command.spawn().unwrap();
    loop {
        match std::fs::read_to_string(sandbox.path("marker")).map(|id| id.parse()) {
            Ok(Ok(worker)) => return (sandbox, glvet, worker),
            _ => assert!(glvet.try_wait().unwrap().is_none(), "glvet ended early"),
        }
        std::thread::sleep(Duration::from_millis(10));
    }
}

#[test]
fn ctrl_c_keeps_the_results_and_leaves_no_worker() {
    let (sandbox, mut glvet, worker) = hanging_run();
    process::interrupt(&glvet);
    assert_eq!(glvet.wait().unwrap().code(), Some(2));
    assert_eq!(
        (sandbox.statuses().as_str(), &sandbox.results()["complete"]),
        ("pass", &false.into())
    );
    assert!(!process::is_alive(worker));
}

#[test]
fn a_hung_worker_does_not_outlive_a_killed_run() {
    let (_sandbox, mut glvet, worker) = hanging_run();
    glvet.kill().and_then(|()| glvet.wait()).unwrap();
    let has_ended = |_| {
        std::thread::sleep(Duration::from_millis(10));
        !process::is_alive(worker)
    };
    assert!((0..6000).any(has_ended));
}

#[test]
fn a_missing_driver_is_exit_2_with_the_cause() {
    let sandbox = Sandbox::new();
    sandbox.write("libEGL.so", "not a library");
    for (args, cause) in [
        ("run --egl libEGL.so", "cannot load"),
        ("run --egl nowhere/libEGL.so", "nowhere"),
        ("run --driver lvmpipe", "did you mean `llvmpipe`?"),
        ("run nothing.like.this", "no case matches"),
    ] {
        let ran = sandbox.glvet(args);
        ran.assert_says(2, cause);
    }
}

#[test]
fn a_leaking_worker_is_replaced_in_time() {
    let sandbox = sandbox("GLVET_MISBEHAVIOUR: leak");
    let cases = CASES.replace("texture: [1, 666, 7]", "texture: [666], turn: [1, 2, 3]");
    sandbox.write("cases/t.yaml", cases);
    sandbox.glvet(RUN);
    assert_eq!(sandbox.statuses(), "pass pass pass");
}
