//! The templates. Each escapes every value for the language that its name ends in.

use std::sync::LazyLock;

use include_dir::{Dir, include_dir};
use minijinja::syntax::SyntaxConfig;
use minijinja::value::{Kwargs, Serde};
use minijinja::{Environment, Error, Output, State, Value, escape_formatter};
use serde::Serialize;

use crate::text::{count, one_line, printable};

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/src/report/templates");

static ENVIRONMENT: LazyLock<Environment> = LazyLock::new(|| {
    let mut environment = Environment::new();
    let syntax = SyntaxConfig::builder()
        .trim_blocks(true)
        .lstrip_blocks(true)
        .keep_trailing_newline(true)
        .build();
    environment.set_syntax(syntax.expect("the default delimiters are valid"));
    environment.set_formatter(format);
    environment.add_filter("counted", |number: usize, noun: &str| count(number, noun));
    environment.add_filter("code", |text: &str| {
        Value::from_safe_string(code_span(text))
    });
    environment.add_filter("fenced", |text: &str, language: &str| {
        Value::from_safe_string(code_block(text, language))
    });
    environment.add_function("link", link);
    for file in FILES.files() {
        let (name, source) = file
            .path()
            .to_str()
            .zip(file.contents_utf8())
            .expect("UTF-8");
        environment
            .add_template(name, source)
            .expect("a valid template");
    }
    environment
});

pub(super) fn render(name: &str, values: &impl Serialize) -> String {
    let template = ENVIRONMENT.get_template(name).expect("a built-in template");
    template
        .render(Serde(values))
        .expect("the values suit the template")
}

fn format(out: &mut Output, state: &mut State, value: &Value) -> Result<(), Error> {
    let Some(text) = value.as_str().filter(|_| !value.is_safe()) else {
        return escape_formatter(out, state, value);
    };
    let text = match state.name().rsplit('.').next() {
        Some("html") => printable(text),
        Some("md") => markdown_text(text),
        _ => one_line(text),
    };
    escape_formatter(out, state, &Value::from(text))
}

/// What follows `#` in an address that sets the page's filters.
fn link(filters: Kwargs) -> Result<String, Error> {
    let mut query = form_urlencoded::Serializer::new(String::new());
    for name in filters.args() {
        query.append_pair(name, &printable(filters.get(name)?));
    }
    Ok(query.finish())
}

/// One line of Markdown that shows `text`. Trackers give `@`, `#`, `$` and `:` meanings too.
fn markdown_text(text: &str) -> String {
    let words: Vec<_> = text.split_whitespace().collect();
    let characters: Vec<_> = printable(&words.join(" ")).chars().collect();
    let leading_digits = characters.iter().take_while(|c| c.is_ascii_digit()).count();
    let mut escaped = String::new();
    for (index, &character) in characters.iter().enumerate() {
        let [before, after] = [index.wrapping_sub(1), index + 1].map(|at| characters.get(at));
        let in_word = |other: Option<&char>| other.is_some_and(|c| c.is_alphanumeric());
        let ends_word = after.is_none_or(|&next| next == ' ');
        let is_markup = match character {
            '_' => !(in_word(before) && in_word(after)),
            ':' => !ends_word,
            '-' | '+' | '=' | '/' => index == 0,
            '.' | ')' => index == leading_digits && ends_word,
            _ => "\\`*[]<>|&~#@$".contains(character),
        };
        if is_markup {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

/// More backticks than `text` has in a row.
fn fence(text: &str, least: usize) -> String {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(least.max(longest + 1))
}

/// Not for a table's cell, which a `|` would end.
fn code_span(text: &str) -> String {
    let (text, fence) = (one_line(text), fence(text, 1));
    let space = if fence.len() > 1 || text.is_empty() {
        " "
    } else {
        ""
    };
    format!("{fence}{space}{text}{space}{fence}")
}

fn code_block(text: &str, language: &str) -> String {
    let fence = fence(text, 3);
    format!("{fence}{language}\n{}\n{fence}", printable(text).trim_end())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;
    use pulldown_cmark::{Event, Options, Parser};

    use super::*;

    /// The text that a reader sees, and how many other things the parser finds.
    fn shown(markdown: &str) -> (String, usize) {
        let options = Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH | Options::ENABLE_MATH;
        let (mut seen, mut others) = (String::new(), 0);
        for event in Parser::new_ext(markdown, options) {
            match event {
                Event::Text(text) | Event::Code(text) => seen += &text,
                _ => others += 1,
            }
        }
        (seen, others)
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 2000, ..Default::default() })]

        #[test]
        fn any_text_stays_text_in_markdown(text in "[!-/:-@\\[-`{-~a1]([ -/:-@\\[-`{-~a1\n\x1b]{0,12}[!-/a`])?") {
            let words: Vec<_> = text.split_whitespace().collect();
            // The start and the end of the paragraph or the block are all that there may be.
            prop_assert_eq!(shown(&markdown_text(&text)), (printable(&words.join(" ")), 2));
            prop_assert_eq!(shown(&code_span(&text)), (one_line(&text), 2));
            prop_assert_eq!(shown(&code_block(&text, "c")), (printable(&text) + "\n", 2));
        }
    }
}
