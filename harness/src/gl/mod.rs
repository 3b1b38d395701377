//! GL commands: who has them, and how to call them. Their signatures are in the registry.

mod features;
mod functions;
mod invoke;
mod kind;
mod partial;
mod through_glow;

pub(crate) use features::{Feature, Features, Standard, providers};
pub(crate) use functions::{Gl, Unavailable};
pub(crate) use glvet_registry::{CType, Command, Length, Object, Param, Role};
pub(crate) use invoke::Raw;

/// Each command that makes an EGL object, the one that destroys it, and the kind of object.
/// Such objects outlive the contexts, so those that a case leaves behind are destroyed after it.
#[rustfmt::skip]
pub(crate) const EGL_OBJECTS: [(Command, Command, &str); 6] = [
    (Command::eglCreateImageKHR, Command::eglDestroyImageKHR, "image"),
    (Command::eglCreateImage, Command::eglDestroyImage, "image"),
    (Command::eglCreateSyncKHR, Command::eglDestroySyncKHR, "sync"),
    (Command::eglCreateSync, Command::eglDestroySync, "sync"),
    (Command::eglCreatePbufferSurface, Command::eglDestroySurface, "surface"),
    (Command::eglCreateContext, Command::eglDestroyContext, "context"),
];
