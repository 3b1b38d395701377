//! The specific compressed formats.

mod astc;
mod decode;
mod encode;

use glvet_registry::{Compression, Format as Facts, Kind, gl};

use crate::target::Target;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Codec {
    compression: Compression,
    facts: &'static Facts,
}

impl Codec {
    pub fn of(facts: &'static Facts) -> Option<Self> {
        let compression = facts.compression?;
        Some(Self { compression, facts })
    }

    fn is_signed(self) -> bool {
        self.facts.kind == Kind::Snorm
            || self.facts.internal == gl::COMPRESSED_RGB_BPTC_SIGNED_FLOAT
    }

    /// Whether a texture of that target may have the format.
    pub fn suits(self, target: Target) -> bool {
        match target {
            Target::TwoD | Target::Cube => true,
            Target::TwoDArray | Target::CubeArray => self.compression != Compression::Etc1,
            Target::ThreeD => self.compression == Compression::Bptc,
            _ => false,
        }
    }

    /// Whether OpenGL makes such blocks from pixels.
    pub fn has_encoder(self) -> bool {
        use Compression::{Astc, Eac, Etc1, Etc2};
        !matches!(self.compression, Etc1 | Etc2 | Eac | Astc)
    }

    pub fn takes_updates(self) -> bool {
        self.compression != Compression::Etc1
    }
}

#[cfg(test)]
mod tests {
    use glvet_registry::FORMATS;

    use crate::Version;
    use crate::formats::Format;

    #[test]
    fn a_block_of_one_colour_decodes_to_that_colour() {
        for facts in FORMATS.iter().filter(|facts| facts.compression.is_some()) {
            let format = Format::sized(facts.internal, Version::Core46).unwrap();
            let low = if format.codec.unwrap().is_signed() {
                -0.5
            } else {
                0.25
            };
            let color = [0.75, low, 0.5, 1.0];
            for index in [0, 7, 15] {
                let (seen, wanted) = (
                    format.texel_of(format.pack(color), index),
                    format.select(color),
                );
                let near = (0..4).all(|channel| (seen[channel] - wanted[channel]).abs() < 0.03);
                assert!(near, "{:#x} gives {seen:?}", facts.internal);
            }
        }
    }

    /// A program may upload any bits, and the decoders come from other crates.
    #[test]
    fn no_block_makes_a_decoder_panic() {
        let mut block = 1u128;
        for facts in FORMATS.iter().filter(|facts| facts.compression.is_some()) {
            let format = Format::sized(facts.internal, Version::Core46).unwrap();
            for _ in 0..1000 {
                block = block
                    .wrapping_mul(0x2360_ED05_1FC6_5DA4_4385_DF64_9FCC_F645)
                    .rotate_left(61);
                let texel = format.texel_of(block, 0);
                assert!(!texel.iter().any(|channel| channel.is_nan()), "{block:#x}");
            }
        }
    }
}
