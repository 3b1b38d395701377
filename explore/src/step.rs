//! The steps of a generated sequence. They hold no expectations, so any of them can be left out.

use glvet_registry::Command;

/// The arguments that give an image's size.
pub(super) const SIDES: [&str; 3] = ["width", "height", "depth"];

/// What a variable holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stem {
    Buffer,
    Framebuffer,
    Forged,
    Image,
    Mailbox,
    Memory,
    Renderbuffer,
    Sampler,
    Texture,
}

impl Stem {
    pub fn name(self) -> &'static str {
        match self {
            Stem::Buffer => "buffer",
            Stem::Framebuffer => "fb",
            Stem::Forged => "forged",
            Stem::Image => "image",
            Stem::Mailbox => "mailbox",
            Stem::Memory => "memory",
            Stem::Renderbuffer => "rb",
            Stem::Sampler => "sampler",
            Stem::Texture => "tex",
        }
    }
}

/// Something that a step makes, such as a texture name. Its stem starts its name in a case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Variable {
    pub stem: Stem,
    pub number: u32,
}

/// A value at or just past one of the driver's own limits.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Limit {
    pub query: u32,
    pub measure: Measure,
    pub past: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Measure {
    Size,
    Level,
    Unit,
}

impl Limit {
    /// The rules reckon with these in place of the driver's limits.
    pub const SIZE: i32 = 1 << Self::LEVEL;
    pub const LEVEL: i32 = 12;
    pub const UNIT: i32 = glvet_registry::gl::TEXTURE31 as i32;

