//! The commands that define and change texture images from pixels, and mipmap generation.

use crate::formats::Format;
use crate::image::{Image, points};
use crate::target::Target;
use crate::texture::Texture;
use crate::transfer::{Source, sizes};
use crate::versions::LEGACY;
use crate::{Error, Gl, Result, Shared, Texel, Version, count, require};

/// Which image of the bound texture a command means.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    pub target: Target,
    pub face: usize,
    pub level: usize,
}

/// An image's size, with its border, and that border.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    pub size: [usize; 3],
    pub border: usize,
}

/// A part of an image that lies inside it.
#[derive(Clone, Copy)]
pub(crate) struct Region {
    place: Place,
    start: [usize; 3],
    size: [usize; 3],
    /// The size of the image.
    room: [usize; 3],
}

impl Region {
    /// Whether it covers whole blocks of that side. One at the image's edge may be cut.
    pub fn is_whole_blocks(&self, side: usize) -> bool {
        (0..2).all(|axis| {
            let (start, end) = (self.start[axis], self.start[axis] + self.size[axis]);
            start.is_multiple_of(side) && (end.is_multiple_of(side) || end == self.room[axis])
        })
    }
}

/// Keeps the lower levels in step where GENERATE_MIPMAP asks for it.
fn after_change(texture: &mut Texture, place: Place) {
    if texture.parameters.generate_mipmap && place.level == texture.base_level() {
        texture.derive_levels(place.face);
    }
}

/// Volumes take neither depth nor compression, and cube maps no depth before OpenGL 3.0.
pub(crate) fn suits(target: Target, format: Format, version: Version) -> Result {
    let flat = target != Target::ThreeD && (target != Target::Cube || !version.is_in(LEGACY));
    require(
        flat || !(format.has_depth() || format.compressed),
        Error::InvalidOperation,
    )
}

