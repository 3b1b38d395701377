//! Runs as JUnit XML: a suite for each driver, and a class for each of its specs.

use std::time::Duration;

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use super::templates::render;
use super::view::CaseView;
use crate::outcome::Status;
use crate::results::{CaseResult, Run};
use crate::text::one_line;

/// A gap in a run is an error, or a skip if `partial` results are accepted.
pub(crate) fn document(runs: &[Run], partial: bool) -> String {
    let mut report = Report::new("glvet");
    report.add_test_suites(runs.iter().map(|run| suite(run, partial)));
    report.to_string().expect("writing to memory cannot fail")
}

fn suite(run: &Run, partial: bool) -> TestSuite {
    let (driver, label) = (&run.results.driver, one_line(&run.label));
    let mut suite = TestSuite::new(&label);
    for (name, value) in [
        ("vendor", &driver.vendor),
        ("renderer", &driver.renderer),
        ("version", &driver.version),
    ] {
        suite.add_property((name, one_line(value).as_str()));
    }
    if let Some(note) = driver.layer_note() {
        suite.add_property(("layer", note));
    }
    for gap in run.gaps() {
        let mut status = match partial {
            true => TestCaseStatus::skipped(),
            false => TestCaseStatus::non_success(NonSuccessKind::Error),
        };
        status.set_message(one_line(&gap));
        let mut test = TestCase::new(one_line(&gap), status);
        test.set_classname(&label);
        suite.add_test_case(test);
    }
    for case in &run.results.cases {
        let mut test = TestCase::new(one_line(&case.id), status(run, case));
        test.set_classname(format!("{label}.{}", one_line(&case.spec)));
        if let Some(Ok(time)) = case.duration.map(Duration::try_from_secs_f64) {
            test.set_time(time);
        }
        suite.add_test_case(test);
    }
    suite
}

/// A known deviation is skipped: it must neither fail the job nor count as a pass.
fn status(run: &Run, case: &CaseResult) -> TestCaseStatus {
    let mut status = match (case.expected, case.status) {
        (true, Status::Pass) => return TestCaseStatus::success(),
        (true, _) => TestCaseStatus::skipped(),
        (false, Status::Crash | Status::Timeout) => {
            TestCaseStatus::non_success(NonSuccessKind::Error)
        }
        (false, _) => TestCaseStatus::non_success(NonSuccessKind::Failure),
    };
    let message = match case.message.as_str() {
        "" => case.standing().to_string(),
        message => format!("{}: {message}", case.standing()),
    };
    status.set_message(one_line(&message));
    if !case.expected {
        status.set_type(case.status.to_string());
        status.set_description(render("case.txt", &CaseView::new((run, case))));
    }
    status
}
