//! Pixels in the program's memory: their encodings and where they lie.

use std::sync::Arc;

use glvet_registry::gl;

use crate::{Color, Error, Result, require};

/// Memory that a pointer argument leads to.
pub trait Memory: Send + Sync {
    /// The pointer as a number, which is an offset while a buffer is bound.
    fn address(&self) -> usize;
    fn read(&self, offset: usize, bytes: &mut [u8]);
    fn write(&self, offset: usize, bytes: &[u8]);
}

/// The pack or the unpack state.
#[derive(Clone, Copy)]
pub(crate) struct Store {
    pub alignment: usize,
    pub row_length: usize,
    pub image_height: usize,
    /// Pixels, rows and images.
    pub skip: [usize; 3],
    pub swap_bytes: usize,
    pub lsb_first: usize,
    pub client_storage: usize,
}

impl Default for Store {
    fn default() -> Self {
        Self {
            alignment: 4,
            row_length: 0,
            image_height: 0,
            skip: [0; 3],
            swap_bytes: 0,
            lsb_first: 0,
            client_storage: 0,
        }
    }
}

#[derive(Clone, Copy)]
enum Element {
    Unsigned,
    Signed,
    Float,
    /// Field widths from the most significant bit down, and whether components go the other way.
    Packed(&'static [u32], bool),
}

#[derive(Clone, Copy)]
pub(crate) struct Encoding {
    /// A letter for each component; `L` is luminance.
    components: &'static str,
    element: Element,
    pub element_bytes: usize,
}

impl Encoding {
    pub fn new(format: u32, kind: u32, es: bool) -> Result<Self> {
        let components = match format {
            gl::ALPHA => "A",
            gl::RGB => "RGB",
            gl::RGBA => "RGBA",
            gl::LUMINANCE => "L",
            gl::LUMINANCE_ALPHA => "LA",
            _ if es => return Err(Error::InvalidEnum),
            gl::RED => "R",
            gl::GREEN => "G",
            gl::BLUE => "B",
            gl::BGR => "BGR",
            gl::BGRA => "BGRA",
            // A legal format, but no texture or framebuffer here has depth.
            gl::DEPTH_COMPONENT => return Err(Error::InvalidOperation),
            _ => return Err(Error::InvalidEnum),
        };
        let (element, element_bytes) = match kind {
            gl::UNSIGNED_BYTE => (Element::Unsigned, 1),
            gl::UNSIGNED_SHORT_5_6_5 => (Element::Packed(&[5, 6, 5], false), 2),
            gl::UNSIGNED_SHORT_4_4_4_4 => (Element::Packed(&[4; 4], false), 2),
            gl::UNSIGNED_SHORT_5_5_5_1 => (Element::Packed(&[5, 5, 5, 1], false), 2),
            _ if es => return Err(Error::InvalidEnum),
            gl::BYTE => (Element::Signed, 1),
            gl::UNSIGNED_SHORT => (Element::Unsigned, 2),
            gl::SHORT => (Element::Signed, 2),
            gl::UNSIGNED_INT => (Element::Unsigned, 4),
            gl::INT => (Element::Signed, 4),
            gl::FLOAT => (Element::Float, 4),
            gl::UNSIGNED_BYTE_3_3_2 => (Element::Packed(&[3, 3, 2], false), 1),
            gl::UNSIGNED_BYTE_2_3_3_REV => (Element::Packed(&[2, 3, 3], true), 1),
            gl::UNSIGNED_SHORT_5_6_5_REV => (Element::Packed(&[5, 6, 5], true), 2),
            gl::UNSIGNED_SHORT_4_4_4_4_REV => (Element::Packed(&[4; 4], true), 2),
            gl::UNSIGNED_SHORT_1_5_5_5_REV => (Element::Packed(&[1, 5, 5, 5], true), 2),
            gl::UNSIGNED_INT_8_8_8_8 => (Element::Packed(&[8; 4], false), 4),
            gl::UNSIGNED_INT_8_8_8_8_REV => (Element::Packed(&[8; 4], true), 4),
            gl::UNSIGNED_INT_10_10_10_2 => (Element::Packed(&[10, 10, 10, 2], false), 4),
            gl::UNSIGNED_INT_2_10_10_10_REV => (Element::Packed(&[2, 10, 10, 10], true), 4),
            _ => return Err(Error::InvalidEnum),
        };
        if let Element::Packed(widths, _) = element {
            require(
                widths.len() == components.len() && format != gl::BGR,
                Error::InvalidOperation,
            )?;
        }
        Ok(Self {
            components,
            element,
            element_bytes,
        })
    }

    fn pixel_bytes(self) -> usize {
        match self.element {
            Element::Packed(..) => self.element_bytes,
            _ => self.element_bytes * self.components.len(),
        }
    }

