//! Framebuffers, clearing and reading.

use std::collections::BTreeMap;
use std::sync::Arc;

use glvet_registry::gl;

use crate::formats::Format;
use crate::image::{Image, points};
use crate::images::level_of;
use crate::names::Named;
use crate::pixels::{Encoding, Memory};
use crate::texture::{Target, Texture};
use crate::transfer::sizes;
use crate::{Color, Error, Gl, Result, Shared, State, count, require};

#[derive(Clone)]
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
    /// Lends its image and layer, if it has them.
    pub fn with_image<T>(&self, work: impl FnOnce(&mut Image, usize) -> T) -> Option<T> {
        match self {
            Attachment::Texture {
                texture,
                face,
                level,
                layer,
            } => {
                let mut texture = texture.object.get();
                let image = texture
                    .images
                    .get_mut(&(*face, *level))
                    .filter(|image| *layer < image.size[2]);
                image.map(|image| work(image, *layer))
            }
            Attachment::Renderbuffer(renderbuffer) => renderbuffer
                .object
                .get()
                .as_mut()
                .map(|image| work(image, 0)),
        }
    }
}

#[derive(Default)]
pub(crate) struct Framebuffer {
    /// By their point.
    pub attachments: BTreeMap<u32, Attachment>,
    has_no_read_buffer: bool,
}

impl Framebuffer {
    pub fn detach_texture(&mut self, gone: &Named<Texture>) {
        self.attachments.retain(|_, attached| !matches!(attached, Attachment::Texture { texture, .. } if texture == gone));
    }

    /// No format here has depth or stencil, so only a colour attachment can be complete.
    fn color(&self) -> std::result::Result<Attachment, u32> {
        let usable =
            |image: &mut Image, _| image.format.is_renderable() && !image.size.contains(&0);
        if self.attachments.iter().any(|(&point, attached)| {
            point != gl::COLOR_ATTACHMENT0 || attached.with_image(usable) != Some(true)
        }) {
            return Err(gl::FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
        }
        self.attachments
            .get(&gl::COLOR_ATTACHMENT0)
            .cloned()
            .ok_or(gl::FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT)
    }
}

/// A copy of the colour buffer, so that a texture can be copied onto itself.
pub(crate) struct Snapshot {
    pub format: Format,
    pub size: [usize; 2],
    colors: Vec<Color>,
}

impl Snapshot {
    /// `None` outside the buffer.
    pub fn at(&self, origin: [i32; 2], point: [usize; 3]) -> Option<Color> {
        let axis = |axis: usize| {
            point[axis]
                .checked_add_signed(origin[axis] as isize)
                .filter(|&at| at < self.size[axis])
        };
        Some(self.colors[axis(1)? * self.size[0] + axis(0)?])
    }
}

impl Gl<'_> {
    pub fn gen_framebuffer(&mut self) -> u32 {
        self.context.framebuffers.generate()
    }

    pub fn is_framebuffer(&mut self, name: u32) -> bool {
        self.context.framebuffers.find(name).is_some()
    }

    pub fn bind_framebuffer(&mut self, target: u32, name: u32) -> Result {
        require(target == gl::FRAMEBUFFER, Error::InvalidEnum)?;
        self.context.framebuffer = self
            .context
            .framebuffers
            .find_or_make(name, Framebuffer::default);
        Ok(())
    }

    pub fn delete_framebuffer(&mut self, name: u32) {
        self.context.framebuffers.remove(name);
        self.context.framebuffer.take_if(|bound| bound.name == name);
    }

    fn framebuffer_for(&self, target: u32, point: u32) -> Result<Shared<Framebuffer>> {
        let known = matches!(
            point,
            gl::COLOR_ATTACHMENT0 | gl::DEPTH_ATTACHMENT | gl::STENCIL_ATTACHMENT
        );
        require(target == gl::FRAMEBUFFER && known, Error::InvalidEnum)?;
        self.context
            .framebuffer
            .as_ref()
            .map(|bound| bound.object.clone())
            .ok_or(Error::InvalidOperation)
    }

    fn attach(
        &mut self,
        target: u32,
        point: u32,
        name: u32,
        find: impl FnOnce(&mut Self) -> Result<Attachment>,
    ) -> Result {
        let framebuffer = self.framebuffer_for(target, point)?;
        match (name != 0).then(|| find(self)).transpose()? {
            Some(attachment) => framebuffer.get().attachments.insert(point, attachment),
            None => framebuffer.get().attachments.remove(&point),
        };
        Ok(())
    }

    pub fn framebuffer_texture(
        &mut self,
        dimensions: usize,
        target: u32,
        point: u32,
        image: u32,
        name: u32,
        level: i32,
        layer: i32,
    ) -> Result {
        self.attach(target, point, name, |gl| {
            let (target, face) = gl.image_target(image)?;
            let texture = gl
                .group()
                .textures
                .find(name)
                .ok_or(Error::InvalidOperation)?;
            require(
                target.dimensions() == dimensions && texture.object.get().target == target,
                Error::InvalidOperation,
            )?;
            require(count(layer)? < target.max_size(), Error::InvalidValue)?;
            Ok(Attachment::Texture {
                texture,
                face,
                level: level_of(target, level)?,
                layer: count(layer)?,
            })
        })
    }

    pub fn framebuffer_renderbuffer(
        &mut self,
        target: u32,
        point: u32,
        kind: u32,
        name: u32,
    ) -> Result {
        self.attach(target, point, name, |gl| {
            require(kind == gl::RENDERBUFFER, Error::InvalidEnum)?;
            gl.group()
                .renderbuffers
                .find(name)
                .map(Attachment::Renderbuffer)
                .ok_or(Error::InvalidOperation)
        })
    }

