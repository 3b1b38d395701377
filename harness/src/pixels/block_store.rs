//! Where compressed blocks lie in memory under the pixel-store state.

use super::{Size, Store};

/// The pixel-store state where it applies to compressed data (OpenGL 4.6, section 8.7).
pub(crate) struct BlockStore {
    pub store: Store,
    /// A side of 0 turns off the parameters of that axis.
    pub block: Size,
    pub bytes: usize,
}

impl BlockStore {
    /// How far an image reaches in memory, whose blocks alone are `image_bytes`.
    pub fn extent(&self, size: Size, volume: bool, image_bytes: usize) -> usize {
        let Self {
            store,
            block,
            bytes,
        } = self;
        let blocks = |texels: usize, axis: usize| match block[axis] {
            0 => 0,
            side => texels.div_ceil(side),
        };
        let or = |set: usize, own| if set == 0 { own } else { set };
        let row = blocks(size[0], 0).saturating_mul(*bytes);
        let slices = or(blocks(size[2], 2), size[2]);
        if row == 0 || slices == 0 || image_bytes == 0 {
            return image_bytes;
        }
        let rows = image_bytes.div_ceil(row).div_ceil(slices);
        let row_stride = or(blocks(store.row_length, 0).saturating_mul(*bytes), row);
        let slice_stride = row_stride.saturating_mul(or(blocks(store.image_height, 1), rows));
        let skipped_slices = if volume {
            blocks(store.skip_images, 2)
        } else {
            0
        };
        let parts = [
            (skipped_slices + slices - 1).saturating_mul(slice_stride),
            (blocks(store.skip_rows, 1) + rows - 1).saturating_mul(row_stride),
            blocks(store.skip_pixels, 0).saturating_mul(*bytes),
        ];
        parts.into_iter().fold(row, usize::saturating_add)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn compressed_data_reaches_past_what_is_skipped() {
        let store = Store {
            row_length: 16,
            image_height: 12,
            skip_pixels: 4,
            skip_rows: 4,
            skip_images: 1,
            ..Store::TIGHT
        };
        let with = |block| BlockStore {
            store,
            block,
            bytes: 8,
        };
        assert_eq!(with([4, 0, 0]).extent([8, 8, 1], false, 32), 8 + 32 + 16);
        assert_eq!(
            with([4, 4, 1]).extent([8, 8, 1], false, 32),
            8 + 2 * 32 + 16
        );
        assert_eq!(
            with([4, 4, 1]).extent([8, 8, 2], true, 64),
            2 * 96 + 8 + 2 * 32 + 16
        );
    }
}
