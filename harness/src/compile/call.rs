//! Steps that call a GL or EGL command.

use glvet_registry::{egl, gl};

use super::Compiler;
use super::steps::StepNode;
use crate::error::Result;
use crate::gl::{CType, Command, Length, Param, Role};
use crate::limits;
use crate::program::{Arg, Call, Expected, Expr, Output, Slot, Value};
use crate::text::count;
use crate::yaml::{Fields, Node};

pub(crate) fn command(node: &Node) -> Result<Command> {
    let name = node.text()?;
    Command::named(name).ok_or_else(|| match glvet_registry::signature(name) {
        Some(_) => node
            .error(format!(
                "`{name}` is a real command, but cases cannot call it"
            ))
            .help("`glvet list --commands` prints those that they can call"),
        None => {
            let known = Command::ALL.iter().map(|command| command.name());
            node.error(format!("unknown command `{name}`"))
                .suggest(name, known)
        }
    })
}

/// A call whose scalar arguments are known, so that the others can be sized.
pub(super) struct CallSite<'a> {
    pub command: Command,
    pub node: &'a Node,
    pub fields: Fields<'a>,
    pub must_fail: bool,
    scalars: Vec<(&'static str, Expr)>,
}

impl CallSite<'_> {
    pub fn scalar(&self, name: &str) -> Option<&Expr> {
        self.scalars
            .iter()
            .find(|scalar| scalar.0 == name)
            .map(|scalar| &scalar.1)
    }

    pub fn known(&self, name: &str) -> Option<i64> {
        Some(self.scalar(name)?.constant()?.int())
    }

    /// An argument that sizes memory. A negative one sizes none.
    pub fn amount(&self, name: &str) -> Result<usize> {
        let unknown = || {
            self.node
                .error(format!("`{name}` must be known before the case runs"))
        };
        Ok(usize::try_from(self.known(name).ok_or_else(unknown)?).unwrap_or(0))
    }

    fn len(&self, length: Length) -> Result<usize> {
        let len = match length {
            Length::Argument(name, each) => self.amount(name)?.saturating_mul(each),
            Length::Fixed(len) => len,
            Length::ClearValue if self.known("buffer") == Some(gl::COLOR.into()) => 4,
            Length::ClearValue => 1,
            Length::Attributes => 0,
            Length::Parameter => match self.known("pname").unwrap_or(0) as u32 {
                gl::TEXTURE_BORDER_COLOR
                | gl::TEXTURE_SWIZZLE_RGBA
                | gl::TEXTURE_CROP_RECT_OES
                | gl::VIEWPORT
                | gl::SCISSOR_BOX
                | gl::COLOR_CLEAR_VALUE
                | gl::CURRENT_COLOR => 4,
                gl::SAMPLE_POSITION => 2,
                _ => 1,
            },
        };
        if len > limits::ARRAY_ELEMENTS {
            return Err(self.node.error(format!(
                "the call has more elements than the limit of {}",
                limits::ARRAY_ELEMENTS
            )));
        }
        Ok(len)
    }
}

impl Compiler {
    pub(super) fn call(&mut self, command: Command, step: &StepNode) -> Result<Call> {
        let fields = step.modifiers(&modifiers(command))?;
        if !command.is_egl() {
            self.require_context(step.key)?;
        }
        let (params, nodes): (Vec<_>, _) = (command.inputs().collect(), step.value.items());
        if params.len() != nodes.len() {
            let message = format!(
                "{} takes {}, not {}",
                step.name,
                count(params.len(), "argument"),
                nodes.len()
            );
            return Err(step.key.error(message).help(command.usage()));
        }
        let mut scalars = Vec::new();
        for (param, node) in params.iter().zip(nodes) {
            if let Role::Scalar(kind) = param.role {
                scalars.push((param.name(), self.scalar(node, kind)?));
            }
        }
        let mut errors = self.errors(command, &fields)?;
        let site = CallSite {
            command,
            node: step.key,
            fields,
            must_fail: !errors.may_succeed(),
            scalars,
        };
        let args = params
            .iter()
            .zip(nodes)
            .map(|(param, node)| self.argument(param, node, &site));
        let args = args.collect::<Result<_>>()?;
        let returns = command.result().and(site.fields.get("returns"));
        let returns = returns.map(|node| self.expected(node)).transpose()?;
        let output = command
            .output()
            .map(|role| self.output(role, &site))
            .transpose()?;
        let results = self.results(&site, output.as_ref())?;
        let has = |key| site.fields.get(key).is_some();
        let is_check = (errors.read && has("error")) || has("returns") || has("writes");
        self.follow(&site, &mut errors)?;
        Ok(Call {
            command,
            args,
            output,
            errors,
            returns,
            results,
            is_check,
        })
    }

    fn scalar(&mut self, node: &Node, kind: CType) -> Result<Expr> {
        match kind {
            CType::Handle => self.handle(node),
            _ => fitting(self.expr(node)?, kind, node),
        }
    }

    /// `$config` comes to be on first use, unless the case has a variable of that name.
    pub(super) fn handle(&mut self, node: &Node) -> Result<Expr> {
        if node.as_text() == Some("$config") && !self.variables.contains_key("config") {
            let id = self
                .program
                .config
                .unwrap_or_else(|| self.variable("config", 1));
            self.variables.insert("config".into(), id);
            self.program.config = Some(id);
        }
        match node.is_null() {
            true => Ok(Expr::int(0)),
            false => fitting(self.expr(node)?, CType::Handle, node),
        }
    }

