//! The state of one running case, and the steps that do not change which context is current.

use std::collections::HashMap;

use glvet_drivers::ContextHandle;
use glvet_registry::gl;

use super::Session;
use super::block::Block;
use super::quad::Programs;
use super::undo::Undo;
use crate::gl::{Command, Feature, Gl, Raw, Unavailable};
use crate::journal;
use crate::outcome::{Failure, Outcome, Readings, Status};
use crate::program::{
    Action, BytesCheck, ContextId, DISPLAY, Environment, Expr, Hindrance, Lane, MAIN, MemoryId,
    Program, Slot, Step, Value, VariableId,
};

const MOST_FAILURES: usize = 50;

/// Why a case ends early.
pub(super) enum Stop {
    Skip(String),
    /// A failure was recorded after which the steps make no sense, or are not safe.
    Failed,
    /// The next call cannot be made in a context that other cases use too.
    NeedsFreshContext,
}

pub(super) type Flow<T = ()> = Result<T, Stop>;

pub(super) struct Machine<'a> {
    pub session: &'a Session,
    pub program: &'a Program,
    pub current: ContextId,
    pub step: Option<&'a Step>,
    pub memories: HashMap<MemoryId, Block>,
    /// Arguments that the driver may still point at.
    pub kept: Vec<Block>,
    /// EGL objects that are not yet destroyed, with the kind of each and the command that destroys it.
    pub egl_objects: Vec<(i64, &'static str, Command)>,
    /// Set where the context outlives the case.
    pub undo: Option<Undo>,
    pub readings: Readings,
    pub programs: Programs,
    /// Worked out by the first step that needs them.
    pub hindrances: Option<Vec<Hindrance>>,
    variables: Vec<Vec<Value>>,
    failures: Vec<Failure>,
    notes: Vec<String>,
    has_checked: bool,
}

impl Environment for Machine<'_> {
    fn variable(&self, id: VariableId) -> Option<&[Value]> {
        Some(&self.variables[id])
    }

    fn feature(&self, feature: &Feature) -> Option<bool> {
        Some(self.gl().features.has(feature))
    }
}

impl<'a> Machine<'a> {
    pub fn new(session: &'a Session, program: &'a Program) -> Self {
        let mut variables: Vec<_> = program
            .variables
            .iter()
            .map(|v| vec![Value::Int(0); v.len])
            .collect();
        variables[DISPLAY][0] = Value::Int(session.driver.egl().map_or(0, |egl| egl.handle as i64));
        Self {
            session,
            program,
            current: MAIN,
            step: None,
            memories: HashMap::new(),
            kept: Vec::new(),
            egl_objects: Vec::new(),
            undo: None,
            variables,
            readings: Readings::new(),
            programs: Programs::new(),
            hindrances: None,
            failures: Vec::new(),
            notes: Vec::new(),
            has_checked: false,
        }
    }

    /// A machine for one lane of a `parallel` step, which sees the variables as they are now.
    pub fn fork(&self, lane: &Lane) -> Self {
        Self {
            current: lane.context,
            variables: self.variables.clone(),
            programs: self.programs.clone(),
            ..Self::new(self.session, self.program)
        }
    }

    /// Takes over all that the lane's machine made and found.
    pub fn join(&mut self, lane: &Lane, mut other: Self) {
        let own = lane.variables.clone();
        self.variables[own.clone()].swap_with_slice(&mut other.variables[own]);
        self.programs.extend(other.programs);
        self.kept.append(&mut other.kept);
        self.egl_objects.append(&mut other.egl_objects);
        self.readings.extend(other.readings);
        self.failures.append(&mut other.failures);
        other.notes.retain(|note| !self.notes.contains(note));
        self.notes.append(&mut other.notes);
        self.has_checked |= other.has_checked;
    }

