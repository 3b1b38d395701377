//! A texture object: its images, its parameters, and whether it is complete.

use std::collections::BTreeMap;

use glvet_registry::gl;

use crate::Version;
use crate::buffer_textures::BufferStore;
use crate::image::Image;
use crate::level::Level;
use crate::parameters::Parameters;
use crate::sampler_state::SamplerState;
use crate::target::Target;

/// Where an immutable texture lies in the storage that it shares with its views.
#[derive(Clone, Copy, Default)]
pub(crate) struct Immutable {
    /// Those that the storage was given.
    pub stored_levels: usize,
    pub first_level: usize,
    pub levels: usize,
    pub first_layer: usize,
    pub layers: usize,
}

pub(crate) struct Texture {
    pub target: Target,
    pub parameters: Parameters,
    pub immutable: Option<Immutable>,
    /// By face and level.
    pub images: BTreeMap<(usize, usize), Image>,
    /// Of a buffer texture, once it has been given a format.
    pub store: Option<BufferStore>,
}

impl Texture {
    pub fn new(target: Target) -> Self {
        Self {
            target,
            parameters: Parameters::initial(target),
            immutable: None,
            images: BTreeMap::new(),
            store: None,
        }
    }

    /// One face of a level, or else all of them.
    pub fn level(&self, face: Option<usize>, level: usize) -> Option<Level> {
        let faces = face.map_or(0..self.target.faces(), |face| face..face + 1);
        let faces = faces.map(|face| self.images.get(&(face, level)).map(Image::share));
        let faces: Vec<_> = faces.collect::<Option<_>>()?;
        let borders = self.borders(&faces[0]);
        Level::new(faces, borders)
    }

    /// Replaces its images for good. Each of `levels` has every layer or face.
    pub fn set_storage(&mut self, levels: Vec<Image>, immutable: Immutable) {
        self.images.clear();
        for (level, mut image) in levels.into_iter().enumerate() {
            image.usage = self.parameters.usage;
            if self.target == Target::Cube {
                let faces = (0..6).map(|face| ((face, level), image.layers(2, face, 1)));
                self.images.extend(faces);
            } else {
                self.images.insert((0, level), image);
            }
        }
        self.immutable = Some(immutable);
    }

    pub fn define(&mut self, face: usize, level: usize, mut image: Image) {
        image.usage = self.parameters.usage;
        // A new image ends the texture's ties to EGLImages.
        self.images.values_mut().for_each(Image::orphan);
        self.images.insert((face, level), image);
    }

    /// Even an empty texture takes something, so that a budget of 0 holds none.
    pub fn bytes(&self) -> usize {
        1 + self.images.values().map(Image::bytes).sum::<usize>()
    }

    pub fn base_level(&self) -> usize {
        let last = self.immutable.map(|immutable| immutable.levels - 1);
        self.parameters.base_level.min(last.unwrap_or(usize::MAX))
    }

    fn max_level(&self) -> usize {
        let wanted = self.parameters.max_level;
        self.immutable.map_or(wanted, |immutable| {
            wanted.clamp(self.base_level(), immutable.levels - 1)
        })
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
    pub fn size_below(&self, base: &Image, steps: usize) -> [usize; 3] {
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

    /// Whether it has the levels that the minification filter needs.
    pub fn has_levels_for(&self, sampling: &SamplerState, version: Version) -> bool {
        match sampling.is_mipmapped() && !self.target.is_multisample() {
            true => self.is_mipmap_complete(version),
            false => self.is_base_complete(version),
        }
    }

    /// Whether a lookup gives stencil values.
    pub fn samples_stencil(&self) -> bool {
        let wanted = self.parameters.depth_stencil_mode == gl::STENCIL_INDEX;
        let format = self.base(0).map(|base| base.format);
        format.is_some_and(|format| format.has_stencil() && (wanted || !format.has_depth()))
    }

    /// GL 4.6 §8.17. `sampling` is its own state, or that of a sampler object.
    pub fn is_complete(&self, sampling: &SamplerState, version: Version) -> bool {
        let Some(base) = self.base(0) else {
            return false;
        };
        // ES 2.0 §3.8.2: other sizes can have no mipmaps, and must be clamped.
        let needs_power_of_two = version == Version::Es2
            && (sampling.is_mipmapped() || sampling.wrap[..2] != [gl::CLAMP_TO_EDGE; 2]);
        let filters = sampling.mag_filter != gl::NEAREST
            || !matches!(
                sampling.min_filter,
                gl::NEAREST | gl::NEAREST_MIPMAP_NEAREST
            );
        // ES 3.0 §3.8.13: a sized depth format is filtered only through a comparison.
        let plain_depth =
            base.format.has_depth() && base.format.is_sized() && sampling.compare_mode == gl::NONE;
        let filterable = base.format.is_filterable(version)
            && !self.samples_stencil()
            && !(version.is_es() && plain_depth);
        self.has_levels_for(sampling, version)
            && sampling.suits(self.target)
            && (!needs_power_of_two || self.is_power_of_two())
            && (!filters || filterable || self.target.is_multisample())
    }
}
