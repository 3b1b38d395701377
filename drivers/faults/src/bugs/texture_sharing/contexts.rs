//! The end of a context, and contexts on other threads.

use super::*;

/// A context's end runs `damage` in the current one, for each texture of that target that it had bound.
fn takes_along(name: &str, target: u32, damage: fn(u32, u32)) -> Bug {
    let note = |c: &mut Call| {
        state(Scope::ShareGroup, |all: &mut Vec<_>| {
            all.push((context().id, c.name))
        })
    };
    let end = move |_: &mut Call| {
        let all: Vec<(usize, u32)> = state(Scope::ShareGroup, std::mem::take);
        let theirs = all.into_iter().filter(|bound| bound.0 != context().id);
        theirs.for_each(|(_, name)| damage(target, name));
    };
    bug(name, "behaviour.survives-context")
        .on_if(glBindTexture, move |c| c.target == target, after(note))
        .on(eglDestroyContext, after(end))
}

fn on_another_thread() -> bool {
    let thread = std::thread::current().id();
    state(Scope::ShareGroup, |first: &mut Option<_>| {
        *first.get_or_insert(thread) != thread
    })
}

pub(super) fn bugs() -> Vec<Bug> {
    let threaded = |name| {
        bug(name, "behaviour.threads").on(glGenTextures, before(|_| _ = on_another_thread()))
    };
    vec![
        takes_along("context_deletes_its_textures", TEXTURE_2D, |_, name| {
            delete_texture(name)
        }),
        takes_along(
            "context_unbinds_its_arrays",
            TEXTURE_2D_ARRAY,
            |target, _| unbind(target),
        ),
        takes_along(
            "context_resets_its_cube_maps",
            TEXTURE_CUBE_MAP,
            |target, name| {
                with_texture(target, name, || {
                    set_parameter(target, TEXTURE_WRAP_S, REPEAT)
                });
            },
        ),
        threaded("other_thread_loses_updates").on_if(
            glTexSubImage3D,
            |_| on_another_thread(),
            ignored(),
        ),
        threaded("names_are_per_thread").on_if(glIsTexture, |_| on_another_thread(), returns(0)),
    ]
}
