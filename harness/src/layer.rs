//! Drivers that have glvet's layer over them.

use glvet_drivers::Profile;

/// What the layer adds to its host's name.
pub(crate) const SUFFIX: &str = "+layer";

/// The hosts whose layered forms `glvet drivers` lists and `cargo test` runs.
pub(crate) const HOSTS: [&str; 2] = ["llvmpipe", "angle"];

/// Stands wherever the results of such a driver are shown.
pub(crate) const NOTE: &str =
    "These are the results of glvet's layer on a real driver, and no vendor's.";

/// The extension string of every context behind the layer.
pub(crate) const MARKER: &str = "GL_GLVET_layer";

/// Each spec that the layer can add, and the extension string that tells that it did.
pub(crate) const SPECS: [(&str, &str); 4] = [
    ("angle_texture_usage", "GL_GLVET_layer_usage"),
    ("apple_client_storage", "GL_APPLE_client_storage"),
    ("chromium_discardable_texture", MARKER),
    ("chromium_texture_mailbox", MARKER),
];

pub(crate) fn over(mut host: Profile) -> Profile {
    if !host.layer {
        host.layer = true;
        host.name += SUFFIX;
    }
    host
}

pub(crate) fn can_add(spec: &str) -> bool {
    SPECS.iter().any(|(id, _)| *id == spec)
}
