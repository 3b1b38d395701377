//! What a context says about itself.

use std::ffi::{CStr, CString};
use std::sync::OnceLock;

use glvet_registry::gl;

use crate::versions::{ALL, DESKTOP, ES, LEGACY};
use crate::{Error, Gl, Result, Version, Versions, require};

const ES2: Versions = &[Version::Es2];

const EXTENSIONS: &[(&CStr, Versions)] = &[
    (c"GL_ANGLE_texture_usage", ES),
    (c"GL_APPLE_client_storage", LEGACY),
    (c"GL_ARB_texture_storage", DESKTOP),
    (c"GL_CHROMIUM_discardable_texture", ES),
    (c"GL_CHROMIUM_texture_mailbox", ALL),
    (c"GL_EXT_framebuffer_object", LEGACY),
    (c"GL_EXT_texture_storage", ES),
    (c"GL_EXT_unpack_subimage", ES2),
    (c"GL_OES_EGL_image", ES),
    (c"GL_OES_fbo_render_mipmap", ES2),
    (c"GL_OES_rgb8_rgba8", ES),
    (c"GL_OES_surfaceless_context", ES),
];

impl Gl<'_> {
    pub(crate) fn extensions(&self) -> impl Iterator<Item = &'static CStr> {
        let offered = EXTENSIONS.iter().filter(|row| self.is(row.1));
        offered.map(|row| row.0)
    }

    fn extension_list(&self) -> &'static CStr {
        static LISTS: [OnceLock<CString>; 4] = [const { OnceLock::new() }; 4];
        LISTS[self.version() as usize].get_or_init(|| {
            let names: Vec<_> = self.extensions().map(CStr::to_bytes).collect();
            CString::new(names.join(&b' ')).expect("the names have no NUL")
        })
    }

    pub fn get_string(&self, name: u32) -> Result<&'static CStr> {
        let (version, language) = match self.version() {
            Version::Es2 => (c"OpenGL ES 2.0 glvet 0.1.0", c"OpenGL ES GLSL ES 1.00"),
            Version::Es3 => (c"OpenGL ES 3.0 glvet 0.1.0", c"OpenGL ES GLSL ES 3.00"),
            Version::Gl21 => (c"2.1 glvet 0.1.0", c"1.20"),
            Version::Core33 => (c"3.3 (Core Profile) glvet 0.1.0", c"3.30"),
        };
        Ok(match name {
            gl::VENDOR => c"glvet",
            gl::RENDERER => c"glvet reference",
            gl::VERSION => version,
            gl::SHADING_LANGUAGE_VERSION => language,
            gl::EXTENSIONS if self.version() != Version::Core33 => self.extension_list(),
            _ => return Err(Error::InvalidEnum),
        })
    }

    pub fn get_indexed_string(&self, name: u32, index: u32) -> Result<&'static CStr> {
        require(name == gl::EXTENSIONS, Error::InvalidEnum)?;
        self.extensions()
            .nth(index as usize)
            .ok_or(Error::InvalidValue)
    }
}
