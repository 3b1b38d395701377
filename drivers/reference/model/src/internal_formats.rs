//! Which internal formats each command takes in each version.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use glvet_registry::gl::{self, *};
use glvet_registry::{FORMATS, Format as Facts};

use crate::Version;
use crate::encoding::{Aspect, Encoding};
use crate::formats::{Format, Kind};
use crate::versions::{ALL, CORE, EXTENDED_ES, GL4, MODERN};

/// What the registry's table says of a format in one version.
#[derive(Clone, Copy)]
struct Entry {
    facts: &'static Facts,
    exists: bool,
    renders: bool,
    filters: bool,
    in_buffers: bool,
}

fn entry(internal: u32, version: Version) -> Option<Entry> {
    static TABLES: [OnceLock<BTreeMap<u32, Entry>>; ALL.len()] =
        [const { OnceLock::new() }; ALL.len()];
    let table = TABLES[version as usize].get_or_init(|| {
        let holds = |support| version.has(support);
        let row = |facts: &'static Facts| Entry {
            facts,
            exists: holds(facts.exists),
            renders: holds(facts.renders),
            filters: holds(facts.filters),
            in_buffers: holds(facts.buffer),
        };
        FORMATS
            .iter()
            .map(|facts| (facts.internal, row(facts)))
            .collect()
    });
    table.get(&internal).copied()
}

/// The sized format that stands for one without a size.
fn usual_size(facts: &Facts) -> u32 {
    match (facts.base, facts.srgb) {
        _ if facts.sized => facts.internal,
        (RED, _) => R8,
        (RG, _) => RG8,
        (RGB, false) => RGB8,
        (RGB, true) => SRGB8,
        (ALPHA, _) => ALPHA8,
        (LUMINANCE, false) => LUMINANCE8,
        (LUMINANCE, true) => SLUMINANCE8,
        (LUMINANCE_ALPHA, false) => LUMINANCE8_ALPHA8,
        (LUMINANCE_ALPHA, true) => SLUMINANCE8_ALPHA8,
        (INTENSITY, _) => INTENSITY8,
        (DEPTH_COMPONENT, _) => DEPTH_COMPONENT24,
        (DEPTH_STENCIL, _) => DEPTH24_STENCIL8,
        (_, false) => RGBA8,
        (_, true) => SRGB8_ALPHA8,
    }
}

/// There is no specific compressed format to turn a generic one into, so it gives its base.
fn uncompressed(facts: &Facts) -> u32 {
    match (facts.base, facts.srgb) {
        (base, false) => base,
        (RGB, _) => SRGB,
        (RGBA, _) => SRGB_ALPHA,
        (LUMINANCE, _) => SLUMINANCE,
        _ => SLUMINANCE_ALPHA,
    }
}

/// The effective format that pixels give to an ES image without a size.
fn size_of_pixels(encoding: Encoding, version: Version) -> Option<u32> {
    let with_floats = |[half, single]: [u32; 2]| match encoding.kind {
        HALF_FLOAT_OES => Some(half),
        FLOAT if version.is_in(EXTENDED_ES) => Some(single),
        _ => None,
    };
    match (encoding.format, encoding.kind) {
        (RGB, UNSIGNED_SHORT_5_6_5) => Some(RGB565),
        (RGBA, UNSIGNED_SHORT_4_4_4_4) => Some(RGBA4),
        (RGBA, UNSIGNED_SHORT_5_5_5_1) => Some(RGB5_A1),
        (DEPTH_COMPONENT, UNSIGNED_SHORT) => Some(DEPTH_COMPONENT16),
        (DEPTH_COMPONENT, UNSIGNED_INT) => Some(DEPTH_COMPONENT24),
        (DEPTH_STENCIL, UNSIGNED_INT_24_8) => Some(DEPTH24_STENCIL8),
        (
            RGB | RGBA | BGRA | SRGB | SRGB_ALPHA | ALPHA | LUMINANCE | LUMINANCE_ALPHA,
            UNSIGNED_BYTE,
        ) => Some(usual_size(entry(encoding.format, version)?.facts)),
        (RGB, _) => with_floats([RGB16F, RGB32F]),
        (RGBA, _) => with_floats([RGBA16F, RGBA32F]),
        (ALPHA, _) => with_floats([ALPHA16F_ARB, ALPHA32F_ARB]),
        (LUMINANCE, _) => with_floats([LUMINANCE16F_ARB, LUMINANCE32F_ARB]),
        (LUMINANCE_ALPHA, _) => with_floats([LUMINANCE_ALPHA16F_ARB, LUMINANCE_ALPHA32F_ARB]),
        _ => None,
    }
}

