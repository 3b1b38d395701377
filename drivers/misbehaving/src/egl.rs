//! EGL 1.4, with handles that stand for nothing.

use std::ffi::{CStr, c_char, c_void};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use glvet_registry::egl;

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
    egl::TRUE => eglGetDisplay eglCreatePbufferSurface eglDestroySurface eglDestroyContext eglTerminate;
    egl::OPENGL_ES_API => eglQueryAPI;
    egl::BAD_MATCH => eglGetError;
    egl::FALSE => eglBindAPI eglBindTexImage eglCopyBuffers eglCreatePbufferFromClientBuffer
        eglCreatePixmapSurface eglCreateWindowSurface eglGetConfigAttrib eglGetConfigs
        eglGetCurrentContext eglGetCurrentDisplay eglGetCurrentSurface eglQueryContext eglQuerySurface
        eglReleaseTexImage eglReleaseThread eglSurfaceAttrib eglSwapBuffers eglSwapInterval
        eglWaitClient eglWaitGL eglWaitNative;
}

#[unsafe(no_mangle)]
extern "system" fn eglInitialize(_display: usize, major: &mut i32, minor: &mut i32) -> u32 {
    crate::misbehave("start-");
    (*major, *minor) = (1, 4);
    egl::TRUE
}

#[unsafe(no_mangle)]
extern "system" fn eglQueryString(display: usize, _name: i32) -> *const c_char {
    if display == 0 {
        std::ptr::null()
    } else {
        c"".as_ptr()
    }
}

#[unsafe(no_mangle)]
extern "system" fn eglChooseConfig(
    _: usize,
    _: usize,
    config: Option<&mut usize>,
    _: i32,
    count: &mut i32,
) -> u32 {
    config.into_iter().for_each(|config| *config = 1);
    *count = 1;
    egl::TRUE
}

#[unsafe(no_mangle)]
extern "system" fn eglCreateContext() -> usize {
    static MADE: AtomicUsize = AtomicUsize::new(1);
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
    crate::gl::address(unsafe { CStr::from_ptr(name) })
}
