//! One array of texels, as the bytes that its format gives them.

use std::sync::Arc;

use glvet_registry::gl;

use crate::formats::Format;
use crate::pixels::Pixels;
use crate::{Choice, Error, Gl, Object, Result, Shared, Texel, require};

/// A larger image is out of memory.
const MAX_IMAGE_BYTES: usize = 1 << 30;

/// The bytes of one texel, or of one block of a compressed format, with the first the lowest.
pub(crate) type Block = u128;

#[derive(Clone)]
enum Texels {
    /// Shared with views and EGLImage siblings.
    Own(Shared<Vec<u8>>),
    /// APPLE_client_storage: the program's memory is the storage.
    Client(Pixels),
}

/// All that the queries tell of an image.
#[derive(Clone, Copy)]
pub(crate) struct Description {
    /// With the border.
    pub size: [usize; 3],
    pub border: usize,
    pub format: Format,
    pub samples: usize,
    pub fixed_locations: bool,
}

impl Description {
    pub fn new(size: [usize; 3], border: usize, format: Format) -> Self {
        Self {
            size,
            border,
            format,
            samples: 0,
            fixed_locations: true,
        }
    }
}

/// The samples of a multisample image lie one whole image after another.
pub(crate) struct Image {
    /// With the border.
    pub size: [usize; 3],
    pub border: usize,
    pub format: Format,
    pub samples: usize,
    pub fixed_locations: bool,
    /// The ANGLE usage at the time of allocation.
    pub usage: u32,
    /// It is a pbuffer that is bound as a texture.
    pub is_surface: bool,
    /// Where its bytes start among those that it shares.
    start: usize,
    /// How many samples a write reaches. A read takes the first.
    sample_count: usize,
    /// The bytes from one sample of a texel to the next.
    sample_stride: usize,
    texels: Texels,
    /// Held by each EGLImage sibling, and by a pbuffer and its texture.
    siblings: Arc<()>,
}

pub(crate) fn points([width, height, depth]: [usize; 3]) -> impl Iterator<Item = [usize; 3]> {
    (0..depth).flat_map(move |z| (0..height).flat_map(move |y| (0..width).map(move |x| [x, y, z])))
}

