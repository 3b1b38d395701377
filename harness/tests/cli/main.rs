//! The `glvet` command as a user meets it. None of these tests needs a real driver.

mod calls;
mod choosing;
mod deqp;
mod diff;
mod explore;
mod fixtures;
mod hostile;
mod input;
mod layers;
mod minimal;
mod opening;
mod output;
mod procedures;
mod process;
mod reference;
mod report;
mod repository;
mod reuse;
mod runner;
mod sandbox;
mod schema;
mod shutdown;
mod sweeps;
mod texels;
#[cfg(target_os = "linux")]
mod verdict;
