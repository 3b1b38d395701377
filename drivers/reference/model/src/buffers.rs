//! Buffer objects, for vertices, pixels and buffer textures.

use glvet_registry::gl;

use crate::pixels::Memory;
use crate::versions::{ALL, GL3_OR_ES32, GL4, LATEST, MODERN, NOT_ES2};
use crate::{Error, Gl, Object, Result, Selector, Shared, State, Versions, count, require};

/// Each target, the query of its binding, and the versions that have it.
#[rustfmt::skip]
pub(crate) const BUFFER_TARGETS: [(u32, u32, Versions); 9] = [
    (gl::ARRAY_BUFFER, gl::ARRAY_BUFFER_BINDING, ALL),
    (gl::ELEMENT_ARRAY_BUFFER, gl::ELEMENT_ARRAY_BUFFER_BINDING, ALL),
    (gl::PIXEL_PACK_BUFFER, gl::PIXEL_PACK_BUFFER_BINDING, NOT_ES2),
    (gl::PIXEL_UNPACK_BUFFER, gl::PIXEL_UNPACK_BUFFER_BINDING, NOT_ES2),
    (gl::COPY_READ_BUFFER, gl::COPY_READ_BUFFER_BINDING, MODERN),
    (gl::COPY_WRITE_BUFFER, gl::COPY_WRITE_BUFFER_BINDING, MODERN),
    (gl::UNIFORM_BUFFER, gl::UNIFORM_BUFFER_BINDING, MODERN),
    (gl::TEXTURE_BUFFER, gl::TEXTURE_BUFFER_BINDING, GL3_OR_ES32),
    (gl::SHADER_STORAGE_BUFFER, gl::SHADER_STORAGE_BUFFER_BINDING, LATEST),
];

const READ_WRITE: u32 = gl::MAP_READ_BIT | gl::MAP_WRITE_BIT;
const PERSISTENT_COHERENT: u32 = gl::MAP_PERSISTENT_BIT | gl::MAP_COHERENT_BIT;

#[derive(Default)]
pub(crate) struct Buffer {
    pub bytes: Vec<u8>,
    usage: Option<u32>,
    /// The access bits, while it is mapped.
    mapping: Option<u32>,
    /// The flags of immutable storage.
    storage: Option<u32>,
}

impl Buffer {
    pub fn holding(bytes: Vec<u8>) -> Self {
        Self {
            bytes,
            ..Self::default()
        }
    }

    fn check_unmapped(&self) -> Result {
        let usable = self
            .mapping
            .is_none_or(|access| access & gl::MAP_PERSISTENT_BIT != 0);
        require(usable, Error::InvalidOperation)
    }

    /// Whether a pixel command may use its bytes up to `end`.
    pub fn check_access(&self, end: usize) -> Result {
        require(end <= self.bytes.len(), Error::InvalidOperation).and(self.check_unmapped())
    }

    fn range(&mut self, offset: isize, size: isize) -> Result<&mut [u8]> {
        let (offset, size) = (count(offset)?, count(size)?);
        require(offset + size <= self.bytes.len(), Error::InvalidValue)?;
        self.check_unmapped()
            .map(|()| &mut self.bytes[offset..][..size])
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

fn new_store(size: usize, data: &dyn Memory) -> Result<Buffer> {
    let mut bytes = Vec::new();
    bytes.try_reserve_exact(size).or(Err(Error::OutOfMemory))?;
    bytes.resize(size, 0);
    if data.address() != 0 {
        data.read(0, &mut bytes);
    }
    Ok(Buffer::holding(bytes))
}

impl Gl<'_> {
    fn check_buffer_target(&self, target: u32) -> Result {
        let known = BUFFER_TARGETS
            .iter()
            .any(|row| row.0 == target && self.is(row.2));
        require(known, Error::InvalidEnum)
    }

    fn select_buffer(&self, buffer: impl Into<Selector>) -> Result<Shared<Buffer>> {
        let found = match buffer.into() {
            Selector::Target(target) => {
                self.check_buffer_target(target)?;
                self.context.buffers.get(&target).cloned()
            }
            Selector::Name(name) => self.objects().buffers.find(name),
        };
        Ok(found.ok_or(Error::InvalidOperation)?.object)
    }

    pub fn gen_buffer(&mut self) -> u32 {
        let order = self.name_order();
        self.group().buffers.generate(order)
    }

    pub fn create_buffer(&mut self) -> u32 {
        let order = self.name_order();
        self.group().buffers.create(order, Buffer::default())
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
            buffer.object.get().mapping = None;
            self.context.buffers.retain(|_, bound| *bound != buffer);
        }
    }

    pub fn buffer_data(
        &mut self,
        buffer: impl Into<Selector>,
        size: isize,
        data: &dyn Memory,
        usage: u32,
    ) -> Result {
        let (buffer, size) = (self.select_buffer(buffer)?, count(size)?);
        let known = match usage {
            gl::STREAM_DRAW | gl::STATIC_DRAW | gl::DYNAMIC_DRAW => true,
            gl::STREAM_READ | gl::STATIC_READ | gl::DYNAMIC_READ => self.is(NOT_ES2),
            gl::STREAM_COPY | gl::STATIC_COPY | gl::DYNAMIC_COPY => self.is(NOT_ES2),
            _ => false,
        };
        require(known, Error::InvalidEnum)?;
        require(buffer.get().storage.is_none(), Error::InvalidOperation)?;
        *buffer.get() = Buffer {
            usage: Some(usage),
            ..new_store(size, data)?
        };
        Ok(())
    }

