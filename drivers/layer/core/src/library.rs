//! Loads the driver beneath the layer.

use std::env::consts::DLL_SUFFIX;
use std::ffi::{CStr, c_char, c_void};
use std::path::Path;
use std::ptr::null;

use libloading::Library;

use crate::HostError;

type GetProcAddress = unsafe extern "system" fn(*const c_char) -> *const c_void;

fn open(path: &Path) -> Result<Library, libloading::Error> {
    // Windows otherwise looks for the library's own dependencies beside the program.
    #[cfg(windows)]
    if path.is_absolute() {
        use libloading::os::windows::{LOAD_WITH_ALTERED_SEARCH_PATH, Library};
        // That flag needs backslashes.
        let path = std::path::PathBuf::from_iter(path.components());
        // SAFETY: running the driver's initialisers is what the user asked for.
        return unsafe { Library::load_with_flags(path, LOAD_WITH_ALTERED_SEARCH_PATH) }
            .map(Into::into);
    }
    // SAFETY: running the driver's initialisers is what the user asked for.
    unsafe { Library::new(path) }
}

fn symbol(library: &Library, name: &CStr) -> Option<*const c_void> {
    // SAFETY: only the symbol's address is taken.
    let found = unsafe { library.get::<*const c_void>(name.to_bytes_with_nul()) };
    found.ok().map(|address| *address)
}

/// Makes the EGL library at `path` the host. It stays loaded from then on.
pub fn wrap_library(path: &Path) -> Result<(), HostError> {
    let egl = open(path).map_err(|cause| HostError::CannotLoad(cause.to_string()))?;
    if symbol(&egl, c"GLVET_LAYER").is_some() {
        return Err(HostError::IsTheLayer);
    }
    // SAFETY: a symbol with EGL's name has EGL's signature.
    let get = unsafe { egl.get::<GetProcAddress>(b"eglGetProcAddress\0") };
    let get = *get.map_err(|_| HostError::NotEgl)?;
    let ask = move |name: &CStr| {
        // SAFETY: the name ends in a NUL, and the library is never unloaded.
        Some(unsafe { get(name.as_ptr()) }).filter(|address| !address.is_null())
    };
    // Before EGL 1.5, core functions may be found only as symbols.
    let siblings = ["libGLESv2.so.2".into(), format!("libGLESv2{DLL_SUFFIX}")];
    let beside = || {
        siblings
            .iter()
            .find_map(|name| open(&path.with_file_name(name)).ok())
    };
    let gles = ask(c"glGetString").is_none().then(beside).flatten();
    let lookup = move |name: &CStr| {
        let in_gles = || symbol(gles.as_ref()?, name);
        let address = match name.to_bytes().starts_with(b"egl") {
            true => symbol(&egl, name).or_else(|| ask(name)),
            false => ask(name).or_else(|| symbol(&egl, name)).or_else(in_gles),
        };
        address.unwrap_or(null())
    };
    // SAFETY: the addresses are the driver's own, and the closure keeps its libraries loaded.
    unsafe { crate::wrap(lookup) }
}
