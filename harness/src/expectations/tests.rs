use super::*;
use crate::results::Results;

const FILE: &str = "
# Kept.
supports: {mesa: {spec: [gl]}}
deviations:
  - drivers: [mesa, other]
    versions: <23
    reason: A reason.
    failures:
      - {observed: wrong, cases: [gl.spec.a.*]}
";
const IDS: [&str; 3] = ["gl.spec.a.one", "gl.spec.a.two", "gl.spec.b"];

fn driver(name: &str, major: u64) -> Identity {
    let release = Some(semver::Version::new(major, 0, 0));
    Identity {
        name: name.into(),
        known_as: name.into(),
        release,
        ..Identity::default()
    }
}

fn judge(path: &Path, driver: &Identity, id: &str, status: Status, message: &str) -> CaseResult {
    let result = CaseResult {
        id: id.into(),
        spec: "spec".into(),
        status,
        message: message.into(),
        ..CaseResult::default()
    };
    Expectations::load(Some(path))
        .unwrap()
        .judge(driver, result)
}

fn file() -> tempfile::TempPath {
    let path = tempfile::NamedTempFile::new().unwrap().into_temp_path();
    std::fs::write(&path, FILE).unwrap();
    path
}

#[test]
fn only_the_recorded_failure_is_expected() {
    let (path, mesa) = (file(), driver("mesa", 22));
    assert!(judge(&path, &mesa, IDS[0], Status::Fail, "wrong").expected);
    assert!(!judge(&path, &mesa, IDS[0], Status::Fail, "worse").expected);
    assert!(!judge(&path, &mesa, IDS[0], Status::Crash, "wrong").expected);
    assert!(!judge(&path, &mesa, IDS[0], Status::Pass, "").expected);
    assert!(!judge(&path, &mesa, IDS[2], Status::Fail, "wrong").expected);
    assert!(!judge(&path, &driver("mesa", 23), IDS[0], Status::Fail, "wrong").expected);
}

#[test]
fn a_skip_differs_only_where_support_was_lost() {
    let (path, mut mesa) = (file(), driver("mesa", 22));
    assert!(!judge(&path, &mesa, IDS[2], Status::Skip, "needs").expected);
    mesa.specs.insert("spec".into(), vec![Api::Gl]);
    assert!(judge(&path, &mesa, IDS[2], Status::Skip, "needs").expected);
}

#[test]
fn bless_keeps_reasons_comments_and_what_did_not_run() {
    let (path, mesa) = (file(), driver("mesa", 22));
    let changed = judge(&path, &mesa, IDS[0], Status::Fail, "worse");
    let mut expectations = Expectations::load(Some(&path)).unwrap();
    expectations.bless(
        &Results::new(mesa.clone(), vec![changed], true),
        &IDS,
        &path,
    );
    expectations.save().unwrap();
    assert_eq!(
        judge(&path, &mesa, IDS[0], Status::Fail, "worse")
            .verdict
            .unwrap(),
        "A reason."
    );
    assert!(judge(&path, &mesa, IDS[1], Status::Fail, "wrong").expected);
    assert!(judge(&path, &driver("other", 22), IDS[0], Status::Fail, "wrong").expected);
    assert!(
        std::fs::read_to_string(&path)
            .unwrap()
            .starts_with("# Kept.\n")
    );
}
