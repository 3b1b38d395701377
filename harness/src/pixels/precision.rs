//! What a channel may be after it was kept in so many bits. All values are in 255ths.

use serde::{Deserialize, Serialize};

/// The value that stands for 0 in a signed integer, so that patterns have negative ones.
pub(crate) const SIGNED_ZERO: f64 = 128.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Range {
    pub low: f64,
    pub high: f64,
}

impl Range {
    pub const ANY: Range = Range {
        low: f64::NEG_INFINITY,
        high: f64::INFINITY,
    };

    pub fn exactly(value: f64) -> Self {
        Self {
            low: value,
            high: value,
        }
    }

    pub fn widened(self, by: f64) -> Self {
        Self {
            low: self.low - by,
            high: self.high + by,
        }
    }

    /// Widens it by a share of its size.
    pub fn loosened(self, share: f64) -> Self {
        let scaled = |end: f64, sign: f64| end * (1.0 + sign * share.copysign(end));
        Self {
            low: scaled(self.low, -1.0),
            high: scaled(self.high, 1.0),
        }
    }

    pub fn joined(self, other: Self) -> Self {
        Self {
            low: self.low.min(other.low),
            high: self.high.max(other.high),
        }
    }

    /// For a `change` that keeps the order of values.
    pub fn map(self, change: impl Fn(f64) -> f64) -> Self {
        Self {
            low: change(self.low),
            high: change(self.high),
        }
    }

    /// Rounds each end away from the other.
    fn snapped(self, snap: impl Fn(f64, fn(f64) -> f64) -> f64) -> Self {
        Self {
            low: snap(self.low, f64::floor),
            high: snap(self.high, f64::ceil),
        }
    }

    pub fn contains(self, value: f64) -> bool {
        self == Self::ANY || (self.low..=self.high).contains(&value)
    }

    pub fn middle(self) -> f64 {
        match self {
            Self::ANY => 127.0,
            _ => self.low.midpoint(self.high),
        }
    }
}

/// The values that one channel of a picture may have.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Channel {
    /// Without the detail that 8 bits cannot hold.
    pub coarse: Range,
    /// With that detail, unless something on the way has lost it.
    pub fine: Option<Range>,
}

impl Channel {
    pub const ANY: Channel = Channel {
        coarse: Range::ANY,
        fine: None,
    };

    pub fn exactly(value: f64) -> Self {
        Self {
            coarse: Range::exactly(value),
            fine: Some(Range::exactly(value)),
        }
    }

    pub fn map(self, change: impl Fn(Range) -> Range) -> Self {
        Self {
            coarse: change(self.coarse),
            fine: self.fine.map(change),
        }
    }

    /// The value to put in a field that does or does not keep detail.
    pub fn value(self, keeps_detail: bool) -> f64 {
        let fine = self.fine.filter(|_| keeps_detail);
        fine.unwrap_or(self.coarse).middle()
    }
}

/// Bit counts include the sign.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Precision {
    Full,
    /// The harness rounded it to an unsigned normalised value itself.
    Rounded(u32),
    /// The driver reduced it to that many bits or more, up or down.
    Normalised {
        bits: u32,
        signed: bool,
    },
    Float {
        mantissa: u32,
        signed: bool,
    },
    Integer {
        bits: u32,
        signed: bool,
    },
    /// It was decoded from sRGB.
    Linearised,
}

pub(super) fn largest(bits: u32) -> f64 {
    (u32::MAX >> (32 - bits)).into()
}

fn linear(value: f64) -> f64 {
    match value.clamp(0.0, 255.0) / 255.0 {
        low @ ..=0.04045 => 255.0 * low / 12.92,
        high => 255.0 * ((high + 0.055) / 1.055).powf(2.4),
    }
}

impl Precision {
    pub(super) fn float(bits: u32) -> Self {
        let (mantissa, signed) = match bits {
            32 => (23, true),
            16 => (10, true),
            _ => (bits - 5, false),
        };
        Precision::Float { mantissa, signed }
    }

