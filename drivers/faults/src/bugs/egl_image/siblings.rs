//! The textures and renderbuffers that share an EGLImage.

use std::collections::HashMap;

use super::*;

const TO_TEXTURE: Command = glEGLImageTargetTexture2DOES;
const TO_RENDERBUFFER: Command = glEGLImageTargetRenderbufferStorageOES;

/// The images of the share group's siblings, by their names.
#[derive(Default)]
struct Siblings {
    sources: HashMap<u32, usize>,
    textures: HashMap<u32, usize>,
    renderbuffers: HashMap<u32, usize>,
}

fn siblings<R>(using: impl FnOnce(&mut Siblings) -> R) -> R {
    state(Scope::ShareGroup, using)
}

fn renderbuffer() -> u32 {
    integer(RENDERBUFFER_BINDING) as u32
}

/// Adds hooks that keep [`Siblings`], behind those that the bug has.
fn tracking(bug: Bug) -> Bug {
    bug.on(
        CREATE_IMAGE,
        after(|c| _ = siblings(|all| all.sources.insert(c.buffer as u32, c.result))),
    )
    .on(
        TO_TEXTURE,
        after(|c| _ = siblings(|all| all.textures.insert(bound(TEXTURE_2D), c.image))),
    )
    .on(
        TO_RENDERBUFFER,
        after(|c| _ = siblings(|all| all.renderbuffers.insert(renderbuffer(), c.image))),
    )
}

fn is_target(_: &Call) -> bool {
    siblings(|all| all.textures.contains_key(&bound(TEXTURE_2D)))
}

fn is_source(c: &Call) -> bool {
    siblings(|all| all.sources.contains_key(&bound(c.target)))
}

fn is_target_renderbuffer(_: &Call) -> bool {
    siblings(|all| all.renderbuffers.contains_key(&renderbuffer()))
}

/// Runs `work` with each target texture bound.
fn with_each_target(work: fn()) {
    let names: Vec<u32> = siblings(|all| all.textures.keys().copied().collect());
    let living = names.into_iter().filter(|&name| is_texture(name));
    living.for_each(|name| with_texture(TEXTURE_2D, name, work));
}

/// The call writes into the storage that the texture has, if it fits.
fn in_place(update: Command) -> impl Hook {
    move |c: &mut Call| {
        if c.again(|c| c.command = update).error != NO_ERROR {
            c.forward();
        }
    }
}

fn damage_first_texel() {
    scribble(TEXTURE_2D, 0);
}

