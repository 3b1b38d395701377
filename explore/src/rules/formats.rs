//! The formats and types whose handling every version agrees on.

use glvet_registry::gl;

use super::parameters::LEGACY;
use super::pixels::{COARSE, PIXEL_FORMATS, PIXEL_TYPES, Pixel, PixelType, rounding_of};
use super::{ENUM, ENUM_OR_OPERATION, Judged, NONSENSE, OPERATION, Rules, Undefined, defined};
use crate::capabilities::{ALWAYS, Condition};
use crate::step::Arg;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Class {
    /// It can be attached to a framebuffer.
    Renderable,
    Plain,
    Srgb,
    Float,
    Integer,
}

pub(crate) struct Format {
    pub internal: u32,
    pub base: u32,
    pub sized: bool,
    pub class: Class,
    /// What storing a channel may change it by, in 255ths.
    pub loss: u8,
    /// The types that ES takes for it.
    pub es_types: &'static [u32],
    pub needs: Condition,
}

const FOUR_BITS: u8 = 18;
const FIVE_BITS: u8 = 9;
const SIZED: Condition = "gl or es >= 3.0";
const THIRD: Condition = "gl >= 3.0 or es >= 3.0";

pub(crate) const RGBA: &Format = &FORMATS[0];

#[rustfmt::skip]
pub(crate) const FORMATS: &[Format] = {
    use Class::*;
    const fn row(internal: u32, base: u32, class: Class, loss: u8, es_types: &'static [u32], needs: Condition) -> Format {
        Format { internal, base, sized: internal != base && internal > 4, class, loss, es_types, needs }
    }
    const BYTES: &[u32] = &[gl::UNSIGNED_BYTE];
    &[
        row(gl::RGBA, gl::RGBA, Renderable, 0, &[gl::UNSIGNED_BYTE, gl::UNSIGNED_SHORT_4_4_4_4, gl::UNSIGNED_SHORT_5_5_5_1], ALWAYS),
        row(gl::RGB, gl::RGB, Renderable, 0, &[gl::UNSIGNED_BYTE, gl::UNSIGNED_SHORT_5_6_5], ALWAYS),
        row(gl::ALPHA, gl::ALPHA, Plain, 0, BYTES, "not core"),
        row(gl::LUMINANCE, gl::LUMINANCE, Plain, 0, BYTES, "not core"),
        row(gl::LUMINANCE_ALPHA, gl::LUMINANCE_ALPHA, Plain, 0, BYTES, "not core"),
        row(gl::RGBA8, gl::RGBA, Renderable, 0, BYTES, SIZED),
        row(gl::RGB8, gl::RGB, Renderable, 0, BYTES, SIZED),
        row(gl::RG8, gl::RG, Renderable, 0, BYTES, THIRD),
        row(gl::R8, gl::RED, Renderable, 0, BYTES, THIRD),
        row(gl::RGBA4, gl::RGBA, Plain, FOUR_BITS, &[gl::UNSIGNED_BYTE, gl::UNSIGNED_SHORT_4_4_4_4], SIZED),
        row(gl::RGB565, gl::RGB, Plain, FIVE_BITS, &[gl::UNSIGNED_BYTE, gl::UNSIGNED_SHORT_5_6_5], "es >= 3.0"),
        row(gl::SRGB8_ALPHA8, gl::RGBA, Srgb, 3, BYTES, SIZED),
        row(gl::RGBA16F, gl::RGBA, Float, 2, &[gl::HALF_FLOAT, gl::FLOAT], THIRD),
        row(gl::RGBA8UI, gl::RGBA_INTEGER, Integer, 0, BYTES, THIRD),
        row(gl::ALPHA8, gl::ALPHA, Plain, 0, BYTES, LEGACY),
        row(gl::LUMINANCE8, gl::LUMINANCE, Plain, 0, BYTES, LEGACY),
        row(gl::LUMINANCE8_ALPHA8, gl::LUMINANCE_ALPHA, Plain, 0, BYTES, LEGACY),
        row(gl::INTENSITY8, gl::INTENSITY, Plain, 0, &[], LEGACY),
        row(gl::INTENSITY, gl::INTENSITY, Plain, 0, &[], LEGACY),
        row(2, gl::LUMINANCE_ALPHA, Plain, 0, &[], LEGACY),
        row(3, gl::RGB, Plain, 0, &[], LEGACY),
        row(4, gl::RGBA, Plain, 0, &[], LEGACY),
        row(gl::INTENSITY16, gl::INTENSITY, Plain, 0, &[], LEGACY),
        row(gl::RGBA16, gl::RGBA, Plain, 0, &[], "gl"),
        row(gl::RG, gl::RG, Plain, 0, &[], "gl >= 3.0"),
        row(gl::SRGB8, gl::RGB, Srgb, 3, BYTES, SIZED),
        row(gl::R16F, gl::RED, Float, 2, &[gl::HALF_FLOAT, gl::FLOAT], THIRD),
    ]
};

