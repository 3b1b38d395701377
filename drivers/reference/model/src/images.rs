//! The commands that define and change texture images from pixels.

use crate::formats::Format;
use crate::image::{Description, Image};
use crate::level::Place;
use crate::pixel_store::{Source, sizes};
use crate::target::Target;
use crate::versions::LEGACY;
use crate::{Error, Gl, Result, Selector, Version, count, error_of, require};

/// An image's size, with its border, and that border.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub size: [usize; 3],
    pub border: usize,
}

impl Shape {
    pub fn with(self, format: Format) -> Description {
        Description::new(self.size, self.border, format)
    }
}

/// Volumes take no depth, and cube maps none before OpenGL 3.0 and ES 3.0.
pub(crate) fn suits(target: Target, format: Format, version: Version) -> Result {
    let old = matches!(version, Version::Gl21 | Version::Es2);
    let flat = target != Target::ThreeD && !(target == Target::Cube && old);
    let legal = match format.codec {
        Some(codec) => codec.suits(target),
        None => flat || format.is_color(),
    };
    require(legal, Error::InvalidOperation)
}

impl Place {
    pub fn check_mutable(&self) -> Result {
        let mutable = self.texture.object.get().immutable.is_none();
        require(mutable, Error::InvalidOperation)
    }
}

impl Gl<'_> {
    fn shape(&self, target: Target, level: usize, size: [i32; 3], border: i32) -> Result<Shape> {
        let (size, border) = (sizes(size)?, count(border)?);
        // ES 2.0 has no mipmaps of a size that is no power of two.
        let any_size = self.version() != Version::Es2 || level == 0;
        let legal = border <= usize::from(self.is(LEGACY) && target != Target::Rectangle)
            && size[..target.axes()].iter().all(|&side| side >= 2 * border)
            && target.takes_size(size)
            && (any_size || size.iter().all(|side| side.count_ones() <= 1));
        require(legal, Error::InvalidValue).map(|()| Shape { size, border })
    }

    pub(crate) fn supported_shape(
        &self,
        place: &Result<Place>,
        size: [i32; 3],
        border: i32,
    ) -> Result<Shape> {
        let Place { target, level, .. } = *place.as_ref().map_err(|&error| error)?;
        let shape = self.shape(target, level, size, border)?;
        let supported = self.limits().allow(target, level, shape.size, shape.border);
        require(supported, Error::InvalidValue).map(|()| shape)
    }

    /// The target of a proxy that a command with that many dimensions takes.
    pub(crate) fn image_proxy(&self, dimensions: usize, target: u32) -> Option<Target> {
        self.proxy_target(target)
            .filter(|target| target.takes_pixels() && target.dimensions() == dimensions)
    }

    pub(crate) fn try_proxy(
        &mut self,
        target: Target,
        level: i32,
        format: Result<Format>,
        size: [i32; 3],
        border: i32,
    ) -> Result {
        let (level, format) = (self.level_of(target, level)?, format?);
        let shape = self.shape(target, level, size, border)?;
        let supported = self.limits().allow(target, level, shape.size, shape.border);
        let tried = supported.then_some(shape.with(format));
        self.context.proxies.insert((target, level), tried);
        Ok(())
    }

    pub(crate) fn define(&mut self, place: &Place, image: Image) {
        let face = place.face.unwrap_or(0);
        place.texture.object.get().release_surface();
        place.texture.object.get().define(face, place.level, image);
        self.after_change(place);
    }

    /// The format that an image of that target gets if it is made from pixels or by a copy.
    pub(crate) fn stored_format(
        &self,
        target: Target,
        format: Format,
        border: i32,
    ) -> Result<Format> {
        let Some(codec) = format.codec else {
            return suits(target, format, self.version()).map(|()| format);
        };
        require(target != Target::OneD, Error::InvalidEnum)?;
        let legal = codec.has_encoder() && codec.suits(target) && border == 0;
        require(legal, Error::InvalidOperation).map(|()| format)
    }

    /// The format of an image that is made from `source`.
    fn format_for(
        &self,
        target: Target,
        internal: i32,
        border: i32,
        source: &Source,
    ) -> Result<Format> {
        let version = self.version();
        let format = Format::new(internal as u32, version).ok_or(Error::InvalidValue);
        self.refuse([source.encoding.err(), format.err()])?;
        let format = format?.for_pixels(source.encoding?, version);
        self.stored_format(target, format.ok_or(Error::InvalidOperation)?, border)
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
        if let Some(target) = self.image_proxy(dimensions, target) {
            let format = self.format_for(target, internal, border, source);
            return self.try_proxy(target, level, format, size, border);
        }
        let place = self.place(dimensions, target.into(), level);
        let target = place.as_ref().map_or(Target::TwoD, |place| place.target);
        let format = self.format_for(target, internal, border, source);
        let shape = self.supported_shape(&place, size, border);
        self.refuse([
            error_of(&place),
            format.err(),
            shape.err(),
            error_of(&source.pixels),
            place.iter().try_for_each(Place::check_mutable).err(),
        ])?;
        let (place, format) = (place?, format?);
        let mut image = self.allocate(shape?.with(format))?;
        let may_alias = source.may_back(format) && self.context.state.transfer.is_identity();
        match source.pixels.clone()? {
            Some(pixels) if may_alias && place.texture.name != 0 => image.alias(pixels),
            Some(pixels) => image.fill([0; 3], image.size, |point| {
                Some(self.unpack(&pixels, point))
            }),
            None => {}
        }
        self.define(&place, image);
        Ok(())
    }

    pub fn tex_sub_image(
        &mut self,
        dimensions: usize,
        texture: impl Into<Selector>,
        level: i32,
        offset: [i32; 3],
        size: [i32; 3],
        source: &Source,
    ) -> Result {
        let place = self.place(dimensions, texture.into(), level);
        let fits = |format: Format| {
            require(
                format.takes(source.encoding?, self.version()),
                Error::InvalidOperation,
            )
        };
        let (images, region) =
            self.updated(&place, offset, size, error_of(&source.pixels), fits)?;
        if let Some(pixels) = source.pixels.clone()? {
            images.fill(region, |point| Some(self.unpack(&pixels, point)));
        }
        self.after_change(&place?);
        Ok(())
    }
}
