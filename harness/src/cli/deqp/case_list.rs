//! Reads dEQP's lists of cases.

use crate::text::join;

/// The names in any of dEQP's forms: one a line, `GROUP:` and `TEST:` lines, or a trie.
pub(super) fn case_list(text: &str) -> Vec<String> {
    let is_name =
        |line: &&str| !line.is_empty() && !line.starts_with('#') && !line.starts_with("GROUP:");
    let lines = text.lines().map(str::trim).filter(is_name);
    match lines.clone().next() {
        Some(first) if first.starts_with('{') => leaves(&String::from_iter(lines)),
        _ => lines
            .map(|line| line.trim_start_matches("TEST:").trim().into())
            .collect(),
    }
}

/// `{a{b,c}}` holds `a.b` and `a.c`.
fn leaves(trie: &str) -> Vec<String> {
    let (mut groups, mut names) = (Vec::new(), Vec::new());
    for piece in trie.split_inclusive(['{', ',', '}']) {
        let name = piece.trim_end_matches(['{', ',', '}']).trim();
        if piece.ends_with('{') {
            groups.push(name);
        } else if !name.is_empty() {
            names.push(join(groups.iter().skip(1).chain([&name]), "."));
        }
        if piece.ends_with('}') {
            groups.pop();
        }
    }
    names
}
