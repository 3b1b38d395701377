//! Counts results by their status, and by whether it was expected.

use std::collections::BTreeMap;
use std::fmt;

use super::CaseResult;
use crate::outcome::Status;
use crate::text::join;

/// A status, and whether the expectations foresaw it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Standing {
    pub status: Status,
    pub unexpected: bool,
}

impl fmt::Display for Standing {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let remark = match (self.unexpected, self.status.is_failure()) {
            (true, _) => " (unexpected)",
            (false, true) => " (known)",
            (false, false) => "",
        };
        write!(f, "{}{remark}", self.status)
    }
}

/// How many results have each standing.
#[derive(Default)]
pub(crate) struct Tally(BTreeMap<Standing, usize>);

impl Tally {
    pub fn of<'a>(cases: impl IntoIterator<Item = &'a CaseResult>) -> Self {
        let mut tally = Self::default();
        cases.into_iter().for_each(|case| tally.add(case));
        tally
    }

    pub fn add(&mut self, case: &CaseResult) {
        *self.0.entry(case.standing()).or_default() += 1;
    }

    /// Those that some result has.
    pub fn standings(&self) -> impl Iterator<Item = Standing> {
        self.0.keys().copied()
    }

    /// How many results have a status that is `wanted`.
    pub fn count(&self, wanted: fn(Status) -> bool) -> usize {
        let those = self
            .0
            .iter()
            .filter(|(standing, _)| wanted(standing.status));
        those.map(|(_, number)| number).sum()
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let parts = self
            .0
            .iter()
            .map(|(standing, number)| format!("{number} {standing}"));
        f.write_str(&join(parts, ", "))
    }
}
