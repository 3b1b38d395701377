//! What the driver and the reference both offer on one kind of context.

use std::sync::{PoisonError, RwLock};

use fnv::{FnvHashMap, FnvHashSet};
use glvet_drivers::Api;
use glvet_registry::Command;

use crate::{Answer, Harness};

/// A condition on a context, in the language of a case's `needs`.
pub(crate) type Condition = &'static str;

pub(crate) const ALWAYS: Condition = "1";

pub(crate) struct Capabilities<'a> {
    pub harness: &'a dyn Harness,
    pub api: Api,
    /// Whether the driver discards a texture as soon as it is unlocked.
    pub evicts: bool,
    commands: FnvHashSet<Command>,
    answers: RwLock<FnvHashMap<Condition, Answer>>,
}

impl<'a> Capabilities<'a> {
    pub fn new(harness: &'a dyn Harness, api: Api) -> Self {
        let commands = Command::ALL.iter().copied();
        Self {
            harness,
            api,
            evicts: false,
            commands: commands.filter(|&c| harness.provides(api, c)).collect(),
            answers: RwLock::default(),
        }
    }

    pub fn has(&self, command: Command) -> bool {
        self.commands.contains(&command)
    }

    fn answer(&self, condition: Condition) -> Answer {
        let answers = self.answers.read().unwrap_or_else(PoisonError::into_inner);
        if let Some(&answer) = answers.get(condition) {
            return answer;
        }
        drop(answers);
        let answer = self.harness.evaluate(self.api, condition);
        let mut answers = self.answers.write().unwrap_or_else(PoisonError::into_inner);
        answers.insert(condition, answer);
        answer
    }

    /// `None` where the two sides differ, so that nothing which depends on it can be compared.
    pub fn agreed(&self, condition: Condition) -> Option<bool> {
        match self.answer(condition) {
            Answer::Always(holds) | Answer::Here(holds) => Some(holds),
            Answer::SidesDiffer => None,
        }
    }

    pub fn both(&self, condition: Condition) -> bool {
        self.agreed(condition) == Some(true)
    }

    /// Whether the kind of context leaves it open, so that a case has to state it.
    pub fn varies(&self, condition: Condition) -> bool {
        !matches!(self.answer(condition), Answer::Always(_))
    }
}
