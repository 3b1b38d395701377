//! Writing to standard output. An output that is closed or full never stops the work, whose results
//! may be going to a file.

use std::io::{self, Write};
use std::sync::OnceLock;

use crate::error::{Error, Result};
use crate::text::printable;

static FIRST_LOSS: OnceLock<io::Error> = OnceLock::new();

pub(super) fn print(line: &str) {
    say(&(printable(line) + "\n"));
}

pub(super) fn say(text: &str) {
    if FIRST_LOSS.get().is_none() {
        note_loss(io::stdout().write_all(text.as_bytes()));
    }
}

pub(super) fn note_loss(written: io::Result<()>) {
    if let Err(cause) = written {
        FIRST_LOSS.get_or_init(|| cause);
    }
}

/// Fails if output was lost. A reader that has had enough, as in `glvet list | head`, lost nothing.
pub(super) fn finish() -> Result<()> {
    note_loss(io::stdout().flush());
    match FIRST_LOSS.get() {
        Some(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(Error::new(format!(
            "cannot write to standard output: {cause}"
        ))),
        _ => Ok(()),
    }
}