impl Gl<'_> {
    pub(crate) fn level_of(&self, target: Target, level: i32) -> Result<usize> {
        let level = count(level)?;
        require(
            level <= self.limits().last_level(target),
            Error::InvalidValue,
        )
        .map(|()| level)
    }

    /// What a command with that many dimensions means by its target and level.
    pub(crate) fn place(&self, dimensions: usize, target: u32, level: i32) -> Result<Place> {
        let (target, face) = self.image_target(target)?;
        require(target.dimensions() == dimensions, Error::InvalidEnum)?;
        Ok(Place {
            target,
            face,
            level: self.level_of(target, level)?,
        })
    }

    fn shape(&self, place: Place, size: [i32; 3], border: i32) -> Result<Shape> {
        let (size, border) = (sizes(size)?, count(border)?);
        let any_size = self.version() != Version::Es2 || place.level == 0;
        let legal = border <= usize::from(self.is(LEGACY))
            && size[..place.target.axes()]
                .iter()
                .all(|&side| side >= 2 * border)
            && (place.target != Target::Cube || size[0] == size[1])
            && (any_size || size.iter().all(|side| side.count_ones() <= 1));
        require(legal, Error::InvalidValue).map(|()| Shape { size, border })
    }

    fn supports(&self, place: Place, shape: Shape) -> bool {
        self.limits()
            .allow(place.target, place.level, shape.size, shape.border)
    }

    pub(crate) fn supported_shape(
        &self,
        place: Place,
        size: [i32; 3],
        border: i32,
    ) -> Result<Shape> {
        let shape = self.shape(place, size, border)?;
        require(self.supports(place, shape), Error::InvalidValue).map(|()| shape)
    }

    /// The bound texture, unless it is immutable.
    pub(crate) fn mutable_texture(&self, target: Target) -> Result<Shared<Texture>> {
        let texture = self.bound(target).object;
        let mutable = texture.get().immutable_levels.is_none();
        require(mutable, Error::InvalidOperation).map(|()| texture)
    }

    pub(crate) fn define(&mut self, place: Place, image: Image) {
        let texture = self.bound(place.target).object;
        texture.get().define(place.face, place.level, image);
        after_change(&mut texture.get(), place);
        self.common.evict();
    }

    /// The format of an image that is made from `source`.
    fn format_for(&self, target: Target, internal: i32, source: &Source) -> Result<Format> {
        let version = self.version();
        let format = Format::new(internal as u32, version).ok_or(Error::InvalidValue);
        self.refuse([source.encoding.err(), format.err()])?;
        let (encoding, format) = (source.encoding?, format?);
        require(format.takes(encoding, version), Error::InvalidOperation)?;
        suits(target, format, version).map(|()| format.sized_by(encoding, version))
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
        let proxy = self.proxy_target(target);
        if let Some(target) = proxy.filter(|target| target.dimensions() == dimensions) {
            let (face, level) = (0, self.level_of(target, level)?);
            let place = Place {
                target,
                face,
                level,
            };
            let format = self.format_for(target, internal, source)?;
            let shape = self.shape(place, size, border)?;
            let tried = self.supports(place, shape).then_some((shape, format));
            self.context.proxies.insert((target, level), tried);
            return Ok(());
        }
        let place = self.place(dimensions, target, level);
        let target = place.map_or(Target::TwoD, |place| place.target);
        let format = self.format_for(target, internal, source);
        let shape = place.and_then(|place| self.supported_shape(place, size, border));
        self.refuse([
            place.err(),
            format.err(),
            shape.err(),
            source.pixels.as_ref().err().copied(),
            place.and_then(|_| self.mutable_texture(target)).err(),
        ])?;
        let (format, shape) = (format?, shape?);
        let mut image = self.allocate(shape.size, shape.border, format)?;
        match source.pixels.clone()? {
            Some(pixels) if source.may_back(format) && self.bound(target).name != 0 => {
                image.alias(pixels)
            }
            Some(pixels) => {
                points(image.size).for_each(|point| image.set(point, pixels.get(point)))
            }
            None => {}
        }
        self.define(place?, image);
        Ok(())
    }

    /// The format of an image that exists.
    pub(crate) fn format_at(&self, place: Place) -> Result<Format> {
        let texture = self.bound(place.target).object;
        let texture = texture.get();
        let image = texture.images.get(&(place.face, place.level));
        Ok(image.ok_or(Error::InvalidOperation)?.format)
    }

    /// Where a region starts, counting from the border. An image that does not exist has no room.
    pub(crate) fn region(&self, place: Place, offset: [i32; 3], size: [i32; 3]) -> Result<Region> {
        let texture = self.bound(place.target).object;
        let texture = texture.get();
        let image = texture.images.get(&(place.face, place.level));
        let (room, borders) = image.map_or(([0; 3], [0; 3]), |image| {
            (image.size, texture.borders(image))
        });
        let start = sizes([0, 1, 2].map(|axis| offset[axis].saturating_add(borders[axis] as i32)))?;
        let size = sizes(size)?;
        require(
            (0..3).all(|axis| start[axis] + size[axis] <= room[axis]),
            Error::InvalidValue,
        )
        .map(|()| Region {
            place,
            start,
            size,
            room,
        })
    }

    /// Writes over the points of a region for which `texel` gives one.
    pub(crate) fn change(&mut self, region: Region, texel: impl Fn([usize; 3]) -> Option<Texel>) {
        let Region {
            place, start, size, ..
        } = region;
        let texture = self.bound(place.target).object;
        let mut texture = texture.get();
        if let Some(image) = texture.images.get_mut(&(place.face, place.level)) {
            for (point, texel) in points(size).filter_map(|point| Some((point, texel(point)?))) {
                image.set([0, 1, 2].map(|axis| start[axis] + point[axis]), texel);
            }
        }
        after_change(&mut texture, place);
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
        let place = self.place(dimensions, target, level);
        let format = place.and_then(|place| self.format_at(place));
        let region = place.and_then(|place| self.region(place, offset, size));
        let takes = format.and_then(|format| {
            let takes = format.takes(source.encoding?, self.version());
            require(takes, Error::InvalidOperation)
        });
        self.refuse([
            place.err(),
            source.pixels.as_ref().err().copied(),
            format.err(),
            region.err(),
            takes.err(),
        ])?;
        let pixels = source.pixels.clone()?;
        self.change(region?, |point| Some(pixels.as_ref()?.get(point)));
        Ok(())
    }

    pub fn generate_mipmap(&mut self, target: u32) -> Result {
        let (target, version) = (self.binding_target(target)?, self.version());
        require(target.has_mipmaps(), Error::InvalidEnum)?;
        let texture = self.bound(target).object;
        let mut texture = texture.get();
        let format = texture.images.get(&(0, texture.base_level()));
        let derivable = match (version, format.map(|base| base.format)) {
            (Version::Es2, _) => texture.is_power_of_two(),
            (Version::Es3, format) => format.is_some_and(|format| {
                !format.is_sized() || format.is_renderable(version) && format.is_filterable(version)
            }),
            (_, format) => format.is_none_or(|format| !format.is_integer()),
        };
        require(
            derivable && (target != Target::Cube || texture.is_base_complete(version)),
            Error::InvalidOperation,
        )?;
        (0..target.faces()).for_each(|face| texture.derive_levels(face));
        Ok(())
    }
}
