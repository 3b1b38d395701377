//! Parses expressions.

use std::borrow::Cow;

use glvet_drivers::Api;
use glvet_registry::{TARGETS, Target, egl, gl};

use super::{Compiler, is_name_character};
use crate::error::{Error, Result};
use crate::gl::{Feature, Standard};
use crate::limits;
use crate::program::{Expr, Operator, Token, Value, VariableId};
use crate::yaml::{Fields, Node};

pub(crate) fn parse_number(text: &str) -> Option<Value> {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let sign = if text.starts_with('-') { -1 } else { 1 };
    let is = |word: &str| digits.eq_ignore_ascii_case(word);
    match digits.strip_prefix("0x").or(digits.strip_prefix("0X")) {
        Some(hex) if hex.starts_with(['-', '+']) => None,
        Some(hex) => i64::from_str_radix(hex, 16)
            .ok()
            .map(|value| Value::Int(sign * value)),
        None if is(".inf") => Some(Value::Float(sign as f64 * f64::INFINITY)),
        None if is(".nan") => Some(Value::Float(f64::NAN)),
        None if is("true") || is("gl_true") => Some(Value::Int(sign)),
        None if is("false") || is("gl_false") => Some(Value::Int(0)),
        None if !digits.starts_with(|c: char| c.is_ascii_digit() || c == '.') => None,
        None => text
            .parse()
            .map(Value::Int)
            .or_else(|_| text.parse().map(Value::Float))
            .ok(),
    }
}

/// The whole name of an enum or an extension, whose `GL_` a case may leave out.
pub(crate) fn with_prefix(name: &str) -> Cow<'_, str> {
    if name.starts_with("GL_") || name.starts_with("EGL_") {
        name.into()
    } else {
        format!("GL_{name}").into()
    }
}

/// A condition on the driver alone.
pub(crate) fn requirement(node: &Node, api: Api) -> Result<Expr> {
    Parser::parse(node, api, None)
}

impl Compiler {
    pub(super) fn expr(&self, node: &Node) -> Result<Expr> {
        Parser::parse(node, self.api(), Some(self))
    }

    pub(super) fn expr_or_zero(&self, fields: &Fields, key: &str) -> Result<Expr> {
        let given = fields.read(key, |node| self.expr(node))?;
        Ok(given.unwrap_or(Expr::int(0)))
    }
}

struct Parser<'a> {
    node: &'a Node,
    rest: &'a str,
    api: Api,
    compiler: Option<&'a Compiler>,
    depth: usize,
}

impl<'a> Parser<'a> {
    fn parse(node: &'a Node, api: Api, compiler: Option<&'a Compiler>) -> Result<Expr> {
        let text = node
            .as_text()
            .ok_or_else(|| node.expected("a number, an enum or an expression"))?;
        if let Some(number) = parse_number(text) {
            return Ok(Expr::Number(number));
        }
        if text.len() > limits::EXPRESSION_BYTES {
            let limit = limits::EXPRESSION_BYTES;
            return Err(node.error(format!(
                "this expression is longer than the limit of {limit} bytes"
            )));
        }
        let mut parser = Parser {
            node,
            rest: text.trim(),
            api,
            compiler,
            depth: 0,
        };
        let expr = parser.level(0)?;
        if parser.rest.is_empty() {
            Ok(expr)
        } else {
            Err(parser.unexpected("an operator"))
        }
    }

    fn unexpected(&self, wanted: &str) -> Error {
        match self.rest {
            "" => self
                .node
                .error(format!("expected {wanted} at the end of this expression")),
            rest => self
                .node
                .error(format!("expected {wanted} before `{rest}`")),
        }
    }

    fn eat(&mut self, symbol: &str) -> bool {
        // Most tries fail at the first byte, which is far quicker to compare than the whole.
        let starts = self.rest.as_bytes().first() == symbol.as_bytes().first();
        let Some(after) = starts.then(|| self.rest.strip_prefix(symbol)).flatten() else {
            return false;
        };
        // `<` is not the start of `<<`, nor `or` that of `order`.
        let longer = match symbol {
            "<" | ">" => after.starts_with(symbol),
            _ => symbol.ends_with(is_name_character) && after.starts_with(is_name_character),
        };
        if !longer {
            self.rest = after.trim_start();
        }
        !longer
    }

    fn require(&mut self, symbol: &str) -> Result<()> {
        if self.eat(symbol) {
            Ok(())
        } else {
            Err(self.unexpected(&format!("`{symbol}`")))
        }
    }

