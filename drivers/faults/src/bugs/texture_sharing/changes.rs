//! Changes that one context makes and another misses.

use super::*;

/// The first definition of each image, and who last made the change that other contexts miss.
#[derive(Default)]
struct Stale {
    images: HashMap<(u32, u32, i32), Call>,
    changed_by: Option<usize>,
}

/// After a `missed` call, another context that runs `refresh` gets the images as first defined.
fn stale(bug: Bug, refresh: Command, command: Command, missed: fn(&Call) -> bool) -> Bug {
    let note = move |c: &mut Call| {
        let key = (bound(c.target), c.target, c.level);
        let mut copy = c.clone();
        state(Scope::ShareGroup, |all: &mut Stale| {
            if TEX_IMAGE.contains(&c.command) && !all.images.contains_key(&key) {
                if !c.pixels.is_null() {
                    copy.pixels = c.bytes().into();
                }
                all.images.insert(key, copy);
            } else if c.command == command && missed(c) {
                all.changed_by = Some(context().id);
            }
        });
    };
    let restore = |_: &mut Call| {
        state(Scope::ShareGroup, |all: &mut Stale| {
            if all
                .changed_by
                .take_if(|&mut id| id != context().id)
                .is_some()
            {
                for (&(name, target, _), image) in &all.images {
                    with_texture(target, name, || image.again(|_| {}));
                }
            }
        });
    };
    bug.on([&TEX_IMAGE[..], &[command]].concat(), after(note))
        .on(refresh, after(restore))
}

/// Shaders in the other contexts sample with this value, whatever the group's first context has set.
fn unseen(name: &str, pname: u32, value: u32) -> Bug {
    let elsewhere = |_: &Call| context().id != context().group;
    bug(name, "behaviour.state-propagates").on_if(
        glDrawArrays,
        elsewhere,
        with_parameter(TEXTURE_2D, pname, value),
    )
}

pub(super) fn bugs() -> Vec<Bug> {
    let data = |name, command, missed| {
        stale(
            bug(name, "behaviour.data-propagates"),
            glBindTexture,
            command,
            missed,
        )
    };
    let shape = |name, command, missed| {
        stale(
            bug(name, "behaviour.state-propagates"),
            glBindTexture,
            command,
            missed,
        )
    };
    let container = |name, command| {
        stale(
            bug(name, "behaviour.container-propagates"),
            glBindFramebuffer,
            command,
            |_| true,
        )
    };
    vec![
        data("update_of_one_face_is_missed", glTexSubImage2D, |c| {
            c.target == TEXTURE_CUBE_MAP_POSITIVE_Z
        }),
        data("update_of_a_higher_level_is_missed", glTexSubImage2D, |c| {
            c.level > 0
        }),
        data("volume_update_is_missed", glTexSubImage3D, |_| true),
        data("partial_copy_is_missed", glCopyTexSubImage2D, |_| true),
        data("layer_copy_is_missed", glCopyTexSubImage3D, |_| true),
        data("clear_is_missed", glClear, |_| true),
        shape("new_1d_image_is_missed", glTexImage1D, |_| true),
        shape("copied_image_is_missed", glCopyTexImage2D, |_| true),
        unseen("wrap_s_is_missed", TEXTURE_WRAP_S, REPEAT),
        unseen("wrap_t_is_missed", TEXTURE_WRAP_T, REPEAT),
        unseen("magnification_is_missed", TEXTURE_MAG_FILTER, NEAREST),
        unseen("base_level_is_missed", TEXTURE_BASE_LEVEL, 0),
        unseen("maximum_lod_is_missed", TEXTURE_MAX_LOD, 1000),
        container("attachment_misses_an_update", glTexSubImage2D),
        container("attachment_misses_a_clear", glClear),
        container("attachment_misses_a_new_image", glTexImage2D),
    ]
}
