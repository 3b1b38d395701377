//! A model of GL textures in safe Rust: the core of glvet's reference driver.
//!
//! A [`Display`] owns contexts, and [`Gl`] is one of them with a method for each command.
//!
//! A module with a singular name, such as `texture`, has an object, and the plural one has commands
//! that work on it. Comments cite the compatibility profile of OpenGL 4.6 as "GL 4.6".
#![forbid(unsafe_code)]
#![allow(clippy::too_many_arguments, reason = "methods mirror GL's commands")]

mod attachments;
mod attributes;
mod blit;
mod budget;
mod buffer_textures;
mod buffers;
mod choices;
mod clear;
mod clear_texture;
mod codecs;
mod compressed;
mod context;
mod context_state;
mod copies;
mod copy_image;
mod copy_texture;
mod direct;
mod discardable;
mod display;
mod draw;
mod draw_buffers;
mod egl_image;
mod encoding;
mod fixed_function;
mod format_queries;
mod formats;
mod fragments;
mod framebuffer;
mod framebuffers;
mod glsl;
mod image;
mod image_queries;
mod image_units;
mod images;
mod internal_formats;
mod level;
mod limits;
mod linking;
mod lists;
mod mailbox;
mod mipmaps;
mod names;
mod numbers;
mod parameters;
mod pixel_rectangles;
mod pixel_store;
mod pixel_transfer;
mod pixels;
mod programs;
mod queries;
mod raster;
mod reading;
mod renderbuffers;
mod sampler_state;
mod samplers;
mod sampling;
mod storage;
mod strings;
mod surface;
mod syncs;
mod target;
mod texture;
mod textures;
mod values;
mod version;
mod vertex_arrays;
mod views;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub use choices::{Choice, Choices};
pub use clear::ClearValue;
pub use clear_texture::Part;
pub use compressed::{Blocks, CompressedSource};
pub use context::Gl;
pub use copy_image::CopyEnd;
pub use copy_texture::TextureCopy;
pub use display::{Display, Settings};
pub use egl_image::ImageAttributes;
pub use mailbox::Mailbox;
pub use names::Selector;
pub use pixel_store::Source;
pub use pixels::Memory;
pub use programs::UniformType;
pub use storage::Multisample;
pub use surface::Surface;
pub use values::{Given, State};
pub use version::{Api, Version, Versions, versions};

/// A GL error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum Error {
    InvalidEnum = 0x0500,
    InvalidValue,
    InvalidOperation,
    StackOverflow,
    StackUnderflow,
    OutOfMemory,
    InvalidFramebufferOperation,
}

pub type Result<T = ()> = std::result::Result<T, Error>;

/// Red, green, blue and alpha.
type Color = [f32; 4];

/// The same, wide enough for any integer format.
type Texel = [f64; 4];

fn require(condition: bool, error: Error) -> Result {
    if condition { Ok(()) } else { Err(error) }
}

fn error_of<T>(result: &Result<T>) -> Option<Error> {
    result.as_ref().err().copied()
}

/// A count or a size, which must not be negative.
pub fn count(value: impl TryInto<usize>) -> Result<usize> {
    value.try_into().map_err(|_| Error::InvalidValue)
}

/// An object that lives as long as a name, a binding or an attachment refers to it.
type Shared<T> = Arc<Object<T>>;

#[derive(Default)]
struct Object<T>(Mutex<T>);

impl<T> Object<T> {
    fn new(value: T) -> Shared<T> {
        Arc::new(Self(Mutex::new(value)))
    }

    fn get(&self) -> MutexGuard<'_, T> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
