//! The checks that end every sequence: each image of each texture, sampled and read.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use glvet_registry::{Format, gl};

use super::framebuffer::{Attachment, Slot, attachment_point};
use super::parameters::SWIZZLE;
use super::transfer::{Manner, placed_picture};
use super::{Place, Script, call, ensure, gl_call, step, working_layer};
use crate::sweep::term::{Term, map};
use crate::sweep::texels::{Paint, Region};
use crate::sweep::texture::gl_order;
use crate::sweep::words::Setting;

impl Script<'_> {
    pub(super) fn verify(&mut self) {
        // Either way of looking may make a driver catch up on work that the other would show undone.
        if self.has(Setting::ReadFirst) {
            self.verify_attachment();
        }
        let subject = self.subject;
        let others = (0..self.textures.len())
            .filter(|&other| other != subject && !self.textures[other].deleted);
        let textures = Vec::from_iter([subject].into_iter().chain(others));
        let mut unseen = Vec::new();
        for &texture in &textures {
            self.subject = texture;
            unseen.push(self.verify_as_it_is());
            self.unbind_sampler();
        }
        if !self.has(Setting::ReadFirst) {
            self.verify_attachment();
        }
        for (texture, (unsampled, unread)) in textures.into_iter().zip(unseen) {
            self.subject = texture;
            self.verify_sizes();
            for &level in unsampled.union(&unread) {
                self.verify_as_only_level(
                    level,
                    unsampled.contains(&level),
                    unread.contains(&level),
                );
            }
        }
        step!(self, gl_call!(glFinish()).with("error", "GL_NO_ERROR"));
    }

    /// Checks what can be seen without changing a parameter. Gives the levels that it could not
    /// sample, and those that it could not read.
    fn verify_as_it_is(&mut self) -> (BTreeSet<usize>, BTreeSet<usize>) {
        let levels = BTreeSet::from_iter(self.subject().images.keys().map(|key| key.0));
        let read = |script: &mut Self| {
            levels
                .iter()
                .copied()
                .filter(|&level| !script.read_level(level))
                .collect()
        };
        let unread = self.has(Setting::ReadFirst).then(|| read(self));
        let sampled = self.reachable_levels();
        match &sampled {
            Some(sampled) => sampled
                .clone()
                .for_each(|level| self.sample_level(level, sampled)),
            None => self.sample_incomplete(),
        }
        let is_sampled = |level: &usize| {
            sampled
                .as_ref()
                .is_some_and(|sampled| sampled.contains(level))
        };
        let unsampled = levels
            .iter()
            .copied()
            .filter(|level| !is_sampled(level))
            .collect();
        (unsampled, unread.unwrap_or_else(|| read(self)))
    }

    fn verify_as_only_level(&mut self, level: usize, sample: bool, read: bool) {
        if self.subject().uniform_level(level).is_none()
            || self.set_range(self.subject, level, level).is_none()
        {
            return;
        }
        if sample {
            self.sample_level(level, &(level..=level));
        }
        if read {
            self.read_level(level);
        }
    }

    fn reachable_levels(&self) -> Option<RangeInclusive<usize>> {
        let subject = self.subject();
        subject.sampled_levels(
            self.context
                .sampler
                .unwrap_or(subject.parameters.mipmap_filter),
        )
    }

    /// The layers of a level that have a defined texel.
    fn defined_layers(&self, level: usize) -> Vec<(Place, usize)> {
        let count = |place| self.image(place).map_or(0, |image| image.size[2]);
        let all = self
            .places(level)
            .flat_map(|place| (0..count(place)).map(move |layer| (place, layer)));
        let is_defined = |&(place, layer): &(Place, usize)| {
            let region = self
                .image(place)
                .map(|image| Region::whole(image.size).in_layer(layer));
            let patches = region.and_then(|region| self.patches(place, region));
            patches
                .iter()
                .flatten()
                .any(|patch| patch.paint != Paint::Undefined)
        };
        all.filter(is_defined).collect()
    }

    /// The keys that `draw` and `texels` have in common, and the layer's picture.
    fn layer_check(&self, place: Place, layer: usize) -> Option<(Term, Term)> {
        let (image, target) = (self.image(place)?, self.target(place));
        let region = Region::whole(image.size).in_layer(layer);
        let keys = map! {"target": place.face, "format": image.format.internal, "size": Term::list(&image.size[..2])};
        Some((
            keys,
            placed_picture(target, region, &self.patches(place, region)?),
        ))
    }

    fn sample_layer(
        &mut self,
        place: Place,
        layer: usize,
        reachable: &RangeInclusive<usize>,
    ) -> Option<()> {
        self.bind(place.texture);
        step!(self, {
            let (mut keys, mut picture) = self.layer_check(place, layer)?;
            let (texture, image) = (&self.textures[place.texture], self.image(place)?);
            if texture.target.mipmaps {
                // The last level is asked for from beyond, so that a level too many shows.
                let level = place.level;
                keys = keys.with(
                    "lod",
                    level - reachable.start() + usize::from(level == *reachable.end()),
                );
            }
            match (texture.target.array, texture.target.axes) {
                (true, _) => keys = keys.with("layer", layer),
                (_, 3) => keys = keys.with("slice", [layer, image.size[2]]),
                _ => {}
            }
            if texture.parameters.swizzled {
                picture = map! {"layers": [picture], "swizzle": SWIZZLE};
            }
            map! {"draw": keys.with("is", picture)}
        });
        Some(())
    }

    fn sample_level(&mut self, level: usize, reachable: &RangeInclusive<usize>) {
        for (place, layer) in self.defined_layers(level) {
            self.sample_layer(place, layer, reachable);
        }
    }

    /// An incomplete texture gives opaque black (GL 4.6 §11.1.3.5).
    fn sample_incomplete(&mut self) {
        let subject = self.subject();
        let is_float = subject.format.is_color() && !subject.format.is_integer();
        // What other samplers and swizzles make of it is open.
        if !is_float || subject.parameters.swizzled {
            return;
        }
        let (target, face) = (subject.target, subject.working_key().1);
        self.bind(self.subject);
        step!(self, {
            let keys = map! {"target": face, "format": gl::RGBA8, "size": [1, 1], "is": "black"};
            map! {"draw": if target.mipmaps { keys.with("lod", 0) } else { keys }}
        });
    }

    /// One draw, of the working layer if sampling reaches it.
    pub(super) fn sample_once(&mut self) -> Option<()> {
        let Some(reachable) = self.reachable_levels() else {
            self.sample_incomplete();
            return Some(());
        };
        let working = self.working_place();
        let level = working.level.clamp(*reachable.start(), *reachable.end());
        let place = Place { level, ..working };
        self.sample_layer(place, working_layer(self.image(place)?.size[2]), &reachable)
    }

    /// False if the level must become the base level before it can be read.
    fn read_level(&mut self, level: usize) -> bool {
        let mut layers = self.defined_layers(level);
        if !self.api.is_es() {
            layers.dedup_by_key(|layer| layer.0);
            for (place, _) in layers {
                self.get_image(place, Manner::Plain);
            }
            return true;
        }
        // ES reads only what renders, and stencil by sampling it.
        let is_readable = |format: &Format| match format.is_color() {
            true => self.may_have(format.renders),
            false => format.depth_bits > 0 && format.stencil_bits > 0,
        };
        layers.retain(|&(place, _)| {
            self.image(place)
                .is_some_and(|image| is_readable(image.format))
        });
        if !layers.is_empty() && !self.subject().is_attachable(level) {
            return false;
        }
        for (place, layer) in layers {
            self.read_layer(place, layer);
        }
        true
    }

    fn read_layer(&mut self, place: Place, layer: usize) -> Option<()> {
        let (keys, picture) = self.layer_check(place, layer)?;
        let name = self.textures[place.texture].name;
        let keys = keys
            .with("texture", name)
            .with("level", place.level)
            .with("layer", layer)
            .with("is", picture);
        step!(
            self,
            match self.image(place)?.format.is_color() {
                true => map! {"texels": keys},
                false =>
                    map! {"if": "es >= 3.1", "then": [map! {"texels": keys.with("aspect", "stencil")}]},
            }
        );
        Some(())
    }

    /// The framebuffer that an operation attached a texture to still shows that texture's image.
    fn verify_attachment(&mut self) -> Option<()> {
        let framebuffer = self.context.framebuffers[Slot::Subject as usize].as_ref()?;
        let (name, point) = (framebuffer.name, framebuffer.point);
        let Attachment { place, layer } = framebuffer.attachment?;
        let (is_layered, layer) = (layer.is_none(), layer.unwrap_or(0));
        let texture = &self.textures[place.texture];
        ensure(!texture.deleted)?;
        let image = self.image(place).filter(|image| layer < image.size[2]);
        let image = image.filter(|image| attachment_point(image.format).0 == point);
        let region = match image {
            Some(image)
                if texture.is_attachable(place.level) && self.may_have(image.format.renders) =>
            {
                Some(Region::whole(image.size).in_layer(layer))
            }
            Some(_) => return None,
            None => None,
        };

        call!(self, glBindFramebuffer(gl::READ_FRAMEBUFFER, name));
        let Some(region) = region else {
            let status = gl_call!(glCheckFramebufferStatus(gl::READ_FRAMEBUFFER));
            step!(
                self,
                status.with("returns", gl::FRAMEBUFFER_INCOMPLETE_ATTACHMENT)
            );
            return Some(());
        };
        self.require_complete(gl::READ_FRAMEBUFFER);
        // Of a layered cube map, it would read the first face.
        ensure(!is_layered)?;
        self.read_pixels(place, region, Manner::Plain)
    }

    /// Each level has its size, and one beyond the last has none.
    fn verify_sizes(&mut self) {
        self.bind(self.subject);
        let subject = self.subject();
        let (target, (_, face)) = (subject.target, subject.working_key());
        let last = subject.images.keys().map(|key| key.0).max().unwrap_or(0);
        let mut queries = Vec::new();
        // Every version has a level 8.
        for level in 0..=(last + usize::from(target.mipmaps)).min(8) {
            let image = self.image(Place::new(self.subject, (level, face)));
            let sides = image.map_or(vec![0], |image| {
                gl_order(target, image.size)[..target.dimensions].into()
            });
            for (side, name) in
                sides
                    .into_iter()
                    .zip([gl::TEXTURE_WIDTH, gl::TEXTURE_HEIGHT, gl::TEXTURE_DEPTH])
            {
                queries.push(
                    gl_call!(glGetTexLevelParameteriv(face, level, name)).with("returns", side),
                );
            }
        }
        step!(
            self,
            map! {"if": "gl or es >= 3.1", "then": Term::List(queries)}
        );
    }
}
