//! Runs a sequence on the driver and on the references, and finds where they differ.

use std::collections::BTreeMap;
use std::time::Duration;

use super::readings::Expectation;
use super::rules::{Check, Sequence};
use super::script::{self, FIRST_LINE};
use crate::capabilities::Capabilities;
use crate::{Failure, Halt, Isolation, Node, Outcome, Program, Reference, Status};

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Symptom {
    /// The error that it raised, which may be none.
    Error(String),
    Result,
    Crash,
    Hang,
}

#[derive(Clone, Debug)]
pub(super) struct Difference {
    /// The index of the step; their count for something that goes wrong outside them.
    pub index: usize,
    pub symptom: Symptom,
}

#[derive(Default)]
pub(super) struct Comparison {
    /// In the order of the steps.
    pub differences: Vec<Difference>,
    /// Where a reference contradicts the rules. Nothing from there on is compared.
    pub dispute: Option<String>,
}

fn index_of(line: usize, sequence: &Sequence) -> usize {
    line.checked_sub(FIRST_LINE).unwrap_or(sequence.steps.len())
}

fn symptom(failure: &Failure) -> Symptom {
    let codes = [
        "GL_NO_ERROR",
        "GL_INVALID_",
        "GL_OUT_OF",
        "GL_STACK_",
        "EGL_",
    ];
    match codes.iter().any(|code| failure.actual.starts_with(code)) {
        true => Symptom::Error(failure.actual.clone()),
        false => Symptom::Result,
    }
}

fn failures(outcome: &Outcome, sequence: &Sequence) -> Vec<Difference> {
    let difference = |failure: &Failure| Difference {
        index: index_of(failure.line, sequence),
        symptom: symptom(failure),
    };
    let mut differences: Vec<_> = outcome.failures.iter().map(difference).collect();
    match (differences.last_mut(), outcome.status) {
        (Some(last), Status::Crash) => last.symptom = Symptom::Crash,
        (Some(last), Status::Timeout) => last.symptom = Symptom::Hang,
        _ => {}
    }
    differences
}

/// What the references agree on, by the index of the step.
fn expectations(
    sequence: &Sequence,
    [first, second]: [&Outcome; 2],
) -> BTreeMap<usize, Expectation> {
    let agreed = |(&line, values): (&usize, &Vec<f64>)| {
        let index = index_of(line, sequence);
        let check = &sequence.rulings.get(index)?.check;
        let other = second
            .readings
            .get(&line)
            .filter(|_| matches!(check, Check::Values(_) | Check::Picture(_)))?;
        Some((index, Expectation::agreed(values, other, check)))
    };
    first.readings.iter().filter_map(agreed).collect()
}

fn wrong_readings(
    sequence: &Sequence,
    driver: &Outcome,
    references: [&Outcome; 2],
) -> Vec<Difference> {
    let is_wrong = |(index, expectation): &(usize, Expectation)| {
        let actual = driver.readings.get(&(index + FIRST_LINE));
        actual.is_some_and(|actual| !expectation.allows(actual, &sequence.rulings[*index].check))
    };
    let wrong = expectations(sequence, references)
        .into_iter()
        .filter(is_wrong);
    wrong
        .map(|(index, _)| Difference {
            index,
            symptom: Symptom::Result,
        })
        .collect()
}

/// The sequence with checks that only note what they read.
fn recording<'a>(
    caps: &Capabilities<'a>,
    sequence: &Sequence,
) -> Result<Box<dyn Program + 'a>, String> {
    let steps = script::steps(caps.harness, sequence, &BTreeMap::new());
    caps.harness.compile(caps.api, &steps, true)
}

/// The second has junk in every texel that was never written.
fn references(caps: &Capabilities) -> [Reference; 2] {
    let evicts = caps.evicts;
    [false, true].map(|junk_texels| Reference {
        junk_texels,
        evicts,
    })
}

/// A difference that showed again in a new process.
pub(super) struct Confirmed {
    /// With their expectations.
    pub steps: Node,
    pub observed: String,
}

pub(super) fn compare(
    caps: &Capabilities,
    sequence: &Sequence,
    timeout: Duration,
) -> Result<Comparison, Halt> {
    let program = match recording(caps, sequence) {
        Ok(program) => program,
        Err(message) => {
            return Ok(Comparison {
                dispute: Some(message),
                ..Comparison::default()
            });
        }
    };
    let [plain, with_junk] = references(caps);
    let driver = program.on_driver(Isolation::OwnContext, timeout)?;
    let first = program.on_reference(plain)?;
    let mut wrong = wrong_readings(sequence, &driver, [&first; 2]);
    // The second reference can only excuse a difference.
    if !wrong.is_empty() {
        let second = program.on_reference(with_junk)?;
        wrong = wrong_readings(sequence, &driver, [&first, &second]);
    }
    let mut differences = [failures(&driver, sequence), wrong].concat();
    differences.sort_by_key(|difference| difference.index);
    let disputed = first.failures.first();
    if let Some(failure) = disputed {
        differences.retain(|difference| difference.index < index_of(failure.line, sequence));
    }
    let describe = |failure: &Failure| {
        format!(
            "{}: expected {}, got {}",
            failure.call, failure.expected, failure.actual
        )
    };
    Ok(Comparison {
        differences,
        dispute: disputed.map(describe),
    })
}

/// Where the sequence crashes in a process whose memory no other has damaged, if it does.
pub(super) fn crash(
    caps: &Capabilities,
    sequence: &Sequence,
    timeout: Duration,
) -> Result<Option<Difference>, Halt> {
    let Ok(program) = recording(caps, sequence) else {
        return Ok(None);
    };
    let outcome = program.on_driver(Isolation::OwnProcess, timeout)?;
    let last = failures(&outcome, sequence).pop();
    Ok(last.filter(|last| last.symptom == Symptom::Crash))
}

/// `None` unless the sequence goes wrong in that way in a new process, and passes on both references.
pub(super) fn confirm(
    caps: &Capabilities,
    sequence: &Sequence,
    difference: &Difference,
    timeout: Duration,
) -> Result<Option<Confirmed>, Halt> {
    let Ok(program) = recording(caps, sequence) else {
        return Ok(None);
    };
    let [plain, with_junk] = references(caps);
    let read = [
        program.on_reference(plain)?,
        program.on_reference(with_junk)?,
    ];
    let steps = script::steps(
        caps.harness,
        sequence,
        &expectations(sequence, read.each_ref()),
    );
    let Ok(program) = caps.harness.compile(caps.api, &steps, false) else {
        return Ok(None);
    };
    for reference in [plain, with_junk] {
        if program.on_reference(reference)?.status != Status::Pass {
            return Ok(None);
        }
    }
    let outcome = program.on_driver(Isolation::FirstInProcess, timeout)?;
    // Damaged memory kills at any step.
    let is_death = |symptom: &Symptom| matches!(symptom, Symptom::Crash | Symptom::Hang);
    let is_alike = |seen: &Difference| match is_death(&difference.symptom) {
        true => is_death(&seen.symptom),
        false => seen.index == difference.index,
    };
    let shows_again = failures(&outcome, sequence).iter().any(is_alike);
    Ok(shows_again.then(|| Confirmed {
        steps: Node::list(steps.into_iter().map(|(_, step)| step)),
        observed: outcome.observed,
    }))
}
