//! Lists of steps, and which kind of step each is.

use super::{Compiler, command, library};
use crate::error::{Errors, Result};
use crate::gl::Command;
use crate::limits;
use crate::program::{Action, Step};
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
            if failed
                && (errors.is_full()
                    || self.steps_compiled > limits::STEPS
                    || !self.stands_alone(node))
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
        self.count_step(node)?;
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

    fn count_step(&mut self, node: &Node) -> Result<()> {
        self.steps_compiled += 1;
        if self.steps_compiled > limits::STEPS {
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
        self.count_step(node)?;
        match (node.get("if"), node.get("for")) {
            (Some(_), _) => self.branch(node, out),
            (_, Some(_)) => self.repeat(node, out),
            _ => self.plain_step(node, out),
        }
    }

    /// Numbers a step before the steps inside it are compiled.
    pub(super) fn numbered(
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
            // A name that stands for a whole step shows only now which kind it is.
            _ if whole.get("if").or(whole.get("for")).is_some() => return self.step(whole, out),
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

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use glvet_drivers::Api;

    use crate::compile::{self, Scope};
    use crate::program::Needs;
    use crate::yaml::{self, Source};

    #[test]
    fn a_name_may_stand_for_a_branch_or_a_loop() {
        let read = |text: &str| {
            yaml::parse(&Source::decode("t".as_ref(), text.as_bytes()).unwrap()).unwrap()
        };
        let mut scope = Scope::new(Arc::default());
        scope.bind_unresolved(
            "branch",
            read("{if: 0, then: [check: 1], else: [check: 2]}"),
        );
        scope.bind_unresolved("loop", read("{for: {n: [3, 4]}, do: [check: $n]}"));
        let case = read("steps: [$branch, $loop]");
        let program = compile::case(&case, Api::Gles2, Needs::default(), scope).unwrap();
        let lines = Vec::from_iter(program.listing().into_iter().map(|line| line.1));
        assert_eq!(lines, ["check 2", "check 3", "check 4"]);
    }
}
