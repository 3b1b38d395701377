//! TexImage and TexSubImage: where their pixels go, and how they are decoded.

use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    [images(), updates(), formats()]
        .into_iter()
        .flatten()
        .collect()
}

fn images() -> Vec<Bug> {
    vec![
        bug("array_image_goes_to_unit_0", "behaviour.define").on_if(
            glTexImage3D,
            target_is(TEXTURE_2D_ARRAY),
            unit_forgotten(),
        ),
        bug("face_spills_into_the_next", "behaviour.define").on_if(
            glTexImage2D,
            |c| c.target == TEXTURE_CUBE_MAP_NEGATIVE_Y && c.level == 2,
            after(|c| scribble(c.target - 1, c.level)),
        ),
        bug("base_image_drops_the_last_level", "behaviour.define").on_if(
            glTexImage2D,
            |c| c.target == TEXTURE_2D && c.level == 0,
            after(|c| redefine(c.target, c.width.max(2).ilog2() as i32, 0)),
        ),
        bug("same_size_keeps_the_old_format", "behaviour.define").on_if(
            glTexImage2D,
            |c| c.format == RGB && level_parameter(c.target, c.level, TEXTURE_WIDTH) == c.width,
            before(|c| {
                c.internalformat =
                    level_parameter(c.target, c.level, TEXTURE_INTERNAL_FORMAT) as u32
            }),
        ),
        bug("width_is_kept_in_a_byte", "behaviour.define").on_if(
            glTexImage2D,
            |c| c.width > 255 && !c.pixels.is_null(),
            before(|c| c.width &= 255),
        ),
        bug("null_data_does_not_resize", "behaviour.define").on_if(
            glTexImage2D,
            |c| {
                c.pixels.is_null()
                    && c.width > 0
                    && level_parameter(c.target, c.level, TEXTURE_WIDTH) > 0
            },
            ignored(),
        ),
        bug("zero_depth_keeps_the_image", "behaviour.empty-image").on_if(
            glTexImage3D,
            |c| c.depth == 0 && c.width > 0,
            ignored(),
        ),
        bug("empty_face_is_refused", "behaviour.empty-image").on_if(
            glTexImage2D,
            |c| on_a_face(c) && c.width == 0,
            rejected(INVALID_VALUE),
        ),
        bug("empty_copy_keeps_the_image", "behaviour.empty-image").on_if(
            glCopyTexImage2D,
            |c| c.height == 0,
            ignored(),
        ),
        bug("empty_1d_image_is_refused", "behaviour.empty-image").on_if(
            glTexImage1D,
            |c| c.width == 0,
            rejected(INVALID_VALUE),
        ),
    ]
}

fn updates() -> Vec<Bug> {
    vec![
        bug("zoffset_ignored_above_the_base", "behaviour.update").on_if(
            glTexSubImage3D,
            |c| c.level > 0,
            before(|c| c.zoffset = 0),
        ),
        bug("one_layer_of_1d_array_updated", "behaviour.update").on_if(
            glTexSubImage2D,
            target_is(TEXTURE_1D_ARRAY),
            before(|c| c.height = c.height.min(1)),
        ),
        bug("update_goes_to_the_opposite_face", "behaviour.update").on_if(
            glTexSubImage2D,
            target_is(TEXTURE_CUBE_MAP_NEGATIVE_X),
            before(|c| c.target -= 1),
        ),
        bug("rectangle_update_goes_to_unit_0", "behaviour.update").on_if(
            glTexSubImage2D,
            target_is(TEXTURE_RECTANGLE),
            unit_forgotten(),
        ),
        bug("empty_update_writes_a_texel", "behaviour.update").on_if(
            glTexSubImage2D,
            |c| c.height == 0 && c.width > 0,
            after(|c| scribble(c.target, c.level)),
        ),
        bug("update_level_counts_from_the_base", "behaviour.update").on_if(
            glTexSubImage2D,
            |c| c.target == TEXTURE_2D,
            before(|c| c.level += parameter(c.target, TEXTURE_BASE_LEVEL) as i32),
        ),
        bug("last_level_takes_no_update", "behaviour.update").on_if(
            glTexSubImage2D,
            |c| c.level > 2,
            ignored(),
        ),
        bug("full_width_update_starts_at_row_0", "behaviour.update").on_if(
            glTexSubImage2D,
            |c| c.width == level_parameter(c.target, c.level, TEXTURE_WIDTH),
            before(|c| c.yoffset = 0),
        ),
    ]
}

/// On desktop GL, where any pixels suit the other format.
fn stored_in(name: &str, clause: &'static str, asked: u32, used: u32) -> Bug {
    let is_asked = move |c: &Call| c.internalformat == asked && !context().es;
    bug(name, clause).on_if(
        TEX_IMAGE,
        is_asked,
        before(move |c| c.internalformat = used),
    )
}

fn formats() -> Vec<Bug> {
    let swaps_red_and_blue = before(|c| {
        let mut bytes = c.bytes();
        bytes.chunks_exact_mut(4).for_each(|pixel| pixel.swap(0, 2));
        c.pixels = bytes.into();
    });
    vec![
        stored_in("rgb8_keeps_alpha", "behaviour.formats", RGB8, RGBA8),
        stored_in(
            "intensity16_is_luminance",
            "behaviour.formats",
            INTENSITY16,
            LUMINANCE16,
        ),
        stored_in("rgba16_keeps_8_bits", "behaviour.formats", RGBA16, RGBA8).host(Host::Llvmpipe),
        stored_in("rg32f_keeps_halves", "behaviour.formats", RG32F, RG16F).host(Host::Llvmpipe),
        stored_in("r32ui_keeps_16_bits", "behaviour.formats", R32UI, R16UI),
        bug("update_forgets_reversed_565", "behaviour.formats").on_if(
            glTexSubImage2D,
            |c| c.kind == UNSIGNED_SHORT_5_6_5_REV,
            before(|c| c.kind = UNSIGNED_SHORT_5_6_5),
        ),
        bug("signed_shorts_are_unsigned", "behaviour.formats").on_if(
            glTexImage2D,
            |c| c.kind == SHORT && c.format == RGBA,
            before(|c| c.kind = UNSIGNED_SHORT),
        ),
        bug("bgra_is_rgba_in_3d", "behaviour.formats").on_if(
            glTexImage3D,
            |c| c.format == BGRA,
            before(|c| c.format = RGBA),
        ),
        bug("snorm_swaps_red_and_blue", "behaviour.formats").on_if(
            glTexImage2D,
            |c| c.internalformat == RGBA8_SNORM && !c.pixels.is_null(),
            swaps_red_and_blue,
        ),
        stored_in("srgb8_is_linear", "behaviour.srgb", SRGB8, RGB8),
        bug("srgb_volume_is_linear", "behaviour.srgb").on_if(
            glTexImage3D,
            |c| c.internalformat == SRGB8_ALPHA8,
            before(|c| c.internalformat = RGBA8),
        ),
    ]
}
