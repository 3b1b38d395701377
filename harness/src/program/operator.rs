//! The operators of expressions.

use serde::{Deserialize, Serialize};

use super::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Operator {
    Or,
    And,
    Equal,
    NotEqual,
    LessOrEqual,
    GreaterOrEqual,
    Less,
    Greater,
    BitOr,
    BitXor,
    BitAnd,
    ShiftLeft,
    ShiftRight,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Min,
    Max,
}

impl Operator {
    /// The infix operators from loosest to tightest.
    pub const LEVELS: &[&[Operator]] = {
        use Operator::*;
        &[
            &[Or],
            &[And],
            &[Equal, NotEqual, LessOrEqual, GreaterOrEqual, Less, Greater],
            &[BitOr],
            &[BitXor],
            &[BitAnd],
            &[ShiftLeft, ShiftRight],
            &[Add, Subtract],
            &[Multiply, Divide, Remainder],
        ]
    };

    /// The level of the comparisons, which `not` takes as its operand.
    pub const COMPARISONS: usize = 2;

    pub fn symbol(self) -> &'static str {
        use Operator::*;
        match self {
            Or => "or",
            And => "and",
            Equal => "==",
            NotEqual => "!=",
            LessOrEqual => "<=",
            GreaterOrEqual => ">=",
            Less => "<",
            Greater => ">",
            BitOr => "|",
            BitXor => "^",
            BitAnd => "&",
            ShiftLeft => "<<",
            ShiftRight => ">>",
            Add => "+",
            Subtract => "-",
            Multiply => "*",
            Divide => "/",
            Remainder => "%",
            Min => "min",
            Max => "max",
        }
    }

    pub(super) fn level(self) -> Option<usize> {
        Self::LEVELS.iter().position(|level| level.contains(&self))
    }

    /// `None` on overflow or division by zero.
    pub(super) fn apply(self, left: Value, right: Value) -> Option<Value> {
        use Operator::*;
        let (a, b) = (left.int(), right.int());
        let are_ints = matches!((left, right), (Value::Int(_), Value::Int(_)));
        let arithmetic = |on_ints: fn(i64, i64) -> Option<i64>, on_floats: fn(f64, f64) -> f64| {
            if are_ints {
                on_ints(a, b).map(Value::Int)
            } else {
                Some(Value::Float(on_floats(left.float(), right.float())))
            }
        };
        Some(match self {
            Or => (left.is_true() || right.is_true()).into(),
            And => (left.is_true() && right.is_true()).into(),
            Equal => (left == right).into(),
            NotEqual => (left != right).into(),
            LessOrEqual => (left <= right).into(),
            GreaterOrEqual => (left >= right).into(),
            Less => (left < right).into(),
            Greater => (left > right).into(),
            BitOr => Value::Int(a | b),
            BitXor => Value::Int(a ^ b),
            BitAnd => Value::Int(a & b),
            ShiftLeft => Value::Int(a.checked_mul(2i64.checked_pow(b.try_into().ok()?)?)?),
            ShiftRight => Value::Int(a.checked_shr(b.try_into().ok()?)?),
            Add => arithmetic(i64::checked_add, |a, b| a + b)?,
            Subtract => arithmetic(i64::checked_sub, |a, b| a - b)?,
            Multiply => arithmetic(i64::checked_mul, |a, b| a * b)?,
            Divide => arithmetic(i64::checked_div, |a, b| a / b)?,
            Remainder => arithmetic(i64::checked_rem, |a, b| a % b)?,
            Min => arithmetic(|a, b| Some(a.min(b)), f64::min)?,
            Max => arithmetic(|a, b| Some(a.max(b)), f64::max)?,
        })
    }
}
