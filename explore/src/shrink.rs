//! Makes a failing sequence as short and as plain as it can be.
//!
//! A step that loses what it needs is dropped by the rules, so every candidate is a valid sequence.

use std::time::{Duration, Instant};

use glvet_registry::Command::{self, *};
use glvet_registry::gl;

use super::compare::{self, Difference, Symptom};
use super::rules::targets::{TWO_D, Target};
use super::rules::{DEFAULT_IN_GROUP, Sequence};
use super::step::{Arg, Op, Stem, Step};
use crate::Halt;
use crate::capabilities::Capabilities;

/// Pairs of steps are tried only in a sequence this short.
const MOST_FOR_PAIRS: usize = 16;
/// While a hang is shrunk, a sequence that takes this long counts as hanging.
const SHORT_TIMEOUT: Duration = Duration::from_millis(250);

pub(super) struct Shrinker<'a> {
    pub caps: &'a Capabilities<'a>,
    pub timeout: Duration,
    pub deadline: Option<Instant>,
    pub best: Sequence,
    pub difference: Difference,
    /// Whether a crash at any step counts as the same one, as where memory is damaged.
    pub crash_moves: bool,
}

/// Changes a step into a plainer one, if it is of the right kind.
type Simplification = fn(&mut Step);

fn to_plain_storage(step: &mut Step) {
    let needs_size = step.get("levels").is_some();
    let format = if needs_size { gl::RGBA8 } else { gl::RGBA };
    step.set("internalformat", format);
}

/// Each is tried on all steps at once, and then on each alone.
const SIMPLIFICATIONS: [Simplification; 7] = [
    to_two_dimensions,
    to_plain_storage,
    |step| {
        to_plain_storage(step);
        step.set("format", gl::RGBA);
        step.set("type", gl::UNSIGNED_BYTE);
    },
    |step| {
        [
            "level", "xoffset", "yoffset", "zoffset", "x", "y", "layer", "lod", "tiled", "thread",
        ]
        .into_iter()
        .for_each(|name| step.set(name, 0))
    },
    |step| {
        ["level", "lod"]
            .into_iter()
            .for_each(|name| step.set(name, 0))
    },
    to_plain_parameter,
    to_one_name,
];

fn to_two_dimensions(step: &mut Step) {
    for name in ["target", "textarget", "pname"] {
        let token = step.token(name);
        match Target::of(token) {
            Some(target) if target.proxy() == token => step.set(name, TWO_D.proxy()),
            Some(_) => step.set(name, TWO_D.token),
            None if super::rules::targets::TARGETS
                .iter()
                .any(|target| target.binding == token) =>
            {
                step.set(name, TWO_D.binding)
            }
            None => {}
        }
    }
    let name = step
        .op
        .name()
        .replace("1D", "2D")
        .replace("3D", "2D")
        .replace("Layer", "2D");
    let Some(command) = Command::named(&name).filter(|_| name != step.op.name()) else {
        return;
    };
    let missing = |name| match name {
        "height" => Arg::Int(1),
        "textarget" => Arg::Enum(gl::TEXTURE_2D),
        _ => Arg::Int(0),
    };
    step.args = command
        .inputs()
        .map(|param| {
            step.get(param.name())
                .cloned()
                .unwrap_or(missing(param.name()))
        })
        .collect();
    step.op = Op::Call(command);
}

fn to_plain_parameter(step: &mut Step) {
    match step.op.family() {
        "glTexParameter" => {
            let value = Arg::Enum(gl::NEAREST);
            step.args[2] = if step.get("params").is_some() {
                Arg::List(vec![value])
            } else {
                value
            };
            step.set("pname", gl::TEXTURE_MIN_FILTER);
        }
        "glGetTexParameter" => step.set("pname", gl::TEXTURE_MIN_FILTER),
        "glGetTexLevelParameter" => step.set("pname", gl::TEXTURE_WIDTH),
        _ => {}
    }
}

/// Keeps the first of the names that a step makes.
fn to_one_name(step: &mut Step) {
    if step.op == Op::Call(glGenTextures) && step.int("n") > 1 {
        step.makes.truncate(1);
        step.set("n", 1);
    }
}

/// Puts `to` wherever `from` is an argument.
fn rename(steps: &mut [Step], from: &Arg, to: &Arg) {
    for arg in steps.iter_mut().flat_map(|step| &mut step.args) {
        let items = match arg {
            Arg::List(items) => &mut items[..],
            _ => std::slice::from_mut(arg),
        };
        items
            .iter_mut()
            .filter(|item| *item == from)
            .for_each(|item| *item = to.clone());
    }
}

