//! The YAML of a generated case.

use std::fmt::Display;

use glvet_registry::{egl, gl};

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Null,
    Text(String),
    List(Vec<Node>),
    Map(Vec<(String, Node)>),
}

impl Node {
    pub(crate) fn text(value: impl Display) -> Self {
        Self::Text(value.to_string())
    }

    /// Always with a point, and in its shortest form as a GLfloat.
    pub(crate) fn float(value: impl Into<f64>) -> Self {
        match value.into() {
            value if f64::from(value as f32) == value => Self::Text(format!("{:?}", value as f32)),
            value => Self::Text(format!("{value:?}")),
        }
    }

    pub(crate) fn list(items: impl IntoIterator<Item = Node>) -> Self {
        Self::List(items.into_iter().collect())
    }

    pub(crate) fn texts<T: Display>(values: impl IntoIterator<Item = T>) -> Self {
        Self::list(values.into_iter().map(Self::text))
    }

    pub(crate) fn map<'a>(pairs: impl IntoIterator<Item = (&'a str, Node)>) -> Self {
        let owned = |(key, value): (&str, Node)| (key.into(), value);
        Self::Map(pairs.into_iter().map(owned).collect())
    }

    /// None unless it is a mapping.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = (&str, &Node)> {
        let pairs = match self {
            Self::Map(pairs) => &pairs[..],
            _ => &[],
        };
        pairs.iter().map(|(key, value)| (key.as_str(), value))
    }
}

/// An enum's usual name, or its value in hexadecimal.
pub(crate) fn enum_name(value: u32) -> String {
    let name = match value {
        0 => Some("GL_NONE"),
        // EGL's errors have the values of GL's clip planes.
        egl::SUCCESS..=egl::CONTEXT_LOST => None,
        _ => gl::TOKENS.name_of(value),
    };
    let name = name.or_else(|| egl::TOKENS.name_of(value));
    name.map_or_else(|| format!("{value:#06x}"), String::from)
}

pub(crate) fn error_name(code: u32) -> String {
    match code {
        gl::NO_ERROR => "GL_NO_ERROR".into(),
        _ => enum_name(code),
    }
}
