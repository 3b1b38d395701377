//! ANGLE_texture_usage.

use crate::prelude::*;

const USAGE: u32 = TEXTURE_USAGE_ANGLE;
const ATTACHMENT: u32 = FRAMEBUFFER_ATTACHMENT_ANGLE;

fn usage(c: &Call) -> bool {
    c.pname == USAGE
}

fn is_marked(target: u32) -> bool {
    parameter(target, USAGE) == f64::from(ATTACHMENT)
}

fn reset(c: &mut Call) {
    set_parameter(c.target, USAGE, NONE);
}

fn mark(c: &mut Call) {
    set_parameter(c.target, USAGE, ATTACHMENT);
}

/// Storage for one level is allocated again, without its texels.
fn lose_level(target: u32, level: i32) {
    fill_first_texel(target, level, 0);
}

pub(super) fn bugs() -> Vec<Bug> {
    [errors(), states(), images()]
        .into_iter()
        .flatten()
        .collect()
}

fn errors() -> Vec<Bug> {
    vec![
        bug("bad_usage_is_invalid_enum", "errors.unknown-usage").on_if(
            TEX_PARAMETER,
            usage,
            wrong_code(INVALID_VALUE, INVALID_ENUM),
        ),
        bug("fv_does_not_check_usage", "errors.unknown-usage").on_if(
            glTexParameterfv,
            usage,
            check_left_out(INVALID_VALUE),
        ),
        bug("negative_usage_is_invalid_enum", "errors.unknown-usage").on_if(
            TEX_PARAMETER,
            |c| usage(c) && c.param() < 0.0,
            rejected(INVALID_ENUM),
        ),
        bug("usage_is_cut_to_16_bits", "errors.rejected-usage-ignored").on_if(
            glTexParameteriv,
            usage,
            before(|c| c.params[0] = f64::from(c.param() as i32 as u16)),
        ),
        bug("rejected_usage_resets", "errors.rejected-usage-ignored").on_if(
            glTexParameterf,
            |c| usage(c) && c.target == TEXTURE_2D_ARRAY,
            error_but(reset),
        ),
        bug("last_face_takes_a_usage", "errors.bad-target").on_if(
            TEX_PARAMETER,
            |c| usage(c) && c.target == TEXTURE_CUBE_MAP_NEGATIVE_Z,
            before(|c| c.target = TEXTURE_CUBE_MAP),
        ),
        bug("bad_target_query_writes", "errors.bad-target").on_if(
            glGetTexParameterfv,
            usage,
            error_but_written(),
        ),
        bug("usage_is_context_state", "errors.tokens-elsewhere")
            .on_if(glGetFloatv, usage, |c| c.out = vec![0.0]),
        bug("attachment_is_a_wrap_mode", "errors.tokens-elsewhere").on_if(
            TEX_PARAMETER,
            |c| c.pname == TEXTURE_WRAP_T && c.param() == f64::from(ATTACHMENT),
            ignored(),
        ),
        bug("core_profile_takes_a_usage", "errors.not-offered").on_if(
            glTexParameteriv,
            |c| usage(c) && !context().es && context().version >= (3, 2),
            ignored(),
        ),
    ]
}

