//! The formats and types whose handling every version agrees on.

use std::ops::Deref;
use std::sync::LazyLock;

use glvet_registry::{Kind, gl};

use super::pixels::{
    COARSE, Pixel, PixelFormat, PixelType, VERSION_3, are_of_es2, rounding, rounding_of,
};
use super::{ENUM, ENUM_OR_OPERATION, Judged, OPERATION, Rules, UNUSED_ENUMS, Undefined, defined};
use crate::capabilities::Condition;
use crate::step::Arg;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Class {
    /// R, RG, RGB or RGBA in 8 bits, which every driver is taken to render to.
    Renderable,
    /// Any other linear, unsigned and normalised format.
    Unorm,
    Srgb,
    Float,
    Integer,
}

/// A row of the registry's table, and what the rules make of it.
pub(crate) struct Format {
    /// As a command is given it, which may be a count of components.
    pub internal: u32,
    row: &'static glvet_registry::Format,
    pub class: Class,
    /// What storing a channel may change it by, in 255ths.
    pub rounding: u8,
    pub needs: Condition,
}

/// The formats whose texels come through in 8 bits a channel, give or take their rounding.
#[rustfmt::skip]
pub(crate) static FORMATS: LazyLock<[Format; 29]> = LazyLock::new(|| {
    use gl::*;
    [
        RGBA, RGB, RG, ALPHA, LUMINANCE, LUMINANCE_ALPHA, INTENSITY, 2, 3, 4,
        RGBA8, RGB8, RG8, R8, RGBA4, RGB565, RGBA16, RG16, SRGB8_ALPHA8, SRGB8, RGBA16F, RGB16F, R16F, RGBA8UI,
        ALPHA8, LUMINANCE8, LUMINANCE8_ALPHA8, INTENSITY8, INTENSITY16,
    ]
    .map(Format::new)
});

impl Deref for Format {
    type Target = glvet_registry::Format;

    fn deref(&self) -> &Self::Target {
        self.row
    }
}

impl Format {
    fn new(internal: u32) -> Self {
        let row = glvet_registry::Format::of(internal).expect("the registry has the format");
        let is_count = internal != row.internal;
        let fewest_bits = row.bits.into_iter().filter(|&bits| bits > 0).min();
        let (class, rounding) = match (row.kind, internal) {
            (_, gl::RGBA | gl::RGB | gl::RGBA8 | gl::RGB8 | gl::RG8 | gl::R8) => {
                (Class::Renderable, 0)
            }
            _ if row.srgb => (Class::Srgb, 3),
            (Kind::Float, _) => (Class::Float, 2),
            (Kind::Uint | Kind::Int, _) => (Class::Integer, 0),
            _ => (Class::Unorm, rounding(fewest_bits.unwrap_or(8))),
        };
        // The extensions that bring these to ES have rules of their own for copies and mipmaps.
        let needs = match internal {
            _ if is_count => super::parameters::LEGACY,
            gl::RG | gl::RGBA16 | gl::RG16 => format!("gl and ({})", row.exists).leak(),
            _ => row.exists.to_string().leak(),
        };
        Self {
            internal,
            row,
            class,
            rounding,
            needs,
        }
    }

    pub fn of(internal: u32) -> Option<&'static Self> {
        FORMATS.iter().find(|format| format.internal == internal)
    }

    pub fn rgba() -> &'static Self {
        &FORMATS[0]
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
        self.rounding >= rounding(5)
    }

    /// A bit for each of red, green, blue and alpha that a copy to or from it involves.
    pub(super) fn channels(&self) -> u8 {
        (0..4)
            .map(|index| u8::from(self.bits[index] > 0) << index)
            .sum()
    }

    pub(super) fn is_linear_unorm(&self) -> bool {
        matches!(self.class, Class::Renderable | Class::Unorm)
    }
}

impl Rules<'_> {
    /// `None` for an enum that is no format. Only TexImage on the compatibility profile takes a count of components.
    /// GL 4.6 §8.5; ES 3.2 §8.5.
    pub(super) fn internal_format(
        &mut self,
        internal: u32,
        copies: bool,
    ) -> Judged<Option<&'static Format>> {
        let is_count = (1..=4).contains(&internal);
        if UNUSED_ENUMS.contains(&internal) || is_count && (copies || self.is_es()) {
            return Ok(None);
        }
        let format = Format::of(internal).ok_or(Undefined)?;
        self.require(format.needs).map(|()| Some(format))
    }

    /// Checks the format and type of data for an image, if there is one. `None` if they are wrong.
    /// GL 4.6 §8.4.4; ES 3.2 §8.4.2.
    pub(super) fn encoding(
        &mut self,
        pixel_format: u32,
        pixel_type: u32,
        image: Option<&Format>,
    ) -> Judged<Option<Pixel>> {
        let es = self.is_es();
        if pixel_type == gl::HALF_FLOAT {
            self.require(VERSION_3)?;
        }
        if UNUSED_ENUMS.contains(&pixel_format) || UNUSED_ENUMS.contains(&pixel_type) {
            // A packed type fits no unknown format, which is an error of its own.
            let is_packed = PixelType::of(pixel_type).is_some_and(|row| row.packs.is_some());
            self.note_error(
                "unknown format or type",
                if es || is_packed {
                    ENUM_OR_OPERATION
                } else {
                    ENUM
                },
            );
            return Ok(None);
        }
        self.require(PixelFormat::of(pixel_format).ok_or(Undefined)?.needs)?;
        let is_basic = are_of_es2(pixel_format, pixel_type);
        let packed_as_named = !matches!(pixel_format, gl::BGR | gl::RGBA_INTEGER);
        let Some(encoding) = Pixel::new(pixel_format, pixel_type) else {
            defined(is_basic)?;
            self.note_error("format does not fit the type", OPERATION);
            return Ok(None);
        };
        defined(packed_as_named || pixel_type == gl::UNSIGNED_BYTE)?;
        let Some(image) = image else {
            return defined(!es || is_basic).map(|()| Some(encoding));
        };
        let integers_agree = (pixel_format == gl::RGBA_INTEGER) == (image.class == Class::Integer);
        let fits = integers_agree && (!es || pixel_format == image.format);
        match fits {
            true if es => defined(image.types.contains(&pixel_type))?,
            true => defined(pixel_type != gl::HALF_FLOAT)?,
            false => defined(pixel_type == gl::UNSIGNED_BYTE)?,
        }
        self.refuse_if(!fits, "format does not fit the image", OPERATION);
        Ok(Some(encoding))
    }

    /// What may be lost of texels that are given in `pixel_type` and kept in `format`.
    /// GL 4.6 §8.5.1; ES 3.2 §8.5.1.
    pub(super) fn rounding(&self, format: &Format, pixel_type: u32) -> Judged<u8> {
        Ok(match rounding_of(pixel_type) {
            of_type if format.sized => format.rounding.max(of_type.min(2)),
            // On ES such an image takes no data of another type.
            COARSE => defined(self.is_es()).map(|()| rounding(5))?,
            of_type => of_type,
        })
    }
}
