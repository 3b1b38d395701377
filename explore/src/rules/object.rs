//! An object, its images, and the rules of completeness that follow from them.

use std::collections::BTreeMap;

use glvet_registry::gl;

use super::formats::Format;
use super::state::Changes;
use super::targets::Target;
use crate::step::Variable;

pub(super) const INITIAL_MAX_LEVEL: u32 = 1000;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sibling {
    Source,
    Target,
}

#[derive(Clone, Copy)]
pub(crate) struct Image {
    pub size: [i32; 3],
    pub format: &'static Format,
    /// The type of the data that defined it.
    pub pixel_type: u32,
    pub border: i32,
    pub(super) content: usize,
    pub(super) sibling: Option<Sibling>,
    /// It is a view of only some layers of its content.
    pub(super) is_part: bool,
    /// The client memory that the driver may be using as its storage.
    pub(super) memory: Option<Variable>,
}

impl Image {
    pub fn is_empty(&self) -> bool {
        self.size.contains(&0)
    }
}

/// A texture; a renderbuffer or a buffer is one with a single image, and a sampler one with none.
#[derive(Clone)]
pub(crate) struct Object {
    pub target: Target,
    /// By face and level.
    pub images: BTreeMap<(usize, i32), Image>,
    /// The first element of each parameter that was set.
    pub parameters: BTreeMap<u32, f32>,
    pub immutable_levels: Option<i32>,
    pub(super) group: usize,
    pub(super) changes: Changes,
    /// Its state depends on the driver's limits.
    pub(super) depends_on_limits: bool,
    pub(super) mapped: bool,
    /// It is a view, or has had one.
    pub(super) shares_storage: bool,
}

impl Object {
    pub(super) fn parameter(&self, name: u32, initial: f32) -> f32 {
        self.parameters.get(&name).copied().unwrap_or(initial)
    }

    pub(super) fn token(&self, name: u32, initial: u32) -> u32 {
        self.parameter(name, initial as f32).round() as u32
    }

    /// GL 4.6 §8.14.3; ES 3.2 §8.14.3.
    pub fn base_level(&self) -> i32 {
        let wanted = self.token(gl::TEXTURE_BASE_LEVEL, 0) as i32;
        self.immutable_levels
            .map_or(wanted, |levels| wanted.min(levels - 1))
    }

    pub(super) fn max_level(&self) -> i32 {
        let wanted = self.token(gl::TEXTURE_MAX_LEVEL, INITIAL_MAX_LEVEL) as i32;
        let clamped = |levels| wanted.clamp(self.base_level(), levels - 1);
        self.immutable_levels.map_or(wanted, clamped)
    }

    pub fn base(&self, face: usize) -> Option<&Image> {
        self.images
            .get(&(face, self.base_level()))
            .filter(|image| !image.is_empty())
    }

    /// A cube map's faces count too.
    pub fn layer_count(&self) -> i32 {
        match self.images.values().next() {
            Some(image) if self.target.array => image.size[self.target.axes],
            _ => self.target.face_count() as i32,
        }
    }

    /// The last level that a mipmap uses.
    /// GL 4.6 §8.14.3; ES 3.2 §8.14.3.
    pub fn last_level(&self) -> i32 {
        let levels = self
            .base(0)
            .map_or(1, |base| self.target.level_count(base.size));
        (self.base_level() + levels - 1).min(self.max_level())
    }

    pub(super) fn min_filter(&self) -> u32 {
        let initial = if self.target.mipmaps {
            gl::NEAREST_MIPMAP_LINEAR
        } else {
            gl::LINEAR
        };
        self.token(gl::TEXTURE_MIN_FILTER, initial)
    }

    pub fn is_mipmapped(&self) -> bool {
        !matches!(self.min_filter(), gl::NEAREST | gl::LINEAR)
    }

    /// Whether every face has the levels from the base level to `last`, and they agree.
    /// GL 4.6 §8.17; ES 3.2 §8.17.
    pub fn has_levels_to(&self, last: i32) -> bool {
        let (first, Some(base)) = (self.base_level(), self.base(0)) else {
            return false;
        };
        let agrees = |face, level| {
            let wanted = (
                self.target.level_size(base.size, level - first),
                base.format.internal,
            );
            let image = self.images.get(&(face, level));
            image.is_some_and(|image| (image.size, image.format.internal) == wanted)
        };
        first <= last
            && (0..self.target.face_count())
                .all(|face| (first..=last).all(|level| agrees(face, level)))
    }

    /// Whether one of its images is the source or a target of an EGLImage.
    pub(super) fn is_sibling(&self) -> bool {
        self.images.values().any(|image| image.sibling.is_some())
    }

    /// Whether all its images could be parts of one mipmap.
    pub(super) fn levels_agree(&self) -> bool {
        let Some((&(_, first), top)) = self.images.iter().min_by_key(|each| each.0.1) else {
            return true;
        };
        self.images.iter().all(|(&(_, level), image)| {
            let wanted = (
                self.target.level_size(top.size, level - first),
                top.format.internal,
                top.pixel_type,
            );
            level - first < self.target.level_count(top.size)
                && (image.size, image.format.internal, image.pixel_type) == wanted
        })
    }

    /// Whether its completeness is the same in every version: no border, and no two images whose
    /// formats some versions tell apart and others do not.
    pub(super) fn has_definite_completeness(&self) -> bool {
        let mut seen = BTreeMap::new();
        self.images.values().all(|image| {
            let exact = (
                image.format.internal,
                if image.format.sized {
                    0
                } else {
                    image.pixel_type
                },
            );
            image.border == 0 && *seen.entry(image.format.base).or_insert(exact) == exact
        })
    }
}
