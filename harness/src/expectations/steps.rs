//! How a case is known to fail: at which steps, and in which kind of way.

use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::matches;
use crate::outcome::{Failure, Kind};
use crate::results::group_by;

/// With more failed steps than this, a count reads better than the place of each.
const MOST_NUMBERED_STEPS: usize = 4;

/// `STEP: KIND`, such as `glTexImage2D: GL_INVALID_VALUE`, which excuses one failed step.
/// `draw#2` is the second draw of the case. `x3` at the end excuses up to three, and `x*` any number.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(try_from = "String", into = "String")]
#[schemars(with = "String")]
pub(super) struct KnownStep {
    name: String,
    /// Which of the case's steps of that name, from 1.
    ordinal: Option<u32>,
    kind: String,
    /// `None` for any number.
    most: Option<usize>,
}

impl TryFrom<String> for KnownStep {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let malformed = || format!("expected `STEP: KIND`, found `{text}`");
        let (step, kind) = text.split_once(": ").ok_or_else(malformed)?;
        let (name, ordinal) = match step.split_once('#') {
            Some((name, number)) => (name, Some(number.parse().map_err(|_| malformed())?)),
            None => (step, None),
        };
        let (kind, most) = match kind.rsplit_once(" x") {
            Some((kind, "*")) => (kind, None),
            Some((kind, number)) => (kind, Some(number.parse().map_err(|_| malformed())?)),
            None => (kind, Some(1)),
        };
        let is_named = Kind::NAMED.iter().any(|named| named.name() == kind);
        if !is_named && !kind.contains('*') && !Kind::may_be_error(kind) {
            let named = Kind::NAMED.map(|named| format!("`{}`", named.name()));
            let named = named.join(", ");
            return Err(format!(
                "unknown kind `{kind}`, expected an error code or one of {named}"
            ));
        }
        Ok(Self {
            name: name.into(),
            ordinal,
            kind: kind.into(),
            most,
        })
    }
}

impl From<KnownStep> for String {
    fn from(step: KnownStep) -> Self {
        step.to_string()
    }
}

impl fmt::Display for KnownStep {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.name)?;
        if let Some(ordinal) = self.ordinal {
            write!(f, "#{ordinal}")?;
        }
        write!(f, ": {}", self.kind)?;
        match self.most {
            Some(1) => Ok(()),
            Some(most) => write!(f, " x{most}"),
            None => f.write_str(" x*"),
        }
    }
}

/// A step in a loop may fail many times, and counts once.
fn distinct(failures: &[Failure]) -> Vec<&Failure> {
    let alike = group_by(failures, |each| (each.step, &each.name, each.kind()));
    alike.into_iter().map(|group| group[0]).collect()
}

impl KnownStep {
    pub fn kind(&self) -> &str {
        &self.kind
    }

    pub fn describes(&self, failure: &Failure) -> bool {
        let kind = failure.kind();
        matches(&self.name, &failure.name)
            && self.ordinal.is_none_or(|own| own == failure.ordinal.max(1))
            && match kind.is_death() {
                true => self.kind == kind.name(),
                false => matches(&self.kind, kind.name()),
            }
    }

    /// Whether each failed step has one of `known` to itself.
    pub fn excuse(known: &[Self], failures: &[Failure]) -> bool {
        let mut room = Vec::from_iter(known.iter().map(|step| step.most.unwrap_or(usize::MAX)));
        let take = |failure: &Failure| {
            let mut places = std::iter::zip(known, &mut room);
            let place = places.find(|(step, left)| **left > 0 && step.describes(failure));
            place.map(|(_, left)| *left -= 1).is_some()
        };
        !failures.is_empty() && distinct(failures).into_iter().all(take)
    }

    /// What excuses these failures. `numbered` steps excuse no other step of the same name, but
    /// shift when such a step is added to the case.
    pub fn of(failures: &[Failure], numbered: bool) -> Vec<Self> {
        let failures = distinct(failures);
        let numbered = numbered && failures.len() <= MOST_NUMBERED_STEPS;
        let deaths = failures.iter().filter(|each| each.kind().is_death());
        // Damaged memory kills at one step or another.
        let death_moves = deaths.count() > 1;
        let keys = failures.iter().map(|failure| match failure.kind() {
            kind if kind.is_death() && death_moves => ("*", 0, kind),
            kind if kind.is_death() || !numbered => (&*failure.name, 0, kind),
            kind => (&*failure.name, failure.ordinal, kind),
        });
        let step = |alike: Vec<(&str, u32, Kind)>| Self {
            name: alike[0].0.into(),
            ordinal: Some(alike[0].1).filter(|&ordinal| ordinal > 0),
            kind: alike[0].2.name().into(),
            most: Some(alike.len()),
        };
        group_by(keys, |&key| key).into_iter().map(step).collect()
    }
}

/// The value of `steps` for these failures, to paste into a file.
pub(crate) fn steps_text(failures: &[Failure]) -> String {
    let steps = KnownStep::of(failures, false);
    let quoted = steps.iter().map(|step| format!("\"{step}\""));
    format!("[{}]", crate::text::join(quoted, ", "))
}
