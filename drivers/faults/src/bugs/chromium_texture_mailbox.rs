//! CHROMIUM_texture_mailbox.

use std::collections::HashMap;

use crate::prelude::*;

const PRODUCE: [Command; 2] = [glProduceTextureCHROMIUM, glProduceTextureDirectCHROMIUM];
const CONSUME: [Command; 2] = [glConsumeTextureCHROMIUM, glCreateAndConsumeTextureCHROMIUM];

/// The names that the host generated in this share group.
#[derive(Default)]
struct Generated(Vec<Vec<u8>>);

fn noting_names(bug: Bug) -> Bug {
    let note = |c: &mut Call| {
        state(Scope::ShareGroup, |all: &mut Generated| {
            all.0.push(c.mailbox.clone())
        })
    };
    bug.on(glGenMailboxCHROMIUM, after(note))
}

/// The look-up of a name does not compare this byte.
fn blind_to(byte: usize) -> impl Hook {
    before(move |c| {
        let alike = |name: &&Vec<u8>| (0..name.len()).all(|i| i == byte || name[i] == c.mailbox[i]);
        let found = state(Scope::ShareGroup, |all: &mut Generated| {
            all.0.iter().find(alike).cloned()
        });
        c.mailbox = found.unwrap_or(c.mailbox.clone());
    })
}

/// Hands out `shown(serial, the host's name)` in place of the host's name.
fn renaming(bug: Bug, shown: fn(usize, &[u8]) -> Vec<u8>) -> Bug {
    type Names = HashMap<Vec<u8>, Vec<u8>>;
    let hand_out = move |c: &mut Call| {
        state(Scope::Process, |names: &mut Names| {
            let name = shown(names.len(), &c.mailbox);
            names.insert(name.clone(), std::mem::replace(&mut c.mailbox, name));
        })
    };
    let look_up = |c: &mut Call| {
        let on_host = state(Scope::Process, |names: &mut Names| {
            names.get(&c.mailbox).cloned()
        });
        c.mailbox = on_host.unwrap_or_default();
    };
    bug.on(glGenMailboxCHROMIUM, after(hand_out))
        .on([PRODUCE, CONSUME].concat(), before(look_up))
}

/// Puts a texture into the mailbox, and destroys it.
fn empty(mailbox: &[u8]) {
    let name = new_texture();
    with_texture(TEXTURE_2D, name, || {
        real::glProduceTextureCHROMIUM(TEXTURE_2D, mailbox.into())
    });
    delete_texture(name);
}

fn take_reference(c: &mut Call) {
    real::glCreateAndConsumeTextureCHROMIUM(c.target, c.mailbox.clone());
}

fn to_2d(c: &mut Call) {
    c.target = TEXTURE_2D;
}

fn has_bad_target(c: &Call) -> bool {
    !matches!(bind_target(c.target), TEXTURE_2D | TEXTURE_CUBE_MAP)
}

pub(super) fn bugs() -> Vec<Bug> {
    [errors(), producing(), consuming()]
        .into_iter()
        .flatten()
        .collect()
}

