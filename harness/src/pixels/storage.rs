//! What is left of a colour after it was stored in a format, passed in a type, or sampled.

use glvet_drivers::Api;
use glvet_registry::{Compression, Format, Kind, gl};
use serde::{Deserialize, Serialize};

use super::PixelFormat;
use super::format::{Encoding, channels, packing};
use super::precision::{Channel, Precision, Range, SIGNED_ZERO, largest};

/// The part of a texel that is read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Aspect {
    Color,
    Depth,
    Stencil,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Source {
    From(usize, Precision),
    Zero,
    One,
    Undefined,
}

/// How a format can be off beyond the precision of its channels.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Sharing {
    None,
    /// The largest of red, green and blue sets the step of all three.
    Exponent,
    /// Each block of that compressed format has one colour.
    Block(u32),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Storage {
    sources: [Source; 4],
    /// Zero and one, where they are integers.
    integers: Option<[f64; 2]>,
    sharing: Sharing,
}

/// Where a base format takes each channel from; `None` for a missing one.
fn components(base: u32) -> [Option<usize>; 4] {
    match base {
        gl::ALPHA => [None, None, None, Some(3)],
        gl::LUMINANCE => [Some(0), Some(0), Some(0), None],
        gl::LUMINANCE_ALPHA => [Some(0), Some(0), Some(0), Some(3)],
        gl::INTENSITY => [Some(0); 4],
        _ => {
            let order = channels(base).map_or(&[][..], |known| known.0);
            [0, 1, 2, 3].map(|channel| order.contains(&channel).then_some(channel))
        }
    }
}

fn precision(format: &Format, source: usize) -> Precision {
    let signed = matches!(format.kind, Kind::Snorm | Kind::Int);
    let bits = match (format.depth_bits, source) {
        _ if format.is_color() => format.bits[source],
        (depth @ 1.., 0) => depth,
        _ => return Precision::Integer { bits: 8, signed },
    };
    // Only a required format must keep all of its bits. Of the others, every driver keeps this much.
    let bits = u32::from(match format.kind {
        Kind::Unorm if !format.required => bits.min(if format.is_color() { 8 } else { 16 }),
        _ => bits,
    });
    match format.kind {
        Kind::Float if format.compression.is_some() => Precision::Float {
            mantissa: bits,
            signed: format.internal == gl::COMPRESSED_RGB_BPTC_SIGNED_FLOAT,
        },
        Kind::Float if format.internal == gl::RGB9_E5 => Precision::Float {
            mantissa: 8,
            signed,
        },
        Kind::Float => Precision::float(bits),
        Kind::Uint | Kind::Int => Precision::Integer { bits, signed },
        // The block's own loss comes on top.
        _ if format.compression.is_some() => Precision::Normalised { bits: 8, signed },
        Kind::Unorm | Kind::Snorm => Precision::Normalised { bits, signed },
    }
}

impl Storage {
    fn of(sources: [Source; 4]) -> Self {
        Self {
            sources,
            integers: None,
            sharing: Sharing::None,
        }
    }

    fn of_base(base: u32, precision: impl Fn(usize) -> Precision) -> Self {
        let components = components(base);
        Self::of([0, 1, 2, 3].map(|channel| match components[channel] {
            Some(source) => Source::From(source, precision(source)),
            None if channel == 3 => Source::One,
            None => Source::Zero,
        }))
    }

    /// For a type, an internal format or a format of pixels. `format` is that of a type's pixels.
    pub fn new(token: u32, format: Option<u32>) -> Option<Self> {
        Self::of_type(token, format)
            .or_else(|| Format::of(token).map(Self::of_format))
            .or_else(|| Self::of_pixels(token))
            .or_else(|| Self::of_unlisted(token))
    }

