//! The sample mask, the stencil test, the depth test and blending.

use glvet_registry::gl;

use crate::draw_buffers::{DrawBuffers, set_depth, set_stencil};
use crate::image::Image;
use crate::{Error, Gl, Result, Texel, require};

/// Of both faces.
#[derive(Clone, Copy)]
pub(crate) struct Stencil {
    pub function: u32,
    pub reference: i32,
    pub value_mask: u32,
    /// If the stencil test fails, if the depth test fails, and if both pass.
    pub operations: [u32; 3],
}

impl Default for Stencil {
    fn default() -> Self {
        Self {
            function: gl::ALWAYS,
            reference: 0,
            value_mask: u32::MAX,
            operations: [gl::KEEP; 3],
        }
    }
}

impl Stencil {
    /// Every stencil buffer has eight bits.
    fn reference(&self) -> u8 {
        self.reference.clamp(0, 255) as u8
    }

    fn passes(&self, stored: u8) -> bool {
        let masked = |value: u8| f64::from(value & self.value_mask as u8);
        compare(self.function, masked(self.reference()), masked(stored))
    }

    /// `None` if there is no such operation.
    fn apply(&self, operation: u32, stored: u8) -> Option<u8> {
        Some(match operation {
            gl::KEEP => stored,
            gl::ZERO => 0,
            gl::REPLACE => self.reference(),
            gl::INCR => stored.saturating_add(1),
            gl::DECR => stored.saturating_sub(1),
            gl::INCR_WRAP => stored.wrapping_add(1),
            gl::DECR_WRAP => stored.wrapping_sub(1),
            gl::INVERT => !stored,
            _ => return None,
        })
    }
}

pub(crate) fn compare(function: u32, given: f64, stored: f64) -> bool {
    match function {
        gl::LESS => given < stored,
        gl::EQUAL => given == stored,
        gl::LEQUAL => given <= stored,
        gl::GREATER => given > stored,
        gl::NOTEQUAL => given != stored,
        gl::GEQUAL => given >= stored,
        _ => function == gl::ALWAYS,
    }
}

pub(crate) fn is_comparison(function: u32) -> bool {
    (gl::NEVER..=gl::ALWAYS).contains(&function)
}

/// `None` if there is no such factor. The constant colour keeps its first value, zero.
fn blend_factor(factor: u32, source: Texel, destination: Texel) -> Option<Texel> {
    let rest = |of: Texel| of.map(|channel| 1.0 - channel);
    let saturated = source[3].min(1.0 - destination[3]);
    Some(match factor {
        gl::ZERO | gl::CONSTANT_COLOR | gl::CONSTANT_ALPHA => [0.0; 4],
        gl::ONE | gl::ONE_MINUS_CONSTANT_COLOR | gl::ONE_MINUS_CONSTANT_ALPHA => [1.0; 4],
        gl::SRC_COLOR => source,
        gl::ONE_MINUS_SRC_COLOR => rest(source),
        gl::SRC_ALPHA => [source[3]; 4],
        gl::ONE_MINUS_SRC_ALPHA => rest([source[3]; 4]),
        gl::DST_COLOR => destination,
        gl::ONE_MINUS_DST_COLOR => rest(destination),
        gl::DST_ALPHA => [destination[3]; 4],
        gl::ONE_MINUS_DST_ALPHA => rest([destination[3]; 4]),
        gl::SRC_ALPHA_SATURATE => [saturated, saturated, saturated, 1.0],
        _ => return None,
    })
}

