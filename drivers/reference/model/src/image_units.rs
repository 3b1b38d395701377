//! The bindings of image units.

use glvet_registry::gl;

use crate::buffer_textures::BufferStore;
use crate::formats::Format;
use crate::image::add;
use crate::level::{Level, Region};
use crate::limits::IMAGE_UNITS;
use crate::names::Named;
use crate::target::Target;
use crate::texture::Texture;
use crate::{Error, Gl, Result, Selector, State, Texel, count, require};

#[derive(Clone)]
pub(crate) struct ImageUnit {
    pub texture: Named<Texture>,
    pub level: usize,
    pub layered: bool,
    pub layer: usize,
    pub access: u32,
    pub format: Format,
}

/// The texels of an image unit, in the unit's format.
pub(crate) struct BoundImage {
    format: Format,
    texels: Texels,
}

enum Texels {
    /// With the part that is bound.
    Level(Level, Region),
    Buffer(BufferStore),
}

impl BoundImage {
    pub fn size(&self) -> [usize; 3] {
        match &self.texels {
            Texels::Level(_, region) => region.size,
            Texels::Buffer(store) => [store.texels(), 1, 1],
        }
    }

    fn inside(&self, at: [i64; 3]) -> Option<[usize; 3]> {
        let (point, size) = (at.map(|index| index as usize), self.size());
        (0..3).all(|axis| point[axis] < size[axis]).then_some(point)
    }

    /// Outside the image there are zeros.
    pub fn load(&self, at: [i64; 3]) -> Texel {
        let block = self.inside(at).and_then(|point| match &self.texels {
            Texels::Level(level, region) => Some(level.block(*region, point)),
            Texels::Buffer(store) => store.block(point[0]),
        });
        block.map_or([0.0; 4], |block| self.format.unpack(block))
    }

    pub fn store(&self, at: [i64; 3], texel: Texel) {
        let block = self.format.pack(texel);
        match (&self.texels, self.inside(at)) {
            (Texels::Level(level, region), Some(point)) => {
                let (start, size) = (add(region.start, point), [1; 3]);
                level.set_blocks(Region { start, size }, |_| block);
            }
            (Texels::Buffer(store), Some(point)) => store.set_block(point[0], block),
            (_, None) => {}
        }
    }
}

impl Gl<'_> {
    /// `None` if accesses through the unit are invalid (GL 4.6 §8.26).
    pub(crate) fn bound_image(&self, unit: usize) -> Option<BoundImage> {
        let unit = self.context.image_units.get(unit)?.as_ref()?;
        let texture = unit.texture.object.get();
        let (own, texels) = match &texture.store {
            Some(store) => (store.format, Texels::Buffer(store.clone())),
            None => {
                let last = texture.last_level(texture.base(0)?);
                let usable = (texture.base_level()..=last).contains(&unit.level)
                    && texture.is_complete(&texture.parameters.sampling, self.version());
                let level = texture.level(None, unit.level).filter(|_| usable)?;
                let (mut region, axis) = (level.whole(), texture.target.layer_axis());
                if texture.target.is_layered() && !unit.layered {
                    region.start[axis] =
                        Some(unit.layer).filter(|&layer| layer < level.size[axis])?;
                    region.size[axis] = 1;
                }
                (level.format, Texels::Level(level, region))
            }
        };
        let format = unit.format;
        (own.is_color() && !own.is_compressed() && own.block_bytes == format.block_bytes)
            .then_some(BoundImage { format, texels })
    }

    pub fn bind_image_texture(
        &mut self,
        unit: u32,
        name: u32,
        level: i32,
        layered: bool,
        layer: i32,
        access: u32,
        format: u32,
    ) -> Result {
        let texture = self.objects().textures.find(name);
        let format = Format::for_image_unit(format, self.version()).ok_or(Error::InvalidValue);
        let known = (unit as usize) < IMAGE_UNITS && (name == 0 || texture.is_some());
        let is_mutable = |texture: &Named<Texture>| {
            let texture = texture.object.get();
            texture.immutable.is_none()
                && !matches!(texture.target, Target::Buffer | Target::External)
        };
        let is_multisample =
            |texture: &Named<Texture>| texture.object.get().target.is_multisample();
        self.refuse([
            (self.is_es() && texture.as_ref().is_some_and(is_multisample))
                .then_some(Error::InvalidEnum),
            require(known && level >= 0 && layer >= 0, Error::InvalidValue).err(),
            format.err(),
            require(
                (gl::READ_ONLY..=gl::READ_WRITE).contains(&access),
                Error::InvalidEnum,
            )
            .err(),
            (self.is_es() && texture.as_ref().is_some_and(is_mutable))
                .then_some(Error::InvalidOperation),
        ])?;
        let (level, layer, format) = (count(level)?, count(layer)?, format?);
        self.context.image_units[unit as usize] = texture.map(|texture| ImageUnit {
            texture,
            level,
            layered,
            layer,
            access,
            format,
        });
        Ok(())
    }

    /// Binds level 0, whole and in its own format.
    fn bind_whole_image(&mut self, unit: u32, name: u32) -> Result {
        if name == 0 {
            self.context.image_units[unit as usize] = None;
            return Ok(());
        }
        let (texture, _) = self.select_texture(Selector::Name(name))?;
        let format = {
            let texture = texture.object.get();
            let image = texture
                .images
                .get(&(0, 0))
                .filter(|image| !image.size.contains(&0));
            let store = texture.store.as_ref().map(|store| store.format);
            image.map(|image| image.format).or(store)
        };
        let format = format.ok_or(Error::InvalidOperation)?.internal;
        self.bind_image_texture(unit, name, 0, true, 0, gl::READ_WRITE, format)
            .or(Err(Error::InvalidOperation))
    }

    pub fn bind_image_textures(
        &mut self,
        first: u32,
        number: i32,
        name_at: impl Fn(usize) -> u32,
    ) -> Result {
        self.bind_several(IMAGE_UNITS, first, number, name_at, Self::bind_whole_image)
    }

    pub(crate) fn image_unit_state(&self, name: u32, index: u32) -> Result<State> {
        let unit = self.context.image_units.get(index as usize);
        let unit = unit.ok_or(Error::InvalidValue).map(Option::as_ref);
        let initial_format = if self.is_es() { gl::R32UI } else { gl::R8 };
        Ok(match name {
            gl::IMAGE_BINDING_NAME => State::of(unit?.map_or(0, |unit| unit.texture.name)),
            gl::IMAGE_BINDING_LEVEL => State::size(unit?.map_or(0, |unit| unit.level)),
            gl::IMAGE_BINDING_LAYERED => State::of(unit?.is_some_and(|unit| unit.layered)),
            gl::IMAGE_BINDING_LAYER => State::size(unit?.map_or(0, |unit| unit.layer)),
            gl::IMAGE_BINDING_ACCESS => State::of(unit?.map_or(gl::READ_ONLY, |unit| unit.access)),
            gl::IMAGE_BINDING_FORMAT => {
                State::of(unit?.map_or(initial_format, |unit| unit.format.internal))
            }
            _ => return Err(Error::InvalidEnum),
        })
    }
}
