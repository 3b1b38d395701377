//! How each kind of C argument becomes a field of a [`Call`], and goes back.

use std::ffi::c_void;
use std::marker::PhantomData;

use glvet_registry::{egl, gl};

use crate::call::Call;

const MAILBOX_SIZE: usize = gl::MAILBOX_SIZE_CHROMIUM as usize;
/// More than any query writes.
const ROOM: usize = 256;

pub trait Number: Copy + Default + PartialEq {
    /// A value that no driver is likely to write.
    const UNWRITTEN: Self;
    fn to_f64(self) -> f64;
    fn from_f64(value: f64) -> Self;
    fn cast<T: Number>(self) -> T {
        T::from_f64(self.to_f64())
    }
}

pub trait Input {
    type C: Copy;
    type Field;
    /// What the host's argument points into.
    type Held;
    /// # Safety
    /// `raw` is valid as this argument of `call`, whose earlier arguments are set.
    unsafe fn load(raw: Self::C, call: &Call) -> Self::Field;
    fn hold(field: &Self::Field, call: &Call) -> Self::Held;
    fn pass(held: &Self::Held) -> Self::C;
}

macro_rules! scalars {
    ($($kind:ty = $unwritten:expr),*) => {$(
        impl Number for $kind {
            const UNWRITTEN: Self = $unwritten;
            fn to_f64(self) -> f64 { self as f64 }
            fn from_f64(value: f64) -> Self { value as Self }
        }

        impl Input for $kind {
            type C = Self;
            type Field = Self;
            type Held = Self;
            unsafe fn load(raw: Self, _: &Call) -> Self { raw }
            fn hold(field: &Self, _: &Call) -> Self { *field }
            fn pass(held: &Self) -> Self { *held }
        }
    )*};
}

scalars!(
    u8 = 0xA7,
    i32 = -0x5A3C_1E69,
    u32 = 0xA5C3_E197,
    isize = -0x5A3C_1E69,
    usize = 0xA5C3_E197,
    f32 = -7.317e29,
    f64 = -7.317e29
);

/// What a command returns, as [`Call::result`] keeps it.
pub trait Outcome {
    fn from_result(result: usize) -> Self;
    fn into_result(self) -> usize;
}

impl Outcome for () {
    fn from_result(_: usize) {}
    fn into_result(self) -> usize {
        0
    }
}

macro_rules! outcomes {
    ($($kind:ty),*) => {$(
        impl Outcome for $kind {
            fn from_result(result: usize) -> Self { result as Self }
            fn into_result(self) -> usize { self as usize }
        }
    )*};
}

outcomes!(u8, i32, u32, usize, *const u8, *mut c_void);

/// An enum, which some commands take as a `GLint`.
pub struct Token<C>(PhantomData<C>);

macro_rules! tokens {
    ($($kind:ty),*) => {$(
        impl Input for Token<$kind> {
            type C = $kind;
            type Field = u32;
            type Held = $kind;
            unsafe fn load(raw: $kind, _: &Call) -> u32 { raw as u32 }
            fn hold(field: &u32, _: &Call) -> $kind { *field as $kind }
            fn pass(held: &$kind) -> $kind { *held }
        }
    )*};
}

tokens!(i32, u32);

/// The values of a parameter, whether they come as one number or as an array.
pub struct Numbers<C>(PhantomData<C>);

impl<T: Number> Input for Numbers<T> {
    type C = T;
    type Field = Vec<f64>;
    type Held = T;
    unsafe fn load(raw: T, _: &Call) -> Vec<f64> {
        vec![raw.to_f64()]
    }
    fn hold(_: &Vec<f64>, call: &Call) -> T {
        call.param().cast()
    }
    fn pass(held: &T) -> T {
        *held
    }
}

fn count(call: &Call) -> usize {
    call.n.try_into().unwrap_or(0)
}

fn length(call: &Call) -> usize {
    match call.pname {
        _ if call.command.spellings()[0].ends_with("CHROMIUM") => MAILBOX_SIZE,
        _ if !call.command.spellings()[0].starts_with("glTexParameter") => count(call),
        gl::TEXTURE_BORDER_COLOR | gl::TEXTURE_SWIZZLE_RGBA => 4,
        _ => 1,
    }
}

/// An array of `T` that a call keeps as `$field`. The command and its other arguments give the length.
macro_rules! array {
    ($input:ty, $field:ty) => {
        impl<T: Number> Input for $input {
            type C = *const T;
            type Field = Vec<$field>;
            type Held = Vec<T>;
            unsafe fn load(raw: *const T, call: &Call) -> Vec<$field> {
                let length = if raw.is_null() { 0 } else { length(call) };
                // SAFETY: the command reads that many elements.
                let element = |index| unsafe { raw.add(index).read_unaligned() }.cast();
                (0..length).map(element).collect()
            }
            fn hold(field: &Vec<$field>, call: &Call) -> Vec<T> {
                let mut held: Vec<T> = field.iter().map(|value| value.cast()).collect();
                held.resize(length(call).max(4), T::default());
                held
            }
            fn pass(held: &Vec<T>) -> *const T {
                held.as_ptr()
            }
        }
    };
}

array!(*const T, T);
array!(Numbers<*const T>, f64);

/// An EGL attribute list.
pub struct Attributes<C>(PhantomData<C>);

impl<T: Number> Input for Attributes<*const T> {
    type C = *const T;
    type Field = Vec<isize>;
    type Held = Vec<T>;
    unsafe fn load(raw: *const T, _: &Call) -> Vec<isize> {
        let mut list = Vec::new();
        while !raw.is_null() && (list.len() % 2 == 0 || list.last() != Some(&(egl::NONE as isize)))
        {
            // SAFETY: the list goes on until a key is EGL_NONE.
            list.push(unsafe { raw.add(list.len()).read_unaligned() }.cast());
        }
        list
    }
    fn hold(field: &Vec<isize>, _: &Call) -> Vec<T> {
        let end = [egl::NONE as isize; 2];
        let closed = field.iter().chain(end.iter().filter(|_| !field.is_empty()));
        closed.map(|value| value.cast()).collect()
    }
    fn pass(held: &Vec<T>) -> *const T {
        held.first().map_or(std::ptr::null(), |_| held.as_ptr())
    }
}

/// Memory for the host to write an output to.
pub(super) fn scratch<T: Number>(call: &Call) -> Vec<T> {
    vec![T::UNWRITTEN; count(call) + ROOM]
}

/// What the host wrote to its [`scratch`].
pub(super) fn written<T: Number, F: Number>(scratch: &[T], call: &Call) -> Vec<F> {
    let untouched = |values: &[T]| values.iter().all(|&value| value == T::UNWRITTEN);
    let length = match call.command {
        // A random name may hold the mark.
        super::Command::glGenMailboxCHROMIUM if !untouched(scratch) => MAILBOX_SIZE,
        _ => scratch.iter().take_while(|&&v| v != T::UNWRITTEN).count(),
    };
    scratch[..length].iter().map(|value| value.cast()).collect()
}

/// # Safety
/// `raw` is null or has room for `values`.
pub(super) unsafe fn store<T: Number, F: Number>(raw: *mut T, values: &[F]) {
    for (index, value) in values.iter().enumerate().filter(|_| !raw.is_null()) {
        // SAFETY: the caller vouches for the room.
        unsafe { raw.add(index).write_unaligned(value.cast()) };
    }
}
