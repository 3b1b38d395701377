//! Texture priorities and residency.

use crate::prelude::*;

const PRIORITY: u32 = TEXTURE_PRIORITY;

fn priority(c: &Call) -> bool {
    c.pname == PRIORITY
}

fn resident(c: &Call) -> bool {
    c.pname == TEXTURE_RESIDENT
}

fn reset(c: &mut Call) {
    set_parameter(c.target, PRIORITY, 1);
}

/// The priorities that a bug keeps beside the host's, by texture.
type Kept = std::collections::HashMap<u32, f64>;

/// Makes queries report what [`keep`] was given, in place of the host's priority.
fn reporting_kept(bug: Bug, scope: Scope) -> Bug {
    let report = move |c: &mut Call| {
        let name = bound(c.target);
        c.out[0] = state(scope, |kept: &mut Kept| kept.get(&name).copied()).unwrap_or(c.out[0]);
    };
    bug.on_if(glGetTexParameterfv, priority, after(report))
}

fn keep(scope: Scope, name: u32, value: f64) {
    state(scope, |kept: &mut Kept| kept.insert(name, value));
}

fn keeping_all(change: fn(f32) -> f32) -> impl Hook {
    after(move |c| {
        for (&name, &value) in c.names.iter().zip(&c.priorities) {
            keep(Scope::ShareGroup, name, change(value).into());
        }
    })
}

pub(super) fn bugs() -> Vec<Bug> {
    [errors(), arrays(), parameters(), behaviours()]
        .into_iter()
        .flatten()
        .collect()
}

fn errors() -> Vec<Bug> {
    vec![
        bug("negative_count_is_ignored", "errors.negative-count")
            .on(glPrioritizeTextures, check_left_out(INVALID_VALUE)),
        bug("count_of_zero_is_refused", "errors.negative-count").on_if(
            glPrioritizeTextures,
            |c| c.n == 0,
            rejected(INVALID_VALUE),
        ),
        bug(
            "negative_count_is_resident",
            "errors.resident-negative-count",
        )
        .on_if(glAreTexturesResident, |c| c.n < 0, returns(TRUE)),
        bug(
            "residency_checks_first_name_only",
            "errors.resident-bad-name",
        )
        .on(glAreTexturesResident, first_element_only()),
        bug("zero_is_resident", "errors.resident-bad-name")
            .on(glAreTexturesResident, stops_at(|name| name == 0)),
        bug("bad_name_is_invalid_operation", "errors.resident-bad-name").on_if(
            glAreTexturesResident,
            |c| c.n > 0,
            wrong_code(INVALID_VALUE, INVALID_OPERATION),
        ),
        bug("prioritize_is_silent_inside_begin", "errors.begin-end").on_if(
            glPrioritizeTextures,
            inside_begin,
            ignored(),
        ),
        bug("resident_inside_begin", "errors.begin-end").on_if(
            glAreTexturesResident,
            inside_begin,
            returns(TRUE),
        ),
        bug("residence_can_be_set", "errors.resident-is-read-only").on_if(
            glTexParameteriv,
            resident,
            ignored(),
        ),
        bug(
            "residence_can_be_set_to_true",
            "errors.resident-is-read-only",
        )
        .on_if(
            TEX_PARAMETER,
            |c| resident(c) && c.param() == 1.0,
            ignored(),
        ),
        bug("proxy_has_a_priority", "errors.bad-target").on_if(
            glGetTexParameteriv,
            |c| priority(c) && c.target == PROXY_TEXTURE_2D,
            |c| c.out = vec![1.0],
        ),
        bug("face_sets_priority_despite_error", "errors.bad-target").on_if(
            TEX_PARAMETER,
            priority,
            error_but_applied(|c| c.target = bind_target(c.target)),
        ),
        bug("core_profile_takes_a_priority", "errors.not-offered").on_if(
            glTexParameterfv,
            |c| priority(c) && !context().es,
            check_left_out(INVALID_ENUM),
        ),
        bug("es_reports_residence", "errors.not-offered").on_if(
            glGetTexParameterfv,
            |c| resident(c) && context().es,
            |c| c.out = vec![1.0],
        ),
        bug("negative_count_is_not_compiled", "errors.in-list").on_if(
            glPrioritizeTextures,
            |c| compiling(c) && c.n < 0,
            ignored(),
        ),
    ]
}

