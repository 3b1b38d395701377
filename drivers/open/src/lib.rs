//! Opens EGL libraries and native GL drivers for glvet.

mod driver;
mod egl;
mod egl_display;
mod native;
mod profile;

// It provides the symbols that `Platform::Linked` calls. An executable does not export them, so
// they cannot take the place of another EGL library's.
use glvet_reference as _;

pub use driver::{Api, ContextHandle, ContextRequest, Driver, DriverError, EglDisplay};
pub use profile::{Platform, Profile};

/// Opens the driver in this process, whose environment the caller has set from the profile.
pub fn open(profile: &Profile) -> Result<Box<dyn Driver>, DriverError> {
    Ok(match profile.platform {
        Platform::Native => Box::new(native::Native::open()?),
        Platform::Linked => Box::new(egl::Egl::linked()?),
        platform => Box::new(egl::Egl::open(&profile.library_path(), platform)?),
    })
}
