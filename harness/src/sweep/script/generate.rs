//! Operations that generate mipmaps.

use glvet_drivers::Api;
use glvet_registry::gl;

use super::transfer::Manner;
use super::{Place, Script, call, ensure, gl_call};
use crate::sweep::texels::{Patch, Region};
use crate::sweep::words::Setting;

impl Script<'_> {
    pub(super) fn generate(&mut self) -> Option<()> {
        self.follow_generation()?;
        self.bind(self.subject);
        self.ignoring_unpack_state(|script| match script.has(Setting::ByName) {
            true => gl_call!(glGenerateTextureMipmap(script.subject().name)),
            false => gl_call!(glGenerateMipmap(script.subject().target.token)),
        });
        Some(())
    }

    /// Replaces the base level's texels while GL_GENERATE_MIPMAP is on.
    pub(super) fn generate_automatically(&mut self) -> Option<()> {
        let (texture, subject) = (self.subject, self.subject());
        let (target, base) = (subject.target, subject.parameters.base_level);
        ensure(self.api == Api::Gl)?;
        let region = Region::whole(subject.uniform_level(base)?.size);
        // GL 4.6 §8.14.5 has it go on past the maximum level, which the command does not.
        ensure(subject.parameters.max_level + 1 >= base + subject.level_count(region.size))?;
        self.bind(texture);
        call!(self, glTexParameteri(target.token, gl::GENERATE_MIPMAP, 1));
        for place in self.places(base) {
            self.update(place, region, Manner::Varied)?;
        }
        call!(self, glTexParameteri(target.token, gl::GENERATE_MIPMAP, 0));
        self.follow_generation()
    }

    /// GL 4.6 §8.14.4: the levels after the base level are replaced, up to q, and no others.
    fn follow_generation(&mut self) -> Option<()> {
        let (texture, subject) = (self.subject, self.subject());
        let (target, levels) = (subject.target, subject.mipmap_levels()?);
        let base = *levels.start();
        let format = subject.uniform_level(base)?.format;
        // ES refuses the other formats, and on desktop GL they have no outcome that a sweep can foresee.
        let is_reducible =
            format.is_color() && !format.is_integer() && format.compression.is_none();
        ensure(target.mipmaps && is_reducible)?;
        if self.api.is_es() && format.sized {
            self.need(format.renders)?;
            self.need(format.filters)?;
        }
        self.orphan(texture);
        for face in target.faces() {
            let first = self.image(Place::new(texture, (base, face)))?;
            let first_size = first.size;
            let filtered = |&layer| self.memory.filtered(layer, first_size);
            let mut colors = Vec::from_iter(first.layers.iter().map(filtered));
            // A volume's mipmaps mix its slices.
            if target.axes == 3 && colors.iter().any(|color| *color != colors[0]) {
                colors.fill(None);
            }
            for level in levels.clone().skip(1) {
                let place = Place::new(texture, (level, face));
                let size = self.subject().level_size(first_size, level - base);
                if self.subject().immutable_levels.is_none() {
                    // An EGLImage of the old image may go on to show the new one.
                    let old = self.image(place).map(|old| old.layers.clone());
                    for layer in old.unwrap_or_default() {
                        self.memory.write(layer, Region::whole(size), &[]);
                    }
                    self.allocate(place, size, format)?;
                }
                let region = Region::whole(size).in_layer(0);
                for (layer, color) in self.image(place)?.layers.clone().into_iter().zip(&colors) {
                    let patch = color.map(|color| Patch { region, ..color });
                    self.memory.write(layer, region, patch.as_slice());
                }
            }
        }
        Some(())
    }
}
