//! Operations that write texels from the client: TexSubImage and ClearTexImage.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::transfer::{Encoding, Manner, Transfer};
use super::{Place, Script, ensure, gl_call};
use crate::pixels::Size;
use crate::sweep::term::{Term, map};
use crate::sweep::texels::{Paint, Patch, Region};
use crate::sweep::texture::gl_order;
use crate::sweep::words::Setting;

/// How a command is told which image it works on, and where in it.
pub(super) struct Address {
    pub by_name: bool,
    /// The target, or the texture's name.
    pub of: Term,
    pub dimensions: usize,
    /// As the command takes them.
    pub region: Region,
}

impl Script<'_> {
    /// Binds the texture, unless the command takes its name.
    pub(super) fn address(
        &mut self,
        place: Place,
        region: Region,
        manner: Manner,
    ) -> Option<Address> {
        if self.varies(manner, Setting::ByName) {
            return self.address_by_name(place, region);
        }
        self.bind(place.texture);
        let target = self.target(place);
        Some(Address {
            by_name: false,
            of: place.key.1.into(),
            dimensions: target.dimensions,
            region: Region {
                at: gl_order(target, region.at),
                size: gl_order(target, region.size),
            },
        })
    }

    /// By name, a cube map is six layers, and it must be cube complete (GL 4.6 §8.6).
    pub(super) fn address_by_name(&self, place: Place, region: Region) -> Option<Address> {
        let texture = &self.textures[place.texture];
        let target = texture.target;
        if target.cube {
            texture.uniform_level(place.key.0)?;
            texture.uniform_level(texture.base_level())?;
        }
        Some(Address {
            by_name: true,
            of: texture.name.into(),
            dimensions: if target.cube { 3 } else { target.dimensions },
            region: Region {
                at: gl_order(target, self.with_face(place, region.at)),
                size: gl_order(target, region.size),
            },
        })
    }

    /// The point for a command that counts a cube map's faces as layers.
    pub(super) fn with_face(&self, place: Place, [x, y, layer]: Size) -> Size {
        [
            x,
            y,
            layer + self.textures[place.texture].face_index(place.key.1),
        ]
    }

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
        let Some(image) = self.textures[place.texture].images.get(&place.key) else {
            return;
        };
        let through = match transfer.encoding {
            Encoding::Pixels(_, kind) if kind != image.format.types[0] => Some(kind),
            _ => None,
        };
        for patch in patches.into_iter().filter(|_| !region.size.contains(&0)) {
            let layer = image.layers[patch.region.at[2]];
            self.memory
                .write(layer, patch.region, &[Patch { through, ..patch }]);
        }
    }

    pub(super) fn update(&mut self, place: Place, region: Region, manner: Manner) -> Option<()> {
        let (format, level) = (self.image(place)?.format, place.key.0);
        let address = self.address(place, region, manner)?;
        let (by_name, dimensions) = (address.by_name, address.dimensions);
        let transfer = Transfer {
            manner,
            size: address.region.size,
            dimensions,
            encoding: self.upload_encoding(format, manner),
        };
        self.fill(place, region, &transfer, |data| {
            let (at, sides) = (
                Term::spliced(&address.region.at[..dimensions]),
                transfer.sides(),
            );
            match transfer.encoding {
                Encoding::Pixels(pixels, kind) => {
                    let commands = match by_name {
                        true => [
                            glTextureSubImage1D,
                            glTextureSubImage2D,
                            glTextureSubImage3D,
                        ],
                        false => [glTexSubImage1D, glTexSubImage2D, glTexSubImage3D],
                    };
                    gl_call!((commands[dimensions - 1])(
                        address.of, level, at, sides, pixels, kind, data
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

    /// A colour whose channels are all at an end of their range, which every format keeps exactly.
    pub(super) fn fresh_color(&mut self) -> [u8; 4] {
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

    /// The format, type and data of a clear to a fresh colour.
    fn clear_value(&mut self, place: Place) -> Option<([u8; 4], Term)> {
        let Encoding::Pixels(format, kind) =
            self.upload_encoding(self.image(place)?.format, Manner::Varied)
        else {
            return None;
        };
        let color = self.fresh_color();
        let data = map! {"color": color.map(i32::from)};
        Some((color, Term::Spliced(vec![format.into(), kind.into(), data])))
    }

    pub(super) fn clear_tex(&mut self) -> Option<()> {
        let (place, subject) = (self.working_place(), self.subject());
        let (name, target, level) = (subject.name, subject.target, subject.level);
        let region = Region::whole(subject.uniform_level(level)?.size);
        let (color, value) = self.clear_value(place)?;
        self.ignoring_unpack_state(|_| gl_call!(glClearTexImage(name, level, value)));
        let mut faces = target.faces();
        faces.try_for_each(|face| {
            self.follow_clear(
                Place {
                    key: (level, face),
                    ..place
                },
                region,
                color,
            )
        })
    }

    pub(super) fn clear_tex_part(&mut self) -> Option<()> {
        let place = self.working_place();
        // GL 4.6 §8.21 can be read to put those layers along either y or z.
        ensure(self.target(place).token != gl::TEXTURE_1D_ARRAY)?;
        let region = self.part(place)?;
        let address = self.address_by_name(place, region)?;
        let (color, value) = self.clear_value(place)?;
        self.ignoring_unpack_state(|_| {
            let (at, size) = (
                Term::spliced(&address.region.at),
                Term::spliced(&address.region.size),
            );
            gl_call!(glClearTexSubImage(address.of, place.key.0, at, size, value))
        });
        self.follow_clear(place, region, color)
    }
}
