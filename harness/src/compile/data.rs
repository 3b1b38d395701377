//! Data as a case writes it: bytes, pictures and client memory.

use super::Compiler;
use super::flow::{Direction, unknown_state};
use super::picture::check_size;
use crate::error::Result;
use crate::limits;
use crate::pixels::{Image, Layout, PixelFormat, Size, Store};
use crate::program::{BytesCheck, Data, Expected, MemoryId};
use crate::yaml::{Fields, Kind, Node};

/// The keys that make a picture an image of its own, beside `size`.
const ENCODING: [&str; 2] = ["format", "type"];

pub(super) fn check_bytes(bytes: usize, node: &Node) -> Result<usize> {
    if bytes > limits::MEMORY_BYTES {
        let limit = limits::MEMORY_BYTES >> 20;
        return Err(node.error(format!(
            "this needs more than the limit of {limit} MiB of client memory"
        )));
    }
    Ok(bytes)
}

impl Compiler {
    pub(super) fn layout(
        &self,
        size: Size,
        format: PixelFormat,
        volume: bool,
        direction: Direction,
        node: &Node,
    ) -> Result<Layout> {
        let store = match self.flow.context() {
            Some(context) => context
                .pixels
                .store(direction)
                .map_err(|name| unknown_state(name, node))?,
            None => Store::TIGHT,
        };
        Ok(Layout::new(
            size,
            format,
            if volume { store } else { store.flat() },
        ))
    }

    /// The layout of a picture that has its own `size`, `format` and `type`.
    fn own_layout(&self, node: &Node, direction: Direction) -> Result<Layout> {
        let field = |key| {
            node.get(key)
                .ok_or_else(|| node.error("a picture here needs `size`, `format` and `type`"))
        };
        let format = PixelFormat::new(
            self.token(field("format")?)?.value,
            self.token(field("type")?)?.value,
        );
        let format = format
            .ok_or_else(|| node.error("no picture can be encoded in this format and type"))?;
        let size = field("size")?;
        self.layout(
            self.size(size)?,
            format,
            size.items().len() == 3,
            direction,
            node,
        )
    }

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

    /// `layout` is for a picture that has none of its own.
    pub(super) fn data(&self, node: &Node, layout: Option<Layout>) -> Result<Data> {
        if let Kind::List(items) = node.kind() {
            let bytes = items
                .iter()
                .map(|item| self.integer(item, "a byte, from 0 to 255"));
            return bytes.collect::<Result<_>>().map(Data::Bytes);
        }
        if let Some(len) = node.get("zeros") {
            Fields::new(node, &["zeros"])?;
            return check_bytes(self.integer(len, "a number of bytes")?, len).map(Data::Zeros);
        }
        let picture = self.picture(node, &ENCODING)?;
        let layout = match layout {
            Some(layout) if ENCODING.iter().all(|key| node.get(key).is_none()) => layout,
            _ => self.own_layout(node, Direction::Unpack)?,
        };
        check_size(&layout, node)?;
        Ok(Data::Image(Box::new(Image { picture, layout })))
    }

    /// `available` is how many bytes there are; `layout` is for a picture that has none of its own.
    pub(super) fn bytes_check(
        &mut self,
        node: &Node,
        available: Option<usize>,
        layout: Option<Layout>,
        direction: Direction,
        choice: Option<&Node>,
    ) -> Result<BytesCheck> {
        let check = match (node.kind(), available) {
            (Kind::List(items), _) => BytesCheck::Values {
                len: items.len(),
                expected: self.expected(node)?,
            },
            (Kind::Text(text), Some(len)) if text == "untouched" => BytesCheck::Values {
                len,
                expected: Expected::Untouched,
            },
            _ => BytesCheck::Image(match layout {
                Some(layout) => self.picture_check(node, &[], layout, choice)?,
                None => {
                    self.picture_check(node, &ENCODING, self.own_layout(node, direction)?, choice)?
                }
            }),
        };
        match available {
            Some(len) if len < check.len() => {
                Err(node.error(format!("this checks {} bytes of {len}", check.len())))
            }
            _ => Ok(check),
        }
    }
}
