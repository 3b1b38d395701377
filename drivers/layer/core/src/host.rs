//! The host's functions that the layer calls on its own account.
#![allow(non_snake_case, reason = "commands keep their real names")]

use std::ffi::{CStr, c_char, c_void};
use std::mem::transmute;
use std::ptr::null;
use std::sync::OnceLock;

use glvet_registry::{gl, prototypes};

use crate::HostError;

type Lookup = Box<dyn Fn(&CStr) -> *const c_void + Send + Sync>;

static HOST: OnceLock<(Lookup, Functions)> = OnceLock::new();

pub fn set(lookup: Lookup) -> Result<(), HostError> {
    // All are found now, because a later look-up would clear an EGL error.
    let functions = Functions::load(&lookup);
    HOST.set((lookup, functions))
        .map_err(|_| HostError::AlreadyWrapped)
}

pub fn is_set() -> bool {
    HOST.get().is_some()
}

pub fn lookup(name: &CStr) -> *const c_void {
    HOST.get().map_or(null(), |(lookup, _)| lookup(name))
}

/// Declares a function for each row, which does nothing if the host lacks it. A row is `unsafe` if
/// the host follows a pointer among its arguments.
macro_rules! functions {
    ($($(#$unsafety:tt)? $name:ident($($param:ident: $kind:ty),*) $(-> $result:ty)?;)*) => {
        struct Functions {
            $($name: Option<prototypes::$name>,)*
        }

        impl Functions {
            fn load(lookup: &Lookup) -> Self {
                let find = |name: &str| CStr::from_bytes_with_nul(name.as_bytes()).map_or(null(), lookup);
                Self {
                    $($name: {
                        let address = find(concat!(stringify!($name), "\0"));
                        // SAFETY: the caller of `wrap` vouches that it is null or that function.
                        unsafe { transmute::<*const c_void, Option<prototypes::$name>>(address) }
                    },)*
                }
            }
        }

        $(pub $($unsafety)? fn $name($($param: $kind),*) $(-> $result)? {
            let function = HOST.get().and_then(|(_, functions)| functions.$name);
            // SAFETY: the host checks numbers and handles, and the caller vouches for pointers.
            function.map(|function| unsafe { function($($param),*) }).unwrap_or_default()
        })*
    };
}

functions! {
    eglBindAPI(api: u32) -> u32;
    eglBindTexImage(display: usize, surface: usize, buffer: i32) -> u32;
    #unsafe eglCreateContext(display: usize, config: usize, share: usize, attributes: *const i32) -> usize;
    #unsafe eglCreateImage(display: usize, context: usize, target: u32, buffer: usize, attributes: *const isize) -> usize;
    #unsafe eglCreateImageKHR(display: usize, context: usize, target: u32, buffer: usize, attributes: *const i32) -> usize;
    #unsafe eglCreatePbufferSurface(display: usize, config: usize, attributes: *const i32) -> usize;
    eglDestroyContext(display: usize, context: usize) -> u32;
    eglDestroySurface(display: usize, surface: usize) -> u32;
    eglGetError() -> i32;
    #unsafe eglInitialize(display: usize, major: *mut i32, minor: *mut i32) -> u32;
    eglMakeCurrent(display: usize, draw: usize, read: usize, context: usize) -> u32;
    eglQueryAPI() -> u32;
    eglQueryString(display: usize, name: i32) -> *const c_char;
    eglReleaseThread() -> u32;
    eglTerminate(display: usize) -> u32;

    glActiveTexture(unit: u32);
    glBegin(mode: u32);
    glBindFramebuffer(target: u32, framebuffer: u32);
    glBindMultiTextureEXT(unit: u32, target: u32, texture: u32);
    glBindImageTexture(unit: u32, texture: u32, level: i32, layered: u8, layer: i32, access: u32, format: u32);
    glBindProgramARB(target: u32, program: u32);
    glBindTexture(target: u32, texture: u32);
    glCallList(list: u32);
    #unsafe glCallLists(count: i32, kind: u32, lists: *const c_void);
    glCreateShader(stage: u32) -> u32;
    #unsafe glDeleteBuffers(count: i32, names: *const u32);
    glDeleteFragmentShaderATI(name: u32);
    #unsafe glDeleteFramebuffers(count: i32, names: *const u32);
    glDeleteLists(first: u32, range: i32);
    #unsafe glDeleteMemoryObjectsEXT(count: i32, names: *const u32);
    #unsafe glDeleteNamedStringARB(length: i32, path: *const c_char);
    glDeleteProgram(name: u32);
    #unsafe glDeleteProgramsARB(count: i32, names: *const u32);
    #unsafe glDeleteRenderbuffers(count: i32, names: *const u32);
    #unsafe glDeleteSamplers(count: i32, names: *const u32);
    #unsafe glDeleteSemaphoresEXT(count: i32, names: *const u32);
    glDeleteShader(name: u32);
    glDeleteSync(sync: usize);
    #unsafe glDeleteTextures(count: i32, names: *const u32);
    glEnd();
    glEndList();
    glFlush();
    glFramebufferRenderbuffer(target: u32, attachment: u32, kind: u32, renderbuffer: u32);
    #unsafe glGenBuffers(count: i32, names: *mut u32);
    glGenFragmentShadersATI(range: u32) -> u32;
    #unsafe glGenFramebuffers(count: i32, names: *mut u32);
    glGenLists(range: i32) -> u32;
    #unsafe glGenProgramsARB(count: i32, names: *mut u32);
    #unsafe glGenRenderbuffers(count: i32, names: *mut u32);
    #unsafe glGenTextures(count: i32, names: *mut u32);
    #unsafe glGetFramebufferAttachmentParameteriv(target: u32, attachment: u32, pname: u32, value: *mut i32);
    #unsafe glGetIntegeri_v(pname: u32, index: u32, value: *mut i32);
    #unsafe glGetIntegerv(pname: u32, value: *mut i32);
    #unsafe glGetProgramiv(program: u32, pname: u32, value: *mut i32);
    #unsafe glGetProgramivARB(target: u32, pname: u32, value: *mut i32);
    glGetString(name: u32) -> *const u8;
    glGetStringi(name: u32, index: u32) -> *const u8;
    #unsafe glGetTexLevelParameteriv(target: u32, level: i32, pname: u32, value: *mut i32);
    #unsafe glGetTexParameteriv(target: u32, pname: u32, value: *mut i32);
    glIsBuffer(name: u32) -> u8;
    glIsFramebuffer(name: u32) -> u8;
    glIsList(name: u32) -> u8;
    #unsafe glIsNamedStringARB(length: i32, path: *const c_char) -> u8;
    glIsProgram(name: u32) -> u8;
    glIsProgramARB(name: u32) -> u8;
    glIsRenderbuffer(name: u32) -> u8;
    glIsShader(name: u32) -> u8;
    glIsTexture(name: u32) -> u8;
    glListBase(base: u32);
    #unsafe glNamedStringARB(kind: u32, path_length: i32, path: *const c_char, length: i32, text: *const c_char);
    glNewList(list: u32, mode: u32);
    glPopAttrib();
    glPopClientAttrib();
    #unsafe glPrioritizeTextures(count: i32, textures: *const u32, priorities: *const f32);
    glPushAttrib(mask: u32);
    glPushClientAttrib(mask: u32);
    glPushClientAttribDefaultEXT(mask: u32);
    glTexParameteri(target: u32, pname: u32, value: i32);
}

/// Runs a query that has one value. `None` if it fails, or if the value is negative.
fn ask(query: impl FnOnce(*mut i32)) -> Option<u32> {
    let mut value = -1;
    query(&mut value);
    value.try_into().ok()
}

pub fn integer(pname: u32) -> Option<u32> {
    // SAFETY: the layer asks only for state that has one value.
    ask(|value| unsafe { glGetIntegerv(pname, value) })
}

pub fn integer_at(pname: u32, index: u32) -> Option<u32> {
    // SAFETY: as in `integer`.
    ask(|value| unsafe { glGetIntegeri_v(pname, index, value) })
}

pub fn texture_parameter(target: u32, pname: u32) -> Option<u32> {
    // SAFETY: as in `integer`.
    ask(|value| unsafe { glGetTexParameteriv(target, pname, value) })
}

pub fn program_parameter(target: u32, pname: u32) -> Option<u32> {
    // SAFETY: as in `integer`.
    ask(|value| unsafe { glGetProgramivARB(target, pname, value) })
}

pub fn level_parameter(target: u32, level: i32, pname: u32) -> Option<u32> {
    // SAFETY: as in `integer`.
    ask(|value| unsafe { glGetTexLevelParameteriv(target, level, pname, value) })
}

pub fn attachment_parameter(target: u32, attachment: u32, pname: u32) -> Option<u32> {
    // SAFETY: as in `integer`.
    ask(|value| unsafe { glGetFramebufferAttachmentParameteriv(target, attachment, pname, value) })
}

fn text(string: *const u8) -> Option<String> {
    // SAFETY: GL's strings end in a NUL.
    let string = (!string.is_null()).then(|| unsafe { CStr::from_ptr(string.cast()) });
    string.map(|string| string.to_string_lossy().into())
}

pub fn string(name: u32) -> Option<String> {
    text(glGetString(name))
}

pub fn string_at(name: u32, index: u32) -> Option<String> {
    text(glGetStringi(name, index))
}

/// An error of the layer's own.
#[derive(Clone, Copy)]
pub enum Error {
    InvalidValue,
    InvalidOperation,
}

/// Makes the host raise the error, by a call that has no other effect and that no display list
/// takes. So it has its place among the host's own errors, and reaches the debug output.
pub fn raise(error: Error) {
    match error {
        // SAFETY: a negative count is refused before anything is written.
        Error::InvalidValue => unsafe { glGenTextures(-1, &mut 0) },
        Error::InvalidOperation => {
            let shader = glCreateShader(gl::VERTEX_SHADER);
            // SAFETY: the query has one value.
            unsafe { glGetProgramiv(shader, gl::LINK_STATUS, &mut 0) };
            glDeleteShader(shader);
        }
    }
}
