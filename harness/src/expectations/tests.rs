use std::fs;

use tempfile::TempDir;

use super::*;
use crate::case::{Case, Selection, Suite};
use crate::identity::Identity;
use crate::outcome::{Failure, Outcome};
use crate::results::Results;

const CASES: &str = "
cases:
  - {name: a, matrix: {row: [one, two]}, steps: [{check: 1}]}
  - {name: b, steps: [{check: 1}]}
";
const ONE: usize = 0;
const TWO: usize = 1;
const OTHER: usize = 2;
const WRONG_ERROR: [&str; 3] = ["glA", "GL_INVALID_VALUE", "GL_NO_ERROR"];
const WRONG_VALUE: [&str; 3] = ["glB", "1", "2"];
const CRASH: [&str; 3] = ["glB", "it to return", "SIGSEGV"];
const HANG: [&str; 3] = ["glB", "it to return", "a hang"];

/// A directory of expectations, and the cases that they are about.
struct Home {
    root: TempDir,
    cases: Vec<Case>,
}

/// What a case did: the failed steps, each as its name, what it expected and what it got.
#[derive(Clone, Copy)]
enum Did<'a> {
    Pass,
    Skip,
    Fail(&'a [[&'a str; 3]]),
}
use Did::*;

fn driver(renderer: &str, version: &str) -> Identity {
    let mut driver = Identity {
        name: "egl".into(),
        renderer: renderer.into(),
        version: version.into(),
        ..Identity::default()
    };
    driver.recognise();
    driver
}

fn llvmpipe(release: &str) -> Identity {
    driver("llvmpipe", &format!("4.5 Mesa {release}"))
}

fn angle(back_end: &str) -> Identity {
    driver(&format!("ANGLE ({back_end})"), "ES 3.0 (ANGLE 2.1.9)")
}

impl Home {
    fn new(expectations: &str) -> Self {
        let root = TempDir::new().unwrap();
        fs::create_dir(root.path().join("known")).unwrap();
        fs::write(root.path().join("known/k.yaml"), expectations).unwrap();
        let mut home = Self {
            root,
            cases: Vec::new(),
        };
        home.write_cases(CASES);
        home
    }

    /// With one deviation of `drivers`, which lists both rows of the first case.
    fn with(head: &str, drivers: &str, failure: &str) -> Self {
        Self::new(&format!(
            "{head}\ndeviations:\n  - drivers: {drivers}\n    reason: A reason.\n    failures:\n      \
             - {{{failure}, cases: [gles2.user.t.a.*]}}\n"
        ))
    }

    fn write_cases(&mut self, text: &str) {
        let path = self.root.path().join("t.yaml");
        fs::write(&path, text).unwrap();
        self.cases = Suite::load(Some(&path), &Selection::default())
            .unwrap()
            .cases;
    }

    fn path(&self) -> PathBuf {
        self.root.path().join("known")
    }

    fn text(&self) -> String {
        fs::read_to_string(self.path().join("k.yaml")).unwrap()
    }

    fn judge(&self, driver: &Identity, case: usize, did: Did) -> CaseResult {
        let failure = |(index, [name, expected, actual]): (usize, &[&str; 3])| Failure {
            step: index as u32 + 1,
            ..Failure::during(name, expected, actual)
        };
        let outcome = match did {
            Pass => Outcome {
                status: Status::Pass,
                ..Outcome::default()
            },
            Skip => Outcome::skip("needs GL_A".into()),
            Fail(steps) => Outcome {
                status: match steps.last() {
                    Some(&HANG) => Status::Timeout,
                    Some([_, "it to return", _]) => Status::Crash,
                    _ => Status::Fail,
                },
                failures: steps.iter().enumerate().map(failure).collect(),
                ..Outcome::default()
            },
        };
        let expectations = Expectations::load(Some(&self.path())).unwrap();
        let result = CaseResult::new(&self.cases[case], outcome);
        expectations.of(driver).judge(result)
    }

    fn expects(&self, driver: &Identity, case: usize, did: Did) -> bool {
        self.judge(driver, case, did).expected
    }

    fn bless(&self, driver: &Identity, all_did: &[Did]) {
        self.bless_knowing(&Expectations::default(), driver, all_did);
    }

    /// Afterwards the same results must be expected.
    fn bless_knowing(&self, builtin: &Expectations, driver: &Identity, all_did: &[Did]) {
        let each = all_did.iter().enumerate();
        let judged = each
            .clone()
            .map(|(case, &did)| self.judge(driver, case, did));
        let results = Results::new(driver.clone(), judged.collect(), true);
        let mut expectations = Expectations::load(Some(&self.path())).unwrap();
        let blessing = Blessing {
            home: &self.path(),
            cases: &self.cases,
            has_whole_specs: false,
            builtin,
        };
        expectations.bless(&results, &blessing);
        expectations.save().unwrap();
        for (case, &did) in each {
            assert!(self.expects(driver, case, did), "{}", self.cases[case].id);
        }
    }
}

