//! The results of several runs together, and the order in which reports show them.

use crate::results::{CaseResult, Run, group_by};

/// One result, and the run that has it.
pub(super) type Finding<'a> = (&'a Run, &'a CaseResult);

pub(super) fn findings(runs: &[Run]) -> impl Iterator<Item = Finding<'_>> {
    runs.iter()
        .flat_map(|run| run.results.cases.iter().map(move |case| (run, case)))
}

/// The unexpected come first. Each cause starts with the case that stands for it.
pub(super) fn by_cause<'a>(findings: impl Iterator<Item = Finding<'a>>) -> Vec<Vec<Finding<'a>>> {
    let mut causes = group_by(findings, |&(_, case)| case.cause());
    for cause in &mut causes {
        cause.sort_by_key(|(_, case)| case.rank_in_cause());
    }
    causes.sort_by_key(|cause| (cause[0].1.expected, &cause[0].1.spec));
    causes
}
