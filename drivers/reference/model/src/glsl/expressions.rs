//! Checks expressions. A type is shown by a value, so the code that runs an operation also types it.

use glsl::syntax::{
    ArraySpecifier, ArraySpecifierDimension, AssignmentOp, BinaryOp, Expr, FunIdentifier, UnaryOp,
};

use super::builtins::builtin;
use super::compile::Compiler;
use super::lookups::Function;
use super::node::{MAX_ARGUMENTS, Node};
use super::value::{Scalar, Value};
use super::{Checked, unsupported};

/// An expression, and some value of its type.
pub(super) type Typed = (Node, Value);

fn constant(scalar: Scalar, value: impl Into<f64>) -> Typed {
    let value = Value::one(scalar, value.into());
    (Node::Constant(value), value)
}

fn lanes(letters: &str, of: usize) -> Checked<Vec<usize>> {
    let lane = |letter| {
        "xyzwrgbastpq"
            .find(letter)
            .map(|at| at % 4)
            .filter(|&lane| lane < of)
    };
    let lanes: Option<Vec<_>> = letters.chars().map(lane).collect();
    lanes
        .filter(|lanes| lanes.len() <= 4)
        .ok_or_else(|| format!("bad swizzle `{letters}`"))
}

fn index_of(specifier: &ArraySpecifier) -> Checked<&Expr> {
    match specifier.dimensions.0.as_slice() {
        [ArraySpecifierDimension::ExplicitlySized(index)] => Ok(index),
        _ => unsupported("an array"),
    }
}

fn binary(operator: BinaryOp, left: Typed, right: Typed) -> Checked<Typed> {
    let kind = left
        .1
        .binary(&operator, right.1)
        .ok_or("the operands differ in size")?;
    Ok((Node::Binary(operator, Box::new([left.0, right.0])), kind))
}

impl Compiler {
    pub fn expression(&mut self, expr: &Expr) -> Checked<Typed> {
        Ok(match expr {
            Expr::FloatConst(value) => constant(Scalar::Float, *value),
            Expr::DoubleConst(value) => constant(Scalar::Float, *value),
            Expr::IntConst(value) => constant(Scalar::Int, *value),
            Expr::UIntConst(value) => constant(Scalar::Uint, *value),
            Expr::BoolConst(value) => constant(Scalar::Bool, *value),
            Expr::Variable(name) => {
                let slot = self.slot(&name.0)?;
                (Node::Variable(slot), self.shader.variables[slot])
            }
            Expr::Unary(UnaryOp::Inc, target) => self.step(target, BinaryOp::Add)?,
            Expr::Unary(UnaryOp::Dec, target) => self.step(target, BinaryOp::Sub)?,
            // The old value is the new one, stepped back.
            Expr::PostInc(target) => binary(
                BinaryOp::Sub,
                self.step(target, BinaryOp::Add)?,
                constant(Scalar::Int, 1),
            )?,
            Expr::PostDec(target) => binary(
                BinaryOp::Add,
                self.step(target, BinaryOp::Sub)?,
                constant(Scalar::Int, 1),
            )?,
            Expr::Unary(operator, value) => {
                let (value, kind) = self.expression(value)?;
                (Node::Unary(operator.clone(), Box::new(value)), kind)
            }
            Expr::Binary(operator, left, right) => binary(
                operator.clone(),
                self.expression(left)?,
                self.expression(right)?,
            )?,
            Expr::Ternary(condition, yes, no) => {
                let (condition, yes, no) = (
                    self.expression(condition)?,
                    self.expression(yes)?,
                    self.expression(no)?,
                );
                let kind = Value::zero(yes.1.scalar.max(no.1.scalar), yes.1.len);
                let [yes, no] = [yes, no].map(|branch| converted(branch, kind));
                (Node::Choose(Box::new([condition.0, yes?, no?])), kind)
            }
            Expr::Assignment(target, operator, value) => {
                self.assignment(target, operator, value)?
            }
            Expr::Dot(value, letters) => {
                let (value, kind) = self.expression(value)?;
                let lanes = lanes(&letters.0, kind.len)?;
                let kind = Value::zero(kind.scalar, lanes.len());
                (Node::Swizzle(Box::new(value), lanes), kind)
            }
            Expr::Bracket(value, index) => {
                let ((value, kind), (index, _)) =
                    (self.expression(value)?, self.expression(index_of(index)?)?);
                (
                    Node::Index(Box::new([value, index])),
                    Value::zero(kind.scalar, 1),
                )
            }
            Expr::FunCall(FunIdentifier::Identifier(name), arguments) => {
                self.call(&name.0, arguments)?
            }
            _ => return unsupported("this expression"),
        })
    }