    pub fn gl(&self) -> &'a Gl {
        let api = self.program.contexts[self.current].api;
        self.session.apis[&api]
            .as_ref()
            .expect("a context of this kind was made")
    }

    pub fn enter(&mut self, step: &'a Step) {
        self.session.mark(step.number);
        self.step = Some(step);
        self.has_checked |= step.action.is_check();
    }

    pub fn fail(&mut self, expected: impl ToString, actual: impl ToString) -> &mut Failure {
        let mut failure =
            Failure::during("setting up or clearing away", &expected.to_string(), actual);
        if let Some(step) = self.step {
            (failure.step, failure.line) = (step.number, step.line);
            failure.name = step.action.name().into();
            failure.call = self.program.describe(&step.action);
        }
        if self.failures.len() < MOST_FAILURES {
            journal::record(&journal::Entry::Failure(Box::new(failure.clone())));
        }
        self.failures.truncate(MOST_FAILURES);
        self.failures.push(failure);
        self.failures.last_mut().expect("one was just added")
    }

    pub fn has_failed(&self) -> bool {
        !self.failures.is_empty()
    }

    pub fn abandon(&mut self, expected: impl ToString, actual: impl ToString) -> Stop {
        self.fail(expected, actual);
        Stop::Failed
    }

    pub fn require(&mut self, commands: &[Command]) -> Flow {
        commands
            .iter()
            .try_for_each(|&command| match self.gl().available(command) {
                Ok(()) => Ok(()),
                Err(Unavailable::NotOffered(lacking)) => Err(Stop::Skip(lacking)),
                Err(Unavailable::Broken) => Err(self.abandon(
                    format!(
                        "an entry point for {}, which the driver offers",
                        command.name()
                    ),
                    "null",
                )),
            })
    }

    pub fn value(&mut self, expr: &Expr) -> Flow<Value> {
        expr.evaluate(self).ok_or_else(|| {
            self.abandon(
                format!("a value for {expr}"),
                "an overflow or a division by zero",
            )
        })
    }

    pub fn uint(&mut self, expr: &Expr) -> Flow<u32> {
        Ok(self.value(expr)?.int() as u32)
    }

    pub fn set(&mut self, slot: Slot, value: Value) {
        self.variables[slot.variable][slot.index] = value;
    }

    /// Fills the variable that bears the context's name.
    pub fn set_handle(&mut self, context: ContextId, handle: ContextHandle) {
        let variable = self.program.contexts[context].handle;
        self.variables[variable][0] = Value::Int(handle.0 as i64);
    }

    /// Fills `$config`, if the case uses it.
    pub fn choose_config(&mut self) -> Flow {
        let Some(variable) = self.program.config else {
            return Ok(());
        };
        self.require(&[Command::eglChooseConfig])?;
        let (mut attributes, mut config, mut count) =
            (self.program.config_attributes(), 0usize, 0i32);
        let args = [
            self.display(),
            Raw::Pointer(attributes.as_mut_ptr().cast()),
            Raw::Pointer((&raw mut config).cast()),
            Raw::Int(1),
            Raw::Pointer((&raw mut count).cast()),
        ];
        // SAFETY: the list ends in EGL_NONE, and there is room for the one config asked for.
        unsafe {
            self.gl()
                .call_with_pointers(Command::eglChooseConfig, &args)
        };
        self.variables[variable][0] = Value::Int(config as i64);
        match count {
            0 => Err(Stop::Skip(
                "no EGL config has RGBA8 pbuffers that bind to textures".into(),
            )),
            _ => Ok(()),
        }
    }

    fn display(&self) -> Raw {
        self.variables[DISPLAY][0].into()
    }

    /// "$a = 1, $b = 2" for the variables in `expressions`.
    pub fn values_in(&self, expressions: &[&Expr]) -> Option<String> {
        let mut shown = Vec::new();
        for expr in expressions {
            expr.walk(&mut |part| {
                if matches!(part, Expr::Variable(..) | Expr::Differing(_)) {
                    shown.extend(part.evaluate(self).map(|value| format!("{part} = {value}")));
                }
            });
        }
        (!shown.is_empty()).then(|| shown.join(", "))
    }

    pub fn perform(&mut self, action: &Action) -> Flow {
        match action {
            Action::Call(call) => self.call(call)?,
            Action::Texels(texels) => self.texels(texels)?,
            Action::Render(render) => self.render(render)?,
            Action::Draw(draw) => self.draw(draw)?,
            Action::Buffer {
                target,
                offset,
                check,
            } => self.buffer(target, *offset, check)?,
            Action::Link(shaders) => self.link(shaders)?,
            Action::Check(condition) => {
                if !self.value(condition)?.is_true() {
                    self.fail(condition, "false").detail = self.values_in(&[condition]);
                }
            }
            Action::Let(pairs) => {
                let values: Vec<_> = pairs
                    .iter()
                    .map(|pair| self.value(&pair.1))
                    .collect::<Flow<_>>()?;
                pairs
                    .iter()
                    .zip(values)
                    .for_each(|(pair, value)| self.set(pair.0, value));
            }
            Action::Skip(reason) => return Err(Stop::Skip(reason.clone())),
            Action::Note(text) if self.notes.contains(text) => {}
            Action::Note(text) => self.notes.push(text.clone()),
            Action::Allocate(id, data) | Action::Write(id, data) => {
                let block = self
                    .memories
                    .entry(*id)
                    .or_insert_with(|| Block::new(data.len(), 0));
                data.write(&mut block.bytes()[..data.len()]);
            }
            Action::Memory(id, check) => {
                let bytes = self.memory(*id).bytes().to_vec();
                self.check_bytes(check, &bytes)?;
            }
            Action::Release(id) => self.memory(*id).release(),
            _ => unreachable!("the walker runs control and context steps"),
        }
        Ok(())
    }

    pub fn memory(&mut self, id: MemoryId) -> &mut Block {
        self.memories
            .get_mut(&id)
            .expect("the check proved that it is allocated")
    }

    fn buffer(&mut self, target: &Expr, offset: u32, check: &BytesCheck) -> Flow {
        self.require(&[Command::glMapBufferRange, Command::glUnmapBuffer])?;
        let (gl, target, len) = (self.gl(), self.uint(target)?, check.len());
        let address = gl.call(
            Command::glMapBufferRange,
            [target, offset, len as u32, gl::MAP_READ_BIT],
        );
        self.expect_no_error()?;
        if address == 0 {
            return Err(self.abandon("a mapped buffer", "null"));
        }
        // SAFETY: the driver mapped `len` readable bytes there, and they stay until the next call.
        let bytes = unsafe {
            std::slice::from_raw_parts(std::ptr::with_exposed_provenance(address as usize), len)
        }
        .to_vec();
        gl.call(Command::glUnmapBuffer, [target]);
        self.check_bytes(check, &bytes)
    }

    /// A driver that dies of work that it put off must do so in this case, and not in the next. It
    /// must also be done with client memory before that goes.
    pub fn wait_for_the_driver(&self) {
        if self.gl().available(Command::glFinish).is_ok() {
            self.gl().call(Command::glFinish, []);
        }
    }

    pub fn destroy_egl_objects(&mut self) {
        let display = self.display();
        for (object, _, destroy) in std::mem::take(&mut self.egl_objects) {
            if self.gl().available(destroy).is_ok() {
                self.gl().call_raw(destroy, &[display, Raw::Int(object)]);
            }
        }
    }

    pub fn finish(self, ending: Flow) -> Outcome {
        let Self {
            failures,
            notes,
            readings,
            ..
        } = self;
        let outcome = match ending {
            _ if !failures.is_empty() => Outcome {
                status: Status::Fail,
                failures,
                notes,
                output: journal::messages(),
                ..Outcome::default()
            },
            Err(Stop::Skip(lacking)) => Outcome::skip(lacking),
            _ if !self.has_checked => {
                Outcome::skip("no check of the case applies to this driver".into())
            }
            _ => Outcome {
                status: Status::Pass,
                notes,
                ..Outcome::default()
            },
        };
        Outcome {
            readings,
            ..outcome
        }
    }
}
