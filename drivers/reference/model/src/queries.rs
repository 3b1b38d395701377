//! Context state as the Get commands give it.

use glvet_registry::gl;

use crate::buffers::BUFFER_TARGETS;
use crate::encoding::Aspect;
use crate::formats::Format;
use crate::limits::*;
use crate::names::name_of;
use crate::reading::es_read_pairs;
use crate::versions::*;
use crate::{Error, Gl, Result, State, Versions, require};

/// Where the four samples lie in a pixel.
const SAMPLE_POSITIONS: [[f32; 2]; MAX_SAMPLES] = [
    [0.375, 0.125],
    [0.875, 0.375],
    [0.125, 0.625],
    [0.625, 0.875],
];

impl Gl<'_> {
    fn compressed_formats(&self) -> impl Iterator<Item = u32> {
        let all = glvet_registry::FORMATS.iter().map(|facts| facts.internal);
        all.filter(|&internal| Format::compressed(internal, self.version()).is_some())
    }

    /// An implementation-dependent value, and the versions that have it.
    fn limit(&self, name: u32) -> Option<(usize, Versions)> {
        let limits = self.limits();
        Some(match name {
            gl::MAX_TEXTURE_SIZE | gl::MAX_RENDERBUFFER_SIZE => (limits.size, ALL),
            gl::MAX_3D_TEXTURE_SIZE => (limits.volume, NOT_ES2),
            gl::MAX_CUBE_MAP_TEXTURE_SIZE => (limits.cube, ALL),
            gl::MAX_RECTANGLE_TEXTURE_SIZE => (limits.rectangle, GL3),
            gl::MAX_ARRAY_TEXTURE_LAYERS => (limits.layers, MODERN),
            gl::MAX_COMBINED_TEXTURE_IMAGE_UNITS => (limits.units, ALL),
            gl::MAX_TEXTURE_IMAGE_UNITS => (limits.units.min(16), ALL),
            gl::MAX_VERTEX_TEXTURE_IMAGE_UNITS => (if self.is(MODERN) { 16 } else { 0 }, ALL),
            gl::MAX_TEXTURE_UNITS | gl::MAX_TEXTURE_COORDS => (limits.fixed_units(), LEGACY),
            gl::MAX_COLOR_ATTACHMENTS | gl::MAX_DRAW_BUFFERS => (limits.color_attachments, NOT_ES2),
            gl::MAX_SAMPLES => (MAX_SAMPLES, MODERN),
            gl::MAX_VERTEX_ATTRIBS => (MAX_VERTEX_ATTRIBS, ALL),
            gl::MAX_TEXTURE_LOD_BIAS => (MAX_LOD_BIAS as usize, NOT_ES2),
            gl::MAX_ATTRIB_STACK_DEPTH | gl::MAX_CLIENT_ATTRIB_STACK_DEPTH => (STACK_DEPTH, LEGACY),
            gl::NUM_COMPRESSED_TEXTURE_FORMATS => (self.compressed_formats().count(), ALL),
            gl::NUM_EXTENSIONS => (self.version().extensions().count(), MODERN),
            gl::MAJOR_VERSION => (self.version().number().0.into(), MODERN),
            gl::MINOR_VERSION => (self.version().number().1.into(), MODERN),
            gl::CONTEXT_PROFILE_MASK if self.is(LEGACY) => {
                (gl::CONTEXT_COMPATIBILITY_PROFILE_BIT as usize, GL3)
            }
            gl::CONTEXT_PROFILE_MASK => (gl::CONTEXT_CORE_PROFILE_BIT as usize, GL3),
            gl::MAX_COLOR_TEXTURE_SAMPLES..=gl::MAX_INTEGER_SAMPLES => (MAX_SAMPLES, GL3_OR_ES32),
            gl::MAX_SAMPLE_MASK_WORDS => (1, GL3_OR_ES32),
            gl::MAX_TEXTURE_BUFFER_SIZE => (MAX_BUFFER_TEXELS, GL3_OR_ES32),
            gl::TEXTURE_BUFFER_OFFSET_ALIGNMENT => (BUFFER_ALIGNMENT, LATEST),
            gl::MAX_TEXTURE_MAX_ANISOTROPY => (MAX_ANISOTROPY, EXTENDED),
            gl::MAX_IMAGE_UNITS
            | gl::MAX_FRAGMENT_IMAGE_UNIFORMS
            | gl::MAX_COMPUTE_IMAGE_UNIFORMS
            | gl::MAX_COMBINED_IMAGE_UNIFORMS => (IMAGE_UNITS, LATEST),
            gl::MAX_VERTEX_IMAGE_UNIFORMS => (0, LATEST),
            gl::MAX_IMAGE_SAMPLES => (0, GL4),
            gl::MAX_COMPUTE_TEXTURE_IMAGE_UNITS => (16, LATEST),
            gl::MAX_FRAMEBUFFER_WIDTH | gl::MAX_FRAMEBUFFER_HEIGHT => (limits.size, LATEST),
            gl::MAX_FRAMEBUFFER_LAYERS => (limits.layers.max(limits.volume), LATEST),
            gl::MAX_FRAMEBUFFER_SAMPLES => (MAX_SAMPLES, LATEST),
            gl::MAX_PIXEL_MAP_TABLE => (MAX_PIXEL_MAP, LEGACY),
            gl::CONTEXT_FLAGS => (0, GL3_OR_ES32),
            _ => return None,
        })
    }

    /// The name that is bound, and the versions that have the binding.
    fn binding(&self, name: u32) -> Option<(u32, Versions)> {
        let context = &*self.context;
        if let Some((target, _, versions)) = BUFFER_TARGETS.iter().find(|row| row.1 == name) {
            return Some((
                context.buffers.get(target).map_or(0, |bound| bound.name),
                versions,
            ));
        }
        Some(match name {
            gl::FRAMEBUFFER_BINDING => (name_of(&context.framebuffer), ALL),
            gl::READ_FRAMEBUFFER_BINDING => (name_of(&context.read_framebuffer), MODERN),
            gl::RENDERBUFFER_BINDING => (name_of(&context.renderbuffer), ALL),
            gl::CURRENT_PROGRAM => (name_of(&context.program), ALL),
            gl::VERTEX_ARRAY_BINDING => (name_of(&context.vertex_array), MODERN),
            gl::SAMPLER_BINDING => (
                name_of(&context.state.units[context.state.active].sampler),
                MODERN,
            ),
            _ => (self.bound(self.queried_target(name)?).name, ALL),
        })
    }

    fn setting(&self, name: u32) -> Option<(State, Versions)> {
        let (context, state) = (&*self.context, &self.context.state);
        Some(match name {
            gl::ACTIVE_TEXTURE => (State::of(gl::TEXTURE0 + state.active as u32), ALL),
            gl::COLOR_WRITEMASK => (State::list(state.color_mask), ALL),
            gl::DEPTH_WRITEMASK => (State::of(state.depth_mask), ALL),
            gl::STENCIL_WRITEMASK => (State::of(state.stencil_mask as i32), ALL),
            gl::STENCIL_FUNC => (State::of(state.stencil.function), ALL),
            gl::STENCIL_REF => (State::of(state.stencil.reference), ALL),
            gl::STENCIL_VALUE_MASK => (State::of(state.stencil.value_mask as i32), ALL),
            gl::STENCIL_FAIL..=gl::STENCIL_PASS_DEPTH_PASS => (
                State::of(state.stencil.operations[(name - gl::STENCIL_FAIL) as usize]),
                ALL,
            ),
            gl::BLEND_SRC_RGB | gl::BLEND_SRC_ALPHA => (State::of(state.blend_factors[0]), ALL),
            gl::BLEND_DST_RGB | gl::BLEND_DST_ALPHA => (State::of(state.blend_factors[1]), ALL),
            gl::DEPTH_RANGE => (State::color(state.depth_range), ALL),
            gl::DEPTH_FUNC => (State::of(state.depth_function), ALL),
            gl::DEPTH_CLEAR_VALUE => (State::color([state.clear_depth]), ALL),
            gl::STENCIL_CLEAR_VALUE => (State::of(state.clear_stencil), ALL),
            gl::TEXTURE_COMPRESSION_HINT => (State::of(state.compression_hint), DESKTOP),
            gl::ZOOM_X | gl::ZOOM_Y => (
                State::of(state.transfer.zoom[(name - gl::ZOOM_X) as usize]),
                LEGACY,
            ),
            gl::PIXEL_MAP_I_TO_I_SIZE..=gl::PIXEL_MAP_A_TO_A_SIZE => {
                let map = name - gl::PIXEL_MAP_I_TO_I_SIZE + gl::PIXEL_MAP_I_TO_I;
                (State::size(self.map_entries(map).len()), LEGACY)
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
            _ => (State::of(*state.transfer.clone().mode(name)?), LEGACY),
        })
    }

    /// The state of the bound framebuffers.
    fn framebuffer_state(&self, name: u32) -> Option<(State, Versions)> {
        let draw = self.select_framebuffer(gl::FRAMEBUFFER.into()).ok()?;
        let draw_buffer = |index: u32| {
            draw.get()
                .draw_buffers
                .get(index as usize)
                .copied()
                .unwrap_or(gl::NONE)
        };
        let (value, versions) = match name {
            gl::READ_BUFFER => (
                self.select_framebuffer(self.reading())
                    .ok()?
                    .get()
                    .read_buffer,
                NOT_ES2,
            ),
            gl::DRAW_BUFFER => (draw_buffer(0), DESKTOP),
            gl::DRAW_BUFFER0..=gl::DRAW_BUFFER7 => (draw_buffer(name - gl::DRAW_BUFFER0), NOT_ES2),
            gl::SAMPLES => (draw.get().samples() as u32, ALL),
            gl::SAMPLE_BUFFERS => (draw.get().samples().min(1) as u32, ALL),
            _ => return None,
        };
        Some((State::of(value), versions))
    }

    pub fn get_indexed(&self, name: u32, index: u32) -> Result<State> {
        let state = &self.context.state;
        let (answer, indices) = match name {
            gl::SAMPLE_MASK_VALUE if self.is(GL3_OR_ES32) => {
                (State::of(self.context.sample_mask as i32), 1)
            }
            gl::MAX_COMPUTE_WORK_GROUP_COUNT if self.is(LATEST) => {
                (State::of(MAX_WORK_GROUP_COUNT), 3)
            }
            gl::COLOR_WRITEMASK if self.is(GL3_OR_ES32) => (
                State::list(state.color_mask),
                self.limits().color_attachments,
            ),
            gl::IMAGE_BINDING_NAME..=gl::IMAGE_BINDING_ACCESS | gl::IMAGE_BINDING_FORMAT
                if self.is(LATEST) =>
            {
                return self.image_unit_state(name, index);
            }
            _ => {
                let unit = state.units.get(index as usize);
                let bound = match self.queried_target(name) {
                    _ if !self.is(GL4) => return Err(Error::InvalidEnum),
                    Some(target) => unit.map(|unit| unit.bound[target as usize].name),
                    None if name == gl::SAMPLER_BINDING => unit.map(|unit| name_of(&unit.sampler)),
                    None => return Err(Error::InvalidEnum),
                };
                (State::of(bound.unwrap_or(0)), state.units.len())
            }
        };
        require((index as usize) < indices, Error::InvalidValue).map(|()| answer)
    }

    pub fn get_multisample(&self, name: u32, index: u32) -> Result<State> {
        require(name == gl::SAMPLE_POSITION, Error::InvalidEnum)?;
        let samples = self
            .select_framebuffer(gl::FRAMEBUFFER.into())?
            .get()
            .samples();
        let position = SAMPLE_POSITIONS[..samples].get(index as usize);
        position
            .map(|&position| State::list(position))
            .ok_or(Error::InvalidValue)
    }

    pub fn get(&mut self, name: u32) -> Result<State> {
        let found = self
            .setting(name)
            .or_else(|| self.framebuffer_state(name))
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
            let read = gl
                .read_buffers(Aspect::Color)
                .or(Err(Error::InvalidOperation))?;
            Ok(es_read_pairs(read.image.format)[0])
        };
        Ok(match name {
            gl::IMPLEMENTATION_COLOR_READ_FORMAT if self.is(ES_OR_GL4) => {
                State::of(read_pair(self)?[0])
            }
            gl::IMPLEMENTATION_COLOR_READ_TYPE if self.is(ES_OR_GL4) => {
                State::of(read_pair(self)?[1])
            }
            _ => match self.store_field(name) {
                Ok(value) => State::size(*value),
                Err(_) => State::of(self.is_enabled(name)?),
            },
        })
    }
}
