//! Texture targets.

use glvet_registry::gl;

use crate::versions::{ALL, CORE, DESKTOP, MODERN, NOT_ES2};
use crate::{Error, Gl, Result, Versions};

/// The first four are in order of priority in the fixed-function pipeline, lowest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Target {
    OneD,
    TwoD,
    ThreeD,
    Cube,
    Rectangle,
    OneDArray,
    TwoDArray,
    Buffer,
    Multisample,
    MultisampleArray,
}

/// A value for each target.
pub(crate) type ByTarget<T> = [T; Target::ALL.len()];

/// A target's token, that of its binding, that of its proxy, and the versions that have it.
#[rustfmt::skip]
const TOKENS: ByTarget<(u32, u32, Option<u32>, Versions)> = [
    (gl::TEXTURE_1D, gl::TEXTURE_BINDING_1D, Some(gl::PROXY_TEXTURE_1D), DESKTOP),
    (gl::TEXTURE_2D, gl::TEXTURE_BINDING_2D, Some(gl::PROXY_TEXTURE_2D), ALL),
    (gl::TEXTURE_3D, gl::TEXTURE_BINDING_3D, Some(gl::PROXY_TEXTURE_3D), NOT_ES2),
    (gl::TEXTURE_CUBE_MAP, gl::TEXTURE_BINDING_CUBE_MAP, Some(gl::PROXY_TEXTURE_CUBE_MAP), ALL),
    (gl::TEXTURE_RECTANGLE, gl::TEXTURE_BINDING_RECTANGLE, Some(gl::PROXY_TEXTURE_RECTANGLE), CORE),
    (gl::TEXTURE_1D_ARRAY, gl::TEXTURE_BINDING_1D_ARRAY, Some(gl::PROXY_TEXTURE_1D_ARRAY), CORE),
    (gl::TEXTURE_2D_ARRAY, gl::TEXTURE_BINDING_2D_ARRAY, Some(gl::PROXY_TEXTURE_2D_ARRAY), MODERN),
    (gl::TEXTURE_BUFFER, gl::TEXTURE_BINDING_BUFFER, None, CORE),
    (gl::TEXTURE_2D_MULTISAMPLE, gl::TEXTURE_BINDING_2D_MULTISAMPLE, None, CORE),
    (gl::TEXTURE_2D_MULTISAMPLE_ARRAY, gl::TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY, None, CORE),
];

impl Target {
    pub const ALL: [Target; 10] = [
        Target::OneD,
        Target::TwoD,
        Target::ThreeD,
        Target::Cube,
        Target::Rectangle,
        Target::OneDArray,
        Target::TwoDArray,
        Target::Buffer,
        Target::Multisample,
        Target::MultisampleArray,
    ];

    /// Of the TexImage command that takes it; 0 if none does.
    pub fn dimensions(self) -> usize {
        match self {
            Target::OneD => 1,
            Target::TwoD | Target::Cube | Target::Rectangle | Target::OneDArray => 2,
            Target::ThreeD | Target::TwoDArray => 3,
            Target::Buffer | Target::Multisample | Target::MultisampleArray => 0,
        }
    }

    pub fn is_array(self) -> bool {
        matches!(self, Target::OneDArray | Target::TwoDArray)
    }

    /// The dimensions that are filtered, and that shrink from level to level.
    pub fn axes(self) -> usize {
        self.dimensions() - usize::from(self.is_array())
    }

    pub fn faces(self) -> usize {
        if self == Target::Cube { 6 } else { 1 }
    }

    pub fn has_mipmaps(self) -> bool {
        self.dimensions() > 0 && self != Target::Rectangle
    }

    /// The size of the level that is `steps` below one of that size, without borders.
    pub fn shrink(self, size: [usize; 3], steps: usize) -> [usize; 3] {
        [0, 1, 2].map(|axis| match axis < self.axes() {
            true => (size[axis] >> steps).max(1),
            false => size[axis],
        })
    }

    /// How many levels lie below one of that size.
    pub fn levels_below(self, size: [usize; 3]) -> usize {
        let largest = size[..self.axes()].iter().max();
        largest.and_then(|side| side.checked_ilog2()).unwrap_or(0) as usize
    }
}

impl Gl<'_> {
    fn find_target(&self, is_it: impl Fn(u32, u32, Option<u32>) -> bool) -> Option<Target> {
        Target::ALL.into_iter().find(|&target| {
            let (token, binding, proxy, versions) = TOKENS[target as usize];
            self.is(versions) && is_it(token, binding, proxy)
        })
    }

    pub(crate) fn binding_target(&self, wanted: u32) -> Result<Target> {
        self.find_target(|token, _, _| token == wanted)
            .ok_or(Error::InvalidEnum)
    }

    pub(crate) fn queried_target(&self, query: u32) -> Option<Target> {
        self.find_target(|_, binding, _| binding == query)
    }

    pub(crate) fn proxy_target(&self, wanted: u32) -> Option<Target> {
        self.find_target(|_, _, proxy| proxy == Some(wanted) && !self.is_es())
    }

    pub fn is_proxy(&self, target: u32) -> bool {
        self.proxy_target(target).is_some()
    }

    /// The target and face that an image command names.
    pub(crate) fn image_target(&self, target: u32) -> Result<(Target, usize)> {
        match target {
            gl::TEXTURE_CUBE_MAP_POSITIVE_X..=gl::TEXTURE_CUBE_MAP_NEGATIVE_Z => Ok((
                Target::Cube,
                (target - gl::TEXTURE_CUBE_MAP_POSITIVE_X) as usize,
            )),
            gl::TEXTURE_CUBE_MAP => Err(Error::InvalidEnum),
            _ => Ok((self.binding_target(target)?, 0)),
        }
    }
}