    pub fn buffer_storage(
        &mut self,
        buffer: impl Into<Selector>,
        size: isize,
        data: &dyn Memory,
        flags: u32,
    ) -> Result {
        let (buffer, size) = (self.select_buffer(buffer)?, count(size)?);
        let known =
            READ_WRITE | PERSISTENT_COHERENT | gl::DYNAMIC_STORAGE_BIT | gl::CLIENT_STORAGE_BIT;
        // GL 4.6 §6.2: a coherent store is persistent, and a persistent one can be mapped.
        let sensible = flags & PERSISTENT_COHERENT == 0
            || flags & gl::MAP_PERSISTENT_BIT != 0 && flags & READ_WRITE != 0;
        require(
            size > 0 && flags & !known == 0 && sensible,
            Error::InvalidValue,
        )?;
        require(buffer.get().storage.is_none(), Error::InvalidOperation)?;
        *buffer.get() = Buffer {
            storage: Some(flags),
            usage: Some(gl::DYNAMIC_DRAW),
            ..new_store(size, data)?
        };
        Ok(())
    }

    pub fn buffer_sub_data(
        &mut self,
        buffer: impl Into<Selector>,
        offset: isize,
        size: isize,
        data: &dyn Memory,
    ) -> Result {
        let buffer = self.select_buffer(buffer)?;
        let mut buffer = buffer.get();
        let dynamic = buffer
            .storage
            .is_none_or(|flags| flags & gl::DYNAMIC_STORAGE_BIT != 0);
        require(dynamic, Error::InvalidOperation)?;
        let bytes = buffer.range(offset, size)?;
        if data.address() != 0 {
            data.read(0, bytes);
        }
        Ok(())
    }

    pub fn get_buffer_sub_data(
        &mut self,
        buffer: impl Into<Selector>,
        offset: isize,
        size: isize,
        data: &dyn Memory,
    ) -> Result {
        data.write(0, self.select_buffer(buffer)?.get().range(offset, size)?);
        Ok(())
    }

    /// Each end is a buffer and an offset into it.
    pub fn copy_buffer_sub_data(
        &mut self,
        from: (Selector, isize),
        to: (Selector, isize),
        size: isize,
    ) -> Result {
        let (source, destination) = (self.select_buffer(from.0)?, self.select_buffer(to.0)?);
        let bytes = source.get().range(from.1, size)?.to_vec();
        let overlap = Shared::ptr_eq(&source, &destination) && from.1.abs_diff(to.1) < bytes.len();
        require(!overlap, Error::InvalidValue)?;
        destination.get().range(to.1, size)?.copy_from_slice(&bytes);
        Ok(())
    }

    pub fn get_buffer_parameter(&self, buffer: impl Into<Selector>, name: u32) -> Result<State> {
        let buffer = self.select_buffer(buffer)?;
        let buffer = buffer.get();
        Ok(match name {
            gl::BUFFER_SIZE => State::size(buffer.bytes.len()),
            gl::BUFFER_USAGE => State::of(buffer.usage.unwrap_or(gl::STATIC_DRAW)),
            gl::BUFFER_MAPPED if self.is(NOT_ES2) => State::of(buffer.mapping.is_some()),
            gl::BUFFER_ACCESS_FLAGS if self.is(MODERN) => State::of(buffer.mapping.unwrap_or(0)),
            gl::RESOURCE_INITIALIZED_ANGLE if self.is_es() => State::of(true),
            _ => return Err(Error::InvalidEnum),
        })
    }

    pub fn map_buffer(&mut self, buffer: impl Into<Selector>, access: u32) -> Result<*mut u8> {
        let buffer = buffer.into();
        let length = self.select_buffer(buffer)?.get().bytes.len();
        let bits = match access {
            gl::READ_ONLY => gl::MAP_READ_BIT,
            gl::WRITE_ONLY => gl::MAP_WRITE_BIT,
            gl::READ_WRITE => READ_WRITE,
            _ => return Err(Error::InvalidEnum),
        };
        self.map_buffer_range(buffer, 0, length as isize, bits)
    }

    /// The pointer is good until the buffer is unmapped, given new data or deleted.
    pub fn map_buffer_range(
        &mut self,
        buffer: impl Into<Selector>,
        offset: isize,
        length: isize,
        access: u32,
    ) -> Result<*mut u8> {
        let (buffer, offset) = (self.select_buffer(buffer)?, count(offset)?);
        let mut buffer = buffer.get();
        let last_bit = if self.is(GL4) {
            gl::MAP_COHERENT_BIT
        } else {
            gl::MAP_UNSYNCHRONIZED_BIT
        };
        require(
            access < 2 * last_bit && offset + count(length)? <= buffer.bytes.len(),
            Error::InvalidValue,
        )?;
        let has = |bits: u32| access & bits != 0;
        let discards = has(gl::MAP_INVALIDATE_RANGE_BIT
            | gl::MAP_INVALIDATE_BUFFER_BIT
            | gl::MAP_UNSYNCHRONIZED_BIT);
        // GL 4.6 §6.3: what is read is not discarded, and only what is written is flushed.
        let sensible = has(READ_WRITE)
            && !(has(gl::MAP_READ_BIT) && discards)
            && (has(gl::MAP_WRITE_BIT) || !has(gl::MAP_FLUSH_EXPLICIT_BIT));
        let is_allowed =
            !has((READ_WRITE | PERSISTENT_COHERENT) & !buffer.storage.unwrap_or(READ_WRITE));
        require(
            sensible && is_allowed && length > 0 && buffer.mapping.is_none(),
            Error::InvalidOperation,
        )?;
        buffer.mapping = Some(access);
        Ok(buffer.bytes.as_mut_ptr().wrapping_add(offset))
    }

    pub fn unmap_buffer(&mut self, buffer: impl Into<Selector>) -> Result {
        let mapping = self.select_buffer(buffer)?.get().mapping.take();
        require(mapping.is_some(), Error::InvalidOperation)
    }
}
