//! A case in the form that runs: checked, with its matrix values, procedures and layouts worked out.

mod expected;
mod expr;
mod listing;
mod sampler;
mod sharing;
mod texels;

use glvet_drivers::Api;
use serde::{Deserialize, Serialize};

pub(crate) use expected::{Expected, Observed};
pub(crate) use expr::{Environment, Expr, Operator, Token, Value};
pub(crate) use sampler::{Lookup, Sampled, Sampler};
pub(crate) use sharing::{Effect, Reuse, deleter, effect, may_share_a_context};
pub(crate) use texels::{Attached, Draw, Drawn, Hindrance, Parameter, Quad, Texels, Vertex};

use crate::gl::{CType, Command, Features};
use crate::pixels::{Image, ImageCheck};

/// Indices into [`Program::variables`], [`Program::memories`] and [`Program::contexts`].
pub(crate) type VariableId = usize;
pub(crate) type MemoryId = usize;
pub(crate) type ContextId = usize;

/// The variable that holds the `EGLDisplay`.
pub(crate) const DISPLAY: VariableId = 0;
/// The context in which a case starts.
pub(crate) const MAIN: ContextId = 0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Program {
    pub needs: Needs,
    pub contexts: Vec<Context>,
    /// Whether its contexts get a default framebuffer.
    pub surface: bool,
    /// Whether its outcome tells what each check read. Pictures are then not compared.
    pub record: bool,
    /// The variable that is to hold a config whose pbuffers bind to textures, if the case uses it.
    pub config: Option<VariableId>,
    pub variables: Vec<Variable>,
    pub memories: Vec<String>,
    pub steps: Vec<Step>,
}

impl Program {
    /// Every step in order of its number.
    pub fn all_steps(&self) -> Vec<&Step> {
        flattened(&self.steps)
    }

    /// What `eglChooseConfig` is asked for [`config`](Self::config).
    #[rustfmt::skip]
    pub fn config_attributes(&self) -> [u32; 15] {
        use glvet_registry::egl::*;
        let api = match self.contexts[MAIN].api {
            Api::Gl | Api::GlCore => OPENGL_BIT,
            Api::Gles2 => OPENGL_ES2_BIT,
            Api::Gles3 => OPENGL_ES3_BIT,
        };
        [
            SURFACE_TYPE, PBUFFER_BIT, RENDERABLE_TYPE, api, BIND_TO_TEXTURE_RGBA, TRUE,
            RED_SIZE, 8, GREEN_SIZE, 8, BLUE_SIZE, 8, ALPHA_SIZE, 8, NONE,
        ]
    }
}

/// The steps and all those inside them, in order of their numbers.
pub(crate) fn flattened(steps: &[Step]) -> Vec<&Step> {
    fn add<'a>(steps: &'a [Step], all: &mut Vec<&'a Step>) {
        for step in steps {
            all.push(step);
            match &step.action {
                Action::If {
                    then, otherwise, ..
                } => {
                    add(then, all);
                    add(otherwise, all);
                }
                Action::For { body, .. } => add(body, all),
                Action::Parallel(lanes) => lanes.iter().for_each(|lane| add(&lane.steps, all)),
                _ => {}
            }
        }
    }
    let mut all = Vec::new();
    add(steps, &mut all);
    all
}

/// What a driver must offer.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Needs {
    pub conditions: Vec<Expr>,
    pub entry_points: Vec<Command>,
}

impl Needs {
    /// What the context lacks, as the reason for a skip.
    pub fn unmet(&self, features: &Features) -> Option<String> {
        let holds = |condition: &&Expr| condition.evaluate(features).is_some_and(Value::is_true);
        if let Some(condition) = self.conditions.iter().find(|condition| !holds(condition)) {
            return Some(format!("needs {condition}"));
        }
        let names = self.entry_points.iter().map(|command| command.name());
        let missing: Vec<_> = names
            .filter(|&name| features.missing_entry_points.contains(name))
            .collect();
        (!missing.is_empty())
            .then(|| format!("the driver has no entry point for {}", missing.join(", ")))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Context {
    pub name: String,
    pub api: Api,
    pub share: Option<ContextId>,
    pub own_thread: bool,
    /// The variable that holds its `EGLContext`.
    pub handle: VariableId,
    /// `None` for the driver's usual context of that kind.
    pub egl: Option<EglOptions>,
}

/// What a case adds to `eglCreateContext`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct EglOptions {
    pub config: Option<Expr>,
    /// Pairs, without `EGL_NONE`.
    pub attributes: Vec<Expr>,
}

/// One or more numbers, all 0 at the start. Two variables may have the same name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Variable {
    pub name: String,
    pub len: usize,
}

/// One number of a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Slot {
    pub variable: VariableId,
    pub index: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Step {
    /// From 1, in the order of the listing.
    pub number: u32,
    /// In the case's file; for a step of a procedure, the line that calls it.
    pub line: usize,
    pub action: Action,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Action {
    Call(Call),
    Check(Expr),
    /// Works out all the values, then sets the slots.
    Let(Vec<(Slot, Expr)>),
    If {
        condition: Expr,
        then: Vec<Step>,
        otherwise: Vec<Step>,
    },
    For {
        counter: Slot,
        from: Expr,
        below: Expr,
        body: Vec<Step>,
    },
    Parallel(Vec<Lane>),
    Skip(String),
    Note(String),
    Texels(Texels),
    Draw(Draw),
    Render(Render),
    Buffer {
        target: Expr,
        offset: u32,
        check: BytesCheck,
    },
    Link(Shaders),
    Allocate(MemoryId, Data),
    Write(MemoryId, Data),
    Memory(MemoryId, BytesCheck),
    Release(MemoryId),
    CreateContext(ContextId),
    SwitchContext(ContextId),
    DestroyContext(ContextId),
}

/// Steps that run on one context's thread while other lanes run on theirs.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Lane {
    pub context: ContextId,
    pub steps: Vec<Step>,
    /// The only variables that it sets.
    pub variables: std::ops::Range<VariableId>,
}

