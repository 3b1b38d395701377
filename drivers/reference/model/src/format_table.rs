//! The sized internal formats.

use glvet_registry::gl::*;

use crate::Versions;
use crate::formats::Kind::{self, *};
use crate::versions::{CORE, DESKTOP, ES3, LEGACY, MODERN, NOT_ES2};

pub(crate) struct Sized {
    pub internal: u32,
    pub base: u32,
    pub kind: Kind,
    /// Luminance, intensity and depth count as red, and stencil as green.
    pub bits: [u8; 4],
    /// Those whose TexImage takes it.
    pub versions: Versions,
    /// The types that ES takes for it.
    pub es_types: &'static [u32],
}

macro_rules! sized {
    ($($internal:ident $base:ident $kind:ident $bits:tt $versions:ident $($types:ident)*;)*) => {
        &[$(Sized {
            internal: $internal,
            base: $base,
            kind: $kind,
            bits: $bits,
            versions: $versions,
            es_types: &[$($types),*],
        }),*]
    };
}

pub(crate) const SIZED: &[Sized] = sized! {
    ALPHA4 ALPHA Normalized [0, 0, 0, 4] LEGACY;
    ALPHA8 ALPHA Normalized [0, 0, 0, 8] LEGACY UNSIGNED_BYTE;
    ALPHA12 ALPHA Normalized [0, 0, 0, 12] LEGACY;
    ALPHA16 ALPHA Normalized [0, 0, 0, 16] LEGACY;
    LUMINANCE4 LUMINANCE Normalized [4, 0, 0, 0] LEGACY;
    LUMINANCE8 LUMINANCE Normalized [8, 0, 0, 0] LEGACY UNSIGNED_BYTE;
    LUMINANCE12 LUMINANCE Normalized [12, 0, 0, 0] LEGACY;
    LUMINANCE16 LUMINANCE Normalized [16, 0, 0, 0] LEGACY;
    LUMINANCE4_ALPHA4 LUMINANCE_ALPHA Normalized [4, 0, 0, 4] LEGACY;
    LUMINANCE6_ALPHA2 LUMINANCE_ALPHA Normalized [6, 0, 0, 2] LEGACY;
    LUMINANCE8_ALPHA8 LUMINANCE_ALPHA Normalized [8, 0, 0, 8] LEGACY UNSIGNED_BYTE;
    LUMINANCE12_ALPHA4 LUMINANCE_ALPHA Normalized [12, 0, 0, 4] LEGACY;
    LUMINANCE12_ALPHA12 LUMINANCE_ALPHA Normalized [12, 0, 0, 12] LEGACY;
    LUMINANCE16_ALPHA16 LUMINANCE_ALPHA Normalized [16, 0, 0, 16] LEGACY;
    INTENSITY4 INTENSITY Normalized [4, 0, 0, 0] LEGACY;
    INTENSITY8 INTENSITY Normalized [8, 0, 0, 0] LEGACY;
    INTENSITY12 INTENSITY Normalized [12, 0, 0, 0] LEGACY;
    INTENSITY16 INTENSITY Normalized [16, 0, 0, 0] LEGACY;
    SLUMINANCE8 LUMINANCE Srgb [8, 0, 0, 0] LEGACY;
    SLUMINANCE8_ALPHA8 LUMINANCE_ALPHA Srgb [8, 0, 0, 8] LEGACY;

    R8 RED Normalized [8, 0, 0, 0] MODERN UNSIGNED_BYTE;
    R16 RED Normalized [16, 0, 0, 0] CORE;
    RG8 RG Normalized [8, 8, 0, 0] MODERN UNSIGNED_BYTE;
    RG16 RG Normalized [16, 16, 0, 0] CORE;
    R3_G3_B2 RGB Normalized [3, 3, 2, 0] DESKTOP;
    RGB4 RGB Normalized [4, 4, 4, 0] DESKTOP;
    RGB5 RGB Normalized [5, 5, 5, 0] DESKTOP;
    RGB565 RGB Normalized [5, 6, 5, 0] ES3 UNSIGNED_BYTE UNSIGNED_SHORT_5_6_5;
    RGB8 RGB Normalized [8, 8, 8, 0] NOT_ES2 UNSIGNED_BYTE;
    RGB10 RGB Normalized [10, 10, 10, 0] DESKTOP;
    RGB12 RGB Normalized [12, 12, 12, 0] DESKTOP;
    RGB16 RGB Normalized [16, 16, 16, 0] DESKTOP;
    RGBA2 RGBA Normalized [2, 2, 2, 2] DESKTOP;
    RGBA4 RGBA Normalized [4, 4, 4, 4] NOT_ES2 UNSIGNED_BYTE UNSIGNED_SHORT_4_4_4_4;
    RGB5_A1 RGBA Normalized [5, 5, 5, 1] NOT_ES2 UNSIGNED_BYTE UNSIGNED_SHORT_5_5_5_1 UNSIGNED_INT_2_10_10_10_REV;
    RGBA8 RGBA Normalized [8, 8, 8, 8] NOT_ES2 UNSIGNED_BYTE;
    RGB10_A2 RGBA Normalized [10, 10, 10, 2] NOT_ES2 UNSIGNED_INT_2_10_10_10_REV;
    RGBA12 RGBA Normalized [12, 12, 12, 12] DESKTOP;
    RGBA16 RGBA Normalized [16, 16, 16, 16] DESKTOP;
    SRGB8 RGB Srgb [8, 8, 8, 0] NOT_ES2 UNSIGNED_BYTE;
    SRGB8_ALPHA8 RGBA Srgb [8, 8, 8, 8] NOT_ES2 UNSIGNED_BYTE;

    R8_SNORM RED SignedNormalized [8, 0, 0, 0] MODERN BYTE;
    RG8_SNORM RG SignedNormalized [8, 8, 0, 0] MODERN BYTE;
    RGB8_SNORM RGB SignedNormalized [8, 8, 8, 0] MODERN BYTE;
    RGBA8_SNORM RGBA SignedNormalized [8, 8, 8, 8] MODERN BYTE;
    R16_SNORM RED SignedNormalized [16, 0, 0, 0] CORE;
    RG16_SNORM RG SignedNormalized [16, 16, 0, 0] CORE;
    RGB16_SNORM RGB SignedNormalized [16, 16, 16, 0] CORE;
    RGBA16_SNORM RGBA SignedNormalized [16, 16, 16, 16] CORE;

    R16F RED Float [16, 0, 0, 0] MODERN HALF_FLOAT FLOAT;
    RG16F RG Float [16, 16, 0, 0] MODERN HALF_FLOAT FLOAT;
    RGB16F RGB Float [16, 16, 16, 0] MODERN HALF_FLOAT FLOAT;
    RGBA16F RGBA Float [16, 16, 16, 16] MODERN HALF_FLOAT FLOAT;
    R32F RED Float [32, 0, 0, 0] MODERN FLOAT;
    RG32F RG Float [32, 32, 0, 0] MODERN FLOAT;
    RGB32F RGB Float [32, 32, 32, 0] MODERN FLOAT;
    RGBA32F RGBA Float [32, 32, 32, 32] MODERN FLOAT;
    R11F_G11F_B10F RGB UnsignedFloat [11, 11, 10, 0] MODERN UNSIGNED_INT_10F_11F_11F_REV HALF_FLOAT FLOAT;
    RGB9_E5 RGB UnsignedFloat [9, 9, 9, 0] MODERN UNSIGNED_INT_5_9_9_9_REV HALF_FLOAT FLOAT;

    R8I RED Int [8, 0, 0, 0] MODERN BYTE;
    RG8I RG Int [8, 8, 0, 0] MODERN BYTE;
    RGB8I RGB Int [8, 8, 8, 0] MODERN BYTE;
    RGBA8I RGBA Int [8, 8, 8, 8] MODERN BYTE;
    R16I RED Int [16, 0, 0, 0] MODERN SHORT;
    RG16I RG Int [16, 16, 0, 0] MODERN SHORT;
    RGB16I RGB Int [16, 16, 16, 0] MODERN SHORT;
    RGBA16I RGBA Int [16, 16, 16, 16] MODERN SHORT;
    R32I RED Int [32, 0, 0, 0] MODERN INT;
    RG32I RG Int [32, 32, 0, 0] MODERN INT;
    RGB32I RGB Int [32, 32, 32, 0] MODERN INT;
    RGBA32I RGBA Int [32, 32, 32, 32] MODERN INT;
    R8UI RED Uint [8, 0, 0, 0] MODERN UNSIGNED_BYTE;
    RG8UI RG Uint [8, 8, 0, 0] MODERN UNSIGNED_BYTE;
    RGB8UI RGB Uint [8, 8, 8, 0] MODERN UNSIGNED_BYTE;
    RGBA8UI RGBA Uint [8, 8, 8, 8] MODERN UNSIGNED_BYTE;
    RGB10_A2UI RGBA Uint [10, 10, 10, 2] MODERN UNSIGNED_INT_2_10_10_10_REV;
    R16UI RED Uint [16, 0, 0, 0] MODERN UNSIGNED_SHORT;
    RG16UI RG Uint [16, 16, 0, 0] MODERN UNSIGNED_SHORT;
    RGB16UI RGB Uint [16, 16, 16, 0] MODERN UNSIGNED_SHORT;
    RGBA16UI RGBA Uint [16, 16, 16, 16] MODERN UNSIGNED_SHORT;
    R32UI RED Uint [32, 0, 0, 0] MODERN UNSIGNED_INT;
    RG32UI RG Uint [32, 32, 0, 0] MODERN UNSIGNED_INT;
    RGB32UI RGB Uint [32, 32, 32, 0] MODERN UNSIGNED_INT;
    RGBA32UI RGBA Uint [32, 32, 32, 32] MODERN UNSIGNED_INT;

    DEPTH_COMPONENT16 DEPTH_COMPONENT Normalized [16, 0, 0, 0] NOT_ES2 UNSIGNED_SHORT UNSIGNED_INT;
    DEPTH_COMPONENT24 DEPTH_COMPONENT Normalized [24, 0, 0, 0] NOT_ES2 UNSIGNED_INT;
    DEPTH_COMPONENT32 DEPTH_COMPONENT Normalized [32, 0, 0, 0] DESKTOP;
    DEPTH_COMPONENT32F DEPTH_COMPONENT Float [32, 0, 0, 0] MODERN FLOAT;
    DEPTH24_STENCIL8 DEPTH_STENCIL Normalized [24, 8, 0, 0] MODERN UNSIGNED_INT_24_8;
    DEPTH32F_STENCIL8 DEPTH_STENCIL Float [32, 8, 0, 0] MODERN FLOAT_32_UNSIGNED_INT_24_8_REV;
};

