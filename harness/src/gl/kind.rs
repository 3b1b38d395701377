//! Checks that a context is of the kind that was asked for. Some drivers give another and no error.

use std::ffi::{CStr, c_char, c_void};
use std::mem::transmute;

use glvet_drivers::{Api, Driver};
use glvet_registry::gl;

use super::features::{Version, lowest_version};

type GetInteger = unsafe extern "system" fn(u32, *mut u32);
type GetIndexedString = unsafe extern "system" fn(u32, u32) -> *const c_char;

/// Whether the context is ES, and its version.
fn parse(version: &str) -> Option<(bool, Version)> {
    let is_es = version.starts_with("OpenGL ES");
    let digits = version.trim_start_matches(|c: char| !c.is_ascii_digit());
    let (major, rest) = digits.split_once('.')?;
    let minor = rest.split(|c: char| !c.is_ascii_digit()).next()?;
    Some((is_es, (major.parse().ok()?, minor.parse().ok()?)))
}

/// The queries of GL 3.0 and ES 3.0, on the current context.
struct Queries {
    get_integer: GetInteger,
    get_string: GetIndexedString,
}

impl Queries {
    fn load(driver: &dyn Driver) -> Result<Self, String> {
        let address = |name: &CStr| match driver.proc_address(name) {
            null if null.is_null() => Err(format!("the driver has no {}", name.to_string_lossy())),
            address => Ok(address),
        };
        // SAFETY: these are the signatures of the functions with those names.
        Ok(unsafe {
            Self {
                get_integer: transmute::<*const c_void, GetInteger>(address(c"glGetIntegerv")?),
                get_string: transmute::<*const c_void, GetIndexedString>(address(c"glGetStringi")?),
            }
        })
    }

    fn integer(&self, name: u32) -> u32 {
        let mut values = [0; 16];
        // SAFETY: the state that is asked for here has one value.
        unsafe { (self.get_integer)(name, values.as_mut_ptr()) };
        values[0]
    }

    fn offers(&self, extension: &CStr) -> bool {
        // SAFETY: glGetStringi returns null or a C string.
        (0..self.integer(gl::NUM_EXTENSIONS)).any(|index| unsafe {
            let name = (self.get_string)(gl::EXTENSIONS, index);
            !name.is_null() && CStr::from_ptr(name) == extension
        })
    }

    /// Whether a desktop context has the legacy commands. Some drivers report neither profile.
    fn is_compatible(&self, number: Version) -> Option<bool> {
        let forward_bit = gl::CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT;
        match number {
            (3, 0) => Some(self.integer(gl::CONTEXT_FLAGS) & forward_bit == 0),
            (3, 1) => Some(self.offers(c"GL_ARB_compatibility")),
            _ => match self.integer(gl::CONTEXT_PROFILE_MASK) {
                gl::CONTEXT_CORE_PROFILE_BIT => Some(false),
                gl::CONTEXT_COMPATIBILITY_PROFILE_BIT => Some(true),
                _ => None,
            },
        }
    }
}

/// `version` is the current context's `GL_VERSION`.
pub(super) fn check(driver: &dyn Driver, api: Api, version: &str) -> Result<(), String> {
    let instead = |kind: &str| Err(format!("the driver gives {kind} instead: {version}"));
    let (is_es, number) =
        parse(version).ok_or_else(|| format!("GL_VERSION has no version number: {version}"))?;
    if is_es != api.is_es() {
        return instead(if is_es { "OpenGL ES" } else { "desktop OpenGL" });
    }
    if number < lowest_version(api) {
        return Err(format!("the driver gives only {version}"));
    }
    if number < (3, 0) {
        return Ok(());
    }
    // glow needs these too, and would panic without them.
    let queries = Queries::load(driver)?;
    match api {
        Api::Gl if queries.is_compatible(number) == Some(false) => instead("a core profile"),
        Api::GlCore if queries.is_compatible(number) == Some(true) => {
            instead("a compatibility profile")
        }
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_version_string_tells_the_api_and_the_version() {
        for (version, parsed) in [
            ("4.5 (Compatibility Profile) Mesa 22.3.6", (false, (4, 5))),
            ("2.1 gl4es wrapper 1.1.6", (false, (2, 1))),
            ("4.6.14761 Core Profile Context", (false, (4, 6))),
            ("OpenGL ES 3.2 V@0502.0", (true, (3, 2))),
            ("OpenGL ES-CM 1.1", (true, (1, 1))),
        ] {
            assert_eq!(super::parse(version), Some(parsed));
        }
        assert_eq!(super::parse("OpenGL ES"), None);
    }
}