impl Gl<'_> {
    /// Tests a fragment and writes it. `color` gives that of each draw buffer.
    pub(crate) fn write_fragment(
        &self,
        buffers: &DrawBuffers,
        point: [usize; 3],
        depth: f64,
        color: impl Fn(usize) -> Option<Texel>,
    ) {
        let masks = buffers.samples > 1
            && self.has_enabled(gl::SAMPLE_MASK)
            && self.has_enabled(gl::MULTISAMPLE);
        let covered = |sample: &usize| !masks || self.context.sample_mask >> sample & 1 != 0;
        for sample in (0..buffers.samples).filter(covered) {
            if !self.test(buffers, sample, point, depth) {
                continue;
            }
            for (index, images) in buffers.colors.iter().enumerate() {
                if let Some((image, color)) = images.get(sample).zip(color(index)) {
                    let color = self.blend(buffers, image, point, color);
                    buffers.set_color(image, point, color, self.context.state.color_mask);
                }
            }
        }
    }

    /// Whether a sample passes both tests, which also write their buffers.
    fn test(&self, buffers: &DrawBuffers, sample: usize, point: [usize; 3], depth: f64) -> bool {
        let (state, stencil) = (&self.context.state, &self.context.state.stencil);
        let stencils = buffers
            .stencil
            .get(sample)
            .filter(|_| self.has_enabled(gl::STENCIL_TEST));
        let depths = buffers
            .depth
            .get(sample)
            .filter(|_| self.has_enabled(gl::DEPTH_TEST));
        let stored = stencils.map(|image| image.get(point)[1] as u8);
        let stencil_passes = stored.is_none_or(|stored| stencil.passes(stored));
        let passes = stencil_passes
            && depths.is_none_or(|image| {
                let depth = image.format.unpack(image.format.pack([depth; 4]))[0];
                compare(state.depth_function, depth, image.get(point)[0])
            });
        let operation = stencil.operations[usize::from(stencil_passes) + usize::from(passes)];
        if let Some((image, value)) =
            stencils.zip(stored.and_then(|stored| stencil.apply(operation, stored)))
        {
            set_stencil(image, point, value.into(), state.stencil_mask);
        }
        if let Some(image) = depths.filter(|_| passes && state.depth_mask) {
            set_depth(image, point, depth);
        }
        passes
    }

    fn blend(
        &self,
        buffers: &DrawBuffers,
        image: &Image,
        point: [usize; 3],
        color: Texel,
    ) -> Texel {
        if !self.has_enabled(gl::BLEND) || image.format.is_integer() {
            return color;
        }
        let source = image.format.clamp(color);
        let destination = buffers.decode(image, image.get(point));
        let factors = self.context.state.blend_factors;
        let [own, old] =
            factors.map(|factor| blend_factor(factor, source, destination).unwrap_or_default());
        [0, 1, 2, 3]
            .map(|channel| source[channel] * own[channel] + destination[channel] * old[channel])
    }

    pub fn blend_function(&mut self, factors: [u32; 2]) -> Result {
        let known = |&factor: &u32| blend_factor(factor, [0.0; 4], [0.0; 4]).is_some();
        require(factors.iter().all(known), Error::InvalidEnum)
            .map(|()| self.context.state.blend_factors = factors)
    }

    pub fn sample_mask(&mut self, word: u32, mask: u32) -> Result {
        require(word == 0, Error::InvalidValue).map(|()| self.context.sample_mask = mask)
    }

    pub fn depth_function(&mut self, function: u32) -> Result {
        require(is_comparison(function), Error::InvalidEnum)
            .map(|()| self.context.state.depth_function = function)
    }

    pub fn stencil_function(&mut self, function: u32, reference: i32, value_mask: u32) -> Result {
        let stencil = &mut self.context.state.stencil;
        require(is_comparison(function), Error::InvalidEnum).map(|()| {
            *stencil = Stencil {
                function,
                reference,
                value_mask,
                ..*stencil
            }
        })
    }

    pub fn stencil_operations(&mut self, operations: [u32; 3]) -> Result {
        let stencil = &mut self.context.state.stencil;
        let known = operations
            .iter()
            .all(|&operation| stencil.apply(operation, 0).is_some());
        require(known, Error::InvalidEnum).map(|()| stencil.operations = operations)
    }
}
