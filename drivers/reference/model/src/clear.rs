//! Clear and ClearBuffer.

use glvet_registry::gl;

use crate::draw_buffers::{DrawBuffers, set_depth, set_stencil};
use crate::image::Image;
use crate::versions::{GL3_OR_ES32, LEGACY};
use crate::{Color, Error, Gl, Result, Selector, Texel, require};

/// What a ClearBuffer command is given.
#[derive(Clone, Copy)]
pub enum ClearValue {
    Floats([f32; 4]),
    Ints([i32; 4]),
    Uints([u32; 4]),
    DepthStencil(f32, i32),
}

impl Gl<'_> {
    fn clear_colors(&self, buffers: &DrawBuffers, layers: &[Image], color: Texel) {
        for image in layers {
            let mask = self.context.state.color_mask;
            buffers
                .pixels()
                .for_each(|point| buffers.set_color(image, point, color, mask));
        }
    }

    fn clear_depths(&self, buffers: &DrawBuffers, depth: f64) {
        for image in buffers
            .depth
            .iter()
            .filter(|_| self.context.state.depth_mask)
        {
            buffers
                .pixels()
                .for_each(|point| set_depth(image, point, depth));
        }
    }

    fn clear_stencils(&self, buffers: &DrawBuffers, stencil: i32) {
        for image in &buffers.stencil {
            let mask = self.context.state.stencil_mask;
            buffers
                .pixels()
                .for_each(|point| set_stencil(image, point, stencil.into(), mask));
        }
    }

    pub fn clear(&mut self, mask: u32) -> Result {
        let accumulation = gl::ACCUM_BUFFER_BIT * u32::from(self.is(LEGACY));
        let known =
            gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT | accumulation;
        require(mask & !known == 0, Error::InvalidValue)?;
        let (buffers, state) = (self.fragment_buffers(gl::FRAMEBUFFER)?, &self.context.state);
        for layers in buffers
            .colors
            .iter()
            .filter(|_| mask & gl::COLOR_BUFFER_BIT != 0)
        {
            self.clear_colors(&buffers, layers, state.clear_color.map(f64::from));
        }
        if mask & gl::DEPTH_BUFFER_BIT != 0 {
            self.clear_depths(&buffers, state.clear_depth);
        }
        if mask & gl::STENCIL_BUFFER_BIT != 0 {
            self.clear_stencils(&buffers, state.clear_stencil);
        }
        Ok(())
    }

    pub fn clear_buffer(
        &mut self,
        framebuffer: impl Into<Selector>,
        buffer: u32,
        index: i32,
        value: ClearValue,
    ) -> Result {
        let (color, depth, stencil) = match (buffer, value) {
            (gl::COLOR, ClearValue::Floats(color)) => (Some(color.map(f64::from)), None, None),
            (gl::COLOR, ClearValue::Ints(color)) => (Some(color.map(f64::from)), None, None),
            (gl::COLOR, ClearValue::Uints(color)) => (Some(color.map(f64::from)), None, None),
            (gl::DEPTH, ClearValue::Floats([depth, ..])) => (None, Some(depth), None),
            (gl::STENCIL, ClearValue::Ints([stencil, ..])) => (None, None, Some(stencil)),
            (gl::DEPTH_STENCIL, ClearValue::DepthStencil(depth, stencil)) => {
                (None, Some(depth), Some(stencil))
            }
            _ => return Err(Error::InvalidEnum),
        };
        let buffers = color.map_or(1, |_| self.limits().color_attachments);
        require((index as usize) < buffers, Error::InvalidValue)?;
        let buffers = self.fragment_buffers(framebuffer)?;
        if let Some((layers, color)) = buffers.colors.get(index as usize).zip(color) {
            self.clear_colors(&buffers, layers, color);
        }
        depth.inspect(|&depth| self.clear_depths(&buffers, depth.into()));
        stencil.inspect(|&stencil| self.clear_stencils(&buffers, stencil));
        Ok(())
    }

    pub fn clear_depth(&mut self, depth: f64) {
        self.context.state.clear_depth = depth.clamp(0.0, 1.0);
    }

    pub fn clear_stencil(&mut self, stencil: i32) {
        self.context.state.clear_stencil = stencil;
    }

    pub fn clear_color(&mut self, color: Color) -> Result {
        self.context.state.clear_color = match self.is(GL3_OR_ES32) {
            true => color,
            false => color.map(|channel| channel.clamp(0.0, 1.0)),
        };
        Ok(())
    }
}
