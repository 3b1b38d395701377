//! Covering arrays: few rows in which every legal combination of a few values occurs.

use std::collections::HashMap;

/// One value of each dimension, by its index. Value 0 is the dimension's plainest.
pub(super) type Row = Vec<usize>;

pub(super) struct Covering {
    pub rows: Vec<Row>,
    /// How many combinations the rows hold.
    pub covered: usize,
    /// The combinations that no row holds, since they are illegal beside plain values.
    pub illegal: usize,
}

/// The combinations of values of a few dimensions.
struct Interaction {
    dimensions: Vec<usize>,
    covered: Vec<bool>,
}

struct Search<'a, F> {
    sizes: &'a [usize],
    interactions: Vec<Interaction>,
    /// For each dimension, the interactions that it is part of.
    membership: Vec<Vec<usize>>,
    legal_pairs: HashMap<[(usize, usize); 2], bool, fnv::FnvBuildHasher>,
    is_legal: F,
}

/// Covers every combination of `strength` values, greedily. The same input gives the same rows.
pub(super) fn cover(
    sizes: &[usize],
    strength: usize,
    is_legal: impl FnMut(&[usize]) -> bool,
) -> Covering {
    let varying = Vec::from_iter((0..sizes.len()).filter(|&dimension| sizes[dimension] > 1));
    let mut subsets = subsets(&varying, strength.min(varying.len()));
    let combinations = |subset: &Vec<usize>| subset.iter().map(|&d| sizes[d]).product::<usize>();
    // The largest interaction sets the number of rows, and the others then fit into those.
    subsets.sort_by_key(|subset| std::cmp::Reverse(combinations(subset)));
    let member_of = |d| Vec::from_iter((0..subsets.len()).filter(|&i| subsets[i].contains(&d)));
    let mut search = Search {
        sizes,
        membership: (0..sizes.len()).map(member_of).collect(),
        interactions: Vec::from_iter(subsets.iter().map(|subset| Interaction {
            dimensions: subset.clone(),
            covered: vec![false; combinations(subset)],
        })),
        legal_pairs: HashMap::default(),
        is_legal,
    };
    let mut rows = Vec::new();
    for (interaction, subset) in subsets.iter().enumerate() {
        for combination in 0..combinations(subset) {
            if !search.interactions[interaction].covered[combination] {
                rows.extend(search.row_with(interaction, combination, rows.len()));
            }
        }
    }
    let all = search.interactions.iter().flat_map(|i| &i.covered);
    let covered = all.clone().filter(|&&covered| covered).count();
    Covering {
        rows,
        covered,
        illegal: all.count() - covered,
    }
}

fn subsets(items: &[usize], len: usize) -> Vec<Vec<usize>> {
    let Some(shorter) = len.checked_sub(1) else {
        return vec![Vec::new()];
    };
    let starting_at = |first: usize| {
        let rests = subsets(&items[first + 1..], shorter).into_iter();
        rests.map(move |rest| [vec![items[first]], rest].concat())
    };
    (0..items.len()).flat_map(starting_at).collect()
}

fn with_plain_rest(partial: &[Option<usize>]) -> Row {
    partial.iter().map(|value| value.unwrap_or(0)).collect()
}

impl Interaction {
    /// Which combination the row has, once it has a value for each dimension.
    fn combination(&self, sizes: &[usize], row: &[Option<usize>]) -> Option<usize> {
        let mut index = 0;
        for &dimension in &self.dimensions {
            index = index * sizes[dimension] + row[dimension]?;
        }
        Some(index)
    }
}

