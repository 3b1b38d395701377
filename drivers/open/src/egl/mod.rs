//! A driver behind any EGL library.

mod calls;
mod config;
mod display;
mod layered;
mod library;
mod symbols;

use std::collections::HashMap;
use std::ffi::{CStr, c_void};
use std::sync::{Mutex, MutexGuard, PoisonError};

use glvet_registry::egl;
use libloading::Library;

use self::calls::{Calls, Handle};
use self::config::offers;
use crate::{
    Api, ContextHandle, ContextRequest, Driver, DriverError, EglDisplay, Origin, Platform, Profile,
};

const PBUFFER: [u32; 4] = [egl::WIDTH, 16, egl::HEIGHT, 16];
const EXACT_VERSIONS: &str = "EGL_ANGLE_create_context_backwards_compatible";

#[derive(Clone, Copy)]
struct Live {
    api: Api,
    surface: Option<Handle>,
}

#[derive(Default)]
struct State {
    configs: HashMap<Api, Handle>,
    contexts: HashMap<ContextHandle, Live>,
}

pub(crate) struct Egl {
    calls: Calls,
    info: EglDisplay,
    origin: Origin,
    exact_version: bool,
    /// Empty unless `eglGetProcAddress` is undefined for core functions, as it is before EGL 1.5.
    core_libraries: Vec<Library>,
    state: Mutex<State>,
}

impl Egl {
    pub fn open(profile: &Profile) -> Result<Self, DriverError> {
        let is_linked = profile.platform == Platform::Linked;
        let calls = match is_linked {
            true => library::linked(),
            false => library::open(profile)?,
        };
        let calls = match profile.layer {
            true => layered::over(calls, profile)?,
            false => calls,
        };
        let opened = display::open(&calls, profile).and_then(|(info, origin)| {
            match profile.exact_version && !offers(&info, EXACT_VERSIONS) {
                true => Err(
                    DriverError::new(format!("`exact_version` needs {EXACT_VERSIONS}"))
                        .fix("for Mesa, set MESA_GLES_VERSION_OVERRIDE in `environment` instead"),
                ),
                false => Ok((info, origin)),
            }
        });
        let (info, origin) = match opened {
            Ok(opened) => opened,
            Err(error) => {
                // Unloading a driver that is half started may crash, and hide the cause.
                std::mem::forget(calls);
                return Err(error);
            }
        };
        let finds_all = info.version >= (1, 5) || offers(&info, "EGL_KHR_get_all_proc_addresses");
        Ok(Self {
            core_libraries: match finds_all || is_linked || profile.layer {
                true => Vec::new(),
                false => library::with_core_functions(&calls, &profile.library_path()),
            },
            calls,
            info,
            origin,
            exact_version: profile.exact_version,
            state: Mutex::default(),
        })
    }

    fn display(&self) -> Handle {
        Handle(self.info.handle)
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn live(&self, handle: ContextHandle) -> Result<Live, DriverError> {
        let live = self.state().contexts.get(&handle).copied();
        live.ok_or_else(|| DriverError::new("no such context"))
    }

    fn bind(&self, api: Api) -> Result<(), DriverError> {
        let bound = self.calls.bind_api(match api.is_es() {
            true => egl::OPENGL_ES_API,
            false => egl::OPENGL_API,
        });
        bound.map_err(|_| DriverError::new("the driver does not offer this API"))
    }

    fn config(&self, api: Api) -> Result<Handle, DriverError> {
        if let Some(&config) = self.state().configs.get(&api) {
            return Ok(config);
        }
        let config = config::choose(&self.calls, &self.info, api)
            .ok_or_else(|| DriverError::new("the driver has no EGL config for it"))?;
        self.state().configs.insert(api, config);
        Ok(config)
    }
}

impl Driver for Egl {
    fn create_context(&self, request: ContextRequest) -> Result<ContextHandle, DriverError> {
        self.create_egl_context(request, None, &[])
    }

    fn create_egl_context(
        &self,
        request: ContextRequest,
        config: Option<usize>,
        attributes: &[i32],
    ) -> Result<ContextHandle, DriverError> {
        let (calls, display, api) = (&self.calls, self.display(), request.api);
        let config = config.map_or_else(|| self.config(api), |own| Ok(Handle(own)))?;
        request.share.map(|other| self.live(other)).transpose()?;
        let share = request.share.map_or(Handle::NONE, |other| Handle(other.0));
        let mut list = config::context_attributes(&self.info, api, self.exact_version)?;
        list.extend(attributes.iter().map(|word| word.cast_unsigned()));
        self.bind(api)?;
        let context = calls.create_context(display, config, share, &list)?;
        let surface = (request.surface || !offers(&self.info, "EGL_KHR_surfaceless_context"))
            .then(|| calls.create_pbuffer(display, config, &PBUFFER))
            .transpose()
            .inspect_err(|_| _ = calls.destroy_context(display, context))?;
        let handle = ContextHandle(context.0);
        self.state().contexts.insert(handle, Live { api, surface });
        Ok(handle)
    }

    fn make_current(&self, context: Option<ContextHandle>) -> Result<(), DriverError> {
        let live = context.map(|handle| self.live(handle)).transpose()?;
        live.map(|live| self.bind(live.api)).transpose()?;
        self.calls.make_current(
            self.display(),
            live.and_then(|live| live.surface).unwrap_or(Handle::NONE),
            context.map_or(Handle::NONE, |context| Handle(context.0)),
        )
    }

    fn destroy_context(&self, context: ContextHandle) -> Result<(), DriverError> {
        let live = self.live(context)?;
        self.state().contexts.remove(&context);
        if let Some(surface) = live.surface {
            self.calls.destroy_surface(self.display(), surface)?;
        }
        (self.calls).destroy_context(self.display(), Handle(context.0))
    }

    fn proc_address(&self, name: &CStr) -> *const c_void {
        let mut libraries = self.core_libraries.iter();
        libraries
            .find_map(|each| library::symbol(each, name))
            .or_else(|| self.calls.proc_address(name))
            .unwrap_or(std::ptr::null())
    }

    fn egl(&self) -> Option<&EglDisplay> {
        Some(&self.info)
    }

    fn origin(&self) -> Origin {
        self.origin.clone()
    }

    fn terminate(&self) {
        self.make_current(None).ok();
        let left = Vec::from_iter(self.state().contexts.keys().copied());
        for context in left {
            self.destroy_context(context).ok();
        }
        self.calls.terminate(self.display());
    }
}
