//! Finds the fault layer, and asks it for its bugs.

#[path = "../../../../harness/tests/common/libraries.rs"]
mod libraries;

use std::ffi::{CStr, c_char};

pub use libraries::library;
use libtest_mimic::Arguments;

/// Without a filter there are too many bugs to give each a line.
pub fn arguments() -> Arguments {
    let mut args = Arguments::from_args();
    args.quiet |= args.filter.is_none() && args.format.is_none() && !args.list;
    args
}

/// One of the layer's lists of bugs. It cannot be linked in, because the reference has the same symbols.
pub fn list(function: &[u8]) -> Result<String, libloading::Error> {
    // SAFETY: each such function returns a C string that lives as long as the layer.
    unsafe {
        let layer = libloading::Library::new(library("glvet_faults"))?;
        let list = layer.get::<extern "C" fn() -> *const c_char>(function)?;
        Ok(CStr::from_ptr(list()).to_string_lossy().into_owned())
    }
}
