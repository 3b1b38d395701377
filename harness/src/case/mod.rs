//! Case files and specs: reading them, and expanding them into cases.

mod applicability;
mod digest;
mod file;
mod instance;
#[cfg(test)]
mod properties;
mod quick;
mod selection;
mod spec;
mod suite;
mod template;

pub(crate) use digest::Digest;
pub(crate) use instance::Case;
pub(crate) use quick::quick_subset;
pub(crate) use selection::{Selection, Shard, unmatched_glob};
pub(crate) use spec::{Catalogue, Clause, ClauseKind, Spec};
pub(crate) use suite::Suite;
