//! Everything that depends on the operating system: guarded memory, and the plumbing of workers.

mod pages;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

use std::env::consts::{ARCH, OS};

pub(crate) use pages::Pages;
pub(crate) use system::{
    Channel, Family, become_worker, cause_of_death, exit_now, leak_checker, peak_memory,
    spawn_worker,
};

/// The operating system and processor family. It names wine, which may be the cause of a failure.
pub(crate) fn host() -> String {
    #[cfg(windows)]
    if let Some(version) = system::wine_version() {
        return format!("{OS} {ARCH}, under wine {version}");
    }
    format!("{OS} {ARCH}")
}
