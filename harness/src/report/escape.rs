//! Puts any text into Markdown, so that it is never taken for markup.

use crate::text::{one_line, printable};

/// One line of Markdown that shows `text`. Trackers give `@`, `#`, `$` and `:` meanings too.
pub(super) fn markdown_text(text: &str) -> String {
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
pub(super) fn code_span(text: &str) -> String {
    let (text, fence) = (one_line(text), fence(text, 1));
    let space = if fence.len() > 1 || text.is_empty() {
        " "
    } else {
        ""
    };
    format!("{fence}{space}{text}{space}{fence}")
}

pub(super) fn code_block(text: &str, language: &str) -> String {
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
