//! The wildcards with which expectations name cases, steps and messages.

use wildmatch::WildMatch;

use crate::sweep::is_subsequence;

/// Whether a sweep's sequence has those words in that order, with any others between them.
pub(super) fn has_words(sequence: &str, words: &str) -> bool {
    is_subsequence(words.split('-'), sequence.split('-'), |glob, word| {
        matches(glob, word)
    })
}

/// Whether the glob takes in the id. What follows a `+` are words that its sequence must have.
pub(super) fn matches_id(glob: &str, id: &str) -> bool {
    match glob.split_once('+').zip(id.rsplit_once('.')) {
        Some(((glob, words), (_, sequence))) => has_words(sequence, words) && matches(glob, id),
        None => matches(glob, id),
    }
}

/// Whether the glob takes in the text. Without a `*`, the two must be equal.
pub(super) fn matches(glob: &str, text: &str) -> bool {
    if glob == text || !glob.contains('*') {
        return glob == text;
    }
    // Every result meets every glob, and this rules nearly all out without building a matcher.
    let mut pairs = std::iter::zip(glob.bytes(), text.bytes());
    let starts_alike = pairs
        .find(|(wanted, found)| wanted != found)
        .is_none_or(|(wanted, _)| matches!(wanted, b'*' | b'?'));
    starts_alike
        && glob.split(['*', '?']).all(|part| text.contains(part))
        && WildMatch::new(glob).matches(text)
}
