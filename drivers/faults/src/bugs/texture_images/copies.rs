//! CopyTexImage and CopyTexSubImage.

use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    [errors(), effects()].into_iter().flatten().collect()
}

fn errors() -> Vec<Bug> {
    let no_read_buffer = |_: &Call| integer(READ_BUFFER) as u32 == NONE;
    let multisampled = |_: &Call| {
        real::glGetRenderbufferParameteriv(RENDERBUFFER, RENDERBUFFER_SAMPLES).value() > 0.0
    };
    let copy_to = |name, clause, format| {
        unchecked(
            name,
            clause,
            glCopyTexImage2D,
            INVALID_OPERATION,
            move |c| c.internalformat == format,
        )
    };
    vec![
        copy_to(
            "copy_invents_luminance_alpha",
            "errors.copy-components",
            LUMINANCE_ALPHA,
        ),
        copy_to("copy_invents_green", "errors.copy-components", RG8),
        unchecked(
            "layer_copy_invents_alpha",
            "errors.copy-components",
            glCopyTexSubImage3D,
            INVALID_OPERATION,
            on_es,
        ),
        copy_to("copy_to_signed_passes", "errors.copy-kind", RGBA8I),
        copy_to("copy_to_other_sizes_passes", "errors.copy-kind", RGB565),
        copy_to(
            "copy_to_depth_passes",
            "errors.copy-kind",
            DEPTH_COMPONENT16,
        ),
        unchecked(
            "layer_copy_changes_kind",
            "errors.copy-kind",
            glCopyTexSubImage3D,
            INVALID_OPERATION,
            |_| true,
        ),
        bug(
            "incomplete_source_is_invalid_operation",
            "errors.copy-incomplete-framebuffer",
        )
        .on(
            glCopyTexSubImage1D,
            wrong_code(INVALID_FRAMEBUFFER_OPERATION, INVALID_OPERATION),
        ),
        bug(
            "incomplete_source_still_resizes",
            "errors.copy-incomplete-framebuffer",
        )
        .on_if(
            glCopyTexImage2D,
            on_a_face,
            error_but(|c| redefine(c.target, c.level, c.width)),
        ),
        unchecked(
            "layer_copy_needs_no_read_buffer",
            "errors.copy-no-read-buffer",
            glCopyTexSubImage3D,
            INVALID_OPERATION,
            no_read_buffer,
        ),
        bug("no_read_buffer_still_resizes", "errors.copy-no-read-buffer").on_if(
            glCopyTexImage2D,
            no_read_buffer,
            error_but(|c| redefine(c.target, c.level, c.width)),
        ),
        unchecked(
            "multisampled_update_passes",
            "errors.copy-multisampled",
            glCopyTexSubImage2D,
            INVALID_OPERATION,
            multisampled,
        ),
        bug(
            "multisampled_copy_has_framebuffer_error",
            "errors.copy-multisampled",
        )
        .on(
            glCopyTexImage2D,
            wrong_code(INVALID_OPERATION, INVALID_FRAMEBUFFER_OPERATION),
        ),
    ]
}

/// Clips the rectangle at the left edge of the source, and forgets to move the destination.
fn clip_left(c: &mut Call) {
    c.width += c.x;
    c.x = 0;
}

fn reads_the_draw_framebuffer(c: &mut Call) {
    let read = integer(READ_FRAMEBUFFER_BINDING) as u32;
    real::glBindFramebuffer(READ_FRAMEBUFFER, integer(DRAW_FRAMEBUFFER_BINDING) as u32);
    c.forward();
    real::glBindFramebuffer(READ_FRAMEBUFFER, read);
}

fn effects() -> Vec<Bug> {
    let scissored = |_: &Call| real::glIsEnabled(SCISSOR_TEST).result != 0;
    vec![
        bug("copy_1d_reads_row_0", "behaviour.copy").on(glCopyTexImage1D, before(|c| c.y = 0)),
        bug("copy_goes_to_unit_0", "behaviour.copy").on_if(
            glCopyTexImage2D,
            on_a_face,
            unit_forgotten(),
        ),
        bug("copy_reads_the_draw_framebuffer", "behaviour.copy")
            .on(glCopyTexImage2D, reads_the_draw_framebuffer),
        bug("copy_reuses_storage_of_same_width", "behaviour.copy").on_if(
            glCopyTexImage2D,
            |c| c.width == level_parameter(c.target, c.level, TEXTURE_WIDTH),
            before(|c| {
                c.internalformat =
                    level_parameter(c.target, c.level, TEXTURE_INTERNAL_FORMAT) as u32
            }),
        ),
        bug("copy_is_shifted_into_the_source", "behaviour.copy").on_if(
            glCopyTexImage2D,
            |c| c.x < 0,
            before(|c| c.x = 0),
        ),
        bug("copy_damages_the_next_level", "behaviour.copy").on_if(
            glCopyTexImage2D,
            |c| c.level > 0,
            after(|c| scribble(c.target, c.level + 1)),
        ),
        bug("copy_to_luminance_keeps_colour", "behaviour.copy")
            .also("behaviour.formats")
            .on_if(
                glCopyTexImage2D,
                |c| c.internalformat == LUMINANCE,
                before(|c| c.internalformat = RGB),
            ),
        bug("clipping_moves_the_region", "behaviour.copy-update").on_if(
            glCopyTexSubImage2D,
            |c| c.x < 0,
            before(clip_left),
        ),
        bug(
            "clipping_moves_the_region_of_a_layer",
            "behaviour.copy-update",
        )
        .on_if(glCopyTexSubImage3D, |c| c.x < 0, before(clip_left)),
        bug("array_copy_goes_to_layer_0", "behaviour.copy-update").on_if(
            glCopyTexSubImage3D,
            target_is(TEXTURE_2D_ARRAY),
            before(|c| c.zoffset = 0),
        ),
        bug("copy_obeys_the_scissor", "behaviour.copy-update").on_if(
            glCopyTexSubImage3D,
            scissored,
            ignored(),
        ),
        bug("copy_fills_one_layer_of_1d_array", "behaviour.copy-update").on_if(
            glCopyTexSubImage2D,
            target_is(TEXTURE_1D_ARRAY),
            before(|c| c.height = c.height.min(1)),
        ),
        bug(
            "update_is_lost_when_source_is_deleted",
            "behaviour.copy-update",
        )
        .on(
            glCopyTexSubImage2D,
            after(|c| {
                state(Scope::Context, |last: &mut Option<(u32, i32)>| {
                    *last = Some((c.target, c.level))
                })
            }),
        )
        .on(
            glDeleteTextures,
            before(|_| {
                if let Some((target, level)) = state(Scope::Context, Option::<(u32, i32)>::take) {
                    scribble(target, level);
                }
            }),
        ),
    ]
}
