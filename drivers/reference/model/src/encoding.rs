//! The formats and types of pixels in the program's memory.

use glvet_registry::gl;
use half::f16;

use crate::versions::{ALL, CORE, DESKTOP, LEGACY, MODERN, NOT_CORE, NOT_ES2};
use crate::{Error, Result, Texel, Version, Versions, require};

#[derive(Clone, Copy, PartialEq)]
enum Number {
    Unsigned,
    /// From -1 to 1 with an exact 0, as in the newer versions.
    Signed,
    /// From -1 to 1 with no value for 0, as in OpenGL 2.1.
    SignedWithoutZero,
    /// Of 32, 16, 11 or 10 bits.
    Float,
    /// Mantissas, with their exponent in the top five bits.
    SharedExponent,
}

/// Field widths from the most significant bit down, and whether components go the other way.
type Packing = Option<(&'static [u32], bool)>;

#[derive(Clone, Copy)]
pub(crate) struct Encoding {
    pub format: u32,
    pub kind: u32,
    /// The format without `_INTEGER`.
    pub base: u32,
    pub integer: bool,
    /// A letter for each component; `L` is luminance. Depth counts as red, and stencil as green.
    components: &'static str,
    number: Number,
    packing: Packing,
    pub element_bytes: usize,
}

/// A format's base, components and versions.
fn describe_format(format: u32) -> Option<(u32, &'static str, Versions)> {
    Some(match format {
        gl::RGB => (format, "RGB", ALL),
        gl::RGBA => (format, "RGBA", ALL),
        gl::ALPHA => (format, "A", NOT_CORE),
        gl::LUMINANCE => (format, "L", NOT_CORE),
        gl::LUMINANCE_ALPHA => (format, "LA", NOT_CORE),
        gl::RED | gl::DEPTH_COMPONENT => (format, "R", NOT_ES2),
        gl::RG | gl::DEPTH_STENCIL => (format, "RG", MODERN),
        gl::GREEN => (format, "G", DESKTOP),
        gl::BLUE => (format, "B", DESKTOP),
        gl::BGR => (format, "BGR", DESKTOP),
        gl::BGRA => (format, "BGRA", DESKTOP),
        gl::RED_INTEGER => (gl::RED, "R", MODERN),
        gl::RG_INTEGER => (gl::RG, "RG", MODERN),
        gl::RGB_INTEGER => (gl::RGB, "RGB", MODERN),
        gl::RGBA_INTEGER => (gl::RGBA, "RGBA", MODERN),
        gl::GREEN_INTEGER => (gl::GREEN, "G", CORE),
        gl::BLUE_INTEGER => (gl::BLUE, "B", CORE),
        gl::BGR_INTEGER => (gl::BGR, "BGR", CORE),
        gl::BGRA_INTEGER => (gl::BGRA, "BGRA", CORE),
        _ => return None,
    })
}

/// A type's numbers, element size, packing and versions.
fn describe_type(kind: u32) -> Option<(Number, usize, Packing, Versions)> {
    use Number::{Float, SharedExponent, Signed, Unsigned};
    let packed = |number, widths: &'static [u32], reversed, versions| {
        let bytes = widths.iter().sum::<u32>().div_ceil(8) as usize;
        (number, bytes, Some((widths, reversed)), versions)
    };
    Some(match kind {
        gl::UNSIGNED_BYTE => (Unsigned, 1, None, ALL),
        gl::BYTE => (Signed, 1, None, NOT_ES2),
        gl::UNSIGNED_SHORT => (Unsigned, 2, None, NOT_ES2),
        gl::SHORT => (Signed, 2, None, NOT_ES2),
        gl::UNSIGNED_INT => (Unsigned, 4, None, NOT_ES2),
        gl::INT => (Signed, 4, None, NOT_ES2),
        gl::HALF_FLOAT => (Float, 2, None, MODERN),
        gl::FLOAT => (Float, 4, None, NOT_ES2),
        // Nothing reads stencil values, so their word passes as a float.
        gl::FLOAT_32_UNSIGNED_INT_24_8_REV => (Float, 4, None, MODERN),
        gl::UNSIGNED_BYTE_3_3_2 => packed(Unsigned, &[3, 3, 2], false, DESKTOP),
        gl::UNSIGNED_BYTE_2_3_3_REV => packed(Unsigned, &[2, 3, 3], true, DESKTOP),
        gl::UNSIGNED_SHORT_5_6_5 => packed(Unsigned, &[5, 6, 5], false, ALL),
        gl::UNSIGNED_SHORT_5_6_5_REV => packed(Unsigned, &[5, 6, 5], true, DESKTOP),
        gl::UNSIGNED_SHORT_4_4_4_4 => packed(Unsigned, &[4; 4], false, ALL),
        gl::UNSIGNED_SHORT_4_4_4_4_REV => packed(Unsigned, &[4; 4], true, DESKTOP),
        gl::UNSIGNED_SHORT_5_5_5_1 => packed(Unsigned, &[5, 5, 5, 1], false, ALL),
        gl::UNSIGNED_SHORT_1_5_5_5_REV => packed(Unsigned, &[1, 5, 5, 5], true, DESKTOP),
        gl::UNSIGNED_INT_8_8_8_8 => packed(Unsigned, &[8; 4], false, DESKTOP),
        gl::UNSIGNED_INT_8_8_8_8_REV => packed(Unsigned, &[8; 4], true, DESKTOP),
        gl::UNSIGNED_INT_10_10_10_2 => packed(Unsigned, &[10, 10, 10, 2], false, DESKTOP),
        gl::UNSIGNED_INT_2_10_10_10_REV => packed(Unsigned, &[2, 10, 10, 10], true, NOT_ES2),
        gl::UNSIGNED_INT_24_8 => packed(Unsigned, &[24, 8], false, MODERN),
        gl::UNSIGNED_INT_10F_11F_11F_REV => packed(Float, &[10, 11, 11], true, MODERN),
        gl::UNSIGNED_INT_5_9_9_9_REV => packed(SharedExponent, &[9; 3], true, MODERN),
        _ => return None,
    })
}

