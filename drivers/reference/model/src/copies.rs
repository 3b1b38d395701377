//! The commands that copy from the framebuffer into a texture.

use glvet_registry::gl;

use crate::encoding::Aspect;
use crate::formats::{Format, Kind};
use crate::level::Place;
use crate::reading::ReadBuffers;
use crate::versions::{ES3, GL4, NOT_ES2};
use crate::{Error, Gl, Result, Selector, Version, error_of, require};

/// ES can drop components in a copy, but can neither add nor convert any.
fn check_copy(from: Format, to: Format, version: Version) -> Result {
    let adds = (0..4).any(|channel| from.bits[channel] == 0 && to.bits[channel] != 0);
    let legal = match version.is_es() {
        true => {
            let plain = to.is_color() && !to.is_compressed() && to.effective() != gl::RGB9_E5;
            !adds && from.kind == to.kind && plain
        }
        false => {
            from.integer_kind() == to.integer_kind()
                && to.codec.is_none_or(|codec| codec.has_encoder())
        }
    };
    require(legal, Error::InvalidOperation)
}

/// The format of a new image. ES 3.0 wants the buffer's sizes, and has no format without a size
/// for a 10-bit buffer.
fn sized_like(from: Format, to: Format, version: Version) -> Result<Format> {
    let same = match to.is_sized() {
        _ if version.is_in(GL4) => from.is_srgb() == to.is_srgb(),
        _ if !version.is_in(ES3) => true,
        true => (0..4).all(|channel| [0, from.bits[channel]].contains(&to.bits[channel])),
        false => from.kind != Kind::Normalized || from.bits[0] <= 8,
    };
    require(same, Error::InvalidOperation)?;
    let inherits = version.is_in(ES3) && !to.is_sized() && from.base == to.base;
    Ok(if inherits {
        Format {
            internal: to.internal,
            ..from
        }
    } else {
        to
    })
}

impl Gl<'_> {
    /// What a copy into an image of that format reads.
    fn copy_source(&self, format: Result<Format>) -> Result<ReadBuffers> {
        let read = self.read_buffers(format.map_or(Aspect::Color, Format::aspect))?;
        check_copy(read.image.format, format?, self.version()).map(|()| read)
    }

    pub fn copy_tex_image(
        &mut self,
        dimensions: usize,
        target: u32,
        level: i32,
        internal: u32,
        from: [i32; 2],
        size: [i32; 3],
        border: i32,
    ) -> Result {
        let (place, version) = (self.place(dimensions, target.into(), level), self.version());
        let unknown = match self.is_es() || self.is(GL4) {
            true => Error::InvalidEnum,
            false => Error::InvalidValue,
        };
        // The component counts that TexImage takes are no formats here.
        let format = Format::new(internal, version)
            .filter(|format| {
                !(1..=4).contains(&internal) && (self.is(NOT_ES2) || !format.is_bgra())
            })
            .ok_or(unknown);
        let shape = self.supported_shape(&place, size, border);
        let read = self.copy_source(format);
        self.refuse([
            error_of(&place),
            format.err(),
            shape.err(),
            error_of(&read),
            place.iter().try_for_each(Place::check_mutable).err(),
        ])?;
        let (place, read) = (place?, read?);
        let format = self.stored_format(place.target, format?, border)?;
        let image = self.allocate(shape?.with(sized_like(read.image.format, format, version)?))?;
        image.fill([0; 3], image.size, |point| self.read_at(&read, from, point));
        self.define(&place, image);
        Ok(())
    }

    pub fn copy_tex_sub_image(
        &mut self,
        dimensions: usize,
        texture: impl Into<Selector>,
        level: i32,
        offset: [i32; 3],
        from: [i32; 2],
        size: [i32; 3],
    ) -> Result {
        let place = self.place(dimensions, texture.into(), level);
        let fits = |format| self.copy_source(Ok(format)).map(|_| ());
        let incomplete = error_of(&self.complete_framebuffer(self.reading()));
        let (images, region) = self.updated(&place, offset, size, incomplete, fits)?;
        // Pixels outside the buffer give undefined texels.
        let read = self.copy_source(Ok(images.format))?;
        let outside = self.undefined_texel(images.format, [0; 3]);
        images.fill(region, |point| self.read_at(&read, from, point).or(outside));
        self.after_change(&place?);
        Ok(())
    }
}
