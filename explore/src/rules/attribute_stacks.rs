//! The attribute stacks of the server and of the client.

use std::collections::BTreeMap;

use glvet_registry::Command::glPushClientAttrib;
use glvet_registry::gl;

use super::state::{Binding, ContextState, Entry};
use super::{Check, Judged, Rules, defined};
use crate::step::{Op, Step, Variable};

/// Well below the least depth that a driver may have.
const STACK_DEPTH: usize = 4;

/// What one glPushAttrib saved.
#[derive(Clone)]
pub(super) struct Attributes {
    /// With GL_TEXTURE_BIT.
    textures: Option<SavedTextures>,
    /// With GL_PIXEL_MODE_BIT.
    read_buffer: Option<ReadBuffer>,
}

#[derive(Clone)]
struct SavedTextures {
    active: i32,
    units: BTreeMap<(i32, u32), Binding>,
    /// Of every texture that was bound, default ones too.
    parameters: Vec<SavedParameters>,
}

#[derive(Clone)]
struct SavedParameters {
    object: usize,
    values: BTreeMap<u32, f32>,
    immutable_levels: Option<i32>,
}

#[derive(Clone, Copy, PartialEq)]
struct ReadBuffer {
    /// `None` for the default framebuffer.
    framebuffer: Option<Variable>,
    is_none: bool,
}

impl ReadBuffer {
    fn of(context: &ContextState) -> Self {
        let framebuffer = context.read_framebuffer;
        Self {
            framebuffer,
            is_none: framebuffer.is_some_and(|name| context.framebuffers[&name].reads_nothing),
        }
    }
}

impl Rules<'_> {
    /// GL 4.6 §21.6.
    pub(super) fn push_attributes(&mut self, step: &Step) -> Judged {
        let (context, mask) = (self.context(), step.token("mask"));
        // Versions differ on whether the stack holds the bindings of sampler objects.
        defined(context.stack.len() < STACK_DEPTH && context.samplers.is_empty())?;
        let bound = context.units.values().map(|&binding| self.through(binding));
        let bound = bound.collect::<Judged<Vec<_>>>()?;
        let objects = bound.into_iter().chain(context.defaults.values().copied());
        let save = |object: usize| SavedParameters {
            object,
            values: self.objects[object].parameters.clone(),
            immutable_levels: self.objects[object].immutable_levels,
        };
        let saved = Attributes {
            textures: (mask & gl::TEXTURE_BIT != 0).then(|| SavedTextures {
                active: context.active,
                units: context.units.clone(),
                parameters: objects.map(save).collect(),
            }),
            read_buffer: (mask & gl::PIXEL_MODE_BIT != 0).then(|| ReadBuffer::of(context)),
        };
        self.context_mut().stack.push(saved);
        Ok(Check::Nothing)
    }

    /// GL 4.6 §21.6.
    pub(super) fn pop_attributes(&mut self, _: &Step) -> Judged {
        let Some(saved) = self.context().stack.last().cloned() else {
            return self.refuse("empty stack", &[gl::STACK_UNDERFLOW]);
        };
        // The read buffer is restored, and the specs do not say to which framebuffer.
        let now = ReadBuffer::of(self.context());
        defined(saved.read_buffer.is_none_or(|then| then == now))?;
        if let Some(textures) = saved.textures {
            self.restore_textures(textures)?;
        }
        self.context_mut().stack.pop();
        Ok(Check::Nothing)
    }

    fn restore_textures(&mut self, saved: SavedTextures) -> Judged<()> {
        // The specs do not say what comes back in place of a deleted texture.
        for &binding in saved.units.values() {
            let named = self.entry(binding.name)?.and_then(Entry::texture);
            defined(named == Some(self.through(binding)?))?;
        }
        // GL 4.6 table 23.20 has the count of immutable levels restored, and not the immutability.
        for then in &saved.parameters {
            defined(self.objects[then.object].immutable_levels == then.immutable_levels)?;
        }
        for then in saved.parameters {
            self.change(then.object).parameters = then.values;
        }
        let context = self.context_mut();
        (context.active, context.units) = (saved.active, saved.units);
        Ok(())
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