/// Where one component lies in a pixel.
struct Field {
    /// `None` for luminance.
    channel: Option<usize>,
    element: usize,
    shift: u32,
    bits: u32,
}

impl Field {
    fn mask(&self) -> u32 {
        u32::MAX >> (32 - self.bits)
    }
}

impl Encoding {
    pub fn new(format: u32, kind: u32, version: Version) -> Result<Self> {
        let known_format = describe_format(format).filter(|found| version.is_in(found.2));
        let known_type = describe_type(kind).filter(|found| version.is_in(found.3));
        let ((base, components, _), (number, element_bytes, packing, _)) =
            known_format.zip(known_type).ok_or(Error::InvalidEnum)?;
        let integer = base != format;
        let with_stencil = matches!(
            kind,
            gl::UNSIGNED_INT_24_8 | gl::FLOAT_32_UNSIGNED_INT_24_8_REV
        );
        let packs = |(widths, _): (&[u32], _)| widths.len() == components.len() && base != gl::BGR;
        let whole = matches!(number, Number::Unsigned | Number::Signed);
        require(
            packing.is_none_or(packs)
                && with_stencil == (format == gl::DEPTH_STENCIL)
                && (whole || !integer),
            Error::InvalidOperation,
        )?;
        Ok(Self {
            format,
            kind,
            base,
            integer,
            components,
            number: match number {
                Number::Signed if version.is_in(LEGACY) => Number::SignedWithoutZero,
                _ => number,
            },
            packing,
            element_bytes,
        })
    }

    pub fn has_depth(self) -> bool {
        matches!(self.format, gl::DEPTH_COMPONENT | gl::DEPTH_STENCIL)
    }

    pub fn pixel_bytes(self) -> usize {
        self.element_bytes * self.packing.map_or(self.components.len(), |_| 1)
    }

    fn fields(self) -> impl Iterator<Item = Field> {
        self.components
            .chars()
            .enumerate()
            .map(move |(index, letter)| {
                let (element, shift, bits) = match self.packing {
                    Some((widths, reversed)) => {
                        let at = if reversed {
                            widths.len() - 1 - index
                        } else {
                            index
                        };
                        (0, widths[at + 1..].iter().sum(), widths[at])
                    }
                    None => (index, 0, self.element_bytes as u32 * 8),
                };
                Field {
                    channel: "RGBA".find(letter),
                    element,
                    shift,
                    bits,
                }
            })
    }

    /// What the number 1 is multiplied by, for a field whose largest value is that.
    fn scale(self, largest: u32) -> f64 {
        if self.integer { 1.0 } else { largest.into() }
    }

    pub fn decode(self, elements: [u32; 4]) -> Texel {
        let mut texel = [0.0, 0.0, 0.0, 1.0];
        for field in self.fields() {
            let (raw, mask) = (
                elements[field.element] >> field.shift & field.mask(),
                field.mask(),
            );
            let signed = f64::from((raw << (32 - field.bits)) as i32 >> (32 - field.bits));
            let value = match (self.number, field.bits) {
                (Number::Unsigned, _) => f64::from(raw) / self.scale(mask),
                (Number::Signed, _) if self.integer => signed,
                (Number::Signed, _) => (signed / f64::from(mask / 2)).max(-1.0),
                (Number::SignedWithoutZero, _) => (2.0 * signed + 1.0) / f64::from(mask),
                (Number::Float, 32) => f32::from_bits(raw).into(),
                (Number::Float, 16) => f16::from_bits(raw as u16).into(),
                // A half without its sign and its lowest bits.
                (Number::Float, bits) => f16::from_bits((raw << (15 - bits)) as u16).into(),
                (Number::SharedExponent, _) => {
                    f64::from(raw) * 2_f64.powi((elements[0] >> 27) as i32 - 24)
                }
            };
            match field.channel {
                Some(channel) => texel[channel] = value,
                None => texel[..3].fill(value),
            }
        }
        texel
    }

    pub fn encode(self, texel: Texel) -> [u32; 4] {
        let mut elements = [0; 4];
        let largest = texel[0].max(texel[1]).max(texel[2]);
        let exponent = (largest.log2().floor() + 16.0).clamp(0.0, 31.0);
        if self.number == Number::SharedExponent {
            elements[0] = (exponent as u32) << 27;
        }
        for field in self.fields() {
            let luminance = (texel[0] + texel[1] + texel[2]).min(1.0);
            let value = field.channel.map_or(luminance, |channel| texel[channel]);
            let (mask, half) = (field.mask(), i64::from(field.mask() / 2));
            let signed = |value: f64| (value.round() as i64).clamp(-half - 1, half) as u32 & mask;
            let raw = match (self.number, field.bits) {
                (Number::Unsigned, _) => (value * self.scale(mask)).round() as u32,
                (Number::Signed, _) => signed(value * self.scale(mask / 2)),
                (Number::SignedWithoutZero, _) => signed((value * f64::from(mask) - 1.0) / 2.0),
                (Number::Float, 32) => (value as f32).to_bits(),
                (Number::Float, 16) => f16::from_f64(value).to_bits().into(),
                (Number::Float, bits) => {
                    u32::from(f16::from_f64(value.max(0.0)).to_bits()) >> (15 - bits)
                }
                (Number::SharedExponent, _) => (value * (24.0 - exponent).exp2()).round() as u32,
            };
            elements[field.element] |= raw.min(mask) << field.shift;
        }
        elements
    }
}
