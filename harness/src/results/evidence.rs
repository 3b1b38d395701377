//! What a report needs of the cases, kept with the results so that it needs nothing else.

use serde::{Deserialize, Serialize};

use super::{CaseResult, Paragraphs, Results, group_by};
use crate::case::{Case, Suite};
use crate::outcome::Failure;
use crate::program::Program;
use crate::text::count;

/// How much evidence is added to one run's results at a time.
const MOST_FAILURES: usize = 2000;
const MOST_BYTES: usize = 16 << 20;
/// A long trace keeps this many steps at its start, and before each failure.
const STEPS_AROUND: usize = 60;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Evidence {
    pub about: String,
    pub file: String,
    pub line: usize,
    /// Each step's number and text, up to the last that failed. 0 marks a line that is no step.
    pub trace: Vec<(u32, String)>,
    /// Indices of paragraphs; none if there is no reproducer.
    pub reproducer: Vec<usize>,
    /// Whether the reproducer has only the steps that the failure needs.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_minimal: bool,
    #[serde(skip_serializing_if = "Sightings::is_empty")]
    pub sightings: Sightings,
}

/// The recorded versions of a driver, such as "llvmpipe 22.3.6", by what a case did there.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Sightings {
    pub seen: Vec<String>,
    /// It is a known flake there, so a record cannot say.
    pub possible: Vec<String>,
    pub not_seen: Vec<String>,
}

impl Sightings {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

/// Where evidence comes from.
pub(crate) struct Sources<'a> {
    pub suite: &'a Suite,
    pub reproducer: fn(&Case, &Program) -> String,
    pub sightings: &'a dyn Fn(&Case) -> Sightings,
}

impl Evidence {
    /// `None` if the case is no longer the one that gave `result`.
    fn gather(
        case: &Case,
        result: &CaseResult,
        sources: &Sources,
        paragraphs: &mut Paragraphs,
    ) -> Option<Self> {
        let program = case.compile().ok()?;
        let steps = program.all_steps();
        let still_there = |failure: &Failure| match (failure.step as usize).checked_sub(1) {
            Some(index) => steps
                .get(index)
                .is_some_and(|step| program.describe(&step.action) == failure.call),
            None => true,
        };
        result.failures.iter().all(still_there).then(|| Self {
            about: case.about().into(),
            file: case.file(),
            line: case.line(),
            is_minimal: false,
            sightings: (sources.sightings)(case),
            trace: abridge(program.listing(), &result.failures),
            reproducer: paragraphs.store(&(sources.reproducer)(case, &program)),
        })
    }

    fn bytes(&self) -> usize {
        let trace = self.trace.iter().map(|line| line.1.len()).sum::<usize>();
        trace + size_of_val(&self.reproducer[..])
    }
}

/// Ends the listing at the last failure, and leaves out the middle of long stretches before one.
fn abridge(listing: Vec<(u32, String)>, failures: &[Failure]) -> Vec<(u32, String)> {
    // A failure outside the steps, or none on record, may come from any of them.
    let place = |step| listing.iter().position(|line| step != 0 && line.0 == step);
    let end = listing.len().saturating_sub(1);
    let mut marks: Vec<_> = failures
        .iter()
        .map(|f| place(f.step).unwrap_or(end))
        .collect();
    if marks.is_empty() {
        marks.push(end);
    }
    let last = marks.iter().copied().max().unwrap_or(end);
    let (mut trace, mut left_out) = (Vec::new(), 0);
    for (index, line) in listing.into_iter().enumerate().take(last + 1) {
        let leads_to = |mark: &usize| (index..index + STEPS_AROUND).contains(mark);
        if index >= STEPS_AROUND && !marks.iter().any(leads_to) {
            left_out += 1;
            continue;
        }
        if let skipped @ 1.. = std::mem::take(&mut left_out) {
            trace.push((0, format!("... {} ...", count(skipped, "step"))));
        }
        trace.push(line);
    }
    trace
}

impl Results {
    /// Whether [`Self::add_evidence`] could add something.
    pub fn lacks_evidence(&self) -> bool {
        self.specs.is_empty() || self.cases.iter().any(CaseResult::lacks_evidence)
    }

    /// Adds the specs and each failure's evidence, as far as the suite has them. It takes the first
    /// failure of every cause, then the second of every cause, and so on up to the limits, so that a
    /// cause with thousands of failures does not crowd out the others.
    pub fn add_evidence(&mut self, sources: &Sources) {
        let suite = sources.suite;
        for spec in suite.specs.values().map(|spec| &spec.catalogue) {
            if self.spec(&spec.id).is_none() && self.cases.iter().any(|case| case.spec == spec.id) {
                self.specs.push(spec.clone());
            }
        }
        let lacking = (0..self.cases.len()).filter(|&index| self.cases[index].lacks_evidence());
        let causes = group_by(lacking, |&index| self.cases[index].cause());
        let mut queue: Vec<_> = causes
            .into_iter()
            .flat_map(|cause| cause.into_iter().enumerate())
            .collect();
        queue.sort_by_key(|&(place_in_cause, index)| (place_in_cause, self.cases[index].expected));
        let mut bytes = 0;
        for (_, index) in queue.into_iter().take(MOST_FAILURES) {
            let stored = self.paragraphs.len();
            let result = &mut self.cases[index];
            let case = suite.case(&result.id);
            let evidence = case
                .and_then(|case| Evidence::gather(&case, result, sources, &mut self.paragraphs));
            bytes += evidence.as_ref().map_or(0, Evidence::bytes);
            bytes += self.paragraphs.bytes_from(stored);
            result.evidence = evidence.map(Box::new);
            if bytes > MOST_BYTES {
                break;
            }
        }
    }
}

impl CaseResult {
    fn lacks_evidence(&self) -> bool {
        self.status.is_failure() && self.evidence.is_none()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_trace_keeps_its_start_and_what_leads_to_the_failure() {
        let listing = (1..=1000).map(|step| (step, String::new())).collect();
        let failure = Failure {
            step: 500,
            ..Failure::default()
        };
        let trace = abridge(listing, &[failure]);
        let steps: Vec<_> = trace.iter().map(|line| line.0).collect();
        assert_eq!(steps, Vec::from_iter((1..=60).chain([0]).chain(441..=500)));
        assert_eq!(trace[60].1, "... 380 steps ...");
    }
}
