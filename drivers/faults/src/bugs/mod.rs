//! The planted bugs: a module for each spec, and one for those that real drivers had.
#![forbid(unsafe_code)]

mod angle_texture_usage;
mod apple_client_storage;
mod chromium_discardable_texture;
mod chromium_texture_mailbox;
mod egl_image;
mod prioritize_textures;
pub(crate) mod real;
mod texture_images;
mod texture_objects;
mod texture_sharing;
mod texture_storage;

use crate::bug::Bug;

/// Each is named `<spec>.<its own name>`.
pub(crate) fn all() -> impl Iterator<Item = Bug> {
    let specs = [
        ("angle_texture_usage", angle_texture_usage::bugs()),
        ("apple_client_storage", apple_client_storage::bugs()),
        (
            "chromium_discardable_texture",
            chromium_discardable_texture::bugs(),
        ),
        ("chromium_texture_mailbox", chromium_texture_mailbox::bugs()),
        ("egl_image", egl_image::bugs()),
        ("prioritize_textures", prioritize_textures::bugs()),
        ("texture_images", texture_images::bugs()),
        ("texture_objects", texture_objects::bugs()),
        ("texture_sharing", texture_sharing::bugs()),
        ("texture_storage", texture_storage::bugs()),
    ];
    specs.into_iter().flat_map(|(spec, bugs)| {
        bugs.into_iter().map(move |mut bug| {
            bug.name = format!("{spec}.{}", bug.name);
            bug
        })
    })
}
