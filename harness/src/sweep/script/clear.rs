//! Operations that clear images, through a framebuffer or by ClearTexImage.

use glvet_registry::{Format, Kind, gl};

use super::framebuffer::{Slot, attachment_point};
use super::transfer::{Encoding, Manner};
use super::{Place, Script, call, ensure, gl_call};
use crate::sweep::term::{Term, map};
use crate::sweep::texels::{Paint, Patch, Region};

impl Script<'_> {
    /// A colour whose channels are all at an end of their range, which every format keeps exactly.
    fn fresh_color(&mut self) -> [u8; 4] {
        self.pictures += 1;
        let bits = self.pictures % 14 + 1;
        [0, 1, 2, 3].map(|channel| if bits >> channel & 1 == 1 { 255 } else { 0 })
    }

    pub(super) fn follow_clear(
        &mut self,
        place: Place,
        region: Region,
        color: [u8; 4],
    ) -> Option<()> {
        let layers = self.image(place)?.layers.clone();
        let patch = Patch {
            region,
            paint: Paint::Color(color),
            through: None,
        };
        for layer in region.layers().filter(|_| region.size[0] > 0) {
            self.memory.write(layers[layer], region, &[patch]);
        }
        Some(())
    }

    /// The same for each face of one of the subject's levels.
    fn follow_clear_of_level(
        &mut self,
        level: usize,
        region: Region,
        color: [u8; 4],
    ) -> Option<()> {
        let mut places = self.places(level);
        places.try_for_each(|place| self.follow_clear(place, region, color))
    }

    /// Clears the draw framebuffer to a fresh colour, as a picture means it in that format.
    pub(super) fn clear(&mut self, format: &Format) -> [u8; 4] {
        let color = self.fresh_color();
        let bytes = color.map(i32::from);
        let fractions = color.map(|byte| i32::from(byte) / 255);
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
        let image = self.subject().uniform_level(place.level)?;
        let region = Region::whole(image.size);
        let color = self.clear(image.format);
        self.follow_clear_of_level(place.level, region, color)
    }

    /// The format, type and data of a clear to a fresh colour.
    fn clear_value(&mut self, place: Place) -> Option<([u8; 4], Term)> {
        let Encoding::Pixels(format, pixel_type) =
            self.upload_encoding(self.image(place)?.format, Manner::Varied)
        else {
            return None;
        };
        let color = self.fresh_color();
        let data = map! {"color": color.map(i32::from)};
        Some((
            color,
            Term::Spliced(vec![format.into(), pixel_type.into(), data]),
        ))
    }

    pub(super) fn clear_tex(&mut self) -> Option<()> {
        let (place, subject) = (self.working_place(), self.subject());
        let (name, level) = (subject.name, subject.level);
        let region = Region::whole(subject.uniform_level(level)?.size);
        let (color, value) = self.clear_value(place)?;
        self.ignoring_unpack_state(|_| gl_call!(glClearTexImage(name, level, value)));
        self.follow_clear_of_level(level, region, color)
    }

    pub(super) fn clear_tex_part(&mut self) -> Option<()> {
        let place = self.working_place();
        // GL 4.6 §8.21 can be read to put those layers along either y or z.
        ensure(self.target(place).token != gl::TEXTURE_1D_ARRAY)?;
        let region = self.part(place)?;
        let address = self.address_by_name(place, region)?;
        let (color, value) = self.clear_value(place)?;
        self.ignoring_unpack_state(|_| {
            let at = Term::spliced(&address.region.at);
            let size = Term::spliced(&address.region.size);
            gl_call!(glClearTexSubImage(address.of, place.level, at, size, value))
        });
        self.follow_clear(place, region, color)
    }
}
