//! Checks of the arguments that the image commands share.

use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    [targets_and_levels(), sizes(), formats(), regions()]
        .into_iter()
        .flatten()
        .collect()
}

fn last_level(limit: u32) -> i32 {
    integer(limit).max(1).ilog2() as i32
}

fn targets_and_levels() -> Vec<Bug> {
    vec![
        bug("whole_cube_updates_first_face", "errors.target").on_if(
            glTexSubImage2D,
            target_is(TEXTURE_CUBE_MAP),
            before(|c| c.target = TEXTURE_CUBE_MAP_POSITIVE_X),
        ),
        unchecked(
            "array_target_passes_in_2d",
            "errors.target",
            glTexImage2D,
            INVALID_ENUM,
            target_is(TEXTURE_2D_ARRAY),
        ),
        unchecked(
            "copy_to_proxy_passes",
            "errors.target",
            glCopyTexImage2D,
            INVALID_ENUM,
            target_is(PROXY_TEXTURE_2D),
        ),
        unchecked(
            "rectangle_passes_in_3d",
            "errors.target",
            glTexSubImage3D,
            INVALID_ENUM,
            target_is(TEXTURE_RECTANGLE),
        ),
        unchecked(
            "es_takes_1d_arrays",
            "errors.target",
            glTexImage2D,
            INVALID_ENUM,
            |c| on_es(c) && c.target == TEXTURE_1D_ARRAY,
        ),
        bug("bad_copy_target_is_invalid_operation", "errors.target").on(
            glCopyTexSubImage3D,
            wrong_code(INVALID_ENUM, INVALID_OPERATION),
        ),
        unchecked(
            "one_level_too_many_in_3d",
            "errors.level",
            glTexImage3D,
            INVALID_VALUE,
            |c| c.target == TEXTURE_3D && c.level == last_level(MAX_3D_TEXTURE_SIZE) + 1,
        ),
        bug("negative_update_level_is_undefined_image", "errors.level").on_if(
            TEX_SUB_IMAGE,
            |c| c.level < 0,
            rejected(INVALID_OPERATION),
        ),
        bug("rectangle_copy_ignores_level", "errors.level").on_if(
            glCopyTexImage2D,
            target_is(TEXTURE_RECTANGLE),
            before(|c| c.level = 0),
        ),
        bug("bad_level_lands_on_base", "errors.level").on_if(
            glCopyTexSubImage2D,
            |c| c.level < 0,
            error_but_applied(|c| c.level = 0),
        ),
        bug("last_cube_level_refused", "behaviour.sizes").on_if(
            glTexImage2D,
            |c| on_a_face(c) && c.level == last_level(MAX_CUBE_MAP_TEXTURE_SIZE),
            rejected(INVALID_VALUE),
        ),
    ]
}

