//! Texture parameters and their conversions.

use glvet_registry::gl;

use crate::target::Target;
use crate::versions::{ALL, CORE, DESKTOP, ES, ES3, LEGACY, MODERN, NOT_ES2};
use crate::{Error, Gl, Result, State, Texel, Version, count, require};

#[derive(Clone)]
pub(crate) struct Parameters {
    pub min_filter: u32,
    pub mag_filter: u32,
    pub wrap: [u32; 3],
    pub swizzle: [u32; 4],
    pub usage: u32,
    pub priority: f32,
    pub border_color: Texel,
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub base_level: usize,
    pub max_level: usize,
    pub generate_mipmap: bool,
    pub depth_mode: u32,
    pub compare_mode: u32,
    compare_function: u32,
}

impl Parameters {
    pub fn initial(target: Target) -> Self {
        let (min_filter, wrap) = match target {
            Target::Rectangle => (gl::LINEAR, gl::CLAMP_TO_EDGE),
            _ => (gl::NEAREST_MIPMAP_LINEAR, gl::REPEAT),
        };
        Self {
            min_filter,
            mag_filter: gl::LINEAR,
            wrap: [wrap; 3],
            swizzle: [gl::RED, gl::GREEN, gl::BLUE, gl::ALPHA],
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

    /// Changes nothing if it fails.
    fn set(&mut self, target: Target, name: u32, values: &[Given], version: Version) -> Result {
        let (value, token) = (values[0], values[0].int() as u32);
        let token_if = |legal: bool| require(legal, Error::InvalidEnum).map(|()| token);
        let one_of = |legal: &[u32]| token_if(legal.contains(&token));
        let rectangle = target == Target::Rectangle;
        let wrap = |axis: usize| {
            token_if(match token {
                gl::REPEAT | gl::MIRRORED_REPEAT => !rectangle || axis == 2,
                gl::CLAMP_TO_EDGE => true,
                gl::CLAMP_TO_BORDER => version.is_in(DESKTOP),
                gl::CLAMP => version.is_in(LEGACY),
                _ => false,
            })
        };
        let source = |value: Given| {
            let token = value.int() as u32;
            let legal = matches!(token, gl::RED..=gl::ALPHA | gl::ZERO | gl::ONE);
            require(legal, Error::InvalidEnum).map(|()| token)
        };
        match (name, values) {
            (gl::TEXTURE_MIN_FILTER, _) => {
                self.min_filter = token_if(match token {
                    gl::NEAREST_MIPMAP_NEAREST..=gl::LINEAR_MIPMAP_LINEAR => !rectangle,
                    _ => matches!(token, gl::NEAREST | gl::LINEAR),
                })?
            }
            (gl::TEXTURE_MAG_FILTER, _) => self.mag_filter = one_of(&[gl::NEAREST, gl::LINEAR])?,
            (gl::TEXTURE_WRAP_S, _) => self.wrap[0] = wrap(0)?,
            (gl::TEXTURE_WRAP_T, _) => self.wrap[1] = wrap(1)?,
            (gl::TEXTURE_WRAP_R, _) => self.wrap[2] = wrap(2)?,
            (gl::TEXTURE_SWIZZLE_R..=gl::TEXTURE_SWIZZLE_A, _) => {
                self.swizzle[(name - gl::TEXTURE_SWIZZLE_R) as usize] = source(value)?
            }
            (gl::TEXTURE_SWIZZLE_RGBA, &[r, g, b, a]) => {
                self.swizzle = [source(r)?, source(g)?, source(b)?, source(a)?]
            }
            (gl::TEXTURE_USAGE_ANGLE, _) => {
                self.usage = one_of(&[gl::NONE, gl::FRAMEBUFFER_ATTACHMENT_ANGLE])
                    .or(Err(Error::InvalidValue))?;
            }
            (gl::TEXTURE_PRIORITY, _) => self.priority = value.fraction(),
            (gl::TEXTURE_BORDER_COLOR, &[r, g, b, a]) => {
                self.border_color = [r, g, b, a].map(|value| match version.is_in(LEGACY) {
                    true => value.fraction().into(),
                    false => value.normalized().into(),
                })
            }
            (gl::TEXTURE_MIN_LOD, _) => self.min_lod = value.float(),
            (gl::TEXTURE_MAX_LOD, _) => self.max_lod = value.float(),
            (gl::TEXTURE_LOD_BIAS, _) => self.lod_bias = value.float(),
            (gl::TEXTURE_BASE_LEVEL, _) => {
                let level = count(value.int())?;
                require(level == 0 || target.has_mipmaps(), Error::InvalidOperation)?;
                self.base_level = level;
            }
            (gl::TEXTURE_MAX_LEVEL, _) => self.max_level = count(value.int())?,
            (gl::GENERATE_MIPMAP, _) => self.generate_mipmap = value.float() != 0.0,
            (gl::DEPTH_TEXTURE_MODE, _) => {
                self.depth_mode = one_of(&[gl::LUMINANCE, gl::INTENSITY, gl::ALPHA])?
            }
            (gl::TEXTURE_COMPARE_MODE, _) => {
                self.compare_mode = one_of(&[gl::NONE, gl::COMPARE_REF_TO_TEXTURE])?
            }
            (gl::TEXTURE_COMPARE_FUNC, _) => {
                self.compare_function = token_if((gl::NEVER..=gl::ALWAYS).contains(&token))?
            }
            _ => return Err(Error::InvalidEnum),
        }
        Ok(())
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

    /// An integer is a fraction of its range.
    fn normalized(self) -> f32 {
        match self {
            Given::Int(value) => ((2.0 * f64::from(value) + 1.0) / f64::from(u32::MAX)) as f32,
            Given::Float(value) => value,
        }
    }

    pub(crate) fn fraction(self) -> f32 {
        self.normalized().clamp(0.0, 1.0)
    }
}

impl Gl<'_> {
    /// The target, if it has that parameter.
    fn parameter_target(&self, target: u32, name: u32) -> Result<Target> {
        let versions = match name {
            gl::TEXTURE_MAG_FILTER..=gl::TEXTURE_WRAP_T | gl::TEXTURE_IMMUTABLE_FORMAT => ALL,
            gl::TEXTURE_USAGE_ANGLE => ES,
            gl::TEXTURE_IMMUTABLE_LEVELS => ES3,
            gl::TEXTURE_SWIZZLE_R..=gl::TEXTURE_SWIZZLE_A => MODERN,
            gl::TEXTURE_SWIZZLE_RGBA => CORE,
            gl::TEXTURE_BORDER_COLOR | gl::TEXTURE_LOD_BIAS => DESKTOP,
            gl::TEXTURE_PRIORITY
            | gl::TEXTURE_RESIDENT
            | gl::GENERATE_MIPMAP
            | gl::DEPTH_TEXTURE_MODE => LEGACY,
            _ => NOT_ES2,
        };
        let target = self.binding_target(target)?;
        require(
            target != Target::Buffer && self.is(versions),
            Error::InvalidEnum,
        )
        .map(|()| target)
    }

    fn settable_target(&self, target: u32, name: u32) -> Result<Target> {
        let target = self.parameter_target(target, name)?;
        let samples = !matches!(
            name,
            gl::TEXTURE_BASE_LEVEL | gl::TEXTURE_MAX_LEVEL | gl::TEXTURE_SWIZZLE_R
                ..=gl::TEXTURE_SWIZZLE_RGBA
        );
        // A multisample texture is never filtered.
        require(!samples || target.dimensions() > 0, Error::InvalidEnum).map(|()| target)
    }

    /// `values` has four elements for a vector parameter if the command takes an array, and else one.
    pub fn tex_parameter(&mut self, target: u32, name: u32, values: &[Given]) -> Result {
        let target = self.settable_target(target, name)?;
        let texture = self.bound(target).object;
        let parameters = &mut texture.get().parameters;
        parameters.set(target, name, values, self.version())
    }

    /// TexParameterI, which stores a border colour unconverted.
    pub fn tex_parameter_integers(&mut self, target: u32, name: u32, values: &[i64]) -> Result {
        let (gl::TEXTURE_BORDER_COLOR, &[r, g, b, a]) = (name, values) else {
            let given = values.iter().map(|&value| Given::Int(value as i32));
            return self.tex_parameter(target, name, &given.collect::<Vec<_>>());
        };
        let texture = self.bound(self.settable_target(target, name)?).object;
        texture.get().parameters.border_color = [r, g, b, a].map(|value| value as f64);
        Ok(())
    }

    pub fn get_tex_parameter(&mut self, target: u32, name: u32) -> Result<State> {
        let texture = self.bound(self.parameter_target(target, name)?).object;
        let (parameters, levels) = {
            let texture = texture.get();
            (texture.parameters.clone(), texture.immutable_levels)
        };
        Ok(match name {
            gl::TEXTURE_MIN_FILTER => State::of(parameters.min_filter),
            gl::TEXTURE_MAG_FILTER => State::of(parameters.mag_filter),
            gl::TEXTURE_WRAP_S => State::of(parameters.wrap[0]),
            gl::TEXTURE_WRAP_T => State::of(parameters.wrap[1]),
            gl::TEXTURE_WRAP_R => State::of(parameters.wrap[2]),
            gl::TEXTURE_SWIZZLE_R..=gl::TEXTURE_SWIZZLE_A => {
                State::of(parameters.swizzle[(name - gl::TEXTURE_SWIZZLE_R) as usize])
            }
            gl::TEXTURE_SWIZZLE_RGBA => State::list(parameters.swizzle),
            gl::TEXTURE_USAGE_ANGLE => State::of(parameters.usage),
            gl::TEXTURE_PRIORITY => State::of(parameters.priority),
            gl::TEXTURE_IMMUTABLE_FORMAT => State::of(levels.is_some()),
            gl::TEXTURE_IMMUTABLE_LEVELS => State::size(levels.unwrap_or(0)),
            gl::TEXTURE_RESIDENT => State::of(self.common.is_resident(&texture)),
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
