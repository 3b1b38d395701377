//! Setting and querying parameters.

use super::*;

fn becomes(value: u32) -> impl Hook {
    move |c: &mut Call| c.params = vec![value.into()]
}

fn is_negative(pname: u32) -> impl Fn(&Call) -> bool {
    move |c| c.pname == pname && c.param() < 0.0
}

/// The last error that a call raised, kept in a flag of the bug's own.
fn own_flag(new: u32) -> u32 {
    state(Scope::Context, |flag| std::mem::replace(flag, new))
}

pub(super) fn errors() -> Vec<Bug> {
    vec![
        bug("face_takes_float_parameters", "errors.parameter-target").on_if(
            glTexParameterf,
            target_is(TEXTURE_CUBE_MAP_POSITIVE_Z),
            accepted_as(|c| c.target = TEXTURE_CUBE_MAP),
        ),
        bug("bad_target_sets_2d", "errors.parameter-target").on(
            glTexParameteriv,
            error_but_applied(|c| c.target = TEXTURE_2D),
        ),
        bug("buffer_takes_parameters", "errors.parameter-target").on_if(
            TEX_PARAMETER,
            target_is(TEXTURE_BUFFER),
            ignored(),
        ),
        bug("immutable_levels_can_be_set", "errors.parameter-name").on_if(
            TEX_PARAMETER,
            about(TEXTURE_IMMUTABLE_LEVELS),
            ignored(),
        ),
        bug("es_takes_a_lod_bias", "errors.parameter-name").on_if(
            glTexParameterfv,
            |c| context().es && c.pname == TEXTURE_LOD_BIAS,
            ignored(),
        ),
        bug("es2_takes_a_maximum_lod", "errors.parameter-name").on_if(
            TEX_PARAMETER,
            |c| context().es && context().version.0 == 2 && c.pname == TEXTURE_MAX_LOD,
            ignored(),
        ),
        bug("bad_name_on_a_cube_map_is_silent", "errors.parameter-name").on_if(
            TEX_PARAMETER,
            about_on(TEXTURE_CUBE_MAP, 0),
            ignored(),
        ),
        bug(
            "magnification_takes_a_mipmap_filter",
            "errors.parameter-value",
        )
        .on_if(
            glTexParameterfv,
            sets(TEXTURE_MAG_FILTER, NEAREST_MIPMAP_LINEAR),
            accepted_as(becomes(NEAREST)),
        ),
        bug("bad_wrap_resets_it", "errors.parameter-value").on_if(
            TEX_PARAMETER,
            about_on(TEXTURE_3D, TEXTURE_WRAP_R),
            error_but_applied(becomes(REPEAT)),
        ),
        bug("clamp_outlives_compatibility", "errors.parameter-value").on_if(
            TEX_PARAMETER,
            sets(TEXTURE_WRAP_T, CLAMP),
            accepted_as(becomes(CLAMP_TO_EDGE)),
        ),
        bug("bad_comparison_is_invalid_value", "errors.parameter-value").on_if(
            TEX_PARAMETER,
            about(TEXTURE_COMPARE_FUNC),
            wrong_code(INVALID_ENUM, INVALID_VALUE),
        ),
        bug("swizzle_has_16_bits", "errors.parameter-value").on_if(
            glTexParameteri,
            about(TEXTURE_SWIZZLE_B),
            before(|c| c.params[0] %= 65536.0),
        ),
        bug("third_swizzle_is_unchecked", "errors.parameter-value").on_if(
            glTexParameterfv,
            about(TEXTURE_SWIZZLE_RGBA),
            accepted_as(|c| c.params[2] = BLUE.into()),
        ),
        bug("negative_maximum_is_clamped", "errors.negative-level").on_if(
            glTexParameteriv,
            is_negative(TEXTURE_MAX_LEVEL),
            accepted_as(becomes(0)),
        ),
        bug("negative_base_resets_it", "errors.negative-level").on_if(
            TEX_PARAMETER,
            about_on(TEXTURE_2D_ARRAY, TEXTURE_BASE_LEVEL),
            error_but_applied(becomes(0)),
        ),
        bug("scalar_border_is_silent", "errors.vector-as-scalar").on_if(
            glTexParameterf,
            about(TEXTURE_BORDER_COLOR),
            ignored(),
        ),
        bug("scalar_swizzle_sets_red", "errors.vector-as-scalar").on_if(
            glTexParameteri,
            about(TEXTURE_SWIZZLE_RGBA),
            error_but_applied(|c| c.pname = TEXTURE_SWIZZLE_R),
        ),
        bug("rectangle_mirrors_t", "errors.rectangle").on_if(
            TEX_PARAMETER,
            |c| c.target == TEXTURE_RECTANGLE && sets(TEXTURE_WRAP_T, MIRRORED_REPEAT)(c),
            ignored(),
        ),
        bug("rectangle_takes_a_base_level", "errors.rectangle").on_if(
            glTexParameterf,
            about_on(TEXTURE_RECTANGLE, TEXTURE_BASE_LEVEL),
            ignored(),
        ),
        bug("pure_integers_mipmap_a_rectangle", "errors.rectangle").on_if(
            glTexParameterIiv,
            about_on(TEXTURE_RECTANGLE, TEXTURE_MIN_FILTER),
            check_left_out(INVALID_ENUM),
        ),
        bug("multisample_takes_a_base_level", "errors.multisample").on_if(
            glTexParameteriv,
            about_on(TEXTURE_2D_MULTISAMPLE_ARRAY, TEXTURE_BASE_LEVEL),
            ignored(),
        ),
        bug("multisample_takes_a_lod", "errors.multisample")
            .host(Host::Llvmpipe)
            .on_if(
                TEX_PARAMETER,
                about_on(TEXTURE_2D_MULTISAMPLE, TEXTURE_MAX_LOD),
                ignored(),
            ),
        bug("failed_float_query_writes", "errors.query")
            .on(glGetTexParameterfv, error_but_written()),
        bug("face_can_be_queried", "errors.query").on_if(
            glGetTexParameteriv,
            target_is(TEXTURE_CUBE_MAP_NEGATIVE_X),
            accepted_as(|c| c.target = TEXTURE_CUBE_MAP),
        ),
        bug("failed_unsigned_query_writes", "errors.query")
            .on(glGetTexParameterIuiv, error_but_written()),
        bug("good_binding_clears_the_flag", "state.error-flag").on(glBindTexture, |c| {
            Call {
                command: glGetError,
                ..c.clone()
            }
            .forward();
            c.forward();
        }),
        bug("later_error_overwrites", "state.error-flag")
            .on([glBindTexture, glDeleteTextures], |c| {
                if c.attempt() != NO_ERROR {
                    own_flag(c.error);
                }
            })
            .on(glGetError, |c| match own_flag(NO_ERROR) {
                NO_ERROR => c.forward(),
                error => c.result = error as usize,
            }),
    ]
}

