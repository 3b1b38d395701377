//! The `if` and `for` steps.

use super::{Compiler, rows};
use crate::error::Result;
use crate::program::{Action, Step};
use crate::yaml::{Fields, Kind, Node};

impl Compiler {
    pub(super) fn branch(&mut self, node: &Node, out: &mut Vec<Step>) -> Result<()> {
        let fields = Fields::new(node, &["if", "then", "else"])?;
        let condition = self.expr(&self.scope.resolve(fields.require("if")?)?)?;
        let (then, otherwise) = (fields.require("then")?, fields.get("else"));
        if let Some(value) = condition.constant() {
            let taken = value.is_true().then_some(then).or(otherwise);
            out.extend(self.block(taken)?);
            return Ok(());
        }
        out.push(self.numbered(node, |compiler| {
            let before = compiler.flow.clone();
            let then = compiler.block(Some(then))?;
            let after_then = std::mem::replace(&mut compiler.flow, before);
            let otherwise = compiler.block(otherwise)?;
            let merged = compiler.flow.merge(after_then);
            merged.map_err(|what| node.error(format!("the two branches must agree on {what}")))?;
            Ok(Action::If {
                condition,
                then,
                otherwise,
            })
        })?);
        Ok(())
    }

    pub(super) fn repeat(&mut self, node: &Node, out: &mut Vec<Step>) -> Result<()> {
        let fields = Fields::new(node, &["for", "do"])?;
        let (header, body) = (fields.require("for")?, fields.require("do")?);
        let [(name, values)] = header.pairs()? else {
            return Err(header.error("`for` takes one variable; nest it for more"));
        };
        if values.get("below").is_some() {
            out.push(self.numbered(node, |compiler| compiler.range(name, values, body))?);
            return Ok(());
        }
        for row in rows(values, &self.scope)? {
            let value = self.scope.resolve(&row.value)?;
            if let Some(key) = value.get("api") {
                return Err(key
                    .error("`api` works in a matrix, not in `for`")
                    .help("use `needs` instead"));
            }
            // Each of the row's needs becomes an `if` around the body.
            let mut turn = body.clone();
            for condition in value.get("needs").map_or(&[][..], Node::items) {
                let key = |name: &str| Node::new(Kind::Text(name.into()), node.place());
                let pairs = vec![(key("if")?, condition.clone()), (key("then")?, turn)];
                turn = Node::new(Kind::Map(pairs), node.place())?;
            }
            self.scope.bind(name.text()?, value);
            self.body(&turn, out)?;
            self.scope.unbind(1);
        }
        Ok(())
    }

    fn range(&mut self, name: &Node, bounds: &Node, body: &Node) -> Result<Action> {
        let bounds = self.scope.resolve(bounds)?;
        let fields = Fields::new(&bounds, &["from", "below"])?;
        let from = self.expr_or_zero(&fields, "from")?;
        let below = self.expr(fields.require("below")?)?;
        let counter = self.declare(name, 1)?[0];
        let steps_before = self.steps_made;
        let (contexts, memories) = (self.program.contexts.len(), self.program.memories.len());
        // Compiles the body again until it assumes only what holds on every turn.
        loop {
            let before = self.flow.clone();
            self.steps_made = steps_before;
            let steps = self.block(Some(body))?;
            if self.program.contexts.len() != contexts || self.program.memories.len() != memories {
                return Err(body.error("a loop over a range cannot make contexts or client memory"));
            }
            let after = std::mem::replace(&mut self.flow, before.clone());
            let merged = self.flow.merge(after);
            merged.map_err(|what| {
                body.error(format!("the loop's start and end must agree on {what}"))
            })?;
            if self.flow == before {
                return Ok(Action::For {
                    counter,
                    from,
                    below,
                    body: steps,
                });
            }
        }
    }
}
