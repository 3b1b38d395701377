//! Results for people and for other tools: the terminal, HTML, Markdown and JUnit.

pub(crate) mod diff;
mod explorer;
mod failure;
pub(crate) mod html;
pub(crate) mod junit;
pub(crate) mod markdown;
mod progress;
mod summary;
mod templates;
mod texels;
mod view;

pub(crate) use failure::{describe, flag, rerun_flags};
pub(crate) use progress::Progress;
pub(crate) use summary::{known_deviations, table};
