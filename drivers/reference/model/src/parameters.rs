//! Texture parameters and their conversions.

use glvet_registry::gl;

use crate::{Color, Error, Gl, Result, State, count, require};

#[derive(Clone)]
pub(crate) struct Parameters {
    pub min_filter: u32,
    pub mag_filter: u32,
    pub wrap: [u32; 3],
    pub usage: u32,
    pub priority: f32,
    pub border_color: Color,
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub base_level: usize,
    pub max_level: usize,
    pub generate_mipmap: bool,
    depth_mode: u32,
    compare_mode: u32,
    compare_function: u32,
}

impl Default for Parameters {
    fn default() -> Self {
        Self {
            min_filter: gl::NEAREST_MIPMAP_LINEAR,
            mag_filter: gl::LINEAR,
            wrap: [gl::REPEAT; 3],
            usage: gl::NONE,
            priority: 1.0,
            border_color: [0.0; 4],
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            base_level: 0,
            max_level: 1000,
            generate_mipmap: false,
            depth_mode: gl::LUMINANCE,
            compare_mode: gl::NONE,
            compare_function: gl::LEQUAL,
        }
    }
}

/// A number as the program gave it.
#[derive(Clone, Copy)]
pub enum Given {
    Int(i32),
    Float(f32),
}

impl Given {
    pub(crate) fn int(self) -> i32 {
        match self {
            Given::Int(value) => value,
            Given::Float(value) => value.round() as i32,
        }
    }

    pub(crate) fn float(self) -> f32 {
        match self {
            Given::Int(value) => value as f32,
            Given::Float(value) => value,
        }
    }

    /// From 0 to 1; an integer is a fraction of its range.
    pub(crate) fn fraction(self) -> f32 {
        match self {
            Given::Int(value) => ((2.0 * f64::from(value) + 1.0) / f64::from(u32::MAX)) as f32,
            Given::Float(value) => value,
        }
        .clamp(0.0, 1.0)
    }
}

