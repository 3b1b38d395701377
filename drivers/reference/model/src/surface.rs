//! Pbuffers, and binding them as textures.

use std::sync::{Arc, Weak};

use glvet_registry::{egl, gl};

use crate::formats::Format;
use crate::image::{Description, Image};
use crate::names::Named;
use crate::target::Target;
use crate::texture::Texture;
use crate::{Gl, Object, Shared, Version};

/// A pbuffer.
#[derive(Clone)]
pub struct Surface {
    buffer: Shared<Option<Image>>,
    /// The one that it was last bound to.
    texture: Shared<Weak<Object<Texture>>>,
}

impl Surface {
    pub fn new(width: usize, height: usize) -> Self {
        let image = Image::new(Description::new([width, height, 1], 0, Format::rgba8()));
        Self {
            buffer: Object::new(Some(image)),
            texture: Shared::default(),
        }
    }

    pub fn size(&self) -> [usize; 2] {
        let buffer = self.buffer.get();
        buffer
            .as_ref()
            .map_or([0; 2], |image| [image.size[0], image.size[1]])
    }

    pub(crate) fn buffer(&self) -> Named<Option<Image>> {
        let object = self.buffer.clone();
        Named { name: 0, object }
    }

    /// Redefining or deleting the texture releases the surface too.
    fn is_bound(&self) -> bool {
        self.buffer.get().as_ref().is_some_and(Image::has_siblings)
    }

    /// eglReleaseTexImage.
    pub fn release_texture(&self) {
        if let Some(texture) = self.texture.get().upgrade().filter(|_| self.is_bound()) {
            texture.get().release_surface();
        }
    }
}

impl Texture {
    /// Gives a pbuffer back, and with it goes the image that it was.
    pub(crate) fn release_surface(&mut self) {
        self.images.retain(|_, image| !image.is_surface);
    }
}

impl Gl<'_> {
    /// eglBindTexImage. The error is an EGL error.
    pub fn bind_surface(&mut self, surface: &Surface, with_alpha: bool) -> Result<(), u32> {
        let texture = self.bound(Target::TwoD).object;
        if surface.is_bound() {
            return Err(egl::BAD_ACCESS);
        } else if texture.get().immutable.is_some() {
            return Err(egl::BAD_MATCH);
        }
        let format = Format::new(if with_alpha { gl::RGBA } else { gl::RGB }, Version::Es3);
        let image = surface
            .buffer
            .get()
            .as_ref()
            .map(|buffer| buffer.sibling(0));
        let (mut image, format) = image.zip(format).ok_or(egl::BAD_SURFACE)?;
        // Without alpha, each texel still has its byte.
        image.format = Format {
            block_bytes: image.format.block_bytes,
            ..format
        };
        image.is_surface = true;
        texture.get().images = [((0, 0), image)].into();
        *surface.texture.get() = Arc::downgrade(&texture);
        Ok(())
    }
}
