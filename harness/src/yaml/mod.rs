//! All reading and writing of YAML.

mod fields;
mod node;
mod parse;
mod print;
mod source;
mod typed;

pub(crate) use fields::Fields;
pub(crate) use node::{Kind, Node};
pub(crate) use parse::{comments, parse};
pub(crate) use print::{Builder, print};
pub(crate) use source::{Place, Source};
pub(crate) use typed::{check_format, deserialize, serialize};
