//! Loads the driver beneath the layer.

use std::env;
use std::ffi::{CStr, c_char, c_void};
use std::path::{Path, PathBuf};
use std::ptr::null;

use libloading::Library;

const VARIABLE: &str = "GLVET_LAYER_HOST";

/// The system's EGL library, and the names of a GLES library that may stand beside an EGL one.
const LIBRARIES: (&str, &[&str]) = if cfg!(windows) {
    ("libEGL.dll", &["libGLESv2.dll"])
} else if cfg!(target_vendor = "apple") {
    ("libEGL.dylib", &["libGLESv2.dylib"])
} else if cfg!(target_os = "android") {
    ("libEGL.so", &["libGLESv2.so"])
} else {
    ("libEGL.so.1", &["libGLESv2.so.2", "libGLESv2.so"])
};

type GetProcAddress = unsafe extern "system" fn(*const c_char) -> *const c_void;

fn open(path: &Path) -> Result<Library, libloading::Error> {
    // SAFETY: running the driver's initialisers is what the user asked for.
    unsafe { Library::new(path) }
}

fn symbol(library: &Library, name: &CStr) -> Option<*const c_void> {
    // SAFETY: only the symbol's address is taken.
    let found = unsafe { library.get::<*const c_void>(name.to_bytes_with_nul()) };
    found.ok().map(|address| *address)
}

/// Puts the layer over the host, which stays loaded from then on.
pub fn load() -> Result<(), String> {
    let (system, siblings) = LIBRARIES;
    let named = env::var_os(VARIABLE).filter(|path| !path.is_empty());
    let path = named.map_or_else(|| system.into(), PathBuf::from);
    let refuse = |cause: &str| {
        let path = path.display();
        format!("the host `{path}` {cause}; set {VARIABLE} to the path of a driver's EGL library")
    };
    let egl = open(&path).map_err(|cause| refuse(&format!("cannot be loaded ({cause})")))?;
    if symbol(&egl, c"GLVET_LAYER").is_some() {
        return Err(refuse("is the layer itself"));
    }
    // SAFETY: a symbol with EGL's name has EGL's signature.
    let get = unsafe { egl.get::<GetProcAddress>(b"eglGetProcAddress\0") };
    let get = *get.map_err(|_| refuse("is no EGL library"))?;
    let ask = move |name: &CStr| {
        // SAFETY: the name ends in a NUL, and the library is never unloaded.
        Some(unsafe { get(name.as_ptr()) }).filter(|address| !address.is_null())
    };
    // Before EGL 1.5, core functions may be found only as symbols.
    let beside = |name: &&str| open(&path.with_file_name(name)).ok();
    let gles = ask(c"glGetString").is_none();
    let gles = gles.then(|| siblings.iter().find_map(beside)).flatten();
    let lookup = move |name: &CStr| {
        let in_gles = || symbol(gles.as_ref()?, name);
        let address = match name.to_bytes().starts_with(b"egl") {
            true => symbol(&egl, name).or_else(|| ask(name)),
            false => ask(name).or_else(|| symbol(&egl, name)).or_else(in_gles),
        };
        address.unwrap_or(null())
    };
    // SAFETY: the addresses are the driver's own, and the closure keeps its libraries loaded.
    unsafe { glvet_layer_core::wrap(lookup) }.map_err(|refusal| refusal.to_string())
}
