//! APPLE_client_storage. Memory that a texture goes on using is *tied* to it.

use crate::prelude::*;

const FLAG: u32 = UNPACK_CLIENT_STORAGE_APPLE;

fn flag(c: &Call) -> bool {
    c.pname == FLAG
}

fn flag_on(_: &Call) -> bool {
    integer(FLAG) != 0
}

/// Calls whose client memory the bug reads again later.
#[derive(Default)]
struct Pending(Vec<Call>);

fn remember(c: &mut Call) {
    state(Scope::Context, |pending: &mut Pending| {
        pending.0.push(c.clone())
    });
}

/// Whenever texels are needed, the memory of every remembered call is read, released or not.
fn reading_late(bug: Bug) -> Bug {
    let read = |_: &mut Call| {
        state(Scope::Context, |pending: &mut Pending| {
            pending.0.iter().for_each(|c| drop(c.bytes()))
        })
    };
    bug.on([glGetTexImage, glFinish, glBegin], before(read))
}

/// The memory of a call for which `is_tied` holds is never let go.
fn tying(bug: Bug, commands: impl AsRef<[Command]>, is_tied: fn(&Call) -> bool) -> Bug {
    reading_late(bug).on_if(commands, is_tied, after(remember))
}

/// A definition with the flag on ties its memory until a call for which `unties` holds.
fn untied_only_by(bug: Bug, unties: fn(&Call) -> bool) -> Bug {
    let commands = [&TEX_IMAGE[..], &COPY_TEX_IMAGE, &[glDeleteTextures]].concat();
    let follow = move |c: &mut Call| {
        if unties(c) {
            state(Scope::Context, |pending: &mut Pending| pending.0.clear());
        }
        if flag_on(c) && TEX_IMAGE.contains(&c.command) {
            remember(c);
        }
    };
    reading_late(bug).on(commands, after(follow))
}

pub(super) fn bugs() -> Vec<Bug> {
    [of_the_flag(), of_memory()].into_iter().flatten().collect()
}

fn of_the_flag() -> Vec<Bug> {
    vec![
        bug("es_takes_the_flag", "errors.not-offered").on_if(
            glPixelStorei,
            |c| flag(c) && context().es,
            ignored(),
        ),
        bug("es_reports_the_flag", "errors.not-offered").on_if(
            glGetIntegerv,
            |c| flag(c) && context().es,
            |c| c.out = vec![0.0],
        ),
        bug("flag_is_cut_to_a_byte", "state.flag").on_if(
            glPixelStorei,
            flag,
            before(|c| c.params[0] = f64::from(c.param() as i32 as u8)),
        ),
        bug("float_flag_is_rounded", "state.flag").on_if(
            glPixelStoref,
            flag,
            before(|c| c.params[0] = c.param().round()),
        ),
        bug("double_query_lacks_the_flag", "state.flag").on_if(
            glGetDoublev,
            flag,
            rejected(INVALID_ENUM),
        ),
        bug("flag_sets_lsb_first", "state.per-context").on_if(
            PIXEL_STORE,
            flag,
            after(|c| set_store(UNPACK_LSB_FIRST, c.param() as i32)),
        ),
        bug("definition_clears_the_flag", "state.per-context")
            .on(TEX_IMAGE, after(|_| set_store(FLAG, 0))),
        bug("flag_is_shared", "state.per-context")
            .on_if(
                PIXEL_STORE,
                flag,
                after(|c| state(Scope::ShareGroup, |shared: &mut f64| *shared = c.param())),
            )
            .on_if(
                GET,
                flag,
                after(|c| c.out[0] = state(Scope::ShareGroup, |shared: &mut f64| *shared)),
            ),
        bug("pop_never_clears_the_flag", "state.client-stack").on_if(
            glPopClientAttrib,
            flag_on,
            after(|_| set_store(FLAG, 1)),
        ),
        bug("any_client_bit_saves_the_flag", "state.client-stack").on(
            glPushClientAttrib,
            before(|c| c.mask |= CLIENT_PIXEL_STORE_BIT),
        ),
        bug("flag_is_lost_while_compiling", "behaviour.lists").on_if(
            PIXEL_STORE,
            |c| flag(c) && context().list_mode.is_some(),
            ignored(),
        ),
        tying(
            bug("list_keeps_the_pointer", "behaviour.lists"),
            glTexImage3D,
            |_| context().list_mode.is_some(),
        ),
    ]
}

