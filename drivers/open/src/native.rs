//! The platform's own GL API, through glutin: GLX, or CGL on macOS.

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

use crate::{Api, ContextHandle, ContextRequest, Driver, DriverError, EglDisplay};

const SIDE: NonZeroU32 = NonZeroU32::new(16).unwrap();

struct Live {
    context: PossiblyCurrentContext,
    /// CGL has no pbuffers.
    surface: Option<Surface<PbufferSurface>>,
}

#[derive(Default)]
struct State {
    made: usize,
    contexts: HashMap<ContextHandle, Live>,
    current: HashMap<ThreadId, ContextHandle>,
}

pub(crate) struct Native {
    display: Display,
    config: Config,
    state: Mutex<State>,
}

// SAFETY: a context is made current, and released, by the thread that uses it, under the mutex.
unsafe impl Send for Native {}
// SAFETY: as above.
unsafe impl Sync for Native {}

#[cfg(target_vendor = "apple")]
fn connect() -> Result<(raw_window_handle::RawDisplayHandle, DisplayApiPreference), DriverError> {
    Ok((
        raw_window_handle::AppKitDisplayHandle::new().into(),
        DisplayApiPreference::Cgl,
    ))
}

#[cfg(not(target_vendor = "apple"))]
fn connect() -> Result<(raw_window_handle::RawDisplayHandle, DisplayApiPreference), DriverError> {
    use x11_dl::xlib;

    type Hook = Box<dyn Fn(*mut c_void, *mut c_void) -> bool + Send + Sync>;
    static HOOK: std::sync::OnceLock<Hook> = std::sync::OnceLock::new();

    /// Xlib's own handler would exit when a kind of context is refused.
    extern "C" fn on_error(display: *mut xlib::Display, event: *mut xlib::XErrorEvent) -> i32 {
        HOOK.get().map(|hook| hook(display.cast(), event.cast()));
        0
    }

    let xlib = Box::leak(Box::new(xlib::Xlib::open().map_err(DriverError::new)?));
    // SAFETY: these are the first Xlib calls of the process, and a null name means $DISPLAY.
    let (display, screen) = unsafe {
        (xlib.XInitThreads)();
        (xlib.XSetErrorHandler)(Some(on_error));
        let display = std::ptr::NonNull::new((xlib.XOpenDisplay)(std::ptr::null()));
        let display = display.ok_or_else(|| DriverError::new("cannot open the X display"))?;
        (display, (xlib.XDefaultScreen)(display.as_ptr()))
    };
    let handle = raw_window_handle::XlibDisplayHandle::new(Some(display.cast()), screen);
    Ok((
        handle.into(),
        DisplayApiPreference::Glx(Box::new(|hook| drop(HOOK.set(hook)))),
    ))
}

impl Native {
    pub fn open() -> Result<Self, DriverError> {
        let (handle, preference) = connect()?;
        let template = ConfigTemplateBuilder::new()
            .with_surface_type(ConfigSurfaceTypes::PBUFFER)
            .build();
        // SAFETY: the connection is never closed, and the template names no window.
        let (display, config) = unsafe {
            let display = Display::new(handle, preference).map_err(DriverError::new)?;
            let config = display
                .find_configs(template)
                .map_err(DriverError::new)?
                .next();
            (
                display,
                config.ok_or_else(|| DriverError::new("the display has no pbuffer config"))?,
            )
        };
        Ok(Self {
            display,
            config,
            state: Mutex::default(),
        })
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Driver for Native {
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
        // SAFETY: no window handle is involved.
        let (context, surface) = unsafe {
            let context = self
                .display
                .create_context(&self.config, &builder.build(None));
            (
                context.map_err(DriverError::new)?,
                self.display
                    .create_pbuffer_surface(&self.config, &size)
                    .ok(),
            )
        };
        state.made += 1;
        let handle = ContextHandle(state.made);
        state.contexts.insert(
            handle,
            Live {
                context: context.treat_as_possibly_current(),
                surface,
            },
        );
        Ok(handle)
    }

    fn make_current(&self, context: Option<ContextHandle>) -> Result<(), DriverError> {
        let mut state = self.state();
        let old = state.current.remove(&thread::current().id());
        state
            .current
            .extend(context.map(|handle| (thread::current().id(), handle)));
        let live = |handle: Option<ContextHandle>| state.contexts.get(&handle?);
        match (live(context), live(old)) {
            (
                Some(Live {
                    context,
                    surface: Some(surface),
                }),
                _,
            ) => context.make_current(surface),
            (
                Some(Live {
                    context,
                    surface: None,
                }),
                _,
            ) => match context {
                #[cfg(target_vendor = "apple")]
                PossiblyCurrentContext::Cgl(context) => context.make_current_surfaceless(),
                #[cfg(not(target_vendor = "apple"))]
                PossiblyCurrentContext::Glx(context) => context.make_current_surfaceless(),
            },
            (None, Some(old)) => old.context.make_not_current_in_place(),
            (None, None) => Ok(()),
        }
        .map_err(DriverError::new)
    }

    fn destroy_context(&self, context: ContextHandle) -> Result<(), DriverError> {
        self.state()
            .contexts
            .remove(&context)
            .map(drop)
            .ok_or_else(|| DriverError::new("no such context"))
    }

    fn proc_address(&self, name: &CStr) -> *const c_void {
        self.display.get_proc_address(name)
    }

    fn egl(&self) -> Option<&EglDisplay> {
        None
    }
}
