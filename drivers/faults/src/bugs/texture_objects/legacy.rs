//! Begin and End, display lists and the attribute stack.

use super::*;

/// Between Begin and End the command raises its error, and takes effect after End.
fn acts_after_end(name: &str, command: Command) -> Bug {
    bug(name, "errors.begin-end")
        .on_if(command, inside_begin, before(hold))
        .on(glEnd, |c| {
            c.forward();
            run_held(c);
        })
}

/// A pop leaves this parameter as it finds it.
fn not_restored(name: &str, target: u32, pname: u32) -> Bug {
    bug(name, "behaviour.attribute-stack").on(glPopAttrib, move |c| {
        let values = real::glGetTexParameterfv(target, pname).out;
        c.forward();
        real::glTexParameterfv(target, pname, values);
    })
}

pub(super) fn bugs() -> Vec<Bug> {
    vec![
        acts_after_end("deletion_acts_after_end", glDeleteTextures),
        acts_after_end("vector_setter_acts_after_end", glTexParameterfv),
        bug("unit_is_silent_inside_begin", "errors.begin-end").on_if(
            glActiveTexture,
            inside_begin,
            ignored(),
        ),
        bug("is_texture_answers_inside_begin", "errors.begin-end").on_if(
            glIsTexture,
            inside_begin,
            returns(1),
        ),
        bug("unit_is_not_compiled", "behaviour.compiled").on_if(
            glActiveTexture,
            compiling,
            ignored(),
        ),
        bug("redundant_binding_is_not_compiled", "behaviour.compiled").on_if(
            glBindTexture,
            |c| compiling(c) && bound(c.target) == c.name,
            ignored(),
        ),
        bug("compiled_float_is_truncated", "behaviour.compiled").on_if(
            glTexParameterf,
            compiling,
            before(|c| c.params[0] = c.param().trunc()),
        ),
        bug("compiled_border_has_one_component", "behaviour.compiled").on_if(
            glTexParameterfv,
            compiling,
            before(|c| c.params[1..].fill(0.0)),
        ),
        bug("compiled_setter_acts_at_once_too", "behaviour.compiled")
            .on_if(glTexParameteriv, compiling, before(hold))
            .on(glEndList, after(run_held)),
        bug("deletion_is_compiled", "behaviour.not-compiled")
            .on_if(glDeleteTextures, compiling, hold)
            .on(glCallList, after(run_held)),
        bug("deletion_is_replayed", "behaviour.not-compiled")
            .on_if(
                glDeleteTextures,
                |_| context().list_mode.is_some(),
                before(hold),
            )
            .on(glCallList, after(run_held)),
        bug("query_waits_for_the_list", "behaviour.not-compiled").on_if(
            glGetTexParameterfv,
            compiling,
            ignored(),
        ),
        not_restored("pop_forgets_wrap_r", TEXTURE_3D, TEXTURE_WRAP_R),
        not_restored(
            "pop_forgets_a_cube_border",
            TEXTURE_CUBE_MAP,
            TEXTURE_BORDER_COLOR,
        ),
        bug("pop_forgets_the_active_unit", "behaviour.attribute-stack").on(glPopAttrib, |c| {
            let unit = active_unit();
            c.forward();
            real::glActiveTexture(TEXTURE0 + unit);
        }),
        bug("pop_forgets_the_last_unit", "behaviour.attribute-stack").on(glPopAttrib, |c| {
            let unit = integer(MAX_TEXTURE_UNITS) as u32 - 1;
            let name = with_unit(unit, || bound(TEXTURE_2D));
            c.forward();
            with_unit(unit, || real::glBindTexture(TEXTURE_2D, name));
        }),
        bug("enable_group_saves_textures", "behaviour.attribute-stack").on_if(
            glPushAttrib,
            |c| c.mask & ENABLE_BIT != 0,
            before(|c| c.mask |= TEXTURE_BIT),
        ),
    ]
}
