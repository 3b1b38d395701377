//! Begin and End, display lists, borders and automatic mipmaps.

use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    [begin_and_lists(), borders(), automatic_mipmaps()]
        .into_iter()
        .flatten()
        .collect()
}

/// Keeps the command out of the list, and makes it when `trigger` has run.
fn deferred(name: &str, command: Command, trigger: Command) -> Bug {
    bug(name, "behaviour.display-lists")
        .on_if(command, compiling, hold)
        .on(trigger, after(run_held))
}

fn begin_and_lists() -> Vec<Bug> {
    let passes_in_begin = |name, command: Command| {
        bug(name, "errors.begin-end").on_if(command, inside_begin, ignored())
    };
    vec![
        passes_in_begin("copy_1d_passes_in_begin", glCopyTexImage1D),
        passes_in_begin("update_3d_passes_in_begin", glTexSubImage3D),
        passes_in_begin("pixel_store_passes_in_begin", glPixelStorei),
        passes_in_begin("get_image_passes_in_begin", glGetTexImage),
        deferred("copy_is_not_compiled", glCopyTexImage2D, glEndList),
        deferred("generation_is_compiled", glGenerateMipmap, glCallList),
        deferred("pixel_store_is_compiled", glPixelStorei, glCallList),
        bug("list_forgets_skipped_pixels", "behaviour.display-lists").on_if(
            glTexSubImage1D,
            compiling,
            store_ignored(UNPACK_SKIP_PIXELS),
        ),
        bug("list_forgets_image_height", "behaviour.display-lists").on_if(
            glTexImage3D,
            compiling,
            store_ignored(UNPACK_IMAGE_HEIGHT),
        ),
        bug("executed_list_drops_layer_copy", "behaviour.display-lists").on_if(
            glCopyTexSubImage3D,
            |_| context().list_mode == Some(COMPILE_AND_EXECUTE),
            ignored(),
        ),
    ]
}

fn borders() -> Vec<Bug> {
    vec![
        bug("copy_takes_border_as_image", "behaviour.border")
            .on(glCopyTexImage2D, before(|c| c.border = 0)),
        bug("border_offsets_start_at_zero", "behaviour.border").on_if(
            glTexSubImage3D,
            |c| c.zoffset < 0,
            rejected(INVALID_VALUE),
        ),
        bug("border_is_not_reported", "behaviour.border").on_if(
            GET_LEVEL_PARAMETER,
            |c| c.pname == TEXTURE_BORDER,
            answers(0),
        ),
        bug("copy_cannot_reach_the_border", "behaviour.border").on_if(
            glCopyTexSubImage2D,
            |c| c.xoffset < 0,
            rejected(INVALID_VALUE),
        ),
    ]
}

fn automatic_mipmaps() -> Vec<Bug> {
    let without_generation = |c: &mut Call| with_parameter(c.target, GENERATE_MIPMAP, 0)(c);
    let generate = |c: &mut Call| drop(real::glGenerateMipmap(bind_target(c.target)));
    let is_on = |c: &Call| parameter(c.target, GENERATE_MIPMAP) != 0.0;
    vec![
        bug("layer_copy_generates_nothing", "behaviour.auto-generate")
            .on(glCopyTexSubImage3D, without_generation),
        bug("face_update_generates_nothing", "behaviour.auto-generate").on_if(
            glTexSubImage2D,
            on_a_face,
            without_generation,
        ),
        bug("any_level_generates", "behaviour.auto-generate").on_if(
            glTexImage1D,
            is_on,
            after(generate),
        ),
        bug("setting_the_flag_generates", "behaviour.auto-generate").on_if(
            glTexParameteri,
            |c| c.pname == GENERATE_MIPMAP && c.param() != 0.0,
            after(generate),
        ),
    ]
}
