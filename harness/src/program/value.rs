//! Numbers and enums.

use std::cmp::Ordering;
use std::fmt;

use glvet_registry::{egl, gl};
use serde::{Deserialize, Serialize};

use crate::gl::CType;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(crate) enum Value {
    Int(i64),
    Float(f64),
}

impl Value {
    pub fn float(self) -> f64 {
        match self {
            Value::Int(value) => value as f64,
            Value::Float(value) => value,
        }
    }

    pub fn int(self) -> i64 {
        match self {
            Value::Int(value) => value,
            Value::Float(value) => value as i64,
        }
    }

    pub fn is_true(self) -> bool {
        self != Value::Int(0)
    }

    /// Writes it as a C value of that type.
    pub fn write(self, element: CType, out: &mut [u8]) {
        match (element, element.bytes()) {
            (CType::Float, _) => out.copy_from_slice(&(self.float() as f32).to_ne_bytes()),
            (CType::Double, _) => out.copy_from_slice(&self.float().to_ne_bytes()),
            (_, 1) => out[0] = self.int() as u8,
            (_, 2) => out.copy_from_slice(&(self.int() as u16).to_ne_bytes()),
            (_, 4) => out.copy_from_slice(&(self.int() as u32).to_ne_bytes()),
            _ => out.copy_from_slice(&self.int().to_ne_bytes()),
        }
    }

    pub fn read(element: CType, bytes: &[u8]) -> Self {
        match (element, bytes) {
            (_, &[byte]) => Value::Int(byte.into()),
            (CType::Float, &[a, b, c, d]) => Value::Float(f32::from_ne_bytes([a, b, c, d]).into()),
            (CType::Int, &[a, b, c, d]) => Value::Int(i32::from_ne_bytes([a, b, c, d]).into()),
            (_, &[a, b, c, d]) => Value::Int(u32::from_ne_bytes([a, b, c, d]).into()),
            (_, wide) => {
                let wide = wide
                    .try_into()
                    .expect("no output has elements of two bytes");
                match element {
                    CType::Double => Value::Float(f64::from_ne_bytes(wide)),
                    _ => Value::Int(i64::from_ne_bytes(wide)),
                }
            }
        }
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Value::Int(truth.into())
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl PartialOrd for Value {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Value::Int(left), Value::Int(right)) => left.partial_cmp(right),
            _ => self.float().partial_cmp(&other.float()),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Value::Int(value) => write!(f, "{value}"),
            // A GLfloat reads best in its own shortest form.
            Value::Float(value) if f64::from(value as f32) == value => {
                write!(f, "{:?}", value as f32)
            }
            Value::Float(value) => write!(f, "{value:?}"),
        }
    }
}

/// A GL or EGL enum, under the name that the case gave it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Token {
    pub name: String,
    pub value: u32,
}

impl Token {
    /// Under its usual name, or in hexadecimal if it has none.
    pub fn of(value: u32) -> Self {
        let name = match value {
            0 => Some("GL_NONE"),
            // EGL's errors share their values with GL's clip planes.
            egl::SUCCESS..=egl::CONTEXT_LOST => None,
            _ => gl::TOKENS.name_of(value),
        };
        let name = name.or_else(|| egl::TOKENS.name_of(value));
        Self {
            name: name.map_or_else(|| format!("{value:#06x}"), String::from),
            value,
        }
    }

    /// An error code.
    pub fn of_error(value: u32) -> Self {
        match value {
            0 => Self {
                name: "GL_NO_ERROR".into(),
                value,
            },
            _ => Self::of(value),
        }
    }
}

impl fmt::Display for Token {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.name)
    }
}
