//! Keeps the text of a run's reproducers, which are mostly alike, with each distinct paragraph once.

use indexmap::IndexSet;
use serde::{Deserialize, Serialize};

/// In bytes. A longer text is not stored, and indices that would give one are taken as damaged.
const LONGEST_TEXT: usize = 1 << 20;

#[derive(Default, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Paragraphs(IndexSet<String>);

impl Paragraphs {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Gives the indices of its paragraphs, or none if it is too long.
    pub fn store(&mut self, text: &str) -> Vec<usize> {
        if text.len() > LONGEST_TEXT {
            return Vec::new();
        }
        let paragraphs = text.split_inclusive("\n\n");
        paragraphs
            .map(|paragraph| self.0.insert_full(paragraph.into()).0)
            .collect()
    }

    /// `None` if there is no text, or the indices are damaged.
    pub fn text(&self, indices: &[usize]) -> Option<String> {
        let mut text = String::new();
        for &index in indices {
            text += self
                .0
                .get_index(index)
                .filter(|_| text.len() <= LONGEST_TEXT)?;
        }
        (!text.is_empty()).then_some(text)
    }

    /// The size of the paragraphs from that index on.
    pub fn bytes_from(&self, first: usize) -> usize {
        self.0[first..].iter().map(String::len).sum()
    }
}
