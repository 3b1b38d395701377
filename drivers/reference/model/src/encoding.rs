//! The formats and types of pixels in the program's memory.

use glvet_registry::gl;

use crate::numbers::{self, Number};
use crate::versions::*;
use crate::{Error, Result, Texel, Version, Versions, require};

/// What the values of a pixel or a texel mean.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Aspect {
    Color,
    /// A colour index, which the pixel maps turn into a colour.
    Index,
    Depth,
    Stencil,
    DepthStencil,
}

impl Aspect {
    pub fn is_color(self) -> bool {
        matches!(self, Aspect::Color | Aspect::Index)
    }

    pub fn has_depth(self) -> bool {
        matches!(self, Aspect::Depth | Aspect::DepthStencil)
    }

    pub fn has_stencil(self) -> bool {
        matches!(self, Aspect::Stencil | Aspect::DepthStencil)
    }
}

/// Field widths from the most significant bit down, and whether components go the other way.
type Packing = Option<(&'static [u32], bool)>;

/// Where one component lies in a pixel.
#[derive(Clone, Copy)]
struct Field {
    /// `None` for luminance. Depth and colour indices count as red, and stencil as green.
    channel: Option<u8>,
    element: u8,
    shift: u8,
    bits: u8,
    number: Number,
}

#[derive(Clone, Copy)]
pub(crate) struct Encoding {
    pub format: u32,
    pub kind: u32,
    pub aspect: Aspect,
    pub integer: bool,
    fields: [Option<Field>; 4],
    elements: usize,
    pub element_bytes: usize,
}

/// A letter for each component, whether they are integers, and the versions that have the format.
/// `L` is luminance, `D` depth, `S` stencil and `I` a colour index.
fn describe_format(format: u32) -> Option<(&'static [u8], bool, Versions)> {
    Some(match format {
        gl::RGB => (b"RGB", false, ALL),
        gl::RGBA => (b"RGBA", false, ALL),
        gl::SRGB => (b"RGB", false, EXTENDED_ES),
        gl::SRGB_ALPHA => (b"RGBA", false, EXTENDED_ES),
        gl::ALPHA => (b"A", false, NOT_CORE),
        gl::LUMINANCE => (b"L", false, NOT_CORE),
        gl::LUMINANCE_ALPHA => (b"LA", false, NOT_CORE),
        gl::COLOR_INDEX => (b"I", false, LEGACY),
        gl::DEPTH_COMPONENT => (b"D", false, ALL),
        gl::STENCIL_INDEX => (b"S", false, DESKTOP_OR_ES32),
        gl::DEPTH_STENCIL => (b"DS", false, NOT_GL21),
        gl::RED => (b"R", false, NOT_ES2),
        gl::RG => (b"RG", false, MODERN),
        gl::GREEN => (b"G", false, DESKTOP),
        gl::BLUE => (b"B", false, DESKTOP),
        gl::BGR => (b"BGR", false, DESKTOP),
        gl::BGRA => (b"BGRA", false, NOT_ES30),
        gl::RED_INTEGER => (b"R", true, MODERN),
        gl::RG_INTEGER => (b"RG", true, MODERN),
        gl::RGB_INTEGER => (b"RGB", true, MODERN),
        gl::RGBA_INTEGER => (b"RGBA", true, MODERN),
        gl::GREEN_INTEGER => (b"G", true, GL3),
        gl::BLUE_INTEGER => (b"B", true, GL3),
        gl::ALPHA_INTEGER => (b"A", true, GL4_COMPATIBILITY),
        gl::BGR_INTEGER => (b"BGR", true, GL3),
        gl::BGRA_INTEGER => (b"BGRA", true, GL3),
        _ => return None,
    })
}

/// A type's numbers, element size, packing and versions.
fn describe_type(kind: u32) -> Option<(Number, usize, Packing, Versions)> {
    use Number::{Float, Normalized as Unsigned, SignedNormalized as Signed};
    let packed = |number, widths: &'static [u32], reversed, versions| {
        let bytes = widths.iter().sum::<u32>().div_ceil(8) as usize;
        (number, bytes, Some((widths, reversed)), versions)
    };
    Some(match kind {
        gl::UNSIGNED_BYTE => (Unsigned, 1, None, ALL),
        gl::BYTE => (Signed, 1, None, NOT_ES2),
        gl::UNSIGNED_SHORT => (Unsigned, 2, None, ALL),
        gl::SHORT => (Signed, 2, None, NOT_ES2),
        gl::UNSIGNED_INT => (Unsigned, 4, None, ALL),
        gl::INT => (Signed, 4, None, NOT_ES2),
        gl::HALF_FLOAT => (Float, 2, None, MODERN),
        gl::HALF_FLOAT_OES => (Float, 2, None, EXTENDED_ES),
        gl::FLOAT => (Float, 4, None, ALL),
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
        gl::UNSIGNED_INT_24_8 => packed(Unsigned, &[24, 8], false, NOT_GL21),
        gl::UNSIGNED_INT_10F_11F_11F_REV => packed(Float, &[10, 11, 11], true, MODERN),
        gl::UNSIGNED_INT_5_9_9_9_REV => packed(Float, &[9; 3], true, MODERN),
        _ => return None,
    })
}

