//! Opens EGL libraries and native GL drivers for glvet.

mod angle;
mod driver;
mod egl;
mod native;
mod profile;

// It provides the symbols that `Platform::Linked` calls. An executable does not export them, so
// they cannot take the place of another EGL library's.
use glvet_reference as _;

pub use angle::AngleBackend;
pub use driver::{Api, ContextHandle, ContextRequest, Driver, DriverError, EglDisplay, Origin};
pub use profile::{Platform, Profile};

/// Opens the driver in this process, whose environment the caller has set from the profile.
pub fn open(profile: &Profile) -> Result<Box<dyn Driver>, DriverError> {
    match profile.platform {
        Platform::Native if profile.layer => Err(DriverError::new(
            "the layer needs an EGL driver, and this one is not reached through EGL",
        )),
        Platform::Native => native::open(),
        _ => Ok(Box::new(egl::Egl::open(profile)?)),
    }
}
