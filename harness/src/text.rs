//! Small helpers for text.

use std::fmt::Display;
use std::hash::Hasher;
use std::io::Write;

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed or full.
pub(crate) fn complain(line: &str) {
    writeln!(std::io::stderr(), "{line}").ok();
}

/// Escapes what could move a terminal's cursor or reorder its text. Newlines and tabs stay.
pub(crate) fn printable(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for character in text.chars() {
        let reorders = matches!(
            character,
            '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}'
        );
        let barred_from_xml = matches!(character, '\u{fffe}' | '\u{ffff}');
        let controls = character.is_control() && !matches!(character, '\n' | '\t');
        if reorders || barred_from_xml || controls {
            out.extend(character.escape_default());
        } else {
            out.push(character);
        }
    }
    out
}

/// For text that must not pass for a line of ours.
pub(crate) fn one_line(text: &str) -> String {
    printable(text).replace('\n', "\\n")
}

pub(crate) fn join<T: Display>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    items.join(separator)
}

/// "1 case", "2 cases".
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// Quotes a word for a POSIX shell where it needs it.
pub(crate) fn shell_word(word: &str) -> String {
    let plain = |c: char| c.is_alphanumeric() || "_-./=:,".contains(c);
    if !word.is_empty() && word.chars().all(plain) {
        word.into()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

/// The lines that differ, marked `-` and `+`, with a little context.
pub(crate) fn difference(old: &str, new: &str) -> String {
    let diff = similar::TextDiff::from_lines(old, new);
    let changes = diff
        .grouped_ops(2)
        .into_iter()
        .flatten()
        .flat_map(|op| diff.iter_changes(&op));
    changes
        .map(|change| format!("{} {change}", change.tag()))
        .collect()
}

/// FNV-1a, which is the same on every machine and in every release.
pub(crate) fn stable_hash(text: &str) -> u64 {
    let mut hasher = fnv::FnvHasher::default();
    hasher.write(text.as_bytes());
    // FNV's low bits mix poorly.
    hasher.finish() >> 24
}
