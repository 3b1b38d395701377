//! What is left of a colour after it was stored in a format or passed in a type.

use glvet_registry::gl;
use serde::{Deserialize, Serialize};

use super::format::{channels, largest, packing};

/// The values that one channel may have, in 255ths.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Range {
    pub low: u8,
    pub high: u8,
}

impl Range {
    pub const ANY: Range = Range { low: 0, high: 255 };

    pub fn exactly(value: u8) -> Self {
        Self {
            low: value,
            high: value,
        }
    }

    pub fn widened(self, by: u8) -> Self {
        Self {
            low: self.low.saturating_sub(by),
            high: self.high.saturating_add(by),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Precision {
    Full,
    /// The harness rounded it to that many bits itself.
    Rounded(u32),
    /// The driver reduced it to that many bits or more, up or down.
    Reduced(u32),
    SmallFloat,
    /// An integer of that many bits.
    Clamped(u32),
}

impl Precision {
    pub(super) fn apply(self, range: Range) -> Range {
        let snap = |value: u8, bits: u32, round: fn(f64) -> f64| {
            let steps = f64::from(largest(bits.min(8)));
            round(round(f64::from(value) * steps / 255.0) * 255.0 / steps) as u8
        };
        let (low, high) = match self {
            Precision::Full => return range,
            Precision::SmallFloat => return range.widened(4),
            Precision::Rounded(bits) => (
                snap(range.low, bits, f64::round),
                snap(range.high, bits, f64::round),
            ),
            // A step of a finer scale can lie just outside the two nearest of a coarser one.
            Precision::Reduced(bits) => (bits..8).fold((range.low, range.high), |so_far, kept| {
                (
                    so_far.0.min(snap(range.low, kept, f64::floor)),
                    so_far.1.max(snap(range.high, kept, f64::ceil)),
                )
            }),
            Precision::Clamped(bits) => {
                let most = largest(bits.min(8)) as u8;
                (range.low.min(most), range.high.min(most))
            }
        };
        Range { low, high }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Channel {
    From(usize, Precision),
    Constant(u8),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Storage([Channel; 4]);

/// The source of each channel of a base format; `None` for a missing one.
type Sources = [Option<usize>; 4];

const RGB: Sources = [Some(0), Some(1), Some(2), None];

/// Longer names come before their prefixes.
const BASES: [(&str, Sources); 10] = [
    ("RGBA", [Some(0), Some(1), Some(2), Some(3)]),
    ("BGRA", [Some(0), Some(1), Some(2), Some(3)]),
    ("RGB", RGB),
    ("RG", [Some(0), Some(1), None, None]),
    ("RED", [Some(0), None, None, None]),
    ("R", [Some(0), None, None, None]),
    ("LUMINANCE_ALPHA", [Some(0), Some(0), Some(0), Some(3)]),
    ("LUMINANCE", [Some(0), Some(0), Some(0), None]),
    ("INTENSITY", [Some(0); 4]),
    ("ALPHA", [None, None, None, Some(3)]),
];

impl Storage {
    /// `previous` is the format before it in a list, which orders a packed type's fields.
    pub fn new(token: u32, previous: Option<u32>) -> Option<Self> {
        Self::of_type(token, previous).or_else(|| Self::of_format(token))
    }

    fn of_type(kind: u32, format: Option<u32>) -> Option<Self> {
        let mut precision = [Precision::Full; 4];
        let (order, integer) = format.and_then(channels).unwrap_or((&[0, 1, 2, 3], false));
        match kind {
            gl::BYTE if !integer => precision.fill(Precision::Reduced(7)),
            gl::BYTE..=gl::FLOAT | gl::HALF_FLOAT | gl::HALF_FLOAT_OES => {}
            gl::UNSIGNED_INT_10F_11F_11F_REV => precision[..3].fill(Precision::SmallFloat),
            _ => {
                let limit = if integer {
                    Precision::Clamped
                } else {
                    Precision::Rounded
                };
                for (&channel, &bits) in order.iter().zip(packing(kind)?.0) {
                    precision[channel] = limit(bits);
                }
            }
        }
        Some(Self(
            [0, 1, 2, 3].map(|channel| Channel::From(channel, precision[channel])),
        ))
    }

    fn of_format(format: u32) -> Option<Self> {
        let name = match format {
            1 => "LUMINANCE",
            2 => "LUMINANCE_ALPHA",
            3 | gl::BGR => "RGB",
            4 | gl::ABGR_EXT => "RGBA",
            gl::R3_G3_B2 => return Some(Self::reduced([3, 3, 2], None)),
            gl::RGB565 => return Some(Self::reduced([5, 6, 5], None)),
            gl::RGB5_A1 => return Some(Self::reduced([5, 5, 5], Some(1))),
            gl::RGB10_A2 => return Some(Self::reduced([10, 10, 10], Some(2))),
            gl::RGB10_A2UI => {
                return Self::of_type(gl::UNSIGNED_INT_10_10_10_2, Some(gl::RGBA_INTEGER));
            }
            gl::R11F_G11F_B10F => {
                return Some(Self::from_sources(
                    RGB,
                    [Precision::SmallFloat; 2],
                    [0, 255],
                ));
            }
            _ => gl::TOKENS.name_of(format)?.trim_start_matches("GL_"),
        };
        Self::of_name(name).or_else(|| {
            let (order, integer) = channels(format)?;
            let sources = [0, 1, 2, 3].map(|channel| order.contains(&channel).then_some(channel));
            let one = if integer { 1 } else { 255 };
            Some(Self::from_sources(sources, [Precision::Full; 2], [0, one]))
        })
    }

    /// Reads a regular name such as `RG16F`, `SRGB8_ALPHA8` or `LUMINANCE6_ALPHA2`.
    fn of_name(name: &str) -> Option<Self> {
        let name = name
            .trim_start_matches("COMPRESSED_")
            .trim_start_matches('S');
        let &(base, mut sources) = BASES.iter().find(|base| name.starts_with(base.0))?;
        let rest = &name[base.len()..];
        if rest.starts_with(char::is_alphabetic) {
            return None;
        }
        if rest.contains("_ALPHA") {
            sources[3] = Some(3);
        }
        let mut widths = rest
            .split(|c: char| !c.is_ascii_digit())
            .filter_map(|n| n.parse().ok());
        let color: u32 = widths.next().unwrap_or(8);
        let alpha = widths.next().unwrap_or(color);
        let suffix = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let missing = match suffix {
            "UI" | "_INTEGER" => [0, 1],
            "I" => [128, 129],
            _ => [0, 255],
        };
        let sign = u32::from(suffix.ends_with("SNORM"));
        let precision = [color, alpha].map(|bits| Precision::Reduced(bits.max(2) - sign));
        Some(Self::from_sources(sources, precision, missing))
    }

    fn reduced([red, green, blue]: [u32; 3], alpha: Option<u32>) -> Self {
        let from = |channel, bits| Channel::From(channel, Precision::Reduced(bits));
        let alpha = alpha.map_or(Channel::Constant(255), |bits| from(3, bits));
        Self([from(0, red), from(1, green), from(2, blue), alpha])
    }

    /// `precision` and `missing` hold a value for the colour channels and one for alpha.
    fn from_sources(sources: Sources, precision: [Precision; 2], missing: [u8; 2]) -> Self {
        Self([0, 1, 2, 3].map(|channel| match sources[channel] {
            Some(source) => Channel::From(source, precision[channel / 3]),
            None => Channel::Constant(missing[channel / 3]),
        }))
    }

    pub(super) fn apply(&self, texel: [Range; 4]) -> [Range; 4] {
        self.0.map(|channel| match channel {
            Channel::From(source, precision) => precision.apply(texel[source]),
            Channel::Constant(value) => Range::exactly(value),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stored(token: u32) -> [(u8, u8); 4] {
        let texel = [10, 20, 30, 200].map(Range::exactly);
        Storage::new(token, None)
            .unwrap()
            .apply(texel)
            .map(|range| (range.low, range.high))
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
    fn a_driver_may_keep_more_bits_than_the_format_names() {
        // The nearest values of three bits are 182 and 219, and of five bits 213 and 223.
        let range = Precision::Reduced(3).apply(Range::exactly(216));
        assert_eq!((range.low, range.high), (182, 223));
    }

    #[test]
    fn other_enums_are_not_formats() {
        assert_eq!(Storage::new(gl::REPEAT, None), None);
    }
}