impl Format {
    pub fn of(internal: u32) -> Option<&'static Self> {
        FORMATS.iter().find(|format| format.internal == internal)
    }

    /// As a command takes it: a count of components is no enum.
    pub fn argument(&self) -> Arg {
        match self.internal {
            count @ ..=4 => Arg::Int(count as i32),
            token => Arg::Enum(token),
        }
    }

    /// Whether it has sizes, and those are below 8 bits.
    pub(super) fn is_coarse(&self) -> bool {
        self.loss >= FIVE_BITS
    }

    /// A bit for each of red, green, blue and alpha that a copy to or from it involves.
    pub(super) fn channels(&self) -> u8 {
        match self.base {
            gl::ALPHA => 0b1000,
            gl::RED | gl::LUMINANCE | gl::INTENSITY => 0b0001,
            gl::LUMINANCE_ALPHA => 0b1001,
            gl::RG => 0b0011,
            gl::RGB => 0b0111,
            _ => 0b1111,
        }
    }

    pub(super) fn is_linear_unorm(&self) -> bool {
        matches!(self.class, Class::Renderable | Class::Plain)
    }
}

impl Rules<'_> {
    /// `None` for nonsense. Only TexImage on the compatibility profile takes a count of components.
    pub(super) fn internal_format(
        &mut self,
        internal: u32,
        copies: bool,
    ) -> Judged<Option<&'static Format>> {
        let is_count = (1..=4).contains(&internal);
        if NONSENSE.contains(&internal) || is_count && (copies || self.is_es()) {
            return Ok(None);
        }
        let format = Format::of(internal).ok_or(Undefined)?;
        self.require(format.needs).map(|()| Some(format))
    }

    /// Checks the format and type of data for an image, if there is one. `None` if they are wrong.
    pub(super) fn encoding(
        &mut self,
        layout: u32,
        kind: u32,
        image: Option<&Format>,
    ) -> Judged<Option<Pixel>> {
        let es = self.is_es();
        if kind == gl::HALF_FLOAT {
            self.require(THIRD)?;
        }
        if NONSENSE.contains(&layout) || NONSENSE.contains(&kind) {
            // A packed type fits no unknown format, which is an error of its own.
            let is_packed = PixelType::of(kind).is_some_and(|row| row.packs.is_some());
            self.refuse_if(
                true,
                "unknown format or type",
                if es || is_packed {
                    ENUM_OR_OPERATION
                } else {
                    ENUM
                },
            );
            return Ok(None);
        }
        let row = PIXEL_FORMATS
            .iter()
            .position(|row| row.0 == layout)
            .ok_or(Undefined)?;
        self.require(PIXEL_FORMATS[row].2)?;
        let is_basic = row < 5 && PIXEL_TYPES[..4].iter().any(|row| row.token == kind);
        let packed_as_named = !matches!(layout, gl::BGR | gl::RGBA_INTEGER);
        let Some(encoding) = Pixel::new(layout, kind) else {
            defined(is_basic)?;
            self.refuse_if(true, "format does not fit the type", OPERATION);
            return Ok(None);
        };
        defined(packed_as_named || kind == gl::UNSIGNED_BYTE)?;
        let Some(image) = image else {
            return defined(!es || is_basic).map(|()| Some(encoding));
        };
        let integers_agree = (layout == gl::RGBA_INTEGER) == (image.class == Class::Integer);
        let fits = integers_agree && (!es || layout == image.base);
        match fits {
            true if es => defined(image.es_types.contains(&kind))?,
            true => defined(kind != gl::HALF_FLOAT)?,
            false => defined(kind == gl::UNSIGNED_BYTE)?,
        }
        self.refuse_if(!fits, "format does not fit the image", OPERATION);
        Ok(Some(encoding))
    }

    /// What may be lost of texels that are given in `kind` and kept in `format`.
    pub(super) fn loss(&self, format: &Format, kind: u32) -> Judged<u8> {
        Ok(match rounding_of(kind) {
            loss if format.sized => format.loss.max(loss.min(2)),
            // On ES such an image takes no data of another type.
            COARSE => defined(self.is_es()).map(|()| FIVE_BITS)?,
            loss => loss,
        })
    }
}
