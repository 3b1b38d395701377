//! A short hash of the ids of all cases of one name.

use std::collections::HashMap;
use std::fmt::{self, Write};

use super::Case;
use crate::text::stable_hash;

/// Stands for a set of ids, so that a record can tell whether it has seen them without listing them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Digest(u64);

impl Digest {
    /// Fills in each case's `siblings`.
    pub(super) fn assign(cases: &mut [Case]) {
        let mut sums = HashMap::<_, u64>::new();
        for case in cases.iter() {
            let sum = sums.entry(case.stem().to_string()).or_default();
            *sum = sum.wrapping_add(stable_hash(&case.id));
        }
        for case in cases {
            case.siblings = Self(sums[case.stem()]);
        }
    }
}

impl fmt::Display for Digest {
    /// Consonants spell no word, and nothing that YAML gives a meaning.
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const LETTERS: &[u8; 20] = b"bcdfghjklmnpqrstvwxz";
        let letter = |place| LETTERS[(self.0 / 20u64.pow(place) % 20) as usize];
        (0..5).try_for_each(|place| f.write_char(letter(place).into()))
    }
}