/// A texture that binding makes for this target starts with another value.
fn starts_with(name: &str, target: u32, pname: u32, value: f64) -> Bug {
    bug(name, "state.initial-parameters").on_if(
        glBindTexture,
        move |c| c.target == target && c.name != 0 && !is_texture(c.name),
        after(move |_| set_parameter(target, pname, value)),
    )
}

/// Empties another image of the texture.
fn empties(target: u32, level: i32) -> impl Hook {
    after(move |c| {
        c.again(|c| (c.target, c.level, c.width, c.height) = (target, level, 0, 0));
    })
}

/// Whether the call gives an image that exists another width. Never on ES, which cannot ask.
fn resizes(c: &Call) -> bool {
    ![0, c.width].contains(&level_parameter(c.target, c.level, TEXTURE_WIDTH))
}

pub(super) fn values() -> Vec<Bug> {
    vec![
        starts_with(
            "array_starts_clamped",
            TEXTURE_2D_ARRAY,
            TEXTURE_WRAP_R,
            CLAMP_TO_EDGE.into(),
        ),
        starts_with(
            "cube_map_starts_at_lod_0",
            TEXTURE_CUBE_MAP,
            TEXTURE_MIN_LOD,
            0.0,
        ),
        starts_with(
            "rectangle_starts_with_less",
            TEXTURE_RECTANGLE,
            TEXTURE_COMPARE_FUNC,
            LESS.into(),
        ),
        bug("default_1d_starts_linear", "state.initial-parameters").on_if(
            GET_TEX_PARAMETER,
            |c| about_on(TEXTURE_1D, TEXTURE_MIN_FILTER)(c) && bound(c.target) == 0,
            answers(LINEAR),
        ),
        bug("never_is_refused", "state.parameter-values").on_if(
            glTexParameterf,
            sets(TEXTURE_COMPARE_FUNC, NEVER),
            rejected(INVALID_ENUM),
        ),
        bug("array_ignores_wrap_r", "state.parameter-values").on_if(
            glTexParameterfv,
            about_on(TEXTURE_1D_ARRAY, TEXTURE_WRAP_R),
            ignored(),
        ),
        bug("wrap_t_resets_wrap_r", "state.parameter-values").on_if(
            glTexParameteriv,
            about(TEXTURE_WRAP_T),
            resets(TEXTURE_WRAP_R, REPEAT),
        ),
        bug("levels_have_8_bits", "state.parameter-values").on_if(
            TEX_PARAMETER,
            about(TEXTURE_BASE_LEVEL),
            before(|c| c.params[0] %= 256.0),
        ),
        bug(
            "maximum_level_stays_above_the_base",
            "state.parameter-values",
        )
        .on_if(
            TEX_PARAMETER,
            |c| c.pname == TEXTURE_MAX_LEVEL && c.param() > 0.0,
            before(|c| c.params[0] = c.param().max(parameter(c.target, TEXTURE_BASE_LEVEL))),
        ),
        bug("unsigned_setter_forgets_3d", "state.parameter-values").on_if(
            glTexParameterIuiv,
            target_is(TEXTURE_3D),
            ignored(),
        ),
        bug("rectangle_ignores_the_swizzle", "state.parameter-values").on_if(
            glTexParameterf,
            about_on(TEXTURE_RECTANGLE, TEXTURE_SWIZZLE_A),
            ignored(),
        ),
        bug("volume_definition_resets_wrap_r", "state.redefinition")
            .on(glTexImage3D, resets(TEXTURE_WRAP_R, REPEAT)),
        bug("null_definition_resets_the_filter", "state.redefinition").on_if(
            glTexImage2D,
            |c| c.pixels.is_null(),
            resets(TEXTURE_MAG_FILTER, LINEAR),
        ),
        bug("copy_resets_the_swizzle", "state.redefinition")
            .on(COPY_TEX_IMAGE, resets(TEXTURE_SWIZZLE_R, RED)),
        bug("generation_resets_the_maximum_level", "state.redefinition").on_if(
            glGenerateMipmap,
            target_is(TEXTURE_CUBE_MAP),
            resets(TEXTURE_MAX_LEVEL, 1000),
        ),
        bug("resized_base_drops_level_2", "state.redefinition").on_if(
            glTexImage2D,
            |c| c.level == 0 && resizes(c),
            empties(TEXTURE_2D, 2),
        ),
        bug("resized_face_drops_the_last", "state.redefinition").on_if(
            glTexImage2D,
            |c| is_face(c.target) && resizes(c),
            empties(TEXTURE_CUBE_MAP_NEGATIVE_Z, 0),
        ),
        bug("resized_array_drops_level_2", "state.redefinition").on_if(
            glTexImage3D,
            resizes,
            empties(TEXTURE_2D_ARRAY, 2),
        ),
    ]
}