fn errors() -> Vec<Bug> {
    vec![
        bug("produce_target_is_invalid_enum", "errors.produce-target").on_if(
            PRODUCE,
            has_bad_target,
            rejected(INVALID_ENUM),
        ),
        bug("direct_ignores_its_target", "errors.produce-target")
            .on(glProduceTextureDirectCHROMIUM, accepted_as(to_2d)),
        noting_names(bug("produce_skips_the_last_byte", "errors.produce-mailbox"))
            .on(PRODUCE, blind_to(63)),
        noting_names(bug("produce_skips_a_middle_byte", "errors.produce-mailbox"))
            .on(PRODUCE, blind_to(32)),
        bug("produce_takes_the_zero_name", "errors.produce-mailbox").on_if(
            PRODUCE,
            |c| c.mailbox == [0; 64],
            ignored(),
        ),
        bug("failed_produce_empties", "errors.produce-keeps-association").on(
            glProduceTextureDirectCHROMIUM,
            error_but(|c| empty(&c.mailbox)),
        ),
        bug(
            "failed_produce_replaces",
            "errors.produce-keeps-association",
        )
        .on(glProduceTextureCHROMIUM, error_but_applied(to_2d)),
        bug("consume_target_is_invalid_enum", "errors.consume-target").on_if(
            glCreateAndConsumeTextureCHROMIUM,
            has_bad_target,
            rejected(INVALID_ENUM),
        ),
        noting_names(bug(
            "consume_skips_the_first_byte",
            "errors.consume-mailbox",
        ))
        .on(CONSUME, blind_to(0)),
        noting_names(bug("consume_skips_a_middle_byte", "errors.consume-mailbox"))
            .on(CONSUME, blind_to(47)),
        bug("empty_mailbox_gives_a_new_texture", "errors.consume-empty").on(
            glCreateAndConsumeTextureCHROMIUM,
            |c| {
                if c.attempt() != NO_ERROR {
                    c.result = new_texture() as usize
                }
            },
        ),
        bug(
            "2d_texture_passes_for_a_cube_map",
            "errors.consume-other-target",
        )
        .on(glCreateAndConsumeTextureCHROMIUM, accepted_as(to_2d)),
        bug(
            "cube_map_passes_for_a_2d_texture",
            "errors.consume-other-target",
        )
        .on_if(
            glConsumeTextureCHROMIUM,
            |c| c.target == TEXTURE_2D,
            accepted_as(|c| c.target = TEXTURE_CUBE_MAP),
        ),
        bug(
            "nameless_texture_gets_its_name_back",
            "errors.consume-nameless",
        )
        .on(
            glConsumeTextureCHROMIUM,
            before(|c| drop(real::glBindTexture(c.target, bound(c.target)))),
        ),
        bug("failed_consume_deletes", "errors.consume-keeps-texture").on(
            glConsumeTextureCHROMIUM,
            error_but(|c| delete_texture(bound(c.target))),
        ),
        bug(
            "failed_consume_resets_a_filter",
            "errors.consume-keeps-texture",
        )
        .on_if(
            glConsumeTextureCHROMIUM,
            |c| is_texture(bound(c.target)),
            error_but(|c| set_parameter(c.target, TEXTURE_MAG_FILTER, LINEAR)),
        ),
    ]
}

fn producing() -> Vec<Bug> {
    #[derive(Default)]
    struct Latest(HashMap<u32, Vec<u8>>);
    let leave_earlier_mailbox = |c: &mut Call| {
        let name = if c.name == 0 { bound(c.target) } else { c.name };
        let earlier = state(Scope::ShareGroup, |latest: &mut Latest| {
            latest.0.insert(name, c.mailbox.clone())
        });
        earlier.iter().for_each(|mailbox| empty(mailbox));
    };
    vec![
        renaming(
            bug("names_are_a_counter", "state.generated"),
            |serial, _| [&serial.to_le_bytes()[..], &[0; 56]].concat(),
        ),
        renaming(bug("names_end_in_zeros", "state.generated"), |_, name| {
            [&name[..48], &[0; 16]].concat()
        }),
        renaming(
            bug("each_byte_counts_up", "state.generated"),
            |serial, _| (0..64).map(|i| (serial * 37 + i) as u8).collect(),
        ),
        bug("produce_takes_unit_0", "state.produced")
            .on(glProduceTextureCHROMIUM, unit_forgotten()),
        bug("produce_unbinds", "state.produced")
            .on(glProduceTextureCHROMIUM, after(|c| unbind(c.target))),
        bug("produce_clamps_the_texture", "state.produced").on(
            glProduceTextureCHROMIUM,
            after(|c| set_parameter(c.target, TEXTURE_WRAP_S, CLAMP_TO_EDGE)),
        ),
        bug("produce_needs_an_image", "state.produced").on_if(
            glProduceTextureCHROMIUM,
            |c| {
                !context().es
                    && c.target == TEXTURE_2D
                    && level_parameter(c.target, 0, TEXTURE_WIDTH) == 0
            },
            rejected(INVALID_OPERATION),
        ),
        bug("direct_takes_the_bound_texture", "state.produced-direct").on(
            glProduceTextureDirectCHROMIUM,
            before(|c| c.name = bound(c.target)),
        ),
        bug("direct_binds", "state.produced-direct").on(
            glProduceTextureDirectCHROMIUM,
            after(|c| drop(real::glBindTexture(c.target, c.name))),
        ),
        bug("direct_knows_no_cube_map", "state.produced-direct").on_if(
            glProduceTextureDirectCHROMIUM,
            |c| bind_target(c.target) == TEXTURE_CUBE_MAP,
            ignored(),
        ),
        bug("one_mailbox_for_a_texture", "state.several-mailboxes")
            .on(PRODUCE, before(leave_earlier_mailbox)),
        bug("full_mailbox_keeps_its_texture", "state.replaced").on(
            glProduceTextureDirectCHROMIUM,
            |c| match real::glCreateAndConsumeTextureCHROMIUM(c.target, c.mailbox.clone()).result {
                0 => c.forward(),
                name => delete_texture(name as u32),
            },
        ),
        bug("replacing_leaks_the_old_texture", "state.replaced")
            .on(PRODUCE, before(take_reference)),
        bug("mailbox_holds_a_reference", "state.orphaned")
            .on(glProduceTextureCHROMIUM, after(take_reference)),
        bug("direct_holds_a_reference", "state.orphaned")
            .on(glProduceTextureDirectCHROMIUM, after(take_reference)),
        bug("consume_leaks_a_reference", "state.orphaned")
            .on(glConsumeTextureCHROMIUM, after(take_reference)),
    ]
}