/// What EXT_texture_storage adds to the sized formats of ES.
fn is_extended_storage(internal: u32, version: Version) -> bool {
    match internal {
        ALPHA8 | LUMINANCE8 | LUMINANCE8_ALPHA8 | RGBA4 | RGB5_A1 | RGB565 | RGB8 | RGBA8 => true,
        ALPHA16F_ARB
        | ALPHA32F_ARB
        | LUMINANCE16F_ARB
        | LUMINANCE32F_ARB
        | LUMINANCE_ALPHA16F_ARB
        | LUMINANCE_ALPHA32F_ARB
        | RGB16F
        | RGB32F
        | RGBA16F
        | RGBA32F
        | BGRA8_EXT
        | DEPTH_COMPONENT16
        | DEPTH24_STENCIL8 => version.is_in(EXTENDED_ES),
        _ => false,
    }
}

impl Format {
    /// `internal`, kept as the sized format `effective`, whether or not the version has either.
    pub fn kept_as(internal: u32, effective: u32, version: Version) -> Option<Self> {
        // The older versions take the sizes as a hint.
        let least_bits = if version.is_in(MODERN) { 1 } else { 8 };
        Some(Self::from_facts(
            internal,
            entry(effective, version)?.facts,
            least_bits,
        ))
    }

    /// A sized format, whether or not the version has it.
    pub fn sized(internal: u32, version: Version) -> Option<Self> {
        let effective = match internal {
            BGRA8_EXT => RGBA8,
            STENCIL_INDEX1 | STENCIL_INDEX4 | STENCIL_INDEX16 => STENCIL_INDEX8,
            _ => {
                entry(internal, version)
                    .filter(|entry| entry.facts.sized)?
                    .facts
                    .internal
            }
        };
        Self::kept_as(internal, effective, version)
    }

    pub fn rgba8() -> Self {
        Self::sized(RGBA8, Version::Es3).expect("it is in the table")
    }

    fn desktop_stencil(internal: u32, version: Version) -> Option<Self> {
        let known = matches!(internal, STENCIL_INDEX | STENCIL_INDEX1..=STENCIL_INDEX16);
        Self::kept_as(internal, STENCIL_INDEX8, version).filter(|_| known && !version.is_es())
    }

    /// A format that the version has for textures.
    fn of_textures(internal: u32, version: Version) -> Option<Self> {
        // OpenGL 1.0 gave a count of components in place of a format.
        let base = match internal {
            1..=4 if version.is_es() || version.is_in(CORE) => return None,
            1..=4 => Facts::of(internal)?.internal,
            SRGB | SRGB_ALPHA if version.is_in(EXTENDED_ES) => {
                return Self::kept_as(internal, usual_size(Facts::of(internal)?), version);
            }
            _ => internal,
        };
        let Some(Entry { facts, .. }) = entry(base, version).filter(|entry| entry.exists) else {
            return Self::desktop_stencil(internal, version).filter(|_| version.is_in(GL4));
        };
        let internal = if facts.generic {
            uncompressed(facts)
        } else {
            internal
        };
        Self::kept_as(internal, usual_size(facts), version)
    }

    /// A format that the version's TexImage takes.
    pub fn new(internal: u32, version: Version) -> Option<Self> {
        Self::of_textures(internal, version)
            .filter(|format| !(format.is_compressed() && version.is_es()))
    }

    /// A specific compressed format of the version.
    pub fn compressed(internal: u32, version: Version) -> Option<Self> {
        Self::of_textures(internal, version).filter(|format| format.is_compressed())
    }

    pub fn for_storage(internal: u32, version: Version) -> Option<Self> {
        match version.is_es() && is_extended_storage(internal, version) {
            true => Self::sized(internal, version),
            false => Self::of_textures(internal, version).filter(|format| format.is_sized()),
        }
    }

    /// A format of renderbuffers and multisample textures.
    pub fn for_rendering(internal: u32, version: Version) -> Option<Self> {
        let format = match (version.is_es(), internal) {
            (true, STENCIL_INDEX8 | SRGB8_ALPHA8) => Self::sized(internal, version),
            (true, _) => Self::for_storage(internal, version),
            (false, _) if Facts::of(internal).is_some_and(|facts| facts.generic) => None,
            (false, 1..=4) => None,
            (false, _) => Self::desktop_stencil(internal, version).or(Self::new(internal, version)),
        };
        format.filter(|format| format.is_attachable(version))
    }

