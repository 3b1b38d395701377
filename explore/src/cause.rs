//! Tells findings apart by what is left of them after shrinking.

use std::collections::BTreeSet;
use std::hash::Hasher;

use glvet_registry::gl;

use super::compare::{Difference, Symptom};
use super::rules::targets::{TWO_D, Target};
use super::rules::{Check, Ruling, Sequence};
use super::step::{Arg, Op, Step};
use crate::node::enum_name;

/// Calls that nearly every sequence needs, so that they say little about a cause.
const SCAFFOLDING: [&str; 16] = [
    "glGenTextures",
    "glBindTexture",
    "glTexImage",
    "glGenFramebuffers",
    "glBindFramebuffer",
    "glGenRenderbuffers",
    "glBindRenderbuffer",
    "glGenBuffers",
    "glGenSamplers",
    "glBufferData",
    "glGenMailboxCHROMIUM",
    "glClearColor",
    "glFinish",
    "glEnd",
    "glEndList",
    "switch_context",
];

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Cause {
    /// The step that differs, and how.
    pub symptom: String,
    /// The earlier calls that it takes.
    calls: BTreeSet<String>,
    /// Scaffolding, targets and formats. They can narrow a known deviation.
    details: BTreeSet<String>,
    /// Whether the symptom says it all: an illegal call gets the wrong answer.
    is_self_contained: bool,
}

fn describe(step: &Step, ruling: &Ruling) -> String {
    let family = step.op.family();
    match (ruling.reason, step.get("pname")) {
        (Some(reason), _) => format!("{family} ({reason})"),
        (None, Some(name)) if family != "glGetTexLevelParameter" => {
            format!("{family} {}", enum_name(name.int() as u32))
        }
        _ => family.into(),
    }
}

/// A filter that is set only so that a draw shows the texels.
fn makes_drawable(step: &Step) -> bool {
    step.op.family() == "glTexParameter"
        && step.token("pname") == gl::TEXTURE_MIN_FILTER
        && matches!(
            step.args[2].items()[0].int() as u32,
            gl::NEAREST | gl::LINEAR
        )
}

fn details(step: &Step, ruling: &Ruling) -> impl Iterator<Item = String> {
    let target = Target::of(step.token("target")).filter(|target| *target != TWO_D);
    let token = |name| step.get(name).map(|token| token.int() as u32);
    let formats = ["internalformat", "format"].into_iter().filter_map(token);
    let tokens = target
        .map(|target| target.token)
        .into_iter()
        .chain(formats.filter(|&format| format != gl::RGBA))
        .chain(["pname", "type"].into_iter().filter_map(token));
    let facts = [
        (step.int("level") > 0, "lower level"),
        (step.int("border") > 0, "border"),
        (step.size().contains(&0), "empty image"),
        (step.offset().contains(&i32::MAX), "huge offset"),
        (
            step.args
                .iter()
                .flat_map(Arg::items)
                .any(|arg| arg.float().fract() != 0.0),
            "fraction",
        ),
        (matches!(step.arg("share"), Arg::Context(_)), "shared"),
        (
            step.args.iter().any(|arg| matches!(arg, Arg::Limit(_))),
            "limit",
        ),
        (true, step.op.name()),
    ];
    let facts = facts
        .into_iter()
        .filter(|fact| fact.0)
        .map(|fact| fact.1)
        .chain(ruling.situations.clone())
        .map(String::from);
    tokens.map(enum_name).chain(facts)
}

impl Cause {
    /// What the differing step alone says.
    pub fn of_step(sequence: &Sequence, difference: &Difference) -> Self {
        let how = match &difference.symptom {
            Symptom::Error(code) => code,
            Symptom::Result => "wrong result",
            Symptom::Crash => "crash",
            Symptom::Hang => "hang",
        };
        let found = sequence
            .steps
            .get(difference.index)
            .zip(sequence.rulings.get(difference.index));
        let symptom = match found {
            Some((
                _,
                Ruling {
                    check: Check::Picture(_),
                    ..
                },
            )) if difference.symptom == Symptom::Result => "wrong texels".into(),
            Some((step, ruling)) => format!("{}: {how}", describe(step, ruling)),
            None => format!("contexts: {how}"),
        };
        Self {
            symptom,
            calls: BTreeSet::new(),
            details: found
                .into_iter()
                .flat_map(|(step, ruling)| details(step, ruling))
                .collect(),
            is_self_contained: found.is_some_and(|(step, ruling)| {
                ruling.reason.is_some() && step.op.name() != "glCallList"
            }),
        }
    }

    pub fn of(sequence: &Sequence, difference: &Difference) -> Self {
        let mut cause = Self::of_step(sequence, difference);
        let draws = sequence
            .steps
            .get(difference.index)
            .is_some_and(|step| step.op == Op::Draw);
        for (step, ruling) in sequence
            .steps
            .iter()
            .zip(&sequence.rulings)
            .take(difference.index)
        {
            cause.details.extend(details(step, ruling));
            if !(is_scaffolding(step, ruling) || draws && makes_drawable(step)) {
                cause.calls.insert(describe(step, ruling));
            }
        }
        cause
    }

    /// Whether `other` is most likely this again.
    pub fn explains(&self, other: &Cause) -> bool {
        let same_calls = self.calls == other.calls;
        match self.symptom == other.symptom {
            true => {
                self.is_self_contained
                    || same_calls
                    || !self.calls.is_empty() && self.calls.is_subset(&other.calls)
            }
            // One wrong state shows in many ways.
            false => {
                same_calls
                    && !self.calls.is_empty()
                    && !self.is_self_contained
                    && !other.is_self_contained
            }
        }
    }

    /// Whether it may be what a sequence that is not yet shrunk comes down to.
    pub fn may_explain(&self, whole: &Cause) -> bool {
        self.symptom == whole.symptom && self.calls.is_subset(&whole.calls)
    }

    /// Whether it explains any sequence with that symptom, so that shrinking one is of no use.
    pub fn explains_unseen(&self, of_step: &Cause) -> bool {
        self.is_self_contained && self.symptom == of_step.symptom
    }

    /// What an entry in the expectations can match.
    pub fn traits(&self) -> Vec<&str> {
        let details = self.details.difference(&self.calls);
        [&self.symptom]
            .into_iter()
            .chain(&self.calls)
            .chain(details)
            .map(String::as_str)
            .collect()
    }

    /// A name for its case, which is the same in every run.
    pub fn name(&self) -> String {
        let mut hasher = fnv::FnvHasher::default();
        let calls = self.calls.iter().filter(|_| !self.is_self_contained);
        [&self.symptom]
            .into_iter()
            .chain(calls)
            .for_each(|part| hasher.write(part.as_bytes()));
        let lower = self.symptom.replace("GL_", "").to_lowercase();
        let words = lower
            .split(|c: char| !c.is_ascii_alphanumeric())
            .filter(|word| !word.is_empty());
        format!(
            "{}_{:06x}",
            Vec::from_iter(words).join("_"),
            hasher.finish() & 0xFF_FFFF
        )
    }

    pub fn about(&self) -> String {
        match self.calls.is_empty() {
            true => self.symptom.clone(),
            false => format!(
                "{}, after {}",
                self.symptom,
                Vec::from_iter(self.calls.iter().cloned()).join(", ")
            ),
        }
    }
}

pub(super) fn is_scaffolding(step: &Step, ruling: &Ruling) -> bool {
    ruling.reason.is_none() && SCAFFOLDING.contains(&step.op.family())
}
