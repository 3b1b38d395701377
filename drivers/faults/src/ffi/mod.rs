//! The C boundary: entry points in, the host's entry points out.
//!
//! Each pointer reaches the host with the sizes that a bug leaves it. A bug that enlarges an image
//! makes the host overrun it, as a real one would, so this crate is for tests alone.
#![allow(non_snake_case, reason = "entry points keep their real names")]

mod arguments;
mod exports;
mod layer;
mod memory;
mod table;

pub(crate) use layer::version_string;
pub use memory::Memory;
pub use table::{Command, real};
