//! A command's C signature, what its parameters mean, and who provides it.

use serde::{Deserialize, Serialize};

/// A C type that is no pointer, as far as the calling convention and a case tell them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum CType {
    Void,
    Enum,
    Int,
    Uint,
    Float,
    Double,
    Bool,
    Byte,
    SignedByte,
    Char,
    Short,
    Ushort,
    Int64,
    Uint64,
    /// A signed integer as wide as a pointer.
    Size,
    /// An EGL object, a sync object or a callback.
    Handle,
    /// A returned pointer, of which a case learns only whether it is null.
    Pointer,
}

impl CType {
    pub fn bytes(self) -> usize {
        use CType::*;
        match self {
            Void | Bool | Byte | SignedByte | Char => 1,
            Short | Ushort => 2,
            Enum | Int | Uint | Float => 4,
            Double | Int64 | Uint64 => 8,
            Size | Handle | Pointer => size_of::<usize>(),
        }
    }

    pub fn is_float(self) -> bool {
        matches!(self, CType::Float | CType::Double)
    }
}

/// The type of a parameter or a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Type {
    pub base: CType,
    /// How many `*` it has.
    pub pointers: u8,
    /// Whether what it points at is `const`.
    pub constant: bool,
}

impl Type {
    /// The Rust type, for generated code. It is that of [`prototypes`](crate::prototypes).
    pub fn rust(self) -> String {
        use CType::*;
        let base = match self.base {
            Void if self.pointers == 0 => "()",
            Void => "std::ffi::c_void",
            Enum | Uint => "u32",
            Int => "i32",
            Float => "f32",
            Double => "f64",
            Bool | Byte => "u8",
            SignedByte => "i8",
            Char => "std::ffi::c_char",
            Short => "i16",
            Ushort => "u16",
            Int64 => "i64",
            Uint64 => "u64",
            Size => "isize",
            Handle | Pointer => "usize",
        };
        let pointer = if self.constant { "*const " } else { "*mut " };
        pointer.repeat(self.pointers.into()) + base
    }
}

/// What decides how many elements an array has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Length {
    /// The argument with this name, times the number.
    Argument(&'static str, usize),
    Fixed(usize),
    /// The state that the call sets or asks for.
    Parameter,
    /// The argument `buffer`: four for a colour, and otherwise one.
    ClearValue,
    /// Pairs, up to `EGL_NONE` or `GL_NONE`.
    Attributes,
}

/// What a parameter is for, and so how much memory it reaches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Role {
    Scalar(CType),
    Array(CType, Length),
    Output(CType, Length),
    /// Read by the unpack state and the arguments `width`, `height`, `depth`, `format` and `type`.
    Pixels,
    /// Written by the pack state.
    PixelsOutput,
    /// Compressed data of `imageSize` bytes.
    Blocks,
    BlocksOutput,
    /// As many bytes as the argument `size` says.
    Bytes,
    /// One pixel in `format` and `type`, to which the unpack state does not apply. It may be null.
    Texel,
    /// A string that ends in a NUL.
    Text,
    /// Where the driver says how many elements it wrote to another output.
    Count,
    /// A pointer of which nothing is known. No [`Command`](crate::Command) has one.
    Opaque,
}

/// A kind of GL object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Object {
    Framebuffer,
    Renderbuffer,
    Texture,
    Buffer,
    Sampler,
    Program,
    Shader,
    List,
    VertexArray,
    Query,
    TransformFeedback,
    Pipeline,
    Memory,
    Semaphore,
    Sync,
    /// The kind that the argument with this name says, as a target or an identifier.
    KindIn(&'static str),
}

#[derive(Clone, Copy, Debug)]
pub struct Param {
    pub(crate) name: &'static str,
    pub kind: Type,
    pub role: Role,
    /// The kind of object that it names, or whose names it points at.
    pub object: Option<Object>,
    /// Whether the spec allows null for an array or for bytes.
    pub nullable: bool,
}

impl Param {
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// Whether the driver writes through it.
    pub fn is_output(&self) -> bool {
        self.kind.pointers > 0 && !self.kind.constant
    }
}

/// The versions and extensions that have a command.
#[derive(Debug)]
pub struct Providers {
    /// The first OpenGL version that has it.
    pub gl: Option<(u8, u8)>,
    /// The first OpenGL ES version, from 2.0 on, that has it.
    pub es: Option<(u8, u8)>,
    /// Whether the core profile dropped it.
    pub left_core: bool,
    /// Every extension that lists it, on any API.
    pub extensions: &'static [&'static str],
}

/// All that the registry knows of a command.
#[derive(Debug)]
#[non_exhaustive]
pub struct Signature {
    pub name: &'static str,
    pub params: &'static [Param],
    pub result: Type,
    /// The kind of object whose name it returns.
    pub result_object: Option<Object>,
    pub providers: Providers,
    /// The first EGL version that has it.
    pub egl: Option<(u8, u8)>,
    /// The extensions that add it to an OpenGL context.
    pub gl_extensions: &'static [&'static str],
    /// The extensions that add it to an OpenGL ES context.
    pub es_extensions: &'static [&'static str],
}
