//! Results in the shape that the templates of every format show.

use std::sync::LazyLock;

use glvet_drivers::{Api, Profile};
use serde::Serialize;

use super::citation::Rule;
use super::failure::shown_failures;
use super::findings::Finding;
use super::flags::repro_flags;
use super::texels::{self, Pictures, WrongTexel};
use crate::drivers::builtin_profiles;
use crate::identity::Identity;
use crate::outcome::{Failure, Status};
use crate::repro;
use crate::results::{Run, Tally};
use crate::text::{one_line, shell_word};

#[derive(Serialize)]
pub(super) struct DriverView<'a> {
    label: &'a str,
    vendor: &'a str,
    renderer: &'a str,
    version: &'a str,
    layer_note: Option<&'static str>,
    /// The version string of each kind of context.
    contexts: Vec<(Api, String)>,
    egl: Option<String>,
    host: Option<&'a str>,
    tally: String,
}

impl<'a> DriverView<'a> {
    pub fn new(run: &'a Run, tally: &Tally) -> Self {
        let driver = &run.results.driver;
        let context = |api| Some((api, driver.version_of(api)?));
        let egl = driver.working_contexts().find_map(|features| features.egl);
        Self {
            label: &run.label,
            vendor: &driver.vendor,
            renderer: &driver.renderer,
            version: &driver.version,
            layer_note: driver.layer_note(),
            contexts: Api::ALL.into_iter().filter_map(context).collect(),
            egl: egl.map(|(major, minor)| format!("{major}.{minor}")),
            host: run.results.host.as_deref(),
            tally: tally.to_string(),
        }
    }
}

#[derive(Serialize)]
struct SpecView<'a> {
    title: &'a str,
    revision: &'a str,
    url: Option<&'a str>,
}

#[derive(Serialize)]
struct CheckView<'a> {
    call: &'a str,
    expected: &'a str,
    actual: &'a str,
    detail: Option<&'a str>,
    wrong: Vec<WrongTexel>,
    pictures: Option<Pictures>,
}

#[derive(Serialize)]
pub(super) struct CaseView<'a> {
    id: &'a str,
    driver: &'a str,
    status: Status,
    standing: String,
    is_known: bool,
    message: &'a str,
    /// The lines of what the expectations say.
    verdict: Vec<&'a str>,
    about: &'a str,
    place: Option<String>,
    spec: Option<SpecView<'a>>,
    clauses: Vec<Rule<'a>>,
    checks: Vec<CheckView<'a>>,
    more_checks: usize,
    /// Each line, and whether it tells of a failure.
    trace: Vec<(String, bool)>,
    output: &'a [String],
    notes: &'a [String],
    pub reproducer: Option<String>,
    is_minimal: bool,
    /// The command that builds and runs the reproducer.
    build: String,
    /// The commands that print the reproducer, for a failure, and run the case again.
    repro: Option<String>,
    rerun: String,
}

impl<'a> CaseView<'a> {
    pub fn new((run, case): Finding<'a>) -> Self {
        let (spec, evidence) = (run.results.spec(&case.spec), case.evidence.as_deref());
        let context = run.results.driver.context_of(&case.id);
        let clause = |id: &'a String| match spec.and_then(|spec| spec.clause(id)) {
            Some(clause) => Rule::new(clause, context),
            None => Rule::unknown(id),
        };
        let checks: Vec<_> = shown_failures(case).map(CheckView::new).collect();
        let line = case
            .failures
            .iter()
            .map(|failure| failure.line)
            .find(|&line| line > 0);
        let (id, driver) = (shell_word(&case.id), shell_word(&run.results.driver.name));
        let flags = run
            .results
            .flags
            .clone()
            .unwrap_or(format!("--driver {driver}"));
        let reproducer = evidence.and_then(|found| run.results.paragraphs.text(&found.reproducer));
        Self {
            id: &case.id,
            driver: &run.label,
            status: case.status,
            standing: case.standing().to_string(),
            is_known: case.expected,
            message: &case.message,
            verdict: case.verdict.iter().flat_map(|text| text.lines()).collect(),
            about: evidence.map_or("", |found| &found.about),
            place: evidence.map(|found| format!("{}:{}", found.file, line.unwrap_or(found.line))),
            spec: spec.map(|spec| SpecView {
                title: if spec.title.is_empty() {
                    &spec.id
                } else {
                    &spec.title
                },
                revision: &spec.revision,
                url: Some(spec.url.as_str()).filter(|url| is_web_address(url)),
            }),
            clauses: case.clauses.iter().map(clause).collect(),
            more_checks: case.failures.len() - checks.len(),
            checks,
            trace: evidence.map_or_else(Vec::new, |found| trace(&found.trace, &case.failures)),
            output: &case.output,
            notes: &case.notes,
            build: build_command(
                &run.results.driver,
                reproducer.as_deref().unwrap_or_default(),
            ),
            reproducer,
            is_minimal: evidence.is_some_and(|found| found.is_minimal),
            repro: case.status.is_failure().then(|| match repro_flags(&flags) {
                Some(flags) => format!("glvet repro {id} {flags}"),
                None => format!("glvet repro {id}"),
            }),
            rerun: format!("glvet run {id} {flags}"),
        }
    }

    pub fn with_pictures(finding: Finding<'a>) -> Self {
        let mut view = Self::new(finding);
        for (check, failure) in view.checks.iter_mut().zip(shown_failures(finding.1)) {
            check.pictures = failure.texels.as_ref().and_then(texels::pictures);
        }
        view
    }
}

impl<'a> CheckView<'a> {
    fn new(failure: &'a Failure) -> Self {
        Self {
            call: &failure.call,
            expected: &failure.expected,
            actual: &failure.actual,
            detail: failure.detail.as_deref(),
            wrong: failure
                .texels
                .as_ref()
                .map_or_else(Vec::new, texels::wrong_texels),
            pictures: None,
        }
    }
}

/// A built-in driver's profile says which environment selects it.
fn build_command(driver: &Identity, source: &str) -> String {
    static PROFILES: LazyLock<Vec<Profile>> =
        LazyLock::new(|| builtin_profiles().unwrap_or_default());
    let profile = PROFILES
        .iter()
        .find(|profile| profile.name == driver.known_as);
    let variables = profile.into_iter().flat_map(|profile| &profile.environment);
    let environment: String = variables
        .map(|(name, value)| format!("{name}={} ", shell_word(value)))
        .collect();
    let libraries = repro::libraries(source);
    format!("cc r.c {libraries} && {environment}./a.out  # or ./a.out path/to/libEGL.so")
}

/// Whether it is safe to link to, in HTML and between Markdown's angle brackets.
fn is_web_address(url: &str) -> bool {
    let plain = |c: char| c.is_ascii_alphanumeric() || "-._~:/?#&=%+,".contains(c);
    (url.starts_with("https://") || url.starts_with("http://")) && url.chars().all(plain)
}

fn trace(steps: &[(u32, String)], failures: &[Failure]) -> Vec<(String, bool)> {
    let mut lines = Vec::new();
    for (step, text) in steps {
        let is_step = *step > 0;
        let number = if is_step {
            step.to_string()
        } else {
            String::new()
        };
        let failure = failures
            .iter()
            .find(|failure| is_step && failure.step == *step);
        lines.push((
            format!("{number:>3}  {}", one_line(text)),
            failure.is_some(),
        ));
        if let Some(Failure {
            expected, actual, ..
        }) = failure
        {
            let text = format!("     ^ FAILED: expected {expected}, got {actual}");
            lines.push((one_line(&text), true));
        }
    }
    lines
}
