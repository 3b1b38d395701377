//! How one pixel is encoded for a GL format and type.

use glvet_registry::gl;
use half::f16;
use serde::{Deserialize, Serialize};

use super::precision::{Channel, Precision, SIGNED_ZERO, largest};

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
    pub encoding: Encoding,
}

impl Field {
    pub(super) fn is_integer(&self) -> bool {
        matches!(self.encoding, Encoding::Uint | Encoding::Int)
    }

    pub(super) fn precision(&self) -> Precision {
        let bits = self.bits;
        let signed = matches!(self.encoding, Encoding::Snorm | Encoding::Int);
        match self.encoding {
            Encoding::Unorm | Encoding::Snorm => Precision::Normalised { bits, signed },
            Encoding::Uint | Encoding::Int => Precision::Integer { bits, signed },
            Encoding::Float => Precision::float(bits),
            Encoding::SharedExponent => Precision::Float {
                mantissa: 8,
                signed,
            },
        }
    }

    /// `exponent` is the shared one.
    fn encode(&self, value: f64, exponent: u32) -> u32 {
        let (bits, fraction) = (self.bits, value / 255.0);
        let most = largest(bits);
        let unsigned = |value: f64| value.round().clamp(0.0, most) as u32;
        let signed = |value: f64| {
            let value = value.round().clamp(-(most + 1.0) / 2.0, (most - 1.0) / 2.0);
            (value as i32).cast_unsigned() & most as u32
        };
        match self.encoding {
            Encoding::Unorm => unsigned(fraction * most),
            Encoding::Snorm => signed(fraction.max(-1.0) * largest(bits - 1)),
            Encoding::Uint => unsigned(value),
            Encoding::Int => signed(value.round() - SIGNED_ZERO),
            Encoding::Float => match bits {
                32 => (fraction as f32).to_bits(),
                16 => f16::from_f64(fraction).to_bits().into(),
                _ => u32::from(f16::from_f64(fraction.max(0.0)).to_bits() & 0x7FFF) >> (15 - bits),
            },
            Encoding::SharedExponent => {
                unsigned(fraction * (24.0 - f64::from(exponent)).exp2())
                    | exponent << (27 - self.shift)
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PixelFormat {
    pub element_bytes: usize,
    pub pixel_bytes: usize,
    pub fields: Vec<Field>,
}

/// With this exponent, a nine-bit mantissa counts 256ths.
const LEAST_SHARED_EXPONENT: u32 = 16;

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
    let integer = matches!(format, gl::RG_INTEGER | gl::STENCIL_INDEX)
        || (gl::RED_INTEGER..=gl::BGRA_INTEGER).contains(&format);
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
        gl::FLOAT_32_UNSIGNED_INT_24_8_REV => (&[32, 8], true),
        _ => return None,
    })
}

impl PixelFormat {
    /// `None` for an unknown format or type, or a pair that does not go together.
    pub fn new(format: u32, kind: u32) -> Option<Self> {
        let (order, integer) = channels(format)?;
        let (unsigned, signed) = match integer {
            true if format == gl::STENCIL_INDEX => (Encoding::Uint, Encoding::Uint),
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
            gl::UNSIGNED_INT_24_8 | gl::FLOAT_32_UNSIGNED_INT_24_8_REV => {
                return Self::depth_stencil(order, kind);
            }
            _ => return Self::packed(order, kind, unsigned),
        };
        let field = |(index, &channel)| Field {
            channel,
            offset: index * element_bytes,
            shift: 0,
            bits: element_bytes as u32 * 8,
            encoding,
        };
        Some(Self {
            element_bytes,
            pixel_bytes: element_bytes * order.len(),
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
                encoding,
            }
        };
        let bytes = total as usize / 8;
        Some(Self {
            element_bytes: bytes,
            pixel_bytes: bytes,
            fields: order.iter().zip(widths).map(field).collect(),
        })
    }

    fn depth_stencil(order: &[usize], kind: u32) -> Option<Self> {
        let mut format = Self::packed(order, kind, Encoding::Unorm)?;
        format.fields[1].encoding = Encoding::Uint;
        if kind == gl::FLOAT_32_UNSIGNED_INT_24_8_REV {
            format.element_bytes = 4;
            format.fields[0].encoding = Encoding::Float;
            (format.fields[1].offset, format.fields[1].shift) = (4, 0);
        }
        Some(format)
    }

    /// The largest pixel there is: the bound for a pair that glvet does not know.
    pub fn widest() -> Self {
        Self::new(gl::RGBA, gl::FLOAT).expect("a known pair")
    }

    /// Writes one pixel, with each element's low byte first.
    pub(super) fn encode(&self, texel: &[Channel; 4], pixel: &mut [u8]) {
        pixel.fill(0);
        let value = |field: &Field| texel[field.channel].value(field.precision().keeps_detail());
        let mut exponent = LEAST_SHARED_EXPONENT;
        if self.fields[0].encoding == Encoding::SharedExponent {
            let highest = self.fields.iter().map(value).fold(255.0, f64::max);
            // The margin keeps a mantissa that rounds up within its nine bits.
            exponent += (highest / 255.0 * 1.002).log2().min(15.0) as u32;
        }
        for field in &self.fields {
            let element = field.encode(value(field), exponent) << field.shift;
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
        let raw = (element >> field.shift) & largest(bits) as u32;
        let signed = f64::from((raw << (32 - bits)).cast_signed() >> (32 - bits));
        match field.encoding {
            Encoding::Unorm => f64::from(raw) * 255.0 / largest(bits),
            Encoding::Snorm => (signed * 255.0 / largest(bits - 1)).max(-255.0),
            Encoding::Uint => raw.into(),
            Encoding::Int => signed + SIGNED_ZERO,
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

#[cfg(test)]
mod tests {
    use super::*;

    fn encoded(format: u32, kind: u32, color: [u8; 4]) -> Vec<u8> {
        let format = PixelFormat::new(format, kind).unwrap();
        let mut pixel = vec![0; format.pixel_bytes];
        format.encode(&color.map(|c| Channel::exactly(c.into())), &mut pixel);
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
        assert_eq!(
            encoded(
                gl::DEPTH_STENCIL,
                gl::FLOAT_32_UNSIGNED_INT_24_8_REV,
                [255, 7, 0, 0]
            ),
            [0, 0, 0x80, 0x3F, 7, 0, 0, 0]
        );
    }

    #[test]
    fn a_packed_type_needs_a_format_with_as_many_channels() {
        assert_eq!(PixelFormat::new(gl::RGBA, gl::UNSIGNED_SHORT_5_6_5), None);
    }
}
