//! Calls an entry point with the types that the registry gives it.

use std::ffi::c_void;

use glvet_registry::{Command, prototypes, with_command_names};

/// An argument on its way to the driver.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Raw {
    Int(i64),
    Float(f64),
    Pointer(*mut c_void),
    /// Initialised memory of a known size, aligned for any element. glow needs the size.
    Memory(*mut [u8]),
}

impl Raw {
    pub fn uint(self) -> u32 {
        u32::from_raw(self)
    }
}

/// Converts as C would.
trait FromRaw {
    fn from_raw(raw: Raw) -> Self;
}

/// What an entry point returns.
trait Returned {
    fn number(self) -> i64;
}

macro_rules! numbers {
    ($($number:ty)*) => {$(
        impl FromRaw for $number {
            fn from_raw(raw: Raw) -> Self {
                match raw {
                    Raw::Int(value) => value as Self,
                    Raw::Float(value) => value as Self,
                    Raw::Pointer(pointer) => pointer.addr() as Self,
                    Raw::Memory(bytes) => bytes.addr() as Self,
                }
            }
        }

        impl Returned for $number {
            fn number(self) -> i64 {
                self as i64
            }
        }
    )*};
}
numbers!(u8 u32 i32 u64 f32 f64 isize usize);

impl<T> FromRaw for *mut T {
    fn from_raw(raw: Raw) -> Self {
        match raw {
            Raw::Pointer(pointer) => pointer.cast(),
            Raw::Memory(bytes) => bytes.cast(),
            offset => std::ptr::without_provenance_mut(usize::from_raw(offset)),
        }
    }
}

impl<T> FromRaw for *const T {
    fn from_raw(raw: Raw) -> Self {
        <*mut T>::from_raw(raw)
    }
}

impl Returned for () {
    fn number(self) -> i64 {
        0
    }
}

impl<T> Returned for *const T {
    fn number(self) -> i64 {
        self.expose_provenance() as i64
    }
}

impl<T> Returned for *mut T {
    fn number(self) -> i64 {
        self.expose_provenance() as i64
    }
}

trait Prototype {
    /// # Safety
    /// `address` is a function of this type, and `args` are valid for it.
    unsafe fn invoke(address: *const c_void, args: &[Raw]) -> i64;
}

/// Implements [`Prototype`] for each number of parameters up to that of the list.
macro_rules! prototypes {
    ($($param:ident)*) => {
        impl<R: Returned, $($param: FromRaw),*> Prototype for unsafe extern "system" fn($($param),*) -> R {
            #[allow(non_snake_case, reason = "each argument has the name of its type")]
            unsafe fn invoke(address: *const c_void, args: &[Raw]) -> i64 {
                let &[$($param),*] = args else {
                    panic!("a call needs an argument for each parameter");
                };
                // SAFETY: the caller vouches for the type and the arguments.
                unsafe { std::mem::transmute::<*const c_void, Self>(address)($($param::from_raw($param)),*) }.number()
            }
        }
        prototypes!(@fewer $($param)*);
    };
    (@fewer) => {};
    (@fewer $first:ident $($rest:ident)*) => { prototypes!($($rest)*); };
}
prototypes!(A B C D E F G H I J K L M N O P Q);

macro_rules! invokers {
    ($($name:ident),*) => {
        static INVOKERS: &[unsafe fn(*const c_void, &[Raw]) -> i64] =
            &[$(<prototypes::$name as Prototype>::invoke),*];
    };
}
with_command_names!(invokers);

/// Gives the return value, or 0.
///
/// # Safety
/// `address` is this command in a driver, and every pointer in `args` is valid for what the call does.
pub(super) unsafe fn invoke(command: Command, address: *const c_void, args: &[Raw]) -> i64 {
    // SAFETY: the invoker has the command's type; the caller vouches for the rest.
    unsafe { INVOKERS[command as usize](address, args) }
}