impl<F: FnMut(&[usize]) -> bool> Search<'_, F> {
    /// A legal row with that combination, and with as many uncovered ones as it can find.
    fn row_with(&mut self, interaction: usize, mut combination: usize, turn: usize) -> Option<Row> {
        let mut partial = vec![None; self.sizes.len()];
        for dimension in self.interactions[interaction]
            .dimensions
            .clone()
            .into_iter()
            .rev()
        {
            let value = combination % self.sizes[dimension];
            combination /= self.sizes[dimension];
            if !self.fits(&partial, dimension, value) {
                return None;
            }
            partial[dimension] = Some(value);
        }
        let mut row = with_plain_rest(&partial);
        if !(self.is_legal)(&row) {
            return None;
        }
        for dimension in 0..partial.len() {
            if partial[dimension].is_none() {
                partial[dimension] = Some(self.best_value(&mut partial, dimension, turn));
            }
        }
        change_while_legal(&mut row, &with_plain_rest(&partial), &mut self.is_legal);
        let whole = Vec::from_iter(row.iter().copied().map(Some));
        for interaction in &mut self.interactions {
            let combination = interaction.combination(self.sizes, &whole)?;
            interaction.covered[combination] = true;
        }
        Some(row)
    }

    /// Values that cover equally many new combinations take turns.
    fn best_value(
        &mut self,
        partial: &mut [Option<usize>],
        dimension: usize,
        turn: usize,
    ) -> usize {
        let size = self.sizes[dimension];
        let mut best = None;
        for value in (0..size).map(|offset| (offset + turn / (dimension + 1)) % size) {
            partial[dimension] = None;
            if size == 1 || !self.fits(partial, dimension, value) {
                continue;
            }
            partial[dimension] = Some(value);
            let mut gain = 0;
            for &index in &self.membership[dimension] {
                let interaction = &self.interactions[index];
                if let Some(combination) = interaction.combination(self.sizes, partial) {
                    gain += usize::from(!interaction.covered[combination]);
                }
            }
            if best.is_none_or(|(most, _)| gain > most) {
                best = Some((gain, value));
            }
        }
        best.map_or(0, |(_, value)| value)
    }

    /// Whether the value is legal beside each one that the row has so far.
    fn fits(&mut self, partial: &[Option<usize>], dimension: usize, value: usize) -> bool {
        let chosen = partial.iter().enumerate();
        let mut others = chosen.filter_map(|(other, value)| Some((other, (*value)?)));
        others.all(|other| {
            let pair = [other.min((dimension, value)), other.max((dimension, value))];
            *self.legal_pairs.entry(pair).or_insert_with(|| {
                let mut row = vec![0; partial.len()];
                pair.iter()
                    .for_each(|&(dimension, value)| row[dimension] = value);
                (self.is_legal)(&row)
            })
        })
    }
}

/// Moves a legal row toward `wanted`: all at once if that is legal, and else value by value.
pub(super) fn change_while_legal(
    row: &mut [usize],
    wanted: &[usize],
    mut is_legal: impl FnMut(&[usize]) -> bool,
) {
    if row == wanted || is_legal(wanted) {
        return row.copy_from_slice(wanted);
    }
    for (dimension, &value) in wanted.iter().enumerate() {
        let before = std::mem::replace(&mut row[dimension], value);
        if before != value && !is_legal(row) {
            row[dimension] = before;
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn every_legal_triple_is_in_some_legal_row() {
        let sizes = [4, 1, 3, 5, 2, 3, 3];
        let is_legal =
            |row: &[usize]| (row[0], row[2]) != (1, 2) && (row[3], row[4], row[5]) != (4, 1, 1);
        let covering = cover(&sizes, 3, is_legal);
        assert!(covering.rows.iter().all(|row| is_legal(row)));
        let triples = |rows: &[Row]| {
            let subsets = subsets(&[0, 2, 3, 4, 5, 6], 3);
            let of = |row: &Row, subset: &Vec<usize>| {
                Vec::from_iter(subset.iter().map(|&d| (d, row[d])))
            };
            let all = rows
                .iter()
                .flat_map(|row| subsets.iter().map(|subset| of(row, subset)));
            all.collect::<HashSet<_>>()
        };
        let product = cover(&sizes, sizes.len(), is_legal).rows;
        assert_eq!(product.len(), 1080 * 11 / 12 * 29 / 30);
        assert_eq!(triples(&covering.rows), triples(&product));
        assert_eq!(covering.covered, triples(&product).len());
        assert_eq!(covering.illegal, 5 + 2 + 3 + 3 + 1);
        assert!(covering.rows.len() < 100, "{}", covering.rows.len());
    }
}