    /// Each component's letter, element, shift and largest value.
    fn fields(self) -> impl Iterator<Item = (char, usize, u32, u32)> {
        let largest = |bits: u32| u32::MAX >> (32 - bits);
        self.components
            .chars()
            .enumerate()
            .map(move |(index, letter)| match self.element {
                Element::Packed(widths, reversed) => {
                    let field = if reversed {
                        widths.len() - 1 - index
                    } else {
                        index
                    };
                    (
                        letter,
                        0,
                        widths[field + 1..].iter().sum(),
                        largest(widths[field]),
                    )
                }
                _ => (letter, index, 0, largest(self.element_bytes as u32 * 8)),
            })
    }

    fn decode(self, elements: [u32; 4]) -> Color {
        let mut color = [0.0, 0.0, 0.0, 1.0];
        for (letter, element, shift, largest) in self.fields() {
            let (raw, range) = (elements[element] >> shift & largest, f64::from(largest));
            let value = match self.element {
                Element::Float => f32::from_bits(raw),
                Element::Signed if raw > largest / 2 => {
                    ((2.0 * (f64::from(raw) - range) - 1.0) / range) as f32
                }
                Element::Signed => ((2.0 * f64::from(raw) + 1.0) / range) as f32,
                _ => (f64::from(raw) / range) as f32,
            };
            match "RGBA".find(letter) {
                Some(channel) => color[channel] = value,
                None => color[..3].fill(value),
            }
        }
        color
    }

    fn encode(self, color: Color) -> [u32; 4] {
        let mut elements = [0; 4];
        for (letter, element, shift, largest) in self.fields() {
            let luminance = (color[0] + color[1] + color[2]).min(1.0);
            let value = "RGBA"
                .find(letter)
                .map_or(luminance, |channel| color[channel]);
            let scaled = f64::from(value) * f64::from(largest);
            elements[element] |= match self.element {
                Element::Float => value.to_bits(),
                Element::Signed => ((scaled - 1.0) / 2.0).round() as u32,
                _ => scaled.round() as u32,
            } << shift;
        }
        elements
    }
}

/// An image in memory.
#[derive(Clone)]
pub(crate) struct Pixels {
    pub memory: Arc<dyn Memory>,
    pub start: usize,
    pub encoding: Encoding,
    strides: [usize; 3],
    swap_bytes: bool,
}

impl Pixels {
    pub fn new(
        memory: Arc<dyn Memory>,
        encoding: Encoding,
        store: Store,
        size: [usize; 3],
        volume: bool,
    ) -> Self {
        let or = |set, own| if set == 0 { own } else { set };
        let row = (or(store.row_length, size[0]) * encoding.pixel_bytes())
            .next_multiple_of(store.alignment);
        let image = if volume {
            row.saturating_mul(or(store.image_height, size[1]))
        } else {
            0
        };
        let strides = [encoding.pixel_bytes(), row, image];
        let mut pixels = Self {
            memory,
            start: 0,
            encoding,
            strides,
            swap_bytes: store.swap_bytes != 0,
        };
        pixels.start = pixels.offset(store.skip);
        pixels
    }

    fn offset(&self, point: [usize; 3]) -> usize {
        (0..3).fold(self.start, |sum, axis| {
            sum.saturating_add(point[axis].saturating_mul(self.strides[axis]))
        })
    }

    /// Where the last pixel of an image of that size ends.
    pub fn end(&self, size: [usize; 3]) -> usize {
        if size.contains(&0) {
            0
        } else {
            self.offset([size[0], size[1] - 1, size[2] - 1])
        }
    }

    /// Turns an element from the order of memory to low byte first, or back.
    fn reorder(&self, element: &mut [u8]) {
        if self.swap_bytes != cfg!(target_endian = "big") {
            element.reverse();
        }
    }

    pub fn get(&self, point: [usize; 3]) -> Color {
        let (pixel, mut elements) = (&mut [0; 16][..self.strides[0]], [0; 4]);
        self.memory.read(self.offset(point), pixel);
        for (element, bytes) in elements
            .iter_mut()
            .zip(pixel.chunks_mut(self.encoding.element_bytes))
        {
            self.reorder(bytes);
            *element = bytes
                .iter()
                .rev()
                .fold(0, |sum, &byte| sum << 8 | u32::from(byte));
        }
        self.encoding.decode(elements)
    }

    pub fn set(&self, point: [usize; 3], color: Color) {
        let pixel = &mut [0; 16][..self.strides[0]];
        for (element, bytes) in self
            .encoding
            .encode(color)
            .iter()
            .zip(pixel.chunks_mut(self.encoding.element_bytes))
        {
            bytes.copy_from_slice(&element.to_le_bytes()[..bytes.len()]);
            self.reorder(bytes);
        }
        self.memory.write(self.offset(point), pixel);
    }
}
