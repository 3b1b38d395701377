//! An internal format, and how it keeps a texel.

use glvet_registry::{Format as Facts, gl};

use crate::codecs::Codec;
use crate::encoding::Aspect;
use crate::image::Block;
use crate::numbers::{self, Number};
use crate::versions::{DESKTOP, ES3_OR_GL4};
use crate::{Texel, Version};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Normalized,
    Srgb,
    SignedNormalized,
    Float,
    Int,
    Uint,
}

/// The components of a texel lie side by side from its lowest bit up. That is the order in which
/// views and copies between images read them again.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Format {
    /// As the program asked for it.
    pub internal: u32,
    /// Of the sized format that it stands for.
    pub facts: &'static Facts,
    pub base: u32,
    pub kind: Kind,
    /// Luminance, intensity and depth count as red, and stencil as green.
    pub bits: [u8; 4],
    /// Width and height; 1 by 1 unless it is compressed.
    pub block: [usize; 2],
    pub block_bytes: usize,
    pub codec: Option<Codec>,
}

impl PartialEq for Format {
    fn eq(&self, other: &Self) -> bool {
        (self.internal, self.effective()) == (other.internal, other.effective())
    }
}

impl Format {
    pub fn from_facts(internal: u32, facts: &'static Facts, least_bits: u8) -> Self {
        use glvet_registry::Kind::*;
        let bits = match facts.is_color() {
            true => facts
                .bits
                .map(|bits| if bits == 0 { 0 } else { bits.max(least_bits) }),
            false => [facts.depth_bits, facts.stencil_bits, 0, 0],
        };
        let codec = Codec::of(facts);
        Self {
            internal,
            facts,
            base: facts.base,
            kind: match facts.kind {
                Unorm if facts.srgb => Kind::Srgb,
                Unorm => Kind::Normalized,
                Snorm => Kind::SignedNormalized,
                Float => Kind::Float,
                Uint => Kind::Uint,
                Int => Kind::Int,
            },
            bits,
            block: facts.block.map(usize::from),
            block_bytes: match codec {
                Some(_) => facts.bytes.into(),
                None => usize::from(bits.iter().sum::<u8>()).div_ceil(8),
            },
            codec,
        }
    }

    pub fn effective(self) -> u32 {
        self.facts.internal
    }

    pub fn is_sized(self) -> bool {
        self.internal == self.effective()
            || matches!(
                self.internal,
                gl::BGRA8_EXT | gl::STENCIL_INDEX1..=gl::STENCIL_INDEX16
            )
    }

    /// Whether two levels of a mipmap may have these formats.
    pub fn agrees_with(self, other: Self, version: Version) -> bool {
        match version.is_in(ES3_OR_GL4) {
            true => self.effective() == other.effective(),
            false => self == other,
        }
    }

    /// Whether a view of this format can have the other's storage.
    pub fn is_compatible_with(self, other: Self) -> bool {
        let class = self
            .facts
            .view_class
            .filter(|_| self.is_bgra() == other.is_bgra());
        self.effective() == other.effective() && self.is_bgra() == other.is_bgra()
            || class.is_some() && class == other.facts.view_class
    }

    /// Whether CopyImageSubData copies between the two. A block stands for a texel of its size.
    pub fn copies_to(self, other: Self, version: Version) -> bool {
        let classed = self.facts.view_class.and(other.facts.view_class).is_some();
        let one_compressed = self.is_compressed() != other.is_compressed();
        // OpenGL leaves the size of a base format open, so that goes only with itself.
        let comparable =
            !version.is_in(DESKTOP) || self == other || self.is_sized() && other.is_sized();
        comparable
            && (self.is_compatible_with(other)
                || classed && one_compressed && self.block_bytes == other.block_bytes)
    }

    pub fn aspect(self) -> Aspect {
        match self.base {
            gl::DEPTH_COMPONENT => Aspect::Depth,
            gl::DEPTH_STENCIL => Aspect::DepthStencil,
            gl::STENCIL_INDEX => Aspect::Stencil,
            _ => Aspect::Color,
        }
    }

    pub fn is_color(self) -> bool {
        self.aspect().is_color()
    }

    pub fn has_depth(self) -> bool {
        self.aspect().has_depth()
    }