impl Gl<'_> {
    fn check_parameter(&self, name: u32) -> Result {
        let legal = match name {
            gl::TEXTURE_MAG_FILTER..=gl::TEXTURE_WRAP_T | gl::TEXTURE_IMMUTABLE_FORMAT => true,
            gl::TEXTURE_USAGE_ANGLE => self.is_es(),
            _ => !self.is_es(),
        };
        require(legal, Error::InvalidEnum)
    }

    /// `values` has four elements for the border colour if the command takes an array, and else one.
    pub fn tex_parameter(&mut self, target: u32, name: u32, values: &[Given]) -> Result {
        let texture = self
            .binding_target(target)
            .map(|target| self.bound(target))?;
        self.check_parameter(name)?;
        let (value, token) = (values[0], values[0].int() as u32);
        let one_of =
            |legal: &[u32]| require(legal.contains(&token), Error::InvalidEnum).map(|()| token);
        let wraps = [
            gl::REPEAT,
            gl::CLAMP_TO_EDGE,
            gl::MIRRORED_REPEAT,
            gl::CLAMP,
            gl::CLAMP_TO_BORDER,
        ];
        let wraps = &wraps[..if self.is_es() { 3 } else { 5 }];
        let parameters = &mut texture.object.get().parameters;
        match (name, values) {
            (gl::TEXTURE_MIN_FILTER, _)
                if (gl::NEAREST_MIPMAP_NEAREST..=gl::LINEAR_MIPMAP_LINEAR).contains(&token) =>
            {
                parameters.min_filter = token;
            }
            (gl::TEXTURE_MIN_FILTER, _) => {
                parameters.min_filter = one_of(&[gl::NEAREST, gl::LINEAR])?
            }
            (gl::TEXTURE_MAG_FILTER, _) => {
                parameters.mag_filter = one_of(&[gl::NEAREST, gl::LINEAR])?
            }
            (gl::TEXTURE_WRAP_S, _) => parameters.wrap[0] = one_of(wraps)?,
            (gl::TEXTURE_WRAP_T, _) => parameters.wrap[1] = one_of(wraps)?,
            (gl::TEXTURE_WRAP_R, _) => parameters.wrap[2] = one_of(wraps)?,
            (gl::TEXTURE_USAGE_ANGLE, _) => {
                parameters.usage = one_of(&[gl::NONE, gl::FRAMEBUFFER_ATTACHMENT_ANGLE])
                    .or(Err(Error::InvalidValue))?;
            }
            (gl::TEXTURE_PRIORITY, _) => parameters.priority = value.fraction(),
            (gl::TEXTURE_BORDER_COLOR, &[r, g, b, a]) => {
                parameters.border_color = [r, g, b, a].map(Given::fraction)
            }
            (gl::TEXTURE_MIN_LOD, _) => parameters.min_lod = value.float(),
            (gl::TEXTURE_MAX_LOD, _) => parameters.max_lod = value.float(),
            (gl::TEXTURE_LOD_BIAS, _) => parameters.lod_bias = value.float(),
            (gl::TEXTURE_BASE_LEVEL, _) => parameters.base_level = count(value.int())?,
            (gl::TEXTURE_MAX_LEVEL, _) => parameters.max_level = count(value.int())?,
            (gl::GENERATE_MIPMAP, _) => parameters.generate_mipmap = value.float() != 0.0,
            (gl::DEPTH_TEXTURE_MODE, _) => {
                parameters.depth_mode = one_of(&[gl::LUMINANCE, gl::INTENSITY, gl::ALPHA])?
            }
            (gl::TEXTURE_COMPARE_MODE, _) => {
                parameters.compare_mode = one_of(&[gl::NONE, gl::COMPARE_R_TO_TEXTURE])?
            }
            (gl::TEXTURE_COMPARE_FUNC, _) if (gl::NEVER..=gl::ALWAYS).contains(&token) => {
                parameters.compare_function = token
            }
            _ => return Err(Error::InvalidEnum),
        }
        Ok(())
    }

    pub fn get_tex_parameter(&mut self, target: u32, name: u32) -> Result<State> {
        let texture = self
            .binding_target(target)
            .map(|target| self.bound(target))?;
        self.check_parameter(name)?;
        let parameters = texture.object.get().parameters.clone();
        Ok(match name {
            gl::TEXTURE_MIN_FILTER => State::of(parameters.min_filter),
            gl::TEXTURE_MAG_FILTER => State::of(parameters.mag_filter),
            gl::TEXTURE_WRAP_S => State::of(parameters.wrap[0]),
            gl::TEXTURE_WRAP_T => State::of(parameters.wrap[1]),
            gl::TEXTURE_WRAP_R => State::of(parameters.wrap[2]),
            gl::TEXTURE_USAGE_ANGLE => State::of(parameters.usage),
            gl::TEXTURE_PRIORITY => State::of(parameters.priority),
            gl::TEXTURE_IMMUTABLE_FORMAT => {
                State::of(texture.object.get().immutable_levels.is_some())
            }
            gl::TEXTURE_RESIDENT => State::of(self.common.is_resident(&texture.object)),
            gl::TEXTURE_BORDER_COLOR => State::color(parameters.border_color),
            gl::TEXTURE_MIN_LOD => State::of(parameters.min_lod),
            gl::TEXTURE_MAX_LOD => State::of(parameters.max_lod),
            gl::TEXTURE_LOD_BIAS => State::of(parameters.lod_bias),
            gl::TEXTURE_BASE_LEVEL => State::size(parameters.base_level),
            gl::TEXTURE_MAX_LEVEL => State::size(parameters.max_level),
            gl::GENERATE_MIPMAP => State::of(parameters.generate_mipmap),
            gl::DEPTH_TEXTURE_MODE => State::of(parameters.depth_mode),
            gl::TEXTURE_COMPARE_MODE => State::of(parameters.compare_mode),
            gl::TEXTURE_COMPARE_FUNC => State::of(parameters.compare_function),
            _ => return Err(Error::InvalidEnum),
        })
    }
}