    pub fn for_buffer(internal: u32, version: Version) -> Option<Self> {
        let listed = entry(internal, version)?.in_buffers;
        Self::sized(internal, version).filter(|_| listed)
    }

    /// The formats that image units take (GL 4.6 §8.26), of which ES has fewer (ES 3.2 §8.23).
    pub fn for_image_unit(internal: u32, version: Version) -> Option<Self> {
        let format = Self::for_storage(internal, version)?;
        let plain = format.facts.view_class.is_some()
            && !(format.is_compressed() || format.is_srgb() || format.is_bgra())
            && (format.base != RGB || internal == R11F_G11F_B10F);
        let on_es = match (format.base, format.bits[0]) {
            (RGBA, 16) => !matches!(format.kind, Kind::Normalized | Kind::SignedNormalized),
            (RGBA, 8 | 32) | (RED, 32) => true,
            _ => false,
        };
        (plain && (on_es || !version.is_es())).then_some(format)
    }

    /// What an image of this format becomes when it is made from such pixels, if it can be.
    pub fn for_pixels(self, encoding: Encoding, version: Version) -> Option<Self> {
        if !version.is_es() || self.is_sized() {
            return self.takes(encoding, version).then_some(self);
        }
        let effective =
            size_of_pixels(encoding, version).filter(|_| encoding.format == self.internal);
        Self::kept_as(self.internal, effective?, version)
    }

    /// Whether an image of this format can be given pixels in that encoding.
    pub fn takes(self, encoding: Encoding, version: Version) -> bool {
        if !version.is_es() {
            let encodes = self.codec.is_none_or(|codec| codec.has_encoder());
            let related = self.has_depth() == encoding.aspect.has_depth()
                && self.is_color() == encoding.aspect.is_color();
            return encodes && related && self.is_integer() == encoding.integer;
        }
        let format = if self.is_bgra() {
            BGRA
        } else {
            self.facts.format
        };
        let listed = match (self.is_sized() && version != Version::Es2, encoding.kind) {
            (true, HALF_FLOAT_OES) => self.facts.types.contains(&HALF_FLOAT),
            (true, kind) => self.facts.types.contains(&kind),
            (false, _) => {
                let given =
                    size_of_pixels(encoding, version).and_then(|own| Self::sized(own, version));
                given.is_some_and(|given| {
                    given.kind == self.kind && (self.kind != Kind::Float || given.bits == self.bits)
                })
            }
        };
        listed && !self.is_compressed() && [format, self.internal].contains(&encoding.format)
    }

    /// Whether OpenGL reads an image of this format back in that encoding.
    pub fn gives(self, encoding: Encoding) -> bool {
        let (own, wanted) = (self.aspect(), encoding.aspect);
        (own == wanted || own == Aspect::DepthStencil && !wanted.is_color())
            && self.is_integer() == encoding.integer
    }

    /// Whether it can be a colour attachment.
    pub fn is_renderable(self, version: Version) -> bool {
        let renders = |version| entry(self.effective(), version).is_some_and(|entry| entry.renders);
        self.is_color()
            && match version {
                Version::Es2 => renders(Version::Es3),
                _ if version.is_es() => renders(version),
                _ => {
                    let base = self.is_rgba() || self.base == gl::ALPHA && version == Version::Gl46;
                    base && !self.is_compressed() && self.effective() != RGB9_E5
                }
            }
    }

    /// Whether it can be an attachment of any kind.
    pub fn is_attachable(self, version: Version) -> bool {
        self.is_renderable(version) || !self.is_color()
    }

    /// Whether its colours or its depths can be filtered, under some comparison mode.
    pub fn is_filterable(self, version: Version) -> bool {
        let listed = entry(self.effective(), version).is_some_and(|entry| entry.filters);
        self.has_depth() || listed && !(version == Version::Es2 && self.kind == Kind::Float)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_generic_compressed_format_is_reported_as_its_base() {
        let reported = |internal| Format::new(internal, Version::Gl46).unwrap().internal;
        assert_eq!(reported(COMPRESSED_RG), RG);
        assert_eq!(reported(COMPRESSED_SRGB), SRGB);
        assert_eq!(reported(COMPRESSED_SLUMINANCE_ALPHA), SLUMINANCE_ALPHA);
    }
}
