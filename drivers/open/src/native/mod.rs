//! The platform's own GL API, which EGL cannot reach: GLX, WGL or CGL.

#[cfg(target_os = "macos")]
mod cgl;
#[cfg(any(windows, glx))]
mod glutin_driver;
#[cfg(glx)]
mod glx;
#[cfg(windows)]
mod wgl;

use crate::{Driver, DriverError};

pub(crate) fn open() -> Result<Box<dyn Driver>, DriverError> {
    #[cfg(target_os = "macos")]
    return Ok(Box::new(cgl::Cgl::open()?));
    #[cfg(glx)]
    return Ok(Box::new(glutin_driver::Glutin::open(glx::connect()?)?));
    #[cfg(windows)]
    return Ok(Box::new(glutin_driver::Glutin::open(wgl::connect()?)?));
    #[cfg(not(any(target_os = "macos", windows, glx)))]
    Err(DriverError::new("this system has no GL API besides EGL"))
}
