//! GetInternalformat.

use glvet_registry::gl::{self, *};

use crate::formats::Format;
use crate::images::suits;
use crate::limits::MAX_SAMPLES;
use crate::target::Target;
use crate::versions::{ES32, LEGACY};
use crate::{Error, Gl, Result, State, count, require};

/// A format that a target takes.
#[derive(Clone, Copy)]
struct Resource {
    /// `None` for a renderbuffer.
    target: Option<Target>,
    format: Format,
}

impl Resource {
    fn is(self, test: impl Fn(Target) -> bool) -> bool {
        self.target.is_some_and(test)
    }

    /// Whether it is a texture that a lookup filters.
    fn is_sampled(self) -> bool {
        self.is(Target::takes_pixels)
    }

    fn pixel_pair(self) -> [u32; 2] {
        let facts = self.format.facts;
        [facts.format, facts.types[0]]
    }
}

fn image_class(format: Format) -> u32 {
    match format.bits {
        [11, ..] => IMAGE_CLASS_11_11_10,
        [10, ..] => IMAGE_CLASS_10_10_10_2,
        [bits, green, _, alpha] => {
            let of_four = match bits {
                32 => IMAGE_CLASS_4_X_32,
                16 => IMAGE_CLASS_4_X_16,
                _ => IMAGE_CLASS_4_X_8,
            };
            // The classes of four, two and one components have consecutive tokens.
            of_four + u32::from(alpha == 0) + u32::from(green == 0)
        }
    }
}

