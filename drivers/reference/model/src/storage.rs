//! Immutable storage: ARB_texture_storage and EXT_texture_storage.

use glvet_registry::gl;

use crate::formats::Format;
use crate::image::Image;
use crate::images::fits;
use crate::texture::Target;
use crate::transfer::sizes;
use crate::{Error, Gl, Result, count, require};

impl Gl<'_> {
    fn sized_format(&self, internal: u32) -> Result<Format> {
        let on_es = matches!(
            internal,
            gl::ALPHA8
                | gl::LUMINANCE8
                | gl::LUMINANCE8_ALPHA8
                | gl::RGB8
                | gl::RGBA8
                | gl::RGBA4
                | gl::RGB5_A1
        );
        let format = match internal {
            gl::RGB565 if self.is_es() => Some(Format {
                internal,
                ..Format::of_base(gl::RGB)
            }),
            1..=4 | gl::SRGB | gl::SRGB_ALPHA | gl::SLUMINANCE | gl::SLUMINANCE_ALPHA => None,
            gl::COMPRESSED_SRGB..=gl::COMPRESSED_SLUMINANCE_ALPHA => None,
            _ => Format::new(internal, false)
                .filter(|format| format.internal != format.base && (on_es || !self.is_es())),
        };
        format.ok_or(Error::InvalidEnum)
    }

    pub fn tex_storage(
        &mut self,
        dimensions: usize,
        target: u32,
        levels: i32,
        internal: u32,
        size: [i32; 3],
    ) -> Result {
        let proxy = self.proxy_target(target);
        let target = proxy.map_or_else(|| self.binding_target(target), Ok)?;
        require(target.dimensions() == dimensions, Error::InvalidEnum)?;
        let (format, levels, size) = (self.sized_format(internal)?, count(levels)?, sizes(size)?);
        require(
            levels > 0 && !size.contains(&0) && (target != Target::Cube || size[0] == size[1]),
            Error::InvalidValue,
        )?;
        let chain = size.into_iter().max().unwrap_or(1).ilog2() as usize + 1;
        // ES 2.0 has no maximum level, so a part of a chain could never be complete.
        require(
            levels == 1 || levels == chain || levels < chain && !self.is_es(),
            Error::InvalidOperation,
        )?;
        let (supported, size_of) = (fits(target, 0, size, 0), |level: usize| {
            size.map(|side| (side >> level).max(1))
        });
        if proxy.is_some() {
            self.context.proxies.retain(|key, _| key.0 != target);
            let shape = |level| {
                (
                    (target, level),
                    supported.then(|| (size_of(level), 0, format)),
                )
            };
            self.context.proxies.extend((0..levels).map(shape));
            return Ok(());
        }
        require(supported, Error::InvalidValue)?;
        require(self.bound(target).name != 0, Error::InvalidOperation)?;
        let object = self.mutable_texture(target)?;
        let mut texture = object.get();
        texture.images.clear();
        for face in 0..target.faces() {
            (0..levels).for_each(|level| {
                texture.define(face, level, Image::new(size_of(level), 0, format))
            });
        }
        texture.immutable_levels = Some(levels);
        drop(texture);
        self.common.evict();
        Ok(())
    }
}
