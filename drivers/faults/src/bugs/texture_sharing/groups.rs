//! What the contexts of a share group have in common, and what each keeps to itself.

use super::*;

/// The last such call is made again in each context of the group that becomes current.
fn leaks(bug: Bug, command: impl AsRef<[Command]>, applies: fn(&Call) -> bool) -> Bug {
    let keep = |c: &mut Call| {
        state(Scope::ShareGroup, |last| {
            *last = Some((context().id, c.clone()))
        })
    };
    on_entry(bug.on_if(command, applies, after(keep)), || {
        let last = state(Scope::ShareGroup, |last: &mut Option<(usize, Call)>| {
            last.clone()
        });
        if let Some((_, call)) = last.filter(|last| last.0 != context().id) {
            call.again(|_| {});
        }
    })
}

/// A context that did not make the texture reads the parameter's initial value.
fn private_parameter(name: &str, target: u32, pname: u32, initial: u32) -> Bug {
    knowing_makers(bug(name, "behaviour.shared-objects")).on_if(
        TEX_PARAMETER,
        move |c| c.target == target && c.pname == pname && foreign(bound(target)).is_some(),
        before(move |c| c.params = vec![initial.into()]),
    )
}

/// Changes the context that a new one shares with. `choose` gets the one asked for, and those that live.
fn joins(bug: Bug, choose: fn(usize, &[usize]) -> usize) -> Bug {
    let living = |change: &mut dyn FnMut(&mut Vec<usize>)| state(Scope::Process, change);
    bug.on(eglCreateContext, move |c| {
        living(&mut |all| c.context = choose(c.context, all));
        c.forward();
        living(&mut |all| all.extend(Some(c.result).filter(|&made| made != 0)));
    })
    .on(
        eglDestroyContext,
        after(move |c| living(&mut |all| all.retain(|&other| other != c.context))),
    )
}

pub(super) fn bugs() -> Vec<Bug> {
    let private = |name| bug(name, "state.per-context");
    vec![
        knowing_makers(bug(
            "foreign_array_is_no_texture",
            "behaviour.shared-objects",
        ))
        .on_if(
            glIsTexture,
            |c| foreign(c.name) == Some(TEXTURE_2D_ARRAY),
            returns(0),
        ),
        private_parameter(
            "cube_swizzle_is_the_makers",
            TEXTURE_CUBE_MAP,
            TEXTURE_SWIZZLE_B,
            BLUE,
        ),
        private_parameter(
            "volume_wrap_is_the_makers",
            TEXTURE_3D,
            TEXTURE_WRAP_R,
            REPEAT,
        ),
        bug("reserved_names_are_per_context", "behaviour.shared-names").on(
            glGenTextures,
            after(|c| {
                let new = c.names.last().map(|&name| (context().id, name));
                let old = state(Scope::ShareGroup, |old| std::mem::replace(old, new));
                if let Some(((_, name), first)) = old
                    .filter(|old| old.0 != context().id && !is_texture(old.1))
                    .zip(c.names.first_mut())
                {
                    *first = name;
                }
            }),
        ),
        knowing_makers(bug(
            "chosen_names_are_per_context",
            "behaviour.shared-names",
        ))
        .on_if(
            glGenTextures,
            |c| c.n > 0 && foreign(2).is_some(),
            after(|c| c.names[0] = 2),
        ),
        joins(
            bug("only_the_founder_can_be_joined", "behaviour.transitive"),
            |asked, all| {
                if all.first() == Some(&asked) {
                    asked
                } else {
                    0
                }
            },
        ),
        joins(
            bug("groups_hold_two", "behaviour.transitive"),
            |asked, all| if all.len() < 2 { asked } else { 0 },
        ),
        joins(
            bug("every_context_shares", "behaviour.separate-groups"),
            |_, all| all.first().copied().unwrap_or(0),
        ),
        joins(
            bug("the_latest_group_is_joined", "behaviour.separate-groups"),
            |asked, all| all.last().copied().filter(|_| asked != 0).unwrap_or(0),
        ),
        leaks(
            bug(
                "default_cube_filter_is_shared",
                "behaviour.default-not-shared",
            ),
            TEX_PARAMETER,
            |c| c.target == TEXTURE_CUBE_MAP && bound(c.target) == 0,
        ),
        leaks(
            bug("default_wrap_is_shared", "behaviour.default-not-shared"),
            TEX_PARAMETER,
            |c| c.pname == TEXTURE_WRAP_T && bound(c.target) == 0,
        ),
        on_entry(
            bug(
                "switch_damages_the_default_image",
                "behaviour.default-not-shared",
            ),
            || {
                with_texture(TEXTURE_2D, 0, || scribble(TEXTURE_2D, 0));
            },
        ),
        bug("lists_are_not_shared", "behaviour.other-objects").on_if(
            glCallList,
            |_| context().id != context().group,
            ignored(),
        ),
        bug("buffers_are_not_shared", "behaviour.other-objects").on_if(
            glBindBuffer,
            |c| c.target == PIXEL_UNPACK_BUFFER && c.name != 0 && context().id != context().group,
            before(|c| c.name = real::glGenBuffers(1).names[0]),
        ),
        bug(
            "framebuffer_names_are_shared",
            "behaviour.framebuffers-not-shared",
        )
        .on(
            glBindFramebuffer,
            after(|c| {
                state(Scope::ShareGroup, |most: &mut u32| {
                    *most = c.name.max(*most)
                })
            }),
        )
        .on_if(
            glIsFramebuffer,
            |c| state(Scope::ShareGroup, |most: &mut u32| *most == c.name),
            returns(1),
        ),
        leaks(private("active_unit_is_shared"), glActiveTexture, |_| true),
        leaks(private("volume_binding_is_shared"), glBindTexture, |c| {
            c.target == TEXTURE_3D
        }),
        leaks(private("row_length_is_shared"), PIXEL_STORE, |c| {
            c.pname == UNPACK_ROW_LENGTH
        }),
        leaks(private("pack_skip_is_shared"), PIXEL_STORE, |c| {
            c.pname == PACK_SKIP_ROWS
        }),
        leaks(private("unpack_buffer_is_shared"), glBindBuffer, |c| {
            c.target == PIXEL_UNPACK_BUFFER
        }),
        private("switch_clears_the_error").on_if(
            eglMakeCurrent,
            |c| c.context != 0,
            after(|c| {
                Call {
                    command: glGetError,
                    ..c.clone()
                }
                .forward()
            }),
        ),
        bug("foreign_volume_takes_any_target", "errors.target-mismatch")
            .on_if(
                glBindTexture,
                |c| foreign(c.name) == Some(TEXTURE_3D),
                check_left_out(INVALID_OPERATION),
            )
            .on(glBindTexture, after(note_maker)),
    ]
}
