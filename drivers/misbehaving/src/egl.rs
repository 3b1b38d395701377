//! EGL 1.4, with handles that stand for nothing.

use std::ffi::{CStr, c_char, c_void};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use glvet_registry::egl;

use crate::{displays, has_quirk};

/// Entry points that give the same answer whatever they are asked.
macro_rules! constant {
    ($($answer:expr => $($name:ident)*;)*) => {$($(
        #[unsafe(no_mangle)]
        extern "system" fn $name() -> usize {
            $answer as usize
        }
    )*)*};
}

constant! {
    egl::TRUE => eglGetDisplay eglCreatePbufferSurface eglDestroySurface eglDestroyContext;
    egl::OPENGL_ES_API => eglQueryAPI;
    egl::FALSE => eglBindTexImage eglCopyBuffers eglCreatePbufferFromClientBuffer
        eglCreatePixmapSurface eglCreateWindowSurface eglGetConfigs
        eglGetCurrentContext eglGetCurrentDisplay eglGetCurrentSurface eglQueryContext eglQuerySurface
        eglReleaseTexImage eglReleaseThread eglSurfaceAttrib eglSwapBuffers eglSwapInterval
        eglWaitClient eglWaitGL eglWaitNative;
}

/// The value of `name` in an attribute list.
///
/// # Safety
/// The list ends with `EGL_NONE`.
pub unsafe fn attribute(list: *const u32, name: u32) -> Option<u32> {
    // SAFETY: nothing is read beyond the end.
    let at = |index| unsafe { list.add(index).read() };
    let mut names = (0..).step_by(2).take_while(|&index| at(index) != egl::NONE);
    names
        .find(|&index| at(index) == name)
        .map(|index| at(index + 1))
}

#[unsafe(no_mangle)]
extern "system" fn eglGetError() -> u32 {
    match has_quirk("sets-no-error") {
        true => egl::SUCCESS,
        false => egl::BAD_MATCH,
    }
}

#[unsafe(no_mangle)]
extern "system" fn eglBindAPI(_api: u32) -> u32 {
    has_quirk("only-core").into()
}

#[unsafe(no_mangle)]
extern "system" fn eglInitialize(display: usize, major: &mut i32, minor: &mut i32) -> u32 {
    crate::misbehave("start-");
    (*major, *minor) = (1, 4);
    displays::initialize(display).into()
}

#[unsafe(no_mangle)]
extern "system" fn eglTerminate(_display: usize) -> u32 {
    crate::misbehave("stop-");
    egl::TRUE
}

#[unsafe(no_mangle)]
extern "system" fn eglQueryString(display: usize, name: u32) -> *const c_char {
    let text = match (display, name) {
        (0, egl::VERSION) => has_quirk("glvnd").then_some(c"1.5 libglvnd"),
        (0, _) => displays::client_extensions(),
        _ => Some(c""),
    };
    text.map_or(std::ptr::null(), CStr::as_ptr)
}

/// A config's handle is the size of its channels. EGL sorts the deepest first if a size is asked
/// for, and last if none is.
#[unsafe(no_mangle)]
unsafe extern "system" fn eglChooseConfig(
    _display: usize,
    wanted: *const u32,
    configs: *mut usize,
    room: i32,
    count: &mut i32,
) -> u32 {
    // SAFETY: EGL takes a list that ends with EGL_NONE.
    let value = |name| unsafe { attribute(wanted, name) }.unwrap_or(0);
    let found: &[usize] = match value(egl::RED_SIZE) {
        _ if value(egl::RENDERABLE_TYPE) == egl::OPENGL_ES3_BIT => return egl::FALSE,
        0 => &[5, 8, 16],
        _ => &[16, 8],
    };
    *count = found.len() as i32;
    if !configs.is_null() {
        *count = room.min(*count);
        // SAFETY: the caller has room for that many.
        unsafe { configs.copy_from(found.as_ptr(), *count as usize) };
    }
    egl::TRUE
}

#[unsafe(no_mangle)]
extern "system" fn eglGetConfigAttrib(_: usize, config: usize, _: u32, value: &mut i32) -> u32 {
    *value = config as i32;
    egl::TRUE
}

#[unsafe(no_mangle)]
unsafe extern "system" fn eglCreateContext(
    _: usize,
    config: usize,
    _: usize,
    list: *const u32,
) -> usize {
    static MADE: AtomicUsize = AtomicUsize::new(1);
    // SAFETY: EGL takes a list that ends with EGL_NONE.
    let is_es3 = unsafe { attribute(list, egl::CONTEXT_CLIENT_VERSION) } == Some(3);
    if is_es3 && !has_quirk("es3") || has_quirk("only-rgba8") && config != 8 {
        return 0;
    }
    crate::gl::reset();
    MADE.fetch_add(1, Relaxed)
}

#[unsafe(no_mangle)]
extern "system" fn eglMakeCurrent(
    _display: usize,
    draw: usize,
    _read: usize,
    context: usize,
) -> u32 {
    (context == 0 || draw != 0).into()
}

#[unsafe(no_mangle)]
unsafe extern "system" fn eglGetProcAddress(name: *const c_char) -> *const c_void {
    // SAFETY: EGL takes a C string.
    let name = unsafe { CStr::from_ptr(name) };
    displays::address(name).unwrap_or_else(|| crate::gl::address(name))
}
