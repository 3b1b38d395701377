//! Rows from the registry's tables: `formats where integer`, `targets GL_TEXTURE_2D`.

use std::collections::HashMap;

use glvet_drivers::Api;
use glvet_registry::{Compression, FORMATS, Format, Kind, Support, TARGETS, Target, gl};

use super::{is_name_character, requirement};
use crate::error::Result;
use crate::program::Token;
use crate::yaml::{Builder, Node};

enum Field {
    Flag(bool),
    Number(usize),
    Enum(u32),
    Condition(Support),
    List(Vec<String>),
}

use Field::{Condition, Enum, Flag, List, Number};

type Columns<T> = &'static [(&'static str, fn(&T) -> Field)];

/// The first column names the row.
#[rustfmt::skip]
const FORMAT_COLUMNS: Columns<Format> = &[
    ("internal", |f| Enum(f.internal)),
    ("base", |f| Enum(f.base)),
    ("format", |f| Enum(f.format)),
    ("type", |f| Enum(f.types[0])),
    ("types", |f| List(f.types.iter().copied().map(name).collect())),
    ("component_type", |f| Enum(component_type(f.kind))),
    ("bits", |f| List(f.bits.map(|bits| bits.to_string()).into())),
    ("red_bits", |f| Number(f.bits[0].into())),
    ("green_bits", |f| Number(f.bits[1].into())),
    ("blue_bits", |f| Number(f.bits[2].into())),
    ("alpha_bits", |f| Number(f.bits[3].into())),
    ("depth_bits", |f| Number(f.depth_bits.into())),
    ("stencil_bits", |f| Number(f.stencil_bits.into())),
    ("block_width", |f| Number(f.block[0].into())),
    ("block_height", |f| Number(f.block[1].into())),
    ("bytes", |f| Number(f.bytes.into())),
    ("view_class", |f| Enum(f.view_class.unwrap_or(gl::NONE))),
    ("range", |f| List(range(f).map(|end| end.to_string()).into())),
    ("sized", |f| Flag(f.sized)),
    ("required", |f| Flag(f.required)),
    ("color", |f| Flag(f.is_color())),
    ("depth", |f| Flag(f.depth_bits > 0)),
    ("stencil", |f| Flag(f.stencil_bits > 0)),
    ("unorm", |f| Flag(f.kind == Kind::Unorm)),
    ("snorm", |f| Flag(f.kind == Kind::Snorm)),
    ("float", |f| Flag(f.kind == Kind::Float)),
    ("uint", |f| Flag(f.is_color() && f.kind == Kind::Uint)),
    ("int", |f| Flag(f.kind == Kind::Int)),
    ("integer", |f| Flag(f.is_integer())),
    ("srgb", |f| Flag(f.srgb)),
    ("legacy", |f| Flag(f.is_legacy())),
    ("compressed", |f| Flag(f.compression.is_some())),
    ("generic", |f| Flag(f.generic)),
    ("etc1", |f| Flag(f.compression == Some(Compression::Etc1))),
    ("etc2", |f| Flag(f.compression == Some(Compression::Etc2))),
    ("eac", |f| Flag(f.compression == Some(Compression::Eac))),
    ("s3tc", |f| Flag(matches!(f.compression, Some(Compression::Dxt1 | Compression::Dxt3 | Compression::Dxt5)))),
    ("rgtc", |f| Flag(f.compression == Some(Compression::Rgtc))),
    ("bptc", |f| Flag(f.compression == Some(Compression::Bptc))),
    ("astc", |f| Flag(f.compression == Some(Compression::Astc))),
    ("typical", |f| Flag(f.typical)),
    ("exists", |f| Condition(f.exists)),
    ("renders", |f| Condition(f.renders)),
    ("filters", |f| Condition(f.filters)),
    ("volume", |f| Condition(f.volume)),
    ("buffer", |f| Condition(f.buffer)),
];

