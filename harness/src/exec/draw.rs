//! The `draw` step, and the `texels` step where it has to draw.

use glvet_registry::{Target, gl};

use super::machine::{Flow, Machine, Stop};
use super::neutral::with_enables;
use crate::gl::Command::*;
use crate::program::{Draw, Drawn, Sampled};

impl Machine<'_> {
    pub fn draw(&mut self, draw: &Draw) -> Flow {
        let gl = self.gl();
        if !gl.features.since((1, 0), (3, 0)) && !gl.features.offers("GL_OES_rgb8_rgba8") {
            return Err(Stop::Skip("needs GL_OES_rgb8_rgba8 to draw".into()));
        }
        self.require(&[glGenRenderbuffers, glRenderbufferStorage])?;
        self.header_of(draw.quad.sampler)?;
        let unit = self.unit_of(&draw.quad)?;
        let _aside = self.set_hindrances_aside()?;
        let _framebuffer = self.bind_own_framebuffer()?;
        let [width, height, _] = draw.check.image.layout.size.map(|side| side as u32);
        let [internal, format, kind] = draw.quad.sampler.sampled.buffer();
        let bound = gl.integer(gl::RENDERBUFFER_BINDING);
        let renderbuffer = gl.query(glGenRenderbuffers, &[1], 0)[0];
        gl.call(glBindRenderbuffer, [gl::RENDERBUFFER, renderbuffer]);
        gl.call(
            glRenderbufferStorage,
            [gl::RENDERBUFFER, internal, width, height],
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
            .and_then(|()| with_enables(gl, &off, || self.quad(&draw.quad, unit)));
        gl.call(glViewport, viewport);
        let checked = drawn.and_then(|()| self.read_back(&draw.check, [format, kind]));
        gl.query(glDeleteRenderbuffers, &[1], renderbuffer);
        checked
    }

    /// Uses the last unit, since a binding that another context has deleted could not be put back.
    pub fn drawn_texels(&mut self, texture: u32, drawn: &Drawn) -> Flow {
        let (gl, sampler) = (self.gl(), drawn.draw.quad.sampler);
        let mut parameters = Vec::new();
        for parameter in &drawn.parameters {
            let value = self.uint(&parameter.value)?;
            if self.value(&parameter.condition)?.is_true() {
                parameters.push((parameter.name, value));
            } else if value != 0 && parameter.name == gl::TEXTURE_BASE_LEVEL
                || sampler.sampled == Sampled::Uint && value == gl::STENCIL_INDEX
            {
                return Err(Stop::Skip(format!(
                    "needs {} to draw this image",
                    parameter.condition
                )));
            }
        }
        self.require(&[glActiveTexture])?;
        let units = gl.integer(match self.header_of(sampler)? {
            Some(_) => gl::MAX_TEXTURE_IMAGE_UNITS,
            None => gl::MAX_TEXTURE_UNITS,
        });
        let (target, unit) = (sampler.target, units.saturating_sub(1));
        let active = gl.integer(gl::ACTIVE_TEXTURE);
        gl.call(glActiveTexture, [gl::TEXTURE0.wrapping_add(unit)]);
        let bound = gl.integer(Target::of(target).expect("the check found it").binding);
        gl.call(glBindTexture, [target, texture]);
        let sampler_object = match gl.available(glBindSampler) {
            Ok(()) => gl.integer(gl::SAMPLER_BINDING),
            Err(_) => 0,
        };
        let bind_sampler =
            |name| (sampler_object != 0).then(|| gl.call(glBindSampler, [unit, name]));
        let swap_parameters = |parameters: &mut [(u32, u32)]| {
            for (name, value) in parameters {
                let old = gl.query(glGetTexParameteriv, &[target, *name], 0)[0];
                if old != *value {
                    gl.call(
                        glTexParameteri,
                        [target, *name, std::mem::replace(value, old)],
                    );
                }
            }
        };
        bind_sampler(0);
        swap_parameters(&mut parameters);
        let checked = self.draw(&drawn.draw);
        swap_parameters(&mut parameters);
        bind_sampler(sampler_object);
        gl.call(glBindTexture, [target, bound]);
        gl.call(glActiveTexture, [active]);
        checked
    }
}
