//! Picks the helpers that a file needs from those in `c/`.
//!
//! There, a blank line ends a helper, and a helper defines one name.

use std::collections::{BTreeSet, HashMap};
use std::sync::LazyLock;

use super::syntax::{identifiers, is_word, lexemes, token_value};
use crate::gl::Command;
use crate::text::join;

/// A function or a variable comes after all that it uses.
const FILES: &[&str] = &[
    include_str!("c/verdict.c"),
    include_str!("c/numbers.c"),
    include_str!("c/system.c"),
    include_str!("c/display.c"),
    include_str!("c/context.c"),
    include_str!("c/egl_objects.c"),
    include_str!("c/threads.c"),
    include_str!("c/memory.c"),
    include_str!("c/call.c"),
    include_str!("c/pixels.c"),
    include_str!("c/neutral.c"),
    include_str!("c/framebuffer.c"),
    include_str!("c/draw.c"),
    include_str!("c/shaders.c"),
];

/// The state of the step in progress. Where steps overlap, each thread has its own.
#[rustfmt::skip]
const PER_STEP: [&str; 11] = [
    "step_number", "step_text", "results_matter", "inputs", "inputs_used", "seen", "output_block",
    "raised", "returned", "image_size", "before_render",
];

/// Each helper's place in the files and its text, by name.
type Helpers = HashMap<&'static str, (usize, &'static str)>;

static HELPERS: LazyLock<Helpers> = LazyLock::new(|| helpers_in(FILES));
static MINIMAL_HELPERS: LazyLock<Helpers> =
    LazyLock::new(|| helpers_in(&[include_str!("c/minimal.c"), include_str!("c/numbers.c")]));

fn helpers_in(files: &[&'static str]) -> Helpers {
    let texts = files.iter().flat_map(|file| file.trim().split("\n\n"));
    let named = |(place, text)| (defined_name(text), (place, text));
    texts.enumerate().map(named).collect()
}

fn defined_name(helper: &str) -> &str {
    let all: Vec<_> = lexemes(helper).collect();
    let declarator_follows = match all.as_slice() {
        ["#", "define", name, ..] | ["struct", name, ..] => return name,
        ["static", "struct", _, "{", ..] => "}",
        _ => "static",
    };
    let start = all.iter().position(|&lexeme| lexeme == declarator_follows);
    let declaration = &all[start.unwrap_or_default()..];
    let before_end = |pair: &&[&str]| matches!(pair[1], "(" | "[" | "=" | ";");
    let pair = declaration.windows(2).find(before_end);
    pair.map(|pair| pair[0])
        .filter(|name| name.chars().all(is_word))
        .expect("a helper defines a name")
}

pub(super) fn defines(name: &str) -> bool {
    HELPERS.contains_key(name) || MINIMAL_HELPERS.contains_key(name)
}

/// Every name that the code so far uses, itself or through helpers.
pub(super) struct Linker {
    helpers: &'static Helpers,
    used: BTreeSet<String>,
}

impl Linker {
    /// For the reproducer of a whole case.
    pub fn whole() -> Self {
        let (helpers, used) = (&*HELPERS, BTreeSet::new());
        Self { helpers, used }
    }

    pub fn minimal() -> Self {
        let (helpers, used) = (&*MINIMAL_HELPERS, BTreeSet::new());
        Self { helpers, used }
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.used.iter().map(String::as_str)
    }

    pub fn add(&mut self, code: &str) {
        for name in identifiers(code) {
            if !self.used.contains(name) {
                self.used.insert(name.into());
                self.helpers.get(name).inspect(|(_, text)| self.add(text));
            }
        }
    }

    pub fn uses(&self, name: &str) -> bool {
        self.used.contains(name)
    }

    /// In the order of the files. `LANE` is used where steps overlap.
    pub fn helpers(&self) -> String {
        let used = self
            .used
            .iter()
            .filter_map(|name| self.helpers.get(&**name));
        let text = |&(_, text): &(usize, &str)| match self.uses("LANE")
            && PER_STEP.contains(&defined_name(text))
        {
            true => text.replacen("static ", "static _Thread_local ", 1),
            false => text.into(),
        };
        join(BTreeSet::from_iter(used).into_iter().map(text), "\n\n")
    }

    pub fn commands(&self) -> Vec<Command> {
        let is_used = |command: &Command| self.uses(command.name());
        Command::ALL.iter().copied().filter(is_used).collect()
    }

    pub fn tokens(&self) -> Vec<(&str, u32)> {
        let names = self.used.iter();
        names
            .filter_map(|name| Some((&**name, token_value(name)?)))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_helpers_have_one_name() {
        let count = |file: &str| file.trim().split("\n\n").count();
        assert_eq!(
            HELPERS.len(),
            FILES.iter().map(|file| count(file)).sum::<usize>()
        );
    }

    #[test]
    fn a_helper_brings_only_what_it_uses() {
        let mut linker = Linker::whole();
        linker.add("all_between(1, 2); /* release */ puts(\"paint\"); a.allocate;");
        let helpers = linker.helpers();
        assert!(helpers.contains("int between(") && helpers.contains("} seen;"));
        assert!(
            !["release", "paint", "allocate"]
                .iter()
                .any(|name| helpers.contains(name))
        );
    }
}
