//! Steps as values, on their way to becoming the nodes that a written case has.

use std::fmt;

use glvet_registry::gl;

use crate::yaml::{Builder, Node};

/// What an object is there for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    /// The texture that a sequence starts with.
    Texture,
    /// A texture that it copies from or to.
    Partner,
    View,
    /// The target of an EGLImage.
    Sibling,
    /// An EGLImage.
    Image,
    Framebuffer,
    Renderbuffer,
    Buffer,
    Sampler,
    /// The context that a case starts in.
    Main,
    Context,
}

/// As it starts the name of a variable.
impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&format!("{self:?}").to_lowercase())
    }
}

/// The variable that holds an object's name.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Name {
    pub role: Role,
    /// Tells apart the objects of one role, from 1.
    pub number: usize,
}

#[derive(Clone, Debug)]
pub(super) enum Term {
    Null,
    Number(i64),
    Token(u32),
    Text(&'static str),
    Variable(Name),
    List(Vec<Term>),
    /// Its items stand in the list around it.
    Spliced(Vec<Term>),
    Map(Vec<(&'static str, Term)>),
}

macro_rules! conversions {
    ($($from:ty => $convert:expr,)*) => {$(
        impl From<$from> for Term {
            fn from(value: $from) -> Self {
                $convert(value)
            }
        }
    )*};
}

// GL's tokens are the only `u32` here: levels and sizes are `usize`.
conversions! {
    u32 => Term::Token,
    i64 => Term::Number,
    i32 => |number: i32| Term::Number(number.into()),
    usize => |number: usize| Term::Number(number as i64),
    &'static str => Term::Text,
    Name => Term::Variable,
}

impl<T: Into<Term>, const N: usize> From<[T; N]> for Term {
    fn from(items: [T; N]) -> Self {
        Term::List(items.map(Into::into).into())
    }
}

impl Term {
    pub fn spliced<T: Into<Term> + Copy>(items: &[T]) -> Term {
        Term::Spliced(items.iter().map(|&item| item.into()).collect())
    }

    pub fn list<T: Into<Term> + Copy>(items: &[T]) -> Term {
        Term::List(vec![Term::spliced(items)])
    }

    /// The same mapping with one more key.
    pub fn with(self, key: &'static str, value: impl Into<Term>) -> Term {
        let Term::Map(mut pairs) = self else {
            unreachable!("only a mapping takes keys");
        };
        pairs.push((key, value.into()));
        Term::Map(pairs)
    }

    pub fn node(&self, build: &Builder) -> Node {
        match self {
            Term::Null => build.null(),
            Term::Number(number) => build.text(number),
            Term::Token(token) => match gl::TOKENS.name_of(*token) {
                Some(name) => build.text(name),
                None => build.text(token),
            },
            Term::Text(text) => build.text(text),
            Term::Variable(Name { role, number: 1 }) => build.text(format_args!("${role}")),
            Term::Variable(Name { role, number }) => build.text(format_args!("${role}{number}")),
            Term::List(items) | Term::Spliced(items) => {
                let items = items.iter().flat_map(|item| match item {
                    Term::Spliced(inner) => inner,
                    single => std::slice::from_ref(single),
                });
                build.list(items.map(|item| item.node(build)))
            }
            Term::Map(pairs) => build.map(pairs.iter().map(|(key, term)| (*key, term.node(build)))),
        }
    }
}

/// A mapping: `map! {"size": [4, 4]}`.
macro_rules! map {
    ($($key:literal: $value:expr),* $(,)?) => {
        $crate::sweep::term::Term::Map(vec![$(($key, $value.into())),*])
    };
}
pub(super) use map;
