//! Makes one GL or EGL call and checks all that it did.

use glvet_registry::gl;

use super::block::{Block, MARGIN, is_untouched};
use super::check::observe;
use super::machine::{Flow, Machine, Stop};
use crate::gl::{CType, Command, EGL_OBJECTS, Raw, Role};
use crate::pixels::JUNK;
use crate::program::{
    Arg, BytesCheck, Call, Environment, Errors, Expr, Observed, Output, Room, Token, Value,
};
use crate::text::join;

/// Zeros after an array, in case a parameter has more elements than glvet knows of.
const SPARE_ELEMENTS: usize = 4;

impl From<Value> for Raw {
    fn from(value: Value) -> Self {
        match value {
            Value::Int(value) => Raw::Int(value),
            Value::Float(value) => Raw::Float(value),
        }
    }
}

impl Machine<'_> {
    pub fn call(&mut self, call: &Call) -> Flow {
        self.require(&[call.command])?;
        let mut inputs = Vec::new();
        let mut args: Vec<_> = call
            .args
            .iter()
            .map(|arg| self.argument(arg, &mut inputs))
            .collect::<Flow<_>>()?;
        let mut block = None;
        for (place, param) in call.command.params().iter().enumerate() {
            match &call.output {
                _ if param.role == Role::Count => {
                    inputs.push(Block::new(size_of::<i32>(), MARGIN));
                    args.insert(place, inputs.last_mut().expect("one was added").pointer());
                }
                Some(output) if param.is_output() => {
                    let pointer = self.output(output, call, &args, &mut block)?;
                    args.insert(place, pointer);
                }
                _ => {}
            }
        }
        self.admit(call, &args)?;
        // SAFETY: the check of the case proved each block large enough for the call, and an offset
        // is passed only while a buffer is bound.
        let returned = unsafe { self.gl().call_with_pointers(call.command, &args) };
        drop(inputs);
        self.track_egl_objects(call.command, &args, returned);
        let raised = self.check_errors(call)?;
        // An error that is not the only possible outcome says nothing about the results.
        let check_results = raised.is_none() || !call.errors.may_succeed();
        let mut results = Vec::new();
        if let Some(kind) = call.command.result() {
            let value = Value::Int(if kind == CType::Pointer {
                (returned != 0).into()
            } else {
                returned
            });
            results.push(Observed {
                value,
                untouched: false,
            });
            if let Some(expected) = call.returns.as_ref().filter(|_| check_results) {
                self.check_values(expected, &results)?;
            }
        }
        if let Some((output, mut block)) = call.output.as_ref().zip(block) {
            // A command that also returns a value may leave anything in its output.
            let refused =
                raised.is_some_and(|error| error != gl::OUT_OF_MEMORY) && call.errors.may_fail();
            if refused && results.is_empty() && !is_untouched(block.bytes()) {
                self.fail("nothing written after an error", "a write");
            }
            results.extend(self.check_output(output, &mut block, check_results)?);
        }
        if let Some(undo) = &mut self.undo {
            undo.note_results(call, &results);
        }
        for (&slot, result) in call.results.iter().zip(results) {
            // Junk would make a wild name or count. A byte is harmless, and may well be real.
            let junk = result.untouched && result.value != Value::Int(JUNK.into());
            self.set(slot, if junk { Value::Int(0) } else { result.value });
        }
        Ok(())
    }

    fn admit(&mut self, call: &Call, args: &[Raw]) -> Flow {
        let Some(mut undo) = self.undo.take() else {
            return Ok(());
        };
        let admitted = undo.admit(self.gl(), call, args, self);
        self.undo = Some(undo);
        admitted.then_some(()).ok_or(Stop::NeedsFreshContext)
    }

    fn argument(&mut self, arg: &Arg, inputs: &mut Vec<Block>) -> Flow<Raw> {
        let (mut block, keep) = match arg {
            Arg::Null => return Ok(Raw::Int(0)),
            Arg::Memory(id) => return Ok(self.memory(*id).pointer()),
            Arg::Offset(offset) => {
                return self.buffer_offset(offset, gl::PIXEL_UNPACK_BUFFER_BINDING);
            }
            Arg::Scalar(expr) => return Ok(self.value(expr)?.into()),
            Arg::Text(text) => {
                let mut block = Block::new(text.len() + 1, 0);
                block
                    .bytes()
                    .copy_from_slice(&[text.as_bytes(), &[0]].concat());
                (block, false)
            }
            Arg::Array(element, items) => {
                let values: Vec<_> = items
                    .iter()
                    .map(|item| self.value(item))
                    .collect::<Flow<_>>()?;
                (array(*element, &values), false)
            }
            Arg::Variable(element, id) => (
                array(*element, self.variable(*id).unwrap_or_default()),
                false,
            ),
            Arg::Data { data, keep } => {
                let mut block = Block::new(data.len(), 0);
                data.write(block.bytes());
                (block, *keep)
            }
        };
        let pointer = block.pointer();
        (if keep { &mut self.kept } else { inputs }).push(block);
        Ok(pointer)
    }

    fn buffer_offset(&mut self, offset: &Expr, binding: u32) -> Flow<Raw> {
        if self.gl().integer(binding) == 0 {
            return Err(self.abandon(format!("a buffer in {}", Token::of(binding)), "none"));
        }
        Ok(Raw::Int(self.value(offset)?.int()))
    }

    fn output(
        &mut self,
        output: &Output,
        call: &Call,
        args: &[Raw],
        block: &mut Option<Block>,
    ) -> Flow<Raw> {
        let bytes = match output {
            Output::Offset(offset) => {
                return self.buffer_offset(offset, gl::PIXEL_PACK_BUFFER_BINDING);
            }
            Output::Values { element, len, .. } => element.bytes() * len,
            Output::Pixels { bytes, room, .. } => {
                // Between glBegin and glEnd nothing can be asked, and the call itself must fail.
                if let Some(room) = room
                    && (call.errors.read || call.errors.may_succeed())
                {
                    self.require_room(room, args)?;
                }
                *bytes
            }
        };
        Ok(block.insert(Block::new(bytes, MARGIN)).pointer())
    }

    fn require_room(&mut self, room: &Room, args: &[Raw]) -> Flow {
        self.require(&[room.query])?;
        let image = args[..room.image_arguments()].iter().map(|arg| arg.uint());
        let ask = |&(pname, _): &(u32, usize)| {
            let args = Vec::from_iter(image.clone().chain([pname]));
            self.gl().query(room.query, &args, 0)[0] as usize
        };
        let size = Vec::from_iter(room.limits.iter().map(ask));
        self.gl().take_errors();
        let limits = room.limits.iter().map(|limit| limit.1);
        if size[0] > 0 && size.iter().zip(limits.clone()).any(|(&is, most)| is > most) {
            let unit = if size.len() == 1 { " bytes" } else { "" };
            let expected = format!("an image of {}{unit}", join(limits, "x"));
            return Err(self.abandon(expected, join(size, "x")));
        }
        Ok(())
    }

    fn track_egl_objects(&mut self, command: Command, args: &[Raw], returned: i64) {
        for (create, destroy, kind) in EGL_OBJECTS.into_iter().filter(|_| returned != 0) {
            match args {
                _ if command == create => self.egl_objects.push((returned, kind, destroy)),
                &[_, Raw::Int(gone)] if command == destroy => {
                    self.egl_objects
                        .retain(|live| (live.0, live.1) != (gone, kind));
                }
                _ => {}
            }
        }
    }

    /// Gives the error that the call raised. Where it cannot be read yet, the case's word is taken.
    fn check_errors(&mut self, call: &Call) -> Flow<Option<u32>> {
        let errors = &call.errors;
        if !errors.read {
            return Ok((!errors.may_succeed()).then(|| errors.allowed[0].value));
        }
        let mut raised = match call.command.is_egl() {
            true => vec![self.gl().call(Command::eglGetError, []) as u32],
            false => self.gl().take_errors(),
        };
        if raised.is_empty() {
            raised.push(gl::NO_ERROR);
        }
        if let Some(slot) = errors.into {
            self.set(slot, Value::Int(raised[0].into()));
        }
        let succeeded = Errors::is_success(raised[0]);
        if !raised
            .iter()
            .all(|&code| errors.allowed.iter().any(|allowed| allowed.value == code))
        {
            self.fail(
                join(&errors.allowed, " or "),
                join(raised.iter().map(|&code| Token::of_error(code)), " and "),
            );
            if errors.decides_layout && succeeded != errors.may_succeed() {
                return Err(Stop::Failed);
            }
        }
        Ok((!succeeded).then_some(raised[0]))
    }

    /// Gives the output's elements.
    fn check_output(
        &mut self,
        output: &Output,
        block: &mut Block,
        check_results: bool,
    ) -> Flow<Vec<Observed>> {
        let may_write_more = matches!(output, Output::Values { exact: false, .. });
        if let Some(offset) = block
            .stray_write()
            .filter(|&offset| offset < 0 || !may_write_more)
        {
            let len = block.bytes().len();
            self.fail(
                format!("no write outside the output's {len} bytes"),
                format!("an overrun at byte {offset}"),
            );
        }
        match output {
            Output::Values {
                element, expected, ..
            } => {
                let values = observe(*element, block.bytes());
                if let Some(expected) = expected.as_ref().filter(|_| check_results) {
                    self.check_values(expected, &values)?;
                }
                return Ok(values);
            }
            Output::Pixels {
                check: Some(check), ..
            } if check_results => {
                self.check_bytes(check, block.bytes())?;
                if let BytesCheck::Image(picture) = check
                    && let Some(offset) = picture.image.touched_gap(block.bytes())
                {
                    self.fail(
                        "no write between the pixels",
                        format!("one at byte {offset}"),
                    );
                }
            }
            _ => {}
        }
        Ok(Vec::new())
    }
}

fn array(element: CType, values: &[Value]) -> Block {
    let mut block = Block::new((values.len() + SPARE_ELEMENTS) * element.bytes(), 0);
    block.bytes().fill(0);
    let slots = block.bytes().chunks_mut(element.bytes());
    values
        .iter()
        .zip(slots)
        .for_each(|(value, bytes)| value.write(element, bytes));
    block
}
