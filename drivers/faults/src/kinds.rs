//! Hooks, and whole bugs, for the ways in which drivers usually go wrong.

use std::collections::HashSet;

use crate::prelude::*;

/// The call does nothing. With `on_if`, this is a forgotten variant, target, face or level.
pub fn ignored() -> impl Hook {
    |_: &mut Call| {}
}

/// The call is refused, legal or not.
pub fn rejected(error: u32) -> impl Hook {
    move |_: &mut Call| raise(error)
}

/// A call that should raise `error` does nothing, silently.
pub fn check_left_out(error: u32) -> impl Hook {
    wrong_code(error, NO_ERROR)
}

pub fn wrong_code(right: u32, wrong: u32) -> impl Hook {
    move |c: &mut Call| {
        let error = c.attempt();
        raise(if error == right { wrong } else { error });
    }
}

/// A call that fails raises its error, and `damage` is done all the same.
pub fn error_but(damage: impl Hook) -> impl Hook {
    move |c: &mut Call| {
        if !c.succeeds() {
            damage(c);
        }
    }
}

/// A call that fails raises its error, and takes effect with the arguments that `repair` gives it.
pub fn error_but_applied(repair: impl Hook) -> impl Hook {
    error_but(move |c: &mut Call| drop(c.again(&repair)))
}

/// A query that fails raises its error, and writes a zero.
pub fn error_but_written() -> impl Hook {
    error_but(|c: &mut Call| c.out = vec![0.0])
}

/// A call that should fail takes effect, with the arguments that `repair` gives it.
pub fn accepted_as(repair: impl Hook) -> impl Hook {
    move |c: &mut Call| {
        if c.attempt() != NO_ERROR {
            repair(c);
            c.forward();
        }
    }
}

/// `first` changes the arguments or makes other calls, and then the call goes on.
pub fn before(first: impl Hook) -> impl Hook {
    move |c: &mut Call| {
        first(c);
        c.forward();
    }
}

/// If the call succeeds, `then` edits its outputs or makes other calls.
pub fn after(then: impl Hook) -> impl Hook {
    move |c: &mut Call| {
        if c.succeeds() {
            then(c);
        }
    }
}

/// A query that succeeds writes this value.
pub fn answers(value: impl Into<f64>) -> impl Hook {
    let value = value.into();
    after(move |c: &mut Call| c.out = vec![value])
}

/// The call runs, and returns this.
pub fn returns(result: u32) -> impl Hook {
    move |c: &mut Call| {
        c.forward();
        c.result = result as usize;
    }
}

pub fn first_element_only() -> impl Hook {
    before(|c: &mut Call| c.n = c.n.min(1))
}

/// The loop over `names` ends at one that it should skip.
pub fn stops_at(is_skipped: fn(u32) -> bool) -> impl Hook {
    before(move |c: &mut Call| {
        if let Some(index) = c.names.iter().position(|&name| is_skipped(name)) {
            c.n = index as i32;
        }
    })
}

/// The call runs as if a pixel-store setting had this value.
pub fn stored_as(pname: u32, value: i32) -> impl Hook {
    move |c: &mut Call| with_store(pname, value, || c.forward())
}

/// The call runs as if a pixel-store setting were 0, or an alignment 1.
pub fn store_ignored(pname: u32) -> impl Hook {
    let is_alignment = matches!(pname, PACK_ALIGNMENT | UNPACK_ALIGNMENT);
    stored_as(pname, is_alignment.into())
}

/// The call acts on unit 0, whichever is active.
pub fn unit_forgotten() -> impl Hook {
    |c: &mut Call| with_unit(0, || c.forward())
}

/// The call runs as if a parameter of the texture bound to `target` had this value.
pub fn with_parameter(target: u32, pname: u32, value: u32) -> impl Hook {
    move |c: &mut Call| {
        let old = parameter(target, pname);
        set_parameter(target, pname, value);
        c.forward();
        set_parameter(target, pname, old);
    }
}

/// Keeps the call for [`run_held`].
pub fn hold(c: &mut Call) {
    state(Scope::Context, |calls: &mut Vec<Call>| {
        calls.push(c.clone())
    });
}

/// Makes the calls that the context has held, and drops their errors.
pub fn run_held(_: &mut Call) {
    let held: Vec<Call> = state(Scope::Context, std::mem::take);
    held.iter().for_each(|call| drop(call.again(|_| {})));
}

/// A call that should fail with `error` does nothing, silently, if `applies`.
pub fn unchecked(
    name: &str,
    clause: &'static str,
    commands: impl AsRef<[Command]>,
    error: u32,
    applies: impl Fn(&Call) -> bool + Send + Sync + 'static,
) -> Bug {
    bug(name, clause).on_if(commands, applies, check_left_out(error))
}

#[derive(Default)]
struct Deleted(HashSet<u32>);

/// Where `escapes`, deletion only runs `instead`, and IsTexture pretends that it took place.
pub fn kept_alive(bug: Bug, escapes: fn(u32) -> bool, instead: fn(u32)) -> Bug {
    let delete = move |c: &mut Call| {
        for name in &mut c.names {
            if is_texture(*name) && escapes(*name) {
                state(Scope::ShareGroup, |all: &mut Deleted| all.0.insert(*name));
                instead(std::mem::take(name));
            }
        }
    };
    let is_deleted = |c: &Call| {
        state(Scope::ShareGroup, |all: &mut Deleted| {
            all.0.contains(&c.name)
        })
    };
    bug.on(glDeleteTextures, before(delete))
        .on_if(glIsTexture, is_deleted, returns(0))
}