    fn of_type(kind: u32, format: Option<u32>) -> Option<Self> {
        let given = format.and_then(|format| PixelFormat::new(format, kind));
        let pixels = given.or_else(|| match packing(kind).map(|packed| packed.0.len()) {
            Some(2) => PixelFormat::new(gl::DEPTH_STENCIL, kind),
            Some(3) => PixelFormat::new(gl::RGB, kind),
            _ => PixelFormat::new(gl::RGBA, kind),
        })?;
        let mut storage = Self::of([0, 1, 2, 3].map(|c| Source::From(c, Precision::Full)));
        for field in &pixels.fields {
            let precision = match field.encoding {
                Encoding::Unorm => Precision::Rounded(field.bits),
                _ => field.precision(),
            };
            storage.sources[field.channel] = Source::From(field.channel, precision);
        }
        if kind == gl::UNSIGNED_INT_5_9_9_9_REV {
            storage.sharing = Sharing::Exponent;
        }
        Some(storage)
    }

    pub fn of_format(format: &Format) -> Self {
        Self {
            integers: match format.kind {
                Kind::Uint => Some([0.0, 1.0]),
                Kind::Int => Some([SIGNED_ZERO, SIGNED_ZERO + 1.0]),
                _ => None,
            },
            sharing: match format.compression {
                Some(_) => Sharing::Block(format.internal),
                None if format.internal == gl::RGB9_E5 => Sharing::Exponent,
                None => Sharing::None,
            },
            ..Self::of_base(format.base, |source| precision(format, source))
        }
    }

    fn of_pixels(format: u32) -> Option<Self> {
        let (_, integer) = channels(format)?;
        Some(Self {
            integers: integer.then_some([0.0, 1.0]),
            ..Self::of_base(format, |_| Precision::Full)
        })
    }

    /// A format that the table lacks counts as the unsized one that its name starts with.
    fn of_unlisted(token: u32) -> Option<Self> {
        let name = gl::TOKENS.name_of(token)?.trim_start_matches("GL_");
        let name = name.trim_start_matches("COMPRESSED_");
        // SRGB and SLUMINANCE have the channels of RGB and LUMINANCE.
        let name = name.trim_start_matches('S');
        let has_alpha = name.contains("_ALPHA");
        let base = match name.split(|c: char| !c.is_ascii_alphabetic()).next()? {
            "RGB" if !has_alpha => gl::RGB,
            "RGB" | "RGBA" | "BGRA" => gl::RGBA,
            "LUMINANCE" if has_alpha => gl::LUMINANCE_ALPHA,
            "LUMINANCE" => gl::LUMINANCE,
            "INTENSITY" => gl::INTENSITY,
            "ALPHA" => gl::ALPHA,
            "RG" => gl::RG,
            "R" | "RED" => gl::RED,
            _ => return None,
        };
        Format::of(base).map(Self::of_format)
    }

    /// What a lookup makes of the texels of `format`, with the initial depth texture mode.
    pub fn sampled(format: &Format, aspect: Aspect, decodes: bool, api: Api) -> Self {
        let own = |channel| Source::From(channel, Precision::Full);
        match aspect {
            Aspect::Color if format.srgb && decodes => {
                let linear = |channel| Source::From(channel, Precision::Linearised);
                Self::of([linear(0), linear(1), linear(2), own(3)])
            }
            Aspect::Color => Self::of([0, 1, 2, 3].map(own)),
            Aspect::Depth => {
                let rest = match api {
                    Api::Gl => own(0),
                    // OES_depth_texture makes it luminance, and ES 3 makes it red.
                    _ if api.is_es() && !format.sized => Source::Undefined,
                    _ => Source::Zero,
                };
                Self::of([own(0), rest, rest, Source::One])
            }
            Aspect::Stencil => Self::only(format, aspect),
        }
    }

    /// Puts the depth or the stencil index in red, and leaves the rest open.
    pub fn only(format: &Format, aspect: Aspect) -> Self {
        let is_stencil = aspect == Aspect::Stencil;
        let mut sources = [Source::Undefined; 4];
        sources[0] = Source::From(
            usize::from(is_stencil && format.depth_bits > 0),
            Precision::Full,
        );
        Self {
            integers: is_stencil.then_some([0.0, 1.0]),
            ..Self::of(sources)
        }
    }

    pub(super) fn integers(&self) -> Option<[f64; 2]> {
        self.integers
    }

