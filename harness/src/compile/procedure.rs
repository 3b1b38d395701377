//! Calls of procedures: finding one, and matching arguments with its parameters.

use super::steps::{MODIFIERS, StepNode};
use super::{Compiler, library};
use crate::error::{Error, Result};
use crate::program::Step;
use crate::text::{count, join};
use crate::yaml::{Fields, Kind, Node};

pub(super) struct Procedure {
    definition: Node,
    in_library: bool,
}

struct Parameter<'a> {
    name: &'a str,
    default: Option<&'a Node>,
}

impl<'a> Parameter<'a> {
    fn read(node: &'a Node) -> Result<Self> {
        let (name, default) = match node.kind() {
            Kind::Text(_) => (node, None),
            Kind::Map(pairs) if pairs.len() == 1 => (&pairs[0].0, Some(&pairs[0].1)),
            _ => return Err(node.expected("a parameter such as `size` or `level: 0`")),
        };
        let name = name.text()?;
        Ok(Self { name, default })
    }
}

/// What the call gives for each parameter, by position, by name or as a modifier.
fn arguments<'a>(params: &[Parameter], step: &StepNode<'a>) -> Result<Vec<Option<&'a Node>>> {
    let names: Vec<_> = params.iter().map(|param| param.name).collect();
    let mut beside = names.clone();
    beside.retain(|name| MODIFIERS.contains(name));
    let modifiers = step.modifiers(&beside)?;
    // A lone parameter may well be a picture or a row, which are mappings too.
    let takes_mapping = matches!(params, [only] if only.default.is_none());
    let mut given: Vec<_> = match step.value.kind() {
        Kind::Map(_) if !takes_mapping => {
            let fields = Fields::new(step.value, &names)?;
            names.iter().map(|name| fields.get(name)).collect()
        }
        _ => step.value.items().iter().map(Some).collect(),
    };
    if given.len() > params.len() {
        return Err(wrong_count(params, step));
    }
    given.resize(params.len(), None);
    for (param, argument) in params.iter().zip(&mut given) {
        let name = param.name;
        if let Some(modifier) = modifiers.get(name).filter(|_| beside.contains(&name))
            && argument.replace(modifier).is_some()
        {
            return Err(modifier.error(format!("`{name}` is given twice")));
        }
        if argument.or(param.default).is_none() {
            let missing = format!("`{}` needs the argument `{name}`", step.name);
            return Err(step.key.error(missing).help(usage(params)));
        }
    }
    Ok(given)
}

fn wrong_count(params: &[Parameter], step: &StepNode) -> Error {
    let (takes, given) = (count(params.len(), "argument"), step.value.items().len());
    let message = format!("`{}` takes {takes}, not {given}", step.name);
    step.key.error(message).help(usage(params))
}

fn usage(params: &[Parameter]) -> String {
    match params {
        [] => "call it with `[]`".into(),
        _ => format!("it takes {}", join(params.iter().map(|p| p.name), ", ")),
    }
}

impl Compiler {
    /// The procedure that the step calls. A case's own definitions come before the library.
    pub(super) fn procedure(&self, step: &StepNode) -> Option<Procedure> {
        let in_library = library::procedure(step.name);
        let is_built_in = |node: &Node| node.place().source.built_in;
        let is_users_call = !is_built_in(step.key);
        // A user's definition does not take the library's place within a built-in spec's procedures.
        let defined = (self.scope.definition(step.name))
            .filter(|own| in_library.is_none() || is_users_call || is_built_in(own));
        // A retired procedure takes a list, so a mapping is meant for the library's.
        let is_for_library = in_library.is_some() && step.value.pairs().is_ok();
        let own = match defined {
            None if is_users_call && !is_for_library => {
                self.scope.retired(step.name, step.value.items().len())
            }
            _ => defined,
        };
        Some(Procedure {
            definition: own.or(in_library)?.clone(),
            in_library: own.is_none(),
        })
    }

    pub(super) fn expand(
        &mut self,
        procedure: &Procedure,
        step: &StepNode,
        out: &mut Vec<Step>,
    ) -> Result<()> {
        let fields = Fields::new(&procedure.definition, &["takes", "steps"])?;
        let params = fields.items("takes").iter().map(Parameter::read);
        let params = params.collect::<Result<Vec<_>>>()?;
        let given = arguments(&params, step)?;
        let outer = self.calling_line;
        self.calling_line = outer.or(Some(step.whole.place().line));
        if procedure.in_library {
            let caller = std::mem::replace(&mut self.scope, library::scope());
            self.callers.push(caller);
        }
        let called = |error: Error| match outer {
            None => error.help(format!("`{}` is called at {}", step.name, step.key.place())),
            Some(_) => error,
        };
        for (param, given) in params.iter().zip(given) {
            let value = match (given, param.default) {
                (None, Some(default)) => self.scope.resolve(default).map_err(called)?,
                (given, _) => given.expect("it is given or has a default").clone(),
            };
            self.scope.bind(param.name, value);
        }
        self.body(fields.require("steps")?, out).map_err(called)?;
        self.scope.unbind(params.len());
        if let Some(caller) = self.callers.pop_if(|_| procedure.in_library) {
            self.scope = caller;
        }
        self.calling_line = outer;
        Ok(())
    }
}
