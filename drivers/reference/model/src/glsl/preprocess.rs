//! The directives: versions, extensions and `#ifdef`.

use super::{Checked, unsupported};

/// The text that is compiled, without its directives.
pub(super) fn preprocess(source: &str) -> Checked<String> {
    let (mut text, mut conditions, mut is_es) = (String::new(), Vec::new(), false);
    for line in source.lines() {
        let active = !conditions.contains(&false);
        let Some(directive) = line.trim_start().strip_prefix('#') else {
            text.extend([line, "\n"].into_iter().filter(|_| active));
            continue;
        };
        let is_defined = |name| is_es && matches!(name, "GL_ES" | "GL_FRAGMENT_PRECISION_HIGH");
        match *directive.split_whitespace().collect::<Vec<_>>() {
            ["version", "100"] | ["version", _, "es"] => is_es = true,
            ["version" | "extension" | "pragma", ..] => {}
            ["ifdef", name] => conditions.push(is_defined(name)),
            ["ifndef", name] => conditions.push(!is_defined(name)),
            ["else"] => *conditions.last_mut().ok_or("#else has no #ifdef")? ^= true,
            ["endif"] => _ = conditions.pop().ok_or("#endif has no #ifdef")?,
            _ => return unsupported("this directive"),
        }
    }
    Ok(text)
}
