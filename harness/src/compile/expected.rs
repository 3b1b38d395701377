//! The values of `returns`, `writes` and `error`.

use glvet_registry::{egl, gl};

use super::Compiler;
use crate::error::Result;
use crate::gl::Command;
use crate::program::{Errors, Expected, Token};
use crate::yaml::{Fields, Kind, Node};

impl Compiler {
    pub(super) fn expected(&self, node: &Node) -> Result<Expected> {
        let each = |items: &[Node]| {
            items
                .iter()
                .map(|item| self.expected(item))
                .collect::<Result<_>>()
        };
        match node.kind() {
            Kind::Text(text) if text == "untouched" => Ok(Expected::Untouched),
            Kind::List(items) => each(items).map(Expected::List),
            Kind::Map(_) => {
                let fields = Fields::new(node, &["near", "within", "min", "max", "not", "any"])?;
                let expr = |key| fields.read(key, |node| self.expr(node));
                let only = |keys: &[&str]| Fields::new(node, keys).map(drop);
                if let Some(inner) = fields.get("not") {
                    only(&["not"])?;
                    Ok(Expected::Not(Box::new(self.expected(inner)?)))
                } else if let Some(options) = fields.get("any") {
                    only(&["any"])?;
                    each(options.list()?).map(Expected::Any)
                } else if let Some(value) = expr("near")? {
                    only(&["near", "within"])?;
                    Ok(Expected::Near {
                        value,
                        within: self.expr(fields.require("within")?)?,
                    })
                } else if fields.get("min").or(fields.get("max")).is_some() {
                    only(&["min", "max"])?;
                    Ok(Expected::Range {
                        min: expr("min")?,
                        max: expr("max")?,
                    })
                } else {
                    Err(node.error("this needs one of `near`, `min`, `max`, `not` and `any`"))
                }
            }
            _ => match self.elements(node)?.as_slice() {
                [] => Err(node.expected("a value")),
                [one] => Ok(Expected::Equal(one.clone())),
                many => Ok(Expected::List(
                    many.iter().cloned().map(Expected::Equal).collect(),
                )),
            },
        }
    }

    pub(super) fn errors(&mut self, command: Command, fields: &Fields) -> Result<Errors> {
        let (success, codes, example) = match command.is_egl() {
            true => (
                egl::SUCCESS,
                egl::SUCCESS..=egl::CONTEXT_LOST,
                egl::BAD_ACCESS,
            ),
            false => (
                gl::NO_ERROR,
                gl::INVALID_ENUM..=gl::CONTEXT_LOST,
                gl::INVALID_OPERATION,
            ),
        };
        let code = |node: &Node| match self.token(node)?.value {
            value if value == success || codes.contains(&value) => Ok(Token::of_error(value)),
            _ => Err(node.expected(&format!("an error code such as {}", Token::of(example)))),
        };
        let pending = fields.get("error").and_then(Node::as_text) == Some("pending");
        let allowed = match fields.get("error") {
            None => vec![Token::of_error(success)],
            Some(_) if pending => [success]
                .into_iter()
                .chain(codes.clone())
                .map(Token::of_error)
                .collect(),
            Some(list) if list.items().is_empty() => return Err(list.expected("an error code")),
            Some(list) => list.items().iter().map(code).collect::<Result<_>>()?,
        };
        Ok(Errors {
            allowed,
            read: !pending && !matches!(command, Command::glGetError | Command::eglGetError),
            into: self.declare_one(fields.get("error_as"))?,
            decides_layout: false,
        })
    }
}
