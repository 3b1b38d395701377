//! Buffer objects, for vertices and pixels.

use glvet_registry::gl;

use crate::pixels::Memory;
use crate::{Error, Gl, Object, Result, Shared, count, require};

#[derive(Default)]
pub(crate) struct Buffer {
    pub bytes: Vec<u8>,
}

impl Buffer {
    pub fn holding(bytes: Vec<u8>) -> Self {
        Self { bytes }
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
            matches!(target, gl::PIXEL_PACK_BUFFER | gl::PIXEL_UNPACK_BUFFER) && !self.is_es();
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
        self.group().buffers.generate()
    }

    pub fn is_buffer(&mut self, name: u32) -> bool {
        self.group().buffers.find(name).is_some()
    }

    pub fn bind_buffer(&mut self, target: u32, name: u32) -> Result {
        self.check_buffer_target(target)?;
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
        // Each frequency has a draw, a read and a copy usage, then a gap. ES has only draw.
        let known = (gl::STREAM_DRAW..=gl::DYNAMIC_COPY).contains(&usage);
        require(
            known && usage % 4 < if self.is_es() { 1 } else { 3 },
            Error::InvalidEnum,
        )?;
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(size).or(Err(Error::OutOfMemory))?;
        bytes.resize(size, 0);
        if data.address() != 0 {
            data.read(0, &mut bytes);
        }
        buffer.get().bytes = bytes;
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
}
