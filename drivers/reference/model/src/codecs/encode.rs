//! Makes blocks of one colour. The specs ask for no particular quality.

use glvet_registry::{Compression, Kind};
use half::f16;

use super::Codec;
use crate::Texel;
use crate::image::Block;
use crate::numbers::Number;

/// Joins values of those widths, the first in the lowest bits.
fn join(fields: impl IntoIterator<Item = (u32, u32), IntoIter: DoubleEndedIterator>) -> Block {
    let all = fields.into_iter().rev();
    all.fold(0, |block, (value, bits)| block << bits | Block::from(value))
}

fn level(value: f64, bits: u32) -> u32 {
    Number::Normalized.encode(value, bits)
}

/// With equal endpoints, index 3 is transparent.
fn dxt_color([red, green, blue, _]: Texel, transparent: bool) -> Block {
    let end = level(red, 5) << 11 | level(green, 6) << 5 | level(blue, 5);
    join([
        (end, 16),
        (end, 16),
        (u32::MAX * u32::from(transparent), 32),
    ])
}

fn rgtc_channel(end: u32) -> Block {
    join([(end, 8), (end, 8)])
}

/// The differential mode with no difference. Every texel takes the smallest modifier, +2.
fn etc_color(color: Texel, transparent: bool) -> Block {
    let [red, green, blue, _] = color.map(|value| (level(value - 2.0 / 255.0, 5) << 3, 8));
    let (mode, high_index_bits) = if transparent { (0, 0xFFFF) } else { (2, 0) };
    join([red, green, blue, (mode, 8), (high_index_bits, 16)])
}

/// Index 4 of table 13 changes nothing.
fn eac_channel(base: u32) -> Block {
    join([(base, 8), (13, 8), (0x24_4992, 24), (0x24_4992, 24)])
}

/// Mode 6, whose endpoints share their lowest bit between the channels.
fn bptc(color: Texel) -> Block {
    let channels = color.map(|value| level(value, 8));
    let ends = channels.into_iter().flat_map(|value| [(value >> 1, 7); 2]);
    join(
        [(1 << 6, 7)]
            .into_iter()
            .chain(ends)
            .chain([(channels[3] & 1, 1); 2]),
    )
}

/// The mode with one region and endpoints of 10 bits.
fn bptc_float(color: Texel, signed: bool) -> Block {
    let [red, green, blue, _] = color.map(|value| {
        let half = u32::from(f16::from_f64(value.abs().min(65504.0)).to_bits());
        let end = match (signed, value < 0.0) {
            (true, false) => (half / 62).min(511),
            (true, true) => (half / 62).min(511).wrapping_neg() & 1023,
            (false, false) => (half / 31).min(1023),
            (false, true) => 0,
        };
        (end, 10)
    });
    join([(3, 5), red, green, blue, red, green, blue])
}

impl Codec {
    pub fn encode(self, color: Texel) -> Block {
        let signed = self.is_signed();
        let byte = |channel: usize| match signed {
            true => Number::SignedNormalized.encode(color[channel], 8),
            false => level(color[channel], 8),
        };
        let transparent = self.facts.bits[3] == 1 && color[3] < 0.5;
        match self.compression {
            Compression::Dxt1 => dxt_color(color, transparent),
            Compression::Dxt3 => {
                join([(level(color[3], 4), 4); 16]) | dxt_color(color, false) << 64
            }
            Compression::Dxt5 => rgtc_channel(byte(3)) | dxt_color(color, false) << 64,
            Compression::Rgtc => rgtc_channel(byte(0)) | rgtc_channel(byte(1)) << 64,
            Compression::Eac => eac_channel(byte(0)) | eac_channel(byte(1)) << 64,
            Compression::Bptc if self.facts.kind == Kind::Float => bptc_float(color, signed),
            Compression::Bptc => bptc(color),
            // A void-extent block.
            Compression::Astc => {
                0xFFFF_FFFF_FFFF_FDFC | join(color.map(|value| (level(value, 16), 16))) << 64
            }
            _ if self.facts.bytes == 16 => eac_channel(byte(3)) | etc_color(color, false) << 64,
            _ => etc_color(color, transparent),
        }
    }
}
