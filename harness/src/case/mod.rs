//! Case files and specs: reading them, and expanding them into cases.

mod applicability;
mod file;
#[cfg(test)]
mod properties;
mod selection;
mod spec;
mod suite;

pub(crate) use file::Case;
pub(crate) use selection::{Selection, Shard};
pub(crate) use spec::{Catalogue, ClauseKind, Spec};
pub(crate) use suite::Suite;
