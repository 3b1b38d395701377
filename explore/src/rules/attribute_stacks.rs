//! The attribute stacks of the server and of the client.

use std::collections::BTreeMap;

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::object::Object;
use super::state::{Binding, Entry};
use super::{Check, Judged, Rules, defined};
use crate::step::{Op, Step};

/// Well below the least depth that a driver may have.
const STACK_DEPTH: usize = 4;

#[derive(Clone)]
pub(super) struct SavedTextures {
    active: i32,
    units: BTreeMap<(i32, u32), Binding>,
    /// Every texture that was bound, default ones too, as it was then.
    objects: Vec<(usize, Object)>,
}

impl Rules<'_> {
    /// GL 4.6 §21.6.
    pub(super) fn attribute_stack(&mut self, step: &Step) -> Judged {
        let context = self.context();
        if step.op == Op::Call(glPushAttrib) {
            let textures = step.token("mask") & gl::TEXTURE_BIT != 0;
            defined(context.stack.len() < STACK_DEPTH && context.samplers.is_empty())?;
            let bound: Judged<Vec<_>> = context
                .units
                .values()
                .map(|&binding| self.through(binding))
                .collect();
            let objects = bound?.into_iter().chain(context.defaults.values().copied());
            let saved = textures.then(|| SavedTextures {
                active: context.active,
                units: context.units.clone(),
                objects: objects
                    .map(|object| (object, self.objects[object].clone()))
                    .collect(),
            });
            self.context_mut().stack.push(saved);
            return Ok(Check::Nothing);
        }
        let Some(top) = context.stack.last().cloned() else {
            return self.refuse("empty stack", &[gl::STACK_UNDERFLOW]);
        };
        if let Some(saved) = top {
            // The specs do not say what comes back in place of a deleted texture.
            for binding in saved.units.values() {
                defined(
                    self.entry(binding.name)?.and_then(Entry::texture)
                        == Some(self.through(*binding)?),
                )?;
            }
            // GL 4.6 table 23.20 has the count of immutable levels restored, and not the immutability.
            for (object, then) in &saved.objects {
                defined(self.objects[*object].immutable_levels == then.immutable_levels)?;
            }
            for (object, then) in saved.objects {
                self.change(object).parameters = then.parameters;
            }
            let context = self.context_mut();
            (context.active, context.units) = (saved.active, saved.units);
        }
        self.context_mut().stack.pop();
        Ok(Check::Nothing)
    }

    /// GL 4.6 §21.6.
    pub(super) fn client_attribute_stack(&mut self, step: &Step) -> Judged {
        let context = self.context_mut();
        defined(
            context
                .bound
                .keys()
                .all(|&target| target == gl::RENDERBUFFER),
        )?;
        if step.op == Op::Call(glPushClientAttrib) {
            defined(context.client_stack.len() < STACK_DEPTH)?;
            let saves = step.token("mask") & gl::CLIENT_PIXEL_STORE_BIT != 0;
            context
                .client_stack
                .push(saves.then(|| context.store.clone()));
            return Ok(Check::Nothing);
        }
        match context.client_stack.pop() {
            Some(Some(store)) => context.store = store,
            Some(None) => {}
            None => return self.refuse("empty stack", &[gl::STACK_UNDERFLOW]),
        }
        Ok(Check::Nothing)
    }
}
