//! Images that are attached to a framebuffer.

use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    [errors(), attachments()].into_iter().flatten().collect()
}

fn errors() -> Vec<Bug> {
    vec![
        unchecked(
            "flat_texture_attaches_as_a_face",
            "errors.attach",
            glFramebufferTexture2D,
            INVALID_OPERATION,
            |c| is_face(c.textarget),
        ),
        unchecked(
            "negative_layer_attaches",
            "errors.attach",
            glFramebufferTextureLayer,
            INVALID_VALUE,
            |c| c.layer < 0,
        ),
        unchecked(
            "face_attaches_any_level",
            "errors.attach",
            glFramebufferTexture2D,
            INVALID_VALUE,
            |c| is_face(c.textarget) && c.level > 0,
        ),
        bug("refused_layer_detaches", "errors.attach").on(
            glFramebufferTextureLayer,
            error_but(|c| detach(c.target, c.attachment)),
        ),
        unchecked(
            "negative_read_height_passes",
            "errors.read-pixels",
            glReadPixels,
            INVALID_VALUE,
            |c| c.height < 0,
        ),
        bug("incomplete_read_is_invalid_operation", "errors.read-pixels").on(
            glReadPixels,
            wrong_code(INVALID_FRAMEBUFFER_OPERATION, INVALID_OPERATION),
        ),
        unchecked(
            "colours_are_read_as_integers",
            "errors.read-pixels",
            glReadPixels,
            INVALID_OPERATION,
            |c| c.format == RGBA_INTEGER,
        ),
    ]
}

/// Attaching an image that does not exist yet attaches nothing for good.
fn needs_an_image(c: &mut Call) {
    c.forward();
    if real::glCheckFramebufferStatus(c.target).result as u32 != FRAMEBUFFER_COMPLETE {
        real::glFramebufferTexture2D(
            c.target,
            c.attachment,
            c.textarget,
            new_texture_of(c.textarget),
            0,
        );
    }
}

/// An empty texture that has that target, and is not bound.
fn new_texture_of(target: u32) -> u32 {
    let name = new_texture();
    with_texture(target, name, || name)
}

fn status_is_cached(c: &mut Call) {
    c.forward();
    let name = integer(FRAMEBUFFER_BINDING);
    state(Scope::Context, |complete: &mut Vec<i32>| {
        if complete.contains(&name) {
            c.result = FRAMEBUFFER_COMPLETE as usize;
        } else if c.result as u32 == FRAMEBUFFER_COMPLETE {
            complete.push(name);
        }
    });
}

fn attachments() -> Vec<Bug> {
    vec![
        bug("attachment_misses_later_images", "behaviour.attachment").on_if(
            glFramebufferTexture2D,
            |c| is_face(c.textarget),
            needs_an_image,
        ),
        bug("completeness_is_cached", "behaviour.attachment")
            .on(glCheckFramebufferStatus, status_is_cached),
        bug("layer_attaches_level_0", "behaviour.attachment")
            .on(glFramebufferTextureLayer, before(|c| c.level = 0)),
        bug("first_face_attaches_its_opposite", "behaviour.attachment").on_if(
            glFramebufferTexture2D,
            |c| c.textarget == TEXTURE_CUBE_MAP_POSITIVE_X,
            before(|c| c.textarget += 1),
        ),
        bug("texture_1d_attaches_level_0", "behaviour.attachment")
            .on(glFramebufferTexture1D, before(|c| c.level = 0)),
        bug("slice_of_old_command_is_ignored", "behaviour.attachment")
            .on(glFramebufferTexture3D, before(|c| c.layer = 0)),
    ]
}
