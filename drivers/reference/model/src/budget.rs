//! The texture memory budget: eviction, priorities and residency.

use std::collections::HashSet;
use std::sync::Arc;

use crate::discardable::Discardable;
use crate::display::DisplayState;
use crate::texture::Texture;
use crate::{Error, Given, Gl, Result, Shared};

impl DisplayState {
    /// Each texture that has a name somewhere, once.
    fn textures(&self) -> impl Iterator<Item = &Shared<Texture>> {
        let mut seen = HashSet::new();
        let all = self.groups.values().flat_map(|group| {
            group.textures.objects().chain(
                group
                    .discardables
                    .values()
                    .filter_map(|entry| Some(entry.unlocked()?.0)),
            )
        });
        all.filter(move |texture| seen.insert(Arc::as_ptr(texture)))
    }

    fn is_over_budget(&self) -> bool {
        let bytes = self.textures().map(|texture| texture.get().bytes());
        bytes.sum::<usize>() > self.settings.budget
    }

    /// Drops unlocked textures, the longest unused first, until the rest fit the budget.
    pub fn evict(&mut self) {
        // Every upload comes here, and most programs have nothing to evict.
        let is_in_use = (self.groups.values()).any(|group| !group.discardables.is_empty());
        while is_in_use && self.is_over_budget() {
            let groups = self.groups.values_mut();
            let entries = groups.flat_map(|group| group.discardables.values_mut());
            let unlocked = entries.filter_map(|entry| Some((entry.unlocked()?.1, entry)));
            match unlocked.min_by_key(|(since, _)| *since) {
                Some((_, oldest)) => *oldest = Discardable::Evicted,
                None => return,
            }
        }
    }

    /// A texture is resident if it fits the budget together with all that have at least its priority.
    pub fn is_resident(&self, texture: &Shared<Texture>) -> bool {
        let priority = |texture: &Shared<Texture>| texture.get().parameters.priority;
        let others = (self.textures())
            .filter(|other| !Arc::ptr_eq(other, texture) && priority(other) >= priority(texture));
        let bytes = others.chain([texture]).map(|each| each.get().bytes());
        bytes.sum::<usize>() <= self.settings.budget
    }
}

impl Gl<'_> {
    pub fn prioritize_textures(&mut self, names: &[u32], priorities: &[f32]) {
        for (&name, &priority) in names.iter().zip(priorities) {
            if let Some(texture) = self.group().textures.find(name) {
                texture.object.get().parameters.priority = Given::Float(priority).fraction();
            }
        }
    }

    pub fn residences(&mut self, names: &[u32]) -> Result<Vec<bool>> {
        let residence = |&name| {
            let texture = self
                .group()
                .textures
                .find(name)
                .ok_or(Error::InvalidValue)?;
            Ok(self.common.is_resident(&texture.object))
        };
        names.iter().map(residence).collect()
    }
}

#[cfg(test)]
mod tests {
    use glvet_registry::gl;

    use crate::formats::Format;
    use crate::image::{Description, Image};
    use crate::target::Target;
    use crate::{Api, Display, Given, Gl, Multisample, Settings, Version};

    /// Room for two of the textures that `fill` makes, and not for three.
    fn display() -> Display {
        Display::new(Settings {
            budget: 2500,
            ..Settings::default()
        })
    }

    fn fill(gl: &mut Gl, name: u32) {
        gl.bind_texture(gl::TEXTURE_2D, name).unwrap();
        gl.bound(Target::TwoD).object.get().define(
            0,
            0,
            Image::new(Description::new([16, 16, 1], 0, Format::rgba8())),
        );
    }

    #[test]
    fn the_texture_unlocked_longest_ago_is_evicted() {
        let mut display = display();
        let context = display.create_context(Api::Es, None).unwrap();
        let mut gl = display.gl(context).unwrap();
        for name in [2, 1, 3] {
            fill(&mut gl, name);
            gl.initialize_discardable(name).unwrap();
            gl.unlock_discardable(name).unwrap();
        }
        assert_eq!(
            [1, 2, 3].map(|name| gl.lock_discardable(name)),
            [Ok(true), Ok(false), Ok(true)]
        );
    }

    #[test]
    fn generated_levels_count_against_the_budget() {
        let mut display = display();
        let context = display.create_context(Api::Es, None).unwrap();
        let mut gl = display.gl(context).unwrap();
        fill(&mut gl, 1);
        gl.generate_mipmap(gl::TEXTURE_2D).unwrap();
        gl.initialize_discardable(1).unwrap();
        gl.unlock_discardable(1).unwrap();
        fill(&mut gl, 2);
        gl.common.evict();
        assert!(gl.group().discardables[&1].unlocked().is_some());
        gl.generate_mipmap(gl::TEXTURE_2D).unwrap();
        assert_eq!(gl.lock_discardable(1), Ok(false));
    }

    #[test]
    fn a_multisample_image_counts_against_the_budget() {
        let mut display = display();
        let [es, desktop] = [Version::Es2, Version::Core46]
            .map(|version| display.create_context(version, None).unwrap());
        let mut gl = display.gl(es).unwrap();
        fill(&mut gl, 1);
        gl.initialize_discardable(1).unwrap();
        gl.unlock_discardable(1).unwrap();
        let mut gl = display.gl(desktop).unwrap();
        let name = gl.gen_texture();
        gl.bind_texture(gl::TEXTURE_2D_MULTISAMPLE, name).unwrap();
        let image = Multisample {
            samples: 4,
            internal: gl::RGBA8,
            size: [16, 16, 1],
            fixed_locations: true,
        };
        gl.tex_multisample(2, gl::TEXTURE_2D_MULTISAMPLE, image, false)
            .unwrap();
        assert_eq!(display.gl(es).unwrap().lock_discardable(1), Ok(false));
    }

    #[test]
    fn priorities_decide_residency_and_a_destroyed_context_frees_its_memory() {
        let mut display = display();
        let [first, second] = [(); 2].map(|()| display.create_context(Api::Desktop, None).unwrap());
        fill(&mut display.gl(first).unwrap(), 1);
        let mut gl = display.gl(second).unwrap();
        [1, 2].into_iter().for_each(|name| fill(&mut gl, name));
        gl.prioritize_textures(&[1, 2], &[0.25, 0.5]);
        assert_eq!(gl.residences(&[1, 2]).unwrap(), [false, true]);
        display.destroy_context(first);
        assert_eq!(
            display.gl(second).unwrap().residences(&[1, 2]).unwrap(),
            [true, true]
        );
    }

    #[test]
    fn usage_is_latched_when_storage_is_allocated() {
        let mut display = display();
        let context = display.create_context(Api::Es, None).unwrap();
        let mut gl = display.gl(context).unwrap();
        let latched = |gl: &mut Gl| gl.bound(Target::TwoD).object.get().images[&(0, 0)].usage;
        fill(&mut gl, 1);
        let usage = Given::Int(gl::FRAMEBUFFER_ATTACHMENT_ANGLE as i32);
        gl.tex_parameter(gl::TEXTURE_2D, gl::TEXTURE_USAGE_ANGLE, &[usage])
            .unwrap();
        assert_eq!(latched(&mut gl), gl::NONE);
        fill(&mut gl, 1);
        assert_eq!(latched(&mut gl), gl::FRAMEBUFFER_ATTACHMENT_ANGLE);
    }
}