/// A program of the case's own.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Shaders {
    /// Each stage and its whole text.
    pub sources: Vec<(Token, String)>,
    /// Where the program's name goes.
    pub into: Slot,
}

/// One quad, drawn into the case's own framebuffer under the case's own state.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Render {
    pub viewport: [u32; 4],
    pub paint: Paint,
    pub errors: Errors,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Paint {
    Texture(Quad),
    Program(Expr),
}

impl Action {
    /// Whether it spells out an expectation.
    pub fn is_check(&self) -> bool {
        match self {
            Action::Call(call) => call.is_check,
            Action::Render(render) => render.errors.may_fail(),
            Action::Check(_) | Action::Texels(_) | Action::Draw(_) => true,
            Action::Buffer { .. } | Action::Memory(..) => true,
            _ => false,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Call {
    pub command: Command,
    /// One for each of the command's inputs.
    pub args: Vec<Arg>,
    pub output: Option<Output>,
    pub errors: Errors,
    /// The check of the return value.
    pub returns: Option<Expected>,
    /// Where the return value goes, followed by the elements of the output.
    pub results: Vec<Slot>,
    /// Whether the case spells out an expectation for it.
    pub is_check: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Errors {
    /// Never empty. Holds the API's "no error" where the call may succeed.
    pub allowed: Vec<Token>,
    /// False where the error is left for a later step to read.
    pub read: bool,
    pub into: Option<Slot>,
    /// Later layouts count on whether the call succeeds, so a surprise there ends the case.
    pub decides_layout: bool,
}

impl Errors {
    pub fn is_success(value: u32) -> bool {
        matches!(
            value,
            glvet_registry::gl::NO_ERROR | glvet_registry::egl::SUCCESS
        )
    }

    pub fn may_succeed(&self) -> bool {
        self.allowed
            .iter()
            .any(|error| Self::is_success(error.value))
    }

    /// Makes it allow what may be in the error flag after `earlier` went unread.
    pub fn include(&mut self, earlier: &Errors) {
        self.allowed
            .retain(|error| earlier.may_succeed() || !Self::is_success(error.value));
        for error in earlier
            .allowed
            .iter()
            .filter(|error| !Self::is_success(error.value))
        {
            if !self.allowed.contains(error) {
                self.allowed.push(error.clone());
            }
        }
        self.decides_layout |= earlier.decides_layout;
    }

    pub fn may_fail(&self) -> bool {
        self.allowed
            .iter()
            .any(|error| !Self::is_success(error.value))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Arg {
    Scalar(Expr),
    Array(CType, Vec<Expr>),
    /// All of a variable.
    Variable(CType, VariableId),
    Null,
    Text(String),
    Data {
        data: Data,
        /// The driver may hold on to it, so it lives as long as the contexts.
        keep: bool,
    },
    Memory(MemoryId),
    /// Into the bound unpack buffer.
    Offset(Expr),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Data {
    Bytes(Vec<u8>),
    Zeros(usize),
    Image(Box<Image>),
}

impl Data {
    pub fn len(&self) -> usize {
        match self {
            Data::Bytes(bytes) => bytes.len(),
            Data::Zeros(len) => *len,
            Data::Image(image) => image.layout.bytes(),
        }
    }

    /// Writes its [`len`](Self::len) bytes.
    pub fn write(&self, out: &mut [u8]) {
        match self {
            Data::Bytes(bytes) => out.copy_from_slice(bytes),
            Data::Zeros(_) => out.fill(0),
            Data::Image(image) => image.encode(out),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Output {
    Values {
        element: CType,
        len: usize,
        /// False where the driver may rightly write more than `len` values.
        exact: bool,
        expected: Option<Expected>,
    },
    Pixels {
        bytes: usize,
        /// For a call that writes a whole image, however large it is.
        room: Option<Room>,
        check: Option<BytesCheck>,
    },
    /// Into the bound pack buffer.
    Offset(Expr),
}

/// The largest image that fits an output.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Room {
    /// Asks for a level parameter. It takes the call's own arguments up to the level.
    pub query: Command,
    /// Level parameters and their limits. The first is 0 where there is no image.
    pub limits: Vec<(u32, usize)>,
}

impl Room {
    /// How many of the call's arguments name the image.
    pub fn image_arguments(&self) -> usize {
        self.query.inputs().count() - 1
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum BytesCheck {
    /// Of the first `len` bytes.
    Values {
        len: usize,
        expected: Expected,
    },
    Image(PictureCheck),
}

impl BytesCheck {
    pub fn len(&self) -> usize {
        match self {
            BytesCheck::Values { len, .. } => *len,
            BytesCheck::Image(check) => check.image.layout.bytes(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PictureCheck {
    pub image: Box<ImageCheck>,
    /// Where the index of the matching picture goes.
    pub choice: Option<Slot>,
}
