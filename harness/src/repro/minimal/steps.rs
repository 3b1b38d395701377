//! Each kind of step.

use super::Writer;
use crate::program::{Action, Expr, Step};
use crate::repro::expr::reads_what_it_sets;
use crate::repro::syntax::{string, token};

fn skip(reason: &str) -> String {
    format!("finish(77, \"SKIP: \", {});", string(reason))
}

impl Writer<'_> {
    fn block(&mut self, opening: &str, steps: &[Step]) -> Option<()> {
        self.line(format!("{opening} {{"));
        self.depth += 1;
        self.steps(steps)?;
        self.depth -= 1;
        self.line("}");
        Some(())
    }

    fn branch(&mut self, condition: &Expr, then: &[Step], otherwise: &[Step]) -> Option<()> {
        let opening = format!("if ({})", self.names.condition(condition));
        if let ([only], []) = (then, otherwise)
            && let Action::Skip(reason) = &only.action
        {
            self.line(format!("{opening} {}", skip(reason)));
            return Some(());
        }
        self.block(&opening, then)?;
        if !otherwise.is_empty() {
            self.lines.pop();
            self.block("} else", otherwise)?;
        }
        Some(())
    }

    pub(super) fn steps(&mut self, steps: &[Step]) -> Option<()> {
        steps.iter().try_for_each(|step| self.step(step))
    }

    fn step(&mut self, step: &Step) -> Option<()> {
        let failure = Some(&self.minimal.failure).filter(|failure| failure.step == step.number);
        match &step.action {
            Action::Call(call) => {
                self.call(call, failure, self.minimal.failing.contains(&step.number))?
            }
            Action::Check(condition) if failure.is_some() => {
                self.line(format!("EXPECT({});", self.names.condition(condition)))
            }
            Action::Check(_) | Action::Note(_) => {}
            Action::Let(pairs) if reads_what_it_sets(pairs) => return None,
            Action::Let(pairs) => {
                for (slot, value) in pairs {
                    self.keep(*slot, &self.names.value(value));
                }
            }
            Action::If {
                condition,
                then,
                otherwise,
            } => self.branch(condition, then, otherwise)?,
            Action::For {
                counter,
                from,
                below,
                body,
            } => {
                let (counter, [from, below]) = (
                    self.names.slot(*counter),
                    [from, below].map(|end| self.names.compared(end)),
                );
                self.block(
                    &format!("for ({counter} = {from}; {counter} < {below}; {counter}++)"),
                    body,
                )?;
            }
            Action::Skip(reason) => self.line(skip(reason)),
            Action::Texels(texels) => self.texels(texels, failure)?,
            Action::Draw(draw) => self.draw(draw, failure)?,
            Action::Buffer {
                target,
                offset,
                check,
            } => self.buffer(target, *offset, check, failure)?,
            Action::Link(shaders) => {
                let sources = shaders
                    .sources
                    .iter()
                    .map(|(stage, text)| (token(stage), text.clone()));
                let program = self.names.slot(shaders.into);
                self.line(format!("{program} = glCreateProgram();"));
                self.link(&program, sources);
            }
            Action::CreateContext(id) => self.create_context(*id)?,
            Action::SwitchContext(id) => self.switch_context(*id),
            Action::DestroyContext(id) => self.destroy_context(*id),
            _ => return None,
        }
        Some(())
    }
}
