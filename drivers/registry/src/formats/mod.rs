//! What is known of each internal format.

mod row;
mod table;

pub use table::FORMATS;

use crate::{Support, gl};

/// How a format's colour or depth is kept. Stencil is always an unsigned integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Unorm,
    Snorm,
    Float,
    Uint,
    Int,
}

/// The encoding of a specific compressed format's blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Compression {
    Etc1,
    /// With one bit of alpha where the blocks have 8 bytes, and EAC alpha where they have 16.
    Etc2,
    Eac,
    Dxt1,
    Dxt3,
    Dxt5,
    Rgtc,
    Bptc,
    Astc,
}

/// An internal format.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Format {
    pub internal: u32,
    pub base: u32,
    /// The format of pixels that have just its components.
    pub format: u32,
    /// The types of such pixels, as far as ES takes them. The first loses nothing.
    pub types: &'static [u32],
    pub kind: Kind,
    pub srgb: bool,
    pub sized: bool,
    /// Whether a driver must keep all of its bits.
    pub required: bool,
    /// Whether it leaves the choice of a compressed format to the driver.
    pub generic: bool,
    /// Whether it stands for its sort where trying every format would cost too much.
    pub typical: bool,
    /// Of red, green, blue and alpha. Luminance and intensity count as red. An unsized format has
    /// the usual ones, and a compressed one those that a block of one colour keeps.
    pub bits: [u8; 4],
    pub depth_bits: u8,
    pub stencil_bits: u8,
    /// Width and height; 1 by 1 unless it is compressed.
    pub block: [u8; 2],
    /// Of a block, or of a pixel of the first type.
    pub bytes: u8,
    pub compression: Option<Compression>,
    pub view_class: Option<u32>,
    pub exists: Support,
    /// Where a framebuffer with such an image must be complete, if the format exists.
    pub renders: Support,
    /// Where linear filters leave a texture complete, if the format exists.
    pub filters: Support,
    /// Where a 3D texture may have it, if the format exists.
    pub volume: Support,
    /// Where a buffer texture may have it.
    pub buffer: Support,
}

impl Format {
    /// A count of components, as OpenGL 1.0 had it, gives the base format that it stands for.
    pub fn of(internal: u32) -> Option<&'static Self> {
        let internal = match internal {
            1 => gl::LUMINANCE,
            2 => gl::LUMINANCE_ALPHA,
            3 => gl::RGB,
            4 => gl::RGBA,
            token => token,
        };
        FORMATS.iter().find(|format| format.internal == internal)
    }

    pub fn is_color(&self) -> bool {
        self.depth_bits == 0 && self.stencil_bits == 0
    }

    /// Whether it holds colours that are integers.
    pub fn is_integer(&self) -> bool {
        self.is_color() && matches!(self.kind, Kind::Uint | Kind::Int)
    }

    /// Whether its base is alpha, luminance or intensity.
    pub fn is_legacy(&self) -> bool {
        matches!(
            self.base,
            gl::ALPHA | gl::LUMINANCE | gl::LUMINANCE_ALPHA | gl::INTENSITY
        )
    }

    /// How many blocks an image has along each side.
    pub fn blocks(&self, [width, height, depth]: [usize; 3]) -> [usize; 3] {
        let [across, down] = self.block.map(usize::from);
        [width.div_ceil(across), height.div_ceil(down), depth]
    }

    /// The size of an image without gaps. It saturates.
    pub fn image_bytes(&self, size: [usize; 3]) -> usize {
        let blocks = self.blocks(size).into_iter();
        blocks.fold(self.bytes.into(), usize::saturating_mul)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Profile;

    fn count(profile: Profile, version: (u8, u8), test: fn(&Format) -> Option<Support>) -> usize {
        let holds = |support: Support| support.holds(profile, version, |_| false);
        let counts = |format: &&Format| holds(format.exists) && test(format).is_some_and(holds);
        FORMATS.iter().filter(counts).count()
    }

    #[test]
    fn no_format_has_two_rows() {
        for format in FORMATS {
            assert_eq!(Format::of(format.internal), Some(format));
        }
    }

    /// The numbers are those of ES 3.0 tables 3.13, 3.14 and 3.19, and GL 4.6 table 8.16.
    #[test]
    fn the_rows_add_up_to_the_tables_of_the_specs() {
        fn plain(format: &Format) -> bool {
            format.sized && format.is_color() && format.compression.is_none()
        }
        let es3 = |test| count(Profile::Es, (3, 0), test);
        assert_eq!(es3(|f| plain(f).then_some(f.exists)), 49);
        assert_eq!(es3(|f| plain(f).then_some(f.renders)), 28);
        assert_eq!(es3(|f| (!f.is_color()).then_some(f.exists)), 5);
        assert_eq!(es3(|f| f.compression.map(|_| f.exists)), 10);
        assert_eq!(count(Profile::Core, (4, 6), |f| Some(f.buffer)), 33);
    }

    #[test]
    fn the_formats_of_a_view_class_have_one_size() {
        for format in FORMATS.iter().filter(|format| format.view_class.is_some()) {
            let first = FORMATS.iter().find(|f| f.view_class == format.view_class);
            let first = first.unwrap();
            assert_eq!((first.block, first.bytes), (format.block, format.bytes));
        }
        let astc = Format::of(gl::COMPRESSED_RGBA_ASTC_10x5).unwrap();
        assert_eq!(astc.image_bytes([11, 5, 3]), 96);
    }
}
