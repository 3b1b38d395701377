//! What the driver and the reference both offer on one kind of context.

use std::collections::HashSet;
use std::sync::{PoisonError, RwLock};

use fnv::FnvHashMap;
use glvet_drivers::Api;

use crate::compile;
use crate::gl::{Command, Features, providers};
use crate::program::{Expr, Value};
use crate::yaml::{Kind, Node, Source};

/// A condition on a context, in the language of a case's `needs`.
pub(super) type Condition = &'static str;

pub(super) const ALWAYS: Condition = "1";

pub(super) struct Common {
    pub api: Api,
    /// Whether the driver discards a texture as soon as it is unlocked.
    pub evicts: bool,
    sides: [Features; 2],
    commands: HashSet<Command, fnv::FnvBuildHasher>,
    answers: RwLock<FnvHashMap<Condition, Option<bool>>>,
}

fn provides(features: &Features, command: Command) -> bool {
    let spellings = command.spellings().iter();
    let mut sources = spellings.flat_map(|name| providers(name, features.api));
    sources.any(|feature| features.has(&feature))
        && !features.missing_entry_points.contains(command.name())
}

impl Common {
    pub fn new(sides: [Features; 2]) -> Self {
        let on_both = |command: &Command| sides.iter().all(|side| provides(side, *command));
        Self {
            api: sides[0].api,
            evicts: false,
            commands: Command::ALL.iter().copied().filter(on_both).collect(),
            answers: RwLock::default(),
            sides,
        }
    }

    pub fn has(&self, command: Command) -> bool {
        self.commands.contains(&command)
    }

    /// `None` where the two sides differ, so that nothing which depends on it can be compared.
    pub fn agreed(&self, condition: Condition) -> Option<bool> {
        let answers = self.answers.read().unwrap_or_else(PoisonError::into_inner);
        if let Some(&answer) = answers.get(condition) {
            return answer;
        }
        drop(answers);
        let parsed = self.parse(condition);
        let holds = |side| parsed.evaluate(side).is_some_and(Value::is_true);
        let [first, second] = self.sides.each_ref().map(holds);
        let answer = (first == second).then_some(first);
        let mut answers = self.answers.write().unwrap_or_else(PoisonError::into_inner);
        answers.insert(condition, answer);
        answer
    }

    pub fn both(&self, condition: Condition) -> bool {
        self.agreed(condition) == Some(true)
    }

    /// Whether the kind of context leaves it open, so that a case has to state it.
    pub fn varies(&self, condition: Condition) -> bool {
        self.parse(condition).constant().is_none()
    }

    fn parse(&self, condition: Condition) -> Expr {
        Node::new(
            Kind::Text(condition.into()),
            &Source::generated().place(1, 0, 0),
        )
        .and_then(|node| compile::requirement(&node, self.api))
        .expect("the rules' own conditions are well formed")
    }
}
