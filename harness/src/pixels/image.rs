//! Pictures as bytes: encoding them, and comparing bytes with them.

use serde::{Deserialize, Serialize};

use super::format::Field;
use super::mismatch::Mismatch;
use super::picture::Texel;
use super::precision::Range;
use super::{Layout, Picture, Values, points};

/// Fills the gaps of an image, outputs before a call, and inputs after it.
pub(crate) const JUNK: u8 = 0xCD;
/// GL's arithmetic is good to about one part in 100,000 (GL 4.6 §2.3.4.1).
const ARITHMETIC: f64 = 1e-5;
/// What GL fills in for the channels that a format lacks.
const OPAQUE_BLACK: Values = [0.0, 0.0, 0.0, 255.0];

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
            let texel = self.picture.texel(point, layout.size);
            layout.format.encode(&texel.channels, pixel);
            layout.reorder(pixel);
        }
    }
}

/// Bytes that must show one of several pictures.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ImageCheck {
    pub any_of: Vec<Picture>,
    pub layout: Layout,
    /// Whether the step names the texture's format, whose precision then sets the tolerance.
    pub typed: bool,
}

impl ImageCheck {
    /// The channel with its detail, if that is demanded and can have survived.
    fn detail(&self, texel: &Texel, field: &Field) -> Option<Range> {
        let is_demanded = texel.within.map_or(self.typed, |within| within < 1.0);
        let counts = is_demanded && texel.is_stored && field.precision().keeps_detail();
        texel.channels[field.channel].fine.filter(|_| counts)
    }

    /// Whether whole 255ths would hide what is checked at `point`.
    pub(super) fn is_detailed(&self, picture: &Picture, point: [usize; 3]) -> bool {
        let texel = picture.texel(point, self.layout.size);
        let mut fields = self.layout.format.fields.iter();
        self.is_wide() || fields.any(|field| self.detail(&texel, field).is_some())
    }

    /// Whether it is typed and reads more than plain bytes.
    pub fn is_wide(&self) -> bool {
        let first = &self.layout.format.fields[0];
        self.typed && (first.bits > 8 || first.is_integer())
    }

    /// The values that `field` of a pixel may decode to.
    pub fn allowed(&self, texel: &Texel, field: &Field) -> Range {
        let (precision, wanted) = (field.precision(), texel.channels[field.channel].coarse);
        if wanted == Range::ANY {
            return wanted;
        }
        if let Some(fine) = self.detail(texel, field) {
            let kept = precision.limit(fine.widened(texel.within.unwrap_or(0.0)));
            return kept.loosened(ARITHMETIC).widened(ARITHMETIC);
        }
        let tolerance = texel.within.unwrap_or(f64::from(!field.is_integer()));
        let wanted = wanted.widened(tolerance);
        // What is read counts as the nearest whole 255th.
        let range = precision.limit(wanted).joined(wanted).widened(0.5);
        match field.is_integer() {
            true => range,
            false => range.loosened(ARITHMETIC),
        }
    }

    /// The pixel to show as expected, with what GL fills in for the channels that are not read.
    pub fn wanted(&self, texel: &Texel) -> Values {
        let mut values = OPAQUE_BLACK;
        for field in &self.layout.format.fields {
            let coarse = texel.channels[field.channel].coarse.middle();
            values[field.channel] = match self.detail(texel, field) {
                Some(fine) => fine.middle(),
                None if self.is_wide() => coarse,
                None => (coarse + 0.25).floor(),
            };
        }
        values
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
        Err(Box::new(self.mismatch(picture, bytes, &wrong)))
    }

    /// The offset of a byte between the pixels that is no longer [`JUNK`].
    pub fn touched_gap(&self, bytes: &[u8]) -> Option<usize> {
        let mut gaps = bytes.to_vec();
        for point in points(self.layout.size) {
            gaps[self.layout.offset(point)..][..self.layout.format.pixel_bytes].fill(JUNK);
        }
        gaps.iter().position(|&byte| byte != JUNK)
    }

    /// The four channels of each pixel, in whole 255ths unless the check [is wide](Self::is_wide).
    pub fn channels(&self, bytes: &[u8]) -> impl Iterator<Item = f64> {
        let pixels = points(self.layout.size).flat_map(|point| self.decode(bytes, point));
        pixels.map(|value| match value {
            _ if value.is_nan() => i32::MIN.into(),
            _ if self.is_wide() => value,
            _ => value.round(),
        })
    }

    pub(super) fn decode(&self, bytes: &[u8], point: [usize; 3]) -> Values {
        let format = &self.layout.format;
        let pixel = &mut [0; 16][..format.pixel_bytes];
        pixel.copy_from_slice(&bytes[self.layout.offset(point)..][..format.pixel_bytes]);
        self.layout.reorder(pixel);
        let mut values = OPAQUE_BLACK;
        for field in &format.fields {
            values[field.channel] = format.decode(field, pixel);
        }
        values
    }

    fn wrong_texels(&self, picture: &Picture, bytes: &[u8]) -> Vec<usize> {
        let is_wrong = |point| {
            let texel = picture.texel(point, self.layout.size);
            let actual = self.decode(bytes, point);
            let mut fields = self.layout.format.fields.iter();
            !fields.all(|field| self.allowed(&texel, field).contains(actual[field.channel]))
        };
        let all = points(self.layout.size).enumerate();
        all.filter_map(|(index, point)| is_wrong(point).then_some(index))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use glvet_registry::gl;

    use super::*;
    use crate::pixels::{Paint, PixelFormat, Storage, Store};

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
            (gl::DEPTH_STENCIL, gl::FLOAT_32_UNSIGNED_INT_24_8_REV),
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
                typed: false,
            };
            assert_eq!(check.check(&bytes).ok(), Some(1), "{format:#x} {kind:#x}");
            assert_eq!(check.touched_gap(&bytes), None);
            bytes[3] = 0;
            assert_eq!(check.touched_gap(&bytes), Some(3));
        }
    }

    #[test]
    fn a_format_is_told_from_one_with_fewer_bits() {
        let floats = PixelFormat::new(gl::RGBA, gl::FLOAT).unwrap();
        let layout = Layout::new([4, 4, 1], floats, Store::TIGHT);
        let through = |token| Picture {
            stored: vec![Storage::new(token, None).unwrap()],
            ..Picture::of(Paint::Pattern(1))
        };
        let passes = |kind, format| {
            let mut bytes = vec![0; layout.bytes()];
            let (picture, layout) = (through(kind), layout.clone());
            let image = Image { picture, layout };
            image.encode(&mut bytes);
            let check = ImageCheck {
                any_of: vec![through(format)],
                layout: image.layout,
                typed: true,
            };
            check.check(&bytes).is_ok()
        };
        assert!(passes(gl::UNSIGNED_BYTE, gl::RGBA8) && !passes(gl::UNSIGNED_BYTE, gl::RGBA16F));
        assert!(passes(gl::HALF_FLOAT, gl::RGBA16F) && !passes(gl::HALF_FLOAT, gl::RGBA16));
        assert!(passes(gl::UNSIGNED_SHORT, gl::RGBA16) && !passes(gl::UNSIGNED_SHORT, gl::RGBA32F));
        assert!(passes(gl::FLOAT, gl::RGBA32F));
    }
}
