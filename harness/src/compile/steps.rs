//! Lists of steps, and control steps.

use super::{Compiler, command, library, rows};
use crate::error::{Errors, Result};
use crate::gl::Command;
use crate::limits;
use crate::program::{Action, Expr, Slot, Step};
use crate::yaml::{Fields, Kind, Node};

const CONTROL_STEPS: [&str; 6] = ["check", "let", "if", "for", "skip", "note"];
/// Keys that stand beside a step's own.
pub(super) const MODIFIERS: [&str; 10] = [
    "error", "error_as", "returns", "writes", "as", "size", "offset", "then", "else", "do",
];

/// A step's key and value, and the mapping that holds them with any modifiers.
pub(super) struct StepNode<'a> {
    pub name: &'a str,
    pub key: &'a Node,
    pub value: &'a Node,
    pub whole: &'a Node,
}

impl<'a> StepNode<'a> {
    /// Refuses every modifier but `allowed`.
    pub fn modifiers(&self, allowed: &[&str]) -> Result<Fields<'a>> {
        Fields::new(self.whole, &[&[self.name], allowed].concat())
    }
}

impl Compiler {
    /// The case's own steps. It goes on past a mistake that cannot lead to further ones.
    pub(super) fn case_steps(&mut self, list: Option<&Node>) -> Result<Vec<Step>> {
        let (mut steps, mut errors) = (Vec::new(), Errors::default());
        self.depth += 1;
        for node in list.map_or(&[][..], Node::items) {
            let failed = errors.keep(self.step(node, &mut steps)).is_none();
            if failed && (errors.is_full() || self.work > limits::STEPS || !self.stands_alone(node))
            {
                break;
            }
        }
        errors.finish().map(|()| steps)
    }

    /// Whether the step is one call or check that names nothing for later steps.
    fn stands_alone(&self, step: &Node) -> bool {
        let keys = step.pairs().unwrap_or_default().iter();
        let mut keys = keys.filter_map(|pair| pair.0.as_text());
        let is_plain = |key: &str| {
            let checks = [
                "check", "texels", "draw", "error", "returns", "writes", "size",
            ];
            (key.starts_with("gl") || checks.contains(&key)) && self.scope.definition(key).is_none()
        };
        step.pairs().is_ok() && keys.all(is_plain)
    }

    pub(super) fn block(&mut self, list: Option<&Node>) -> Result<Vec<Step>> {
        let mut steps = Vec::new();
        list.map(|list| self.body(list, &mut steps)).transpose()?;
        Ok(steps)
    }

    /// The steps of a case, a branch, a loop or a procedure, which are one level of nesting.
    pub(super) fn body(&mut self, node: &Node, out: &mut Vec<Step>) -> Result<()> {
        self.count_work(node)?;
        if self.depth > limits::NESTING {
            return Err(Node::too_deep()
                .at(node.place())
                .help("does a procedure call itself?"));
        }
        self.depth += 1;
        let steps = match node.kind() {
            Kind::List(steps) => steps,
            _ => std::slice::from_ref(node),
        };
        steps.iter().try_for_each(|step| self.step(step, out))?;
        self.depth -= 1;
        Ok(())
    }

    fn count_work(&mut self, node: &Node) -> Result<()> {
        self.work += 1;
        if self.work > limits::STEPS {
            return Err(node.error(format!(
                "this case has more than the limit of {} steps",
                limits::STEPS
            )));
        }
        Ok(())
    }

    fn step(&mut self, node: &Node, out: &mut Vec<Step>) -> Result<()> {
        if let Kind::List(_) = node.kind() {
            return self.body(node, out);
        }
        self.count_work(node)?;
        match (node.get("if"), node.get("for")) {
            (Some(_), _) => self.branch(node, out),
            (_, Some(_)) => self.repeat(node, out),
            _ => self.plain_step(node, out),
        }
    }

    /// Numbers a step before the steps inside it are compiled.
    fn numbered(
        &mut self,
        node: &Node,
        action: impl FnOnce(&mut Self) -> Result<Action>,
    ) -> Result<Step> {
        self.steps_made += 1;
        let (number, line) = (
            self.steps_made,
            self.calling_line.unwrap_or(node.place().line),
        );
        Ok(Step {
            number,
            line,
            action: action(self)?,
        })
    }

    fn plain_step(&mut self, written: &Node, out: &mut Vec<Step>) -> Result<()> {
        let whole = &without_null_error(self.scope.resolve(written)?)?;
        let pairs = match whole.kind() {
            Kind::Map(pairs) => pairs,
            Kind::List(_) => return self.body(whole, out),
            _ => return Err(whole.expected("a step such as `glFinish: []`")),
        };
        let own = pairs
            .iter()
            .find(|pair| !pair.0.as_text().is_some_and(|key| MODIFIERS.contains(&key)));
        let (key, value) = own.ok_or_else(|| whole.error("this step names no command"))?;
        let step = StepNode {
            name: key.text()?,
            key,
            value,
            whole,
        };
        if let Some(procedure) = self.procedure(&step) {
            return self.expand(&procedure, &step, out);
        }
        out.push(self.numbered(written, |compiler| compiler.action(&step))?);
        Ok(())
    }

    fn action(&mut self, step: &StepNode) -> Result<Action> {
        if CONTROL_STEPS.contains(&step.name) {
            step.modifiers(&[])?;
        }
        Ok(match step.name {
            "check" => Action::Check(self.expr(step.value)?),
            "let" => self.assignment(step.value)?,
            "note" => Action::Note(step.value.text()?.into()),
            "skip" => {
                self.flow.ended = true;
                Action::Skip(step.value.text()?.into())
            }
            name if Self::HARNESS_STEPS.contains(&name) => self.harness_step(step)?,
            name if name.starts_with("gl") || name.starts_with("egl") => {
                Action::Call(self.call(command(step.key)?, step)?)
            }
            name => {
                let commands = Command::ALL.iter().map(|command| command.name());
                let steps = commands
                    .chain(CONTROL_STEPS)
                    .chain(Self::HARNESS_STEPS)
                    .chain(library::procedure_names())
                    .chain(MODIFIERS);
                let known: Vec<&str> = steps.collect();
                let known = known.into_iter().chain(self.scope.names());
                return Err(step
                    .key
                    .error(format!("unknown step `{name}`"))
                    .suggest(name, known));
            }
        })
    }

    fn assignment(&mut self, node: &Node) -> Result<Action> {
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

    fn branch(&mut self, node: &Node, out: &mut Vec<Step>) -> Result<()> {
        let fields = Fields::new(node, &["if", "then", "else"])?;
        let condition = self.expr(&self.scope.resolve(fields.require("if")?)?)?;
        let (then, otherwise) = (fields.require("then")?, fields.get("else"));
        if let Some(value) = condition.constant() {
            out.extend(self.block(if value.is_true() {
                Some(then)
            } else {
                otherwise
            })?);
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

    fn repeat(&mut self, node: &Node, out: &mut Vec<Step>) -> Result<()> {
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

/// Lets a procedure hand on an `error` that its caller may have left out.
fn without_null_error(step: Node) -> Result<Node> {
    if !step.get("error").is_some_and(Node::is_null) {
        return Ok(step);
    }
    let mut pairs = step.pairs()?.to_vec();
    pairs.retain(|pair| pair.0.as_text() != Some("error"));
    Node::new(Kind::Map(pairs), step.place())
}