    pub fn get_attachment_parameter(
        &mut self,
        target: u32,
        point: u32,
        name: u32,
    ) -> Result<State> {
        let attached = self
            .framebuffer_for(target, point)?
            .get()
            .attachments
            .get(&point)
            .cloned();
        Ok(State::of(match (name, attached) {
            (gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, None) => gl::NONE,
            (gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, Some(Attachment::Renderbuffer(_))) => {
                gl::RENDERBUFFER
            }
            (gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, Some(Attachment::Renderbuffer(own))) => {
                own.name
            }
            (
                _,
                Some(Attachment::Texture {
                    texture,
                    face,
                    level,
                    layer,
                }),
            ) => match name {
                gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => gl::TEXTURE,
                gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => texture.name,
                gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL => level as u32,
                gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE
                    if texture.object.get().target != Target::Cube =>
                {
                    0
                }
                gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE => {
                    gl::TEXTURE_CUBE_MAP_POSITIVE_X + face as u32
                }
                gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER if !self.is_es() => layer as u32,
                _ => return Err(Error::InvalidEnum),
            },
            _ => return Err(Error::InvalidEnum),
        }))
    }

    /// The error is the framebuffer's status.
    fn find_color_buffer(&self) -> std::result::Result<Attachment, u32> {
        match (&self.context.framebuffer, &self.context.surface) {
            (Some(framebuffer), _) => framebuffer.object.get().color(),
            (None, Some(surface)) => Ok(Attachment::Renderbuffer(Named {
                name: 0,
                object: surface.0.clone(),
            })),
            (None, None) => Err(gl::FRAMEBUFFER_UNDEFINED),
        }
    }

    pub(crate) fn color_buffer(&self) -> Result<Attachment> {
        self.find_color_buffer()
            .or(Err(Error::InvalidFramebufferOperation))
    }

    pub fn check_framebuffer_status(&mut self, target: u32) -> Result<u32> {
        require(target == gl::FRAMEBUFFER, Error::InvalidEnum)?;
        Ok(self
            .find_color_buffer()
            .err()
            .unwrap_or(gl::FRAMEBUFFER_COMPLETE))
    }

    /// A pbuffer has only its back buffer to read.
    pub fn read_buffer(&mut self, source: u32) -> Result {
        let attachment = (gl::COLOR_ATTACHMENT0..=gl::COLOR_ATTACHMENT15).contains(&source);
        let known =
            source == gl::NONE || attachment || (gl::FRONT_LEFT..=gl::AUX3).contains(&source);
        require(known, Error::InvalidEnum)?;
        let Some(framebuffer) = &self.context.framebuffer else {
            return require(
                matches!(source, gl::BACK | gl::BACK_LEFT),
                Error::InvalidOperation,
            );
        };
        require(
            matches!(source, gl::NONE | gl::COLOR_ATTACHMENT0),
            Error::InvalidOperation,
        )?;
        framebuffer.object.get().has_no_read_buffer = source == gl::NONE;
        Ok(())
    }

    pub(crate) fn snapshot(&self) -> Result<Snapshot> {
        let bound = self.context.framebuffer.as_ref();
        require(
            bound.is_none_or(|bound| !bound.object.get().has_no_read_buffer),
            Error::InvalidOperation,
        )?;
        let copy = |image: &mut Image, layer| {
            let [width, height, _] = image.size;
            let colors = points([width, height, 1])
                .map(|[x, y, _]| image.get([x, y, layer]))
                .collect();
            Snapshot {
                format: image.format,
                size: [width, height],
                colors,
            }
        };
        self.color_buffer()?
            .with_image(copy)
            .ok_or(Error::InvalidFramebufferOperation)
    }

    /// Writes every pixel that passes the scissor test and for which `color` gives one.
    pub(crate) fn paint(&self, color: impl Fn([usize; 2]) -> Option<Color>) -> Result {
        let (buffer, state) = (self.color_buffer()?, &self.context.state);
        let [width, height, _] = buffer.with_image(|image, _| image.size).unwrap_or_default();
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
        buffer.with_image(|image, layer| {
            colors
                .into_iter()
                .for_each(|(x, y, color)| image.set([x, y, layer], color))
        });
        Ok(())
    }

    pub fn clear(&mut self, mask: u32) -> Result {
        let accumulation = if self.is_es() {
            0
        } else {
            gl::ACCUM_BUFFER_BIT
        };
        let known =
            gl::COLOR_BUFFER_BIT | gl::DEPTH_BUFFER_BIT | gl::STENCIL_BUFFER_BIT | accumulation;
        require(mask & !known == 0, Error::InvalidValue)?;
        self.paint(|_| (mask & gl::COLOR_BUFFER_BIT != 0).then_some(self.context.state.clear_color))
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
        let (encoding, size) = (
            Encoding::new(format, kind, self.is_es())?,
            sizes([width, height, 1])?,
        );
        require(
            !self.is_es() || (format, kind) == (gl::RGBA, gl::UNSIGNED_BYTE),
            Error::InvalidOperation,
        )?;
        let read = self.snapshot()?;
        if let Some(pixels) = self.locate(gl::PIXEL_PACK_BUFFER, pointer, encoding, size, false)? {
            points(size)
                .filter_map(|point| Some((point, read.at(from, point)?)))
                .for_each(|(point, color)| pixels.set(point, color));
        }
        Ok(())
    }
}