const TARGET_COLUMNS: Columns<Target> = &[
    ("target", |t| Enum(t.token)),
    ("image", |t| Enum(*t.faces().start())),
    ("faces", |t| List(t.faces().map(name).collect())),
    ("binding", |t| Enum(t.binding)),
    ("proxy", |t| Enum(t.proxy.unwrap_or(gl::NONE))),
    ("max_size", |t| Enum(t.max_size)),
    ("dimensions", |t| Number(t.dimensions)),
    ("axes", |t| Number(t.axes)),
    ("array", |t| Flag(t.array)),
    ("cube", |t| Flag(t.cube)),
    ("mipmaps", |t| Flag(t.mipmaps)),
    ("multisample", |t| Flag(t.multisample)),
    ("images", |t| Flag(t.images)),
    ("buffer", |t| Flag(t.token == gl::TEXTURE_BUFFER)),
    ("external", |t| Flag(t.token == gl::TEXTURE_EXTERNAL_OES)),
    ("exists", |t| Condition(t.exists)),
];

/// The lower-case words of an expression that are not fields.
const KEYWORDS: [&str; 12] = [
    "and", "or", "not", "gl", "es", "egl", "core", "min", "max", "log2", "true", "false",
];

fn name(token: u32) -> String {
    Token::of(token).name
}

fn component_type(kind: Kind) -> u32 {
    match kind {
        Kind::Unorm => gl::UNSIGNED_NORMALIZED,
        Kind::Snorm => gl::SIGNED_NORMALIZED,
        Kind::Float => gl::FLOAT,
        Kind::Uint => gl::UNSIGNED_INT,
        Kind::Int => gl::INT,
    }
}

/// A picture's `range` that spreads a pattern over what the format holds. Wide integers stop short
/// of their end, where all bytes of a value would be alike.
fn range(format: &Format) -> [i64; 2] {
    let most = (1 << format.bits[0]) / 8 * 7;
    let unsigned = matches!(
        format.internal,
        gl::R11F_G11F_B10F | gl::RGB9_E5 | gl::COMPRESSED_RGB_BPTC_UNSIGNED_FLOAT
    );
    match format.kind {
        Kind::Snorm => [-255, 255],
        Kind::Float if unsigned => [0, 1020],
        Kind::Float if format.is_color() => [-1020, 1020],
        Kind::Uint if format.bits[0] > 8 => [0, most],
        Kind::Int if format.bits[0] > 8 => [-most / 2, most / 2],
        _ => [0, 255],
    }
}

impl Field {
    /// `None` for a list.
    fn text(&self) -> Option<String> {
        Some(match self {
            Flag(flag) => u8::from(*flag).to_string(),
            Number(number) => number.to_string(),
            Enum(token) => name(*token),
            Condition(support) => support.to_string(),
            List(_) => return None,
        })
    }
}

/// A mapping of named rows, if `node` asks for some of a table.
pub(super) fn select(node: &Node) -> Result<Option<Node>> {
    let text = node.as_text().unwrap_or_default().trim();
    let (table, choice) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
    let choice = choice.trim_start();
    match table {
        "formats" => rows(FORMATS, FORMAT_COLUMNS, choice, node).map(Some),
        "targets" => rows(TARGETS, TARGET_COLUMNS, choice, node).map(Some),
        _ => Ok(None),
    }
}

fn rows<T>(table: &[T], columns: Columns<T>, choice: &str, node: &Node) -> Result<Node> {
    let filter = choice.strip_prefix("where");
    let chosen = match filter.filter(|rest| !rest.starts_with(is_name_character)) {
        Some(filter) => filtered(table, columns, filter, node)?,
        None if choice.is_empty() => table.iter().map(|row| (row, None)).collect(),
        None => choice
            .split_whitespace()
            .map(|word| Ok((listed(table, columns, word, node)?, None)))
            .collect::<Result<_>>()?,
    };
    let build = Builder::at(node.place().clone());
    let mut named = Vec::new();
    for (row, condition) in chosen {
        let cell = |field: Field| match field {
            List(items) => build.texts(items),
            single => build.text(single.text().unwrap_or_default()),
        };
        let mut fields: Vec<_> = columns.iter().map(|c| (c.0, cell(c.1(row)))).collect();
        let needs = fill_in("exists", columns, row, node)?;
        let needs = condition.map_or(needs.clone(), |more| format!("{needs} and ({more})"));
        fields.push(("needs", build.text(needs)));
        named.push((fields[0].1.clone(), build.map(fields)));
    }
    Node::new(crate::yaml::Kind::Map(named), node.place())
}

