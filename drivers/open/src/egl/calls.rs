//! EGL's functions, made safe to call.
//!
//! khronos-egl loads them. Its own wrappers are of no use here, because they panic when a driver
//! fails without setting an error.

use std::ffi::{CStr, c_char, c_void};
use std::ptr::null_mut;

use glvet_registry::egl;
use khronos_egl::api::EGL1_4;

use crate::DriverError;

type Result<T = ()> = std::result::Result<T, DriverError>;
pub(super) type GetProcAddress = unsafe extern "system" fn(*const c_char) -> *const c_void;
type GetPlatformDisplay = unsafe extern "system" fn(u32, *mut c_void, *const i32) -> *mut c_void;
type QueryDevices = unsafe extern "system" fn(i32, *mut *mut c_void, *mut i32) -> u32;

/// A display, device, config, context or surface, which only the driver looks into.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Handle(pub usize);

impl Handle {
    pub const NONE: Self = Self(0);

    fn of(pointer: *mut c_void) -> Option<Self> {
        (!pointer.is_null()).then(|| Self(pointer.expose_provenance()))
    }

    fn raw(self) -> *mut c_void {
        std::ptr::with_exposed_provenance_mut(self.0)
    }
}

pub(super) struct Calls {
    pub api: Box<dyn EGL1_4 + Send + Sync>,
    /// khronos-egl's own has a result type that cannot be null.
    pub get_proc_address: GetProcAddress,
}

fn ended(attributes: &[u32]) -> Vec<i32> {
    let words = attributes.iter().chain([&egl::NONE]);
    words.map(|word| word.cast_signed()).collect()
}

impl Calls {
    fn failure(&self, call: &str) -> DriverError {
        // SAFETY: it takes no argument.
        let error = unsafe { self.api.eglGetError() }.cast_unsigned();
        DriverError::new(match (error, egl::TOKENS.name_of(error)) {
            (egl::SUCCESS, _) => format!("{call} failed and set no error"),
            (egl::SUCCESS..=egl::CONTEXT_LOST, Some(name)) => format!("{call} failed with {name}"),
            _ => format!("{call} failed with error {error:#x}"),
        })
    }

    fn succeeded(&self, call: &str, result: u32) -> Result {
        match result {
            egl::FALSE => Err(self.failure(call)),
            _ => Ok(()),
        }
    }

    fn made(&self, call: &str, result: *mut c_void) -> Result<Handle> {
        Handle::of(result).ok_or_else(|| self.failure(call))
    }

    pub fn proc_address(&self, name: &CStr) -> Option<*const c_void> {
        // SAFETY: the name is a C string.
        let address = unsafe { (self.get_proc_address)(name.as_ptr()) };
        (!address.is_null()).then_some(address)
    }

    /// With no display, a string of the library itself.
    pub fn string(&self, display: Handle, name: u32) -> Option<&CStr> {
        // SAFETY: EGL checks the handle, and returns null or a C string that it never frees.
        unsafe {
            let text: *const c_char = self.api.eglQueryString(display.raw(), name.cast_signed());
            (!text.is_null()).then(|| CStr::from_ptr(text))
        }
    }

    pub fn extensions(&self, display: Handle) -> Vec<String> {
        let list = self.string(display, egl::EXTENSIONS).unwrap_or_default();
        let list = list.to_string_lossy();
        list.split_whitespace().map(String::from).collect()
    }

    /// Only for a library that offers EGL_EXT_device_enumeration.
    pub fn devices(&self) -> Vec<Handle> {
        let Some(address) = self.proc_address(c"eglQueryDevicesEXT") else {
            return Vec::new();
        };
        let mut count = 0;
        // SAFETY: the extension gives this signature, and the array is as long as stated.
        let devices = unsafe {
            let query = std::mem::transmute::<*const c_void, QueryDevices>(address);
            query(0, null_mut(), &mut count);
            let mut devices = vec![null_mut(); count.max(0) as usize];
            if count > 0 {
                query(count, devices.as_mut_ptr(), &mut count);
            }
            devices
        };
        let listed = devices.into_iter().take(count.max(0) as usize);
        listed.filter_map(Handle::of).collect()
    }

    pub fn default_display(&self) -> Result<Handle> {
        // SAFETY: the default display is always a valid argument.
        self.made("eglGetDisplay", unsafe {
            self.api.eglGetDisplay(null_mut())
        })
    }

