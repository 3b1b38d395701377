//! eglCreateImage and eglDestroyImage.

use egl::{
    BAD_ACCESS, BAD_ALLOC, BAD_ATTRIBUTE, BAD_CONTEXT, BAD_DISPLAY, BAD_MATCH, BAD_PARAMETER,
};

use super::*;

const MADE_UP_HANDLE: usize = 0x7000;

/// A creation that should raise `error` returns a handle.
fn returns_a_handle(error: u32) -> impl Hook {
    move |c: &mut Call| match c.attempt() {
        raised if raised == error => c.result = MADE_UP_HANDLE,
        raised => raise(raised),
    }
}

fn edits(key: u32, change: fn(isize) -> isize) -> impl Hook {
    move |c: &mut Call| {
        let pairs = c.attributes.chunks_exact_mut(2);
        pairs
            .filter(|pair| pair[0] == key as isize)
            .for_each(|pair| pair[1] = change(pair[1]));
    }
}

/// The handle of the context that is current.
fn current(new: Option<usize>) -> usize {
    state(Scope::Process, |handle| {
        *handle = new.unwrap_or(*handle);
        *handle
    })
}

pub(super) fn errors() -> Vec<Bug> {
    let renderbuffer = || target_is(egl::GL_RENDERBUFFER);
    let volume = || target_is(egl::GL_TEXTURE_3D);
    vec![
        bug("no_display_is_bad_parameter", "errors.bad-display")
            .on(CREATE_IMAGE, wrong_code(BAD_DISPLAY, BAD_PARAMETER)),
        bug("destruction_without_display_succeeds", "errors.bad-display").on_if(
            DESTROY_IMAGE,
            |c| c.display == 0,
            |c| c.result = 1,
        ),
        bug("face_needs_no_context", "errors.bad-context").on_if(
            CREATE_IMAGE,
            |c| exports_a_face(c) && c.context == 0,
            |c| c.result = MADE_UP_HANDLE,
        ),
        bug("renderbuffer_needs_no_context", "errors.bad-context").on_if(
            CREATE_IMAGE,
            move |c| renderbuffer()(c) && c.context == 0,
            |c| c.result = MADE_UP_HANDLE,
        ),
        bug("dead_context_is_bad_access", "errors.bad-context").on_if(
            CREATE_IMAGE,
            |c| c.context != 0,
            wrong_code(BAD_CONTEXT, BAD_ACCESS),
        ),
        bug("gl_target_is_accepted", "errors.bad-target").on_if(
            CREATE_IMAGE,
            target_is(TEXTURE_2D),
            before(|c| c.target = egl::GL_TEXTURE_2D),
        ),
        bug("unknown_target_is_bad_match", "errors.bad-target").on_if(
            CREATE_IMAGE,
            target_is(0),
            rejected(BAD_MATCH),
        ),
        bug("unknown_attribute_is_bad_attribute", "errors.bad-attribute").on_if(
            CREATE_IMAGE,
            |c| {
                c.attributes
                    .first()
                    .is_some_and(|key| !(0x3000..0x4000).contains(key))
            },
            rejected(BAD_ATTRIBUTE),
        ),
        bug("taken_renderbuffer_is_accepted", "errors.already-sibling").on_if(
            CREATE_IMAGE,
            renderbuffer(),
            returns_a_handle(BAD_ACCESS),
        ),
        bug("taken_level_is_accepted", "errors.already-sibling").on_if(
            CREATE_IMAGE,
            |c| level(c) > 0,
            returns_a_handle(BAD_ACCESS),
        ),
        bug("one_face_takes_the_cube", "errors.already-sibling").on_if(
            CREATE_IMAGE,
            exports_a_face,
            |c| match state(Scope::ShareGroup, |last| std::mem::replace(last, c.buffer)) == c.buffer
            {
                true => raise(BAD_ACCESS),
                false => c.forward(),
            },
        ),
        bug("kind_of_texture_is_unchecked", "errors.not-a-texture").on_if(
            CREATE_IMAGE,
            volume(),
            accepted_as(|c| c.target = egl::GL_TEXTURE_2D),
        ),
        bug("unused_name_is_bad_alloc", "errors.not-a-texture").on_if(
            CREATE_IMAGE,
            |c| exports_a_face(c) && c.buffer != 0 && !is_texture(c.buffer as u32),
            rejected(BAD_ALLOC),
        ),
        bug("default_volume_is_accepted", "errors.default-object").on_if(
            CREATE_IMAGE,
            move |c| volume()(c) && c.buffer == 0,
            returns_a_handle(BAD_PARAMETER),
        ),
        bug("zero_means_the_bound_texture", "errors.default-object").on_if(
            CREATE_IMAGE,
            |c| c.buffer == 0,
            before(|c| c.buffer = bound(TEXTURE_2D) as usize),
        ),
        bug(
            "texture_passes_for_a_renderbuffer",
            "errors.bad-renderbuffer",
        )
        .on_if(
            CREATE_IMAGE,
            renderbuffer(),
            accepted_as(|c| c.target = egl::GL_TEXTURE_2D),
        ),
        bug(
            "multisampled_renderbuffer_is_accepted",
            "errors.bad-renderbuffer",
        )
        .host(Host::Angle)
        .on_if(
            CREATE_IMAGE,
            move |c| renderbuffer()(c) && real::glIsRenderbuffer(c.buffer as u32).result != 0,
            returns_a_handle(BAD_PARAMETER),
        ),
        bug("incomplete_cube_gives_a_level", "errors.incomplete-level").on_if(
            CREATE_IMAGE,
            |c| exports_a_face(c) && level(c) > 0,
            returns_a_handle(BAD_PARAMETER),
        ),
        bug("incomplete_level_is_bad_match", "errors.incomplete-level").on_if(
            CREATE_IMAGE,
            |c| level(c) > 0,
            wrong_code(BAD_PARAMETER, BAD_MATCH),
        ),
        bug("incomplete_volume_gives_its_base", "errors.incomplete-base").on_if(
            CREATE_IMAGE,
            move |c| volume()(c) && level(c) == 0,
            returns_a_handle(BAD_PARAMETER),
        ),
        bug("last_face_needs_no_others", "errors.no-base").on_if(
            CREATE_IMAGE,
            target_is(egl::GL_TEXTURE_CUBE_MAP_NEGATIVE_Z),
            returns_a_handle(BAD_PARAMETER),
        ),
        bug("empty_texture_is_bad_alloc", "errors.no-base").on_if(
            CREATE_IMAGE,
            volume(),
            wrong_code(BAD_PARAMETER, BAD_ALLOC),
        ),
        bug("level_past_the_last_is_clamped", "errors.bad-level").on_if(
            CREATE_IMAGE,
            exports_a_face,
            accepted_as(edits(egl::GL_TEXTURE_LEVEL, |level| level - 1)),
        ),
        bug("negative_level_is_0", "errors.bad-level").on(
            CREATE_IMAGE,
            before(edits(egl::GL_TEXTURE_LEVEL, |level| level.max(0))),
        ),
        bug("slice_is_measured_at_level_0", "errors.bad-slice").on_if(
            CREATE_IMAGE,
            |c| level(c) > 0,
            accepted_as(edits(egl::GL_TEXTURE_ZOFFSET, |_| 0)),
        ),
        bug("second_destruction_succeeds", "errors.destroy-invalid").on_if(
            DESTROY_IMAGE,
            |c| c.image != 0,
            |c| {
                c.attempt();
                c.result = 1;
            },
        ),
        bug("failed_destruction_returns_true", "errors.destroy-invalid").on_if(
            DESTROY_IMAGE,
            |c| c.image == 0,
            returns(1),
        ),
        bug("failure_returns_a_handle", "behaviour.failed-create").on_if(
            CREATE_IMAGE,
            volume(),
            error_but(|c| c.result = MADE_UP_HANDLE),
        ),
        bug("bad_level_discards_the_texels", "behaviour.failed-create").on_if(
            CREATE_IMAGE,
            |c| level(c) != 0,
            error_but(|c| with_source(c, || scribble(TEXTURE_2D, 0))),
        ),
        bug("failure_marks_the_source_taken", "behaviour.failed-create")
            .on(CREATE_IMAGE, error_but_applied(|c| c.attributes.clear())),
    ]
}

