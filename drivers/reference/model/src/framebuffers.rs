//! Framebuffer names and bindings, and the commands that attach images.

use glvet_registry::gl;

use crate::framebuffer::{Attachment, Framebuffer};
use crate::names::Named;
use crate::target::Target;
use crate::texture::Texture;
use crate::versions::{MODERN, NOT_ES2};
use crate::{Error, Gl, Result, Shared, State, count, require};

impl Gl<'_> {
    pub fn gen_framebuffer(&mut self) -> u32 {
        let order = self.name_order();
        self.context.framebuffers.generate(order)
    }

    pub fn is_framebuffer(&mut self, name: u32) -> bool {
        self.context.framebuffers.find(name).is_some()
    }

    pub(crate) fn bound_framebuffers(&self) -> impl Iterator<Item = &Shared<Framebuffer>> {
        let both = [&self.context.framebuffer, &self.context.read_framebuffer];
        both.into_iter().flatten().map(|bound| &bound.object)
    }

    fn framebuffer_at(&self, target: u32) -> Result<Option<&Named<Framebuffer>>> {
        match target {
            gl::FRAMEBUFFER => Ok(self.context.framebuffer.as_ref()),
            gl::DRAW_FRAMEBUFFER if self.is(MODERN) => Ok(self.context.framebuffer.as_ref()),
            gl::READ_FRAMEBUFFER if self.is(MODERN) => Ok(self.context.read_framebuffer.as_ref()),
            _ => Err(Error::InvalidEnum),
        }
    }

    pub fn bind_framebuffer(&mut self, target: u32, name: u32) -> Result {
        self.framebuffer_at(target)?;
        let (version, names) = (self.version(), &mut self.context.framebuffers);
        names.check_bindable(name, version)?;
        let framebuffer = names.find_or_make(name, Framebuffer::default);
        if target != gl::DRAW_FRAMEBUFFER {
            self.context.read_framebuffer = framebuffer.clone();
        }
        if target != gl::READ_FRAMEBUFFER {
            self.context.framebuffer = framebuffer;
        }
        Ok(())
    }

    pub fn delete_framebuffer(&mut self, name: u32) {
        let context = &mut *self.context;
        context.framebuffers.remove(name);
        context.framebuffer.take_if(|bound| bound.name == name);
        context.read_framebuffer.take_if(|bound| bound.name == name);
    }

    pub(crate) fn is_color_point(&self, point: u32) -> bool {
        (point.wrapping_sub(gl::COLOR_ATTACHMENT0) as usize) < self.limits().color_attachments
    }

    /// The bound framebuffer object, and the points that `point` stands for.
    fn points_of(&self, target: u32, point: u32) -> Result<(Shared<Framebuffer>, Vec<u32>)> {
        let bound = self.framebuffer_at(target)?;
        let points = match point {
            gl::DEPTH_ATTACHMENT | gl::STENCIL_ATTACHMENT => vec![point],
            _ if self.is_color_point(point) => vec![point],
            _ if !self.is(MODERN) => return Err(Error::InvalidEnum),
            gl::DEPTH_STENCIL_ATTACHMENT => vec![gl::DEPTH_ATTACHMENT, gl::STENCIL_ATTACHMENT],
            gl::COLOR_ATTACHMENT0..=gl::COLOR_ATTACHMENT31 => return Err(Error::InvalidOperation),
            _ => return Err(Error::InvalidEnum),
        };
        Ok((bound.ok_or(Error::InvalidOperation)?.object.clone(), points))
    }

    fn attach(
        &mut self,
        target: u32,
        point: u32,
        name: u32,
        find: impl FnOnce(&mut Self) -> Result<Attachment>,
    ) -> Result {
        let attachment = (name != 0).then(|| find(self)).transpose();
        let points = self.points_of(target, point);
        self.refuse([points.as_ref().err(), attachment.as_ref().err()].map(Option::<&_>::copied))?;
        let ((framebuffer, points), attachment) = (points?, attachment?);
        for point in points {
            match attachment.clone() {
                Some(attachment) => framebuffer.get().attachments.insert(point, attachment),
                None => framebuffer.get().attachments.remove(&point),
            };
        }
        Ok(())
    }

    /// The texture of that name, and its target.
    fn attachable(&mut self, name: u32) -> Result<(Named<Texture>, Target)> {
        let texture = self.group().textures.find(name);
        let texture = texture.ok_or(Error::InvalidOperation)?;
        let target = texture.object.get().target;
        Ok((texture, target))
    }

    fn layer_of(&self, target: Target, layer: i32) -> Result<usize> {
        let layers = self.limits().extent(target, target.dimensions().max(1) - 1);
        let layer = count(layer)?;
        require(layer < layers, Error::InvalidValue).map(|()| layer)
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
            let (target, face) = match gl.image_target(image) {
                Err(_) if gl.is(MODERN) => return Err(Error::InvalidOperation),
                found => found?,
            };
            let (texture, own_target) = gl.attachable(name)?;
            let plain = target.dimensions() == dimensions && !target.is_array();
            let multisample = (target, dimensions) == (Target::Multisample, 2);
            require(
                own_target == target && (plain || multisample),
                Error::InvalidOperation,
            )?;
            Ok(Attachment::Texture {
                texture,
                face,
                level: gl.level_of(target, level)?,
                layer: gl.layer_of(target, layer)?,
            })
        })
    }

    pub fn framebuffer_texture_layer(
        &mut self,
        target: u32,
        point: u32,
        name: u32,
        level: i32,
        layer: i32,
    ) -> Result {
        self.attach(target, point, name, |gl| {
            let (texture, target) = gl.attachable(name)?;
            let layered = matches!(target, Target::ThreeD | Target::MultisampleArray);
            require(layered || target.is_array(), Error::InvalidOperation)?;
            Ok(Attachment::Texture {
                texture,
                face: 0,
                level: gl.level_of(target, level)?,
                layer: gl.layer_of(target, layer)?,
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
            let found = gl.group().renderbuffers.find(name);
            found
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
        let (framebuffer, points) = self.points_of(target, point)?;
        let attached = framebuffer.get().attachments.get(&points[0]).cloned();
        let answer = match (name, &attached) {
            (gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, None) => Some(gl::NONE),
            (gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, None) if self.is(MODERN) => Some(0),
            (_, None) if self.is(MODERN) => return Err(Error::InvalidOperation),
            (_, None) => None,
            (_, Some(attached)) => self
                .describe_object(attached, name)
                .or_else(|| describe_image(attached, name).filter(|_| self.is(MODERN))),
        };
        answer.map(State::of).ok_or(Error::InvalidEnum)
    }

    fn describe_object(&self, attached: &Attachment, name: u32) -> Option<u32> {
        let (texture, face, level, layer) = match (attached, name) {
            (Attachment::Renderbuffer(_), gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) => {
                return Some(gl::RENDERBUFFER);
            }
            (Attachment::Renderbuffer(own), _) => {
                return (name == gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME).then_some(own.name);
            }
            (
                Attachment::Texture {
                    texture,
                    face,
                    level,
                    layer,
                },
                _,
            ) => (texture, *face as u32, *level as u32, *layer as u32),
        };
        let is_cube = texture.object.get().target == Target::Cube;
        match name {
            gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => Some(gl::TEXTURE),
            gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => Some(texture.name),
            gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL => Some(level),
            gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE if is_cube => {
                Some(gl::TEXTURE_CUBE_MAP_POSITIVE_X + face)
            }
            gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE => Some(0),
            gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER => self.is(NOT_ES2).then_some(layer),
            _ => None,
        }
    }

    fn status_of(&self, bound: Option<&Named<Framebuffer>>) -> u32 {
        match (bound, &self.context.surface) {
            (Some(framebuffer), _) => framebuffer.object.get().status(self.version()),
            (None, Some(_)) => gl::FRAMEBUFFER_COMPLETE,
            (None, None) => gl::FRAMEBUFFER_UNDEFINED,
        }
    }

    pub fn check_framebuffer_status(&mut self, target: u32) -> Result<u32> {
        Ok(self.status_of(self.framebuffer_at(target)?))
    }

    /// What a complete framebuffer has at a point. The default one has only its first colour buffer.
    pub(crate) fn buffer_of(
        &self,
        bound: Option<&Named<Framebuffer>>,
        point: u32,
    ) -> Result<Option<Attachment>> {
        require(
            self.status_of(bound) == gl::FRAMEBUFFER_COMPLETE,
            Error::InvalidFramebufferOperation,
        )?;
        let surface = self.context.surface.as_ref();
        Ok(match bound {
            Some(framebuffer) => framebuffer.object.get().attachments.get(&point).cloned(),
            None => surface
                .filter(|_| point == gl::COLOR_ATTACHMENT0)
                .map(|surface| {
                    Attachment::Renderbuffer(Named {
                        name: 0,
                        object: surface.0.clone(),
                    })
                }),
        })
    }
}

fn describe_image(attached: &Attachment, name: u32) -> Option<u32> {
    let format = attached.with_image(|image, _, _| image.format);
    let bits = |query| format.and_then(|format| format.component_bits(query));
    Some(match name {
        gl::FRAMEBUFFER_ATTACHMENT_RED_SIZE..=gl::FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE => {
            let query = name - gl::FRAMEBUFFER_ATTACHMENT_RED_SIZE + gl::TEXTURE_RED_SIZE;
            bits(query).unwrap_or(0).into()
        }
        gl::FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE => bits(gl::TEXTURE_DEPTH_SIZE).unwrap_or(0).into(),
        gl::FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => {
            format.map_or(gl::NONE, |format| format.component_type())
        }
        gl::FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => match format.map(|format| format.kind) {
            Some(crate::formats::Kind::Srgb) => gl::SRGB,
            _ => gl::LINEAR,
        },
        _ => return None,
    })
}
