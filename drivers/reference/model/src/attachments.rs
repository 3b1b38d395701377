//! The commands that attach images to a framebuffer, and ask what is attached.

use glvet_registry::gl;

use crate::framebuffer::Attachment;
use crate::framebuffers::is_color_attachment;
use crate::names::Named;
use crate::target::Target;
use crate::texture::Texture;
use crate::versions::{ES32, GL3_OR_ES32, GL4, LATEST, MODERN, NOT_ES2};
use crate::{Error, Gl, Result, Selector, State, count, error_of, require};

impl Gl<'_> {
    /// The points of a framebuffer object that `point` stands for.
    pub(crate) fn attachment_points(&self, point: u32) -> Result<Vec<u32>> {
        match point {
            gl::DEPTH_ATTACHMENT | gl::STENCIL_ATTACHMENT => Ok(vec![point]),
            _ if self.is_color_point(point) => Ok(vec![point]),
            _ if !self.is(MODERN) => Err(Error::InvalidEnum),
            gl::DEPTH_STENCIL_ATTACHMENT => Ok(vec![gl::DEPTH_ATTACHMENT, gl::STENCIL_ATTACHMENT]),
            _ if is_color_attachment(point) => Err(Error::InvalidOperation),
            _ => Err(Error::InvalidEnum),
        }
    }

    fn attach(
        &mut self,
        framebuffer: Selector,
        point: u32,
        name: u32,
        find: impl FnOnce(&Self) -> Result<Attachment>,
    ) -> Result {
        let attachment = (name != 0).then(|| find(self)).transpose();
        let (framebuffer, points) = (
            self.select_framebuffer(framebuffer),
            self.attachment_points(point),
        );
        let is_default = framebuffer.as_ref().is_ok_and(|own| own.get().is_default);
        self.refuse([
            error_of(&framebuffer),
            error_of(&points),
            is_default.then_some(Error::InvalidOperation),
            error_of(&attachment),
        ])?;
        let (framebuffer, attachment) = (framebuffer?, attachment?);
        for point in points? {
            match attachment.clone() {
                Some(attachment) => framebuffer.get().attachments.insert(point, attachment),
                None => framebuffer.get().attachments.remove(&point),
            };
        }
        Ok(())
    }

    /// The latest versions attach no level that an immutable texture lacks.
    fn attached_level(
        &self,
        texture: &Named<Texture>,
        target: Target,
        level: i32,
    ) -> Result<usize> {
        let (level, immutable) = (
            self.level_of(target, level)?,
            texture.object.get().immutable,
        );
        let stored = !self.is(LATEST) || immutable.is_none_or(|immutable| level < immutable.levels);
        require(stored, Error::InvalidValue).map(|()| level)
    }

    fn attached_layer(&self, target: Target, layer: i32) -> Result<usize> {
        let layers = match target {
            Target::Cube => 6,
            _ => self.limits().extent(target, target.layer_axis()),
        };
        let layer = count(layer)?;
        require(layer < layers, Error::InvalidValue).map(|()| layer)
    }

    /// FramebufferTexture1D, 2D and 3D. `image` is their textarget.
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
        self.attach(target.into(), point, name, |gl| {
            // A bad textarget is INVALID_ENUM in ES 3.2, and INVALID_OPERATION in the other modern
            // versions. The older ones keep INVALID_ENUM for a token that is no target at all.
            let (target, face) = match gl.image_target(image) {
                Err(_) if gl.is(MODERN) && !gl.is(ES32) => return Err(Error::InvalidOperation),
                found => found?,
            };
            let plain =
                target.dimensions() == dimensions && !target.is_array() && target != Target::Buffer;
            require(plain || !gl.is(ES32), Error::InvalidEnum)?;
            let (texture, own_target) = gl.select_texture(Selector::Name(name))?;
            require(own_target == target && plain, Error::InvalidOperation)?;
            Ok(Attachment::Texture {
                level: gl.attached_level(&texture, target, level)?,
                layer: Some(gl.attached_layer(target, layer)?),
                texture,
                face,
            })
        })
    }

    pub fn framebuffer_texture_layer(
        &mut self,
        framebuffer: impl Into<Selector>,
        point: u32,
        name: u32,
        level: i32,
        layer: i32,
    ) -> Result {
        self.attach(framebuffer.into(), point, name, |gl| {
            let (texture, target) = gl.select_texture_if(Selector::Name(name), |target| {
                target.is_layered() && (target != Target::Cube || gl.is(GL4))
            })?;
            let level = gl.attached_level(&texture, target, level)?;
            let (face, layer) = match (target, gl.attached_layer(target, layer)?) {
                (Target::Cube, face) => (face, Some(0)),
                (_, layer) => (0, Some(layer)),
            };
            Ok(Attachment::Texture {
                texture,
                face,
                level,
                layer,
            })
        })
    }

    /// FramebufferTexture, which attaches every layer.
    pub fn framebuffer_texture_level(
        &mut self,
        framebuffer: impl Into<Selector>,
        point: u32,
        name: u32,
        level: i32,
    ) -> Result {
        self.attach(framebuffer.into(), point, name, |gl| {
            let (texture, target) = gl
                .select_texture(Selector::Name(name))
                .or(Err(Error::InvalidValue))?;
            require(
                !matches!(target, Target::Buffer | Target::External),
                Error::InvalidOperation,
            )?;
            Ok(Attachment::Texture {
                level: gl.attached_level(&texture, target, level)?,
                layer: (!target.is_layered()).then_some(0),
                texture,
                face: 0,
            })
        })
    }

    pub fn framebuffer_renderbuffer(
        &mut self,
        framebuffer: impl Into<Selector>,
        point: u32,
        kind: u32,
        name: u32,
    ) -> Result {
        self.attach(framebuffer.into(), point, name, |gl| {
            require(kind == gl::RENDERBUFFER, Error::InvalidEnum)?;
            let found = gl.objects().renderbuffers.find(name);
            found
                .map(Attachment::Renderbuffer)
                .ok_or(Error::InvalidOperation)
        })
    }

    /// What is at a point, and whether that is of the default framebuffer.
    fn queried_attachment(
        &self,
        framebuffer: Selector,
        point: u32,
    ) -> Result<(Option<Attachment>, bool)> {
        let framebuffer = self.select_framebuffer(framebuffer)?;
        let framebuffer = framebuffer.get();
        let points = match (framebuffer.is_default && self.is(MODERN), point) {
            (true, gl::BACK | gl::DEPTH | gl::STENCIL) => vec![point],
            (true, gl::FRONT_LEFT..=gl::BACK_RIGHT) if !self.is_es() => vec![point],
            (true, _) => return Err(Error::InvalidEnum),
            (false, _) => self.attachment_points(point)?,
        };
        let first = framebuffer.at(points[0]);
        let same = points.iter().all(|&other| framebuffer.at(other) == first);
        require(
            same && (self.is(MODERN) || !framebuffer.is_default),
            Error::InvalidOperation,
        )?;
        Ok((first.cloned(), framebuffer.is_default))
    }

    pub fn get_attachment_parameter(
        &mut self,
        framebuffer: impl Into<Selector>,
        point: u32,
        name: u32,
    ) -> Result<State> {
        let (attached, is_default) = self.queried_attachment(framebuffer.into(), point)?;
        let answer = match (name, &attached) {
            (gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, None) => Some(gl::NONE),
            (gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, _) if is_default => {
                Some(gl::FRAMEBUFFER_DEFAULT)
            }
            (gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, None) if self.is(MODERN) => Some(0),
            (_, None) if self.is(MODERN) => return Err(Error::InvalidOperation),
            (_, None) => None,
            (gl::FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, _)
                if point == gl::DEPTH_STENCIL_ATTACHMENT =>
            {
                return Err(Error::InvalidOperation);
            }
            (_, Some(attached)) => (self.describe_object(attached, name).filter(|_| !is_default))
                .or_else(|| self.describe_image(attached, point, name)),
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
            ) => (texture, *face as u32, *level as u32, *layer),
        };
        let is_face = texture.object.get().target == Target::Cube && layer.is_some();
        match name {
            gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => Some(gl::TEXTURE),
            gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => Some(texture.name),
            gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL => Some(level),
            gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE if is_face => {
                Some(gl::TEXTURE_CUBE_MAP_POSITIVE_X + face)
            }
            gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE => Some(0),
            gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER if self.is(NOT_ES2) => {
                Some(layer.unwrap_or(0) as u32)
            }
            gl::FRAMEBUFFER_ATTACHMENT_LAYERED if self.is(GL3_OR_ES32) => {
                Some(layer.is_none().into())
            }
            _ => None,
        }
    }

    fn describe_image(&self, attached: &Attachment, point: u32, name: u32) -> Option<u32> {
        let format = attached.image().map(|image| image.format);
        let bits = |query| {
            format
                .and_then(|format| format.component_bits(query))
                .unwrap_or(0)
                .into()
        };
        Some(match name {
            // EXT_sRGB gives this one to ES 2.0.
            gl::FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING if self.is(MODERN) || self.is_es() => {
                format.map_or(gl::LINEAR, |format| format.color_encoding())
            }
            _ if !self.is(MODERN) => return None,
            gl::FRAMEBUFFER_ATTACHMENT_RED_SIZE..=gl::FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE => {
                bits(name - gl::FRAMEBUFFER_ATTACHMENT_RED_SIZE + gl::TEXTURE_RED_SIZE)
            }
            gl::FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE => bits(gl::TEXTURE_DEPTH_SIZE),
            gl::FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => bits(gl::TEXTURE_STENCIL_SIZE),
            gl::FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => format.map_or(gl::NONE, |format| {
                format.component_type(match point {
                    gl::DEPTH_ATTACHMENT => gl::TEXTURE_DEPTH_SIZE,
                    gl::STENCIL_ATTACHMENT => gl::TEXTURE_STENCIL_SIZE,
                    _ if format.base == gl::ALPHA => gl::TEXTURE_ALPHA_SIZE,
                    _ => gl::TEXTURE_RED_SIZE,
                })
            }),
            _ => return None,
        })
    }
}