    fn argument(&mut self, param: &Param, node: &Node, site: &CallSite) -> Result<Arg> {
        match (param.role, site.scalar(param.name())) {
            (_, Some(expr)) => Ok(Arg::Scalar(expr.clone())),
            (Role::Array(..), _) if param.nullable && node.is_null() => Ok(Arg::Null),
            (Role::Array(element, length), _) => self.array(param, element, length, node, site),
            (Role::Pixels, _) => self.pixels(node, site),
            (Role::Blocks, _) => self.blocks(node, site),
            (Role::Bytes, _) => self.bytes(param, node, site),
            (Role::Texel, _) => self.texel(node, site),
            (Role::Text, _) => Ok(Arg::Text(node.text()?.into())),
            (role, _) => unreachable!("no input of a callable command is {role:?}"),
        }
    }

    fn array(
        &self,
        param: &Param,
        element: CType,
        length: Length,
        node: &Node,
        site: &CallSite,
    ) -> Result<Arg> {
        let items = self
            .elements(node)?
            .into_iter()
            .map(|item| fitting(item, element, node));
        let (items, needed) = (items.collect::<Result<Vec<_>>>()?, site.len(length)?);
        if items.len() < needed {
            let has = count(items.len(), "element");
            return Err(node.error(format!(
                "`{}` has {has}, and the call reads {needed}",
                param.name()
            )));
        }
        let (end, name) = match site.command.is_egl() {
            true => (egl::NONE, "EGL_NONE"),
            false => (gl::NONE, "GL_NONE"),
        };
        let ends = |pair: &[Expr]| pair[0].constant() == Some(Value::Int(end.into()));
        if length == Length::Attributes && !node.is_null() && !items.chunks(2).any(ends) {
            return Err(node.error(format!("an attribute list is pairs followed by {name}")));
        }
        Ok(match self.whole_variable(node) {
            _ if node.is_null() => Arg::Null,
            Some(variable) => Arg::Variable(element, variable),
            None => Arg::Array(element, items),
        })
    }

    fn output(&mut self, role: Role, site: &CallSite) -> Result<Output> {
        let (element, length) = match role {
            Role::Output(element, length) => (element, length),
            Role::BlocksOutput => return self.blocks_output(site),
            _ => return self.pixels_output(site),
        };
        let key = match site.command.result() {
            Some(_) => "writes",
            None => "returns",
        };
        let node = site.fields.get(key);
        let expected = node.map(|node| self.expected(node)).transpose()?;
        let stated = expected.as_ref().and_then(Expected::len);
        let mut len = site.len(length)?;
        if let Some(room) = site.fields.get("size") {
            len = self.integer::<u16>(room, "a number of values")?.into();
        }
        // glvet does not know how many values every parameter has, so it takes the case's word.
        if length == Length::Parameter && site.fields.get("size").is_none() {
            let named = site.fields.get("as").map(|names| names.items().len());
            len = stated.unwrap_or(len.max(named.unwrap_or(0)));
        } else if let Some((node, stated)) = node.zip(stated).filter(|both| both.1 != len) {
            return Err(node.error(format!(
                "the call gives {}, not {stated}",
                count(len, "value")
            )));
        }
        Ok(Output::Values {
            element,
            len,
            exact: length != Length::Parameter || node.is_some(),
            expected,
        })
    }

    /// The slots that `as` names. For pixels it names the picture that matched, which is no result.
    fn results(&mut self, site: &CallSite, output: Option<&Output>) -> Result<Vec<Slot>> {
        let Some(names) = site.fields.get("as") else {
            return Ok(Vec::new());
        };
        let returned = usize::from(site.command.result().is_some());
        let written = match output {
            Some(Output::Values { len, .. }) => *len,
            Some(_) => return Ok(Vec::new()),
            None => 0,
        };
        match names.list() {
            Ok(list) if list.len() > returned + written => Err(names.error(format!(
                "the call gives only {}",
                count(returned + written, "value")
            ))),
            Ok(list) => list
                .iter()
                .map(|name| Ok(self.declare(name, 1)?[0]))
                .collect(),
            Err(_) => self.declare(names, if returned == 1 { 1 } else { written }),
        }
    }
}

fn modifiers(command: Command) -> Vec<&'static str> {
    let mut keys = vec!["error", "error_as"];
    match (command.result(), command.output()) {
        (None, None) => {}
        (Some(_), Some(_)) => keys.extend(["as", "returns", "writes"]),
        (_, Some(Role::PixelsOutput | Role::BlocksOutput)) => {
            keys.extend(["as", "returns", "offset"])
        }
        _ => keys.extend(["as", "returns"]),
    }
    let takes_size = match command.output() {
        Some(Role::PixelsOutput) => !command.has_param("width"),
        Some(Role::BlocksOutput | Role::Output(_, Length::Parameter)) => true,
        _ => false,
    };
    keys.extend(takes_size.then_some("size"));
    keys
}

/// Refuses a constant that the C type would change.
fn fitting(expr: Expr, kind: CType, node: &Node) -> Result<Expr> {
    let range = match kind {
        CType::Byte | CType::Bool => -128..=255,
        CType::Ushort => 0..=u16::MAX.into(),
        CType::Int => i32::MIN.into()..=i32::MAX.into(),
        CType::Enum | CType::Uint => i32::MIN.into()..=u32::MAX.into(),
        _ => i64::MIN..=i64::MAX,
    };
    match expr.constant() {
        _ if matches!(expr, Expr::Feature(_)) => Err(node.expected("a number or an enum")),
        _ if kind.is_float() || matches!(expr, Expr::Token(_)) => Ok(expr),
        Some(Value::Float(_)) => Err(node.expected("an integer")),
        Some(Value::Int(value)) if !range.contains(&value) => {
            Err(node.error(format!("{value} does not fit the parameter's type")))
        }
        _ => Ok(expr),
    }
}
