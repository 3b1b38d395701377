//! Pixel pack and unpack buffers.

use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    [errors(), transfers()].into_iter().flatten().collect()
}

fn unpacks(_: &Call) -> bool {
    buffer_at(PIXEL_UNPACK_BUFFER) != 0
}

fn packs(_: &Call) -> bool {
    buffer_at(PIXEL_PACK_BUFFER) != 0
}

/// The call runs with this buffer bound to `point`.
fn with_buffer(c: &mut Call, point: u32, buffer: u32) {
    let old = buffer_at(point);
    real::glBindBuffer(point, buffer);
    c.forward();
    real::glBindBuffer(point, old);
}

/// Passes a call that would fit if a pixel-store setting were 0.
fn range_forgets(pname: u32) -> impl Hook {
    move |c: &mut Call| {
        if c.attempt() != NO_ERROR {
            with_store(pname, 0, || c.forward());
        }
    }
}

#[derive(Default)]
struct WasMapped(bool);

fn was_mapped(_: &Call) -> bool {
    state(Scope::Context, |mapped: &mut WasMapped| mapped.0)
}

fn errors() -> Vec<Bug> {
    let remember = || after(|_| state(Scope::Context, |mapped: &mut WasMapped| mapped.0 = true));
    vec![
        bug("range_forgets_skipped_images", "errors.buffer-range").on_if(
            glTexSubImage3D,
            unpacks,
            range_forgets(UNPACK_SKIP_IMAGES),
        ),
        bug("range_forgets_skipped_pack_rows", "errors.buffer-range").on_if(
            glReadPixels,
            packs,
            range_forgets(PACK_SKIP_ROWS),
        ),
        bug("range_pads_the_last_row", "errors.buffer-range").on_if(
            glTexImage2D,
            |c| unpacks(c) && c.format == RGB && c.width % 4 != 0,
            |c| {
                let fits = c.again(|c| c.pixels = c.pixels.moved(1)).error == NO_ERROR;
                if fits {
                    c.forward()
                } else {
                    raise(INVALID_OPERATION)
                }
            },
        ),
        unchecked(
            "range_unchecked_in_1d",
            "errors.buffer-range",
            glTexSubImage1D,
            INVALID_OPERATION,
            unpacks,
        ),
        bug("short_buffer_empties_the_face", "errors.buffer-range").on_if(
            glTexImage2D,
            |c| unpacks(c) && on_a_face(c),
            error_but(|c| redefine(c.target, c.level, 0)),
        ),
        unchecked(
            "floats_need_no_alignment",
            "errors.buffer-alignment",
            glTexImage3D,
            INVALID_OPERATION,
            |c| unpacks(c) && c.kind == FLOAT,
        ),
        unchecked(
            "read_back_needs_no_alignment",
            "errors.buffer-alignment",
            glGetTexImage,
            INVALID_OPERATION,
            |c| packs(c) && c.kind != UNSIGNED_BYTE,
        ),
        bug("unmapping_is_forgotten", "errors.buffer-mapped")
            .on(glMapBufferRange, remember())
            .on_if(
                glTexImage3D,
                |c| was_mapped(c) && unpacks(c),
                rejected(INVALID_OPERATION),
            ),
        bug(
            "mapped_pack_buffer_is_invalid_value",
            "errors.buffer-mapped",
        )
        .on_if(
            glReadPixels,
            packs,
            wrong_code(INVALID_OPERATION, INVALID_VALUE),
        ),
    ]
}

fn transfers() -> Vec<Bug> {
    vec![
        bug("face_update_ignores_the_offset", "behaviour.unpack-buffer").on_if(
            glTexSubImage2D,
            |c| unpacks(c) && on_a_face(c),
            before(|c| c.pixels = Memory::NULL),
        ),
        bug("offset_0_means_no_data", "behaviour.unpack-buffer").on_if(
            glTexImage2D,
            |c| unpacks(c) && c.pixels.is_null(),
            |c| with_buffer(c, PIXEL_UNPACK_BUFFER, 0),
        ),
        bug("offset_0_means_no_data_in_3d", "behaviour.unpack-buffer").on_if(
            glTexImage3D,
            |c| unpacks(c) && c.pixels.is_null(),
            |c| with_buffer(c, PIXEL_UNPACK_BUFFER, 0),
        ),
        bug("buffer_ignores_image_height", "behaviour.unpack-buffer").on_if(
            glTexSubImage3D,
            unpacks,
            store_ignored(UNPACK_IMAGE_HEIGHT),
        ),
        bug("buffer_ignores_swapping", "behaviour.unpack-buffer").on_if(
            glTexImage2D,
            unpacks,
            store_ignored(UNPACK_SWAP_BYTES),
        ),
        bug("buffer_update_ignores_yoffset", "behaviour.unpack-buffer").on_if(
            glTexSubImage2D,
            unpacks,
            before(|c| c.yoffset = 0),
        ),
        bug("get_image_ignores_the_offset", "behaviour.pack-buffer").on_if(
            glGetTexImage,
            |c| packs(c) && c.target == TEXTURE_1D_ARRAY,
            before(|c| c.pixels = Memory::NULL),
        ),
        bug(
            "pack_buffer_ignores_skipped_pixels",
            "behaviour.pack-buffer",
        )
        .on_if(glReadPixels, packs, store_ignored(PACK_SKIP_PIXELS)),
        bug("read_at_offset_0_is_dropped", "behaviour.pack-buffer").on_if(
            glReadPixels,
            |c| packs(c) && c.pixels.is_null(),
            ignored(),
        ),
    ]
}