fn of_memory() -> Vec<Bug> {
    vec![
        bug("null_is_refused", "errors.none-added").on_if(
            glTexImage2D,
            |c| flag_on(c) && c.pixels.is_null(),
            rejected(INVALID_VALUE),
        ),
        bug("null_is_refused_in_3d", "errors.none-added").on_if(
            glTexImage3D,
            |c| flag_on(c) && c.pixels.is_null(),
            rejected(INVALID_VALUE),
        ),
        bug("format_is_not_checked", "errors.none-added").on_if(
            TEX_IMAGE,
            flag_on,
            check_left_out(INVALID_OPERATION),
        ),
        reading_late(bug("failed_definition_ties", "errors.none-added")).on_if(
            TEX_IMAGE,
            flag_on,
            error_but(remember),
        ),
        bug("1d_image_is_never_copied", "state.copied").on(glTexImage1D, stored_as(FLAG, 1)),
        bug("lower_levels_are_never_copied", "state.copied").on_if(
            TEX_IMAGE,
            |c| c.level > 0,
            stored_as(FLAG, 1),
        ),
        tying(
            bug("default_3d_texture_is_tied", "state.default-copied"),
            glTexImage3D,
            |c| flag_on(c) && bound(c.target) == 0,
        ),
        tying(
            bug("default_cube_map_is_tied", "state.default-copied"),
            glTexImage2D,
            |c| flag_on(c) && is_face(c.target) && bound(c.target) == 0,
        ),
        bug("tied_image_ignores_row_length", "state.tied").on_if(
            glTexImage2D,
            flag_on,
            store_ignored(UNPACK_ROW_LENGTH),
        ),
        bug("tied_image_ignores_alignment", "state.tied").on_if(
            glTexImage2D,
            flag_on,
            store_ignored(UNPACK_ALIGNMENT),
        ),
        bug("tied_image_ignores_swapping", "state.tied").on_if(
            glTexImage2D,
            flag_on,
            store_ignored(UNPACK_SWAP_BYTES),
        ),
        bug("tied_image_ignores_skipped_images", "state.tied").on_if(
            glTexImage3D,
            flag_on,
            store_ignored(UNPACK_SKIP_IMAGES),
        ),
        bug("tied_lower_level_has_no_data", "state.tied").on_if(
            TEX_IMAGE,
            |c| flag_on(c) && c.level > 0,
            before(|c| c.pixels = Memory::NULL),
        ),
        bug("tied_image_ignores_the_buffer", "state.tied").on_if(
            TEX_IMAGE,
            |c| flag_on(c) && integer(PIXEL_UNPACK_BUFFER_BINDING) != 0,
            ignored(),
        ),
        tying(
            bug("update_keeps_its_source", "state.sub-image"),
            glTexSubImage2D,
            flag_on,
        ),
        tying(
            bug("3d_update_keeps_its_source", "state.sub-image"),
            glTexSubImage3D,
            flag_on,
        ),
        bug("copy_into_tied_image_is_lost", "state.sub-image").on_if(
            COPY_TEX_SUB_IMAGE,
            flag_on,
            ignored(),
        ),
        untied_only_by(bug("deletion_keeps_the_tie", "state.released"), |c| {
            c.command != glDeleteTextures
        }),
        untied_only_by(bug("flag_off_keeps_the_tie", "state.released"), flag_on),
        untied_only_by(bug("null_keeps_the_tie", "state.released"), |c| {
            !TEX_IMAGE.contains(&c.command) || !c.pixels.is_null()
        }),
    ]
}
