//! Attaches images to framebuffers, draws to them and invalidates them.

use glvet_registry::{Format, gl};

use super::{Need, Place, Script, call, ensure, gl_call, step, working_layer};
use crate::sweep::term::{Name, Role, Term, map};
use crate::sweep::texels::Region;

/// Which of a context's two framebuffers.
#[derive(Clone, Copy)]
pub(super) enum Slot {
    Subject,
    Other,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Attachment {
    pub place: Place,
    /// `None` for all layers.
    pub layer: Option<usize>,
}

pub(super) struct Framebuffer {
    pub name: Name,
    pub point: u32,
    /// `None` while it has a renderbuffer, or nothing.
    pub attachment: Option<Attachment>,
}

/// The attachment point for a format, and the buffer bits of that point.
pub(super) fn attachment_point(format: &Format) -> (u32, &'static str) {
    match (format.depth_bits > 0, format.stencil_bits > 0) {
        (false, false) => (gl::COLOR_ATTACHMENT0, "GL_COLOR_BUFFER_BIT"),
        (true, false) => (gl::DEPTH_ATTACHMENT, "GL_DEPTH_BUFFER_BIT"),
        (false, true) => (gl::STENCIL_ATTACHMENT, "GL_STENCIL_BUFFER_BIT"),
        (true, true) => (
            gl::DEPTH_STENCIL_ATTACHMENT,
            "GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT",
        ),
    }
}

impl Script<'_> {
    /// Binds a framebuffer for images of that format. It stays the same one while it can.
    pub(super) fn bind_framebuffer(
        &mut self,
        slot: Slot,
        binding: u32,
        format: &Format,
    ) -> Option<&mut Framebuffer> {
        self.need(format.renders)?;
        if !format.is_color() {
            // Before that, a draw buffer without an image made a framebuffer incomplete.
            self.add_need(Need::Condition(
                "es or gl >= 4.1 or GL_ARB_ES2_compatibility",
            ));
        }
        let (point, _) = attachment_point(format);
        let kept = self.context.framebuffers[slot as usize].take_if(|old| old.point == point);
        let framebuffer = kept.unwrap_or_else(|| {
            let name = self.new_name(Role::Framebuffer);
            step!(self, gl_call!(glGenFramebuffers(1)).with("as", name));
            Framebuffer {
                name,
                point,
                attachment: None,
            }
        });
        call!(self, glBindFramebuffer(binding, framebuffer.name));
        Some(self.context.framebuffers[slot as usize].insert(framebuffer))
    }

    /// Attaches the image unless it is attached: a driver must notice by itself what has changed.
    pub(super) fn attach(
        &mut self,
        slot: Slot,
        binding: u32,
        place: Place,
        layer: Option<usize>,
    ) -> Option<()> {
        let (texture, (level, face)) = (&self.textures[place.texture], place.key());
        let (name, target, format) = (texture.name, texture.target, self.image(place)?.format);
        ensure(texture.is_attachable(level))?;
        let framebuffer = self.bind_framebuffer(slot, binding, format)?;
        let (point, attachment) = (framebuffer.point, Attachment { place, layer });
        if framebuffer.attachment.replace(attachment) != Some(attachment) {
            step!(
                self,
                match layer {
                    None => gl_call!(glFramebufferTexture(binding, point, name, level)),
                    Some(layer) if target.array || target.axes == 3 => {
                        gl_call!(glFramebufferTextureLayer(
                            binding, point, name, level, layer
                        ))
                    }
                    _ if target.axes == 1 =>
                        gl_call!(glFramebufferTexture1D(binding, point, face, name, level)),
                    _ => gl_call!(glFramebufferTexture2D(binding, point, face, name, level)),
                }
            );
        }
        self.require_complete(binding);
        Some(())
    }

    /// Attaches the working layer for drawing, and gives all of it.
    pub(super) fn attach_subject(&mut self) -> Option<(Place, Region)> {
        let place = self.working_place();
        let size = self.image(place)?.size;
        let region = Region::whole(size).in_layer(working_layer(size[2]));
        self.attach(
            Slot::Subject,
            gl::DRAW_FRAMEBUFFER,
            place,
            Some(region.at[2]),
        )?;
        Some((place, region))
    }

    /// Ends the sequence at a framebuffer that is wrongly incomplete, since all else would fail too.
    pub(super) fn require_complete(&mut self, binding: u32) {
        step!(self, {
            let check = gl_call!(glCheckFramebufferStatus(binding))
                .with("returns", gl::FRAMEBUFFER_COMPLETE);
            let end = map! {"skip": "the framebuffer is incomplete"};
            Term::from([
                check.with("as", "status"),
                map! {"if": "$status != GL_FRAMEBUFFER_COMPLETE", "then": [end]},
            ])
        });
    }

    pub(super) fn scissored<T>(&mut self, region: Region, work: impl FnOnce(&mut Self) -> T) -> T {
        call!(
            self,
            glScissor(
                Term::spliced(&region.at[..2]),
                Term::spliced(&region.size[..2])
            )
        );
        call!(self, glEnable(gl::SCISSOR_TEST));
        let result = work(self);
        call!(self, glDisable(gl::SCISSOR_TEST));
        result
    }

    /// Draws another texture into a part of the working layer.
    pub(super) fn render(&mut self) -> Option<()> {
        let (to, whole) = self.attach_subject()?;
        let (region, format) = (self.part_of_a_layer(to)?, self.image(to)?.format);
        // The quad's shader writes floats, and leaves them as they are.
        ensure(format.is_color() && !format.is_integer() && !format.srgb && format.bits[0] <= 8)?;
        let from = self.lone_image(whole.size, Format::of(gl::RGBA8)?)?;
        self.scissored(region, |script| {
            step!(
                script,
                map! {"render": map! {"size": Term::list(&whole.size[..2])}}
            );
        });
        self.follow_copy(from, region.in_layer(0), to, region.at)
    }

    pub(super) fn invalidate(&mut self) -> Option<()> {
        let (place, region) = self.attach_subject()?;
        let image = self.image(place)?;
        let (layer, (point, _)) = (image.layers[region.at[2]], attachment_point(image.format));
        call!(
            self,
            glInvalidateFramebuffer(gl::DRAW_FRAMEBUFFER, 1, [point])
        );
        self.memory.write(layer, region, &[]);
        Some(())
    }
}
