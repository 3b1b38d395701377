//! CHROMIUM_discardable_texture.

use crate::prelude::*;

const INITIALIZE: Command = glInitializeDiscardableTextureCHROMIUM;
const UNLOCK: Command = glUnlockTextureCHROMIUM;
const LOCK: Command = glLockTextureCHROMIUM;

/// The names that were initialised, in order.
#[derive(Default)]
struct Initialised(Vec<u32>);

fn noting(bug: Bug, scope: Scope) -> Bug {
    bug.on(
        INITIALIZE,
        after(move |c| state(scope, |all: &mut Initialised| all.0.push(c.name))),
    )
}

fn noted(scope: Scope) -> Vec<u32> {
    state(scope, |all: &mut Initialised| all.0.clone())
}

fn initialize(c: &mut Call) {
    real::glInitializeDiscardableTextureCHROMIUM(c.name);
}

/// `damage` runs with the texture bound, after a lock that returns true.
fn relocked(target: u32, damage: fn()) -> impl Hook {
    after(move |c| {
        if c.result != 0 {
            with_texture(target, c.name, damage);
        }
    })
}

pub(super) fn bugs() -> Vec<Bug> {
    [errors(), states()].into_iter().flatten().collect()
}

fn errors() -> Vec<Bug> {
    vec![
        bug("zero_can_be_initialised", "errors.initialize-unknown").on_if(
            INITIALIZE,
            |c| c.name == 0,
            ignored(),
        ),
        bug(
            "initialising_makes_the_texture",
            "errors.initialize-unknown",
        )
        .on(
            INITIALIZE,
            error_but(|c| with_texture(TEXTURE_2D, c.name, || ())),
        ),
        bug("second_initialisation_is_silent", "errors.initialize-twice").on_if(
            INITIALIZE,
            |c| is_texture(c.name),
            check_left_out(INVALID_VALUE),
        ),
        bug("second_initialisation_locks", "errors.initialize-twice")
            .on(INITIALIZE, error_but_applied(|c| c.command = LOCK)),
        bug("unlock_is_invalid_operation", "errors.unlock-uninitialised")
            .on(UNLOCK, wrong_code(INVALID_VALUE, INVALID_OPERATION)),
        bug("failed_unlock_unbinds", "errors.unlock-uninitialised")
            .on(UNLOCK, error_but(|_| unbind(TEXTURE_2D))),
        bug("failed_unlock_initialises", "errors.unlock-uninitialised")
            .on(UNLOCK, error_but(initialize)),
        bug("failed_lock_returns_true", "errors.lock-uninitialised")
            .on(LOCK, error_but(|c| c.result = 1)),
        bug("failed_lock_deletes", "errors.lock-uninitialised")
            .on(LOCK, error_but(|c| delete_texture(c.name))),
    ]
}

