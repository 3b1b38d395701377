//! Adds CHROMIUM_texture_mailbox, CHROMIUM_discardable_texture, ANGLE_texture_usage and
//! APPLE_client_storage to an EGL driver, called the host.
//!
//! A mailbox must give a context the very texture that another share group made. So all contexts of
//! a display are in one share group of the host's, the pool, and the layer keeps each share group
//! that the program sees to its own objects. Commands that name no shared object go straight to the
//! host.
//!
//! This crate exports no symbol, so a program can link it in beside another EGL. `glvet-layer` makes
//! a library of it.

mod arrays;
mod attributes;
mod bindings;
mod client_storage;
mod context;
mod default_programs;
mod default_textures;
mod discardable;
mod egl;
mod entry_points;
mod features;
mod framebuffers;
mod group;
mod host;
mod kind;
mod library;
mod lists;
mod mailbox;
mod memory;
mod name_table;
mod named_strings;
mod names;
mod pool;
mod queries;
mod scratch;
mod strings;
mod textures;
mod usage;

use std::ffi::{CStr, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Mutex, MutexGuard, PoisonError};

pub use library::wrap_library;

/// Why the layer cannot go over a driver. It reads on from the driver's name.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum HostError {
    #[error("cannot be loaded ({0})")]
    CannotLoad(String),
    #[error("is no EGL library")]
    NotEgl,
    #[error("is the layer itself")]
    IsTheLayer,
    #[error("comes too late, since the layer has a host in this process")]
    AlreadyWrapped,
}

/// Names the host. `lookup` gives the address of any EGL or GL function that it has, or null.
///
/// # Safety
///
/// Each address must be that of the function with that name, and stay valid.
pub unsafe fn wrap(
    lookup: impl Fn(&CStr) -> *const c_void + Send + Sync + 'static,
) -> Result<(), HostError> {
    host::set(Box::new(lookup))
}

/// The address of an EGL or GL function, the layer's or the host's, or null.
pub fn proc_address(name: &CStr) -> *const c_void {
    let own = egl::entry_point(name).or_else(|| entry_points::find(name));
    own.unwrap_or_else(|| host::lookup(name))
}

/// A panic is caught at the entry point, and the tables stay usable after it.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Keeps a panic from crossing the ABI.
fn catch<R>(work: impl FnOnce() -> R) -> Option<R> {
    catch_unwind(AssertUnwindSafe(work)).ok()
}