fn sizes() -> Vec<Bug> {
    vec![
        unchecked(
            "negative_depth_passes",
            "errors.negative-size",
            glTexSubImage3D,
            INVALID_VALUE,
            |c| c.depth < 0,
        ),
        unchecked(
            "negative_copy_height_passes",
            "errors.negative-size",
            glCopyTexSubImage2D,
            INVALID_VALUE,
            |c| c.height < 0,
        ),
        bug("negative_size_empties_the_image", "errors.negative-size").on_if(
            glTexImage2D,
            |c| c.height < 0,
            error_but(|c| redefine(c.target, c.level, 0)),
        ),
        unchecked(
            "negative_size_beside_zero_passes",
            "errors.negative-size",
            TEX_SUB_IMAGE,
            INVALID_VALUE,
            |c| c.width < 0 && c.height == 0,
        ),
        unchecked(
            "height_limit_is_one_too_high",
            "errors.too-large",
            glTexImage2D,
            INVALID_VALUE,
            |c| c.target == TEXTURE_2D && c.height == integer(MAX_TEXTURE_SIZE) + 1,
        ),
        unchecked(
            "layers_have_no_limit",
            "errors.too-large",
            glTexImage2D,
            INVALID_VALUE,
            |c| c.target == TEXTURE_1D_ARRAY && c.height > integer(MAX_ARRAY_TEXTURE_LAYERS),
        ),
        bug("huge_copy_is_out_of_memory", "errors.too-large").on_if(
            glCopyTexImage2D,
            |c| c.width > integer(MAX_TEXTURE_SIZE),
            rejected(OUT_OF_MEMORY),
        ),
        bug("deepest_volume_refused", "behaviour.sizes").on_if(
            glTexImage3D,
            |c| c.target == TEXTURE_3D && c.depth == integer(MAX_3D_TEXTURE_SIZE),
            rejected(INVALID_VALUE),
        ),
        bug("layer_limit_shrinks_with_level", "behaviour.sizes").on_if(
            glTexImage3D,
            |c| {
                c.target == TEXTURE_2D_ARRAY
                    && c.level == 1
                    && c.depth > integer(MAX_ARRAY_TEXTURE_LAYERS) / 2
            },
            rejected(INVALID_VALUE),
        ),
        bug("widest_copy_refused", "behaviour.sizes").on_if(
            glCopyTexImage2D,
            |c| c.target == TEXTURE_2D && c.width == integer(MAX_TEXTURE_SIZE),
            rejected(INVALID_VALUE),
        ),
        bug("es_copy_takes_a_border", "errors.border").on_if(
            glCopyTexImage2D,
            |c| on_es(c) && c.border == 1,
            before(|c| c.border = 0),
        ),
        unchecked(
            "negative_border_passes",
            "errors.border",
            glTexImage3D,
            INVALID_VALUE,
            |c| c.border < 0,
        ),
        bug("rectangle_takes_a_border", "errors.border")
            .host(Host::Llvmpipe)
            .on_if(
                glTexImage2D,
                |c| {
                    c.target == TEXTURE_RECTANGLE
                        && c.border == 1
                        && integer(CONTEXT_PROFILE_MASK) as u32 != CONTEXT_CORE_PROFILE_BIT
                },
                before(|c| c.border = 0),
            ),
        unchecked(
            "last_face_need_not_be_square",
            "errors.cube-not-square",
            glCopyTexImage2D,
            INVALID_VALUE,
            |c| c.target == TEXTURE_CUBE_MAP_NEGATIVE_Z && c.width != c.height,
        ),
        unchecked(
            "smaller_levels_need_not_be_square",
            "errors.cube-not-square",
            glTexImage2D,
            INVALID_VALUE,
            |c| on_a_face(c) && c.level > 0 && c.width != c.height,
        ),
        unchecked(
            "cube_array_takes_half_a_cube",
            "errors.cube-not-square",
            glTexImage3D,
            INVALID_VALUE,
            |c| c.target == TEXTURE_CUBE_MAP_ARRAY && c.depth % 6 == 3,
        )
        .host(Host::Llvmpipe),
    ]
}

