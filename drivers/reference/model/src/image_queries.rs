//! The commands that return a texture image and its state.

use std::sync::Arc;

use glvet_registry::gl;

use crate::encoding::Encoding;
use crate::formats::Format;
use crate::image::points;
use crate::images::Shape;
use crate::pixels::Memory;
use crate::versions::{CORE, LEGACY};
use crate::{Error, Gl, Result, State, require};

impl Gl<'_> {
    pub fn get_tex_image(
        &mut self,
        target: u32,
        level: i32,
        format: u32,
        kind: u32,
        pointer: Arc<dyn Memory>,
    ) -> Result {
        let (target, face) = self.image_target(target)?;
        require(target.dimensions() > 0, Error::InvalidEnum)?;
        let level = self.level_of(target, level);
        let encoding = Encoding::new(format, kind, self.version());
        self.refuse([level.err(), encoding.err()])?;
        let (texture, encoding) = (self.bound(target).object, encoding?);
        let texture = texture.get();
        let Some(image) = texture.images.get(&(face, level?)) else {
            return Ok(());
        };
        let has_stencil = image.format.base == gl::DEPTH_STENCIL || format != gl::DEPTH_STENCIL;
        require(
            image.format.takes(encoding, self.version()) && has_stencil,
            Error::InvalidOperation,
        )?;
        let volume = target.dimensions() == 3;
        let pixels = self.locate(gl::PIXEL_PACK_BUFFER, pointer, encoding, image.size, volume)?;
        if let Some(pixels) = pixels {
            points(image.size)
                .for_each(|point| pixels.set(point, image.format.for_query(image.get(point))));
        }
        Ok(())
    }

    /// The image's shape and format, or else the internal format that is reported for none.
    fn level_state(
        &self,
        target: u32,
        level: i32,
    ) -> Result<std::result::Result<(Shape, Format), u32>> {
        let initial = if self.is(LEGACY) { 1 } else { gl::RGBA };
        if let Some(target) = self.proxy_target(target) {
            let key = (target, self.level_of(target, level)?);
            let tried = self.context.proxies.get(&key);
            return Ok(tried.ok_or(initial).and_then(|tried| tried.ok_or(0)));
        }
        let (target, face) = self.image_target(target)?;
        let (texture, level) = (self.bound(target).object, self.level_of(target, level)?);
        let texture = texture.get();
        let image = texture.images.get(&(face, level)).ok_or(initial);
        Ok(image.map(|image| {
            let (size, border) = (image.size, image.border);
            (Shape { size, border }, image.format)
        }))
    }

    pub fn get_tex_level_parameter(&mut self, target: u32, level: i32, name: u32) -> Result<State> {
        let state = self.level_state(target, level)?;
        let (size, border) = state.map_or(([0; 3], 0), |(shape, _)| (shape.size, shape.border));
        let format = state.map(|found| found.1);
        let bits = |query| format.ok().and_then(|format| format.component_bits(query));
        let kind = |query| match (format, bits(query)) {
            (Ok(format), Some(1..)) => State::of(format.component_type()),
            _ => State::of(gl::NONE),
        };
        Ok(match name {
            gl::TEXTURE_WIDTH => State::size(size[0]),
            gl::TEXTURE_HEIGHT => State::size(size[1]),
            gl::TEXTURE_DEPTH => State::size(size[2]),
            gl::TEXTURE_INTERNAL_FORMAT => {
                State::of(format.map_or_else(|none| none, |format| format.internal))
            }
            gl::TEXTURE_RED_SIZE..=gl::TEXTURE_ALPHA_SIZE | gl::TEXTURE_DEPTH_SIZE => {
                State::of(bits(name).unwrap_or(0))
            }
            gl::TEXTURE_COMPRESSED => State::of(false),
            gl::TEXTURE_COMPRESSED_IMAGE_SIZE => return Err(Error::InvalidOperation),
            gl::TEXTURE_BORDER if self.is(LEGACY) => State::size(border),
            gl::TEXTURE_LUMINANCE_SIZE | gl::TEXTURE_INTENSITY_SIZE if self.is(LEGACY) => {
                State::of(bits(name).unwrap_or(0))
            }
            _ if !self.is(CORE) => return Err(Error::InvalidEnum),
            gl::TEXTURE_STENCIL_SIZE => State::of(bits(name).unwrap_or(0)),
            gl::TEXTURE_RED_TYPE..=gl::TEXTURE_ALPHA_TYPE => {
                kind(name - gl::TEXTURE_RED_TYPE + gl::TEXTURE_RED_SIZE)
            }
            gl::TEXTURE_DEPTH_TYPE => kind(gl::TEXTURE_DEPTH_SIZE),
            gl::TEXTURE_SHARED_SIZE => {
                let shares = format.is_ok_and(|format| format.effective == gl::RGB9_E5);
                State::of(if shares { 5 } else { 0 })
            }
            gl::TEXTURE_SAMPLES => State::of(0),
            gl::TEXTURE_FIXED_SAMPLE_LOCATIONS => State::of(true),
            _ => return Err(Error::InvalidEnum),
        })
    }
}
