//! Expressions in C, written so that `-Wall` has nothing to say of them.

use super::names::Names;
use super::syntax::{self, number, string, type_name};
use crate::gl::{CType, Feature};
use crate::program::{Expr, Operator, Slot, Value, VariableId};

/// The largest integer up to which a GLfloat holds them all.
const EXACT_IN_FLOAT: f64 = (1 << 24) as f64;
/// How many variables a failed check prints.
const MOST_SHOWN: usize = 8;

pub(super) fn feature(feature: &Feature) -> String {
    let (standard, relation, (major, minor)) = match feature {
        Feature::AtLeast(standard, version) => (standard, "at_least", version),
        Feature::Below(standard, version) => (standard, "below", version),
        Feature::Extension(name) => return format!("offers({})", string(name)),
    };
    format!("{standard:?}_{relation}({major}, {minor})").to_lowercase()
}

fn is_comparison(operator: Operator) -> bool {
    Operator::LEVELS[Operator::COMPARISONS].contains(&operator)
}

fn is_condition(expr: &Expr) -> bool {
    match expr {
        Expr::Binary(Operator::Or | Operator::And, ..) => true,
        Expr::Binary(operator, ..) => is_comparison(*operator),
        Expr::Feature(_) | Expr::Not(_) | Expr::Distinct(..) => true,
        _ => false,
    }
}

/// Whether C's `int` arithmetic works it out as the case means it.
fn fits_int(expr: &Expr) -> bool {
    let mut fits = true;
    expr.walk(&mut |part| {
        fits &= part
            .constant()
            .is_some_and(|value| i32::try_from(value.int()).is_ok());
    });
    fits
}

/// A `let` works out all its values before it sets any. This is whether C, which sets them one by
/// one, would give a later value from a slot that is already set.
pub(super) fn reads_what_it_sets(pairs: &[(Slot, Expr)]) -> bool {
    let mut found = false;
    for (index, (_, value)) in pairs.iter().enumerate() {
        let is_set = |id| pairs[..index].iter().any(|(slot, _)| slot.variable == id);
        value.walk(&mut |part| {
            found |= match part {
                Expr::Variable(read, _) => pairs[..index].iter().any(|(slot, _)| slot == read),
                Expr::Distinct(id, _) => is_set(*id),
                Expr::Differing([(a, _), (b, _)]) => is_set(*a) || is_set(*b),
                _ => false,
            }
        });
    }
    found
}

impl Names {
    /// The expression as a number.
    pub fn value(&self, expr: &Expr) -> String {
        match (expr, expr.constant()) {
            (Expr::Token(token), _) => syntax::token(token),
            (Expr::Number(_), Some(value)) => number(value),
            (_, Some(value)) if is_condition(expr) || !fits_int(expr) => number(value),
            _ if is_condition(expr) => format!("number_of({})", self.condition(expr)),
            (Expr::Variable(slot, _), _) => self.slot(*slot),
            (Expr::Log2(inner), _) => format!("floor_log2({})", self.value(inner)),
            (Expr::Differing([(a, _), (b, _)]), _) => {
                format!("differing({}, {})", self.elements(*a), self.elements(*b))
            }
            (Expr::Binary(operator, left, right), _) => self.arithmetic(*operator, left, right),
            _ => unreachable!("the rest are conditions"),
        }
    }

    /// The expression as a truth value.
    pub fn condition(&self, expr: &Expr) -> String {
        let nested = |inner: &Expr| match inner {
            Expr::Feature(_) | Expr::Not(_) | Expr::Distinct(..) => self.condition(inner),
            _ => format!("({})", self.condition(inner)),
        };
        match expr {
            Expr::Feature(wanted) => feature(wanted),
            Expr::Not(inner) => format!("!{}", nested(inner)),
            Expr::Distinct(id, _) => format!("distinct({})", self.elements(*id)),
            Expr::Binary(Operator::Or, a, b) => format!("{} || {}", nested(a), nested(b)),
            Expr::Binary(Operator::And, a, b) => format!("{} && {}", nested(a), nested(b)),
            Expr::Binary(operator, a, b) if is_comparison(*operator) => {
                let left = match a == b && !self.is_float(a) {
                    true => format!("number_of({})", self.value(a)),
                    false => self.compared(a),
                };
                format!("{left} {} {}", operator.symbol(), self.compared(b))
            }
            _ => format!("{} != 0", self.compared(expr)),
        }
    }

    pub fn compared(&self, expr: &Expr) -> String {
        match expr {
            Expr::Binary(Operator::BitAnd | Operator::BitOr, ..) => {
                format!("number_of({})", self.value(expr))
            }
            _ => self.operand(expr),
        }
    }

    fn operand(&self, expr: &Expr) -> String {
        match expr {
            Expr::Binary(..) => format!("({})", self.value(expr)),
            _ => self.value(expr),
        }
    }

    fn arithmetic(&self, operator: Operator, left: &Expr, right: &Expr) -> String {
        use Operator::*;
        let floats = self.is_float(left) || self.is_float(right);
        let call = |name| format!("{name}({}, {})", self.value(left), self.value(right));
        let whole = |side: &Expr| match self.is_float(side) {
            true => format!("(long long){}", self.operand(side)),
            false => self.operand(side),
        };
        let symbol = operator.symbol();
        let may_be_zero = right.constant().is_none_or(|by| !by.is_true());
        match operator {
            Min => call("MIN"),
            Max => call("MAX"),
            ShiftLeft => call("shift_left"),
            ShiftRight => call("shift_right"),
            Remainder if floats => call("remainder_of"),
            BitOr | BitXor | BitAnd => format!("{} {symbol} {}", whole(left), whole(right)),
            Divide if floats => format!("{} / (double){}", self.operand(left), self.operand(right)),
            Divide | Remainder if may_be_zero => {
                format!(
                    "{} {symbol} divisor({})",
                    self.operand(left),
                    self.value(right)
                )
            }
            _ => format!("{} {symbol} {}", self.operand(left), self.operand(right)),
        }
    }

    fn elements(&self, variable: VariableId) -> String {
        let only = Slot { variable, index: 0 };
        match self.is_array(variable) {
            true => format!("ELEMENTS({})", self.variable(variable)),
            false => format!("ELEMENTS(((double[]){{{}}}))", self.slot(only)),
        }
    }

    /// The expression for a parameter of that type, with a cast where the value would change.
    pub fn argument(&self, expr: &Expr, kind: CType) -> String {
        let fits = |value: Value| match (kind, value) {
            (CType::Float | CType::Double, _) => value.float().abs() <= EXACT_IN_FLOAT,
            (_, Value::Float(_)) => false,
            (CType::Int, Value::Int(value)) => i32::try_from(value).is_ok(),
            (CType::Enum | CType::Uint, Value::Int(value)) => u32::try_from(value).is_ok(),
            (CType::Bool | CType::Byte, Value::Int(value)) => u8::try_from(value).is_ok(),
            _ => true,
        };
        match expr.constant().is_none_or(fits) {
            true => self.value(expr),
            false => format!("({}){}", type_name(kind), self.operand(expr)),
        }
    }

    /// The variables in the expressions, to show when a check of them fails.
    pub fn worth_showing(&self, expressions: &[&Expr]) -> Vec<String> {
        let mut shown = Vec::new();
        for expr in expressions {
            expr.walk(&mut |part| {
                if matches!(part, Expr::Variable(..) | Expr::Differing(_)) {
                    shown.extend(Some(self.value(part)).filter(|text| !shown.contains(text)));
                }
            });
        }
        shown.truncate(MOST_SHOWN);
        shown
    }
}
