//! Memory that is handed to the driver.

use std::sync::Mutex;

use crate::gl::Raw;
use crate::os::Pages;
use crate::pixels::JUNK;

/// Room around an output, so that a driver's overrun is seen and harms nothing.
pub(super) const MARGIN: usize = 4096;
/// Mapping pages for every call would be slow.
static SPARE: Mutex<Vec<Pages>> = Mutex::new(Vec::new());
const LARGEST_SPARE: usize = 64 << 10;
/// Enough for any element, and for any row alignment.
const ALIGNMENT: usize = 8;

pub(super) fn is_untouched(bytes: &[u8]) -> bool {
    // Comparing slices is many times faster than a loop, and guards are kilobytes long.
    const CLEAN: &[u8] = &[JUNK; 4096];
    bytes
        .chunks(CLEAN.len())
        .all(|chunk| CLEAN.starts_with(chunk))
}

/// Bytes that start as junk, with junk before and after them and then an inaccessible page.
pub(super) struct Block {
    pages: Option<Pages>,
    len: usize,
    start: usize,
    margin: usize,
}

impl Block {
    pub fn new(len: usize, margin: usize) -> Self {
        let total = len + 2 * margin + ALIGNMENT;
        let spare = (total <= LARGEST_SPARE)
            .then(|| SPARE.lock().ok()?.pop())
            .flatten();
        let mut pages =
            spare.unwrap_or_else(|| Pages::new(total).expect("memory for a case's data"));
        let start = (pages.bytes().len() - margin - len) / ALIGNMENT * ALIGNMENT;
        pages.bytes()[start - margin..].fill(JUNK);
        Self {
            pages: Some(pages),
            len,
            start,
            margin,
        }
    }

    fn all(&mut self) -> &mut [u8] {
        self.pages.as_mut().map_or(&mut [], Pages::bytes)
    }

    pub fn bytes(&mut self) -> &mut [u8] {
        let range = self.start..self.start + self.len;
        &mut self.all()[range]
    }

    pub fn pointer(&mut self) -> Raw {
        Raw::Memory(self.bytes())
    }

    /// Where a write went that missed the bytes, counted from their start.
    pub fn stray_write(&mut self) -> Option<isize> {
        let (start, end, margin) = (self.start, self.start + self.len, self.margin);
        let all = self.all();
        let index = [start - margin..start, end..all.len()]
            .into_iter()
            .filter(|guard| !is_untouched(&all[guard.clone()]))
            .flatten()
            .find(|&index| all[index] != JUNK)?;
        Some(index as isize - start as isize)
    }

    pub fn release(&mut self) {
        self.pages
            .iter_mut()
            .for_each(|pages| pages.release().expect("our own pages"));
    }
}

/// Overwrites the bytes, which shows up a driver that should have copied them.
impl Drop for Block {
    fn drop(&mut self) {
        if self.all().len() == LARGEST_SPARE {
            self.bytes().fill(JUNK);
            if let Ok(mut spare) = SPARE.lock() {
                spare.extend(self.pages.take());
            }
        }
    }
}
