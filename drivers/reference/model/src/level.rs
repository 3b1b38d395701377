//! The images and regions that a command names.

use crate::formats::Format;
use crate::image::{Block, Image, add, points};
use crate::names::Named;
use crate::pixel_store::sizes;
use crate::target::Target;
use crate::texture::Texture;
use crate::{Error, Gl, Result, Selector, Texel, count, error_of, require};

/// The texels of one image, or of the six faces of a cube map as six layers.
pub(crate) struct Level {
    faces: Vec<Image>,
    pub size: [usize; 3],
    pub borders: [usize; 3],
    pub format: Format,
    pub samples: usize,
}

/// A part of a level that lies inside it. It starts at the border, not at the first inner texel.
#[derive(Clone, Copy)]
pub(crate) struct Region {
    pub start: [usize; 3],
    pub size: [usize; 3],
}

impl Level {
    /// `None` unless there is a face, and all have one size and format.
    pub fn new(faces: Vec<Image>, borders: [usize; 3]) -> Option<Self> {
        let first = faces.first()?;
        let alike = |face: &Image| (face.size, face.format) == (first.size, first.format);
        let [width, height, depth] = first.size;
        let (format, samples) = (first.format, first.samples);
        faces.iter().all(alike).then(|| Self {
            size: [width, height, depth * faces.len()],
            borders,
            format,
            samples,
            faces,
        })
    }

    /// A level for each sample, or the one that has no samples.
    pub fn each_sample(&self) -> Vec<Self> {
        let sample = |index| self.faces.iter().map(|face| face.sample(index)).collect();
        let all = 0..self.samples.max(1);
        all.map(|index| Self {
            faces: sample(index),
            ..*self
        })
        .collect()
    }

    pub fn inner_size(&self) -> [usize; 3] {
        [0, 1, 2].map(|axis| self.size[axis] - 2 * self.borders[axis])
    }

    /// The image that has a point, and the point in it.
    pub fn locate(&self, [x, y, z]: [usize; 3]) -> (&Image, [usize; 3]) {
        match self.faces.as_slice() {
            [only] => (only, [x, y, z]),
            faces => (&faces[z], [x, y, 0]),
        }
    }

    pub fn get(&self, point: [usize; 3]) -> Texel {
        let (image, point) = self.locate(point);
        image.get(point)
    }

    /// The index of the block that lies `step` blocks into a region.
    fn block_index(&self, region: Region, step: [usize; 3]) -> [usize; 3] {
        add(self.format.blocks_of(region.start), step)
    }

    pub fn block(&self, region: Region, step: [usize; 3]) -> Block {
        let (image, at) = self.locate(self.block_index(region, step));
        image.block(at)
    }

    /// Writes every block of a region.
    pub fn set_blocks(&self, region: Region, mut block: impl FnMut([usize; 3]) -> Block) {
        for step in points(self.format.blocks_of(region.size)) {
            let (image, at) = self.locate(self.block_index(region, step));
            image.set_block(at, block(step));
        }
    }

    /// Writes each point of a region for which `texel` gives one. Points count from its start.
    pub fn fill(&self, region: Region, texel: impl Fn([usize; 3]) -> Option<Texel>) {
        let [width, height, depth] = region.size;
        for z in 0..depth {
            let (image, start) = self.locate(add(region.start, [0, 0, z]));
            image.fill(start, [width, height, 1], |[x, y, _]| texel([x, y, z]));
        }
    }

    pub fn whole(&self) -> Region {
        Region {
            start: [0; 3],
            size: self.size,
        }
    }

    pub fn region(&self, offset: [i32; 3], size: [i32; 3]) -> Result<Region> {
        Region::within(self.size, self.borders, offset, size)
    }

    /// Whether a region covers whole blocks. One at the level's edge may be cut.
    pub fn has_whole_blocks(&self, region: Region) -> bool {
        (0..2).all(|axis| {
            let (side, start) = (self.format.block[axis], region.start[axis]);
            let end = start + region.size[axis];
            start.is_multiple_of(side) && (end.is_multiple_of(side) || end == self.size[axis])
        })
    }
}

