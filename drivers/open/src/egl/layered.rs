//! A driver with glvet's layer over it. The layer is linked in, so an installed glvet has it.

use std::ffi::{CStr, CString, c_void};
use std::mem::transmute;

use super::calls::{Calls, GetProcAddress};
use super::symbols::Symbols;
use crate::{DriverError, Platform, Profile};

/// Puts the layer over `host`, which was opened from the profile.
pub(super) fn over(host: Calls, profile: &Profile) -> Result<Calls, DriverError> {
    let wrapped = match profile.platform {
        Platform::Linked => {
            let lookup = move |name: &CStr| host.proc_address(name).unwrap_or_default();
            // SAFETY: the addresses are those of the reference, which is part of this program.
            unsafe { glvet_layer_core::wrap(lookup) }
        }
        _ => glvet_layer_core::wrap_library(&profile.library_path()),
    };
    wrapped.map_err(|cause| DriverError::new(format!("the layer's host {cause}")))?;
    Ok(Calls {
        // SAFETY: the layer is part of this program, and never unloads its host.
        api: Box::new(unsafe { Symbols::load(address) }?),
        // SAFETY: it is the function of that name.
        get_proc_address: unsafe {
            transmute::<*const c_void, GetProcAddress>(address("eglGetProcAddress")?)
        },
    })
}

fn address(name: &str) -> Result<*const c_void, DriverError> {
    let address = glvet_layer_core::proc_address(&CString::new(name).unwrap_or_default());
    match address.is_null() {
        true => Err(DriverError::new(format!("the layer's host lacks {name}"))),
        false => Ok(address),
    }
}
