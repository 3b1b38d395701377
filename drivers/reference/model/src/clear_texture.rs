//! Clearing and invalidating texture images.

use std::sync::Arc;

use crate::encoding::Encoding;
use crate::image::add;
use crate::level::{Level, Region};
use crate::pixel_store::sizes;
use crate::pixels::{Memory, PixelStore, Pixels};
use crate::target::Target;
use crate::{Error, Gl, Result, Selector, error_of, require};

/// The offset and size of a region; `None` for a whole level.
pub type Part = Option<([i32; 3], [i32; 3])>;

/// A region that leaves the image is INVALID_OPERATION here, and not INVALID_VALUE as in an update.
fn region_of(room: [usize; 3], borders: [usize; 3], part: Part) -> Result<Region> {
    let Some((offset, size)) = part else {
        let (start, size) = ([0; 3], room);
        return Ok(Region { start, size });
    };
    sizes(size)?;
    Region::within(room, borders, offset, size).or(Err(Error::InvalidOperation))
}

impl Gl<'_> {
    pub fn clear_tex_image(
        &mut self,
        name: u32,
        level: i32,
        part: Part,
        format: u32,
        kind: u32,
        data: Arc<dyn Memory>,
    ) -> Result {
        let place = self.place_if(Selector::Name(name), level, |place| {
            !matches!(place.target, Target::Buffer | Target::External)
        });
        let encoding = Encoding::new(format, kind, self.version());
        self.refuse([error_of(&place), encoding.err()])?;
        let (images, encoding) = (place?.images().ok_or(Error::InvalidOperation)?, encoding?);
        let region = region_of(images.size, images.borders, part);
        let fits = !images.format.is_compressed()
            && images.format.aspect() == encoding.aspect
            && images.format.takes(encoding, self.version());
        self.refuse([region.err(), require(fits, Error::InvalidOperation).err()])?;
        let block = match data.address() {
            0 => 0,
            _ => {
                let pixel = Pixels::new(data, encoding, PixelStore::default(), [1; 3], false);
                images.format.pack(pixel.get([0; 3]))
            }
        };
        images.set_blocks(region?, |_| block);
        Ok(())
    }

    pub fn invalidate_tex_image(&mut self, name: u32, level: i32, part: Part) -> Result {
        let place = self.place_if(Selector::Name(name), level, |_| true)?;
        let images = place.images();
        let mut room = images.as_ref().map_or([0; 3], |images| images.size);
        room[place.dimensions()..].fill(1);
        if let Some(store) = &place.texture.object.get().store {
            room[0] = store.texels();
        }
        let borders = images.as_ref().map_or([0; 3], |images| images.borders);
        let region = region_of(room, borders, part)?;
        images.inspect(|images| self.invalidate(images, region));
        Ok(())
    }

    fn invalidate(&self, images: &Level, region: Region) {
        // The rest of a block that is only partly invalid must stay.
        if images.has_whole_blocks(region) {
            let [width, height, depth] = region.size;
            for z in 0..depth {
                let (image, start) = images.locate(add(region.start, [0, 0, z]));
                self.undefine(image, start, [width, height, 1]);
            }
        }
    }
}
