//! Where pixels lie in memory under the pixel-store state.

use serde::{Deserialize, Serialize};

use super::{PixelFormat, Size};

/// The pack or the unpack half of the pixel-store state.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Store {
    pub alignment: usize,
    pub row_length: usize,
    pub image_height: usize,
    pub skip_pixels: usize,
    pub skip_rows: usize,
    pub skip_images: usize,
    pub swap_bytes: bool,
}

impl Store {
    /// No gaps.
    pub const TIGHT: Store = Store {
        alignment: 1,
        row_length: 0,
        image_height: 0,
        skip_pixels: 0,
        skip_rows: 0,
        skip_images: 0,
        swap_bytes: false,
    };

    /// The state as a call on a one- or two-dimensional image sees it.
    pub fn flat(self) -> Self {
        Self {
            image_height: 0,
            skip_images: 0,
            ..self
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Layout {
    pub size: Size,
    pub format: PixelFormat,
    /// The offset of the first pixel.
    pub start: usize,
    pub row_stride: usize,
    pub image_stride: usize,
    pub swap_bytes: bool,
}

impl Layout {
    /// Offsets saturate, so an absurd image is one that needs too many [bytes](Self::bytes).
    pub fn new(size: Size, format: PixelFormat, store: Store) -> Self {
        let or = |set: usize, own| if set == 0 { own } else { set };
        let row_stride = or(store.row_length, size[0])
            .saturating_mul(format.pixel_bytes)
            .checked_next_multiple_of(store.alignment)
            .unwrap_or(usize::MAX);
        let mut layout = Self {
            size,
            format,
            start: 0,
            row_stride,
            image_stride: row_stride.saturating_mul(or(store.image_height, size[1])),
            swap_bytes: store.swap_bytes,
        };
        layout.start = layout.offset([store.skip_pixels, store.skip_rows, store.skip_images]);
        layout
    }

    pub fn offset(&self, [x, y, z]: [usize; 3]) -> usize {
        self.start
            .saturating_add(x.saturating_mul(self.format.pixel_bytes))
            .saturating_add(y.saturating_mul(self.row_stride))
            .saturating_add(z.saturating_mul(self.image_stride))
    }

    /// Up to the end of the last pixel.
    pub fn bytes(&self) -> usize {
        match self.size {
            size if size.contains(&0) => 0,
            [width, height, depth] => self.offset([width, height - 1, depth - 1]),
        }
    }

    /// Turns a pixel from the order of memory to low byte first, or back.
    pub(super) fn reorder(&self, pixel: &mut [u8]) {
        if self.swap_bytes != cfg!(target_endian = "big") {
            pixel
                .chunks_mut(self.format.element_bytes)
                .for_each(<[u8]>::reverse);
        }
    }
}

#[cfg(test)]
mod tests {
    use glvet_registry::gl;

    use super::*;

    #[test]
    fn the_last_row_is_not_padded() {
        let rgb = PixelFormat::new(gl::RGB, gl::UNSIGNED_BYTE).unwrap();
        let store = Store {
            alignment: 8,
            row_length: 5,
            skip_pixels: 1,
            skip_rows: 2,
            ..Store::TIGHT
        };
        let layout = Layout::new([3, 2, 1], rgb, store);
        assert_eq!(
            (layout.start, layout.row_stride, layout.bytes()),
            (35, 16, 60)
        );
    }

    #[test]
    fn an_absurd_image_does_not_wrap_around() {
        let layout = Layout::new([1 << 31; 3], PixelFormat::widest(), Store::TIGHT);
        assert_eq!(layout.bytes(), usize::MAX);
    }
}
