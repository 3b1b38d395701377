//! Operations that read texels back: ReadPixels and the GetTexImage family.

use glvet_registry::{Format, Kind, gl};

use super::framebuffer::Slot;
use super::transfer::{Direction, Encoding, Manner, Transfer, placed_picture};
use super::{Place, Script, ensure, gl_call, step};
use crate::sweep::term::{Term, map};
use crate::sweep::texels::{Patch, Region};
use crate::sweep::words::Setting;

impl Script<'_> {
    /// What a region holds.
    pub(super) fn patches(&self, place: Place, region: Region) -> Option<Vec<Patch>> {
        let layers = &self.image(place)?.layers;
        let of_layer = |layer| {
            self.memory
                .read(layers[layer], region, region.in_layer(layer).at)
        };
        Some(region.layers().flat_map(of_layer).collect())
    }

    /// A format and type that every driver must read such an image in.
    fn read_encoding(&self, format: &'static Format, manner: Manner) -> Option<Encoding> {
        let takes_rgba = format.is_color() && !format.is_legacy();
        let converted = self.varies(manner, Setting::Converted) && takes_rgba;
        if !self.api.is_es() && !converted && format.compression.is_none() {
            return Some(self.upload_encoding(format, Manner::Plain));
        }
        ensure(takes_rgba).map(|()| match format.kind {
            Kind::Unorm => Encoding::Pixels(gl::RGBA, gl::UNSIGNED_BYTE),
            Kind::Snorm | Kind::Float => Encoding::Pixels(gl::RGBA, gl::FLOAT),
            Kind::Uint => Encoding::Pixels(gl::RGBA_INTEGER, gl::UNSIGNED_INT),
            Kind::Int => Encoding::Pixels(gl::RGBA_INTEGER, gl::INT),
        })
    }

    /// Makes the call that `step` gives for the room that it has, and checks what it writes.
    fn download(
        &mut self,
        place: Place,
        region: Region,
        transfer: &Transfer,
        step: impl FnOnce(usize) -> Term,
    ) -> Option<()> {
        let (format, target) = (self.image(place)?.format, self.target(place));
        self.transferring(Direction::Pack, transfer, |script, offset| {
            let held = placed_picture(target, region, &script.patches(place, region).unwrap_or_default());
            let bytes = script.bytes(transfer);
            let picture = match transfer.encoding {
                Encoding::Pixels(..) => map! {"layers": [held], "stored": format.internal},
                Encoding::Blocks(_) => held,
            };
            step!(script, match (offset, transfer.encoding) {
                (Some(offset), _) => step(offset + bytes).with("offset", offset),
                (None, _) if bytes == 0 => step(0),
                (None, Encoding::Pixels(..)) => step(bytes).with("returns", picture.clone()),
                (None, Encoding::Blocks(_)) => step(bytes).with("returns", transfer.encode(picture.clone())),
            });
            if let Some(offset) = offset.filter(|_| bytes > 0) {
                let check = map! {"target": gl::PIXEL_PACK_BUFFER, "offset": offset, "is": transfer.encode(picture)};
                step!(script, map! {"buffer": check});
            }
        });
        Some(())
    }

    /// Reads a rectangle of the read framebuffer, which shows `place`.
    pub(super) fn read_pixels(
        &mut self,
        place: Place,
        region: Region,
        manner: Manner,
    ) -> Option<()> {
        let encoding @ Encoding::Pixels(format, pixel_type) =
            self.read_encoding(self.image(place)?.format, manner)?
        else {
            return None;
        };
        let transfer = Transfer {
            manner,
            size: region.size,
            dimensions: 2,
            encoding,
        };
        self.download(place, region, &transfer, |_| {
            gl_call!(glReadPixels(
                Term::spliced(&region.at[..2]),
                transfer.sides(),
                format,
                pixel_type
            ))
        })
    }

    pub(super) fn read_part(&mut self) -> Option<()> {
        let place = self.working_place();
        let region = self.part_of_a_layer(place)?;
        self.attach(
            Slot::Subject,
            gl::READ_FRAMEBUFFER,
            place,
            Some(region.at[2]),
        )?;
        self.read_pixels(place, region, Manner::Varied)
    }

    /// Reads a whole image, as pixels or as its blocks.
    fn get(&mut self, place: Place, manner: Manner, encoding: Encoding) -> Option<()> {
        ensure(!self.api.is_es())?;
        let (region, level) = (Region::whole(self.image(place)?.size), place.level);
        // By name it would give all six faces at once.
        let is_face = self.target(place).token == gl::TEXTURE_CUBE_MAP;
        let address = self.address(place, region, if is_face { Manner::Plain } else { manner })?;
        let transfer = Transfer {
            manner,
            size: address.region.size,
            dimensions: address.dimensions,
            encoding,
        };
        let into_buffer = self.varies(manner, Setting::Buffer);
        self.download(place, region, &transfer, |room| {
            match (encoding, address.by_name) {
                (Encoding::Blocks(_), true) => {
                    gl_call!(glGetCompressedTextureImage(address.of, level, room))
                }
                (Encoding::Blocks(_), false) => {
                    gl_call!(glGetCompressedTexImage(address.of, level))
                }
                (Encoding::Pixels(format, pixel_type), by_name) => {
                    let call = match by_name {
                        true => gl_call!(glGetTextureImage(
                            address.of, level, format, pixel_type, room
                        )),
                        false => gl_call!(glGetTexImage(address.of, level, format, pixel_type)),
                    };
                    if into_buffer {
                        call
                    } else {
                        call.with("size", transfer.picture_size())
                    }
                }
            }
        })
    }

    pub(super) fn get_image(&mut self, place: Place, manner: Manner) -> Option<()> {
        self.get(
            place,
            manner,
            self.read_encoding(self.image(place)?.format, manner)?,
        )
    }

    pub(super) fn get_working_image(&mut self) -> Option<()> {
        self.get_image(self.working_place(), Manner::Varied)
    }

    pub(super) fn get_blocks(&mut self) -> Option<()> {
        let place = self.working_place();
        let format = self.image(place)?.format;
        format.compression?;
        self.get(place, Manner::Varied, Encoding::Blocks(format))
    }

    pub(super) fn get_part(&mut self) -> Option<()> {
        ensure(!self.api.is_es())?;
        let place = self.working_place();
        let region = self.part(place)?;
        let encoding @ Encoding::Pixels(format, pixel_type) =
            self.read_encoding(self.image(place)?.format, Manner::Varied)?
        else {
            return None;
        };
        let address = self.address_by_name(place, region)?;
        let Region { at, size } = address.region;
        // A first slice alone could be a flat texture's, where skipped images do not count.
        ensure(at[2] + size[2] > 1 || !self.has(Setting::Skips))?;
        let transfer = Transfer {
            manner: Manner::Varied,
            size,
            dimensions: address.dimensions,
            encoding,
        };
        self.download(place, region, &transfer, |room| {
            gl_call!(glGetTextureSubImage(
                address.of,
                place.level,
                Term::spliced(&at),
                Term::spliced(&size),
                format,
                pixel_type,
                room
            ))
        })
    }
}
