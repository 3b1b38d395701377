//! Operations that write a texture through a framebuffer: clears, draws and blits.

use glvet_registry::{Format, Kind, gl};

use super::{Need, Place, Script, call, ensure, gl_call, step, working_layer};
use crate::pixels::Size;
use crate::sweep::term::{Name, Term, map};
use crate::sweep::texels::Region;
use crate::sweep::words::Setting;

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
    fn bind_framebuffer(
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
            let name = self.new_name("framebuffer");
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
        let (texture, (level, face)) = (&self.textures[place.texture], place.key);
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

    /// Clears the draw framebuffer to a fresh colour, as a picture means it in that format.
    fn clear(&mut self, format: &Format) -> [u8; 4] {
        let color = self.fresh_color();
        let (bytes, fractions) = (
            color.map(i32::from),
            color.map(|byte| i32::from(byte) / 255),
        );
        match (attachment_point(format).0, format.kind) {
            (gl::DEPTH_ATTACHMENT, _) => call!(self, glClearBufferfv(gl::DEPTH, 0, [fractions[0]])),
            (gl::STENCIL_ATTACHMENT, _) => call!(self, glClearBufferiv(gl::STENCIL, 0, [bytes[0]])),
            (gl::DEPTH_STENCIL_ATTACHMENT, _) => call!(
                self,
                glClearBufferfi(gl::DEPTH_STENCIL, 0, fractions[0], bytes[1])
            ),
            (_, Kind::Uint) => call!(self, glClearBufferuiv(gl::COLOR, 0, bytes)),
            (_, Kind::Int) => call!(
                self,
                glClearBufferiv(gl::COLOR, 0, bytes.map(|byte| byte - 128))
            ),
            _ => {
                call!(self, glClearColor(Term::spliced(&fractions)));
                call!(self, glClear("GL_COLOR_BUFFER_BIT"));
            }
        }
        color
    }

    fn scissored<T>(&mut self, region: Region, work: impl FnOnce(&mut Self) -> T) -> T {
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

    pub(super) fn clear_whole(&mut self) -> Option<()> {
        let (place, region) = self.attach_subject()?;
        let color = self.clear(self.image(place)?.format);
        self.follow_clear(place, region, color)
    }

    pub(super) fn clear_part(&mut self) -> Option<()> {
        let (place, _) = self.attach_subject()?;
        let (region, format) = (self.part_of_a_layer(place)?, self.image(place)?.format);
        let color = self.scissored(region, |script| script.clear(format));
        self.follow_clear(place, region, color)
    }

    /// A layered attachment, where the target has layers, clears them all.
    pub(super) fn clear_layers(&mut self) -> Option<()> {
        let place = self.working_place();
        self.attach(Slot::Subject, gl::DRAW_FRAMEBUFFER, place, None)?;
        let image = self.subject().uniform_level(place.key.0)?;
        let region = Region::whole(image.size);
        let color = self.clear(image.format);
        let mut faces = self.target(place).faces();
        faces.try_for_each(|face| {
            self.follow_clear(
                Place {
                    key: (place.key.0, face),
                    ..place
                },
                region,
                color,
            )
        })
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

    fn blit_call(&mut self, region: Region, at: Size, format: &Format) {
        let corners =
            |[x, y, _]: Size| Term::spliced(&[x, y, x + region.size[0], y + region.size[1]]);
        let (_, buffers) = attachment_point(format);
        self.ignoring_unpack_state(|_| {
            gl_call!(glBlitFramebuffer(
                corners(region.at),
                corners(at),
                buffers,
                gl::NEAREST
            ))
        });
    }

    fn blit(
        &mut self,
        (reading, from): (Slot, Place),
        region: Region,
        (drawing, to): (Slot, Place),
        at: Size,
    ) -> Option<()> {
        let format = self.image(to)?.format;
        ensure(self.image(from)?.format.internal == format.internal)?;
        self.attach(reading, gl::READ_FRAMEBUFFER, from, Some(region.at[2]))?;
        self.attach(drawing, gl::DRAW_FRAMEBUFFER, to, Some(at[2]))?;
        self.blit_call(region, at, format);
        self.follow_copy(from, region, to, at)
    }

    pub(super) fn blit_in(&mut self) -> Option<()> {
        let to = self.working_place();
        let part = self.part_of_a_layer(to)?;
        let (from, region) = self.partner(part.size, self.image(to)?.format)?;
        self.blit((Slot::Other, from), region, (Slot::Subject, to), part.at)
    }

    pub(super) fn blit_out(&mut self) -> Option<()> {
        let from = self.working_place();
        let part = self.part_of_a_layer(from)?;
        let (to, region) = self.partner(part.size, self.image(from)?.format)?;
        self.blit((Slot::Subject, from), part, (Slot::Other, to), region.at)
    }

    /// From the first layer or face if the working one is another, and else from another level.
    pub(super) fn blit_self(&mut self) -> Option<()> {
        let to = self.working_place();
        let first_face = Place {
            key: (to.key.0, *self.target(to).faces().start()),
            ..to
        };
        let from = match first_face != to || self.image(to)?.size[2] > 1 {
            true => first_face,
            false => self.neighbouring_level(),
        };
        let (region, at) = self.overlap(from, to)?;
        self.blit((Slot::Other, from), region, (Slot::Subject, to), at)
    }

    /// Resolves a cleared multisample renderbuffer into the working layer.
    pub(super) fn resolve(&mut self) -> Option<()> {
        let image = self.image(self.working_place())?;
        let (size, format) = (image.size, image.format);
        // ES 3.0 has no multisample integer formats, and need not have float ones.
        ensure(format.sized && format.kind == Kind::Unorm && !self.has(Setting::Empty))?;
        let renderbuffer = self.new_name("renderbuffer");
        step!(
            self,
            gl_call!(glGenRenderbuffers(1)).with("as", renderbuffer)
        );
        call!(self, glBindRenderbuffer(gl::RENDERBUFFER, renderbuffer));
        step!(
            self,
            gl_call!(glGetIntegerv(gl::MAX_SAMPLES)).with("as", "samples")
        );
        call!(
            self,
            glRenderbufferStorageMultisample(
                gl::RENDERBUFFER,
                "min($samples, 4)",
                format.internal,
                size[0],
                size[1]
            )
        );
        let framebuffer = self.bind_framebuffer(Slot::Other, gl::FRAMEBUFFER, format)?;
        framebuffer.attachment = None;
        let point = framebuffer.point;
        call!(
            self,
            glFramebufferRenderbuffer(gl::FRAMEBUFFER, point, gl::RENDERBUFFER, renderbuffer)
        );
        let color = self.clear(format);
        let (place, region) = self.attach_subject()?;
        self.blit_call(region, region.at, format);
        self.follow_clear(place, region, color)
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
