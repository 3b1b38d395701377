//! Expressions: working them out, and printing them.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Operator, Slot, Token, Value, VariableId};
use crate::gl::{Feature, Features};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Expr {
    Number(Value),
    Token(Token),
    /// With the name as written, such as `names.2`.
    Variable(Slot, String),
    Feature(Feature),
    Not(Box<Expr>),
    Log2(Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    Distinct(VariableId, String),
    Differing([(VariableId, String); 2]),
}

/// What an expression can look at. `None` means "not known here".
pub(crate) trait Environment {
    fn variable(&self, _: VariableId) -> Option<&[Value]> {
        None
    }

    fn feature(&self, _: &Feature) -> Option<bool> {
        None
    }
}

impl Environment for () {}

impl Environment for Features {
    fn feature(&self, feature: &Feature) -> Option<bool> {
        Some(self.has(feature))
    }
}

impl Expr {
    pub fn int(value: i64) -> Self {
        Expr::Number(Value::Int(value))
    }

    /// Its value, if that is the same on every driver.
    pub fn constant(&self) -> Option<Value> {
        self.evaluate(&())
    }

    /// `None` if it needs something unknown, overflows or divides by zero.
    pub fn evaluate(&self, environment: &impl Environment) -> Option<Value> {
        Some(match self {
            Expr::Number(value) => *value,
            Expr::Token(token) => Value::Int(token.value.into()),
            Expr::Variable(slot, _) => environment.variable(slot.variable)?[slot.index],
            Expr::Feature(feature) => environment.feature(feature)?.into(),
            Expr::Not(inner) => (!inner.evaluate(environment)?.is_true()).into(),
            Expr::Log2(inner) => {
                Value::Int(inner.evaluate(environment)?.int().checked_ilog2()?.into())
            }
            Expr::Binary(operator, left, right) => {
                operator.apply(left.evaluate(environment)?, right.evaluate(environment)?)?
            }
            Expr::Distinct(variable, _) => {
                let mut sorted = environment.variable(*variable)?.to_vec();
                sorted.sort_by(|a, b| a.float().total_cmp(&b.float()));
                sorted.windows(2).all(|pair| pair[0] != pair[1]).into()
            }
            Expr::Differing([(left, _), (right, _)]) => {
                let pairs = environment
                    .variable(*left)?
                    .iter()
                    .zip(environment.variable(*right)?);
                Value::Int(pairs.filter(|(a, b)| a != b).count() as i64)
            }
        })
    }

    /// Calls `visit` on it and on everything inside it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        visit(self);
        match self {
            Expr::Not(inner) | Expr::Log2(inner) => inner.walk(visit),
            Expr::Binary(_, left, right) => {
                left.walk(visit);
                right.walk(visit);
            }
            _ => {}
        }
    }

    /// Writes it as an operand that needs parentheses if it is looser than `level`.
    fn operand(&self, level: usize, f: &mut fmt::Formatter) -> fmt::Result {
        let own = match self {
            Expr::Binary(operator, ..) => operator.level(),
            Expr::Not(_) | Expr::Feature(Feature::AtLeast(..) | Feature::Below(..)) => {
                Some(Operator::COMPARISONS)
            }
            _ => None,
        };
        match own {
            Some(own) if own < level => write!(f, "({self})"),
            _ => write!(f, "{self}"),
        }
    }
}

/// In the syntax of a case.
impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Expr::Number(value) => value.fmt(f),
            Expr::Token(token) => token.fmt(f),
            Expr::Variable(_, name) => write!(f, "${name}"),
            Expr::Feature(feature) => feature.fmt(f),
            Expr::Not(inner) => {
                f.write_str("not ")?;
                inner.operand(Operator::COMPARISONS + 1, f)
            }
            Expr::Log2(inner) => write!(f, "log2({inner})"),
            Expr::Binary(operator, left, right) => {
                let symbol = operator.symbol();
                let Some(level) = operator.level() else {
                    return write!(f, "{symbol}({left}, {right})");
                };
                // A chain of comparisons would mislead without its parentheses.
                let compares = level == Operator::COMPARISONS;
                left.operand(if compares { level + 1 } else { level }, f)?;
                write!(f, " {symbol} ")?;
                right.operand(level + 1, f)
            }
            Expr::Distinct(_, name) => write!(f, "distinct(${name})"),
            Expr::Differing([(_, left), (_, right)]) => write!(f, "differing(${left}, ${right})"),
        }
    }
}
