//! Shared by the tests of the harness and of the fault layer.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::path::PathBuf;

/// One of the workspace's shared libraries, which cargo builds beside this test.
pub fn library(name: &str) -> PathBuf {
    let test = std::env::current_exe().unwrap();
    test.with_file_name(format!("{DLL_PREFIX}{name}{DLL_SUFFIX}"))
}
