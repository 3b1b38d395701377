//! Pictures as bytes: encoding them, and comparing bytes with them.

use serde::{Deserialize, Serialize};

use super::format::{Encoding, Field};
use super::storage::{Precision, Range};
use super::{Color, Layout, Picture, points};
use crate::text::join;

/// Fills the gaps of an image, outputs before a call, and inputs after it.
pub(crate) const JUNK: u8 = 0xCD;
/// The most texels that a result keeps of each picture.
const MOST_SHOWN: usize = 64 * 64;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Image {
    pub picture: Picture,
    pub layout: Layout,
}

impl Image {
    /// Writes its [`Layout::bytes`].
    pub fn encode(&self, bytes: &mut [u8]) {
        let layout = &self.layout;
        bytes.fill(JUNK);
        for point in points(layout.size) {
            let pixel = &mut bytes[layout.offset(point)..][..layout.format.pixel_bytes];
            layout
                .format
                .encode(self.picture.texel(point, layout.size).color(), pixel);
            layout.reorder(pixel);
        }
    }
}

/// Bytes that must show one of several pictures.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ImageCheck {
    pub any_of: Vec<Picture>,
    pub layout: Layout,
}

/// Expected against actual texels, for reports. The images of a 3D texture follow each other.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Comparison {
    pub width: usize,
    pub expected: Vec<Color>,
    pub actual: Vec<Color>,
    /// The indices of the texels that are wrong.
    pub wrong: Vec<usize>,
}

pub(crate) struct Mismatch {
    /// The first wrong texel.
    pub expected: String,
    pub actual: String,
    pub detail: String,
    pub comparison: Comparison,
}

/// Fills in the channels that a format lacks, as GL does.
fn completed(channels: [Option<i32>; 4]) -> [i32; 4] {
    const OPAQUE_BLACK: [i32; 4] = [0, 0, 0, 255];
    [0, 1, 2, 3].map(|c| channels[c].unwrap_or(OPAQUE_BLACK[c]))
}

impl ImageCheck {
    /// The values that `field` of the pixel at `point` may decode to; `None` where it is undefined.
    pub fn allowed(
        &self,
        picture: &Picture,
        point: [usize; 3],
        field: &Field,
    ) -> Option<(i32, i32)> {
        let texel = picture.texel(point, self.layout.size);
        let (precision, tolerance) = match self.layout.format.encoding {
            Encoding::Unorm => (Precision::Reduced(field.bits), 1),
            Encoding::Snorm => (Precision::Reduced(field.bits - 1), 1),
            Encoding::Float if field.bits < 16 => (Precision::SmallFloat, 1),
            Encoding::Float | Encoding::SharedExponent => (Precision::Full, 1),
            Encoding::Uint => (Precision::Clamped(field.bits), 0),
            Encoding::Int => (Precision::Full, 0),
        };
        let wanted = texel.channels[field.channel];
        let tolerance = texel.within.unwrap_or(tolerance);
        let range = precision.apply(wanted.widened(tolerance));
        // Signed and float values may stray outside 0 to 255 by the tolerance as well.
        let low = i32::from(range.low).min(i32::from(wanted.low) - i32::from(tolerance));
        let high = i32::from(range.high).max(i32::from(wanted.high) + i32::from(tolerance));
        (wanted != Range::ANY).then_some((low, high))
    }

    /// The index of the first picture that `bytes` show, or how they differ from the nearest.
    pub fn check(&self, bytes: &[u8]) -> Result<usize, Box<Mismatch>> {
        let mut nearest: Option<(&Picture, Vec<usize>)> = None;
        for (index, picture) in self.any_of.iter().enumerate() {
            let wrong = self.wrong_texels(picture, bytes);
            if wrong.is_empty() {
                return Ok(index);
            }
            if nearest
                .as_ref()
                .is_none_or(|best| wrong.len() < best.1.len())
            {
                nearest = Some((picture, wrong));
            }
        }
        let (picture, wrong) = nearest.expect("a check has a picture");
        Err(Box::new(self.mismatch(picture, bytes, wrong)))
    }

    /// The offset of a byte between the pixels that is no longer [`JUNK`].
    pub fn touched_gap(&self, bytes: &[u8]) -> Option<usize> {
        let mut gaps = bytes.to_vec();
        for point in points(self.layout.size) {
            gaps[self.layout.offset(point)..][..self.layout.format.pixel_bytes].fill(JUNK);
        }
        gaps.iter().position(|&byte| byte != JUNK)
    }

