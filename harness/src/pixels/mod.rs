//! Pixels in client memory: what they show, how they are encoded, and where they lie.

mod block_store;
mod blocks;
mod format;
mod image;
mod layout;
mod mismatch;
mod noise;
mod picture;
mod precision;
mod storage;

pub(crate) use block_store::BlockStore;
pub(crate) use blocks::compress;
pub(crate) use format::{Encoding, Field, PixelFormat};
pub(crate) use image::{Image, ImageCheck, JUNK};
pub(crate) use layout::{Layout, Store};
pub(crate) use mismatch::Comparison;
pub(crate) use picture::{Paint, Picture, Swizzle};
pub(crate) use precision::SIGNED_ZERO;
pub(crate) use storage::{Aspect, Storage};

/// Red, green, blue and alpha in whole 255ths.
pub(crate) type Color = [u8; 4];
/// The same in any number of 255ths. An integer counts as itself, from [`SIGNED_ZERO`] if signed.
pub(crate) type Values = [f64; 4];
/// Width, height and depth.
pub(crate) type Size = [usize; 3];

/// Every point of an image, in the order of memory.
pub(crate) fn points([width, height, depth]: Size) -> impl Iterator<Item = [usize; 3]> {
    (0..depth).flat_map(move |z| (0..height).flat_map(move |y| (0..width).map(move |x| [x, y, z])))
}
