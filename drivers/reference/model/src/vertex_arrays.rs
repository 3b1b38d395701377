//! Vertex arrays of floats, and the objects that hold them.

use std::sync::Arc;

use glvet_registry::gl;

use crate::limits::MAX_VERTEX_ATTRIBS;
use crate::pixels::Memory;
use crate::versions::CORE;
use crate::{Error, Gl, Result, Version, count, require};

/// The types besides FLOAT that some version takes.
const OTHER_TYPES: [u32; 12] = [
    gl::BYTE,
    gl::UNSIGNED_BYTE,
    gl::SHORT,
    gl::UNSIGNED_SHORT,
    gl::INT,
    gl::UNSIGNED_INT,
    gl::FIXED,
    gl::HALF_FLOAT,
    gl::DOUBLE,
    gl::INT_2_10_10_10_REV,
    gl::UNSIGNED_INT_2_10_10_10_REV,
    gl::UNSIGNED_INT_10F_11F_11F_REV,
];

#[derive(Default)]
pub(crate) struct VertexArray {
    enabled: bool,
    memory: Option<Arc<dyn Memory>>,
    start: usize,
    stride: usize,
    size: usize,
}

pub(crate) type VertexArrays = [VertexArray; MAX_VERTEX_ATTRIBS];

impl VertexArray {
    pub fn fetch(&self, vertex: usize) -> [f32; 4] {
        let mut value = [0.0, 0.0, 0.0, 1.0];
        if let Some(memory) = self.memory.as_ref().filter(|_| self.enabled) {
            for (index, component) in value[..self.size].iter_mut().enumerate() {
                let mut bytes = [0; 4];
                memory.read(self.start + vertex * self.stride + index * 4, &mut bytes);
                *component = f32::from_ne_bytes(bytes);
            }
        }
        value
    }
}

impl Gl<'_> {
    pub fn gen_vertex_array(&mut self) -> u32 {
        let order = self.name_order();
        self.context.vertex_arrays.generate(order)
    }

    pub fn is_vertex_array(&mut self, name: u32) -> bool {
        self.context.vertex_arrays.find(name).is_some()
    }

    pub fn bind_vertex_array(&mut self, name: u32) -> Result {
        let names = &mut self.context.vertex_arrays;
        // Every version binds only generated vertex arrays, as the core profile does with all objects.
        names.check_bindable(name, Version::Core33)?;
        self.context.vertex_array = names.find_or_make(name, Default::default);
        Ok(())
    }

    pub fn delete_vertex_array(&mut self, name: u32) {
        self.context.vertex_arrays.remove(name);
        self.context
            .vertex_array
            .take_if(|bound| bound.name == name);
    }

    /// Lends the bound object's arrays, or else the default ones, which the core profile lacks.
    pub(crate) fn with_arrays<T>(
        &mut self,
        work: impl FnOnce(&mut VertexArrays) -> T,
    ) -> Result<T> {
        match &self.context.vertex_array {
            Some(bound) => Ok(work(&mut bound.object.get())),
            None if self.is(CORE) => Err(Error::InvalidOperation),
            None => Ok(work(&mut self.context.arrays)),
        }
    }

    fn change_array(&mut self, index: u32, change: impl FnOnce(&mut VertexArray)) -> Result {
        self.with_arrays(|arrays| arrays.get_mut(index as usize).map(change))?
            .ok_or(Error::InvalidValue)
    }

    pub fn enable_array(&mut self, index: u32, enabled: bool) -> Result {
        self.change_array(index, |array| array.enabled = enabled)
    }

    pub fn vertex_attrib_pointer(
        &mut self,
        index: u32,
        size: i32,
        kind: u32,
        stride: i32,
        pointer: Arc<dyn Memory>,
    ) -> Result {
        if OTHER_TYPES.contains(&kind) {
            self.lack("vertex arrays of another type than GL_FLOAT");
        }
        require(kind == gl::FLOAT, Error::InvalidEnum)?;
        require((1..=4).contains(&size), Error::InvalidValue)?;
        let (size, stride) = (count(size)?, count(stride)?);
        let (memory, start): (Option<Arc<dyn Memory>>, _) =
            match self.context.buffers.get(&gl::ARRAY_BUFFER) {
                Some(buffer) => (Some(buffer.object.clone()), pointer.address()),
                None => ((pointer.address() != 0).then_some(pointer), 0),
            };
        self.change_array(index, |array| {
            *array = VertexArray {
                memory,
                start,
                size,
                stride: if stride == 0 { size * 4 } else { stride },
                ..*array
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::buffers::Buffer;
    use crate::{Display, Object};

    #[test]
    fn a_legal_type_other_than_float_is_unimplemented() {
        let mut display = Display::default();
        let context = display.create_context(Version::Es2, None).unwrap();
        for (kind, is_legal) in [(gl::UNSIGNED_BYTE, true), (gl::RGBA, false)] {
            let (mut gl, null) = (display.gl(context).unwrap(), Object::new(Buffer::default()));
            assert!(gl.vertex_attrib_pointer(0, 4, kind, 0, null).is_err());
            assert_eq!(display.take_unimplemented().is_some(), is_legal);
        }
    }
}
