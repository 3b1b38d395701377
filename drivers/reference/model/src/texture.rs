//! A texture object: its images, its parameters, and whether it is complete.

use std::collections::BTreeMap;

use glvet_registry::gl;

use crate::Version;
use crate::image::{Image, points};
use crate::parameters::Parameters;
use crate::target::Target;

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
            parameters: Parameters::initial(target),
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
        let last = self.immutable_levels.map(|levels| levels - 1);
        self.parameters.base_level.min(last.unwrap_or(usize::MAX))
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

    /// An image's border along each axis.
    pub fn borders(&self, image: &Image) -> [usize; 3] {
        [0, 1, 2].map(|axis| image.border * usize::from(axis < self.target.axes()))
    }

    /// An image's size without its border.
    pub fn inner_size(&self, image: &Image) -> [usize; 3] {
        let borders = self.borders(image);
        [0, 1, 2].map(|axis| image.size[axis] - 2 * borders[axis])
    }

    /// The size, with border, of the level that is `steps` below `base`.
    fn size_below(&self, base: &Image, steps: usize) -> [usize; 3] {
        let (inner, borders) = (
            self.target.shrink(self.inner_size(base), steps),
            self.borders(base),
        );
        [0, 1, 2].map(|axis| inner[axis] + 2 * borders[axis])
    }

    /// The last level that a mipmap uses.
    pub fn last_level(&self, base: &Image) -> usize {
        let steps = self.target.levels_below(self.inner_size(base));
        (self.base_level() + steps).min(self.max_level())
    }

    /// Whether every face has the levels from the base level to `last`, and they agree.
    fn has_levels_to(&self, last: usize, version: Version) -> bool {
        let (first, Some(base)) = (self.base_level(), self.base(0)) else {
            return false;
        };
        let agrees = |face, level: usize| {
            self.images.get(&(face, level)).is_some_and(|image| {
                (image.size, image.border) == (self.size_below(base, level - first), base.border)
                    && image.format.agrees_with(base.format, version)
            })
        };
        first <= last
            && (0..self.target.faces()).all(|face| (first..=last).all(|level| agrees(face, level)))
    }

    /// Whether the base level exists, and is the same on every face.
    pub fn is_base_complete(&self, version: Version) -> bool {
        self.has_levels_to(self.base_level(), version)
    }

    pub fn is_mipmap_complete(&self, version: Version) -> bool {
        self.base(0)
            .is_some_and(|base| self.has_levels_to(self.last_level(base), version))
    }

    pub fn is_power_of_two(&self) -> bool {
        self.base(0)
            .is_some_and(|base| base.size.iter().all(|side| side.is_power_of_two()))
    }

    pub fn is_complete(&self, version: Version) -> bool {
        let (parameters, Some(base)) = (&self.parameters, self.base(0)) else {
            return false;
        };
        let mipmapped = !matches!(parameters.min_filter, gl::NEAREST | gl::LINEAR);
        let has_levels = match mipmapped {
            true => self.is_mipmap_complete(version),
            false => self.is_base_complete(version),
        };
        let needs_power_of_two = version == Version::Es2
            && (mipmapped || parameters.wrap[..2] != [gl::CLAMP_TO_EDGE; 2]);
        let filters = parameters.mag_filter != gl::NEAREST
            || !matches!(
                parameters.min_filter,
                gl::NEAREST | gl::NEAREST_MIPMAP_NEAREST
            );
        let plain_depth = base.format.has_depth() && parameters.compare_mode == gl::NONE;
        let filterable = base.format.is_filterable(version) && !(version.is_es() && plain_depth);
        has_levels && (!needs_power_of_two || self.is_power_of_two()) && (!filters || filterable)
    }

    /// Derives one face's lower levels from its base level, with a box filter.
    pub fn derive_levels(&mut self, face: usize) {
        let Some(last) = self.base(face).map(|base| self.last_level(base)) else {
            return;
        };
        let corners = [0, 1, 2].map(|axis| 1 + usize::from(axis < self.target.axes()));
        let share = 1.0 / corners.iter().product::<usize>() as f64;
        for level in self.base_level()..last {
            let above = &self.images[&(face, level)];
            let mut image = Image::new(self.size_below(above, 1), above.border, above.format);
            for point in points(image.size) {
                let mut mean = [0.0; 4];
                for step in points(corners) {
                    let texel = above.get([0, 1, 2].map(|axis| {
                        (corners[axis] * point[axis] + step[axis]).min(above.size[axis] - 1)
                    }));
                    (0..4).for_each(|channel| mean[channel] += share * texel[channel]);
                }
                image.set(point, mean);
            }
            self.define(face, level + 1, image);
        }
    }
}
