//! Whether a program can run in a context that other cases use too.

use serde::{Deserialize, Serialize};

use super::{Action, Call, Program};
use crate::gl::Command::{self, *};
use crate::gl::Object;

/// When a result from a worker's kept context stands.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub(crate) enum Reuse {
    /// An earlier case may be to blame for a failure, so that is tried again in a fresh context.
    UnlessItFails,
    /// The case is known to fail in a fresh context too.
    EvenIfItFails,
}

/// `None` for the kinds of object that only a fresh context may have.
pub(crate) fn deleter(kind: Object) -> Option<Command> {
    match kind {
        Object::Framebuffer => Some(glDeleteFramebuffers),
        Object::Renderbuffer => Some(glDeleteRenderbuffers),
        Object::Texture => Some(glDeleteTextures),
        Object::Buffer => Some(glDeleteBuffers),
        Object::Sampler => Some(glDeleteSamplers),
        _ => None,
    }
}

/// What a command changes when it succeeds.
#[derive(Clone, Copy)]
pub(crate) enum Effect {
    /// Nothing that outlives the deletion of the case's objects.
    Transient,
    Generates(Object),
    Deletes(Object),
    BindsTexture,
    /// The texture that is bound to its first argument, which must not be the default one.
    BoundTexture,
    /// State of the context, which is read before the call and set again afterwards.
    Setting,
}

/// `None` for a call that cannot be undone, as is any that has no rule here.
#[rustfmt::skip]
pub(crate) fn effect(call: &Call) -> Option<Effect> {
    let command = call.command.usual();
    let names = || command.params().iter().find_map(|param| param.object).filter(|&kind| deleter(kind).is_some());
    Some(match command {
        _ if command.is_egl() || is_ext_direct_state_access(command) => return None,
        _ if starts_with_any(command, &["glGen", "glCreate"]) && command.has_param("n") => Effect::Generates(names()?),
        // These do part of their work even when they raise an error.
        glBindTextures | glBindImageTextures => return None,
        _ if !call.errors.may_succeed() => Effect::Transient,
        _ if starts_with_any(command, &["glDelete"]) => Effect::Deletes(names()?),
        // A call that may go either way leaves it open what there is to undo.
        _ if (command == glBindTexture || SETTINGS.contains(&command)) && call.errors.may_fail() => return None,
        glBindTexture => Effect::BindsTexture,
        _ if SETTINGS.contains(&command) => Effect::Setting,
        glFinish | glFlush | glBindBuffer | glUnmapBuffer | glBindFramebuffer | glClear | glReadPixels
        | glReadnPixels | glBindRenderbuffer | glPrioritizeTextures | glAreTexturesResident
        | glBindImageTexture | glGenerateTextureMipmap | glCopyImageSubData | glCopyBufferSubData => Effect::Transient,
        glGenerateMipmap => Effect::BoundTexture,
        _ if starts_with_any(command, TRANSIENT) => Effect::Transient,
        _ if starts_with_any(command, ON_BOUND_TEXTURE) => Effect::BoundTexture,
        _ => return None,
    })
}

/// EXT_direct_state_access makes textures on first use, and reaches the default ones.
fn is_ext_direct_state_access(command: Command) -> bool {
    command.signature().gl_extensions == ["GL_EXT_direct_state_access"]
}

#[rustfmt::skip]
const SETTINGS: &[Command] = &[
    glActiveTexture, glPixelStorei, glPixelStoref, glEnable, glDisable, glHint, glClearColor,
    glViewport, glScissor,
];
#[rustfmt::skip]
const TRANSIENT: &[&str] = &[
    "glGet", "glIs", "glCheck", "glBlit", "glBuffer", "glMapBuffer", "glFramebuffer",
    "glRenderbufferStorage", "glTexture", "glCopyTexture", "glCopySubTexture", "glCompressedTexture",
    "glClearTex", "glClearBuffer", "glInvalidate", "glBindSampler", "glSamplerParameter",
    "glMemoryBarrier", "glNamedBuffer", "glNamedRenderbuffer", "glNamedFramebufferTexture",
];
#[rustfmt::skip]
const ON_BOUND_TEXTURE: &[&str] = &[
    "glTexParameter", "glTexImage", "glTexSubImage", "glTexStorage", "glTexBuffer", "glCopyTexImage",
    "glCopyTexSubImage", "glCompressedTexImage", "glCompressedTexSubImage",
];

fn starts_with_any(command: Command, families: &[&str]) -> bool {
    families
        .iter()
        .any(|start| command.name().starts_with(start))
}

/// False where it is plain before the case runs that it needs a context of its own.
pub(crate) fn may_share_a_context(program: &Program) -> bool {
    let undoable = |action: &Action| match action {
        Action::Call(call) => effect(call).is_some(),
        Action::DestroyContext(_) | Action::Link(_) => false,
        _ => true,
    };
    let steps = program.all_steps();
    program.contexts.len() == 1
        && !program.surface
        && steps.iter().all(|step| undoable(&step.action))
}