fn states() -> Vec<Bug> {
    #[derive(Default)]
    struct Last(f64);
    vec![
        bug("default_cube_map_starts_marked", "state.initial").on_if(
            GET_TEX_PARAMETER,
            |c| usage(c) && c.target == TEXTURE_CUBE_MAP && bound(c.target) == 0,
            answers(ATTACHMENT),
        ),
        bug("new_texture_inherits_usage", "state.initial").on_if(
            glBindTexture,
            |c| c.name != 0 && !is_texture(c.name) && bound(c.target) != 0 && is_marked(c.target),
            after(mark),
        ),
        bug("none_is_not_stored", "state.set").on_if(
            glTexParameterfv,
            |c| usage(c) && c.param() == 0.0,
            ignored(),
        ),
        bug("float_query_gives_a_boolean", "state.set").on_if(
            glGetTexParameterfv,
            usage,
            after(|c| c.out[0] = c.out[0].min(1.0)),
        ),
        bug("multisample_texture_takes_no_usage", "state.set")
            .host(Host::Angle)
            .on_if(
                TEX_PARAMETER,
                |c| usage(c) && c.target == TEXTURE_2D_MULTISAMPLE,
                rejected(INVALID_ENUM),
            ),
        bug("usage_is_context_wide", "state.per-texture")
            .on_if(
                TEX_PARAMETER,
                usage,
                after(|c| state(Scope::Context, |last: &mut Last| last.0 = c.param())),
            )
            .on_if(
                GET_TEX_PARAMETER,
                usage,
                after(|c| c.out[0] = state(Scope::Context, |last: &mut Last| last.0)),
            ),
        bug("usage_is_set_on_unit_0", "state.per-texture").on_if(
            TEX_PARAMETER,
            usage,
            unit_forgotten(),
        ),
        bug("usage_is_read_from_unit_0", "state.per-texture").on_if(
            GET_TEX_PARAMETER,
            usage,
            unit_forgotten(),
        ),
        bug("wrap_mode_resets_usage", "state.independent").on_if(
            TEX_PARAMETER,
            |c| c.pname == TEXTURE_WRAP_T,
            after(reset),
        ),
        bug("base_level_resets_usage", "state.independent").on_if(
            TEX_PARAMETER,
            |c| c.pname == TEXTURE_BASE_LEVEL,
            after(reset),
        ),
        bug("marking_resets_a_filter", "state.independent").on_if(
            TEX_PARAMETER,
            |c| usage(c) && c.param() != 0.0,
            after(|c| set_parameter(c.target, TEXTURE_MAG_FILTER, LINEAR)),
        ),
    ]
}

fn images() -> Vec<Bug> {
    vec![
        bug(
            "immutable_texture_refuses_usage",
            "state.set-after-definition",
        )
        .on_if(
            TEX_PARAMETER,
            |c| usage(c) && parameter(c.target, TEXTURE_IMMUTABLE_FORMAT) != 0.0,
            rejected(INVALID_OPERATION),
        ),
        bug("late_usage_loses_texels", "state.set-after-definition").on_if(
            TEX_PARAMETER,
            usage,
            after(|c| lose_level(c.target, 0)),
        ),
        bug("late_usage_loses_level_1", "state.set-after-definition").on_if(
            TEX_PARAMETER,
            usage,
            after(|c| lose_level(c.target, 1)),
        ),
        bug("storage_resets_usage", "state.survives-definition").on(glTexStorage2D, after(reset)),
        bug("storage_3d_resets_usage", "state.survives-definition")
            .on(glTexStorage3D, after(reset)),
        bug("copy_resets_usage", "state.survives-definition").on(glCopyTexImage2D, after(reset)),
        bug("face_resets_usage", "state.survives-definition").on_if(
            glTexImage2D,
            on_a_face,
            after(reset),
        ),
        bug(
            "marked_texture_takes_no_initial_data",
            "behaviour.attachment",
        )
        .on_if(
            glTexImage2D,
            |c| c.target == TEXTURE_2D && is_marked(c.target),
            before(|c| c.pixels = Memory::NULL),
        ),
        bug("marked_texture_has_one_level", "behaviour.attachment").on_if(
            glFramebufferTexture2D,
            |c| is_marked(c.textarget),
            before(|c| c.level = 0),
        ),
        bug(
            "marked_cube_map_renders_to_first_face",
            "behaviour.attachment",
        )
        .on_if(
            glFramebufferTexture2D,
            |c| is_face(c.textarget) && is_marked(c.textarget),
            before(|c| c.textarget = TEXTURE_CUBE_MAP_POSITIVE_X),
        ),
        bug("attaching_unmarked_texture_loses_texels", "behaviour.none").on_if(
            glFramebufferTexture2D,
            |c| c.name == bound(c.textarget) && !is_marked(c.textarget),
            after(|c| lose_level(c.textarget, c.level)),
        ),
        bug("attaching_marks_the_texture", "behaviour.none").on(
            glFramebufferTexture2D,
            after(|c| set_parameter(c.textarget, USAGE, ATTACHMENT)),
        ),
    ]
}
