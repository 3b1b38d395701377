//! A driver behind any EGL library.

use std::collections::HashMap;
use std::ffi::{CStr, c_void};
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

use khronos_egl::api::EGL1_4;
use khronos_egl::{
    self as egl, Config, Context, Display, Dynamic, DynamicInstance, Instance, Surface,
};
use libloading::Library;

use crate::egl_display::initialize;
use crate::{Api, ContextHandle, ContextRequest, Driver, DriverError, EglDisplay, Platform};

const PBUFFER: [i32; 5] = [egl::WIDTH, 16, egl::HEIGHT, 16, egl::NONE];

#[derive(Clone, Copy)]
struct Live {
    api: Api,
    context: Context,
    surface: Option<Surface>,
}

#[derive(Default)]
struct State {
    configs: HashMap<Api, Config>,
    contexts: HashMap<ContextHandle, Live>,
}

pub(crate) struct Egl<A> {
    egl: Instance<A>,
    display: Display,
    info: EglDisplay,
    /// Before EGL 1.5, core functions may be found only as symbols of these.
    libraries: Vec<Library>,
    state: Mutex<State>,
}

// SAFETY: EGL's handles are opaque, and EGL allows their use from any thread.
unsafe impl<A> Send for Egl<A> {}
// SAFETY: as above; the mutable state is behind a mutex.
unsafe impl<A> Sync for Egl<A> {}

fn failed(call: &str) -> impl Fn(egl::Error) -> DriverError {
    move |error| DriverError::new(format!("{call} failed with {error:?}"))
}

fn load(path: &Path) -> Result<Library, DriverError> {
    // SAFETY: running the driver's initialisers is what the user asked for.
    unsafe { Library::new(path) }.map_err(|cause| {
        DriverError::new(format!("cannot load {cause}"))
            .fix("give the path of an EGL library, such as libEGL.so")
    })
}

impl Egl<Dynamic<Library, egl::EGL1_4>> {
    pub fn open(path: &Path, platform: Platform) -> Result<Self, DriverError> {
        // SAFETY: symbols with EGL's names have EGL's signatures.
        let egl = unsafe { DynamicInstance::<egl::EGL1_4>::load_required_from(load(path)?) }
            .map_err(|_| {
                DriverError::new(format!(
                    "{} does not export the functions of EGL 1.4",
                    path.display()
                ))
                .fix("use a whole EGL library; the libEGL.so of Debian's chromium is an empty stub")
            })?;
        let (display, info) = initialize(&egl, platform)?;
        let mut libraries = vec![load(path)?];
        if info.version < (1, 5) {
            let siblings = ["libGLESv2.so.2", "libGLESv2.so"].map(|name| path.with_file_name(name));
            libraries.extend(siblings.iter().find_map(|sibling| load(sibling).ok()));
        }
        Ok(Self {
            egl,
            display,
            info,
            libraries,
            state: Mutex::default(),
        })
    }
}

impl Egl<egl::Static> {
    /// The EGL that is linked into this program, which is the reference.
    pub fn linked() -> Result<Self, DriverError> {
        let egl = Instance::new(egl::Static);
        let (display, info) = initialize(&egl, Platform::Auto)?;
        Ok(Self {
            egl,
            display,
            info,
            libraries: Vec::new(),
            state: Mutex::default(),
        })
    }
}

impl<A: EGL1_4> Egl<A> {
    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn live(&self, handle: ContextHandle) -> Result<Live, DriverError> {
        self.state()
            .contexts
            .get(&handle)
            .copied()
            .ok_or_else(|| DriverError::new("no such context"))
    }

    fn bind(&self, api: Api) -> Result<(), DriverError> {
        let wanted = if api.is_es() {
            egl::OPENGL_ES_API
        } else {
            egl::OPENGL_API
        };
        if self.egl.query_api() == wanted {
            return Ok(());
        }
        self.egl
            .bind_api(wanted)
            .map_err(|_| DriverError::new("the driver does not offer this API"))
    }

