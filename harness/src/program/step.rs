//! The steps of a program.

use serde::{Deserialize, Serialize};

use super::{
    BytesCheck, Call, ContextId, Data, Draw, Errors, Expr, MemoryId, Quad, Slot, Texels, Token,
    VariableId,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Step {
    /// From 1, in the order of the listing.
    pub number: u32,
    /// In the case's file; for a step of a procedure, the line that calls it.
    pub line: usize,
    pub action: Action,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Action {
    Call(Call),
    Check(Expr),
    /// Works out all the values, then sets the slots.
    Let(Vec<(Slot, Expr)>),
    If {
        condition: Expr,
        then: Vec<Step>,
        otherwise: Vec<Step>,
    },
    For {
        counter: Slot,
        from: Expr,
        below: Expr,
        body: Vec<Step>,
    },
    Parallel(Vec<Lane>),
    Skip(String),
    Note(String),
    Texels(Texels),
    Draw(Draw),
    Render(Render),
    Buffer {
        target: Expr,
        offset: u32,
        check: BytesCheck,
    },
    Link(Shaders),
    Allocate(MemoryId, Data),
    Write(MemoryId, Data),
    Memory(MemoryId, BytesCheck),
    Release(MemoryId),
    CreateContext(ContextId),
    SwitchContext(ContextId),
    DestroyContext(ContextId),
}

impl Action {
    /// Whether it spells out an expectation.
    pub fn is_check(&self) -> bool {
        match self {
            Action::Call(call) => call.is_check,
            Action::Render(render) => render.errors.may_fail(),
            Action::Check(_) | Action::Texels(_) | Action::Draw(_) => true,
            Action::Buffer { .. } | Action::Memory(..) => true,
            _ => false,
        }
    }
}

/// Steps that run on one context's thread while other lanes run on theirs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Lane {
    pub context: ContextId,
    pub steps: Vec<Step>,
    /// The only variables that it sets.
    pub variables: std::ops::Range<VariableId>,
}

/// A program of the case's own.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Shaders {
    /// Each stage and its whole text.
    pub sources: Vec<(Token, String)>,
    /// Where the program's name goes.
    pub into: Slot,
}

/// One quad, drawn into the case's own framebuffer under the case's own state.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Render {
    pub viewport: [u32; 4],
    pub paint: Paint,
    pub errors: Errors,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Paint {
    Texture(Quad),
    Program(Expr),
}

/// The lists of steps inside a step.
pub(crate) fn blocks(action: &mut Action) -> Vec<&mut Vec<Step>> {
    match action {
        Action::If {
            then, otherwise, ..
        } => vec![then, otherwise],
        Action::For { body, .. } => vec![body],
        Action::Parallel(lanes) => lanes.iter_mut().map(|lane| &mut lane.steps).collect(),
        _ => Vec::new(),
    }
}

/// Visits the steps and all those inside them, in the order of the listing.
pub(crate) fn each_step(steps: &mut [Step], visit: &mut impl FnMut(&mut Step)) {
    for step in steps {
        visit(step);
        blocks(&mut step.action)
            .into_iter()
            .for_each(|block| each_step(block, visit));
    }
}

pub(crate) fn draw(action: &mut Action) -> Option<&mut Draw> {
    match action {
        Action::Draw(draw) => Some(draw),
        Action::Texels(texels) => Some(&mut texels.drawn.as_mut()?.draw),
        _ => None,
    }
}

/// The steps and all those inside them, in order of their numbers.
pub(crate) fn flattened(steps: &[Step]) -> Vec<&Step> {
    fn add<'a>(steps: &'a [Step], all: &mut Vec<&'a Step>) {
        for step in steps {
            all.push(step);
            match &step.action {
                Action::If {
                    then, otherwise, ..
                } => {
                    add(then, all);
                    add(otherwise, all);
                }
                Action::For { body, .. } => add(body, all),
                Action::Parallel(lanes) => lanes.iter().for_each(|lane| add(&lane.steps, all)),
                _ => {}
            }
        }
    }
    let mut all = Vec::new();
    add(steps, &mut all);
    all
}
