//! Opens EGL libraries and native GL drivers for glvet.

mod driver;

pub use driver::{Api, ContextHandle, ContextRequest, Driver, DriverError, EglDisplay};
