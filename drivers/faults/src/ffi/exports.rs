//! The library's symbols: EGL 1.4, and the lists of bugs.

use std::ffi::{CStr, CString, c_char};
use std::sync::LazyLock;

use glvet_registry::prototypes::{self, Parameter, Returned};

use super::layer::layer;
use super::table::{self, entries};
use crate::context::EGL_ERROR;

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

/// A line for each bug that a real driver had: its name, its project and the commit that tells of it.
#[unsafe(no_mangle)]
extern "C" fn glvet_faults_list_real() -> *const c_char {
    static LIST: LazyLock<CString> = LazyLock::new(|| {
        let lines = crate::bugs::real::all()
            .map(|real| format!("{} {} {}\n", real.bug.name, real.project, real.commit));
        CString::new(lines.collect::<String>()).expect("a name has no NUL")
    });
    LIST.as_ptr()
}

#[unsafe(no_mangle)]
unsafe extern "system" fn eglGetProcAddress(name: *const c_char) -> usize {
    EGL_ERROR.set(None);
    // SAFETY: EGL's caller passes a C string.
    let name = unsafe { CStr::from_ptr(name) };
    match layer().map_or(0, |layer| layer.find(name)) {
        0 => 0,
        on_host => table::entry_point(&name.to_string_lossy()).unwrap_or(on_host),
    }
}

/// Exports a function with the type that the registry gives it.
macro_rules! export {
    ($name:ident($($arg:ident),*) $body:block) => {
        const _: () = {
            #[allow(non_camel_case_types, dead_code, reason = "it numbers the parameters")]
            enum Place { $($arg),* }

            #[unsafe(no_mangle)]
            unsafe extern "system" fn $name(
                $($arg: Parameter<prototypes::$name, { Place::$arg as usize }>),*
            ) -> Returned<prototypes::$name> $body
        };
    };
}

macro_rules! hooked {
    ($($name:ident($($arg:ident),*);)*) => {$(
        export!($name($($arg),*) {
            // SAFETY: the caller keeps EGL's rules.
            unsafe { entries::$name::<0>($($arg),*) }
        });
    )*};
}

hooked! {
    eglCreateContext(display, config, share, attributes);
    eglDestroyContext(display, context);
    eglMakeCurrent(display, draw, read, context);
    eglGetError();
}

macro_rules! forwarded {
    ($($name:ident($($arg:ident),*);)*) => {$(
        export!($name($($arg),*) {
            EGL_ERROR.set(None);
            match layer().and_then(|layer| layer.symbol(stringify!($name).as_bytes())) {
                // SAFETY: the host's function has this signature, and the caller keeps EGL's rules.
                Some(at) => unsafe { std::mem::transmute::<usize, prototypes::$name>(at)($($arg),*) },
                None => Default::default(),
            }
        });
    )*};
}

forwarded! {
    eglBindAPI(api);
    eglBindTexImage(display, surface, buffer);
    eglChooseConfig(display, attributes, configs, room, count);
    eglCopyBuffers(display, surface, pixmap);
    eglCreatePbufferFromClientBuffer(display, kind, buffer, config, attributes);
    eglCreatePbufferSurface(display, config, attributes);
    eglCreatePixmapSurface(display, config, pixmap, attributes);
    eglCreateWindowSurface(display, config, window, attributes);
    eglDestroySurface(display, surface);
    eglGetConfigAttrib(display, config, attribute, value);
    eglGetConfigs(display, configs, room, count);
    eglGetCurrentContext();
    eglGetCurrentDisplay();
    eglGetCurrentSurface(which);
    eglGetDisplay(native);
    eglInitialize(display, major, minor);
    eglQueryAPI();
    eglQueryContext(display, context, attribute, value);
    eglQueryString(display, name);
    eglQuerySurface(display, surface, attribute, value);
    eglReleaseTexImage(display, surface, buffer);
    eglReleaseThread();
    eglSurfaceAttrib(display, surface, attribute, value);
    eglSwapBuffers(display, surface);
    eglSwapInterval(display, interval);
    eglTerminate(display);
    eglWaitClient();
    eglWaitGL();
    eglWaitNative(engine);
}
