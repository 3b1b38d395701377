//! What is attached to the bound framebuffers.

use super::texture::{Image, Place};
use crate::prelude::*;

#[derive(Clone, Copy)]
pub struct Attachment {
    /// To the draw framebuffer, and not the read framebuffer.
    pub is_drawn: bool,
    pub point: u32,
    pub name: u32,
    /// `None` for a renderbuffer. The face is 0 unless the texture is a cube map.
    pub place: Option<Place>,
    pub layer: i32,
    /// These two are filled in from the layer's record of the texture.
    pub target: u32,
    pub image: Option<Image>,
}

impl Attachment {
    pub fn is_color(&self) -> bool {
        !matches!(self.point, DEPTH_ATTACHMENT | STENCIL_ATTACHMENT)
    }

    /// Its sized internal format.
    pub fn format(&self) -> Option<u32> {
        match self.place {
            Some(_) => self.image.map(|image| image.sized()),
            None => Some(with_renderbuffer(self.name, || {
                renderbuffer_parameter(RENDERBUFFER_INTERNAL_FORMAT) as u32
            })),
        }
    }

    /// Attaches that layer of the texture in its place.
    pub fn attach_layer(&self, layer: i32) {
        let Some(at) = self.place else { return };
        let framebuffer = framebuffer_target(self.is_drawn);
        if matches!(
            self.target,
            TEXTURE_2D | TEXTURE_RECTANGLE | TEXTURE_CUBE_MAP
        ) {
            real::glFramebufferTexture2D(framebuffer, self.point, at.face, self.name, at.level);
        } else {
            real::glFramebufferTextureLayer(framebuffer, self.point, self.name, at.level, layer);
        }
    }
}

pub fn with_renderbuffer<R>(name: u32, work: impl FnOnce() -> R) -> R {
    let old = integer(RENDERBUFFER_BINDING) as u32;
    real::glBindRenderbuffer(RENDERBUFFER, name);
    let result = work();
    real::glBindRenderbuffer(RENDERBUFFER, old);
    result
}

pub fn renderbuffer_parameter(pname: u32) -> i32 {
    real::glGetRenderbufferParameteriv(RENDERBUFFER, pname).value() as i32
}

fn framebuffer_target(is_drawn: bool) -> u32 {
    match is_drawn || context().version.0 < 3 {
        true => FRAMEBUFFER,
        false => READ_FRAMEBUFFER,
    }
}

/// None if the framebuffer is incomplete or the default one.
pub fn attachments(is_drawn: bool) -> Vec<Attachment> {
    let framebuffer = framebuffer_target(is_drawn);
    if real::glCheckFramebufferStatus(framebuffer).result as u32 != FRAMEBUFFER_COMPLETE {
        return Vec::new();
    }
    let at = |point| {
        let ask =
            |pname| real::glGetFramebufferAttachmentParameteriv(framebuffer, point, pname).value();
        let place = match ask(FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) as u32 {
            TEXTURE => Some(Place {
                level: ask(FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL) as i32,
                face: ask(FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE) as u32,
            }),
            RENDERBUFFER => None,
            _ => return None,
        };
        Some(Attachment {
            is_drawn,
            point,
            name: attached(framebuffer, point),
            place,
            layer: ask(FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER) as i32,
            target: NONE,
            image: None,
        })
    };
    let points =
        (COLOR_ATTACHMENT0..=COLOR_ATTACHMENT3).chain([DEPTH_ATTACHMENT, STENCIL_ATTACHMENT]);
    points.filter_map(at).collect()
}
