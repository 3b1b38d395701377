//! C names and types for a case's variables, memories and contexts.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashSet};

use super::runtime;
use super::syntax::is_word;
use crate::program::{Action, DISPLAY, Expr, Operator, Output, Program, Slot, Value, VariableId};

/// C's keywords, and the lower-case names that the compiler or the included headers may take.
const RESERVED: &str = "alignas alignof argc argv asm auto bool break calloc case char config const constexpr continue \
    default do double else enum errno error extern false float for goto i i386 if inline int linux long main \
    math_errhandling memcpy memset mips nullptr powerpc printf puts register restrict return \
    sched_priority short signed size_t sizeof sparc static static_assert stderr stdin stdout \
    struct sun switch thread_local true typedef typeof typeof_unqual union unix unsigned void \
    volatile while";
const RESERVED_PREFIXES: [&str; 6] = ["gl", "egl", "sa_", "si_", "sigev_", "data_"];

pub(super) struct Names {
    pub contexts: Vec<String>,
    pub memories: Vec<String>,
    variables: Vec<String>,
    lengths: Vec<usize>,
    floats: HashSet<VariableId>,
    mentioned: RefCell<BTreeSet<VariableId>>,
    taken: HashSet<String>,
    /// The declarations of variables that the case does not know of.
    extras: Vec<String>,
}

impl Names {
    pub fn new(program: &Program) -> Self {
        let mut names = Self {
            contexts: Vec::new(),
            memories: Vec::new(),
            variables: vec!["display".into()],
            lengths: program.variables.iter().map(|each| each.len).collect(),
            floats: HashSet::new(),
            mentioned: RefCell::default(),
            taken: HashSet::new(),
            extras: Vec::new(),
        };
        for context in &program.contexts {
            let name = names.fresh(&format!("{}_context", context.name));
            names.contexts.push(name);
        }
        for memory in &program.memories {
            let name = names.fresh(memory);
            names.memories.push(name);
        }
        for variable in &program.variables[DISPLAY + 1..] {
            let name = names.fresh(&variable.name);
            names.variables.push(name);
        }
        while names.find_more_floats(program) {}
        names
    }

    pub fn fresh(&mut self, wanted: &str) -> String {
        let mut name = wanted.replace(|c| !is_word(c), "_");
        let prefixed = RESERVED_PREFIXES.iter().any(|p| name.starts_with(p));
        if prefixed || !name.starts_with(|c: char| c.is_ascii_lowercase()) {
            name.insert_str(0, "the_");
        }
        let is_reserved = |name: &str| RESERVED.split_whitespace().any(|word| word == name);
        let numbered = (2..).map(|number| format!("{name}_{number}"));
        let mut candidates = [name.clone(), format!("the_{name}")]
            .into_iter()
            .chain(numbered);
        let free = candidates.find(|name| {
            !is_reserved(name) && !runtime::defines(name) && !self.taken.contains(name)
        });
        let free = free.expect("there is no end of numbers");
        self.taken.insert(free.clone());
        free
    }

    /// A variable is a double if any step can put a float in it.
    fn find_more_floats(&mut self, program: &Program) -> bool {
        let known = self.floats.len();
        for step in program.all_steps() {
            let slots: Vec<Slot> = match &step.action {
                Action::Let(pairs) => {
                    let floats = pairs.iter().filter(|pair| self.is_float(&pair.1));
                    floats.map(|pair| pair.0).collect()
                }
                Action::Call(call) => match &call.output {
                    Some(Output::Values { element, .. }) if element.is_float() => {
                        call.results.clone()
                    }
                    _ => continue,
                },
                _ => continue,
            };
            self.floats.extend(slots.iter().map(|slot| slot.variable));
        }
        self.floats.len() > known
    }

    pub fn is_float(&self, expr: &Expr) -> bool {
        use Operator::*;
        match expr {
            Expr::Number(value) => matches!(value, Value::Float(_)),
            Expr::Variable(slot, _) => self.holds_floats(slot.variable),
            Expr::Binary(Add | Subtract | Multiply | Divide | Remainder | Min | Max, a, b) => {
                self.is_float(a) || self.is_float(b)
            }
            _ => false,
        }
    }

    pub fn holds_floats(&self, id: VariableId) -> bool {
        self.floats.contains(&id)
    }

    pub fn is_array(&self, id: VariableId) -> bool {
        self.lengths[id] > 1
    }

    pub fn variable(&self, id: VariableId) -> &str {
        self.mentioned.borrow_mut().insert(id);
        &self.variables[id]
    }

    /// Calls the handle of each context what the whole form calls the context.
    pub fn for_bare_handles(program: &Program) -> Self {
        let mut names = Self::new(program);
        for (context, name) in program.contexts.iter().zip(&names.contexts) {
            names.variables[context.handle] = name.clone();
        }
        names
    }

    pub fn mentioned(&self) -> BTreeSet<VariableId> {
        self.mentioned.borrow().clone()
    }

    pub fn slot(&self, slot: Slot) -> String {
        let name = self.variable(slot.variable);
        match self.is_array(slot.variable) {
            true => format!("{name}[{}]", slot.index),
            false => name.into(),
        }
    }

    pub fn slots(&self, variable: VariableId) -> impl Iterator<Item = Slot> {
        (0..self.lengths[variable]).map(move |index| Slot { variable, index })
    }

    /// The array whose elements these are, all of them and in order.
    pub fn whole_array(&self, slots: &[Slot]) -> Option<VariableId> {
        let id = slots.first()?.variable;
        (self.is_array(id) && self.slots(id).eq(slots.iter().copied())).then_some(id)
    }

    /// An integer variable of the reproducer's own.
    pub fn counter(&mut self, wanted: &str) -> String {
        let name = self.fresh(wanted);
        self.extras.push(format!("VARIABLE long long {name};"));
        name
    }

    /// An array that can hold any value of the case.
    pub fn temporaries(&mut self, count: usize) -> String {
        let name = self.fresh("saved");
        self.extras
            .push(format!("VARIABLE long double {name}[{count}];"));
        name
    }

    /// Of all that the steps mention. They are static, so that another thread can go on with them.
    pub fn declarations(&self) -> Vec<String> {
        let variable = |&id: &VariableId| {
            let kind = if self.holds_floats(id) {
                "double"
            } else {
                "long long"
            };
            let length = self.is_array(id).then(|| format!("[{}]", self.lengths[id]));
            format!(
                "VARIABLE {kind} {}{};",
                self.variables[id],
                length.unwrap_or_default()
            )
        };
        let mentioned = self.mentioned.borrow();
        let variables = mentioned.iter().filter(|&&id| id != DISPLAY).map(variable);
        let memories = self
            .memories
            .iter()
            .map(|name| format!("VARIABLE struct block {name};"));
        variables
            .chain(self.extras.clone())
            .chain(memories)
            .collect()
    }
}