    fn take(&mut self, len: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(len);
        self.rest = rest.trim_start();
        taken
    }

    fn word(&mut self) -> &'a str {
        self.take(word_len(self.rest))
    }

    /// A word, which goes on past the sign of an exponent, as in `1e-6`.
    fn word_or_number(&mut self) -> &'a str {
        let (word, after) = self.rest.split_at(word_len(self.rest));
        let is_mantissa = |text: &str| text.parse::<f64>().is_ok();
        match (
            word.strip_suffix(['e', 'E']),
            after.strip_prefix(['-', '+']),
        ) {
            (Some(mantissa), Some(exponent)) if is_mantissa(mantissa) => {
                self.take(word.len() + 1 + word_len(exponent))
            }
            _ => self.word(),
        }
    }

    fn nested(&mut self, parse: impl FnOnce(&mut Self) -> Result<Expr>) -> Result<Expr> {
        self.depth += 1;
        if self.depth > limits::NESTING {
            return Err(Node::too_deep().at(self.node.place()));
        }
        let expr = parse(self);
        self.depth -= 1;
        expr
    }

    fn level(&mut self, level: usize) -> Result<Expr> {
        let Some(operators) = Operator::LEVELS.get(level) else {
            return self.nested(Self::term);
        };
        if level == Operator::COMPARISONS && self.eat("not") {
            return Ok(Expr::Not(Box::new(
                self.nested(|parser| parser.level(level))?,
            )));
        }
        let mut left = self.level(level + 1)?;
        while !self.rest.is_empty()
            && let Some(&operator) = operators
                .iter()
                .find(|operator| self.eat(operator.symbol()))
        {
            left = binary(operator, left, self.level(level + 1)?);
        }
        Ok(left)
    }

    fn term(&mut self) -> Result<Expr> {
        if self.eat("(") {
            let inner = self.level(0)?;
            return self.require(")").map(|()| inner);
        }
        if self.eat("-") {
            return Ok(binary(
                Operator::Subtract,
                Expr::int(0),
                self.nested(Self::term)?,
            ));
        }
        if self.eat("$") {
            let path = self.word();
            let compiler = self.compiler(path)?;
            let slot = compiler.slot(path, self.node)?;
            let known = compiler.flow.known.get(&slot).cloned();
            return Ok(known.unwrap_or_else(|| Expr::Variable(slot, path.into())));
        }
        match self.word_or_number() {
            "" => Err(self.unexpected("a value")),
            "gl" => self.version_test(Standard::Gl),
            "es" => self.version_test(Standard::Es),
            "egl" => self.version_test(Standard::Egl),
            "core" => Ok(Expr::Number((self.api == Api::GlCore).into())),
            word if self.eat("(") => {
                let value = self.function(word)?;
                self.require(")").map(|()| value)
            }
            word => self.literal(word),
        }
    }

    fn compiler(&self, variable: &str) -> Result<&'a Compiler> {
        self.compiler.ok_or_else(|| {
            self.node
                .error(format!("unknown variable `${variable}` in `needs`"))
        })
    }

    fn array(&mut self) -> Result<(VariableId, String)> {
        self.require("$")?;
        let name = self.word();
        Ok((
            self.compiler(name)?.variable_named(name, self.node)?,
            name.into(),
        ))
    }

    fn function(&mut self, name: &str) -> Result<Expr> {
        match name {
            "min" | "max" => {
                let first = self.level(0)?;
                self.require(",")?;
                let operator = if name == "min" {
                    Operator::Min
                } else {
                    Operator::Max
                };
                Ok(binary(operator, first, self.level(0)?))
            }
            "log2" => Ok(Expr::Log2(Box::new(self.level(0)?))),
            "dimensions" => match self.level(0)?.constant() {
                Some(target) => Ok(Expr::int(dimensions(target.int() as u32))),
                None => Err(self
                    .node
                    .error("the target must be known before the case runs")
                    .help("give `dims` to say which command to call")),
            },
            "distinct" => self
                .array()
                .map(|(variable, name)| Expr::Distinct(variable, name)),
            "differing" => {
                let first = self.array()?;
                self.require(",")?;
                Ok(Expr::Differing([first, self.array()?]))
            }
            _ => Err(self
                .node
                .error(format!("unknown function `{name}`"))
                .suggest(
                    name,
                    ["min", "max", "log2", "dimensions", "distinct", "differing"],
                )),
        }
    }

    fn version_test(&mut self, standard: Standard) -> Result<Expr> {
        let api = self.api;
        let test = |feature: Feature| match feature.settled_by(api) {
            Some(answer) => Expr::Number(answer.into()),
            None => Expr::Feature(feature),
        };
        let Some(relation) = [">=", "<=", ">", "<", "==", "!="]
            .into_iter()
            .find(|symbol| self.eat(symbol))
        else {
            return Ok(test(Feature::AtLeast(standard, (1, 0))));
        };
        let text = self.word();
        let (major, minor) = text.split_once('.').unwrap_or((text, "0"));
        let version = major.parse().ok().zip(minor.parse::<u8>().ok());
        let version = version.ok_or_else(|| {
            self.node
                .error(format!("`{text}` is not a version such as 3.0"))
        })?;
        let next = (version.0, version.1.saturating_add(1));
        let at_least = |version| test(Feature::AtLeast(standard, version));
        let below = |version| test(Feature::Below(standard, version));
        Ok(match relation {
            ">=" => at_least(version),
            ">" => at_least(next),
            "<" => below(version),
            "<=" => below(next),
            "!=" => binary(Operator::Or, below(version), at_least(next)),
            _ => binary(Operator::And, at_least(version), below(next)),
        })
    }

    fn literal(&self, word: &str) -> Result<Expr> {
        if let Some(number) = parse_number(word) {
            return Ok(Expr::Number(number));
        }
        let tokens = if word.starts_with("EGL_") {
            &egl::TOKENS
        } else {
            &gl::TOKENS
        };
        let full = with_prefix(word);
        if let Some((name, value)) = tokens.get(&full) {
            return Ok(Expr::Token(Token {
                name: name.into(),
                value,
            }));
        }
        // Extension names go on in lower case after their vendor, and enums do not.
        let parts: Vec<_> = full.splitn(3, '_').collect();
        if let [_, vendor, name] = parts[..]
            && name.contains(char::is_lowercase)
            && !vendor.contains(char::is_lowercase)
            && tokens.get(&full.to_uppercase()).is_none()
        {
            return Ok(Expr::Feature(Feature::Extension(full.into())));
        }
        let error = self.node.error(format!("unknown enum `{word}`"));
        Err(match self.compiler {
            Some(compiler) if compiler.variables.contains_key(word) => {
                error.help(format!("did you mean `${word}`?"))
            }
            _ => error.suggest(&full, tokens.names()),
        })
    }
}

