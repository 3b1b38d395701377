//! CopyImageSubData.

use glvet_registry::gl;

use crate::image::points;
use crate::level::{Level, Region};
use crate::pixel_store::sizes;
use crate::target::Target;
use crate::{Error, Gl, Result, count, error_of, require};

/// One end of a copy between images.
#[derive(Clone, Copy)]
pub struct CopyEnd {
    pub name: u32,
    pub target: u32,
    pub level: i32,
    pub offset: [i32; 3],
}

impl Gl<'_> {
    /// Its images, and whether its layers are their rows.
    fn copied_images(&self, end: CopyEnd) -> Result<(Level, bool)> {
        if end.target == gl::RENDERBUFFER {
            let found = self.objects().renderbuffers.find(end.name);
            let found = found
                .filter(|_| end.level == 0)
                .ok_or(Error::InvalidValue)?;
            let image = found.object.get().as_ref().map(|image| image.share());
            let images = Level::new(Vec::from_iter(image), [0; 3]);
            return Ok((images.ok_or(Error::InvalidValue)?, false));
        }
        let target = self.binding_target(end.target)?;
        require(
            !matches!(target, Target::Buffer | Target::External),
            Error::InvalidEnum,
        )?;
        let found = self.objects().textures.find(end.name);
        let found = found.ok_or(Error::InvalidValue)?;
        let texture = found.object.get();
        require(texture.target == target, Error::InvalidEnum)?;
        let complete = texture.has_levels_for(&texture.parameters.sampling, self.version());
        let images = count(end.level)
            .ok()
            .and_then(|level| texture.level(None, level));
        let has_level = (texture.images.keys()).any(|&(_, level)| Ok(level) == count(end.level));
        self.refuse([
            require(complete, Error::InvalidOperation).err(),
            require(has_level, Error::InvalidValue).err(),
        ])?;
        Ok((
            images.ok_or(Error::InvalidValue)?,
            target == Target::OneDArray,
        ))
    }

    pub fn copy_image(&mut self, source: CopyEnd, destination: CopyEnd, size: [i32; 3]) -> Result {
        let (from, to) = (self.copied_images(source), self.copied_images(destination));
        self.refuse([error_of(&from), error_of(&to), sizes(size).err()])?;
        let ((from, from_rows), (to, to_rows)) = (from?, to?);
        let read = copied_region(&from, from_rows, source.offset, size);
        let written = read.and_then(|_| {
            let size = destination_size(&from, &to, destination.offset, size);
            copied_region(&to, to_rows, destination.offset, size)
        });
        let compatible = from.format.copies_to(to.format, self.version());
        self.refuse([
            require(
                compatible && from.samples == to.samples,
                Error::InvalidOperation,
            )
            .err(),
            read.err(),
            written.err(),
        ])?;
        let (read, written) = (read?, written?);
        for (from, to) in from.each_sample().iter().zip(to.each_sample()) {
            let steps = points(from.format.blocks_of(read.size));
            let mut blocks = Vec::from_iter(steps.map(|step| from.block(read, step))).into_iter();
            to.set_blocks(written, |_| blocks.next().unwrap_or_default());
        }
        Ok(())
    }
}

/// As many blocks as the source region has. The last may be cut by the destination's edge.
fn destination_size(from: &Level, to: &Level, offset: [i32; 3], size: [i32; 3]) -> [i32; 3] {
    let along = |axis: usize| {
        let (own, other) = (to.format.block[axis], from.format.block[axis]);
        let whole = ((size[axis] as usize).div_ceil(other) * own) as i64;
        let room = to.size[axis] as i64 - i64::from(offset[axis]);
        match own == other {
            true => size[axis],
            false if room > 0 && (1..own as i64).contains(&(whole - room)) => room as i32,
            false => whole as i32,
        }
    };
    [along(0), along(1), size[2]]
}

/// The third coordinate counts the layers of a one-dimensional array too.
fn copied_region(images: &Level, rows: bool, offset: [i32; 3], size: [i32; 3]) -> Result<Region> {
    let turn = |[x, y, z]: [i32; 3]| if rows { [x, z, y] } else { [x, y, z] };
    let region = images.region(turn(offset), turn(size))?;
    require(images.has_whole_blocks(region), Error::InvalidValue).map(|()| region)
}
