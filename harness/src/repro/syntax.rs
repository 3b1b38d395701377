//! C's syntax: text that must stay text, numbers, and the names in a piece of code.

use glvet_registry::{Type, egl, gl};

use crate::gl::CType;
use crate::program::{Token, Value};
use crate::text::printable;

const WIDTH: usize = 100;

/// A string literal, in ASCII and free of trigraphs.
pub(super) fn string(text: &str) -> String {
    let mut literal = String::from('"');
    for byte in printable(text).bytes() {
        match byte {
            b'"' | b'\\' | b'?' => literal.extend(['\\', byte.into()]),
            b'\n' => literal += "\\n",
            b' '..=b'~' => literal.push(byte.into()),
            _ => literal += &format!("\\{byte:03o}"),
        }
    }
    literal + "\""
}

/// Text that can neither end a comment nor draw a warning inside one.
pub(super) fn commentary(text: &str) -> String {
    let mut safe = String::new();
    for character in printable(text).chars() {
        let pair = (safe.chars().next_back(), character);
        if matches!(pair, (Some('*'), '/') | (Some('/'), '*') | (Some('?'), '?')) {
            safe.push(' ');
        }
        safe.push(character);
    }
    safe
}

/// Lines of the words, each after `prefix`.
pub(super) fn wrapped<'a>(words: impl IntoIterator<Item = &'a str>, prefix: &str) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < WIDTH => line.extend([" ", word]),
            _ => lines.push(format!("{prefix}{word}")),
        }
    }
    lines.join("\n")
}

pub(super) fn number(value: Value) -> String {
    match value {
        Value::Int(i64::MIN) => "INT64_MIN".into(),
        Value::Int(value) if value.unsigned_abs() > i32::MAX as u64 => format!("{value}LL"),
        Value::Int(value) => value.to_string(),
        Value::Float(value) if value.is_nan() => "NAN".into(),
        Value::Float(f64::INFINITY) => "INFINITY".into(),
        Value::Float(f64::NEG_INFINITY) => "-INFINITY".into(),
        Value::Float(value) => format!("{value:?}"),
    }
}

pub(super) fn token_value(name: &str) -> Option<u32> {
    let found = gl::TOKENS.get(name).or_else(|| egl::TOKENS.get(name));
    found.map(|(_, value)| value)
}

/// Signed, as all of a case's numbers are.
pub(super) fn hexadecimal(value: u32) -> String {
    let suffix = if value > i32::MAX as u32 { "LL" } else { "" };
    format!("{value:#06X}{suffix}")
}

pub(super) fn token(token: &Token) -> String {
    match token_value(&token.name) == Some(token.value) {
        true => token.name.clone(),
        false => hexadecimal(token.value),
    }
}

/// The usual name of an enum.
pub(super) fn enum_name(value: u32) -> String {
    token(&Token::of(value))
}

/// Declares `name`, which may be empty, to have that type.
pub(super) fn declarator(kind: Type, name: &str) -> String {
    let constant = if kind.constant { "const " } else { "" };
    let pointers = "*".repeat(kind.pointers.into());
    let text = format!("{constant}{} {pointers}{name}", type_name(kind.base));
    text.trim_end().into()
}

pub(super) fn type_name(kind: CType) -> &'static str {
    match kind {
        CType::Void => "void",
        CType::Enum => "GLenum",
        CType::Int => "GLint",
        CType::Uint => "GLuint",
        CType::Float => "GLfloat",
        CType::Double => "GLdouble",
        CType::Bool => "GLboolean",
        CType::Byte => "GLubyte",
        CType::SignedByte => "int8_t",
        CType::Char => "char",
        CType::Short => "int16_t",
        CType::Ushort => "uint16_t",
        CType::Int64 => "int64_t",
        CType::Uint64 => "uint64_t",
        CType::Size => "GLintptr",
        CType::Handle => "EGLHandle",
        CType::Pointer => "void *",
    }
}

/// The words and punctuation of some code, without its comments and literals.
pub(super) fn lexemes(mut code: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        loop {
            code = code.trim_start();
            let first = code.chars().next()?;
            let length = match first {
                '/' if code.starts_with("/*") => code.find("*/")? + 2,
                '-' if code.starts_with("->") => 2,
                '"' | '\'' => literal_length(code)?,
                _ if is_word(first) => code.find(|c| !is_word(c)).unwrap_or(code.len()),
                _ => first.len_utf8(),
            };
            let (lexeme, rest) = code.split_at(length);
            code = rest;
            if !lexeme.starts_with(['"', '\'']) && !lexeme.starts_with("/*") {
                return Some(lexeme);
            }
        }
    })
}

fn literal_length(code: &str) -> Option<usize> {
    let (bytes, mut at) = (code.as_bytes(), 1);
    while *bytes.get(at)? != bytes[0] {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    Some(at + 1)
}

pub(super) fn is_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

/// The identifiers in some code, but not the members that it selects.
pub(super) fn identifiers(code: &str) -> impl Iterator<Item = &str> {
    let mut previous = "";
    lexemes(code).filter(move |&lexeme| {
        let is_member = matches!(std::mem::replace(&mut previous, lexeme), "." | "->");
        !is_member && lexeme.starts_with(|c: char| is_word(c) && !c.is_ascii_digit())
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_adds_no_code() {
        let text = "a */ b(); /*/ \" \\\" ??/ \u{1b}[2J \u{202e} é \\";
        let code = format!("/* {} */ f({});", commentary(text), string(text));
        assert_eq!(Vec::from_iter(lexemes(&code)), ["f", "(", ")", ";"]);
        assert!(!code.contains("??") && !code.contains(['\u{1b}', '\u{202e}']));
    }
}
