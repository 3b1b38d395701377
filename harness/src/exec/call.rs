//! Makes one GL or EGL call and checks all that it did.

use glvet_registry::gl;

use super::block::{Block, MARGIN, is_untouched};
use super::check::observe;
use super::machine::{Flow, Machine, Stop};
use crate::gl::{CType, Command, Raw};
use crate::pixels::{JUNK, Size};
use crate::program::{
    Arg, BytesCheck, Call, Environment, Errors, Expr, Observed, Output, Token, Value,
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
        if let Some(output) = &call.output {
            args.push(self.output(output, call, &args, &mut block)?);
        }
        self.admit(call, &args)?;
        // SAFETY: the check of the case proved each block large enough for the call, and an offset
        // is passed only while a buffer is bound.
        let returned = unsafe { self.gl().call_with_pointers(call.command, &args) };
        drop(inputs);
        self.track_images(call.command, &args, returned);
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
                if let (Some(room), &[Raw::Int(target), Raw::Int(level), ..]) = (room, args)
                    && (call.errors.read || call.errors.may_succeed())
                {
                    self.require_room(*room, target as u32, level as u32)?;
                }
                *bytes
            }
        };
        Ok(block.insert(Block::new(bytes, MARGIN)).pointer())
    }

    fn require_room(&mut self, room: Size, target: u32, level: u32) -> Flow {
        let size = [gl::TEXTURE_WIDTH, gl::TEXTURE_HEIGHT, gl::TEXTURE_DEPTH].map(|side| {
            self.gl()
                .query(Command::glGetTexLevelParameteriv, &[target, level, side], 0)[0]
                as usize
        });
        self.gl().take_errors();
        match size[0] > 0 && (0..3).any(|axis| size[axis] > room[axis]) {
            true => Err(self.abandon(format!("an image of {}", join(room, "x")), join(size, "x"))),
            false => Ok(()),
        }
    }

    fn track_images(&mut self, command: Command, args: &[Raw], returned: i64) {
        match (command, args) {
            _ if returned == 0 => {}
            (Command::eglCreateImageKHR, _) => {
                self.images.push((returned, Command::eglDestroyImageKHR))
            }
            (Command::eglCreateImage, _) => self.images.push((returned, Command::eglDestroyImage)),
            (Command::eglDestroyImageKHR | Command::eglDestroyImage, &[_, Raw::Int(gone)]) => {
                self.images.retain(|image| image.0 != gone);
            }
            _ => {}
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
