//! DrawPixels and CopyPixels.

use glvet_registry::gl;

use crate::draw_buffers::{set_depth, set_stencil};
use crate::encoding::Aspect;
use crate::fixed_function::apply_textures;
use crate::image::points;
use crate::pixel_store::{Source, sizes};
use crate::{Error, Gl, Result, Texel, require};

/// A larger copy is out of memory.
const MAX_COPIED_PIXELS: usize = 1 << 22;

/// The raster position, in window coordinates, with the colour and coordinates that it was given.
#[derive(Clone)]
pub(crate) struct RasterPosition {
    pub position: [f64; 3],
    varyings: Vec<f64>,
}

impl RasterPosition {
    pub fn initial(units: usize) -> Self {
        let varyings = [1.0; 4]
            .into_iter()
            .chain([0.0, 0.0, 0.0, 1.0].repeat(units));
        Self {
            position: [0.0; 3],
            varyings: varyings.collect(),
        }
    }
}

impl Gl<'_> {
    pub fn window_position(&mut self, [x, y]: [f64; 2]) {
        let (position, varyings) = (
            [x, y, self.context.state.depth_range[0]],
            self.current_varyings(),
        );
        self.context.state.raster = Some(RasterPosition { position, varyings });
    }

    /// The matrices are the identity.
    pub fn raster_position(&mut self, position: [f64; 2]) {
        let viewport = self.context.state.viewport.map(f64::from);
        self.window_position(
            [0, 1].map(|axis| viewport[axis] + (position[axis] + 1.0) / 2.0 * viewport[axis + 2]),
        );
        let [near, far] = self.context.state.depth_range;
        let raster = &mut self.context.state.raster;
        raster.take_if(|_| position.iter().any(|axis| axis.abs() > 1.0));
        raster
            .iter_mut()
            .for_each(|raster| raster.position[2] = (near + far) / 2.0);
    }

    /// Writes a rectangle of pixels at the raster position, zoomed.
    fn draw_rectangle(
        &self,
        aspect: Aspect,
        size: [usize; 3],
        pixel: impl Fn([usize; 3]) -> Option<Texel>,
    ) -> Result {
        let (buffers, state) = (self.fragment_buffers(gl::FRAMEBUFFER)?, &self.context.state);
        let missing = aspect.has_depth() && buffers.depth.is_empty()
            || aspect.has_stencil() && buffers.stencil.is_empty();
        require(!missing, Error::InvalidOperation)?;
        let (Some(raster), stages) = (&state.raster, self.texture_stages()) else {
            return Ok(());
        };
        for point in buffers.pixels() {
            let along = |axis: usize| {
                let at =
                    (point[axis] as f64 + 0.5 - raster.position[axis]) / state.transfer.zoom[axis];
                (0.0..size[axis] as f64)
                    .contains(&at)
                    .then_some(at as usize)
            };
            let Some(texel) = along(0).zip(along(1)).and_then(|(x, y)| pixel([x, y, 0])) else {
                continue;
            };
            if aspect.has_stencil() {
                for sample in 0..buffers.samples {
                    set_stencil(
                        &buffers.stencil[sample],
                        point,
                        texel[1],
                        state.stencil_mask,
                    );
                    if aspect.has_depth() && state.depth_mask {
                        set_depth(&buffers.depth[sample], point, texel[0]);
                    }
                }
                continue;
            }
            let mut varyings = raster.varyings.clone();
            let depth = if aspect.has_depth() {
                texel[0]
            } else {
                raster.position[2]
            };
            if aspect.is_color() {
                varyings[..4].copy_from_slice(&texel);
            }
            let color = apply_textures(&stages, [&varyings; 3].map(Vec::as_slice));
            self.write_fragment(&buffers, point, depth, |_| Some(color));
        }
        Ok(())
    }

    pub fn draw_pixels(&mut self, [width, height]: [i32; 2], source: &Source) -> Result {
        let (encoding, size) = (source.encoding?, sizes([width, height, 1])?);
        require(!encoding.integer, Error::InvalidOperation)?;
        let pixels = source.pixels.clone()?;
        self.draw_rectangle(encoding.aspect, size, |point| {
            Some(self.unpack(pixels.as_ref()?, point))
        })
    }

    pub fn copy_pixels(&mut self, from: [i32; 2], [width, height]: [i32; 2], kind: u32) -> Result {
        let aspect = match kind {
            gl::COLOR => Aspect::Color,
            gl::DEPTH => Aspect::Depth,
            gl::STENCIL => Aspect::Stencil,
            gl::DEPTH_STENCIL => Aspect::DepthStencil,
            _ => return Err(Error::InvalidEnum),
        };
        let (size, read) = (sizes([width, height, 1])?, self.read_buffers(aspect)?);
        require(!read.image.format.is_integer(), Error::InvalidOperation)?;
        require(size[0] * size[1] <= MAX_COPIED_PIXELS, Error::OutOfMemory)?;
        let pixels: Vec<_> = points(size)
            .map(|point| self.read_at(&read, from, point))
            .collect();
        self.draw_rectangle(aspect, size, |[x, y, _]| pixels[y * size[0] + x])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::buffers::Buffer;
    use crate::{Display, Object, Surface, Version};

    #[test]
    fn opengl_2_1_draws_stencil_indices_if_it_has_a_buffer_for_them() {
        let mut display = Display::default();
        let context = display.create_context(Version::Gl21, None).unwrap();
        let (mut gl, null) = (display.gl(context).unwrap(), Object::new(Buffer::default()));
        gl.set_surface(Some(Surface::new(1, 1)));
        let source = gl.rectangle_source([1, 1], gl::STENCIL_INDEX, gl::UNSIGNED_BYTE, null);
        assert_eq!(
            gl.draw_pixels([1, 1], &source),
            Err(Error::InvalidOperation)
        );
    }
}
