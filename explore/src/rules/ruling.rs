//! What the rules say of a step, and of a whole sequence.

use std::collections::BTreeMap;

use glvet_registry::Command::{glEnd, glEndList};

use super::Rules;
use crate::capabilities::{Capabilities, Condition};
use crate::step::{Arg, Op, Step, Variable};

/// What can be compared after a step, besides its error.
#[derive(Clone, Debug, Default)]
pub(crate) enum Check {
    #[default]
    Nothing,
    /// The result is the reference's, give or take this much.
    Values(f64),
    /// The result is one of these, whatever the reference's own number is.
    OneOf(Vec<Arg>),
    /// The new names are none of these.
    Fresh(Vec<Arg>),
    Picture(Readback),
    /// The driver may decline with this error, which ends the sequence.
    Declinable(u32),
    /// The result of a lock that the later steps count on. The other one ends the sequence.
    Kept(bool),
    /// The new mailbox's name is far from this one's.
    Unlike(Variable),
    /// One answer for all the textures, or one for each.
    Residences,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Readback {
    pub size: [i32; 3],
    /// In 255ths.
    pub within: u8,
    pub coords: Option<[f32; 4]>,
    pub r: f32,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Ruling {
    /// The errors of which it must raise one; none for a legal call.
    pub errors: Vec<u32>,
    /// What is wrong with the call.
    pub reason: Option<&'static str>,
    pub check: Check,
    /// Whether the error flag stays unread.
    pub pending: bool,
    /// What is unusual about the state that it meets, for telling findings apart.
    pub situations: Vec<&'static str>,
    /// The image that it changes.
    pub subject: Option<Subject>,
}

/// The sort of image that a call works on.
#[derive(Clone, Copy, Debug, Hash)]
pub(crate) struct Subject {
    pub(super) target: u32,
    pub(super) internal_format: u32,
    pub(super) is_first_level: bool,
    pub(super) is_power_of_two: bool,
    pub(super) is_immutable: bool,
    pub(super) has_level_range: bool,
    pub(super) through_buffer: bool,
}

/// The steps that the specs define, each with its ruling.
#[derive(Clone)]
pub(crate) struct Sequence {
    pub steps: Vec<Step>,
    pub rulings: Vec<Ruling>,
    pub needs: BTreeMap<Condition, bool>,
}

impl Sequence {
    pub fn new(caps: &Capabilities, proposed: impl IntoIterator<Item = Step>) -> Self {
        let mut rules = Rules::new(caps);
        let ruled = |rules: &mut Rules, step| rules.judge(&step).map(|ruling| (step, ruling));
        let kept = proposed
            .into_iter()
            .filter_map(|step| ruled(&mut rules, step));
        let (mut steps, mut rulings): (Vec<_>, Vec<_>) = kept.unzip();
        for command in [glEnd, glEndList] {
            let closing = Step {
                id: u32::MAX,
                ..Step::new(Op::Call(command), Vec::new())
            };
            if let Some((step, ruling)) = ruled(&mut rules, closing) {
                steps.push(step);
                rulings.push(ruling);
            }
        }
        Self {
            steps,
            rulings,
            needs: rules.needs,
        }
    }
}
