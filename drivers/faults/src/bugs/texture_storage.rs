//! Immutable storage.

use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    [arguments(), redefinition(), flags(), levels(), behaviour()]
        .into_iter()
        .flatten()
        .collect()
}

fn is_immutable(c: &Call) -> bool {
    parameter(c.target, TEXTURE_IMMUTABLE_FORMAT) != 0.0
}

fn by_extension(c: &Call) -> bool {
    c.spelling == 1
}

fn arguments() -> Vec<Bug> {
    let chain = |side: i32| side.max(1).ilog2() as i32 + 1;
    vec![
        bug("face_allocates_the_cube", "errors.target").on_if(
            glTexStorage2D,
            target_is(TEXTURE_CUBE_MAP_NEGATIVE_Z),
            before(|c| c.target = TEXTURE_CUBE_MAP),
        ),
        bug("array_in_2d_is_invalid_operation", "errors.target").on_if(
            glTexStorage2D,
            target_is(TEXTURE_2D_ARRAY),
            rejected(INVALID_OPERATION),
        ),
        unchecked(
            "array_1d_passes_in_3d",
            "errors.target",
            glTexStorage3D,
            INVALID_ENUM,
            target_is(TEXTURE_1D_ARRAY),
        ),
        unchecked(
            "default_rectangle_passes",
            "errors.default-texture",
            glTexStorage2D,
            INVALID_OPERATION,
            |c| c.target == TEXTURE_RECTANGLE && bound(c.target) == 0,
        ),
        bug("default_texture_gets_an_image", "errors.default-texture").on_if(
            glTexStorage2D,
            |c| bound(c.target) == 0,
            error_but(|c| redefine(c.target, 0, c.width)),
        ),
        unchecked(
            "zero_layers_pass",
            "errors.below-one",
            glTexStorage3D,
            INVALID_VALUE,
            |c| c.target == TEXTURE_2D_ARRAY && c.depth == 0,
        ),
        bug("zero_levels_mean_one", "errors.below-one").on_if(
            glTexStorage2D,
            |c| by_extension(c) && c.levels == 0,
            before(|c| c.levels = 1),
        ),
        bug("refusal_drops_the_old_image", "errors.below-one").on_if(
            glTexStorage2D,
            |c| c.levels < 1,
            error_but(|c| redefine(c.target, 0, 0)),
        ),
        unchecked(
            "layers_count_as_size",
            "errors.too-many-levels",
            glTexStorage3D,
            INVALID_OPERATION,
            move |c| c.target == TEXTURE_2D_ARRAY && c.levels <= chain(c.depth),
        ),
        unchecked(
            "chain_length_rounds_up",
            "errors.too-many-levels",
            TEX_STORAGE,
            INVALID_OPERATION,
            move |c| c.width.count_ones() > 1 && c.levels == chain(c.width) + 1,
        ),
        bug("depth_does_not_count_as_size", "errors.too-many-levels").on_if(
            glTexStorage3D,
            move |c| c.levels > chain(c.width.max(c.height)),
            rejected(INVALID_OPERATION),
        ),
        bug("huge_level_count_is_clamped", "errors.too-many-levels").on_if(
            TEX_STORAGE,
            |c| c.levels > 16,
            before(move |c| c.levels = chain(c.width)),
        ),
        unchecked(
            "cube_takes_part_of_a_chain",
            "errors.es2-chain",
            glTexStorage2D,
            INVALID_OPERATION,
            |c| c.target == TEXTURE_CUBE_MAP && c.levels == 2,
        ),
        unchecked(
            "npot_height_gets_levels",
            "errors.es2-chain",
            glTexStorage2D,
            INVALID_OPERATION,
            |c| c.width.count_ones() == 1 && c.height.count_ones() > 1,
        ),
        bug("unsized_rg_is_taken", "errors.unsized-format").on_if(
            TEX_STORAGE,
            |c| c.internalformat == RG,
            before(|c| c.internalformat = RG8),
        ),
        bug("unsized_alpha_is_invalid_value", "errors.unsized-format").on_if(
            glTexStorage3D,
            |c| c.internalformat == ALPHA,
            rejected(INVALID_VALUE),
        ),
        unchecked(
            "tall_cube_passes",
            "errors.image-rules",
            glTexStorage2D,
            INVALID_VALUE,
            |c| c.target == TEXTURE_CUBE_MAP && c.width < c.height,
        ),
        unchecked(
            "depth_has_no_limit",
            "errors.image-rules",
            glTexStorage3D,
            INVALID_VALUE,
            |c| c.target == TEXTURE_3D && c.depth > integer(MAX_3D_TEXTURE_SIZE),
        ),
        unchecked(
            "volume_holds_depth",
            "errors.image-rules",
            glTexStorage3D,
            INVALID_OPERATION,
            |c| c.internalformat == DEPTH_COMPONENT16,
        ),
        bug("widest_storage_refused", "errors.image-rules").on_if(
            glTexStorage1D,
            |c| c.width == integer(MAX_TEXTURE_SIZE),
            rejected(INVALID_VALUE),
        ),
    ]
}