/// The sized format that stands for one without a size, and the versions that take the latter.
pub(crate) fn resolve(internal: u32) -> Option<(u32, Versions)> {
    use crate::versions::{ALL, NOT_CORE};
    Some(match internal {
        ALPHA => (ALPHA8, NOT_CORE),
        LUMINANCE => (LUMINANCE8, NOT_CORE),
        LUMINANCE_ALPHA => (LUMINANCE8_ALPHA8, NOT_CORE),
        RGB => (RGB8, ALL),
        RGBA => (RGBA8, ALL),
        RED | COMPRESSED_RED => (R8, CORE),
        RG | COMPRESSED_RG => (RG8, CORE),
        COMPRESSED_RGB => (RGB8, DESKTOP),
        COMPRESSED_RGBA => (RGBA8, DESKTOP),
        SRGB | COMPRESSED_SRGB => (SRGB8, DESKTOP),
        SRGB_ALPHA | COMPRESSED_SRGB_ALPHA => (SRGB8_ALPHA8, DESKTOP),
        DEPTH_COMPONENT => (DEPTH_COMPONENT24, DESKTOP),
        DEPTH_STENCIL => (DEPTH24_STENCIL8, CORE),
        COMPRESSED_ALPHA => (ALPHA8, LEGACY),
        1 | COMPRESSED_LUMINANCE => (LUMINANCE8, LEGACY),
        2 | COMPRESSED_LUMINANCE_ALPHA => (LUMINANCE8_ALPHA8, LEGACY),
        3 => (RGB8, LEGACY),
        4 => (RGBA8, LEGACY),
        INTENSITY | COMPRESSED_INTENSITY => (INTENSITY8, LEGACY),
        SLUMINANCE | COMPRESSED_SLUMINANCE => (SLUMINANCE8, LEGACY),
        SLUMINANCE_ALPHA | COMPRESSED_SLUMINANCE_ALPHA => (SLUMINANCE8_ALPHA8, LEGACY),
        _ => return None,
    })
}
