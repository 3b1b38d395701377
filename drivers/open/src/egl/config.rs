//! The config and the attributes that ask for each kind of context.

use glvet_registry::egl;

use super::calls::{Calls, Handle};
use crate::{Api, DriverError, EglDisplay};

const CHANNELS: [u32; 4] = [
    egl::RED_SIZE,
    egl::GREEN_SIZE,
    egl::BLUE_SIZE,
    egl::ALPHA_SIZE,
];

pub(super) fn offers(display: &EglDisplay, extension: &str) -> bool {
    display.extensions.iter().any(|name| name == extension)
}

/// Whether EGL knows the ES 3 bit, minor versions and profiles.
fn has_create_context(display: &EglDisplay) -> bool {
    display.version >= (1, 5) || offers(display, "EGL_KHR_create_context")
}

/// RGBA8 with pbuffers, or what comes nearest. Left to itself, EGL puts RGB565 first.
pub(super) fn choose(calls: &Calls, display: &EglDisplay, api: Api) -> Option<Handle> {
    let handle = Handle(display.handle);
    let renderable = match api {
        Api::Gl | Api::GlCore => egl::OPENGL_BIT,
        Api::Gles3 if has_create_context(display) => egl::OPENGL_ES3_BIT,
        Api::Gles2 | Api::Gles3 => egl::OPENGL_ES2_BIT,
    };
    let best = |(surface, bits)| {
        let mut wanted = vec![egl::SURFACE_TYPE, surface, egl::RENDERABLE_TYPE, renderable];
        wanted.extend(CHANNELS.iter().flat_map(|&channel| [channel, bits]));
        let configs = calls.choose_configs(handle, &wanted);
        let size = |config, channel| calls.config_attribute(handle, config, channel);
        // The sizes are minimums, and deeper configs come first.
        let is_rgba8 = |&&config: &&Handle| CHANNELS.iter().all(|&each| size(config, each) == 8);
        configs.iter().find(is_rgba8).or(configs.first()).copied()
    };
    [(egl::PBUFFER_BIT, 8), (egl::PBUFFER_BIT, 0), (0, 8), (0, 0)]
        .into_iter()
        .find_map(best)
}

pub(super) fn context_attributes(
    display: &EglDisplay,
    api: Api,
    exact_version: bool,
) -> Result<Vec<u32>, DriverError> {
    let mut attributes = match api {
        Api::Gl => Vec::new(),
        // From 3.2 on, the core profile is the default.
        Api::GlCore if has_create_context(display) => {
            vec![egl::CONTEXT_MAJOR_VERSION, 3, egl::CONTEXT_MINOR_VERSION, 2]
        }
        Api::GlCore => {
            return Err(DriverError::new(
                "a core profile needs EGL 1.5 or EGL_KHR_create_context",
            ));
        }
        Api::Gles2 => vec![egl::CONTEXT_CLIENT_VERSION, 2],
        Api::Gles3 => vec![egl::CONTEXT_CLIENT_VERSION, 3],
    };
    if exact_version {
        attributes.extend([egl::CONTEXT_OPENGL_BACKWARDS_COMPATIBLE_ANGLE, egl::FALSE]);
    }
    Ok(attributes)
}
