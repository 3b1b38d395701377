//! The type of every command's entry point, under the command's name.
#![allow(non_camel_case_types, reason = "commands keep their real names")]

type Void = std::ffi::c_void;
type Enum = u32;
type Int = i32;
type Uint = u32;
type Float = f32;
type Double = f64;
type Bool = u8;
type Byte = u8;
type SignedByte = i8;
type Char = std::ffi::c_char;
type Short = i16;
type Ushort = u16;
type Int64 = i64;
type Uint64 = u64;
type Size = isize;
type Handle = usize;

include!(concat!(env!("OUT_DIR"), "/prototypes.rs"));

/// The type of parameter `I` of the entry point `F`, counted from 0.
pub type Parameter<F, const I: usize> = <F as HasParameter<I>>::Type;

/// What the entry point `F` returns.
pub type Returned<F> = <F as Prototype>::Returned;

/// The type of an entry point.
pub trait Prototype {
    type Returned;
}

/// The type of an entry point with more than `I` parameters.
pub trait HasParameter<const I: usize> {
    type Type;
}

macro_rules! has_parameters {
    ([$($all:ident)*]) => {};
    ([$($all:ident)*] $index:literal $one:ident $($rest:tt)*) => {
        impl<R, $($all),*> HasParameter<$index> for unsafe extern "system" fn($($all),*) -> R {
            type Type = $one;
        }
        has_parameters!([$($all)*] $($rest)*);
    };
}

/// Implements the traits for each number of parameters up to that of the list.
macro_rules! prototypes {
    ([$($index:literal $one:ident)*] $($next_index:literal $next:ident $($rest:tt)*)?) => {
        impl<R, $($one),*> Prototype for unsafe extern "system" fn($($one),*) -> R {
            type Returned = R;
        }
        has_parameters!([$($one)*] $($index $one)*);
        prototypes!(@more [$($index $one)*] $($next_index $next $($rest)*)?);
    };
    (@more [$($done:tt)*]) => {};
    (@more [$($done:tt)*] $index:literal $next:ident $($rest:tt)*) => {
        prototypes!([$($done)* $index $next] $($rest)*);
    };
}

prototypes!([] 0 A 1 B 2 C 3 D 4 E 5 F 6 G 7 H 8 I 9 J 10 K 11 L 12 M 13 N 14 O 15 P 16 Q);
