//! A YAML value that knows where it was written.

use std::sync::Arc;

use super::Place;
use crate::error::{Error, Result};
use crate::limits;

/// Cheap to clone.
#[derive(Clone, Debug)]
pub(crate) struct Node(Arc<Inner>);

#[derive(Debug)]
struct Inner {
    kind: Kind,
    place: Place,
    /// How many values it would have with nothing shared.
    weight: u32,
    depth: u8,
    has_dollar: bool,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Kind {
    Null,
    Text(String),
    List(Vec<Node>),
    Map(Vec<(Node, Node)>),
}

/// Places do not count.
impl PartialEq for Node {
    fn eq(&self, other: &Self) -> bool {
        self.kind() == other.kind()
    }
}

impl Node {
    /// Every node is made here, so no alias or definition can build one past the limits.
    pub fn new(kind: Kind, place: &Place) -> Result<Self> {
        let (mut weight, mut depth, mut has_dollar) = (1, 0u8, false);
        let mut add = |child: &Node| {
            weight += child.weight();
            depth = depth.max(child.0.depth + 1);
            has_dollar |= child.0.has_dollar;
        };
        match &kind {
            Kind::List(items) => items.iter().for_each(add),
            Kind::Map(pairs) => pairs.iter().for_each(|(key, value)| {
                add(key);
                add(value);
            }),
            Kind::Text(text) => {
                // A long text takes the memory of several values.
                weight += text.len() / 64;
                has_dollar = text.contains('$');
            }
            Kind::Null => {}
        }
        if usize::from(depth) > limits::NESTING {
            return Err(Self::too_deep().at(place));
        }
        Self::check_weight(weight, place)?;
        Ok(Self(Arc::new(Inner {
            kind,
            place: place.clone(),
            weight: weight as u32,
            depth,
            has_dollar,
        })))
    }

    pub fn check_weight(weight: usize, place: &Place) -> Result<()> {
        let limit = limits::EXPANDED_VALUES;
        if weight <= limit {
            return Ok(());
        }
        let message = format!("this has, or expands to, more than the limit of {limit} values");
        Err(Error::new(message).at(place))
    }

    pub fn too_deep() -> Error {
        Error::new(format!(
            "nesting is deeper than the limit of {} levels",
            limits::NESTING
        ))
    }

    pub fn kind(&self) -> &Kind {
        &self.0.kind
    }

    pub fn place(&self) -> &Place {
        &self.0.place
    }

    /// Whether any text in it has a `$`.
    pub fn has_dollar(&self) -> bool {
        self.0.has_dollar
    }

    pub fn weight(&self) -> usize {
        self.0.weight as usize
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::new(message).at(self.place())
    }

    /// An error that says what should have been here.
    pub fn expected(&self, what: &str) -> Error {
        let found = match self.kind() {
            Kind::Null => "nothing".into(),
            Kind::Text(text) => format!("`{}`", text.chars().take(80).collect::<String>()),
            Kind::List(_) => "a list".into(),
            Kind::Map(_) => "a mapping".into(),
        };
        self.error(format!("expected {what}, found {found}"))
    }

    pub fn is_null(&self) -> bool {
        matches!(self.kind(), Kind::Null)
    }

    pub fn as_text(&self) -> Option<&str> {
        match self.kind() {
            Kind::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn text(&self) -> Result<&str> {
        self.as_text()
            .ok_or_else(|| self.expected("a single value"))
    }

    pub fn list(&self) -> Result<&[Node]> {
        match self.kind() {
            Kind::List(items) => Ok(items),
            _ => Err(self.expected("a list")),
        }
    }

    /// A list's items; nothing counts as none, and anything else as one.
    pub fn items(&self) -> &[Node] {
        match self.kind() {
            Kind::List(items) => items,
            Kind::Null => &[],
            _ => std::slice::from_ref(self),
        }
    }

    pub fn pairs(&self) -> Result<&[(Node, Node)]> {
        match self.kind() {
            Kind::Map(pairs) => Ok(pairs),
            _ => Err(self.expected("a mapping")),
        }
    }

    /// The value under `key`, if this is a mapping that has it.
    pub fn get(&self, key: &str) -> Option<&Node> {
        let Kind::Map(pairs) = self.kind() else {
            return None;
        };
        let pair = pairs.iter().find(|pair| pair.0.as_text() == Some(key))?;
        Some(&pair.1)
    }
}
