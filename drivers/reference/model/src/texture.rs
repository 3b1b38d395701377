//! A texture object: its images, its parameters, and whether it is complete.

use std::collections::BTreeMap;

use glvet_registry::gl;

use crate::image::{Image, points};
use crate::parameters::Parameters;

/// In order of priority in the fixed-function pipeline, lowest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Target {
    OneD,
    TwoD,
    ThreeD,
    Cube,
}

impl Target {
    pub const ALL: [Target; 4] = [Target::OneD, Target::TwoD, Target::ThreeD, Target::Cube];

    pub fn dimensions(self) -> usize {
        [1, 2, 3, 2][self as usize]
    }

    pub fn faces(self) -> usize {
        if self == Target::Cube { 6 } else { 1 }
    }

    pub fn max_size(self) -> usize {
        [2048, 2048, 128, 512][self as usize]
    }
}

pub(crate) struct Texture {
    pub target: Target,
    pub parameters: Parameters,
    pub immutable_levels: Option<usize>,
    /// By face and level.
    pub images: BTreeMap<(usize, usize), Image>,
}

impl Texture {
    pub fn new(target: Target) -> Self {
        Self {
            target,
            parameters: Parameters::default(),
            immutable_levels: None,
            images: BTreeMap::new(),
        }
    }

    pub fn define(&mut self, face: usize, level: usize, mut image: Image) {
        image.usage = self.parameters.usage;
        self.images.values_mut().for_each(Image::orphan);
        self.images.insert((face, level), image);
    }

    /// Even an empty texture takes something, so that a budget of 0 holds none.
    pub fn bytes(&self) -> usize {
        1 + self.images.values().map(Image::bytes).sum::<usize>()
    }

    pub fn base_level(&self) -> usize {
        self.parameters.base_level.min(
            self.immutable_levels
                .map_or(usize::MAX, |levels| levels - 1),
        )
    }

    fn max_level(&self) -> usize {
        let wanted = self.parameters.max_level;
        self.immutable_levels
            .map_or(wanted, |levels| wanted.clamp(self.base_level(), levels - 1))
    }

    pub fn base(&self, face: usize) -> Option<&Image> {
        self.images
            .get(&(face, self.base_level()))
            .filter(|image| !image.size.contains(&0))
    }

    /// An image's size without its border.
    pub fn inner_size(&self, image: &Image) -> [usize; 3] {
        [0, 1, 2].map(|axis| {
            image.size[axis]
                - if axis < self.target.dimensions() {
                    2 * image.border
                } else {
                    0
                }
        })
    }

    /// The size, with border, of the level that is `steps` below `base`.
    fn size_below(&self, base: &Image, steps: usize) -> [usize; 3] {
        let inner = self.inner_size(base);
        [0, 1, 2].map(|axis| (inner[axis] >> steps).max(1) + base.size[axis] - inner[axis])
    }

    /// The last level that a mipmap uses.
    pub fn last_level(&self, base: &Image) -> usize {
        let steps = self
            .inner_size(base)
            .into_iter()
            .max()
            .and_then(usize::checked_ilog2)
            .unwrap_or(0);
        (self.base_level() + steps as usize).min(self.max_level())
    }

    /// Whether every face has the levels from the base level to `last`, and they agree.
    pub fn has_levels_to(&self, last: usize) -> bool {
        let (first, Some(base)) = (self.base_level(), self.base(0)) else {
            return false;
        };
        let agrees = |face, level: usize| {
            let wanted = (
                self.size_below(base, level - first),
                base.format,
                base.border,
            );
            self.images
                .get(&(face, level))
                .is_some_and(|image| (image.size, image.format, image.border) == wanted)
        };
        first <= last
            && (0..self.target.faces()).all(|face| (first..=last).all(|level| agrees(face, level)))
    }

    pub fn is_power_of_two(&self) -> bool {
        self.base(0)
            .is_some_and(|base| base.size.iter().all(|side| side.is_power_of_two()))
    }

    pub fn is_complete(&self, es: bool) -> bool {
        let parameters = &self.parameters;
        let mipmapped = !matches!(parameters.min_filter, gl::NEAREST | gl::LINEAR);
        let restricted = mipmapped || parameters.wrap[..2] != [gl::CLAMP_TO_EDGE; 2];
        let last = |base| {
            if mipmapped {
                self.last_level(base)
            } else {
                self.base_level()
            }
        };
        self.base(0)
            .is_some_and(|base| self.has_levels_to(last(base)))
            && (!es || !restricted || self.is_power_of_two())
    }

    /// Derives one face's lower levels from its base level, with a box filter.
    pub fn derive_levels(&mut self, face: usize) {
        let Some(last) = self.base(face).map(|base| self.last_level(base)) else {
            return;
        };
        for level in self.base_level()..last {
            let above = &self.images[&(face, level)];
            let mut image = Image::new(self.size_below(above, 1), above.border, above.format);
            for point in points(image.size) {
                let corner = |step: [usize; 3]| {
                    [0, 1, 2].map(|axis| (2 * point[axis] + step[axis]).min(above.size[axis] - 1))
                };
                let sum = |channel: usize| {
                    points([2; 3])
                        .map(|step| above.get(corner(step))[channel])
                        .sum::<f32>()
                };
                image.set(point, [0, 1, 2, 3].map(|channel| sum(channel) / 8.0));
            }
            self.define(face, level + 1, image);
        }
    }
}