    pub fn has_stencil(self) -> bool {
        self.aspect().has_stencil()
    }

    /// Whether it holds colours that are integers.
    pub fn is_integer(self) -> bool {
        self.facts.is_integer()
    }

    /// What a conversion between colours keeps: integers of one sign, or else neither.
    pub fn integer_kind(self) -> Option<Kind> {
        self.is_integer().then_some(self.kind)
    }

    pub fn is_compressed(self) -> bool {
        self.codec.is_some()
    }

    pub fn is_srgb(self) -> bool {
        self.kind == Kind::Srgb
    }

    pub fn color_encoding(self) -> u32 {
        if self.is_srgb() { gl::SRGB } else { gl::LINEAR }
    }

    pub fn is_bgra(self) -> bool {
        matches!(self.internal, gl::BGRA | gl::BGRA8_EXT)
    }

    pub fn is_rgba(self) -> bool {
        matches!(self.base, gl::RED | gl::RG | gl::RGB | gl::RGBA)
    }

    pub fn has_alpha(self) -> bool {
        self.bits[3] != 0 || self.base == gl::INTENSITY
    }

    /// How many blocks an image has along each side.
    pub fn blocks_of(self, [width, height, depth]: [usize; 3]) -> [usize; 3] {
        [
            width.div_ceil(self.block[0]),
            height.div_ceil(self.block[1]),
            depth,
        ]
    }

    pub fn bytes_of(self, size: [usize; 3]) -> usize {
        self.blocks_of(size)
            .into_iter()
            .fold(self.block_bytes, usize::saturating_mul)
    }

    fn number(self, channel: usize) -> Number {
        match self.kind {
            _ if channel == 1 && self.has_stencil() => Number::Index,
            Kind::Normalized | Kind::Srgb => Number::Normalized,
            Kind::SignedNormalized => Number::SignedNormalized,
            Kind::Float => Number::Float,
            Kind::Int => Number::Int,
            Kind::Uint => Number::Uint,
        }
    }

    /// A texel as it is stored, or a compressed block of that one colour.
    pub fn pack(self, mut texel: Texel) -> Block {
        if let Some(codec) = self.codec {
            return codec.encode(self.clamp(texel));
        } else if self.effective() == gl::RGB9_E5 {
            return numbers::to_shared_exponent(texel).into();
        } else if self.has_depth() {
            texel[0] = texel[0].clamp(0.0, 1.0);
        }
        let present = (0..4).rev().filter(|&channel| self.bits[channel] != 0);
        present.fold(0, |block, channel| {
            let bits = self.bits[channel].into();
            block << bits | Block::from(self.number(channel).encode(texel[channel], bits))
        })
    }

    /// What a shader sees of a stored texel.
    pub fn unpack(self, mut block: Block) -> Texel {
        if self.effective() == gl::RGB9_E5 {
            return numbers::from_shared_exponent(block as u32);
        }
        let mut texel = [0.0; 4];
        for channel in (0..4).filter(|&channel| self.bits[channel] != 0) {
            let bits = self.bits[channel].into();
            texel[channel] = self.number(channel).decode(block as u32, bits);
            block >>= bits;
        }
        self.select(texel)
    }

    /// The texel at an index, row by row, of a block.
    pub fn texel_of(self, block: Block, index: usize) -> Texel {
        match self.codec {
            Some(codec) => self.select(codec.decode(block, index)),
            None => self.unpack(block),
        }
    }

    /// Takes the components that the format has, and spreads luminance and intensity.
    pub fn select(self, texel: Texel) -> Texel {
        let [red, green, blue, alpha] = [0, 1, 2, 3].map(|channel| match self.bits[channel] {
            0 => f64::from(channel == 3),
            _ => texel[channel],
        });
        match self.base {
            gl::LUMINANCE | gl::LUMINANCE_ALPHA => [red, red, red, alpha],
            gl::INTENSITY => [red; 4],
            _ => [red, green, blue, alpha],
        }
    }

    /// Brings a colour into the range of a fixed-point format.
    pub fn clamp(self, texel: Texel) -> Texel {
        match self.kind {
            Kind::Normalized | Kind::Srgb => texel.map(|value| value.clamp(0.0, 1.0)),
            Kind::SignedNormalized => texel.map(|value| value.clamp(-1.0, 1.0)),
            _ => texel,
        }
    }

