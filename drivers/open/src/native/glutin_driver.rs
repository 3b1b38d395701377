//! GLX and WGL, through glutin.

use std::collections::HashMap;
use std::ffi::{CStr, c_void};
use std::num::NonZeroU32;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread::{self, ThreadId};

use glutin::config::{Config, ConfigSurfaceTypes, ConfigTemplateBuilder};
use glutin::context::{
    ContextApi, ContextAttributesBuilder, GlProfile, PossiblyCurrentContext, Version,
};
use glutin::display::{Display, DisplayApiPreference};
use glutin::prelude::*;
use glutin::surface::{PbufferSurface, Surface, SurfaceAttributesBuilder};
use raw_window_handle::{RawDisplayHandle, RawWindowHandle};

use crate::{Api, ContextHandle, ContextRequest, Driver, DriverError, EglDisplay};

pub(super) const SIDE: NonZeroU32 = NonZeroU32::new(16).unwrap();

/// Handles that stay valid for as long as the process lives.
pub(super) struct Connection {
    pub display: RawDisplayHandle,
    pub api: DisplayApiPreference,
    /// WGL makes contexts for a window, even those that draw into a pbuffer.
    pub window: Option<RawWindowHandle>,
}

struct Live {
    context: PossiblyCurrentContext,
    surface: Surface<PbufferSurface>,
}

#[derive(Default)]
struct State {
    made: usize,
    contexts: HashMap<ContextHandle, Live>,
    current: HashMap<ThreadId, ContextHandle>,
}

pub(super) struct Glutin {
    display: Display,
    config: Config,
    window: Option<RawWindowHandle>,
    state: Mutex<State>,
}

// SAFETY: a context is made current, and released, by the thread that uses it, under the mutex.
unsafe impl Send for Glutin {}
// SAFETY: as above.
unsafe impl Sync for Glutin {}

impl Glutin {
    pub fn open(connection: Connection) -> Result<Self, DriverError> {
        let Connection { window, .. } = connection;
        let template = ConfigTemplateBuilder::new();
        let template = match window {
            Some(window) => template
                .compatible_with_native_window(window)
                .with_surface_type(ConfigSurfaceTypes::PBUFFER | ConfigSurfaceTypes::WINDOW),
            None => template.with_surface_type(ConfigSurfaceTypes::PBUFFER),
        };
        // SAFETY: the connection and the window are never closed.
        let (display, config) = unsafe {
            let display = Display::new(connection.display, connection.api);
            let display = display.map_err(DriverError::new)?;
            let configs = display.find_configs(template.build());
            let config = configs.map_err(DriverError::new)?.next();
            (display, config)
        };
        Ok(Self {
            display,
            config: config.ok_or_else(|| DriverError::new("the display has no pbuffer config"))?,
            window,
            state: Mutex::default(),
        })
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Driver for Glutin {
    fn create_context(&self, request: ContextRequest) -> Result<ContextHandle, DriverError> {
        let mut state = self.state();
        let version = |major, minor| Some(Version::new(major, minor));
        let builder = ContextAttributesBuilder::new();
        let mut builder = match request.api {
            Api::Gl => builder
                .with_context_api(ContextApi::OpenGl(version(1, 1)))
                .with_profile(GlProfile::Compatibility),
            Api::GlCore => builder
                .with_context_api(ContextApi::OpenGl(version(3, 2)))
                .with_profile(GlProfile::Core),
            Api::Gles2 => builder.with_context_api(ContextApi::Gles(version(2, 0))),
            Api::Gles3 => builder.with_context_api(ContextApi::Gles(version(3, 0))),
        };
        if let Some(other) = request.share.and_then(|handle| state.contexts.get(&handle)) {
            builder = builder.with_sharing(&other.context);
        }
        let size = SurfaceAttributesBuilder::<PbufferSurface>::new().build(SIDE, SIDE);
        let (display, config) = (&self.display, &self.config);
        // SAFETY: the window, if there is one, is never closed.
        let live = unsafe {
            let context = display.create_context(config, &builder.build(self.window));
            let context = context.map_err(DriverError::new)?;
            let surface = display.create_pbuffer_surface(config, &size);
            Live {
                context: context.treat_as_possibly_current(),
                surface: surface.map_err(DriverError::new)?,
            }
        };
        state.made += 1;
        let handle = ContextHandle(state.made);
        state.contexts.insert(handle, live);
        Ok(handle)
    }

    fn make_current(&self, context: Option<ContextHandle>) -> Result<(), DriverError> {
        let (mut state, thread) = (self.state(), thread::current().id());
        let old = state.current.remove(&thread);
        state.current.extend(context.map(|handle| (thread, handle)));
        let live = |handle: Option<ContextHandle>| state.contexts.get(&handle?);
        match (live(context), live(old)) {
            (Some(new), _) => new.context.make_current(&new.surface),
            (None, Some(old)) => old.context.make_not_current_in_place(),
            (None, None) => Ok(()),
        }
        .map_err(DriverError::new)
    }

    fn destroy_context(&self, context: ContextHandle) -> Result<(), DriverError> {
        let live = self.state().contexts.remove(&context);
        live.map(drop)
            .ok_or_else(|| DriverError::new("no such context"))
    }

    fn proc_address(&self, name: &CStr) -> *const c_void {
        self.display.get_proc_address(name)
    }

    fn egl(&self) -> Option<&EglDisplay> {
        None
    }

    fn terminate(&self) {
        self.make_current(None).ok();
        self.state().contexts.clear();
    }
}
