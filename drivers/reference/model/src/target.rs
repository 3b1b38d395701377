//! Texture targets.

use glvet_registry::gl;

use crate::versions::{ALL, DESKTOP, EXTENDED_ES, GL3, GL3_OR_ES32, LATEST, MODERN, NOT_ES2};
use crate::{Error, Gl, Result, Versions};

/// The first five are in order of priority in the fixed-function pipeline, lowest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Target {
    OneD,
    TwoD,
    Rectangle,
    ThreeD,
    Cube,
    OneDArray,
    TwoDArray,
    CubeArray,
    Buffer,
    Multisample,
    MultisampleArray,
    External,
}

/// A value for each target.
pub(crate) type ByTarget<T> = [T; Target::ALL.len()];

/// A target's token, that of its binding, that of its proxy, and the versions that have it.
#[rustfmt::skip]
const TOKENS: ByTarget<(u32, u32, Option<u32>, Versions)> = [
    (gl::TEXTURE_1D, gl::TEXTURE_BINDING_1D, Some(gl::PROXY_TEXTURE_1D), DESKTOP),
    (gl::TEXTURE_2D, gl::TEXTURE_BINDING_2D, Some(gl::PROXY_TEXTURE_2D), ALL),
    (gl::TEXTURE_RECTANGLE, gl::TEXTURE_BINDING_RECTANGLE, Some(gl::PROXY_TEXTURE_RECTANGLE), GL3),
    (gl::TEXTURE_3D, gl::TEXTURE_BINDING_3D, Some(gl::PROXY_TEXTURE_3D), NOT_ES2),
    (gl::TEXTURE_CUBE_MAP, gl::TEXTURE_BINDING_CUBE_MAP, Some(gl::PROXY_TEXTURE_CUBE_MAP), ALL),
    (gl::TEXTURE_1D_ARRAY, gl::TEXTURE_BINDING_1D_ARRAY, Some(gl::PROXY_TEXTURE_1D_ARRAY), GL3),
    (gl::TEXTURE_2D_ARRAY, gl::TEXTURE_BINDING_2D_ARRAY, Some(gl::PROXY_TEXTURE_2D_ARRAY), MODERN),
    (gl::TEXTURE_CUBE_MAP_ARRAY, gl::TEXTURE_BINDING_CUBE_MAP_ARRAY, Some(gl::PROXY_TEXTURE_CUBE_MAP_ARRAY), LATEST),
    (gl::TEXTURE_BUFFER, gl::TEXTURE_BINDING_BUFFER, None, GL3_OR_ES32),
    (gl::TEXTURE_2D_MULTISAMPLE, gl::TEXTURE_BINDING_2D_MULTISAMPLE, Some(gl::PROXY_TEXTURE_2D_MULTISAMPLE), GL3_OR_ES32),
    (gl::TEXTURE_2D_MULTISAMPLE_ARRAY, gl::TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY, Some(gl::PROXY_TEXTURE_2D_MULTISAMPLE_ARRAY), GL3_OR_ES32),
    (gl::TEXTURE_EXTERNAL_OES, gl::TEXTURE_BINDING_EXTERNAL_OES, None, EXTENDED_ES),
];

impl Target {
    pub const ALL: [Target; 12] = [
        Target::OneD,
        Target::TwoD,
        Target::Rectangle,
        Target::ThreeD,
        Target::Cube,
        Target::OneDArray,
        Target::TwoDArray,
        Target::CubeArray,
        Target::Buffer,
        Target::Multisample,
        Target::MultisampleArray,
        Target::External,
    ];

    pub fn token(self) -> u32 {
        TOKENS[self as usize].0
    }

    /// How many sizes an image has, the layers of an array included.
    pub fn dimensions(self) -> usize {
        match self {
            Target::OneD | Target::Buffer => 1,
            Target::ThreeD | Target::TwoDArray | Target::CubeArray | Target::MultisampleArray => 3,
            _ => 2,
        }
    }

    pub fn is_multisample(self) -> bool {
        matches!(self, Target::Multisample | Target::MultisampleArray)
    }

    /// Whether a TexImage command defines its images from pixels.
    pub fn takes_pixels(self) -> bool {
        !self.is_multisample() && !matches!(self, Target::Buffer | Target::External)
    }

    pub fn is_array(self) -> bool {
        matches!(
            self,
            Target::OneDArray | Target::TwoDArray | Target::CubeArray | Target::MultisampleArray
        )
    }

    pub fn is_cube(self) -> bool {
        matches!(self, Target::Cube | Target::CubeArray)
    }

    /// Whether a level has layers, slices or faces that can be attached one by one.
    pub fn is_layered(self) -> bool {
        self.is_array() || matches!(self, Target::ThreeD | Target::Cube)
    }

    /// The axis along which layers, slices or faces lie.
    pub fn layer_axis(self) -> usize {
        match self {
            Target::OneD | Target::OneDArray => 1,
            _ => 2,
        }
    }

    /// The dimensions that are filtered, and that shrink from level to level.
    pub fn axes(self) -> usize {
        self.dimensions() - usize::from(self.is_array())
    }

    pub fn faces(self) -> usize {
        if self == Target::Cube { 6 } else { 1 }
    }

    pub fn has_mipmaps(self) -> bool {
        self.takes_pixels() && self != Target::Rectangle
    }

    /// Faces are square, and an array has whole cubes.
    pub fn takes_size(self, [width, height, depth]: [usize; 3]) -> bool {
        (!self.is_cube() || width == height)
            && (self != Target::CubeArray || depth.is_multiple_of(6))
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
        let steps = largest.and_then(|side| side.checked_ilog2()).unwrap_or(0);
        steps as usize * usize::from(self.has_mipmaps())
    }
}

impl Gl<'_> {
    fn find_target(&self, is_it: impl Fn(u32, u32, Option<u32>) -> bool) -> Option<Target> {
        Target::ALL.into_iter().find(|&target| {
            let (token, binding, proxy, versions) = TOKENS[target as usize];
            is_it(token, binding, proxy) && self.is(versions)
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
            gl::TEXTURE_CUBE_MAP | gl::TEXTURE_EXTERNAL_OES => Err(Error::InvalidEnum),
            _ => Ok((self.binding_target(target)?, 0)),
        }
    }
}
