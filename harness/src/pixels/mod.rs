//! Pixels in client memory: what they show, how they are encoded, and where they lie.

mod format;
mod image;
mod layout;
mod picture;
mod storage;

pub(crate) use format::{Encoding, PixelFormat};
pub(crate) use image::{Comparison, Image, ImageCheck, JUNK};
pub(crate) use layout::{Layout, Store};
pub(crate) use picture::{Paint, Picture, Swizzle};
pub(crate) use storage::Storage;

/// Red, green, blue and alpha in 255ths.
pub(crate) type Color = [u8; 4];
/// Width, height and depth.
pub(crate) type Size = [usize; 3];

/// Every point of an image, in the order of memory.
pub(crate) fn points([width, height, depth]: Size) -> impl Iterator<Item = [usize; 3]> {
    (0..depth).flat_map(move |z| (0..height).flat_map(move |y| (0..width).map(move |x| [x, y, z])))
}
