//! The `draw` step: one textured quad into a renderbuffer.

use glow::HasContext;
use glvet_drivers::Api;
use glvet_registry::gl;

use super::machine::{Flow, Machine, Stop};
use crate::gl::Command::*;
use crate::gl::{Command, Gl, Raw};
use crate::program::{Draw, Sampler};

/// In the order of [`Draw::corners`].
pub(crate) const POSITIONS: [[f32; 2]; 4] = [[-1.0, -1.0], [1.0, -1.0], [-1.0, 1.0], [1.0, 1.0]];

impl Machine<'_> {
    pub fn draw(&mut self, draw: &Draw) -> Flow {
        let gl = self.gl();
        if !gl.features.since((1, 0), (3, 0)) && !gl.features.offers("GL_OES_rgb8_rgba8") {
            return Err(Stop::Skip("needs GL_OES_rgb8_rgba8 to draw".into()));
        }
        self.require(&[glGenRenderbuffers, glRenderbufferStorage, glActiveTexture])?;
        let unit = match &draw.unit {
            Some(unit) => self.uint(unit)?,
            None => gl.integer(gl::ACTIVE_TEXTURE).wrapping_sub(gl::TEXTURE0),
        };
        let _framebuffer = self.bind_own_framebuffer()?;
        let [width, height, _] = draw.check.image.layout.size.map(|side| side as u32);
        let bound = gl.integer(gl::RENDERBUFFER_BINDING);
        let renderbuffer = gl.query(glGenRenderbuffers, &[1], 0)[0];
        gl.call(glBindRenderbuffer, [gl::RENDERBUFFER, renderbuffer]);
        gl.call(
            glRenderbufferStorage,
            [gl::RENDERBUFFER, gl::RGBA8, width, height],
        );
        gl.call(glBindRenderbuffer, [gl::RENDERBUFFER, bound]);
        gl.call(
            glFramebufferRenderbuffer,
            [
                gl::FRAMEBUFFER,
                gl::COLOR_ATTACHMENT0,
                gl::RENDERBUFFER,
                renderbuffer,
            ],
        );
        let viewport = gl.query(glGetIntegerv, &[gl::VIEWPORT], 0);
        gl.call(glViewport, [0, 0, width, height]);
        let off = [gl::SCISSOR_TEST, gl::BLEND, gl::DITHER, gl::CULL_FACE].map(|cap| (cap, false));
        let drawn = self
            .require_complete()
            .and_then(|()| with_enables(gl, &off, || self.quad(draw, unit)));
        gl.call(glViewport, viewport);
        let checked = drawn.and_then(|()| self.read_back(&draw.check));
        gl.query(glDeleteRenderbuffers, &[1], renderbuffer);
        checked
    }

    fn quad(&mut self, draw: &Draw, unit: u32) -> Flow {
        let gl = self.gl();
        if uses_fixed_function(gl.features.api, draw.sampler) {
            fixed_function_quad(gl, draw, unit);
            return Ok(());
        }
        shaded_quad(gl, draw, unit).map_err(|log| self.abandon("a working program", log.trim()))
    }
}

pub(crate) fn uses_fixed_function(api: Api, sampler: Sampler) -> bool {
    api == Api::Gl && !matches!(sampler, Sampler::OneDArray | Sampler::TwoDArray)
}

fn with_enables<T>(gl: &Gl, enables: &[(u32, bool)], work: impl FnOnce() -> T) -> T {
    let set = |&(cap, on): &(u32, bool)| {
        gl.call(if on { glEnable } else { glDisable }, [cap]);
    };
    let before: Vec<_> = enables
        .iter()
        .map(|&(cap, _)| (cap, gl.call(glIsEnabled, [cap]) != 0))
        .collect();
    enables.iter().for_each(set);
    let result = work();
    before.iter().for_each(set);
    result
}

/// Opaque black under GL_REPLACE gives the same pixels as a shader does, also when incomplete.
fn fixed_function_quad(gl: &Gl, draw: &Draw, unit: u32) {
    let floats = |command: Command, values: &[f32]| {
        let unit = (command == glMultiTexCoord4f)
            .then_some(Raw::Int(gl::TEXTURE0.wrapping_add(unit).into()));
        let values = values.iter().map(|&value| Raw::Float(value.into()));
        gl.call_raw(command, &Vec::from_iter(unit.into_iter().chain(values)));
    };
    let current = |name| gl.query(glGetFloatv, &[name], 0).map(f32::from_bits);
    let target = if draw.sampler == Sampler::Cube {
        gl::TEXTURE_CUBE_MAP
    } else {
        draw.target.value
    };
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
    let enables = Vec::from_iter(others.map(|cap| (cap, false)).chain([(target, true)]));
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
        gl.call(glBegin, [gl::TRIANGLE_STRIP]);
        for (position, [s, t, r]) in POSITIONS.iter().zip(draw.corners) {
            floats(glMultiTexCoord4f, &[s, t, r, 1.0]);
            floats(glVertex2f, position);
        }
        gl.call(glEnd, []);
    });
    floats(glColor4f, &color);
    floats(glMultiTexCoord4f, &coordinate);
    gl.call(glTexEnvi, [gl::TEXTURE_ENV, gl::TEXTURE_ENV_MODE, mode]);
    gl.call(glActiveTexture, [active]);
}

