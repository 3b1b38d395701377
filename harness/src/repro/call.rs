//! One GL or EGL call, and the checks of all that it does.

use super::Writer;
use super::expected::Subject;
use super::preamble::is_always_offered;
use super::syntax::{enum_name, string, token, type_name};
use crate::gl::{CType, Command, EGL_OBJECTS, Role};
use crate::program::{Arg, BytesCheck, Call, Data, Expr, Output, VariableId};
use crate::text::join;

/// A variable with more elements than this is passed by name.
const MOST_SPELLED_OUT: usize = 4;

impl Writer<'_> {
    pub fn call(&mut self, number: u32, call: &Call) {
        let name = call.command.name();
        if !is_always_offered(self.program, call.command) {
            self.line(format!("REQUIRE({name});"));
        }
        let inputs = call.args.iter().zip(call.command.inputs());
        let mut args: Vec<_> = inputs
            .map(|(arg, param)| self.argument(arg, param.role))
            .collect();
        self.require_room(number, call, &args);
        for (place, param) in call.command.params().iter().enumerate() {
            match &call.output {
                _ if param.role == Role::Count => args.insert(place, "&(GLint){0}".into()),
                Some(output) if param.is_output() => args.insert(place, self.output(call, output)),
                _ => {}
            }
        }
        let keep = match call.command.result() {
            None => "",
            Some(CType::Pointer) => "returned = !!",
            Some(_) => "returned = ",
        };
        self.line(checked(
            number,
            call,
            &format!("{keep}{name}({})", args.join(", ")),
        ));
        self.track_egl_objects(call.command, &args);
        if let Some(slot) = call.errors.into.filter(|_| call.errors.read) {
            self.line(format!("{} = raised;", self.names.slot(slot)));
        }
        self.check_results(call);
        self.keep_results(call);
    }

    fn argument(&mut self, arg: &Arg, role: Role) -> String {
        match arg {
            Arg::Scalar(expr) => match role {
                Role::Scalar(kind) => self.names.argument(expr, kind),
                _ => format!("(void *)(GLintptr)({})", self.names.value(expr)),
            },
            Arg::Array(element, items) if items.is_empty() => {
                format!("zeroed_array(0, sizeof({}))", type_name(*element))
            }
            Arg::Array(element, items) => array(
                *element,
                items.iter().map(|item| self.names.argument(item, *element)),
            ),
            Arg::Variable(element, id) => self.variable_array(*element, *id),
            Arg::Null => "NULL".into(),
            Arg::Text(text) => string(text),
            Arg::Data {
                data: Data::Image(image),
                keep: false,
            } => {
                format!("pixels_of(&{})", self.data.image(image))
            }
            Arg::Data { data, keep } => {
                let memory = if *keep { "lasting_input" } else { "input" };
                self.filled(&format!("{memory}({})", data.len()), data)
            }
            Arg::Memory(id) => format!("{}.bytes", self.names.memories[*id]),
            Arg::Offset(offset) => self.offset("GL_PIXEL_UNPACK_BUFFER_BINDING", offset),
        }
    }

    fn variable_array(&self, element: CType, id: VariableId) -> String {
        let len = self.program.variables[id].len;
        let by_name = len > MOST_SPELLED_OUT && !self.names.holds_floats(id);
        match element {
            CType::Byte if by_name => format!("byte_array({}, {len})", self.names.variable(id)),
            CType::Uint if by_name => format!("uint_array({}, {len})", self.names.variable(id)),
            _ if len == 0 => format!("zeroed_array(0, sizeof({}))", type_name(element)),
            _ => array(
                element,
                self.names.slots(id).map(|slot| self.names.slot(slot)),
            ),
        }
    }

    /// An expression that writes the data to `memory`, and gives its address.
    pub fn filled(&mut self, memory: &str, data: &Data) -> String {
        match data {
            _ if data.len() == 0 => memory.into(),
            Data::Zeros(len) => format!("memset({memory}, 0, {len})"),
            Data::Bytes(bytes) => {
                format!(
                    "memcpy({memory}, {}, {})",
                    self.data.bytes(bytes),
                    bytes.len()
                )
            }
            Data::Image(image) => format!("paint({memory}, &{})", self.data.image(image)),
        }
    }

    fn offset(&self, binding: &str, offset: &Expr) -> String {
        format!(
            "buffer_offset({binding}, {})",
            self.names.argument(offset, CType::Size)
        )
    }

    fn output(&self, call: &Call, output: &Output) -> String {
        let (element, len, exact) = match output {
            Output::Offset(offset) => return self.offset("GL_PIXEL_PACK_BUFFER_BINDING", offset),
            Output::Values {
                element,
                len,
                exact,
                ..
            } => (*element, len, *exact),
            Output::Pixels { bytes, .. } => (CType::Byte, bytes, true),
        };
        let kind = match element {
            CType::Bool | CType::Byte => "BYTES",
            CType::Int => "INTS",
            CType::Int64 | CType::Uint64 => "LONGS",
            CType::Size | CType::Handle => "HANDLES",
            CType::Float => "FLOATS",
            CType::Double => "DOUBLES",
            _ => "UINTS",
        };
        let mut text = format!("output({kind}, {len})");
        if !exact {
            text = format!("or_longer({text})");
        }
        if call.command.result().is_some() {
            text = format!("even_on_error({text})");
        }
        text
    }

    fn require_room(&mut self, number: u32, call: &Call, args: &[String]) {
        let Some(Output::Pixels {
            room: Some(room), ..
        }) = &call.output
        else {
            return;
        };
        if !call.errors.read && !call.errors.may_succeed() {
            return;
        }
        self.line(format!(
            "begin_step({number}, \"{}\");",
            call.command.name()
        ));
        let (query, image) = (room.query.name(), args[..room.image_arguments()].join(", "));
        let mut limits = [0; 3];
        for (axis, &(pname, most)) in room.limits.iter().enumerate() {
            let pname = enum_name(pname);
            self.line(format!("{query}({image}, {pname}, image_size[{axis}]);"));
            limits[axis] = most;
        }
        self.line(format!("require_room({});", join(limits, ", ")));
    }

    fn track_egl_objects(&mut self, command: Command, args: &[String]) {
        for (create, destroy, kind) in EGL_OBJECTS {
            if command == create {
                self.line(format!(
                    "remember_object(returned, \"{kind}\", {});",
                    destroy.name()
                ));
            } else if command == destroy {
                self.line(format!(
                    "forget_object(returned ? {} : 0, \"{kind}\");",
                    args[1]
                ));
            }
        }
    }

    fn check_results(&mut self, call: &Call) {
        if let Some(expected) = call
            .returns
            .as_ref()
            .filter(|_| call.command.result().is_some())
        {
            self.expect(expected, Subject::Returned);
        }
        match &call.output {
            Some(Output::Values {
                len,
                expected: Some(expected),
                ..
            }) => self.expect(expected, Subject::Elements(*len)),
            Some(Output::Pixels {
                check: Some(check @ BytesCheck::Image(picture)),
                ..
            }) => {
                let name = self.data.expectation(&picture.image);
                self.block("if (results_matter)", |writer| {
                    writer.expect_bytes(check);
                    writer.line(format!("expect_untouched_gaps(&{name}.layout);"));
                });
            }
            Some(Output::Pixels {
                check: Some(check),
                bytes,
                ..
            }) => {
                if check.len() != *bytes {
                    self.line(format!("look_at(seen.bytes, {});", check.len()));
                }
                self.expect_bytes(check);
            }
            _ => {}
        }
    }

    fn keep_results(&mut self, call: &Call) {
        let mut slots = call.results.as_slice();
        if let (Some(_), [first, rest @ ..]) = (call.command.result(), slots) {
            self.line(format!("{} = returned;", self.names.slot(*first)));
            slots = rest;
        }
        let Some(Output::Values { len, .. }) = call.output else {
            return;
        };
        let slots = &slots[..len.min(slots.len())];
        if let Some(id) = self.names.whole_array(slots) {
            return self.line(format!("KEEP_RESULTS({});", self.names.variable(id)));
        }
        for (index, &slot) in slots.iter().enumerate() {
            self.line(format!("{} = result({index});", self.names.slot(slot)));
        }
    }
}

fn array(element: CType, items: impl Iterator<Item = String>) -> String {
    format!("ARRAY({}, {})", type_name(element), join(items, ", "))
}

/// The statement that makes the call and checks its error.
fn checked(number: u32, call: &Call, code: &str) -> String {
    let errors = &call.errors;
    let allowed = join(errors.allowed.iter().map(token), ", ");
    let text = match (errors.read, call.command.is_egl()) {
        (false, _) => return format!("CALL_LEAVING({number}, {code}, {allowed});"),
        (true, true) => format!("EGL_CALL({number}, {code}, {allowed})"),
        (true, false) if errors.may_fail() => format!("CALL_RAISING({number}, {code}, {allowed})"),
        (true, false) => format!("CALL({number}, {code})"),
    };
    match errors.decides_layout {
        true => format!("OR_END({text});"),
        false => text + ";",
    }
}
