//! Reads long lists of numbers and words apart from the parser, which would hold all their tokens at once.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use super::parse::plain;
use super::{Node, Source};
use crate::error::Result;

/// In bytes. The parser holds a shorter list in a few megabytes.
const SHORTEST: usize = 1 << 16;

fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || b"_.+-".contains(&byte)
}

/// The text between the brackets of each long list, by the line and column of its `[`.
/// One may as well stand in a comment or a string.
#[derive(Default)]
pub(super) struct LongLists(HashMap<(usize, usize), Range<usize>>);

impl LongLists {
    /// Also gives the text with those lists emptied, and all else in its place.
    pub fn find(text: &str) -> Option<(Self, String)> {
        let (mut lists, mut rest, mut copied) = (Self::default(), String::new(), 0);
        let mut line = 1;
        for (open, _) in text.match_indices('[') {
            let after = &text[open + 1..];
            let end = after
                .bytes()
                .position(|byte| !is_word(byte) && !b", \n".contains(&byte));
            let Some(len) = end.filter(|&len| len >= SHORTEST && after.as_bytes()[len] == b']')
            else {
                continue;
            };
            let is_plain =
                |item: &str| !["", "-", "---", "..."].contains(&item) && item.bytes().all(is_word);
            if !after[..len]
                .trim_end()
                .split_terminator(',')
                .map(str::trim)
                .all(is_plain)
            {
                continue;
            }
            line += text[copied..open].matches('\n').count();
            let column = text[..open]
                .chars()
                .rev()
                .take_while(|&c| c != '\n')
                .count();
            lists.0.insert((line, column), open + 1..open + 1 + len);
            line += after[..len].matches('\n').count();
            rest += &text[copied..=open];
            rest.extend(
                after[..len]
                    .chars()
                    .map(|c| if c == '\n' { c } else { ' ' }),
            );
            copied = open + 1 + len;
        }
        (!lists.is_empty()).then(|| (lists, rest + &text[copied..]))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The items of the list that opens there. Equal ones share the place of the first.
    pub fn take(
        &mut self,
        source: &Arc<Source>,
        (mut line, mut column): (usize, usize),
    ) -> Result<Option<Vec<Node>>> {
        let Some(inside) = self.0.remove(&(line, column)) else {
            return Ok(None);
        };
        let (mut items, mut known) = (Vec::new(), HashMap::<&str, Node>::new());
        column += 1;
        for piece in source.text[inside].split_inclusive([',', ' ', '\n']) {
            let word = piece.trim_end_matches([',', ' ', '\n']);
            if !word.is_empty() && !known.contains_key(word) {
                known.insert(
                    word,
                    Node::new(plain(word), &source.place(line, column, word.len()))?,
                );
            }
            items.extend(known.get(word).cloned());
            (line, column) = if piece.ends_with('\n') {
                (line + 1, 0)
            } else {
                (line, column + piece.len())
            };
        }
        Ok(Some(items))
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::*;
    use crate::yaml::parse;

    #[test]
    fn a_long_list_reads_as_a_short_one_does() {
        let long = format!("[{}\n    null, -1.5]", "7, 0x10,".repeat(SHORTEST / 8));
        let read = |text: String| {
            parse(&Source::decode(Path::new("t"), text.as_bytes()).unwrap()).unwrap()
        };
        let root = read(format!("é: [{long}, after]\nb: {long}"));
        let items = root.get("b").unwrap().items();
        assert!(items == root.get("é").unwrap().items()[0].items());
        let [.., null, last] = items else { panic!() };
        assert!(items.len() == SHORTEST / 4 + 2 && null.is_null());
        assert_eq!(
            (last.as_text(), last.place().to_string()),
            (Some("-1.5"), "t:4:11".into())
        );
        assert_eq!(
            root.get("é").unwrap().items()[1].place().to_string(),
            "t:2:18"
        );
        let quoted = read(format!("a: '{long}'"));
        assert!(
            quoted
                .get("a")
                .unwrap()
                .text()
                .unwrap()
                .ends_with("0x10, null, -1.5]")
        );
    }
}
