//! Texture targets.

use std::sync::LazyLock;

use glvet_registry::{Target as Facts, gl};

use crate::{Error, Gl, Result};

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

const TOKENS: ByTarget<u32> = [
    gl::TEXTURE_1D,
    gl::TEXTURE_2D,
    gl::TEXTURE_RECTANGLE,
    gl::TEXTURE_3D,
    gl::TEXTURE_CUBE_MAP,
    gl::TEXTURE_1D_ARRAY,
    gl::TEXTURE_2D_ARRAY,
    gl::TEXTURE_CUBE_MAP_ARRAY,
    gl::TEXTURE_BUFFER,
    gl::TEXTURE_2D_MULTISAMPLE,
    gl::TEXTURE_2D_MULTISAMPLE_ARRAY,
    gl::TEXTURE_EXTERNAL_OES,
];

static FACTS: LazyLock<ByTarget<&Facts>> =
    LazyLock::new(|| TOKENS.map(|token| Facts::of(token).expect("it is in the table")));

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

    fn facts(self) -> &'static Facts {
        FACTS[self as usize]
    }

    pub fn token(self) -> u32 {
        self.facts().token
    }

    /// How many sizes an image has, the layers of an array included.
    pub fn dimensions(self) -> usize {
        self.facts().dimensions
    }

    pub fn is_multisample(self) -> bool {
        self.facts().multisample
    }

    /// Whether a TexImage command defines its images from pixels.
    pub fn takes_pixels(self) -> bool {
        self.facts().images
    }

    pub fn is_array(self) -> bool {
        self.facts().array
    }

    pub fn is_cube(self) -> bool {
        self.facts().cube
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
        self.facts().axes
    }

    pub fn faces(self) -> usize {
        if self == Target::Cube { 6 } else { 1 }
    }

    pub fn has_mipmaps(self) -> bool {
        self.facts().mipmaps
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
    fn find_target(&self, is_it: impl Fn(&Facts) -> bool) -> Option<Target> {
        let found = Target::ALL.into_iter().find(|target| is_it(target.facts()));
        found.filter(|target| self.version().has(target.facts().exists))
    }

    pub(crate) fn binding_target(&self, wanted: u32) -> Result<Target> {
        self.find_target(|facts| facts.token == wanted)
            .ok_or(Error::InvalidEnum)
    }

    pub(crate) fn queried_target(&self, query: u32) -> Option<Target> {
        self.find_target(|facts| facts.binding == query)
    }

    pub(crate) fn proxy_target(&self, wanted: u32) -> Option<Target> {
        self.find_target(|facts| facts.proxy == Some(wanted) && !self.is_es())
    }

    pub fn is_proxy(&self, target: u32) -> bool {
        self.proxy_target(target).is_some()
    }

    /// The target of the texture that a target or a face names.
    pub(crate) fn own_target(&self, target: u32) -> Result<Target> {
        self.binding_target(target)
            .or_else(|_| self.image_target(target).map(|found| found.0))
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
