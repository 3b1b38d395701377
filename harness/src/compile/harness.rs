//! The steps that the harness carries out, and where each may stand.

use super::Compiler;
use super::steps::StepNode;
use crate::error::Result;
use crate::program::Action;

impl Compiler {
    pub(super) const HARNESS_STEPS: [&str; 13] = [
        "render",
        "program",
        "parallel",
        "texels",
        "draw",
        "buffer",
        "allocate",
        "write",
        "memory",
        "release",
        "create_context",
        "switch_context",
        "destroy_context",
    ];

    pub(super) fn harness_step(&mut self, step: &StepNode) -> Result<Action> {
        let takes_as = matches!(
            step.name,
            "texels" | "draw" | "buffer" | "memory" | "allocate" | "program"
        );
        let modifiers = step.modifiers(match step.name {
            "render" => &["error"],
            _ if takes_as => &["as"],
            _ => &[],
        })?;
        let (value, name) = (step.value, modifiers.get("as"));
        let calls_gl = matches!(
            step.name,
            "texels" | "draw" | "render" | "buffer" | "program"
        );
        if calls_gl {
            let context = self.require_context(step.key)?;
            if context.begun.is_some() || context.only_compiling {
                return Err(step
                    .key
                    .error("this step cannot go inside glBegin or a display list"));
            }
        }
        Ok(match step.name {
            "texels" => Action::Texels(self.texels(value, name)?),
            "draw" => Action::Draw(self.draw(value, name)?),
            "render" => Action::Render(self.render(value, &modifiers)?),
            "program" => Action::Link(self.shaders(value, modifiers.require("as")?)?),
            "parallel" => Action::Parallel(self.parallel(value)?),
            "buffer" => self.check_buffer(value, name)?,
            "allocate" => self.allocate(value, &modifiers)?,
            "write" => self.write_memory(value)?,
            "memory" => self.check_memory(value, name)?,
            "release" => self.release(value)?,
            "create_context" => Action::CreateContext(self.create_context(value)?),
            "switch_context" => Action::SwitchContext(self.switch_context(value)?),
            "destroy_context" => Action::DestroyContext(self.destroy_context(value)?),
            other => unreachable!("`{other}` is not a harness step"),
        })
    }
}
