//! A conformance suite for how GL drivers manage textures and their memory.
//!
//! [`Tests`] runs cases under `cargo test`, and [`main`] is the `glvet` command.

mod case;
#[doc(hidden)]
pub mod claims;
mod cli;
mod compile;
mod diff;
mod drivers;
mod error;
mod exec;
mod expectations;
mod exploring;
mod files;
mod gl;
mod identity;
mod journal;
mod layer;
mod limits;
mod minimise;
mod os;
mod outcome;
mod pixels;
mod program;
mod reliance;
mod report;
mod repro;
mod results;
mod runner;
mod schema;
mod sweep;
mod testing;
mod text;
mod worker;
mod yaml;

pub use cli::main;
pub use testing::Tests;
