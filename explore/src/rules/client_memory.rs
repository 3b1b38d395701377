//! Client memory, which APPLE_client_storage lets a driver keep as the storage of an image.

use super::object::Image;
use super::pixels::Pixel;
use super::transfer::UNPACK;
use super::{Check, Judged, Rules, Undefined, defined};
use crate::step::{Arg, Op, Step};

impl Rules<'_> {
    /// APPLE_client_storage §3.8.1 and §3.8.2.
    pub(super) fn client_memory(&mut self, step: &Step) -> Judged {
        defined(self.has_small_modes())?;
        let len = match step.arg("data") {
            Arg::Bytes(_, len) => *len,
            _ => 0,
        };
        let Some(memory) = step.arg("memory").variable() else {
            self.memories
                .insert(*step.makes.first().ok_or(Undefined)?, len);
            return Ok(Check::Nothing);
        };
        defined(self.memories.contains_key(&memory) && !self.is_storage(step.arg("memory")))?;
        if step.op == Op::Release {
            self.memories.remove(&memory);
        } else {
            // A picture takes more room behind skipped pixels.
            let skips = self.layout(&UNPACK, Pixel::RGBA8, [1; 3], false).start;
            defined(skips == 0 && len <= self.memories[&memory])?;
        }
        Ok(Check::Nothing)
    }

    /// After a write to the image, what the client memory behind it holds is the driver's choice.
    pub(super) fn forget_client_memory(&mut self, image: &Image) {
        if let Some(memory) = image.memory {
            self.memories.entry(memory).and_modify(|len| *len = 0);
        }
    }

    /// Whether a texture that still exists may be using the data as its storage.
    pub(super) fn is_storage(&self, data: &Arg) -> bool {
        let uses = |image: &Image| image.memory.is_some() && image.memory == data.variable();
        let mut objects = self.objects.iter().enumerate();
        objects
            .any(|(index, object)| object.images.values().any(uses) && self.references(index) > 0)
    }
}
