//! The `parallel` step, and the proof that its lanes share nothing of the harness's.

use std::collections::HashSet;

use super::Compiler;
use crate::error::Result;
use crate::program::{Action, Arg, Lane, Step, VariableId, flattened};
use crate::yaml::Node;

#[derive(Default)]
pub(super) struct Lanes {
    /// Inside a lane, the first variable of its own.
    first_own: Option<VariableId>,
    /// The variables of earlier lanes, whose names a later lane may use again.
    made: HashSet<VariableId>,
}

impl Compiler {
    pub(super) fn parallel(&mut self, node: &Node) -> Result<Vec<Lane>> {
        let (current, outer) = (self.flow.current, self.variables.clone());
        let (mut lanes, mut after) = (Vec::<Lane>::new(), outer.clone());
        if self.lanes.first_own.is_some() {
            return Err(node.error("`parallel` cannot go inside `parallel`"));
        }
        for (name, steps) in node.pairs()? {
            let context = self.context(name)?;
            let new = &self.program.contexts[context];
            for other in lanes
                .iter()
                .map(|lane| &self.program.contexts[lane.context])
            {
                if other == new || !other.own_thread && !new.own_thread {
                    return Err(name
                        .error(format!(
                            "`{}` and `{}` run on the same thread",
                            other.name, new.name
                        ))
                        .help("make a context with `thread: true`"));
                }
                if other.api != new.api {
                    return Err(
                        name.error("contexts that run in parallel must have the same `api`")
                    );
                }
            }
            let first = self.program.variables.len();
            (self.flow.current, self.lanes.first_own) = (Some(context), Some(first));
            let steps = self.block(Some(steps))?;
            if let Some(what) = flattened(&steps)
                .into_iter()
                .find_map(|step| shared_by(step, first))
            {
                return Err(name.error(format!("steps in `parallel` cannot {what}")));
            }
            let variables = first..self.program.variables.len();
            self.lanes.made.extend(variables.clone());
            let named = std::mem::replace(&mut self.variables, outer.clone());
            after.extend(named.into_iter().filter(|(_, id)| variables.contains(id)));
            lanes.push(Lane {
                context,
                steps,
                variables,
            });
        }
        (self.flow.current, self.lanes.first_own, self.variables) = (current, None, after);
        match lanes.len() {
            0 | 1 => Err(node.error("`parallel` needs steps for two contexts or more")),
            _ => Ok(lanes),
        }
    }

    /// Sees to it that a lane which sets a variable of this name sets one of its own.
    pub(super) fn claim_for_lane(&mut self, name: &str, node: &Node) -> Result<()> {
        match self.lanes.first_own.zip(self.variables.get(name).copied()) {
            Some((first, id)) if id < first && !self.lanes.made.contains(&id) => Err(node
                .error(format!(
                    "steps in `parallel` cannot set `${name}`, which was made before it"
                ))
                .help("give this value another name")),
            Some((first, id)) if id < first => {
                self.variables.remove(name);
                Ok(())
            }
            _ => Ok(()),
        }
    }
}

/// What the step does that two lanes could not do at once.
fn shared_by(step: &Step, first_own: VariableId) -> Option<&'static str> {
    use Action::*;
    match &step.action {
        CreateContext(_) | SwitchContext(_) | DestroyContext(_) => {
            Some("make, change or destroy a context")
        }
        Allocate(..) | Write(..) | Memory(..) | Release(_) => Some("use client memory"),
        Call(call) if call.args.iter().any(|arg| matches!(arg, Arg::Memory(_))) => {
            Some("use client memory")
        }
        Let(pairs) if pairs.iter().any(|pair| pair.0.variable < first_own) => {
            Some("set a variable that was made before it")
        }
        _ => None,
    }
}