pub(super) fn selection() -> Vec<Bug> {
    vec![
        bug("base_alone_needs_a_plain_filter", "behaviour.base-only").on_if(
            CREATE_IMAGE,
            |c| {
                exports_a_face(c)
                    && level(c) == 0
                    && parameter(TEXTURE_CUBE_MAP, TEXTURE_MIN_FILTER) > LINEAR.into()
            },
            rejected(BAD_PARAMETER),
        ),
        bug("level_of_a_face_is_ignored", "behaviour.selection").on_if(
            CREATE_IMAGE,
            exports_a_face,
            before(edits(egl::GL_TEXTURE_LEVEL, |_| 0)),
        ),
        bug("levels_above_1_are_1", "behaviour.selection").on(
            CREATE_IMAGE,
            before(edits(egl::GL_TEXTURE_LEVEL, |level| level.min(1))),
        ),
        bug("slice_is_one_short", "behaviour.selection").on(
            CREATE_IMAGE,
            before(edits(egl::GL_TEXTURE_ZOFFSET, |z| (z - 1).max(0))),
        ),
        bug("negative_x_is_positive", "behaviour.selection").on_if(
            CREATE_IMAGE,
            target_is(egl::GL_TEXTURE_CUBE_MAP_NEGATIVE_X),
            before(|c| c.target -= 1),
        ),
        bug("only_the_first_attribute_counts", "behaviour.selection").on_if(
            CREATE_IMAGE,
            |c| c.attributes.len() > 3,
            before(|c| drop(c.attributes.splice(2.., [egl::NONE as isize]))),
        ),
        bug("wide_attributes_are_dropped", "behaviour.selection")
            .host(Host::Llvmpipe)
            .on(eglCreateImage, before(|c| c.attributes.clear())),
        bug("current_context_is_used", "behaviour.context-argument")
            .on(eglMakeCurrent, after(|c| _ = current(Some(c.context))))
            .on(CREATE_IMAGE, before(|c| c.context = current(None))),
        bug("bound_texture_is_used", "behaviour.context-argument").on_if(
            CREATE_IMAGE,
            |_| bound(TEXTURE_2D) != 0,
            before(|c| c.buffer = bound(TEXTURE_2D) as usize),
        ),
        bug("renderbuffer_is_no_source", "behaviour.renderbuffer-source").on_if(
            CREATE_IMAGE,
            target_is(egl::GL_RENDERBUFFER),
            rejected(BAD_PARAMETER),
        ),
        bug("export_resets_the_wrap", "behaviour.source-stays-usable").on(
            CREATE_IMAGE,
            after(|c| {
                with_source(c, || {
                    set_parameter(TEXTURE_2D, TEXTURE_WRAP_S, CLAMP_TO_EDGE)
                })
            }),
        ),
        bug("export_binds_the_source", "behaviour.source-stays-usable").on(
            CREATE_IMAGE,
            after(|c| drop(real::glBindTexture(TEXTURE_2D, c.buffer as u32))),
        ),
        bug(
            "export_detaches_the_source",
            "behaviour.source-stays-usable",
        )
        .on(
            CREATE_IMAGE,
            after(|_| detach(FRAMEBUFFER, COLOR_ATTACHMENT0)),
        ),
        bug("export_loses_the_next_level", "behaviour.preserved").on(
            CREATE_IMAGE,
            after(|c| with_source(c, || scribble(TEXTURE_2D, level(c) as i32 + 1))),
        ),
        bug("export_loses_another_face", "behaviour.preserved").on_if(
            CREATE_IMAGE,
            exports_a_face,
            after(|c| scribble(TEXTURE_CUBE_MAP_NEGATIVE_Z, level(c) as i32)),
        ),
    ]
}
