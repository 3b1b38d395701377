//! Compressed blocks of random but valid bits, and the texels that they decode to.

use glvet_registry::{Compression, Format, Kind, gl};
use texture2ddecoder as decoder;

use super::Values;

/// Tells the blocks of all pictures apart.
pub(super) fn seed(number: u8, [x, y, z]: [i64; 3]) -> u64 {
    (x ^ y << 16 ^ z << 32).cast_unsigned() ^ u64::from(number) << 48
}

/// SplitMix64. Case results depend on these bits, so they come from no crate that may change them.
fn scrambled(seed: u64) -> u64 {
    let bits = seed.wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    let bits = (bits ^ bits >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let bits = (bits ^ bits >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    bits ^ bits >> 31
}

/// A format with blocks of 8 bytes takes the first half.
pub(super) fn block(format: &Format, seed: u64) -> [u8; 16] {
    let (first, second) = (scrambled(seed), scrambled(!seed));
    let choice = scrambled(first) as usize;
    let bits = u128::from(first) | u128::from(second) << 64;
    let with_header = |header: u128, length: usize| (bits << length | header).to_le_bytes();
    let mut bytes = bits.to_le_bytes();
    match format.compression {
        // A difference must not leave the range of five bits, so keep the base clear of the ends.
        Some(Compression::Etc1) if bytes[3] & 2 != 0 => {
            for byte in &mut bytes[..3] {
                *byte = (*byte >> 3).clamp(4, 27) << 3 | *byte & 7;
            }
        }
        // No encoder may use a multiplier of 0 for alpha, or -128 as a signed value.
        Some(Compression::Etc2) if format.bytes == 16 => bytes[1] |= 0x10,
        Some(Compression::Eac | Compression::Rgtc) => {
            for at in [0, 1, 8, 9] {
                bytes[at] |= u8::from(bytes[at] == 0x80);
            }
            if format.compression == Some(Compression::Eac) {
                bytes[1] |= 0x10;
                bytes[9] |= 0x10;
            }
        }
        // Some decoders take the other order of the colours for DXT1's mode of three.
        Some(Compression::Dxt3 | Compression::Dxt5) => {
            bytes[9] |= 0x80;
            bytes[11] &= 0x7F;
        }
        Some(Compression::Bptc) if format.kind == Kind::Float => {
            const MODES: [u128; 13] = [0, 1, 2, 6, 10, 14, 18, 22, 26, 30, 3, 7, 11];
            let mode = MODES[choice % MODES.len()];
            bytes = with_header(mode, if mode < 2 { 2 } else { 5 });
        }
        Some(Compression::Bptc) => bytes = with_header(1 << (choice % 8), choice % 8 + 1),
        // A grid of 4 by 4 weights, and one or two partitions with direct RGB or RGBA end points.
        Some(Compression::Astc) => {
            let (grid, end_points) = (0x42, [8, 12][choice % 2]);
            bytes = match choice / 2 % 2 {
                0 => with_header(grid | end_points << 13, 17),
                _ => with_header(grid | 1 << 11 | (bits >> 118) << 13 | end_points << 25, 29),
            };
        }
        _ => {}
    }
    bytes
}

/// The texel at `[x, y]` of a block. Channels that the format lacks may be anything.
pub(super) fn decode(format: &Format, block: &[u8], [x, y]: [usize; 2]) -> Values {
    let [across, down] = format.block.map(usize::from);
    let (index, signed) = (y * across + x, format.kind == Kind::Snorm);
    let from_words = |decode: &dyn Fn(&mut [u32])| {
        let mut texels = [0; 144];
        decode(&mut texels[..across * down]);
        let [blue, green, red, alpha] = texels[index].to_le_bytes();
        [red, green, blue, alpha].map(f64::from)
    };
    let from_bytes = |decode: fn(&[u8], &mut [u8], usize)| {
        let mut texels = [0; 64];
        decode(block, &mut texels, 16);
        [0, 1, 2, 3].map(|channel| f64::from(texels[4 * index + channel]))
    };
    let each_half = |decode: &dyn Fn(&[u8]) -> f64| {
        let green = (format.bytes == 16).then(|| decode(&block[8..]));
        [decode(&block[..8]), green.unwrap_or(0.0), 0.0, 255.0]
    };
    match format.compression {
        Some(Compression::Etc1 | Compression::Etc2) => from_words(&|out| match format.bits[3] {
            0 => decoder::decode_etc2_rgb_block(block, out),
            1 => decoder::decode_etc2_rgba1_block(block, out),
            _ => decoder::decode_etc2_rgba8_block(block, out),
        }),
        // The crate reads the indices of these blocks backwards. With a multiplier other than 0,
        // the top eight bits of their values are what the same block gives as alpha.
        Some(Compression::Eac) => each_half(&|half| {
            let mut half = half[..8].to_vec();
            half[0] ^= u8::from(signed) << 7;
            let top = from_words(&|out| decoder::decode_etc2_a8_block(&half, out))[3];
            match signed {
                true => ((top - 128.0) * 8.0 * 255.0 / 1023.0).max(-255.0),
                false => top,
            }
        }),
        Some(Compression::Dxt1) => from_bytes(bcdec_rs::bc1),
        Some(Compression::Dxt3) => from_bytes(bcdec_rs::bc2),
        Some(Compression::Dxt5) => from_bytes(bcdec_rs::bc3),
        Some(Compression::Rgtc) => each_half(&|half| {
            let mut texels = [0.0; 16];
            bcdec_rs::bc4_float(half, &mut texels, 4, signed);
            255.0 * f64::from(texels[index])
        }),
        Some(Compression::Bptc) if format.kind == Kind::Float => {
            let (mut texels, signed) = (
                [0.0; 48],
                format.internal == gl::COMPRESSED_RGB_BPTC_SIGNED_FLOAT,
            );
            bcdec_rs::bc6h_float(block, &mut texels, 12, signed);
            [0, 1, 2, 0].map(|channel| 255.0 * f64::from(texels[3 * index + channel]))
        }
        Some(Compression::Bptc) => from_bytes(bcdec_rs::bc7),
        _ => from_words(&|out| decoder::decode_astc_block(block, across, down, out)),
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use glvet_registry::FORMATS;

    use super::*;

    /// An invalid block decodes to one colour.
    #[test]
    fn nearly_every_block_has_texels_that_differ() {
        for format in FORMATS.iter().filter(|f| f.compression.is_some()) {
            let is_varied = |x: &i64| {
                let bytes = block(format, seed(1, [*x, 0, 0]));
                let texel = |i: usize| decode(format, &bytes, [i % 4, i / 4]).map(f64::to_bits);
                HashSet::<_>::from_iter((0..16).map(texel)).len() > 1
            };
            let varied = (0..50).filter(is_varied).count();
            assert!(varied >= 45, "{:#x}: {varied}", format.internal);
        }
    }
}
