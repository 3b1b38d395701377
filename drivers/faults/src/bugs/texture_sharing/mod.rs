//! Textures in a share group.

mod changes;
mod contexts;
mod deletion;
mod groups;

use std::collections::HashMap;

use crate::prelude::*;

pub(super) fn bugs() -> Vec<Bug> {
    [
        groups::bugs(),
        deletion::bugs(),
        changes::bugs(),
        contexts::bugs(),
    ]
    .into_iter()
    .flatten()
    .collect()
}

/// `then` runs in each context that becomes current.
fn on_entry(bug: Bug, then: impl Fn() + Send + Sync + 'static) -> Bug {
    bug.on_if(eglMakeCurrent, |c| c.context != 0, after(move |_| then()))
}

/// For each texture, the context that first bound it and the target.
#[derive(Default)]
struct Makers(HashMap<u32, (usize, u32)>);

fn note_maker(c: &mut Call) {
    let maker = (context().id, c.target);
    state(Scope::ShareGroup, |all: &mut Makers| {
        all.0.entry(c.name).or_insert(maker);
    });
}

/// The target of a texture that another context made. A bug that asks must call [`note_maker`].
fn foreign(name: u32) -> Option<u32> {
    let maker = state(Scope::ShareGroup, |all: &mut Makers| {
        all.0.get(&name).copied()
    });
    maker
        .filter(|maker| name != 0 && maker.0 != context().id)
        .map(|maker| maker.1)
}

fn knowing_makers(bug: Bug) -> Bug {
    bug.on(glBindTexture, after(note_maker))
}
