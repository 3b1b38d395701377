//! What the references read, as an expectation of the driver.

use super::rules::{Check, Readback};
use crate::Harness;
use crate::node::{Node, enum_name};

/// Floats are equal give or take the last digit.
const LAST_DIGIT: f64 = 1e-6;

/// Values, or the channels of texels. `None` is one that the references disagree on.
pub(super) struct Expectation(Vec<Option<f64>>);

impl Expectation {
    /// A texel counts only if both references agree on all of it.
    pub fn agreed(first: &[f64], second: &[f64], check: &Check) -> Self {
        let width = if matches!(check, Check::Picture(_)) {
            4
        } else {
            first.len().max(1)
        };
        let pairs = first.chunks(width).zip(second.chunks(width));
        Self(
            pairs
                .flat_map(|(one, other)| {
                    one.iter()
                        .map(move |&value| (one == other).then_some(value))
                })
                .collect(),
        )
    }

    pub fn allows(&self, actual: &[f64], check: &Check) -> bool {
        let within = match check {
            Check::Picture(readback) => readback.within.into(),
            Check::Values(within) => *within,
            _ => 0.0,
        };
        let near = |wanted: f64, value: f64| {
            (wanted - value).abs() <= within.max(LAST_DIGIT * wanted.abs().max(1.0))
        };
        self.0
            .iter()
            .zip(actual)
            .all(|(wanted, &value)| wanted.is_none_or(|wanted| near(wanted, value)))
    }

    pub fn values(&self, within: f64) -> Node {
        let one = |value: &Option<f64>| match *value {
            None => Node::map([("not", Node::text("untouched"))]),
            Some(value) if within > 0.0 => {
                Node::map([("near", Node::float(value)), ("within", Node::text(within))])
            }
            Some(value) if value.fract() != 0.0 => Node::float(value),
            // Smaller numbers are sizes and levels.
            Some(value)
                if value >= 512.0 && glvet_registry::gl::TOKENS.name_of(value as u32).is_some() =>
            {
                Node::text(enum_name(value as u32))
            }
            Some(value) => Node::text(value),
        };
        match &self.0[..] {
            [value] => one(value),
            values => Node::list(values.iter().map(one)),
        }
    }

    /// The shortest picture that shows the texels.
    pub fn picture(&self, harness: &dyn Harness, readback: &Readback) -> Node {
        let color = |texel: &[Option<f64>]| {
            texel[0].map(|_| [0, 1, 2, 3].map(|channel| texel[channel].unwrap_or(0.0) as u8))
        };
        let texels: Vec<Option<[u8; 4]>> = self.0.chunks_exact(4).map(color).collect();
        let size = readback.size.map(|side| side as usize);
        let point = |index: usize| {
            [
                index % size[0],
                index / size[0] % size[1],
                index / size[0] / size[1],
            ]
        };
        let places = || (0..).map(point).zip(&texels);
        let shows = |color_at: &dyn Fn([usize; 3]) -> [u8; 4]| {
            places().all(|(point, texel)| texel.is_none_or(|color| color_at(point) == color))
        };
        let first = texels.iter().flatten().next().copied().unwrap_or_default();
        let paint =
            match (0..=u8::MAX).find(|&seed| shows(&|point| harness.pattern(seed, point, size))) {
                _ if texels.iter().all(Option::is_none) => ("color", Node::text("undefined")),
                Some(seed) => ("pattern", Node::text(seed)),
                None if shows(&|_| first) => ("color", Node::texts(first)),
                None => (
                    "texels",
                    Node::list(
                        texels
                            .iter()
                            .map(|texel| Node::texts(texel.unwrap_or_default())),
                    ),
                ),
            };
        let hole = |(point, _)| {
            Node::map([
                ("color", Node::text("undefined")),
                ("at", Node::texts::<usize>(point)),
                ("size", Node::texts([1, 1])),
            ])
        };
        let holes: Vec<_> = places()
            .filter(|(_, texel)| texel.is_none())
            .map(hole)
            .collect();
        let paint = match holes.len() {
            count if count == 0 || count == texels.len() => paint,
            _ => (
                "layers",
                Node::list([Node::map([paint])].into_iter().chain(holes)),
            ),
        };
        Node::map(
            [paint]
                .into_iter()
                .chain((readback.within > 1).then(|| ("within", Node::text(readback.within)))),
        )
    }
}
