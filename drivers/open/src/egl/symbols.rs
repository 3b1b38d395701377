//! EGL 1.4 from a library's symbols. On Windows, khronos-egl refuses a library that lacks EGL 1.5.

use std::ffi::c_char;

use khronos_egl::{
    Boolean, EGLClientBuffer, EGLConfig, EGLContext, EGLDisplay, EGLSurface, Enum, Int,
    NativeDisplayType, NativePixmapType, NativeWindowType, api,
};
use libloading::Library;

pub(super) struct Symbols(Library);

macro_rules! forward {
    ($($version:ident { $($name:ident($($param:ident: $kind:ty),*) -> $result:ty;)* })*) => {
        impl Symbols {
            /// `None` if a function is missing.
            pub fn of(library: Library) -> Option<Self> {
                let names = [$($(stringify!($name),)*)*];
                // SAFETY: only the symbol's address is taken.
                let has = |name: &&str| unsafe { library.get::<*const ()>(name.as_bytes()) }.is_ok();
                names.iter().all(has).then_some(Self(library))
            }
        }

        $(
            // SAFETY: each method calls the EGL function of its name.
            unsafe impl api::$version for Symbols {$(
                unsafe fn $name(&self, $($param: $kind),*) -> $result {
                    type Function = unsafe extern "system" fn($($kind),*) -> $result;
                    // SAFETY: the symbol has EGL's signature, and the caller vouches for the arguments.
                    unsafe {
                        let function = self.0.get::<Function>(stringify!($name).as_bytes());
                        function.expect("`of` found every function")($($param),*)
                    }
                }
            )*}
        )*
    };
}

forward! {
    EGL1_0 {
        eglChooseConfig(a: EGLDisplay, b: *const Int, c: *mut EGLConfig, d: Int, e: *mut Int) -> Boolean;
        eglCopyBuffers(a: EGLDisplay, b: EGLSurface, c: NativePixmapType) -> Boolean;
        eglCreateContext(a: EGLDisplay, b: EGLConfig, c: EGLContext, d: *const Int) -> EGLContext;
        eglCreatePbufferSurface(a: EGLDisplay, b: EGLConfig, c: *const Int) -> EGLSurface;
        eglCreatePixmapSurface(a: EGLDisplay, b: EGLConfig, c: NativePixmapType, d: *const Int) -> EGLSurface;
        eglCreateWindowSurface(a: EGLDisplay, b: EGLConfig, c: NativeWindowType, d: *const Int) -> EGLSurface;
        eglDestroyContext(a: EGLDisplay, b: EGLContext) -> Boolean;
        eglDestroySurface(a: EGLDisplay, b: EGLSurface) -> Boolean;
        eglGetConfigAttrib(a: EGLDisplay, b: EGLConfig, c: Int, d: *mut Int) -> Boolean;
        eglGetConfigs(a: EGLDisplay, b: *mut EGLConfig, c: Int, d: *mut Int) -> Boolean;
        eglGetCurrentDisplay() -> EGLDisplay;
        eglGetCurrentSurface(a: Int) -> EGLSurface;
        eglGetDisplay(a: NativeDisplayType) -> EGLDisplay;
        eglGetError() -> Int;
        eglGetProcAddress(a: *const c_char) -> extern "system" fn();
        eglInitialize(a: EGLDisplay, b: *mut Int, c: *mut Int) -> Boolean;
        eglMakeCurrent(a: EGLDisplay, b: EGLSurface, c: EGLSurface, d: EGLContext) -> Boolean;
        eglQueryContext(a: EGLDisplay, b: EGLContext, c: Int, d: *mut Int) -> Boolean;
        eglQueryString(a: EGLDisplay, b: Int) -> *const c_char;
        eglQuerySurface(a: EGLDisplay, b: EGLSurface, c: Int, d: *mut Int) -> Boolean;
        eglSwapBuffers(a: EGLDisplay, b: EGLSurface) -> Boolean;
        eglTerminate(a: EGLDisplay) -> Boolean;
        eglWaitGL() -> Boolean;
        eglWaitNative(a: Int) -> Boolean;
    }
    EGL1_1 {
        eglBindTexImage(a: EGLDisplay, b: EGLSurface, c: Int) -> Boolean;
        eglReleaseTexImage(a: EGLDisplay, b: EGLSurface, c: Int) -> Boolean;
        eglSurfaceAttrib(a: EGLDisplay, b: EGLSurface, c: Int, d: Int) -> Boolean;
        eglSwapInterval(a: EGLDisplay, b: Int) -> Boolean;
    }
    EGL1_2 {
        eglBindAPI(a: Enum) -> Boolean;
        eglQueryAPI() -> Enum;
        eglCreatePbufferFromClientBuffer(a: EGLDisplay, b: Enum, c: EGLClientBuffer, d: EGLConfig, e: *const Int) -> EGLSurface;
        eglReleaseThread() -> Boolean;
        eglWaitClient() -> Boolean;
    }
    EGL1_3 {
    }
    EGL1_4 {
        eglGetCurrentContext() -> EGLContext;
    }
}
