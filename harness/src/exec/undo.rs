//! Follows a case in a context that later cases will use too, and then undoes what it did.
//!
//! A call that is not known to be undoable is never made there: the case gets a fresh context.

use std::collections::{HashMap, HashSet};

use glvet_registry::gl;

use crate::gl::Command::{self, *};
use crate::gl::{Gl, Object, Raw};
use crate::program::{Arg, Call, Effect, Environment, Expr, Observed, Value, deleter, effect};

#[derive(Default)]
pub(super) struct Undo {
    generated: HashSet<(Object, u32)>,
    deleted_from: HashSet<Object>,
    /// `None` while it is the first.
    unit: Option<u32>,
    /// By unit and target.
    bound: HashMap<(Option<u32>, u32), u32>,
    /// Calls that put settings back, when made from last to first.
    restorers: Vec<(Command, Vec<Value>)>,
}

impl Undo {
    /// Notes a call that is about to be made. False if it cannot be undone, or if its result may
    /// depend on which names earlier cases have used.
    pub fn admit(&mut self, gl: &Gl, call: &Call, args: &[Raw], values: &impl Environment) -> bool {
        let (Some(effect), Some(names)) = (effect(call), self.own_names(call, values)) else {
            return false;
        };
        let number = |index: usize| match args.get(index) {
            Some(&Raw::Int(value)) => value as u32,
            _ => 0,
        };
        match effect {
            Effect::Transient => {}
            Effect::Generates(kind) => return !self.deleted_from.contains(&kind),
            Effect::Deletes(kind) => {
                self.deleted_from.insert(kind);
                self.bound
                    .retain(|_, name| !names.contains(&(Object::Texture, *name)));
            }
            Effect::BindsTexture => _ = self.bound.insert((self.unit, number(0)), number(1)),
            Effect::BoundTexture => {
                let target = match number(0) {
                    gl::TEXTURE_CUBE_MAP_POSITIVE_X..=gl::TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                        gl::TEXTURE_CUBE_MAP
                    }
                    target => target,
                };
                return self
                    .bound
                    .get(&(self.unit, target))
                    .is_some_and(|&name| name != 0);
            }
            Effect::Setting => {
                self.restorers.push(restorer(gl, call.command, number(0)));
                if call.command == glActiveTexture {
                    self.unit = Some(number(0)).filter(|&unit| unit != gl::TEXTURE0);
                }
            }
        }
        true
    }

    /// The objects that the call names; `None` if one is not of the case's own generating.
    fn own_names(&self, call: &Call, values: &impl Environment) -> Option<Vec<(Object, u32)>> {
        let mut names = Vec::new();
        for (arg, param) in call.args.iter().zip(call.command.inputs()) {
            let kind = match param.object {
                None => continue,
                Some(Object::KindIn(target)) => {
                    let place = call
                        .command
                        .inputs()
                        .position(|each| each.name() == target)?;
                    match &call.args[place] {
                        Arg::Scalar(target)
                            if target.evaluate(values)?.int() == i64::from(gl::RENDERBUFFER) =>
                        {
                            Object::Renderbuffer
                        }
                        _ => Object::Texture,
                    }
                }
                Some(kind) => kind,
            };
            let name_in = |expr: &Expr| match expr {
                Expr::Variable(..) => expr.evaluate(values),
                _ => expr.constant().filter(|value| !value.is_true()),
            };
            let given = match arg {
                Arg::Scalar(expr) => vec![name_in(expr)?],
                Arg::Array(_, items) => items.iter().map(name_in).collect::<Option<_>>()?,
                Arg::Variable(_, id) => values.variable(*id)?.to_vec(),
                Arg::Null => Vec::new(),
                _ => return None,
            };
            names.extend(given.iter().map(|value| (kind, value.int() as u32)));
        }
        let is_own = |name: &(Object, u32)| name.1 == 0 || self.generated.contains(name);
        names.iter().all(is_own).then_some(names)
    }

    pub fn note_results(&mut self, call: &Call, results: &[Observed]) {
        if let Some(Effect::Generates(kind)) = effect(call) {
            let written = results.iter().filter(|each| !each.untouched);
            self.generated
                .extend(written.map(|each| (kind, each.value.int() as u32)));
        }
    }

    /// False if the driver objects, after which the context cannot be trusted.
    pub fn perform(self, gl: &Gl) -> bool {
        // The case may have left an error unread.
        gl.take_errors();
        for (command, args) in self.restorers.iter().rev() {
            gl.call_raw(
                *command,
                &Vec::from_iter(args.iter().map(|&value| value.into())),
            );
        }
        let mut objects = Vec::from_iter(self.generated);
        objects.sort();
        for (kind, name) in objects {
            match deleter(kind).filter(|&delete| gl.available(delete).is_ok()) {
                Some(delete) => gl.query(delete, &[1], name),
                None => return false,
            };
        }
        gl.take_errors().is_empty()
    }
}

/// The call that sets what `command` changes to the value that the driver has for it now.
fn restorer(gl: &Gl, command: Command, first: u32) -> (Command, Vec<Value>) {
    let ints = |values: &[u32]| {
        values
            .iter()
            .map(|&value| Value::Int(value.into()))
            .collect()
    };
    match command {
        glEnable | glDisable if gl.call(glIsEnabled, [first]) != 0 => (glEnable, ints(&[first])),
        glEnable | glDisable => (glDisable, ints(&[first])),
        glActiveTexture => (command, ints(&[gl.integer(gl::ACTIVE_TEXTURE)])),
        glHint => (command, ints(&[first, gl.integer(first)])),
        glViewport => (command, ints(&gl.query(glGetIntegerv, &[gl::VIEWPORT], 0))),
        glScissor => (
            command,
            ints(&gl.query(glGetIntegerv, &[gl::SCISSOR_BOX], 0)),
        ),
        glClearColor => {
            let color = gl.query(glGetFloatv, &[gl::COLOR_CLEAR_VALUE], 0);
            (
                command,
                color
                    .map(|bits| Value::Float(f32::from_bits(bits).into()))
                    .into(),
            )
        }
        _ => (glPixelStorei, ints(&[first, gl.integer(first)])),
    }
}
