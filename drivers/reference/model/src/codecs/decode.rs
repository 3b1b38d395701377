//! Turns blocks into texels.

use std::cell::RefCell;
use std::collections::BTreeMap;

use glvet_registry::{Compression, Kind};
use texture2ddecoder::{decode_etc2_rgb_block, decode_etc2_rgba1_block, decode_etc2_rgba8_block};

use super::{Codec, astc};
use crate::Texel;
use crate::image::Block;

/// How many decoded blocks a thread keeps.
const CACHE_SIZE: usize = 256;

/// The modifiers of EAC with a negative sign. The other four of a row are their complements.
const EAC_MODIFIERS: [[i32; 4]; 16] = [
    [-3, -6, -9, -15],
    [-3, -7, -10, -13],
    [-2, -5, -8, -13],
    [-2, -4, -6, -13],
    [-3, -6, -8, -12],
    [-3, -7, -9, -11],
    [-4, -7, -8, -11],
    [-3, -5, -8, -11],
    [-2, -6, -8, -10],
    [-2, -5, -8, -10],
    [-2, -4, -8, -10],
    [-2, -5, -7, -10],
    [-3, -4, -7, -10],
    [-1, -2, -3, -10],
    [-4, -6, -8, -9],
    [-3, -5, -7, -9],
];

/// One channel of EAC. The decoder crates give only 8 of its 11 bits.
fn eac_channel(half: u64, index: usize, signed: bool) -> f64 {
    let word = half.swap_bytes();
    let choice = (word >> (45 - 3 * (index % 4 * 4 + index / 4)) & 7) as usize;
    let modifier = EAC_MODIFIERS[(word >> 48 & 15) as usize][choice % 4];
    let modifier = if choice < 4 { modifier } else { !modifier };
    let change = modifier * (8 * (word >> 52 & 15) as i32).max(1);
    match signed {
        true => {
            f64::from((i32::from(half as i8).max(-127) * 8 + change).clamp(-1023, 1023)) / 1023.0
        }
        false => f64::from((i32::from(half as u8) * 8 + 4 + change).clamp(0, 2047)) / 2047.0,
    }
}

fn from_bgra(texels: usize, decode: impl FnOnce(&mut [u32])) -> Vec<Texel> {
    let mut words = vec![0; texels];
    decode(&mut words);
    let texel = |word: u32| {
        let [blue, green, red, alpha] = word.to_le_bytes();
        [red, green, blue, alpha].map(|channel| f64::from(channel) / 255.0)
    };
    words.into_iter().map(texel).collect()
}

fn from_rgba(bytes: &[u8], decode: fn(&[u8], &mut [u8], usize)) -> Vec<Texel> {
    let mut channels = [0; 64];
    decode(bytes, &mut channels, 16);
    let texel = |texel: &[u8]| [0, 1, 2, 3].map(|channel| f64::from(texel[channel]) / 255.0);
    channels.chunks(4).map(texel).collect()
}

fn from_floats(components: usize, decode: impl FnOnce(&mut [f32], usize)) -> Vec<Texel> {
    let mut channels = vec![0.0; 16 * components];
    decode(&mut channels, 4 * components);
    let texel = |texel: &[f32]| [0, 1, 2, 3].map(|at| texel.get(at).copied().unwrap_or(0.0).into());
    channels.chunks(components).map(texel).collect()
}

impl Codec {
    /// The texel at an index, row by row, of a block. Channels that the format lacks hold anything.
    pub fn decode(self, block: Block, index: usize) -> Texel {
        thread_local! {
            static CACHE: RefCell<BTreeMap<(u32, Block), Vec<Texel>>> = RefCell::default();
        }
        CACHE.with_borrow_mut(|kept| {
            if kept.len() > CACHE_SIZE {
                kept.clear();
            }
            let texels = kept.entry((self.facts.internal, block));
            texels.or_insert_with(|| self.decode_all(block))[index]
        })
    }

    fn decode_all(self, block: Block) -> Vec<Texel> {
        let (bytes, signed) = (&block.to_le_bytes()[..], self.is_signed());
        let has_16_bytes = self.facts.bytes == 16;
        match self.compression {
            Compression::Dxt1 => from_rgba(bytes, bcdec_rs::bc1),
            Compression::Dxt3 => from_rgba(bytes, bcdec_rs::bc2),
            Compression::Dxt5 => from_rgba(bytes, bcdec_rs::bc3),
            Compression::Rgtc if has_16_bytes => from_floats(2, |out, pitch| {
                bcdec_rs::bc5_float(bytes, out, pitch, signed)
            }),
            Compression::Rgtc => from_floats(1, |out, pitch| {
                bcdec_rs::bc4_float(bytes, out, pitch, signed)
            }),
            Compression::Bptc if self.facts.kind == Kind::Float => from_floats(3, |out, pitch| {
                bcdec_rs::bc6h_float(bytes, out, pitch, signed)
            }),
            Compression::Bptc => from_rgba(bytes, bcdec_rs::bc7),
            Compression::Eac => {
                let halves = [block as u64, (block >> 64) as u64];
                let texel = |index| halves.map(|half| eac_channel(half, index, signed));
                (0..16)
                    .map(texel)
                    .map(|[red, green]| [red, green, 0.0, 1.0])
                    .collect()
            }
            Compression::Astc => {
                let [width, height] = self.facts.block.map(usize::from);
                from_bgra(width * height, |out| {
                    astc::decode(block, [width, height], out)
                })
            }
            // ETC1 is a subset of ETC2.
            _ if has_16_bytes => from_bgra(16, |out| decode_etc2_rgba8_block(bytes, out)),
            _ if self.facts.bits[3] == 0 => from_bgra(16, |out| decode_etc2_rgb_block(bytes, out)),
            _ => {
                let texels = from_bgra(16, |out| decode_etc2_rgba1_block(bytes, out));
                // A transparent texel is black.
                texels
                    .into_iter()
                    .map(|texel| texel.map(|channel| channel * texel[3]))
                    .collect()
            }
        }
    }
}
