//! Writing to the framebuffer.

use glvet_registry::gl;

use crate::formats::Kind;
use crate::framebuffer::Attachment;
use crate::image::points;
use crate::versions::LEGACY;
use crate::{Color, Error, Gl, Result, require};

fn to_srgb(value: f32) -> f32 {
    if value < 0.003_130_8 {
        value * 12.92
    } else {
        1.055 * value.powf(1.0 / 2.4) - 0.055
    }
}

impl Gl<'_> {
    /// The one buffer that is drawn to, if the framebuffer has it.
    pub(crate) fn color_buffer(&self) -> Result<Option<Attachment>> {
        self.buffer_of(self.context.framebuffer.as_ref(), gl::COLOR_ATTACHMENT0)
    }

    /// Writes every pixel that passes the scissor test and for which `color` gives one.
    pub(crate) fn paint(&self, color: impl Fn([usize; 2]) -> Option<Color>) -> Result {
        let (Some(buffer), state) = (self.color_buffer()?, &self.context.state) else {
            return Ok(());
        };
        let [width, height] = buffer.with_image(|_, _, size| size).unwrap_or_default();
        let passes = |point: &[usize; 3]| {
            let inside = |axis: usize| {
                (0..state.scissor[axis + 2].into())
                    .contains(&(point[axis] as i64 - i64::from(state.scissor[axis])))
            };
            !state.enabled.contains(&gl::SCISSOR_TEST) || inside(0) && inside(1)
        };
        // Colours come first, since they may be sampled from the buffer's own texture.
        let pixels = points([width, height, 1]).filter(passes);
        let colors: Vec<_> = pixels
            .filter_map(|[x, y, _]| Some((x, y, color([x, y])?)))
            .collect();
        buffer.with_image(|image, [_, row, layer], _| {
            for (x, y, mut color) in colors {
                // OpenGL encodes only under FRAMEBUFFER_SRGB, which cannot be enabled here.
                if image.format.kind == Kind::Srgb && self.is_es() {
                    color[..3]
                        .iter_mut()
                        .for_each(|each| *each = to_srgb(*each));
                }
                image.set([x, row + y, layer], color.map(f64::from));
            }
        });
        Ok(())
    }

    /// Only the colour buffer is cleared.
    pub fn clear(&mut self, mask: u32) -> Result {
        let accumulation = gl::ACCUM_BUFFER_BIT * u32::from(self.is(LEGACY));
        let known =
            gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT | accumulation;
        require(mask & !known == 0, Error::InvalidValue)?;
        self.paint(|_| (mask & gl::COLOR_BUFFER_BIT != 0).then_some(self.context.state.clear_color))
    }
}
