//! Replaces branches and loops by straight steps.

use super::operands::expressions;
use crate::gl::Features;
use crate::program::{Action, ContextId, Expr, MAIN, Operator, Program, Step, blocks, flattened};
use crate::worker::FeaturesByApi;

/// The program up to that step, with the branches that lead to it taken.
pub(super) fn leading_to(program: &Program, number: u32) -> Program {
    let holds_it = |steps: &[Step]| flattened(steps).iter().any(|step| step.number == number);
    let mut program = program.clone();
    while let Some(index) = program.steps.chunks(1).position(holds_it) {
        program.steps.truncate(index + 1);
        let branch = match &program.steps[index].action {
            Action::If { then, .. } if holds_it(then) => then.clone(),
            Action::If { otherwise, .. } if holds_it(otherwise) => otherwise.clone(),
            _ => break,
        };
        program.steps.splice(index.., branch);
    }
    program
}

/// The program with every question about the driver answered, and every constant worked out.
pub(super) fn on_driver(program: &Program, contexts: &FeaturesByApi) -> Program {
    let features = |id: ContextId| contexts.get(&program.contexts[id].api)?.as_ref().ok();
    let mut settled = program.clone();
    settle_steps(&mut settled.steps, &mut { MAIN }, &features);
    settled
}

fn settle_steps<'a>(
    steps: &mut Vec<Step>,
    current: &mut ContextId,
    features: &impl Fn(ContextId) -> Option<&'a Features>,
) {
    for mut step in std::mem::take(steps) {
        if let Some(features) = features(*current) {
            expressions(&mut step.action)
                .into_iter()
                .for_each(|expr| fold(expr, features));
        }
        match &mut step.action {
            Action::Note(_) => continue,
            Action::SwitchContext(id) => *current = *id,
            Action::If {
                condition,
                then,
                otherwise,
            } if condition.constant().is_some() => {
                let taken = if is_true(condition) == Some(true) {
                    then
                } else {
                    otherwise
                };
                settle_steps(taken, current, features);
                steps.append(taken);
                continue;
            }
            action => blocks(action)
                .into_iter()
                .for_each(|block| settle_steps(block, current, features)),
        }
        steps.push(step);
    }
}

fn is_true(expr: &Expr) -> Option<bool> {
    expr.constant().map(|value| value.is_true())
}

/// Enums keep their names, as in `GL_TEXTURE0 + 1`.
fn fold(expr: &mut Expr, features: &Features) {
    use Operator::*;
    let stays_an_enum = match expr {
        Expr::Token(_) => true,
        Expr::Binary(operator, left, right) => {
            fold(left, features);
            fold(right, features);
            let has_enum = [&**left, &**right]
                .iter()
                .any(|side| matches!(side, Expr::Token(_)));
            match (*operator, is_true(left), is_true(right)) {
                (And, Some(false), _) | (And, _, Some(false)) => return *expr = Expr::int(0),
                (Or, Some(true), _) | (Or, _, Some(true)) => return *expr = Expr::int(1),
                _ => has_enum && matches!(operator, Add | Subtract | BitOr),
            }
        }
        Expr::Not(inner) | Expr::Log2(inner) => {
            fold(inner, features);
            false
        }
        _ => false,
    };
    if let Some(value) = expr.evaluate(features).filter(|_| !stays_an_enum) {
        *expr = Expr::Number(value);
    }
}

/// What may stand for a loop: its first turn, or its last.
pub(super) fn straight_forms(step: &Step) -> Vec<Vec<Step>> {
    let like_it = |action| Step { action, ..*step };
    match &step.action {
        Action::For {
            counter,
            from,
            below,
            body,
        } => {
            let last = Expr::Binary(
                Operator::Subtract,
                below.clone().into(),
                Expr::int(1).into(),
            );
            let turn =
                |value| [&[like_it(Action::Let(vec![(*counter, value)]))][..], body].concat();
            vec![turn(from.clone()), turn(last)]
        }
        _ => Vec::new(),
    }
}
