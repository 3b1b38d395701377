//! A framebuffer: its attachments, and whether it is complete.

use std::collections::BTreeMap;

use glvet_registry::gl;

use crate::framebuffers::is_color_attachment;
use crate::image::Image;
use crate::names::Named;
use crate::target::Target;
use crate::texture::Texture;
use crate::versions::{ES3, ES3_OR_GL4, MODERN};
use crate::{Surface, Version};

#[derive(Clone, PartialEq)]
pub(crate) enum Attachment {
    Texture {
        texture: Named<Texture>,
        face: usize,
        level: usize,
        /// `None` for all layers and faces.
        layer: Option<usize>,
    },
    Renderbuffer(Named<Option<Image>>),
}

impl Attachment {
    /// Each attached layer, as far as they exist.
    pub fn layers(&self) -> Vec<Image> {
        let (texture, face, level, layer) = match self {
            Attachment::Texture {
                texture,
                face,
                level,
                layer,
            } => (texture.object.get(), *face, *level, *layer),
            Attachment::Renderbuffer(own) => {
                return own.object.get().iter().map(Image::share).collect();
            }
        };
        let axis = texture.target.layer_axis();
        let faces = layer.map_or(0..texture.target.faces(), |_| face..face + 1);
        let images = faces.filter_map(|face| texture.images.get(&(face, level)));
        let layers = images.flat_map(|image| {
            let wanted =
                (0..image.size[axis]).filter(|&own| layer.is_none_or(|layer| layer == own));
            wanted.map(move |own| image.layers(axis, own, 1))
        });
        layers.collect()
    }

    /// The layer that is drawn to and read from.
    pub fn image(&self) -> Option<Image> {
        self.layers().into_iter().next()
    }

    /// The target of a layered attachment.
    fn layered_target(&self) -> Option<Target> {
        match self {
            Attachment::Texture {
                texture,
                layer: None,
                ..
            } => Some(texture.object.get().target),
            _ => None,
        }
    }

    /// The newer versions attach only levels of a mutable texture that a mipmap would use
    /// (GL 4.6 §9.4.1).
    fn is_reachable(&self, version: Version) -> bool {
        let Attachment::Texture {
            texture,
            level,
            layer,
            ..
        } = self
        else {
            return true;
        };
        let texture = texture.object.get();
        if texture.immutable.is_some() || !version.is_in(ES3_OR_GL4) {
            return true;
        }
        let whole_cube = layer.is_none() || version == Version::Es32;
        let used = (texture.base(0))
            .is_some_and(|base| (texture.base_level()..=texture.last_level(base)).contains(level));
        match *level == texture.base_level() {
            true => !whole_cube || texture.is_base_complete(version),
            false => used && texture.is_mipmap_complete(version),
        }
    }

    /// Its image, if it is complete at that point.
    fn complete_image(&self, point: u32, version: Version) -> Option<Image> {
        let image = self.image()?;
        let suits = match point {
            gl::DEPTH_ATTACHMENT => image.format.has_depth(),
            gl::STENCIL_ATTACHMENT => image.format.has_stencil(),
            _ => image.format.is_renderable(version),
        };
        (suits && self.is_reachable(version) && !image.size.contains(&0)).then_some(image)
    }
}

/// Whether it names the one colour buffer that a pbuffer has.
pub(crate) fn names_back_buffer(buffer: u32) -> bool {
    matches!(
        buffer,
        gl::BACK | gl::BACK_LEFT | gl::LEFT | gl::FRONT_AND_BACK
    )
}

pub(crate) struct Framebuffer {
    /// By their point. That of a surface is BACK.
    pub attachments: BTreeMap<u32, Attachment>,
    pub read_buffer: u32,
    pub draw_buffers: Vec<u32>,
    pub is_default: bool,
}

impl Default for Framebuffer {
    fn default() -> Self {
        Self {
            attachments: BTreeMap::new(),
            read_buffer: gl::COLOR_ATTACHMENT0,
            draw_buffers: vec![gl::COLOR_ATTACHMENT0],
            is_default: false,
        }
    }
}

impl Framebuffer {
    /// The default framebuffer, before it has a surface.
    pub fn of_context() -> Self {
        Self {
            attachments: BTreeMap::new(),
            read_buffer: gl::BACK,
            draw_buffers: vec![gl::BACK],
            is_default: true,
        }
    }

    pub fn set_surface(&mut self, surface: Option<&Surface>) {
        let attached =
            surface.map(|surface| (gl::BACK, Attachment::Renderbuffer(surface.buffer())));
        self.attachments = attached.into_iter().collect();
    }

    /// What an attachment point, a read buffer or a draw buffer names.
    pub fn at(&self, point: u32) -> Option<&Attachment> {
        let point = if names_back_buffer(point) {
            gl::BACK
        } else {
            point
        };
        self.attachments.get(&point)
    }

    pub fn image(&self, point: u32) -> Option<Image> {
        self.at(point)?.image()
    }

    pub fn samples(&self) -> usize {
        let mut images = self.attachments.values().filter_map(Attachment::image);
        images.next().map_or(0, |image| image.samples)
    }

    pub fn detach_texture(&mut self, gone: &Named<Texture>) {
        self.attachments.retain(|_, attached| match attached {
            Attachment::Texture { texture, .. } => texture != gone,
            Attachment::Renderbuffer(_) => true,
        });
    }

    /// Whether no attachment is layered, or all are and the colour buffers have one target.
    fn has_one_layering(&self) -> bool {
        let targets = || {
            self.attachments
                .iter()
                .map(|(&point, own)| (point, own.layered_target()))
        };
        let mut colors = targets()
            .filter(|&(point, _)| is_color_attachment(point))
            .map(|(_, target)| target);
        let first = colors.next();
        targets().all(|own| own.1.is_none())
            || targets().all(|own| own.1.is_some()) && colors.all(|other| Some(other) == first)
    }

    /// GL 4.6 §9.4.2.
    pub fn status(&self, version: Version) -> u32 {
        if self.is_default {
            let exists = !self.attachments.is_empty();
            return if exists {
                gl::FRAMEBUFFER_COMPLETE
            } else {
                gl::FRAMEBUFFER_UNDEFINED
            };
        }
        let images = self
            .attachments
            .iter()
            .map(|(&point, own)| own.complete_image(point, version));
        let Some(images) = images.collect::<Option<Vec<_>>>() else {
            return gl::FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
        };
        let differ =
            |test: fn(&Image, &Image) -> bool| images.iter().any(|other| test(&images[0], other));
        let apart = self
            .at(gl::DEPTH_ATTACHMENT)
            .zip(self.at(gl::STENCIL_ATTACHMENT));
        if images.is_empty() {
            gl::FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT
        } else if differ(|a, b| (a.samples, a.fixed_locations) != (b.samples, b.fixed_locations)) {
            gl::FRAMEBUFFER_INCOMPLETE_MULTISAMPLE
        } else if !version.is_in(MODERN) && differ(|a, b| a.size != b.size) {
            gl::FRAMEBUFFER_INCOMPLETE_DIMENSIONS
        } else if !self.has_one_layering() {
            gl::FRAMEBUFFER_INCOMPLETE_LAYER_TARGETS
        } else if version.is_in(ES3) && apart.is_some_and(|(depth, stencil)| depth != stencil) {
            gl::FRAMEBUFFER_UNSUPPORTED
        } else {
            gl::FRAMEBUFFER_COMPLETE
        }
    }
}
