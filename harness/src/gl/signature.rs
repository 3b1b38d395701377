//! What a command's parameters mean, and the macro that turns table rows into code.

use std::ffi::c_void;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum CType {
    Enum,
    Int,
    Uint,
    Float,
    Double,
    Bool,
    Byte,
    /// A signed integer as wide as a pointer.
    Size,
    /// An EGL object.
    Handle,
    /// A returned pointer, of which a case learns only whether it is null.
    Pointer,
}

impl CType {
    pub fn bytes(self) -> usize {
        match self {
            CType::Bool | CType::Byte => 1,
            CType::Enum | CType::Int | CType::Uint | CType::Float => 4,
            CType::Double => 8,
            CType::Size | CType::Handle | CType::Pointer => size_of::<usize>(),
        }
    }

    pub fn is_float(self) -> bool {
        matches!(self, CType::Float | CType::Double)
    }
}

/// What decides how many elements an array has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Length {
    /// The argument `n`.
    Count,
    /// The argument `pname`.
    Parameter,
    Mailbox,
    /// Pairs, up to `EGL_NONE`.
    Attributes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Scalar(CType),
    Array(CType, Length),
    Output(CType, Length),
    /// Read by the unpack state and the arguments `width`, `height`, `depth`, `format` and `kind`.
    Pixels,
    /// As many bytes as the argument `size` says.
    Bytes,
    /// Written by the pack state.
    PixelsOutput,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Param {
    name: &'static str,
    pub role: Role,
}

impl Param {
    pub const fn new(name: &'static str, role: Role) -> Self {
        Self { name, role }
    }

    /// The name in the spec. The table says `kind` for `type`, which Rust reserves.
    pub fn name(&self) -> &'static str {
        if self.name == "kind" {
            "type"
        } else {
            self.name
        }
    }

    pub fn is_output(&self) -> bool {
        matches!(self.role, Role::Output(..) | Role::PixelsOutput)
    }
}

/// An argument on its way to the driver.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Raw {
    Int(i64),
    Float(f64),
    Pointer(*mut c_void),
}

/// Converts as C would.
pub(super) trait FromRaw {
    fn from_raw(raw: Raw) -> Self;
}

macro_rules! numbers {
    ($($number:ty)*) => {$(
        impl FromRaw for $number {
            fn from_raw(raw: Raw) -> Self {
                match raw {
                    Raw::Int(value) => value as Self,
                    Raw::Float(value) => value as Self,
                    Raw::Pointer(pointer) => pointer.addr() as Self,
                }
            }
        }
    )*};
}
numbers!(u32 i32 f32 isize usize);

impl FromRaw for *mut c_void {
    fn from_raw(raw: Raw) -> Self {
        match raw {
            Raw::Pointer(pointer) => pointer,
            offset => std::ptr::without_provenance_mut(usize::from_raw(offset)),
        }
    }
}

#[rustfmt::skip]
macro_rules! c_type {
    () => { () };
    (Enum) => { u32 };
    (Uint) => { u32 };
    (Int) => { i32 };
    (Float) => { f32 };
    (Bool) => { u8 };
    (Size) => { isize };
    (Handle) => { usize };
    (Pointer) => { usize };
    ($($pointer:tt)+) => { *mut std::ffi::c_void };
}

#[rustfmt::skip]
macro_rules! role {
    (Pixels) => { Role::Pixels };
    (Bytes) => { Role::Bytes };
    (PixelsOutput) => { Role::PixelsOutput };
    ($scalar:ident) => { Role::Scalar(CType::$scalar) };
    ($role:ident $element:ident $length:ident) => { Role::$role(CType::$element, Length::$length) };
}

/// The value of the first bracket if it has one, or else of the second.
#[rustfmt::skip]
macro_rules! first_or {
    ([] [$($second:tt)*]) => { $($second)* };
    ([$($first:tt)+] [$($second:tt)*]) => { $($first)+ };
}

/// Each row is `name | other spelling(parameters) -> result => the same call through glow;`.
macro_rules! commands {
    (|$gl:ident| $(
        $name:ident $(| $spelling:ident)*
        ($($param:ident: $role:ident $([$element:ident; $length:ident])?),*)
        $(-> $result:ident)? $(=> $glow:expr)?;
    )*) => {
        #[allow(non_camel_case_types, reason = "commands keep their real names")]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
        pub(crate) enum Command { $($name),* }

        impl Command {
            pub const ALL: &[Command] = &[$(Command::$name),*];

            pub fn named(name: &str) -> Option<Command> {
                match name {
                    $(stringify!($name) $(| stringify!($spelling))* => Some(Command::$name),)*
                    _ => None,
                }
            }

            /// The usual name first.
            pub fn spellings(self) -> &'static [&'static str] {
                match self {
                    $(Command::$name => &[stringify!($name) $(, stringify!($spelling))*],)*
                }
            }

            pub fn params(self) -> &'static [Param] {
                match self {
                    $(Command::$name => const {
                        &[$(Param::new(stringify!($param), role!($role $($element $length)?))),*]
                    },)*
                }
            }

            pub fn result(self) -> Option<CType> {
                match self {
                    $(Command::$name => first_or!([$(Some(CType::$result))?] [None]),)*
                }
            }

            /// Calls it through glow where the row says how, and else through `address`.
            ///
            /// # Safety
            /// `address` is this command in the driver whose context is current, `glow` was loaded
            /// from that driver, and every pointer in `args` is valid for what the call does.
            #[allow(clippy::unnecessary_cast, unused_parens)]
            pub(super) unsafe fn invoke(
                self,
                address: *const std::ffi::c_void,
                glow: Option<&glow::Context>,
                args: &[Raw],
            ) -> i64 {
                let mut args = args.iter().copied();
                let mut next = || args.next().expect("an argument for each parameter");
                // SAFETY: the caller vouches for the address and the pointers; the row gives the
                // function's C signature.
                unsafe {
                    match self {$(
                        Command::$name => {
                            $(let $param: c_type!($role) = FromRaw::from_raw(next());)*
                            type Function = unsafe extern "system" fn($(c_type!($role)),*)
                                -> c_type!($($result)?);
                            let _result = match glow {
                                $(Some($gl) => $glow,)?
                                _ => std::mem::transmute::<*const std::ffi::c_void, Function>(address)($($param),*),
                            };
                            first_or!([$(_result as c_type!($result) as i64)?] [0])
                        }
                    )*}
                }
            }
        }
    };
}

pub(super) use {c_type, commands, first_or, role};