pub(crate) fn shader_sources(api: Api, sampler: Sampler) -> [(u32, String); 2] {
    let (kind, axes) = match sampler {
        Sampler::OneD => ("1D", "x"),
        Sampler::TwoD => ("2D", "xy"),
        Sampler::ThreeD => ("3D", "xyz"),
        Sampler::Cube => ("Cube", "xyz"),
        Sampler::Rectangle => ("2DRect", "xy"),
        Sampler::OneDArray => ("1DArray", "xy"),
        Sampler::TwoDArray => ("2DArray", "xyz"),
    };
    let old = api.is_es() && matches!(sampler, Sampler::TwoD | Sampler::Cube);
    let (version, precision) = match api {
        _ if old => ("100", "mediump "),
        Api::Gl => ("130", ""),
        Api::GlCore => ("150", ""),
        Api::Gles2 | Api::Gles3 => ("300 es", "highp "),
    };
    let [input, output, varying] = if old {
        ["attribute", "varying", "varying"]
    } else {
        ["in", "out", "in"]
    };
    let (declaration, color, lookup) = match old {
        true => (String::new(), "gl_FragColor", format!("texture{kind}")),
        false => (
            format!("out {precision}vec4 color;"),
            "color",
            "texture".into(),
        ),
    };
    let vertex = format!(
        "#version {version}
        {input} vec2 position; {input} vec3 coordinate; {output} vec3 at;
        void main() {{ at = coordinate; gl_Position = vec4(position, 0.0, 1.0); }}"
    );
    let fragment = format!(
        "#version {version}
        uniform {precision}sampler{kind} image; {varying} {precision}vec3 at; {declaration}
        void main() {{ {color} = {lookup}(image, at.{axes}); }}"
    );
    [(gl::VERTEX_SHADER, vertex), (gl::FRAGMENT_SHADER, fragment)]
}

/// Cases cannot use programs or vertex arrays, so those go back to their initial state.
fn shaded_quad(gl: &Gl, draw: &Draw, unit: u32) -> Result<(), String> {
    let glow = &gl.glow;
    let floats = POSITIONS
        .iter()
        .zip(&draw.corners)
        .flat_map(|(xy, str)| xy.iter().chain(str));
    let vertices: Vec<u8> = floats.flat_map(|value| value.to_ne_bytes()).collect();
    let bound = gl.integer(gl::ARRAY_BUFFER_BINDING);
    // SAFETY: a context is current, and the draw reads only the four vertices in the new buffer.
    unsafe {
        let program = glow.create_program()?;
        for (stage, source) in shader_sources(gl.features.api, draw.sampler) {
            let shader = glow.create_shader(stage)?;
            glow.shader_source(shader, &source);
            glow.compile_shader(shader);
            if !glow.get_shader_compile_status(shader) {
                return Err(glow.get_shader_info_log(shader));
            }
            glow.attach_shader(program, shader);
            glow.delete_shader(shader);
        }
        glow.bind_attrib_location(program, 0, "position");
        glow.bind_attrib_location(program, 1, "coordinate");
        glow.link_program(program);
        if !glow.get_program_link_status(program) {
            return Err(glow.get_program_info_log(program));
        }
        glow.use_program(Some(program));
        glow.uniform_1_i32(
            glow.get_uniform_location(program, "image").as_ref(),
            unit.cast_signed(),
        );
        let array = (gl.features.api == Api::GlCore)
            .then(|| glow.create_vertex_array())
            .transpose()?;
        array.inspect(|&array| glow.bind_vertex_array(Some(array)));
        let buffer = glow.create_buffer()?;
        glow.bind_buffer(gl::ARRAY_BUFFER, Some(buffer));
        glow.buffer_data_u8_slice(gl::ARRAY_BUFFER, &vertices, gl::STATIC_DRAW);
        for (index, size, offset) in [(0, 2, 0), (1, 3, 8)] {
            glow.vertex_attrib_pointer_f32(index, size, gl::FLOAT, false, 20, offset);
            glow.enable_vertex_attrib_array(index);
        }
        glow.draw_arrays(gl::TRIANGLE_STRIP, 0, 4);
        (0..2).for_each(|index| glow.disable_vertex_attrib_array(index));
        array.inspect(|&array| glow.delete_vertex_array(array));
        glow.delete_buffer(buffer);
        glow.use_program(None);
        glow.delete_program(program);
    }
    gl.call(glBindBuffer, [gl::ARRAY_BUFFER, bound]);
    Ok(())
}