    /// `device` is the native display of the device platform. The others get none.
    pub fn platform_display(&self, kind: u32, device: Handle, list: &[u32]) -> Result<Handle> {
        let call = c"eglGetPlatformDisplayEXT";
        let address = self
            .proc_address(call)
            .ok_or_else(|| DriverError::new("the library has no eglGetPlatformDisplayEXT"))?;
        // SAFETY: EGL_EXT_platform_base gives this signature, and the list ends with EGL_NONE.
        self.made(&call.to_string_lossy(), unsafe {
            let get = std::mem::transmute::<*const c_void, GetPlatformDisplay>(address);
            get(kind, device.raw(), ended(list).as_ptr())
        })
    }

    pub fn initialize(&self, display: Handle) -> Result<(u8, u8)> {
        let (mut major, mut minor) = (0, 0);
        // SAFETY: EGL checks the handle, and writes one number through each pointer.
        let result = unsafe {
            self.api
                .eglInitialize(display.raw(), &mut major, &mut minor)
        };
        self.succeeded("eglInitialize", result)?;
        Ok((major as u8, minor as u8))
    }

    pub fn terminate(&self, display: Handle) {
        // SAFETY: EGL checks the handle.
        unsafe {
            self.api.eglTerminate(display.raw());
            self.api.eglReleaseThread();
        }
    }

    /// The best of the configs that match, in EGL's order.
    pub fn choose_configs(&self, display: Handle, wanted: &[u32]) -> Vec<Handle> {
        let (mut configs, mut count) = ([null_mut(); 256], 0);
        // SAFETY: the list ends with EGL_NONE, and the array is as long as stated.
        unsafe {
            self.api.eglChooseConfig(
                display.raw(),
                ended(wanted).as_ptr(),
                configs.as_mut_ptr(),
                configs.len() as i32,
                &mut count,
            )
        };
        let found = configs.into_iter().take(count.max(0) as usize);
        found.filter_map(Handle::of).collect()
    }

    pub fn config_attribute(&self, display: Handle, config: Handle, name: u32) -> i32 {
        let (name, mut value) = (name.cast_signed(), 0);
        // SAFETY: EGL checks the handles, and writes one number.
        unsafe {
            self.api
                .eglGetConfigAttrib(display.raw(), config.raw(), name, &mut value)
        };
        value
    }

    pub fn bind_api(&self, api: u32) -> Result {
        // SAFETY: they take no pointer.
        let is_bound = unsafe { self.api.eglQueryAPI() == api || self.api.eglBindAPI(api) != 0 };
        self.succeeded("eglBindAPI", is_bound.into())
    }

    pub fn create_context(
        &self,
        display: Handle,
        config: Handle,
        share: Handle,
        list: &[u32],
    ) -> Result<Handle> {
        let list = ended(list);
        // SAFETY: EGL checks the handles, and the list ends with EGL_NONE.
        self.made("eglCreateContext", unsafe {
            self.api
                .eglCreateContext(display.raw(), config.raw(), share.raw(), list.as_ptr())
        })
    }

    pub fn create_pbuffer(&self, display: Handle, config: Handle, list: &[u32]) -> Result<Handle> {
        // SAFETY: EGL checks the handles, and the list ends with EGL_NONE.
        self.made("eglCreatePbufferSurface", unsafe {
            self.api
                .eglCreatePbufferSurface(display.raw(), config.raw(), ended(list).as_ptr())
        })
    }

    pub fn make_current(&self, display: Handle, surface: Handle, context: Handle) -> Result {
        // SAFETY: EGL checks the handles.
        self.succeeded("eglMakeCurrent", unsafe {
            self.api
                .eglMakeCurrent(display.raw(), surface.raw(), surface.raw(), context.raw())
        })
    }

    pub fn destroy_surface(&self, display: Handle, surface: Handle) -> Result {
        // SAFETY: EGL checks the handles.
        self.succeeded("eglDestroySurface", unsafe {
            self.api.eglDestroySurface(display.raw(), surface.raw())
        })
    }

    pub fn destroy_context(&self, display: Handle, context: Handle) -> Result {
        // SAFETY: EGL checks the handles.
        self.succeeded("eglDestroyContext", unsafe {
            self.api.eglDestroyContext(display.raw(), context.raw())
        })
    }
}
