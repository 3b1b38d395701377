//! The pixel-store state, and finding the memory that a pixel command means.

use std::sync::Arc;

use glvet_registry::gl;

use crate::buffers::Buffer;
use crate::encoding::{Aspect, Encoding};
use crate::formats::Format;
use crate::pixels::{Memory, PixelStore, Pixels};
use crate::versions::{ALL, DESKTOP, GL4, LATEST, LEGACY, NOT_ES2};
use crate::{Error, Given, Gl, Object, Result, count, require};

/// The source of an upload, as it was when the command was given.
#[derive(Clone)]
pub struct Source {
    pub(crate) encoding: Result<Encoding>,
    /// `None` for a null pointer.
    pub(crate) pixels: Result<Option<Pixels>>,
    may_alias: bool,
}

impl Source {
    /// Whether its memory may be the storage of an image.
    pub(crate) fn may_back(&self, format: Format) -> bool {
        // Another format would lose what is later written to the channels that it lacks.
        let has_channels = |encoding: Encoding| {
            encoding.format == format.base || matches!(encoding.format, gl::RGBA | gl::BGRA)
        };
        self.may_alias
            && !format.is_compressed()
            && format.is_color()
            && self.encoding.is_ok_and(has_channels)
    }
}

/// Larger images are refused before their memory is read.
const MAX_RECORDED_BYTES: usize = 1 << 26;

pub(crate) fn sizes(size: [i32; 3]) -> Result<[usize; 3]> {
    Ok([count(size[0])?, count(size[1])?, count(size[2])?])
}

