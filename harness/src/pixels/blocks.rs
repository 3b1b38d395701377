//! Pictures as compressed images, in which each block has one colour.

use glvet_registry::{Compression, Format, Kind, gl};
use half::f16;

use super::{Picture, Size, Values, noise, points};

/// Each block takes the colour of its first texel, or is the real block that noise has there.
pub(crate) fn compress(picture: &Picture, format: &'static Format, size: Size) -> Vec<u8> {
    let [across, down] = format.block.map(usize::from);
    let block = |[x, y, z]: [usize; 3]| {
        let texel = picture.texel_in([x * across, y * down, z], size, Some(format));
        let bytes = match texel.noise {
            Some(seed) => noise::block(format, seed),
            None => solid(format, texel.values()).to_le_bytes(),
        };
        bytes.into_iter().take(format.bytes.into())
    };
    points(format.blocks(size)).flat_map(block).collect()
}

/// The block's first byte is the lowest.
fn solid(format: &Format, color: Values) -> u128 {
    let [red, green, _, alpha] = color;
    let halves = |first: u64, second: u64| u128::from(first) | u128::from(second) << 64;
    let is_transparent = format.bits[3] == 1 && alpha == 0.0;
    let byte = |value: f64| match format.kind {
        Kind::Snorm => u64::from((value * 127.0 / 255.0).round().clamp(-127.0, 127.0) as i8 as u8),
        _ => scaled(value, 8),
    };
    // Table 13 has a modifier of 0, at index 4.
    let eac =
        |value| u64::from_le_bytes([byte(value) as u8, 0x1D, 0x92, 0x49, 0x24, 0x92, 0x49, 0x24]);
    // Both end points are the value.
    let ramp = |value| byte(value) * 0x0101;
    match format.compression {
        Some(Compression::Etc2) if format.bytes == 16 => halves(eac(alpha), etc(color, false)),
        Some(Compression::Etc1 | Compression::Etc2) => etc(color, is_transparent).into(),
        Some(Compression::Eac) => halves(eac(red), eac(green)),
        Some(Compression::Dxt1) => dxt(color, is_transparent).into(),
        Some(Compression::Dxt3) => {
            halves(scaled(alpha, 4) * 0x1111_1111_1111_1111, dxt(color, false))
        }
        Some(Compression::Dxt5) => halves(ramp(alpha), dxt(color, false)),
        Some(Compression::Rgtc) => halves(ramp(red), ramp(green)),
        Some(Compression::Bptc) if format.kind == Kind::Float => bptc_float(format, color),
        Some(Compression::Bptc) => bptc(color),
        _ => {
            let channels = color.iter().rev().map(|&value| scaled(value, 8) * 0x0101);
            halves(
                ASTC_VOID_EXTENT,
                channels.fold(0, |all, one| all << 16 | one),
            )
        }
    }
}

/// The header of a block that has one LDR colour and no extent.
const ASTC_VOID_EXTENT: u64 = 0xFFFF_FFFF_FFFF_FDFC;

fn scaled(value: f64, bits: u32) -> u64 {
    (value.clamp(0.0, 255.0) * f64::from((1 << bits) - 1) / 255.0).round() as u64
}

/// The differential mode with its smallest modifier, 2. Its flag also means opaque.
fn etc(color: Values, is_transparent: bool) -> u64 {
    let [red, green, blue, _] = color.map(|value| (scaled(value - 2.0, 5) << 3) as u8);
    u64::from_le_bytes(match is_transparent {
        true => [0, 0, 0, 0, 0xFF, 0xFF, 0, 0],
        false => [red, green, blue, 2, 0, 0, 0, 0],
    })
}

fn dxt([red, green, blue, _]: Values, is_transparent: bool) -> u64 {
    let packed = scaled(red, 5) << 11 | scaled(green, 6) << 5 | scaled(blue, 5);
    match is_transparent {
        true => 0xFFFF_FFFF << 32,
        false => packed * 0x0001_0001,
    }
}

/// Mode 6, whose channels share their lowest bit. Alpha chooses it, so that opaque stays so.
fn bptc(color: Values) -> u128 {
    let lowest = u128::from(scaled(color[3], 8) & 1);
    let mut block = 1 << 6 | lowest << 63 | lowest << 64;
    for (channel, value) in color.into_iter().enumerate() {
        let high = u128::from(scaled(value, 8) >> 1);
        block |= (high | high << 7) << (7 + 14 * channel);
    }
    block
}

/// The mode with an end point of 16 bits, whose upper six are stored in reverse.
fn bptc_float(format: &Format, color: Values) -> u128 {
    let mut block = 0b01111;
    for (channel, value) in color[..3].iter().enumerate() {
        let size = u32::from(f16::from_f64(value.abs() / 255.0).min(f16::MAX).to_bits());
        // Decoding scales the end point by 31/32 or 31/64.
        let end = match format.internal {
            gl::COMPRESSED_RGB_BPTC_SIGNED_FLOAT if *value < 0.0 => {
                (size * 32).div_ceil(31).wrapping_neg()
            }
            gl::COMPRESSED_RGB_BPTC_SIGNED_FLOAT => (size * 32).div_ceil(31),
            _ if *value < 0.0 => 0,
            _ => (size * 64).div_ceil(31),
        } as u16;
        block |= u128::from(end & 0x3FF) << (5 + 10 * channel);
        block |= u128::from(end.reverse_bits() & 0x3F) << (39 + 10 * channel);
    }
    block
}

#[cfg(test)]
mod tests {
    use glvet_registry::FORMATS;

    use super::*;
    use crate::pixels::{Paint, Storage};

    #[test]
    fn a_decoder_finds_in_each_block_what_the_picture_allows() {
        for format in FORMATS.iter().filter(|f| f.compression.is_some()) {
            let size = [200, 24, 1];
            let mut picture = Picture::of(Paint::Pattern(1));
            picture.range = (format.kind != Kind::Unorm).then_some([-255.0, 510.0]);
            let bytes = compress(&picture, format, size);
            assert_eq!(bytes.len(), format.image_bytes(size));
            picture.stored.push(Storage::of_format(format));
            let [across, down] = format.block.map(usize::from);
            for ([x, y, _], block) in
                points(format.blocks(size)).zip(bytes.chunks(format.bytes.into()))
            {
                let last = [(x + 1) * across - 1, (y + 1) * down - 1, 0];
                let allowed = picture.texel(last, size).channels;
                let actual = noise::decode(format, block, [across - 1, down - 1]);
                for channel in (0..4).filter(|&channel| format.bits[channel] > 0) {
                    assert!(
                        allowed[channel]
                            .coarse
                            .widened(0.5)
                            .contains(actual[channel]),
                        "{:#x}: {actual:?} is not {allowed:?}",
                        format.internal
                    );
                }
            }
        }
    }
}
