//! Sampler and image types, and the functions that take them.

use super::value::{Scalar, Value};
use crate::Texel;
use crate::sampling::{Lod, Lookup};
use crate::target::Target;

/// A sampler or image type.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Opaque {
    pub target: Target,
    pub shadow: bool,
    pub image: bool,
    scalar: Scalar,
}

#[derive(Clone, Copy)]
pub(crate) enum Access {
    Sample(Lookup),
    /// A texel of a level, or of a sample.
    Fetch([i64; 3], i64),
    Store([i64; 3], Texel),
    Size(i64),
    Levels,
    Samples,
}

/// The textures and images that a shader's uniforms lead to.
pub(crate) trait Resources {
    fn access(&mut self, variable: usize, opaque: Opaque, access: Access) -> Texel;
}

/// What a function does, whatever type it is given.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Function {
    Sample {
        lod: bool,
        gradients: bool,
        offset: bool,
    },
    Fetch,
    Store,
    Size,
    Levels,
    Samples,
}

impl Function {
    pub fn named(name: &str) -> Option<Self> {
        let sample = |lod, gradients, offset| Function::Sample {
            lod,
            gradients,
            offset,
        };
        Some(match name {
            "texture" | "texture1D" | "texture2D" | "texture3D" | "textureCube"
            | "texture2DRect" => sample(false, false, false),
            "textureLod" | "texture2DLod" | "textureCubeLod" => sample(true, false, false),
            "textureOffset" => sample(false, false, true),
            "textureLodOffset" => sample(true, false, true),
            "textureGrad" => sample(false, true, false),
            "texelFetch" | "imageLoad" => Function::Fetch,
            "imageStore" => Function::Store,
            "textureSize" | "imageSize" => Function::Size,
            "textureQueryLevels" => Function::Levels,
            "textureSamples" => Function::Samples,
            _ => return None,
        })
    }
}

impl Opaque {
    pub(super) fn named(name: &str) -> Option<Self> {
        let image = name.contains("image");
        let (prefix, rest) = name.split_once(if image { "image" } else { "sampler" })?;
        let target = match rest.trim_end_matches("Shadow") {
            "1D" => Target::OneD,
            "2D" => Target::TwoD,
            "3D" => Target::ThreeD,
            "Cube" => Target::Cube,
            "2DRect" => Target::Rectangle,
            "1DArray" => Target::OneDArray,
            "2DArray" => Target::TwoDArray,
            "CubeArray" => Target::CubeArray,
            "Buffer" => Target::Buffer,
            // No image unit takes a multisample texture: MAX_IMAGE_SAMPLES is 0.
            "2DMS" if !image => Target::Multisample,
            "2DMSArray" if !image => Target::MultisampleArray,
            "ExternalOES" => Target::External,
            _ => return None,
        };
        let scalar = match prefix {
            "" => Scalar::Float,
            "i" => Scalar::Int,
            "u" => Scalar::Uint,
            _ => return None,
        };
        let shadow = rest.ends_with("Shadow");
        Some(Self {
            target,
            shadow,
            image,
            scalar,
        })
    }

    /// What `textureSize` gives for a level of that size. It counts cubes, not their faces.
    pub fn size_of(self, [width, height, depth]: [usize; 3]) -> Texel {
        let depth = if self.target == Target::CubeArray {
            depth / 6
        } else {
            depth
        };
        [width, height, depth, 0].map(|side| side as f64)
    }

    /// What a call asks for, and zero in the type of its result. The arguments follow the sampler.
    pub(super) fn call(self, function: Function, arguments: &[Value]) -> Option<(Access, Value)> {
        let (texel, number) = (Value::zero(self.scalar, 4), Value::zero(Scalar::Int, 1));
        let whole = |index: usize| {
            arguments.get(index).map(|value| {
                [0, 1, 2].map(|axis| {
                    if axis < value.len {
                        value.parts[axis] as i64
                    } else {
                        0
                    }
                })
            })
        };
        let level = |index| whole(index).map_or(0, |level| level[0]);
        Some(match function {
            Function::Sample {
                lod,
                gradients,
                offset,
            } => {
                let result = if self.shadow {
                    Value::zero(Scalar::Float, 1)
                } else {
                    texel
                };
                (
                    Access::Sample(self.lookup(arguments, lod, gradients, offset)?),
                    result,
                )
            }
            Function::Fetch => (Access::Fetch(whole(0)?, level(1)), texel),
            Function::Store => (
                Access::Store(whole(0)?, arguments.get(1)?.parts),
                Value::default(),
            ),
            Function::Size => (
                Access::Size(level(0)),
                Value::zero(Scalar::Int, self.target.dimensions()),
            ),
            Function::Levels => (Access::Levels, number),
            Function::Samples if self.target.is_multisample() => (Access::Samples, number),
            Function::Samples => return None,
        })
    }

    fn lookup(
        self,
        arguments: &[Value],
        lod: bool,
        gradients: bool,
        offset: bool,
    ) -> Option<Lookup> {
        let mut rest = arguments.iter();
        let at = rest
            .next()
            .filter(|_| self.target.takes_pixels() || self.target == Target::External)?;
        let coordinates = self.target.dimensions() + usize::from(self.target.is_cube());
        let reference = match (self.shadow, coordinates) {
            (false, _) => None,
            (true, 4) => Some(rest.next()?.parts[0]),
            (true, _) => Some(*at.slice().get(coordinates.max(2))?),
        };
        let mut footprint = [at.parts.map(|part| part as f32); 3];
        for side in footprint[1..].iter_mut().filter(|_| gradients) {
            side.iter_mut()
                .zip(rest.next()?.slice())
                .for_each(|(part, step)| *part += *step as f32);
        }
        let explicit = if lod {
            Some(rest.next()?.parts[0] as f32)
        } else {
            None
        };
        let offset = if offset { rest.next()?.parts } else { [0.0; 4] };
        let bias = rest.next().map_or(0.0, |bias| bias.parts[0] as f32);
        (at.len >= coordinates).then_some(Lookup {
            footprint,
            lod: if gradients {
                Lod::Gradients
            } else {
                explicit.map_or(Lod::Bias(bias), Lod::Explicit)
            },
            reference,
            offset: [0, 1, 2].map(|axis| offset[axis] as i64),
        })
    }
}
