//! GenerateMipmap, and completeness as a draw sees it.

use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    [errors(), generation(), completeness(), powers_of_two()]
        .into_iter()
        .flatten()
        .collect()
}

/// The latest two-dimensional image that the context defined.
fn last_image() -> Call {
    state(Scope::Context, |last: &mut Option<Call>| {
        last.clone().unwrap_or_default()
    })
}

fn watching_images(name: &str, clause: &'static str) -> Bug {
    let remember = |c: &mut Call| {
        state(Scope::Context, |last: &mut Option<Call>| {
            *last = Some(c.clone())
        })
    };
    bug(name, clause).on(glTexImage2D, after(remember))
}

fn errors() -> Vec<Bug> {
    let generates_from = |name, format| {
        let applies = move |_: &Call| last_image().internalformat == format;
        watching_images(name, "errors.generate-format").on_if(
            glGenerateMipmap,
            applies,
            check_left_out(INVALID_OPERATION),
        )
    };
    vec![
        bug("face_generates_the_cube", "errors.generate-target").on(
            glGenerateMipmap,
            before(|c| c.target = bind_target(c.target)),
        ),
        unchecked(
            "rectangle_generates_nothing",
            "errors.generate-target",
            glGenerateMipmap,
            INVALID_ENUM,
            target_is(TEXTURE_RECTANGLE),
        ),
        watching_images("cube_check_skips_the_last_face", "errors.generate-cube").on_if(
            glGenerateMipmap,
            |_| last_image().target == TEXTURE_CUBE_MAP_NEGATIVE_Z,
            check_left_out(INVALID_OPERATION),
        ),
        bug("cube_check_looks_at_level_0", "errors.generate-cube").on_if(
            glGenerateMipmap,
            |c| parameter(c.target, TEXTURE_BASE_LEVEL) > 0.0,
            check_left_out(INVALID_OPERATION),
        ),
        bug("incomplete_cube_loses_a_level", "errors.generate-cube").on_if(
            glGenerateMipmap,
            target_is(TEXTURE_CUBE_MAP),
            error_but(|_| scribble(TEXTURE_CUBE_MAP_POSITIVE_Y, 1)),
        ),
        generates_from("shared_exponent_generates", RGB9_E5),
        generates_from("depth_generates", DEPTH_COMPONENT16),
        generates_from("rgba32f_generates", RGBA32F).host(Host::ReferenceMinimal),
    ]
}

fn generation() -> Vec<Bug> {
    vec![
        bug("generation_ignores_the_maximum_level", "behaviour.generate").on_if(
            glGenerateMipmap,
            target_is(TEXTURE_3D),
            with_parameter(TEXTURE_3D, TEXTURE_MAX_LEVEL, 1000),
        ),
        bug("generation_ignores_the_base_level", "behaviour.generate").on_if(
            glGenerateMipmap,
            target_is(TEXTURE_2D_ARRAY),
            with_parameter(TEXTURE_2D_ARRAY, TEXTURE_BASE_LEVEL, 0),
        ),
        bug("generation_uses_unit_0", "behaviour.generate").on(glGenerateMipmap, unit_forgotten()),
        bug("generation_damages_one_face", "behaviour.generate").on_if(
            glGenerateMipmap,
            target_is(TEXTURE_CUBE_MAP),
            after(|_| redefine(TEXTURE_CUBE_MAP_POSITIVE_Z, 2, 4)),
        ),
        bug("generation_needs_a_mipmap_filter", "behaviour.generate").on_if(
            glGenerateMipmap,
            |c| c.target == TEXTURE_1D && parameter(c.target, TEXTURE_MIN_FILTER) == NEAREST.into(),
            ignored(),
        ),
        bug("generation_keeps_existing_levels", "behaviour.generate").on_if(
            glGenerateMipmap,
            |c| level_parameter(c.target, 1, TEXTURE_WIDTH) > 0,
            ignored(),
        ),
        bug("generation_stops_at_the_short_side", "behaviour.generate").on_if(
            glGenerateMipmap,
            |c| c.target == TEXTURE_2D && !context().es,
            |c| {
                let height = level_parameter(c.target, 0, TEXTURE_HEIGHT).max(1);
                with_parameter(c.target, TEXTURE_MAX_LEVEL, height.ilog2())(c);
            },
        ),
    ]
}

fn filter_is(target: u32, filter: u32) -> impl Fn(&Call) -> bool + Send + Sync {
    move |_| parameter(target, TEXTURE_MIN_FILTER) == filter.into()
}

/// An image that is not like `other`, by face and level, is quietly given its format.
fn takes_format_of(other: fn(&Call) -> (u32, i32)) -> impl Hook {
    before(move |c: &mut Call| {
        let (target, level) = other(c);
        if level_parameter(target, level, TEXTURE_WIDTH) > 0 && !context().es {
            c.internalformat = level_parameter(target, level, TEXTURE_INTERNAL_FORMAT) as u32;
        }
    })
}

