//! The generation of mipmaps.

use glvet_registry::gl;

use super::formats::Class;
use super::images::{ANY_SIZE, is_power_of_two};
use super::object::Image;
use super::state::Content;
use super::targets::{CUBE, ImageIndex};
use super::{Check, ENUM, Judged, OPERATION, Rules, Undefined, defined};
use crate::step::{Limit, Step};

impl Rules<'_> {
    /// Whether GENERATE_MIPMAP makes a change of this image reach the lower levels.
    /// GL 4.6 §8.14.5.
    pub(super) fn generates_mipmap(
        &self,
        object: usize,
        index: ImageIndex,
        image: &Image,
    ) -> Judged<bool> {
        let texture = &self.objects[object];
        if texture.parameter(gl::GENERATE_MIPMAP, 0.0) == 0.0 || index.level != texture.base_level()
        {
            return Ok(false);
        }
        let plain = image.format.is_linear_unorm() && image.border == 0 && !image.is_empty();
        let small = image.size.iter().all(|&side| side < Limit::SIZE);
        // The texts do not say whether a change of one face generates the others too.
        defined(plain && small && index.target != CUBE && texture.immutable_levels.is_none())
            .map(|()| true)
    }

    /// The specs name no filter, so only an image of one colour has a defined reduction.
    /// GL 4.6 §8.14.4; ES 3.2 §8.14.4.
    pub(super) fn generate_levels(&mut self, object: usize, face: usize) {
        let texture = &self.objects[object];
        let (first, last, target) = (texture.base_level(), texture.last_level(), texture.target);
        let Some(base) = texture.base(face).copied() else {
            return;
        };
        let is_thin = base.size[..target.axes].contains(&1);
        self.note_if(is_thin && first > 0, "thin base level");
        let uniform = self.contents[base.content].uniform;
        self.roundings.insert(2);
        for level in first + 1..=last {
            let content = Content {
                is_unspecified: !uniform,
                uniform,
                ..Content::default()
            };
            if self.change(object).immutable_levels.is_some() {
                let image = self.objects[object].images[&(face, level)];
                self.write(&image, content, true);
                continue;
            }
            let image = self.new_image(
                target.level_size(base.size, level - first),
                base.format,
                base.pixel_type,
                content,
            );
            self.change(object).images.insert((face, level), image);
        }
    }

    /// GL 4.6 §8.14.4; ES 3.2 §8.14.4.
    pub(super) fn generate_mipmap(&mut self, step: &Step) -> Judged {
        let target = self.binding_target(step.token("target"))?;
        self.refuse_if(
            target.is_some_and(|target| !target.mipmaps),
            "bad target",
            ENUM,
        );
        self.settle()?;
        let target = target.ok_or(Undefined)?;
        let object = self.bound(target)?;
        let texture = &self.objects[object];
        let base = *texture.base(0).ok_or(Undefined)?;
        defined(texture.has_definite_completeness() && texture.base_level() < texture.max_level())?;
        defined(texture.immutable_levels.is_none() || base.sibling.is_none())?;
        let consistent = texture.has_levels_to(texture.base_level());
        self.refuse_if(!consistent, "cube not complete", OPERATION);
        if !is_power_of_two(base.size) && !self.offered(ANY_SIZE)? {
            self.note_error("size is no power of two", OPERATION);
        }
        self.refuse_if(
            base.format.class == Class::Integer && self.is_es(),
            "format cannot be filtered",
            OPERATION,
        );
        self.settle()?;
        // Formats of EXT_texture_storage are in no table of those that ES 3.0 can reduce.
        let listed = !self.is_es()
            || self.caps.both(base.format.needs)
            || base.format.class == Class::Renderable;
        defined(base.format.is_linear_unorm() && listed)?;
        defined(target.level_count(base.size) > 1 || base.sibling.is_none())?;
        self.respecify(object, None)?;
        (0..target.face_count()).for_each(|face| self.generate_levels(object, face));
        Ok(Check::Nothing)
    }
}
