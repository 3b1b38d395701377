//! Finds the shortest sequence that shows what a sweep's case showed.

use std::collections::HashMap;

use super::Runner;
use crate::case::Case;
use crate::error::Result;
use crate::expectations::Judge;
use crate::outcome::{Failure, Status};
use crate::results::CaseResult;
use crate::sweep::Sequence;
use crate::worker::Job;

/// Each search runs a few dozen cases, and a driver with more causes than this has work enough.
const MOST_SEARCHES: usize = 100;

/// Which check saw wrong texels, and where a driver died, may change as a sequence shrinks.
fn fail_alike(one: &CaseResult, other: &CaseResult) -> bool {
    let [one, other] = [one, other].map(|result| result.telling_failure().map(Failure::kind));
    one == other
}

impl Runner {
    /// Fills in `shortest` for each sequence that failed unexpectedly. One that contains a
    /// shortest sequence with the same kind of failure is put down to that, without a search.
    pub(super) fn shorten_sequences(
        &self,
        cases: &[&Case],
        results: &mut [CaseResult],
        judge: &Judge,
    ) -> Result<()> {
        let sweeps = cases
            .iter()
            .filter_map(|&case| Some((case.id.as_str(), (case, case.sequence.as_ref()?))));
        let sweeps: HashMap<_, _> = sweeps.collect();
        // Every try at a hang would take the whole timeout.
        let is_new = |result: &&mut CaseResult| {
            !result.expected
                && result.follows.is_none()
                && matches!(result.status, Status::Fail | Status::Crash)
        };
        let failed = results.iter_mut().filter(is_new);
        let mut failed = Vec::from_iter(
            failed.filter_map(|result| Some((*sweeps.get(result.id.as_str())?, result))),
        );
        failed.sort_by_key(|((_, sequence), _)| sequence.word_count());

        let mut found = Vec::<(Case, CaseResult)>::new();
        for ((case, sequence), result) in failed {
            let explains = |(short, shown): &&(Case, CaseResult)| {
                let is_within = short.sequence.iter().all(|short| sequence.contains(short));
                is_within && fail_alike(shown, result)
            };
            let mut shortest = found.iter().find(explains).map(|known| known.1.clone());
            if shortest.is_none() && found.len() < MOST_SEARCHES {
                found.push(self.shortest(case.clone(), result.clone(), judge)?);
                shortest = found.last().map(|new| new.1.clone());
            }
            result.shortest = shortest.map(Box::new);
        }
        Ok(())
    }

    /// Drops words for as long as the rest fails in the same way, and not as a known deviation.
    fn shortest(
        &self,
        case: Case,
        result: CaseResult,
        judge: &Judge,
    ) -> Result<(Case, CaseResult)> {
        let shorter = Vec::from_iter(case.sequence.iter().flat_map(Sequence::shorter));
        for candidate in shorter
            .into_iter()
            .filter_map(|sequence| case.with_sequence(sequence))
        {
            let (program, isolation) = (&candidate.compile()?, self.usual_isolation(&candidate));
            let Some(outcome) = self.pool.run(Job { program, isolation }, self.timeout)? else {
                break;
            };
            let shown = self.judged(&candidate, program, outcome, judge)?;
            if !shown.expected && fail_alike(&shown, &result) {
                return self.shortest(candidate, shown, judge);
            }
        }
        Ok((case, result))
    }
}
