//! Memory that a driver cannot overrun, or use after its release, without crashing.

use std::io;

use memmap2::MmapMut;
use region::Protection;

/// The largest page size in use, so that a guard is whole pages everywhere.
const GUARD_BYTES: usize = 64 << 10;

/// Memory that is followed by inaccessible pages.
pub(crate) struct Pages {
    map: MmapMut,
    /// 0 once released.
    usable: usize,
}

impl Pages {
    pub fn new(bytes: usize) -> io::Result<Self> {
        let usable = bytes.max(1).next_multiple_of(GUARD_BYTES);
        let mut pages = Self {
            map: MmapMut::map_anon(usable + GUARD_BYTES)?,
            usable,
        };
        pages.forbid_from(usable)?;
        Ok(pages)
    }

    pub fn bytes(&mut self) -> &mut [u8] {
        // SAFETY: the first `usable` bytes of the mapping are readable and writable.
        unsafe { std::slice::from_raw_parts_mut(self.map.as_mut_ptr(), self.usable) }
    }

    /// Makes all of it inaccessible, and keeps its addresses from being used again.
    pub fn release(&mut self) -> io::Result<()> {
        self.forbid_from(0)
    }

    fn forbid_from(&mut self, start: usize) -> io::Result<()> {
        self.usable = start;
        let len = self.map.len() - start;
        // SAFETY: the range is whole pages of this mapping, and `bytes` no longer reaches them.
        unsafe { region::protect(self.map.as_mut_ptr().add(start), len, Protection::NONE) }
            .map_err(io::Error::other)
    }
}
