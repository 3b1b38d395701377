//! One array of texels.

use std::sync::Arc;

use crate::formats::Format;
use crate::pixels::Pixels;
use crate::{Choice, Error, Gl, Object, Result, Shared, Texel, require};

/// A larger image is out of memory.
const MOST_TEXELS: usize = 1 << 26;

#[derive(Clone)]
enum Texels {
    /// Shared with the EGLImage, if there is one, and with its other siblings.
    Own(Shared<Vec<Texel>>),
    /// APPLE_client_storage: the program's memory is the storage.
    Client(Pixels),
}

pub(crate) struct Image {
    /// With the border.
    pub size: [usize; 3],
    pub border: usize,
    pub format: Format,
    pub samples: usize,
    /// The ANGLE usage at the time of allocation.
    pub usage: u32,
    /// Where its texels start among those that it shares.
    first: usize,
    texels: Texels,
}

pub(crate) fn points([width, height, depth]: [usize; 3]) -> impl Iterator<Item = [usize; 3]> {
    (0..depth).flat_map(move |z| (0..height).flat_map(move |y| (0..width).map(move |x| [x, y, z])))
}

impl Image {
    pub fn new(size: [usize; 3], border: usize, format: Format) -> Self {
        Self {
            size,
            border,
            format,
            samples: 0,
            usage: 0,
            first: 0,
            texels: Texels::Own(Object::new(vec![[0.0; 4]; size.iter().product()])),
        }
    }

    pub fn alias(&mut self, pixels: Pixels) {
        self.texels = Texels::Client(pixels);
    }

    /// Another image with the very same texels as one of its layers.
    pub fn sibling(&self, layer: usize) -> Self {
        Self {
            size: [self.size[0], self.size[1], 1],
            first: self.index([0, 0, layer]),
            texels: self.texels.clone(),
            ..*self
        }
    }

    /// Whether the two have a texel in common.
    pub fn overlaps(&self, other: &Self) -> bool {
        let same = matches!((&self.texels, &other.texels), (Texels::Own(a), Texels::Own(b)) if Arc::ptr_eq(a, b));
        same && self.first == other.first
    }

    pub fn has_siblings(&self) -> bool {
        matches!(&self.texels, Texels::Own(texels) if Arc::strong_count(texels) > 1)
    }

    /// Takes a copy of texels that it shared.
    pub fn orphan(&mut self) {
        if let (true, Texels::Own(texels)) = (self.has_siblings(), &mut self.texels) {
            let copy = texels.get().clone();
            *texels = Object::new(copy);
        }
    }

    /// What it takes of the budget.
    pub fn bytes(&self) -> usize {
        match &self.texels {
            Texels::Own(_) => 4 * self.size.iter().product::<usize>(),
            Texels::Client(_) => 0,
        }
    }

    fn index(&self, [x, y, z]: [usize; 3]) -> usize {
        self.first + (z * self.size[1] + y) * self.size[0] + x
    }

    pub fn get(&self, point: [usize; 3]) -> Texel {
        self.format.keep(match &self.texels {
            Texels::Own(texels) => texels.get()[self.index(point)],
            Texels::Client(pixels) => pixels.get(point),
        })
    }

    pub fn set(&mut self, point: [usize; 3], texel: Texel) {
        let index = self.index(point);
        match &mut self.texels {
            Texels::Own(texels) => texels.get()[index] = texel,
            Texels::Client(pixels) => {
                pixels.set(point, self.format.for_query(self.format.keep(texel)))
            }
        }
    }
}

impl Gl<'_> {
    /// An image whose texels are undefined.
    pub(crate) fn allocate(
        &self,
        size: [usize; 3],
        border: usize,
        format: Format,
    ) -> Result<Image> {
        require(
            size.iter().product::<usize>() <= MOST_TEXELS,
            Error::OutOfMemory,
        )?;
        let mut image = Image::new(size, border, format);
        self.undefine(&mut image);
        Ok(image)
    }

    /// The specs no longer say what the image holds.
    pub(crate) fn undefine(&self, image: &mut Image) {
        // Large images are never read whole.
        for point in points(image.size).take(1 << 16) {
            let Some(junk) = self.undefined_texel(image.format, point) else {
                return;
            };
            image.set(point, junk);
        }
    }

    /// What to write where the specs leave a texel undefined, if anything.
    pub(crate) fn undefined_texel(&self, format: Format, [x, y, z]: [usize; 3]) -> Option<Texel> {
        let junk = |channel: usize| (40 + (x * 37 + y * 23 + z * 11 + channel * 59) % 180) as f64;
        let scale = if format.is_integer() { 1.0 } else { 255.0 };
        self.takes(Choice::JunkTexels)
            .then(|| [0, 1, 2, 3].map(|channel| junk(channel) / scale))
    }
}