impl Gl<'_> {
    pub(crate) fn store_field(&mut self, name: u32) -> Result<&mut usize> {
        let version = self.version();
        let (unpack, pack) = (&mut self.context.unpack, &mut self.context.pack);
        let (field, versions) = match name {
            gl::UNPACK_ALIGNMENT => (&mut unpack.alignment, ALL),
            gl::UNPACK_ROW_LENGTH => (&mut unpack.row_length, ALL),
            gl::UNPACK_SKIP_PIXELS => (&mut unpack.skip[0], ALL),
            gl::UNPACK_SKIP_ROWS => (&mut unpack.skip[1], ALL),
            gl::UNPACK_SKIP_IMAGES => (&mut unpack.skip[2], NOT_ES2),
            gl::UNPACK_IMAGE_HEIGHT => (&mut unpack.image_height, NOT_ES2),
            gl::UNPACK_SWAP_BYTES => (&mut unpack.swap_bytes, DESKTOP),
            gl::UNPACK_LSB_FIRST => (&mut unpack.lsb_first, DESKTOP),
            gl::UNPACK_CLIENT_STORAGE_APPLE => (&mut unpack.client_storage, LEGACY),
            gl::PACK_ALIGNMENT => (&mut pack.alignment, ALL),
            gl::PACK_ROW_LENGTH => (&mut pack.row_length, NOT_ES2),
            gl::PACK_SKIP_PIXELS => (&mut pack.skip[0], NOT_ES2),
            gl::PACK_SKIP_ROWS => (&mut pack.skip[1], NOT_ES2),
            gl::PACK_SKIP_IMAGES => (&mut pack.skip[2], DESKTOP),
            gl::PACK_IMAGE_HEIGHT => (&mut pack.image_height, DESKTOP),
            gl::PACK_SWAP_BYTES => (&mut pack.swap_bytes, DESKTOP),
            gl::PACK_LSB_FIRST => (&mut pack.lsb_first, DESKTOP),
            gl::UNPACK_COMPRESSED_BLOCK_WIDTH..=gl::UNPACK_COMPRESSED_BLOCK_DEPTH => (
                &mut unpack.block[(name - gl::UNPACK_COMPRESSED_BLOCK_WIDTH) as usize],
                GL4,
            ),
            gl::PACK_COMPRESSED_BLOCK_WIDTH..=gl::PACK_COMPRESSED_BLOCK_DEPTH => (
                &mut pack.block[(name - gl::PACK_COMPRESSED_BLOCK_WIDTH) as usize],
                GL4,
            ),
            gl::UNPACK_COMPRESSED_BLOCK_SIZE => (&mut unpack.block_bytes, GL4),
            gl::PACK_COMPRESSED_BLOCK_SIZE => (&mut pack.block_bytes, GL4),
            _ => return Err(Error::InvalidEnum),
        };
        require(version.is_in(versions), Error::InvalidEnum).map(|()| field)
    }

    pub fn pixel_store(&mut self, name: u32, value: Given) -> Result {
        let field = self.store_field(name)?;
        *field = match name {
            gl::UNPACK_SWAP_BYTES
            | gl::UNPACK_LSB_FIRST
            | gl::PACK_SWAP_BYTES
            | gl::PACK_LSB_FIRST
            | gl::UNPACK_CLIENT_STORAGE_APPLE => (value.float() != 0.0).into(),
            gl::PACK_ALIGNMENT | gl::UNPACK_ALIGNMENT if !matches!(value.int(), 1 | 2 | 4 | 8) => {
                return Err(Error::InvalidValue);
            }
            _ => count(value.int())?,
        };
        Ok(())
    }

    /// `binding` is the pixel buffer target, which also picks the half of the pixel-store state.
    pub(crate) fn locate(
        &self,
        binding: u32,
        pointer: Arc<dyn Memory>,
        encoding: Encoding,
        size: [usize; 3],
        volume: bool,
    ) -> Result<Option<Pixels>> {
        let store = if binding == gl::PIXEL_PACK_BUFFER {
            self.context.pack
        } else {
            self.context.unpack
        };
        self.locate_by(store, binding, pointer, encoding, size, volume)
    }

    /// A row of values that the pixel-store state does not apply to.
    pub(crate) fn locate_row(
        &self,
        binding: u32,
        pointer: Arc<dyn Memory>,
        format: u32,
        kind: u32,
        length: usize,
    ) -> Result<Option<Pixels>> {
        let encoding = Encoding::new(format, kind, self.version())?;
        self.locate_by(
            PixelStore::default(),
            binding,
            pointer,
            encoding,
            [length, 1, 1],
            false,
        )
    }

    fn locate_by(
        &self,
        store: PixelStore,
        binding: u32,
        pointer: Arc<dyn Memory>,
        encoding: Encoding,
        size: [usize; 3],
        volume: bool,
    ) -> Result<Option<Pixels>> {
        let offset = pointer.address();
        let Some(buffer) = self.context.buffers.get(&binding) else {
            return Ok((offset != 0).then(|| Pixels::new(pointer, encoding, store, size, volume)));
        };
        let mut pixels = Pixels::new(buffer.object.clone(), encoding, store, size, volume);
        pixels.start = pixels.start.saturating_add(offset);
        buffer.object.get().check_access(pixels.end(size))?;
        let aligned = offset.is_multiple_of(encoding.element_bytes);
        require(aligned, Error::InvalidOperation).map(|()| Some(pixels))
    }

    fn unpack_encoding(&self, format: u32, kind: u32) -> Result<Encoding> {
        if kind == gl::BITMAP
            && self.is(LEGACY)
            && matches!(format, gl::COLOR_INDEX | gl::STENCIL_INDEX)
        {
            self.lack("pixels of the type GL_BITMAP");
        }
        Encoding::new(format, kind, self.version())
    }

    /// The pixels of a texture image. Only the latest versions have textures of stencil alone.
    pub fn source(
        &self,
        dimensions: usize,
        size: [i32; 3],
        format: u32,
        kind: u32,
        pointer: Arc<dyn Memory>,
    ) -> Source {
        let encoding = self.unpack_encoding(format, kind).and_then(|encoding| {
            let known = encoding.aspect != Aspect::Stencil || self.is(LATEST);
            require(known, Error::InvalidEnum).map(|()| encoding)
        });
        self.source_in(encoding, dimensions, size, pointer)
    }

    /// The pixels of DrawPixels.
    pub fn rectangle_source(
        &self,
        [width, height]: [i32; 2],
        format: u32,
        kind: u32,
        pointer: Arc<dyn Memory>,
    ) -> Source {
        self.source_in(
            self.unpack_encoding(format, kind),
            2,
            [width, height, 1],
            pointer,
        )
    }

    /// A display list takes a copy now; otherwise nothing is read until the command is validated.
    fn source_in(
        &self,
        encoding: Result<Encoding>,
        dimensions: usize,
        size: [i32; 3],
        pointer: Arc<dyn Memory>,
    ) -> Source {
        let recording = self.context.recording.is_some();
        let pixels = encoding.and_then(|encoding| {
            let size = sizes(size)?;
            let mut pixels = self.locate(
                gl::PIXEL_UNPACK_BUFFER,
                pointer,
                encoding,
                size,
                dimensions == 3,
            )?;
            if let Some(pixels) = pixels.as_mut().filter(|_| recording) {
                require(pixels.end(size) <= MAX_RECORDED_BYTES, Error::OutOfMemory)?;
                let mut bytes = vec![0; pixels.end(size)];
                pixels.memory.read(0, &mut bytes);
                pixels.memory = Object::new(Buffer::holding(bytes));
            }
            Ok(pixels)
        });
        let unpack = self.context.unpack;
        let copies = recording
            || self.common.settings.always_copy
            || self.context.buffers.contains_key(&gl::PIXEL_UNPACK_BUFFER);
        Source {
            encoding,
            pixels,
            may_alias: unpack.client_storage != 0 && unpack.swap_bytes == 0 && !copies,
        }
    }
}
