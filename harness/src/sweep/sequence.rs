//! One texture, how it is set up, and what is done to it.

use std::fmt;

use glvet_drivers::Api;
use glvet_registry::{Format, Target, gl};

use super::script::Script;
use super::term::Term;
use super::words::{Operation, Setting, Word};
use crate::text::{join, stable_hash};
use crate::yaml::{Builder, Node};

/// What is not mentioned is plain: a whole, mutable, 4 by 4 mipmap of RGBA8, changed at level 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Sequence {
    target: Option<&'static Target>,
    format: Option<&'static Format>,
    /// Sorted, so that a sequence has one id.
    settings: Vec<Setting>,
    pub(super) operations: Vec<Operation>,
}

/// Not a dot, or one id would be the leading parts of another, and select it too.
const SEPARATOR: &str = "-";
const PLAIN_TARGET: u32 = gl::TEXTURE_2D;
const PLAIN_FORMAT: u32 = gl::RGBA8;

impl Sequence {
    /// `None` if the words contradict each other.
    pub(super) fn new(words: impl IntoIterator<Item = Word>) -> Option<Self> {
        let mut sequence = Self::default();
        for word in words {
            let contradicts = match word {
                Word::Target(target) => {
                    let earlier = sequence.target.replace(target);
                    earlier.is_some_and(|earlier| earlier.token != target.token)
                }
                Word::Format(format) => {
                    let earlier = sequence.format.replace(format);
                    earlier.is_some_and(|earlier| earlier.internal != format.internal)
                }
                Word::Setting(setting) if sequence.has(setting) => false,
                Word::Setting(setting) => {
                    let excluded = sequence.settings.iter().any(|s| s.excludes(setting));
                    sequence.settings.push(setting);
                    excluded
                }
                Word::Operation(operation) => {
                    sequence.operations.push(operation);
                    false
                }
            };
            if contradicts {
                return None;
            }
        }
        sequence
            .target
            .take_if(|target| target.token == PLAIN_TARGET);
        sequence
            .format
            .take_if(|format| format.internal == PLAIN_FORMAT);
        sequence.settings.sort();
        Some(sequence)
    }

    /// The sequence that ends the id.
    pub fn in_id(id: &str) -> Option<Self> {
        let (_, text) = id.rsplit_once('.')?;
        let names = text.split(SEPARATOR).filter(|&name| name != super::PLAIN);
        let words: Option<Vec<_>> = names.map(Word::named).collect();
        Self::new(words?).filter(|sequence| sequence.to_string() == text)
    }

    /// False only if the text is in no sequence's part of an id.
    pub fn may_contain(text: &str) -> bool {
        let is_in_a_word = |piece| {
            Word::names()
                .chain([super::PLAIN])
                .any(|name| name.contains(piece))
        };
        text.split(SEPARATOR).all(is_in_a_word)
    }

    /// Whether the specs allow all of it, and say enough of what it leaves.
    pub fn is_legal(&self, api: Api) -> bool {
        Script::rehearse(self, api).is_some()
    }

    /// The conditions on a driver, as a case's `needs` has them.
    pub fn needs(&self, api: Api) -> Vec<String> {
        let needs = Script::rehearse(self, api)
            .into_iter()
            .flat_map(|script| script.needs);
        needs.map(|need| need.to_string()).collect()
    }

    /// Its steps, as a written case has them.
    pub fn steps(&self, api: Api, build: &Builder) -> Node {
        Term::List(Script::write(self, api).unwrap_or_default()).node(build)
    }

    pub(super) fn target(&self) -> &'static Target {
        let target = self.target.or_else(|| Target::of(PLAIN_TARGET));
        target.expect("the table has the plain target")
    }

    pub(super) fn format(&self) -> &'static Format {
        let format = self.format.or_else(|| Format::of(PLAIN_FORMAT));
        format.expect("the table has the plain format")
    }

    pub(super) fn has(&self, setting: Setting) -> bool {
        self.settings.contains(&setting)
    }

    fn words(&self) -> Vec<Word> {
        (self.target.map(Word::Target).into_iter())
            .chain(self.format.map(Word::Format))
            .chain(self.settings.iter().copied().map(Word::Setting))
            .chain(self.operations.iter().copied().map(Word::Operation))
            .collect()
    }

    /// A number that follows from its words alone.
    pub(super) fn seed(&self) -> u8 {
        stable_hash(&self.to_string()) as u8
    }

    pub fn word_count(&self) -> usize {
        self.words().len()
    }

    /// Without its target and format, since one bug often shows on several.
    pub fn of_any_texture(self) -> Self {
        Self {
            target: None,
            format: None,
            ..self
        }
    }

    /// The sequences that lack one of its words. They need not be legal.
    pub fn shorter(&self) -> impl Iterator<Item = Sequence> {
        let words = self.words();
        (0..words.len()).filter_map(move |dropped| {
            Self::new([&words[..dropped], &words[dropped + 1..]].concat())
        })
    }

    /// Whether leaving out words turns it into `other`.
    pub fn contains(&self, other: &Sequence) -> bool {
        is_subsequence(other.words(), self.words(), Word::eq)
    }
}

/// Whether `all` has something that fits each of `wanted`, in that order, with any others between.
pub(crate) fn is_subsequence<T>(
    wanted: impl IntoIterator<Item = T>,
    all: impl IntoIterator<Item = T>,
    fits: impl Fn(&T, &T) -> bool,
) -> bool {
    let (mut wanted, mut all) = (wanted.into_iter(), all.into_iter());
    wanted.all(|wanted| all.any(|item| fits(&wanted, &item)))
}

/// The end of its id.
impl fmt::Display for Sequence {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.words().as_slice() {
            [] => f.write_str(super::PLAIN),
            words => f.write_str(&join(words, SEPARATOR)),
        }
    }
}
