//! How pixels differ from a picture, in words and as images for reports.

use serde::{Deserialize, Serialize};

use super::format::{Encoding, Field};
use super::precision::SIGNED_ZERO;
use super::{Color, ImageCheck, Picture, Values, points};
use crate::text::join;

/// The most texels that a result keeps of each picture.
const MOST_SHOWN: usize = 64 * 64;
const MOST_LISTED: usize = 8;

/// Expected against actual texels, for reports. The images of a 3D texture follow each other.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Comparison {
    pub width: usize,
    pub expected: Vec<Color>,
    pub actual: Vec<Color>,
    /// The indices of the texels that are wrong.
    pub wrong: Vec<usize>,
    /// The expected and actual values of the first of those, where colours cannot show them.
    #[serde(default)]
    pub values: Vec<[String; 2]>,
}

pub(crate) struct Mismatch {
    /// The first wrong texel.
    pub expected: String,
    pub actual: String,
    pub detail: String,
    pub comparison: Comparison,
}

/// As GL has it: 1.0 for a full channel, and integers as they are.
fn in_own_units(field: &Field, value: f64) -> String {
    match field.encoding {
        Encoding::Uint => value.round().to_string(),
        Encoding::Int => (value.round() - SIGNED_ZERO).to_string(),
        _ => ((value / 255.0 * 1e6).round() / 1e6).to_string(),
    }
}

impl ImageCheck {
    pub(super) fn mismatch(&self, picture: &Picture, bytes: &[u8], wrong: &[usize]) -> Mismatch {
        let (size, fields) = (self.layout.size, &self.layout.format.fields);
        let point = |index: usize| {
            let row = index / size[0];
            [index % size[0], row % size[1], row / size[1]]
        };
        let expected = |point| self.wanted(&picture.texel(point, size));
        let actual = |point| self.decode(bytes, point);
        let own_units = self.is_detailed(picture, point(wrong[0]));
        let text = |values: Values| {
            let field = |channel| fields.iter().find(|field| field.channel == channel);
            let number = |field: &Field| match (own_units, values[field.channel]) {
                (true, value) => in_own_units(field, value),
                // Adding 0 turns -0 into 0.
                (false, value) => (value.round() + 0.0).to_string(),
            };
            join((0..4).filter_map(field).map(number), ", ")
        };
        let texts = |&index: &usize| [expected(point(index)), actual(point(index))].map(text);
        let [first_expected, first_actual] = texts(&wrong[0]);
        let place = join(&point(wrong[0])[..if size[2] > 1 { 3 } else { 2 }], ", ");
        // Both images are scaled so that all of the expected one can be seen.
        let shown = || points(size).take(MOST_SHOWN);
        let (low, high) = (shown().flat_map(expected))
            .fold((0.0, 255.0), |(low, high), v| (v.min(low), v.max(high)));
        let color =
            |values: Values| values.map(|v| ((v - low) * 255.0 / (high - low)).round() as u8);
        let kept = Vec::from_iter(wrong.iter().copied().filter(|&index| index < MOST_SHOWN));
        let listed = if own_units { MOST_LISTED } else { 0 };
        Mismatch {
            expected: format!("[{first_expected}] at ({place})"),
            actual: format!("[{first_actual}]"),
            detail: format!("{} of {} texels differ", wrong.len(), points(size).count()),
            comparison: Comparison {
                width: size[0].min(MOST_SHOWN),
                expected: shown().map(expected).map(color).collect(),
                actual: shown().map(actual).map(color).collect(),
                values: kept.iter().take(listed).map(texts).collect(),
                wrong: kept,
            },
        }
    }
}
