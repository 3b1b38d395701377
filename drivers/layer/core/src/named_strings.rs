//! The named strings of ARB_shading_language_include. Shaders include them by their paths, so they
//! cannot be renamed. Instead the host has a group's strings only during that group's own calls.

use std::ffi::{CStr, CString, c_char};
use std::sync::PoisonError;

use glvet_registry::gl;

use crate::arrays::array;
use crate::context::Call;
use crate::{host, lock};

const EXTENSION: &str = "GL_ARB_shading_language_include";

pub struct NamedString {
    path: CString,
    text: CString,
}

impl NamedString {
    fn define(&self) {
        let (path, text) = (self.path.as_ptr(), self.text.as_ptr());
        // SAFETY: both end in a NUL, as a negative length says.
        unsafe { host::glNamedStringARB(gl::SHADER_INCLUDE_ARB, -1, path, -1, text) }
    }

    fn is_defined(&self) -> bool {
        // SAFETY: as in `define`.
        unsafe { host::glIsNamedStringARB(-1, self.path.as_ptr()) != 0 }
    }

    fn delete(&self) {
        // SAFETY: as in `define`.
        unsafe { host::glDeleteNamedStringARB(-1, self.path.as_ptr()) }
    }
}

/// # Safety
///
/// `text` is null, or has `length` bytes, or ends in a NUL if `length` is negative.
unsafe fn copy(length: i32, text: *const c_char) -> Option<CString> {
    // SAFETY: the caller vouches for it.
    let bytes = unsafe {
        match length {
            _ if text.is_null() => return None,
            ..0 => CStr::from_ptr(text).to_bytes(),
            _ => array(length, text.cast()),
        }
    };
    CString::new(bytes.split(|&byte| byte == 0).next()?).ok()
}

impl Call<'_> {
    /// Runs a command that may read or delete named strings.
    pub fn with_named_strings<R>(&self, command: impl FnOnce() -> R) -> R {
        if !self.features.offers(EXTENSION) {
            return command();
        }
        if lock(&self.group.named_strings).is_empty() {
            let _none_defined = self.pool.named_strings.read();
            return command();
        }
        self.with_own_strings(None, command)
    }

    /// `new` is the string that the command defines if it succeeds.
    fn with_own_strings<R>(&self, new: Option<NamedString>, command: impl FnOnce() -> R) -> R {
        let _alone = self
            .pool
            .named_strings
            .write()
            .unwrap_or_else(PoisonError::into_inner);
        let mut strings = lock(&self.group.named_strings);
        strings.iter().for_each(NamedString::define);
        let result = command();
        if let Some(new) = new {
            strings.retain(|old| old.path != new.path);
            strings.push(new);
        }
        strings.retain(NamedString::is_defined);
        // Two paths may be spellings of one.
        strings
            .iter()
            .filter(|each| each.is_defined())
            .for_each(NamedString::delete);
        result
    }

    /// # Safety
    ///
    /// As for [`copy`], for both strings.
    pub unsafe fn named_string(
        &mut self,
        kind: u32,
        path_length: i32,
        path: *const c_char,
        length: i32,
        text: *const c_char,
    ) {
        // SAFETY: the arguments are the program's.
        let command = || unsafe { host::glNamedStringARB(kind, path_length, path, length, text) };
        // SAFETY: the caller vouches for them.
        let new = unsafe { copy(path_length, path).zip(copy(length, text)) };
        let is_legal = kind == gl::SHADER_INCLUDE_ARB && self.features.offers(EXTENSION);
        match new.filter(|_| is_legal) {
            Some((path, text)) => self.with_own_strings(Some(NamedString { path, text }), command),
            None => command(),
        }
    }
}