    fn config(&self, api: Api) -> Result<Config, DriverError> {
        if let Some(&config) = self.state().configs.get(&api) {
            return Ok(config);
        }
        let renderable = match api {
            Api::Gl | Api::GlCore => egl::OPENGL_BIT,
            Api::Gles2 => egl::OPENGL_ES2_BIT,
            Api::Gles3 => egl::OPENGL_ES3_BIT,
        };
        let choose = |surface| {
            let wanted = [
                egl::SURFACE_TYPE,
                surface,
                egl::RENDERABLE_TYPE,
                renderable,
                egl::NONE,
            ];
            self.egl
                .choose_first_config(self.display, &wanted)
                .ok()
                .flatten()
        };
        let config = choose(egl::PBUFFER_BIT).or_else(|| choose(0));
        let config =
            config.ok_or_else(|| DriverError::new("the driver has no EGL config for it"))?;
        self.state().configs.insert(api, config);
        Ok(config)
    }
}

impl<A: EGL1_4> Driver for Egl<A> {
    fn create_context(&self, request: ContextRequest) -> Result<ContextHandle, DriverError> {
        let config = self.config(request.api)?;
        let share = request
            .share
            .map(|other| self.live(other))
            .transpose()?
            .map(|live| live.context);
        let attributes: &[i32] = match request.api {
            Api::Gl => &[egl::NONE],
            // From 3.2 on, the core profile is the default.
            Api::GlCore => &[
                egl::CONTEXT_MAJOR_VERSION,
                3,
                egl::CONTEXT_MINOR_VERSION,
                2,
                egl::NONE,
            ],
            Api::Gles2 => &[egl::CONTEXT_CLIENT_VERSION, 2, egl::NONE],
            Api::Gles3 => &[egl::CONTEXT_CLIENT_VERSION, 3, egl::NONE],
        };
        self.bind(request.api)?;
        let context = self
            .egl
            .create_context(self.display, config, share, attributes);
        let context = context.map_err(failed("eglCreateContext"))?;
        let surfaceless = self
            .info
            .extensions
            .iter()
            .any(|name| name == "EGL_KHR_surfaceless_context");
        let surface = (request.surface || !surfaceless)
            .then(|| {
                self.egl
                    .create_pbuffer_surface(self.display, config, &PBUFFER)
            })
            .transpose()
            .inspect_err(|_| _ = self.egl.destroy_context(self.display, context))
            .map_err(failed("eglCreatePbufferSurface"))?;
        let handle = ContextHandle(context.as_ptr().expose_provenance());
        self.state().contexts.insert(
            handle,
            Live {
                api: request.api,
                context,
                surface,
            },
        );
        Ok(handle)
    }

    fn make_current(&self, context: Option<ContextHandle>) -> Result<(), DriverError> {
        let live = context.map(|handle| self.live(handle)).transpose()?;
        live.map(|live| self.bind(live.api)).transpose()?;
        let surface = live.and_then(|live| live.surface);
        let made = self.egl.make_current(
            self.display,
            surface,
            surface,
            live.map(|live| live.context),
        );
        made.map_err(failed("eglMakeCurrent"))
    }

    fn destroy_context(&self, context: ContextHandle) -> Result<(), DriverError> {
        let live = self.live(context)?;
        self.state().contexts.remove(&context);
        if let Some(surface) = live.surface {
            self.egl
                .destroy_surface(self.display, surface)
                .map_err(failed("eglDestroySurface"))?;
        }
        self.egl
            .destroy_context(self.display, live.context)
            .map_err(failed("eglDestroyContext"))
    }

    fn proc_address(&self, name: &CStr) -> *const c_void {
        let symbol = |library: &Library| {
            // SAFETY: only the symbol's address is taken.
            unsafe { library.get::<*const c_void>(name.to_bytes_with_nul()) }
                .ok()
                .map(|found| *found)
        };
        let address = self
            .egl
            .get_proc_address(&name.to_string_lossy())
            .map(|found| found as *const c_void);
        address
            .or_else(|| self.libraries.iter().find_map(symbol))
            .unwrap_or(std::ptr::null())
    }

    fn egl(&self) -> Option<&EglDisplay> {
        Some(&self.info)
    }
}
