//! Texture names, units and bindings.

use std::collections::HashSet;

use super::*;

/// GenTextures ends its list with a name that `remembered` took from an earlier call.
fn hands_out_again(bug: Bug, command: Command, remembered: fn(&Call) -> Option<u32>) -> Bug {
    let kept = |new| state(Scope::ShareGroup, |old| std::mem::replace(old, new));
    let generate = move |c: &mut Call| {
        let old: Option<u32> = kept(remembered(c).filter(|_| command == glGenTextures));
        if let Some((last, old)) = c.names.last_mut().zip(old) {
            *last = old;
        }
    };
    let remember = move |c: &mut Call| {
        if let Some(name) = remembered(c) {
            kept(Some(name));
        }
    };
    bug.on(glGenTextures, after(generate))
        .on(command, after(remember))
}

/// Whether GenTextures gave out the name. A bug that asks must call [`note_generated`].
fn is_generated(name: u32) -> bool {
    state(Scope::ShareGroup, |all: &mut HashSet<u32>| {
        all.contains(&name)
    })
}

fn note_generated(c: &mut Call) {
    state(Scope::ShareGroup, |all: &mut HashSet<u32>| {
        all.extend(&c.names)
    });
}

/// The driver makes a texture for itself under the lowest free name.
fn takes_a_name(_: &mut Call) {
    let free = (1..).find(|&name| !is_texture(name)).unwrap_or_default();
    with_texture(TEXTURE_2D, free, || {});
}

pub(super) fn names() -> Vec<Bug> {
    vec![
        bug("negative_generation_is_silent", "errors.negative-count")
            .on(glGenTextures, check_left_out(INVALID_VALUE)),
        bug("negative_deletion_takes_one", "errors.negative-count").on_if(
            glDeleteTextures,
            |c| c.n < 0,
            error_but(|_| delete_texture(bound(TEXTURE_2D))),
        ),
        bug("zero_count_is_refused", "state.generated-names").on_if(
            glGenTextures,
            |c| c.n == 0,
            rejected(INVALID_VALUE),
        ),
        bug("long_request_repeats_a_name", "state.generated-names").on_if(
            glGenTextures,
            |c| c.n > 256,
            after(|c| c.names[256] = c.names[0]),
        ),
        hands_out_again(
            bug("unbound_name_is_generated_twice", "state.generated-names"),
            glGenTextures,
            |c| c.names.last().copied(),
        ),
        hands_out_again(
            bug("chosen_cube_name_is_generated", "state.chosen-names"),
            glBindTexture,
            |c| (c.target == TEXTURE_CUBE_MAP && c.name != 0).then_some(c.name),
        ),
        bug("names_have_16_bits", "state.chosen-names")
            .on([glBindTexture, glIsTexture], before(|c| c.name &= 0xFFFF)),
        bug("chosen_3d_name_is_refused", "state.chosen-names")
            .on(glGenTextures, after(note_generated))
            .on_if(
                glBindTexture,
                |c| c.target == TEXTURE_3D && c.name != 0 && !is_generated(c.name),
                rejected(INVALID_OPERATION),
            ),
        bug("mipmap_generation_takes_a_name", "state.chosen-names")
            .on(glGenerateMipmap, after(takes_a_name)),
        bug("partial_copy_takes_a_name", "state.chosen-names")
            .on(COPY_TEX_SUB_IMAGE, after(takes_a_name)),
        bug("read_back_takes_a_name", "state.chosen-names").on(glGetTexImage, after(takes_a_name)),
        bug("generated_name_is_a_texture", "state.is-texture")
            .on(glGenTextures, after(note_generated))
            .on(
                glDeleteTextures,
                after(|c| {
                    state(Scope::ShareGroup, |all: &mut HashSet<u32>| {
                        all.retain(|n| !c.names.contains(n))
                    })
                }),
            )
            .on_if(glIsTexture, |c| is_generated(c.name), returns(1)),
        bug("zero_is_a_texture", "state.is-texture").on_if(
            glIsTexture,
            |c| c.name == 0,
            returns(1),
        ),
        bug("buffer_name_is_a_texture", "state.is-texture").on_if(
            glIsTexture,
            |c| real::glIsBuffer(c.name).result != 0,
            returns(1),
        ),
        bug("core_binds_any_cube_name", "errors.bind-ungenerated").on_if(
            glBindTexture,
            target_is(TEXTURE_CUBE_MAP),
            check_left_out(INVALID_OPERATION),
        ),
        bug("refused_name_unbinds", "errors.bind-ungenerated").on_if(
            glBindTexture,
            |c| !is_texture(c.name),
            error_but_applied(|c| c.name = 0),
        ),
    ]
}

fn to_cube_map(c: &mut Call) {
    c.target = TEXTURE_CUBE_MAP;
}

/// Binding a texture also binds it on the unit that `other` gives for the active one.
fn spills(target: u32, other: fn(u32) -> Option<u32>) -> impl Hook {
    after(move |c| {
        if let Some(unit) = other(active_unit()).filter(|_| c.target == target) {
            with_unit(unit, || real::glBindTexture(target, c.name));
        }
    })
}

/// The default 2D texture keeps this parameter for each unit.
fn default_per_unit(bug: Bug, pname: u32, initial: u32) -> Bug {
    let elsewhere = move |c: &Call| c.pname == pname && bound(c.target) == 0 && active_unit() > 0;
    bug.on_if(GET_TEX_PARAMETER, elsewhere, answers(initial))
}

