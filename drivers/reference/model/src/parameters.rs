//! The parameters of a texture.

use glvet_registry::gl;

use crate::sampler_state::{SamplerState, split_integers};
use crate::target::Target;
use crate::versions::*;
use crate::{Error, Given, Gl, Result, Selector, State, Version, count, require};

#[derive(Clone)]
pub(crate) struct Parameters {
    pub sampling: SamplerState,
    pub swizzle: [u32; 4],
    pub usage: u32,
    pub priority: f32,
    pub base_level: usize,
    pub max_level: usize,
    pub generate_mipmap: bool,
    pub depth_mode: u32,
    pub depth_stencil_mode: u32,
}

impl Parameters {
    pub fn initial(target: Target) -> Self {
        let mut sampling = SamplerState::default();
        if !sampling.suits(target) {
            (sampling.min_filter, sampling.wrap) = (gl::LINEAR, [gl::CLAMP_TO_EDGE; 3]);
        }
        Self {
            sampling,
            swizzle: [gl::RED, gl::GREEN, gl::BLUE, gl::ALPHA],
            usage: gl::NONE,
            priority: 1.0,
            base_level: 0,
            max_level: 1000,
            generate_mipmap: false,
            depth_mode: gl::LUMINANCE,
            depth_stencil_mode: gl::DEPTH_COMPONENT,
        }
    }

    /// Changes nothing if it fails.
    fn set(&mut self, target: Target, name: u32, values: &[Given], version: Version) -> Result {
        let value = values[0];
        let source = |value: Given| {
            value.token_if(|token| matches!(token, gl::RED..=gl::ALPHA | gl::ZERO | gl::ONE))
        };
        match (name, values) {
            (gl::TEXTURE_SWIZZLE_R..=gl::TEXTURE_SWIZZLE_A, _) => {
                self.swizzle[(name - gl::TEXTURE_SWIZZLE_R) as usize] = source(value)?
            }
            (gl::TEXTURE_SWIZZLE_RGBA, &[r, g, b, a]) => {
                self.swizzle = [source(r)?, source(g)?, source(b)?, source(a)?]
            }
            (gl::TEXTURE_USAGE_ANGLE, _) => {
                let usage = value.one_of(&[gl::NONE, gl::FRAMEBUFFER_ATTACHMENT_ANGLE]);
                self.usage = usage.or(Err(Error::InvalidValue))?;
            }
            (gl::TEXTURE_PRIORITY, _) => self.priority = value.fraction(),
            (gl::TEXTURE_BASE_LEVEL, _) => {
                let level = count(value.int())?;
                require(level == 0 || target.has_mipmaps(), Error::InvalidOperation)?;
                self.base_level = level;
            }
            (gl::TEXTURE_MAX_LEVEL, _) => self.max_level = count(value.int())?,
            (gl::GENERATE_MIPMAP, _) => self.generate_mipmap = value.float() != 0.0,
            (gl::DEPTH_TEXTURE_MODE, _) => {
                self.depth_mode = value.token_if(|mode| match mode {
                    gl::RED => version.is_in(GL3),
                    _ => matches!(mode, gl::LUMINANCE | gl::INTENSITY | gl::ALPHA),
                })?
            }
            (gl::DEPTH_STENCIL_TEXTURE_MODE, _) => {
                self.depth_stencil_mode = value.one_of(&[gl::DEPTH_COMPONENT, gl::STENCIL_INDEX])?
            }
            _ => {
                let mut sampling = self.sampling.clone();
                sampling.set(name, values, version)?;
                require(sampling.suits(target), Error::InvalidEnum)?;
                self.sampling = sampling;
            }
        }
        Ok(())
    }
}

