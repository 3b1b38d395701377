//! Where the specs leave a choice, the ones that the reference does not take by default.

use std::collections::BTreeSet;

use crate::{Error, Gl, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Choice {
    /// Gen gives the lowest free name, so a deleted one comes back at once.
    LowNames,
    /// Gen gives the highest free name below a bound past 16 bits.
    HighNames,
    /// Each limit is the least that the version allows.
    LeastLimits,
    /// Of several errors that apply, a later one is raised.
    LaterErrors,
    /// Each error code has a flag of its own.
    ErrorFlags,
    /// Texels that the specs leave undefined hold junk, not zeros.
    JunkTexels,
    /// Contexts are OpenGL 2.1, OpenGL 3.3 core and ES 3.0, and not the latest versions.
    OldVersions,
    /// The scale factor is the sum of the steps along each axis. ES 3.2 does not allow that.
    SummedScale,
}

impl Choice {
    pub const NAMED: [(&str, Choice); 6] = [
        ("low-names", Choice::LowNames),
        ("high-names", Choice::HighNames),
        ("least-limits", Choice::LeastLimits),
        ("later-errors", Choice::LaterErrors),
        ("error-flags", Choice::ErrorFlags),
        ("junk-texels", Choice::JunkTexels),
    ];

    /// Every choice by its name, those of [`NAMED`](Self::NAMED) first.
    pub fn all() -> impl Iterator<Item = (&'static str, Choice)> {
        let later = [
            ("old-versions", Choice::OldVersions),
            ("summed-scale", Choice::SummedScale),
        ];
        Self::NAMED.into_iter().chain(later)
    }
}

pub type Choices = BTreeSet<Choice>;

impl Gl<'_> {
    pub(crate) fn takes(&self, choice: Choice) -> bool {
        self.common.choices.contains(&choice)
    }

    /// Raises one of the errors that apply to a command, if any does.
    pub(crate) fn refuse<const N: usize>(&self, errors: [Option<Error>; N]) -> Result {
        let mut errors = errors.into_iter().flatten();
        let Some(first) = errors.next() else {
            return Ok(());
        };
        let later = errors.rfind(|&error| error != first);
        Err(later
            .filter(|_| self.takes(Choice::LaterErrors))
            .unwrap_or(first))
    }
}
