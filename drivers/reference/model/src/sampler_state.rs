//! The parameters that textures and sampler objects have in common.

use glvet_registry::gl;

use crate::fragments::is_comparison;
use crate::target::Target;
use crate::versions::*;
use crate::{Error, Given, Result, State, Texel, Version, Versions, require};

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
                self.compare_function = value.token_if(is_comparison)?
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
