//! The program's memory. GL's contract makes the caller vouch for every pointer that it passes.

use std::ffi::{CStr, c_char};
use std::sync::Arc;

use glvet_model::{Error, Memory, Result, State, count};

/// A pointer argument. Only a call from C can make one.
#[repr(transparent)]
pub struct Pointer<T>(*mut T);

/// The type of a parameter in C.
pub trait Argument {
    type Safe;

    /// # Safety
    /// It is an argument of a call from C, whose caller keeps GL's contract.
    unsafe fn trust(self) -> Self::Safe;
}

macro_rules! numbers_are_safe {
    ($($number:ty)*) => {
        $(impl Argument for $number {
            type Safe = Self;

            unsafe fn trust(self) -> Self {
                self
            }
        })*
    };
}

numbers_are_safe!(u8 i32 u32 u64 isize usize f32 f64);

impl<T> Argument for *const T {
    type Safe = Pointer<T>;

    unsafe fn trust(self) -> Pointer<T> {
        Pointer(self.cast_mut())
    }
}

impl<T> Argument for *mut T {
    type Safe = Pointer<T>;

    unsafe fn trust(self) -> Pointer<T> {
        Pointer(self)
    }
}

/// A type in which a query can be answered.
pub trait Answer: Copy {
    fn convert(state: &State) -> Vec<Self>;
}

macro_rules! answers {
    ($($number:ty: $method:ident),*) => {
        $(impl Answer for $number {
            fn convert(state: &State) -> Vec<Self> {
                state.$method()
            }
        })*
    };
}

answers!(u8: booleans, i32: integers, i64: wide_integers, f32: floats, f64: doubles);

impl<T: Answer> Pointer<T> {
    pub fn answer(self, state: Result<State>) -> Result {
        state.map(|state| self.write(T::convert(&state)))
    }
}

impl Pointer<*const c_char> {
    /// An array of strings.
    pub fn strings(self) -> Pointer<Pointer<c_char>> {
        Pointer(self.0.cast())
    }
}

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

impl<T> Pointer<T> {
    pub const NULL: Self = Self(std::ptr::null_mut());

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
