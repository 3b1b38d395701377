//! The implementation-dependent values.

use crate::Version;
use crate::target::Target;

pub(crate) const MAX_LOD_BIAS: f32 = 16.0;
pub(crate) const MAX_ANISOTROPY: usize = 16;
pub(crate) const MAX_BUFFER_TEXELS: usize = 1 << 16;
pub(crate) const BUFFER_ALIGNMENT: usize = 256;
pub(crate) const IMAGE_UNITS: usize = 8;
pub(crate) const MAX_PIXEL_MAP: usize = 256;
pub(crate) const MAX_SAMPLES: usize = 4;
pub(crate) const MAX_LIST_NESTING: usize = 64;
pub(crate) const MAX_WORK_GROUP_COUNT: u32 = 65535;
pub(crate) const STACK_DEPTH: usize = 16;
pub(crate) const MAX_VERTEX_ATTRIBS: usize = 16;

#[derive(Clone, Copy)]
pub(crate) struct Limits {
    pub size: usize,
    pub volume: usize,
    pub cube: usize,
    pub rectangle: usize,
    pub layers: usize,
    pub units: usize,
    pub color_attachments: usize,
}

impl Limits {
    /// The usual values differ from each other, so that a case that asks for the wrong one fails.
    pub fn of(version: Version, least: bool) -> Self {
        let [
            size,
            volume,
            cube,
            rectangle,
            layers,
            units,
            color_attachments,
        ] = match (version, least) {
            (Version::Es2 | Version::Gl21, false) => [2048, 128, 512, 0, 0, 8, 1],
            (Version::Es3 | Version::Core33, false) => [8192, 512, 4096, 2048, 300, 50, 8],
            (Version::Es32, false) => [8192, 512, 4096, 0, 300, 100, 8],
            (Version::Gl46 | Version::Core46, false) => [32768, 4096, 16384, 20000, 2100, 100, 8],
            (Version::Es32, true) => [2048, 256, 2048, 0, 256, 96, 4],
            (Version::Gl46 | Version::Core46, true) => [16384, 2048, 16384, 16384, 2048, 80, 8],
            (Version::Es2, true) => [64, 0, 16, 0, 0, 8, 1],
            (Version::Gl21, true) => [64, 16, 16, 0, 0, 2, 1],
            (Version::Es3, true) => [2048, 256, 2048, 0, 256, 32, 4],
            (Version::Core33, true) => [1024, 256, 1024, 1024, 256, 48, 8],
        };
        Self {
            size,
            volume,
            cube,
            rectangle,
            layers,
            units,
            color_attachments,
        }
    }

    /// The units that the fixed-function pipeline has.
    pub fn fixed_units(&self) -> usize {
        self.units.min(8)
    }

    pub fn side(&self, target: Target) -> usize {
        match target {
            Target::ThreeD => self.volume,
            Target::Cube | Target::CubeArray => self.cube,
            Target::Buffer => MAX_BUFFER_TEXELS,
            Target::Rectangle => self.rectangle,
            _ => self.size,
        }
    }

    pub fn last_level(&self, target: Target) -> usize {
        if target.has_mipmaps() {
            self.side(target).ilog2() as usize
        } else {
            0
        }
    }

    /// The largest extent of level 0 along an axis.
    pub fn extent(&self, target: Target, axis: usize) -> usize {
        if axis < target.axes() {
            self.side(target)
        } else {
            self.layers.max(1)
        }
    }

    pub fn allow(&self, target: Target, level: usize, size: [usize; 3], border: usize) -> bool {
        (0..3).all(|axis| match axis < target.axes() {
            true => size[axis] <= (self.side(target) >> level) + 2 * border,
            false => size[axis] <= self.extent(target, axis),
        })
    }
}
