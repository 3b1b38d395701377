//! Texture targets, and the checks that all image commands make of a target, a level and a size.

use glvet_registry::gl;

use super::{ENUM, Judged, NONSENSE, Rules, Undefined, VALUE, defined};
use crate::capabilities::{self, Condition};
use crate::step::{Arg, Limit, Step};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Target {
    pub bind: u32,
    pub proxy: u32,
    pub binding: u32,
    pub dimensions: usize,
    /// How many of the dimensions shrink from level to level; the next one counts layers.
    pub halving: usize,
    pub largest: u32,
    pub needs: Condition,
}

const fn target(tokens: [u32; 4], [dimensions, halving]: [usize; 2], needs: Condition) -> Target {
    let [bind, proxy, binding, largest] = tokens;
    Target {
        bind,
        proxy,
        binding,
        dimensions,
        halving,
        largest,
        needs,
    }
}

pub(crate) const TWO_D: Target = TARGETS[0];
pub(crate) const CUBE: Target = TARGETS[1];
pub(crate) const THREE_D: Target = TARGETS[3];

#[rustfmt::skip]
pub(crate) const TARGETS: [Target; 7] = {
    use gl::*;
    [
        target([TEXTURE_2D, PROXY_TEXTURE_2D, TEXTURE_BINDING_2D, MAX_TEXTURE_SIZE], [2, 2], capabilities::ALWAYS),
        target([TEXTURE_CUBE_MAP, PROXY_TEXTURE_CUBE_MAP, TEXTURE_BINDING_CUBE_MAP, MAX_CUBE_MAP_TEXTURE_SIZE], [2, 2], capabilities::ALWAYS),
        target([TEXTURE_1D, PROXY_TEXTURE_1D, TEXTURE_BINDING_1D, MAX_TEXTURE_SIZE], [1, 1], "gl"),
        target([TEXTURE_3D, PROXY_TEXTURE_3D, TEXTURE_BINDING_3D, MAX_3D_TEXTURE_SIZE], [3, 3], "gl or es >= 3.0 or GL_OES_texture_3D"),
        target([TEXTURE_2D_ARRAY, PROXY_TEXTURE_2D_ARRAY, TEXTURE_BINDING_2D_ARRAY, MAX_TEXTURE_SIZE], [3, 2], "gl >= 3.0 or es >= 3.0 or GL_EXT_texture_array or GL_NV_texture_array"),
        target([TEXTURE_1D_ARRAY, PROXY_TEXTURE_1D_ARRAY, TEXTURE_BINDING_1D_ARRAY, MAX_TEXTURE_SIZE], [2, 1], "gl >= 3.0 or GL_EXT_texture_array"),
        target([TEXTURE_RECTANGLE, PROXY_TEXTURE_RECTANGLE, TEXTURE_BINDING_RECTANGLE, MAX_RECTANGLE_TEXTURE_SIZE], [2, 2], "gl >= 3.1 or GL_ARB_texture_rectangle or GL_ANGLE_texture_rectangle"),
    ]
};

impl Target {
    /// The target that a binding target, a cube face or a proxy belongs to.
    pub fn of(token: u32) -> Option<Self> {
        let names = |target: &Self| {
            target.bind == token || target.proxy == token || target.face_of(token).is_some()
        };
        TARGETS.into_iter().find(names)
    }

    pub fn faces(self) -> usize {
        if self.bind == CUBE.bind { 6 } else { 1 }
    }

    /// What image commands call that face.
    pub fn image(self, face: usize) -> u32 {
        match self.faces() {
            1 => self.bind,
            _ => gl::TEXTURE_CUBE_MAP_POSITIVE_X + face as u32,
        }
    }

    fn face_of(self, token: u32) -> Option<usize> {
        (0..self.faces()).find(|&face| self.image(face) == token)
    }

    pub fn has_mipmaps(self) -> bool {
        self.bind != gl::TEXTURE_RECTANGLE
    }

