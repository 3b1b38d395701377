//! The program's memory. GL's contract makes the caller vouch for every pointer that it passes.

use std::ffi::{CStr, c_char, c_void};
use std::sync::Arc;

use glvet_model::{Error, Memory, Result, count};

/// A pointer argument. Only a call from C can make one.
#[repr(transparent)]
pub struct Pointer<T>(*mut T);

struct Address(usize);

impl Memory for Address {
    fn address(&self) -> usize {
        self.0
    }

    fn read(&self, offset: usize, bytes: &mut [u8]) {
        let source = std::ptr::with_exposed_provenance::<u8>(self.0 + offset);
        // SAFETY: the model reads only what the command's arguments describe, and keeps the address
        // past the call only under client storage, where the program keeps the memory.
        unsafe { source.copy_to(bytes.as_mut_ptr(), bytes.len()) };
    }

    fn write(&self, offset: usize, bytes: &[u8]) {
        let target = std::ptr::with_exposed_provenance_mut::<u8>(self.0 + offset);
        // SAFETY: as for reading.
        unsafe { target.copy_from(bytes.as_ptr(), bytes.len()) };
    }
}

impl<T> Clone for Pointer<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Pointer<T> {}

impl Pointer<c_void> {
    pub fn memory(self) -> Arc<dyn Memory> {
        Arc::new(Address(self.0.expose_provenance()))
    }
}

impl Pointer<c_char> {
    /// A C string.
    pub fn text(self) -> String {
        if self.is_null() {
            return String::new();
        }
        // SAFETY: the command takes a NUL-terminated string.
        unsafe { CStr::from_ptr(self.0) }.to_string_lossy().into()
    }
}

impl<T: Copy> Pointer<T> {
    pub fn is_null(self) -> bool {
        self.0.is_null()
    }

    pub fn at(self, index: usize) -> Option<T> {
        // SAFETY: the command's arguments say that the array reaches this far.
        (!self.is_null()).then(|| unsafe { self.0.add(index).read_unaligned() })
    }

    pub fn read(self, len: i32) -> Result<Vec<T>> {
        (0..count(len)?)
            .map(|index| self.at(index).ok_or(Error::InvalidValue))
            .collect()
    }

    /// A null pointer takes nothing.
    pub fn write(self, values: impl IntoIterator<Item = T>) {
        for (index, value) in values.into_iter().enumerate().filter(|_| !self.is_null()) {
            // SAFETY: the command's arguments say that there is room for these.
            unsafe { self.0.add(index).write_unaligned(value) };
        }
    }
}
