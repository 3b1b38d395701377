//! The library's symbols: EGL 1.4, and the list of bugs.

use std::ffi::{CStr, CString, c_char};
use std::sync::LazyLock;

use super::layer::layer;
use super::table::{self, entries};
use crate::context::EGL_ERROR;

/// Any pointer or handle.
type P = usize;

/// A line for each bug: its name, its host's profile and its clauses, with spaces between.
#[unsafe(no_mangle)]
extern "C" fn glvet_faults_list() -> *const c_char {
    static LIST: LazyLock<CString> = LazyLock::new(|| {
        let lines = crate::bugs::all().map(|bug| {
            let (host, clauses) = (bug.host.profile(), bug.clauses.join(" "));
            format!("{} {host} {clauses}\n", bug.name)
        });
        CString::new(lines.collect::<String>()).expect("a name has no NUL")
    });
    LIST.as_ptr()
}

#[unsafe(no_mangle)]
unsafe extern "system" fn eglGetProcAddress(name: *const c_char) -> P {
    EGL_ERROR.set(None);
    // SAFETY: EGL's caller passes a C string.
    let name = unsafe { CStr::from_ptr(name) };
    match layer().map_or(0, |layer| layer.find(name)) {
        0 => 0,
        on_host => table::entry_point(&name.to_string_lossy()).unwrap_or(on_host),
    }
}

macro_rules! hooked {
    ($($name:ident($($arg:ident: $kind:ty),*) -> $result:ty;)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "system" fn $name($($arg: $kind),*) -> $result {
            // SAFETY: the caller keeps EGL's rules.
            unsafe { entries::$name::<0>($($arg),*) }
        }
    )*};
}

hooked! {
    eglCreateContext(display: P, config: P, share: P, attributes: *const i32) -> P;
    eglDestroyContext(display: P, context: P) -> u32;
    eglMakeCurrent(display: P, draw: P, read: P, context: P) -> u32;
    eglGetError() -> u32;
}

macro_rules! forwarded {
    ($($name:ident($($arg:ident: $kind:ty),*) -> $result:ty;)*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "system" fn $name($($arg: $kind),*) -> $result {
            type Function = unsafe extern "system" fn($($kind),*) -> $result;
            EGL_ERROR.set(None);
            let found = layer().and_then(|layer| layer.symbol(stringify!($name).as_bytes()));
            // SAFETY: the host's function has this signature, and the caller keeps EGL's rules.
            found.map_or(0, |at| unsafe { std::mem::transmute::<P, Function>(at)($($arg),*) })
        }
    )*};
}

forwarded! {
    eglBindAPI(api: u32) -> u32;
    eglBindTexImage(display: P, surface: P, buffer: i32) -> u32;
    eglChooseConfig(display: P, attributes: P, configs: P, room: i32, count: P) -> u32;
    eglCopyBuffers(display: P, surface: P, pixmap: P) -> u32;
    eglCreatePbufferFromClientBuffer(display: P, kind: u32, buffer: P, config: P, attributes: P) -> P;
    eglCreatePbufferSurface(display: P, config: P, attributes: P) -> P;
    eglCreatePixmapSurface(display: P, config: P, pixmap: P, attributes: P) -> P;
    eglCreateWindowSurface(display: P, config: P, window: P, attributes: P) -> P;
    eglDestroySurface(display: P, surface: P) -> u32;
    eglGetConfigAttrib(display: P, config: P, attribute: i32, value: P) -> u32;
    eglGetConfigs(display: P, configs: P, room: i32, count: P) -> u32;
    eglGetCurrentContext() -> P;
    eglGetCurrentDisplay() -> P;
    eglGetCurrentSurface(which: i32) -> P;
    eglGetDisplay(native: P) -> P;
    eglInitialize(display: P, major: P, minor: P) -> u32;
    eglQueryAPI() -> u32;
    eglQueryContext(display: P, context: P, attribute: i32, value: P) -> u32;
    eglQueryString(display: P, name: i32) -> P;
    eglQuerySurface(display: P, surface: P, attribute: i32, value: P) -> u32;
    eglReleaseTexImage(display: P, surface: P, buffer: i32) -> u32;
    eglReleaseThread() -> u32;
    eglSurfaceAttrib(display: P, surface: P, attribute: i32, value: i32) -> u32;
    eglSwapBuffers(display: P, surface: P) -> u32;
    eglSwapInterval(display: P, interval: i32) -> u32;
    eglTerminate(display: P) -> u32;
    eglWaitClient() -> u32;
    eglWaitGL() -> u32;
    eglWaitNative(engine: i32) -> u32;
}
