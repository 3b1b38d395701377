//! Nodes that are built and not read.

use std::fmt::Display;

use super::{Kind, Node, Place};

/// Makes nodes that all have one place. It is for small documents: one past the limits panics.
#[derive(Clone)]
pub(crate) struct Builder(Place);

impl Builder {
    pub fn at(place: Place) -> Self {
        Self(place)
    }

    fn node(&self, kind: Kind) -> Node {
        Node::new(kind, &self.0).expect("a built document is within the limits")
    }

    pub fn null(&self) -> Node {
        self.node(Kind::Null)
    }

    pub fn text(&self, value: impl Display) -> Node {
        self.node(Kind::Text(value.to_string()))
    }

    pub fn list(&self, items: impl IntoIterator<Item = Node>) -> Node {
        self.node(Kind::List(items.into_iter().collect()))
    }

    pub fn texts<T: Display>(&self, values: impl IntoIterator<Item = T>) -> Node {
        self.list(values.into_iter().map(|value| self.text(value)))
    }

    pub fn map<'a>(&self, pairs: impl IntoIterator<Item = (&'a str, Node)>) -> Node {
        self.node(Kind::Map(
            pairs
                .into_iter()
                .map(|(key, value)| (self.text(key), value))
                .collect(),
        ))
    }
}
