//! GL commands: their signatures, who has them, and how to call them.

mod features;
mod functions;
mod signature;
mod table;

pub(crate) use features::{Feature, Features, Standard, providers};
pub(crate) use functions::{Gl, Unavailable};
pub(crate) use signature::{CType, Length, Param, Raw, Role};
pub(crate) use table::Command;
