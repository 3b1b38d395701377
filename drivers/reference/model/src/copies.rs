//! The commands that copy from the framebuffer into a texture.

use crate::formats::{Format, Kind};
use crate::image::points;
use crate::images::suits;
use crate::reading::Snapshot;
use crate::{Error, Gl, Result, Version, require};

/// ES can drop components in a copy, but can neither add nor convert any.
fn check_copy(from: Format, to: Format, version: Version) -> Result {
    let adds = (0..4).any(|channel| from.bits[channel] == 0 && to.bits[channel] != 0);
    let legal = match version.is_es() {
        true => !adds && from.kind == to.kind && !to.has_depth() && !to.compressed,
        false => {
            let integers = |format: Format| Some(format.kind).filter(|_| format.is_integer());
            integers(from) == integers(to)
        }
    };
    require(legal, Error::InvalidOperation)
}

/// ES 3.0 also wants the same sizes, and has no format without a size for a 10-bit buffer.
fn check_sizes(from: Format, to: Format, version: Version) -> Result {
    let same = match to.is_sized() {
        true => (0..4).all(|channel| [0, from.bits[channel]].contains(&to.bits[channel])),
        false => from.kind != Kind::Normalized || from.bits[0] <= 8,
    };
    require(same || version != Version::Es3, Error::InvalidOperation)
}

impl Gl<'_> {
    /// What a copy into an image of that format reads.
    fn copy_source(&self, format: Result<Format>) -> Result<Snapshot> {
        let read = self.snapshot(format.is_ok_and(Format::has_depth))?;
        check_copy(read.format, format?, self.version()).map(|()| read)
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
        let (place, version) = (self.place(dimensions, target, level), self.version());
        let unknown = match self.is_es() {
            true => Error::InvalidEnum,
            false => Error::InvalidValue,
        };
        // The component counts that TexImage takes are no formats here.
        let format = Format::new(internal, version)
            .filter(|_| !(1..=4).contains(&internal))
            .ok_or(unknown);
        let shape = place.and_then(|place| self.supported_shape(place, size, border));
        let read = self.copy_source(format);
        self.refuse([
            place.err(),
            format.err(),
            shape.err(),
            read.as_ref().err().copied(),
            place
                .and_then(|place| self.mutable_texture(place.target))
                .err(),
        ])?;
        let (place, format, shape, read) = (place?, format?, shape?, read?);
        suits(place.target, format, version)?;
        check_sizes(read.format, format, version)?;
        let mut image = self.allocate(shape.size, shape.border, format)?;
        points(image.size)
            .filter_map(|point| Some((point, read.at(from, point)?)))
            .for_each(|(point, texel)| image.set(point, texel));
        self.define(place, image);
        Ok(())
    }

    pub fn copy_tex_sub_image(
        &mut self,
        dimensions: usize,
        target: u32,
        level: i32,
        offset: [i32; 3],
        from: [i32; 2],
        size: [i32; 3],
    ) -> Result {
        let place = self.place(dimensions, target, level);
        let format = place.and_then(|place| self.format_at(place));
        let region = place.and_then(|place| self.region(place, offset, size));
        let read = self.copy_source(format);
        self.refuse([
            place.err(),
            format.err(),
            region.err(),
            read.as_ref().err().copied(),
        ])?;
        // Pixels outside the buffer give undefined texels.
        let (read, outside) = (read?, self.undefined_texel(format?, [0; 3]));
        self.change(region?, |point| read.at(from, point).or(outside));
        Ok(())
    }
}
