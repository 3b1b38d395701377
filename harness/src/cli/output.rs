//! Writing to standard output.

use std::io::Write;

use crate::text::printable;

pub(super) fn print(line: &str) {
    println!("{}", printable(line));
}

/// A closed output must not cost the results.
pub(super) fn say(text: &str) {
    std::io::stdout().write_all(text.as_bytes()).ok();
}
