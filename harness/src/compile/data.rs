//! Memory that the driver reads or writes, and the proof that it is large enough.

use glvet_registry::gl;

use super::Compiler;
use super::call::CallSite;
use super::flow::Direction;
use super::picture::check_size;
use crate::error::Result;
use crate::gl::Command;
use crate::limits;
use crate::pixels::{Image, Layout, PixelFormat, Size, Store};
use crate::program::{Arg, BytesCheck, Data, Expected, Expr, MemoryId, Output, Token};
use crate::yaml::{Fields, Kind, Node};

/// The keys that make a picture an image of its own, beside `size`.
const ENCODING: [&str; 2] = ["format", "type"];
const UNKNOWN_PAIR_HELP: &str =
    "for a format and type that do not go together, pass `{zeros: N}` with 16 bytes a pixel";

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
    fn layout(
        &self,
        size: Size,
        format: PixelFormat,
        volume: bool,
        direction: Direction,
        node: &Node,
    ) -> Result<Layout> {
        let store = match self.flow.context() {
            Some(context) => context.pixels.store(direction).map_err(|name| {
                node.error(format!(
                    "the value of {} is not known here",
                    Token::of(name)
                ))
                .help("set it to a constant with glPixelStorei first")
            })?,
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

    /// What the call reads or writes, and whether its format and type are a known pair.
    fn call_layout(
        &self,
        site: &CallSite,
        size: Size,
        volume: bool,
        direction: Direction,
    ) -> Result<(Layout, bool)> {
        let pair = site.known("format").zip(site.known("type"));
        let format = pair.and_then(|(format, kind)| PixelFormat::new(format as u32, kind as u32));
        let known = format.is_some();
        Ok((
            self.layout(
                size,
                format.unwrap_or_else(PixelFormat::widest),
                volume,
                direction,
                site.node,
            )?,
            known,
        ))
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

    fn pointer(
        &mut self,
        node: &Node,
        needed: usize,
        layout: Option<Layout>,
        keep: bool,
    ) -> Result<Arg> {
        let (arg, len) = match node.as_text() {
            Some(name) if name.starts_with('$') => {
                let memory = self.memory(node)?;
                (Arg::Memory(memory), self.memory_bytes[memory])
            }
            _ => {
                let data = self.data(node, layout)?;
                let len = data.len();
                self.hold(if keep { len } else { 0 }, node)?;
                (Arg::Data { data, keep }, len)
            }
        };
        if len < needed {
            return Err(node.error(format!("this is {len} bytes, and the call reads {needed}")));
        }
        Ok(arg)
    }

    fn buffer_offset(&self, offset: Expr, node: &Node) -> Result<Expr> {
        match self
            .flow
            .context()
            .is_some_and(|context| context.has_bound_a_buffer)
        {
            true => Ok(offset),
            false => {
                Err(node
                    .error("no pixel buffer is bound, so the driver would use this as an address"))
            }
        }
    }

    pub(super) fn pixels(&mut self, node: &Node, site: &CallSite) -> Result<Arg> {
        if let Some(offset) = node.get("offset") {
            Fields::new(node, &["offset"])?;
            return self
                .buffer_offset(self.expr(offset)?, node)
                .map(Arg::Offset);
        }
        let defines_image = site.scalar("internalformat").is_some();
        if node.is_null() {
            let empty = ["width", "height", "depth"]
                .iter()
                .any(|side| site.known(side).is_some_and(|n| n <= 0));
            return match defines_image || empty {
                true => Ok(Arg::Null),
                false => self.buffer_offset(Expr::int(0), node).map(Arg::Offset),
            };
        }
        let (layout, known) = self.call_layout(
            site,
            call_size(site)?,
            site.scalar("depth").is_some(),
            Direction::Unpack,
        )?;
        let keep = defines_image
            && self
                .flow
                .context()
                .is_some_and(|c| c.pixels.may_use_client_storage());
        let pointer = self.pointer(node, layout.bytes(), known.then_some(layout), keep);
        pointer.map_err(|error| match known {
            true => error,
            false => error.help(UNKNOWN_PAIR_HELP),
        })
    }

    pub(super) fn bytes(&mut self, node: &Node, site: &CallSite) -> Result<Arg> {
        let size = site.amount("size")?;
        let optional = matches!(
            site.command,
            Command::glBufferData | Command::glCompressedTexImage2D
        );
        match node.is_null() {
            true if optional || size == 0 => Ok(Arg::Null),
            true => Err(node.error(format!("the call reads {size} bytes, so it needs data"))),
            false => self.pointer(node, size, None, false),
        }
    }

    pub(super) fn pixels_output(&mut self, site: &CallSite) -> Result<Output> {
        let returns = site.fields.get("returns");
        if let Some(offset) = site.fields.get("offset") {
            if let Some(node) = returns {
                return Err(node.error("with `offset`, check the pixels with a `buffer` step"));
            }
            return self
                .buffer_offset(self.expr(offset)?, offset)
                .map(Output::Offset);
        }
        let room = match site.command {
            Command::glGetTexImage => Some(self.size(site.fields.require("size")?)?),
            _ => None,
        };
        let volume = room.is_some()
            && matches!(
                site.amount("target")? as u32,
                gl::TEXTURE_3D | gl::TEXTURE_2D_ARRAY | gl::TEXTURE_CUBE_MAP_ARRAY
            );
        let size = room.map_or_else(|| call_size(site), Ok)?;
        let (layout, known) = self.call_layout(site, size, volume, Direction::Pack)?;
        let bytes = check_bytes(layout.bytes(), site.node)?;
        let choice = site.fields.get("as");
        let check = returns.map(|node| {
            self.bytes_check(
                node,
                Some(bytes),
                known.then_some(layout),
                Direction::Pack,
                choice,
            )
        });
        Ok(Output::Pixels {
            bytes,
            room,
            check: check.transpose()?,
        })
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

fn call_size(site: &CallSite) -> Result<Size> {
    let side = |name| {
        if site.scalar(name).is_some() {
            site.amount(name)
        } else {
            Ok(1)
        }
    };
    Ok([side("width")?, side("height")?, side("depth")?])
}
