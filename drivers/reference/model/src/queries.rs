//! Context state as the Get commands give it.

use std::ffi::CStr;

use glvet_registry::gl;

use crate::attributes::STACK_DEPTH;
use crate::context::{UNITS, VERTEX_ARRAYS};
use crate::names::name_of;
use crate::texture::Target;
use crate::{Api, Color, Error, Gl, Result};

/// The answer to a query, before it is converted to the type that was asked for.
pub struct State {
    values: Vec<f64>,
    is_color: bool,
}

impl State {
    pub(crate) fn of(value: impl Into<f64>) -> Self {
        Self::list([value])
    }

    pub(crate) fn size(value: usize) -> Self {
        Self::of(value as f64)
    }

    fn list<T: Into<f64>>(values: impl IntoIterator<Item = T>) -> Self {
        Self {
            values: values.into_iter().map(Into::into).collect(),
            is_color: false,
        }
    }

    pub(crate) fn color(color: Color) -> Self {
        Self {
            is_color: true,
            ..Self::list(color)
        }
    }

    pub fn doubles(&self) -> Vec<f64> {
        self.values.clone()
    }

    pub fn floats(&self) -> Vec<f32> {
        self.values.iter().map(|&value| value as f32).collect()
    }

    pub fn booleans(&self) -> Vec<u8> {
        self.values
            .iter()
            .map(|&value| (value != 0.0).into())
            .collect()
    }

    /// A colour spans the range of the integer; anything else is rounded.
    pub fn integers(&self) -> Vec<i32> {
        let scale = if self.is_color {
            f64::from(i32::MAX)
        } else {
            1.0
        };
        self.values
            .iter()
            .map(|value| (value * scale).round() as i32)
            .collect()
    }
}

impl Gl<'_> {
    pub fn get_string(&self, name: u32) -> Result<&'static CStr> {
        Ok(match (name, self.api()) {
            (gl::VENDOR, _) => c"glvet",
            (gl::RENDERER, _) => c"glvet reference",
            (gl::VERSION, Api::Es) => c"OpenGL ES 2.0 glvet 0.1.0",
            (gl::VERSION, Api::Desktop) => c"2.1 glvet 0.1.0",
            (gl::SHADING_LANGUAGE_VERSION, Api::Es) => c"OpenGL ES GLSL ES 1.00",
            (gl::SHADING_LANGUAGE_VERSION, Api::Desktop) => c"1.20",
            (gl::EXTENSIONS, Api::Es) => {
                c"GL_ANGLE_texture_usage GL_CHROMIUM_discardable_texture GL_CHROMIUM_texture_mailbox \
                GL_EXT_texture_storage GL_EXT_unpack_subimage GL_OES_EGL_image \
                GL_OES_fbo_render_mipmap GL_OES_rgb8_rgba8 GL_OES_surfaceless_context"
            }
            (gl::EXTENSIONS, Api::Desktop) => c"GL_APPLE_client_storage GL_ARB_texture_storage \
                GL_CHROMIUM_texture_mailbox GL_EXT_framebuffer_object",
            _ => return Err(Error::InvalidEnum),
        })
    }

    pub fn get(&mut self, name: u32) -> Result<State> {
        let (coordinate, es) = (self.unit().coordinate, self.is_es());
        let bound = Target::ALL.map(|target| self.bound(target).name);
        let (context, state) = (&*self.context, &self.context.state);
        let buffer = |target| State::of(name_of(&context.buffers.get(&target).cloned()));
        Ok(match (name, es) {
            (gl::ACTIVE_TEXTURE, _) => State::of(gl::TEXTURE0 + state.active as u32),
            (gl::TEXTURE_BINDING_1D, false) => State::of(bound[Target::OneD as usize]),
            (gl::TEXTURE_BINDING_2D, _) => State::of(bound[Target::TwoD as usize]),
            (gl::TEXTURE_BINDING_3D, false) => State::of(bound[Target::ThreeD as usize]),
            (gl::TEXTURE_BINDING_CUBE_MAP, _) => State::of(bound[Target::Cube as usize]),
            (gl::FRAMEBUFFER_BINDING, _) => State::of(name_of(&context.framebuffer)),
            (gl::RENDERBUFFER_BINDING, _) => State::of(name_of(&context.renderbuffer)),
            (gl::CURRENT_PROGRAM, _) => State::of(name_of(&context.program)),
            (gl::ARRAY_BUFFER_BINDING, _) => buffer(gl::ARRAY_BUFFER),
            (gl::ELEMENT_ARRAY_BUFFER_BINDING, _) => buffer(gl::ELEMENT_ARRAY_BUFFER),
            (gl::PIXEL_PACK_BUFFER_BINDING, false) => buffer(gl::PIXEL_PACK_BUFFER),
            (gl::PIXEL_UNPACK_BUFFER_BINDING, false) => buffer(gl::PIXEL_UNPACK_BUFFER),
            (gl::VIEWPORT, _) => State::list(state.viewport),
            (gl::SCISSOR_BOX, _) => State::list(state.scissor),
            (gl::COLOR_CLEAR_VALUE, _) => State::color(state.clear_color),
            (gl::GENERATE_MIPMAP_HINT, _) => State::of(state.mipmap_hint),
            (gl::CURRENT_COLOR, false) => State::color(state.color),
            (gl::CURRENT_TEXTURE_COORDS, false) => State::list(coordinate),
            (gl::ATTRIB_STACK_DEPTH, false) => State::size(context.stack.len()),
            (gl::CLIENT_ATTRIB_STACK_DEPTH, false) => State::size(context.client_stack.len()),
            (gl::MAX_ATTRIB_STACK_DEPTH | gl::MAX_CLIENT_ATTRIB_STACK_DEPTH, false) => {
                State::size(STACK_DEPTH)
            }
            (gl::MAX_TEXTURE_SIZE | gl::MAX_RENDERBUFFER_SIZE, _) => {
                State::size(Target::TwoD.max_size())
            }
            (gl::MAX_3D_TEXTURE_SIZE, false) => State::size(Target::ThreeD.max_size()),
            (gl::MAX_CUBE_MAP_TEXTURE_SIZE, _) => State::size(Target::Cube.max_size()),
            (gl::MAX_TEXTURE_IMAGE_UNITS | gl::MAX_COMBINED_TEXTURE_IMAGE_UNITS, _) => {
                State::size(UNITS)
            }
            (gl::MAX_TEXTURE_UNITS | gl::MAX_TEXTURE_COORDS, false) => State::size(UNITS),
            (gl::MAX_VERTEX_ATTRIBS, _) => State::size(VERTEX_ARRAYS),
            (gl::MAX_TEXTURE_LOD_BIAS, false) => State::of(crate::sampling::MAX_LOD_BIAS),
            (gl::MAX_COLOR_ATTACHMENTS, false) => State::of(1),
            (gl::MAX_VERTEX_TEXTURE_IMAGE_UNITS | gl::NUM_COMPRESSED_TEXTURE_FORMATS, _) => {
                State::of(0)
            }
            (gl::IMPLEMENTATION_COLOR_READ_FORMAT, true) => State::of(gl::RGBA),
            (gl::IMPLEMENTATION_COLOR_READ_TYPE, true) => State::of(gl::UNSIGNED_BYTE),
            _ => match self.store_field(name) {
                Ok(value) => State::size(*value),
                Err(_) => State::of(self.is_enabled(name)?),
            },
        })
    }
}
