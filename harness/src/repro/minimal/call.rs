//! One call, and its data.

use std::collections::BTreeMap;

use super::Writer;
use crate::gl::{CType, Command, Role, providers};
use crate::outcome::{Failure, Kind};
use crate::program::{Action, Arg, Call, Data, Output, Program, Slot, VariableId};
use crate::repro::syntax::{string, token, type_name, wrapped};
use crate::text::join;

/// Data is tried for a pattern of up to this many bytes, which is the largest pixel.
const LONGEST_PERIOD: usize = 16;

/// The variable that the call's output fills, and its type, if that is all that it gives.
fn filled_variable(program: &Program, call: &Call) -> Option<(VariableId, CType)> {
    let Some(Output::Values {
        element,
        len,
        expected: None,
        ..
    }) = &call.output
    else {
        return None;
    };
    let id = call.results.first()?.variable;
    let is_whole = call.results.len() == *len && program.variables[id].len == *len;
    let is_one = call.results.iter().all(|slot| slot.variable == id);
    (is_whole && is_one && call.command.result().is_none()).then_some((id, *element))
}

/// The variables that only outputs of one type fill, so that a call can write to them directly.
pub(super) fn output_types(program: &Program) -> BTreeMap<VariableId, CType> {
    let mut types = BTreeMap::new();
    let mut note = |id, kind: Option<CType>| {
        let known = types.entry(id).or_insert(kind);
        known.take_if(|known| Some(*known) != kind);
    };
    for step in program.all_steps() {
        match &step.action {
            Action::Call(call) => {
                let kind = filled_variable(program, call).map(|filled| filled.1);
                call.results
                    .iter()
                    .for_each(|slot| note(slot.variable, kind));
            }
            Action::Let(pairs) => pairs.iter().for_each(|pair| note(pair.0.variable, None)),
            _ => {}
        }
    }
    types
        .into_iter()
        .filter_map(|(id, kind)| Some((id, kind?)))
        .collect()
}

pub(super) fn get_error(command: Command) -> &'static str {
    match command.is_egl() {
        true => "eglGetError()",
        false => "glGetError()",
    }
}

