//! Prints nodes in the style of the case files.

use super::{Kind, Node};
use crate::text::join;

/// The keys whose values are laid out over lines. All else stays on one.
const BLOCKS: [&str; 6] = ["cases", "define", "steps", "then", "else", "do"];

/// The text that parses back to `node`.
pub(crate) fn print(node: &Node) -> String {
    match node.kind() {
        Kind::Map(_) => join(block(node, case_entry), "\n") + "\n",
        _ => flow(node) + "\n",
    }
}

/// Without quotes only where YAML can take it for nothing else.
fn scalar(text: &str) -> String {
    let is_safe = |c: char| c.is_ascii_alphanumeric() || " _$.+-*/^=<>!()".contains(c);
    let starts_well = match text.strip_prefix('-') {
        Some(rest) => rest.starts_with(|c: char| c.is_ascii_digit()),
        None => text.starts_with(|c: char| c.is_ascii_alphanumeric() || "$_(".contains(c)),
    };
    if starts_well
        && text.chars().all(is_safe)
        && !text.ends_with([' ', '-'])
        && !text.eq_ignore_ascii_case("null")
    {
        return text.into();
    }
    let escape = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        ' '..='~' | '§' => c.into(),
        _ => format!("\\U{:08X}", u32::from(c)),
    };
    format!("\"{}\"", join(text.chars().map(escape), ""))
}

/// In flow style, on one line.
pub(super) fn flow(node: &Node) -> String {
    match node.kind() {
        Kind::Null => "null".into(),
        Kind::Text(text) => scalar(text),
        Kind::List(items) => format!("[{}]", join(items.iter().map(flow), ", ")),
        Kind::Map(pairs) => {
            let pair = |(key, value): &(Node, Node)| format!("{}: {}", flow(key), flow(value));
            format!("{{{}}}", join(pairs.iter().map(pair), ", "))
        }
    }
}

/// Whether it is a list or a mapping with something in it.
fn has_lines(node: &Node) -> bool {
    match node.kind() {
        Kind::List(items) => !items.is_empty(),
        Kind::Map(pairs) => !pairs.is_empty(),
        Kind::Null | Kind::Text(_) => false,
    }
}

pub(super) fn indented(lines: Vec<String>, width: usize) -> Vec<String> {
    let indent = |line| format!("{:width$}{line}", "");
    lines.into_iter().map(indent).collect()
}

/// Gives the lines of a key and its value, and so decides the style of a file.
type Entry = fn(&Node, &Node) -> Vec<String>;

/// In block style: each item or key starts a line.
pub(super) fn block(node: &Node, entry: Entry) -> Vec<String> {
    match node.kind() {
        Kind::List(items) if has_lines(node) => {
            items.iter().flat_map(|each| item(each, entry)).collect()
        }
        Kind::Map(pairs) if has_lines(node) => {
            let entries = pairs.iter().flat_map(|(key, value)| entry(key, value));
            entries.collect()
        }
        _ => vec![flow(node)],
    }
}

pub(super) fn item(node: &Node, entry: Entry) -> Vec<String> {
    let mut lines = indented(block(node, entry), 2);
    lines[0].replace_range(..1, "-");
    lines
}

fn case_entry(key: &Node, value: &Node) -> Vec<String> {
    match key.as_text() {
        Some(name) if BLOCKS.contains(&name) && has_lines(value) => {
            let body = indented(block(value, case_entry), 2);
            [vec![format!("{name}:")], body].concat()
        }
        _ => vec![format!("{}: {}", flow(key), flow(value))],
    }
}
