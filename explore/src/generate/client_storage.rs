//! Moves of APPLE_client_storage.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::Generator;
use crate::rules::formats::Format;
use crate::rules::transfer::CLIENT_STORAGE;
use crate::step::{Arg, Op, Stem, args};

impl Generator<'_> {
    pub(super) fn set_client_storage(&mut self, share: u32) {
        let value = if self.chance(share) {
            self.pick(&[1, 1, 1, 1, 2, -1, 256])
        } else {
            0
        };
        let command = self.pick(&[glPixelStorei, glPixelStorei, glPixelStoref]);
        let scale = self.pick(&[1.0, 0.25]);
        let value = if command == glPixelStoref {
            Arg::Float(value as f32 * scale)
        } else {
            Arg::Int(value)
        };
        self.call(command, args![CLIENT_STORAGE.name, value]);
    }

    pub(super) fn client_storage(&mut self) {
        if self.chance(70) {
            self.set_client_storage(80);
        }
        if self.chance(30) {
            self.ask(CLIENT_STORAGE.name);
        }
        if self.chance(35) {
            return self.make_one_of(&[
                (2, |g| g.define_any()),
                (1, |g| g.update()),
                (1, |g| g.pixel_store()),
                (1, |g| g.through_unpack_buffer()),
                (1, |g| g.fill(true)),
            ]);
        }
        let (target, bytes) = (self.target(), Arg::Bytes(self.rng.u8(..), 1024));
        if self.chance(25) {
            self.bind(target, Arg::Int(0));
        }
        let Some(memory) = self.make(Op::Allocate, vec![bytes], Stem::Memory) else {
            return;
        };
        let ((face, level), size) = (self.some_image(target), self.size(target));
        let (index, size) = ((target.image(face), level), target.level_size(size, level));
        let rgba = (gl::RGBA, gl::UNSIGNED_BYTE);
        if self.chance(25) {
            self.tex_image(index, size, Format::rgba(), rgba, Arg::Null);
            self.sub_image(target, (face, level), [[0; 3], size], memory.into());
        } else {
            self.tex_image(index, size, Format::rgba(), rgba, memory.into());
        }
        if self.chance(50) {
            self.look_at_image(target, face, level);
        }
        match self.rng.u32(..7) {
            0 => self.delete_bound(),
            1 => self.update(),
            2 | 3 => self.copy(),
            4 | 5 => {
                self.set_client_storage(30);
                let data = self.pick(&[Arg::Pattern(9), Arg::Null]);
                self.tex_image(index, size, Format::rgba(), rgba, data);
            }
            _ => {}
        }
        for memory in self.rules.memories.clone().into_keys() {
            match self.chance(60) {
                true => self.step(Op::Release, args![memory]),
                false => self.step(Op::Write, args![memory, Arg::Bytes(7, 1024)]),
            };
        }
        self.look_at_image(target, face, level);
    }
}
