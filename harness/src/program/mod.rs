//! A case in the form that runs: checked, with its matrix values, procedures and layouts worked out.

mod call;
mod data;
mod expected;
mod expr;
mod hindrance;
mod listing;
mod one_axis;
mod operator;
mod sampler;
mod sharing;
mod step;
mod texels;
mod value;

use glvet_drivers::Api;
use serde::{Deserialize, Serialize};

pub(crate) use call::{Arg, Call, Errors, Output, Room};
pub(crate) use data::{BytesCheck, Data, PictureCheck};
pub(crate) use expected::{Expected, Observed};
pub(crate) use expr::{Environment, Expr};
pub(crate) use hindrance::Hindrance;
pub(crate) use operator::Operator;
pub(crate) use sampler::{Lookup, Sampled, Sampler};
pub(crate) use sharing::{Effect, Reuse, deleter, effect, may_share_a_context};
pub(crate) use step::{
    Action, Lane, Paint, Render, Shaders, Step, blocks, draw, each_step, flattened,
};
pub(crate) use texels::{Attached, Draw, Drawn, Parameter, Quad, Texels, Vertex, has_layers};
pub(crate) use value::{Token, Value};

use crate::gl::{Command, Features};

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
