//! An EGL library that forwards to a driver and plants one named bug. See docs/faults.md.
#![deny(unsafe_code)]

mod bug;
mod bugs;
mod call;
mod context;
#[allow(unsafe_code)]
mod ffi;
mod helpers;
mod kinds;

/// All that a file of bugs needs.
pub mod prelude {
    pub use glvet_registry::egl;
    pub use glvet_registry::gl::*;

    pub use crate::bug::{Bug, Hook, Host, bug};
    pub use crate::call::Call;
    pub use crate::context::{Scope, context, raise, state};
    pub use crate::ffi::Command::{self, *};
    pub use crate::ffi::{Memory, real};
    pub use crate::helpers::*;
    pub use crate::kinds::*;
}
