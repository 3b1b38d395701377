//! One GL or EGL call: its arguments, its output and the errors that it may raise.

use glvet_registry::{egl, gl};
use serde::{Deserialize, Serialize};

use super::{BytesCheck, Data, Expected, Expr, MemoryId, Slot, Token, VariableId};
use crate::gl::{CType, Command};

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
        matches!(value, gl::NO_ERROR | egl::SUCCESS)
    }

    pub fn may_succeed(&self) -> bool {
        self.allowed
            .iter()
            .any(|error| Self::is_success(error.value))
    }

    pub fn may_fail(&self) -> bool {
        self.allowed
            .iter()
            .any(|error| !Self::is_success(error.value))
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