fn states() -> Vec<Bug> {
    vec![
        bug("initialised_starts_unlocked", "state.initialised")
            .on(INITIALIZE, after(|c| drop(c.again(|c| c.command = UNLOCK)))),
        bug("initialise_takes_the_bound_texture", "state.initialised").on_if(
            INITIALIZE,
            |c| is_texture(c.name) && bound(TEXTURE_2D) != 0,
            before(|c| c.name = bound(TEXTURE_2D)),
        ),
        bug("cube_map_cannot_be_initialised", "state.initialised").on_if(
            INITIALIZE,
            |c| c.name == bound(TEXTURE_CUBE_MAP),
            rejected(INVALID_VALUE),
        ),
        bug("unlock_only_unbinds", "state.unlocked").on_if(
            UNLOCK,
            |c| c.name == bound(TEXTURE_2D),
            |_| unbind(TEXTURE_2D),
        ),
        bug("bound_cube_map_stays_locked", "state.unlocked").on_if(
            UNLOCK,
            |c| c.name != 0 && c.name == bound(TEXTURE_CUBE_MAP),
            ignored(),
        ),
        bug("attached_texture_stays_locked", "state.unlocked").on_if(
            UNLOCK,
            |_| integer(FRAMEBUFFER_BINDING) != 0,
            ignored(),
        ),
        noting(
            bug("unlocked_is_still_a_texture", "state.unlocked"),
            Scope::ShareGroup,
        )
        .on_if(
            glIsTexture,
            |c| noted(Scope::ShareGroup).contains(&c.name),
            returns(TRUE),
        ),
        bug("lock_loses_level_1", "state.relocked")
            .on(LOCK, relocked(TEXTURE_2D, || redefine(TEXTURE_2D, 1, 0))),
        bug("lock_loses_the_last_face", "state.relocked").on(
            LOCK,
            relocked(TEXTURE_CUBE_MAP, || {
                redefine(TEXTURE_CUBE_MAP_NEGATIVE_Z, 0, 0)
            }),
        ),
        bug("lock_resets_a_wrap_mode", "state.relocked").on(
            LOCK,
            relocked(TEXTURE_2D, || {
                set_parameter(TEXTURE_2D, TEXTURE_WRAP_T, REPEAT)
            }),
        ),
        bug("lock_counts_twice", "state.relocked").on(LOCK, after(|c| drop(c.again(|_| {})))),
        bug("lock_binds", "state.relocked").on(
            LOCK,
            after(|c| drop(real::glBindTexture(TEXTURE_2D, c.name))),
        ),
        bug("evicted_texture_locks", "state.evicted")
            .host(Host::ReferenceEvicting)
            .on(LOCK, returns(TRUE)),
        bug("late_lock_raises_an_error", "state.evicted")
            .host(Host::ReferenceEvicting)
            .on(
                LOCK,
                after(|c| {
                    if c.result == 0 {
                        raise(INVALID_OPERATION)
                    }
                }),
            ),
        noting(
            bug("evicted_name_stays_initialised", "state.evicted"),
            Scope::ShareGroup,
        )
        .host(Host::ReferenceEvicting)
        .on_if(
            UNLOCK,
            |c| noted(Scope::ShareGroup).contains(&c.name),
            check_left_out(INVALID_VALUE),
        ),
        noting(
            bug("deleted_name_stays_initialised", "state.deleted"),
            Scope::ShareGroup,
        )
        .on_if(
            glBindTexture,
            |c| noted(Scope::ShareGroup).contains(&c.name),
            after(initialize),
        ),
        noting(
            bug("deleted_name_can_be_locked", "state.deleted"),
            Scope::ShareGroup,
        )
        .on_if(
            LOCK,
            |c| noted(Scope::ShareGroup).contains(&c.name),
            check_left_out(INVALID_VALUE),
        ),
        noting(
            bug("unlock_discards_the_oldest", "behaviour.only-unlocked"),
            Scope::ShareGroup,
        )
        .on(
            UNLOCK,
            after(|c| {
                noted(Scope::ShareGroup)
                    .into_iter()
                    .take(1)
                    .filter(|&name| name != c.name)
                    .for_each(delete_texture)
            }),
        ),
        bug("unlock_unbinds_every_texture", "behaviour.only-unlocked")
            .on(UNLOCK, after(|_| unbind(TEXTURE_2D))),
        bug(
            "relocked_texture_is_still_discarded",
            "behaviour.only-unlocked",
        )
        .on(
            LOCK,
            after(|c| state(Scope::ShareGroup, |last: &mut u32| *last = c.name)),
        )
        .on(
            glTexImage2D,
            after(|_| delete_texture(state(Scope::ShareGroup, std::mem::take::<u32>))),
        ),
        noting(
            bug("unlock_is_per_context", "behaviour.share-group"),
            Scope::Context,
        )
        .on_if(
            UNLOCK,
            |c| !noted(Scope::Context).contains(&c.name),
            rejected(INVALID_VALUE),
        ),
        noting(
            bug("lock_is_per_context", "behaviour.share-group"),
            Scope::Context,
        )
        .on_if(
            LOCK,
            |c| !noted(Scope::Context).contains(&c.name),
            rejected(INVALID_VALUE),
        ),
    ]
}
