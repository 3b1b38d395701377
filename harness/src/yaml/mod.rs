//! All reading and writing of YAML.

mod builder;
mod census;
mod fields;
mod long_lists;
mod node;
mod parse;
mod print;
pub(crate) mod rewrite;
mod source;
mod typed;

pub(crate) use builder::Builder;
pub(crate) use fields::Fields;
pub(crate) use node::{Kind, Node};
pub(crate) use parse::{comments, parse};
pub(crate) use print::print;
pub(crate) use typed::{check_format, deserialize, serialize};

pub(crate) use crate::error::{Place, Source};
