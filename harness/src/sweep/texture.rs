//! A texture's images and parameters, and the rules of completeness that follow from them.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use glvet_registry::{Format, Target, gl};

use super::term::Name;
use super::texels::LayerId;
use crate::pixels::Size;

/// A level, and the target that names the image: a cube face, or the texture's own.
pub(super) type ImageKey = (usize, u32);

#[derive(Clone, Debug)]
pub(super) struct Image {
    /// Width, height and layers, also in a one-dimensional array.
    pub size: Size,
    pub format: &'static Format,
    pub layers: Vec<LayerId>,
}

impl Image {
    pub fn is_empty(&self) -> bool {
        self.size.contains(&0)
    }

    fn is(&self, size: Size, format: &Format) -> bool {
        self.size == size && self.format.internal == format.internal
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Parameters {
    pub base_level: usize,
    pub max_level: usize,
    pub mipmap_filter: bool,
    pub swizzled: bool,
}

impl Parameters {
    pub const INITIAL_MAX_LEVEL: usize = 1000;
}

/// A texture's part in an EGLImage.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sibling {
    pub layer: LayerId,
    pub is_source: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Texture {
    pub name: Name,
    pub target: &'static Target,
    pub images: BTreeMap<ImageKey, Image>,
    pub immutable_levels: Option<usize>,
    pub parameters: Parameters,
    pub sibling: Option<Sibling>,
    pub deleted: bool,
    /// The size of level 0 and the format of the mipmap that it is meant to have.
    pub size: Size,
    pub format: &'static Format,
    /// The level that operations work on.
    pub level: usize,
}

/// Turns width, height and layers into the sides that GL's commands take, or back.
pub(super) fn gl_order(target: &Target, [x, y, z]: Size) -> Size {
    match target.token {
        gl::TEXTURE_1D_ARRAY => [x, z, y],
        _ => [x, y, z],
    }
}

impl Texture {
    pub fn level_size(&self, size: Size, levels_beyond: usize) -> Size {
        let sides = gl_order(self.target, size);
        gl_order(
            self.target,
            self.target.level_size(sides, levels_beyond as u32),
        )
    }

    pub fn level_count(&self, size: Size) -> usize {
        self.target.level_count(gl_order(self.target, size)) as usize
    }

    /// The image that operations work on. Of a cube map, it is neither the first nor the last face.
    pub fn working_key(&self) -> ImageKey {
        match self.target.token {
            gl::TEXTURE_CUBE_MAP => (self.level, gl::TEXTURE_CUBE_MAP_POSITIVE_Z),
            token => (self.level, token),
        }
    }

    pub fn face_index(&self, face: u32) -> usize {
        (face - self.target.faces().start()) as usize
    }

    /// The level's first image, if it has texels and all faces are like it (GL 4.6 §8.17).
    pub fn uniform_level(&self, level: usize) -> Option<&Image> {
        let image = |face| self.images.get(&(level, face));
        let first = image(*self.target.faces().start()).filter(|first| !first.is_empty())?;
        let alike = |face| image(face).is_some_and(|image| image.is(first.size, first.format));
        self.target.faces().all(alike).then_some(first)
    }

    /// An immutable texture clamps it to its levels (GL 4.6 §8.17).
    pub fn base_level(&self) -> usize {
        let last = self
            .immutable_levels
            .map_or(usize::MAX, |levels| levels - 1);
        self.parameters.base_level.min(last)
    }

    /// From the base level to the one that GL 4.6 §8.14.3 calls q.
    pub fn mipmap_levels(&self) -> Option<RangeInclusive<usize>> {
        let base = self.base_level();
        let smallest = base + self.level_count(self.uniform_level(base)?.size) - 1;
        let max = match self.immutable_levels {
            Some(levels) => self.parameters.max_level.clamp(base, levels - 1),
            None => self.parameters.max_level,
        };
        (base <= max).then_some(base..=smallest.min(max))
    }

    pub fn is_mipmap_complete(&self) -> bool {
        let base = self.base_level();
        let Some((first, mut levels)) = self.uniform_level(base).zip(self.mipmap_levels()) else {
            return false;
        };
        levels.all(|level| {
            let size = self.level_size(first.size, level - base);
            self.uniform_level(level)
                .is_some_and(|image| image.is(size, first.format))
        })
    }

    /// The levels that sampling reaches, or `None` if the texture is incomplete.
    pub fn sampled_levels(&self, mipmap_filter: bool) -> Option<RangeInclusive<usize>> {
        let base = self.base_level();
        match mipmap_filter {
            true => self.mipmap_levels().filter(|_| self.is_mipmap_complete()),
            false => self.uniform_level(base).map(|_| base..=base),
        }
    }

    /// Whether every version lets a framebuffer use the level. ES 3.1 §9.4.1 is the strictest.
    pub fn is_attachable(&self, level: usize) -> bool {
        let lone_base = level == self.base_level() && !self.target.cube;
        let in_range = self
            .mipmap_levels()
            .is_some_and(|levels| levels.contains(&level));
        match self.immutable_levels {
            Some(levels) => level < levels,
            None => in_range && (lone_base || self.is_mipmap_complete()),
        }
    }

    /// Whether it is complete, with that level. CopyImageSubData and eglCreateImage demand that.
    pub fn is_complete_with(&self, level: usize) -> bool {
        self.sampled_levels(self.parameters.mipmap_filter).is_some() && self.is_attachable(level)
    }
}
