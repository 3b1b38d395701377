//! Memory that a call reads or writes, and the proof that it is large enough.

use glvet_registry::{Format, gl};

use super::Compiler;
use super::call::CallSite;
use super::data::check_bytes;
use super::flow::{Direction, unknown_state};
use crate::error::Result;
use crate::gl::{Command, Param};
use crate::pixels::{Layout, PixelFormat, Size, Store};
use crate::program::{Arg, BytesCheck, Data, Expr, Output, Room};
use crate::yaml::{Fields, Node};

const UNKNOWN_PAIR_HELP: &str =
    "for a format and type that do not go together, pass `{zeros: N}` with 16 bytes a pixel";

impl CallSite<'_> {
    fn size(&self) -> Result<Size> {
        let side = |name| match self.scalar(name) {
            Some(_) => self.amount(name),
            None => Ok(1),
        };
        Ok([side("width")?, side("height")?, side("depth")?])
    }

    /// `None` if its format and type are no known pair.
    fn pixel_format(&self) -> Option<PixelFormat> {
        PixelFormat::new(self.known("format")? as u32, self.known("type")? as u32)
    }

    /// Whether null means "no data" to it, and not the start of a buffer.
    fn takes_null(&self) -> bool {
        let is_empty = |side| self.known(side).is_some_and(|n| n <= 0);
        self.scalar("internalformat").is_some()
            || ["width", "height", "depth"].into_iter().any(is_empty)
    }

    fn room(&self, limits: Vec<(u32, usize)>) -> Room {
        let query = match () {
            _ if self.command.has_param("texunit") => Command::glGetMultiTexLevelParameterivEXT,
            _ if self.command.has_param("texture") => Command::glGetTextureLevelParameterivEXT,
            _ => Command::glGetTexLevelParameteriv,
        };
        Room { query, limits }
    }
}

