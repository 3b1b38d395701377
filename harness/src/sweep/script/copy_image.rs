//! Operations that copy by CopyImageSubData.

use glvet_registry::Compression::{Astc, Eac, Etc2};
use glvet_registry::{Format, gl};

use super::{Place, Script, ensure, gl_call};
use crate::pixels::Size;
use crate::sweep::term::Term;
use crate::sweep::texels::Region;

impl Script<'_> {
    /// Makes the call alone. The size is in the source's texels.
    fn copy_image_sub_data(
        &mut self,
        from: Place,
        region: Region,
        to: Place,
        at: Size,
    ) -> Option<()> {
        let is_complete = |place: Place| self.textures[place.texture].is_complete_with(place.level);
        ensure(is_complete(from) && is_complete(to))?;
        self.ignoring_unpack_state(|script| {
            let end = |place: Place, at: Size| {
                let texture = &script.textures[place.texture];
                let [x, y, z] = script.with_face(place, at).map(Term::from);
                Term::Spliced(vec![
                    texture.name.into(),
                    texture.target.token.into(),
                    place.level.into(),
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
