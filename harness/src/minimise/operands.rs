//! What a step reads and sets.

use crate::program::{
    Action, Arg, BytesCheck, Expected, Expr, Output, Paint, PictureCheck, VariableId,
};

fn of_expected(expected: &mut Expected) -> Vec<&mut Expr> {
    match expected {
        Expected::Equal(expr) => vec![expr],
        Expected::Near { value, within } => vec![value, within],
        Expected::Range { min, max } => min.iter_mut().chain(max).collect(),
        Expected::List(inner) | Expected::Any(inner) => {
            inner.iter_mut().flat_map(of_expected).collect()
        }
        Expected::Not(inner) => of_expected(inner),
        Expected::Untouched => Vec::new(),
    }
}

fn of_bytes(check: &mut BytesCheck) -> Vec<&mut Expr> {
    match check {
        BytesCheck::Values { expected, .. } => of_expected(expected),
        BytesCheck::Image(_) => Vec::new(),
    }
}

/// Its own expressions, without those of the steps inside it.
pub(super) fn expressions(action: &mut Action) -> Vec<&mut Expr> {
    let mut all = Vec::new();
    match action {
        Action::Call(call) => {
            for arg in &mut call.args {
                match arg {
                    Arg::Scalar(expr) | Arg::Offset(expr) => all.push(expr),
                    Arg::Array(_, items) => all.extend(items),
                    _ => {}
                }
            }
            all.extend(call.returns.iter_mut().flat_map(of_expected));
            match &mut call.output {
                Some(Output::Values { expected, .. }) => {
                    all.extend(expected.iter_mut().flat_map(of_expected))
                }
                Some(Output::Pixels { check, .. }) => {
                    all.extend(check.iter_mut().flat_map(of_bytes))
                }
                Some(Output::Offset(offset)) => all.push(offset),
                None => {}
            }
        }
        Action::Check(condition) | Action::If { condition, .. } => all.push(condition),
        Action::Let(pairs) => all.extend(pairs.iter_mut().map(|pair| &mut pair.1)),
        Action::For { from, below, .. } => all.extend([from, below]),
        Action::Texels(texels) => {
            all.extend([&mut texels.texture, &mut texels.level, &mut texels.layer]);
            all.extend(texels.attached.iter_mut().map(|way| &mut way.condition));
            let parameters = texels.drawn.iter_mut().flat_map(|way| &mut way.parameters);
            all.extend(parameters.flat_map(|each| [&mut each.condition, &mut each.value]));
        }
        Action::Draw(draw) => all.extend(&mut draw.quad.unit),
        Action::Render(render) => match &mut render.paint {
            Paint::Texture(quad) => all.extend(&mut quad.unit),
            Paint::Program(name) => all.push(name),
        },
        Action::Buffer { target, check, .. } => {
            all.push(target);
            all.extend(of_bytes(check));
        }
        Action::Memory(_, check) => all.extend(of_bytes(check)),
        Action::Parallel(_)
        | Action::Skip(_)
        | Action::Note(_)
        | Action::Link(_)
        | Action::Allocate(..)
        | Action::Write(..)
        | Action::Release(_)
        | Action::CreateContext(_)
        | Action::SwitchContext(_)
        | Action::DestroyContext(_) => {}
    }
    all
}

pub(super) fn variables_in(expr: &Expr) -> Vec<VariableId> {
    let mut found = Vec::new();
    expr.walk(&mut |part| match part {
        Expr::Variable(slot, _) => found.push(slot.variable),
        Expr::Distinct(id, _) => found.push(*id),
        Expr::Differing(both) => found.extend(both.iter().map(|each| each.0)),
        _ => {}
    });
    found
}

pub(super) fn variables_read(action: &mut Action) -> Vec<VariableId> {
    let mut read = Vec::from_iter(
        expressions(action)
            .into_iter()
            .flat_map(|expr| variables_in(expr)),
    );
    if let Action::Call(call) = action {
        read.extend(call.args.iter().filter_map(|arg| match arg {
            Arg::Variable(_, id) => Some(*id),
            _ => None,
        }));
    }
    read
}

pub(super) fn pictures(action: &mut Action) -> Vec<&mut PictureCheck> {
    match action {
        Action::Call(call) => match &mut call.output {
            Some(Output::Pixels {
                check: Some(BytesCheck::Image(check)),
                ..
            }) => vec![check],
            _ => Vec::new(),
        },
        Action::Buffer {
            check: BytesCheck::Image(check),
            ..
        }
        | Action::Memory(_, BytesCheck::Image(check)) => vec![check],
        Action::Draw(draw) => vec![&mut draw.check],
        Action::Texels(texels) => {
            let drawn = texels.drawn.iter_mut().map(|way| &mut way.draw.check);
            texels
                .attached
                .iter_mut()
                .map(|way| &mut way.check)
                .chain(drawn)
                .collect()
        }
        _ => Vec::new(),
    }
}

/// The variables that it sets.
pub(super) fn results(action: &mut Action) -> Vec<VariableId> {
    let mut slots = Vec::from_iter(
        pictures(action)
            .into_iter()
            .filter_map(|check| check.choice),
    );
    match action {
        Action::Call(call) => slots.extend(call.results.iter().chain(&call.errors.into)),
        Action::Let(pairs) => slots.extend(pairs.iter().map(|pair| pair.0)),
        Action::For { counter, .. } => slots.push(*counter),
        Action::Link(shaders) => slots.push(shaders.into),
        _ => {}
    }
    slots.iter().map(|slot| slot.variable).collect()
}
