//! Queries of the context and of images.

use glvet_registry::Command::{glGetBooleanv, glGetIntegerv};
use glvet_registry::gl;

use super::formats::Class;
use super::parameters::LEGACY;
use super::state::Name;
use super::targets::TARGETS;
use super::{Check, ENUM, Judged, Rules, UNUSED_ENUMS, Undefined, defined};
use crate::step::{Arg, Limit, Op, Step};

impl Rules<'_> {
    /// GL 4.6 §22.1; ES 3.2 §20.1.
    pub(super) fn get(&mut self, step: &Step) -> Judged {
        let (query, context) = (step.token("pname"), self.context());
        let name = match query {
            gl::ACTIVE_TEXTURE => {
                let is_last = gl::TEXTURE0 as i32 + context.active == Limit::UNIT;
                return defined(!is_last).map(|()| Check::Values(0.0));
            }
            gl::ATTRIB_STACK_DEPTH | gl::CLIENT_ATTRIB_STACK_DEPTH => {
                return self.require(LEGACY).map(|()| Check::Values(0.0));
            }
            gl::TEXTURE_USAGE_ANGLE | gl::TEXTURE_PRIORITY | gl::TEXTURE_WRAP_S => {
                return self.refuse("unknown parameter", ENUM);
            }
            gl::FRAMEBUFFER_BINDING => context.draw_framebuffer.map_or(Name::ZERO, Name::Generated),
            gl::RENDERBUFFER_BINDING => context
                .bound
                .get(&gl::RENDERBUFFER)
                .map_or(Name::ZERO, |binding| binding.name),
            _ => match TARGETS.into_iter().find(|target| target.binding == query) {
                Some(target) => self
                    .require(target.needs())
                    .map(|()| self.binding(target).name)?,
                None => {
                    self.check_mode(query)?;
                    return defined(!UNUSED_ENUMS.contains(&query))
                        .and(self.settle())
                        .map(|()| Check::Values(0.0));
                }
            },
        };
        match step.op {
            Op::Call(glGetIntegerv) => Ok(Check::OneOf(vec![name.into()])),
            Op::Call(glGetBooleanv) => Ok(Check::Values(0.0)),
            // A float holds every name that a driver is likely to give, but not all.
            _ if matches!(name, Name::Chosen(_)) => Ok(Check::OneOf(vec![name.into()])),
            _ => Err(Undefined),
        }
    }

    /// GL 4.6 §8.11.3; ES 3.2 §8.11.3.
    pub(super) fn get_level_parameter(&mut self, step: &Step) -> Judged {
        let query = step.token("pname");
        // GL 4.5 lets a whole cube map be queried by its name, and some drivers take its target.
        defined(step.token("target") != gl::TEXTURE_CUBE_MAP)?;
        self.refuse_if(UNUSED_ENUMS.contains(&query), "unknown parameter", ENUM);
        let index = self.image_index(step, true)?;
        self.settle()?;
        let image = match index.proxy {
            true => self
                .context()
                .proxies
                .get(&(index.target.token, index.level))
                .copied()
                .flatten(),
            false => self.objects[self.bound(index.target)?]
                .images
                .get(&index.key())
                .copied(),
        };
        // Drivers may forget all about an empty image.
        let side = [gl::TEXTURE_WIDTH, gl::TEXTURE_HEIGHT, gl::TEXTURE_DEPTH]
            .iter()
            .position(|side| *side == query);
        defined(image.is_none_or(|image| {
            !image.is_empty() || side.is_some_and(|axis| image.size[axis] == 0)
        }))?;
        match (query, image) {
            (gl::TEXTURE_WIDTH, _) => {}
            (gl::TEXTURE_HEIGHT, _) => defined(index.target.dimensions >= 2)?,
            (gl::TEXTURE_DEPTH, _) => defined(index.target.dimensions == 3)?,
            (gl::TEXTURE_BORDER, _) => self.require(LEGACY)?,
            // A format without a size may be reported with the size that the driver chose.
            (gl::TEXTURE_INTERNAL_FORMAT, Some(image)) => defined(image.format.sized)?,
            // Only whether a channel exists is certain.
            (gl::TEXTURE_ALPHA_SIZE, Some(image)) => {
                defined(image.format.channels() & 0b1000 == 0)?
            }
            (gl::TEXTURE_RED_SIZE, Some(image)) => defined(!matches!(
                image.format.base,
                gl::RED | gl::RG | gl::RGB | gl::RGBA
            ))?,
            (gl::TEXTURE_GREEN_SIZE, Some(image)) => defined(image.format.channels() & 0b10 == 0)?,
            (gl::TEXTURE_ALPHA_SIZE | gl::TEXTURE_RED_SIZE, None) => {}
            _ => return Err(Undefined),
        }
        Ok(Check::Values(0.0))
    }

    /// GL 4.6 §8.11.4.
    pub(super) fn get_image(&mut self, step: &Step) -> Judged {
        let pixel_format = step.token("format");
        // Versions differ on how channels add up to a luminance.
        defined(!matches!(pixel_format, gl::LUMINANCE | gl::LUMINANCE_ALPHA))?;
        defined(
            step.token("target") != gl::TEXTURE_CUBE_MAP
                && !matches!(step.arg("level"), Arg::Limit(_)),
        )?;
        let buffered = self.has_buffer(gl::PIXEL_PACK_BUFFER);
        defined(buffered == step.pack_offset().is_some() && self.has_small_modes())?;
        let (pixel_type, index) = (step.token("type"), self.image_index(step, false));
        let index = index.inspect_err(|_| drop(self.encoding(pixel_format, pixel_type, None)))?;
        let image = self.objects[self.bound(index.target)?]
            .images
            .get(&index.key())
            .copied();
        defined(image.is_some() || !self.refusals.is_empty())?;
        let encoding = self.encoding(pixel_format, pixel_type, image.map(|image| image.format))?;
        // The harness asks how large the image is first, and a bad call must pass that check too.
        defined(self.refusals.is_empty() || !buffered)?;
        self.settle()?;
        let (image, encoding) = image.zip(encoding).ok_or(Undefined)?;
        defined(image.format.class != Class::Float || !matches!(pixel_type, gl::BYTE | gl::SHORT))?;
        // The texts differ on whether a one-dimensional image skips rows.
        defined(index.target.dimensions > 1 || self.mode(gl::PACK_SKIP_ROWS) == 0)?;
        self.download(
            step,
            encoding,
            &image,
            image.size,
            index.target.dimensions == 3,
        )
    }
}
