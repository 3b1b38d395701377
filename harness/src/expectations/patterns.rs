//! The patterns with which a record lists many ids in a few lines.
//!
//! An id comes as its parts, without its spec and topic. A pattern is an id or its leading parts.
//! `*` stands for one part, and `+a-b` for any sequence that has those words in that order.

use std::collections::HashMap;

use super::globs::has_words;

/// Where an id has its API, its case's name and, if it is of a sweep, its sequence.
const API: usize = 0;
const NAME: usize = 1;
const SEQUENCE: usize = 2;

pub(super) fn takes_in(pattern: &str, id: &[&str]) -> bool {
    leads(pattern.split('.'), id)
}

fn leads<'a>(pattern: impl IntoIterator<Item = &'a str>, id: &[&str]) -> bool {
    let fits = |wanted: &str, part: &str| match wanted.strip_prefix('+') {
        Some(words) => has_words(part, words),
        None => wanted == "*" || wanted == part,
    };
    let (mut pattern, mut parts) = (pattern.into_iter(), id.iter());
    pattern.all(|wanted| parts.next().is_some_and(|part| fits(wanted, part)))
}

/// A few patterns that take in all of `wanted` and none of `others`.
pub(super) fn cover(wanted: &[&[&str]], others: &[&[&str]]) -> Vec<String> {
    let excluded = Excluded::new(others);
    let mut patterns: Vec<String> = Vec::new();
    for id in wanted {
        if !patterns.iter().any(|pattern| takes_in(pattern, id)) {
            patterns.push(excluded.widest_pattern(id));
        }
    }
    patterns.sort();
    patterns
}

/// The ids that no pattern may take in. A pattern is *safe* if it takes in none.
struct Excluded<'a> {
    ids: &'a [&'a [&'a str]],
    /// The ids whose sequence has each word. A sweep has thousands, and few have any one word.
    by_word: HashMap<&'a str, Vec<&'a [&'a str]>>,
}

fn takes_in_none(pattern: &[&str], ids: &[&[&str]]) -> bool {
    !ids.iter().any(|id| leads(pattern.iter().copied(), id))
}

fn sequence_part(words: &[&str]) -> String {
    format!("+{}", words.join("-"))
}

impl<'a> Excluded<'a> {
    fn new(ids: &'a [&'a [&'a str]]) -> Self {
        let mut by_word = HashMap::<_, Vec<_>>::new();
        for &id in ids.iter().filter(|id| id.len() > SEQUENCE) {
            for word in id[SEQUENCE].split('-') {
                by_word.entry(word).or_default().push(id);
            }
        }
        Self { ids, by_word }
    }

    fn is_safe(&self, pattern: &[&str]) -> bool {
        takes_in_none(pattern, self.ids)
    }

    /// Only an id that has the rarest of the words can have them all. No words are never safe.
    fn are_safe(&self, [api, name]: [&str; 2], words: &[&str]) -> bool {
        let having = |word: &&str| self.by_word.get(*word).map_or(&[][..], Vec::as_slice);
        let fewest = words.iter().map(having).min_by_key(|ids| ids.len());
        fewest.is_some_and(|ids| takes_in_none(&[api, name, &sequence_part(words)], ids))
    }

    /// A safe pattern that takes in the id, and as much else as a greedy search finds.
    fn widest_pattern(&self, id: &[&str]) -> String {
        // A whole API is one line. A wildcard in its place would need a line for each name.
        let is_whole_api = self.is_safe(&id[..=API]);
        let mut pattern = if is_whole_api { &id[..=API] } else { id }.to_vec();
        for index in [API].into_iter().chain((NAME + 1..pattern.len()).rev()) {
            pattern[index] = "*";
            if !self.is_safe(&pattern) {
                pattern[index] = id[index];
            }
        }
        while pattern.len() > 1 && self.is_safe(&pattern[..pattern.len() - 1]) {
            pattern.pop();
        }
        let by_words = match pattern[..] {
            [api, name, sequence] => [["*", "*"], [api, "*"], [api, name]]
                .into_iter()
                .find_map(|leading| self.pattern_of_words(leading, sequence)),
            _ => None,
        };
        by_words.unwrap_or_else(|| pattern.join("."))
    }

    /// The pattern with as few of the sequence's words as keep it safe, if it is safe with all.
    fn pattern_of_words(&self, leading: [&str; 2], sequence: &str) -> Option<String> {
        let all = Vec::from_iter(sequence.split('-'));
        if all.len() < 2 || !self.are_safe(leading, &all) {
            return None;
        }
        // One word or two come first: dropping words one by one would keep any rare mix that
        // happens to be safe.
        let singles = all.iter().rev().map(|&word| vec![word]);
        let pairs = all
            .iter()
            .enumerate()
            .flat_map(|(index, &last)| all[..index].iter().map(move |&first| vec![first, last]));
        let few = singles.chain(pairs).find(|few| self.are_safe(leading, few));
        let mut words = few.unwrap_or(all);
        for index in (0..words.len()).rev() {
            let dropped = words.remove(index);
            if !self.are_safe(leading, &words) {
                words.insert(index, dropped);
            }
        }
        Some(format!("{}.{}", leading.join("."), sequence_part(&words)))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn patterns(wanted: &[Vec<&str>], others: &[Vec<&str>]) -> Vec<String> {
        let [wanted, others] =
            [wanted, others].map(|ids| Vec::from_iter(ids.iter().map(Vec::as_slice)));
        cover(&wanted, &others)
    }

    #[test]
    fn sequences_are_listed_by_the_words_that_tell_them_apart() {
        let ids =
            |ids: &[&'static str]| Vec::from_iter(ids.iter().map(|id| id.split('.').collect()));
        let wanted = ids(&["gl.m.sample-view-update", "es.n.cube-sample-update-view"]);
        let others = ids(&[
            "gl.m.cube-view-sample",
            "es.n.sample-update",
            "es.m.view",
            "gl.n.cube-odd-sample",
        ]);
        assert_eq!(patterns(&wanted, &others), ["*.*.+sample-view"]);
    }

    fn product() -> Vec<Vec<&'static str>> {
        let axes = [["gl", "es"], ["m", "n"], ["a", "b"], ["x", "y"]];
        let id = |bits: usize| Vec::from_iter((0..4).map(|axis| axes[axis][bits >> axis & 1]));
        (0..16).map(id).collect()
    }

    #[test]
    fn one_row_of_a_matrix_is_one_line() {
        let (wanted, others): (Vec<_>, _) = product()
            .into_iter()
            .partition(|parts| parts[1] == "m" && parts[3] == "y");
        assert_eq!(patterns(&wanted, &others), ["*.m.*.y"]);
    }

    #[test]
    fn a_whole_api_is_one_line() {
        let (wanted, others): (Vec<_>, _) =
            product().into_iter().partition(|parts| parts[0] == "es");
        assert_eq!(patterns(&wanted, &others), ["es"]);
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn patterns_take_in_exactly_the_wanted_ids(chosen: [bool; 16]) {
            let mut flags = chosen.iter();
            let (wanted, others): (Vec<_>, _) =
                product().into_iter().partition(|_| *flags.next().unwrap());
            let patterns = patterns(&wanted, &others);
            for parts in product() {
                let is_in = patterns.iter().any(|it| takes_in(it, &parts));
                prop_assert_eq!(is_in, wanted.contains(&parts));
            }
        }
    }
}