    pub fn to_linear(self, texel: Texel) -> Texel {
        self.if_srgb(texel, numbers::from_srgb)
    }

    pub fn to_encoded(self, texel: Texel) -> Texel {
        self.if_srgb(texel, numbers::to_srgb)
    }

    fn if_srgb(self, [red, green, blue, alpha]: Texel, convert: fn(f64) -> f64) -> Texel {
        match self.is_srgb() {
            true => [convert(red), convert(green), convert(blue), alpha],
            false => [red, green, blue, alpha],
        }
    }

    /// What GetTexImage gives for a kept texel: luminance and intensity are in red alone.
    pub fn for_query(self, [red, green, blue, alpha]: Texel) -> Texel {
        match self.base {
            gl::LUMINANCE | gl::LUMINANCE_ALPHA => [red, 0.0, 0.0, alpha],
            gl::INTENSITY => [red, 0.0, 0.0, 1.0],
            _ => [red, green, blue, alpha],
        }
    }

    /// The answer to a query of a component's size; `None` for another query.
    pub fn component_bits(self, query: u32) -> Option<u8> {
        let (channel, present) = match query {
            gl::TEXTURE_RED_SIZE..=gl::TEXTURE_BLUE_SIZE => {
                ((query - gl::TEXTURE_RED_SIZE) as usize, self.is_rgba())
            }
            gl::TEXTURE_ALPHA_SIZE => (3, true),
            gl::TEXTURE_LUMINANCE_SIZE => {
                (0, matches!(self.base, gl::LUMINANCE | gl::LUMINANCE_ALPHA))
            }
            gl::TEXTURE_INTENSITY_SIZE => (0, self.base == gl::INTENSITY),
            gl::TEXTURE_DEPTH_SIZE => (0, self.has_depth()),
            gl::TEXTURE_STENCIL_SIZE => (1, self.has_stencil()),
            gl::TEXTURE_SHARED_SIZE => return Some(5 * u8::from(self.effective() == gl::RGB9_E5)),
            _ => return None,
        };
        Some(if present { self.bits[channel] } else { 0 })
    }

    /// The type of the component whose size `query` asks for, or NONE if there is none.
    pub fn component_type(self, query: u32) -> u32 {
        match (self.component_bits(query), self.kind) {
            (None | Some(0), _) => gl::NONE,
            _ if query == gl::TEXTURE_STENCIL_SIZE => gl::UNSIGNED_INT,
            (_, Kind::Normalized | Kind::Srgb) => gl::UNSIGNED_NORMALIZED,
            (_, Kind::SignedNormalized) => gl::SIGNED_NORMALIZED,
            (_, Kind::Float) => gl::FLOAT,
            (_, Kind::Int) => gl::INT,
            (_, Kind::Uint) => gl::UNSIGNED_INT,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn format(internal: u32) -> Format {
        Format::sized(internal, Version::Core46).unwrap()
    }

    #[test]
    fn texels_have_the_bits_of_the_pixel_types() {
        let packed = |internal, texel| format(internal).pack(texel);
        assert_eq!(packed(gl::RGBA8, [1.0, 0.0, 0.2, 2.0]), 0xFF33_00FF);
        assert_eq!(packed(gl::RG16I, [-2.0, 1e9, 0.0, 0.0]), 0x7FFF_FFFE);
        assert_eq!(packed(gl::RGB10_A2, [1.0, 0.0, 0.0, 1.0]), 0xC000_03FF);
        assert_eq!(
            packed(gl::R11F_G11F_B10F, [1.0, -1.0, 1.0, 0.0]),
            0x7800_03C0
        );
        assert_eq!(packed(gl::RGB9_E5, [1.0, 0.5, 0.0, 0.0]), 0x8001_0100);
    }

    #[test]
    fn the_formats_of_a_view_class_are_kept_in_the_size_of_the_class() {
        let classed = glvet_registry::FORMATS
            .iter()
            .filter(|facts| facts.view_class.is_some());
        for facts in classed {
            assert_eq!(format(facts.internal).block_bytes, facts.bytes.into());
        }
    }
}
