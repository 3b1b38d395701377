//! Which cases a command works on.

use std::collections::HashSet;
use std::fmt;
use std::hash::Hasher;
use std::str::FromStr;

use glvet_drivers::Api;
use serde::{Deserialize, Serialize};
use wildmatch::WildMatch;

use super::Case;

/// Part `index` of `count`, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Shard {
    pub index: u32,
    pub count: u32,
}

impl Shard {
    /// FNV-1a of the id, so a case stays in its shard as others come and go.
    pub fn holds(self, id: &str) -> bool {
        let mut hasher = fnv::FnvHasher::default();
        hasher.write(id.as_bytes());
        // FNV's low bits mix poorly.
        (hasher.finish() >> 24) % u64::from(self.count) + 1 == u64::from(self.index)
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
    /// Each glob up to its first wildcard.
    starts: Vec<String>,
    shard: Option<Shard>,
}

impl Selection {
    /// A glob matches a whole id, or its leading parts.
    pub fn new(globs: &[String], shard: Option<Shard>) -> Self {
        let mut selection = Self {
            shard,
            ..Self::default()
        };
        for glob in globs {
            let start = glob.split(['*', '?']).next().unwrap_or_default();
            selection.starts.push(start.into());
            if start == glob {
                selection.literals.insert(glob.clone());
            } else {
                let patterns = [WildMatch::new(glob), WildMatch::new(&format!("{glob}.*"))];
                selection.patterns.extend(patterns);
            }
        }
        selection
    }

    pub fn includes(&self, case: &Case) -> bool {
        let id = case.id.as_str();
        let mut leading_parts = id.match_indices('.').map(|(dot, _)| &id[..dot]).chain([id]);
        let named = self.starts.is_empty()
            || leading_parts.any(|part| self.literals.contains(part))
            || self.patterns.iter().any(|pattern| pattern.matches(id));
        named && self.shard.is_none_or(|shard| shard.holds(id))
    }

    /// False only if no case of that file can be included, so that it need not be read.
    pub(super) fn may_include(&self, spec: &str, topic: &str) -> bool {
        let prefixes = Api::ALL.map(|api| format!("{api}.{spec}.{topic}."));
        let fits = |start: &String| {
            prefixes
                .iter()
                .any(|prefix| prefix.starts_with(start) || start.starts_with(prefix))
        };
        self.starts.is_empty() || self.starts.iter().any(fits)
    }
}
