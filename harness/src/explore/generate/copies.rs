//! Moves that copy from a framebuffer or generate mipmaps.

use glvet_registry::gl;

use super::Generator;
use super::images::{by_dimensions, first};
use crate::explore::rules::formats::{FORMATS, RGBA};
use crate::explore::rules::state::Image;
use crate::explore::rules::targets::{TWO_D, Target};
use crate::explore::step::{Arg, Op, args};
use crate::gl::Command::*;

impl Generator<'_> {
    /// Attaches a texture of its own to read from, and puts the binding back.
    fn attach_source(&mut self) {
        let (focus, before) = (self.focus, self.rules.binding(TWO_D).name);
        let format = if self.chance(75) { RGBA } else { &FORMATS[1] };
        self.new_texture_of(TWO_D);
        let (name, data) = (self.rules.binding(TWO_D).name, self.picture());
        self.tex_image(
            (gl::TEXTURE_2D, 0),
            [8, 8, 1],
            format,
            (format.base, gl::UNSIGNED_BYTE),
            data,
        );
        self.attach_image(name.into(), TWO_D, 0, 0);
        self.bind(TWO_D, before.into());
        if self.rules.common.has(glBlitFramebuffer) && self.chance(30) {
            self.draw_elsewhere();
        }
        self.focus = focus;
    }

    /// Binds another complete framebuffer for drawing only.
    fn draw_elsewhere(&mut self) {
        let read = self.rules.context().read_framebuffer;
        if let Some(other) = self.make(Op::Call(glGenFramebuffers), args![1], "fb")
            && let Some(storage) = self.new_renderbuffer()
        {
            self.call(glBindFramebuffer, args![gl::FRAMEBUFFER, other]);
            self.call(
                glRenderbufferStorage,
                args![gl::RENDERBUFFER, gl::RGBA8, 8, 8],
            );
            self.attach_renderbuffer(storage);
            self.call(
                glBindFramebuffer,
                args![gl::READ_FRAMEBUFFER, read.map_or(Arg::Int(0), Arg::from)],
            );
        }
    }

    pub(super) fn copy(&mut self) {
        if self.rules.readable_size().is_none() && self.chance(85) || self.chance(15) {
            self.attach_source();
        }
        let scissored = self.chance(6)
            && self.call(glScissor, args![0, 0, 1, 1])
            && self.call(glEnable, args![gl::SCISSOR_TEST]);
        let unreadable = self.chance(6) && self.call(glReadBuffer, args![gl::NONE]);
        let (target, room) = (self.target(), self.rules.readable_size().unwrap_or([4; 3]));
        let ((face, level), image) = self.image_to_update(target);
        let defines = target.dimensions < 3 && self.chance(if image.is_some() { 45 } else { 90 });
        let [offset, size] = match image {
            Some(image) if !defines => self.region(image.size),
            Some(image) if self.chance(60) => [[0; 3], image.size],
            _ => [[0; 3], target.shrink(self.size(target), level)],
        };
        let size = [0, 1, 2].map(|axis| size[axis].min(room[axis]));
        let from = [0, 1]
            .map(|axis| Arg::Int(self.rng.i32(0..=room[axis] - size[axis])))
            .to_vec();
        let (place, sides) = (
            args![target.image(face), level],
            first(target.dimensions.min(2), size),
        );
        if defines {
            let format = if self.chance(35) {
                self.any_format()
            } else {
                self.format()
            };
            let args = [place, args![format.internal], from, sides, args![0]];
            self.call(
                [glCopyTexImage1D, glCopyTexImage2D][target.dimensions - 1],
                args.concat(),
            );
        } else {
            let command = by_dimensions(
                target,
                [
                    glCopyTexSubImage1D,
                    glCopyTexSubImage2D,
                    glCopyTexSubImage3D,
                ],
            );
            self.call(
                command,
                [place, first(target.dimensions, offset), from, sides].concat(),
            );
        }
        if scissored {
            self.call(glDisable, args![gl::SCISSOR_TEST]);
        }
        if unreadable {
            self.call(glReadBuffer, args![gl::COLOR_ATTACHMENT0]);
        }
        self.look_at_image(target, face, level);
    }

    pub(super) fn generate_mipmap(&mut self) {
        let target = self.target();
        let by_itself = self.chance(15)
            && self.call(glTexParameteri, args![target.bind, gl::GENERATE_MIPMAP, 1]);
        if self.chance(70) {
            let (size, format, color) = (self.size(target), self.format(), self.color());
            let (encoding, level) = (
                self.encoding(format),
                self.texture(target).base_level().min(2),
            );
            for face in 0..target.faces() {
                let color = if face == 0 {
                    color.clone()
                } else {
                    self.color()
                };
                match self
                    .texture(target)
                    .base(face)
                    .filter(|_| self.texture(target).immutable_levels.is_some())
                {
                    Some(base) => self.fill_with(target, (face, level), *base, color),
                    None => drop(self.tex_image(
                        (target.image(face), level),
                        size,
                        format,
                        encoding,
                        color,
                    )),
                }
            }
        }
        if !by_itself {
            self.call(glGenerateMipmap, args![target.bind]);
        }
        if self.chance(50) {
            self.set_filters(target, true);
            self.survey_images(target);
        }
    }

    pub(super) fn fill_with(&mut self, target: Target, key: (usize, i32), image: Image, data: Arg) {
        let (count, encoding) = (target.dimensions, self.encoding(image.format));
        let args = [
            args![target.image(key.0), key.1],
            first(count, [0; 3]),
            first(count, image.size),
            args![encoding.0, encoding.1, data],
        ];
        self.call(
            by_dimensions(target, [glTexSubImage1D, glTexSubImage2D, glTexSubImage3D]),
            args.concat(),
        );
    }
}
