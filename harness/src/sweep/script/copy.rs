//! Operations that copy from a framebuffer: CopyTexImage and CopyTexSubImage.

use glvet_registry::Command::*;
use glvet_registry::{Format, Kind, gl};

use super::framebuffer::Slot;
use super::transfer::Manner;
use super::{Place, Script, ensure, gl_call};
use crate::pixels::Size;
use crate::sweep::term::Term;
use crate::sweep::texels::Region;
use crate::sweep::texture::gl_order;
use crate::sweep::words::Setting;

impl Script<'_> {
    /// The format of a framebuffer from which an image of that format is copied.
    fn copy_source_format(&self, format: &'static Format) -> Option<&'static Format> {
        // A copy of depth needs a read buffer all the same (GL 4.6 §8.6), and there is none.
        ensure(format.compression.is_none() && format.is_color())?;
        let fits_rgba8 =
            format.kind == Kind::Unorm && !format.srgb && format.bits.iter().all(|&bits| bits <= 8);
        match self.may_have(format.renders) {
            true => Some(format),
            false => Format::of(gl::RGBA8).filter(|_| fits_rgba8),
        }
    }

    /// Defines `to` from a rectangle of the read framebuffer, which shows `from`.
    fn copy_tex_image(
        &mut self,
        from: Place,
        region: Region,
        to: Place,
        format: &'static Format,
    ) -> Option<()> {
        let (target, (level, face)) = (self.target(to), to.key());
        // On desktop GL, an unsized copy and an unsized upload may differ in effective format.
        ensure(target.dimensions < 3 && (format.sized || self.api.is_es()))?;
        self.attach(Slot::Other, gl::READ_FRAMEBUFFER, from, Some(region.at[2]))?;
        let size = gl_order(target, region.size);
        self.allocate(to, size, format)?;
        self.bind(to.texture);
        self.ignoring_unpack_state(|_| {
            let command = [glCopyTexImage1D, glCopyTexImage2D][target.dimensions - 1];
            let sides = Term::spliced(&region.size[..target.dimensions]);
            gl_call!((command)(
                face,
                level,
                format.internal,
                Term::spliced(&region.at[..2]),
                sides,
                0
            ))
        });
        // Each row becomes a layer of a one-dimensional array.
        for layer in (0..size[2]).filter(|_| !size.contains(&0)) {
            let at = [region.at[0], region.at[1] + layer, region.at[2]];
            self.follow_copy(
                from,
                Region {
                    at,
                    size: [size[0], size[1], 1],
                },
                to,
                [0, 0, layer],
            )?;
        }
        Some(())
    }

    pub(super) fn copy_define(&mut self) -> Option<()> {
        let (to, subject) = (self.working_place(), self.subject());
        let (target, format) = (subject.target, subject.format);
        let mut size = gl_order(target, subject.level_size(subject.size, subject.level));
        ensure(target.dimensions < 3)?;
        if self.has(Setting::Empty) {
            size[..target.axes].fill(0);
        }
        let (from, region) = self.partner(size, self.copy_source_format(format)?)?;
        self.copy_tex_image(from, region, to, format)
    }

    /// Gives the working level the size and the texels of the level next to it.
    pub(super) fn copy_define_self(&mut self) -> Option<()> {
        let (from, to) = (self.neighbouring_level(), self.working_place());
        let source = self.image(from)?;
        let (region, format) = (Region::whole(source.size).in_layer(0), source.format);
        self.copy_source_format(format)?;
        self.copy_tex_image(from, region, to, format)
    }

    fn copy_tex_sub_image(
        &mut self,
        (slot, from): (Slot, Place),
        region: Region,
        to: Place,
        at: Size,
    ) -> Option<()> {
        self.copy_source_format(self.image(to)?.format)?;
        self.attach(slot, gl::READ_FRAMEBUFFER, from, Some(region.at[2]))?;
        let address = self.address(to, Region { at, ..region }, Manner::Varied)?;
        self.ignoring_unpack_state(|_| {
            let commands = match address.by_name {
                true => [
                    glCopyTextureSubImage1D,
                    glCopyTextureSubImage2D,
                    glCopyTextureSubImage3D,
                ],
                false => [
                    glCopyTexSubImage1D,
                    glCopyTexSubImage2D,
                    glCopyTexSubImage3D,
                ],
            };
            let at = Term::spliced(&address.region.at[..address.dimensions]);
            let sides = Term::spliced(&region.size[..address.dimensions.min(2)]);
            gl_call!((commands[address.dimensions - 1])(
                address.of,
                to.level,
                at,
                Term::spliced(&region.at[..2]),
                sides
            ))
        });
        self.follow_copy(from, region, to, at)
    }

    pub(super) fn copy_in(&mut self) -> Option<()> {
        let to = self.working_place();
        let part = self.part_of_a_layer(to)?;
        let (from, region) =
            self.partner(part.size, self.copy_source_format(self.image(to)?.format)?)?;
        self.copy_tex_sub_image((Slot::Other, from), region, to, part.at)
    }

    pub(super) fn copy_out(&mut self) -> Option<()> {
        let from = self.working_place();
        let part = self.part_of_a_layer(from)?;
        let (to, region) = self.partner(part.size, self.image(from)?.format)?;
        self.copy_tex_sub_image((Slot::Subject, from), part, to, region.at)
    }

    pub(super) fn copy_self(&mut self) -> Option<()> {
        let (from, to) = (self.neighbouring_level(), self.working_place());
        let (region, at) = self.overlap(from, to)?;
        self.copy_tex_sub_image((Slot::Other, from), region, to, at)
    }
}
