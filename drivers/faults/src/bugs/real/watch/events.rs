//! What a watcher is told, and what it can do to the call.

use super::attachments::Attachment;
use super::commands::BY_NAME;
use super::texture::{Image, Place, Texture, extent};
use crate::prelude::*;

#[derive(Clone, Copy)]
pub enum Event {
    // These come before the call.
    /// It is bound to the active unit, which the draw samples.
    Sampled,
    /// The program uses this level through an image unit.
    UsedAsImage {
        unit: u32,
        level: i32,
    },
    /// The call draws to or reads from a complete framebuffer that has this image.
    Attached(Place, Attachment),
    /// `glCopyImageSubData` takes it as its source or its destination.
    Copied,
    /// The call copies from the read framebuffer to this image.
    Copying(Place),
    /// The call returns this image.
    Read(Place),

    // These come after a call that succeeded.
    /// With the image that was there.
    Defined(Place, Option<Image>),
    Updated(Place),
    Generated,
    ParameterChanged(u32),
    BoundAsImage,
    Imported,
    MadeView,
}

/// The call that an event belongs to.
pub struct Step<'a> {
    pub call: &'a mut Call,
    /// Of the framebuffers that it uses.
    pub attachments: Vec<Attachment>,
    /// The host does not get the call.
    pub is_dropped: bool,
    pub(super) undo: Undo,
}

pub(super) type Undo = Vec<Box<dyn FnOnce() + Send>>;

impl Step<'_> {
    /// Runs once the call, or the draw that it begins, is over.
    pub fn afterwards(&mut self, undo: impl FnOnce() + Send + 'static) {
        self.undo.push(Box::new(undo));
    }

    /// The colour buffer that a copy reads.
    pub fn source(&self) -> Option<Attachment> {
        let point = (integer(READ_BUFFER) as u32).max(COLOR_ATTACHMENT0);
        self.attachments
            .iter()
            .copied()
            .find(|each| !each.is_drawn && each.point == point)
    }

    /// Whether the call uploads texels.
    pub fn has_data(&self) -> bool {
        let has_source = !self.call.pixels.is_null() || buffer_at(PIXEL_UNPACK_BUFFER) != 0;
        let uploads = self.call.kind != 0 || self.call.image_size != 0;
        uploads && has_source && !extent(self.call).contains(&0)
    }

    /// Gives the call a new texture in place of `t`, once `prepare` has had its name.
    pub fn substitute(&mut self, t: &Texture, prepare: impl FnOnce(u32)) -> Texture {
        let (other, own) = (new_texture(), t.name);
        let (unit, target) = (active_unit(), t.target.token);
        let was_bound = bound(target) == own;
        prepare(other);
        if was_bound {
            real::glBindTexture(target, other);
        }
        if BY_NAME.contains(&self.call.command) {
            self.call.name = other;
        }
        self.afterwards(move || {
            if was_bound {
                with_unit(unit, || real::glBindTexture(target, own));
            }
            delete_texture(other);
        });
        Texture::new(other, t.target)
    }
}
