//! The other texture of a sequence: what is copied from or to, switched to, or deleted.

use glvet_registry::{Format, Target, gl};

use super::transfer::Manner;
use super::{Place, Script, call, ensure};
use crate::pixels::Size;
use crate::sweep::term::Role;
use crate::sweep::texels::Region;

impl Script<'_> {
    /// A new texture of one filled image, with a region of `size` in its far corner.
    pub(super) fn partner(
        &mut self,
        size: Size,
        format: &'static Format,
    ) -> Option<(Place, Region)> {
        let at = [
            format.block[0].into(),
            2 * usize::from(format.block[1]),
            usize::from(size[2] > 1),
        ];
        let place = self.lone_image([0, 1, 2].map(|axis| at[axis] + size[axis]), format)?;
        Some((place, Region { at, size }))
    }

    /// A new two-dimensional texture or array of one filled image.
    pub(super) fn lone_image(&mut self, size: Size, format: &'static Format) -> Option<Place> {
        let token = if size[2] > 1 {
            gl::TEXTURE_2D_ARRAY
        } else {
            gl::TEXTURE_2D
        };
        let texture = self.new_texture(Role::Partner, Target::of(token)?, size, format)?;
        let place = Place::new(texture, (0, token));
        self.set_filters(texture, false);
        self.define(place, size, format, Manner::Plain)?;
        self.other = Some(texture);
        Some(place)
    }

    /// Later operations work on the other texture.
    pub(super) fn switch(&mut self) -> Option<()> {
        std::mem::swap(&mut self.subject, self.other.as_mut()?);
        // A sampler object's wrap modes would make a rectangle incomplete.
        ensure(self.subject().target.mipmaps || self.context.sampler.is_none())
    }

    pub(super) fn delete_other(&mut self) -> Option<()> {
        // A pop would bring the name back.
        let other = self.other.take().filter(|_| self.pushed.is_none())?;
        call!(self, glDeleteTextures(1, [self.textures[other].name]));
        self.textures[other].deleted = true;
        self.context.bindings.retain(|binding| binding.1 != other);
        Some(())
    }
}
