//! Moves that clear, copy and invalidate images, and make views.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::Generator;
use super::images::first;
use crate::rules::by_name::FOUR_BYTES;
use crate::rules::formats::Format;
use crate::rules::object::Image;
use crate::rules::state::Name;
use crate::rules::targets::{TWO_D, Target};
use crate::step::{Arg, Op, Stem, args};

/// An image of the texture in focus. Its depth counts a cube map's faces.
struct Level {
    name: Name,
    target: Target,
    level: i32,
    image: Image,
}

impl Generator<'_> {
    fn some_level(&mut self) -> Option<Level> {
        let target = self.focus;
        let ((_, level), image) = self.image_to_update(target);
        let mut image = image?;
        image.size[2] *= target.face_count() as i32;
        let name = self.rules.binding(target).name;
        Some(Level {
            name,
            target,
            level,
            image,
        })
    }

    pub(super) fn clear_image(&mut self) {
        self.named_texture(&self.targets());
        let Some(Level {
            name,
            target,
            level,
            image,
        }) = self.some_level()
        else {
            return;
        };
        let (format, pixel_type) = self.encoding(image.format);
        let data = if self.chance(15) {
            Arg::Null
        } else {
            self.color()
        };
        let (start, texel) = (args![name, level], args![format, pixel_type, data]);
        if self.chance(15) {
            self.call(glInvalidateTexImage, start.clone());
        }
        if self.chance(35) {
            self.call(glClearTexImage, [start, texel].concat());
        } else {
            let [offset, size] = self.region(image.size).map(|three| first(3, three));
            self.call(glClearTexSubImage, [start, offset, size, texel].concat());
        }
        self.read_images(target);
    }

    /// Binds a new texture that is complete, and has a format with a size.
    fn copyable_texture(&mut self, format: &'static Format) -> Option<Level> {
        let theme = self.theme.clone();
        (self.theme.format, self.theme.off_theme_rate) = (format, 0);
        let target = if self.chance(50) {
            self.focus
        } else {
            self.any_target()
        };
        self.new_texture_of(target);
        self.make_one_of(&[
            (1, |g| g.fill(false)),
            (1, |g| g.fill(true)),
            (1, |g| g.storage()),
        ]);
        self.theme = theme;
        self.call(
            glTexParameteri,
            args![self.focus.token, gl::TEXTURE_MAG_FILTER, gl::NEAREST],
        );
        self.some_level()
    }

    /// The format itself, or at times another that has the same bytes.
    fn compatible_format(&mut self, format: &'static Format) -> &'static Format {
        let others = FOUR_BYTES.contains(&format.internal) && self.chance(40);
        let other = Format::of(self.pick(&FOUR_BYTES)).filter(|_| others);
        other.unwrap_or(format)
    }

    pub(super) fn copy_image(&mut self) {
        let sized = Some(self.format()).filter(|format| format.sized);
        let Some(format) = sized.or(Format::of(gl::RGBA8)) else {
            return;
        };
        let old = self
            .some_level()
            .filter(|old| old.image.format.sized && old.name != Name::ZERO);
        let Some(one) = old.or_else(|| self.copyable_texture(format)) else {
            return;
        };
        let format = self.compatible_format(one.image.format);
        let Some(other) = self.copyable_texture(format) else {
            return;
        };
        let [from, to] = if self.chance(50) {
            [one, other]
        } else {
            [other, one]
        };
        let shared = [0, 1, 2].map(|axis| from.image.size[axis].min(to.image.size[axis]));
        let [_, size] = self.region(shared);
        let overhang = i32::from(self.chance(10));
        let mut side = |side: &Level| {
            let room = |axis: usize| (side.image.size[axis] - size[axis]).max(0);
            let offset = [0, 1, 2].map(|axis| self.rng.i32(0..=room(axis) + overhang));
            [
                args![side.name, side.target.token, side.level],
                first(3, offset),
            ]
            .concat()
        };
        let args = [side(&from), side(&to), first(3, size)].concat();
        self.call(glCopyImageSubData, args);
        self.bind(to.target, to.name.into());
        self.read_images(to.target);
    }

    /// Makes a view, changes it or its original, and reads both.
    pub(super) fn view(&mut self) {
        if self.texture(self.focus).immutable_levels.is_none() && self.chance(90) {
            self.storage();
        }
        let Some(original) = self.some_level() else {
            return;
        };
        let target = match original.target.token {
            gl::TEXTURE_2D if self.chance(30) => Target::of(gl::TEXTURE_2D_ARRAY).unwrap_or(TWO_D),
            gl::TEXTURE_2D_ARRAY | gl::TEXTURE_CUBE_MAP if self.chance(50) => TWO_D,
            _ => original.target,
        };
        let all = self.texture(original.target).layer_count().max(1);
        let layers = match target.array {
            true => self.rng.i32(1..=all),
            false => target.face_count() as i32,
        };
        let (min_layer, levels) = (self.rng.i32(0..=all - layers), self.pick(&[1, 2, 9]));
        let format = self.compatible_format(original.image.format).argument();
        let Some(name) = self.make(Op::Call(glGenTextures), args![1], Stem::Texture) else {
            return;
        };
        let args = args![
            name,
            target.token,
            original.name,
            format,
            original.level,
            levels,
            min_layer,
            layers
        ];
        if !self.call(glTextureView, args) {
            return;
        }
        self.names.push(name.into());
        let mut both = [
            (target, Arg::from(name)),
            (original.target, original.name.into()),
        ];
        self.rng.shuffle(&mut both);
        self.bind(both[0].0, both[0].1.clone());
        self.make_one_of(&[
            (2, |g| g.update()),
            (1, |g| g.copy()),
            (1, |g| g.generate_mipmap()),
            (1, |g| g.delete_bound()),
            (1, |g| {
                g.attach();
                g.clear();
            }),
        ]);
        for (target, name) in both {
            self.bind(target, name);
            self.query_texture(target);
        }
    }
}
