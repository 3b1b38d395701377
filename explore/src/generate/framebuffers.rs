//! Moves with framebuffers and renderbuffers.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::Generator;
use crate::rules::targets::{TWO_D, Target};
use crate::step::{Arg, Op, Stem, Variable, args, word};

impl Generator<'_> {
    fn framebuffer_target(&mut self) -> u32 {
        match self.rules.caps.has(glBlitFramebuffer) && self.chance(20) {
            true => self.pick(&[gl::READ_FRAMEBUFFER, gl::DRAW_FRAMEBUFFER]),
            false => gl::FRAMEBUFFER,
        }
    }

    /// Makes sure that a framebuffer object is bound.
    pub(super) fn framebuffer(&mut self) {
        let context = self.rules.context();
        if (context.draw_framebuffer.is_none()
            || context.draw_framebuffer != context.read_framebuffer
            || self.chance(15))
            && let Some(name) = self.make(Op::Call(glGenFramebuffers), args![1], Stem::Framebuffer)
        {
            self.call(glBindFramebuffer, args![gl::FRAMEBUFFER, name]);
        }
    }

    pub(super) fn attach_image(&mut self, name: Arg, target: Target, face: usize, level: i32) {
        self.framebuffer();
        let mut args = args![gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0];
        let layer = self.pick(&[0, 0, 1, 1, 3]);
        let by_layer = target.axes < target.dimensions
            || target.dimensions == 3 && self.rules.caps.has(glFramebufferTextureLayer);
        let (command, rest) = match target.dimensions {
            _ if by_layer => (glFramebufferTextureLayer, args![name, level, layer]),
            1 => (glFramebufferTexture1D, args![target.token, name, level]),
            2 => (
                glFramebufferTexture2D,
                args![target.image(face), name, level],
            ),
            _ => (
                glFramebufferTexture3D,
                args![target.token, name, level, layer],
            ),
        };
        args.extend(rest);
        self.call(command, args);
    }

    pub(super) fn attach(&mut self) {
        let (target, (face, level)) = (self.focus, self.some_image(self.focus));
        let name = if self.chance(85) {
            self.rules.binding(target).name.into()
        } else {
            self.any_name()
        };
        self.attach_image(name, target, face, level);
    }

    pub(super) fn new_renderbuffer(&mut self) -> Option<Variable> {
        let name = self.make(Op::Call(glGenRenderbuffers), args![1], Stem::Renderbuffer)?;
        self.call(glBindRenderbuffer, args![gl::RENDERBUFFER, name])
            .then_some(name)
    }

    pub(super) fn renderbuffer_storage(&mut self) {
        let [width, height, _] = self.size(TWO_D);
        self.call(
            glRenderbufferStorage,
            args![gl::RENDERBUFFER, gl::RGBA8, width, height],
        );
    }

    pub(super) fn attach_renderbuffer(&mut self, name: Variable) {
        self.framebuffer();
        self.call(
            glFramebufferRenderbuffer,
            args![
                gl::FRAMEBUFFER,
                gl::COLOR_ATTACHMENT0,
                gl::RENDERBUFFER,
                name
            ],
        );
    }

    pub(super) fn any_other(&mut self, stem: Stem) -> Option<Variable> {
        let names: Vec<_> = self
            .rules
            .group()
            .others
            .keys()
            .copied()
            .filter(|name| name.stem == stem)
            .collect();
        self.pick_from(names)
    }

    pub(super) fn change_framebuffers(&mut self) {
        let known: Vec<_> = self
            .rules
            .context()
            .framebuffers
            .keys()
            .map(|&name| Arg::from(name))
            .collect();
        let name = self.pick_from(known).unwrap_or(Arg::Int(0));
        let target = self.framebuffer_target();
        match (self.rng.u32(..12), self.any_other(Stem::Renderbuffer)) {
            (0..4, _) => drop(self.call(glBindFramebuffer, args![target, name])),
            (4 | 5, _) => drop(self.call(glBindFramebuffer, args![target, 0])),
            (6, _) => drop(self.call(glDeleteFramebuffers, args![1, vec![name]])),
            (7, _) => self.attach_image(Arg::Int(0), TWO_D, 0, 0),
            (8, Some(name)) => drop(self.call(glDeleteRenderbuffers, args![1, args![name]])),
            (9 | 10, Some(name)) => self.attach_renderbuffer(name),
            _ => {
                if let Some(name) = self.new_renderbuffer() {
                    self.renderbuffer_storage();
                    self.attach_renderbuffer(name);
                    self.clear();
                }
            }
        }
    }

    pub(super) fn clear(&mut self) {
        if self.rules.context().draw_framebuffer.is_none() {
            self.attach();
        }
        let color = (0..4)
            .map(|_| Arg::Float(self.pick(&[0.0, 0.2, 0.4, 0.6, 0.8, 1.0])))
            .collect();
        self.call(glClearColor, color);
        let scissored = self.chance(25);
        if scissored {
            let corner = args![
                self.rng.i32(0..2),
                self.rng.i32(0..2),
                self.rng.i32(1..4),
                1
            ];
            self.call(glScissor, corner);
            self.call(glEnable, args![gl::SCISSOR_TEST]);
        }
        self.call(glClear, vec![word!(gl::COLOR_BUFFER_BIT)]);
        if scissored {
            self.call(glDisable, args![gl::SCISSOR_TEST]);
        }
    }
}
