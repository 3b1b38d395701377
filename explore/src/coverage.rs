//! Steers the search toward combinations that it has not met.

use std::hash::BuildHasher;

use fnv::{FnvBuildHasher, FnvHashSet};

use crate::rules::Sequence;

/// Hashes of what was done to what: see [`Combinations::of`].
#[derive(Default)]
pub(crate) struct Combinations(FnvHashSet<u64>);

impl Combinations {
    /// Each legal call that changes an object counts with the target, the internal format, the sort of
    /// level and shape, what is unusual about the state, and the last such call before it.
    pub fn of(sequence: &Sequence) -> Self {
        let (mut found, mut previous) = (FnvHashSet::default(), "");
        for (step, ruling) in sequence.steps.iter().zip(&sequence.rulings) {
            let Some(subject) = ruling.subject.filter(|_| ruling.errors.is_empty()) else {
                continue;
            };
            let family = step.op.family();
            let combination = (previous, family, subject, &ruling.situations);
            found.insert(FnvBuildHasher::default().hash_one(combination));
            previous = family;
        }
        Self(found)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn count_beyond(&self, met: &Self) -> usize {
        self.0.difference(&met.0).count()
    }

    pub fn extend(&mut self, more: Self) {
        self.0.extend(more.0);
    }
}
