//! The hidden window without which WGL makes no context.

use std::num::NonZeroIsize;
use std::ptr::{null, null_mut};

use glutin::display::DisplayApiPreference;
use raw_window_handle::{Win32WindowHandle, WindowsDisplayHandle};
use windows_sys::Win32::System::LibraryLoader::GetModuleHandleW;
use windows_sys::Win32::UI::WindowsAndMessaging::{
    CS_OWNDC, CreateWindowExW, DefWindowProcW, RegisterClassW, WNDCLASSW, WS_POPUP,
};
use windows_sys::w;

use super::glutin_driver::{Connection, SIDE};
use crate::DriverError;

pub(super) fn connect() -> Result<Connection, DriverError> {
    let (name, side) = (w!("glvet"), SIDE.get().cast_signed());
    // SAFETY: the class has a static name and the default procedure, and the rest may be null.
    let (instance, window) = unsafe {
        let instance = GetModuleHandleW(null());
        RegisterClassW(&WNDCLASSW {
            style: CS_OWNDC,
            lpfnWndProc: Some(DefWindowProcW),
            hInstance: instance,
            lpszClassName: name,
            ..WNDCLASSW::default()
        });
        let (parent, menu) = (null_mut(), null_mut());
        let window = CreateWindowExW(
            0,
            name,
            name,
            WS_POPUP,
            0,
            0,
            side,
            side,
            parent,
            menu,
            instance,
            null(),
        );
        (instance, window)
    };
    let window = NonZeroIsize::new(window as isize).ok_or_else(|| {
        let cause = std::io::Error::last_os_error();
        DriverError::new(format!("cannot create a window: {cause}"))
    })?;
    let mut window = Win32WindowHandle::new(window);
    window.hinstance = NonZeroIsize::new(instance as isize);
    Ok(Connection {
        display: WindowsDisplayHandle::new().into(),
        api: DisplayApiPreference::Wgl(Some(window.into())),
        window: Some(window.into()),
    })
}
