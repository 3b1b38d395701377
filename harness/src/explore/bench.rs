//! Runs a sequence on the driver and on the references, and finds where they differ.

use std::collections::BTreeMap;
use std::time::Duration;

use super::common::Common;
use super::readings::Expectation;
use super::rules::{Check, Sequence};
use super::script::{self, FIRST_LINE};
use crate::error::Error;
use crate::outcome::{Failure, Outcome, Status};
use crate::program::Program;
use crate::worker::{DEFAULT_TIMEOUT, Isolation, Job, Pool};

/// Why the search ends early.
pub(super) enum Halt {
    Interrupted,
    Failed(Error),
}

pub(super) fn run(pool: &Pool, job: Job, timeout: Duration) -> Result<Outcome, Halt> {
    let outcome = pool.run(job, timeout).map_err(Halt::Failed)?;
    if let Some(death) = pool.final_death() {
        let (name, cause) = (&pool.profile().name, death.observed());
        let error = Error::new(format!("driver {name} does not start again: {cause}"));
        return Err(Halt::Failed(error));
    }
    outcome.ok_or(Halt::Interrupted)
}

pub(super) fn in_own_context(program: &Program) -> Job<'_> {
    let isolation = Isolation::OwnContext;
    Job { program, isolation }
}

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

pub(super) struct Bench {
    pub driver: Pool,
    /// The second has junk in every texel that was never written.
    pub references: [Pool; 2],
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

fn recording(common: &Common, sequence: &Sequence) -> crate::error::Result<Program> {
    let program = script::compile(script::steps(sequence, &BTreeMap::new()), common.api)?;
    Ok(Program {
        record: true,
        ..program
    })
}

impl Bench {
    fn on_reference(&self, which: usize, program: &Program) -> Result<Outcome, Halt> {
        let job = in_own_context(program);
        run(&self.references[which], job, DEFAULT_TIMEOUT)
    }

    pub fn compare(
        &self,
        common: &Common,
        sequence: &Sequence,
        timeout: Duration,
    ) -> Result<Comparison, Halt> {
        let program = match recording(common, sequence) {
            Ok(program) => program,
            Err(error) => {
                return Ok(Comparison {
                    dispute: Some(error.message),
                    ..Comparison::default()
                });
            }
        };
        let (driver, first) = (
            run(&self.driver, in_own_context(&program), timeout)?,
            self.on_reference(0, &program)?,
        );
        let mut wrong = wrong_readings(sequence, &driver, [&first; 2]);
        // The second reference can only excuse a difference.
        if !wrong.is_empty() {
            let second = self.on_reference(1, &program)?;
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
    pub fn crash(
        &self,
        common: &Common,
        sequence: &Sequence,
        timeout: Duration,
    ) -> Result<Option<Difference>, Halt> {
        let Ok(program) = recording(common, sequence) else {
            return Ok(None);
        };
        let job = Job {
            program: &program,
            isolation: Isolation::OwnProcess,
        };
        let last = failures(&run(&self.driver, job, timeout)?, sequence).pop();
        Ok(last.filter(|last| last.symptom == Symptom::Crash))
    }

    /// The sequence's steps with their expectations, and what the driver makes of them in a new
    /// process. `None` unless it goes wrong there in that way, and passes on both references.
    pub fn confirm(
        &self,
        common: &Common,
        sequence: &Sequence,
        difference: &Difference,
        timeout: Duration,
    ) -> Result<Option<(crate::yaml::Node, Outcome)>, Halt> {
        let Ok(program) = recording(common, sequence) else {
            return Ok(None);
        };
        let read = [
            self.on_reference(0, &program)?,
            self.on_reference(1, &program)?,
        ];
        let steps = script::steps(sequence, &expectations(sequence, read.each_ref()));
        let Ok(program) = script::compile(steps.clone(), common.api) else {
            return Ok(None);
        };
        for which in 0..self.references.len() {
            if self.on_reference(which, &program)?.status != Status::Pass {
                return Ok(None);
            }
        }
        let job = Job {
            program: &program,
            isolation: Isolation::FirstInProcess,
        };
        let outcome = run(&self.driver, job, timeout)?;
        // Damaged memory kills at any step.
        let is_death = |symptom: &Symptom| matches!(symptom, Symptom::Crash | Symptom::Hang);
        let is_alike = |seen: &Difference| match is_death(&difference.symptom) {
            true => is_death(&seen.symptom),
            false => seen.index == difference.index,
        };
        let shows_again = failures(&outcome, sequence).iter().any(is_alike);
        Ok(shows_again.then_some((steps, outcome)))
    }
}
