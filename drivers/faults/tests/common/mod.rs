//! Finds the fault layer, and asks it for its bugs.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::ffi::{CStr, c_char};
use std::path::PathBuf;

/// One of the workspace's shared libraries, which cargo builds beside this test.
pub fn library(name: &str) -> PathBuf {
    let test = std::env::current_exe().expect("the test has a path");
    test.with_file_name(format!("{DLL_PREFIX}{name}{DLL_SUFFIX}"))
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
