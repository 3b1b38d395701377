//! Pixels in the program's memory, and where they lie.

use std::sync::Arc;

use crate::Texel;
use crate::encoding::Encoding;

/// Memory that a pointer argument leads to.
pub trait Memory: Send + Sync {
    /// The pointer as a number, which is an offset while a buffer is bound.
    fn address(&self) -> usize;
    fn read(&self, offset: usize, bytes: &mut [u8]);
    fn write(&self, offset: usize, bytes: &[u8]);
}

/// The pack or the unpack state. The flags are numbers too, so that one table sets every field.
#[derive(Clone, Copy)]
pub(crate) struct PixelStore {
    pub alignment: usize,
    pub row_length: usize,
    pub image_height: usize,
    /// Pixels, rows and images.
    pub skip: [usize; 3],
    pub swap_bytes: usize,
    pub lsb_first: usize,
    pub client_storage: usize,
    /// The width, height and depth of a compressed block.
    pub block: [usize; 3],
    pub block_bytes: usize,
}

impl Default for PixelStore {
    fn default() -> Self {
        Self {
            alignment: 4,
            row_length: 0,
            image_height: 0,
            skip: [0; 3],
            swap_bytes: 0,
            lsb_first: 0,
            client_storage: 0,
            block: [0; 3],
            block_bytes: 0,
        }
    }
}

/// An image in memory.
#[derive(Clone)]
pub(crate) struct Pixels {
    pub memory: Arc<dyn Memory>,
    pub start: usize,
    pub encoding: Encoding,
    strides: [usize; 3],
    swap_bytes: bool,
}

impl Pixels {
    pub fn new(
        memory: Arc<dyn Memory>,
        encoding: Encoding,
        store: PixelStore,
        size: [usize; 3],
        volume: bool,
    ) -> Self {
        let or = |set, own| if set == 0 { own } else { set };
        let row = (or(store.row_length, size[0]) * encoding.pixel_bytes())
            .next_multiple_of(store.alignment);
        let image = if volume {
            row.saturating_mul(or(store.image_height, size[1]))
        } else {
            0
        };
        let strides = [encoding.pixel_bytes(), row, image];
        let mut pixels = Self {
            memory,
            start: 0,
            encoding,
            strides,
            swap_bytes: store.swap_bytes != 0,
        };
        pixels.start = pixels.offset(store.skip);
        pixels
    }

    pub fn offset(&self, point: [usize; 3]) -> usize {
        (0..3).fold(self.start, |sum, axis| {
            sum.saturating_add(point[axis].saturating_mul(self.strides[axis]))
        })
    }

    /// Where the last pixel of an image of that size ends.
    pub fn end(&self, size: [usize; 3]) -> usize {
        if size.contains(&0) {
            0
        } else {
            self.offset([size[0], size[1] - 1, size[2] - 1])
        }
    }

    /// Turns an element from the order of memory to low byte first, or back.
    fn reorder(&self, element: &mut [u8]) {
        if self.swap_bytes != cfg!(target_endian = "big") {
            element.reverse();
        }
    }

    pub fn get(&self, point: [usize; 3]) -> Texel {
        let (pixel, mut elements) = (&mut [0; 16][..self.strides[0]], [0; 4]);
        self.memory.read(self.offset(point), pixel);
        for (element, bytes) in elements
            .iter_mut()
            .zip(pixel.chunks_mut(self.encoding.element_bytes))
        {
            self.reorder(bytes);
            *element = bytes
                .iter()
                .rev()
                .fold(0, |sum, &byte| sum << 8 | u32::from(byte));
        }
        self.encoding.decode(elements)
    }

    pub fn set(&self, point: [usize; 3], texel: Texel) {
        let pixel = &mut [0; 16][..self.strides[0]];
        for (element, bytes) in self
            .encoding
            .encode(texel)
            .iter()
            .zip(pixel.chunks_mut(self.encoding.element_bytes))
        {
            bytes.copy_from_slice(&element.to_le_bytes()[..bytes.len()]);
            self.reorder(bytes);
        }
        self.memory.write(self.offset(point), pixel);
    }
}
