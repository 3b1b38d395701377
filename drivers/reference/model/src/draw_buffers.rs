//! The buffers that a command draws to, and their write masks.

use std::ops::Range;

use glvet_registry::gl;

use crate::framebuffer::{Attachment, Framebuffer};
use crate::framebuffers::clip;
use crate::image::Image;
use crate::{Gl, Result, Selector, Texel};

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

    /// A colour of that image, as blending and blits see it.
    pub fn decode(&self, image: &Image, color: Texel) -> Texel {
        match self.encodes {
            true => image.format.to_linear(color),
            false => color,
        }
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