    fn call(&mut self, name: &str, arguments: &[Expr]) -> Checked<Typed> {
        let wrong = || format!("{name} does not take these arguments");
        if let Some(function) = Function::named(name) {
            let [Expr::Variable(sampler), rest @ ..] = arguments else {
                return Err(wrong());
            };
            let slot = self.slot(&sampler.0)?;
            let uniform = self
                .shader
                .uniforms
                .iter()
                .find(|uniform| uniform.slot == slot);
            let opaque = uniform
                .and_then(|uniform| uniform.opaque)
                .ok_or_else(wrong)?;
            let (nodes, kinds) = self.arguments(rest)?;
            let (_, kind) = opaque.call(function, &kinds).ok_or_else(wrong)?;
            self.shader.accesses += 1;
            return Ok((Node::Access(function, slot, opaque, nodes), kind));
        }
        let (nodes, kinds) = self.arguments(arguments)?;
        match (Value::of_type(name), builtin(name)) {
            (Some(kind), _) => Ok((
                Node::Construct(kind, nodes),
                kind.construct(&kinds).ok_or_else(wrong)?,
            )),
            (_, Some(function)) => Ok((
                Node::Builtin(function, nodes),
                function(&kinds).ok_or_else(wrong)?,
            )),
            _ => unsupported(&format!("the function {name}")),
        }
    }

    fn arguments(&mut self, arguments: &[Expr]) -> Checked<(Vec<Node>, Vec<Value>)> {
        match arguments.len() <= MAX_ARGUMENTS {
            true => arguments
                .iter()
                .map(|argument| self.expression(argument))
                .collect(),
            false => unsupported("a call with so many arguments"),
        }
    }

    fn step(&mut self, target: &Expr, operator: BinaryOp) -> Checked<Typed> {
        let value = binary(operator, self.expression(target)?, constant(Scalar::Int, 1))?;
        self.assign(target, value)
    }

    fn assignment(
        &mut self,
        target: &Expr,
        operator: &AssignmentOp,
        value: &Expr,
    ) -> Checked<Typed> {
        let value = self.expression(value)?;
        let operator = match operator {
            AssignmentOp::Equal => return self.assign(target, value),
            AssignmentOp::Add => BinaryOp::Add,
            AssignmentOp::Sub => BinaryOp::Sub,
            AssignmentOp::Mult => BinaryOp::Mult,
            AssignmentOp::Div => BinaryOp::Div,
            AssignmentOp::Mod => BinaryOp::Mod,
            AssignmentOp::LShift => BinaryOp::LShift,
            AssignmentOp::RShift => BinaryOp::RShift,
            AssignmentOp::And => BinaryOp::BitAnd,
            AssignmentOp::Xor => BinaryOp::BitXor,
            AssignmentOp::Or => BinaryOp::BitOr,
        };
        let value = binary(operator, self.expression(target)?, value)?;
        self.assign(target, value)
    }

    /// The variable that an assignment writes, and which of its components.
    fn written(&self, target: &Expr) -> Checked<(usize, Vec<usize>)> {
        let (whole, letters) = match target {
            Expr::Variable(name) => {
                let slot = self.slot(&name.0)?;
                return Ok((slot, (0..self.shader.variables[slot].len).collect()));
            }
            Expr::Dot(whole, letters) => (whole, letters.0.as_str()),
            Expr::Bracket(whole, index) => match index_of(index)? {
                &Expr::IntConst(index @ 0..4) => (whole, ["x", "y", "z", "w"][index as usize]),
                _ => return unsupported("assignment at such an index"),
            },
            _ => return Err("this cannot be assigned to".into()),
        };
        let (slot, outer) = self.written(whole)?;
        Ok((
            slot,
            lanes(letters, outer.len())?
                .into_iter()
                .map(|lane| outer[lane])
                .collect(),
        ))
    }

    pub fn assign(&mut self, target: &Expr, value: Typed) -> Checked<Typed> {
        let (slot, lanes) = self.written(target)?;
        let kind = Value::zero(self.shader.variables[slot].scalar, lanes.len());
        Ok((
            Node::Assign(slot, lanes, Box::new(converted(value, kind)?)),
            kind,
        ))
    }
}

/// The conversions that need no constructor.
fn converted((node, own): Typed, kind: Value) -> Checked<Node> {
    match (own.len == kind.len, own.scalar) {
        (true, scalar) if scalar == kind.scalar => Ok(node),
        (true, Scalar::Int | Scalar::Uint) if own.scalar < kind.scalar => {
            Ok(Node::Construct(kind, vec![node]))
        }
        _ => Err("a value has another type than is needed".into()),
    }
}
