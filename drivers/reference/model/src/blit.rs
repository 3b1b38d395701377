//! BlitFramebuffer.

use glvet_registry::gl;

use crate::draw_buffers::{DrawBuffers, set_depth, set_stencil};
use crate::image::{Image, mean};
use crate::{Error, Gl, Result, Selector, Texel, error_of, require};

/// The two corners of a rectangle, which may come in either order.
type Corners = [i32; 4];

/// Each pixel of the destination rectangle whose centre maps into the source image, and where.
fn mapped(
    buffers: &DrawBuffers,
    source: &Image,
    from: Corners,
    to: Corners,
) -> Vec<([usize; 3], [f64; 2])> {
    let (from, to) = (from.map(f64::from), to.map(f64::from));
    let along = |point: [usize; 3], axis: usize| {
        let share = (point[axis] as f64 + 0.5 - to[axis]) / (to[axis + 2] - to[axis]);
        let at = from[axis] + share * (from[axis + 2] - from[axis]);
        let inside = (0.0..1.0).contains(&share) && (0.0..source.size[axis] as f64).contains(&at);
        (inside && from[axis] != from[axis + 2]).then_some(at)
    };
    let pixels = buffers.pixels();
    pixels
        .filter_map(|point| Some((point, [along(point, 0)?, along(point, 1)?])))
        .collect()
}

fn nearest(image: &Image, [x, y]: [f64; 2]) -> Texel {
    image.get([x as usize, y as usize, 0])
}

/// Filters between the four nearest texels, which are clamped to the edge.
fn linear(image: &Image, at: [f64; 2], decode: impl Fn(Texel) -> Texel) -> Texel {
    let mut sum = [0.0; 4];
    for corner in [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0], [1.0, 1.0]] {
        let index = [0, 1].map(|axis| (at[axis] - 0.5).floor() + corner[axis]);
        let weight = [0, 1].map(|axis| 1.0 - (at[axis] - 0.5 - index[axis]).abs());
        let texel = decode(nearest(
            image,
            [0, 1].map(|axis| index[axis].min(image.size[axis] as f64 - 1.0)),
        ));
        (0..4).for_each(|channel| sum[channel] += weight[0] * weight[1] * texel[channel]);
    }
    sum
}

/// Writes the mean of `sources` at each pixel. All are read before any is written.
fn copy(
    buffers: &DrawBuffers,
    sources: &[Image],
    destination: &Image,
    pixels: Vec<([usize; 3], [f64; 2])>,
    bit: u32,
    filter: u32,
) {
    let read = |source: &Image, at| {
        let decode = |texel| buffers.decode(source, texel);
        match filter {
            gl::LINEAR => linear(source, at, decode),
            _ => decode(nearest(source, at)),
        }
    };
    let texels = (pixels.into_iter()).filter_map(|(point, at)| {
        Some((point, mean(sources.iter().map(|source| read(source, at)))?))
    });
    for (point, texel) in Vec::from_iter(texels) {
        match bit {
            gl::DEPTH_BUFFER_BIT => set_depth(destination, point, texel[0]),
            gl::STENCIL_BUFFER_BIT => set_stencil(destination, point, texel[1], u32::MAX),
            _ => buffers.set_color(destination, point, texel, [true; 4]),
        }
    }
}

impl Gl<'_> {
    /// ES only resolves samples, and only in place. OpenGL copies them too, but never scales them
    /// (GL 4.6 §18.3.2).
    fn check_samples(&self, [read, draw]: [usize; 2], from: Corners, to: Corners) -> Result {
        let size = |corners: Corners| [0, 1].map(|axis| corners[axis].abs_diff(corners[axis + 2]));
        let legal = match self.is_es() {
            true => draw == 0 && (read == 0 || from == to),
            false => read.max(draw) == 0 || size(from) == size(to),
        };
        require(legal, Error::InvalidOperation)
    }

    /// Integers keep their sign and are never filtered. Depth, stencil, and colours that ES resolves
    /// keep their format.
    fn check_blit(&self, source: &Image, destination: &Image, bit: u32, filter: u32) -> Result {
        let (from, to) = (source.format, destination.format);
        let converts = match bit {
            gl::COLOR_BUFFER_BIT => {
                let resolves = self.is_es() && source.samples != 0;
                from.integer_kind() == to.integer_kind()
                    && !(from.is_integer() && filter == gl::LINEAR)
                    && (!resolves || from.effective() == to.effective())
            }
            _ => from.effective() == to.effective(),
        };
        let identical = self.is_es() && source.is_same(destination);
        require(converts && !identical, Error::InvalidOperation)
    }

    pub fn blit_framebuffer(
        &mut self,
        framebuffers: [Selector; 2],
        from: Corners,
        to: Corners,
        mask: u32,
        filter: u32,
    ) -> Result {
        let [read, draw] = framebuffers.map(|framebuffer| self.complete_framebuffer(framebuffer));
        let others = gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT;
        self.refuse([
            require(
                mask & !(gl::COLOR_BUFFER_BIT | others) == 0,
                Error::InvalidValue,
            )
            .err(),
            require(
                matches!(filter, gl::NEAREST | gl::LINEAR),
                Error::InvalidEnum,
            )
            .err(),
            require(
                filter != gl::LINEAR || mask & others == 0,
                Error::InvalidOperation,
            )
            .err(),
            error_of(&read),
            error_of(&draw),
        ])?;
        let (read, draw) = (read?, draw?);
        let samples = [&read, &draw].map(|framebuffer| framebuffer.get().samples());
        self.check_samples(samples, from, to)?;
        let buffers = self.draw_buffers_of(&draw.get());
        let read = read.get();
        let colors = buffers
            .colors
            .iter()
            .map(|layers| (gl::COLOR_BUFFER_BIT, read.read_buffer, layers));
        let all = colors.chain([
            (gl::DEPTH_BUFFER_BIT, gl::DEPTH_ATTACHMENT, &buffers.depth),
            (
                gl::STENCIL_BUFFER_BIT,
                gl::STENCIL_ATTACHMENT,
                &buffers.stencil,
            ),
        ]);
        let copies: Vec<_> = (all.filter(|buffer| mask & buffer.0 != 0 && !buffer.2.is_empty()))
            .filter_map(|(bit, point, images)| {
                Some((bit, read.image(point)?, &images[..buffers.samples]))
            })
            .collect();
        for (bit, source, destinations) in &copies {
            self.check_blit(source, &destinations[0], *bit, filter)?;
        }
        for (bit, source, destinations) in copies {
            let sources = source.each_sample();
            for (sample, destination) in destinations.iter().enumerate() {
                // Only colours that are no integers are resolved to their mean.
                let resolves = buffers.samples == 1
                    && bit == gl::COLOR_BUFFER_BIT
                    && !source.format.is_integer();
                let sources = if resolves {
                    &sources
                } else {
                    &sources[sample % sources.len()..][..1]
                };
                copy(
                    &buffers,
                    sources,
                    destination,
                    mapped(&buffers, &source, from, to),
                    bit,
                    filter,
                );
            }
        }
        Ok(())
    }
}