pub(super) fn targets() -> Vec<Bug> {
    let to_2d = |c: &mut Call| c.target = TEXTURE_2D;
    let (texture, buffer) = ("state.texture-target", "state.renderbuffer-target");
    vec![
        bug("cube_map_can_be_a_target", "errors.texture-target").on_if(
            TO_TEXTURE,
            target_is(TEXTURE_CUBE_MAP),
            ignored(),
        ),
        bug("bad_target_takes_the_image", "errors.texture-target")
            .on(TO_TEXTURE, error_but_applied(to_2d)),
        bug(
            "renderbuffer_target_is_unchecked",
            "errors.renderbuffer-target",
        )
        .on(TO_RENDERBUFFER, accepted_as(|c| c.target = RENDERBUFFER)),
        bug(
            "bad_renderbuffer_target_takes_the_image",
            "errors.renderbuffer-target",
        )
        .on(
            TO_RENDERBUFFER,
            error_but_applied(|c| c.target = RENDERBUFFER),
        ),
        bug("destroyed_image_is_silent", "errors.invalid-image").on_if(
            TO_TEXTURE,
            |c| c.image != 0,
            check_left_out(INVALID_VALUE),
        ),
        bug(
            "destroyed_image_is_invalid_operation",
            "errors.invalid-image",
        )
        .on_if(
            TO_RENDERBUFFER,
            |c| c.image != 0,
            wrong_code(INVALID_VALUE, INVALID_OPERATION),
        ),
        bug("no_image_orphans", "errors.invalid-image").on(TO_TEXTURE, error_but(|_| orphan())),
        bug("immutable_target_is_silent", "errors.immutable-target")
            .on(TO_TEXTURE, check_left_out(INVALID_OPERATION)),
        bug("target_forgets_the_unit", texture).on(TO_TEXTURE, unit_forgotten()),
        bug("target_is_clamped", texture).on(
            TO_TEXTURE,
            after(|_| set_parameter(TEXTURE_2D, TEXTURE_WRAP_T, CLAMP_TO_EDGE)),
        ),
        bug("target_has_one_level", texture).on(
            TO_TEXTURE,
            after(|_| set_parameter(TEXTURE_2D, TEXTURE_MAX_LEVEL, 0)),
        ),
        bug("target_resets_the_base_level", texture).on(
            TO_TEXTURE,
            after(|_| set_parameter(TEXTURE_2D, TEXTURE_BASE_LEVEL, 0)),
        ),
        bug("default_texture_is_no_target", texture).on_if(
            TO_TEXTURE,
            |_| bound(TEXTURE_2D) == 0,
            ignored(),
        ),
        tracking(bug("target_keeps_its_levels", texture).on_if(
            glTexSubImage2D,
            |c| c.level > 0 && is_target(c),
            ignored(),
        )),
        tracking(bug("renderbuffer_reports_a_square", buffer).on_if(
            glGetRenderbufferParameteriv,
            |c| c.pname == RENDERBUFFER_HEIGHT && is_target_renderbuffer(c),
            before(|c| c.pname = RENDERBUFFER_WIDTH),
        )),
        tracking(bug("renderbuffer_keeps_its_first_image", buffer).on_if(
            TO_RENDERBUFFER,
            is_target_renderbuffer,
            ignored(),
        )),
        tracking(bug("renderbuffer_always_has_alpha", buffer).on_if(
            glGetRenderbufferParameteriv,
            |c| c.pname == RENDERBUFFER_ALPHA_SIZE && is_target_renderbuffer(c),
            answers(8),
        )),
    ]
}

/// Whether the image was made in another share group.
fn is_from_elsewhere(c: &Call) -> bool {
    !siblings(|all| all.sources.values().any(|&image| image == c.image))
}

pub(super) fn sharing() -> Vec<Bug> {
    let shared = |name| bug(name, "behaviour.shared-texels");
    let target = |name| bug(name, "behaviour.respecify-target");
    let source = |name| bug(name, "behaviour.respecify-source");
    let orphaned = || before(|_| orphan());
    let bugs = [
        shared("partial_copy_orphans").on_if(glCopyTexSubImage2D, is_target, orphaned()),
        shared("partial_copy_orphans_the_source").on_if(glCopyTexSubImage2D, is_source, orphaned()),
        shared("update_with_an_offset_orphans").on_if(
            glTexSubImage2D,
            |c| c.yoffset > 0 && is_target(c),
            orphaned(),
        ),
        shared("attaching_orphans").on_if(glFramebufferTexture2D, is_target, orphaned()),
        shared("filter_orphans").on_if(
            TEX_PARAMETER,
            |c| c.pname == TEXTURE_MIN_FILTER && is_target(c),
            orphaned(),
        ),
        shared("second_target_is_a_copy").on_if(
            TO_TEXTURE,
            |_| siblings(|all| !all.textures.is_empty()),
            after(|_| orphan()),
        ),
        bug("later_target_loses_the_texels", "behaviour.preserved").on_if(
            TO_TEXTURE,
            |_| siblings(|all| !all.textures.is_empty()),
            after(|_| damage_first_texel()),
        ),
        bug(
            "renderbuffer_target_loses_the_texels",
            "behaviour.preserved",
        )
        .on(TO_RENDERBUFFER, after(|_| damage_first_texel())),
        bug("foreign_target_is_a_copy", "behaviour.across-contexts").on_if(
            TO_TEXTURE,
            is_from_elsewhere,
            after(|_| orphan()),
        ),
        bug(
            "foreign_renderbuffer_is_invalid",
            "behaviour.across-contexts",
        )
        .on_if(TO_RENDERBUFFER, is_from_elsewhere, rejected(INVALID_VALUE)),
        target("target_is_redefined_in_place").on_if(
            glTexImage2D,
            is_target,
            in_place(glTexSubImage2D),
        ),
        target("target_is_copied_over_in_place").on_if(
            glCopyTexImage2D,
            is_target,
            in_place(glCopyTexSubImage2D),
        ),
        target("null_definition_keeps_the_tie").on_if(
            glTexImage2D,
            |c| c.pixels.is_null() && is_target(c),
            ignored(),
        ),
        bug("mipmaps_lose_the_base", "behaviour.respecified-target-copy").on_if(
            glGenerateMipmap,
            is_target,
            after(|_| damage_first_texel()),
        ),
        target("new_level_keeps_the_tie").on_if(
            glTexImage2D,
            |c| c.level > 0 && is_target(c),
            ignored(),
        ),
        target("failed_definition_orphans").on_if(glTexImage2D, is_target, error_but(|_| orphan())),
        target("renderbuffer_storage_keeps_the_tie").on_if(
            glRenderbufferStorage,
            is_target_renderbuffer,
            ignored(),
        ),
        source("source_is_redefined_in_place").on_if(
            glTexImage2D,
            is_source,
            in_place(glTexSubImage2D),
        ),
        source("source_is_copied_over_in_place").on_if(
            glCopyTexImage2D,
            is_source,
            in_place(glCopyTexSubImage2D),
        ),
        source("source_face_is_redefined_in_place").on_if(
            glTexImage2D,
            |c| is_face(c.target) && is_source(c),
            in_place(glTexSubImage2D),
        ),
        source("source_mipmaps_lose_the_image").on_if(
            glGenerateMipmap,
            is_source,
            before(|_| damage_first_texel()),
        ),
    ];
    bugs.into_iter().map(tracking).collect()
}

