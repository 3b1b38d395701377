//! Data as a case writes it: bytes or pictures.

use glvet_registry::Format;

use super::Compiler;
use super::flow::{Direction, unknown_state};
use super::picture::{check_size, check_texels};
use crate::error::Result;
use crate::limits;
use crate::pixels::{Image, Layout, PixelFormat, Size, Store, compress};
use crate::program::{BytesCheck, Data, Expected, Expr};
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

    /// `layout` is for a picture that has none of its own.
    pub(super) fn data(&self, node: &Node, layout: Option<Layout>) -> Result<Data> {
        if let Kind::List(items) = node.kind() {
            let bytes = items
                .iter()
                .map(|item| self.integer::<u8>(item, "a byte, from 0 to 255"));
            return bytes.collect::<Result<_>>().map(Data::Bytes);
        }
        if let Some(len) = node.get("zeros") {
            Fields::new(node, &["zeros"])?;
            return check_bytes(self.integer(len, "a number of bytes")?, len).map(Data::Zeros);
        }
        if let Some(blocks) = self.own_blocks(node)? {
            return Ok(Data::Bytes(blocks));
        }
        let picture = self.picture(node, &ENCODING, None)?;
        let layout = match layout {
            Some(layout) if ENCODING.iter().all(|key| node.get(key).is_none()) => layout,
            _ => self.own_layout(node, Direction::Unpack)?,
        };
        check_size(&layout, node)?;
        Ok(Data::Image(Box::new(Image { picture, layout })))
    }

    /// A picture as the blocks of a compressed image, without gaps.
    pub(super) fn compressed(
        &self,
        node: &Node,
        format: &'static Format,
        size: Size,
    ) -> Result<Vec<u8>> {
        let picture = self.picture(node, &["format"], Some(format))?;
        check_texels(size, node)?;
        check_bytes(format.image_bytes(size), node)?;
        Ok(compress(&picture, format, size))
    }

    /// `None` unless it is a picture whose `format` is a compressed one.
    fn own_blocks(&self, node: &Node) -> Result<Option<Vec<u8>>> {
        let token = node
            .get("format")
            .map(|node| self.token(node))
            .transpose()?;
        let format = token.and_then(|token| Format::of(token.value));
        let Some(format) = format.filter(|format| format.compression.is_some()) else {
            return Ok(None);
        };
        let size = node
            .get("size")
            .ok_or_else(|| node.error("a picture here needs a `size`"))?;
        self.compressed(node, format, self.size(size)?).map(Some)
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
        let blocks = self.own_blocks(node)?;
        let check = match (node.kind(), available) {
            (Kind::List(items), _) => BytesCheck::Values {
                len: items.len(),
                expected: self.expected(node)?,
            },
            (Kind::Text(text), Some(len)) if text == "untouched" => BytesCheck::Values {
                len,
                expected: Expected::Untouched,
            },
            _ => match (layout, blocks) {
                (Some(layout), _) => {
                    BytesCheck::Image(self.picture_check(node, &[], layout, None, choice)?)
                }
                (None, Some(bytes)) => {
                    let byte = |&byte: &u8| Expected::Equal(Expr::int(byte.into()));
                    BytesCheck::Values {
                        len: bytes.len(),
                        expected: Expected::List(bytes.iter().map(byte).collect()),
                    }
                }
                (None, None) => {
                    let layout = self.own_layout(node, direction)?;
                    BytesCheck::Image(self.picture_check(node, &ENCODING, layout, None, choice)?)
                }
            },
        };
        match available {
            Some(len) if len < check.len() => {
                Err(node.error(format!("this checks {} bytes of {len}", check.len())))
            }
            _ => Ok(check),
        }
    }
}
