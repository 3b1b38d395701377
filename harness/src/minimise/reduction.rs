//! The search for a shorter program: it tries one change at a time, and keeps those that hold up.

use std::collections::BTreeSet;
use std::time::Duration;

use glvet_drivers::Api;

use super::{Minimal, Minimiser, needed, settle};
use crate::error::{Error, Result};
use crate::outcome::{Failure, Kind, Status};
use crate::program::{Action, Expr, Program, Step, each_step};
use crate::worker::{DEFAULT_TIMEOUT, FeaturesByApi, Isolation, Job, Pool};

/// Each try at a hang takes this long.
const HANG_TIMEOUT: Duration = Duration::from_secs(2);

/// A search in progress.
pub(super) struct Reduction<'a> {
    minimiser: &'a Minimiser<'a>,
    /// The references that passed at the start, and must go on passing.
    references: Vec<&'a Pool>,
    /// Whether each try has a process of its own.
    is_isolated: bool,
    pub best: Minimal,
}

/// Runs it, and gives the failures under the numbers that its steps have.
fn run(
    pool: &Pool,
    program: &Program,
    isolation: Isolation,
    timeout: Duration,
) -> Result<(Status, Vec<Failure>)> {
    let mut program = program.clone();
    // A program that checks nothing would be a skip.
    program.steps.push(Step {
        number: 0,
        line: 0,
        action: Action::Check(Expr::int(1)),
    });
    // After a crash, the step is found by its number, so the numbers must have no gaps.
    let mut numbers = vec![0];
    each_step(&mut program.steps, &mut |step| {
        numbers.push(step.number);
        step.number = numbers.len() as u32 - 1;
    });
    let program = &program;
    let outcome = pool.run(Job { program, isolation }, timeout)?;
    let mut outcome = outcome.ok_or_else(|| Error::new("interrupted"))?;
    for failure in &mut outcome.failures {
        failure.step = numbers.get(failure.step as usize).copied().unwrap_or(0);
    }
    Ok((outcome.status, outcome.failures))
}

fn passes(reference: &Pool, program: &Program) -> Result<bool> {
    Ok(run(reference, program, Isolation::OwnContext, DEFAULT_TIMEOUT)?.0 == Status::Pass)
}

/// The program with ES 3 contexts where the driver gives those for `gles2`, as drivers often do and
/// the reference does not.
fn with_contexts_as_given(program: &Program, contexts: &FeaturesByApi) -> Program {
    let mut program = program.clone();
    if matches!(contexts.get(&Api::Gles2), Some(Ok(given)) if given.number >= (3, 0)) {
        for context in &mut program.contexts {
            if context.api == Api::Gles2 {
                context.api = Api::Gles3;
            }
        }
    }
    program
}

impl<'a> Reduction<'a> {
    /// The search is for the program's crash, or else its first failure. `None` if no step of it fails.
    pub fn start(
        minimiser: &'a Minimiser<'a>,
        program: &Program,
        is_isolated: bool,
    ) -> Result<Option<Self>> {
        let (_, failures) = run(
            minimiser.driver,
            program,
            Isolation::OwnContext,
            minimiser.timeout,
        )?;
        let death = failures.iter().find(|failure| failure.kind().is_death());
        let failure = death
            .or(failures.first())
            .filter(|failure| failure.step > 0);
        Ok(failure.map(|failure| Self {
            minimiser,
            references: Vec::new(),
            is_isolated,
            best: Minimal {
                program: program.clone(),
                failure: failure.clone(),
                failing: failures.iter().map(|failure| failure.step).collect(),
                is_checked: false,
            },
        }))
    }

    /// Drops the steps that the failure does not need.
    pub fn shorten(&mut self) -> Result<()> {
        self.find_references()?;
        if self.best.is_checked {
            self.drop_steps()?;
            if self.settle()? {
                self.drop_steps()?;
            }
        }
        Ok(())
    }

    pub fn fails_in_a_new_process(&mut self) -> Result<bool> {
        self.is_isolated = true;
        self.fails_alike(self.best.program.clone())
    }

    /// Looks for a form of the program up to its failure that some reference passes.
    fn find_references(&mut self) -> Result<()> {
        let direct = settle::leading_to(&self.best.program, self.best.failure.step);
        let contexts = self.minimiser.contexts;
        let settled = settle::on_driver(&direct, contexts);
        let mut forms = vec![
            with_contexts_as_given(&settled, contexts),
            settled.clone(),
            with_contexts_as_given(&direct, contexts),
            direct,
        ];
        forms.dedup();
        for program in forms {
            self.references.clear();
            for reference in &self.minimiser.references {
                self.references
                    .extend(passes(reference, &program)?.then_some(reference));
            }
            if !self.references.is_empty() && self.fails_alike(program)? {
                self.best.is_checked = true;
                return Ok(());
            }
        }
        self.references.clear();
        self.fails_alike(settled).map(drop)
    }

