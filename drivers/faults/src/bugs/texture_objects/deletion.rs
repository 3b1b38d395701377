//! DeleteTextures, and what it unbinds and detaches.

use super::*;

fn colour_has(pname: u32) -> bool {
    real::glGetFramebufferAttachmentParameteriv(FRAMEBUFFER, COLOR_ATTACHMENT0, pname).value()
        != 0.0
}

/// Binding a framebuffer runs `then` if its colour attachment is a texture that `is_lost`.
fn on_return(is_lost: fn(u32) -> bool, then: fn()) -> impl Hook {
    after(move |_| {
        let name = attached(FRAMEBUFFER, COLOR_ATTACHMENT0);
        let kind = real::glGetFramebufferAttachmentParameteriv(
            FRAMEBUFFER,
            COLOR_ATTACHMENT0,
            FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE,
        );
        if kind.value() == TEXTURE.into() && is_lost(name) {
            then();
        }
    })
}

pub(super) fn bugs() -> Vec<Bug> {
    vec![
        bug("only_the_first_is_deleted", "behaviour.delete")
            .on(glDeleteTextures, first_element_only()),
        bug("deletion_stops_at_zero", "behaviour.delete")
            .on(glDeleteTextures, stops_at(|name| name == 0)),
        bug("deletion_stops_at_an_unused_name", "behaviour.delete").on(
            glDeleteTextures,
            stops_at(|name| name != 0 && !is_texture(name)),
        ),
        bug("long_deletion_misses_one", "behaviour.delete").on_if(
            glDeleteTextures,
            |c| c.n > 64,
            before(|c| c.names[64] = 0),
        ),
        bug("unused_name_is_an_error", "behaviour.delete").on_if(
            glDeleteTextures,
            |c| c.names.iter().any(|&name| name != 0 && !is_texture(name)),
            after(|_| raise(INVALID_VALUE)),
        ),
        bug("generated_name_stays_reserved", "behaviour.delete").on(
            glDeleteTextures,
            before(|c| {
                c.names
                    .iter_mut()
                    .for_each(|name| *name *= u32::from(is_texture(*name)))
            }),
        ),
        kept_alive(
            bug("deleted_cube_map_comes_back", "behaviour.delete"),
            |name| bound(TEXTURE_CUBE_MAP) == name,
            |_| unbind(TEXTURE_CUBE_MAP),
        ),
        kept_alive(
            bug(
                "only_the_active_unit_is_unbound",
                "behaviour.delete-unbinds",
            ),
            |name| bound(TEXTURE_3D) == name,
            |_| unbind(TEXTURE_3D),
        ),
        kept_alive(
            bug("last_unit_stays_bound", "behaviour.delete-unbinds"),
            |name| with_unit(last_unit(), || bound(TEXTURE_2D_ARRAY)) == name,
            |name| {
                let units = (0..last_unit())
                    .filter(|&unit| with_unit(unit, || bound(TEXTURE_2D_ARRAY)) == name);
                units.for_each(|unit| with_unit(unit, || unbind(TEXTURE_2D_ARRAY)));
            },
        ),
        bug(
            "deletion_unbinds_the_whole_unit",
            "behaviour.delete-unbinds",
        )
        .on_if(
            glDeleteTextures,
            |c| c.names.contains(&bound(TEXTURE_3D)) && bound(TEXTURE_3D) != 0,
            after(|_| unbind(TEXTURE_CUBE_MAP)),
        ),
        bug("deletion_selects_unit_0", "behaviour.delete-unbinds").on(
            glDeleteTextures,
            after(|_| drop(real::glActiveTexture(TEXTURE0))),
        ),
        kept_alive(
            bug(
                "read_framebuffer_stays_attached",
                "behaviour.delete-detaches",
            ),
            |name| {
                attached(READ_FRAMEBUFFER, COLOR_ATTACHMENT0) == name
                    && integer(DRAW_FRAMEBUFFER_BINDING) == 0
            },
            |_| {},
        ),
        kept_alive(
            bug("higher_level_stays_attached", "behaviour.delete-detaches"),
            |_| colour_has(FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL),
            |_| {},
        ),
        kept_alive(
            bug("face_stays_attached", "behaviour.delete-detaches"),
            |name| {
                attached(FRAMEBUFFER, COLOR_ATTACHMENT0) == name
                    && colour_has(FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE)
            },
            |_| {},
        ),
        kept_alive(
            bug("stencil_stays_attached", "behaviour.delete-detaches"),
            |name| attached(FRAMEBUFFER, STENCIL_ATTACHMENT) == name,
            |_| detach(FRAMEBUFFER, DEPTH_ATTACHMENT),
        ),
        bug(
            "renderbuffer_of_that_number_is_detached",
            "behaviour.delete-detaches",
        )
        .on_if(
            glDeleteTextures,
            |c| c.names.contains(&attached(FRAMEBUFFER, COLOR_ATTACHMENT0)),
            after(|_| detach(FRAMEBUFFER, COLOR_ATTACHMENT0)),
        ),
        bug(
            "unbound_framebuffer_is_detached",
            "behaviour.delete-keeps-attached",
        )
        .on(
            glBindFramebuffer,
            on_return(
                |name| !is_texture(name),
                || detach(FRAMEBUFFER, COLOR_ATTACHMENT0),
            ),
        ),
        bug(
            "attachment_is_found_by_name",
            "behaviour.delete-keeps-attached",
        )
        .on(
            glBindFramebuffer,
            on_return(is_texture, || {
                let name = attached(FRAMEBUFFER, COLOR_ATTACHMENT0);
                real::glFramebufferTexture2D(FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, name, 0);
            }),
        ),
        bug(
            "deletion_frees_attached_texels",
            "behaviour.delete-keeps-attached",
        )
        .on_if(
            glDeleteTextures,
            |c| c.names.contains(&bound(TEXTURE_CUBE_MAP)),
            before(|_| scribble(TEXTURE_CUBE_MAP_NEGATIVE_Y, 0)),
        ),
    ]
}
