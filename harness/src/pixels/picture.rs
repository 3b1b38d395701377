//! Pictures: what pixels show, whatever their encoding.

use serde::{Deserialize, Serialize};

use super::storage::Range;
use super::{Color, Size, Storage};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Paint {
    Pattern(u8),
    Color(Color),
    Texels(Vec<Color>),
    Undefined,
    /// Later ones cover earlier ones.
    Layers(Vec<Picture>),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Swizzle {
    Channel(usize),
    Constant(u8),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Picture {
    pub paint: Paint,
    pub at: [i32; 3],
    /// Without one, it covers everything from `at` on.
    pub size: Option<Size>,
    pub from: [i32; 3],
    pub stored: Vec<Storage>,
    pub swizzle: Option<[Swizzle; 4]>,
    pub within: Option<u8>,
}

/// What a picture allows at one point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Texel {
    pub channels: [Range; 4],
    pub within: Option<u8>,
}

impl Texel {
    const UNDEFINED: Texel = Texel {
        channels: [Range::ANY; 4],
        within: None,
    };

    /// The colour to upload, or to show as expected.
    pub fn color(&self) -> Color {
        self.channels.map(|range| range.low.midpoint(range.high))
    }
}

/// Red and green alone tell all texels of a 256 by 256 image apart, and no channel is symmetric.
fn pattern(seed: u8, [x, y, z]: [i64; 3]) -> Color {
    let seed = i64::from(seed);
    [
        37 * x + 101 * y + 59 * z + 83 * seed + 13,
        74 * x + 29 * y + 151 * z + 47 * seed + 170,
        113 * x + 67 * y + 23 * z + 139 * seed + 71,
        53 * x + 173 * y + 97 * z + 61 * seed + 229,
    ]
    .map(|channel| channel as u8)
}

impl Picture {
    pub fn of(paint: Paint) -> Self {
        Self {
            paint,
            at: [0; 3],
            size: None,
            from: [0; 3],
            stored: Vec::new(),
            swizzle: None,
            within: None,
        }
    }

    /// What it shows at `point` of an image of `size`. A point that it does not cover is undefined.
    pub fn texel(&self, point: [usize; 3], size: Size) -> Texel {
        self.covering(point.map(|axis| axis as i64), size)
            .unwrap_or(Texel::UNDEFINED)
    }

    fn covering(&self, point: [i64; 3], outer: Size) -> Option<Texel> {
        let local = [0, 1, 2].map(|axis| point[axis] - i64::from(self.at[axis]));
        let within = |axis: usize| self.size.is_none_or(|size| local[axis] < size[axis] as i64);
        if !(0..3).all(|axis| local[axis] >= 0 && within(axis)) {
            return None;
        }
        let size = self.size.unwrap_or(outer);
        let source = [0, 1, 2].map(|axis| local[axis] + i64::from(self.from[axis]));
        let plain = |color: Color| Texel {
            channels: color.map(Range::exactly),
            within: None,
        };
        let mut texel = match &self.paint {
            Paint::Pattern(seed) => plain(pattern(*seed, source)),
            Paint::Color(color) => plain(*color),
            Paint::Texels(colors) => {
                let [x, y, z] = source.map(i128::from);
                let index = (z * size[1] as i128 + y) * size[0] as i128 + x;
                plain(*colors.get(usize::try_from(index).ok()?)?)
            }
            Paint::Undefined => Texel::UNDEFINED,
            Paint::Layers(layers) => layers.iter().rev().find_map(|l| l.covering(source, size))?,
        };
        if texel == Texel::UNDEFINED {
            return Some(texel);
        }
        for storage in &self.stored {
            texel.channels = storage.apply(texel.channels);
        }
        if let Some(swizzle) = self.swizzle {
            texel.channels = swizzle.map(|source| match source {
                Swizzle::Channel(channel) => texel.channels[channel],
                Swizzle::Constant(value) => Range::exactly(value),
            });
        }
        texel.within = texel.within.or(self.within);
        Some(texel)
    }
}

impl std::fmt::Display for Picture {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match &self.paint {
            Paint::Pattern(seed) => write!(f, "pattern {seed}")?,
            Paint::Color(color) => write!(f, "colour {color:?}")?,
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
            ..Picture::of(Paint::Color([9; 4]))
        };
        let picture = Picture::of(Paint::Layers(vec![
            Picture::of(Paint::Color([1; 4])),
            patch,
        ]));
        let reds = points([3, 1, 1]).map(|at| picture.texel(at, [3, 1, 1]).color()[0]);
        assert_eq!(reds.collect::<Vec<_>>(), [1, 9, 1]);
    }
}
