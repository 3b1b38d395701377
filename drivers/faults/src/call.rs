//! One GL or EGL call, as a hook sees it.

use glvet_registry::{egl, gl};

use crate::context::{self, context, raise};
use crate::ffi::{Command, Memory};

/// A field for every argument of any command; `ffi/table.rs` says which command has which.
/// The others are 0 or empty, but `height` and `depth` are 1.
#[derive(Clone, Default)]
pub struct Call {
    pub command: Command,
    /// Which of the command's names it came by; 0 is the first, which has no suffix.
    pub spelling: usize,

    pub target: u32,
    pub pname: u32,
    /// The name of a texture, or of another object.
    pub name: u32,
    pub unit: u32,
    pub mode: u32,
    pub mask: u32,
    pub n: i32,
    pub names: Vec<u32>,
    pub priorities: Vec<f32>,
    /// The values of a parameter, whatever type they came in.
    pub params: Vec<f64>,
    pub mailbox: Vec<u8>,

    pub level: i32,
    pub levels: i32,
    pub internalformat: u32,
    pub xoffset: i32,
    pub yoffset: i32,
    pub zoffset: i32,
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
    pub depth: i32,
    pub border: i32,
    pub format: u32,
    pub kind: u32,
    pub image_size: i32,
    pub pixels: Memory,
    pub offset: isize,
    pub size: isize,

    pub z: i32,
    pub dst_name: u32,
    pub dst_target: u32,
    pub dst_level: i32,
    /// The texture that a view shows, or the buffer of a buffer texture.
    pub store: u32,
    pub min_level: u32,
    pub num_levels: u32,
    pub min_layer: u32,
    pub num_layers: u32,

    pub program: u32,
    /// A draw buffer, or the location of a uniform.
    pub index: i32,
    /// Text or a clear value, which stays in the caller's memory.
    pub data: Memory,
    pub lengths: Memory,
    pub groups_x: u32,
    pub groups_y: u32,
    pub groups_z: u32,

    pub samples: i32,
    pub layered: u8,
    pub x1: i32,
    pub y1: i32,
    pub dst_x1: i32,
    pub dst_y1: i32,
    pub attachment: u32,
    pub textarget: u32,
    pub layer: i32,

    pub display: usize,
    pub config: usize,
    pub context: usize,
    pub draw: usize,
    pub read: usize,
    pub buffer: usize,
    pub image: usize,
    /// With the closing `EGL_NONE`; empty for a null list.
    pub attributes: Vec<isize>,

    /// What a query wrote. The caller gets exactly these values, so empty means untouched.
    pub out: Vec<f64>,
    /// The return value.
    pub result: usize,
    /// What the last [`attempt`](Self::attempt) gave.
    pub error: u32,
}

impl Call {
    pub(crate) fn new(command: Command, spelling: usize) -> Self {
        Self {
            command,
            spelling,
            height: 1,
            depth: 1,
            ..Self::default()
        }
    }

    /// Makes the call on the host, with any error that it raises.
    pub fn forward(&mut self) {
        match self.command {
            Command::glGetError => self.result = context::next_error() as usize,
            Command::eglGetError => self.result = context::next_egl_error() as usize,
            command if command.is_egl() => raise(self.attempt()),
            _ => self.run(),
        }
    }

    /// Makes the call on the host, and returns its error, GL's or EGL's, instead of raising it.
    /// Success is `NO_ERROR`. Between Begin and End the error cannot be read, so it is raised.
    pub fn attempt(&mut self) -> u32 {
        if self.command.is_egl() {
            self.run();
            self.error = match Command::eglGetError.result_on_host() {
                egl::SUCCESS => gl::NO_ERROR,
                error => error,
            };
        } else {
            context::keep_host_error();
            self.run();
            self.error = context::take_host_error();
        }
        self.error
    }

    /// Forwards the call, and says whether it raised no error.
    pub fn succeeds(&mut self) -> bool {
        raise(self.attempt());
        self.error == gl::NO_ERROR
    }

    /// Makes a changed copy of the call on the host, and drops its error.
    pub fn again(&self, change: impl FnOnce(&mut Call)) -> Call {
        let mut copy = self.clone();
        change(&mut copy);
        copy.quietly()
    }

    /// Does nothing between Begin and End, where the error could not be hidden.
    pub(crate) fn quietly(mut self) -> Call {
        if self.command.is_egl() || !context().inside_begin {
            self.attempt();
        }
        self
    }

    fn run(&mut self) {
        self.invoke();
        context::follow(self);
    }

    /// The first of `params`.
    pub fn param(&self) -> f64 {
        self.params.first().copied().unwrap_or_default()
    }

    /// The first of `out`, or 0.
    pub fn value(&self) -> f64 {
        self.out.first().copied().unwrap_or_default()
    }

    /// The value of an EGL attribute.
    pub fn attribute(&self, key: u32) -> Option<isize> {
        let mut pairs = self.attributes.chunks_exact(2);
        Some(pairs.find(|pair| pair[0] == key as isize)?[1])
    }
}
