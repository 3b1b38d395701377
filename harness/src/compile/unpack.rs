//! Memory that a call reads, and the proof that it is large enough.

use glvet_registry::Format;

use super::Compiler;
use super::call::CallSite;
use super::data::check_bytes;
use super::flow::Direction;
use crate::error::Result;
use crate::gl::Param;
use crate::pixels::{Layout, PixelFormat, Store};
use crate::program::{Arg, Data, Expr};
use crate::yaml::{Fields, Node};

const UNKNOWN_PAIR_HELP: &str =
    "for a format and type that do not go together, pass `{zeros: N}` with 16 bytes a pixel";

impl CallSite<'_> {
    /// Whether null means "no data" to it, and not the start of a buffer.
    fn takes_null(&self) -> bool {
        let is_empty = |side| self.known(side).is_some_and(|n| n <= 0);
        self.scalar("internalformat").is_some()
            || ["width", "height", "depth"].into_iter().any(is_empty)
    }
}

impl Compiler {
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

    fn picture_pointer(
        &mut self,
        node: &Node,
        site: &CallSite,
        layout: Layout,
        keep: bool,
    ) -> Result<Arg> {
        match site.pixel_format() {
            Some(_) => self.pointer(node, layout.bytes(), Some(layout), keep),
            None => self
                .pointer(node, layout.bytes(), None, keep)
                .map_err(|error| error.help(UNKNOWN_PAIR_HELP)),
        }
    }

    /// Null or an offset into the unpack buffer; `None` for data in client memory.
    fn without_memory(&self, node: &Node, takes_null: bool) -> Result<Option<Arg>> {
        let offset = match node.get("offset") {
            Some(offset) => Fields::new(node, &["offset"]).and_then(|_| self.expr(offset))?,
            None if !node.is_null() => return Ok(None),
            None if takes_null => return Ok(Some(Arg::Null)),
            None => Expr::int(0),
        };
        self.buffer_offset(offset, node).map(Arg::Offset).map(Some)
    }

    /// Whether APPLE_client_storage lets the driver hold on to the call's memory.
    fn may_keep(&self, site: &CallSite) -> bool {
        let context = self.flow.context();
        site.scalar("internalformat").is_some()
            && context.is_some_and(|context| context.pixels.may_use_client_storage())
    }

    pub(super) fn pixels(&mut self, node: &Node, site: &CallSite) -> Result<Arg> {
        if let Some(arg) = self.without_memory(node, site.takes_null())? {
            return Ok(arg);
        }
        let volume = site.scalar("depth").is_some();
        let layout = self.call_layout(site, site.size()?, volume, Direction::Unpack)?;
        self.picture_pointer(node, site, layout, self.may_keep(site))
    }

    pub(super) fn texel(&mut self, node: &Node, site: &CallSite) -> Result<Arg> {
        if node.is_null() {
            return Ok(Arg::Null);
        }
        let format = site.pixel_format().unwrap_or_else(PixelFormat::widest);
        self.picture_pointer(node, site, Layout::new([1; 3], format, Store::TIGHT), false)
    }

    pub(super) fn bytes(&mut self, param: &Param, node: &Node, site: &CallSite) -> Result<Arg> {
        if node.is_null() && param.nullable {
            return Ok(Arg::Null);
        }
        match site.amount("size")? {
            size if !node.is_null() => self.pointer(node, size, None, false),
            0 => Ok(Arg::Null),
            size => Err(node.error(format!("the call reads {size} bytes, so it needs data"))),
        }
    }

    pub(super) fn blocks(&mut self, node: &Node, site: &CallSite) -> Result<Arg> {
        let takes_null = site.takes_null() || site.known("imageSize").is_some_and(|size| size <= 0);
        if let Some(arg) = self.without_memory(node, takes_null)? {
            return Ok(arg);
        }
        let bytes = site.amount("imageSize")?;
        let needed = match self.block_store(Direction::Unpack, site)? {
            Some(store) => store.extent(site.size()?, site.scalar("depth").is_some(), bytes),
            None => bytes,
        };
        let keep = self.may_keep(site);
        let format = site.known("internalformat").or(site.known("format"));
        let format = format.and_then(|token| Format::of(token as u32));
        match format.filter(|format| format.compression.is_some()) {
            Some(format) if needed == bytes && is_plain_picture(node) => {
                let mut blocks = self.compressed(node, format, site.size()?)?;
                // A call whose size is wrong on purpose may read more.
                blocks.resize(check_bytes(bytes.max(blocks.len()), node)?, 0);
                self.hold(if keep { blocks.len() } else { 0 }, node)?;
                let data = Data::Bytes(blocks);
                Ok(Arg::Data { data, keep })
            }
            _ => self.pointer(node, needed, None, keep),
        }
    }
}

/// Whether it takes its size and format from the call.
fn is_plain_picture(node: &Node) -> bool {
    match node.as_text() {
        Some(name) => !name.starts_with('$'),
        None => node.list().is_err() && node.get("zeros").or(node.get("format")).is_none(),
    }
}
