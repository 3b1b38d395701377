//! The built-in functions of numbers.

use super::value::{Scalar, Value};

/// `None` if it does not take such arguments.
pub(super) type Builtin = fn(&[Value]) -> Option<Value>;

/// Applies a function to each component. The result has the first argument's type, unless given.
fn each<const N: usize>(
    arguments: &[Value],
    scalar: Option<Scalar>,
    apply: fn([f64; N]) -> f64,
) -> Option<Value> {
    let arguments: [Value; N] = arguments.try_into().ok()?;
    let len = arguments.iter().map(|argument| argument.len).max()?;
    let part = |index| apply(arguments.map(|argument| argument.at(index)));
    Some(Value::new(scalar.unwrap_or(arguments[0].scalar), len, part))
}

fn test(arguments: &[Value], apply: fn([f64; 2]) -> f64) -> Option<Value> {
    each(arguments, Some(Scalar::Bool), apply)
}

fn dot(a: &Value, b: &Value) -> f64 {
    a.slice().iter().zip(b.slice()).map(|(a, b)| a * b).sum()
}

pub(super) fn builtin(name: &str) -> Option<Builtin> {
    use Scalar::{Bool, Float, Int, Uint};
    Some(match name {
        "abs" => |all| each(all, None, |[a]| a.abs()),
        "floor" => |all| each(all, None, |[a]| a.floor()),
        "ceil" => |all| each(all, None, |[a]| a.ceil()),
        "round" => |all| each(all, None, |[a]| a.round()),
        "fract" => |all| each(all, None, |[a]| a - a.floor()),
        "sqrt" => |all| each(all, None, |[a]| a.sqrt()),
        "exp2" => |all| each(all, None, |[a]| a.exp2()),
        "log2" => |all| each(all, None, |[a]| a.log2()),
        "pow" => |all| each(all, None, |[a, b]| a.powf(b)),
        "mod" => |all| each(all, None, |[a, b]| a - b * (a / b).floor()),
        "min" => |all| each(all, None, |[a, b]| a.min(b)),
        "max" => |all| each(all, None, |[a, b]| a.max(b)),
        "step" => |all| each(all, None, |[edge, a]| (a >= edge).into()),
        "clamp" => |all| each(all, None, |[a, low, high]| a.max(low).min(high)),
        "mix" => |all| each(all, None, |[a, b, share]| a * (1.0 - share) + b * share),
        "floatBitsToUint" => |all| each(all, Some(Uint), |[a]| (a as f32).to_bits().into()),
        "floatBitsToInt" => |all| each(all, Some(Int), |[a]| (a as f32).to_bits().into()),
        "uintBitsToFloat" | "intBitsToFloat" => |all| {
            each(all, Some(Float), |[a]| {
                f32::from_bits(a as i64 as u32).into()
            })
        },
        "equal" => |all| test(all, |[a, b]| (a == b).into()),
        "notEqual" => |all| test(all, |[a, b]| (a != b).into()),
        "lessThan" => |all| test(all, |[a, b]| (a < b).into()),
        "lessThanEqual" => |all| test(all, |[a, b]| (a <= b).into()),
        "greaterThan" => |all| test(all, |[a, b]| (a > b).into()),
        "greaterThanEqual" => |all| test(all, |[a, b]| (a >= b).into()),
        "not" => |all| each(all, None, |[a]| 1.0 - a),
        "any" => |all| Some(Value::one(Bool, all.first()?.slice().iter().sum())),
        "all" => |all| Some(Value::one(Bool, all.first()?.slice().iter().product())),
        "dot" => |all| Some(Value::one(Float, dot(all.first()?, all.get(1)?))),
        "length" => |all| all.first().map(|a| Value::one(Float, dot(a, a).sqrt())),
        // Invocations run one after another, so every write is seen at once.
        "memoryBarrier" | "memoryBarrierImage" => |_| Some(Value::default()),
        _ => return None,
    })
}
