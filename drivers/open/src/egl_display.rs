//! Finds a display that an EGL library can initialise without a window system.

use std::ffi::c_void;
use std::ptr::null_mut;

use glvet_registry::egl as token;
use khronos_egl::api::EGL1_4;
use khronos_egl::{DEFAULT_DISPLAY, Display, Instance};

use crate::{DriverError, EglDisplay, Platform};

type GetPlatformDisplay = unsafe extern "system" fn(u32, *mut c_void, *const u32) -> *mut c_void;
type QueryDevices = unsafe extern "system" fn(i32, *mut *mut c_void, *mut i32) -> u32;

/// Vulkan with no window system first; then whatever the build does by default.
const ANGLE_ATTRIBUTES: [&[u32]; 2] = [
    &[
        token::PLATFORM_ANGLE_TYPE_ANGLE,
        token::PLATFORM_ANGLE_TYPE_VULKAN_ANGLE,
        token::PLATFORM_ANGLE_NATIVE_PLATFORM_TYPE_ANGLE,
        token::PLATFORM_SURFACELESS_MESA,
        token::NONE,
    ],
    &[token::NONE],
];

fn extensions(egl: &Instance<impl EGL1_4>, display: Option<Display>) -> Vec<String> {
    let list = egl
        .query_string(display, khronos_egl::EXTENSIONS)
        .unwrap_or_default();
    list.to_string_lossy()
        .split_whitespace()
        .map(String::from)
        .collect()
}

pub(crate) fn initialize(
    egl: &Instance<impl EGL1_4>,
    wanted: Platform,
) -> Result<(Display, EglDisplay), DriverError> {
    let offered = extensions(egl, None);
    let mut attempts = Vec::new();
    // ANGLE comes first because it advertises Mesa's platform too.
    for (platform, extension) in [
        (Platform::Angle, Some("EGL_ANGLE_platform_angle")),
        (Platform::Surfaceless, Some("EGL_MESA_platform_surfaceless")),
        (Platform::Device, Some("EGL_EXT_platform_device")),
        (Platform::Default, None),
    ] {
        let is_offered = extension.is_none_or(|name| offered.iter().any(|each| each == name));
        if !is_offered || (wanted != Platform::Auto && wanted != platform) {
            continue;
        }
        let mut cause = "no display".to_string();
        for display in (0..)
            .map_while(|index| candidate(egl, platform, index))
            .flatten()
        {
            match egl.initialize(display) {
                Ok((major, minor)) => {
                    let handle = display.as_ptr().expose_provenance();
                    let extensions = extensions(egl, Some(display));
                    return Ok((
                        display,
                        EglDisplay {
                            handle,
                            version: (major as u8, minor as u8),
                            extensions,
                        },
                    ));
                }
                Err(error) => cause = format!("{error:?}"),
            }
        }
        attempts.push(format!("{platform:?}: {cause}"));
    }
    Err(match attempts.as_slice() {
        [] => DriverError::new(format!(
            "the library does not offer the {wanted:?} platform"
        ))
        .fix("leave `platform` out of the profile"),
        _ => DriverError::new(format!(
            "no EGL display initialises ({})",
            attempts.join("; ")
        ))
        .fix("check that the driver's own libraries, such as Mesa's or Vulkan's, are installed"),
    })
}

/// The platform's display number `index`. The outer `None` means that there are no more.
fn candidate(
    egl: &Instance<impl EGL1_4>,
    platform: Platform,
    index: usize,
) -> Option<Option<Display>> {
    let (kind, native, attributes) = match (platform, index) {
        (Platform::Angle, _) => (
            token::PLATFORM_ANGLE_ANGLE,
            null_mut(),
            *ANGLE_ATTRIBUTES.get(index)?,
        ),
        (Platform::Device, _) => (
            token::PLATFORM_DEVICE_EXT,
            device(egl, index)?,
            &[token::NONE][..],
        ),
        (Platform::Surfaceless, 0) => (
            token::PLATFORM_SURFACELESS_MESA,
            null_mut(),
            &[token::NONE][..],
        ),
        // SAFETY: the default display is always a valid argument.
        (_, 0) => return Some(unsafe { egl.get_display(DEFAULT_DISPLAY) }),
        _ => return None,
    };
    let address = egl.get_proc_address("eglGetPlatformDisplayEXT")?;
    // SAFETY: EGL_EXT_platform_base gives this signature, and the attributes end with EGL_NONE.
    unsafe {
        let get = std::mem::transmute::<extern "system" fn(), GetPlatformDisplay>(address);
        let display = get(kind, native, attributes.as_ptr());
        Some((!display.is_null()).then(|| Display::from_ptr(display)))
    }
}

fn device(egl: &Instance<impl EGL1_4>, index: usize) -> Option<*mut c_void> {
    let address = egl.get_proc_address("eglQueryDevicesEXT")?;
    let (mut devices, mut count) = ([null_mut(); 16], 0);
    // SAFETY: EGL_EXT_device_enumeration gives this signature, and the array is as long as stated.
    unsafe {
        let query = std::mem::transmute::<extern "system" fn(), QueryDevices>(address);
        query(devices.len() as i32, devices.as_mut_ptr(), &mut count);
    }
    devices.into_iter().take(count.try_into().ok()?).nth(index)
}
