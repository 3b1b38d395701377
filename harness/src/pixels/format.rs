//! How one pixel is encoded for a GL format and type.

use glvet_registry::gl;
use half::f16;
use serde::{Deserialize, Serialize};

use super::Color;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Encoding {
    Unorm,
    Snorm,
    Uint,
    Int,
    /// 32 or 16 bits, or 11 or 10 without a sign.
    Float,
    /// Nine bits of mantissa, with the exponent in the element's top five bits.
    SharedExponent,
}

/// Where one channel lies in a pixel.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Field {
    /// The index into a colour.
    pub channel: usize,
    /// The byte at which its element starts.
    pub offset: usize,
    pub shift: u32,
    pub bits: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PixelFormat {
    pub element_bytes: usize,
    pub pixel_bytes: usize,
    pub encoding: Encoding,
    pub fields: Vec<Field>,
}

/// With this exponent, a nine-bit mantissa counts 256ths.
const SHARED_EXPONENT: u32 = 16;

/// A format's channels in memory order, and whether they are integers.
pub(super) fn channels(format: u32) -> Option<(&'static [usize], bool)> {
    let order: &[usize] = match format {
        gl::RED | gl::RED_INTEGER | gl::LUMINANCE | gl::DEPTH_COMPONENT | gl::STENCIL_INDEX => &[0],
        gl::GREEN | gl::GREEN_INTEGER => &[1],
        gl::BLUE | gl::BLUE_INTEGER => &[2],
        gl::ALPHA | gl::ALPHA_INTEGER => &[3],
        gl::RG | gl::RG_INTEGER | gl::DEPTH_STENCIL => &[0, 1],
        gl::LUMINANCE_ALPHA => &[0, 3],
        gl::RGB | gl::RGB_INTEGER | gl::SRGB => &[0, 1, 2],
        gl::BGR | gl::BGR_INTEGER => &[2, 1, 0],
        gl::RGBA | gl::RGBA_INTEGER | gl::SRGB_ALPHA => &[0, 1, 2, 3],
        gl::BGRA | gl::BGRA_INTEGER => &[2, 1, 0, 3],
        gl::ABGR_EXT => &[3, 2, 1, 0],
        _ => return None,
    };
    let integer =
        format == gl::RG_INTEGER || (gl::RED_INTEGER..=gl::BGRA_INTEGER).contains(&format);
    Some((order, integer))
}

/// A packed type's field widths in the format's order, and whether the first is in the low bits.
pub(super) fn packing(kind: u32) -> Option<(&'static [u32], bool)> {
    Some(match kind {
        gl::UNSIGNED_BYTE_3_3_2 => (&[3, 3, 2], false),
        gl::UNSIGNED_BYTE_2_3_3_REV => (&[3, 3, 2], true),
        gl::UNSIGNED_SHORT_5_6_5 => (&[5, 6, 5], false),
        gl::UNSIGNED_SHORT_5_6_5_REV => (&[5, 6, 5], true),
        gl::UNSIGNED_SHORT_4_4_4_4 => (&[4, 4, 4, 4], false),
        gl::UNSIGNED_SHORT_4_4_4_4_REV => (&[4, 4, 4, 4], true),
        gl::UNSIGNED_SHORT_5_5_5_1 => (&[5, 5, 5, 1], false),
        gl::UNSIGNED_SHORT_1_5_5_5_REV => (&[5, 5, 5, 1], true),
        gl::UNSIGNED_INT_8_8_8_8 => (&[8, 8, 8, 8], false),
        gl::UNSIGNED_INT_8_8_8_8_REV => (&[8, 8, 8, 8], true),
        gl::UNSIGNED_INT_10_10_10_2 => (&[10, 10, 10, 2], false),
        gl::UNSIGNED_INT_2_10_10_10_REV => (&[10, 10, 10, 2], true),
        gl::UNSIGNED_INT_10F_11F_11F_REV => (&[11, 11, 10], true),
        gl::UNSIGNED_INT_5_9_9_9_REV => (&[9, 9, 9], true),
        gl::UNSIGNED_INT_24_8 => (&[24, 8], false),
        _ => return None,
    })
}

impl PixelFormat {
    /// `None` for an unknown format or type, or a pair that does not go together.
    pub fn new(format: u32, kind: u32) -> Option<Self> {
        let (order, integer) = channels(format)?;
        let (unsigned, signed) = match integer {
            true => (Encoding::Uint, Encoding::Int),
            false => (Encoding::Unorm, Encoding::Snorm),
        };
        let (element_bytes, encoding) = match kind {
            gl::UNSIGNED_BYTE => (1, unsigned),
            gl::BYTE => (1, signed),
            gl::UNSIGNED_SHORT => (2, unsigned),
            gl::SHORT => (2, signed),
            gl::UNSIGNED_INT => (4, unsigned),
            gl::INT => (4, signed),
            gl::HALF_FLOAT | gl::HALF_FLOAT_OES => (2, Encoding::Float),
            gl::FLOAT => (4, Encoding::Float),
            gl::UNSIGNED_INT_10F_11F_11F_REV => return Self::packed(order, kind, Encoding::Float),
            gl::UNSIGNED_INT_5_9_9_9_REV => {
                return Self::packed(order, kind, Encoding::SharedExponent);
            }
            _ => return Self::packed(order, kind, unsigned),
        };
        let field = |(index, &channel)| Field {
            channel,
            offset: index * element_bytes,
            shift: 0,
            bits: element_bytes as u32 * 8,
        };
        Some(Self {
            element_bytes,
            pixel_bytes: element_bytes * order.len(),
            encoding,
            fields: order.iter().enumerate().map(field).collect(),
        })
    }

