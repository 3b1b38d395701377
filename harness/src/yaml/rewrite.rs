//! Writes a value to a file that people also edit: only the lines that must change do.

use std::sync::Arc;

use serde::Serialize;
use serde::de::DeserializeOwned;
use similar::{Algorithm, DiffTag, capture_diff_slices};

use super::print::{block, flow, indented, item};
use super::{Kind, Node, Source, comments, deserialize, parse, serialize};
use crate::text::join;

/// The keys whose lists stay on one line.
const INLINE: [&str; 2] = ["drivers", "steps"];
/// The keys whose text is wrapped.
const PROSE: [&str; 1] = ["reason"];
const PROSE_WIDTH: usize = 104;

fn read(text: &str) -> Option<Node> {
    parse(&Source::decode("generated".as_ref(), text.as_bytes()).ok()?).ok()
}

/// The text of a new file.
pub(crate) fn fresh(value: &impl Serialize) -> String {
    let plain = serialize(value);
    read(&plain).map_or(plain, |node| join(block(&node, entry), "\n") + "\n")
}

/// The text of `source`, which holds `old`, changed to hold `new`. Where its layout defeats that,
/// it is written afresh below its comments.
pub(crate) fn edited<T>(source: &Arc<Source>, old: &T, new: &T) -> String
where
    T: Serialize + DeserializeOwned + PartialEq,
{
    let edit = || {
        let lines = Vec::from_iter(source.text.lines().map(String::from));
        let lines = patch(&lines, &read(&serialize(old))?, &read(&serialize(new))?)?;
        let text = join(lines, "\n") + "\n";
        (deserialize::<T>(&read(&text)?).ok()? == *new).then_some(text)
    };
    edit().unwrap_or_else(|| comments(source) + &fresh(new))
}

/// `None` for text that folding would change.
fn wrapped(text: &str) -> Option<Vec<String>> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        if word.is_empty() || crate::text::one_line(word) != word || word.contains('\t') {
            return None;
        }
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < PROSE_WIDTH => *line += &format!(" {word}"),
            _ => lines.push(word.into()),
        }
    }
    Some(lines)
}

fn entry(key: &Node, value: &Node) -> Vec<String> {
    let (name, key) = (key.as_text().unwrap_or_default(), flow(key));
    let prose = value.as_text().filter(|_| PROSE.contains(&name));
    let (head, body) = match (value.kind(), prose.and_then(wrapped)) {
        (_, Some(lines)) if lines.len() > 1 => (format!("{key}: >-"), lines),
        (Kind::Map(pairs), _) if !pairs.is_empty() => (format!("{key}:"), block(value, entry)),
        (Kind::List(items), _) if !items.is_empty() && !INLINE.contains(&name) => {
            (format!("{key}:"), block(value, entry))
        }
        _ => (format!("{key}: {}", flow(value)), Vec::new()),
    };
    [vec![head], indented(body, 2)].concat()
}

fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with('#')
}

fn is_content(line: &str) -> bool {
    !line.trim().is_empty() && !is_comment(line)
}

fn indent_of(line: &str) -> usize {
    line.len() - line.trim_start_matches(' ').len()
}

/// One entry of a mapping or item of a list, and the comments and empty lines that follow it.
struct Chunk<'a> {
    lines: &'a [String],
    after: &'a [String],
}

impl Chunk<'_> {
    /// The comments among its lines outlive them.
    fn replaced(&self, new: Vec<String>) -> Vec<String> {
        let comments = self.lines.iter().filter(|line| is_comment(line));
        comments.cloned().chain(new).collect()
    }
}

/// What comes before the first chunk, and the chunks.
fn chunks(lines: &[String], indent: usize, are_items: bool) -> (&[String], Vec<Chunk<'_>>) {
    let starts = |index: &usize| {
        let line = &lines[*index];
        is_content(line)
            && indent_of(line) == indent
            && line[indent..].starts_with("- ") == are_items
    };
    let bounds = Vec::from_iter((0..lines.len()).filter(starts).chain([lines.len()]));
    let chunk = |pair: &[usize]| {
        let all = &lines[pair[0]..pair[1]];
        let last = all.iter().rposition(|line| is_content(line));
        let (lines, after) = all.split_at(last.map_or(0, |last| last + 1));
        Chunk { lines, after }
    };
    (&lines[..bounds[0]], bounds.windows(2).map(chunk).collect())
}

