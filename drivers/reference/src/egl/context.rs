//! Creating contexts, and making them current.

use glvet_model::{Choice, Version};
use glvet_registry::egl::*;

use super::config::THE_CONFIG;
use super::{Result, open, pairs, pbuffer, require};
use crate::client::Pointer;
use crate::state::{API, CONTEXT, Library, SURFACE};

pub fn release(library: &mut Library) {
    let context = CONTEXT.replace(0);
    SURFACE.set(0);
    library.current.remove(&context);
    library.collect(context);
}

pub fn make_current(
    library: &mut Library,
    display: usize,
    draw: usize,
    read: usize,
    context: usize,
) -> Result<u32> {
    require(draw == read && (context != 0 || draw == 0), BAD_MATCH)?;
    if context != 0 {
        require(library.contexts.contains(&context), BAD_CONTEXT)?;
        require(
            context == CONTEXT.get() || !library.current.contains(&context),
            BAD_ACCESS,
        )?;
        let surface = (draw != 0)
            .then(|| pbuffer(library, display, draw).map(|own| own.surface.clone()))
            .transpose()?;
        open(library, display)?
            .gl(context)
            .ok_or(BAD_CONTEXT)?
            .set_surface(surface);
    }
    release(library);
    library.current.insert(context);
    CONTEXT.set(context);
    SURFACE.set(draw);
    Ok(TRUE)
}

pub fn create_context(
    library: &mut Library,
    display: usize,
    config: usize,
    share: usize,
    list: Pointer<u32>,
) -> Result<usize> {
    require(config == THE_CONFIG, BAD_CONFIG)?;
    require(share == 0 || library.contexts.contains(&share), BAD_CONTEXT)?;
    let (mut number, mut profiles) = ((1, 0), CONTEXT_OPENGL_CORE_PROFILE_BIT);
    let mut initializes = false;
    for (name, value) in pairs(list) {
        match name {
            ROBUST_RESOURCE_INITIALIZATION_ANGLE if API.get() == OPENGL_ES_API && value <= TRUE => {
                initializes = value == TRUE;
            }
            CONTEXT_MAJOR_VERSION => number.0 = value,
            CONTEXT_MINOR_VERSION => number.1 = value,
            CONTEXT_OPENGL_PROFILE_MASK if API.get() == OPENGL_API => profiles = value,
            // No flag changes anything here.
            CONTEXT_FLAGS_KHR => {}
            _ => return Err(BAD_ATTRIBUTE),
        }
    }
    let core = profiles & CONTEXT_OPENGL_CORE_PROFILE_BIT != 0;
    let display = open(library, display)?;
    let [old, latest] = match (API.get(), number) {
        (OPENGL_API, _) if core && number >= (3, 1) => [Version::Core33, Version::Core46],
        (OPENGL_API, _) => [Version::Gl21, Version::Gl46],
        (_, (2, _)) => [Version::Es2; 2],
        (_, (3, _)) => [Version::Es3, Version::Es32],
        _ => return Err(BAD_MATCH),
    };
    let version = if display.takes(Choice::OldVersions) {
        old
    } else {
        latest
    };
    let (major, minor) = version.number();
    require(number <= (major.into(), minor.into()), BAD_MATCH)?;
    let context = display.create_context(version, (share != 0).then_some(share));
    let context = context.ok_or(BAD_MATCH)?;
    display
        .gl(context)
        .ok_or(BAD_ALLOC)?
        .set_initializes_resources(initializes);
    library.contexts.insert(context);
    Ok(context)
}