impl Encoding {
    pub fn new(format: u32, kind: u32, version: Version) -> Result<Self> {
        let known_format = describe_format(format).filter(|found| version.is_in(found.2));
        let known_type = describe_type(kind).filter(|found| version.is_in(found.3));
        let ((letters, integer, _), (number, element_bytes, packing, _)) =
            known_format.zip(known_type).ok_or(Error::InvalidEnum)?;
        let aspect = match letters {
            b"I" => Aspect::Index,
            b"D" => Aspect::Depth,
            b"S" => Aspect::Stencil,
            b"DS" => Aspect::DepthStencil,
            _ => Aspect::Color,
        };
        let (both, with_stencil) = (
            aspect == Aspect::DepthStencil,
            matches!(
                kind,
                gl::UNSIGNED_INT_24_8 | gl::FLOAT_32_UNSIGNED_INT_24_8_REV
            ),
        );
        // DEPTH_STENCIL has two types. Another is INVALID_ENUM in OpenGL, and a mismatch in ES.
        require(with_stencil || !both || version.is_es(), Error::InvalidEnum)?;
        // A packed type has a field for each component, and none takes BGR.
        let packs = |(widths, _): (&[u32], _)| widths.len() == letters.len() && letters != b"BGR";
        require(
            packing.is_none_or(packs)
                && with_stencil == both
                && !(integer && number == Number::Float),
            Error::InvalidOperation,
        )?;
        let field = |index: usize| {
            let letter = *letters.get(index)?;
            let (element, shift, bits) = match packing {
                Some((widths, reversed)) => {
                    let at = if reversed {
                        widths.len() - 1 - index
                    } else {
                        index
                    };
                    (0, widths[at + 1..].iter().sum(), widths[at])
                }
                None if both && letter == b'S' => (index, 0, 8),
                None => (index, 0, element_bytes as u32 * 8),
            };
            let is_index = matches!(letter, b'S' | b'I');
            Some(Field {
                channel: match letter {
                    b'R' | b'D' | b'I' => Some(0),
                    b'G' | b'S' => Some(1),
                    b'B' => Some(2),
                    b'A' => Some(3),
                    _ => None,
                },
                element: element as u8,
                shift: shift as u8,
                bits: bits as u8,
                number: match number {
                    _ if is_index && (both || number == Number::Normalized) => Number::Index,
                    Number::Normalized if integer => Number::Uint,
                    Number::SignedNormalized if integer || is_index => Number::Int,
                    Number::SignedNormalized if version == Version::Gl21 => {
                        Number::SignedWithoutZero
                    }
                    _ => number,
                },
            })
        };
        Ok(Self {
            format,
            kind,
            aspect,
            integer,
            fields: [0, 1, 2, 3].map(field),
            elements: packing.map_or(letters.len(), |_| 1),
            element_bytes,
        })
    }

    pub fn pixel_bytes(&self) -> usize {
        self.element_bytes * self.elements
    }

    pub fn decode(&self, elements: [u32; 4]) -> Texel {
        if self.kind == gl::UNSIGNED_INT_5_9_9_9_REV {
            return numbers::from_shared_exponent(elements[0]);
        }
        let mut texel = [0.0, 0.0, 0.0, 1.0];
        for field in self.fields.iter().flatten() {
            let raw = elements[usize::from(field.element)] >> field.shift;
            let value = field.number.decode(raw, field.bits.into());
            match field.channel {
                Some(channel) => texel[usize::from(channel)] = value,
                None => texel[..3].fill(value),
            }
        }
        texel
    }

    pub fn encode(&self, texel: Texel) -> [u32; 4] {
        if self.kind == gl::UNSIGNED_INT_5_9_9_9_REV {
            return [numbers::to_shared_exponent(texel), 0, 0, 0];
        }
        let mut elements = [0; 4];
        for field in self.fields.iter().flatten() {
            let value = match field.channel {
                Some(channel) => texel[usize::from(channel)],
                // Luminance is the sum of the colours (GL 4.6 §18.2.7). It is cut to 1, unless red
                // alone is more, as in a float texture.
                None => (texel[0] + texel[1] + texel[2]).min(texel[0].max(1.0)),
            };
            let raw = field.number.encode(value, field.bits.into());
            elements[usize::from(field.element)] |= raw << field.shift;
        }
        elements
    }
}