/// `None` unless `lines` are a mapping or a list in block style.
fn patch(lines: &[String], old: &Node, new: &Node) -> Option<Vec<String>> {
    let first = lines.iter().find(|line| is_content(line));
    let indent = first.map_or(0, |line| indent_of(line));
    if first.is_some_and(|line| line[indent..].starts_with(['[', '{'])) {
        return None;
    }
    match (old.kind(), new.kind()) {
        (Kind::Map(_), Kind::Map(pairs)) if !pairs.is_empty() => {
            Some(patch_mapping(lines, indent, old, pairs))
        }
        (Kind::List(old), Kind::List(new)) if !new.is_empty() => {
            patch_list(lines, indent, old, new)
        }
        _ => None,
    }
}

fn patch_mapping(lines: &[String], indent: usize, old: &Node, new: &[(Node, Node)]) -> Vec<String> {
    let (before, chunks) = chunks(lines, indent, false);
    let mut out = before.to_vec();
    let mut missing = Vec::from_iter(new);
    for chunk in chunks {
        let (key, rest) = chunk.lines[0].split_once(':').unwrap_or_default();
        let key = key.trim().trim_matches(['"', '\'']);
        let found = missing.iter().position(|it| it.0.as_text() == Some(key));
        match (old.get(key), found.map(|index| missing.remove(index))) {
            (Some(_), None) => out.extend(chunk.replaced(Vec::new())),
            (was, Some((key, value))) if was != Some(value) => {
                let is_block = !is_content(rest);
                let body = was.filter(|_| is_block);
                out.extend(
                    match body.and_then(|was| patch(&chunk.lines[1..], was, value)) {
                        Some(body) => [&chunk.lines[..1], &body].concat(),
                        None => chunk.replaced(indented(entry(key, value), indent)),
                    },
                );
            }
            _ => out.extend_from_slice(chunk.lines),
        }
        out.extend_from_slice(chunk.after);
    }
    for (key, value) in missing {
        if key.as_text().and_then(|key| old.get(key)) != Some(value) {
            out.extend(indented(entry(key, value), indent));
        }
    }
    out
}

fn patch_list(lines: &[String], indent: usize, old: &[Node], new: &[Node]) -> Option<Vec<String>> {
    let (before, chunks) = chunks(lines, indent, true);
    if chunks.len() != old.len() {
        return None;
    }
    let mut out = before.to_vec();
    let [was, now] = [old, new].map(|items| Vec::from_iter(items.iter().map(flow)));
    for operation in capture_diff_slices(Algorithm::Myers, &was, &now) {
        let (tag, olds, mut news) = operation.as_tag_tuple();
        for index in olds {
            let chunk = &chunks[index];
            out.extend(match news.next().map(|index| &new[index]) {
                Some(_) if tag == DiffTag::Equal => chunk.lines.to_vec(),
                Some(new) => patch_item(chunk.lines, indent, &old[index], new)
                    .unwrap_or_else(|| chunk.replaced(indented(item(new, entry), indent))),
                None => chunk.replaced(Vec::new()),
            });
            out.extend_from_slice(chunk.after);
        }
        out.extend(news.flat_map(|index| indented(item(&new[index], entry), indent)));
    }
    Some(out)
}

/// Without its dash, an item is a block like any other.
fn patch_item(lines: &[String], indent: usize, old: &Node, new: &Node) -> Option<Vec<String>> {
    let mut lines = lines.to_vec();
    lines[0].replace_range(indent..=indent, " ");
    let mut lines = patch(&lines, old, new)?;
    let first = lines.iter_mut().find(|line| is_content(line))?;
    first.replace_range(indent..=indent, "-");
    Some(lines)
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::*;

    const TEXT: &str = "\
# About it.
list:
- name:   'first'   # stays
  cases:
    - a
    # Why b.
    - b

- {name: second, cases: [c]}
";

    fn after(text: &str, change: impl Fn(&mut Value)) -> String {
        let source = Source::decode("t".as_ref(), text.as_bytes()).unwrap();
        let old: Value = deserialize(&parse(&source).unwrap()).unwrap();
        let mut new = old.clone();
        change(&mut new);
        edited(&source, &old, &new)
    }

    #[test]
    fn only_the_lines_that_must_change_do() {
        let cases = |new: Value| after(TEXT, |it| it["list"][0]["cases"] = new.clone());
        assert_eq!(cases(json!(["b"])), TEXT.replace("    - a\n", ""));
        assert_eq!(
            cases(json!(["a", "b", "*.x"])),
            TEXT.replace("- b\n", "- b\n    - \"*.x\"\n")
        );
        assert_eq!(
            after(TEXT, |it| it["more"] = json!({"steps": ["draw: crash"]})),
            format!("{TEXT}more:\n  steps: [\"draw: crash\"]\n")
        );
    }

    #[test]
    fn a_file_in_flow_style_keeps_its_comments_and_its_meaning() {
        let text = after("# Kept.\n{a: [x]}\n", |it| it["a"] = json!(["y"]));
        assert_eq!(text, "# Kept.\na:\n  - y\n");
    }
}
