//! Everything that depends on the operating system: guarded memory, and the plumbing of workers.

mod pages;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

pub(crate) use pages::Pages;
pub(crate) use system::{
    Channel, Family, become_worker, cause_of_death, exit_now, leak_checker, peak_memory,
    spawn_worker,
};
