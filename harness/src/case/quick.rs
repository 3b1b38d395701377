//! The subset that `--quick` runs.

use std::collections::{HashMap, HashSet};

use super::{Case, ClauseKind};
use crate::program::may_share_a_context;

/// One case of each name that is about errors and needs no fresh context, and then whatever it takes
/// to have every clause on each of its APIs. It depends on the cases alone, so every driver runs the same.
pub(crate) fn quick_subset(cases: &[Case]) -> Vec<&Case> {
    let mut by_rank = Vec::from_iter(cases);
    by_rank.sort_by_cached_key(|case| case.rank());
    let mut names = HashMap::<_, Vec<&Case>>::new();
    let mut clauses = HashMap::<_, Vec<&Case>>::new();
    for &case in &by_rank {
        if is_cheap_or_unclaimed(case) {
            names.entry(case.stem()).or_default().push(case);
        }
        for key in claims(case) {
            clauses.entry(key).or_default().push(case);
        }
    }
    let mut chosen = Vec::from_iter(names.values().map(|cases| least_demanding(cases)));
    chosen.retain(|case| case.clauses.is_empty() || may_reuse_a_context(case));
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

/// A case about errors seldom draws, and a draw costs a software driver a shader compilation. One
/// that covers no clause would otherwise never be chosen.
fn is_cheap_or_unclaimed(case: &Case) -> bool {
    let mut clauses = case
        .clauses
        .iter()
        .filter_map(|id| case.catalogue()?.clause(id));
    case.clauses.is_empty() || clauses.any(|clause| clause.kind == ClauseKind::Error)
}

fn claims(case: &Case) -> impl Iterator<Item = (&'static str, &str, &str)> {
    let clauses = case.clauses.iter();
    clauses.map(|clause| (case.api.name(), case.spec_id(), clause.as_str()))
}

/// A fresh context costs far more than a case about errors does.
fn may_reuse_a_context(case: &Case) -> bool {
    case.compile().is_ok_and(|it| may_share_a_context(&it))
}

/// Of the first few, the one that the fewest drivers will skip, and of those a cheap one.
fn least_demanding<'a>(cases: &[&'a Case]) -> &'a Case {
    const CANDIDATES: usize = 8;
    let demands = |case: &Case| case.needs().map_or(0, |needs| needs.conditions.len());
    let candidates = Vec::from_iter(cases.iter().take(CANDIDATES).map(|&it| (demands(it), it)));
    let fewest = candidates.iter().map(|(demands, _)| *demands).min();
    let those = candidates.iter().filter(|it| Some(it.0) == fewest);
    let mut least = those.map(|(_, case)| *case);
    let first = least.clone().next().expect("a group has a case");
    least
        .find(|case| may_reuse_a_context(case))
        .unwrap_or(first)
}
