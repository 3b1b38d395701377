//! Queries and read-backs.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::Generator;
use crate::rules::parameters::PARAMETERS;
use crate::rules::state::Name;
use crate::rules::targets::Target;
use crate::rules::transfer::{CLIENT_STORAGE, LSB_FIRST, PACK, UNPACK};
use crate::step::{Arg, Op, args};

/// The images of one texture that are read at a time, and the textures of one context at the end.
const MOST_IMAGES: usize = 4;
const MOST_TEXTURES: usize = 4;

impl Generator<'_> {
    pub(super) fn ask(&mut self, name: u32) {
        let command = self.pick(&[
            glGetIntegerv,
            glGetIntegerv,
            glGetIntegerv,
            glGetBooleanv,
            glGetFloatv,
            glGetDoublev,
        ]);
        let before = self.steps.len();
        self.call(command, args![name]);
        if self.steps.len() == before {
            self.call(glGetIntegerv, args![name]);
        }
    }

    pub(super) fn ask_all_bindings(&mut self) {
        for target in self.targets() {
            self.call(glGetIntegerv, args![target.binding]);
        }
    }

    pub(super) fn ask_parameter(&mut self, target: Target, name: u32) {
        let pure = self.pick(&[glGetTexParameterIiv, glGetTexParameterIuiv]);
        let command = if self.rules.caps.has(pure) && self.chance(15) {
            pure
        } else {
            self.pick(&[glGetTexParameteriv, glGetTexParameterfv])
        };
        self.call(command, args![target.token, name]);
    }

    pub(super) fn ask_about_level(&mut self, token: u32, level: i32) {
        let others = [
            gl::TEXTURE_HEIGHT,
            gl::TEXTURE_HEIGHT,
            gl::TEXTURE_DEPTH,
            gl::TEXTURE_INTERNAL_FORMAT,
            gl::TEXTURE_BORDER,
            gl::TEXTURE_ALPHA_SIZE,
            gl::TEXTURE_RED_SIZE,
            gl::TEXTURE_GREEN_SIZE,
            gl::TEXTURE_DEPTH,
            gl::TEXTURE_INTERNAL_FORMAT,
        ];
        for name in [gl::TEXTURE_WIDTH, self.pick(&others), self.pick(&others)] {
            let command = self.pick(&[
                glGetTexLevelParameteriv,
                glGetTexLevelParameteriv,
                glGetTexLevelParameterfv,
            ]);
            self.call(command, args![token, level, name]);
        }
    }

    pub(super) fn ask_one_thing(&mut self) {
        let (name, row) = (self.any_name(), self.any_parameter());
        match self.rng.u32(..20) {
            0..6 => drop(self.call(glIsTexture, vec![name])),
            6 => {
                let name = self.pick(&[
                    gl::TEXTURE_USAGE_ANGLE,
                    gl::TEXTURE_PRIORITY,
                    CLIENT_STORAGE.name,
                    LSB_FIRST.name,
                ]);
                self.ask(name)
            }
            7..10 => self.ask_about_level(self.focus.image(0), 0),
            _ => self.ask_parameter(self.focus, row.name),
        }
    }

    fn layer(&mut self, target: Target, face: usize, level: i32) -> i32 {
        let size = self
            .texture(target)
            .images
            .get(&(face, level))
            .map_or([1; 3], |image| image.size);
        let has_layers = target.dimensions == 3 || target.axes < target.dimensions;
        if has_layers {
            self.rng.i32(0..size[target.dimensions - 1].clamp(1, 8))
        } else {
            0
        }
    }

    fn draw_level(&mut self, target: Target, face: usize, level: i32) -> bool {
        let texture = self.texture(target).clone();
        let layer = self.layer(target, face, level);
        let lod = if texture.is_mipmapped() {
            (level - texture.base_level()).max(0)
        } else {
            0
        };
        self.theme.draws && self.step(Op::Draw, args![target.image(face), lod, 0, layer])
    }

    /// A draw that may magnify, minify and wrap.
    pub(super) fn draw_any_way(&mut self, target: Target) {
        let face = self.rng.usize(..target.face_count());
        let lod = self.pick(&[-1, -1, 0, 0, 1, 1, 2]);
        let layer = if self.chance(30) {
            self.pick(&[-1, 4, 5])
        } else {
            self.layer(target, face, 0)
        };
        let tiled = i32::from(self.chance(45));
        if self.theme.draws {
            self.step(Op::Draw, args![target.image(face), lod, tiled, layer]);
        }
    }

    /// Reads one image's texels in one of the ways that there are.
    pub(super) fn look_at_image(&mut self, target: Target, face: usize, level: i32) {
        let (token, name) = (target.image(face), self.rules.binding(target).name);
        let image = self.texture(target).images.get(&(face, level)).copied();
        if image.is_none() || self.chance(25) {
            self.ask_about_level(token, level);
        }
        if let Some(image) = image.filter(|_| self.rules.caps.has(glGetTexImage) && self.chance(65))
        {
            let (pixel_format, pixel_type) = match self.encoding(image.format) {
                encoding if self.theme.varied_data || image.format.is_integer() => encoding,
                _ => (gl::RGBA, gl::UNSIGNED_BYTE),
            };
            if self.call(glGetTexImage, args![token, level, pixel_format, pixel_type]) {
                return;
            }
        }
        let layer = self.layer(target, face, level);
        if name == Name::ZERO
            || self.theme.draws && self.chance(35)
            || !self.step(Op::Texels, args![name, token, level, layer])
        {
            self.draw_level(target, face, level);
        }
    }

    pub(super) fn look_at_framebuffer(&mut self) {
        let names = [
            gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE,
            gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE,
            gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME,
            gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL,
            gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE,
        ];
        let context = self.rules.context();
        let split = context.read_framebuffer != context.draw_framebuffer;
        let target = if split && self.chance(60) {
            gl::READ_FRAMEBUFFER
        } else {
            gl::FRAMEBUFFER
        };
        let name = self.pick(&names);
        let side = self.pick(&[gl::RENDERBUFFER_WIDTH, gl::RENDERBUFFER_HEIGHT]);
        self.call(
            glGetFramebufferAttachmentParameteriv,
            args![target, gl::COLOR_ATTACHMENT0, name],
        );
        self.call(glCheckFramebufferStatus, args![target]);
        self.call(glGetRenderbufferParameteriv, args![gl::RENDERBUFFER, side]);
        let [width, height, _] = self.rules.readable_size().unwrap_or([1; 3]);
        let [x, y] = [width, height].map(|side| i32::from(side > 1 && self.chance(20)));
        self.call(
            glReadPixels,
            args![x, y, width - x, height - y, gl::RGBA, gl::UNSIGNED_BYTE],
        );
    }

    /// A few cheap looks at what the last move most likely touched.
    pub(super) fn query_recent(&mut self) {
        let target = self.focus;
        if self.chance(50) {
            self.ask(target.binding);
        }
        self.ask_one_thing();
        let set: Vec<_> = self.texture(target).parameters.keys().copied().collect();
        for name in self.rng.choose_multiple(set, 3) {
            self.ask_parameter(target, name);
        }
        if self.chance(60) {
            let (face, level) = self.some_image(target);
            self.look_at_image(target, face, level);
        }
        if self.chance(50) {
            self.look_at_framebuffer();
        }
    }

    pub(super) fn read_images(&mut self, target: Target) {
        let keys = Vec::from_iter(self.texture(target).images.keys().copied());
        let beyond = keys.iter().map(|key| key.1 + 1).max().unwrap_or(0).min(5);
        for (face, level) in self.rng.choose_multiple(keys, MOST_IMAGES) {
            self.look_at_image(target, face, level);
        }
        let face = self.rng.usize(..target.face_count());
        self.call(
            glGetTexLevelParameteriv,
            args![target.image(face), beyond, gl::TEXTURE_WIDTH],
        );
        if self.chance(50) {
            self.draw_level(target, face, 0);
        }
    }

    /// Looks closely at the texture that is bound to a target.
    pub(super) fn query_texture(&mut self, target: Target) {
        self.ask(target.binding);
        let set = |name: u32| {
            self.rules
                .objects
                .iter()
                .any(|object| object.parameters.contains_key(&name))
        };
        let rows = PARAMETERS
            .iter()
            .filter(|row| self.rules.caps.both(row.needs));
        for (name, was_set) in rows
            .map(|row| (row.name, set(row.name)))
            .collect::<Vec<_>>()
        {
            if self.chance(if was_set { 80 } else { 12 }) {
                self.ask_parameter(target, name);
            }
        }
        self.read_images(target);
    }

    fn query_units(&mut self) {
        self.ask(gl::ACTIVE_TEXTURE);
        self.query_texture(self.focus);
        let other = self.any_target();
        self.query_texture(other);
        let bindings = self
            .steps
            .iter()
            .filter(|step| step.op == Op::Call(glActiveTexture));
        let mut units: Vec<_> = bindings.map(|step| step.args[0].clone()).collect();
        units.extend(units.first().map(|_| Arg::Enum(gl::TEXTURE0)));
        units.dedup();
        for unit in units.into_iter().rev().take(3) {
            self.call(glActiveTexture, vec![unit]);
            self.ask_all_bindings();
            self.look_at_image(self.focus, 0, 0);
            for row in self.theme.watched.clone() {
                self.ask_parameter(self.focus, row.name);
            }
        }
    }

    /// Looks at every context and most of its objects.
    pub(super) fn query_everything(&mut self) {
        (self.theme.boundary_rate, self.theme.route) = (0, None);
        let others = self
            .rules
            .contexts
            .keys()
            .copied()
            .filter(|&index| index != self.rules.current);
        for index in [vec![self.rules.current], others.collect()].concat() {
            self.switch_to(index);
            self.ask_all_bindings();
            self.look_at_framebuffer();
            self.query_units();
            let modes: Vec<_> = self
                .rules
                .contexts
                .values()
                .flat_map(|context| context.store.keys().copied())
                .collect();
            let all: Vec<_> = UNPACK
                .iter()
                .chain(&PACK)
                .chain([&LSB_FIRST])
                .map(|mode| mode.name)
                .filter(|_| !modes.is_empty())
                .collect();
            [
                self.rng.choose_multiple(modes, 4),
                self.rng.choose_multiple(all, 4),
            ]
            .concat()
            .into_iter()
            .for_each(|name| self.ask(name));
            for name in self.rng.choose_multiple(self.names.clone(), 5) {
                self.call(glIsTexture, vec![name]);
            }
            for name in self.rules.context().framebuffers.clone().into_keys() {
                self.call(glBindFramebuffer, args![gl::FRAMEBUFFER, name]);
                self.look_at_framebuffer();
            }
            let mut textures = self.rng.choose_multiple(self.textures(), MOST_TEXTURES);
            textures.extend(self.chance(50).then_some((Name::ZERO, self.focus)));
            for (name, target) in textures {
                self.bind(target, name.into());
                self.query_texture(target);
                self.draw_one_level_alone(target);
            }
        }
    }

    /// Shows an image that an incomplete texture would hide.
    fn draw_one_level_alone(&mut self, target: Target) {
        let (face, level) = self.some_image(target);
        let texture = self.texture(target);
        let hidden = texture.is_mipmapped() && !texture.has_levels_to(texture.last_level());
        let may_show = self.theme.draws && texture.images.contains_key(&(face, level));
        if may_show && (hidden || level > 0 && self.chance(30)) {
            self.call(
                glTexParameteri,
                args![target.token, gl::TEXTURE_MIN_FILTER, gl::NEAREST],
            );
            if level > 0 && self.rules.caps.both("gl or es >= 3.0") {
                self.call(
                    glTexParameteri,
                    args![target.token, gl::TEXTURE_BASE_LEVEL, level],
                );
            }
            self.draw_level(target, face, level);
        }
    }
}