    fn nominal(self) -> i32 {
        i32::from(self.past)
            + match self.measure {
                Measure::Size => Self::SIZE,
                Measure::Level => Self::LEVEL,
                Measure::Unit => Self::UNIT,
            }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Arg {
    Int(i32),
    Float(f32),
    Enum(u32),
    /// A token whose value has several names.
    Word(&'static str, u32),
    Variable(Variable),
    Context(usize),
    Limit(Limit),
    List(Vec<Arg>),
    Null,
    Pattern(u8),
    Color([u8; 4]),
    /// At least this many bytes of a pattern, for a buffer or client memory.
    Bytes(u8, usize),
    /// Into the bound pixel buffer.
    Offset(i32),
}

impl Arg {
    pub fn float(&self) -> f32 {
        match *self {
            Arg::Float(value) => value,
            _ => self.int() as f32,
        }
    }

    /// As GL converts it; 0 for what is no number.
    pub fn int(&self) -> i32 {
        match *self {
            Arg::Int(value) | Arg::Offset(value) => value,
            Arg::Float(value) => value.round() as i32,
            Arg::Enum(value) | Arg::Word(_, value) => value as i32,
            Arg::Context(index) => index as i32,
            Arg::Limit(limit) => limit.nominal(),
            _ => 0,
        }
    }

    /// A list's elements, or else itself.
    pub fn items(&self) -> &[Arg] {
        match self {
            Arg::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    pub fn variable(&self) -> Option<Variable> {
        match *self {
            Arg::Variable(variable) => Some(variable),
            _ => None,
        }
    }
}

macro_rules! arg_from {
    ($($source:ty => $variant:ident),*) => {$(
        impl From<$source> for Arg {
            fn from(value: $source) -> Self {
                Arg::$variant(value)
            }
        }
    )*};
}
arg_from!(i32 => Int, f32 => Float, u32 => Enum, Variable => Variable, Vec<Arg> => List);

/// A list of arguments: `u32`s are enums and `i32`s are numbers.
macro_rules! args {
    ($($value:expr),*) => { vec![$($crate::step::Arg::from($value)),*] };
}
pub(super) use args;

/// A token under the name that it is given by.
macro_rules! word {
    (gl::$name:ident) => {
        Arg::Word(concat!("GL_", stringify!($name)), gl::$name)
    };
    (egl::$name:ident) => {
        Arg::Word(concat!("EGL_", stringify!($name)), egl::$name)
    };
}
pub(super) use word;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Op {
    Call(Command),
    /// A call whose error is left for a later `glGetError`.
    Unread(Command),
    Texels,
    Draw,
    Buffer,
    Allocate,
    Write,
    Release,
    /// Makes a mailbox name that is one bit away from another.
    Forge,
    CreateContext,
    SwitchContext,
    DestroyContext,
}

impl Op {
    pub fn command(self) -> Option<Command> {
        match self {
            Op::Call(command) | Op::Unread(command) => Some(command),
            _ => None,
        }
    }

    pub fn is_egl(self) -> bool {
        self.name().starts_with("egl")
    }

    /// The key of its step in a case.
    pub fn name(self) -> &'static str {
        match self {
            Op::Call(command) | Op::Unread(command) => command.name(),
            Op::Texels => "texels",
            Op::Draw => "draw",
            Op::Buffer => "buffer",
            Op::Allocate => "allocate",
            Op::Write => "write",
            Op::Release => "release",
            Op::Forge => "let",
            Op::CreateContext => "create_context",
            Op::SwitchContext => "switch_context",
            Op::DestroyContext => "destroy_context",
        }
    }

    /// The name without what tells its forms apart: `glTexImage` for `glTexImage2D`.
    pub fn family(self) -> &'static str {
        let name = self.name();
        if let Some(digit) = name.find(|c: char| c.is_ascii_digit()) {
            return &name[..digit];
        }
        if ["glGetInteger", "glGetFloat", "glGetDouble", "glGetBoolean"]
            .contains(&name.trim_end_matches('v'))
        {
            return "glGet";
        }
        let typed = ["Parameter", "Store"].into_iter();
        let mut ends = typed.filter_map(|word| Some(name.find(word)? + word.len()));
        ends.next().map_or(name, |end| &name[..end])
    }

    /// The place of the argument with that name.
    pub fn position(self, name: &str) -> Option<usize> {
        let names: &[&str] = match self {
            Op::Call(command) | Op::Unread(command) => {
                return command.inputs().position(|param| param.name() == name);
            }
            Op::Texels => &["texture", "target", "level", "layer"],
            // Each step of `lod` halves the picture, and `tiled` reaches past the edges.
            Op::Draw => &["target", "lod", "tiled", "layer"],
            Op::Allocate => &["data"],
            Op::Write => &["memory", "data"],
            Op::Release => &["memory"],
            Op::Forge => &["mailbox", "index"],
            Op::CreateContext => &["context", "share", "thread"],
            Op::SwitchContext | Op::DestroyContext => &["context"],
            Op::Buffer => &[],
        };
        names.iter().position(|known| *known == name)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Step {
    /// Stays the same while the sequence shrinks.
    pub id: u32,
    pub op: Op,
    /// A read-back into a pack buffer has its offset after the command's own arguments.
    pub args: Vec<Arg>,
    pub makes: Vec<Variable>,
}

impl Step {
    /// One that makes nothing. Its id is set when it joins a sequence.
    pub fn new(op: Op, args: Vec<Arg>) -> Self {
        Self {
            id: 0,
            op,
            args,
            makes: Vec::new(),
        }
    }

    pub fn get(&self, name: &str) -> Option<&Arg> {
        self.args.get(self.op.position(name)?)
    }

    pub fn get_mut(&mut self, name: &str) -> Option<&mut Arg> {
        self.args.get_mut(self.op.position(name)?)
    }

    /// Does nothing if the step has no such argument.
    pub fn set(&mut self, name: &str, value: impl Into<Arg>) {
        if let Some(arg) = self.get_mut(name) {
            *arg = value.into();
        }
    }

    pub fn arg(&self, name: &str) -> &Arg {
        self.get(name).unwrap_or(&Arg::Null)
    }

    pub fn int(&self, name: &str) -> i32 {
        self.arg(name).int()
    }

    pub fn token(&self, name: &str) -> u32 {
        self.int(name) as u32
    }

    pub fn size(&self) -> [i32; 3] {
        SIDES.map(|side| self.get(side).map_or(1, Arg::int))
    }

    pub fn offset(&self) -> [i32; 3] {
        ["xoffset", "yoffset", "zoffset"].map(|axis| self.int(axis))
    }

    pub fn pack_offset(&self) -> Option<i32> {
        match self.args.last() {
            Some(Arg::Offset(offset)) if self.get("pixels").is_none() => Some(*offset),
            _ => None,
        }
    }

    /// Whether it only looks at the state.
    pub fn observes(&self) -> bool {
        let name = self.op.name();
        let asks = ["glGet", "glIs", "glCheck", "glReadPixels", "glAre"];
        matches!(self.op, Op::Texels | Op::Draw | Op::Buffer)
            || asks.iter().any(|start| name.starts_with(start))
                && self.op != Op::Call(Command::glGetError)
                && self.pack_offset().is_none()
    }
}
