//! Operations that copy or resolve by BlitFramebuffer.

use glvet_registry::{Format, Kind, gl};

use super::framebuffer::{Slot, attachment_point};
use super::{Place, Script, call, ensure, gl_call, step};
use crate::pixels::Size;
use crate::sweep::term::{Role, Term};
use crate::sweep::texels::Region;
use crate::sweep::words::Setting;

impl Script<'_> {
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
        let face = *self.target(to).faces().start();
        let first_face = Place { face, ..to };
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
        let renderbuffer = self.new_name(Role::Renderbuffer);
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
}
