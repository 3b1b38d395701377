//! The rows of a matrix variable or a loop, and their parts of an id.

use super::{Scope, parse_number};
use crate::error::Result;
use crate::text::join;
use crate::yaml::{Kind, Node};

pub(crate) struct Row {
    pub label: String,
    pub value: Node,
}

/// The rows of a list, of a mapping of named rows, or of the definition that `node` names.
pub(crate) fn rows(node: &Node, scope: &Scope) -> Result<Vec<Row>> {
    let row = |label: &Node, value: &Node| {
        Ok(Row {
            label: self::label(&scope.resolve(label)?),
            value: value.clone(),
        })
    };
    // Rows stay unresolved, since they may use variables that are bound later.
    let definition = node
        .as_text()
        .and_then(|text| scope.definition(text.strip_prefix('$')?));
    let node = match definition {
        Some(table) if table.as_text().is_none() => table.clone(),
        _ if node.as_text().is_some() => scope.resolve(node)?,
        _ => node.clone(),
    };
    let node = super::tables::select(&node)?.unwrap_or(node);
    let rows: Result<Vec<_>> = match node.kind() {
        Kind::List(items) => items.iter().map(|item| row(item, item)).collect(),
        Kind::Map(pairs) => pairs.iter().map(|(key, value)| row(key, value)).collect(),
        _ => return Err(node.expected("a list of values or a mapping of named rows")),
    };
    Some(rows?)
        .filter(|rows| !rows.is_empty())
        .ok_or_else(|| node.error("this has no values"))
}

/// The same however a number or an enum is spelled.
fn label(node: &Node) -> String {
    match node.kind() {
        Kind::Null => "null".into(),
        Kind::List(items) => join(items.iter().map(label), "_"),
        Kind::Map(pairs) => join(pairs.iter().map(|pair| label(&pair.1)), "_"),
        Kind::Text(text) => match parse_number(text) {
            Some(number) => id_part(&number.to_string().replace('-', "minus").replace('.', "p")),
            None => {
                let command = text
                    .strip_prefix("gl")
                    .filter(|rest| rest.starts_with(char::is_uppercase));
                id_part(
                    &command
                        .or(text.strip_prefix("GL_"))
                        .unwrap_or(text)
                        .to_lowercase(),
                )
            }
        },
    }
}

/// Keeps what needs no shell quoting and cannot be taken for a separator.
pub(crate) fn id_part(text: &str) -> String {
    let words = text.split(|c: char| !c.is_alphanumeric() && c != '-' && c != '_');
    let part = join(words.filter(|word| !word.is_empty()), "_");
    if part.is_empty() { "_".into() } else { part }
}
