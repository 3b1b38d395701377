//! Buffer objects, for vertices and pixels.

use glvet_registry::gl;

use crate::pixels::Memory;
use crate::versions::NOT_ES2;
use crate::{Error, Gl, Object, Result, Shared, count, require};

#[derive(Default)]
pub(crate) struct Buffer {
    pub bytes: Vec<u8>,
    pub mapped: bool,
}

impl Buffer {
    pub fn holding(bytes: Vec<u8>) -> Self {
        Self {
            bytes,
            mapped: false,
        }
    }
}

impl Memory for Object<Buffer> {
    fn address(&self) -> usize {
        0
    }

    /// Past the end there are zeros.
    fn read(&self, offset: usize, bytes: &mut [u8]) {
        match self
            .get()
            .bytes
            .get(offset..)
            .and_then(|rest| rest.get(..bytes.len()))
        {
            Some(stored) => bytes.copy_from_slice(stored),
            None => bytes.fill(0),
        }
    }

    fn write(&self, offset: usize, bytes: &[u8]) {
        self.get().bytes[offset..][..bytes.len()].copy_from_slice(bytes);
    }
}

impl Gl<'_> {
    pub(crate) fn check_buffer_target(&self, target: u32) -> Result {
        let pixels =
            matches!(target, gl::PIXEL_PACK_BUFFER | gl::PIXEL_UNPACK_BUFFER) && self.is(NOT_ES2);
        require(
            pixels || matches!(target, gl::ARRAY_BUFFER | gl::ELEMENT_ARRAY_BUFFER),
            Error::InvalidEnum,
        )
    }

    fn bound_buffer(&self, target: u32) -> Result<Shared<Buffer>> {
        self.check_buffer_target(target)?;
        self.context
            .buffers
            .get(&target)
            .map(|bound| bound.object.clone())
            .ok_or(Error::InvalidOperation)
    }

    pub fn gen_buffer(&mut self) -> u32 {
        let order = self.name_order();
        self.group().buffers.generate(order)
    }

    pub fn is_buffer(&mut self, name: u32) -> bool {
        self.group().buffers.find(name).is_some()
    }

    pub fn bind_buffer(&mut self, target: u32, name: u32) -> Result {
        self.check_buffer_target(target)?;
        let version = self.version();
        self.group().buffers.check_bindable(name, version)?;
        match self.group().buffers.find_or_make(name, Buffer::default) {
            Some(buffer) => self.context.buffers.insert(target, buffer),
            None => self.context.buffers.remove(&target),
        };
        Ok(())
    }

    pub fn delete_buffer(&mut self, name: u32) {
        if let Some(buffer) = self.group().buffers.remove(name) {
            self.context.buffers.retain(|_, bound| *bound != buffer);
        }
    }

    pub fn buffer_data(
        &mut self,
        target: u32,
        size: isize,
        data: &dyn Memory,
        usage: u32,
    ) -> Result {
        let (buffer, size) = (self.bound_buffer(target)?, count(size)?);
        // Each frequency has a draw, a read and a copy usage, then a gap. ES 2.0 has only draw.
        let known = (gl::STREAM_DRAW..=gl::DYNAMIC_COPY).contains(&usage);
        require(
            known && usage % 4 < if self.is(NOT_ES2) { 3 } else { 1 },
            Error::InvalidEnum,
        )?;
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(size).or(Err(Error::OutOfMemory))?;
        bytes.resize(size, 0);
        if data.address() != 0 {
            data.read(0, &mut bytes);
        }
        *buffer.get() = Buffer::holding(bytes);
        Ok(())
    }

    pub fn buffer_sub_data(
        &mut self,
        target: u32,
        offset: isize,
        size: isize,
        data: &dyn Memory,
    ) -> Result {
        let (buffer, offset) = (self.bound_buffer(target)?, count(offset)?);
        require(!buffer.get().mapped, Error::InvalidOperation)?;
        data.read(
            0,
            buffer
                .get()
                .bytes
                .get_mut(offset..offset + count(size)?)
                .ok_or(Error::InvalidValue)?,
        );
        Ok(())
    }

    pub fn map_buffer(&mut self, target: u32, access: u32) -> Result<*mut u8> {
        let length = self.bound_buffer(target)?.get().bytes.len();
        require(
            (gl::READ_ONLY..=gl::READ_WRITE).contains(&access),
            Error::InvalidEnum,
        )?;
        self.map_buffer_range(target, 0, length as isize, gl::MAP_READ_BIT)
    }

    /// The pointer is good until the buffer is unmapped, given new data or deleted.
    pub fn map_buffer_range(
        &mut self,
        target: u32,
        offset: isize,
        length: isize,
        access: u32,
    ) -> Result<*mut u8> {
        let (buffer, offset) = (self.bound_buffer(target)?, count(offset)?);
        let mut buffer = buffer.get();
        let known = access < 2 * gl::MAP_UNSYNCHRONIZED_BIT;
        require(
            known && offset + count(length)? <= buffer.bytes.len(),
            Error::InvalidValue,
        )?;
        let has = |bits: u32| access & bits != 0;
        let discards = has(gl::MAP_INVALIDATE_RANGE_BIT
            | gl::MAP_INVALIDATE_BUFFER_BIT
            | gl::MAP_UNSYNCHRONIZED_BIT);
        let sensible = has(gl::MAP_READ_BIT | gl::MAP_WRITE_BIT)
            && !(has(gl::MAP_READ_BIT) && discards)
            && (has(gl::MAP_WRITE_BIT) || !has(gl::MAP_FLUSH_EXPLICIT_BIT));
        require(
            sensible && length > 0 && !buffer.mapped,
            Error::InvalidOperation,
        )?;
        buffer.mapped = true;
        Ok(buffer.bytes.as_mut_ptr().wrapping_add(offset))
    }

    pub fn unmap_buffer(&mut self, target: u32) -> Result {
        let was_mapped = std::mem::take(&mut self.bound_buffer(target)?.get().mapped);
        require(was_mapped, Error::InvalidOperation)
    }
}
