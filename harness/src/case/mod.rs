//! Case files and specs: reading them, and expanding them into cases.

mod applicability;
mod file;
#[cfg(test)]
mod properties;
mod quick;
mod selection;
mod spec;
mod suite;

pub(crate) use file::Case;
pub(crate) use quick::quick_subset;
pub(crate) use selection::{Digest, Selection, Shard, unmatched_glob};
pub(crate) use spec::{Catalogue, Clause, ClauseKind, Spec};
pub(crate) use suite::Suite;
