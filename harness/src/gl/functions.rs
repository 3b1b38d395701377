//! One driver's entry points for one kind of context.

use std::ffi::{CStr, CString, c_char, c_void};

use glow::HasContext;
use glvet_drivers::{Api, Driver};
use glvet_registry::gl;

use super::features::{lack, providers};
use super::invoke::invoke;
use super::partial::Partial;
use super::{Command, Features, Param, Raw, Role, through_glow};
use crate::journal;

/// A driver may keep several error flags, but one that never runs out of them is broken.
const MOST_ERROR_FLAGS: usize = 8;

#[derive(Clone, Copy)]
enum Entry {
    /// Neither the version nor an extension provides it.
    NotOffered,
    /// Offered, but its address is null.
    Broken,
    /// The same, on a driver that says that it is partial.
    Unimplemented,
    At {
        address: usize,
        /// The spelling that the address belongs to.
        spelling: Command,
    },
}

/// Why a command cannot be called.
pub(crate) enum Unavailable {
    NotOffered(String),
    Broken,
}

/// Its methods call the driver, so a context of its kind must be current on the calling thread;
/// without one, GL ignores the calls.
pub(crate) struct Gl {
    pub features: Features,
    pub glow: glow::Context,
    pub partial: Option<Partial>,
    entries: Vec<Entry>,
    set_debug_callback: Option<SetDebugCallback>,
}

type DebugCallback = extern "system" fn(u32, u32, u32, u32, i32, *const c_char, *const c_void);
type SetDebugCallback = unsafe extern "system" fn(DebugCallback, *const c_void);
type GetString = unsafe extern "system" fn(u32) -> *const c_char;

impl Gl {
    /// Loads the entry points while a context of that kind is current.
    pub fn load(driver: &dyn Driver, api: Api) -> Result<Self, String> {
        let address = driver.proc_address(c"glGetString");
        if address.is_null() {
            return Err("the driver has no glGetString".into());
        }
        let string = |name| {
            // SAFETY: the address is glGetString's, which returns null or a C string.
            unsafe {
                let text = std::mem::transmute::<*const c_void, GetString>(address)(name);
                (!text.is_null()).then(|| CStr::from_ptr(text).to_string_lossy().into_owned())
            }
        };
        let version = string(gl::VERSION).ok_or("the driver gives no GL_VERSION")?;
        super::kind::check(driver, api, &version)?;
        // SAFETY: a context is current, as the version string shows.
        let glow = unsafe { glow::Context::from_loader_function_cstr(|f| driver.proc_address(f)) };
        let egl_extensions = driver.egl().into_iter().flat_map(|egl| &egl.extensions);
        let extensions = glow.supported_extensions().iter().chain(egl_extensions);
        let mut features = Features {
            api,
            vendor: string(gl::VENDOR).unwrap_or_default(),
            renderer: string(gl::RENDERER).unwrap_or_default(),
            version,
            number: (glow.version().major as u8, glow.version().minor as u8),
            egl: driver.egl().map(|egl| egl.version),
            extensions: extensions
                .filter(|name| !name.is_empty())
                .cloned()
                .collect(),
            missing_entry_points: Default::default(),
        };
        let partial = Partial::of(driver, &features);
        let entries: Vec<_> = Command::ALL
            .iter()
            .map(|&c| resolve(driver, &features, c))
            .map(|entry| match entry {
                Entry::Broken if partial.is_some() => Entry::Unimplemented,
                entry => entry,
            })
            .collect();
        let broken = Command::ALL
            .iter()
            .filter(|&&c| matches!(entries[c as usize], Entry::Broken));
        features.missing_entry_points = broken.map(|command| command.name().into()).collect();
        Ok(Self {
            set_debug_callback: resolve_debug_callback(driver, &features),
            features,
            glow,
            partial,
            entries,
        })
    }

    pub fn available(&self, command: Command) -> Result<(), Unavailable> {
        match self.entries[command as usize] {
            Entry::At { .. } => Ok(()),
            Entry::Broken => Err(Unavailable::Broken),
            Entry::Unimplemented => Err(Unavailable::NotOffered(format!(
                "the driver does not implement {}",
                command.name()
            ))),
            Entry::NotOffered => Err(Unavailable::NotOffered(lack(
                command.name(),
                self.features.api,
            ))),
        }
    }