impl Shrinker<'_> {
    /// Whether it got to the end before the deadline.
    pub fn run(&mut self) -> Result<bool, Halt> {
        let (index, culprit) = (self.difference.index, self.culprit());
        self.keep(|at, step| at <= index && (Some(step.id) == culprit || !step.observes()))?;
        self.keep(|at, _| at <= index)?;
        loop {
            let before = self.best.steps.clone();
            self.drop_runs()?;
            self.simplify()?;
            if self.best.steps == before && !self.drop_pairs()? {
                return Ok(!self.is_late());
            }
        }
    }

    fn is_late(&self) -> bool {
        self.deadline
            .is_some_and(|deadline| Instant::now() > deadline)
    }

    fn culprit(&self) -> Option<u32> {
        self.best
            .steps
            .get(self.difference.index)
            .map(|step| step.id)
    }

    /// Takes the candidate if it still goes wrong as the best one does.
    fn attempt(&mut self, steps: Vec<Step>) -> Result<bool, Halt> {
        let candidate = Sequence::new(self.caps, steps);
        let is_new =
            candidate.steps != self.best.steps && candidate.steps.len() <= self.best.steps.len();
        // Falling back on a default texture that a driver wrongly shares would be another bug.
        let on_default = |sequence: &Sequence| {
            sequence
                .rulings
                .iter()
                .any(|ruling| ruling.situations.contains(&DEFAULT_IN_GROUP))
        };
        if !is_new || on_default(&candidate) && !on_default(&self.best) || self.is_late() {
            return Ok(false);
        }
        let found = match self.crash_moves {
            true => compare::crash(self.caps, &candidate, self.timeout)?,
            false => self.same_difference(&candidate)?,
        };
        let Some(difference) = found else {
            return Ok(false);
        };
        (self.best, self.difference) = (candidate, difference);
        Ok(true)
    }

    /// The candidate's first difference, if it is at the same step and of the same kind.
    fn same_difference(&self, candidate: &Sequence) -> Result<Option<Difference>, Halt> {
        let index = match self.culprit() {
            Some(id) => candidate.steps.iter().position(|step| step.id == id),
            None => Some(candidate.steps.len()),
        };
        let reason = |sequence: &Sequence, index: usize| {
            sequence.rulings.get(index).and_then(|ruling| ruling.reason)
        };
        let wanted = reason(&self.best, self.difference.index);
        let Some(index) = index.filter(|&index| reason(candidate, index) == wanted) else {
            return Ok(None);
        };
        let hangs = self.difference.symptom == Symptom::Hang;
        let timeout = if hangs {
            SHORT_TIMEOUT.min(self.timeout)
        } else {
            self.timeout
        };
        let comparison = compare::compare(self.caps, candidate, timeout)?;
        let first = comparison.differences.into_iter().next();
        Ok(first.filter(|first| first.index == index && first.symptom == self.difference.symptom))
    }

    fn keep(&mut self, stays: impl Fn(usize, &Step) -> bool) -> Result<bool, Halt> {
        let steps = self
            .best
            .steps
            .iter()
            .enumerate()
            .filter(|(at, step)| stays(*at, step));
        self.attempt(steps.map(|(_, step)| step.clone()).collect())
    }

    /// Leaves out ever shorter runs of steps, from the end, where they have fewest dependants.
    fn drop_runs(&mut self) -> Result<(), Halt> {
        let mut width = (self.best.steps.len() / 2).max(1).next_power_of_two();
        while width > 0 {
            let mut end = self.best.steps.len();
            while end > 0 {
                let run = end.saturating_sub(width)..end;
                let culprit = (!self.crash_moves).then_some(self.difference.index);
                self.keep(|at, _| Some(at) == culprit || !run.contains(&at))?;
                end = run.start.min(self.best.steps.len());
            }
            width /= 2;
        }
        Ok(())
    }

    /// For steps that go together, such as a push and its pop.
    fn drop_pairs(&mut self) -> Result<bool, Halt> {
        let len = self.best.steps.len();
        for second in (0..len).filter(|_| len <= MOST_FOR_PAIRS) {
            for first in 0..second {
                let families = [first, second].map(|at| self.best.steps[at].op.family());
                let together = families[0] == families[1]
                    || ["glPush", "glBegin", "glNewList", "switch"]
                        .iter()
                        .any(|start| families[0].starts_with(start));
                if together && self.keep(|at, _| at != first && at != second)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn change(&mut self, change: impl FnOnce(&mut [Step])) -> Result<bool, Halt> {
        let mut steps = self.best.steps.clone();
        change(&mut steps);
        Ok(steps != self.best.steps && self.attempt(steps)?)
    }

    fn simplify(&mut self) -> Result<(), Halt> {
        for simplification in SIMPLIFICATIONS {
            if !self.change(|steps| steps.iter_mut().for_each(simplification))? {
                for at in 0..self.best.steps.len() {
                    self.change(|steps| steps.get_mut(at).into_iter().for_each(simplification))?;
                }
            }
        }
        let made = self.best.steps.iter().flat_map(|step| &step.makes);
        let textures: Vec<_> = made
            .filter(|made| made.stem == Stem::Texture)
            .map(|&made| Arg::from(made))
            .collect();
        for context in 1..super::rules::state::CONTEXTS {
            self.change(|steps| rename(steps, &Arg::Context(context), &Arg::Context(0)))?;
        }
        for (index, texture) in textures.iter().enumerate().skip(1) {
            self.change(|steps| rename(steps, texture, &textures[index - 1]))?;
        }
        Ok(())
    }
}
