//! Which cases a command works on.

use std::collections::HashSet;
use std::fmt;
use std::str::FromStr;

use glvet_drivers::Api;
use serde::{Deserialize, Serialize};
use wildmatch::WildMatch;

use super::Case;
use crate::error::Error;
use crate::sweep::Sequence;
use crate::text::{join, stable_hash};

/// Says that `glob` matches none of `ids`, and which glob of its shape would.
pub(crate) fn unmatched_glob(glob: &str, ids: &[&str]) -> Error {
    let reshaped = |id: &&str| {
        let parts = std::iter::zip(glob.split('.'), id.split('.'));
        let part = |(typed, real)| if typed == "*" { typed } else { real };
        join(parts.map(part), ".")
    };
    let mut candidates = Vec::from_iter(ids.iter().map(reshaped));
    candidates.retain(|candidate| candidate != glob);
    candidates.dedup();
    Error::new(format!("no case matches `{glob}`")).suggest(glob, candidates)
}

/// Part `index` of `count`, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Shard {
    pub index: u32,
    pub count: u32,
}

impl Shard {
    /// A case stays in its shard as others come and go.
    pub fn holds(self, id: &str) -> bool {
        stable_hash(id) % u64::from(self.count) + 1 == u64::from(self.index)
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text
            .split_once('/')
            .and_then(|(i, n)| i.parse().ok().zip(n.parse().ok()));
        match numbers {
            Some((index, count)) if (1..=count).contains(&index) => Ok(Self { index, count }),
            _ => Err("expected I/N with I from 1 to N, such as 2/4"),
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Selection {
    /// The globs that have no wildcard, of which a case list has hundreds.
    literals: HashSet<String>,
    patterns: Vec<WildMatch>,
    globs: Vec<String>,
    shard: Option<Shard>,
}

impl Selection {
    /// A glob matches a whole id, or its leading parts.
    pub fn new(globs: &[String], shard: Option<Shard>) -> Self {
        let mut selection = Self {
            globs: globs.into(),
            shard,
            ..Self::default()
        };
        for glob in globs {
            if !glob.contains(WILDCARDS) {
                selection.literals.insert(glob.clone());
            } else {
                let patterns = [WildMatch::new(glob), WildMatch::new(&format!("{glob}.*"))];
                selection.patterns.extend(patterns);
            }
        }
        selection
    }

    /// The globs that have no wildcard.
    pub(super) fn literals(&self) -> impl Iterator<Item = &str> {
        self.literals.iter().map(String::as_str)
    }

    pub fn includes(&self, case: &Case) -> bool {
        let id = case.id.as_str();
        let mut leading_parts = id.match_indices('.').map(|(dot, _)| &id[..dot]).chain([id]);
        let named = self.globs.is_empty()
            || leading_parts.any(|part| self.literals.contains(part))
            || self.patterns.iter().any(|pattern| pattern.matches(id));
        named && self.shard.is_none_or(|shard| shard.holds(id))
    }

    /// False only if no case of that file can be included, so that it need not be read.
    pub(super) fn may_include(&self, spec: &str, topic: &str) -> bool {
        let prefixes = Api::ALL.map(|api| format!("{api}.{spec}.{topic}."));
        let fits = |glob: &String| prefixes.iter().any(|prefix| may_start_with(glob, prefix));
        self.globs.is_empty() || self.globs.iter().any(fits)
    }

    /// False only if no id of that prefix and a sequence can be included. Sweeps are slow to expand.
    pub(super) fn may_include_sweep(&self, prefix: &str) -> bool {
        let is_possible = |piece: &str| prefix.contains(piece) || Sequence::may_contain(piece);
        let fits = |glob: &String| {
            may_start_with(glob, prefix) && glob.split(['*', '?', '.']).all(is_possible)
        };
        self.globs.is_empty() || self.globs.iter().any(fits)
    }
}

const WILDCARDS: [char; 2] = ['*', '?'];

fn may_start_with(glob: &str, prefix: &str) -> bool {
    let start = glob.split(WILDCARDS).next().unwrap_or_default();
    prefix.starts_with(start) || start.starts_with(prefix)
}