pub(super) fn bindings() -> Vec<Bug> {
    vec![
        bug("one_face_can_be_bound", "errors.bind-target").on_if(
            glBindTexture,
            target_is(TEXTURE_CUBE_MAP_POSITIVE_Y),
            accepted_as(to_cube_map),
        ),
        bug("bad_target_makes_the_object", "errors.bind-target").on(
            glBindTexture,
            error_but(|c| with_texture(TEXTURE_2D, c.name, || {})),
        ),
        bug("zero_is_bound_to_any_target", "errors.bind-target").on_if(
            glBindTexture,
            |c| c.name == 0,
            check_left_out(INVALID_ENUM),
        ),
        bug("es_binds_1d", "errors.bind-target").on_if(
            glBindTexture,
            |c| context().es && c.target == TEXTURE_1D,
            ignored(),
        ),
        bug("mismatch_is_invalid_enum", "errors.bind-mismatch").on_if(
            glBindTexture,
            target_is(TEXTURE_3D),
            wrong_code(INVALID_OPERATION, INVALID_ENUM),
        ),
        bug("mismatch_unbinds", "errors.bind-mismatch").on_if(
            glBindTexture,
            target_is(TEXTURE_2D_ARRAY),
            error_but_applied(|c| c.name = 0),
        ),
        bug("mismatch_needs_a_binding", "errors.bind-mismatch").on_if(
            glBindTexture,
            |c| {
                c.target == TEXTURE_CUBE_MAP
                    && bound(TEXTURE_2D) == 0
                    && bound(TEXTURE_CUBE_MAP) == 0
                    && active_unit() > 0
            },
            check_left_out(INVALID_OPERATION),
        ),
        bug("one_unit_too_many", "errors.active-unit").on_if(
            glActiveTexture,
            |c| c.unit == TEXTURE0 + last_unit() + 1,
            check_left_out(INVALID_ENUM),
        ),
        bug("bad_unit_selects_the_first", "errors.active-unit")
            .on(glActiveTexture, error_but_applied(|c| c.unit = TEXTURE0)),
        bug("last_unit_is_refused", "state.active-unit").on_if(
            glActiveTexture,
            |c| c.unit == TEXTURE0 + last_unit(),
            rejected(INVALID_ENUM),
        ),
        bug("vector_setter_forgets_the_unit", "state.active-unit")
            .on(glTexParameteriv, unit_forgotten()),
        bug("float_query_forgets_the_unit", "state.active-unit")
            .on(glGetTexParameterfv, unit_forgotten()),
        bug("volume_upload_forgets_the_unit", "state.active-unit")
            .on(glTexImage3D, unit_forgotten()),
        bug("last_unit_aliases_the_first", "state.bindings").on(
            glBindTexture,
            spills(TEXTURE_3D, |unit| (unit == last_unit()).then_some(0)),
        ),
        bug("rectangle_binding_is_not_per_unit", "state.bindings").on(
            glBindTexture,
            spills(TEXTURE_RECTANGLE, |unit| (unit == 1).then_some(0)),
        ),
        bug("array_binding_clears_3d", "state.bindings").on_if(
            glBindTexture,
            target_is(TEXTURE_2D_ARRAY),
            after(|_| unbind(TEXTURE_3D)),
        ),
        bug("float_binding_query_forgets_the_unit", "state.bindings").on_if(
            glGetFloatv,
            about(TEXTURE_BINDING_CUBE_MAP),
            unit_forgotten(),
        ),
        bug("cube_map_cannot_be_unbound", "state.bindings").on_if(
            glBindTexture,
            |c| c.target == TEXTURE_CUBE_MAP && c.name == 0,
            ignored(),
        ),
        default_per_unit(
            bug("default_wrap_is_per_unit", "state.default-textures"),
            TEXTURE_WRAP_T,
            REPEAT,
        ),
        bug("deleting_zero_resets_the_default", "state.default-textures").on_if(
            glDeleteTextures,
            |c| c.names.contains(&0),
            after(|_| {
                with_texture(TEXTURE_3D, 0, || {
                    set_parameter(TEXTURE_3D, TEXTURE_MAG_FILTER, LINEAR)
                })
            }),
        ),
        bug(
            "default_cube_map_takes_no_parameters",
            "state.default-textures",
        )
        .on_if(
            TEX_PARAMETER,
            |c| c.target == TEXTURE_CUBE_MAP && bound(c.target) == 0,
            ignored(),
        ),
        bug("binding_resets_the_maximum_lod", "state.per-object").on_if(
            glBindTexture,
            target_is(TEXTURE_2D_ARRAY),
            resets(TEXTURE_MAX_LOD, 1000),
        ),
        bug("binding_resets_the_border", "state.per-object").on_if(
            glBindTexture,
            target_is(TEXTURE_3D),
            after(|c| {
                drop(real::glTexParameterfv(
                    c.target,
                    TEXTURE_BORDER_COLOR,
                    vec![0.0; 4],
                ))
            }),
        ),
        bug("wrap_stays_with_the_unit", "state.per-object").on_if(
            glBindTexture,
            target_is(TEXTURE_CUBE_MAP),
            |c| {
                let wrap = parameter(c.target, TEXTURE_WRAP_S);
                c.forward();
                set_parameter(c.target, TEXTURE_WRAP_S, wrap);
            },
        ),
        bug(
            "second_binding_resets_the_filter",
            "behaviour.several-units",
        )
        .on_if(
            glBindTexture,
            |c| c.name != 0 && active_unit() > 0 && with_unit(0, || bound(c.target)) == c.name,
            resets(TEXTURE_MAG_FILTER, LINEAR),
        ),
        bug(
            "second_binding_moves_the_texture",
            "behaviour.several-units",
        )
        .on_if(
            glBindTexture,
            |c| {
                c.target == TEXTURE_3D
                    && active_unit() > 0
                    && with_unit(0, || bound(c.target)) == c.name
            },
            after(|c| with_unit(0, || unbind(c.target))),
        ),
    ]
}
