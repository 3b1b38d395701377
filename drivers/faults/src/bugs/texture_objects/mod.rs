//! Texture objects and their parameters.

mod deletion;
mod legacy;
mod names;
mod parameters;
mod sampling;

use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    let parts = [
        names::names(),
        names::bindings(),
        parameters::errors(),
        parameters::values(),
        parameters::conversions(),
        deletion::bugs(),
        sampling::bugs(),
        legacy::bugs(),
    ];
    parts.into_iter().flatten().collect()
}

fn about_on(target: u32, pname: u32) -> impl Fn(&Call) -> bool {
    move |c| c.target == target && c.pname == pname
}

fn sets(pname: u32, value: u32) -> impl Fn(&Call) -> bool {
    move |c| c.pname == pname && c.param() == value.into()
}

/// The call also gives a parameter of its texture this value.
fn resets(pname: u32, value: u32) -> impl Hook {
    after(move |c| set_parameter(c.target, pname, value))
}

fn last_unit() -> u32 {
    integer(MAX_COMBINED_TEXTURE_IMAGE_UNITS) as u32 - 1
}
