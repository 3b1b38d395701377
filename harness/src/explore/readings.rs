//! What the references read, as an expectation of the driver.

use super::rules::{Check, View};
use crate::pixels::{Color, Paint, Picture, points};
use crate::program::{Token, Value};
use crate::yaml::{Builder, Node};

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
            Check::Picture(view) => view.within.into(),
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

    pub fn values(&self, build: &Builder, within: f64) -> Node {
        let one = |value: &Option<f64>| match *value {
            None => build.map([("not", build.text("untouched"))]),
            Some(value) if within > 0.0 => build.map([
                ("near", build.text(Value::Float(value))),
                ("within", build.text(within)),
            ]),
            Some(value) if value.fract() != 0.0 => build.text(Value::Float(value)),
            // Smaller numbers are sizes and levels.
            Some(value)
                if value >= 512.0 && glvet_registry::gl::TOKENS.name_of(value as u32).is_some() =>
            {
                build.text(Token::of(value as u32))
            }
            Some(value) => build.text(value),
        };
        match &self.0[..] {
            [value] => one(value),
            values => build.list(values.iter().map(one)),
        }
    }

    /// The shortest picture that shows the texels.
    pub fn picture(&self, build: &Builder, view: &View) -> Node {
        let color = |texel: &[Option<f64>]| {
            texel[0].map(|_| [0, 1, 2, 3].map(|channel| texel[channel].unwrap_or(0.0) as u8))
        };
        let texels: Vec<Option<Color>> = self.0.chunks_exact(4).map(color).collect();
        let size = view.size.map(|side| side as usize);
        let places = || points(size).zip(&texels);
        let shows = |paint: Paint| {
            let picture = Picture::of(paint);
            places().all(|(point, texel)| {
                texel.is_none_or(|color| picture.texel(point, size).color() == color)
            })
        };
        let first = texels.iter().flatten().next().copied().unwrap_or_default();
        let paint = match (0..=u8::MAX).find(|&seed| shows(Paint::Pattern(seed))) {
            _ if texels.iter().all(Option::is_none) => ("color", build.text("undefined")),
            Some(seed) => ("pattern", build.text(seed)),
            None if shows(Paint::Color(first)) => ("color", build.texts(first)),
            None => (
                "texels",
                build.list(
                    texels
                        .iter()
                        .map(|texel| build.texts(texel.unwrap_or_default())),
                ),
            ),
        };
        let hole = |(point, _)| {
            build.map([
                ("color", build.text("undefined")),
                ("at", build.texts::<usize>(point)),
                ("size", build.texts([1, 1])),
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
                build.list([build.map([paint])].into_iter().chain(holes)),
            ),
        };
        build.map(
            [paint]
                .into_iter()
                .chain((view.within > 1).then(|| ("within", build.text(view.within)))),
        )
    }
}
