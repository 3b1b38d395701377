//! What the layer knows of contexts: which is current, its error flag, and a bug's own state.

use std::any::{Any, TypeId};
use std::cell::Cell;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

use glvet_registry::{egl, gl};

use crate::call::Call;
use crate::ffi::{Command, version_string};

/// A host may keep several error flags.
const MAX_ERROR_FLAGS: usize = 8;

#[derive(Clone, Copy, Default)]
pub struct Context {
    /// Never used twice, unlike the handle.
    pub id: usize,
    /// The id of the first context of its share group.
    pub group: usize,
    pub es: bool,
    pub version: (u8, u8),
    pub inside_begin: bool,
    /// The mode of the display list that is open.
    pub list_mode: Option<u32>,
    error: u32,
}

/// Who shares a piece of [`state`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scope {
    Context,
    ShareGroup,
    /// It outlives a case, so key it by something that the next case cannot repeat.
    Process,
}

type States = BTreeMap<(Scope, usize, TypeId), Box<dyn Any + Send>>;

static CONTEXTS: Mutex<BTreeMap<usize, Context>> = Mutex::new(BTreeMap::new());
static STATES: Mutex<States> = Mutex::new(BTreeMap::new());
static NEXT_ID: AtomicUsize = AtomicUsize::new(1);

thread_local! {
    static CURRENT: Cell<usize> = const { Cell::new(0) };
    /// `None` if the last EGL call went straight to the host, which then has the error.
    pub(crate) static EGL_ERROR: Cell<Option<u32>> = const { Cell::new(None) };
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn update<R: Default>(change: impl FnOnce(&mut Context) -> R) -> R {
    let mut contexts = lock(&CONTEXTS);
    let current = contexts.get_mut(&CURRENT.get());
    current.map(change).unwrap_or_default()
}

/// The current context; all zeros if there is none.
pub fn context() -> Context {
    update(|context| *context)
}

/// Gives `using` the bug's own value of type `T`, which starts as the default.
pub fn state<T: Default + Send + 'static, R>(scope: Scope, using: impl FnOnce(&mut T) -> R) -> R {
    let owner = match scope {
        Scope::Context => context().id,
        Scope::ShareGroup => context().group,
        Scope::Process => 0,
    };
    let key = (scope, owner, TypeId::of::<T>());
    // It is taken out, so that `using` can reach other state.
    let kept = lock(&STATES).remove(&key);
    let mut value: Box<T> = kept.and_then(|any| any.downcast().ok()).unwrap_or_default();
    let result = using(&mut value);
    lock(&STATES).insert(key, value);
    result
}

/// Raises a GL or EGL error. `NO_ERROR` does nothing.
pub fn raise(error: u32) {
    match error {
        gl::NO_ERROR => {}
        egl::SUCCESS.. => EGL_ERROR.set(Some(error)),
        _ => {
            keep_host_error();
            set_flag(error);
        }
    }
}

fn set_flag(error: u32) {
    update(|context| {
        if context.error == gl::NO_ERROR {
            context.error = error;
        }
    });
}

/// Clears the host's error flags, and gives the first.
pub(crate) fn take_host_error() -> u32 {
    if context().inside_begin {
        return gl::NO_ERROR;
    }
    let flags = (0..MAX_ERROR_FLAGS).map(|_| Command::glGetError.result_on_host());
    let raised = flags.take_while(|&error| error != gl::NO_ERROR);
    raised.reduce(|first, _| first).unwrap_or(gl::NO_ERROR)
}

/// Moves the host's pending error to the layer, so that the next one can be told from it.
pub(crate) fn keep_host_error() {
    set_flag(take_host_error());
}

pub(crate) fn next_error() -> u32 {
    let context = context();
    if context.inside_begin || context.error == gl::NO_ERROR {
        return Command::glGetError.result_on_host();
    }
    take_host_error();
    update(|context| std::mem::take(&mut context.error))
}

pub(crate) fn next_egl_error() -> u32 {
    // The layer takes the host's error after each call that it sees, so one that is there is later.
    match (Command::eglGetError.result_on_host(), EGL_ERROR.take()) {
        (egl::SUCCESS, Some(error)) => error,
        (on_host, _) => on_host,
    }
}

/// Keeps up with a call that the host has just run.
pub(crate) fn follow(call: &Call) {
    match call.command {
        Command::eglCreateContext if call.result != 0 => {
            let (id, mut contexts) = (NEXT_ID.fetch_add(1, Relaxed), lock(&CONTEXTS));
            let group = contexts.get(&call.context).map_or(id, |other| other.group);
            let created = Context {
                id,
                group,
                ..Context::default()
            };
            contexts.insert(call.result, created);
        }
        Command::eglMakeCurrent if call.result != 0 => {
            CURRENT.set(call.context);
            if call.context != 0 && context().version == (0, 0) {
                read_version();
            }
        }
        Command::glBegin => update(|c| c.inside_begin = c.list_mode != Some(gl::COMPILE)),
        Command::glEnd => update(|c| c.inside_begin = false),
        Command::glNewList => update(|c| c.list_mode = Some(call.mode)),
        Command::glEndList => update(|c| c.list_mode = None),
        _ => {}
    }
}

fn read_version() {
    let text = version_string();
    let mut digits = text.bytes().filter(u8::is_ascii_digit).map(|d| d - b'0');
    update(|context| {
        context.es = text.starts_with("OpenGL ES");
        context.version = digits.next().zip(digits.next()).unwrap_or_default();
    });
}
