//! Mipmap generation.

use crate::formats::Format;
use crate::image::{Description, Image, mean, points};
use crate::level::Place;
use crate::texture::Texture;
use crate::versions::{ES3, GL4};
use crate::{Error, Gl, Result, Selector, Version, require};

/// Whether GenerateMipmap takes a base level of that format.
fn can_generate(format: Format, is_power_of_two: bool, version: Version) -> bool {
    let is_linear_color = !format.has_depth() && !format.is_srgb();
    let filters = format.is_filterable(version);
    match version {
        // ES 2.0 §3.7.11, and the extensions that add depth, sRGB and float textures.
        Version::Es2 => filters && is_linear_color && !format.is_compressed() && is_power_of_two,
        // ES 3.0 §3.8.10.5: a sized format must be renderable too.
        _ if version.is_in(ES3) && format.is_sized() => filters && format.is_renderable(version),
        _ if version.is_in(ES3) => filters && is_linear_color,
        // Integers and stencil indices cannot be filtered.
        _ => !(format.is_integer() || version.is_in(GL4) && format.has_stencil()),
    }
}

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
                let below = Description::new(size, above.border, above.format);
                self.define(face, level + 1, Image::new(below));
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
        let derivable = match base {
            Some(base) => can_generate(base.format, texture.is_power_of_two(), version),
            // The older ES versions need a base level. The others then do nothing.
            None => !matches!(version, Version::Es2 | Version::Es3),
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
