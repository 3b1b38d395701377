//! The one display, what is current on each thread, and the guard around every entry point.

use std::cell::Cell;
use std::collections::{HashMap, HashSet};
use std::ffi::CString;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{LazyLock, Mutex, PoisonError};

use glvet_model::{Choice, Choices, Display, Error, Gl, Result, Settings, Versions};
use glvet_registry::egl;

use crate::egl::Pbuffer;

#[derive(Default)]
pub struct Library {
    pub display: Option<Display>,
    pub initialized: bool,
    /// The contexts that the program has not destroyed.
    pub contexts: HashSet<usize>,
    /// Those that are current on some thread, which keeps even a destroyed one.
    pub current: HashSet<usize>,
    pub surfaces: HashMap<usize, Pbuffer>,
    pub syncs: HashSet<usize>,
    /// Counts surfaces and syncs, to give each its own handle.
    pub handles_made: usize,
    /// What `glTakeUnimplementedGLVET` gave last.
    pub unimplemented: Option<CString>,
}

impl Library {
    /// Frees the context if it is neither alive nor current.
    pub fn collect(&mut self, context: usize) {
        if let Some(display) = &mut self.display
            && !self.contexts.contains(&context)
            && !self.current.contains(&context)
        {
            display.destroy_context(context);
        }
    }
}

static LIBRARY: LazyLock<Mutex<Library>> = LazyLock::new(Mutex::default);

/// Tests share the one display.
#[cfg(test)]
pub static ONE_TEST_AT_A_TIME: Mutex<()> = Mutex::new(());

thread_local! {
    pub static API: Cell<u32> = const { Cell::new(egl::OPENGL_ES_API) };
    pub static ERROR: Cell<u32> = const { Cell::new(egl::SUCCESS) };
    pub static CONTEXT: Cell<usize> = const { Cell::new(0) };
    pub static SURFACE: Cell<usize> = const { Cell::new(0) };
}

/// `None` if `work` panicked.
pub fn guarded<T>(work: impl FnOnce(&mut Library) -> T) -> Option<T> {
    catch_unwind(AssertUnwindSafe(|| {
        work(&mut LIBRARY.lock().unwrap_or_else(PoisonError::into_inner))
    }))
    .ok()
}

/// Runs an EGL call and sets its error. A failure returns zero.
pub fn egl_call<T: Default>(work: impl FnOnce(&mut Library) -> std::result::Result<T, u32>) -> T {
    let result = guarded(work).unwrap_or(Err(egl::BAD_ALLOC));
    ERROR.set(result.as_ref().err().copied().unwrap_or(egl::SUCCESS));
    result.unwrap_or_default()
}

/// Runs a GL command in the current context. A panic is reported as running out of memory, the one
/// error after which GL's state is undefined.
pub fn gl_call<T: Default>(versions: Versions, work: impl FnOnce(&mut Gl) -> Result<T>) -> T {
    let run = |library: &mut Library| {
        let mut gl = library.display.as_mut()?.gl(CONTEXT.get())?;
        let result = match gl.version().is_in(versions) {
            true => {
                catch_unwind(AssertUnwindSafe(|| work(&mut gl))).unwrap_or(Err(Error::OutOfMemory))
            }
            false => Err(Error::InvalidOperation),
        };
        Some(gl.report(result))
    };
    guarded(run).flatten().unwrap_or_default()
}

/// A display as the environment asks for it.
pub fn new_display() -> std::result::Result<Display, String> {
    let (mut settings, mut choices) = (Settings::default(), Choices::new());
    if let Ok(budget) = std::env::var("GLVET_REFERENCE_BUDGET") {
        settings.budget = budget
            .parse()
            .map_err(|_| format!("GLVET_REFERENCE_BUDGET is `{budget}`, not a number of bytes"))?;
    }
    for choice in std::env::var("GLVET_REFERENCE_CHOICES")
        .unwrap_or_default()
        .split_terminator(',')
    {
        match Choice::all().find(|named| named.0 == choice) {
            Some(named) => choices.extend([named.1]),
            None if choice == "always-copy" => settings.always_copy = true,
            None => {
                let known = Vec::from_iter(Choice::all().map(|named| named.0)).join(", ");
                return Err(format!(
                    "GLVET_REFERENCE_CHOICES has `{choice}`; the choices are always-copy, {known}"
                ));
            }
        }
    }
    Ok(Display::with_choices(settings, choices))
}

#[cfg(test)]
mod tests {
    use glvet_model::Api;
    use glvet_model::versions::ALL;

    use super::*;

    #[test]
    fn a_panic_becomes_an_error() {
        let _alone = ONE_TEST_AT_A_TIME.lock();
        CONTEXT.set(egl_call(|library| {
            library
                .display
                .insert(Display::default())
                .create_context(Api::Es, None)
                .ok_or(0)
        }));
        assert_eq!(gl_call::<u32>(ALL, |_| panic!("a bug in the model")), 0);
        assert_eq!(
            gl_call(ALL, |gl| Ok(gl.get_error())),
            Error::OutOfMemory as u32
        );
    }
}
