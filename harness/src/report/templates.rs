//! The templates. Each escapes every value for the language that its name ends in.

use std::sync::LazyLock;

use include_dir::{Dir, include_dir};
use minijinja::syntax::SyntaxConfig;
use minijinja::value::{Kwargs, Serde};
use minijinja::{Environment, Error, Output, State, Value, escape_formatter};
use serde::Serialize;

use super::escape::{code_block, code_span, markdown_text};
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
