//! Internal formats: which a version takes, and what is kept of a texel in each.

use glvet_registry::gl;

use crate::encoding::Encoding;
use crate::format_table::{SIZED, resolve};
use crate::versions::{DESKTOP, ES, MODERN};
use crate::{Texel, Version};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Normalized,
    Srgb,
    SignedNormalized,
    Float,
    UnsignedFloat,
    Int,
    Uint,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Format {
    /// As the program asked for it.
    pub internal: u32,
    /// The sized format that it stands for.
    pub effective: u32,
    pub base: u32,
    pub kind: Kind,
    /// Luminance, intensity and depth count as red, and stencil as green.
    pub bits: [u8; 4],
    pub compressed: bool,
    es_types: &'static [u32],
}

impl Format {
    /// A sized format, whether or not the version's TexImage takes it.
    pub fn sized(internal: u32, version: Version) -> Option<Self> {
        let row = SIZED.iter().find(|row| row.internal == internal)?;
        // The older versions take the sizes as a hint.
        let widen = |bits: u8| match bits {
            1..8 if !version.is_in(MODERN) => 8,
            _ => bits,
        };
        Some(Self {
            internal,
            effective: internal,
            base: row.base,
            kind: row.kind,
            bits: row.bits.map(widen),
            compressed: false,
            es_types: row.es_types,
        })
    }

    /// A compressed format with the components of the sized format `like`.
    pub fn compressed(internal: u32, like: u32) -> Self {
        Self {
            internal,
            effective: internal,
            compressed: true,
            es_types: &[],
            ..Self::sized(like, Version::Es3).expect("it is in the table")
        }
    }

    pub fn rgba8() -> Self {
        Self::sized(gl::RGBA8, Version::Es3).expect("it is in the table")
    }

    /// A format that the version's TexImage takes.
    pub fn new(internal: u32, version: Version) -> Option<Self> {
        let own_row = || SIZED.iter().find(|row| row.internal == internal);
        let (effective, versions) =
            resolve(internal).or_else(|| own_row().map(|row| (internal, row.versions)))?;
        let format = Self::sized(effective, version).filter(|_| version.is_in(versions))?;
        // There is no specific compressed format to turn a generic one into.
        let internal = match internal {
            gl::COMPRESSED_ALPHA..=gl::COMPRESSED_RGBA | gl::COMPRESSED_RED | gl::COMPRESSED_RG => {
                format.base
            }
            _ => internal,
        };
        Some(Self { internal, ..format })
    }

    pub fn is_sized(self) -> bool {
        self.internal == self.effective
    }

    /// On ES, the type of the pixels gives its size to a format that has none.
    pub fn sized_by(self, encoding: Encoding, version: Version) -> Self {
        let packed = match encoding.kind {
            gl::UNSIGNED_SHORT_5_6_5 => gl::RGB565,
            gl::UNSIGNED_SHORT_4_4_4_4 => gl::RGBA4,
            gl::UNSIGNED_SHORT_5_5_5_1 => gl::RGB5_A1,
            _ => return self,
        };
        let sized = Self::sized(packed, version).filter(|_| version.is_es() && !self.is_sized());
        sized.map_or(self, |sized| Self {
            internal: self.internal,
            ..sized
        })
    }

    /// Whether two levels of a mipmap may have these formats.
    pub fn agrees_with(self, other: Self, version: Version) -> bool {
        match version {
            Version::Es3 => self.effective == other.effective,
            _ => self == other,
        }
    }

    /// Whether an image of this format can be given pixels in that encoding.
    pub fn takes(self, encoding: Encoding, version: Version) -> bool {
        let related =
            self.is_integer() == encoding.integer && self.has_depth() == encoding.has_depth();
        let listed = match version {
            Version::Es3 if self.is_sized() => self.es_types.contains(&encoding.kind),
            Version::Es3 => Encoding::new(encoding.format, encoding.kind, Version::Es2).is_ok(),
            _ => true,
        };
        related && listed && (version.is_in(DESKTOP) || encoding.base == self.base)
    }

    pub fn is_integer(self) -> bool {
        matches!(self.kind, Kind::Int | Kind::Uint)
    }

    pub fn has_depth(self) -> bool {
        matches!(self.base, gl::DEPTH_COMPONENT | gl::DEPTH_STENCIL)
    }

    pub fn has_color(self) -> bool {
        self.base != gl::ALPHA
    }

    pub fn has_alpha(self) -> bool {
        self.bits[3] != 0 || self.base == gl::INTENSITY
    }

    fn is_rgba(self) -> bool {
        matches!(self.base, gl::RED | gl::RG | gl::RGB | gl::RGBA)
    }

    /// Whether it can be a colour attachment.
    pub fn is_renderable(self, version: Version) -> bool {
        let on_es = match self.kind {
            Kind::Normalized => true,
            Kind::Srgb | Kind::Int | Kind::Uint => self.base != gl::RGB,
            Kind::SignedNormalized | Kind::Float | Kind::UnsignedFloat => false,
        };
        let plain = !self.compressed && self.effective != gl::RGB9_E5;
        self.is_rgba() && plain && (on_es || !version.is_in(ES))
    }

    pub fn is_filterable(self, version: Version) -> bool {
        let wide_float = self.kind == Kind::Float && self.bits[0] == 32 && !self.has_depth();
        !(self.is_integer() || version.is_es() && wide_float)
    }

    /// One channel as it is stored.
    fn store(self, value: f64, bits: u8) -> f64 {
        let [unsigned, signed] = [bits, bits - 1].map(|bits| 2_f64.powi(bits.into()) - 1.0);
        match self.kind {
            Kind::Normalized | Kind::Srgb => (value.clamp(0.0, 1.0) * unsigned).round() / unsigned,
            Kind::SignedNormalized => (value.clamp(-1.0, 1.0) * signed).round() / signed,
            Kind::Float if self.has_depth() => value.clamp(0.0, 1.0),
            Kind::Float => value,
            Kind::UnsignedFloat => value.max(0.0),
            Kind::Int => value.round().clamp(-signed - 1.0, signed),
            Kind::Uint => value.round().clamp(0.0, unsigned),
        }
    }

    /// What a shader sees of a texel that was stored in this format.
    pub fn keep(self, texel: Texel) -> Texel {
        let [red, green, blue, alpha] = [0, 1, 2, 3].map(|channel| match self.bits[channel] {
            0 => f64::from(channel == 3),
            bits => self.store(texel[channel], bits),
        });
        match self.base {
            gl::LUMINANCE | gl::LUMINANCE_ALPHA => [red, red, red, alpha],
            gl::INTENSITY => [red; 4],
            _ => [red, green, blue, alpha],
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
            gl::TEXTURE_STENCIL_SIZE => (1, self.has_depth()),
            _ => return None,
        };
        Some(if present { self.bits[channel] } else { 0 })
    }

    /// The answer to a query of a component's type.
    pub fn component_type(self) -> u32 {
        match self.kind {
            Kind::Normalized | Kind::Srgb => gl::UNSIGNED_NORMALIZED,
            Kind::SignedNormalized => gl::SIGNED_NORMALIZED,
            Kind::Float | Kind::UnsignedFloat => gl::FLOAT,
            Kind::Int => gl::INT,
            Kind::Uint => gl::UNSIGNED_INT,
        }
    }
}
