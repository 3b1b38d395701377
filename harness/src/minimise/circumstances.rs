//! What a step works on besides its arguments. Leaving out other steps must not change that, or the
//! program would be another one, which the reference may pass although the specs leave it undefined.

use std::collections::{BTreeMap, BTreeSet};

use glvet_registry::{Target, gl};

use super::operands::{results, variables_read};
use crate::gl::Command::*;
use crate::program::{
    Action, Arg, Call, ContextId, Expr, MAIN, Output, Step, Token, VariableId, each_step,
};

#[derive(Default, PartialEq)]
pub(super) struct Circumstances {
    /// The steps that set the variables that it reads.
    sources: Vec<Option<u32>>,
    /// What is bound to the target that it names.
    object: Option<Name>,
    /// Its memory was sized for these modes, and no run would show an overrun of a few bytes.
    pixel_store: Modes,
}

impl Circumstances {
    /// Whether both steps name, or work on, an object that one and the same step made.
    pub fn shares_an_object(&self, other: &Self) -> bool {
        let makers = |own: &Self| {
            let bound = own.object.iter().flat_map(|name| &name.1);
            BTreeSet::from_iter(own.sources.iter().chain(bound).flatten().copied())
        };
        !makers(self).is_disjoint(&makers(other))
    }
}

/// An object's name as it is written, and the steps that set its variables.
type Name = (String, Vec<Option<u32>>);
/// Each mode and the value that it was given, where that is not the initial one.
type Modes = BTreeMap<String, String>;

#[derive(Default)]
struct ContextState {
    /// `None` for the first.
    unit: Option<String>,
    bindings: BTreeMap<(Option<String>, u32), Name>,
    pixel_store: Modes,
    /// Once the attribute stack is in play, every change of a mode counts.
    has_pushed: bool,
}

/// By the number of each step.
pub(super) fn circumstances(steps: &[Step]) -> BTreeMap<u32, Circumstances> {
    let (mut found, mut current) = (BTreeMap::new(), MAIN);
    let mut contexts = BTreeMap::<ContextId, ContextState>::new();
    let mut setters = BTreeMap::<VariableId, u32>::new();
    each_step(
        &mut steps.to_vec(),
        &mut |Step { number, action, .. }| {
            let read = variables_read(action).into_iter();
            let mut own = Circumstances {
                sources: read.map(|id| setters.get(&id).copied()).collect(),
                ..Circumstances::default()
            };
            setters.extend(results(action).into_iter().map(|id| (id, *number)));
            let state = contexts.entry(current).or_default();
            match action {
                Action::SwitchContext(id) => current = *id,
                Action::Draw(draw) => own.object = state.bound(draw.quad.sampler.target),
                Action::Call(call) => {
                    state.follow(*number, call, &own.sources);
                    own.object = target_of(call).and_then(|target| state.bound(target));
                    own.pixel_store = state.modes_of(call);
                }
                _ => {}
            }
            found.insert(*number, own);
        },
    );
    found
}

fn constant(expr: &Expr) -> Option<u32> {
    expr.constant().map(|value| value.int() as u32)
}

fn target_of(call: &Call) -> Option<u32> {
    let Some(Arg::Scalar(first)) = call.args.first() else {
        return None;
    };
    match constant(first)? {
        gl::RENDERBUFFER => Some(gl::RENDERBUFFER),
        token => Some(Target::of_image(token)?.token),
    }
}

impl ContextState {
    fn point(&self, target: u32) -> (Option<String>, u32) {
        (
            self.unit.clone().filter(|_| target != gl::RENDERBUFFER),
            target,
        )
    }

    fn bound(&self, target: u32) -> Option<Name> {
        self.bindings.get(&self.point(target)).cloned()
    }

    fn follow(&mut self, number: u32, call: &Call, sources: &[Option<u32>]) {
        match (call.command, &call.args[..]) {
            _ if !call.errors.may_succeed() => {}
            (glActiveTexture, [Arg::Scalar(unit)]) => {
                let is_first = constant(unit) == Some(gl::TEXTURE0);
                self.unit = (!is_first).then(|| unit.to_string());
            }
            (glBindTexture | glBindRenderbuffer, [_, Arg::Scalar(name)]) => {
                let point = self.point(target_of(call).unwrap_or(0));
                match constant(name) {
                    Some(0) => self.bindings.remove(&point),
                    _ => self
                        .bindings
                        .insert(point, (name.to_string(), sources.into())),
                };
            }
            (glPixelStorei | glPixelStoref, [Arg::Scalar(name), Arg::Scalar(value)])
                if !self.has_pushed =>
            {
                let name = constant(name).map_or(number.to_string(), |name| Token::of(name).name);
                let initial = if name.ends_with("ALIGNMENT") {
                    4.0
                } else {
                    0.0
                };
                match value
                    .constant()
                    .is_some_and(|value| value.float() == initial)
                {
                    true => self.pixel_store.remove(&name),
                    false => self.pixel_store.insert(name, value.to_string()),
                };
            }
            (glPixelStorei | glPixelStoref | glPushClientAttrib | glPopClientAttrib, _) => {
                self.has_pushed = true;
                self.pixel_store.insert(number.to_string(), String::new());
            }
            _ => {}
        }
    }

    fn modes_of(&self, call: &Call) -> Modes {
        let is_memory =
            |arg: &Arg| matches!(arg, Arg::Data { .. } | Arg::Memory(_) | Arg::Offset(_));
        let other_direction = match call.output {
            Some(Output::Pixels { .. } | Output::Offset(_)) => "GL_UNPACK",
            _ if call.args.iter().any(is_memory) && !call.command.name().contains("Buffer") => {
                "GL_PACK"
            }
            _ => return Modes::new(),
        };
        let mut modes = self.pixel_store.clone();
        modes.retain(|name, _| !name.starts_with(other_direction));
        modes
    }
}