fn listed<'a, T>(table: &'a [T], columns: Columns<T>, word: &str, node: &Node) -> Result<&'a T> {
    let full = format!("GL_{}", word.trim_start_matches("GL_"));
    let wanted = gl::TOKENS.get(&full).map(|token| token.1);
    let is_it = |row: &&T| matches!(columns[0].1(row), Enum(token) if Some(token) == wanted);
    table.iter().find(is_it).ok_or_else(|| {
        let names: Vec<_> = table.iter().flat_map(|r| columns[0].1(r).text()).collect();
        node.error(format!("the table has no row `{word}`"))
            .suggest(&full, &names)
            .help("a filter starts with `where`")
    })
}

/// The rows that may pass the filter, each with what of it depends on the driver.
fn filtered<'a, T>(
    table: &'a [T],
    columns: Columns<T>,
    filter: &str,
    node: &Node,
) -> Result<Vec<(&'a T, Option<String>)>> {
    // Most rows give the same few texts. For each: its value on every API, where that is fixed.
    let mut answers = HashMap::<String, Vec<Option<bool>>>::new();
    let mut chosen = Vec::new();
    for row in table {
        let text = fill_in(filter, columns, row, node)?;
        if !answers.contains_key(&text) {
            let filled = Node::new(crate::yaml::Kind::Text(text.clone()), node.place())?;
            let answer = |api| Ok(requirement(&filled, api)?.constant().map(|v| v.is_true()));
            let all = Api::ALL.into_iter().map(answer).collect::<Result<_>>()?;
            answers.insert(text.clone(), all);
        }
        let is_always = |value| answers[&text].iter().all(|answer| *answer == Some(value));
        if !is_always(false) {
            chosen.push((row, (!is_always(true)).then_some(text)));
        }
    }
    Ok(chosen)
}

/// Puts the row's values in place of the names of its fields.
fn fill_in<T>(filter: &str, columns: Columns<T>, row: &T, node: &Node) -> Result<String> {
    let mut filled = String::new();
    for piece in filter.split_inclusive(|c| !is_name_character(c)) {
        let word = piece.trim_end_matches(|c| !is_name_character(c));
        if !word.starts_with(char::is_lowercase) || KEYWORDS.contains(&word) {
            filled += piece;
            continue;
        }
        let column = columns.iter().find(|column| column.0 == word);
        let column = column.ok_or_else(|| {
            node.error(format!("the table has no field `{word}`"))
                .suggest(word, columns.iter().map(|column| column.0))
        })?;
        let value = column.1(row).text();
        let value = value.ok_or_else(|| node.error(format!("the field `{word}` is a list")))?;
        filled.extend(["(", &value, ")", &piece[word.len()..]]);
    }
    Ok(filled)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::yaml::Source;

    fn selected(text: &str) -> Result<Node> {
        let node = Builder::at(Source::generated().place(1, 0, 1)).text(text);
        Ok(select(&node)?.unwrap())
    }

    fn names(text: &str) -> Vec<String> {
        let rows = selected(text).unwrap();
        let pairs = rows.pairs().unwrap().iter();
        pairs.map(|row| row.0.text().unwrap().into()).collect()
    }

    #[test]
    fn a_filter_picks_rows_and_a_list_orders_them() {
        assert_eq!(
            names("formats where depth and stencil and sized"),
            ["GL_DEPTH24_STENCIL8", "GL_DEPTH32F_STENCIL8"]
        );
        assert_eq!(
            names("targets TEXTURE_3D GL_TEXTURE_1D"),
            ["GL_TEXTURE_3D", "GL_TEXTURE_1D"]
        );
        assert_eq!(names("formats").len(), FORMATS.len());
    }

    #[test]
    fn what_depends_on_the_driver_becomes_a_need() {
        let rows = selected("formats where internal == GL_R32F and filters").unwrap();
        let needs = rows.get("GL_R32F").unwrap().get("needs").unwrap();
        let on_es = requirement(needs, Api::Gles3).unwrap();
        assert_eq!(on_es.to_string(), "GL_OES_texture_float_linear");
    }

    #[test]
    fn mistakes_are_named() {
        for (text, words) in [
            ("formats where intger", "no field `intger`"),
            ("formats where bits", "is a list"),
            ("targets GL_RGBA", "no row `GL_RGBA`"),
        ] {
            let message = selected(text).unwrap_err().to_string();
            assert!(message.contains(words), "{message}");
        }
    }
}
