//! Draws a textured quad into the bound framebuffer.

use std::collections::HashMap;

use glow::HasContext;
use glvet_drivers::Api;
use glvet_registry::gl;

use super::machine::{Flow, Machine, Stop};
use super::neutral::with_enables;
use super::shaders::linked;
use crate::gl::Command::*;
use crate::gl::{Command, Gl, Raw};
use crate::program::{ContextId, Quad, Sampler, Vertex};

/// The harness's programs. Each is linked once, and goes with its context.
pub(super) type Programs = HashMap<(ContextId, Sampler), glow::Program>;

/// The name of each attribute, and the floats of a [`Vertex`] that it takes.
const ATTRIBUTES: [(&str, i32, i32); 3] =
    [("position", 0, 2), ("coordinate", 2, 4), ("extra", 6, 2)];

impl Machine<'_> {
    pub fn unit_of(&mut self, quad: &Quad) -> Flow<u32> {
        self.require(&[glActiveTexture])?;
        match &quad.unit {
            Some(unit) => self.uint(unit),
            None => Ok((self.gl().integer(gl::ACTIVE_TEXTURE)).wrapping_sub(gl::TEXTURE0)),
        }
    }

    /// The header of its shaders; none for the fixed-function pipeline.
    pub fn header_of(&self, sampler: Sampler) -> Flow<Option<String>> {
        let features = &self.gl().features;
        if sampler.uses_fixed_function(features.api) {
            return Ok(None);
        }
        let mut headers = sampler.headers(features.api).into_iter();
        match headers.find(|header| header.0.iter().all(|each| features.has(each))) {
            Some((_, header)) => Ok(Some(header)),
            None => Err(Stop::Skip(sampler.lack(features.api))),
        }
    }

    /// No program may be in use, and none is afterwards.
    pub fn quad(&mut self, quad: &Quad, unit: u32) -> Flow {
        let gl = self.gl();
        let Some(header) = self.header_of(quad.sampler)? else {
            fixed_function_quad(gl, quad, unit);
            return Ok(());
        };
        let key = (self.current, quad.sampler);
        let known = self.programs.get(&key).copied();
        let drawn = known
            .map_or_else(|| link(gl, quad.sampler, &header), Ok)
            .and_then(|program| {
                self.programs.insert(key, program);
                shaded_strips(gl, program, &quad.patches, Some(unit))
            });
        drawn.map_err(|log| self.abandon("a working program", log.trim()))
    }
}

/// Opaque black under GL_REPLACE gives the same pixels as a shader does, also when incomplete.
fn fixed_function_quad(gl: &Gl, quad: &Quad, unit: u32) {
    let floats = |command: Command, values: &[f32]| {
        let unit = (command == glMultiTexCoord4f)
            .then_some(Raw::Int(gl::TEXTURE0.wrapping_add(unit).into()));
        let values = values.iter().map(|&value| Raw::Float(value.into()));
        gl.call_raw(command, &Vec::from_iter(unit.into_iter().chain(values)));
    };
    let strip = |corners: &[Vertex; 4]| {
        gl.call(glBegin, [gl::TRIANGLE_STRIP]);
        for &[x, y, s, t, r, ..] in corners {
            floats(glMultiTexCoord4f, &[s, t, r, 1.0]);
            floats(glVertex2f, &[x, y]);
        }
        gl.call(glEnd, []);
    };
    let current = |name| gl.query(glGetFloatv, &[name], 0).map(f32::from_bits);
    let has_rectangles =
        gl.features.number >= (3, 1) || gl.features.offers("GL_ARB_texture_rectangle");
    let others = [
        gl::TEXTURE_1D,
        gl::TEXTURE_2D,
        gl::TEXTURE_3D,
        gl::TEXTURE_CUBE_MAP,
    ]
    .into_iter()
    .chain(has_rectangles.then_some(gl::TEXTURE_RECTANGLE));
    let own = (quad.sampler.target, true);
    let enables = Vec::from_iter(others.map(|cap| (cap, false)).chain([own]));
    let active = gl.integer(gl::ACTIVE_TEXTURE);
    gl.call(glActiveTexture, [gl::TEXTURE0.wrapping_add(unit)]);
    let mode = gl.query(glGetTexEnviv, &[gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE], 0)[0];
    let (color, coordinate) = (
        current(gl::CURRENT_COLOR),
        current(gl::CURRENT_TEXTURE_COORDS),
    );
    gl.call(
        glTexEnvi,
        [gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE, gl::REPLACE],
    );
    floats(glColor4f, &[0.0, 0.0, 0.0, 1.0]);
    with_enables(gl, &enables, || {
        let bias_of = |[[.., bias, _], ..]: &[Vertex; 4]| *bias;
        for alike in quad.patches.chunk_by(|a, b| bias_of(a) == bias_of(b)) {
            match bias_of(&alike[0]) {
                0.0 => alike.iter().for_each(strip),
                bias => with_bias(gl, bias, || alike.iter().for_each(strip)),
            }
        }
    });
    floats(glColor4f, &color);
    floats(glMultiTexCoord4f, &coordinate);
    gl.call(glTexEnvi, [gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE, mode]);
    gl.call(glActiveTexture, [active]);
}