impl Gl<'_> {
    fn check_parameter_name(&self, name: u32) -> Result {
        let versions = match name {
            gl::TEXTURE_IMMUTABLE_FORMAT => ALL,
            gl::TEXTURE_BASE_LEVEL | gl::TEXTURE_MAX_LEVEL => NOT_ES2,
            gl::TEXTURE_USAGE_ANGLE | gl::RESOURCE_INITIALIZED_ANGLE => ES,
            gl::TEXTURE_IMMUTABLE_LEVELS => ES3_OR_GL4,
            gl::TEXTURE_SWIZZLE_R..=gl::TEXTURE_SWIZZLE_A => MODERN,
            gl::TEXTURE_SWIZZLE_RGBA => GL3,
            gl::TEXTURE_TARGET => GL4,
            gl::REQUIRED_TEXTURE_IMAGE_UNITS_OES => EXTENDED_ES,
            gl::DEPTH_STENCIL_TEXTURE_MODE
            | gl::IMAGE_FORMAT_COMPATIBILITY_TYPE
            | gl::TEXTURE_VIEW_MIN_LEVEL..=gl::TEXTURE_VIEW_NUM_LAYERS => LATEST,
            gl::TEXTURE_PRIORITY
            | gl::TEXTURE_RESIDENT
            | gl::GENERATE_MIPMAP
            | gl::DEPTH_TEXTURE_MODE => LEGACY,
            _ => SamplerState::versions(name).unwrap_or_default(),
        };
        require(self.is(versions), Error::InvalidEnum)
    }

    /// `values` has four elements for a vector parameter if the command takes an array, and else one.
    pub fn tex_parameter(
        &mut self,
        texture: impl Into<Selector>,
        name: u32,
        values: &[Given],
    ) -> Result {
        // A multisample texture is never filtered.
        let filters = SamplerState::versions(name).is_some();
        let (texture, target) = self.select_texture_if(texture.into(), |target| {
            target != Target::Buffer && !(filters && target.is_multisample())
        })?;
        self.check_parameter_name(name)?;
        let parameters = &mut texture.object.get().parameters;
        parameters.set(target, name, values, self.version())
    }

    /// TexParameterI, which stores a border colour unconverted.
    pub fn tex_parameter_integers(
        &mut self,
        texture: impl Into<Selector>,
        name: u32,
        values: &[i64],
    ) -> Result {
        let (texture, (given, border)) = (texture.into(), split_integers(name, values));
        self.tex_parameter(texture, name, &given)?;
        if let Some(border) = border {
            let (texture, _) = self.select_texture(texture)?;
            texture.object.get().parameters.sampling.border_color = border;
        }
        Ok(())
    }

    pub fn get_tex_parameter(&mut self, texture: impl Into<Selector>, name: u32) -> Result<State> {
        let (texture, target) =
            self.select_texture_if(texture.into(), |target| target != Target::Buffer)?;
        self.check_parameter_name(name)?;
        let (parameters, immutable) = {
            let texture = texture.object.get();
            (texture.parameters.clone(), texture.immutable)
        };
        let view = immutable.unwrap_or_default();
        Ok(match name {
            gl::TEXTURE_SWIZZLE_R..=gl::TEXTURE_SWIZZLE_A => {
                State::of(parameters.swizzle[(name - gl::TEXTURE_SWIZZLE_R) as usize])
            }
            gl::TEXTURE_SWIZZLE_RGBA => State::list(parameters.swizzle),
            gl::TEXTURE_USAGE_ANGLE => State::of(parameters.usage),
            gl::TEXTURE_PRIORITY => State::of(parameters.priority),
            gl::TEXTURE_IMMUTABLE_FORMAT => State::of(immutable.is_some()),
            gl::TEXTURE_IMMUTABLE_LEVELS => State::size(view.stored_levels),
            gl::TEXTURE_VIEW_MIN_LEVEL => State::size(view.first_level),
            gl::TEXTURE_VIEW_NUM_LEVELS => State::size(view.levels),
            gl::TEXTURE_VIEW_MIN_LAYER => State::size(view.first_layer),
            gl::TEXTURE_VIEW_NUM_LAYERS => State::size(view.layers),
            gl::TEXTURE_TARGET => State::of(target.token()),
            gl::TEXTURE_RESIDENT => State::of(self.common.is_resident(&texture.object)),
            gl::TEXTURE_BASE_LEVEL => State::size(parameters.base_level),
            gl::TEXTURE_MAX_LEVEL => State::size(parameters.max_level),
            gl::GENERATE_MIPMAP => State::of(parameters.generate_mipmap),
            gl::DEPTH_TEXTURE_MODE => State::of(parameters.depth_mode),
            gl::DEPTH_STENCIL_TEXTURE_MODE => State::of(parameters.depth_stencil_mode),
            gl::IMAGE_FORMAT_COMPATIBILITY_TYPE => {
                State::of(gl::IMAGE_FORMAT_COMPATIBILITY_BY_SIZE)
            }
            gl::REQUIRED_TEXTURE_IMAGE_UNITS_OES | gl::RESOURCE_INITIALIZED_ANGLE => State::of(1),
            _ => return parameters.sampling.get(name),
        })
    }
}