impl Region {
    pub fn within(
        room: [usize; 3],
        borders: [usize; 3],
        offset: [i32; 3],
        size: [i32; 3],
    ) -> Result<Self> {
        let start = sizes([0, 1, 2].map(|axis| offset[axis].saturating_add(borders[axis] as i32)))?;
        let size = sizes(size)?;
        let inside = (0..3).all(|axis| start[axis] + size[axis] <= room[axis]);
        require(inside, Error::InvalidValue).map(|()| Self { start, size })
    }
}

/// Which images of which texture a command means.
#[derive(Clone)]
pub(crate) struct Place {
    pub texture: Named<Texture>,
    pub target: Target,
    /// `None` for all of them, as a command that takes a name means.
    pub face: Option<usize>,
    pub level: usize,
}

impl Place {
    /// Of the command that takes it.
    pub fn dimensions(&self) -> usize {
        match (self.target, self.face) {
            (Target::Cube, None) => 3,
            (target, _) => target.dimensions(),
        }
    }

    pub fn images(&self) -> Option<Level> {
        self.texture.object.get().level(self.face, self.level)
    }
}

impl Gl<'_> {
    pub(crate) fn level_of(&self, target: Target, level: i32) -> Result<usize> {
        let level = count(level)?;
        let exists = level <= self.limits().last_level(target);
        require(exists, Error::InvalidValue).map(|()| level)
    }

    /// What a command means by its texture and level, if it takes that texture.
    pub(crate) fn place_if(
        &self,
        selector: Selector,
        level: i32,
        takes: impl Fn(&Place) -> bool,
    ) -> Result<Place> {
        let (texture, target, face) = match selector {
            Selector::Target(token) => {
                let (target, face) = self.image_target(token)?;
                (self.bound(target), target, Some(face))
            }
            Selector::Name(_) => {
                let (texture, target) = self.select_texture(selector)?;
                (texture, target, None)
            }
        };
        let mut place = Place {
            texture,
            target,
            face,
            level: 0,
        };
        require(takes(&place), selector.wrong_target())?;
        place.level = self.level_of(target, level)?;
        Ok(place)
    }

    /// The same for a command that takes pixels with that many dimensions.
    pub(crate) fn place(&self, dimensions: usize, selector: Selector, level: i32) -> Result<Place> {
        self.place_if(selector, level, |place| {
            place.target.takes_pixels() && place.dimensions() == dimensions
        })
    }

    /// A command that takes all the faces of a cube map needs them to agree.
    pub(crate) fn check_cube_complete(&self, place: &Place) -> Result {
        let texture = place.texture.object.get();
        let all_faces = place.face.is_none() && place.target.is_cube();
        let complete = !all_faces || texture.is_base_complete(self.version());
        require(complete, Error::InvalidOperation)
    }

    /// The images that a command updates, and the region of them.
    /// `fits` checks what else the command asks of their format.
    pub(crate) fn updated(
        &self,
        place: &Result<Place>,
        offset: [i32; 3],
        size: [i32; 3],
        other: Option<Error>,
        fits: impl Fn(Format) -> Result,
    ) -> Result<(Level, Region)> {
        place
            .iter()
            .try_for_each(|place| self.check_cube_complete(place))?;
        let images = place
            .clone()
            .and_then(|place| place.images().ok_or(Error::InvalidOperation));
        // An image that does not exist has no room.
        let region = match &images {
            Ok(images) => images.region(offset, size),
            Err(_) => Region::within([0; 3], [0; 3], offset, size),
        };
        self.refuse([
            error_of(place),
            other,
            error_of(&images),
            region.err().filter(|_| place.is_ok()),
            images
                .as_ref()
                .ok()
                .and_then(|images| fits(images.format).err()),
        ])?;
        let (images, region) = (images?, region?);
        require(images.has_whole_blocks(region), Error::InvalidOperation).map(|()| (images, region))
    }
}
