//! Case files and specs: reading them, and expanding them into cases.

mod applicability;
mod file;
mod matrix;
#[cfg(test)]
mod properties;
mod scope;
mod selection;
mod spec;
mod suite;
mod tables;

pub(crate) use applicability::apis;
pub(crate) use file::Case;
pub(crate) use matrix::rows;
pub(crate) use scope::{Definitions, Scope, is_name_character};
pub(crate) use selection::{Selection, Shard};
pub(crate) use spec::{Catalogue, ClauseKind, Spec};
pub(crate) use suite::Suite;
