//! The commands that return a texture image and its state.

use std::sync::Arc;

use glvet_registry::gl;

use crate::buffer_textures::BufferStore;
use crate::encoding::{Aspect, Encoding};
use crate::formats::Format;
use crate::image::{Description, add, points};
use crate::level::{Level, Place, Region};
use crate::pixels::Memory;
use crate::target::Target;
use crate::versions::{DESKTOP, ES32, GL3_OR_ES32, LATEST, LEGACY};
use crate::{Error, Gl, Part, Result, Selector, State, Version, count, error_of, require};

/// What the queries see of a level.
struct LevelState {
    /// Or else the internal format that is reported for none.
    image: std::result::Result<Description, u32>,
    store: Option<BufferStore>,
    is_proxy: bool,
}

impl Gl<'_> {
    /// What a command that reads images back means, once its arguments are checked.
    pub(crate) fn queried(
        &self,
        texture: Selector,
        level: i32,
        part: Part,
        room: Option<i32>,
        other: Option<Error>,
    ) -> Result<(Place, Option<Level>, Region)> {
        let place = self.place_if(texture, level, |place| place.target.takes_pixels());
        self.refuse([error_of(&place), other, count(room.unwrap_or(0)).err()])?;
        let place = place?;
        self.check_cube_complete(&place)?;
        let images = place.images();
        let mut size = images.as_ref().map_or([0; 3], |images| images.size);
        size[place.dimensions()..].fill(1);
        let region = match part {
            Some((offset, wanted)) => {
                let region = Region::within(size, [0; 3], offset, wanted)?;
                let flat = region.size[place.dimensions()..]
                    .iter()
                    .all(|&side| side == 1);
                require(flat, Error::InvalidValue).map(|()| region)?
            }
            None => Region {
                start: [0; 3],
                size,
            },
        };
        Ok((place, images, region))
    }

    /// A bufSize limits only what goes to the program's own memory.
    pub(crate) fn check_room(&self, room: Option<i32>, end: usize) -> Result {
        let to_buffer = self.context.buffers.contains_key(&gl::PIXEL_PACK_BUFFER);
        let fits = room.is_none_or(|room| to_buffer || end <= room as usize);
        require(fits, Error::InvalidOperation)
    }

    pub fn get_tex_image(
        &mut self,
        target: u32,
        level: i32,
        format: u32,
        kind: u32,
        pointer: Arc<dyn Memory>,
    ) -> Result {
        self.get_image(target, level, None, [format, kind], None, pointer)
    }

    /// `room` is the bufSize of the commands that have one.
    pub fn get_image(
        &mut self,
        texture: impl Into<Selector>,
        level: i32,
        part: Part,
        [format, kind]: [u32; 2],
        room: Option<i32>,
        pointer: Arc<dyn Memory>,
    ) -> Result {
        let encoding = Encoding::new(format, kind, self.version()).and_then(|encoding| {
            let known = match encoding.aspect {
                Aspect::Index => false,
                Aspect::Stencil => self.is(LATEST),
                _ => true,
            };
            require(known, Error::InvalidEnum).map(|()| encoding)
        });
        let (place, images, region) =
            self.queried(texture.into(), level, part, room, encoding.err())?;
        let (Some(images), encoding) = (images, encoding?) else {
            return Ok(());
        };
        require(images.format.gives(encoding), Error::InvalidOperation)?;
        let volume = place.dimensions() == 3;
        if let Some(pixels) = self.locate(
            gl::PIXEL_PACK_BUFFER,
            pointer,
            encoding,
            region.size,
            volume,
        )? {
            self.check_room(room, pixels.end(region.size))?;
            for point in points(region.size) {
                pixels.set(
                    point,
                    images
                        .format
                        .for_query(images.get(add(region.start, point))),
                );
            }
        }
        Ok(())
    }

    fn level_state(&self, texture: Selector, level: i32) -> Result<LevelState> {
        let initial = if self.is(LEGACY) { 1 } else { gl::RGBA };
        if let Selector::Target(token) = texture
            && let Some(target) = self.proxy_target(token)
        {
            let tried = self
                .context
                .proxies
                .get(&(target, self.level_of(target, level)?));
            let image = tried.ok_or(initial).and_then(|tried| tried.ok_or(0));
            return Ok(LevelState {
                image,
                store: None,
                is_proxy: true,
            });
        }
        let place = self.place_if(texture, level, |_| true)?;
        let texture = place.texture.object.get();
        let image = match (&texture.store, place.target) {
            (Some(store), _) => {
                let flat = usize::from(store.buffer.is_some());
                Ok(Description::new(
                    [store.texels(), flat, flat],
                    0,
                    store.format,
                ))
            }
            (None, Target::Buffer) if self.is(LEGACY) => Err(gl::LUMINANCE8),
            (None, Target::Buffer) => Err(gl::R8),
            (None, _) => {
                let image = texture.images.get(&(place.face.unwrap_or(0), place.level));
                image.map(|image| image.describe()).ok_or(initial)
            }
        };
        Ok(LevelState {
            image,
            store: texture.store.clone(),
            is_proxy: false,
        })
    }

    pub fn get_tex_level_parameter(
        &mut self,
        texture: impl Into<Selector>,
        level: i32,
        name: u32,
    ) -> Result<State> {
        let LevelState {
            image,
            store,
            is_proxy,
        } = self.level_state(texture.into(), level)?;
        let measure = |part: fn(Description) -> usize| State::size(image.map_or(0, part));
        let format = image.map(|image| image.format);
        let bits = |query| {
            State::of(
                format
                    .ok()
                    .and_then(|format| format.component_bits(query))
                    .unwrap_or(0),
            )
        };
        let kind =
            |query| State::of(format.map_or(gl::NONE, |format| format.component_type(query)));
        let buffer = store
            .as_ref()
            .and_then(|store| Some((store, store.buffer.as_ref()?)));
        Ok(match name {
            gl::TEXTURE_WIDTH => measure(|image| image.size[0]),
            gl::TEXTURE_HEIGHT => measure(|image| image.size[1]),
            gl::TEXTURE_DEPTH => measure(|image| image.size[2]),
            gl::TEXTURE_INTERNAL_FORMAT => {
                State::of(format.map_or_else(|none| none, |format| format.internal))
            }
            gl::TEXTURE_RED_SIZE..=gl::TEXTURE_ALPHA_SIZE | gl::TEXTURE_DEPTH_SIZE => bits(name),
            gl::TEXTURE_COMPRESSED => State::of(format.is_ok_and(Format::is_compressed)),
            gl::TEXTURE_COMPRESSED_IMAGE_SIZE if self.is(DESKTOP) => {
                require(
                    format.is_ok_and(Format::is_compressed) && !is_proxy,
                    Error::InvalidOperation,
                )?;
                measure(|image| image.format.bytes_of(image.size))
            }
            gl::TEXTURE_BORDER if self.is(LEGACY) => measure(|image| image.border),
            gl::TEXTURE_LUMINANCE_SIZE | gl::TEXTURE_INTENSITY_SIZE if self.is(LEGACY) => {
                bits(name)
            }
            _ if !self.is(GL3_OR_ES32) => return Err(Error::InvalidEnum),
            gl::TEXTURE_STENCIL_SIZE | gl::TEXTURE_SHARED_SIZE => bits(name),
            gl::TEXTURE_RED_TYPE..=gl::TEXTURE_ALPHA_TYPE => {
                kind(name - gl::TEXTURE_RED_TYPE + gl::TEXTURE_RED_SIZE)
            }
            gl::TEXTURE_LUMINANCE_TYPE | gl::TEXTURE_INTENSITY_TYPE
                if self.version() == Version::Gl46 =>
            {
                kind(name - gl::TEXTURE_LUMINANCE_TYPE + gl::TEXTURE_LUMINANCE_SIZE)
            }
            gl::TEXTURE_DEPTH_TYPE => kind(gl::TEXTURE_DEPTH_SIZE),
            gl::TEXTURE_SAMPLES => measure(|image| image.samples),
            gl::TEXTURE_FIXED_SAMPLE_LOCATIONS => {
                State::of(image.map_or(true, |image| image.fixed_locations))
            }
            gl::TEXTURE_BUFFER_DATA_STORE_BINDING => {
                State::of(buffer.map_or(0, |both| both.1.name))
            }
            gl::TEXTURE_BUFFER_OFFSET if self.is(LATEST) => {
                State::size(buffer.map_or(0, |both| both.0.offset))
            }
            gl::TEXTURE_BUFFER_SIZE if self.is(LATEST) => {
                State::size(buffer.map_or(0, |both| both.0.bytes()))
            }
            gl::RESOURCE_INITIALIZED_ANGLE if self.is(ES32) => State::of(true),
            _ => return Err(Error::InvalidEnum),
        })
    }
}
