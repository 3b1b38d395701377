//! Results as text for a terminal or a log.

mod failure;
mod progress;
mod summary;

pub(crate) use failure::{describe, flag, rerun_flags};
pub(crate) use progress::Progress;
pub(crate) use summary::{known_deviations, table};
