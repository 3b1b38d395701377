//! Priorities and residence.

use glvet_registry::gl;

use super::state::{Entry, Name};
use super::{Check, Judged, Rules, VALUE, defined};
use crate::step::Step;

/// Keeps the check of their answers within the length of an expression.
const MOST_RESIDENCES: usize = 20;

impl Rules<'_> {
    /// GL 4.6 §8.1.
    pub(super) fn prioritize(&mut self, step: &Step) -> Judged {
        let mut changes = Vec::new();
        let priorities = self.counted(step, "priorities")?;
        for (name, priority) in self.counted(step, "textures")?.iter().zip(priorities) {
            // Versions differ on a name that was generated and never bound.
            let entry = self.entry(Name::of(name))?;
            defined(entry != Some(Entry::Reserved))?;
            changes.extend(
                entry
                    .and_then(Entry::texture)
                    .map(|object| (object, priority.float())),
            );
        }
        for (object, priority) in changes {
            self.change(object)
                .parameters
                .insert(gl::TEXTURE_PRIORITY, priority);
        }
        Ok(Check::Nothing)
    }

    /// GL 4.6 §8.1.
    pub(super) fn are_resident(&mut self, step: &Step) -> Judged {
        let names = self.counted(step, "textures")?;
        defined(names.len() <= MOST_RESIDENCES)?;
        for name in names {
            let entry = self.entry(Name::of(name))?;
            defined(entry != Some(Entry::Reserved))?;
            self.refuse_if(entry.is_none(), "no such texture", VALUE);
        }
        self.settle().map(|()| {
            if names.is_empty() {
                Check::Nothing
            } else {
                Check::Residences
            }
        })
    }
}
