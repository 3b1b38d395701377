//! Shortens a program that fails on a driver, while it still fails there and passes on the reference.
//!
//! The reference stands for the specs here. It runs under each of its legal choices, so that a step
//! stays if a correct driver could go wrong without it.

mod circumstances;
mod focus;
mod needed;
mod operands;
mod settle;

use std::collections::BTreeSet;
use std::time::Duration;

use glvet_drivers::Api;

use crate::drivers;
use crate::error::{Error, Result};
use crate::outcome::{Failure, Kind, Status};
use crate::program::{Action, Expr, Program, Step, VariableId};
use crate::worker::{DEFAULT_TIMEOUT, FeaturesByApi, Isolation, Job, Pool};

/// Between them they make every legal choice both ways, in old versions and in new ones.
const REFERENCES: [&str; 3] = ["reference", "reference-contrarian", "reference-minimal"];
/// Each try at a hang takes this long.
const HANG_TIMEOUT: Duration = Duration::from_secs(2);

/// A shortened program. Its steps keep the numbers that they had.
#[derive(Clone)]
pub(crate) struct Minimal {
    pub program: Program,
    /// The one failure that it is about.
    pub failure: Failure,
    /// The steps that fail on the driver, that one included.
    pub failing: BTreeSet<u32>,
    /// Whether the reference passes it. Otherwise only the steps after the failure are gone.
    pub is_checked: bool,
}

impl Minimal {
    /// The variables that some step reads.
    pub fn variables_read(&self) -> BTreeSet<VariableId> {
        let (mut read, mut steps) = (BTreeSet::new(), self.program.steps.clone());
        let options = self
            .program
            .contexts
            .iter()
            .flat_map(|context| &context.egl);
        let options = options.flat_map(|egl| egl.config.iter().chain(&egl.attributes));
        read.extend(options.flat_map(operands::variables_in));
        operands::each_step(&mut steps, &mut |step| {
            read.extend(operands::variables_read(&mut step.action))
        });
        read
    }
}

pub(crate) struct Minimiser<'a> {
    driver: &'a Pool,
    /// What the driver's contexts offer.
    contexts: &'a FeaturesByApi,
    timeout: Duration,
    references: Vec<Pool>,
}

/// A search in progress.
struct Reduction<'a> {
    minimiser: &'a Minimiser<'a>,
    /// The references that passed at the start, and must go on passing.
    witnesses: Vec<&'a Pool>,
    /// Whether each try has a process of its own.
    is_isolated: bool,
    best: Minimal,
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
    let mut numbers = vec![0];
    operands::each_step(&mut program.steps, &mut |step| {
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

impl<'a> Minimiser<'a> {
    pub fn new(driver: &'a Pool, contexts: &'a FeaturesByApi, timeout: Duration) -> Result<Self> {
        let open = |&name| Ok(Pool::open(drivers::profile(name)?, DEFAULT_TIMEOUT)?.0);
        Ok(Self {
            driver,
            contexts,
            timeout,
            references: REFERENCES.iter().map(open).collect::<Result<_>>()?,
        })
    }

    /// The program with few steps, one wrong texel and little data. `None` if no step of it fails.
    pub fn minimise(&self, program: &Program) -> Result<Option<Minimal>> {
        let mut found = None;
        // A process for each try is slow, and needed only where a failure rests on what earlier tries
        // left in memory.
        for is_isolated in [false, true] {
            let Some(mut reduction) = self.shorten(program, is_isolated)? else {
                break;
            };
            reduction.focus()?;
            reduction.is_isolated = true;
            let stands_alone = reduction.fails_alike(reduction.best.program.clone())?;
            found = Some(reduction.best);
            if stands_alone {
                break;
            }
        }
        Ok(found)
    }

    /// Drops the steps that the program's first failure, or its crash, does not need.
    /// `None` if no step of it fails.
    fn shorten(&self, program: &Program, is_isolated: bool) -> Result<Option<Reduction<'_>>> {
        let (_, failures) = run(self.driver, program, Isolation::OwnContext, self.timeout)?;
        let death = failures.iter().find(|failure| failure.kind().is_death());
        let Some(failure) = death
            .or(failures.first())
            .filter(|failure| failure.step > 0)
        else {
            return Ok(None);
        };
        let mut reduction = Reduction {
            minimiser: self,
            witnesses: Vec::new(),
            is_isolated,
            best: Minimal {
                program: program.clone(),
                failure: failure.clone(),
                failing: failures.iter().map(|failure| failure.step).collect(),
                is_checked: false,
            },
        };
        reduction.find_witnesses()?;
        if reduction.best.is_checked {
            reduction.drop_steps()?;
            if reduction.settle()? {
                reduction.drop_steps()?;
            }
        }
        Ok(Some(reduction))
    }
}

impl Reduction<'_> {
    /// Looks for a form of the program up to its failure that some reference passes.
    fn find_witnesses(&mut self) -> Result<()> {
        let direct = settle::leading_to(&self.best.program, self.best.failure.step);
        let settled = settle::on_driver(&direct, self.minimiser.contexts);
        // A driver often gives ES 3 for `gles2`, and the reference does not.
        let given = self
            .minimiser
            .contexts
            .get(&Api::Gles2)
            .into_iter()
            .flatten()
            .next();
        let is_es3 = given.is_some_and(|features| features.number >= (3, 0));
        let as_given = |mut program: Program| {
            let contexts = program
                .contexts
                .iter_mut()
                .filter(|each| is_es3 && each.api == Api::Gles2);
            contexts.for_each(|each| each.api = Api::Gles3);
            program
        };
        let mut forms = vec![
            as_given(settled.clone()),
            settled.clone(),
            as_given(direct.clone()),
            direct,
        ];
        forms.dedup();
        for program in forms {
            self.witnesses.clear();
            for reference in &self.minimiser.references {
                self.witnesses
                    .extend(passes(reference, &program)?.then_some(reference));
            }
            if !self.witnesses.is_empty() && self.fails_alike(program)? {
                self.best.is_checked = true;
                return Ok(());
            }
        }
        self.witnesses.clear();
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
    fn attempt(&mut self, change: impl FnOnce(&mut Program)) -> Result<bool> {
        let mut program = self.best.program.clone();
        change(&mut program);
        if program == self.best.program {
            return Ok(false);
        }
        for witness in &self.witnesses {
            if !passes(witness, &program)? {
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
    fn drop_steps(&mut self) -> Result<()> {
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