    /// Gives the return value, or 0. Panics if the command is not [available](Self::available).
    ///
    /// # Safety
    /// Every pointer in `args` is valid for all that the call reads or writes through it.
    pub unsafe fn call_with_pointers(&self, command: Command, args: &[Raw]) -> i64 {
        let Entry::At { address, spelling } = self.entries[command as usize] else {
            panic!("the driver has no entry point for {}", command.name());
        };
        let address = std::ptr::with_exposed_provenance(address);
        // SAFETY: the address and glow came from this driver; the caller vouches for the pointers.
        unsafe {
            through_glow::call(&self.glow, spelling, args)
                .unwrap_or_else(|| invoke(spelling, address, args))
        }
    }

    /// Calls a command that takes only numbers.
    pub fn call_raw(&self, command: Command, args: &[Raw]) -> i64 {
        let is_scalar = |param: &Param| matches!(param.role, Role::Scalar(_));
        assert!(
            command.params().iter().all(is_scalar),
            "{} takes a pointer",
            command.name()
        );
        // SAFETY: the command takes no pointer.
        unsafe { self.call_with_pointers(command, args) }
    }

    /// Calls a command that takes only integers, in their two's complement.
    pub fn call<const N: usize>(&self, command: Command, args: [u32; N]) -> i64 {
        self.call_raw(command, &args.map(|arg| Raw::Int(arg.into())))
    }

    /// Calls a command whose last parameter points at four or fewer 32-bit values, and gives the
    /// values that are there afterwards.
    pub fn query(&self, command: Command, args: &[u32], first: u32) -> [u32; 4] {
        // Far more room than is needed, in case the driver overruns.
        let mut values = [0; 64];
        values[0] = first;
        let mut args: Vec<_> = args.iter().map(|&arg| Raw::Int(arg.into())).collect();
        args.push(Raw::Pointer(values.as_mut_ptr().cast()));
        // SAFETY: the harness asks only for state of at most four values, or passes one name.
        unsafe { self.call_with_pointers(command, &args) };
        [values[0], values[1], values[2], values[3]]
    }

    pub fn integer(&self, pname: u32) -> u32 {
        self.query(Command::glGetIntegerv, &[pname], 0)[0]
    }

    /// Reads and clears every error flag.
    pub fn take_errors(&self) -> Vec<u32> {
        std::iter::repeat_with(|| self.call(Command::glGetError, []) as u32)
            .take_while(|&error| error != gl::NO_ERROR)
            .take(MOST_ERROR_FLAGS)
            .collect()
    }

    /// Collects what the new, current context says through KHR_debug, where it has that. It clears
    /// any error that the driver raised by itself, which is not the fault of a case's first call.
    pub fn listen(&self) {
        if let Some(set_callback) = self.set_debug_callback {
            // SAFETY: the callback is a static function that ignores its user pointer.
            unsafe { set_callback(collect_message, std::ptr::null()) };
            self.call(Command::glEnable, [gl::DEBUG_OUTPUT]);
        }
        self.take_errors();
    }
}

fn resolve(driver: &dyn Driver, features: &Features, command: Command) -> Entry {
    let mut entry = Entry::NotOffered;
    for &name in command.spellings() {
        if !providers(name, features.api)
            .iter()
            .any(|feature| features.has(feature))
        {
            continue;
        }
        let address = driver.proc_address(&CString::new(name).expect("a name has no NUL"));
        if !address.is_null() {
            return Entry::At {
                address: address.expose_provenance(),
                spelling: Command::named(name).expect("each spelling is a command"),
            };
        }
        entry = Entry::Broken;
    }
    entry
}

fn resolve_debug_callback(driver: &dyn Driver, features: &Features) -> Option<SetDebugCallback> {
    let address = driver.proc_address(match features.api.is_es() {
        true => c"glDebugMessageCallbackKHR",
        false => c"glDebugMessageCallback",
    });
    (features.offers("GL_KHR_debug") && !address.is_null()).then(|| {
        // SAFETY: KHR_debug gives the function this signature.
        unsafe { std::mem::transmute::<*const c_void, SetDebugCallback>(address) }
    })
}

extern "system" fn collect_message(
    _source: u32,
    _kind: u32,
    _id: u32,
    severity: u32,
    _length: i32,
    text: *const c_char,
    _user: *const c_void,
) {
    if text.is_null() || severity == gl::DEBUG_SEVERITY_NOTIFICATION {
        return;
    }
    // SAFETY: KHR_debug passes a NUL-terminated string.
    let text = unsafe { CStr::from_ptr(text) }.to_string_lossy();
    journal::record(&journal::Entry::Message(&text));
}
