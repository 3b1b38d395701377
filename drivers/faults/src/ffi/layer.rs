//! Loads the host and the bug that the environment names, and sends each call to one of them.

use std::env;
use std::ffi::{CStr, CString, c_char};
use std::sync::OnceLock;

use glvet_registry::{egl, gl};
use libloading::Library;

use super::{Command, real};
use crate::bug::Bug;
use crate::call::Call;
use crate::context::EGL_ERROR;

pub(super) struct Layer {
    host: Library,
    /// The host's address for each command and spelling, or 0. They are found at once, because
    /// `eglGetProcAddress` would later clear the EGL error.
    addresses: Vec<Vec<usize>>,
    bug: Option<Bug>,
}

/// `None` if it cannot be loaded. No display initialises then, so the driver counts as missing.
pub(super) fn layer() -> Option<&'static Layer> {
    static LAYER: OnceLock<Option<Layer>> = OnceLock::new();
    let load = || Layer::load().inspect_err(|cause| eprintln!("fault layer: {cause}"));
    LAYER.get_or_init(|| load().ok()).as_ref()
}

impl Layer {
    fn load() -> Result<Self, String> {
        let name = env::var("GLVET_FAULTS_BUG").ok().filter(|n| !n.is_empty());
        let find = |name| {
            let real = crate::bugs::real::all().map(|real| real.bug);
            let found = crate::bugs::all().chain(real).find(|bug| bug.name == name);
            found.ok_or(format!("GLVET_FAULTS_BUG: there is no bug `{name}`"))
        };
        let path = env::var_os("GLVET_FAULTS_HOST")
            .ok_or("set GLVET_FAULTS_HOST to the EGL library to forward to")?;
        let mut layer = Self {
            bug: name.map(find).transpose()?,
            // SAFETY: running the driver's initialisers is what the user asked for.
            host: unsafe { Library::new(path) }.map_err(|cause| format!("cannot load {cause}"))?,
            addresses: Vec::new(),
        };
        let address = |name: &&str| layer.find(&CString::new(*name).expect("a name has no NUL"));
        let of_command = |command: &Command| command.spellings().iter().map(address).collect();
        layer.addresses = Command::ALL.iter().map(of_command).collect();
        Ok(layer)
    }

    pub fn symbol(&self, name: &[u8]) -> Option<usize> {
        // SAFETY: only the symbol's address is taken.
        unsafe { self.host.get::<usize>(name) }.ok().map(|s| *s)
    }

    /// The host's entry point, or 0.
    pub fn find(&self, name: &CStr) -> usize {
        type GetProcAddress = unsafe extern "system" fn(*const c_char) -> usize;
        // SAFETY: this is eglGetProcAddress's signature, and `name` is a C string.
        let given = unsafe {
            let get = self.host.get::<GetProcAddress>(b"eglGetProcAddress");
            get.map_or(0, |get| get(name.as_ptr()))
        };
        match given {
            0 => self.symbol(name.to_bytes_with_nul()).unwrap_or(0),
            address => address,
        }
    }
}

/// The host's entry point of that spelling, or else of any.
pub(super) fn address(call: &Call) -> Option<usize> {
    let spellings = &layer()?.addresses[call.command as usize];
    let mut candidates = spellings.get(call.spelling).into_iter().chain(spellings);
    candidates.find(|&&address| address != 0).copied()
}

pub(super) fn dispatch(call: &mut Call) {
    if call.command.is_egl() && call.command != Command::eglGetError {
        EGL_ERROR.set(Some(egl::SUCCESS));
    }
    let Some(layer) = layer() else {
        if call.command == Command::eglGetError {
            call.result = egl::NOT_INITIALIZED as usize;
        }
        return;
    };
    match layer.bug.as_ref().and_then(|bug| bug.hook_for(call)) {
        Some(hook) => hook(call),
        None => call.forward(),
    }
}

pub(crate) fn version_string() -> String {
    match real::glGetString(gl::VERSION).result {
        0 => String::new(),
        // SAFETY: glGetString returns null or a C string.
        text => unsafe { CStr::from_ptr(text as *const c_char) }
            .to_string_lossy()
            .into(),
    }
}

impl Command {
    pub(crate) fn is_egl(self) -> bool {
        self.spellings()[0].starts_with("egl")
    }

    /// Calls a command that takes no argument.
    pub(crate) fn result_on_host(self) -> u32 {
        let mut call = Call::new(self, 0);
        call.invoke();
        call.result as u32
    }
}