fn arrays() -> Vec<Bug> {
    vec![
        bug("first_priority_for_all", "state.prioritize").on_if(
            glPrioritizeTextures,
            |c| c.n > 0,
            before(|c| c.priorities = vec![c.priorities[0]; c.names.len()]),
        ),
        bug("at_most_16_names", "state.prioritize")
            .on(glPrioritizeTextures, before(|c| c.n = c.n.min(16))),
        bug("bound_3d_texture_is_passed_over", "state.prioritize").on_if(
            glPrioritizeTextures,
            |c| c.names == [bound(TEXTURE_3D)],
            ignored(),
        ),
        bug("priority_1_is_not_stored", "state.prioritize").on_if(
            glPrioritizeTextures,
            |c| c.priorities.contains(&1.0),
            ignored(),
        ),
        reporting_kept(
            bug("array_has_no_upper_clamp", "state.clamped"),
            Scope::ShareGroup,
        )
        .on(glPrioritizeTextures, keeping_all(|value| value.max(0.0))),
        reporting_kept(
            bug("array_has_no_lower_clamp", "state.clamped"),
            Scope::ShareGroup,
        )
        .on(glPrioritizeTextures, keeping_all(|value| value.min(1.0))),
        bug("high_priority_is_dropped", "state.clamped").on_if(
            glTexParameterfv,
            |c| priority(c) && c.param() > 1.0,
            ignored(),
        ),
        bug("far_priority_is_refused", "state.clamped").on_if(
            glTexParameterf,
            |c| priority(c) && c.param().abs() > 2.0,
            rejected(INVALID_VALUE),
        ),
        bug("stops_at_zero", "state.ignored-names")
            .on(glPrioritizeTextures, stops_at(|name| name == 0)),
        bug("stops_at_unused_name", "state.ignored-names").on(
            glPrioritizeTextures,
            stops_at(|name| name != 0 && !is_texture(name)),
        ),
        bug("zero_is_the_default_texture", "state.ignored-names").on_if(
            glPrioritizeTextures,
            |c| c.names.first() == Some(&0),
            after(|c| {
                with_texture(TEXTURE_1D, 0, || {
                    set_parameter(TEXTURE_1D, PRIORITY, c.priorities[0])
                })
            }),
        ),
        bug("priorities_slip_past_zero", "state.ignored-names").on_if(
            glPrioritizeTextures,
            |c| c.n > 0,
            before(|c| {
                c.names.retain(|&name| name != 0);
                c.n = c.names.len() as i32;
            }),
        ),
    ]
}

fn parameters() -> Vec<Bug> {
    vec![
        bug("new_cube_map_starts_at_0", "state.initial").on_if(
            glBindTexture,
            |c| c.target == TEXTURE_CUBE_MAP && c.name != 0 && !is_texture(c.name),
            after(|c| set_parameter(c.target, PRIORITY, 0)),
        ),
        bug("default_texture_takes_no_priority", "state.parameter").on_if(
            glTexParameterfv,
            |c| priority(c) && bound(c.target) == 0,
            ignored(),
        ),
        bug("default_texture_takes_no_integer", "state.parameter").on_if(
            glTexParameteri,
            |c| priority(c) && bound(c.target) == 0,
            ignored(),
        ),
        bug("pure_integer_setter_has_no_priority", "state.parameter")
            .host(Host::Llvmpipe)
            .on_if(glTexParameterIiv, priority, rejected(INVALID_ENUM)),
        bug("integer_is_clamped_as_it_is", "state.integer-normalised").on_if(
            glTexParameteriv,
            priority,
            before(|c| c.command = glTexParameterfv),
        ),
        bug("integer_query_truncates", "state.integer-query").on_if(
            glGetTexParameteriv,
            priority,
            after(|c| c.out[0] = parameter(c.target, PRIORITY).floor()),
        ),
        bug("priority_is_set_on_unit_0", "state.per-texture").on_if(
            TEX_PARAMETER,
            priority,
            unit_forgotten(),
        ),
        bug("priority_is_read_from_unit_0", "state.per-texture").on_if(
            GET_TEX_PARAMETER,
            priority,
            unit_forgotten(),
        ),
        bug("definition_resets_priority", "state.per-texture").on(glTexImage2D, after(reset)),
        bug("mipmaps_reset_priority", "state.per-texture").on(glGenerateMipmap, after(reset)),
        bug("storage_resets_priority", "state.per-texture").on(TEX_STORAGE, after(reset)),
        reporting_kept(
            bug("priority_is_per_context", "state.per-texture"),
            Scope::Context,
        )
        .on(glPrioritizeTextures, |c| {
            (c.names.iter().zip(&c.priorities))
                .for_each(|(&name, &value)| keep(Scope::Context, name, value.into()))
        }),
        bug("pop_forgets_3d_priority", "state.attribute-stack").on(glPopAttrib, |c| {
            let latest = parameter(TEXTURE_3D, PRIORITY);
            c.forward();
            set_parameter(TEXTURE_3D, PRIORITY, latest);
        }),
        bug("enable_bit_saves_priorities", "state.attribute-stack").on_if(
            glPushAttrib,
            |c| c.mask & ENABLE_BIT != 0,
            before(|c| c.mask |= TEXTURE_BIT),
        ),
        bug("pop_forgets_last_unit", "state.attribute-stack").on(glPopAttrib, |c| {
            let unit = integer(MAX_TEXTURE_UNITS) as u32 - 1;
            let latest = with_unit(unit, || {
                (bound(TEXTURE_2D), parameter(TEXTURE_2D, PRIORITY))
            });
            c.forward();
            real::glPrioritizeTextures(1, vec![latest.0], vec![latest.1 as f32]);
        }),
    ]
}

