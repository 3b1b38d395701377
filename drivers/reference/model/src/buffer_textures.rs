//! Buffer textures.

use crate::buffers::Buffer;
use crate::formats::Format;
use crate::image::{Block, block_of};
use crate::limits::{BUFFER_ALIGNMENT, MAX_BUFFER_TEXELS};
use crate::names::Named;
use crate::target::Target;
use crate::{Error, Gl, Memory, Result, Selector, Texel, count, error_of, require};

/// What a buffer texture has in place of images.
#[derive(Clone)]
pub(crate) struct BufferStore {
    pub format: Format,
    pub buffer: Option<Named<Buffer>>,
    pub offset: usize,
    /// `None` for all of the buffer, whatever its size becomes.
    size: Option<usize>,
}

impl BufferStore {
    fn buffer_bytes(&self) -> usize {
        let buffer = self.buffer.as_ref();
        buffer.map_or(0, |buffer| buffer.object.get().bytes.len())
    }

    pub fn bytes(&self) -> usize {
        self.size.unwrap_or_else(|| self.buffer_bytes())
    }

    pub fn texels(&self) -> usize {
        let bytes = self
            .bytes()
            .min(self.buffer_bytes().saturating_sub(self.offset));
        (bytes / self.format.block_bytes).min(MAX_BUFFER_TEXELS)
    }

    pub fn block(&self, index: usize) -> Option<Block> {
        let buffer = self.buffer.as_ref().filter(|_| index < self.texels())?;
        let (buffer, length) = (buffer.object.get(), self.format.block_bytes);
        Some(block_of(
            &buffer.bytes[self.offset + index * length..][..length],
        ))
    }

    pub fn set_block(&self, index: usize, block: Block) {
        if let Some(buffer) = self.buffer.as_ref().filter(|_| index < self.texels()) {
            let length = self.format.block_bytes;
            buffer
                .object
                .write(self.offset + index * length, &block.to_le_bytes()[..length]);
        }
    }

    pub fn get(&self, index: usize) -> Option<Texel> {
        self.block(index).map(|block| self.format.unpack(block))
    }
}

impl Gl<'_> {
    /// `range` is an offset and a size; without it the texture takes the whole buffer.
    pub fn tex_buffer(
        &mut self,
        texture: impl Into<Selector>,
        internal: u32,
        name: u32,
        range: Option<[isize; 2]>,
    ) -> Result {
        let texture = self.select_texture_if(texture.into(), |target| target == Target::Buffer);
        let format = Format::for_buffer(internal, self.version()).ok_or(Error::InvalidEnum);
        let buffer = self.objects().buffers.find(name);
        let range = buffer.as_ref().zip(range).map(|(buffer, [offset, size])| {
            let (offset, size) = (count(offset)?, count(size)?);
            let inside = size > 0 && offset + size <= buffer.object.get().bytes.len();
            let aligned = offset.is_multiple_of(BUFFER_ALIGNMENT);
            require(inside && aligned, Error::InvalidValue).map(|()| (offset, size))
        });
        let range = range.transpose();
        self.refuse([
            error_of(&texture),
            format.err(),
            require(name == 0 || buffer.is_some(), Error::InvalidOperation).err(),
            range.err(),
        ])?;
        let (offset, size) = range?.unzip();
        texture?.0.object.get().store = Some(BufferStore {
            format: format?,
            buffer,
            offset: offset.unwrap_or(0),
            size,
        });
        Ok(())
    }
}