fn word_len(text: &str) -> usize {
    let end = text.find(|c| !is_name_character(c) && c != '.');
    end.unwrap_or(text.len())
}

/// Drops the side of `and` or `or` that is already decided, so that a skip names only what is lacking.
fn binary(operator: Operator, left: Expr, right: Expr) -> Expr {
    if matches!(operator, Operator::And | Operator::Or) {
        let decides = operator == Operator::Or;
        for (side, other) in [(&left, &right), (&right, &left)] {
            match side.constant() {
                Some(value) if value.is_true() == decides => return Expr::Number(decides.into()),
                Some(_) if is_condition(other) => {
                    return other.clone();
                }
                _ => {}
            }
        }
    }
    Expr::Binary(operator, Box::new(left), Box::new(right))
}

/// Whether it can only be 0 or 1.
fn is_condition(expr: &Expr) -> bool {
    matches!(
        expr,
        Expr::Feature(_) | Expr::Not(_) | Expr::Binary(Operator::And | Operator::Or, ..)
    )
}

/// The number in the name of the TexImage command that takes this target, face or proxy.
fn dimensions(token: u32) -> i64 {
    let proxied = || TARGETS.iter().find(|target| target.proxy == Some(token));
    let target = Target::of_image(token).or_else(proxied);
    target.map_or(2, |target| target.dimensions as i64)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::yaml::{Builder, Source};

    #[test]
    fn the_sign_of_an_exponent_is_no_operator() {
        for (text, value) in [("2 * (25e-2)", 0.5), ("1E+2-1", 99.0), ("0x1e-1", 29.0)] {
            let node = Builder::at(Source::generated().place(1, 0, 1)).text(text);
            let expr = requirement(&node, Api::Gles2).unwrap();
            assert_eq!(expr.constant(), Some(Value::Float(value)), "{text}");
        }
    }
}