fn redefinition() -> Vec<Bug> {
    vec![
        unchecked(
            "copy_1d_redefines",
            "errors.redefinition",
            glCopyTexImage1D,
            INVALID_OPERATION,
            is_immutable,
        ),
        unchecked(
            "compressed_image_redefines",
            "errors.redefinition",
            glCompressedTexImage2D,
            INVALID_OPERATION,
            is_immutable,
        ),
        unchecked(
            "one_face_can_be_redefined",
            "errors.redefinition",
            glTexImage2D,
            INVALID_OPERATION,
            target_is(TEXTURE_CUBE_MAP_POSITIVE_Y),
        ),
        unchecked(
            "image_of_the_same_size_passes",
            "errors.redefinition",
            glTexImage3D,
            INVALID_OPERATION,
            |c| c.width == level_parameter(c.target, c.level, TEXTURE_WIDTH),
        ),
        bug("refused_image_is_uploaded", "errors.redefinition")
            .on(glTexImage2D, error_but(|c| scribble(c.target, c.level))),
        unchecked(
            "flag_takes_a_vector",
            "errors.read-only",
            glTexParameteriv,
            INVALID_ENUM,
            |c| c.pname == TEXTURE_IMMUTABLE_FORMAT,
        ),
        unchecked(
            "level_count_can_be_set",
            "errors.read-only",
            TEX_PARAMETER,
            INVALID_ENUM,
            |c| c.pname == TEXTURE_IMMUTABLE_LEVELS,
        ),
    ]
}

fn flags() -> Vec<Bug> {
    let whole_chain = |c: &mut Call| {
        let length = level_parameter(c.target, 0, TEXTURE_WIDTH).checked_ilog2();
        c.out = vec![length.map_or(c.value(), |last| f64::from(last + 1))];
    };
    vec![
        bug("storage_goes_to_unit_0", "state.immutable").on(glTexStorage3D, unit_forgotten()),
        bug("float_query_misses_the_flag", "state.immutable").on_if(
            glGetTexParameterfv,
            about(TEXTURE_IMMUTABLE_FORMAT),
            answers(0),
        ),
        bug("any_image_sets_the_flag", "state.immutable").on_if(
            GET_TEX_PARAMETER,
            |c| {
                c.pname == TEXTURE_IMMUTABLE_FORMAT
                    && level_parameter(c.target, 0, TEXTURE_WIDTH) > 0
            },
            answers(1),
        ),
        bug("level_count_is_the_whole_chain", "state.levels")
            .host(Host::Llvmpipe)
            .on_if(
                glGetTexParameteriv,
                about(TEXTURE_IMMUTABLE_LEVELS),
                after(whole_chain),
            ),
        bug("cube_counts_every_face", "state.levels").on_if(
            GET_TEX_PARAMETER,
            |c| c.pname == TEXTURE_IMMUTABLE_LEVELS && c.target == TEXTURE_CUBE_MAP,
            after(|c| c.out = vec![c.value() * 6.0]),
        ),
        bug("proxy_keeps_its_first_shape", "state.proxy").on_if(
            glTexStorage2D,
            |c| c.target == PROXY_TEXTURE_2D && level_parameter(c.target, 0, TEXTURE_WIDTH) > 0,
            rejected(INVALID_OPERATION),
        ),
        bug("refused_proxy_keeps_its_levels", "state.proxy").on_if(
            glTexStorage3D,
            |c| c.target == PROXY_TEXTURE_3D && c.width > integer(MAX_3D_TEXTURE_SIZE),
            ignored(),
        ),
        bug("proxy_needs_a_bound_texture", "state.proxy").on_if(
            glTexStorage1D,
            |c| c.target == PROXY_TEXTURE_1D && bound(TEXTURE_1D) == 0,
            rejected(INVALID_OPERATION),
        ),
    ]
}

/// Updates of a level that existed before the storage go on succeeding.
fn old_levels_stay(name: &str, update: Command, applies: fn(&Call) -> bool) -> Bug {
    let remember =
        |c: &mut Call| state(Scope::Context, |levels: &mut Vec<i32>| levels.push(c.level));
    let existed = |c: &Call| {
        state(Scope::Context, |levels: &mut Vec<i32>| {
            levels.contains(&c.level)
        })
    };
    bug(name, "state.other-levels-reset")
        .on(TEX_IMAGE, after(remember))
        .on_if(
            update,
            move |c| applies(c) && existed(c),
            |c| drop(c.again(|_| ())),
        )
}

