//! The ways in which a few bits stand for a number.

use half::f16;

use crate::Texel;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Number {
    Normalized,
    /// From -1 to 1 with an exact 0, as in the newer versions.
    SignedNormalized,
    /// From -1 to 1 with no value for 0, as in OpenGL 2.1.
    SignedWithoutZero,
    /// Of 32, 16, 11 or 10 bits.
    Float,
    Int,
    Uint,
    /// An integer that is masked where a `Uint` is clamped.
    Index,
}

impl Number {
    /// Only the lowest `bits` of `raw` count.
    pub fn decode(self, raw: u32, bits: u32) -> f64 {
        let mask = u32::MAX >> (32 - bits);
        let (raw, signed) = (
            raw & mask,
            f64::from((raw << (32 - bits)) as i32 >> (32 - bits)),
        );
        match (self, bits) {
            (Number::Normalized, _) => f64::from(raw) / f64::from(mask),
            (Number::SignedNormalized, _) => (signed / f64::from(mask / 2)).max(-1.0),
            (Number::SignedWithoutZero, _) => (2.0 * signed + 1.0) / f64::from(mask),
            (Number::Int, _) => signed,
            (Number::Uint | Number::Index, _) => raw.into(),
            (Number::Float, 32) => f32::from_bits(raw).into(),
            (Number::Float, 16) => f16::from_bits(raw as u16).into(),
            // A half without its sign and its lowest bits.
            (Number::Float, _) => f16::from_bits((raw << (15 - bits)) as u16).into(),
        }
    }

    pub fn encode(self, value: f64, bits: u32) -> u32 {
        let mask = u32::MAX >> (32 - bits);
        let half = i64::from(mask / 2);
        let signed = |value: f64| (value.round() as i64).clamp(-half - 1, half) as u32 & mask;
        match (self, bits) {
            (Number::Normalized, _) => ((value * f64::from(mask) + 0.5) as u32).min(mask),
            (Number::SignedNormalized, _) => signed(value.max(-1.0) * half as f64),
            (Number::SignedWithoutZero, _) => signed((value * f64::from(mask) - 1.0) / 2.0),
            (Number::Int, _) => signed(value),
            (Number::Uint, _) => ((value + 0.5) as u32).min(mask),
            (Number::Index, _) => value as i64 as u32 & mask,
            (Number::Float, 32) => (value as f32).to_bits(),
            (Number::Float, 16) => f16::from_f64(value).to_bits().into(),
            (Number::Float, _) => to_small_float(value, bits),
        }
    }
}

/// The nearest finite value, unless `value` is infinite or no number.
fn to_small_float(value: f64, bits: u32) -> u32 {
    let infinity = 31 << (bits - 5);
    match value {
        _ if value.is_nan() => infinity | 1,
        ..=0.0 => 0,
        f64::INFINITY => infinity,
        _ => {
            let half = u32::from(f16::from_f64(value).to_bits());
            ((half + (1 << (14 - bits))) >> (15 - bits)).min(infinity - 1)
        }
    }
}

/// Three mantissas of nine bits, with their exponent in the top five (GL 4.6 §8.5.2).
pub(crate) fn to_shared_exponent(texel: Texel) -> u32 {
    let color = [0, 1, 2].map(|channel| match texel[channel] {
        value if value > 0.0 => value.min(65408.0),
        _ => 0.0,
    });
    let largest = color[0].max(color[1]).max(color[2]);
    let mantissa =
        |value: f64, exponent: u32| (value * (24.0 - f64::from(exponent)).exp2()).round() as u32;
    let first = (largest.log2().floor().max(-16.0) + 16.0) as u32;
    let exponent = first + u32::from(mantissa(largest, first) == 512);
    let all = color.iter().rev();
    all.fold(exponent, |word, &value| {
        word << 9 | mantissa(value, exponent)
    })
}

pub(crate) fn from_shared_exponent(word: u32) -> Texel {
    let scale = (f64::from(word >> 27) - 24.0).exp2();
    let [red, green, blue] = [0, 9, 18].map(|shift| f64::from(word >> shift & 511) * scale);
    [red, green, blue, 1.0]
}

pub(crate) fn from_srgb(value: f64) -> f64 {
    match value <= 0.04045 {
        true => value / 12.92,
        false => ((value + 0.055) / 1.055).powf(2.4),
    }
}

pub(crate) fn to_srgb(value: f64) -> f64 {
    match value < 0.003_130_8 {
        true => value * 12.92,
        false => 1.055 * value.powf(1.0 / 2.4) - 0.055,
    }
}
