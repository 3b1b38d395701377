//! The parameters of textures and samplers, and their conversions.

use glvet_registry::gl;

use crate::target::Target;
use crate::versions::*;
use crate::{Error, Gl, Result, Selector, State, Texel, Version, Versions, count, require};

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

    fn token_if(self, is_legal: impl Fn(u32) -> bool) -> Result<u32> {
        let token = self.int() as u32;
        require(is_legal(token), Error::InvalidEnum).map(|()| token)
    }

    fn one_of(self, legal: &[u32]) -> Result<u32> {
        self.token_if(|token| legal.contains(&token))
    }
}

/// The state that a sampler object has, and a texture too.
#[derive(Clone)]
pub(crate) struct SamplerState {
    pub min_filter: u32,
    pub mag_filter: u32,
    pub wrap: [u32; 3],
    pub border_color: Texel,
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub compare_mode: u32,
    pub compare_function: u32,
    pub srgb_decode: u32,
    anisotropy: f32,
}

impl Default for SamplerState {
    fn default() -> Self {
        Self {
            min_filter: gl::NEAREST_MIPMAP_LINEAR,
            mag_filter: gl::LINEAR,
            wrap: [gl::REPEAT; 3],
            border_color: [0.0; 4],
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            compare_mode: gl::NONE,
            compare_function: gl::LEQUAL,
            srgb_decode: gl::DECODE_EXT,
            anisotropy: 1.0,
        }
    }
}

impl SamplerState {
    pub fn is_mipmapped(&self) -> bool {
        !matches!(self.min_filter, gl::NEAREST | gl::LINEAR)
    }

    /// Rectangle and external textures have no mipmaps and do not repeat.
    pub fn suits(&self, target: Target) -> bool {
        let wraps: &[u32] = match target {
            Target::Rectangle => &[gl::CLAMP_TO_EDGE, gl::CLAMP_TO_BORDER, gl::CLAMP],
            Target::External => &[gl::CLAMP_TO_EDGE],
            _ => return true,
        };
        !self.is_mipmapped() && self.wrap[..2].iter().all(|mode| wraps.contains(mode))
    }

    /// The versions that have a parameter; `None` if it is no sampler state.
    pub fn versions(name: u32) -> Option<Versions> {
        Some(match name {
            gl::TEXTURE_MAG_FILTER..=gl::TEXTURE_WRAP_T => ALL,
            gl::TEXTURE_WRAP_R
            | gl::TEXTURE_MIN_LOD
            | gl::TEXTURE_MAX_LOD
            | gl::TEXTURE_COMPARE_MODE
            | gl::TEXTURE_COMPARE_FUNC => NOT_ES2,
            gl::TEXTURE_BORDER_COLOR => DESKTOP_OR_ES32,
            gl::TEXTURE_LOD_BIAS => DESKTOP,
            gl::TEXTURE_MAX_ANISOTROPY => EXTENDED,
            gl::TEXTURE_SRGB_DECODE_EXT => LATEST,
            _ => return None,
        })
    }

    /// Changes nothing if it fails.
    pub fn set(&mut self, name: u32, values: &[Given], version: Version) -> Result {
        let value = values[0];
        let wrap = value.token_if(|mode| match mode {
            gl::REPEAT | gl::MIRRORED_REPEAT | gl::CLAMP_TO_EDGE => true,
            gl::CLAMP_TO_BORDER => version.is_in(DESKTOP_OR_ES32),
            gl::MIRROR_CLAMP_TO_EDGE => version.is_in(LATEST),
            gl::CLAMP => version.is_in(LEGACY),
            _ => false,
        });
        match (name, values) {
            (gl::TEXTURE_MIN_FILTER, _) => {
                self.min_filter = value.token_if(|filter| {
                    matches!(
                        filter,
                        gl::NEAREST | gl::LINEAR | gl::NEAREST_MIPMAP_NEAREST
                            ..=gl::LINEAR_MIPMAP_LINEAR
                    )
                })?
            }
            (gl::TEXTURE_MAG_FILTER, _) => {
                self.mag_filter = value.one_of(&[gl::NEAREST, gl::LINEAR])?
            }
            (gl::TEXTURE_WRAP_S, _) => self.wrap[0] = wrap?,
            (gl::TEXTURE_WRAP_T, _) => self.wrap[1] = wrap?,
            (gl::TEXTURE_WRAP_R, _) => self.wrap[2] = wrap?,
            (gl::TEXTURE_BORDER_COLOR, &[r, g, b, a]) => {
                self.border_color = [r, g, b, a].map(|value| match version {
                    Version::Gl21 => value.fraction().into(),
                    _ => value.normalized().into(),
                })
            }
            (gl::TEXTURE_MIN_LOD, _) => self.min_lod = value.float(),
            (gl::TEXTURE_MAX_LOD, _) => self.max_lod = value.float(),
            (gl::TEXTURE_LOD_BIAS, _) => self.lod_bias = value.float(),
            (gl::TEXTURE_COMPARE_MODE, _) => {
                self.compare_mode = value.one_of(&[gl::NONE, gl::COMPARE_REF_TO_TEXTURE])?
            }
            (gl::TEXTURE_COMPARE_FUNC, _) => {
                self.compare_function =
                    value.token_if(|token| (gl::NEVER..=gl::ALWAYS).contains(&token))?
            }
            (gl::TEXTURE_SRGB_DECODE_EXT, _) => {
                self.srgb_decode = value.one_of(&[gl::DECODE_EXT, gl::SKIP_DECODE_EXT])?
            }
            (gl::TEXTURE_MAX_ANISOTROPY, _) => {
                require(value.float() >= 1.0, Error::InvalidValue)?;
                self.anisotropy = value.float();
            }
            _ => return Err(Error::InvalidEnum),
        }
        Ok(())
    }

    pub fn get(&self, name: u32) -> Result<State> {
        Ok(match name {
            gl::TEXTURE_MIN_FILTER => State::of(self.min_filter),
            gl::TEXTURE_MAG_FILTER => State::of(self.mag_filter),
            gl::TEXTURE_WRAP_S => State::of(self.wrap[0]),
            gl::TEXTURE_WRAP_T => State::of(self.wrap[1]),
            gl::TEXTURE_WRAP_R => State::of(self.wrap[2]),
            gl::TEXTURE_BORDER_COLOR => State::color(self.border_color),
            gl::TEXTURE_MIN_LOD => State::of(self.min_lod),
            gl::TEXTURE_MAX_LOD => State::of(self.max_lod),
            gl::TEXTURE_LOD_BIAS => State::of(self.lod_bias),
            gl::TEXTURE_COMPARE_MODE => State::of(self.compare_mode),
            gl::TEXTURE_COMPARE_FUNC => State::of(self.compare_function),
            gl::TEXTURE_SRGB_DECODE_EXT => State::of(self.srgb_decode),
            gl::TEXTURE_MAX_ANISOTROPY => State::of(self.anisotropy),
            _ => return Err(Error::InvalidEnum),
        })
    }
}

/// The values of a TexParameterI or SamplerParameterI: a border colour, which is stored
/// unconverted, or else as the plain commands take them.
pub(crate) fn split_integers(name: u32, values: &[i64]) -> (Vec<Given>, Option<Texel>) {
    let given = values
        .iter()
        .map(|&value| Given::Int(value as i32))
        .collect();
    match (name, values) {
        (gl::TEXTURE_BORDER_COLOR, &[r, g, b, a]) => {
            (given, Some([r, g, b, a].map(|value| value as f64)))
        }
        _ => (given, None),
    }
}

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
