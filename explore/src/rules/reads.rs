//! Reads and copies from the read framebuffer.

use glvet_registry::gl;

use super::formats::{Class, Format};
use super::framebuffers::INCOMPLETE;
use super::object::Image;
use super::pixels::Pixel;
use super::state::{Content, Framebuffer};
use super::targets::Target;
use super::{Check, Judged, OPERATION, Rules, Undefined, VALUE, defined};
use crate::step::{Limit, Step};

impl Rules<'_> {
    fn read_framebuffer(&self) -> Option<Framebuffer> {
        let context = self.context();
        Some(context.framebuffers[&context.read_framebuffer?])
    }

    /// The size of what a copy or a read-back would read.
    pub fn readable_size(&self) -> Option<[i32; 3]> {
        let attachment = self.read_framebuffer()?.attachment;
        Some(self.attached_image(attachment).ok()??.1)
    }

    /// Whether the read framebuffer has an image of the bound texture.
    pub fn reads_from(&self, target: Target) -> bool {
        let read = self.read_framebuffer().and_then(|read| read.attachment);
        read.is_some_and(|each| each.binding.object == self.binding(target).object)
    }

    /// The image that the step reads, and whether it holds all of the rectangle; `None` after an error.
    /// GL 4.6 §18.2.1; ES 3.2 §16.1.1.
    fn read_image(&mut self, step: &Step) -> Judged<Option<(Image, bool)>> {
        let framebuffer = self.read_framebuffer().ok_or(Undefined)?;
        let attached = self.attached_image(framebuffer.attachment)?;
        self.refuse_if(attached.is_none(), "incomplete framebuffer", INCOMPLETE);
        self.refuse_if(
            framebuffer.reads_nothing || framebuffer.attachment.is_none(),
            "no read buffer",
            OPERATION,
        );
        let (from, wanted) = ([step.int("x"), step.int("y")], step.size());
        let inside = |size: [i32; 3]| {
            (0..2).all(|axis| {
                from[axis] >= 0 && from[axis].saturating_add(wanted[axis]) <= size[axis]
            })
        };
        let is_small = wanted.iter().all(|&side| side < Limit::SIZE);
        defined(is_small || !self.refusals.is_empty())?;
        Ok(attached.map(|(image, size)| (image, inside(size))))
    }

    /// What a copy into an image of that format would write.
    /// GL 4.6 §8.6; ES 3.2 §8.6.
    pub(super) fn copy_source(
        &mut self,
        step: &Step,
        format: Option<&Format>,
        destination: Option<&Image>,
    ) -> Judged<Content> {
        let Some(((source, is_inside), format)) = self.read_image(step)?.zip(format) else {
            return Ok(Content::default());
        };
        let adds_a_channel = format.channels() & !source.format.channels() != 0;
        self.refuse_if(
            adds_a_channel && self.is_es(),
            "copy adds a channel",
            OPERATION,
        );
        let other_kind = format.class == Class::Integer
            || format.class == Class::Srgb && self.is_es() && step.get("internalformat").is_some();
        self.refuse_if(other_kind, "copy changes the kind", OPERATION);
        let resizes = self.is_es() && step.get("internalformat").is_some() && format.is_coarse();
        self.refuse_if(resizes, "copy changes the sizes", OPERATION);
        // ES 3.0 asks more of a format with a size than its other versions do.
        let alike = format.is_linear_unorm()
            && (!self.is_es() || !format.sized || format.class == Class::Renderable);
        let feeds_back = destination.is_some_and(|image| image.content == source.content);
        defined((alike || other_kind || resizes) && !feeds_back)?;
        self.note_if(!is_inside, "clipped");
        let content = self.contents[source.content];
        Ok(Content {
            changes: Default::default(),
            uniform: content.uniform && is_inside,
            ..content
        })
    }

    /// GL 4.6 §18.2.2; ES 3.2 §16.1.2.
    pub(super) fn read_pixels(&mut self, step: &Step) -> Judged {
        defined((step.token("format"), step.token("type")) == (gl::RGBA, gl::UNSIGNED_BYTE))?;
        let is_negative = step.size().iter().any(|&side| side < 0);
        self.refuse_if(is_negative, "negative size", VALUE);
        defined(is_negative || step.size().iter().all(|side| (1..=16).contains(side)))?;
        let buffered = self.has_buffer(gl::PIXEL_PACK_BUFFER);
        defined(buffered == step.pack_offset().is_some() && self.has_small_modes())?;
        let image = self.read_image(step)?;
        defined(self.refusals.is_empty() || !buffered)?;
        self.settle()?;
        let Some((image, true)) = image else {
            return Err(Undefined);
        };
        self.download(step, Pixel::RGBA8, &image, step.size(), false)
    }

    /// GL 4.6 §18.2.1; ES 3.2 §16.1.1.
    pub(super) fn read_buffer(&mut self, step: &Step) -> Judged {
        let name = self.context().read_framebuffer.ok_or(Undefined)?;
        defined(matches!(
            step.token("source"),
            gl::NONE | gl::COLOR_ATTACHMENT0
        ))?;

        self.framebuffer_mut(name).reads_nothing = step.token("source") == gl::NONE;
        Ok(Check::Nothing)
    }

    /// GL 4.6 §9.4.1; ES 3.2 §9.4.1.
    pub(super) fn texels(&mut self, step: &Step) -> Judged {
        let token = step.token("target");
        let attachment = self.attachment(step, Some(token)).or(Err(Undefined))?;
        let (image, size) = self.attached_image(Some(attachment))?.ok_or(Undefined)?;
        defined(!self.contents[image.content].is_unspecified)?;
        Ok(Check::Picture(self.readback(size)))
    }
}
