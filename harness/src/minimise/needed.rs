//! What must stay, and what must go as well, when steps are left out.

use std::collections::HashSet;

use super::circumstances::circumstances;
use super::operands::{results, variables_in, variables_read};
use crate::gl::Command::*;
use crate::program::{
    Action, Arg, Call, ContextId, DISPLAY, Expr, MAIN, MemoryId, Program, Step, VariableId, blocks,
    flattened,
};

/// The program's steps without those that `goes` picks and those that depend on them.
/// `None` if the step numbered `failing_step` would go, or a step would work on something else.
pub(super) fn without(
    program: &Program,
    failing_step: u32,
    goes: impl Fn(usize, &Step) -> bool,
) -> Option<Vec<Step>> {
    let all = &program.steps;
    let has_failing_step = |steps: &[Step]| {
        flattened(steps)
            .iter()
            .any(|step| step.number == failing_step)
    };
    let stays = |index: usize| !goes(index, &all[index]) || has_failing_step(&all[index..=index]);
    let switches = |index: usize| {
        let is_switch = |step: &Step| matches!(step.action, Action::SwitchContext(_));
        all.get(index).is_some_and(is_switch) && stays(index)
    };
    let first_switch = (0..all.len()).find(|&index| switches(index));
    // The reference shows one context's changes in another at once. The specs promise that only once
    // the first has finished and the second has bound the object again (GL 4.6 §5.3).
    let orders_contexts = |index: usize| match &all[index].action {
        Action::Call(call) if call.command == glFinish => switches(index + 1),
        Action::Call(call) => {
            first_switch.is_some_and(|first| first < index) && awaits_changes(call)
        }
        _ => false,
    };
    // A call that must be refused would, on an object in another state, be refused for another reason.
    let before = circumstances(all);
    let is_refusal = flattened(all).iter().any(|step| {
        step.number == failing_step
            && matches!(&step.action, Action::Call(call) if !call.errors.may_succeed())
    });
    let leads_to_refusal = |step: &Step| match &step.action {
        Action::Call(call) if is_refusal && call.errors.may_succeed() && call.output.is_none() => {
            before[&step.number].shares_an_object(&before[&failing_step])
        }
        _ => false,
    };
    let kept = (0..all.len()).filter(|&index| {
        stays(index)
            || is_guard(&all[index])
            || orders_contexts(index)
            || leads_to_refusal(&all[index])
    });
    let mut steps = Vec::from_iter(kept.map(|index| all[index].clone()));
    Made::at_start(program).prune(&mut steps);
    let is_as_before = |(number, state): (&u32, _)| before.get(number) == Some(state);
    (has_failing_step(&steps) && circumstances(&steps).iter().all(is_as_before)).then_some(steps)
}

/// Whether it only ends the case where the driver makes a legal choice. It goes with what it tests.
pub(super) fn is_guard(step: &Step) -> bool {
    let Action::If {
        condition,
        then,
        otherwise,
    } = &step.action
    else {
        return false;
    };
    let skips = matches!(
        then[..],
        [Step {
            action: Action::Skip(_),
            ..
        }]
    );
    skips && otherwise.is_empty() && !variables_in(condition).is_empty()
}

/// Whether it binds or attaches an object, or waits for a fence.
fn awaits_changes(call: &Call) -> bool {
    let name = call.command.name();
    let is_variable = |arg: &Arg| matches!(arg, Arg::Scalar(Expr::Variable(..)));
    let binds = name.starts_with("glBind") || name.starts_with("glFramebuffer");
    binds && call.args.iter().any(is_variable) || name.contains("Sync") || call.command == glFlush
}

/// What earlier steps have made.
struct Made<'a> {
    program: &'a Program,
    variables: HashSet<VariableId>,
    memories: HashSet<MemoryId>,
    contexts: HashSet<ContextId>,
}

impl<'a> Made<'a> {
    fn at_start(program: &'a Program) -> Self {
        let given = [DISPLAY, program.contexts[MAIN].handle];
        Self {
            program,
            variables: given.into_iter().chain(program.config).collect(),
            memories: HashSet::new(),
            contexts: [MAIN].into(),
        }
    }

    fn suffices_for(&self, action: &mut Action) -> bool {
        let is_set = |expr: &Expr| {
            variables_in(expr)
                .iter()
                .all(|id| self.variables.contains(id))
        };
        let is_there = |arg: &Arg| match arg {
            Arg::Memory(id) => self.memories.contains(id),
            _ => true,
        };
        variables_read(action)
            .iter()
            .all(|id| self.variables.contains(id))
            && match action {
                Action::Call(call) => call.args.iter().all(is_there),
                Action::Write(id, _) | Action::Memory(id, _) | Action::Release(id) => {
                    self.memories.contains(id)
                }
                Action::SwitchContext(id) | Action::DestroyContext(id) => {
                    self.contexts.contains(id)
                }
                Action::Parallel(lanes) => lanes
                    .iter()
                    .all(|lane| self.contexts.contains(&lane.context)),
                Action::CreateContext(id) => {
                    let context = &self.program.contexts[*id];
                    let mut options = context
                        .egl
                        .iter()
                        .flat_map(|egl| egl.config.iter().chain(&egl.attributes));
                    context
                        .share
                        .is_none_or(|other| self.contexts.contains(&other))
                        && options.all(is_set)
                }
                _ => true,
            }
    }

    fn prune(&mut self, steps: &mut Vec<Step>) {
        steps.retain_mut(|Step { action, .. }| {
            if !self.suffices_for(action) {
                return false;
            }
            self.variables.extend(results(action));
            match *action {
                Action::Allocate(id, _) => drop(self.memories.insert(id)),
                Action::CreateContext(id) => {
                    self.contexts.insert(id);
                    self.variables.insert(self.program.contexts[id].handle);
                }
                _ => {}
            }
            blocks(action)
                .into_iter()
                .for_each(|block| self.prune(block));
            true
        });
    }
}