#[test]
fn a_known_failure_excuses_its_own_step_and_nothing_later() {
    let mesa = llvmpipe("22.3.6");
    for failure in [r#"steps: ["glA: GL_*"]"#, r#"observed: "glA: expected *""#] {
        let home = Home::with("", "[mesa]", failure);
        assert!(home.expects(&mesa, ONE, Fail(&[WRONG_ERROR])));
        let again = ["glA", "GL_NO_ERROR", "GL_INVALID_ENUM"];
        for later in [WRONG_VALUE, CRASH, again] {
            assert!(!home.expects(&mesa, ONE, Fail(&[WRONG_ERROR, later])));
        }
        assert!(!home.expects(&mesa, OTHER, Fail(&[WRONG_ERROR])));
        assert!(!home.expects(&mesa, ONE, Pass));
    }
}

#[test]
fn a_flake_excuses_no_crash_or_hang_unless_it_says_so() {
    for (failure, crash, hang) in [
        (r#"steps: ["*: * x*"]"#, false, false),
        (r#"steps: ["*: crash", "*: *"]"#, true, false),
        (r#"steps: ["*: hang", "*: *"]"#, false, true),
        (r#"observed: "*: expected *""#, false, false),
    ] {
        let home = Home::with("", "[mesa]", &format!("status: flake, {failure}"));
        let all_did = [Pass, Fail(&[WRONG_VALUE]), Fail(&[CRASH]), Fail(&[HANG])];
        let expected = all_did.map(|did| home.expects(&llvmpipe("22.3.6"), ONE, did));
        assert_eq!(expected, [true, true, crash, hang], "{failure}");
    }
}

#[test]
fn a_blessed_failure_may_show_another_pointer_texel_or_signal() {
    let (home, mesa) = (Home::new(""), llvmpipe("22.3.6"));
    let pointer = |actual| ["eglA", "0", actual];
    let texel = |actual| ["draw", "[0, 0, 255, 255] at (0, 0)", actual];
    let (was, now) = ([pointer("9414086815")], [pointer("9399996168")]);
    home.bless(
        &mesa,
        &[Fail(&was), Fail(&[texel("[166]")]), Fail(&[CRASH])],
    );
    assert!(home.expects(&mesa, ONE, Fail(&now)));
    assert!(home.expects(&mesa, TWO, Fail(&[texel("[165]")])));
    assert!(home.expects(&mesa, OTHER, Fail(&[["glB", "it to return", "SIGILL"]])));
    assert!(!home.expects(&mesa, OTHER, Fail(&[HANG])));
}

#[test]
fn a_shared_deviation_binds_only_the_builds_that_have_a_record() {
    let drivers = "[llvmpipe]\n    versions: <25";
    let home = Home::with("strict: false", drivers, r#"steps: ["glB: wrong value"]"#);
    let (old, new, wrong) = (llvmpipe("22.3.6"), llvmpipe("26.0.0"), Fail(&[WRONG_VALUE]));
    let before = home.text();
    home.bless(&old, &[wrong, Pass, Pass]);
    assert_eq!(home.text(), before);
    assert!(!home.expects(&old, ONE, Pass) && !home.expects(&old, TWO, wrong));
    for unvetted in [&new, &driver("AMD (radeonsi)", "4.6 Mesa 22.3.6")] {
        assert!(home.expects(unvetted, ONE, Pass) && home.expects(unvetted, TWO, wrong));
        assert!(!home.expects(unvetted, OTHER, wrong));
        assert!(!home.expects(unvetted, ONE, Fail(&[CRASH])));
        home.bless(unvetted, &[wrong, Pass, Pass]);
    }
}

#[test]
fn what_one_angle_back_end_did_binds_no_other() {
    let home = Home::with(
        "strict: false",
        "[angle-vulkan]",
        r#"steps: ["glB: crash"]"#,
    );
    let (vulkan, metal) = (angle("Vulkan"), angle("Metal"));
    home.bless(&vulkan, &[Fail(&[CRASH]), Pass, Pass]);
    assert!(!home.expects(&vulkan, ONE, Pass) && !home.expects(&vulkan, OTHER, Skip));
    assert!(home.expects(&metal, ONE, Pass) && home.expects(&metal, OTHER, Skip));
    assert!(!home.expects(&metal, ONE, Fail(&[CRASH])));
}

#[test]
fn a_bug_of_mesa_may_show_through_the_gl_back_end_of_angle_alone() {
    let home = Home::with("strict: false", "[mesa]", r#"steps: ["glB: crash"]"#);
    let is_known = |back_end| home.expects(&angle(back_end), ONE, Fail(&[CRASH]));
    assert!(is_known("Mesa, llvmpipe, OpenGL ES 3.2 Mesa 22.3.6"));
    assert!(!is_known("NVIDIA, GeForce, OpenGL 4.5") && !is_known("Mesa, Vulkan 1.3"));
}

#[test]
fn two_deviations_may_each_excuse_some_steps_of_one_case() {
    let deviation = |step, case| {
        format!(
            "  - {{drivers: [mesa], reason: {case}, failures: [{{steps: ['{step}'], cases: ['*.{case}']}}]}}\n"
        )
    };
    let both = [
        deviation("glA: GL_NO_ERROR", "a.*"),
        deviation("glB: wrong value", "one"),
    ];
    let home = Home::new(&format!("strict: false\ndeviations:\n{}", both.concat()));
    let driver = llvmpipe("22.3.6");
    let result = home.judge(&driver, ONE, Fail(&[WRONG_VALUE, WRONG_ERROR]));
    assert_eq!(
        (result.expected, result.verdict.as_deref()),
        (true, Some("one"))
    );
    assert!(!home.expects(&driver, TWO, Fail(&[WRONG_VALUE, WRONG_ERROR])));
    assert!(!home.expects(&driver, ONE, Fail(&[WRONG_VALUE, WRONG_ERROR, WRONG_ERROR])));

    let builtin = Expectations::load(Some(&home.path())).unwrap();
    let own = Home::new("deviations: []\n");
    own.bless_knowing(&builtin, &driver, &[Fail(&[WRONG_VALUE, WRONG_ERROR])]);
}

#[test]
fn a_version_must_pass_what_the_versions_around_it_did() {
    let home = Home::new("");
    home.bless(&llvmpipe("22.0.0"), &[Pass, Skip, Pass]);
    home.bless(&llvmpipe("25.0.0"), &[Pass, Pass, Skip]);
    for (release, may_skip) in [
        ("20.0.0", [true, true, true]),
        ("22.0.0", [false, true, false]),
        ("24.0.0", [false, true, true]),
        ("26.0.0", [false, false, true]),
    ] {
        let expected = [ONE, TWO, OTHER].map(|case| home.expects(&llvmpipe(release), case, Skip));
        assert_eq!(expected, may_skip, "{release}");
    }
}

#[test]
fn a_case_that_the_record_has_not_seen_is_no_difference() {
    let (mut home, mesa) = (Home::new(""), llvmpipe("22.3.6"));
    home.bless(&mesa, &[Pass]);
    assert!(!home.expects(&mesa, ONE, Skip) && home.expects(&mesa, TWO, Skip));
    home.bless(&mesa, &[Pass, Pass, Pass]);
    home.write_cases(&(CASES.replace("two]", "two, zero]") + "  - {name: c, steps: [{check: 1}]}"));
    let expected = [2, 3, 4].map(|case| home.expects(&mesa, case, Skip));
    assert_eq!(expected, [true, false, true]);
}

#[test]
fn a_spec_that_was_supported_must_stay_so() {
    let (home, mut mesa) = (
        Home::new("supports: {mesa: {user: [gles2]}}"),
        llvmpipe("22.3.6"),
    );
    assert!(!home.expects(&mesa, ONE, Skip));
    mesa.specs.insert("user".into(), vec![Api::Gles2]);
    assert!(home.expects(&mesa, ONE, Skip));
}

#[test]
fn bless_keeps_reasons_comments_and_what_did_not_run() {
    let home = Home::with("# Kept.", "[llvmpipe, zink]", r#"steps: ["glB: crash"]"#);
    let (mesa, zink) = (llvmpipe("22.3.6"), driver("zink", "4.6 Mesa 22.3.6"));
    home.bless(&mesa, &[Fail(&[WRONG_VALUE])]);
    let verdict = home.judge(&mesa, ONE, Fail(&[WRONG_VALUE])).verdict;
    assert_eq!(verdict.unwrap(), "A reason.");
    assert!(home.expects(&mesa, TWO, Fail(&[CRASH])) && home.expects(&zink, ONE, Fail(&[CRASH])));
    assert!(home.text().starts_with("# Kept.\ndeviations:\n"));
}

#[test]
fn a_malformed_step_is_refused_with_its_line() {
    for (failure, cause) in [
        (
            r#"steps: ["draw: wrong texel"]"#,
            "did you mean `wrong texels`",
        ),
        ("steps: [draw]", "expected `STEP: KIND`"),
        ("status: crash", "either `steps` or `observed`"),
    ] {
        let home = Home::with("", "[mesa]", failure);
        let error = Expectations::load(Some(&home.path()))
            .err()
            .unwrap()
            .to_string();
        assert!(
            error.contains(cause) && error.contains("k.yaml:6"),
            "{error}"
        );
    }
}

#[test]
fn the_built_in_files_are_shared_and_have_distinct_titles_and_real_names() {
    let builtin = Expectations::load(None).unwrap();
    let mut titles = std::collections::HashSet::new();
    for file in &builtin.files {
        for deviation in &file.content.deviations {
            let (path, reason) = (file.path.display(), &deviation.reason);
            assert!(!file.is_strict(), "{path} needs `strict: false`");
            assert_ne!(reason, crate::results::UNJUDGED, "{path}");
            let title = deviation.title.as_ref();
            assert!(
                title.is_some_and(|it| titles.insert(it)),
                "{path}: {reason}"
            );
        }
    }
    let suite = Suite::load(None, &Selection::default()).unwrap();
    assert_eq!(join(builtin.typos(&[&suite], &[]), "\n"), "");
}
