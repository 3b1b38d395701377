//! Moves that copy from a framebuffer or generate mipmaps.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::Generator;
use super::images::{by_dimensions, first};
use crate::rules::formats::{Class, FORMATS, Format};
use crate::rules::targets::TWO_D;
use crate::step::{Arg, Op, Stem, args};

impl Generator<'_> {
    /// Attaches a texture of its own to read from, and puts the binding back.
    fn attach_source(&mut self) {
        let (focus, before) = (self.focus, self.rules.binding(TWO_D).name);
        let caps = self.rules.caps;
        let renderable = FORMATS
            .iter()
            .filter(|format| format.class == Class::Renderable && caps.both(format.needs));
        let format = self
            .pick_from(renderable)
            .filter(|_| self.chance(45))
            .unwrap_or(Format::rgba());
        self.new_texture_of(TWO_D);
        let (name, data) = (self.rules.binding(TWO_D).name, self.picture());
        // An empty image leaves the framebuffer incomplete.
        let side = if self.chance(8) { 0 } else { 8 };
        self.tex_image(
            (gl::TEXTURE_2D, 0),
            [side, side, 1],
            format,
            (format.base, gl::UNSIGNED_BYTE),
            data,
        );
        self.attach_image(name.into(), TWO_D, 0, 0);
        self.bind(TWO_D, before.into());
        if self.rules.caps.has(glBlitFramebuffer) && self.chance(30) {
            self.draw_elsewhere();
        }
        self.focus = focus;
    }

    /// Binds another complete framebuffer for drawing only.
    fn draw_elsewhere(&mut self) {
        let read = self.rules.context().read_framebuffer;
        if let Some(other) = self.make(Op::Call(glGenFramebuffers), args![1], Stem::Framebuffer)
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
        let target = self.target();
        let is_fit = self.rules.readable_size().is_some() && !self.rules.reads_from(target);
        if self.chance(if is_fit { 15 } else { 85 }) {
            self.attach_source();
        }
        let scissored = self.chance(12)
            && self.call(glScissor, args![0, 0, 1, 1])
            && self.call(glEnable, args![gl::SCISSOR_TEST]);
        let unreadable = self.chance(6) && self.call(glReadBuffer, args![gl::NONE]);
        let room = self.rules.readable_size().unwrap_or([4; 3]);
        let ((face, level), image) = self.image_to_update(target);
        let defines = target.dimensions < 3 && self.chance(if image.is_some() { 45 } else { 90 });
        let [offset, size] = match image {
            Some(image) if !defines => self.region(image.size),
            Some(image) if self.chance(60) => [[0; 3], image.size],
            _ => [[0; 3], target.level_size(self.size(target), level)],
        };
        let size = [0, 1, 2].map(|axis| size[axis].min(room[axis]));
        let overhang = if self.chance(20) { 2 } else { 0 };
        let from = [0, 1]
            .map(|axis| Arg::Int(self.rng.i32(-overhang..=room[axis] - size[axis] + overhang)))
            .to_vec();
        let index = args![target.image(face), level];
        let sides = first(target.dimensions.min(2), size);
        if defines {
            let format = if self.chance(35) {
                self.any_format()
            } else {
                self.format()
            };
            let args = [index, vec![format.argument()], from, sides, args![0]];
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
                [index, first(target.dimensions, offset), from, sides].concat(),
            );
        }
        if scissored {
            self.call(glDisable, args![gl::SCISSOR_TEST]);
        }
        if unreadable {
            self.call(glReadBuffer, args![gl::COLOR_ATTACHMENT0]);
        }
        if self.chance(10) {
            let source = self.names.last().cloned().unwrap_or(Arg::Int(0));
            self.call(glDeleteTextures, args![1, vec![source]]);
        }
        self.look_at_image(target, face, level);
    }

    /// Updates all of an image with one colour, whose reduction is defined.
    fn repaint(&mut self) {
        if let (key, Some(image)) = self.image_to_update(self.focus) {
            let color = self.color();
            self.sub_image(self.focus, key, [[0; 3], image.size], color);
        }
    }

    pub(super) fn generate_mipmap(&mut self) {
        let target = self.target();
        let by_itself = self.chance(15)
            && self.call(glTexParameteri, args![target.token, gl::GENERATE_MIPMAP, 1]);
        if self.chance(25) {
            self.fill(true);
        }
        if self.chance(30) {
            let name = self.pick(&[gl::TEXTURE_BASE_LEVEL, gl::TEXTURE_MAX_LEVEL]);
            self.call(glTexParameteri, args![target.token, name, 1]);
        }
        if self.chance(70) {
            let (size, format, color) = (self.size(target), self.format(), self.color());
            let encoding = self.encoding(format);
            let level = self.texture(target).base_level().min(2);
            for face in 0..target.face_count() {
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
                    Some(base) => self.sub_image(target, (face, level), [[0; 3], base.size], color),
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
        if self.chance(if by_itself { 70 } else { 20 }) {
            self.make_one_of(&[
                (1, |g| g.define_any()),
                (1, |g| g.repaint()),
                (1, |g| g.copy()),
            ]);
        }
        if !by_itself {
            self.call(glGenerateMipmap, args![target.token]);
        }
        if self.chance(70) {
            self.set_filters(target, true);
            self.read_images(target);
        }
    }
}
