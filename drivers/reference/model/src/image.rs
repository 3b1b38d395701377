//! One array of texels.

use std::sync::Arc;

use crate::formats::Format;
use crate::pixels::Pixels;
use crate::{Color, Object, Shared};

#[derive(Clone)]
enum Texels {
    /// Shared with the EGLImage, if there is one, and with its other siblings.
    Own(Shared<Vec<[u8; 4]>>),
    /// APPLE_client_storage: the program's memory is the storage.
    Client(Pixels),
}

pub(crate) struct Image {
    /// With the border.
    pub size: [usize; 3],
    pub border: usize,
    pub format: Format,
    /// The ANGLE usage at the time of allocation.
    pub usage: u32,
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
            usage: 0,
            texels: Texels::Own(Object::new(vec![[0; 4]; size.iter().product()])),
        }
    }

    pub fn alias(&mut self, pixels: Pixels) {
        self.texels = Texels::Client(pixels);
    }

    /// Another image with the very same texels.
    pub fn sibling(&self) -> Self {
        Self {
            texels: self.texels.clone(),
            ..*self
        }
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
            Texels::Own(texels) => size_of_val(texels.get().as_slice()),
            Texels::Client(_) => 0,
        }
    }

    fn index(&self, [x, y, z]: [usize; 3]) -> usize {
        (z * self.size[1] + y) * self.size[0] + x
    }

    pub fn get(&self, point: [usize; 3]) -> Color {
        self.format.keep(match &self.texels {
            Texels::Own(texels) => {
                texels.get()[self.index(point)].map(|channel| f32::from(channel) / 255.0)
            }
            Texels::Client(pixels) => pixels.get(point),
        })
    }

    pub fn set(&mut self, point: [usize; 3], color: Color) {
        let (index, kept) = (self.index(point), self.format.keep(color));
        match &mut self.texels {
            Texels::Own(texels) => {
                texels.get()[index] = kept.map(|channel| (channel * 255.0).round() as u8)
            }
            Texels::Client(pixels) => pixels.set(point, self.format.for_query(kept)),
        }
    }
}