pub(crate) fn add(a: [usize; 3], b: [usize; 3]) -> [usize; 3] {
    [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

pub(crate) fn block_of(bytes: &[u8]) -> Block {
    let mut all = [0; 16];
    all[..bytes.len()].copy_from_slice(bytes);
    Block::from_le_bytes(all)
}

impl Image {
    /// Its bytes are zeros.
    pub fn new(description: Description) -> Self {
        let Description {
            size,
            border,
            format,
            samples,
            fixed_locations,
        } = description;
        let (sample_count, sample_stride) = (samples.max(1), format.bytes_of(size));
        Self {
            size,
            border,
            format,
            samples,
            fixed_locations,
            usage: gl::NONE,
            is_surface: false,
            start: 0,
            sample_count,
            sample_stride,
            texels: Texels::Own(Object::new(vec![0; sample_count * sample_stride])),
            siblings: Arc::default(),
        }
    }

    pub fn describe(&self) -> Description {
        Description {
            size: self.size,
            border: self.border,
            format: self.format,
            samples: self.samples,
            fixed_locations: self.fixed_locations,
        }
    }

    pub fn alias(&mut self, pixels: Pixels) {
        self.texels = Texels::Client(pixels);
    }

    /// Another image with the very same texels as some of its layers, or of its only layer's rows.
    pub fn layers(&self, axis: usize, first: usize, number: usize) -> Self {
        let (mut origin, mut size, mut texels) = ([0; 3], self.size, self.texels.clone());
        (origin[axis], size[axis]) = (first, number);
        if let Texels::Client(pixels) = &mut texels {
            pixels.start = pixels.offset(origin);
        }
        Self {
            size,
            start: self.offset(origin),
            texels,
            siblings: Arc::default(),
            ..*self
        }
    }

    /// Another image with the very same texels.
    pub fn share(&self) -> Self {
        self.layers(2, 0, self.size[2])
    }

    /// The same texels, in one of their samples only.
    pub fn sample(&self, index: usize) -> Self {
        Self {
            start: self.start + index * self.sample_stride,
            sample_count: 1,
            ..self.share()
        }
    }

    /// An image for each sample, or the one that has no samples.
    pub fn each_sample(&self) -> Vec<Self> {
        (0..self.sample_count)
            .map(|index| self.sample(index))
            .collect()
    }

    /// One of its layers, as an EGLImage sibling.
    pub fn sibling(&self, layer: usize) -> Self {
        Self {
            siblings: self.siblings.clone(),
            ..self.layers(2, layer, 1)
        }
    }

    /// Whether the two start at the same texel.
    pub fn is_same(&self, other: &Self) -> bool {
        let same = matches!((&self.texels, &other.texels), (Texels::Own(a), Texels::Own(b)) if Arc::ptr_eq(a, b));
        same && self.start == other.start
    }

    pub fn has_siblings(&self) -> bool {
        Arc::strong_count(&self.siblings) > 1
    }

    /// Takes a copy of texels that it shared with siblings.
    pub fn orphan(&mut self) {
        if let (true, Texels::Own(bytes)) = (self.has_siblings() && !self.is_surface, &self.texels)
        {
            let copy = bytes.get()[self.start..][..self.bytes()].to_vec();
            (self.texels, self.start) = (Texels::Own(Object::new(copy)), 0);
            self.siblings = Arc::default();
        }
    }

    /// What it takes of the budget.
    pub fn bytes(&self) -> usize {
        match &self.texels {
            Texels::Own(_) => self.format.bytes_of(self.size) * self.sample_count,
            Texels::Client(_) => 0,
        }
    }

    fn offset(&self, [x, y, z]: [usize; 3]) -> usize {
        let [across, down, _] = self.format.blocks_of(self.size);
        self.start + ((z * down + y) * across + x) * self.format.block_bytes
    }

    /// `at` counts blocks, as it does in [`set_block`](Self::set_block).
    pub fn block(&self, at: [usize; 3]) -> Block {
        match &self.texels {
            Texels::Own(bytes) => {
                block_of(&bytes.get()[self.offset(at)..][..self.format.block_bytes])
            }
            Texels::Client(pixels) => self.format.pack(pixels.get(at)),
        }
    }

    pub fn set_block(&self, at: [usize; 3], block: Block) {
        let length = self.format.block_bytes;
        match &self.texels {
            Texels::Own(bytes) => {
                let (mut bytes, first) = (bytes.get(), self.offset(at));
                for sample in 0..self.sample_count {
                    bytes[first + sample * self.sample_stride..][..length]
                        .copy_from_slice(&block.to_le_bytes()[..length]);
                }
            }
            Texels::Client(pixels) => {
                pixels.set(at, self.format.for_query(self.format.unpack(block)))
            }
        }
    }

    pub fn get(&self, [x, y, z]: [usize; 3]) -> Texel {
        let [width, height] = self.format.block;
        let block = self.block([x / width, y / height, z]);
        self.format.texel_of(block, y % height * width + x % width)
    }

    /// In a compressed image, the texel's whole block takes its colour.
    pub fn set(&self, [x, y, z]: [usize; 3], texel: Texel) {
        let [width, height] = self.format.block;
        self.set_block([x / width, y / height, z], self.format.pack(texel));
    }

    /// Writes each point of a region for which `texel` gives one. Points count from its start.
    pub fn fill(
        &self,
        start: [usize; 3],
        size: [usize; 3],
        texel: impl Fn([usize; 3]) -> Option<Texel>,
    ) {
        let [width, height] = self.format.block;
        for [x, y, z] in points(self.format.blocks_of(size)) {
            let corner = [x * width, y * height, z];
            let inside = [
                width.min(size[0] - corner[0]),
                height.min(size[1] - corner[1]),
                1,
            ];
            let color = match self.format.is_compressed() {
                true => mean(points(inside).filter_map(|step| texel(add(corner, step)))),
                false => texel(corner),
            };
            if let Some(color) = color {
                self.set(add(start, corner), color);
            }
        }
    }
}

pub(crate) fn mean(texels: impl Iterator<Item = Texel>) -> Option<Texel> {
    let (mut sum, mut number) = ([0.0; 4], 0.0);
    for texel in texels {
        (0..4).for_each(|channel| sum[channel] += texel[channel]);
        number += 1.0;
    }
    (number > 0.0).then(|| sum.map(|channel| channel / number))
}

impl Gl<'_> {
    /// An image whose texels are undefined, unless the context initialises its resources.
    pub(crate) fn allocate(&self, wanted: Description) -> Result<Image> {
        let Description { size, format, .. } = wanted;
        let fits = format.bytes_of(size) <= MAX_IMAGE_BYTES / wanted.samples.max(1);
        require(fits, Error::OutOfMemory)?;
        let image = Image::new(wanted);
        // Initialised depths are 1, and compressed blocks of zero bytes need not decode to zeros.
        if self.context.initializes && (format.has_depth() || format.is_compressed()) {
            let cleared = [f64::from(format.has_depth()), 0.0, 0.0, 0.0];
            image.fill([0; 3], size, |_| Some(cleared));
        }
        self.undefine(&image, [0; 3], size);
        Ok(image)
    }

    /// The specs no longer say what that region of the image holds.
    pub(crate) fn undefine(&self, image: &Image, start: [usize; 3], size: [usize; 3]) {
        // Junk is slow to write, so only the first texels of a large region get it.
        for point in points(size).take(1 << 14) {
            let Some(junk) = self.undefined_texel(image.format, point) else {
                return;
            };
            image.set(add(start, point), junk);
        }
    }

    /// What to write where the specs leave a texel undefined, if anything.
    pub(crate) fn undefined_texel(&self, format: Format, [x, y, z]: [usize; 3]) -> Option<Texel> {
        let junk = |channel: usize| (40 + (x * 37 + y * 23 + z * 11 + channel * 59) % 180) as f64;
        let whole = |channel| format.is_integer() || channel == 1 && format.has_stencil();
        let scale = |channel| if whole(channel) { 1.0 } else { 255.0 };
        (self.takes(Choice::JunkTexels) && !self.context.initializes)
            .then(|| [0, 1, 2, 3].map(|channel| junk(channel) / scale(channel)))
    }
}
