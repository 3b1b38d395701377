//! The connection to an X server.

use std::ffi::c_void;
use std::ptr::{NonNull, null};
use std::sync::OnceLock;

use glutin::display::DisplayApiPreference;
use raw_window_handle::XlibDisplayHandle;
use x11_dl::xlib::{self, Xlib};

use super::glutin_driver::Connection;
use crate::DriverError;

type Hook = Box<dyn Fn(*mut c_void, *mut c_void) -> bool + Send + Sync>;

static HOOK: OnceLock<Hook> = OnceLock::new();

/// Xlib's own handler would exit when a kind of context is refused.
extern "C" fn on_error(display: *mut xlib::Display, event: *mut xlib::XErrorEvent) -> i32 {
    HOOK.get().map(|hook| hook(display.cast(), event.cast()));
    0
}

pub(super) fn connect() -> Result<Connection, DriverError> {
    // The library must stay loaded.
    let xlib = std::mem::ManuallyDrop::new(Xlib::open().map_err(DriverError::new)?);
    // SAFETY: these are the first Xlib calls of the process, and a null name means $DISPLAY.
    let (display, screen) = unsafe {
        (xlib.XInitThreads)();
        (xlib.XSetErrorHandler)(Some(on_error));
        let display = NonNull::new((xlib.XOpenDisplay)(null()));
        let display = display.ok_or_else(|| DriverError::new("cannot open the X display"))?;
        (display, (xlib.XDefaultScreen)(display.as_ptr()))
    };
    Ok(Connection {
        display: XlibDisplayHandle::new(Some(display.cast()), screen).into(),
        api: DisplayApiPreference::Glx(Box::new(|hook| drop(HOOK.set(hook)))),
        window: None,
    })
}
