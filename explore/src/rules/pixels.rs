//! The formats and types of client pixels, and where those lie in memory.

use glvet_registry::gl;

use crate::capabilities::{ALWAYS, Condition};

pub(super) const VERSION_3: Condition = "gl >= 3.0 or es >= 3.0";

/// What storing a channel in that many bits may change it by, in 255ths.
pub(super) const fn rounding(bits: u8) -> u8 {
    match bits {
        0 | 8.. => 0,
        1..4 => COARSE,
        _ => 255 / ((1 << bits) - 1) + 1,
    }
}

/// The rounding of a channel with so few bits that no tolerance would cover it.
pub(super) const COARSE: u8 = u8::MAX;

#[derive(Clone, Copy)]
pub(crate) struct PixelFormat {
    pub token: u32,
    components: usize,
    pub needs: Condition,
}

impl PixelFormat {
    const fn new(token: u32, components: usize, needs: Condition) -> Self {
        Self {
            token,
            components,
            needs,
        }
    }

    pub(super) fn of(token: u32) -> Option<Self> {
        PIXEL_FORMATS.iter().find(|row| row.token == token).copied()
    }
}

/// GL 4.6 table 8.8. The first five are those of ES 2.0.
pub(crate) const PIXEL_FORMATS: &[PixelFormat] = &[
    PixelFormat::new(gl::RGBA, 4, ALWAYS),
    PixelFormat::new(gl::RGB, 3, ALWAYS),
    PixelFormat::new(gl::ALPHA, 1, "not core"),
    PixelFormat::new(gl::LUMINANCE, 1, "not core"),
    PixelFormat::new(gl::LUMINANCE_ALPHA, 2, "not core"),
    PixelFormat::new(gl::BGRA, 4, "gl"),
    PixelFormat::new(gl::BGR, 3, "gl"),
    PixelFormat::new(gl::RED, 1, "gl or es >= 3.0"),
    PixelFormat::new(gl::GREEN, 1, "gl"),
    PixelFormat::new(gl::RG, 2, VERSION_3),
    PixelFormat::new(gl::RGBA_INTEGER, 4, VERSION_3),
];

#[derive(Clone, Copy)]
pub(crate) struct PixelType {
    pub token: u32,
    bytes: usize,
    /// How many components one element holds, if it is packed.
    pub(super) packs: Option<usize>,
    /// What may be lost where a driver keeps an unsized format in this type, in 255ths.
    pub(super) rounding: u8,
}

/// GL 4.6 tables 8.7 and 8.10. The first four are those of ES 2.0.
pub(crate) const PIXEL_TYPES: &[PixelType] = &[
    PixelType::plain(gl::UNSIGNED_BYTE, 1, 0),
    PixelType::packed(gl::UNSIGNED_SHORT_5_6_5, 2, 3, 5),
    PixelType::packed(gl::UNSIGNED_SHORT_4_4_4_4, 2, 4, 4),
    PixelType::packed(gl::UNSIGNED_SHORT_5_5_5_1, 2, 4, 1),
    PixelType::plain(gl::UNSIGNED_SHORT, 2, 2),
    PixelType::plain(gl::UNSIGNED_INT, 4, 2),
    PixelType::plain(gl::BYTE, 1, 3),
    PixelType::plain(gl::SHORT, 2, 2),
    PixelType::plain(gl::FLOAT, 4, 2),
    PixelType::plain(gl::HALF_FLOAT, 2, 2),
    PixelType::packed(gl::UNSIGNED_INT_8_8_8_8, 4, 4, 8),
    PixelType::packed(gl::UNSIGNED_INT_8_8_8_8_REV, 4, 4, 8),
    PixelType::packed(gl::UNSIGNED_SHORT_5_6_5_REV, 2, 3, 5),
    PixelType::packed(gl::UNSIGNED_SHORT_4_4_4_4_REV, 2, 4, 4),
    PixelType::packed(gl::UNSIGNED_SHORT_1_5_5_5_REV, 2, 4, 1),
    PixelType::packed(gl::UNSIGNED_BYTE_3_3_2, 1, 3, 2),
    PixelType::packed(gl::UNSIGNED_INT_2_10_10_10_REV, 4, 4, 2),
];

impl PixelType {
    const fn plain(token: u32, bytes: usize, rounding: u8) -> Self {
        Self {
            token,
            bytes,
            packs: None,
            rounding,
        }
    }

    const fn packed(token: u32, bytes: usize, components: usize, fewest_bits: u8) -> Self {
        Self {
            packs: Some(components),
            ..Self::plain(token, bytes, rounding(fewest_bits))
        }
    }

    pub fn of(token: u32) -> Option<Self> {
        PIXEL_TYPES.iter().find(|row| row.token == token).copied()
    }
}

/// Whether ES 2.0 has the format and the type, though they need not fit each other.
pub(super) fn are_of_es2(format: u32, pixel_type: u32) -> bool {
    PIXEL_FORMATS[..5].iter().any(|row| row.token == format)
        && PIXEL_TYPES[..4].iter().any(|row| row.token == pixel_type)
}

pub(super) fn rounding_of(pixel_type: u32) -> u8 {
    PixelType::of(pixel_type).map_or(2, |row| row.rounding)
}

/// The sizes of a format and a type that fit each other.
#[derive(Clone, Copy)]
pub(crate) struct Pixel {
    pub bytes: usize,
    pub element_bytes: usize,
}

impl Pixel {
    pub const RGBA8: Self = Self {
        bytes: 4,
        element_bytes: 1,
    };

    /// GL 4.6 §8.4.4.2: a packed type goes only with the formats of table 8.10.
    pub fn new(format: u32, pixel_type: u32) -> Option<Self> {
        let components = PixelFormat::of(format)?.components;
        let PixelType { bytes, packs, .. } = PixelType::of(pixel_type)?;
        let elements = match packs {
            None => components,
            Some(count) if count == components && format != gl::BGR => 1,
            Some(_) => return None,
        };
        Some(Self {
            bytes: elements * bytes,
            element_bytes: bytes,
        })
    }
}

/// The bytes that one transfer touches.
pub(crate) struct Layout {
    pub pixel: Pixel,
    /// The offset of the first pixel.
    pub start: usize,
    /// Up to the end of the last pixel; 0 for an empty image.
    pub bytes: usize,
    /// Whether a row or an image starts before the one before it has ended.
    pub overlaps: bool,
}

impl Layout {
    /// GL 4.6 §8.4.4.1 and §8.5. A row length or an image height of 0 stands for the image's own.
    pub fn new(
        pixel: Pixel,
        size: [usize; 3],
        alignment: usize,
        [row_length, image_height]: [usize; 2],
        skipped: [usize; 3],
    ) -> Self {
        let or_own = |set: usize, own: usize| if set == 0 { own } else { set };
        let row = (or_own(row_length, size[0]) * pixel.bytes).next_multiple_of(alignment);
        let image = row * or_own(image_height, size[1]);
        let offset = |[x, y, z]: [usize; 3]| x * pixel.bytes + y * row + z * image;
        let start = offset(skipped);
        Self {
            pixel,
            start,
            bytes: match size.contains(&0) {
                true => 0,
                false => start + offset([size[0], size[1] - 1, size[2] - 1]),
            },
            overlaps: row < size[0] * pixel.bytes || size[2] > 1 && image < row * size[1],
        }
    }
}
