//! What each layer of each image holds, as the rectangles that were written to it.

use super::term::{Term, map};
use crate::pixels::Size;

/// Where a box lies, and how large it is. Its third side always counts layers or slices.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Region {
    pub at: Size,
    pub size: Size,
}

impl Region {
    pub fn whole(size: Size) -> Self {
        Self { at: [0; 3], size }
    }

    pub fn layers(&self) -> std::ops::Range<usize> {
        self.at[2]..self.at[2] + self.size[2]
    }

    /// The same rectangle in one layer.
    pub fn in_layer(self, layer: usize) -> Self {
        Self {
            at: [self.at[0], self.at[1], layer],
            size: [self.size[0], self.size[1], 1],
        }
    }

    fn end(&self, axis: usize) -> usize {
        self.at[axis] + self.size[axis]
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Paint {
    /// With the point of the pattern that lies at the rectangle's origin.
    Pattern(u8, Size),
    Color([u8; 4]),
    /// What a mipmap filter makes of one colour, which may round differently.
    Filtered([u8; 4]),
    Undefined,
}

/// A rectangle of one layer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Patch {
    pub region: Region,
    pub paint: Paint,
    /// A pixel type or format that the texels passed through, and that may have rounded them.
    pub through: Option<u32>,
}

impl Patch {
    /// The part within `window`, with the window's corner moved to `to`.
    fn cut(&self, window: Region, to: Size) -> Option<Patch> {
        let mut part = *self;
        for axis in 0..2 {
            let start = self.region.at[axis].max(window.at[axis]);
            let end = self.region.end(axis).min(window.end(axis));
            part.region.size[axis] = end.checked_sub(start).filter(|&side| side > 0)?;
            part.region.at[axis] = start - window.at[axis] + to[axis];
            if let Paint::Pattern(_, from) = &mut part.paint {
                from[axis] += start - self.region.at[axis];
            }
        }
        part.region.at[2] = to[2];
        Some(part)
    }

    /// The picture of the paint alone, wherever it lies.
    pub fn paint(&self) -> Term {
        let color = |color: [u8; 4]| map! {"color": color.map(i32::from)};
        let picture = match self.paint {
            Paint::Pattern(seed, [0, 0, 0]) => map! {"pattern": i32::from(seed)},
            Paint::Pattern(seed, from) => map! {"pattern": i32::from(seed), "from": from},
            Paint::Color(plain) => color(plain),
            Paint::Filtered(filtered) => color(filtered).with("within", FILTER_TOLERANCE),
            Paint::Undefined => return map! {"layers": ["undefined"]},
        };
        match self.through {
            Some(through) => picture.with("stored", through),
            None => picture,
        }
    }
}

/// In 255ths. Each level is made from the one before, so roundings may add up.
const FILTER_TOLERANCE: i32 = 3;

/// A picture of `size` in which later patches cover earlier ones.
pub(super) fn picture(patches: &[Patch], size: Size) -> Term {
    let placed = |patch: &Patch| {
        let Region { at, size } = patch.region;
        patch.paint().with("at", at).with("size", size)
    };
    match patches {
        [] => map! {"layers": ["undefined"]},
        [only] if only.region == Region::whole(size) => only.paint(),
        _ => map! {"layers": Term::List(patches.iter().map(placed).collect())},
    }
}

/// The memory of one layer. Views and EGLImage siblings share it by having the same id.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct LayerId(usize);

#[derive(Default)]
pub(super) struct Memory {
    /// A texel that no patch covers is undefined.
    layers: Vec<Vec<Patch>>,
    /// Layers that the driver may or may not still keep in one place.
    perhaps_shared: Vec<(LayerId, LayerId)>,
}

impl Memory {
    pub fn allocate(&mut self) -> LayerId {
        self.layers.push(Vec::new());
        LayerId(self.layers.len() - 1)
    }

    /// A copy that may still be the same memory: a write to either leaves the other undefined.
    pub fn perhaps_copy(&mut self, layer: LayerId) -> LayerId {
        let copy = self.allocate();
        self.layers[copy.0] = self.layers[layer.0].clone();
        let others = Vec::from_iter(self.perhaps_same(layer).chain([layer]));
        self.perhaps_shared
            .extend(others.into_iter().map(|other| (other, copy)));
        copy
    }

    fn perhaps_same(&self, layer: LayerId) -> impl Iterator<Item = LayerId> {
        let pairs = self.perhaps_shared.iter();
        let both_ways = pairs.flat_map(|&(one, other)| [(one, other), (other, one)]);
        both_ways.filter_map(move |(one, other)| (one == layer).then_some(other))
    }

    /// The patches within the rectangle of `window`, with its corner moved to `to`.
    pub fn read(&self, layer: LayerId, window: Region, to: Size) -> Vec<Patch> {
        let patches = self.layers[layer.0].iter();
        patches.filter_map(|patch| patch.cut(window, to)).collect()
    }

    /// Replaces a rectangle. What `patches` do not cover of it becomes undefined.
    pub fn write(&mut self, layer: LayerId, region: Region, patches: &[Patch]) {
        for other in Vec::from_iter(self.perhaps_same(layer)) {
            self.forget(other);
        }
        let region = region.in_layer(0);
        let all = &mut self.layers[layer.0];
        all.retain(|old| {
            old.cut(region, region.at)
                .is_none_or(|part| part.region != old.region)
        });
        let covered = patches
            .iter()
            .any(|patch| patch.region.in_layer(0) == region);
        if !covered && !all.is_empty() {
            all.push(Patch {
                region,
                paint: Paint::Undefined,
                through: None,
            });
        }
        all.extend(patches.iter().map(|patch| Patch {
            region: patch.region.in_layer(0),
            ..*patch
        }));
    }

    pub fn forget(&mut self, layer: LayerId) {
        self.layers[layer.0].clear();
    }

    /// What a mipmap filter makes of the layer. The specs fix that only for one colour.
    pub fn filtered(&self, layer: LayerId, size: Size) -> Option<Patch> {
        match self.layers[layer.0].as_slice() {
            [only] if only.region == Region::whole(size).in_layer(0) => match only.paint {
                Paint::Color(color) | Paint::Filtered(color) => Some(Patch {
                    paint: Paint::Filtered(color),
                    ..*only
                }),
                _ => None,
            },
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pattern(at: Size, size: Size, from: Size) -> Patch {
        Patch {
            region: Region { at, size },
            paint: Paint::Pattern(1, from),
            through: None,
        }
    }

    #[test]
    fn a_read_cuts_patches_and_keeps_their_texels() {
        let mut memory = Memory::default();
        let layer = memory.allocate();
        let written = pattern([2, 1, 0], [4, 4, 1], [0, 0, 7]);
        memory.write(layer, written.region, &[written]);
        let window = Region {
            at: [3, 0, 0],
            size: [9, 3, 1],
        };
        let expected = pattern([10, 11, 5], [3, 2, 1], [1, 0, 7]);
        assert_eq!(memory.read(layer, window, [10, 10, 5]), [expected]);
    }

    #[test]
    fn a_write_leaves_undefined_what_may_be_the_same_memory() {
        let mut memory = Memory::default();
        let (layer, patch) = (memory.allocate(), pattern([0; 3], [2, 2, 1], [0; 3]));
        memory.write(layer, patch.region, &[patch]);
        let copy = memory.perhaps_copy(layer);
        assert_eq!(memory.read(copy, patch.region, [0; 3]), [patch]);
        memory.write(layer, patch.region, &[patch]);
        assert_eq!(memory.read(copy, patch.region, [0; 3]), []);
    }
}
