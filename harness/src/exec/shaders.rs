//! Links shaders, and draws with them into the case's own framebuffer.

use std::num::NonZeroU32;

use glow::{HasContext, NativeProgram};
use glvet_registry::gl;

use super::machine::{Flow, Machine};
use super::quad::shaded_strips;
use crate::gl::{Command, Gl};
use crate::program::{Paint, Render, Shaders, Token, Value, Vertex};
use crate::text::join;

#[rustfmt::skip]
const VIEWPORT: [Vertex; 4] = [
    [-1.0, -1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0], [1.0, -1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0],
    [-1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0], [1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0],
];

impl Machine<'_> {
    pub fn render(&mut self, render: &Render) -> Flow {
        let gl = self.gl();
        let _program = self.set_aside(|state| state.setter == Command::glUseProgram)?;
        let viewport = gl.query(Command::glGetIntegerv, &[gl::VIEWPORT], 0);
        gl.call(Command::glViewport, render.viewport);
        let painted = self.paint(&render.paint);
        gl.call(Command::glViewport, viewport);
        painted?;
        // A glBegin that fails makes glEnd fail too, so only the first error counts.
        let raised = gl.take_errors().first().copied().unwrap_or(gl::NO_ERROR);
        if !render
            .errors
            .allowed
            .iter()
            .any(|error| error.value == raised)
        {
            self.fail(
                join(&render.errors.allowed, " or "),
                Token::of_error(raised),
            );
        }
        Ok(())
    }

    fn paint(&mut self, paint: &Paint) -> Flow {
        match paint {
            Paint::Texture(quad) => {
                let unit = self.unit_of(quad)?;
                self.quad(quad, unit)
            }
            Paint::Program(name) => {
                self.require(&[Command::glUseProgram])?;
                let program = NonZeroU32::new(self.uint(name)?).map(NativeProgram);
                let program = program.ok_or_else(|| self.abandon("a program", "0"))?;
                shaded_strips(self.gl(), program, &[VIEWPORT], None)
                    .map_err(|cause| self.abandon("a vertex buffer", cause))
            }
        }
    }

    pub fn link(&mut self, shaders: &Shaders) -> Flow {
        let computes = shaders.sources[0].0.value == gl::COMPUTE_SHADER;
        self.require(&[if computes {
            Command::glDispatchCompute
        } else {
            Command::glUseProgram
        }])?;
        let sources = shaders
            .sources
            .iter()
            .map(|(stage, text)| (stage.value, text.as_str()));
        let program = linked(self.gl(), sources, &["position"])
            .map_err(|log| self.abandon("a working program", log.trim()))?;
        self.set(shaders.into, Value::Int(program.0.get().into()));
        self.expect_no_error()
    }
}

/// The `attributes` get the locations from 0 on. The error is the driver's log.
pub(super) fn linked<'a>(
    gl: &Gl,
    sources: impl IntoIterator<Item = (u32, &'a str)>,
    attributes: &[&str],
) -> Result<NativeProgram, String> {
    let glow = &gl.glow;
    // SAFETY: a context with shaders is current, and the calls take only new objects and text.
    unsafe {
        let program = glow.create_program()?;
        for (stage, source) in sources {
            let shader = glow.create_shader(stage)?;
            glow.shader_source(shader, source);
            glow.compile_shader(shader);
            if !glow.get_shader_compile_status(shader) {
                return Err(glow.get_shader_info_log(shader));
            }
            glow.attach_shader(program, shader);
            glow.delete_shader(shader);
        }
        for (location, name) in (0..).zip(attributes) {
            glow.bind_attrib_location(program, location, name);
        }
        glow.link_program(program);
        match glow.get_program_link_status(program) {
            true => Ok(program),
            false => Err(glow.get_program_info_log(program)),
        }
    }
}
