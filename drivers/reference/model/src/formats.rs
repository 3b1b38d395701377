//! Internal formats. Every one is kept with 8 bits a channel, which both versions allow.

use glvet_registry::gl;

use crate::Color;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Format {
    /// As the program asked for it.
    pub internal: u32,
    pub base: u32,
    pub srgb: bool,
}

impl Format {
    pub fn of_base(base: u32) -> Self {
        Self {
            internal: base,
            base,
            srgb: false,
        }
    }

    /// ES has only the base formats.
    pub fn new(internal: u32, es: bool) -> Option<Self> {
        let base = match internal {
            gl::ALPHA..=gl::LUMINANCE_ALPHA => internal,
            _ if es => return None,
            gl::ALPHA4..=gl::ALPHA16 | gl::COMPRESSED_ALPHA => gl::ALPHA,
            1 | gl::LUMINANCE4..=gl::LUMINANCE16 | gl::COMPRESSED_LUMINANCE => gl::LUMINANCE,
            gl::SLUMINANCE | gl::SLUMINANCE8 | gl::COMPRESSED_SLUMINANCE => gl::LUMINANCE,
            2
            | gl::LUMINANCE4_ALPHA4..=gl::LUMINANCE16_ALPHA16
            | gl::COMPRESSED_LUMINANCE_ALPHA => gl::LUMINANCE_ALPHA,
            gl::SLUMINANCE_ALPHA | gl::SLUMINANCE8_ALPHA8 | gl::COMPRESSED_SLUMINANCE_ALPHA => {
                gl::LUMINANCE_ALPHA
            }
            gl::INTENSITY..=gl::INTENSITY16 | gl::COMPRESSED_INTENSITY => gl::INTENSITY,
            3 | gl::R3_G3_B2 | gl::RGB4..=gl::RGB16 | gl::COMPRESSED_RGB => gl::RGB,
            gl::SRGB | gl::SRGB8 | gl::COMPRESSED_SRGB => gl::RGB,
            4 | gl::RGBA2..=gl::RGBA16 | gl::COMPRESSED_RGBA => gl::RGBA,
            gl::SRGB_ALPHA | gl::SRGB8_ALPHA8 | gl::COMPRESSED_SRGB_ALPHA => gl::RGBA,
            _ => return None,
        };
        // There is no specific compressed format to turn a generic one into.
        let generic = (gl::COMPRESSED_ALPHA..=gl::COMPRESSED_RGBA).contains(&internal);
        let srgb = (gl::SRGB..=gl::COMPRESSED_SLUMINANCE_ALPHA).contains(&internal);
        Some(Self {
            internal: if generic { base } else { internal },
            base,
            srgb,
        })
    }

    pub fn has_color(self) -> bool {
        self.base != gl::ALPHA
    }

    pub fn has_alpha(self) -> bool {
        !matches!(self.base, gl::RGB | gl::LUMINANCE)
    }

    pub fn is_renderable(self) -> bool {
        matches!(self.base, gl::RGB | gl::RGBA)
    }

    /// What a shader sees of a colour that was stored in this format.
    pub fn keep(self, color: Color) -> Color {
        let [red, green, blue, alpha] = color.map(|channel| channel.clamp(0.0, 1.0));
        match self.base {
            gl::ALPHA => [0.0, 0.0, 0.0, alpha],
            gl::LUMINANCE => [red, red, red, 1.0],
            gl::LUMINANCE_ALPHA => [red, red, red, alpha],
            gl::INTENSITY => [red; 4],
            gl::RGB => [red, green, blue, 1.0],
            _ => [red, green, blue, alpha],
        }
    }

    /// What GetTexImage gives for a kept colour: luminance and intensity are in red alone.
    pub fn for_query(self, [red, green, blue, alpha]: Color) -> Color {
        match self.base {
            gl::LUMINANCE | gl::LUMINANCE_ALPHA => [red, 0.0, 0.0, alpha],
            gl::INTENSITY => [red, 0.0, 0.0, 1.0],
            _ => [red, green, blue, alpha],
        }
    }

    /// The answer to a query of a component's size; `None` for another query.
    pub fn bits(self, query: u32) -> Option<u8> {
        let present = match query {
            gl::TEXTURE_RED_SIZE..=gl::TEXTURE_BLUE_SIZE => self.is_renderable(),
            gl::TEXTURE_ALPHA_SIZE => self.has_alpha() && self.base != gl::INTENSITY,
            gl::TEXTURE_LUMINANCE_SIZE => matches!(self.base, gl::LUMINANCE | gl::LUMINANCE_ALPHA),
            gl::TEXTURE_INTENSITY_SIZE => self.base == gl::INTENSITY,
            gl::TEXTURE_DEPTH_SIZE => false,
            _ => return None,
        };
        Some(if present { 8 } else { 0 })
    }
}
