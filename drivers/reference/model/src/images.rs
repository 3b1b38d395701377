//! The commands that define, change and query texture images.

use std::sync::Arc;

use glvet_registry::gl;

use crate::formats::Format;
use crate::image::{Image, points};
use crate::pixels::{Encoding, Memory};
use crate::texture::{Target, Texture};
use crate::transfer::{Source, sizes};
use crate::{Color, Error, Gl, Result, Shared, State, count, require};

pub(crate) fn level_of(target: Target, level: i32) -> Result<usize> {
    let level = count(level)?;
    require(
        level <= target.max_size().ilog2() as usize,
        Error::InvalidValue,
    )
    .map(|()| level)
}

pub(crate) fn fits(target: Target, level: usize, size: [usize; 3], border: usize) -> bool {
    size.iter()
        .all(|&side| side <= (target.max_size() >> level) + 2 * border)
}

/// Keeps the lower levels in step where GENERATE_MIPMAP asks for it.
fn after_change(texture: &mut Texture, face: usize, level: usize) {
    if texture.parameters.generate_mipmap && level == texture.base_level() {
        texture.derive_levels(face);
    }
}

impl Gl<'_> {
    pub fn is_proxy(&self, target: u32) -> bool {
        self.proxy_target(target).is_some()
    }

    pub(crate) fn proxy_target(&self, target: u32) -> Option<Target> {
        let proxies = [
            gl::PROXY_TEXTURE_1D,
            gl::PROXY_TEXTURE_2D,
            gl::PROXY_TEXTURE_3D,
            gl::PROXY_TEXTURE_CUBE_MAP,
        ];
        Target::ALL
            .into_iter()
            .find(|&each| proxies[each as usize] == target && !self.is_es())
    }

    /// The target, face and level of a command with that many dimensions.
    fn place(&self, dimensions: usize, target: u32, level: i32) -> Result<(Target, usize, usize)> {
        let (target, face) = self.image_target(target)?;
        require(target.dimensions() == dimensions, Error::InvalidEnum)?;
        Ok((target, face, level_of(target, level)?))
    }

    fn shape(
        &self,
        target: Target,
        level: usize,
        size: [i32; 3],
        border: i32,
    ) -> Result<([usize; 3], usize)> {
        let (size, border) = (sizes(size)?, count(border)?);
        let legal = border <= usize::from(!self.is_es())
            && size[..target.dimensions()]
                .iter()
                .all(|&side| side >= 2 * border)
            && (target != Target::Cube || size[0] == size[1])
            && (!self.is_es() || level == 0 || size.iter().all(|side| side.count_ones() <= 1));
        require(legal, Error::InvalidValue).map(|()| (size, border))
    }

    fn new_image(
        &self,
        target: Target,
        level: usize,
        format: Format,
        size: [i32; 3],
        border: i32,
    ) -> Result<Image> {
        let (size, border) = self.shape(target, level, size, border)?;
        require(fits(target, level, size, border), Error::InvalidValue)
            .map(|()| Image::new(size, border, format))
    }

    /// The bound texture, unless it is immutable.
    pub(crate) fn mutable_texture(&mut self, target: Target) -> Result<Shared<Texture>> {
        let texture = self.bound(target).object;
        require(
            texture.get().immutable_levels.is_none(),
            Error::InvalidOperation,
        )?;
        Ok(texture)
    }

    fn define(&mut self, (target, face, level): (Target, usize, usize), image: Image) -> Result {
        let texture = self.mutable_texture(target)?;
        texture.get().define(face, level, image);
        after_change(&mut texture.get(), face, level);
        self.common.evict();
        Ok(())
    }

    pub fn tex_image(
        &mut self,
        dimensions: usize,
        target: u32,
        level: i32,
        internal: i32,
        size: [i32; 3],
        border: i32,
        source: &Source,
    ) -> Result {
        let format = Format::new(internal as u32, self.is_es()).ok_or(Error::InvalidValue);
        if let Some(target) = self
            .proxy_target(target)
            .filter(|target| target.dimensions() == dimensions)
        {
            let (level, format) = (level_of(target, level)?, format?);
            let (size, border) = self.shape(target, level, size, border)?;
            source.pixels.clone()?;
            self.context.proxies.insert(
                (target, level),
                fits(target, level, size, border).then_some((size, border, format)),
            );
            return Ok(());
        }
        let place = self.place(dimensions, target, level)?;
        let (pixels, format) = (source.pixels.clone()?, format?);
        let mut image = self.new_image(place.0, place.2, format, size, border)?;
        require(
            !self.is_es() || format.base == source.format,
            Error::InvalidOperation,
        )?;
        // Another format would lose what is later written to the channels that it lacks.
        let same_channels =
            source.format == format.base || matches!(source.format, gl::RGBA | gl::BGRA);
        match pixels {
            Some(pixels) if source.may_alias && same_channels && self.bound(place.0).name != 0 => {
                image.alias(pixels)
            }
            Some(pixels) => {
                points(image.size).for_each(|point| image.set(point, pixels.get(point)))
            }
            None => {}
        }
        self.define(place, image)
    }

    /// Writes `color` over a region, once the image has passed `accepts`.
    fn change(
        &mut self,
        (target, face, level): (Target, usize, usize),
        offset: [i32; 3],
        size: [usize; 3],
        accepts: impl FnOnce(Format) -> bool,
        color: impl Fn([usize; 3]) -> Option<Color>,
    ) -> Result {
        let texture = self.bound(target).object;
        let mut texture = texture.get();
        let image = texture
            .images
            .get_mut(&(face, level))
            .ok_or(Error::InvalidOperation)?;
        let border = |axis| {
            if axis < target.dimensions() {
                image.border as i32
            } else {
                0
            }
        };
        let start = sizes([0, 1, 2].map(|axis| offset[axis].saturating_add(border(axis))))?;
        require(
            (0..3).all(|axis| start[axis] + size[axis] <= image.size[axis]),
            Error::InvalidValue,
        )?;
        require(accepts(image.format), Error::InvalidOperation)?;
        for (point, color) in points(size).filter_map(|point| Some((point, color(point)?))) {
            image.set([0, 1, 2].map(|axis| start[axis] + point[axis]), color);
        }
        after_change(&mut texture, face, level);
        Ok(())
    }

    pub fn tex_sub_image(
        &mut self,
        dimensions: usize,
        target: u32,
        level: i32,
        offset: [i32; 3],
        size: [i32; 3],
        source: &Source,
    ) -> Result {
        let (place, pixels, es) = (
            self.place(dimensions, target, level)?,
            source.pixels.clone()?,
            self.is_es(),
        );
        let accepts = |format: Format| !es || format.base == source.format;
        self.change(place, offset, sizes(size)?, accepts, |point| {
            Some(pixels.as_ref()?.get(point))
        })
    }

    pub fn copy_tex_image(
        &mut self,
        dimensions: usize,
        target: u32,
        level: i32,
        internal: u32,
        from: [i32; 2],
        size: [i32; 3],
        border: i32,
    ) -> Result {
        let place = self.place(dimensions, target, level)?;
        let unknown = if self.is_es() {
            Error::InvalidEnum
        } else {
            Error::InvalidValue
        };
        let format = Format::new(internal, self.is_es())
            .filter(|_| internal > 4)
            .ok_or(unknown)?;
        let mut image = self.new_image(place.0, place.2, format, size, border)?;
        let read = self.snapshot()?;
        require(
            !self.is_es() || read.format.has_alpha() || !format.has_alpha(),
            Error::InvalidOperation,
        )?;
        points(image.size)
            .for_each(|point| image.set(point, read.at(from, point).unwrap_or_default()));
        self.define(place, image)
    }

    pub fn copy_tex_sub_image(
        &mut self,
        dimensions: usize,
        target: u32,
        level: i32,
        offset: [i32; 3],
        from: [i32; 2],
        size: [i32; 3],
    ) -> Result {
        let (place, size) = (self.place(dimensions, target, level)?, sizes(size)?);
        let (read, es) = (self.snapshot()?, self.is_es());
        let accepts = |format: Format| !es || read.format.has_alpha() || !format.has_alpha();
        self.change(place, offset, size, accepts, |point| read.at(from, point))
    }

    pub fn generate_mipmap(&mut self, target: u32) -> Result {
        let target = self.binding_target(target)?;
        let texture = self.bound(target).object;
        let mut texture = texture.get();
        let consistent = target != Target::Cube || texture.has_levels_to(texture.base_level());
        require(
            consistent && (!self.is_es() || texture.is_power_of_two()),
            Error::InvalidOperation,
        )?;
        (0..target.faces()).for_each(|face| texture.derive_levels(face));
        Ok(())
    }

    pub fn get_tex_image(
        &mut self,
        target: u32,
        level: i32,
        format: u32,
        kind: u32,
        pointer: Arc<dyn Memory>,
    ) -> Result {
        let (target, face) = self.image_target(target)?;
        let (level, encoding) = (
            level_of(target, level)?,
            Encoding::new(format, kind, false)?,
        );
        let texture = self.bound(target).object;
        if let Some(image) = texture.get().images.get(&(face, level))
            && let Some(pixels) = self.locate(
                gl::PIXEL_PACK_BUFFER,
                pointer,
                encoding,
                image.size,
                target == Target::ThreeD,
            )?
        {
            points(image.size)
                .for_each(|point| pixels.set(point, image.format.for_query(image.get(point))));
        }
        Ok(())
    }

    pub fn get_tex_level_parameter(&mut self, target: u32, level: i32, name: u32) -> Result<State> {
        let empty = |internal| {
            (
                [0; 3],
                0,
                Format {
                    internal,
                    base: gl::NONE,
                    srgb: false,
                },
            )
        };
        let (size, border, format) = match self.proxy_target(target) {
            Some(target) => {
                let tried = self
                    .context
                    .proxies
                    .get(&(target, level_of(target, level)?));
                tried.map_or(empty(1), |shape| shape.unwrap_or(empty(0)))
            }
            None => {
                let (target, face) = self.image_target(target)?;
                let (texture, level) = (self.bound(target).object, level_of(target, level)?);
                texture
                    .get()
                    .images
                    .get(&(face, level))
                    .map_or(empty(1), |image| (image.size, image.border, image.format))
            }
        };
        Ok(match name {
            gl::TEXTURE_WIDTH => State::size(size[0]),
            gl::TEXTURE_HEIGHT => State::size(size[1]),
            gl::TEXTURE_DEPTH => State::size(size[2]),
            gl::TEXTURE_BORDER => State::size(border),
            gl::TEXTURE_INTERNAL_FORMAT => State::of(format.internal),
            gl::TEXTURE_COMPRESSED => State::of(false),
            gl::TEXTURE_COMPRESSED_IMAGE_SIZE => return Err(Error::InvalidOperation),
            _ => State::of(
                format.bits(name).ok_or(Error::InvalidEnum)? * u8::from(format.base != gl::NONE),
            ),
        })
    }
}
