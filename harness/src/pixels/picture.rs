//! Pictures: what pixels show, whatever their encoding.

use glvet_registry::Format;
use serde::{Deserialize, Serialize};

use super::precision::{Channel, Range};
use super::{Color, Size, Storage, Values, noise};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Paint {
    Pattern(u8),
    Color(Values),
    Texels(Vec<Values>),
    /// Random blocks of the compressed format that it is stored in.
    Noise(u8),
    Undefined,
    /// Later ones cover earlier ones.
    Layers(Vec<Picture>),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Swizzle {
    Channel(usize),
    Zero,
    One,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Picture {
    pub paint: Paint,
    pub at: [i32; 3],
    /// Without one, it covers everything from `at` on.
    pub size: Option<Size>,
    pub from: [i32; 3],
    /// What 0 and 255 of the paint become.
    pub range: Option<[f64; 2]>,
    pub stored: Vec<Storage>,
    pub swizzle: Option<[Swizzle; 4]>,
    pub within: Option<f64>,
}

/// What a picture allows at one point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Texel {
    pub channels: [Channel; 4],
    pub within: Option<f64>,
    /// Whether the picture says what it went through.
    pub is_stored: bool,
    /// The seed of the block of noise that it lies in.
    pub noise: Option<u64>,
}

impl Texel {
    const UNDEFINED: Texel = Texel::of([Channel::ANY; 4]);

    const fn of(channels: [Channel; 4]) -> Self {
        Self {
            channels,
            within: None,
            is_stored: false,
            noise: None,
        }
    }

    /// Without detail.
    pub fn values(&self) -> Values {
        self.channels.map(|channel| channel.value(false))
    }

    pub fn color(&self) -> Color {
        self.values().map(|value| value as u8)
    }
}

/// Red and green alone tell all texels of a 256 by 256 image apart, and no channel is symmetric.
/// The detail stays below half a step, so 8 bits lose it whether they round or cut off.
fn pattern(seed: u8, [x, y, z]: [i64; 3]) -> [Channel; 4] {
    let seed = i64::from(seed);
    [
        37 * x + 101 * y + 59 * z + 83 * seed + 13,
        74 * x + 29 * y + 151 * z + 47 * seed + 170,
        113 * x + 67 * y + 23 * z + 139 * seed + 71,
        53 * x + 173 * y + 97 * z + 61 * seed + 229,
    ]
    .map(|channel| {
        let whole = channel as u8;
        let detail = match whole {
            0 | 255 => 0.0,
            _ => 0.1 + f64::from(whole.reverse_bits()) / 777.0,
        };
        Channel {
            coarse: Range::exactly(whole.into()),
            fine: Some(Range::exactly(f64::from(whole) + detail)),
        }
    })
}

impl Picture {
    pub fn of(paint: Paint) -> Self {
        Self {
            paint,
            at: [0; 3],
            size: None,
            from: [0; 3],
            range: None,
            stored: Vec::new(),
            swizzle: None,
            within: None,
        }
    }

    /// Whether it has noise that no compressed format gives a meaning to.
    pub fn has_loose_noise(&self) -> bool {
        let is_loose = match &self.paint {
            Paint::Noise(_) => true,
            Paint::Layers(layers) => layers.iter().any(Picture::has_loose_noise),
            _ => false,
        };
        is_loose && !self.stored.iter().any(|each| each.compressed().is_some())
    }

    /// What it shows at `point` of an image of `size`. A point that it does not cover is undefined.
    pub fn texel(&self, point: [usize; 3], size: Size) -> Texel {
        self.texel_in(point, size, None)
    }

    /// The same for an image in a `compressed` format.
    pub(super) fn texel_in(
        &self,
        point: [usize; 3],
        size: Size,
        compressed: Option<&Format>,
    ) -> Texel {
        self.covering(point.map(|axis| axis as i64), size, compressed)
            .unwrap_or(Texel::UNDEFINED)
    }

    fn covering(&self, point: [i64; 3], outer: Size, compressed: Option<&Format>) -> Option<Texel> {
        let local = [0, 1, 2].map(|axis| point[axis] - i64::from(self.at[axis]));
        let within = |axis: usize| self.size.is_none_or(|size| local[axis] < size[axis] as i64);
        if !(0..3).all(|axis| local[axis] >= 0 && within(axis)) {
            return None;
        }
        let source = [0, 1, 2].map(|axis| local[axis] + i64::from(self.from[axis]));
        let compressed = (self.stored.iter().find_map(Storage::compressed)).or(compressed);
        let mut texel = self.painted(source, self.size.unwrap_or(outer), compressed)?;
        if texel == Texel::UNDEFINED {
            return Some(texel);
        }
        if let Some([low, high]) = self.range.filter(|_| texel.noise.is_none()) {
            // The detail keeps its size, so that it stays within the tolerance of 8 bits.
            let stretch = |channel: Channel| {
                let old = channel.coarse.middle();
                let new = low + old * (high - low) / 255.0;
                channel.map(|range| range.map(|value| value - old + new))
            };
            texel.channels = texel.channels.map(stretch);
        }
        for storage in &self.stored {
            texel.channels = storage.apply(texel.channels, texel.noise.is_some());
            texel.is_stored = true;
        }
        if let Some(swizzle) = self.swizzle {
            let integers = self.stored.iter().rev().find_map(Storage::integers);
            let [zero, one] = integers.unwrap_or([0.0, 255.0]).map(Channel::exactly);
            texel.channels = swizzle.map(|source| match source {
                Swizzle::Channel(channel) => texel.channels[channel],
                Swizzle::Zero => zero,
                Swizzle::One => one,
            });
        }
        texel.within = texel.within.or(self.within);
        Some(texel)
    }

    fn painted(&self, source: [i64; 3], size: Size, compressed: Option<&Format>) -> Option<Texel> {
        let block = compressed.map_or([1, 1], |format| format.block);
        let inside = [0, 1].map(|axis| source[axis].rem_euclid(block[axis].into()));
        let first = [source[0] - inside[0], source[1] - inside[1], source[2]];
        let plain = |values: Values| Texel::of(values.map(Channel::exactly));
        Some(match &self.paint {
            Paint::Pattern(seed) => Texel::of(pattern(*seed, first)),
            Paint::Color(color) => plain(*color),
            Paint::Texels(colors) => {
                let [x, y, z] = first.map(i128::from);
                let index = (z * size[1] as i128 + y) * size[0] as i128 + x;
                plain(*colors.get(usize::try_from(index).ok()?)?)
            }
            Paint::Noise(number) => {
                let (format, seed) = (compressed?, noise::seed(*number, first));
                let inside = inside.map(|axis| axis as usize);
                Texel {
                    noise: Some(seed),
                    ..plain(noise::decode(format, &noise::block(format, seed), inside))
                }
            }
            Paint::Undefined => Texel::UNDEFINED,
            Paint::Layers(layers) => {
                let mut from_top = layers.iter().rev();
                from_top.find_map(|layer| layer.covering(source, size, compressed))?
            }
        })
    }
}

impl std::fmt::Display for Picture {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match &self.paint {
            Paint::Pattern(seed) => write!(f, "pattern {seed}")?,
            Paint::Color(color) => write!(f, "colour [{}]", crate::text::join(color, ", "))?,
            Paint::Noise(number) => write!(f, "noise {number}")?,
            Paint::Texels(colors) => {
                f.write_str(&crate::text::count(colors.len(), "listed texel"))?
            }
            Paint::Undefined => f.write_str("anything")?,
            Paint::Layers(layers) => f.write_str(&crate::text::join(layers, " under "))?,
        }
        for (word, [x, y, z]) in [("from", self.from), ("at", self.at)] {
            match (x, y, z) {
                (0, 0, 0) => {}
                (_, _, 0) => write!(f, " {word} ({x}, {y})")?,
                _ => write!(f, " {word} ({x}, {y}, {z})")?,
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::pixels::points;

    #[test]
    fn every_texel_of_a_pattern_differs() {
        let size = [256, 256, 1];
        let picture = Picture::of(Paint::Pattern(1));
        let colors: HashSet<_> = points(size)
            .map(|at| picture.texel(at, size).color())
            .collect();
        assert_eq!(colors.len(), 256 * 256);
    }

    #[test]
    fn a_layer_covers_only_its_region() {
        let patch = Picture {
            at: [1, 0, 0],
            size: Some([1; 3]),
            ..Picture::of(Paint::Color([9.0; 4]))
        };
        let picture = Picture::of(Paint::Layers(vec![
            Picture::of(Paint::Color([1.0; 4])),
            patch,
        ]));
        let reds = points([3, 1, 1]).map(|at| picture.texel(at, [3, 1, 1]).color()[0]);
        assert_eq!(reds.collect::<Vec<_>>(), [1, 9, 1]);
    }
}