impl Writer<'_> {
    /// Sets a variable, unless nothing reads it.
    pub(super) fn keep(&mut self, slot: Slot, value: &str) {
        if self.read.contains(&slot.variable) {
            self.line(format!("{} = {value};", self.names.slot(slot)));
        }
    }

    /// The name under which the driver at hand offers the command.
    pub(super) fn spelling(&self, command: Command) -> Option<&'static str> {
        let features = self.features()?;
        let is_offered = |name: &&'static str| {
            providers(name, features.api)
                .iter()
                .any(|each| features.has(each))
        };
        command.spellings().iter().copied().find(is_offered)
    }

    /// `failure` is there for the step that the program is about. `went_wrong` holds for others too.
    pub(super) fn call(
        &mut self,
        call: &Call,
        failure: Option<&Failure>,
        went_wrong: bool,
    ) -> Option<()> {
        let (args, output) = self.arguments(call, failure)?;
        let code = format!("{}({})", self.spelling(call.command)?, args.join(", "));
        let returned = self.make_call(call, &code, failure);
        if let Some(output) = &output {
            let elements = call
                .results
                .iter()
                .skip(call.command.result().is_some().into());
            for (index, &slot) in elements.enumerate() {
                self.keep(slot, &format!("{output}[{index}]"));
            }
        }
        let get_error = get_error(call.command);
        let named = call
            .errors
            .into
            .filter(|slot| self.read.contains(&slot.variable));
        match (failure, named) {
            (Some(failure), _) => {
                self.check_call(call, failure, returned.as_deref(), output.as_deref())?
            }
            _ if !call.errors.read => {}
            (_, Some(slot)) => self.keep(slot, get_error),
            _ if went_wrong => self.line(format!("{get_error};")),
            _ if !call.errors.may_fail() => {}
            _ => self.line(format!(
                "{get_error}; /* {} */",
                join(call.errors.allowed.iter().map(token), " or ")
            )),
        }
        Some(())
    }

    /// All the arguments, and the name of the room that was declared for the output, if any was.
    fn arguments(
        &mut self,
        call: &Call,
        failure: Option<&Failure>,
    ) -> Option<(Vec<String>, Option<String>)> {
        let crashes = failure.is_some_and(|failure| failure.kind() == Kind::Crash);
        let inputs = call.args.iter().zip(call.command.inputs());
        let mut args: Vec<_> = inputs
            .map(|(arg, param)| self.argument(arg, param.role, crashes))
            .collect::<Option<_>>()?;
        let direct = filled_variable(self.program, call)
            .filter(|filled| self.types.contains_key(&filled.0) && failure.is_none());
        let mut output = None;
        for (place, param) in call.command.params().iter().enumerate() {
            let argument = match (&call.output, direct) {
                _ if param.role == Role::Count => "&(GLint){0}".into(),
                _ if !param.is_output() => continue,
                (_, Some((id, _))) if self.names.is_array(id) => self.names.variable(id).into(),
                (_, Some((id, _))) => format!("&{}", self.names.variable(id)),
                (Some(Output::Offset(offset)), _) => {
                    format!("(void *){}", self.names.compared(offset))
                }
                (Some(Output::Values { element, len, .. }), _) => {
                    let name = self.output("value", type_name(*element), len * element.bytes());
                    output.insert(name).clone()
                }
                (Some(Output::Pixels { bytes, .. }), _) => output
                    .insert(self.output("pixels", "GLubyte", *bytes))
                    .clone(),
                (None, _) => return None,
            };
            args.insert(place, argument);
        }
        Some((args, output))
    }

    /// Writes the statement, and gives the variable that gets its return value, if that is needed.
    fn make_call(&mut self, call: &Call, code: &str, failure: Option<&Failure>) -> Option<String> {
        let result = call.command.result();
        let value = match result {
            Some(CType::Pointer) => format!("!!{code}"),
            _ => code.into(),
        };
        let slot = call
            .results
            .first()
            .filter(|slot| self.read.contains(&slot.variable));
        let is_checked = call.returns.is_some()
            && failure.is_some_and(|failure| failure.kind() == Kind::WrongValue);
        match (result, slot) {
            (Some(_), Some(&slot)) => {
                let name = self.names.slot(slot);
                self.line(format!("{name} = {value};"));
                Some(name)
            }
            (Some(_), None) if is_checked => {
                let name = self.names.fresh("answer");
                self.line(format!("long long {name} = {value};"));
                Some(name)
            }
            _ => {
                self.line(format!("{code};"));
                None
            }
        }
    }

    /// Declares room for an output, and gives its name.
    pub(super) fn output(&mut self, name: &str, element: &str, bytes: usize) -> String {
        let name = self.names.fresh(name);
        self.line(format!("{element} *{name} = output({bytes});"));
        name
    }

    fn argument(&mut self, arg: &Arg, role: Role, crashes: bool) -> Option<String> {
        let array = |element: CType, items: Vec<String>| match items.is_empty() {
            true => format!("({}[]){{0}}", type_name(element)),
            false => format!("({}[]){{{}}}", type_name(element), items.join(", ")),
        };
        Some(match (arg, role) {
            (Arg::Scalar(expr), Role::Scalar(kind)) => self.names.argument(expr, kind),
            (Arg::Scalar(expr) | Arg::Offset(expr), _) => {
                format!("(void *)(GLintptr){}", self.names.compared(expr))
            }
            (Arg::Array(element, items), _) => array(
                *element,
                items
                    .iter()
                    .map(|item| self.names.argument(item, *element))
                    .collect(),
            ),
            (Arg::Variable(element, id), _) => array(
                *element,
                self.names
                    .slots(*id)
                    .map(|slot| self.names.slot(slot))
                    .collect(),
            ),
            (Arg::Null, _) => "NULL".into(),
            (Arg::Text(text), _) => string(text),
            (Arg::Data { data, .. }, _) if crashes => {
                format!("guarded({}, {})", self.bytes(data), data.len())
            }
            (Arg::Data { data, .. }, _) => self.bytes(data),
            (Arg::Memory(_), _) => return None,
        })
    }

    /// An expression for the address of the data.
    fn bytes(&mut self, data: &Data) -> String {
        let (len, mut bytes) = (data.len(), vec![0; data.len()]);
        data.write(&mut bytes);
        let is_set = |byte: &u8| *byte != 0;
        let Some((first, last)) = bytes
            .iter()
            .position(is_set)
            .zip(bytes.iter().rposition(is_set))
        else {
            return format!("calloc({}, 1)", len.max(1));
        };
        let repeats = |&period: &usize| bytes[period..] == bytes[..len - period];
        if let Some(period) = (1..=LONGEST_PERIOD.min(len)).find(repeats) {
            let part = format!("(GLubyte[]){{{}}}", join(&bytes[..period], ", "));
            return if period == len {
                part
            } else {
                format!("repeat({len}, {part}, {period})")
            };
        }
        let mut words = Vec::from_iter(bytes[first..=last].iter().map(|byte| format!("{byte},")));
        words.splice(..0, (first > 0).then(|| format!("[{first}] =")));
        let name = format!("data_{}", self.data.len() + 1);
        let value = wrapped(words.iter().map(String::as_str), "    ");
        self.data.push(format!(
            "static _Alignas(8) GLubyte {name}[{len}] = {{\n{value}}};\n\n"
        ));
        name
    }
}
