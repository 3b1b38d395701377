//! Prints nodes in the style of the case files.

use super::{Kind, Node};
use crate::text::join;

/// The keys whose values are laid out over lines. All else stays on one.
const BLOCKS: [&str; 6] = ["cases", "define", "steps", "then", "else", "do"];

/// The text that parses back to `node`.
pub(crate) fn print(node: &Node) -> String {
    match node.kind() {
        Kind::Map(_) => join(block(node), "\n") + "\n",
        _ => flow(node) + "\n",
    }
}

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

fn has_lines(node: &Node) -> bool {
    !node.items().is_empty()
        && node
            .pairs()
            .map_or(node.list().is_ok(), |pairs| !pairs.is_empty())
}

/// A line for each item or key.
fn block(node: &Node) -> Vec<String> {
    let indented = |lines: Vec<String>| lines.into_iter().map(|line| format!("  {line}"));
    let item = |item: &Node| {
        let mut lines: Vec<_> = indented(block(item)).collect();
        lines[0].replace_range(..1, "-");
        lines
    };
    let pair = |(key, value): &(Node, Node)| match key.as_text() {
        Some(name) if BLOCKS.contains(&name) && has_lines(value) => [format!("{name}:")]
            .into_iter()
            .chain(indented(block(value)))
            .collect(),
        _ => vec![format!("{}: {}", flow(key), flow(value))],
    };
    match node.kind() {
        Kind::List(items) if has_lines(node) => items.iter().flat_map(item).collect(),
        Kind::Map(pairs) if has_lines(node) => pairs.iter().flat_map(pair).collect(),
        _ => vec![flow(node)],
    }
}
