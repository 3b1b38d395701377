//! Moves that allocate immutable storage or ask a proxy.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::Generator;
use super::images::{by_dimensions, first};
use crate::rules::state::Name;
use crate::rules::targets::Target;
use crate::step::{Arg, args};

impl Generator<'_> {
    fn allocate(&mut self, token: u32, target: Target) -> bool {
        let (caps, size) = (self.rules.caps, self.size(target));
        let extension = target.dimensions == 2
            && caps.has(glTexStorage2DEXT)
            && (!caps.has(glTexStorage2D) || self.chance(50));
        let internal = match self.format() {
            _ if extension && self.chance(40) => {
                self.pick(&[gl::RGB8, gl::ALPHA8, gl::LUMINANCE8, gl::LUMINANCE8_ALPHA8])
            }
            format if format.sized && !extension => format.internal,
            _ => gl::RGBA8,
        };
        let levels = if self.chance(50) {
            target.level_count(size)
        } else {
            self.rng.i32(1..=target.level_count(size))
        };
        let command = match extension {
            true => glTexStorage2DEXT,
            false => by_dimensions(target, [glTexStorage1D, glTexStorage2D, glTexStorage3D]),
        };
        self.call(
            command,
            [
                args![token, levels, internal],
                first(target.dimensions, size),
            ]
            .concat(),
        )
    }

    pub(super) fn storage(&mut self) {
        let target = self.target();
        let unfit = self.rules.binding(target).name == Name::ZERO
            || self.texture(target).immutable_levels.is_some();
        if unfit && self.chance(75) {
            self.new_texture_of(target);
        }
        if self.chance(20) {
            let name = self.pick(&[gl::TEXTURE_BASE_LEVEL, gl::TEXTURE_MAX_LEVEL]);
            self.set_named(target, name);
        }
        let allocated = self.allocate(target.token, target);
        let query = self.pick(&[gl::TEXTURE_IMMUTABLE_FORMAT, gl::TEXTURE_IMMUTABLE_LEVELS]);
        self.ask_parameter(target, query);
        if allocated && self.chance(70) {
            for (key, image) in self.texture(target).images.clone().into_iter().take(12) {
                let data = self.picture();
                self.sub_image(target, key, [[0; 3], image.size], data);
            }
        }
    }

    pub(super) fn proxy(&mut self) {
        let (target, level) = (self.target(), self.pick(&[0, 0, 1]));
        let boundary_rate = std::mem::replace(&mut self.theme.boundary_rate, 40);
        if self.chance(30) {
            self.allocate(target.proxy(), target);
        } else {
            let (size, format) = (self.size(target), self.format());
            let encoding = self.encoding(format);
            self.tex_image((target.proxy(), level), size, format, encoding, Arg::Null);
        }
        self.theme.boundary_rate = boundary_rate;
        self.ask_about_level(target.proxy(), level);
        self.ask_about_level(target.proxy(), 1 - level);
    }
}
