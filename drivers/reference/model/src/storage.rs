//! Immutable storage: ARB_texture_storage, EXT_texture_storage and ES 3.0.

use glvet_registry::gl;

use crate::compressed::Codec;
use crate::formats::Format;
use crate::images::{Shape, suits};
use crate::target::Target;
use crate::transfer::sizes;
use crate::{Error, Gl, Result, Version, count, require};

impl Gl<'_> {
    fn storage_format(&self, internal: u32) -> Result<Format> {
        let from_extension = matches!(
            internal,
            gl::ALPHA8 | gl::LUMINANCE8 | gl::LUMINANCE8_ALPHA8
        );
        let format = match self.is_es() && from_extension {
            true => Format::sized(internal, self.version()),
            false => self.sized_format(internal),
        };
        format.map_or_else(
            || Codec::find(internal, self.version()).map(Codec::format),
            Ok,
        )
    }

    /// A sized format of the version. ES 2.0 has those of its colour renderbuffers.
    pub(crate) fn sized_format(&self, internal: u32) -> Option<Format> {
        let on_es2 = [gl::RGBA4, gl::RGB5_A1, gl::RGB565, gl::RGB8, gl::RGBA8];
        match self.version() {
            Version::Es2 if on_es2.contains(&internal) => Format::sized(internal, Version::Es2),
            version => Format::new(internal, version).filter(|format| format.is_sized()),
        }
    }

    fn check_levels(&self, target: Target, levels: usize, size: [usize; 3]) -> Result {
        let chain = 1 + target.levels_below(size) * usize::from(target.has_mipmaps());
        // ES 2.0 has no maximum level, so a part of a chain could never be complete.
        // Nor has it mipmaps of a size that is no power of two.
        let whole = levels == chain && size.iter().all(|side| side.is_power_of_two());
        let usable = self.version() != Version::Es2 || levels == 1 || whole;
        require(levels <= chain && usable, Error::InvalidOperation)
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
        let format = self.storage_format(internal);
        let extent = count(levels).and_then(|levels| {
            let size = sizes(size)?;
            let square = target != Target::Cube || size[0] == size[1];
            require(
                levels > 0 && !size.contains(&0) && square,
                Error::InvalidValue,
            )
            .map(|()| (levels, size))
        });
        let supported = extent.is_ok_and(|(_, size)| self.limits().allow(target, 0, size, 0));
        let named = self.bound(target).name != 0;
        let writable = self.mutable_texture(target).is_ok() && named;
        self.refuse([
            format.err(),
            extent.err(),
            extent
                .and_then(|(levels, size)| self.check_levels(target, levels, size))
                .err(),
            format
                .and_then(|format| suits(target, format, self.version()))
                .err(),
            require(supported || proxy.is_some(), Error::InvalidValue).err(),
            require(writable || proxy.is_some(), Error::InvalidOperation).err(),
        ])?;
        let (format, (levels, size)) = (format?, extent?);
        if proxy.is_some() {
            self.context.proxies.retain(|key, _| key.0 != target);
            self.context.proxies.extend((0..levels).map(|level| {
                let (size, border) = (target.shrink(size, level), 0);
                let tried = supported.then_some((Shape { size, border }, format));
                ((target, level), tried)
            }));
            return Ok(());
        }
        let mut images = Vec::new();
        for face in 0..target.faces() {
            for level in 0..levels {
                let image = self.allocate(target.shrink(size, level), 0, format)?;
                images.push((face, level, image));
            }
        }
        let object = self.bound(target).object;
        let mut texture = object.get();
        texture.images.clear();
        for (face, level, image) in images {
            texture.define(face, level, image);
        }
        texture.immutable_levels = Some(levels);
        drop(texture);
        self.common.evict();
        Ok(())
    }
}
