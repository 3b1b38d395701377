//! Shorthands for the rows of the table, which work out what follows from the bits and the kind.

use super::{Compression, Format, Kind};
use crate::gl::*;
use crate::support::{EVERYWHERE, NOWHERE, Support, since_gl};

/// A required, sized colour format with whole bytes for each component.
pub(super) const fn color(
    internal: u32,
    base: u32,
    kind: Kind,
    bits: u8,
    exists: Support,
) -> Format {
    let integer = matches!(kind, Kind::Uint | Kind::Int);
    let (bits_of_each, format, integer_format, components) = match base {
        RED => ([bits, 0, 0, 0], RED, RED_INTEGER, 1),
        RG => ([bits, bits, 0, 0], RG, RG_INTEGER, 2),
        RGB => ([bits, bits, bits, 0], RGB, RGB_INTEGER, 3),
        RGBA => ([bits; 4], RGBA, RGBA_INTEGER, 4),
        ALPHA => ([0, 0, 0, bits], ALPHA, NONE, 1),
        LUMINANCE | INTENSITY => ([bits, 0, 0, 0], LUMINANCE, NONE, 1),
        LUMINANCE_ALPHA => ([bits, 0, 0, bits], LUMINANCE_ALPHA, NONE, 2),
        _ => panic!("this is no base format of colours"),
    };
    let types: &[u32] = match (kind, bits) {
        (Kind::Float, ..=16) => &[HALF_FLOAT, FLOAT],
        (Kind::Float, _) => &[FLOAT],
        (Kind::Unorm | Kind::Uint, ..=8) => &[UNSIGNED_BYTE],
        (Kind::Unorm | Kind::Uint, ..=16) => &[UNSIGNED_SHORT],
        (Kind::Unorm | Kind::Uint, _) => &[UNSIGNED_INT],
        (_, ..=8) => &[BYTE],
        (_, ..=16) => &[SHORT],
        _ => &[INT],
    };
    let bytes = components * bits.div_ceil(8);
    Format {
        internal,
        base,
        format: if integer { integer_format } else { format },
        types,
        kind,
        srgb: false,
        sized: true,
        required: true,
        generic: false,
        typical: false,
        bits: bits_of_each,
        depth_bits: 0,
        stencil_bits: 0,
        block: [1, 1],
        bytes,
        compression: None,
        view_class: Some(match bytes {
            1 => VIEW_CLASS_8_BITS,
            2 => VIEW_CLASS_16_BITS,
            3 => VIEW_CLASS_24_BITS,
            4 => VIEW_CLASS_32_BITS,
            6 => VIEW_CLASS_48_BITS,
            8 => VIEW_CLASS_64_BITS,
            12 => VIEW_CLASS_96_BITS,
            _ => VIEW_CLASS_128_BITS,
        }),
        exists,
        renders: NOWHERE,
        filters: match (kind, bits) {
            _ if integer => NOWHERE,
            (Kind::Float, 32) => since_gl(1, 0).es_with(&[&["GL_OES_texture_float_linear"]]),
            _ => EVERYWHERE,
        },
        volume: EVERYWHERE,
        buffer: NOWHERE,
    }
}

/// A required colour format whose components share one element.
pub(super) const fn packed(
    internal: u32,
    kind: Kind,
    bits: [u8; 4],
    types: &'static [u32],
    exists: Support,
) -> Format {
    let base = if bits[3] == 0 { RGB } else { RGBA };
    let is_word = bits[0] + bits[1] + bits[2] + bits[3] > 16;
    Format {
        bits,
        types,
        bytes: if is_word { 4 } else { 2 },
        view_class: if is_word {
            Some(VIEW_CLASS_32_BITS)
        } else {
            None
        },
        ..color(internal, base, kind, 8, exists)
    }
}

