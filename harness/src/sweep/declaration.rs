//! The `sweep` key of a case, and the sequences that it stands for.

use std::hash::Hasher;

use glvet_drivers::Api;

use super::covering::{change_while_legal, cover};
use super::words::Word;
use super::{PLAIN, Sequence};
use crate::compile::{Scope, rows};
use crate::error::Result;
use crate::limits;
use crate::yaml::{Fields, Node};

const USUAL_STRENGTH: usize = 3;

/// One value of a dimension: some lists of words, which stand in for each other.
struct Value {
    label: String,
    alternatives: Vec<Vec<Word>>,
}

/// As it is on one API.
pub(crate) struct Sweep {
    api: Api,
    strength: usize,
    dimensions: Vec<Vec<Value>>,
}

/// How many combinations of values a sweep holds on one API.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Combinations {
    /// How many values make one combination.
    pub strength: usize,
    pub covered: usize,
    /// The specs forbid these, or leave their outcome open.
    pub illegal: usize,
}

impl Sweep {
    pub fn read(node: &Node, scope: &Scope, api: Api) -> Result<Self> {
        let fields = Fields::new(node, &["strength", "dimensions"])?;
        let strength = |node: &Node| {
            let node = &scope.resolve(node)?;
            let node = match node.pairs() {
                Ok(_) => Fields::new(node, &Api::ALL.map(Api::name))?
                    .require(api.name())?
                    .clone(),
                Err(_) => node.clone(),
            };
            let strength = node.text()?.parse().ok().filter(|&strength| strength > 0);
            strength.ok_or_else(|| node.expected("a whole number from 1 on"))
        };
        let dimension = |(_, values): &(Node, Node)| {
            let value = |label, node: &Node| {
                let node = scope.resolve(node)?;
                let alternatives = node.items().iter().map(words).collect::<Result<Vec<_>>>()?;
                match alternatives.is_empty() {
                    true => Err(node.expected(&format!("words, or `{PLAIN}` for none"))),
                    false => Ok(Value {
                        label,
                        alternatives,
                    }),
                }
            };
            let rows = rows(values, scope)?.into_iter();
            rows.map(|row| value(row.label, &row.value)).collect()
        };
        let dimensions = fields.require("dimensions")?;
        let sweep = Self {
            api,
            strength: fields.read("strength", strength)?.unwrap_or(USUAL_STRENGTH),
            dimensions: dimensions
                .pairs()?
                .iter()
                .map(dimension)
                .collect::<Result<_>>()?,
        };
        let limit = limits::MATRIX_COMBINATIONS;
        match sweep.combination_count() > limit {
            true => Err(dimensions.error(format!(
                "the sweep has more than the limit of {limit} combinations"
            ))),
            false => Ok(sweep),
        }
    }

    fn sizes(&self) -> Vec<usize> {
        self.dimensions.iter().map(Vec::len).collect()
    }

    /// A dimension with one value adds nothing to a combination.
    fn strength(&self) -> usize {
        let varying = self.dimensions.iter().filter(|values| values.len() > 1);
        self.strength.min(varying.count())
    }

    /// The most combinations of any one strength up to its own, which bounds the search's work.
    fn combination_count(&self) -> usize {
        let mut by_strength = vec![0_usize; self.strength() + 1];
        by_strength[0] = 1;
        for size in self.sizes().into_iter().filter(|&size| size > 1) {
            for strength in (1..by_strength.len()).rev() {
                let added = by_strength[strength - 1].saturating_mul(size);
                by_strength[strength] = by_strength[strength].saturating_add(added);
            }
        }
        by_strength.into_iter().max().unwrap_or(1)
    }

    /// A row takes one value of each dimension.
    fn values(&self, row: &[usize]) -> impl Iterator<Item = &Value> {
        std::iter::zip(&self.dimensions, row).map(|(values, &value)| &values[value])
    }

    /// `alternative` says which one each dimension's value takes. `None` if the result is illegal.
    fn sequence(&self, row: &[usize], alternative: impl Fn(usize) -> usize) -> Option<Sequence> {
        let words = self
            .values(row)
            .enumerate()
            .flat_map(|(dimension, value)| &value.alternatives[alternative(dimension)]);
        Sequence::new(words.copied()).filter(|sequence| sequence.is_legal(self.api))
    }

    /// The first alternatives decide what is legal. The others then take their turns where they can.
    pub fn sequences(&self) -> (Vec<Sequence>, Combinations) {
        let covering = cover(&self.sizes(), self.strength, |row| {
            self.sequence(row, |_| 0).is_some()
        });
        let varied = |row: &Vec<usize>| {
            let mut chosen = vec![0; row.len()];
            let sequence = |chosen: &[usize]| self.sequence(row, |dimension| chosen[dimension]);
            change_while_legal(&mut chosen, &self.turns(row), |chosen| {
                sequence(chosen).is_some()
            });
            sequence(&chosen)
        };
        let combinations = Combinations {
            strength: self.strength(),
            covered: covering.covered,
            illegal: covering.illegal,
        };
        (
            covering.rows.iter().filter_map(varied).collect(),
            combinations,
        )
    }

    /// Which alternative of each value a row prefers. It goes by a hash of the values' names, so
    /// that a row keeps its alternatives as other rows come and go.
    fn turns(&self, row: &[usize]) -> Vec<usize> {
        let mut hasher = fnv::FnvHasher::default();
        hasher.write(self.api.name().as_bytes());
        for value in self.values(row) {
            hasher.write(value.label.as_bytes());
        }
        let turn = |value: &Value| {
            // FNV's low bits mix poorly, and its high ones only after further bytes.
            hasher.write(b"the next turn");
            (hasher.finish() >> 32) as usize % value.alternatives.len()
        };
        self.values(row).map(turn).collect()
    }
}

fn words(node: &Node) -> Result<Vec<Word>> {
    let word = |text: &str| {
        Word::named(&text.trim_start_matches("GL_").to_lowercase()).ok_or_else(|| {
            node.error(format!(
                "`{text}` is no target, format, setting or operation of a sweep"
            ))
            .suggest(text, Word::names())
        })
    };
    let texts = node.text()?.split_whitespace();
    texts.filter(|&text| text != PLAIN).map(word).collect()
}