    /// Whether it tells values apart that 8 bits do not.
    pub(super) fn keeps_detail(self) -> bool {
        match self {
            Precision::Full | Precision::Linearised => true,
            Precision::Rounded(bits) | Precision::Normalised { bits, .. } => bits > 8,
            Precision::Float { mantissa, .. } => mantissa > 8,
            Precision::Integer { .. } => false,
        }
    }

    pub(super) fn apply(self, channel: Channel) -> Channel {
        if channel == Channel::ANY {
            return channel;
        }
        let coarse = self.limit(channel.coarse);
        let fine = match self {
            // The curve is steep at one end and flat at the other, so the slack goes in before it.
            Precision::Linearised => Some(self.limit(channel.coarse.widened(1.0))),
            // Whole 255ths pass through a byte unchanged.
            Precision::Rounded(8) => channel.fine.map(|_| coarse),
            _ if self.keeps_detail() => channel.fine.map(|fine| self.limit(fine)),
            _ => None,
        };
        Channel { coarse, fine }
    }

    pub(super) fn limit(self, range: Range) -> Range {
        let on_scale = |value: f64, steps: f64, round: fn(f64) -> f64| {
            round(value * steps / 255.0) * 255.0 / steps
        };
        match self {
            Precision::Full => range,
            Precision::Linearised => range.map(linear),
            Precision::Rounded(bits) => range.map(|value| {
                let kept = on_scale(value.clamp(0.0, 255.0), largest(bits), f64::round);
                if bits <= 8 { kept.round() } else { kept }
            }),
            Precision::Normalised { bits, signed } => {
                let least = if signed { -255.0 } else { 0.0 };
                let range = range.map(|value| value.clamp(least, 255.0));
                let bits = bits - u32::from(signed);
                if bits > 8 {
                    return range.widened(255.0 / largest(bits));
                }
                // A step of a finer scale can lie just outside the two nearest of a coarser one.
                let kept_in = |bits| {
                    range.snapped(|value, round| round(on_scale(value, largest(bits), round)))
                };
                (bits..=8).map(kept_in).fold(range, Range::joined)
            }
            Precision::Float { mantissa, signed } => range.snapped(|value, round| {
                let value = if signed { value } else { value.max(0.0) };
                // The exponent of the smaller floats has five bits.
                let least = if mantissa > 10 { -126.0 } else { -14.0 };
                let exponent = (value / 255.0).abs().log2().floor().clamp(least, 127.0);
                on_scale(value, (f64::from(mantissa) - exponent).exp2(), round)
            }),
            Precision::Integer { bits, signed } => {
                let least = match signed {
                    true => SIGNED_ZERO - f64::from(bits - 1).exp2(),
                    false => 0.0,
                };
                range.map(|value| value.round().clamp(least, least + largest(bits)))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn limit(precision: Precision, value: f64) -> (f64, f64) {
        let range = precision.limit(Range::exactly(value));
        (range.low, range.high)
    }

    #[test]
    fn a_driver_may_keep_more_bits_than_the_format_names() {
        // The nearest values of three bits are 182 and 219, and of five bits 213 and 223.
        let (bits, signed) = (3, false);
        let range = limit(Precision::Normalised { bits, signed }, 216.0);
        assert_eq!(range, (182.0, 223.0));
    }

    #[test]
    fn a_float_keeps_less_the_larger_it_is() {
        let step = |value: f64| {
            let (low, high) = limit(Precision::float(16), value * 255.0);
            (high - low) / 255.0
        };
        assert_eq!((step(0.7), step(-1000.1)), (1.0 / 2048.0, 0.5));
        assert_eq!(limit(Precision::float(11), -3.0), (0.0, 0.0));
    }

    #[test]
    fn integers_are_clamped_to_their_bits() {
        let (bits, signed) = (16, true);
        let (low, high) = limit(Precision::Integer { bits, signed }, -1e6);
        assert_eq!((low, high), (SIGNED_ZERO - 32768.0, low));
    }
}