fn behaviours() -> Vec<Bug> {
    #[derive(Default)]
    struct Listed(Option<Call>);
    vec![
        bug("prioritize_binds", "behaviour.no-side-effects").on_if(
            glPrioritizeTextures,
            |c| c.n > 0,
            after(|c| drop(real::glBindTexture(TEXTURE_2D, c.names[c.names.len() - 1]))),
        ),
        bug(
            "priority_falls_through_to_min_lod",
            "behaviour.no-side-effects",
        )
        .on_if(
            glTexParameterf,
            priority,
            after(|c| set_parameter(c.target, TEXTURE_MIN_LOD, c.param())),
        ),
        bug("residences_are_always_written", "behaviour.residences").on(
            glAreTexturesResident,
            after(|c| c.out.resize(c.names.len(), 1.0)),
        ),
        bug("last_residence_is_not_written", "behaviour.residences")
            .host(Host::ReferenceEvicting)
            .on_if(
                glAreTexturesResident,
                |c| c.n > 1,
                after(|c| c.out.truncate(c.names.len() - 1)),
            ),
        bug("last_residence_is_always_true", "behaviour.residences")
            .host(Host::ReferenceEvicting)
            .on_if(
                glAreTexturesResident,
                |c| c.n > 1,
                after(|c| c.out.last_mut().into_iter().for_each(|last| *last = 1.0)),
            ),
        bug("residency_query_binds", "behaviour.residences").on_if(
            glAreTexturesResident,
            |c| c.n > 0,
            after(|c| drop(real::glBindTexture(TEXTURE_2D, c.names[0]))),
        ),
        bug("float_residence_is_false", "behaviour.resident-parameter").on_if(
            glGetTexParameterfv,
            resident,
            answers(0),
        ),
        bug(
            "parameter_is_always_resident",
            "behaviour.resident-parameter",
        )
        .host(Host::ReferenceEvicting)
        .on_if(GET_TEX_PARAMETER, resident, answers(1)),
        bug("list_keeps_first_name_only", "behaviour.compiled").on_if(
            glPrioritizeTextures,
            compiling,
            first_element_only(),
        ),
        bug("list_drops_unused_names", "behaviour.compiled").on_if(
            glPrioritizeTextures,
            compiling,
            stops_at(|name| name != 0 && !is_texture(name)),
        ),
        bug("list_truncates_float_priority", "behaviour.compiled").on_if(
            glTexParameterf,
            |c| priority(c) && compiling(c),
            before(|c| c.params[0] = c.param().trunc()),
        ),
        bug("residency_query_is_compiled", "behaviour.not-compiled")
            .on_if(glAreTexturesResident, compiling, |c| {
                state(Scope::Context, |listed: &mut Listed| {
                    listed.0 = Some(c.clone())
                })
            })
            .on(
                glCallList,
                after(|_| {
                    state(Scope::Context, |listed: &mut Listed| {
                        listed.0.iter_mut().for_each(Call::forward)
                    })
                }),
            ),
        bug(
            "nothing_is_resident_while_compiling",
            "behaviour.not-compiled",
        )
        .on_if(glAreTexturesResident, compiling, returns(FALSE)),
    ]
}
