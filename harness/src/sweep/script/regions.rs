//! Which part of which image an operation takes.

use super::{Place, Script, ensure};
use crate::pixels::Size;
use crate::sweep::texels::Region;
use crate::sweep::words::Setting;

/// Not the first of them, if there are more, and in a cube map array the last of the first cube.
pub(super) fn working_layer(layers: usize) -> usize {
    ((layers - 1) / 2).max(1).min(layers - 1)
}

impl Script<'_> {
    /// The part of an image that an operation takes, on the edges of blocks.
    pub(super) fn part(&mut self, place: Place) -> Option<Region> {
        self.parts += 1;
        let image = self.image(place)?;
        let [across, down, layers] = image.format.blocks(image.size);
        let layer = working_layer(layers);
        let (start, end) = match self.parts % 2 {
            _ if self.one_color => ([0; 3], [across, down, layers]),
            1 => (
                [(across + 2) / 4, down / 2, layer],
                [across, down, layer + 3],
            ),
            _ => (
                [0, 0, layer],
                [(2 * across).div_ceil(3), down.div_ceil(2), layer + 1],
            ),
        };
        let block = [image.format.block[0], image.format.block[1], 1].map(usize::from);
        let at = [0, 1, 2].map(|axis| start[axis] * block[axis]);
        let mut size =
            [0, 1, 2].map(|axis| image.size[axis].min(end[axis] * block[axis]) - at[axis]);
        if self.has(Setting::Empty) {
            size[0] = 0;
        }
        Some(Region { at, size })
    }

    /// The same within the one layer that a framebuffer reaches.
    pub(super) fn part_of_a_layer(&mut self, place: Place) -> Option<Region> {
        let layer = working_layer(self.image(place)?.size[2]);
        Some(self.part(place)?.in_layer(layer))
    }

    /// The level next to the working one.
    pub(super) fn neighbouring_level(&self) -> Place {
        let working = self.working_place();
        let level = working.level.checked_sub(1).unwrap_or(1);
        Place { level, ..working }
    }

    /// The region of `from`, and the point in `to`, of the largest copy of whole blocks between
    /// their far corners. It reads the first layer and writes the working one.
    pub(super) fn overlap(&self, from: Place, to: Place) -> Option<(Region, Size)> {
        let (source, destination) = (self.image(from)?, self.image(to)?);
        ensure(source.format.internal == destination.format.internal)?;
        let mut region = Region::whole([1; 3]);
        let mut at = [0, 0, working_layer(destination.size[2])];
        for (axis, block) in source.format.block.map(usize::from).into_iter().enumerate() {
            let [there, here] = [source, destination].map(|image| image.size[axis] / block * block);
            region.size[axis] = Some(there.min(here)).filter(|&side| side > 0)?;
            (region.at[axis], at[axis]) = (there - region.size[axis], here - region.size[axis]);
        }
        Some((region, at))
    }
}