fn completeness() -> Vec<Bug> {
    let nearest = |target| with_parameter(target, TEXTURE_MIN_FILTER, NEAREST);
    let is_float = |_: &Call| last_image().internalformat == RGBA32F;
    vec![
        bug("one_filter_needs_no_mipmap", "behaviour.mipmap-complete").on_if(
            glDrawArrays,
            filter_is(TEXTURE_3D, LINEAR_MIPMAP_NEAREST),
            nearest(TEXTURE_3D),
        ),
        bug("linear_filter_needs_a_mipmap", "behaviour.mipmap-complete").on_if(
            glDrawArrays,
            filter_is(TEXTURE_2D, LINEAR),
            with_parameter(TEXTURE_2D, TEXTURE_MIN_FILTER, LINEAR_MIPMAP_NEAREST),
        ),
        bug("last_level_is_not_needed", "behaviour.mipmap-complete").on_if(
            glDrawArrays,
            |_| level_parameter(TEXTURE_2D_ARRAY, 0, TEXTURE_WIDTH) > 1,
            |c| {
                let last = level_parameter(TEXTURE_2D_ARRAY, 0, TEXTURE_WIDTH).ilog2();
                let width = level_parameter(TEXTURE_2D_ARRAY, last as i32, TEXTURE_WIDTH);
                with_parameter(
                    TEXTURE_2D_ARRAY,
                    TEXTURE_MAX_LEVEL,
                    last - u32::from(width == 0),
                )(c);
            },
        ),
        bug("level_formats_may_differ", "behaviour.mipmap-complete").on_if(
            glTexImage3D,
            |c| c.level > 0,
            takes_format_of(|c| (c.target, 0)),
        ),
        bug("level_layers_may_differ", "behaviour.mipmap-complete").on_if(
            glTexImage3D,
            |c| c.target == TEXTURE_2D_ARRAY && c.level > 0,
            before(|c| {
                let layers = level_parameter(c.target, 0, TEXTURE_DEPTH);
                c.depth = if layers > 0 {
                    c.depth.min(layers)
                } else {
                    c.depth
                };
            }),
        ),
        bug("last_face_may_differ_in_format", "behaviour.cube-complete").on_if(
            glTexImage2D,
            target_is(TEXTURE_CUBE_MAP_NEGATIVE_Z),
            takes_format_of(|c| (TEXTURE_CUBE_MAP_POSITIVE_X, c.level)),
        ),
        bug("missing_face_is_made_up", "behaviour.cube-complete").on_if(
            glDrawArrays,
            |_| {
                !context().es && level_parameter(TEXTURE_CUBE_MAP_POSITIVE_Y, 0, TEXTURE_WIDTH) == 0
            },
            before(|_| {
                let side = level_parameter(TEXTURE_CUBE_MAP_POSITIVE_X, 0, TEXTURE_WIDTH);
                redefine(TEXTURE_CUBE_MAP_POSITIVE_Y, 0, side);
            }),
        ),
        bug(
            "cube_sampling_ignores_the_maximum_level",
            "behaviour.level-range",
        )
        .on(
            glDrawArrays,
            with_parameter(TEXTURE_CUBE_MAP, TEXTURE_MAX_LEVEL, 1000),
        ),
        bug("base_level_needs_a_mipmap_filter", "behaviour.level-range").on_if(
            glDrawArrays,
            filter_is(TEXTURE_2D_ARRAY, NEAREST),
            with_parameter(TEXTURE_2D_ARRAY, TEXTURE_BASE_LEVEL, 0),
        ),
        bug(
            "maximum_level_is_raised_to_the_base",
            "behaviour.level-range",
        )
        .on_if(
            glTexParameteri,
            |c| c.pname == TEXTURE_MAX_LEVEL,
            before(|c| c.params = vec![c.param().max(parameter(c.target, TEXTURE_BASE_LEVEL))]),
        ),
        bug(
            "maximum_level_counts_without_mipmaps",
            "behaviour.level-range",
        )
        .on_if(
            glDrawArrays,
            |_| {
                parameter(TEXTURE_2D, TEXTURE_BASE_LEVEL) > parameter(TEXTURE_2D, TEXTURE_MAX_LEVEL)
            },
            with_parameter(TEXTURE_2D, TEXTURE_MIN_FILTER, NEAREST_MIPMAP_NEAREST),
        ),
        watching_images("floats_are_magnified_linearly", "behaviour.filterable")
            .host(Host::ReferenceMinimal)
            .on_if(
                glDrawArrays,
                is_float,
                with_parameter(TEXTURE_2D, TEXTURE_MAG_FILTER, NEAREST),
            ),
        watching_images("floats_blend_levels", "behaviour.filterable")
            .host(Host::ReferenceMinimal)
            .on_if(
                glDrawArrays,
                move |c| is_float(c) && filter_is(TEXTURE_2D, NEAREST_MIPMAP_LINEAR)(c),
                nearest(TEXTURE_2D),
            ),
    ]
}

fn powers_of_two() -> Vec<Bug> {
    let odd_height_alone = |c: &Call| c.width.count_ones() == 1 && c.height.count_ones() > 1;
    vec![
        bug("npot_repeats_in_t", "behaviour.es2-npot").on(
            glDrawArrays,
            with_parameter(TEXTURE_2D, TEXTURE_WRAP_T, CLAMP_TO_EDGE),
        ),
        bug("npot_cube_repeats", "behaviour.es2-npot").on(
            glDrawArrays,
            with_parameter(TEXTURE_CUBE_MAP, TEXTURE_WRAP_S, CLAMP_TO_EDGE),
        ),
        watching_images("npot_height_generates", "behaviour.es2-npot").on_if(
            glGenerateMipmap,
            move |_| odd_height_alone(&last_image()),
            check_left_out(INVALID_OPERATION),
        ),
        unchecked(
            "npot_level_is_copied",
            "behaviour.es2-npot",
            glCopyTexImage2D,
            INVALID_VALUE,
            odd_height_alone,
        ),
    ]
}