impl Gl<'_> {
    fn resource(&self, target: Option<Target>, internal: u32) -> Option<Resource> {
        let version = self.version();
        let format = match target {
            Some(Target::Buffer) => Format::for_buffer(internal, version),
            Some(target) if target.takes_pixels() => Format::new(internal, version)
                .filter(|&format| suits(target, format, version).is_ok()),
            _ => Format::for_rendering(internal, version),
        };
        format.map(|format| Resource { target, format })
    }

    /// Gives at most `room` values.
    pub fn get_internal_format(
        &self,
        target: u32,
        internal: u32,
        name: u32,
        room: i32,
    ) -> Result<State> {
        let target = (target != gl::RENDERBUFFER)
            .then(|| self.binding_target(target))
            .transpose()?;
        let resource = self.resource(target, internal);
        let multisample = target.is_none_or(Target::is_multisample);
        if self.is_es() {
            let known = matches!(name, SAMPLES | NUM_SAMPLE_COUNTS) && resource.is_some();
            require(
                known && multisample && (target.is_none() || self.is(ES32)),
                Error::InvalidEnum,
            )?;
        }
        let samples = resource
            .filter(|_| multisample)
            .map_or(0, |own| self.max_samples(own.format));
        let values = match name {
            SAMPLES => Vec::from_iter((samples > 0).then_some(samples as f64)),
            NUM_SAMPLE_COUNTS => vec![f64::from(samples > 0)],
            _ => {
                // Some format shows whether the name is known, where this one is not supported.
                let any = Resource {
                    target,
                    format: Format::rgba8(),
                };
                let answer = self.format_fact(resource.unwrap_or(any), name);
                vec![answer.ok_or(Error::InvalidEnum)? * f64::from(resource.is_some())]
            }
        };
        Ok(State::list(values.into_iter().take(count(room)?)))
    }

    /// ES 3.0 has no multisample integers.
    pub(crate) fn max_samples(&self, format: Format) -> usize {
        match self.is_es() && !self.is(ES32) && format.is_integer() {
            true => 0,
            false => MAX_SAMPLES,
        }
    }

    fn format_fact(&self, resource: Resource, name: u32) -> Option<f64> {
        let support = self
            .format_support(resource, name)
            .map(|full| f64::from(FULL_SUPPORT * u32::from(full)));
        support
            .or_else(|| self.format_extent(resource, name))
            .or_else(|| self.format_property(resource, name).map(f64::from))
    }

    fn format_support(&self, resource: Resource, name: u32) -> Option<bool> {
        let Resource { target, format } = resource;
        let renders = target != Some(Target::Buffer) && format.is_attachable(self.version());
        let in_image_units =
            target.is_some() && Format::for_image_unit(format.internal, self.version()).is_some();
        let filters = resource.is_sampled() && format.is_filterable(self.version());
        let gathers = resource.is(|target| target.takes_pixels() && target.axes() == 2);
        let generates = filters && resource.is(Target::has_mipmaps) && !format.has_stencil();
        Some(match name {
            FRAMEBUFFER_RENDERABLE | READ_PIXELS => renders,
            FRAMEBUFFER_RENDERABLE_LAYERED => renders && resource.is(Target::is_layered),
            FRAMEBUFFER_BLEND => renders && format.is_color() && !format.is_integer(),
            MANUAL_GENERATE_MIPMAP => generates,
            AUTO_GENERATE_MIPMAP => generates && self.is(LEGACY),
            CLEAR_BUFFER => target == Some(Target::Buffer),
            CLEAR_TEXTURE => {
                resource.is(|target| target != Target::Buffer) && !format.is_compressed()
            }
            FILTER => filters,
            VERTEX_TEXTURE..=COMPUTE_TEXTURE => target.is_some(),
            TEXTURE_SHADOW => resource.is_sampled() && format.has_depth(),
            TEXTURE_GATHER => gathers,
            TEXTURE_GATHER_SHADOW => gathers && format.has_depth(),
            SRGB_READ | SRGB_DECODE_ARB => target.is_some() && format.is_srgb(),
            SRGB_WRITE => renders && format.is_srgb(),
            SHADER_IMAGE_LOAD | SHADER_IMAGE_STORE => in_image_units,
            SHADER_IMAGE_ATOMIC => in_image_units && matches!(format.internal, R32I | R32UI),
            SIMULTANEOUS_TEXTURE_AND_DEPTH_TEST..=SIMULTANEOUS_TEXTURE_AND_STENCIL_WRITE => false,
            TEXTURE_VIEW => resource.is(|target| target != Target::Buffer) && format.is_sized(),
            _ => return None,
        })
    }

    fn format_extent(&self, resource: Resource, name: u32) -> Option<f64> {
        let target = resource.target.unwrap_or(Target::TwoD);
        let extent = |axis| match axis < target.dimensions() {
            true => self.limits().extent(target, axis) as f64,
            false => 0.0,
        };
        Some(match name {
            MAX_WIDTH => extent(0),
            MAX_HEIGHT => extent(1),
            MAX_DEPTH => extent(2),
            MAX_LAYERS if target.is_array() => extent(target.layer_axis()),
            MAX_LAYERS => 0.0,
            MAX_COMBINED_DIMENSIONS => {
                let samples = if target.is_multisample() {
                    MAX_SAMPLES
                } else {
                    1
                };
                (0..target.dimensions()).map(extent).product::<f64>()
                    * (samples * target.faces()) as f64
            }
            _ => return None,
        })
    }

    fn format_property(&self, resource: Resource, name: u32) -> Option<u32> {
        const SIZES: [u32; 7] = [
            TEXTURE_RED_SIZE,
            TEXTURE_GREEN_SIZE,
            TEXTURE_BLUE_SIZE,
            TEXTURE_ALPHA_SIZE,
            TEXTURE_DEPTH_SIZE,
            TEXTURE_STENCIL_SIZE,
            TEXTURE_SHARED_SIZE,
        ];
        let (format, [pixel_format, pixel_type]) = (resource.format, resource.pixel_pair());
        let with = |support, value| match self.format_support(resource, support) {
            Some(true) => value,
            _ => NONE,
        };
        let if_compressed = |value: usize| value as u32 * u32::from(format.is_compressed());
        let if_sampled = |value: u32| value * u32::from(resource.is_sampled());
        Some(match name {
            INTERNALFORMAT_SUPPORTED => 1,
            INTERNALFORMAT_PREFERRED => format.effective(),
            INTERNALFORMAT_RED_SIZE..=INTERNALFORMAT_SHARED_SIZE => format
                .component_bits(SIZES[(name - INTERNALFORMAT_RED_SIZE) as usize])?
                .into(),
            INTERNALFORMAT_RED_TYPE..=INTERNALFORMAT_STENCIL_TYPE => {
                format.component_type(SIZES[(name - INTERNALFORMAT_RED_TYPE) as usize])
            }
            COLOR_COMPONENTS => format.is_color().into(),
            DEPTH_COMPONENTS | DEPTH_RENDERABLE => format.has_depth().into(),
            STENCIL_COMPONENTS | STENCIL_RENDERABLE => format.has_stencil().into(),
            COLOR_RENDERABLE => format.is_renderable(self.version()).into(),
            COLOR_ENCODING if format.is_color() => format.color_encoding(),
            COLOR_ENCODING => NONE,
            MIPMAP => resource.is(Target::has_mipmaps).into(),
            READ_PIXELS_FORMAT => with(READ_PIXELS, pixel_format),
            READ_PIXELS_TYPE => with(READ_PIXELS, pixel_type),
            TEXTURE_IMAGE_FORMAT | GET_TEXTURE_IMAGE_FORMAT => if_sampled(pixel_format),
            TEXTURE_IMAGE_TYPE | GET_TEXTURE_IMAGE_TYPE => if_sampled(pixel_type),
            IMAGE_TEXEL_SIZE => with(SHADER_IMAGE_LOAD, 8 * format.block_bytes as u32),
            IMAGE_COMPATIBILITY_CLASS => with(SHADER_IMAGE_LOAD, image_class(format)),
            IMAGE_PIXEL_FORMAT => with(SHADER_IMAGE_LOAD, pixel_format),
            IMAGE_PIXEL_TYPE => with(SHADER_IMAGE_LOAD, pixel_type),
            IMAGE_FORMAT_COMPATIBILITY_TYPE => {
                with(SHADER_IMAGE_LOAD, IMAGE_FORMAT_COMPATIBILITY_BY_SIZE)
            }
            TEXTURE_COMPRESSED => if_compressed(1),
            TEXTURE_COMPRESSED_BLOCK_WIDTH => if_compressed(format.block[0]),
            TEXTURE_COMPRESSED_BLOCK_HEIGHT => if_compressed(format.block[1]),
            TEXTURE_COMPRESSED_BLOCK_SIZE => if_compressed(format.block_bytes),
            VIEW_COMPATIBILITY_CLASS => with(TEXTURE_VIEW, format.facts.view_class.unwrap_or(NONE)),
            _ => return None,
        })
    }
}
