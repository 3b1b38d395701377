//! Which cases a command works on.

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
    globs: Vec<(String, [WildMatch; 2])>,
    shard: Option<Shard>,
}

impl Selection {
    /// A glob matches a whole id, or its leading parts.
    pub fn new(globs: &[String], shard: Option<Shard>) -> Self {
        let patterns = |glob: &String| [WildMatch::new(glob), WildMatch::new(&format!("{glob}.*"))];
        let globs = globs
            .iter()
            .map(|glob| (glob.clone(), patterns(glob)))
            .collect();
        Self { globs, shard }
    }

    pub fn includes(&self, case: &Case) -> bool {
        let named = self
            .globs
            .iter()
            .flat_map(|glob| &glob.1)
            .any(|glob| glob.matches(&case.id));
        (self.globs.is_empty() || named) && self.shard.is_none_or(|shard| shard.holds(&case.id))
    }

    /// False only if no case of that file can be included, so that it need not be read.
    pub(super) fn may_include(&self, spec: &str, topic: &str) -> bool {
        let fits = |glob: &str| {
            let literal = glob.split(['*', '?']).next().unwrap_or_default();
            let prefixes = Api::ALL.map(|api| format!("{api}.{spec}.{topic}."));
            prefixes
                .iter()
                .any(|prefix| prefix.starts_with(literal) || literal.starts_with(prefix))
        };
        self.globs.is_empty() || self.globs.iter().any(|glob| fits(&glob.0))
    }
}
