//! GL_GLVET_partial, by which a driver says that it implements only a part of its version.

use std::ffi::{CStr, c_char, c_void};

use glvet_drivers::Driver;

use super::Features;

type TakeUnimplemented = unsafe extern "system" fn() -> *const c_char;

/// A driver that offers the extension. What it lacks makes a skip, and never a failure.
#[derive(Clone, Copy)]
pub(crate) struct Partial(TakeUnimplemented);

impl Partial {
    pub fn of(driver: &dyn Driver, features: &Features) -> Option<Self> {
        let offered = features.offers("GL_GLVET_partial");
        let address = offered.then(|| driver.proc_address(c"glTakeUnimplementedGLVET"))?;
        // SAFETY: the extension gives the function this signature.
        unsafe { std::mem::transmute::<*const c_void, Option<TakeUnimplemented>>(address) }
            .map(Self)
    }

    /// The first thing that the driver could not do since this was last called.
    pub fn take_unimplemented(self) -> Option<String> {
        // SAFETY: the function needs no context, and returns null or a C string.
        unsafe {
            let text = self.0();
            (!text.is_null()).then(|| CStr::from_ptr(text).to_string_lossy().into_owned())
        }
    }
}
