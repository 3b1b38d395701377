//! Writing to the framebuffer.

use std::ops::Range;

use glvet_registry::gl;

use crate::framebuffer::{Attachment, Framebuffer};
use crate::framebuffers::clip;
use crate::image::Image;
use crate::versions::LEGACY;
use crate::{Error, Gl, Result, Selector, Texel, require};

/// What a command draws to. Each buffer has an image for each sample of its first layer, and then
/// those of the other layers, which only a clear reaches.
pub(crate) struct DrawBuffers {
    /// By draw buffer.
    pub colors: Vec<Vec<Image>>,
    pub depth: Vec<Image>,
    pub stencil: Vec<Image>,
    /// At least one.
    pub samples: usize,
    /// The columns and rows that every buffer has and that pass the scissor test.
    pub area: [Range<usize>; 2],
    /// Whether colours are encoded for an sRGB buffer.
    pub encodes: bool,
}

impl DrawBuffers {
    pub fn pixels(&self) -> impl Iterator<Item = [usize; 3]> + use<> {
        let [columns, rows] = self.area.clone();
        rows.flat_map(move |y| columns.clone().map(move |x| [x, y, 0]))
    }

    pub fn set_color(&self, image: &Image, point: [usize; 3], color: Texel, mask: [bool; 4]) {
        let mut color = if self.encodes {
            image.format.to_encoded(color)
        } else {
            color
        };
        if mask != [true; 4] {
            let old = image.get(point);
            color = [0, 1, 2, 3].map(|channel| {
                if mask[channel] {
                    color[channel]
                } else {
                    old[channel]
                }
            });
        }
        image.set(point, color);
    }
}

pub(crate) fn set_depth(image: &Image, point: [usize; 3], depth: f64) {
    image.set(point, [depth, image.get(point)[1], 0.0, 1.0]);
}

pub(crate) fn set_stencil(image: &Image, point: [usize; 3], stencil: f64, mask: u32) {
    let [depth, old, ..] = image.get(point);
    let stencil = stencil as i64 as u32 & mask | old as u32 & !mask;
    image.set(point, [depth, stencil.into(), 0.0, 1.0]);
}

/// What a ClearBuffer command is given.
#[derive(Clone, Copy)]
pub enum ClearValue {
    Floats([f32; 4]),
    Ints([i32; 4]),
    Uints([u32; 4]),
    DepthStencil(f32, i32),
}

impl Gl<'_> {
    pub(crate) fn draw_buffers_of(&self, framebuffer: &Framebuffer) -> DrawBuffers {
        let layers = |point| {
            let layers = framebuffer
                .at(point)
                .into_iter()
                .flat_map(Attachment::layers);
            layers.flat_map(|layer| layer.each_sample()).collect()
        };
        let mut rectangle = match self.has_enabled(gl::SCISSOR_TEST) {
            true => self.context.state.scissor,
            false => [0, 0, i32::MAX, i32::MAX],
        };
        let mut area = [0..0, 0..0];
        for image in framebuffer
            .attachments
            .values()
            .filter_map(Attachment::image)
        {
            area = clip(&image, rectangle);
            rectangle = [area[0].start, area[1].start, area[0].len(), area[1].len()]
                .map(|side| side as i32);
        }
        DrawBuffers {
            colors: framebuffer
                .draw_buffers
                .iter()
                .copied()
                .map(layers)
                .collect(),
            depth: layers(gl::DEPTH_ATTACHMENT),
            stencil: layers(gl::STENCIL_ATTACHMENT),
            samples: framebuffer.samples().max(1),
            area,
            encodes: self.is_es() || self.has_enabled(gl::FRAMEBUFFER_SRGB),
        }
    }

    /// For a command that makes fragments, which RASTERIZER_DISCARD drops.
    pub(crate) fn fragment_buffers(&self, framebuffer: impl Into<Selector>) -> Result<DrawBuffers> {
        let mut buffers =
            self.draw_buffers_of(&self.complete_framebuffer(framebuffer.into())?.get());
        if self.has_enabled(gl::RASTERIZER_DISCARD) {
            buffers.area = [0..0, 0..0];
        }
        Ok(buffers)
    }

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

    pub fn color_mask(&mut self, mask: [bool; 4]) {
        self.context.state.color_mask = mask;
    }

    pub fn depth_mask(&mut self, writes: bool) {
        self.context.state.depth_mask = writes;
    }

    pub fn stencil_mask(&mut self, mask: u32) {
        self.context.state.stencil_mask = mask;
    }
}
