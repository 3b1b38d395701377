//! Loading an EGL library, and finding out what stands behind it.

use std::env::consts::DLL_SUFFIX;
use std::ffi::{CStr, c_char, c_void};
use std::mem::ManuallyDrop;
use std::path::Path;

use glvet_registry::egl;
use khronos_egl::{Dynamic, EGL1_4};
use libloading::Library;

use super::calls::{Calls, Handle};
use super::symbols::Symbols;
use crate::{DriverError, Profile};

fn load(path: &Path) -> Result<Library, libloading::Error> {
    // Windows otherwise looks for the library's own dependencies beside glvet, and not beside it.
    #[cfg(windows)]
    if path.is_absolute() {
        use libloading::os::windows::{LOAD_WITH_ALTERED_SEARCH_PATH, Library};
        let path = std::path::PathBuf::from_iter(path.components());
        // SAFETY: running the driver's initialisers is what the user asked for.
        let library = unsafe { Library::load_with_flags(path, LOAD_WITH_ALTERED_SEARCH_PATH) };
        return library.map(Into::into);
    }
    // SAFETY: running the driver's initialisers is what the user asked for.
    unsafe { Library::new(path) }
}

fn cannot_load(profile: &Profile, cause: &libloading::Error) -> DriverError {
    let error = DriverError::new(match std::error::Error::source(cause) {
        // On Windows the message names neither the file nor the cause.
        Some(inner) => format!("cannot load {}: {inner}", profile.library_path().display()),
        None => format!("cannot load {cause}"),
    });
    match profile.install {
        Some(_) => error,
        None => error.fix(&format!(
            "give the path of an EGL library, such as libEGL{DLL_SUFFIX}"
        )),
    }
}

pub(super) fn open(profile: &Profile) -> Result<Calls, DriverError> {
    let path = profile.library_path();
    let library = load(&path).map_err(|cause| cannot_load(profile, &cause))?;
    let fix = match symbol(&library, c"__egl_Main") {
        Some(_) => {
            "this is a vendor library for glvnd: name its JSON file in \
             __EGL_VENDOR_LIBRARY_FILENAMES, and use --driver system"
        }
        None => "use a whole EGL library; the libEGL.so of Debian's chromium is an empty stub",
    };
    functions_of(library).ok_or_else(|| {
        let path = path.display();
        DriverError::new(format!("{path} does not export the functions of EGL 1.4")).fix(fix)
    })
}

fn functions_of(library: Library) -> Option<Calls> {
    // SAFETY: symbols with EGL's names have EGL's signatures, and the library stays loaded.
    unsafe {
        Some(Calls {
            get_proc_address: *library.get(b"eglGetProcAddress\0").ok()?,
            api: if cfg!(windows) {
                let library = ManuallyDrop::new(library);
                let address = |name: &str| library.get(name.as_bytes()).map(|symbol| *symbol);
                Box::new(Symbols::load(address).ok()?)
            } else {
                Box::new(Dynamic::<_, EGL1_4>::load_required(library).ok()?)
            },
        })
    }
}

/// The EGL that is linked into this program, which is the reference.
pub(super) fn linked() -> Calls {
    unsafe extern "system" {
        fn eglGetProcAddress(name: *const c_char) -> *const c_void;
    }
    Calls {
        api: Box::new(khronos_egl::Static),
        get_proc_address: eglGetProcAddress,
    }
}

/// The library at `path` and the ES library beside it, which export the core functions.
pub(super) fn with_core_functions(calls: &Calls, path: &Path) -> Vec<Library> {
    // By a bare name, the loader might find the ES library of another driver.
    let found = file_that_holds(calls.get_proc_address as _).filter(|_| path.is_relative());
    let path = found.as_ref().map_or(path, Path::new);
    let names = ["libGLESv2.so.2".into(), format!("libGLESv2{DLL_SUFFIX}")];
    let mut siblings = names.iter().map(|name| path.with_file_name(name));
    let es = siblings.find_map(|sibling| load(&sibling).ok());
    load(path).into_iter().chain(es).collect()
}

pub(super) fn symbol(library: &Library, name: &CStr) -> Option<*const c_void> {
    // SAFETY: only the symbol's address is taken.
    let found = unsafe { library.get::<*const c_void>(name.to_bytes_with_nul()) };
    found.ok().map(|address| *address)
}

/// glvnd's libEGL only dispatches, to whichever vendor the system lists.
pub(super) fn glvnd_vendor(calls: &Calls, display: Handle) -> Option<String> {
    let version = calls.string(Handle::NONE, egl::VERSION)?.to_string_lossy();
    let vendor = calls.string(display, egl::VENDOR)?;
    // The vendor's name is a constant of its library.
    let library = || {
        file_that_holds(vendor.as_ptr().cast()).unwrap_or_else(|| vendor.to_string_lossy().into())
    };
    version.contains("libglvnd").then(library)
}

#[cfg(unix)]
fn file_that_holds(address: *const c_void) -> Option<String> {
    // SAFETY: dladdr takes any address, and on success gives null or a C string as the file's name.
    unsafe {
        let mut info: libc::Dl_info = std::mem::zeroed();
        let found = libc::dladdr(address, &mut info) != 0;
        (found && !info.dli_fname.is_null())
            .then(|| CStr::from_ptr(info.dli_fname).to_string_lossy().into())
    }
}

#[cfg(not(unix))]
fn file_that_holds(_: *const c_void) -> Option<String> {
    None
}
