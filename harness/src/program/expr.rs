//! Expressions and their values.

use std::cmp::Ordering;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::{Slot, VariableId};
use crate::gl::{CType, Feature, Features};

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) enum Value {
    Int(i64),
    Float(f64),
}

impl Value {
    pub fn float(self) -> f64 {
        match self {
            Value::Int(value) => value as f64,
            Value::Float(value) => value,
        }
    }

    pub fn int(self) -> i64 {
        match self {
            Value::Int(value) => value,
            Value::Float(value) => value as i64,
        }
    }

    pub fn is_true(self) -> bool {
        self != Value::Int(0)
    }

    /// Writes it as a C value of that type.
    pub fn write(self, element: CType, out: &mut [u8]) {
        match (element, element.bytes()) {
            (CType::Float, _) => out.copy_from_slice(&(self.float() as f32).to_ne_bytes()),
            (CType::Double, _) => out.copy_from_slice(&self.float().to_ne_bytes()),
            (_, 1) => out[0] = self.int() as u8,
            (_, 2) => out.copy_from_slice(&(self.int() as u16).to_ne_bytes()),
            (_, 4) => out.copy_from_slice(&(self.int() as u32).to_ne_bytes()),
            _ => out.copy_from_slice(&self.int().to_ne_bytes()),
        }
    }

    pub fn read(element: CType, bytes: &[u8]) -> Self {
        match (element, bytes) {
            (_, &[byte]) => Value::Int(byte.into()),
            (CType::Float, &[a, b, c, d]) => Value::Float(f32::from_ne_bytes([a, b, c, d]).into()),
            (CType::Int, &[a, b, c, d]) => Value::Int(i32::from_ne_bytes([a, b, c, d]).into()),
            (_, &[a, b, c, d]) => Value::Int(u32::from_ne_bytes([a, b, c, d]).into()),
            (_, wide) => {
                let wide = wide
                    .try_into()
                    .expect("no output has elements of two bytes");
                match element {
                    CType::Double => Value::Float(f64::from_ne_bytes(wide)),
                    _ => Value::Int(i64::from_ne_bytes(wide)),
                }
            }
        }
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Value::Int(truth.into())
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Value {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Value::Int(left), Value::Int(right)) => left.partial_cmp(right),
            _ => self.float().partial_cmp(&other.float()),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Value::Int(value) => write!(f, "{value}"),
            // A GLfloat reads best in its own shortest form.
            Value::Float(value) if f64::from(value as f32) == value => {
                write!(f, "{:?}", value as f32)
            }
            Value::Float(value) => write!(f, "{value:?}"),
        }
    }
}

/// A GL or EGL enum, under the name that the case gave it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Token {
    pub name: String,
    pub value: u32,
}

impl Token {
    /// Under its usual name, or in hexadecimal if it has none.
    pub fn of(value: u32) -> Self {
        use glvet_registry::{egl, gl};
        let name = match value {
            0 => Some("GL_NONE"),
            egl::SUCCESS..=egl::CONTEXT_LOST => None,
            _ => gl::TOKENS.name_of(value),
        };
        let name = name.or_else(|| egl::TOKENS.name_of(value));
        Self {
            name: name.map_or_else(|| format!("{value:#06x}"), String::from),
            value,
        }
    }

    /// An error code.
    pub fn of_error(value: u32) -> Self {
        match value {
            0 => Self {
                name: "GL_NO_ERROR".into(),
                value,
            },
            _ => Self::of(value),
        }
    }
}

impl fmt::Display for Token {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.name)
    }
}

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

    fn level(self) -> Option<usize> {
        Self::LEVELS.iter().position(|level| level.contains(&self))
    }

    /// `None` on overflow or division by zero.
    fn apply(self, left: Value, right: Value) -> Option<Value> {
        use Operator::*;
        let (a, b) = (left.int(), right.int());
        let arithmetic =
            |on_ints: fn(i64, i64) -> Option<i64>, on_floats: fn(f64, f64) -> f64| match (
                left, right,
            ) {
                (Value::Int(_), Value::Int(_)) => on_ints(a, b).map(Value::Int),
                _ => Some(Value::Float(on_floats(left.float(), right.float()))),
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