/// A sized format for which some version lets the driver keep fewer bits.
pub(super) const fn optional(
    internal: u32,
    base: u32,
    kind: Kind,
    bits: u8,
    exists: Support,
) -> Format {
    Format {
        required: false,
        view_class: None,
        ..color(internal, base, kind, bits, exists)
    }
}

pub(super) const fn without_size(internal: u32, base: u32, exists: Support) -> Format {
    Format {
        sized: false,
        ..optional(internal, base, Kind::Unorm, 8, exists)
    }
}

pub(super) const fn generic(internal: u32, base: u32, exists: Support) -> Format {
    Format {
        generic: true,
        ..without_size(internal, base, exists)
    }
}

pub(super) const fn depth_stencil(
    internal: u32,
    kind: Kind,
    [depth_bits, stencil_bits]: [u8; 2],
    types: &'static [u32],
    exists: Support,
) -> Format {
    let base = match (depth_bits, stencil_bits) {
        (_, 0) => DEPTH_COMPONENT,
        (0, _) => STENCIL_INDEX,
        _ => DEPTH_STENCIL,
    };
    Format {
        base,
        format: base,
        types,
        bits: [0; 4],
        depth_bits,
        stencil_bits,
        bytes: match types[0] {
            UNSIGNED_BYTE => 1,
            UNSIGNED_SHORT => 2,
            FLOAT_32_UNSIGNED_INT_24_8_REV => 8,
            _ => 4,
        },
        view_class: None,
        renders: since_gl(3, 0).es(3, 0),
        filters: if depth_bits == 0 {
            NOWHERE
        } else {
            since_gl(1, 0)
        },
        volume: NOWHERE,
        ..color(internal, RED, kind, 8, exists)
    }
}

/// A specific compressed format with blocks of 4 by 4.
pub(super) const fn blocks(
    internal: u32,
    compression: Compression,
    kind: Kind,
    bits: [u8; 4],
    bytes: u8,
    view_class: u32,
    exists: Support,
) -> Format {
    let base = match bits {
        [_, 0, ..] => RED,
        [_, _, 0, _] => RG,
        [.., 0] => RGB,
        _ => RGBA,
    };
    let plain = color(internal, base, kind, 8, exists);
    Format {
        bits,
        block: [4, 4],
        bytes,
        compression: Some(compression),
        view_class: if view_class == NONE {
            None
        } else {
            Some(view_class)
        },
        volume: match compression {
            Compression::Bptc => EVERYWHERE,
            Compression::Astc => NOWHERE.gl_with(ASTC_VOLUMES).es_with(ASTC_VOLUMES),
            _ => NOWHERE,
        },
        ..plain
    }
}

const ASTC: &[&[&str]] = &[&["GL_KHR_texture_compression_astc_ldr"]];
const ASTC_VOLUMES: &[&[&str]] = &[
    &["GL_KHR_texture_compression_astc_hdr"],
    &["GL_KHR_texture_compression_astc_sliced_3d"],
];

pub(super) const fn astc(internal: u32, block: [u8; 2], view_class: u32) -> Format {
    let exists = NOWHERE.gl_with(ASTC).es(3, 2).es_with(ASTC);
    let (astc, kind) = (Compression::Astc, Kind::Unorm);
    Format {
        block,
        ..blocks(internal, astc, kind, [8; 4], 16, view_class, exists)
    }
}

impl Format {
    pub(super) const fn renders(self, renders: Support) -> Self {
        Self { renders, ..self }
    }

    pub(super) const fn buffer(self, buffer: Support) -> Self {
        Self { buffer, ..self }
    }

    pub(super) const fn types(self, types: &'static [u32]) -> Self {
        Self { types, ..self }
    }

    pub(super) const fn bits(self, bits: [u8; 4]) -> Self {
        Self { bits, ..self }
    }

    pub(super) const fn srgb(self) -> Self {
        Self { srgb: true, ..self }
    }

    pub(super) const fn typical(self) -> Self {
        Self {
            typical: true,
            ..self
        }
    }
}
