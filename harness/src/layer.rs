//! Drivers that have glvet's layer over them.

use glvet_drivers::Profile;

use crate::identity::Identity;

/// What the layer adds to its host's name.
pub(crate) const SUFFIX: &str = "+layer";

/// The hosts whose layered forms `glvet drivers` lists and `cargo test` runs.
pub(crate) const HOSTS: [&str; 2] = ["llvmpipe", "angle"];

/// Stands wherever the results of such a driver are shown.
const NOTE: &str = "These are the results of glvet's layer on a real driver, and no vendor's.";

/// The extension string of every context behind the layer.
const MARKER: &str = "GL_GLVET_layer";

/// Each spec that the layer can add, and the extension string that tells that it did.
const SPECS: [(&str, &str); 4] = [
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

impl Identity {
    fn has_extension(&self, name: &str) -> bool {
        self.working_contexts()
            .any(|features| features.offers(name))
    }

    /// The layer may also come as a library, under any name.
    pub fn is_layered(&self) -> bool {
        self.name.ends_with(SUFFIX) || self.has_extension(MARKER)
    }

    /// Whether the spec is the layer's here. A driver that never started fails on all that could be.
    pub fn has_from_layer(&self, spec: &str) -> bool {
        let is_added = |sign| !self.has_started() || self.has_extension(sign);
        SPECS.iter().any(|&(id, sign)| id == spec && is_added(sign))
    }

    pub fn layer_note(&self) -> Option<&'static str> {
        self.is_layered().then_some(NOTE)
    }
}
