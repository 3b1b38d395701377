//! Deleting a texture that another context uses, which leaves that one an *orphan*.

use super::*;

fn is_orphan(target: u32) -> bool {
    bound(target) != 0 && !is_texture(bound(target))
}

/// `damage` is done to a deleted texture that a context still has bound when it becomes current.
fn orphan(name: &str, clause: &'static str, target: u32, damage: fn(u32)) -> Bug {
    on_entry(bug(name, clause), move || {
        if is_orphan(target) {
            damage(target);
        }
    })
}

fn has_lost_attachment() -> bool {
    let name = attached(FRAMEBUFFER, COLOR_ATTACHMENT0);
    name != 0 && !is_texture(name) && real::glIsRenderbuffer(name).result == 0
}

pub(super) fn bugs() -> Vec<Bug> {
    let (local, alive) = (
        "behaviour.delete-unbinds-locally",
        "behaviour.bound-keeps-alive",
    );
    let is_foreign = |name| foreign(name).is_some();
    vec![
        orphan(
            "cube_map_is_unbound_everywhere",
            local,
            TEXTURE_CUBE_MAP,
            unbind,
        ),
        kept_alive(
            knowing_makers(bug("foreign_texture_stays_bound", local)),
            is_foreign,
            |_| {},
        ),
        on_entry(bug("texture_is_detached_everywhere", local), || {
            if has_lost_attachment() {
                detach(FRAMEBUFFER, COLOR_ATTACHMENT0);
            }
        })
        .also("behaviour.attached-keeps-alive"),
        bug("bound_name_stays_a_texture", "state.deleted-name").on_if(
            glIsTexture,
            |c| c.name != 0 && bound(TEXTURE_3D) == c.name,
            returns(1),
        ),
        knowing_makers(bug(
            "only_the_maker_deletes_later_names",
            "state.deleted-name",
        ))
        .on_if(
            glDeleteTextures,
            move |c| c.names.first().is_some_and(|&name| is_foreign(name)),
            first_element_only(),
        ),
        orphan("orphan_loses_its_texels", alive, TEXTURE_2D, |target| {
            scribble(target, 0)
        }),
        orphan("orphan_loses_its_wrap", alive, TEXTURE_2D, |target| {
            set_parameter(target, TEXTURE_WRAP_T, REPEAT)
        }),
        bug("orphan_takes_no_volume_update", alive).on_if(
            glTexSubImage3D,
            |c| is_orphan(c.target),
            ignored(),
        ),
        bug("orphan_takes_no_parameters", alive).on_if(
            TEX_PARAMETER,
            |c| is_orphan(c.target),
            ignored(),
        ),
        bug("second_deletion_unbinds", alive).on_if(
            glDeleteTextures,
            |c| is_orphan(TEXTURE_2D) && c.names.contains(&bound(TEXTURE_2D)),
            after(|_| unbind(TEXTURE_2D)),
        ),
        bug(
            "orphan_attachment_takes_no_clear",
            "behaviour.attached-keeps-alive",
        )
        .on_if(glClear, |_| has_lost_attachment(), ignored()),
        bug("rebinding_a_name_is_skipped", "behaviour.name-reuse").on_if(
            glBindTexture,
            |c| c.target == TEXTURE_2D_ARRAY && bound(c.target) == c.name,
            ignored(),
        ),
        on_entry(
            bug("binding_is_found_by_name", "behaviour.name-reuse"),
            || {
                if is_texture(bound(TEXTURE_CUBE_MAP)) {
                    with_texture(TEXTURE_CUBE_MAP, 0, || {});
                }
            },
        ),
        bug("end_of_the_orphan_frees_its_name", "behaviour.name-reuse").on_if(
            glBindTexture,
            |c| c.name == 0 && context().id != context().group,
            |c| {
                let old = bound(c.target);
                c.forward();
                delete_texture(old);
            },
        ),
        bug("deleted_layer_is_silent", "errors.attach-deleted").on_if(
            glFramebufferTextureLayer,
            |c| !is_texture(c.name),
            ignored(),
        ),
        bug("deleted_name_detaches", "errors.attach-deleted")
            .on(glFramebufferTexture2D, error_but_applied(|c| c.name = 0)),
        bug("bound_orphan_can_be_bound_again", "errors.bind-deleted").on_if(
            glBindTexture,
            |c| c.target == TEXTURE_RECTANGLE && bound(c.target) == c.name,
            ignored(),
        ),
        bug("refused_orphan_is_unbound", "errors.bind-deleted")
            .on(glBindTexture, error_but_applied(|c| c.name = 0)),
    ]
}