fn truncated(c: &mut Call) {
    c.params[0] = c.param().trunc();
}

/// An integer query converts the stored floats in this way.
fn converts(convert: fn(f64) -> f64) -> impl Hook {
    after(move |c| {
        let floats = real::glGetTexParameterfv(c.target, c.pname).out;
        c.out = floats.into_iter().map(convert).collect();
    })
}

pub(super) fn conversions() -> Vec<Bug> {
    let border = || about(TEXTURE_BORDER_COLOR);
    vec![
        bug("float_level_is_truncated", "state.set-conversion").on_if(
            glTexParameterf,
            about(TEXTURE_BASE_LEVEL),
            before(truncated),
        ),
        bug("float_filter_is_truncated", "state.set-conversion").on_if(
            glTexParameterfv,
            about(TEXTURE_MAG_FILTER),
            before(truncated),
        ),
        bug("float_wrap_is_truncated", "state.set-conversion").on_if(
            glTexParameterf,
            about(TEXTURE_WRAP_T),
            before(truncated),
        ),
        bug("boolean_is_a_byte", "state.set-conversion")
            .host(Host::Llvmpipe)
            .on_if(
                glTexParameteri,
                about(GENERATE_MIPMAP),
                before(|c| c.params[0] %= 256.0),
            ),
        bug("lod_query_is_truncated", "state.query-conversion").on_if(
            glGetTexParameteriv,
            about(TEXTURE_MAX_LOD),
            converts(f64::trunc),
        ),
        bug("negative_lod_rounds_up", "state.query-conversion").on_if(
            glGetTexParameteriv,
            about(TEXTURE_MIN_LOD),
            converts(|v| (v + 0.5).trunc().max(v.round())),
        ),
        bug("pure_integer_query_is_truncated", "state.query-conversion").on_if(
            glGetTexParameterIiv,
            about(TEXTURE_MIN_LOD),
            converts(f64::trunc),
        ),
        bug("boolean_binding_is_its_low_bit", "state.query-conversion").on_if(
            glGetBooleanv,
            about(TEXTURE_BINDING_2D),
            after(|c| c.out = vec![(bound(TEXTURE_2D) & 1).into()]),
        ),
        bug("border_query_is_not_scaled", "state.border-colour").on_if(
            glGetTexParameteriv,
            border(),
            converts(f64::round),
        ),
        bug("integer_border_is_not_normalised", "state.border-colour").on_if(
            glTexParameteriv,
            border(),
            before(|c| c.command = glTexParameterfv),
        ),
        bug("volume_border_has_no_alpha", "state.border-colour").on_if(
            glTexParameterfv,
            about_on(TEXTURE_3D, TEXTURE_BORDER_COLOR),
            before(|c| c.params[3] = 1.0),
        ),
        bug("unsigned_border_is_signed", "state.border-colour").on_if(
            glTexParameterIuiv,
            border(),
            before(|c| {
                c.params
                    .iter_mut()
                    .for_each(|v| *v = v.min(i32::MAX.into()))
            }),
        ),
    ]
}