    fn packed(order: &[usize], kind: u32, encoding: Encoding) -> Option<Self> {
        let (widths, reversed) = packing(kind).filter(|(widths, _)| widths.len() == order.len())?;
        let total = widths.iter().sum::<u32>().next_power_of_two();
        let mut used = 0;
        let field = |(&channel, &bits): (&usize, &u32)| {
            used += bits;
            let shift = if reversed { used - bits } else { total - used };
            Field {
                channel,
                offset: 0,
                shift,
                bits,
            }
        };
        let bytes = total as usize / 8;
        Some(Self {
            element_bytes: bytes,
            pixel_bytes: bytes,
            encoding,
            fields: order.iter().zip(widths).map(field).collect(),
        })
    }

    pub fn rgba8() -> Self {
        Self::new(gl::RGBA, gl::UNSIGNED_BYTE).expect("a known pair")
    }

    /// The largest pixel there is: the bound for a pair that glvet does not know.
    pub fn widest() -> Self {
        Self::new(gl::RGBA, gl::FLOAT).expect("a known pair")
    }

    /// Writes one pixel, with each element's low byte first.
    pub(super) fn encode(&self, color: Color, pixel: &mut [u8]) {
        pixel.fill(0);
        for field in &self.fields {
            let mut element = self.encoding.encode(color[field.channel], field.bits) << field.shift;
            if self.encoding == Encoding::SharedExponent {
                element |= SHARED_EXPONENT << 27;
            }
            let bytes = &mut pixel[field.offset..][..self.element_bytes];
            bytes
                .iter_mut()
                .zip(element.to_le_bytes())
                .for_each(|(byte, bits)| *byte |= bits);
        }
    }

    /// One field's value in 255ths, which may lie outside 0 to 255.
    pub(super) fn decode(&self, field: &Field, pixel: &[u8]) -> f64 {
        let mut bytes = [0; 4];
        bytes[..self.element_bytes].copy_from_slice(&pixel[field.offset..][..self.element_bytes]);
        let element = u32::from_le_bytes(bytes);
        let bits = field.bits;
        let raw = (element >> field.shift) & largest(bits);
        let signed = f64::from((raw << (32 - bits)).cast_signed() >> (32 - bits));
        match self.encoding {
            Encoding::Unorm => f64::from(raw) * 255.0 / f64::from(largest(bits)),
            Encoding::Snorm => signed * 255.0 / f64::from(largest(bits - 1)),
            Encoding::Uint => raw.into(),
            Encoding::Int => signed + 128.0,
            Encoding::Float => {
                255.0
                    * match bits {
                        32 => f32::from_bits(raw).into(),
                        16 => f16::from_bits(raw as u16).to_f64(),
                        _ => f16::from_bits((raw << (15 - bits)) as u16).to_f64(),
                    }
            }
            Encoding::SharedExponent => {
                255.0 * f64::from(raw) * 2f64.powi((element >> 27).cast_signed() - 24)
            }
        }
    }
}

pub(super) fn largest(bits: u32) -> u32 {
    u32::MAX >> (32 - bits)
}

impl Encoding {
    fn encode(self, value: u8, bits: u32) -> u32 {
        let fraction = f64::from(value) / 255.0;
        let scaled = |bits| (fraction * f64::from(largest(bits))).round() as u32;
        match self {
            // The exact value repeats one byte, which would hide a wrong byte order.
            Encoding::Unorm if bits >= 16 && (1..255).contains(&value) => {
                scaled(bits) ^ (0x0040_2010 >> (32 - bits))
            }
            Encoding::Unorm => scaled(bits),
            Encoding::Snorm => scaled(bits - 1),
            Encoding::Uint => u32::from(value).min(largest(bits)),
            Encoding::Int => (i32::from(value) - 128).cast_unsigned() & largest(bits),
            Encoding::Float => match bits {
                32 => (fraction as f32).to_bits(),
                16 => f16::from_f64(fraction).to_bits().into(),
                _ => u32::from(f16::from_f64(fraction).to_bits()) >> (15 - bits),
            },
            Encoding::SharedExponent => (fraction * 256.0).round() as u32,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn encoded(format: u32, kind: u32, color: Color) -> Vec<u8> {
        let format = PixelFormat::new(format, kind).unwrap();
        let mut pixel = vec![0; format.pixel_bytes];
        format.encode(color, &mut pixel);
        pixel
    }

    #[test]
    fn channels_land_where_the_spec_puts_them() {
        let red = [255, 0, 0, 0];
        assert_eq!(
            encoded(gl::BGRA, gl::UNSIGNED_BYTE, [1, 2, 3, 4]),
            [3, 2, 1, 4]
        );
        assert_eq!(
            encoded(gl::RGB, gl::UNSIGNED_SHORT_5_6_5, red),
            [0x00, 0xF8]
        );
        assert_eq!(
            encoded(gl::RGB, gl::UNSIGNED_SHORT_5_6_5_REV, red),
            [0x1F, 0x00]
        );
        assert_eq!(
            encoded(gl::BGRA, gl::UNSIGNED_SHORT_1_5_5_5_REV, red),
            [0x00, 0x7C]
        );
        assert_eq!(encoded(gl::RED, gl::FLOAT, red), 1f32.to_le_bytes());
        assert_eq!(
            encoded(gl::RED_INTEGER, gl::SHORT, [127, 0, 0, 0]),
            [0xFF, 0xFF]
        );
    }

    #[test]
    fn a_packed_type_needs_a_format_with_as_many_channels() {
        assert_eq!(PixelFormat::new(gl::RGBA, gl::UNSIGNED_SHORT_5_6_5), None);
    }
}
