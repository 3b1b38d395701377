//! Sweeps: cases that are generated to cover combinations of operations, targets and formats.

mod covering;
mod declaration;
mod script;
mod sequence;
mod term;
mod texels;
mod texture;
mod words;

pub(crate) use declaration::{Combinations, Sweep};
pub(crate) use sequence::{Sequence, is_subsequence};

/// Stands for no word at all.
const PLAIN: &str = "plain";
