//! The platforms and devices that some quirks add to the default display.

use std::ffi::{CStr, c_void};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use glvet_registry::egl;

use crate::egl::attribute;
use crate::has_quirk;

// A device has the same handle as its display.
const DEFAULT: usize = 1;
const GPU: usize = 2;
const SWIFTSHADER: usize = 3;
const OPENGL: usize = 4;

static INITIALIZED: AtomicUsize = AtomicUsize::new(DEFAULT);

pub fn client_extensions() -> Option<&'static CStr> {
    let devices =
        c"EGL_EXT_device_enumeration EGL_EXT_platform_device EGL_MESA_platform_surfaceless";
    let angle = has_quirk("angle").then_some(c"EGL_ANGLE_platform_angle");
    angle.or(has_quirk("hidden-gpu").then_some(devices))
}

pub fn initialize(display: usize) -> bool {
    INITIALIZED.store(display, Relaxed);
    // This ANGLE's default back end is the system's Vulkan, and the system has none.
    display != DEFAULT || !has_quirk("angle")
}

pub fn renderer() -> &'static CStr {
    match INITIALIZED.load(Relaxed) {
        GPU => c"misbehaving GPU",
        SWIFTSHADER => c"misbehaving on SwiftShader",
        OPENGL => c"misbehaving on OpenGL",
        _ => c"misbehaving",
    }
}

pub fn address(name: &CStr) -> Option<*const c_void> {
    match name.to_bytes() {
        b"eglGetPlatformDisplayEXT" => Some(eglGetPlatformDisplayEXT as _),
        b"eglQueryDevicesEXT" => Some(eglQueryDevicesEXT as _),
        _ => None,
    }
}

unsafe extern "system" fn eglGetPlatformDisplayEXT(
    platform: u32,
    native: usize,
    list: *const u32,
) -> usize {
    // SAFETY: glvet passes a list that ends with EGL_NONE.
    let asks = |name, value| unsafe { attribute(list, name) } == Some(value);
    if platform == egl::PLATFORM_DEVICE_EXT {
        native
    } else if asks(
        egl::PLATFORM_ANGLE_DEVICE_TYPE_ANGLE,
        egl::PLATFORM_ANGLE_DEVICE_TYPE_SWIFTSHADER_ANGLE,
    ) {
        SWIFTSHADER
    } else if asks(
        egl::PLATFORM_ANGLE_TYPE_ANGLE,
        egl::PLATFORM_ANGLE_TYPE_OPENGL_ANGLE,
    ) {
        OPENGL
    } else {
        DEFAULT
    }
}

unsafe extern "system" fn eglQueryDevicesEXT(
    room: i32,
    devices: *mut usize,
    count: &mut i32,
) -> u32 {
    *count = 2;
    if room >= 2 {
        // SAFETY: the caller has room for two.
        unsafe { devices.copy_from([DEFAULT, GPU].as_ptr(), 2) };
    }
    egl::TRUE
}
