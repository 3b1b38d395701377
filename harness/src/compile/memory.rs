//! The steps on client memory and on the contents of buffers.

use super::Compiler;
use super::data::check_bytes;
use super::flow::Direction;
use crate::error::Result;
use crate::program::{Action, MemoryId};
use crate::yaml::{Fields, Node};

impl Compiler {
    pub(super) fn memory(&self, node: &Node) -> Result<MemoryId> {
        let name = node.text()?.trim_start_matches('$');
        match self
            .program
            .memories
            .iter()
            .rposition(|known| known == name)
        {
            Some(id) if self.flow.memories.contains(&id) => Ok(id),
            Some(_) => Err(node.error(format!(
                "`${name}` may be released or not yet allocated here"
            ))),
            None => Err(node
                .error(format!("unknown client memory `${name}`"))
                .suggest(name, &self.program.memories)),
        }
    }

    /// Counts memory that stays until the case ends.
    pub(super) fn hold(&mut self, bytes: usize, node: &Node) -> Result<()> {
        self.held_bytes = check_bytes(self.held_bytes + bytes, node)?;
        Ok(())
    }

    pub(super) fn allocate(&mut self, node: &Node, modifiers: &Fields) -> Result<Action> {
        let (data, id) = (self.data(node, None)?, self.program.memories.len());
        self.hold(data.len(), node)?;
        let name = self.new_name(modifiers.require("as")?)?;
        self.program.memories.push(name.into());
        self.memory_bytes.push(data.len());
        self.flow.memories.insert(id);
        Ok(Action::Allocate(id, data))
    }

    pub(super) fn write_memory(&self, node: &Node) -> Result<Action> {
        let fields = Fields::new(node, &["memory", "data"])?;
        let id = self.memory(fields.require("memory")?)?;
        let data = self.data(fields.require("data")?, None)?;
        let (len, room) = (data.len(), self.memory_bytes[id]);
        if len > room {
            return Err(node.error(format!("this writes {len} bytes into {room}")));
        }
        Ok(Action::Write(id, data))
    }

    pub(super) fn check_memory(&mut self, node: &Node, choice: Option<&Node>) -> Result<Action> {
        let fields = Fields::new(node, &["memory", "is"])?;
        let id = self.memory(fields.require("memory")?)?;
        let (expected, available) = (fields.require("is")?, Some(self.memory_bytes[id]));
        let check = self.bytes_check(expected, available, None, Direction::Unpack, choice)?;
        Ok(Action::Memory(id, check))
    }

    pub(super) fn release(&mut self, node: &Node) -> Result<Action> {
        let id = self.memory(node)?;
        self.flow.memories.remove(&id);
        Ok(Action::Release(id))
    }

    pub(super) fn check_buffer(&mut self, node: &Node, choice: Option<&Node>) -> Result<Action> {
        let fields = Fields::new(node, &["target", "offset", "is"])?;
        let target = self.expr(fields.require("target")?)?;
        let offset = fields.read("offset", |node| self.integer(node, "an offset"))?;
        let check = self.bytes_check(fields.require("is")?, None, None, Direction::Pack, choice)?;
        Ok(Action::Buffer {
            target,
            offset: offset.unwrap_or(0),
            check,
        })
    }
}