fn deletes(which: fn(&mut Siblings) -> &HashMap<u32, usize>) -> impl Fn(&Call) -> bool {
    move |c| siblings(|all| c.names.iter().any(|name| which(all).contains_key(name)))
}

/// Destroys the images of the deleted names.
fn destroy_images(c: &mut Call) {
    let display = state(Scope::Process, |display: &mut usize| *display);
    for name in &c.names {
        if let Some(image) = siblings(|all| all.sources.get(name).copied()) {
            real::eglDestroyImageKHR(display, image);
        }
    }
}

pub(super) fn lifetimes() -> Vec<Bug> {
    let lifetime = |name| bug(name, "behaviour.lifetime");
    let destroy = |name| bug(name, "behaviour.destroy");
    let note_display = || before(|c| state(Scope::Process, |display| *display = c.display));
    let bugs = [
        lifetime("image_goes_with_its_texture")
            .on(eglMakeCurrent, note_display())
            .on(glDeleteTextures, after(destroy_images)),
        lifetime("image_goes_with_its_renderbuffer")
            .on(eglMakeCurrent, note_display())
            .on_if(
                glDeleteRenderbuffers,
                |c| c.names.contains(&renderbuffer()),
                after(destroy_images),
            ),
        lifetime("source_frees_the_storage").on_if(
            glDeleteTextures,
            deletes(|all| &all.sources),
            before(|_| with_each_target(damage_first_texel)),
        ),
        lifetime("target_frees_the_storage").on_if(
            glDeleteTextures,
            deletes(|all| &all.textures),
            before(|_| with_each_target(damage_first_texel)),
        ),
        lifetime("context_frees_the_storage").on(
            eglDestroyContext,
            after(|_| with_each_target(damage_first_texel)),
        ),
        destroy("destruction_parts_the_siblings")
            .on(DESTROY_IMAGE, after(|_| with_each_target(orphan))),
        destroy("destruction_returns_false").on(DESTROY_IMAGE, returns(0)),
        destroy("destruction_takes_every_image").on(
            DESTROY_IMAGE,
            after(|c| {
                let images: Vec<usize> = siblings(|all| all.sources.values().copied().collect());
                images
                    .into_iter()
                    .for_each(|image| drop(c.again(|c| c.image = image)));
            }),
        ),
    ];
    bugs.into_iter().map(tracking).collect()
}
