//! Operations that copy texels: CopyTexImage, CopyTexSubImage and CopyImageSubData.

use glvet_registry::Command::*;
use glvet_registry::Compression::{Astc, Eac, Etc2};
use glvet_registry::{Format, Kind, Target, gl};

use super::framebuffer::Slot;
use super::transfer::Manner;
use super::{Place, Script, ensure, gl_call};
use crate::pixels::Size;
use crate::sweep::term::Term;
use crate::sweep::texels::Region;
use crate::sweep::texture::gl_order;
use crate::sweep::words::Setting;

impl Script<'_> {
    /// A new texture of one filled image, with a region of `size` in its far corner.
    pub(super) fn partner(
        &mut self,
        size: Size,
        format: &'static Format,
    ) -> Option<(Place, Region)> {
        let at = [
            format.block[0].into(),
            2 * usize::from(format.block[1]),
            usize::from(size[2] > 1),
        ];
        let place = self.lone_image([0, 1, 2].map(|axis| at[axis] + size[axis]), format)?;
        Some((place, Region { at, size }))
    }

    /// A new two-dimensional texture or array of one filled image.
    pub(super) fn lone_image(&mut self, size: Size, format: &'static Format) -> Option<Place> {
        let token = if size[2] > 1 {
            gl::TEXTURE_2D_ARRAY
        } else {
            gl::TEXTURE_2D
        };
        let texture = self.new_texture("partner", Target::of(token)?, size, format)?;
        let place = Place {
            texture,
            key: (0, token),
        };
        self.set_filters(texture, false);
        self.define(place, size, format, Manner::Plain)?;
        self.other = Some(texture);
        Some(place)
    }

    /// The level next to the working one.
    pub(super) fn neighbouring_level(&self) -> Place {
        let Place {
            texture,
            key: (level, face),
        } = self.working_place();
        let key = (level.checked_sub(1).unwrap_or(1), face);
        Place { texture, key }
    }

    /// The region of `from`, and the point in `to`, of the largest copy of whole blocks between
    /// their far corners. It reads the first layer and writes the working one.
    pub(super) fn overlap(&self, from: Place, to: Place) -> Option<(Region, Size)> {
        let (source, destination) = (self.image(from)?, self.image(to)?);
        ensure(source.format.internal == destination.format.internal)?;
        let mut region = Region::whole([1; 3]);
        let mut at = [0, 0, super::working_layer(destination.size[2])];
        for (axis, block) in source.format.block.map(usize::from).into_iter().enumerate() {
            let [there, here] = [source, destination].map(|image| image.size[axis] / block * block);
            region.size[axis] = Some(there.min(here)).filter(|&side| side > 0)?;
            (region.at[axis], at[axis]) = (there - region.size[axis], here - region.size[axis]);
        }
        Some((region, at))
    }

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
        let (target, (level, face)) = (self.target(to), to.key);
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
                to.key.0,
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

    /// Makes the call alone. The size is in the source's texels.
    fn copy_image_sub_data(
        &mut self,
        from: Place,
        region: Region,
        to: Place,
        at: Size,
    ) -> Option<()> {
        let is_complete = |place: Place| self.textures[place.texture].is_complete_with(place.key.0);
        ensure(is_complete(from) && is_complete(to))?;
        self.ignoring_unpack_state(|script| {
            let end = |place: Place, at: Size| {
                let texture = &script.textures[place.texture];
                let [x, y, z] = script.with_face(place, at).map(Term::from);
                Term::Spliced(vec![
                    texture.name.into(),
                    texture.target.token.into(),
                    place.key.0.into(),
                    x,
                    y,
                    z,
                ])
            };
            gl_call!(glCopyImageSubData(
                end(from, region.at),
                end(to, at),
                Term::spliced(&region.size)
            ))
        });
        Some(())
    }

    fn copy_image(&mut self, from: Place, region: Region, to: Place, at: Size) -> Option<()> {
        self.copy_image_sub_data(from, region, to, at)?;
        self.follow_copy(from, region, to, at)
    }

    pub(super) fn copy_image_in(&mut self) -> Option<()> {
        let to = self.working_place();
        let part = self.part(to)?;
        let (from, region) = self.partner(part.size, self.image(to)?.format)?;
        self.copy_image(from, region, to, part.at)
    }

    pub(super) fn copy_image_out(&mut self) -> Option<()> {
        let from = self.working_place();
        let part = self.part(from)?;
        let (to, region) = self.partner(part.size, self.image(from)?.format)?;
        self.copy_image(from, part, to, region.at)
    }

    pub(super) fn copy_image_self(&mut self) -> Option<()> {
        let (from, to) = (self.neighbouring_level(), self.working_place());
        let (region, at) = self.overlap(from, to)?;
        self.copy_image(from, region, to, at)
    }

    /// Copies the bits of a texture in the subject's format by way of an integer texture.
    pub(super) fn copy_image_relay(&mut self) -> Option<()> {
        let to = self.working_place();
        let (part, format) = (self.part(to)?, self.image(to)?.format);
        let carrier = match format.bytes {
            1 => gl::R8UI,
            2 => gl::RG8UI,
            3 => gl::RGB8UI,
            4 => gl::R32UI,
            8 => gl::RG32UI,
            16 => gl::RGBA32UI,
            _ => return None,
        };
        let is_whole_blocks =
            (0..2).all(|axis| part.size[axis] % usize::from(format.block[axis]) == 0);
        // Only ES lists these as compatible with uncompressed formats.
        let is_listed = self.api.is_es() || !matches!(format.compression, Some(Etc2 | Eac | Astc));
        ensure(format.view_class.is_some() && is_whole_blocks && is_listed)?;
        let (relay, relayed) = self.partner(format.blocks(part.size), Format::of(carrier)?)?;
        let (from, region) = self.partner(part.size, format)?;
        self.copy_image_sub_data(from, region, relay, relayed.at)?;
        self.copy_image_sub_data(relay, relayed, to, part.at)?;
        for layer in &self.image(relay)?.layers.clone()[relayed.layers()] {
            self.memory.write(*layer, relayed, &[]);
        }
        self.follow_copy(from, region, to, part.at)
    }
}
