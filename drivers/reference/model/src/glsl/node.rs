//! A checked shader as a tree, and running it.

use glsl::syntax::{BinaryOp, UnaryOp};

use super::builtins::Builtin;
use super::lookups::{Function, Opaque, Resources};
use super::value::Value;

/// A loop that goes on for longer is taken to be endless, and is left.
const MAX_ITERATIONS: usize = 1 << 20;
pub(super) const MAX_ARGUMENTS: usize = 4;

/// Why the next statement does not run.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stop {
    Break,
    Continue,
    Return,
    Discard,
}

pub(super) enum Node {
    Constant(Value),
    Variable(usize),
    Swizzle(Box<Node>, Vec<usize>),
    Index(Box<[Node; 2]>),
    Unary(UnaryOp, Box<Node>),
    Binary(BinaryOp, Box<[Node; 2]>),
    /// A condition, and what follows if it holds and if it does not.
    Choose(Box<[Node; 3]>),
    Construct(Value, Vec<Node>),
    Builtin(Builtin, Vec<Node>),
    Access(Function, usize, Opaque, Vec<Node>),
    /// To some components of a variable.
    Assign(usize, Vec<usize>, Box<Node>),
    Block(Vec<Node>),
    /// A condition, a body and a step.
    Loop(Box<[Node; 3]>),
    Jump(Stop),
}

pub(super) struct Machine<'a> {
    pub variables: &'a mut [Value],
    pub resources: &'a mut dyn Resources,
}

impl Machine<'_> {
    pub fn run_all(&mut self, statements: &[Node]) -> Result<(), Stop> {
        statements
            .iter()
            .try_for_each(|statement| self.run(statement).map(|_| ()))
    }

    fn call<T>(
        &mut self,
        nodes: &[Node],
        function: impl Fn(&[Value]) -> Option<T>,
    ) -> Result<T, Stop> {
        let mut arguments = [Value::default(); MAX_ARGUMENTS];
        for (argument, node) in arguments.iter_mut().zip(nodes) {
            *argument = self.run(node)?;
        }
        Ok(function(&arguments[..nodes.len()]).expect("the compiler checked the arguments"))
    }

    fn run(&mut self, node: &Node) -> Result<Value, Stop> {
        Ok(match node {
            Node::Constant(value) => *value,
            Node::Variable(slot) => self.variables[*slot],
            Node::Swizzle(value, lanes) => {
                let value = self.run(value)?;
                Value::new(value.scalar, lanes.len(), |index| value.parts[lanes[index]])
            }
            Node::Index(both) => self.call(&**both, |all| {
                Some(Value::one(
                    all[0].scalar,
                    all[0].parts[all[1].parts[0] as usize % 4],
                ))
            })?,
            Node::Unary(operator, value) => {
                self.call(std::slice::from_ref(value), |all| all[0].unary(operator))?
            }
            Node::Binary(operator, both) => {
                self.call(&**both, |all| all[0].binary(operator, all[1]))?
            }
            Node::Choose(all) => {
                let holds = self.run(&all[0])?.is_true();
                self.run(&all[if holds { 1 } else { 2 }])?
            }
            Node::Construct(kind, arguments) => self.call(arguments, |all| kind.construct(all))?,
            Node::Builtin(function, arguments) => self.call(arguments, function)?,
            Node::Access(function, slot, opaque, arguments) => {
                let (access, kind) = self.call(arguments, |all| opaque.call(*function, all))?;
                let texel = self.resources.access(*slot, *opaque, access);
                Value::new(kind.scalar, kind.len, |index| texel[index])
            }
            Node::Assign(slot, lanes, value) => {
                let value = self.run(value)?;
                let variable = &mut self.variables[*slot];
                (lanes.iter().zip(value.parts))
                    .for_each(|(&lane, part)| variable.parts[lane] = part);
                value
            }
            Node::Block(statements) => self.run_all(statements).map(|()| Value::default())?,
            Node::Loop(all) => self.repeat(all).map(|()| Value::default())?,
            Node::Jump(stop) => return Err(*stop),
        })
    }

    fn repeat(&mut self, [condition, body, step]: &[Node; 3]) -> Result<(), Stop> {
        for _ in 0..MAX_ITERATIONS {
            if !self.run(condition)?.is_true() {
                break;
            }
            match self.run(body) {
                Ok(_) | Err(Stop::Continue) => self.run(step)?,
                Err(Stop::Break) => break,
                Err(stop) => return Err(stop),
            };
        }
        Ok(())
    }
}
