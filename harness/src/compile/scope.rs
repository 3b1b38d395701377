//! Names that are replaced before a case runs: definitions, matrix values and arguments.

use std::sync::Arc;

use super::library;
use crate::error::Result;
use crate::limits;
use crate::yaml::{Kind, Node};

/// What a spec and a file say under `define`.
#[derive(Clone, Default)]
pub(crate) struct Definitions {
    /// A later one hides an earlier one of its name.
    pub named: Vec<(String, Node)>,
    /// The procedures that a built-in spec once had.
    pub retired: Vec<(String, Node)>,
}

#[derive(Clone)]
struct Binding {
    name: String,
    value: Node,
    /// Whether the names inside it were already replaced, where it was written.
    resolved: bool,
}

#[derive(Clone)]
pub(crate) struct Scope {
    definitions: Arc<Definitions>,
    locals: Vec<Binding>,
}

pub(crate) fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// Splits `name.field.field` from what follows it.
fn split_path(text: &str) -> (&str, &str) {
    let end = text
        .find(|c| !is_name_character(c) && c != '.')
        .unwrap_or(text.len());
    text.split_at(text[..end].trim_end_matches('.').len())
}

impl Scope {
    pub fn new(definitions: Arc<Definitions>) -> Self {
        Self {
            definitions,
            locals: Vec::new(),
        }
    }

    /// Binds a value that may itself use names, such as a matrix row.
    pub fn bind_unresolved(&mut self, name: &str, value: Node) {
        self.locals.push(Binding {
            name: name.into(),
            value,
            resolved: false,
        });
    }

    pub fn bind(&mut self, name: &str, value: Node) {
        self.locals.push(Binding {
            name: name.into(),
            value,
            resolved: true,
        });
    }

    /// Forgets the latest `count` bindings.
    pub fn unbind(&mut self, count: usize) {
        self.locals.truncate(self.locals.len() - count);
    }

    pub fn definition(&self, name: &str) -> Option<&Node> {
        let mut named = self.definitions.named.iter();
        Some(&named.rfind(|entry| entry.0 == name)?.1)
    }

    /// The retired procedure of that name, if it takes that many arguments.
    pub(super) fn retired(&self, name: &str, arguments: usize) -> Option<&Node> {
        let mut retired = self.definitions.retired.iter();
        let (_, procedure) = retired.find(|entry| entry.0 == name)?;
        let takes = procedure.get("takes").map_or(0, |list| list.items().len());
        (takes == arguments).then_some(procedure)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        let locals = self.locals.iter().map(|binding| binding.name.as_str());
        locals.chain(self.definitions.named.iter().map(|entry| entry.0.as_str()))
    }

    /// Replaces every `$name` that is bound here. The rest are left as variables.
    pub fn resolve(&self, node: &Node) -> Result<Node> {
        self.resolve_within(node, 0, &mut 0)
    }

    fn resolve_within(&self, node: &Node, depth: usize, work: &mut usize) -> Result<Node> {
        *work += 1;
        Node::check_weight(*work, node.place())?;
        if depth > limits::NESTING {
            return Err(Node::too_deep()
                .at(node.place())
                .help("does a definition use itself?"));
        }
        let mut inner = |child| self.resolve_within(child, depth + 1, work);
        let kind = match node.kind() {
            _ if !node.has_dollar() => return Ok(node.clone()),
            Kind::Text(text) => return self.resolve_text(node, text, depth, work),
            Kind::Null => Kind::Null,
            Kind::List(items) => Kind::List(items.iter().map(inner).collect::<Result<_>>()?),
            Kind::Map(pairs) => {
                let pairs = pairs
                    .iter()
                    .map(|(key, value)| Ok((inner(key)?, inner(value)?)));
                Kind::Map(pairs.collect::<Result<_>>()?)
            }
        };
        Node::new(kind, node.place())
    }

    fn resolve_text(
        &self,
        node: &Node,
        text: &str,
        depth: usize,
        work: &mut usize,
    ) -> Result<Node> {
        // Most uses are a whole value, which needs no new text.
        if let Some((path, "")) = text.strip_prefix('$').map(split_path) {
            match self.look_up(path, node, depth, work)? {
                None => return Ok(node.clone()),
                Some((value, "")) => return Ok(value),
                Some(_) => {}
            }
        }
        let mut out = String::new();
        let mut rest = text;
        while let Some((before, after)) = rest.split_once('$') {
            out += before;
            let (path, after) = split_path(after);
            rest = after;
            // In `$$name`, the value is the name of a variable.
            let indirect = out.ends_with('$');
            let Some((value, fields)) = self.look_up(path, node, depth, work)? else {
                out.extend(["$", path]);
                continue;
            };
            let value = value.as_text().ok_or_else(|| {
                node.error(format!(
                    "`${path}` is not a single value, so it cannot be used here"
                ))
            })?;
            // Parentheses keep the operators around an expression from binding to a part of it.
            let compound = !indirect && value.contains(|c| " +-*/%|&^<>=".contains(c));
            out.extend(if compound {
                ["(", value, ")"]
            } else {
                [value, fields, ""]
            });
            if out.len() > limits::EXPRESSION_BYTES {
                return Err(node.error(format!(
                    "this expands past the limit of {} bytes",
                    limits::EXPRESSION_BYTES
                )));
            }
        }
        Node::new(Kind::Text(out + rest), node.place())
    }

    /// The value at `path`, and any `.index` left over because the value is a variable.
    fn look_up<'a>(
        &self,
        path: &'a str,
        user: &Node,
        depth: usize,
        work: &mut usize,
    ) -> Result<Option<(Node, &'a str)>> {
        let dot = path.bytes().position(|byte| byte == b'.');
        let (name, mut fields) = path.split_at(dot.unwrap_or(path.len()));
        let local = self
            .locals
            .iter()
            .rev()
            .find(|binding| binding.name == name);
        let local = local.map(|binding| (binding.value.clone(), binding.resolved));
        // A variable's fields are numbers, so one that is named `library` stays a variable.
        let is_field = fields
            .get(1..)
            .is_some_and(|field| field.starts_with(char::is_alphabetic));
        let built_in = (name == library::NAME && is_field).then(library::root);
        let defined = || Some((self.definition(name).or(built_in)?.clone(), false));
        let Some((mut value, mut resolved)) = local.or_else(defined) else {
            return Ok(None);
        };
        loop {
            // Only the part that is used gets resolved, so a row's fields can use each other.
            if !resolved && (fields.is_empty() || value.as_text().is_some()) {
                value = self.resolve_within(&value, depth + 1, work)?;
                resolved = true;
            }
            let Some(field) = fields.split('.').nth(1) else {
                return Ok(Some((value, fields)));
            };
            let next = match value.kind() {
                Kind::Text(_) if field.parse::<usize>().is_ok() => {
                    return Ok(Some((value, fields)));
                }
                Kind::List(items) => field.parse().ok().and_then(|index: usize| items.get(index)),
                _ => value.get(field),
            };
            let missing = || {
                let keys = value
                    .pairs()
                    .unwrap_or_default()
                    .iter()
                    .filter_map(|pair| pair.0.as_text());
                user.error(format!("`${name}` has no field `{field}`"))
                    .suggest(field, keys)
            };
            value = next.ok_or_else(missing)?.clone();
            fields = &fields[field.len() + 1..];
        }
    }
}
