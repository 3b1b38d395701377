//! Memory that a call writes pixels to, and the proof that it is large enough.

use glvet_registry::gl;

use super::Compiler;
use super::call::CallSite;
use super::data::check_bytes;
use super::flow::Direction;
use crate::error::Result;
use crate::gl::Command;
use crate::pixels::Layout;
use crate::program::{BytesCheck, Output, Room};

impl CallSite<'_> {
    /// The query is the one that names an image in the same way as the call.
    fn room(&self, limits: Vec<(u32, usize)>) -> Room {
        let query = if self.command.has_param("texunit") {
            Command::glGetMultiTexLevelParameterivEXT
        } else if self.command.has_param("texture") {
            Command::glGetTextureLevelParameterivEXT
        } else {
            Command::glGetTexLevelParameteriv
        };
        Room { query, limits }
    }
}

impl Compiler {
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
