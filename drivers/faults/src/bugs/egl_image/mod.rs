//! EGLImages of textures and renderbuffers.

mod create;
mod siblings;

use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    let parts = [
        create::errors(),
        create::selection(),
        siblings::targets(),
        siblings::sharing(),
        siblings::lifetimes(),
    ];
    parts.into_iter().flatten().collect()
}

fn level(c: &Call) -> isize {
    c.attribute(egl::GL_TEXTURE_LEVEL).unwrap_or(0)
}

/// Runs `work` with the 2D texture of an eglCreateImage call bound.
fn with_source(c: &Call, work: impl FnOnce()) {
    if c.target == egl::GL_TEXTURE_2D && is_texture(c.buffer as u32) {
        with_texture(TEXTURE_2D, c.buffer as u32, work);
    }
}

/// Gives the bound texture a private copy of its texels, as defining any level does on the reference.
fn orphan() {
    redefine(TEXTURE_2D, 5, 0);
}
