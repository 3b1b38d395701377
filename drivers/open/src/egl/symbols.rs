//! EGL 1.4 from the addresses of its functions. khronos-egl takes them only from a library, and on
//! Windows it refuses one that lacks EGL 1.5.
#![allow(non_snake_case, reason = "commands keep their real names")]

use std::ffi::{c_char, c_void};
use std::mem::transmute;

use khronos_egl::api::{EGL1_0, EGL1_1, EGL1_2, EGL1_3, EGL1_4};
use khronos_egl::{
    Boolean, EGLClientBuffer, EGLConfig, EGLContext, EGLDisplay, EGLSurface, Enum, Int,
    NativeDisplayType, NativePixmapType, NativeWindowType,
};

macro_rules! functions {
    ($($version:ident { $($name:ident($($param:ident: $kind:ty),*) -> $result:ty;)* })*) => {
        pub(super) struct Symbols {
            $($($name: unsafe extern "system" fn($($kind),*) -> $result,)*)*
        }

        impl Symbols {
            /// # Safety
            /// `address` must give the EGL function of that name, which must stay loaded.
            #[allow(clippy::missing_transmute_annotations, reason = "the field says the type")]
            pub unsafe fn load<E>(address: impl Fn(&str) -> Result<*const c_void, E>) -> Result<Self, E> {
                Ok(Self {
                    // SAFETY: functions with EGL's names have EGL's signatures.
                    $($($name: unsafe { transmute(address(stringify!($name))?) },)*)*
                })
            }
        }

        // SAFETY: each method is the function of its name.
        $(unsafe impl $version for Symbols {
            $(unsafe fn $name(&self, $($param: $kind),*) -> $result {
                // SAFETY: the caller vouches for the arguments.
                unsafe { (self.$name)($($param),*) }
            })*
        })*
    };
}

functions! {
    EGL1_0 {
        eglChooseConfig(display: EGLDisplay, list: *const Int, configs: *mut EGLConfig, room: Int, count: *mut Int) -> Boolean;
        eglCopyBuffers(display: EGLDisplay, surface: EGLSurface, target: NativePixmapType) -> Boolean;
        eglCreateContext(display: EGLDisplay, config: EGLConfig, share: EGLContext, list: *const Int) -> EGLContext;
        eglCreatePbufferSurface(display: EGLDisplay, config: EGLConfig, list: *const Int) -> EGLSurface;
        eglCreatePixmapSurface(display: EGLDisplay, config: EGLConfig, pixmap: NativePixmapType, list: *const Int) -> EGLSurface;
        eglCreateWindowSurface(display: EGLDisplay, config: EGLConfig, win: NativeWindowType, list: *const Int) -> EGLSurface;
        eglDestroyContext(display: EGLDisplay, context: EGLContext) -> Boolean;
        eglDestroySurface(display: EGLDisplay, surface: EGLSurface) -> Boolean;
        eglGetConfigAttrib(display: EGLDisplay, config: EGLConfig, attribute: Int, value: *mut Int) -> Boolean;
        eglGetConfigs(display: EGLDisplay, configs: *mut EGLConfig, room: Int, count: *mut Int) -> Boolean;
        eglGetCurrentDisplay() -> EGLDisplay;
        eglGetCurrentSurface(readdraw: Int) -> EGLSurface;
        eglGetDisplay(display_id: NativeDisplayType) -> EGLDisplay;
        eglGetError() -> Int;
        eglGetProcAddress(procname: *const c_char) -> extern "system" fn();
        eglInitialize(display: EGLDisplay, major: *mut Int, minor: *mut Int) -> Boolean;
        eglMakeCurrent(display: EGLDisplay, draw: EGLSurface, read: EGLSurface, context: EGLContext) -> Boolean;
        eglQueryContext(display: EGLDisplay, context: EGLContext, attribute: Int, value: *mut Int) -> Boolean;
        eglQueryString(display: EGLDisplay, name: Int) -> *const c_char;
        eglQuerySurface(display: EGLDisplay, surface: EGLSurface, attribute: Int, value: *mut Int) -> Boolean;
        eglSwapBuffers(display: EGLDisplay, surface: EGLSurface) -> Boolean;
        eglTerminate(display: EGLDisplay) -> Boolean;
        eglWaitGL() -> Boolean;
        eglWaitNative(engine: Int) -> Boolean;
    }
    EGL1_1 {
        eglBindTexImage(display: EGLDisplay, surface: EGLSurface, buffer: Int) -> Boolean;
        eglReleaseTexImage(display: EGLDisplay, surface: EGLSurface, buffer: Int) -> Boolean;
        eglSurfaceAttrib(display: EGLDisplay, surface: EGLSurface, attribute: Int, value: Int) -> Boolean;
        eglSwapInterval(display: EGLDisplay, interval: Int) -> Boolean;
    }
    EGL1_2 {
        eglBindAPI(api: Enum) -> Boolean;
        eglQueryAPI() -> Enum;
        eglCreatePbufferFromClientBuffer(display: EGLDisplay, buftype: Enum, buffer: EGLClientBuffer, config: EGLConfig, list: *const Int) -> EGLSurface;
        eglReleaseThread() -> Boolean;
        eglWaitClient() -> Boolean;
    }
    EGL1_3 {}
    EGL1_4 {
        eglGetCurrentContext() -> EGLContext;
    }
}
