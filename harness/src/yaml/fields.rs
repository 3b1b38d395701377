//! A mapping with a fixed set of keys.

use super::Node;
use crate::error::Result;
use crate::text::join;

pub(crate) struct Fields<'a>(&'a Node);

impl<'a> Fields<'a> {
    /// Refuses any key outside `allowed`.
    pub fn new(node: &'a Node, allowed: &[&str]) -> Result<Self> {
        for (key, _) in node.pairs()? {
            Self::check_key(key, allowed)?;
        }
        Ok(Self(node))
    }

    fn check_key(key: &Node, allowed: &[&str]) -> Result<()> {
        let name = key.text()?;
        if allowed.contains(&name) {
            return Ok(());
        }
        let error = key
            .error(format!("unknown key `{name}`"))
            .suggest(name, allowed);
        Err(match allowed {
            [] => error.help("no other key goes here"),
            _ => error.help(format!("the keys here are {}", join(allowed, ", "))),
        })
    }

    pub fn get(&self, key: &str) -> Option<&'a Node> {
        self.0.get(key)
    }

    pub fn require(&self, key: &str) -> Result<&'a Node> {
        self.get(key)
            .ok_or_else(|| self.0.error(format!("`{key}` is missing")))
    }

    /// The [items](Node::items) under `key`; none if it is missing.
    pub fn items(&self, key: &str) -> &'a [Node] {
        self.get(key).map_or(&[], Node::items)
    }

    /// Reads the value under `key` if there is one.
    pub fn read<T>(
        &self,
        key: &str,
        read: impl FnOnce(&'a Node) -> Result<T>,
    ) -> Result<Option<T>> {
        self.get(key).map(read).transpose()
    }
}
