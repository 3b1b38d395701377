//! How far a call reaches in memory, whichever way its pixels go.

use super::Compiler;
use super::call::CallSite;
use super::flow::{Direction, unknown_state};
use crate::error::Result;
use crate::pixels::{BlockStore, Layout, PixelFormat, Size};
use crate::program::Expr;
use crate::yaml::Node;

impl CallSite<'_> {
    pub(super) fn size(&self) -> Result<Size> {
        let side = |name| match self.scalar(name) {
            Some(_) => self.amount(name),
            None => Ok(1),
        };
        Ok([side("width")?, side("height")?, side("depth")?])
    }

    /// `None` if its format and type are no known pair.
    pub(super) fn pixel_format(&self) -> Option<PixelFormat> {
        PixelFormat::new(self.known("format")? as u32, self.known("type")? as u32)
    }
}

impl Compiler {
    /// For a format and type that are no known pair, this has the widest pixels.
    pub(super) fn call_layout(
        &self,
        site: &CallSite,
        size: Size,
        volume: bool,
        direction: Direction,
    ) -> Result<Layout> {
        let format = site.pixel_format().unwrap_or_else(PixelFormat::widest);
        self.layout(size, format, volume, direction, site.node)
    }

    pub(super) fn buffer_offset(&self, offset: Expr, node: &Node) -> Result<Expr> {
        match self.flow.context() {
            Some(context) if context.has_bound_a_buffer => Ok(offset),
            _ => {
                Err(node
                    .error("no pixel buffer is bound, so the driver would use this as an address"))
            }
        }
    }

    /// `None` where compressed data has no gaps.
    pub(super) fn block_store(
        &self,
        direction: Direction,
        site: &CallSite,
    ) -> Result<Option<BlockStore>> {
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
}
