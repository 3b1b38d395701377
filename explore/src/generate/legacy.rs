//! Moves of the compatibility profile.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::{Generator, Moves};
use crate::step::{Arg, args, word};

/// What goes into a display list, or between a push and a pop.
const INSIDE: Moves = &[
    (2, |g| g.set_any_parameter()),
    (1, |g| g.set_named(g.focus, gl::TEXTURE_PRIORITY)),
    (1, |g| g.prioritize()),
    (1, |g| g.ask_residences()),
    (1, |g| g.bind_any()),
    (1, |g| g.new_texture()),
    (1, |g| g.change_unit()),
    (1, |g| g.delete()),
    (1, |g| g.define_any()),
    (1, |g| g.update()),
    (1, |g| g.copy()),
    (1, |g| g.storage()),
    (1, |g| g.proxy()),
    (1, |g| g.pixel_store()),
    (1, |g| g.generate_mipmap()),
    (1, |g| g.ask_one_thing()),
];

impl Generator<'_> {
    pub(super) fn prioritize(&mut self) {
        let names = self.some_names();
        let priorities = [-1.0, 0.0, 0.125, 0.25, 0.75, 0.875, 1.0, 2.0, 1e9];
        let priorities: Vec<_> = names
            .iter()
            .map(|_| Arg::Float(self.pick(&priorities)))
            .collect();
        let count = names.len() as i32 - i32::from(self.chance(15));
        self.call(glPrioritizeTextures, args![count, names, priorities]);
        self.ask_parameter(self.focus, gl::TEXTURE_PRIORITY);
    }

    pub(super) fn ask_residences(&mut self) {
        let names = self.some_names();
        self.call(glAreTexturesResident, args![names.len() as i32, names]);
        self.ask_parameter(self.focus, gl::TEXTURE_RESIDENT);
    }

    fn inside(&mut self, most: usize) {
        for _ in 0..self.rng.usize(1..=most) {
            self.make_one_of(INSIDE);
        }
    }

    pub(super) fn display_list(&mut self) {
        let name = self.rng.i32(1..3);
        if !self.rules.context().lists.contains_key(&name) || self.chance(60) {
            let mode = self.pick(&[gl::COMPILE, gl::COMPILE, gl::COMPILE_AND_EXECUTE]);
            self.call(glNewList, args![name, mode]);
            self.inside(3);
            self.call(glEndList, args![]);
            self.query_recent();
        }
        if self.chance(40) {
            self.inside(1);
        }
        self.call(glCallList, args![name]);
        self.query_texture(self.focus);
    }

    pub(super) fn attribute_stack(&mut self) {
        let textures = word!(gl::TEXTURE_BIT);
        let mask = self.pick(&[
            textures.clone(),
            textures,
            word!(gl::ALL_ATTRIB_BITS),
            word!(gl::ENABLE_BIT),
        ]);
        // The whole stack would also take the scissor test back.
        let mask = if self.rules.context().draw_framebuffer.is_some() {
            word!(gl::TEXTURE_BIT)
        } else {
            mask
        };
        if self.chance(30) {
            self.change_unit();
        }
        if self.chance(95) {
            self.call(glPushAttrib, vec![mask]);
        }
        self.inside(3);
        if self.chance(50) {
            self.set_many_parameters();
        }
        self.call(glPopAttrib, args![]);
        self.ask(gl::ACTIVE_TEXTURE);
        self.query_texture(self.focus);
    }

    pub(super) fn client_attribute_stack(&mut self) {
        let modes = word!(gl::CLIENT_PIXEL_STORE_BIT);
        let mask = self.pick(&[modes.clone(), modes, word!(gl::CLIENT_VERTEX_ARRAY_BIT)]);
        self.call(glPushClientAttrib, vec![mask]);
        self.pixel_store();
        self.set_client_storage(50);
        let changed: Vec<_> = self.rules.context().store.keys().copied().collect();
        self.call(glPopClientAttrib, args![]);
        changed.into_iter().for_each(|name| self.ask(name));
    }
}
