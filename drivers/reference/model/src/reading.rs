//! Reading from the framebuffer.

use std::sync::Arc;

use glvet_registry::gl;

use crate::encoding::Encoding;
use crate::formats::{Format, Kind};
use crate::image::{Image, points};
use crate::pixels::Memory;
use crate::transfer::sizes;
use crate::{Error, Gl, Result, Texel, require};

/// A copy of a buffer, so that a texture can be copied onto itself.
pub(crate) struct Snapshot {
    pub format: Format,
    size: [usize; 2],
    texels: Vec<Texel>,
}

impl Snapshot {
    /// `None` outside the buffer.
    pub fn at(&self, origin: [i32; 2], point: [usize; 3]) -> Option<Texel> {
        let axis = |axis: usize| {
            point[axis]
                .checked_add_signed(origin[axis] as isize)
                .filter(|&at| at < self.size[axis])
        };
        Some(self.texels[axis(1)? * self.size[0] + axis(0)?])
    }
}

/// The format and type in which ES reads a buffer.
pub(crate) fn es_read_pair(format: Format) -> (u32, u32) {
    match format.kind {
        Kind::Int => (gl::RGBA_INTEGER, gl::INT),
        Kind::Uint => (gl::RGBA_INTEGER, gl::UNSIGNED_INT),
        _ => (gl::RGBA, gl::UNSIGNED_BYTE),
    }
}

impl Gl<'_> {
    /// A pbuffer has only its back buffer to read.
    pub fn read_buffer(&mut self, source: u32) -> Result {
        let attachment = (gl::COLOR_ATTACHMENT0..=gl::COLOR_ATTACHMENT31).contains(&source);
        let window = match self.is_es() {
            true => source == gl::BACK,
            false => (gl::FRONT_LEFT..=gl::AUX3).contains(&source),
        };
        require(
            source == gl::NONE || attachment || window,
            Error::InvalidEnum,
        )?;
        let Some(framebuffer) = &self.context.read_framebuffer else {
            return require(
                matches!(source, gl::BACK | gl::BACK_LEFT),
                Error::InvalidOperation,
            );
        };
        require(
            source == gl::NONE || self.is_color_point(source),
            Error::InvalidOperation,
        )?;
        framebuffer.object.get().read_buffer = source;
        Ok(())
    }

    /// Of the depth buffer, or else of the colour buffer that is selected for reading.
    pub(crate) fn snapshot(&self, depth: bool) -> Result<Snapshot> {
        let bound = self.context.read_framebuffer.as_ref();
        let point = match bound {
            _ if depth => gl::DEPTH_ATTACHMENT,
            Some(bound) => bound.object.get().read_buffer,
            None => gl::COLOR_ATTACHMENT0,
        };
        let copy = |image: &mut Image, [_, row, layer]: [usize; 3], size: [usize; 2]| {
            let texels =
                points([size[0], size[1], 1]).map(|[x, y, _]| image.get([x, row + y, layer]));
            (image.samples == 0).then(|| Snapshot {
                format: image.format,
                size,
                texels: texels.collect(),
            })
        };
        let buffer = self.buffer_of(bound, point)?;
        buffer
            .and_then(|buffer| buffer.with_image(copy)?)
            .ok_or(Error::InvalidOperation)
    }

    pub fn read_pixels(
        &mut self,
        from: [i32; 2],
        width: i32,
        height: i32,
        format: u32,
        kind: u32,
        pointer: Arc<dyn Memory>,
    ) -> Result {
        let encoding = Encoding::new(format, kind, self.version());
        let size = sizes([width, height, 1]);
        let read = self.snapshot(encoding.is_ok_and(Encoding::has_depth));
        self.refuse([encoding.err(), size.err(), read.as_ref().err().copied()])?;
        let (encoding, size, read) = (encoding?, size?, read?);
        let ten_bits = (read.format.effective, format, kind)
            == (gl::RGB10_A2, gl::RGBA, gl::UNSIGNED_INT_2_10_10_10_REV);
        let readable = match self.is_es() {
            true => (format, kind) == es_read_pair(read.format) || ten_bits,
            false => read.format.takes(encoding, self.version()),
        };
        require(readable, Error::InvalidOperation)?;
        if let Some(pixels) = self.locate(gl::PIXEL_PACK_BUFFER, pointer, encoding, size, false)? {
            points(size)
                .filter_map(|point| Some((point, read.at(from, point)?)))
                .for_each(|(point, texel)| pixels.set(point, texel));
        }
        Ok(())
    }
}
