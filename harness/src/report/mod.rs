//! Results for people and for other tools: the terminal, HTML, Markdown and JUnit.

mod citation;
pub(crate) mod deviations;
pub(crate) mod diff;
mod differences;
mod escape;
mod failure;
mod findings;
mod flags;
pub(crate) mod html;
pub(crate) mod junit;
pub(crate) mod markdown;
mod progress;
mod result_list;
mod summary;
mod templates;
mod texels;
mod titles;
mod view;

pub(crate) use differences::differences;
pub(crate) use failure::describe;
pub(crate) use flags::{flag, rerun_flags};
pub(crate) use progress::Progress;
pub(crate) use summary::{known_deviations, standings, table};
