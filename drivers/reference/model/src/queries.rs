//! Context state as the Get commands give it.

use glvet_registry::gl;

use crate::compressed::{CODECS, Codec};
use crate::limits::{MAX_LOD_BIAS, MAX_SAMPLES, STACK_DEPTH, VERTEX_ARRAYS};
use crate::names::name_of;
use crate::reading::es_read_pair;
use crate::versions::{ALL, CORE, DESKTOP, ES, LEGACY, MODERN, NOT_CORE, NOT_ES2};
use crate::{Error, Gl, Result, Versions, require};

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

    pub(crate) fn list<T: Into<f64>>(values: impl IntoIterator<Item = T>) -> Self {
        Self {
            values: values.into_iter().map(Into::into).collect(),
            is_color: false,
        }
    }

    pub(crate) fn color(color: [impl Into<f64>; 4]) -> Self {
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
    fn compressed_formats(&self) -> impl Iterator<Item = u32> {
        let all = CODECS.into_iter().map(|codec| codec.format().internal);
        all.filter(|&internal| Codec::find(internal, self.version()).is_ok())
    }

    /// An implementation-dependent value, and the versions that have it.
    fn limit(&self, name: u32) -> Option<(usize, Versions)> {
        let limits = self.limits();
        Some(match name {
            gl::MAX_TEXTURE_SIZE | gl::MAX_RENDERBUFFER_SIZE => (limits.size, ALL),
            gl::MAX_3D_TEXTURE_SIZE => (limits.volume, NOT_ES2),
            gl::MAX_CUBE_MAP_TEXTURE_SIZE => (limits.cube, ALL),
            gl::MAX_RECTANGLE_TEXTURE_SIZE => (limits.rectangle, CORE),
            gl::MAX_ARRAY_TEXTURE_LAYERS => (limits.layers, MODERN),
            gl::MAX_COMBINED_TEXTURE_IMAGE_UNITS => (limits.units, ALL),
            gl::MAX_TEXTURE_IMAGE_UNITS => (limits.units.min(16), ALL),
            gl::MAX_VERTEX_TEXTURE_IMAGE_UNITS => (if self.is(MODERN) { 16 } else { 0 }, ALL),
            gl::MAX_TEXTURE_UNITS | gl::MAX_TEXTURE_COORDS => (limits.units, LEGACY),
            gl::MAX_COLOR_ATTACHMENTS => (limits.color_attachments, NOT_ES2),
            gl::MAX_SAMPLES => (MAX_SAMPLES, MODERN),
            gl::MAX_VERTEX_ATTRIBS => (VERTEX_ARRAYS, ALL),
            gl::MAX_TEXTURE_LOD_BIAS => (MAX_LOD_BIAS as usize, NOT_ES2),
            gl::MAX_ATTRIB_STACK_DEPTH | gl::MAX_CLIENT_ATTRIB_STACK_DEPTH => (STACK_DEPTH, LEGACY),
            gl::NUM_COMPRESSED_TEXTURE_FORMATS => (self.compressed_formats().count(), ALL),
            gl::NUM_EXTENSIONS => (self.extensions().count(), MODERN),
            gl::MAJOR_VERSION => (3, MODERN),
            gl::MINOR_VERSION => (if self.is(DESKTOP) { 3 } else { 0 }, MODERN),
            gl::CONTEXT_PROFILE_MASK => (gl::CONTEXT_CORE_PROFILE_BIT as usize, CORE),
            gl::CONTEXT_FLAGS => (0, CORE),
            _ => return None,
        })
    }

    /// The name that is bound, and the versions that have the binding.
    fn binding(&self, name: u32) -> Option<(u32, Versions)> {
        let context = &*self.context;
        let buffer = |target| context.buffers.get(&target).map_or(0, |bound| bound.name);
        Some(match name {
            gl::FRAMEBUFFER_BINDING => (name_of(&context.framebuffer), ALL),
            gl::READ_FRAMEBUFFER_BINDING => (name_of(&context.read_framebuffer), MODERN),
            gl::RENDERBUFFER_BINDING => (name_of(&context.renderbuffer), ALL),
            gl::CURRENT_PROGRAM => (name_of(&context.program), ALL),
            gl::VERTEX_ARRAY_BINDING => (name_of(&context.vertex_array), MODERN),
            gl::ARRAY_BUFFER_BINDING => (buffer(gl::ARRAY_BUFFER), ALL),
            gl::ELEMENT_ARRAY_BUFFER_BINDING => (buffer(gl::ELEMENT_ARRAY_BUFFER), ALL),
            gl::PIXEL_PACK_BUFFER_BINDING => (buffer(gl::PIXEL_PACK_BUFFER), NOT_ES2),
            gl::PIXEL_UNPACK_BUFFER_BINDING => (buffer(gl::PIXEL_UNPACK_BUFFER), NOT_ES2),
            _ => (self.bound(self.queried_target(name)?).name, ALL),
        })
    }

    fn setting(&self, name: u32) -> Option<(State, Versions)> {
        let (context, state) = (&*self.context, &self.context.state);
        Some(match name {
            gl::ACTIVE_TEXTURE => (State::of(gl::TEXTURE0 + state.active as u32), ALL),
            gl::READ_BUFFER => {
                let bound = context.read_framebuffer.as_ref();
                let source = bound.map_or(gl::BACK, |bound| bound.object.get().read_buffer);
                (State::of(source), NOT_ES2)
            }
            gl::COMPRESSED_TEXTURE_FORMATS => (State::list(self.compressed_formats()), ALL),
            gl::VIEWPORT => (State::list(state.viewport), ALL),
            gl::SCISSOR_BOX => (State::list(state.scissor), ALL),
            gl::COLOR_CLEAR_VALUE => (State::color(state.clear_color), ALL),
            gl::GENERATE_MIPMAP_HINT => (State::of(state.mipmap_hint), NOT_CORE),
            gl::CURRENT_COLOR => (State::color(state.color), LEGACY),
            gl::CURRENT_TEXTURE_COORDS => {
                (State::list(state.units[state.active].coordinate), LEGACY)
            }
            gl::ATTRIB_STACK_DEPTH => (State::size(context.stack.len()), LEGACY),
            gl::CLIENT_ATTRIB_STACK_DEPTH => (State::size(context.client_stack.len()), LEGACY),
            _ => return None,
        })
    }

    pub fn get(&mut self, name: u32) -> Result<State> {
        let found = self
            .setting(name)
            .or_else(|| {
                self.binding(name)
                    .map(|found| (State::of(found.0), found.1))
            })
            .or_else(|| {
                self.limit(name)
                    .map(|found| (State::size(found.0), found.1))
            });
        if let Some((state, versions)) = found {
            return require(self.is(versions), Error::InvalidEnum).map(|()| state);
        }
        let read_pair = |gl: &Self| {
            let read = gl.snapshot(false).or(Err(Error::InvalidOperation))?;
            Ok(es_read_pair(read.format))
        };
        Ok(match name {
            gl::IMPLEMENTATION_COLOR_READ_FORMAT if self.is(ES) => State::of(read_pair(self)?.0),
            gl::IMPLEMENTATION_COLOR_READ_TYPE if self.is(ES) => State::of(read_pair(self)?.1),
            _ => match self.store_field(name) {
                Ok(value) => State::size(*value),
                Err(_) => State::of(self.is_enabled(name)?),
            },
        })
    }
}
