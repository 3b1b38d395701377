//! The subset that `--quick` runs.

use std::collections::{HashMap, HashSet};

use super::Case;

/// One case of each name, and then whatever it takes to have every clause on each of its APIs.
/// It depends on the cases alone, so every driver runs the same.
pub(crate) fn quick_subset(cases: &[Case]) -> Vec<&Case> {
    let mut by_rank = Vec::from_iter(cases);
    by_rank.sort_by_cached_key(|case| case.rank());
    let mut names = HashMap::<_, Vec<&Case>>::new();
    let mut clauses = HashMap::<_, Vec<&Case>>::new();
    for &case in &by_rank {
        names.entry(case.stem()).or_default().push(case);
        for key in claims(case) {
            clauses.entry(key).or_default().push(case);
        }
    }
    let mut chosen = Vec::from_iter(names.values().map(|cases| least_demanding(cases)));
    let mut covered = HashSet::<_>::from_iter(chosen.iter().flat_map(|case| claims(case)));
    for key in cases.iter().flat_map(claims) {
        if !covered.contains(&key) {
            let case = least_demanding(&clauses[&key]);
            covered.extend(claims(case));
            chosen.push(case);
        }
    }
    chosen.sort_by_key(|case| &case.id);
    chosen
}

fn claims(case: &Case) -> impl Iterator<Item = (&'static str, &str, &str)> {
    let clauses = case.clauses.iter();
    clauses.map(|clause| (case.api.name(), case.spec_id(), clause.as_str()))
}

/// Of the first few, the one that the fewest drivers will skip.
fn least_demanding<'a>(cases: &[&'a Case]) -> &'a Case {
    const CANDIDATES: usize = 8;
    let demands = |case: &&&Case| case.needs().map_or(0, |needs| needs.conditions.len());
    let least = cases.iter().take(CANDIDATES).min_by_key(demands);
    least.expect("a group has a case")
}
