//! A framebuffer object: its attachments, and whether it is complete.

use std::collections::BTreeMap;

use glvet_registry::gl;

use crate::Version;
use crate::image::Image;
use crate::names::Named;
use crate::target::Target;
use crate::texture::Texture;

#[derive(Clone, PartialEq)]
pub(crate) enum Attachment {
    Texture {
        texture: Named<Texture>,
        face: usize,
        level: usize,
        layer: usize,
    },
    Renderbuffer(Named<Option<Image>>),
}

impl Attachment {
    /// Lends its image, with the origin and size of the attached layer, if it has that layer.
    pub fn with_image<T>(
        &self,
        work: impl FnOnce(&mut Image, [usize; 3], [usize; 2]) -> T,
    ) -> Option<T> {
        let lend = |image: &mut Image, rows: bool, layer: usize| {
            let [width, height, depth] = image.size;
            match rows {
                true => (layer < height).then(|| work(image, [0, layer, 0], [width, 1])),
                false => (layer < depth).then(|| work(image, [0, 0, layer], [width, height])),
            }
        };
        match self {
            Attachment::Texture {
                texture,
                face,
                level,
                layer,
            } => {
                let mut texture = texture.object.get();
                let rows = texture.target == Target::OneDArray;
                lend(texture.images.get_mut(&(*face, *level))?, rows, *layer)
            }
            Attachment::Renderbuffer(renderbuffer) => {
                lend(renderbuffer.object.get().as_mut()?, false, 0)
            }
        }
    }

    /// ES 3.0 attaches only levels of a mutable texture that a mipmap would use.
    fn is_in_mipmap(&self) -> bool {
        let Attachment::Texture { texture, level, .. } = self else {
            return true;
        };
        let texture = texture.object.get();
        let used = texture
            .base(0)
            .is_some_and(|base| (texture.base_level()..=texture.last_level(base)).contains(level));
        texture.immutable_levels.is_some()
            || *level == texture.base_level()
            || used && texture.is_mipmap_complete(Version::Es3)
    }

    /// Its size and samples, if it is complete at that point.
    fn measure(&self, point: u32, version: Version) -> Option<([usize; 2], usize)> {
        let (format, size, samples) =
            self.with_image(|image, _, size| (image.format, size, image.samples))?;
        let suits = match point {
            gl::DEPTH_ATTACHMENT => format.has_depth(),
            gl::STENCIL_ATTACHMENT => format.base == gl::DEPTH_STENCIL,
            _ => format.is_renderable(version),
        };
        let reachable = version != Version::Es3 || self.is_in_mipmap();
        (suits && reachable && !size.contains(&0)).then_some((size, samples))
    }
}

pub(crate) struct Framebuffer {
    /// By their point.
    pub attachments: BTreeMap<u32, Attachment>,
    pub read_buffer: u32,
}

impl Default for Framebuffer {
    fn default() -> Self {
        Self {
            attachments: BTreeMap::new(),
            read_buffer: gl::COLOR_ATTACHMENT0,
        }
    }
}

impl Framebuffer {
    pub fn detach_texture(&mut self, gone: &Named<Texture>) {
        self.attachments.retain(|_, attached| !matches!(attached, Attachment::Texture { texture, .. } if texture == gone));
    }

    pub fn status(&self, version: Version) -> u32 {
        let measured = self.attachments.iter();
        let measured: Option<Vec<_>> = measured
            .map(|(&point, attached)| attached.measure(point, version))
            .collect();
        let any_size = matches!(version, Version::Es3 | Version::Core33);
        match measured.as_deref() {
            None => gl::FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
            Some([]) => gl::FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
            Some([first, rest @ ..]) if rest.iter().any(|other| other.1 != first.1) => {
                gl::FRAMEBUFFER_INCOMPLETE_MULTISAMPLE
            }
            Some([first, rest @ ..]) if !any_size && rest.iter().any(|other| other != first) => {
                gl::FRAMEBUFFER_INCOMPLETE_DIMENSIONS
            }
            Some(_) => gl::FRAMEBUFFER_COMPLETE,
        }
    }
}
