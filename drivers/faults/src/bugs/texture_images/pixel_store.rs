//! The pixel storage modes.

use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    [modes(), unpacking(), packing()]
        .into_iter()
        .flatten()
        .collect()
}

/// Popping the client attributes leaves a mode as it is.
fn not_restored(pname: u32) -> impl Hook {
    move |c: &mut Call| {
        let value = integer(pname);
        c.forward();
        set_store(pname, value);
    }
}

fn modes() -> Vec<Bug> {
    vec![
        unchecked(
            "pack_alignment_takes_16",
            "errors.pixel-store",
            glPixelStorei,
            INVALID_VALUE,
            |c| c.pname == PACK_ALIGNMENT && c.param() == 16.0,
        ),
        bug("negative_skip_becomes_zero", "errors.pixel-store").on_if(
            glPixelStorei,
            about(UNPACK_SKIP_IMAGES),
            error_but_applied(|c| c.params = vec![0.0]),
        ),
        unchecked(
            "es_takes_swapping",
            "errors.pixel-store",
            glPixelStorei,
            INVALID_ENUM,
            |c| on_es(c) && c.pname == PACK_SWAP_BYTES,
        ),
        unchecked(
            "float_modes_are_unchecked",
            "errors.pixel-store",
            glPixelStoref,
            INVALID_VALUE,
            |_| true,
        ),
        bug("row_length_sets_both_directions", "state.pixel-store").on_if(
            glPixelStorei,
            about(PACK_ROW_LENGTH),
            after(|c| set_store(UNPACK_ROW_LENGTH, c.param() as i32)),
        ),
        bug("pack_image_height_sets_unpack_too", "state.pixel-store").on_if(
            glPixelStorei,
            about(PACK_IMAGE_HEIGHT),
            after(|c| set_store(UNPACK_IMAGE_HEIGHT, c.param() as i32)),
        ),
        bug("float_mode_is_truncated", "state.pixel-store").on(
            glPixelStoref,
            before(|c| c.params = vec![c.param().trunc()]),
        ),
        bug("row_length_has_16_bits", "state.pixel-store").on_if(
            glPixelStorei,
            |c| c.pname == UNPACK_ROW_LENGTH && c.param() > 0.0,
            before(|c| c.params = vec![c.param() % 65536.0]),
        ),
        bug("pop_forgets_skipped_pack_images", "state.client-attributes")
            .on(glPopClientAttrib, not_restored(PACK_SKIP_IMAGES)),
        bug("pop_forgets_swapping", "state.client-attributes")
            .on(glPopClientAttrib, not_restored(UNPACK_SWAP_BYTES)),
        bug("any_push_saves_the_modes", "state.client-attributes").on(
            glPushClientAttrib,
            before(|c| c.mask |= CLIENT_PIXEL_STORE_BIT),
        ),
    ]
}

fn unpacking() -> Vec<Bug> {
    let skips_images_in_2d = |c: &mut Call| {
        let rows = integer(UNPACK_SKIP_ROWS) + integer(UNPACK_SKIP_IMAGES) * c.height;
        with_store(UNPACK_SKIP_ROWS, rows, || c.forward());
    };
    vec![
        bug("face_update_ignores_skipped_rows", "behaviour.unpack").on_if(
            glTexSubImage2D,
            on_a_face,
            store_ignored(UNPACK_SKIP_ROWS),
        ),
        bug("image_1d_ignores_skipped_pixels", "behaviour.unpack")
            .on(glTexImage1D, store_ignored(UNPACK_SKIP_PIXELS)),
        bug("alignment_8_is_4", "behaviour.unpack").on_if(
            glTexSubImage3D,
            |_| integer(UNPACK_ALIGNMENT) == 8,
            stored_as(UNPACK_ALIGNMENT, 4),
        ),
        bug("skipped_images_need_a_height", "behaviour.unpack").on_if(
            glTexImage3D,
            |_| integer(UNPACK_IMAGE_HEIGHT) == 0,
            store_ignored(UNPACK_SKIP_IMAGES),
        ),
        bug("short_rows_are_widened", "behaviour.unpack").on_if(
            glTexSubImage2D,
            |c| integer(UNPACK_ROW_LENGTH) < c.width,
            store_ignored(UNPACK_ROW_LENGTH),
        ),
        bug("short_images_are_heightened", "behaviour.unpack").on_if(
            glTexImage3D,
            |c| integer(UNPACK_IMAGE_HEIGHT) < c.height,
            store_ignored(UNPACK_IMAGE_HEIGHT),
        ),
        bug("skipped_images_apply_to_1d_arrays", "behaviour.unpack").on_if(
            glTexImage2D,
            target_is(TEXTURE_1D_ARRAY),
            skips_images_in_2d,
        ),
        bug("update_ignores_swapping", "behaviour.unpack")
            .on(glTexSubImage2D, store_ignored(UNPACK_SWAP_BYTES)),
        bug("shorts_are_not_swapped", "behaviour.unpack").on_if(
            TEX_IMAGE,
            |c| c.kind == UNSIGNED_SHORT,
            store_ignored(UNPACK_SWAP_BYTES),
        ),
        bug("packed_pixels_ignore_row_length", "behaviour.unpack").on_if(
            glTexImage2D,
            |c| c.kind == UNSIGNED_SHORT_4_4_4_4,
            store_ignored(UNPACK_ROW_LENGTH),
        ),
    ]
}

fn packing() -> Vec<Bug> {
    let uses_unpack_alignment =
        |c: &mut Call| with_store(PACK_ALIGNMENT, integer(UNPACK_ALIGNMENT), || c.forward());
    vec![
        bug("get_image_uses_unpack_alignment", "behaviour.pack")
            .on(glGetTexImage, uses_unpack_alignment),
        bug("array_read_back_ignores_image_height", "behaviour.pack").on_if(
            glGetTexImage,
            target_is(TEXTURE_2D_ARRAY),
            store_ignored(PACK_IMAGE_HEIGHT),
        ),
        bug("read_pixels_ignores_swapping", "behaviour.pack")
            .on(glReadPixels, store_ignored(PACK_SWAP_BYTES)),
        bug("es_read_ignores_skipped_rows", "behaviour.pack").on_if(
            glReadPixels,
            on_es,
            store_ignored(PACK_SKIP_ROWS),
        ),
        bug("clipped_read_starts_at_the_first_row", "behaviour.pack").on_if(
            glReadPixels,
            |c| c.y < 0,
            before(|c| (c.y, c.height) = (0, c.height + c.y)),
        ),
    ]
}
