//! Operations that write texels from the client: TexSubImage.

use glvet_registry::Command::*;

use super::transfer::{Encoding, Manner, Transfer};
use super::{Place, Script, TextureId, gl_call};
use crate::sweep::term::Term;
use crate::sweep::texels::{Patch, Region};

impl Script<'_> {
    /// Uploads a new picture by the call that `step` makes of the data, and follows it.
    pub(super) fn fill(
        &mut self,
        place: Place,
        region: Region,
        transfer: &Transfer,
        step: impl FnOnce(Term) -> Term,
    ) {
        let target = self.target(place);
        let patches = self.fresh_patches(target, region);
        self.upload(target, transfer, (region, &patches), step);
        let Some(image) = self.textures[place.texture].images.get(&place.key()) else {
            return;
        };
        let through = match transfer.encoding {
            Encoding::Pixels(_, pixel_type) if pixel_type != image.format.types[0] => {
                Some(pixel_type)
            }
            _ => None,
        };
        for patch in patches.into_iter().filter(|_| !region.size.contains(&0)) {
            let layer = image.layers[patch.region.at[2]];
            self.memory
                .write(layer, patch.region, &[Patch { through, ..patch }]);
        }
    }

    pub(super) fn update(&mut self, place: Place, region: Region, manner: Manner) -> Option<()> {
        let (format, level) = (self.image(place)?.format, place.level);
        let address = self.address(place, region, manner)?;
        let (by_name, dimensions) = (address.by_name, address.dimensions);
        let transfer = Transfer {
            manner,
            size: address.region.size,
            dimensions,
            encoding: self.upload_encoding(format, manner),
        };
        self.fill(place, region, &transfer, |data| {
            let at = Term::spliced(&address.region.at[..dimensions]);
            let sides = transfer.sides();
            match transfer.encoding {
                Encoding::Pixels(pixels, pixel_type) => {
                    let commands = match by_name {
                        true => [
                            glTextureSubImage1D,
                            glTextureSubImage2D,
                            glTextureSubImage3D,
                        ],
                        false => [glTexSubImage1D, glTexSubImage2D, glTexSubImage3D],
                    };
                    gl_call!((commands[dimensions - 1])(
                        address.of, level, at, sides, pixels, pixel_type, data
                    ))
                }
                Encoding::Blocks(_) => {
                    let commands = match by_name {
                        true => [glCompressedTextureSubImage2D, glCompressedTextureSubImage3D],
                        false => [glCompressedTexSubImage2D, glCompressedTexSubImage3D],
                    };
                    let bytes = format.image_bytes(region.size);
                    gl_call!((commands[dimensions - 2])(
                        address.of,
                        level,
                        at,
                        sides,
                        format.internal,
                        bytes,
                        data
                    ))
                }
            }
        });
        Some(())
    }

    /// Gives every image new texels.
    pub(super) fn refill(&mut self, texture: TextureId) -> Option<()> {
        for key in Vec::from_iter(self.textures[texture].images.keys().copied()) {
            let place = Place::new(texture, key);
            if let Some(image) = self.image(place) {
                self.update(place, Region::whole(image.size), Manner::Plain)?;
            }
        }
        Some(())
    }

    pub(super) fn update_part(&mut self) -> Option<()> {
        let place = self.working_place();
        let region = self.part(place)?;
        self.update(place, region, Manner::Varied)
    }

    pub(super) fn update_whole(&mut self) -> Option<()> {
        let place = self.working_place();
        self.update(
            place,
            Region::whole(self.image(place)?.size),
            Manner::Varied,
        )
    }
}