    /// The size that lies `steps` levels below `size`.
    pub fn shrink(self, size: [i32; 3], steps: i32) -> [i32; 3] {
        let halved = |axis: usize| (size[axis] >> steps.clamp(0, 31)).max(1);
        [0, 1, 2].map(|axis| {
            if axis < self.halving {
                halved(axis)
            } else {
                size[axis]
            }
        })
    }

    /// How many levels a whole chain from `size` has.
    pub fn levels(self, size: [i32; 3]) -> i32 {
        let longest = size[..self.halving]
            .iter()
            .fold(1, |most, &side| side.max(most));
        if self.has_mipmaps() {
            longest.ilog2() as i32 + 1
        } else {
            1
        }
    }

    /// The query that gives the limit of one side.
    pub fn limit(self, axis: usize) -> u32 {
        if axis < self.halving {
            self.largest
        } else {
            gl::MAX_ARRAY_TEXTURE_LAYERS
        }
    }
}

/// One image of a texture or a proxy.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub target: Target,
    pub face: usize,
    pub level: i32,
    pub proxy: bool,
}

impl Place {
    pub fn key(self) -> (usize, i32) {
        (self.face, self.level)
    }
}

/// A limit stands only where the rules know what it is the limit of.
pub(super) fn is_own_limit(arg: &Arg, query: u32) -> bool {
    !matches!(arg, Arg::Limit(limit) if limit.query != query)
}

/// The digit in the command's name.
pub(super) fn dimensions(step: &Step) -> Option<usize> {
    let digit = step.op.name().chars().find_map(|c| c.to_digit(10))?;
    Some(digit as usize)
}

impl Rules<'_> {
    /// The target, where the context has it. Anything else is an error of its own.
    pub(super) fn known_target(&mut self, token: u32) -> Judged<Option<Target>> {
        match Target::of(token) {
            Some(target) => Ok(self.offered(target.needs)?.then_some(target)),
            None => defined(NONSENSE.contains(&token)).map(|()| None),
        }
    }

    /// For a bad target, the rule goes on with `None` to find the call's other errors.
    pub(super) fn binding_target(&mut self, token: u32) -> Judged<Option<Target>> {
        let target = self
            .known_target(token)?
            .filter(|target| target.bind == token);
        self.refuse_if(target.is_none(), "bad target", ENUM);
        Ok(target)
    }

    /// The image that the step's `target` and `level` name.
    pub(super) fn place(&mut self, step: &Step, takes_proxies: bool) -> Judged<Place> {
        let (token, level) = (step.token("target"), step.int("level"));
        let fits =
            |target: &Target| dimensions(step).is_none_or(|count| count == target.dimensions);
        let target = self.known_target(token)?.filter(fits);
        let proxy = takes_proxies && !self.is_es() && target.is_some_and(|t| t.proxy == token);
        let face = target.and_then(|target| target.face_of(token));
        let Some((target, face)) = target.zip(face.or(proxy.then_some(0))) else {
            return self.refuse("bad target", ENUM);
        };
        defined(is_own_limit(step.arg("level"), target.largest))?;
        defined(level <= 4 || matches!(step.arg("level"), Arg::Limit(_)))?;
        let top = if target.has_mipmaps() {
            Limit::LEVEL
        } else {
            0
        };
        let in_range = (0..=top).contains(&level);
        if proxy && !in_range {
            return Err(Undefined);
        }
        self.refuse_if(!in_range, "level out of range", VALUE);
        Ok(Place {
            target,
            face,
            level,
            proxy,
        })
    }

    /// Whether a side is above its limit.
    pub(super) fn is_too_large(&self, step: &Step, target: Target) -> Judged<bool> {
        for (axis, side) in ["width", "height", "depth"].into_iter().enumerate() {
            defined(is_own_limit(step.arg(side), target.limit(axis)))?;
        }
        Ok(step.size().iter().any(|&side| side > Limit::SIZE))
    }
}
