//! Variables: the names whose values a case gets while it runs.

use super::{Compiler, is_name_character};
use crate::error::Result;
use crate::program::{Action, Expr, Slot, Variable, VariableId};
use crate::yaml::Node;

impl Compiler {
    /// The variable of that name and length, which is made if need be.
    pub(super) fn variable(&mut self, name: &str, len: usize) -> VariableId {
        let existing = self.variables.get(name).copied();
        if let Some(id) = existing.filter(|&id| self.program.variables[id].len == len) {
            return id;
        }
        let id = self.program.variables.len();
        self.program.variables.push(Variable {
            name: name.into(),
            len,
        });
        self.variables.insert(name.into(), id);
        id
    }

    /// A name for something new, with or without its `$`.
    pub(super) fn new_name<'a>(&self, node: &'a Node) -> Result<&'a str> {
        let name = node.text()?.trim_start_matches('$');
        if name.is_empty() || !name.chars().all(is_name_character) {
            return Err(node.expected("a name made of letters, digits and `_`"));
        }
        let scope = self.callers.first().unwrap_or(&self.scope);
        if scope.names().any(|taken| taken == name) {
            return Err(node.error(format!(
                "`{name}` already names a matrix variable, an argument or a definition"
            )));
        }
        Ok(name)
    }

    /// The slots of a variable that a step is about to set.
    pub(super) fn declare(&mut self, node: &Node, len: usize) -> Result<Vec<Slot>> {
        let name = self.new_name(node)?;
        self.claim_for_lane(name, node)?;
        let variable = self.variable(name, len);
        self.flow.known.retain(|slot, _| slot.variable != variable);
        Ok((0..len).map(|index| Slot { variable, index }).collect())
    }

    pub(super) fn declare_one(&mut self, node: Option<&Node>) -> Result<Option<Slot>> {
        node.map(|node| Ok(self.declare(node, 1)?[0])).transpose()
    }

    /// The variable, if `node` is exactly `$name`.
    pub(super) fn whole_variable(&self, node: &Node) -> Option<VariableId> {
        self.variables
            .get(node.as_text()?.strip_prefix('$')?)
            .copied()
    }

    /// Looks up `name` or `name.index`.
    pub(super) fn slot(&self, path: &str, node: &Node) -> Result<Slot> {
        let (name, index) = path
            .split_once('.')
            .map_or((path, None), |(n, i)| (n, Some(i)));
        let variable = self.variable_named(name, node)?;
        let len = self.program.variables[variable].len;
        match index.map(str::parse) {
            None if len == 1 => Ok(Slot { variable, index: 0 }),
            Some(Ok(index)) if index < len => Ok(Slot { variable, index }),
            _ => Err(node.error(format!(
                "`${name}` has {len} elements, from `${name}.0` on; pick one of them"
            ))),
        }
    }

    pub(super) fn variable_named(&self, name: &str, node: &Node) -> Result<VariableId> {
        self.variables.get(name).copied().ok_or_else(|| {
            let mut known: Vec<_> = self
                .variables
                .keys()
                .map(String::as_str)
                .chain(self.scope.names())
                .collect();
            known.sort_unstable();
            node.error(format!("unknown variable `${name}`"))
                .suggest(name, known)
        })
    }

    /// The `let` step. Its values are those from before any of its variables is set.
    pub(super) fn assignment(&mut self, node: &Node) -> Result<Action> {
        let mut assigned = Vec::new();
        for (target, value) in node.pairs()? {
            assigned.push((target, self.elements(value)?));
        }
        let mut pairs = Vec::new();
        for (target, values) in assigned {
            let slots = match (target.text()?, values.len()) {
                (element, 1) if element.contains('.') => vec![self.slot(element, target)?],
                (_, len) => self.declare(target, len)?,
            };
            for (slot, value) in slots.into_iter().zip(values) {
                match (value.constant(), &value) {
                    (_, Expr::Token(_)) => self.flow.known.insert(slot, value.clone()),
                    (Some(number), _) => self.flow.known.insert(slot, Expr::Number(number)),
                    (None, _) => self.flow.known.remove(&slot),
                };
                pairs.push((slot, value));
            }
        }
        Ok(Action::Let(pairs))
    }

    /// The numbers of a list, of a whole variable, or of one expression.
    pub(super) fn elements(&self, node: &Node) -> Result<Vec<Expr>> {
        match self
            .whole_variable(node)
            .map(|id| (id, &self.program.variables[id]))
        {
            Some((variable, array)) if array.len != 1 => {
                let element = |index| {
                    Expr::Variable(Slot { variable, index }, format!("{}.{index}", array.name))
                };
                Ok((0..array.len).map(element).collect())
            }
            _ => node.items().iter().map(|item| self.expr(item)).collect(),
        }
    }
}
