//! Values that must be known before the case runs.

use super::Compiler;
use crate::error::Result;
use crate::program::{Expr, Token, Value};
use crate::yaml::Node;

impl Compiler {
    pub(super) fn constant(&self, node: &Node) -> Result<Value> {
        let value = self.expr(node)?.constant();
        value.ok_or_else(|| node.error("this value must be known before the case runs"))
    }

    pub(super) fn integer<T: TryFrom<i64>>(&self, node: &Node, what: &str) -> Result<T> {
        match self.constant(node)? {
            Value::Int(value) => T::try_from(value).map_err(|_| node.expected(what)),
            Value::Float(_) => Err(node.expected(what)),
        }
    }

    pub(super) fn token(&self, node: &Node) -> Result<Token> {
        match self.expr(node)? {
            Expr::Token(token) => Ok(token),
            _ => self.integer(node, "an enum").map(Token::of),
        }
    }

    pub(super) fn number(&self, node: &Node) -> Result<f64> {
        Ok(self.constant(node)?.float())
    }

    pub(super) fn numbers<const N: usize>(&self, list: &Node, what: &str) -> Result<[f64; N]> {
        let numbers = list.list()?.iter().map(|node| self.number(node));
        let numbers: Vec<_> = numbers.collect::<Result<_>>()?;
        numbers.try_into().map_err(|_| list.expected(what))
    }
}