fn levels() -> Vec<Bug> {
    vec![
        bug("maximum_level_limits_the_storage", "state.chain").on_if(
            glTexStorage2D,
            |c| parameter(c.target, TEXTURE_MAX_LEVEL) > 0.0,
            before(|c| {
                c.levels = c
                    .levels
                    .min(parameter(c.target, TEXTURE_MAX_LEVEL) as i32 + 1)
            }),
        ),
        bug("odd_height_rounds_up", "state.chain").on_if(
            glTexStorage2D,
            |c| c.target == TEXTURE_2D && c.levels > 1 && c.height > 1,
            before(|c| c.height += c.height % 2),
        ),
        bug("array_gets_the_whole_chain", "state.chain").on_if(
            glTexStorage3D,
            |c| c.target == TEXTURE_2D_ARRAY && c.levels > 0,
            before(|c| c.levels = c.levels.max(c.width.max(1).ilog2() as i32 + 1)),
        ),
        bug("rgb8_storage_keeps_alpha", "state.format").on_if(
            TEX_STORAGE,
            |c| c.internalformat == RGB8,
            before(|c| c.internalformat = RGBA8),
        ),
        bug("luminance8_storage_refused", "state.format").on_if(
            glTexStorage2D,
            |c| on_es(c) && c.internalformat == LUMINANCE8,
            rejected(INVALID_ENUM),
        ),
        bug("srgb_storage_is_linear", "state.format").on_if(
            glTexStorage2D,
            |c| on_es(c) && c.internalformat == SRGB8_ALPHA8,
            before(|c| c.internalformat = RGBA8),
        ),
        bug("volume_storage_ignores_the_format", "state.format").on_if(
            glTexStorage3D,
            |c| c.internalformat == RGB8,
            before(|c| c.internalformat = RGBA8),
        ),
        old_levels_stay("old_flat_levels_stay", glTexSubImage2D, |c| {
            c.target == TEXTURE_2D
        }),
        old_levels_stay("old_face_levels_stay", glTexSubImage2D, on_a_face),
        old_levels_stay("old_volume_levels_stay", glTexSubImage3D, |_| true),
    ]
}

fn behaviour() -> Vec<Bug> {
    let level_set = |pname| move |c: &Call| c.pname == pname && is_immutable(c);
    let base_is_past_the_last = |_: &Call| {
        let levels = parameter(TEXTURE_3D, TEXTURE_IMMUTABLE_LEVELS);
        levels > 0.0 && parameter(TEXTURE_3D, TEXTURE_BASE_LEVEL) >= levels
    };
    vec![
        bug(
            "immutable_cube_generates_nothing",
            "behaviour.contents-change",
        )
        .on_if(
            glGenerateMipmap,
            |c| c.target == TEXTURE_CUBE_MAP && is_immutable(c),
            ignored(),
        ),
        bug("immutable_layers_take_no_copy", "behaviour.contents-change").on_if(
            glCopyTexSubImage3D,
            is_immutable,
            rejected(INVALID_OPERATION),
        ),
        bug("parameters_are_frozen_too", "behaviour.contents-change").on_if(
            TEX_PARAMETER,
            level_set(TEXTURE_MIN_FILTER),
            ignored(),
        ),
        bug("storage_detaches", "behaviour.attachment").on(
            glTexStorage2D,
            after(|_| detach(FRAMEBUFFER, COLOR_ATTACHMENT0)),
        ),
        bug("only_levels_in_range_attach", "behaviour.attachment").on_if(
            glCheckFramebufferStatus,
            |_| parameter(TEXTURE_2D, TEXTURE_BASE_LEVEL) > 0.0,
            returns(FRAMEBUFFER_INCOMPLETE_ATTACHMENT),
        ),
        bug(
            "base_level_past_the_last_is_refused",
            "behaviour.level-clamp",
        )
        .on_if(
            glTexParameteri,
            move |c| {
                level_set(TEXTURE_BASE_LEVEL)(c)
                    && c.param() >= parameter(c.target, TEXTURE_IMMUTABLE_LEVELS)
            },
            rejected(INVALID_OPERATION),
        ),
        bug("maximum_level_is_ignored", "behaviour.level-clamp").on_if(
            glTexParameteri,
            level_set(TEXTURE_MAX_LEVEL),
            ignored(),
        ),
        bug("volume_base_level_falls_to_0", "behaviour.level-clamp").on_if(
            glDrawArrays,
            base_is_past_the_last,
            with_parameter(TEXTURE_3D, TEXTURE_BASE_LEVEL, 0),
        ),
        bug(
            "volume_reads_the_unpack_buffer",
            "behaviour.no-unpack-buffer",
        )
        .on_if(
            glTexStorage3D,
            |_| buffer_at(PIXEL_UNPACK_BUFFER) != 0,
            rejected(INVALID_OPERATION),
        ),
        bug(
            "storage_unbinds_the_unpack_buffer",
            "behaviour.no-unpack-buffer",
        )
        .on(
            glTexStorage2D,
            before(|_| drop(real::glBindBuffer(PIXEL_UNPACK_BUFFER, 0))),
        ),
        bug("storage_1d_is_compiled", "behaviour.not-compiled").on_if(
            glTexStorage1D,
            compiling,
            ignored(),
        ),
    ]
}