    /// Takes the program if the same step fails in the same way on the driver, and no new one.
    fn fails_alike(&mut self, program: Program) -> Result<bool> {
        let (wanted, minimiser) = (&self.best.failure, self.minimiser);
        let (isolation, timeout) = match wanted.kind() {
            // An earlier try may have damaged the process without killing it.
            Kind::Crash => (Isolation::OwnProcess, minimiser.timeout),
            Kind::Hang => (Isolation::OwnContext, minimiser.timeout.min(HANG_TIMEOUT)),
            _ if self.is_isolated => (Isolation::OwnProcess, minimiser.timeout),
            _ => (Isolation::OwnContext, minimiser.timeout),
        };
        let (_, failures) = run(minimiser.driver, &program, isolation, timeout)?;
        let failing = BTreeSet::from_iter(failures.iter().map(|failure| failure.step));
        let is_alike =
            |failure: &Failure| (failure.step, failure.kind()) == (wanted.step, wanted.kind());
        let found = failures.into_iter().find(is_alike);
        let Some(failure) = found.filter(|_| failing.is_subset(&self.best.failing)) else {
            return Ok(false);
        };
        (self.best.program, self.best.failure, self.best.failing) = (program, failure, failing);
        Ok(true)
    }

    /// Changes the best program, and keeps the change if it holds up.
    pub fn attempt(&mut self, change: impl FnOnce(&mut Program)) -> Result<bool> {
        let mut program = self.best.program.clone();
        change(&mut program);
        if program == self.best.program {
            return Ok(false);
        }
        for reference in &self.references {
            if !passes(reference, &program)? {
                return Ok(false);
            }
        }
        self.fails_alike(program)
    }

    fn attempt_without(&mut self, goes: impl Fn(usize, &Step) -> bool) -> Result<bool> {
        match needed::without(&self.best.program, self.best.failure.step, goes) {
            Some(steps) => self.attempt(|program| program.steps = steps),
            None => Ok(false),
        }
    }

    /// Leaves out ever shorter runs of steps, from the end, where they have fewest dependants.
    pub fn drop_steps(&mut self) -> Result<()> {
        self.attempt(|program| {
            program
                .contexts
                .iter_mut()
                .for_each(|each| each.own_thread = false)
        })?;
        self.attempt_without(|_, step| matches!(step.action, Action::CreateContext(_)))?;
        let len = |reduction: &Self| reduction.best.program.steps.len();
        let mut width = len(self).next_power_of_two() / 2;
        while width > 0 {
            let (before, mut end) = (len(self), len(self));
            while end > 0 {
                let run = end.saturating_sub(width)..end;
                self.attempt_without(|index, _| run.contains(&index))?;
                end = run.start.min(len(self));
            }
            // One step that goes may free another that was tried before it.
            if width > 1 || len(self) == before {
                width /= 2;
            }
        }
        Ok(())
    }

    /// Puts what the driver did in the place of each branch and loop. False if none could be settled.
    fn settle(&mut self) -> Result<bool> {
        let contexts = self.minimiser.contexts;
        let mut changed =
            self.attempt(|program| *program = settle::on_driver(program, contexts))?;
        let mut index = 0;
        while let Some(step) = self.best.program.steps.get(index).cloned() {
            let forms = match &step.action {
                _ if needed::is_guard(&step) => Vec::new(),
                Action::If {
                    condition,
                    then,
                    otherwise,
                } => match self.holds_at(index, condition)? {
                    true => vec![then.clone()],
                    false => vec![otherwise.clone()],
                },
                _ => settle::straight_forms(&step),
            };
            let mut is_settled = false;
            for form in forms {
                is_settled = is_settled
                    || self.attempt(|program| drop(program.steps.splice(index..=index, form)))?;
            }
            changed |= is_settled;
            index += usize::from(!is_settled);
        }
        Ok(changed)
    }

    /// Whether the condition holds on the driver just before that step.
    fn holds_at(&self, index: usize, condition: &Expr) -> Result<bool> {
        let (mut probe, minimiser) = (self.best.program.clone(), self.minimiser);
        probe.steps.truncate(index + 1);
        probe.steps[index].action = Action::Check(condition.clone());
        let (_, failures) = run(
            minimiser.driver,
            &probe,
            Isolation::OwnContext,
            minimiser.timeout,
        )?;
        Ok(failures
            .iter()
            .all(|failure| failure.step != probe.steps[index].number))
    }
}