    pub(super) fn compressed(&self) -> Option<&'static Format> {
        match self.sharing {
            Sharing::Block(internal) => Format::of(internal),
            _ => None,
        }
    }

    /// `decoded` tells that the texel came out of a real block of this format.
    pub(super) fn apply(&self, mut texel: [Channel; 4], decoded: bool) -> [Channel; 4] {
        let widen = |channel: &mut Channel, by: f64| {
            (channel.coarse, channel.fine) = (channel.coarse.widened(by), None);
        };
        if self.sharing == Sharing::Exponent {
            let highest = texel[..3].iter().map(|channel| channel.coarse.high);
            let step = highest.fold(255.0, f64::max) / 256.0;
            texel[..3].iter_mut().for_each(|c| widen(c, step));
        }
        if let Some(format) = self.compressed() {
            if format.bits[3] == 1 {
                texel = match texel[3].coarse == Range::exactly(0.0) {
                    true => [Channel::exactly(0.0); 4],
                    false => [texel[0], texel[1], texel[2], Channel::exactly(255.0)],
                };
            }
            let (least, most) = match format.kind {
                Kind::Unorm => (0.0, 255.0),
                Kind::Snorm => (-255.0, 255.0),
                _ => (f64::NEG_INFINITY, f64::INFINITY),
            };
            for (channel, bits) in texel.iter_mut().zip(format.bits) {
                // A block loses as much of a value that was clamped.
                if *channel != Channel::ANY {
                    channel.coarse = channel.coarse.map(|value| value.clamp(least, most));
                }
                widen(channel, block_loss(format, bits.into(), decoded));
            }
        }
        let [zero, one] = self.integers.unwrap_or([0.0, 255.0]);
        self.sources.map(|source| match source {
            Source::From(channel, precision) => precision.apply(texel[channel]),
            Source::Zero => Channel::exactly(zero),
            Source::One => Channel::exactly(one),
            Source::Undefined => Channel::ANY,
        })
    }
}

/// A colour may be a step of the block's own bits off. A real block is off only as far as the
/// format leaves the arithmetic of decoding open.
fn block_loss(format: &Format, bits: u32, decoded: bool) -> f64 {
    use Compression::*;
    match format.compression {
        _ if bits <= 1 || format.kind == Kind::Float => 0.0,
        Some(Etc1 | Etc2 | Bptc) if decoded => 0.0,
        Some(Dxt5 | Rgtc) if decoded && bits == 8 => 3.0,
        Some(Dxt3) if decoded && bits == 4 => 0.0,
        _ => 255.0 / largest(bits - u32::from(format.kind == Kind::Snorm)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stored(token: u32) -> [(i32, i32); 4] {
        let texel = [10.0, 20.0, 30.0, 200.0].map(Channel::exactly);
        let kept = Storage::new(token, None).unwrap().apply(texel, false);
        kept.map(|channel| (channel.coarse.low as i32, channel.coarse.high as i32))
    }

    #[test]
    fn formats_keep_their_channels() {
        assert_eq!(
            stored(gl::LUMINANCE8),
            [(10, 10), (10, 10), (10, 10), (255, 255)]
        );
        assert_eq!(
            stored(gl::SRGB8_ALPHA8),
            [(10, 10), (20, 20), (30, 30), (200, 200)]
        );
        assert_eq!(stored(gl::RG16UI), [(10, 10), (20, 20), (0, 0), (1, 1)]);
        assert_eq!(stored(gl::GREEN), [(0, 0), (20, 20), (0, 0), (255, 255)]);
        assert_eq!(stored(gl::BGRA8_EXT), stored(gl::RGBA));
    }

    #[test]
    fn a_driver_may_round_either_way_but_the_harness_rounds_to_nearest() {
        assert_eq!(stored(gl::RGBA4), [(0, 17), (16, 34), (17, 34), (187, 206)]);
        assert_eq!(
            stored(gl::UNSIGNED_SHORT_4_4_4_4),
            [(17, 17), (17, 17), (34, 34), (204, 204)]
        );
    }

    #[test]
    fn the_digits_of_a_name_are_no_bit_counts() {
        assert_eq!(stored(gl::COMPRESSED_RED_RGTC1)[0], (9, 11));
        assert_eq!(stored(gl::COMPRESSED_RGBA_ASTC_4x4)[3], (199, 201));
    }

    #[test]
    fn other_enums_are_not_formats() {
        assert_eq!(Storage::new(gl::REPEAT, None), None);
    }
}
