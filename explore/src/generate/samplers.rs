//! Moves with sampler objects.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::Generator;
use crate::rules::samplers::sampler_parameters;
use crate::step::{Op, Stem, args};

impl Generator<'_> {
    /// Binds a sampler to the active unit, draws after each change of it, and mostly takes it away.
    pub(super) fn use_sampler(&mut self) {
        self.theme.draws = true;
        let old = self.any_other(Stem::Sampler).filter(|_| self.chance(60));
        let Some(name) =
            old.or_else(|| self.make(Op::Call(glGenSamplers), args![1], Stem::Sampler))
        else {
            return;
        };
        let unit = self.rules.context().active;
        self.call(glBindSampler, args![unit, name]);
        for _ in 0..self.rng.usize(1..4) {
            let among = self.pick(&[1, 4, usize::MAX]);
            if let Some(row) = self.pick_from(sampler_parameters().take(among)) {
                let value = self.value(row.values, true).swap_remove(0);
                let pname = if self.chance(8) {
                    gl::TEXTURE_BASE_LEVEL
                } else {
                    row.name
                };
                let command = self.pick(&[glSamplerParameteri, glSamplerParameterf]);
                self.call(command, args![name, pname, value]);
                self.call(glGetSamplerParameteriv, args![name, row.name]);
            }
            if self.chance(25) {
                self.set_named(self.focus, gl::TEXTURE_MIN_FILTER);
            }
            self.draw_any_way(self.focus);
        }
        match self.rng.u32(..4) {
            0 => return,
            1 => self.call(glDeleteSamplers, args![1, args![name]]),
            _ => self.call(glBindSampler, args![unit, 0]),
        };
        self.draw_any_way(self.focus);
    }
}
