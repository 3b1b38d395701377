//! Refuses a file with too many values before it is parsed.
//!
//! The parser holds all tokens of a `[...]` or `{...}` before it reports the first, at over 100 bytes
//! each, so counting nodes as they are made would come too late.

use std::sync::Arc;

use super::{Node, Source};
use crate::error::Result;
use crate::limits;

/// Counts the marks that each stand for a value of their own, outside quotes and comments.
pub(super) fn check(source: &Arc<Source>) -> Result<()> {
    if source.text.len() <= limits::EXPANDED_VALUES {
        return Ok(());
    }
    let (mut values, mut depth, mut quote) = (0, 0usize, None);
    for (index, line) in source.text.lines().enumerate() {
        let (mut previous, mut starts_value) = (b' ', true);
        let mut bytes = line.bytes().peekable();
        while let Some(byte) = bytes.next() {
            let ends_word = bytes.peek().is_none_or(u8::is_ascii_whitespace);
            let mut is_mark = false;
            match (quote, byte) {
                // An escaped character closes no string.
                (Some(b'"'), b'\\') => drop(bytes.next()),
                (Some(_), _) => drop(quote.take_if(|open| *open == byte)),
                (_, b'#') if previous.is_ascii_whitespace() => break,
                // A doubled quote opens again the string that its first half closed.
                (_, b'"' | b'\'') if starts_value || previous == byte => quote = Some(byte),
                (_, b'[' | b'{') if starts_value => (depth, is_mark) = (depth + 1, true),
                (_, b']' | b'}') => depth = depth.saturating_sub(1),
                (_, b',') => is_mark = depth > 0,
                (_, b':') => is_mark = ends_word,
                (_, b'-') => is_mark = ends_word && starts_value,
                _ => {}
            }
            values += usize::from(is_mark);
            starts_value = is_mark || starts_value && byte.is_ascii_whitespace();
            previous = byte;
        }
        if values > limits::EXPANDED_VALUES {
            return Node::check_weight(values, &source.place(index + 1, 0, 1));
        }
    }
    Ok(())
}
