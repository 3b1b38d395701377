//! Moves with the pixel-store state and pixel buffers.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::Generator;
use crate::rules::formats::Format;
use crate::rules::targets::TWO_D;
use crate::rules::transfer::{CLIENT_STORAGE, Mode, PACK, UNPACK};
use crate::step::{Arg, Op, Stem, args, word};

impl Generator<'_> {
    pub(super) fn pixel_store(&mut self) {
        let modes = if self.chance(65) { UNPACK } else { PACK };
        for _ in 0..self.rng.usize(1..4) {
            let index = self.rng.usize(..modes.len());
            let value = self.mode_value(index);
            let Mode { name, needs } = if self.chance(4) {
                CLIENT_STORAGE
            } else {
                modes[index]
            };
            if self.chance(8) && index > 0 {
                self.call(glPixelStorei, args![name, 0x1_0001]);
                self.ask(name);
            }
            if self.rules.caps.both(needs) || self.chance(self.theme.boundary_rate) {
                let command = self.pick(&[glPixelStorei, glPixelStorei, glPixelStoref]);
                match self.rules.caps.has(command) && command == glPixelStoref {
                    true => self.call(
                        command,
                        args![name, value as f32 - if value > 0 { 0.25 } else { 0.0 }],
                    ),
                    false => self.call(glPixelStorei, args![name, value]),
                };
            }
            if self.chance(25) {
                self.ask(name);
            }
        }
    }

    /// Sets about half of all modes, so that the moves after it meet them.
    pub(super) fn set_many_modes(&mut self) {
        for (index, Mode { name, needs }) in UNPACK
            .into_iter()
            .enumerate()
            .chain(PACK.into_iter().enumerate())
        {
            if self.rules.caps.both(needs) && self.chance(45) {
                let value = self.mode_value(index);
                self.call(glPixelStorei, args![name, value]);
            }
        }
    }

    /// For the mode at that place among those of its direction.
    fn mode_value(&mut self, index: usize) -> i32 {
        match index {
            0 => self.pick(&[1, 2, 4, 8, 8]),
            1 | 2 => self.pick(&[0, 2, 5, 8, 9, 11]),
            _ => self.pick(&[0, 1, 1, 1, 2]),
        }
    }

    fn bind_buffer(&mut self, target: u32) -> Option<Arg> {
        let old = self.any_other(Stem::Buffer).filter(|_| self.chance(50));
        let name = old.or_else(|| self.make(Op::Call(glGenBuffers), args![1], Stem::Buffer))?;
        self.call(glBindBuffer, args![target, name])
            .then_some(name.into())
    }

    pub(super) fn through_unpack_buffer(&mut self) {
        let target = gl::PIXEL_UNPACK_BUFFER;
        let Some(name) = self.bind_buffer(target) else {
            return;
        };
        self.buffered = true;
        if self.chance(15)
            && self.call(
                glBufferData,
                args![target, 4, Arg::Bytes(1, 4), gl::STATIC_DRAW],
            )
            && self.map(target)
        {
            self.call(glUnmapBuffer, args![target]);
        }
        for _ in 0..self.rng.usize(1..4) {
            self.make_one_of(&[
                (2, |g| g.define_any()),
                (3, |g| g.update()),
                (1, |g| g.storage()),
            ]);
        }
        self.buffered = false;
        // Takes the bytes as they are, perhaps from another context or while they are mapped.
        if self.chance(35) {
            let mapped = self.chance(40) && self.map(target);
            let data = self.pick(&[Arg::Null, Arg::Offset(0), Arg::Offset(4)]);
            self.tex_image(
                (self.focus.image(0), 0),
                [1; 3],
                Format::rgba(),
                (gl::RGBA, gl::UNSIGNED_BYTE),
                data,
            );
            if mapped {
                self.call(glUnmapBuffer, args![target]);
            }
        }
        if self.chance(80) || !self.call(glDeleteBuffers, args![1, vec![name]]) {
            self.call(glBindBuffer, args![target, 0]);
        }
    }

    fn map(&mut self, target: u32) -> bool {
        self.call(glMapBuffer, args![target, gl::READ_ONLY])
            || self.call(
                glMapBufferRange,
                args![target, 0, 1, word!(gl::MAP_READ_BIT)],
            )
    }

    pub(super) fn through_pack_buffer(&mut self) {
        let (target, rgba) = (self.focus, (gl::RGBA, gl::UNSIGNED_BYTE));
        let ((face, level), image) = self.image_to_update(target);
        let by_name = self.rules.caps.has(glGetTexImage) && self.chance(60);
        if !by_name && self.rules.readable_size().is_none() {
            self.attach();
        }
        let size = if by_name {
            image.map(|image| image.size)
        } else {
            self.rules.readable_size()
        };
        let Some(size) = size.filter(|size| size.iter().product::<i32>() <= 64) else {
            return;
        };
        let Some(name) = self.bind_buffer(gl::PIXEL_PACK_BUFFER) else {
            return;
        };
        let offset = self.size_buffer(
            gl::PIXEL_PACK_BUFFER,
            rgba,
            size,
            by_name && target.dimensions == 3,
        );
        let mapped = self.chance(15) && self.map(gl::PIXEL_PACK_BUFFER);
        match by_name {
            true => self.call(
                glGetTexImage,
                args![target.image(face), level, rgba.0, rgba.1, offset],
            ),
            false => self.call(
                glReadPixels,
                args![0, 0, size[0], size[1], rgba.0, rgba.1, offset],
            ),
        };
        if mapped {
            self.call(glUnmapBuffer, args![gl::PIXEL_PACK_BUFFER]);
        }
        let seen = self.step(Op::Buffer, args![]);
        self.call(glBindBuffer, args![gl::PIXEL_PACK_BUFFER, 0]);
        if !seen && self.call(glBindBuffer, args![gl::PIXEL_UNPACK_BUFFER, name]) {
            self.tex_image(
                (gl::TEXTURE_2D, 0),
                [size[0], size[1], 1],
                Format::rgba(),
                rgba,
                Arg::Offset(0),
            );
            self.call(glBindBuffer, args![gl::PIXEL_UNPACK_BUFFER, 0]);
            self.look_at_image(TWO_D, 0, 0);
        }
    }
}