/// Adds to the bias of the active unit. Without a way to do so, the work is left undone.
fn with_bias(gl: &Gl, more: f32, work: impl FnOnce()) {
    if gl.features.number < (1, 4) || gl.available(glTexEnvf).is_err() {
        return;
    }
    let name = [gl::TEXTURE_FILTER_CONTROL, gl::TEXTURE_LOD_BIAS];
    let set = |bias: f32| {
        let [target, name] = name.map(|token| Raw::Int(token.into()));
        gl.call_raw(glTexEnvf, &[target, name, Raw::Float(bias.into())]);
    };
    let bias = f32::from_bits(gl.query(glGetTexEnvfv, &name, 0)[0]);
    set(bias + more);
    work();
    set(bias);
}

fn link(gl: &Gl, sampler: Sampler, header: &str) -> Result<glow::Program, String> {
    let [vertex, fragment] = sampler
        .shaders(gl.features.api)
        .map(|body| format!("{header}{body}"));
    let sources = [
        (gl::VERTEX_SHADER, &*vertex),
        (gl::FRAGMENT_SHADER, &*fragment),
    ];
    linked(gl, sources, &ATTRIBUTES.map(|attribute| attribute.0))
}

/// `unit` goes in the uniform `image`.
/// Cases cannot use vertex attributes, so those go back to their initial state.
pub(super) fn shaded_strips(
    gl: &Gl,
    program: glow::Program,
    strips: &[[Vertex; 4]],
    unit: Option<u32>,
) -> Result<(), String> {
    let glow = &gl.glow;
    let floats = strips.as_flattened().as_flattened();
    let vertices: Vec<u8> = floats
        .iter()
        .flat_map(|value| value.to_ne_bytes())
        .collect();
    let bound = gl.integer(gl::ARRAY_BUFFER_BINDING);
    let lacks_array = gl.features.api == Api::GlCore && gl.integer(gl::VERTEX_ARRAY_BINDING) == 0;
    // SAFETY: a context is current, and each draw reads four of the vertices in the new buffer.
    unsafe {
        glow.use_program(Some(program));
        if let Some(unit) = unit {
            let image = glow.get_uniform_location(program, "image");
            glow.uniform_1_i32(image.as_ref(), unit.cast_signed());
        }
        let array = lacks_array
            .then(|| glow.create_vertex_array())
            .transpose()?;
        array.inspect(|&array| glow.bind_vertex_array(Some(array)));
        let buffer = glow.create_buffer()?;
        glow.bind_buffer(gl::ARRAY_BUFFER, Some(buffer));
        glow.buffer_data_u8_slice(gl::ARRAY_BUFFER, &vertices, gl::STATIC_DRAW);
        for (index, (_, first, count)) in (0..).zip(ATTRIBUTES) {
            let stride = size_of::<Vertex>() as i32;
            glow.vertex_attrib_pointer_f32(index, count, gl::FLOAT, false, stride, 4 * first);
            glow.enable_vertex_attrib_array(index);
        }
        for patch in 0..strips.len() as i32 {
            glow.draw_arrays(gl::TRIANGLE_STRIP, 4 * patch, 4);
        }
        (0..ATTRIBUTES.len() as u32).for_each(|index| glow.disable_vertex_attrib_array(index));
        array.inspect(|&array| glow.delete_vertex_array(array));
        glow.delete_buffer(buffer);
        glow.use_program(None);
    }
    gl.call(glBindBuffer, [gl::ARRAY_BUFFER, bound]);
    Ok(())
}