fn formats() -> Vec<Bug> {
    vec![
        bug("copy_takes_a_component_count", "errors.internal-format").on_if(
            COPY_TEX_IMAGE,
            |c| c.internalformat == 4,
            before(|c| c.internalformat = RGBA),
        ),
        bug("es_takes_a_component_count", "errors.internal-format").on_if(
            glTexImage2D,
            |c| on_es(c) && c.internalformat == 4,
            before(|c| c.internalformat = RGBA),
        ),
        bug(
            "bad_internal_format_empties_the_face",
            "errors.internal-format",
        )
        .on_if(
            glTexImage2D,
            on_a_face,
            error_but(|c| redefine(c.target, c.level, 0)),
        ),
        bug("unknown_type_is_invalid_value", "errors.format-or-type")
            .on(glTexSubImage3D, wrong_code(INVALID_ENUM, INVALID_VALUE)),
        unchecked(
            "no_data_skips_the_type_check",
            "errors.format-or-type",
            glTexImage2D,
            INVALID_ENUM,
            |c| c.pixels.is_null() && !on_es(c),
        ),
        unchecked(
            "empty_update_skips_the_type_check",
            "errors.format-or-type",
            glTexSubImage2D,
            INVALID_ENUM,
            |c| c.width == 0 && !on_es(c),
        ),
        unchecked(
            "rgb_takes_5551",
            "errors.format-mismatch",
            glTexSubImage2D,
            INVALID_OPERATION,
            |c| c.format == RGB && c.kind == UNSIGNED_SHORT_5_5_5_1,
        ),
        unchecked(
            "rg16ui_takes_bytes",
            "errors.format-mismatch",
            glTexImage2D,
            INVALID_OPERATION,
            |c| c.internalformat == RG16UI && c.kind == UNSIGNED_BYTE,
        ),
        unchecked(
            "volume_takes_depth",
            "errors.format-mismatch",
            glTexImage3D,
            INVALID_OPERATION,
            |c| {
                c.target == TEXTURE_3D
                    && c.internalformat == DEPTH_COMPONENT16
                    && c.format == DEPTH_COMPONENT
            },
        ),
        unchecked(
            "unsized_rgb_takes_rgba",
            "errors.format-mismatch",
            glTexImage2D,
            INVALID_OPERATION,
            |c| c.internalformat == RGB && c.format == RGBA && c.kind == UNSIGNED_BYTE,
        ),
        unchecked(
            "unsized_luminance_takes_alpha",
            "errors.format-mismatch",
            glTexImage2D,
            INVALID_OPERATION,
            |c| c.internalformat == LUMINANCE && c.format == ALPHA,
        ),
    ]
}

fn regions() -> Vec<Bug> {
    let width = |c: &Call, level| level_parameter(c.target, level, TEXTURE_WIDTH);
    vec![
        unchecked(
            "negative_zoffset_passes",
            "errors.region",
            glCopyTexSubImage3D,
            INVALID_VALUE,
            |c| c.zoffset < 0,
        ),
        unchecked(
            "region_held_against_base_level",
            "errors.region",
            glTexSubImage2D,
            INVALID_VALUE,
            move |c| {
                c.level > 0 && c.xoffset > 0 && c.xoffset.saturating_add(c.width) <= width(c, 0)
            },
        ),
        unchecked(
            "region_end_wraps_around",
            "errors.region",
            glTexSubImage2D,
            INVALID_VALUE,
            |c| c.yoffset.checked_add(c.height).is_none(),
        ),
        bug("empty_region_skips_checks", "errors.region").on_if(
            glCopyTexSubImage2D,
            |c| c.width == 0,
            ignored(),
        ),
        bug("overhanging_update_is_clipped", "errors.region").on_if(
            glTexSubImage1D,
            |c| c.xoffset > 0,
            error_but_applied(|c| c.width -= 1),
        ),
        bug("last_layer_refused", "errors.region").on_if(
            glTexSubImage3D,
            |c| c.zoffset + 1 == level_parameter(c.target, c.level, TEXTURE_DEPTH),
            rejected(INVALID_VALUE),
        ),
        bug("missing_face_takes_updates", "errors.undefined-image").on_if(
            glTexSubImage2D,
            move |c| {
                on_a_face(c)
                    && !on_es(c)
                    && width(c, c.level) == 0
                    && level_parameter(TEXTURE_CUBE_MAP_POSITIVE_X, c.level, TEXTURE_WIDTH) > 0
            },
            ignored(),
        ),
        unchecked(
            "block_may_be_cut_below",
            "errors.block-alignment",
            glCompressedTexSubImage2D,
            INVALID_OPERATION,
            |c| c.height % 4 != 0,
        ),
        bug("copy_defines_a_missing_level", "errors.undefined-image").on_if(
            glCopyTexSubImage2D,
            |c| c.level > 0,
            |c| {
                if c.attempt() != NO_ERROR {
                    redefine(c.target, c.level, 1);
                }
            },
        ),
        bug(
            "update_of_missing_level_hits_the_base",
            "errors.undefined-image",
        )
        .on_if(
            glTexSubImage2D,
            |c| c.level > 0,
            error_but(|c| scribble(c.target, 0)),
        ),
    ]
}
