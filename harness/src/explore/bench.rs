//! Runs a sequence on the driver and on the references, and finds where they differ.

use std::collections::BTreeMap;
use std::time::Duration;

use glvet_drivers::Profile;

use super::common::Common;
use super::readings::Expectation;
use super::rules::{Check, Sequence};
use super::script::{self, FIRST_LINE};
use crate::error::Error;
use crate::outcome::{Failure, Outcome, Status};
use crate::program::Program;
use crate::worker::{Interruption, Worker};

/// How long starting a driver, or a sequence on a reference, may take.
const PATIENCE: Duration = crate::runner::DEFAULT_TIMEOUT;

/// Why the search ends early.
pub(super) enum Halt {
    Interrupted,
    Failed(Error),
}

/// One driver's worker, which is started when it is needed.
pub(super) struct Side {
    profile: Profile,
    worker: Option<Worker>,
}

impl Side {
    pub fn new(profile: Profile) -> Self {
        Self {
            profile,
            worker: None,
        }
    }

    fn start(&self) -> Result<Worker, Halt> {
        let cause = match Worker::start(&self.profile, PATIENCE) {
            Ok((worker, Ok(_))) => return Ok(worker),
            Ok((_, Err(error))) => error.cause,
            Err(Interruption::Died(outcome)) => outcome.observed(),
            Err(Interruption::System(cause)) => cause.to_string(),
            Err(Interruption::Stopped) => return Err(Halt::Interrupted),
        };
        Err(Halt::Failed(Error::new(format!(
            "driver {} does not start again: {cause}",
            self.profile.name
        ))))
    }

    pub fn run(&mut self, program: &Program, timeout: Duration) -> Result<Outcome, Halt> {
        let kept = self.worker.take().filter(|worker| !worker.is_worn_out());
        let mut worker = kept.map_or_else(|| self.start(), Ok)?;
        worker.set_timeout(timeout);
        match worker.run(program) {
            Ok(outcome) => {
                self.worker = Some(worker);
                Ok(outcome)
            }
            Err(Interruption::Died(outcome)) => Ok(*outcome),
            Err(Interruption::Stopped) => Err(Halt::Interrupted),
            Err(Interruption::System(cause)) => Err(Halt::Failed(Error::new(format!(
                "cannot run a worker process: {cause}"
            )))),
        }
    }

    /// Makes the next run start a new process.
    pub fn restart(&mut self) {
        self.worker = None;
    }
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
    pub driver: Side,
    /// The second has junk in every texel that was never written.
    pub references: [Side; 2],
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
    pub fn compare(
        &mut self,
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
            self.driver.run(&program, timeout)?,
            self.references[0].run(&program, PATIENCE)?,
        );
        let mut wrong = wrong_readings(sequence, &driver, [&first; 2]);
        // The second reference can only excuse a difference.
        if !wrong.is_empty() {
            let second = self.references[1].run(&program, PATIENCE)?;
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

    /// The sequence's steps with their expectations, and what the driver makes of them in a new
    /// process. `None` unless it fails there and passes on both references.
    pub fn confirm(
        &mut self,
        common: &Common,
        sequence: &Sequence,
        timeout: Duration,
    ) -> Result<Option<(crate::yaml::Node, Outcome)>, Halt> {
        let Ok(program) = recording(common, sequence) else {
            return Ok(None);
        };
        let [first, second] = &mut self.references;
        let read = [
            first.run(&program, PATIENCE)?,
            second.run(&program, PATIENCE)?,
        ];
        let steps = script::steps(sequence, &expectations(sequence, read.each_ref()));
        let Ok(program) = script::compile(steps.clone(), common.api) else {
            return Ok(None);
        };
        for reference in &mut self.references {
            if reference.run(&program, PATIENCE)?.status != Status::Pass {
                return Ok(None);
            }
        }
        self.driver.restart();
        let outcome = self.driver.run(&program, timeout)?;
        Ok(outcome.status.is_failure().then_some((steps, outcome)))
    }
}
