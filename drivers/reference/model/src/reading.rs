//! Reading from the framebuffer.

use std::sync::Arc;

use glvet_registry::gl;

use crate::encoding::{Aspect, Encoding};
use crate::formats::{Format, Kind};
use crate::image::{Image, points};
use crate::pixel_store::sizes;
use crate::pixels::Memory;
use crate::{Error, Gl, Result, Texel, count, error_of, require};

/// The buffers that a command reads.
pub(crate) struct ReadBuffers {
    pub aspect: Aspect,
    pub image: Image,
    /// Where both depth and stencil are read.
    stencil: Option<Image>,
}

impl Gl<'_> {
    /// A pixel after the pixel transfer modes; `None` outside the buffers.
    pub(crate) fn read_at(
        &self,
        read: &ReadBuffers,
        origin: [i32; 2],
        point: [usize; 3],
    ) -> Option<Texel> {
        let get = |image: &Image| {
            let axis = |axis: usize| {
                let at = point[axis].checked_add_signed(origin[axis] as isize);
                at.filter(|&at| at < image.size[axis])
            };
            Some(image.get([axis(0)?, axis(1)?, 0]))
        };
        let mut texel = get(&read.image)?;
        if let Some(stencil) = &read.stencil {
            texel[1] = get(stencil)?[1];
        }
        Some(self.transfer(read.aspect, read.image.format.is_integer(), texel))
    }

    pub(crate) fn read_buffers(&self, aspect: Aspect) -> Result<ReadBuffers> {
        let framebuffer = self.complete_framebuffer(self.reading())?;
        let framebuffer = framebuffer.get();
        let image = |point| {
            let single = framebuffer.image(point).filter(|image| image.samples == 0);
            single.ok_or(Error::InvalidOperation)
        };
        let both = aspect == Aspect::DepthStencil;
        Ok(ReadBuffers {
            aspect,
            image: match aspect {
                Aspect::Color => image(framebuffer.read_buffer)?,
                Aspect::Index => return Err(Error::InvalidOperation),
                Aspect::Stencil => image(gl::STENCIL_ATTACHMENT)?,
                Aspect::Depth | Aspect::DepthStencil => image(gl::DEPTH_ATTACHMENT)?,
            },
            stencil: both.then(|| image(gl::STENCIL_ATTACHMENT)).transpose()?,
        })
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
        self.read_pixels_within(from, [width, height], [format, kind], None, pointer)
    }

    /// `room` is the bufSize of ReadnPixels.
    pub fn read_pixels_within(
        &mut self,
        from: [i32; 2],
        [width, height]: [i32; 2],
        [format, kind]: [u32; 2],
        room: Option<i32>,
        pointer: Arc<dyn Memory>,
    ) -> Result {
        let encoding = Encoding::new(format, kind, self.version());
        let size = sizes([width, height, 1]);
        let aspect = encoding
            .ok()
            .filter(|_| !self.is_es())
            .map(|encoding| encoding.aspect);
        let read = self.read_buffers(aspect.unwrap_or(Aspect::Color));
        self.refuse([
            encoding.err(),
            size.err(),
            count(room.unwrap_or(0)).err(),
            error_of(&read),
        ])?;
        let (encoding, size, read) = (encoding?, size?, read?);
        let own = read.image.format;
        let readable = match self.is_es() {
            true => es_read_pairs(own).contains(&[format, kind]),
            false => own.is_integer() == encoding.integer,
        };
        require(readable, Error::InvalidOperation)?;
        if let Some(pixels) = self.locate(gl::PIXEL_PACK_BUFFER, pointer, encoding, size, false)? {
            self.check_room(room, pixels.end(size))?;
            for point in points(size) {
                if let Some(texel) = self.read_at(&read, from, point) {
                    pixels.set(
                        point,
                        if own.is_color() {
                            own.clamp(texel)
                        } else {
                            texel
                        },
                    );
                }
            }
        }
        Ok(())
    }
}

/// The formats and types in which ES reads a buffer. The first is also the implementation's choice.
pub(crate) fn es_read_pairs(format: Format) -> [[u32; 2]; 2] {
    let usual = match format.kind {
        Kind::Int => [gl::RGBA_INTEGER, gl::INT],
        Kind::Uint => [gl::RGBA_INTEGER, gl::UNSIGNED_INT],
        Kind::Float => [gl::RGBA, gl::FLOAT],
        _ => [gl::RGBA, gl::UNSIGNED_BYTE],
    };
    let wide = match (format.kind, format.bits[0]) {
        (Kind::Normalized, 10) => [gl::RGBA, gl::UNSIGNED_INT_2_10_10_10_REV],
        (Kind::Normalized, 16) => [gl::RGBA, gl::UNSIGNED_SHORT],
        _ => usual,
    };
    [usual, wide]
}
