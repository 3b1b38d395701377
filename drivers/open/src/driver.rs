//! All that the harness knows of a driver.

use std::ffi::{CStr, c_void};
use std::fmt;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::AngleBackend;

/// A kind of context. A driver may answer with a later version than the one asked for.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "lowercase")]
pub enum Api {
    /// OpenGL with the compatibility profile, of any version.
    Gl,
    /// OpenGL 3.2 or later with the core profile.
    GlCore,
    /// OpenGL ES 2.0 or later.
    Gles2,
    /// OpenGL ES 3.0 or later.
    Gles3,
}

impl Api {
    pub const ALL: [Api; 4] = [Api::Gl, Api::GlCore, Api::Gles2, Api::Gles3];

    /// The name used in files and case ids.
    pub fn name(self) -> &'static str {
        match self {
            Api::Gl => "gl",
            Api::GlCore => "glcore",
            Api::Gles2 => "gles2",
            Api::Gles3 => "gles3",
        }
    }

    pub fn is_es(self) -> bool {
        matches!(self, Api::Gles2 | Api::Gles3)
    }
}

impl fmt::Display for Api {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A live context. On an EGL driver the number is the `EGLContext`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ContextHandle(pub usize);

#[derive(Clone, Copy, Debug)]
pub struct ContextRequest {
    pub api: Api,
    pub share: Option<ContextHandle>,
    /// Asks for a default framebuffer even where the driver needs none.
    pub surface: bool,
}

/// What EGL calls made as steps of a case need.
#[derive(Clone, Debug)]
pub struct EglDisplay {
    /// The `EGLDisplay`.
    pub handle: usize,
    pub version: (u8, u8),
    pub extensions: Vec<String>,
}

/// Which of the implementations behind a library answered.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Origin {
    /// The back end that ANGLE was asked for. `None` also stands for the build's default.
    pub angle_backend: Option<AngleBackend>,
    /// The EGL device that the display was made from, if it was.
    pub device: Option<usize>,
    /// How many EGL devices the library lists.
    pub devices: usize,
    /// Where the library is glvnd's dispatcher: the vendor's library, or failing that its name.
    pub glvnd_vendor: Option<String>,
}

/// Why a driver could not be opened, or refused a request.
#[derive(Clone, Debug, thiserror::Error, Serialize, Deserialize)]
#[error("{cause}")]
pub struct DriverError {
    pub cause: String,
    /// What the user can do about it.
    pub fix: Option<String>,
}

impl DriverError {
    pub(crate) fn new(cause: impl ToString) -> Self {
        Self {
            cause: cause.to_string(),
            fix: None,
        }
    }

    /// Whether EGL gave `EGL_BAD_ACCESS`. A field for the code would break those who build the struct.
    #[doc(hidden)]
    pub fn is_bad_access(&self) -> bool {
        self.cause.ends_with("EGL_BAD_ACCESS")
    }

    pub(crate) fn fix(self, fix: &str) -> Self {
        Self {
            fix: Some(fix.into()),
            ..self
        }
    }
}

/// An open driver. Every method may be called from any thread.
pub trait Driver: Send + Sync {
    fn create_context(&self, request: ContextRequest) -> Result<ContextHandle, DriverError>;

    /// Like [`create_context`](Self::create_context), with `config` in place of the usual
    /// `EGLConfig`, and with `attributes`, pairs without an end, after those of the API.
    fn create_egl_context(
        &self,
        _request: ContextRequest,
        _config: Option<usize>,
        _attributes: &[i32],
    ) -> Result<ContextHandle, DriverError> {
        Err(DriverError::new("the driver is not reached through EGL"))
    }

    /// Makes `context` the calling thread's only current context, whichever API the last one had.
    fn make_current(&self, context: Option<ContextHandle>) -> Result<(), DriverError>;

    /// Destroys a context that is current on no thread.
    fn destroy_context(&self, context: ContextHandle) -> Result<(), DriverError>;

    /// The address of a GL or EGL function, or null. An address does not prove support.
    fn proc_address(&self, name: &CStr) -> *const c_void;

    /// `None` for a driver that is not reached through EGL.
    fn egl(&self) -> Option<&EglDisplay>;

    fn origin(&self) -> Origin {
        Origin::default()
    }

    /// Frees all that the driver holds, after which it is of no use. No context may be current on
    /// another thread. The library stays loaded, so that a leak checker can still name its code.
    fn terminate(&self) {}
}