impl Compiler {
    /// For a format and type that are no known pair, this has the widest pixels.
    fn call_layout(
        &self,
        site: &CallSite,
        size: Size,
        volume: bool,
        direction: Direction,
    ) -> Result<Layout> {
        let format = site.pixel_format().unwrap_or_else(PixelFormat::widest);
        self.layout(size, format, volume, direction, site.node)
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

    fn buffer_offset(&self, offset: Expr, node: &Node) -> Result<Expr> {
        match self.flow.context() {
            Some(context) if context.has_bound_a_buffer => Ok(offset),
            _ => {
                Err(node
                    .error("no pixel buffer is bound, so the driver would use this as an address"))
            }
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

    /// `None` where compressed data has no gaps.
    fn block_store(&self, direction: Direction, site: &CallSite) -> Result<Option<BlockStore>> {
        let state = &self.require_context(site.node)?.pixels;
        let unknown = |name| unknown_state(name, site.node);
        let [width, height, depth, bytes] = state.block(direction).map_err(unknown)?;
        if width == 0 || bytes == 0 {
            return Ok(None);
        }
        Ok(Some(BlockStore {
            store: state.store(direction).map_err(unknown)?,
            block: [width, height, depth],
            bytes,
        }))
    }

    /// `None` for an output in client memory.
    fn pack_offset(&self, site: &CallSite) -> Result<Option<Output>> {
        let Some(offset) = site.fields.get("offset") else {
            return Ok(None);
        };
        if let Some(node) = site.fields.get("returns") {
            return Err(node.error("with `offset`, check the pixels with a `buffer` step"));
        }
        let offset = self.buffer_offset(self.expr(offset)?, offset)?;
        Ok(Some(Output::Offset(offset)))
    }

    /// The layout of what a read-back writes, as its arguments or else its `size` key say.
    fn pack_layout(&self, site: &CallSite) -> Result<Layout> {
        let (size, volume) = match site.scalar("width") {
            Some(_) => {
                let size = site.size()?;
                (
                    size,
                    size[2] > 1 || site.known("zoffset").is_some_and(|z| z > 0),
                )
            }
            None => {
                let size = site.fields.require("size")?;
                let volume = match site.scalar("target") {
                    Some(_) => matches!(
                        site.amount("target")? as u32,
                        gl::TEXTURE_3D | gl::TEXTURE_2D_ARRAY | gl::TEXTURE_CUBE_MAP_ARRAY
                    ),
                    None => size.items().len() == 3,
                };
                (self.size(size)?, volume)
            }
        };
        let layout = self.call_layout(site, size, volume, Direction::Pack)?;
        check_bytes(layout.bytes(), site.node).map(|_| layout)
    }

    pub(super) fn pixels_output(&mut self, site: &CallSite) -> Result<Output> {
        if let Some(offset) = self.pack_offset(site)? {
            return Ok(offset);
        }
        let whole_image = site.scalar("width").is_none();
        let bounded = site.scalar("bufSize").is_some();
        let (layout, bytes) = match self.pack_layout(site) {
            // Only the driver knows whether one slice is part of a volume, and so skips images.
            Ok(layout) if site.scalar("depth").is_some() => {
                let volume = self.call_layout(site, layout.size, true, Direction::Pack)?;
                (Some(layout), volume.bytes())
            }
            Ok(layout) if whole_image && bounded => {
                let bytes = layout.bytes().max(site.amount("bufSize")?);
                (Some(layout), bytes)
            }
            Ok(layout) => (Some(layout.clone()), layout.bytes()),
            Err(_) if bounded && site.fields.get("size").is_none() => {
                (None, site.amount("bufSize")?)
            }
            Err(error) => return Err(error),
        };
        let sides = [gl::TEXTURE_WIDTH, gl::TEXTURE_HEIGHT, gl::TEXTURE_DEPTH];
        let room = layout.as_ref().filter(|_| whole_image && !bounded);
        let room = room.map(|layout| site.room(sides.into_iter().zip(layout.size).collect()));
        let layout = layout.filter(|_| site.pixel_format().is_some());
        Ok(Output::Pixels {
            bytes: check_bytes(bytes, site.node)?,
            room,
            check: self.returned_bytes(site, Some(bytes), layout)?,
        })
    }

    pub(super) fn blocks_output(&mut self, site: &CallSite) -> Result<Output> {
        if let Some(offset) = self.pack_offset(site)? {
            return Ok(offset);
        }
        let stated = site
            .fields
            .read("size", |node| self.integer(node, "a number of bytes"))?;
        let bound = site
            .scalar("bufSize")
            .map(|_| site.amount("bufSize"))
            .transpose()?;
        if bound.is_none() && !site.must_fail && self.block_store(Direction::Pack, site)?.is_some()
        {
            return Err(site
                .node
                .error("with GL_PACK_COMPRESSED_BLOCK_SIZE set, nothing limits what this writes")
                .help("read into a pack buffer, or use a form with `bufSize`"));
        }
        let available = stated.max(bound).or(site.must_fail.then_some(0));
        let check = self.returned_bytes(site, available, None)?;
        let bytes = available.or(check.as_ref().map(BytesCheck::len));
        let bytes =
            bytes.ok_or_else(|| site.node.error("this needs `returns`, or `size` in bytes"))?;
        let limit = vec![(gl::TEXTURE_COMPRESSED_IMAGE_SIZE, bytes)];
        Ok(Output::Pixels {
            bytes: check_bytes(bytes, site.node)?,
            room: (bound.is_none() && !site.must_fail).then(|| site.room(limit)),
            check,
        })
    }

    fn returned_bytes(
        &mut self,
        site: &CallSite,
        available: Option<usize>,
        layout: Option<Layout>,
    ) -> Result<Option<BytesCheck>> {
        let choice = site.fields.get("as");
        let returns = site.fields.get("returns");
        let check = |node| self.bytes_check(node, available, layout, Direction::Pack, choice);
        returns.map(check).transpose()
    }
}

/// Whether it takes its size and format from the call.
fn is_plain_picture(node: &Node) -> bool {
    match node.as_text() {
        Some(name) => !name.starts_with('$'),
        None => node.list().is_err() && node.get("zeros").or(node.get("format")).is_none(),
    }
}

/// The pixel-store state where it applies to compressed data (OpenGL 4.6, section 8.7).
struct BlockStore {
    store: Store,
    /// A side of 0 turns off the parameters of that axis.
    block: Size,
    bytes: usize,
}

impl BlockStore {
    /// How far an image reaches in memory, whose blocks alone are `image_bytes`.
    fn extent(&self, size: Size, volume: bool, image_bytes: usize) -> usize {
        let Self {
            store,
            block,
            bytes,
        } = self;
        let blocks = |texels: usize, axis: usize| match block[axis] {
            0 => 0,
            side => texels.div_ceil(side),
        };
        let or = |set: usize, own| if set == 0 { own } else { set };
        let row = blocks(size[0], 0).saturating_mul(*bytes);
        let slices = or(blocks(size[2], 2), size[2]);
        if row == 0 || slices == 0 || image_bytes == 0 {
            return image_bytes;
        }
        let rows = image_bytes.div_ceil(row).div_ceil(slices);
        let row_stride = or(blocks(store.row_length, 0).saturating_mul(*bytes), row);
        let slice_stride = row_stride.saturating_mul(or(blocks(store.image_height, 1), rows));
        let skipped_slices = if volume {
            blocks(store.skip_images, 2)
        } else {
            0
        };
        let parts = [
            (skipped_slices + slices - 1).saturating_mul(slice_stride),
            (blocks(store.skip_rows, 1) + rows - 1).saturating_mul(row_stride),
            blocks(store.skip_pixels, 0).saturating_mul(*bytes),
        ];
        parts.into_iter().fold(row, usize::saturating_add)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn compressed_data_reaches_past_what_is_skipped() {
        let store = Store {
            row_length: 16,
            image_height: 12,
            skip_pixels: 4,
            skip_rows: 4,
            skip_images: 1,
            ..Store::TIGHT
        };
        let with = |block| BlockStore {
            store,
            block,
            bytes: 8,
        };
        assert_eq!(with([4, 0, 0]).extent([8, 8, 1], false, 32), 8 + 32 + 16);
        assert_eq!(
            with([4, 4, 1]).extent([8, 8, 1], false, 32),
            8 + 2 * 32 + 16
        );
        assert_eq!(
            with([4, 4, 1]).extent([8, 8, 2], true, 64),
            2 * 96 + 8 + 2 * 32 + 16
        );
    }
}
