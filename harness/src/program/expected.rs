//! Expected values.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Environment, Expr, Token, Value};
use crate::text::join;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Expected {
    Equal(Expr),
    Near {
        value: Expr,
        within: Expr,
    },
    Range {
        min: Option<Expr>,
        max: Option<Expr>,
    },
    /// One for each element.
    List(Vec<Expected>),
    Not(Box<Expected>),
    Any(Vec<Expected>),
    Untouched,
}

/// One element of a result.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Observed {
    pub value: Value,
    /// Its bytes are as they were before the call.
    pub untouched: bool,
}

/// Floats are equal if they are the same as `GLfloat`s, give or take the last digit.
fn equal(actual: Value, expected: Value) -> bool {
    match actual {
        Value::Int(_) => actual == expected,
        Value::Float(actual) => {
            let expected = expected.float();
            actual == expected || (actual - expected).abs() <= 1e-6 * expected.abs().max(1.0)
        }
    }
}

impl Expected {
    /// How many elements it speaks of; `None` for any number of them.
    pub fn len(&self) -> Option<usize> {
        match self {
            Expected::List(items) => Some(items.len()),
            Expected::Not(inner) => inner.len(),
            Expected::Any(options) => options.iter().find_map(Expected::len),
            _ => None,
        }
    }

    /// Anything but a list holds of every element. `None` if an expression has no value.
    pub fn matches(&self, actual: &[Observed], environment: &impl Environment) -> Option<bool> {
        let evaluate = |expr: &Expr| expr.evaluate(environment);
        let all = |test: &dyn Fn(Value) -> bool| actual.iter().all(|each| test(each.value));
        Some(match self {
            Expected::Equal(expr) => {
                let expected = evaluate(expr)?;
                all(&|value| equal(value, expected))
            }
            Expected::Near { value, within } => {
                let (centre, within) = (evaluate(value)?.float(), evaluate(within)?.float());
                all(&|value| (value.float() - centre).abs() <= within)
            }
            Expected::Range { min, max } => {
                let bound = |expr: &Option<Expr>, open| {
                    expr.as_ref().map_or(Some(Value::Float(open)), evaluate)
                };
                let range = bound(min, f64::NEG_INFINITY)?..=bound(max, f64::INFINITY)?;
                all(&|value| range.contains(&value))
            }
            Expected::List(items) => {
                let each = items.iter().zip(actual.chunks(1));
                let each: Option<Vec<_>> = each
                    .map(|(item, one)| item.matches(one, environment))
                    .collect();
                items.len() == actual.len() && !each?.contains(&false)
            }
            Expected::Not(inner) => !inner.matches(actual, environment)?,
            Expected::Any(options) => {
                let each: Option<Vec<_>> = options
                    .iter()
                    .map(|o| o.matches(actual, environment))
                    .collect();
                each?.contains(&true)
            }
            Expected::Untouched => actual.iter().all(|each| each.untouched),
        })
    }

    /// Every expression in it.
    pub fn expressions(&self) -> Vec<&Expr> {
        match self {
            Expected::Equal(expr) => vec![expr],
            Expected::Near { value, within } => vec![value, within],
            Expected::Range { min, max } => min.iter().chain(max).collect(),
            Expected::List(inner) | Expected::Any(inner) => {
                inner.iter().flat_map(Self::expressions).collect()
            }
            Expected::Not(inner) => inner.expressions(),
            Expected::Untouched => Vec::new(),
        }
    }

    /// Shows `actual` in the way that the expectation is written: enums by name.
    pub fn show(&self, actual: &[Observed]) -> String {
        let enums = self
            .expressions()
            .iter()
            .any(|expr| matches!(expr, Expr::Token(_)));
        let show = |each: &Observed| match each.value {
            value if enums && value.int() > 0xFF && Value::Int(value.int()) == value => {
                Token::of(value.int() as u32).name
            }
            value => value.to_string(),
        };
        match actual {
            [_, ..] if actual.iter().all(|each| each.untouched) => "nothing written".into(),
            [one] => show(one),
            _ => format!("[{}]", join(actual.iter().take(64).map(show), ", ")),
        }
    }
}

impl fmt::Display for Expected {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Expected::Equal(expr) => expr.fmt(f),
            Expected::Near { value, within } => write!(f, "{value} within {within}"),
            Expected::Range { min, max } => {
                let bounds = [("at least", min), ("at most", max)];
                let set = bounds
                    .iter()
                    .filter_map(|(words, b)| Some(format!("{words} {}", b.as_ref()?)));
                f.write_str(&join(set, " and "))
            }
            Expected::List(items) => write!(f, "[{}]", join(items, ", ")),
            Expected::Not(inner) => write!(f, "not {inner}"),
            Expected::Any(options) => f.write_str(&join(options, " or ")),
            Expected::Untouched => f.write_str("nothing written"),
        }
    }
}
