//! Mipmap generation.

use crate::image::{Image, mean, points};
use crate::level::Place;
use crate::texture::Texture;
use crate::versions::{ES3, GL4};
use crate::{Error, Gl, Result, Selector, Version, require};

impl Texture {
    /// Derives one face's lower levels from its base level, with a box filter.
    fn derive_levels(&mut self, face: usize) {
        let Some(last) = self.base(face).map(|base| self.last_level(base)) else {
            return;
        };
        let corners = [0, 1, 2].map(|axis| 1 + usize::from(axis < self.target.axes()));
        for level in self.base_level()..last {
            let above = self.images[&(face, level)].share();
            // Immutable storage is written in place, since views share it.
            if self.immutable.is_none() {
                let size = self.size_below(&above, 1);
                self.define(
                    face,
                    level + 1,
                    Image::new(size, above.border, above.format),
                );
            }
            let (image, format) = (&self.images[&(face, level + 1)], above.format);
            image.fill([0; 3], image.size, |point| {
                let sources = points(corners).map(|step| {
                    format.to_linear(above.get([0, 1, 2].map(|axis| {
                        (corners[axis] * point[axis] + step[axis]).min(above.size[axis] - 1)
                    })))
                });
                mean(sources).map(|texel| format.to_encoded(texel))
            });
        }
    }
}

impl Gl<'_> {
    /// Keeps the lower levels in step where GENERATE_MIPMAP asks for it.
    pub(crate) fn after_change(&mut self, place: &Place) {
        let mut texture = place.texture.object.get();
        if texture.parameters.generate_mipmap && place.level == texture.base_level() {
            let faces = (place.face).map_or(0..place.target.faces(), |face| face..face + 1);
            faces.for_each(|face| texture.derive_levels(face));
        }
        drop(texture);
        self.common.evict();
    }

    pub fn generate_mipmap(&mut self, texture: impl Into<Selector>) -> Result {
        let (texture, target) =
            self.select_texture_if(texture.into(), |target| target.has_mipmaps())?;
        let (mut texture, version) = (texture.object.get(), self.version());
        let base = texture.images.get(&(0, texture.base_level()));
        let derivable = match base.map(|base| base.format) {
            None => !matches!(version, Version::Es2 | Version::Es3),
            Some(format) if version == Version::Es2 => {
                let plain = !(format.is_compressed() || format.has_depth() || format.is_srgb());
                plain && texture.is_power_of_two() && format.is_filterable(version)
            }
            Some(format) if self.is(ES3) => {
                let plain = !format.has_depth() && !format.is_srgb();
                (!format.is_sized() && plain || format.is_sized() && format.is_renderable(version))
                    && format.is_filterable(version)
            }
            Some(format) => !(format.is_integer() || self.is(GL4) && format.has_stencil()),
        };
        require(
            derivable && (!target.is_cube() || texture.is_base_complete(version)),
            Error::InvalidOperation,
        )?;
        (0..target.faces()).for_each(|face| texture.derive_levels(face));
        drop(texture);
        self.common.evict();
        Ok(())
    }
}
