//! The extension strings, to which the layer adds its own.

use std::collections::BTreeSet;
use std::ffi::CString;
use std::sync::Mutex;

use glvet_registry::gl;

use crate::context::Call;
use crate::{host, lock};

/// A program may keep a string for as long as it likes, so each different one is kept for good.
fn intern(text: String) -> *const u8 {
    static STRINGS: Mutex<BTreeSet<CString>> = Mutex::new(BTreeSet::new());
    let text = CString::new(text).unwrap_or_default();
    let mut strings = lock(&STRINGS);
    if !strings.contains(&text) {
        strings.insert(text.clone());
    }
    strings
        .get(&text)
        .map_or(std::ptr::null(), |kept| kept.as_ptr().cast())
}

// The host is asked each time, since ANGLE's list grows as a program requests extensions.
impl Call<'_> {
    pub fn get_string(&mut self, name: u32) -> *const u8 {
        if name != gl::EXTENSIONS {
            return host::glGetString(name);
        }
        let Some(list) = host::string(name) else {
            return std::ptr::null();
        };
        let added = self.features.added.iter();
        let added = String::from_iter(added.map(|name| format!("{} ", name.to_string_lossy())));
        intern(format!("{} {added}", list.trim_end()))
    }

    pub fn get_string_at(&mut self, name: u32, index: u32) -> *const u8 {
        let is_listed = name == gl::EXTENSIONS && self.features.version >= (3, 0);
        let added = || {
            let beyond = index.checked_sub(host::integer(gl::NUM_EXTENSIONS)?)?;
            self.features.added.get(beyond as usize)
        };
        match is_listed.then(added).flatten() {
            Some(extension) => extension.as_ptr().cast(),
            None => host::glGetStringi(name, index),
        }
    }
}
