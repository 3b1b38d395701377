//! Bytes that a step hands to the driver, and checks of those that it gets back.

use serde::{Deserialize, Serialize};

use super::{Expected, Slot};
use crate::pixels::{Image, ImageCheck};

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
