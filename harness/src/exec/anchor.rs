//! An idle context that keeps the driver's shader compiler loaded.
//!
//! Mesa builds its GLSL library for a context's first shader, and frees it with the last context
//! that had one. That costs twice as much as a context does.

use glow::HasContext;
use glvet_registry::gl::VERTEX_SHADER;

use super::{Session, unshared};
use crate::program::{Action, MAIN, Program, Sampler};

impl Session {
    /// Makes the context before the first case that compiles a shader. No case can reach it.
    pub(super) fn anchor_the_compiler(&self, program: &Program) {
        if self.anchor.is_completed() {
            return;
        }
        let api = program.contexts[MAIN].api;
        let compiles = |action: &Action| match action {
            Action::Link(_) | Action::Render(_) => true,
            Action::Draw(draw) => !draw.quad.sampler.uses_fixed_function(api),
            Action::Texels(texels) => texels.attached.is_none(),
            _ => false,
        };
        if !program
            .all_steps()
            .iter()
            .any(|step| compiles(&step.action))
        {
            return;
        }
        self.anchor.call_once(|| {
            let (Ok(gl), Ok(context)) = (self.gl(api), self.driver.create_context(unshared(api)))
            else {
                return;
            };
            let ([body, _], headers) = (Sampler::PLAIN.shaders(api), Sampler::PLAIN.headers(api));
            let source = headers.last().map(|h| h.1.clone()).unwrap_or_default() + &body;
            // SAFETY: the context is current, and the calls take only a new shader and its text.
            unsafe {
                if self.driver.make_current(Some(context)).is_ok()
                    && let Ok(shader) = gl.glow.create_shader(VERTEX_SHADER)
                {
                    gl.glow.shader_source(shader, &source);
                    gl.glow.compile_shader(shader);
                }
            }
            self.driver.make_current(None).ok();
        });
    }
}
