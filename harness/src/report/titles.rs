//! What a cause is called.

use std::collections::HashMap;

use super::findings::Finding;
use crate::identity::{Family, NAMELESS};
use crate::outcome::{Failure, Kind};
use crate::results::{CaseResult, Cause, Run, group_by};
use crate::text::join;

const LONGEST_TITLE: usize = 160;

fn shortened(title: String) -> String {
    match title.char_indices().nth(LONGEST_TITLE) {
        Some((end, _)) => format!("{}...", &title[..end]),
        None => title,
    }
}

/// What the step did wrong, as a clause of a sentence.
fn behaviour(failure: &Failure) -> String {
    let step = match failure.name.as_str() {
        "draw" => "a draw",
        "texels" => "a read through a framebuffer",
        "check" => "a check",
        name => name,
    };
    let Failure {
        expected, actual, ..
    } = failure;
    match failure.kind() {
        Kind::Crash => format!("{step} crashes"),
        Kind::Hang => format!("{step} hangs"),
        Kind::WrongTexels => format!("{step} gives wrong texels"),
        Kind::StrayWrite => format!("{step} writes where it must not"),
        Kind::SanitizerReport => format!("a sanitizer reports {actual}"),
        Kind::Error(error) if failure.is_refusal() => format!("{step} raises {error}"),
        Kind::Error(_) | Kind::WrongValue => format!("{step} gives {actual}, not {expected}"),
    }
}

/// Names the cause that `case` stands for.
pub(super) fn title(case: &CaseResult) -> String {
    // The name of a case says what it is about, as in `filter_starts_as_linear`.
    let name = |id: &str| id.split('.').nth(3).unwrap_or(id).replace('_', " ");
    let behaviour = case
        .telling_failure()
        .map_or_else(|| case.symptom(), behaviour);
    shortened(match (&case.title, case.cause()) {
        (_, Cause::Pass(None)) => "pass".into(),
        (_, Cause::Pass(Some(_))) => format!("a known deviation passes: \"{}\"", name(&case.id)),
        (_, Cause::Skip(lacking)) => format!("skip: {lacking}"),
        (Some(title), _) => title.clone(),
        _ => {
            let id = case.follows.as_ref().unwrap_or(&case.id);
            format!("{behaviour} (\"{}\")", name(id))
        }
    })
}

/// A name such as `egl` says nothing to the driver's maintainers.
pub(super) fn driver_name(run: &Run) -> &str {
    let driver = &run.results.driver;
    match driver.set_up().unwrap_or(&driver.known_as) {
        name if NAMELESS.contains(&name) && !driver.renderer.is_empty() => &driver.renderer,
        name => name,
    }
}

fn drivers(cause: &[Finding]) -> String {
    let families = group_by(cause, |(run, _)| run.results.driver.family);
    let names = families.into_iter().map(|findings| {
        let runs = group_by(&findings, |(run, _)| driver_name(run));
        let names = Vec::from_iter(runs.iter().map(|alike| driver_name(alike[0].0)));
        match (findings[0].0.results.driver.family, &names[..]) {
            (Some(Family::Mesa), [only]) => format!("Mesa ({only})"),
            (Some(Family::Mesa), _) => "Mesa".into(),
            (Some(Family::Angle), [only]) => format!("ANGLE ({})", only.replace("angle-", "")),
            (Some(Family::Angle), _) => "ANGLE".into(),
            (None, _) => names.join(", "),
        }
    });
    join(names, ", ")
}

/// Each cause's drivers and wrong behaviour. Where that is not enough to tell two apart, the id of
/// the first case does.
pub(super) fn titles(causes: &[Vec<Finding>]) -> Vec<String> {
    let plain = |cause: &Vec<Finding>| format!("{}: {}", drivers(cause), title(cause[0].1));
    let plain = Vec::from_iter(causes.iter().map(plain));
    let mut uses = HashMap::<_, usize>::new();
    for title in &plain {
        *uses.entry(title).or_default() += 1;
    }
    let distinct = |(title, cause): (&String, &Vec<Finding>)| match uses[title] {
        1 => title.clone(),
        _ => format!("{title}, in {} on {}", cause[0].1.id, cause[0].0.label),
    };
    std::iter::zip(&plain, causes).map(distinct).collect()
}
