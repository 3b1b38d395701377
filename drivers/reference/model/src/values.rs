//! The conversions of the numbers that set state, and of those that queries return.

use crate::{Error, Result, require};

/// A number as the program gave it.
#[derive(Clone, Copy)]
pub enum Given {
    Int(i32),
    Float(f32),
}

impl Given {
    pub(crate) fn int(self) -> i32 {
        match self {
            Given::Int(value) => value,
            Given::Float(value) => value.round() as i32,
        }
    }

    pub(crate) fn float(self) -> f32 {
        match self {
            Given::Int(value) => value as f32,
            Given::Float(value) => value,
        }
    }

    /// An integer is a fraction of its range.
    pub(crate) fn normalized(self) -> f32 {
        match self {
            Given::Int(value) => ((2.0 * f64::from(value) + 1.0) / f64::from(u32::MAX)) as f32,
            Given::Float(value) => value,
        }
    }

    pub(crate) fn fraction(self) -> f32 {
        self.normalized().clamp(0.0, 1.0)
    }

    pub(crate) fn token_if(self, is_legal: impl Fn(u32) -> bool) -> Result<u32> {
        let token = self.int() as u32;
        require(is_legal(token), Error::InvalidEnum).map(|()| token)
    }

    pub(crate) fn one_of(self, legal: &[u32]) -> Result<u32> {
        self.token_if(|token| legal.contains(&token))
    }
}

/// The answer to a query, before it is converted to the type that was asked for.
pub struct State {
    values: Vec<f64>,
    is_color: bool,
}

impl State {
    pub(crate) fn of(value: impl Into<f64>) -> Self {
        Self::list([value])
    }

    pub(crate) fn size(value: usize) -> Self {
        Self::of(value as f64)
    }

    pub(crate) fn list<T: Into<f64>>(values: impl IntoIterator<Item = T>) -> Self {
        Self {
            values: values.into_iter().map(Into::into).collect(),
            is_color: false,
        }
    }

    pub(crate) fn color<T: Into<f64>>(color: impl IntoIterator<Item = T>) -> Self {
        Self {
            is_color: true,
            ..Self::list(color)
        }
    }

    pub fn doubles(&self) -> Vec<f64> {
        self.values.clone()
    }

    pub fn floats(&self) -> Vec<f32> {
        self.values.iter().map(|&value| value as f32).collect()
    }

    pub fn booleans(&self) -> Vec<u8> {
        self.values
            .iter()
            .map(|&value| (value != 0.0).into())
            .collect()
    }

    pub fn wide_integers(&self) -> Vec<i64> {
        match self.is_color {
            true => self.integers().into_iter().map(i64::from).collect(),
            false => self
                .values
                .iter()
                .map(|value| value.round() as i64)
                .collect(),
        }
    }

    /// A colour spans the range of the integer; anything else is rounded.
    pub fn integers(&self) -> Vec<i32> {
        let scale = if self.is_color {
            f64::from(i32::MAX)
        } else {
            1.0
        };
        self.values
            .iter()
            .map(|value| (value * scale).round() as i32)
            .collect()
    }
}
