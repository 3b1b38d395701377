//! Scalars and vectors, and the operators on them.

use glsl::syntax::{BinaryOp, UnaryOp};

/// In the order in which one converts to another without being asked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Scalar {
    #[default]
    Bool,
    Int,
    Uint,
    Float,
}

impl Scalar {
    /// The value of this type that a number becomes. Integers wrap.
    fn keep(self, value: f64) -> f64 {
        match self {
            Scalar::Bool => (value != 0.0).into(),
            Scalar::Int => (value as i64 as i32).into(),
            Scalar::Uint => (value as i64 as u32).into(),
            Scalar::Float => (value as f32).into(),
        }
    }
}

/// A scalar is a vector of one, and the result of a `void` function has none.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Value {
    pub scalar: Scalar,
    pub len: usize,
    pub parts: [f64; 4],
}

impl Value {
    pub fn new(scalar: Scalar, len: usize, part: impl Fn(usize) -> f64) -> Self {
        let parts = [0, 1, 2, 3].map(|index| {
            if index < len {
                scalar.keep(part(index))
            } else {
                0.0
            }
        });
        Self { scalar, len, parts }
    }

    pub fn zero(scalar: Scalar, len: usize) -> Self {
        Self::new(scalar, len, |_| 0.0)
    }

    pub(super) fn one(scalar: Scalar, value: f64) -> Self {
        Self::new(scalar, 1, |_| value)
    }

    /// Zero, in the type of that name.
    pub(super) fn of_type(name: &str) -> Option<Self> {
        let (scalar, len) = match name.split_once("vec").unwrap_or((name, "1")) {
            ("float", "1") => (Scalar::Float, "1"),
            ("int", "1") => (Scalar::Int, "1"),
            ("uint", "1") => (Scalar::Uint, "1"),
            ("bool", "1") => (Scalar::Bool, "1"),
            ("", len) => (Scalar::Float, len),
            ("i", len) if len != "1" => (Scalar::Int, len),
            ("u", len) if len != "1" => (Scalar::Uint, len),
            ("b", len) if len != "1" => (Scalar::Bool, len),
            _ => return None,
        };
        len.parse()
            .ok()
            .filter(|len| (1..=4).contains(len))
            .map(|len| Self::zero(scalar, len))
    }

    /// A scalar stands for a vector of any size.
    pub(super) fn at(self, index: usize) -> f64 {
        self.parts[if self.len == 1 { 0 } else { index }]
    }

    pub(super) fn slice(&self) -> &[f64] {
        &self.parts[..self.len]
    }

    pub(super) fn is_true(self) -> bool {
        self.parts[0] != 0.0
    }

    /// The constructor of this value's type.
    pub(super) fn construct(self, arguments: &[Value]) -> Option<Self> {
        if let [only @ Value { len: 1, .. }] = arguments {
            return Some(Self::new(self.scalar, self.len, |_| only.parts[0]));
        }
        let part = |index| arguments.iter().flat_map(Value::slice).nth(index).copied();
        part(self.len - 1)
            .map(|_| Self::new(self.scalar, self.len, |index| part(index).unwrap_or(0.0)))
    }

    pub(super) fn unary(self, operator: &UnaryOp) -> Option<Self> {
        let apply: fn(f64) -> f64 = match operator {
            UnaryOp::Add => |value| value,
            UnaryOp::Minus => |value| -value,
            UnaryOp::Not => |value| 1.0 - value,
            UnaryOp::Complement => |value| !(value as i64) as f64,
            UnaryOp::Inc | UnaryOp::Dec => return None,
        };
        Some(Self::new(self.scalar, self.len, |index| {
            apply(self.parts[index])
        }))
    }

    pub(super) fn binary(self, operator: &BinaryOp, other: Self) -> Option<Self> {
        let (len, shifts) = (
            self.len.max(other.len),
            matches!(operator, BinaryOp::LShift | BinaryOp::RShift),
        );
        let scalar = if shifts {
            self.scalar
        } else {
            self.scalar.max(other.scalar)
        };
        let (a, b) = (self.parts[0], other.parts[0]);
        let truth = match operator {
            _ if self.len != other.len && self.len.min(other.len) != 1 => return None,
            BinaryOp::Equal => self.slice() == other.slice(),
            BinaryOp::NonEqual | BinaryOp::Xor => self.slice() != other.slice(),
            BinaryOp::And => self.is_true() && other.is_true(),
            BinaryOp::Or => self.is_true() || other.is_true(),
            BinaryOp::LT => a < b,
            BinaryOp::GT => a > b,
            BinaryOp::LTE => a <= b,
            BinaryOp::GTE => a >= b,
            _ => {
                let part = |index| arithmetic(operator, scalar, self.at(index), other.at(index));
                return Some(Self::new(scalar, len, part));
            }
        };
        Some(Self::one(Scalar::Bool, truth.into()))
    }
}

fn arithmetic(operator: &BinaryOp, scalar: Scalar, a: f64, b: f64) -> f64 {
    let (x, y) = (a as i64, b as i64);
    let whole = match operator {
        BinaryOp::Add => return a + b,
        BinaryOp::Sub => return a - b,
        BinaryOp::Div => return a / b,
        BinaryOp::Mult if scalar == Scalar::Float => return a * b,
        BinaryOp::Mult => x.wrapping_mul(y),
        BinaryOp::Mod => x.checked_rem(y).unwrap_or(0),
        BinaryOp::LShift => x << (y & 31),
        BinaryOp::RShift => x >> (y & 31),
        BinaryOp::BitAnd => x & y,
        BinaryOp::BitOr => x | y,
        _ => x ^ y,
    };
    (whole as u32).into()
}
