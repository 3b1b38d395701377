//! How a command names an image: by a target, or by the name of its texture.

use super::transfer::Manner;
use super::{Place, Script};
use crate::pixels::Size;
use crate::sweep::term::Term;
use crate::sweep::texels::Region;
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
            of: place.face.into(),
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
            texture.uniform_level(place.level)?;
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
            layer + self.textures[place.texture].face_index(place.face),
        ]
    }
}