fn consuming() -> Vec<Bug> {
    #[derive(Default)]
    struct Mailboxes(HashMap<u32, Vec<u8>>);
    fn note(name: u32, c: &Call) {
        state(Scope::ShareGroup, |all: &mut Mailboxes| {
            all.0.insert(name, c.mailbox.clone())
        });
    }
    let empty_noted = |c: &mut Call| {
        let of_name = |name| state(Scope::ShareGroup, |all: &mut Mailboxes| all.0.remove(name));
        c.names
            .iter()
            .filter_map(of_name)
            .for_each(|mailbox| empty(&mailbox));
    };
    vec![
        bug("consume_empties_the_mailbox", "state.consumed")
            .on(glConsumeTextureCHROMIUM, after(|c| empty(&c.mailbox))),
        bug("consume_acts_on_unit_0", "state.consumed")
            .on(glConsumeTextureCHROMIUM, unit_forgotten()),
        bug("consume_knows_no_cube_map", "state.consumed").on_if(
            glConsumeTextureCHROMIUM,
            |c| bind_target(c.target) == TEXTURE_CUBE_MAP,
            ignored(),
        ),
        bug("consume_keeps_the_old_texture_alive", "state.consumed").on(
            glConsumeTextureCHROMIUM,
            before(|c| {
                let spare = c.again(|c| c.command = glGenMailboxCHROMIUM);
                take_reference(&mut spare.again(|c| c.command = glProduceTextureCHROMIUM));
            }),
        ),
        bug("consume_rebinds_another_unit", "state.consumed").on(glConsumeTextureCHROMIUM, |c| {
            let name = with_unit(1, || bound(c.target));
            c.forward();
            with_unit(1, || real::glBindTexture(c.target, name));
        }),
        bug("create_binds", "state.created-and-consumed").on(
            glCreateAndConsumeTextureCHROMIUM,
            after(|c| drop(real::glBindTexture(c.target, c.result as u32))),
        ),
        bug(
            "create_returns_the_same_name_again",
            "state.created-and-consumed",
        )
        .on(
            glCreateAndConsumeTextureCHROMIUM,
            after(|c| {
                state(Scope::Context, |first: &mut Option<usize>| {
                    c.result = *first.get_or_insert(c.result)
                })
            }),
        ),
        bug("mailbox_dies_with_the_producers_name", "state.lifetime")
            .on(
                glProduceTextureCHROMIUM,
                after(|c| note(bound(c.target), c)),
            )
            .on(glDeleteTextures, after(empty_noted)),
        bug("mailbox_dies_with_a_consumers_name", "state.lifetime")
            .on(
                glConsumeTextureCHROMIUM,
                after(|c| note(bound(c.target), c)),
            )
            .on(glDeleteTextures, after(empty_noted)),
        bug("consume_resets_a_wrap_mode", "behaviour.shared-object").on(
            glConsumeTextureCHROMIUM,
            after(|c| set_parameter(c.target, TEXTURE_WRAP_S, REPEAT)),
        ),
        bug("consume_keeps_the_old_filter", "behaviour.shared-object").on(
            glConsumeTextureCHROMIUM,
            |c| {
                let filter = parameter(c.target, TEXTURE_MIN_FILTER);
                c.forward();
                set_parameter(c.target, TEXTURE_MIN_FILTER, filter);
            },
        ),
        bug("redefinition_leaves_the_mailbox", "behaviour.shared-object")
            .on(
                glProduceTextureCHROMIUM,
                after(|c| note(bound(c.target), c)),
            )
            .on(
                glTexImage2D,
                after(move |c| {
                    if c.level == 0 {
                        c.names = vec![bound(c.target)];
                        empty_noted(c);
                    }
                }),
            ),
    ]
}