    /// The four [completed] channels of each pixel.
    pub fn channels(&self, bytes: &[u8]) -> impl Iterator<Item = i32> {
        let pixels = points(self.layout.size).map(|point| self.decode(bytes, point));
        pixels.flat_map(completed)
    }

    /// The channels of one pixel; `None` for those that the format lacks.
    fn decode(&self, bytes: &[u8], point: [usize; 3]) -> [Option<i32>; 4] {
        let format = &self.layout.format;
        let pixel = &mut [0; 16][..format.pixel_bytes];
        pixel.copy_from_slice(&bytes[self.layout.offset(point)..][..format.pixel_bytes]);
        self.layout.reorder(pixel);
        let mut channels = [None; 4];
        for field in &format.fields {
            let value = format.decode(field, pixel);
            channels[field.channel] = Some(if value.is_nan() {
                i32::MIN
            } else {
                value.round() as i32
            });
        }
        channels
    }

    fn wrong_texels(&self, picture: &Picture, bytes: &[u8]) -> Vec<usize> {
        let is_wrong = |point| {
            let actual = self.decode(bytes, point);
            self.layout.format.fields.iter().any(|field| {
                let both = self
                    .allowed(picture, point, field)
                    .zip(actual[field.channel]);
                both.is_some_and(|((low, high), value)| value < low || value > high)
            })
        };
        let all = points(self.layout.size).enumerate();
        all.filter_map(|(index, point)| is_wrong(point).then_some(index))
            .collect()
    }

    fn mismatch(&self, picture: &Picture, bytes: &[u8], mut wrong: Vec<usize>) -> Mismatch {
        let size = self.layout.size;
        let first = points(size)
            .nth(wrong[0])
            .expect("the index came from these points");
        let actual = self.decode(bytes, first);
        let expected = picture.texel(first, size).color();
        let present = (0..4).filter(|&channel| actual[channel].is_some());
        let place = join(&first[..if size[2] > 1 { 3 } else { 2 }], ", ");
        let detail = format!("{} of {} texels differ", wrong.len(), points(size).count());
        wrong.retain(|&index| index < MOST_SHOWN);
        let shown = |color: &dyn Fn([usize; 3]) -> [Option<i32>; 4]| {
            points(size)
                .take(MOST_SHOWN)
                .map(|point| completed(color(point)).map(|value| value.clamp(0, 255) as u8))
                .collect()
        };
        Mismatch {
            expected: format!(
                "[{}] at ({place})",
                join(present.map(|c| expected[c]), ", ")
            ),
            actual: format!("[{}]", join(actual.iter().flatten(), ", ")),
            detail,
            comparison: Comparison {
                width: size[0].min(MOST_SHOWN),
                expected: shown(&|point| {
                    let color = picture.texel(point, size).color();
                    [0, 1, 2, 3].map(|c| actual[c].map(|_| color[c].into()))
                }),
                actual: shown(&|point| self.decode(bytes, point)),
                wrong,
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use glvet_registry::gl;

    use super::*;
    use crate::pixels::{Paint, PixelFormat, Store};

    #[test]
    fn a_check_accepts_its_own_picture_and_no_other() {
        let store = Store {
            alignment: 8,
            skip_rows: 1,
            swap_bytes: true,
            ..Store::TIGHT
        };
        for (format, kind) in [
            (gl::RGB, gl::UNSIGNED_BYTE),
            (gl::LUMINANCE_ALPHA, gl::SHORT),
            (gl::RED, gl::UNSIGNED_INT),
            (gl::RGBA, gl::HALF_FLOAT),
            (gl::BGRA, gl::UNSIGNED_SHORT_1_5_5_5_REV),
            (gl::RGB, gl::UNSIGNED_INT_10F_11F_11F_REV),
            (gl::RGB, gl::UNSIGNED_INT_5_9_9_9_REV),
            (gl::RG_INTEGER, gl::BYTE),
        ] {
            let layout = Layout::new([5, 3, 2], PixelFormat::new(format, kind).unwrap(), store);
            let [one, two] = [1, 2].map(|seed| Picture::of(Paint::Pattern(seed)));
            let mut bytes = vec![0; layout.bytes()];
            Image {
                picture: two.clone(),
                layout: layout.clone(),
            }
            .encode(&mut bytes);
            let check = ImageCheck {
                any_of: vec![one, two],
                layout,
            };
            assert_eq!(check.check(&bytes).ok(), Some(1), "{format:#x} {kind:#x}");
            assert_eq!(check.touched_gap(&bytes), None);
            bytes[3] = 0;
            assert_eq!(check.touched_gap(&bytes), Some(3));
        }
    }
}
