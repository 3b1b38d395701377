//! What a context says about itself.

use std::ffi::{CStr, CString};
use std::sync::OnceLock;

use glvet_registry::{Profile, Support, gl};

use crate::versions::*;
use crate::{Error, Gl, Result, Version, Versions, require};

const EXTENSIONS: &[(&CStr, Versions)] = &[
    (c"GL_ANGLE_robust_resource_initialization", ES),
    (c"GL_ANGLE_texture_usage", ES),
    (c"GL_APPLE_client_storage", LEGACY),
    (c"GL_ARB_ES3_compatibility", GL4),
    (c"GL_ARB_clear_texture", GL4),
    (c"GL_ARB_compatibility", GL4_COMPATIBILITY),
    (c"GL_ARB_compressed_texture_pixel_storage", GL4),
    (c"GL_ARB_copy_image", GL4),
    (c"GL_ARB_direct_state_access", GL4),
    (c"GL_ARB_framebuffer_object", GL4),
    (c"GL_ARB_get_texture_sub_image", GL4),
    (c"GL_ARB_internalformat_query", GL4),
    (c"GL_ARB_internalformat_query2", GL4),
    (c"GL_ARB_invalidate_subdata", GL4),
    (c"GL_ARB_multi_bind", GL4),
    (c"GL_ARB_sampler_objects", GL4),
    (c"GL_ARB_shader_image_load_store", GL4),
    (c"GL_ARB_stencil_texturing", GL4),
    (c"GL_ARB_texture_barrier", GL4),
    (c"GL_ARB_texture_buffer_range", GL4),
    (c"GL_ARB_texture_compression_bptc", GL4),
    (c"GL_ARB_texture_compression_rgtc", GL4),
    (c"GL_ARB_texture_cube_map_array", GL4),
    (c"GL_ARB_texture_float", GL4_COMPATIBILITY),
    (c"GL_ARB_texture_mirror_clamp_to_edge", GL4),
    (c"GL_ARB_texture_multisample", GL4),
    (c"GL_ARB_texture_rectangle", GL4),
    (c"GL_ARB_texture_stencil8", GL4),
    (c"GL_ARB_texture_storage", DESKTOP),
    (c"GL_ARB_texture_storage_multisample", GL4),
    (c"GL_ARB_texture_view", GL4),
    (c"GL_CHROMIUM_copy_texture", EXTENDED_ES),
    (c"GL_CHROMIUM_discardable_texture", ES),
    (c"GL_CHROMIUM_texture_mailbox", ALL),
    (c"GL_EXT_EGL_image_storage", LATEST),
    (c"GL_EXT_clear_texture", ES32),
    (c"GL_EXT_color_buffer_float", ES32),
    (c"GL_EXT_copy_image", ES32),
    (c"GL_EXT_direct_state_access", GL4_COMPATIBILITY),
    (c"GL_EXT_framebuffer_object", LEGACY),
    (c"GL_EXT_sRGB", EXTENDED_ES),
    (c"GL_EXT_texture_border_clamp", ES32),
    (c"GL_EXT_texture_buffer", ES32),
    (c"GL_EXT_texture_compression_bptc", ES32),
    (c"GL_EXT_texture_compression_dxt1", EXTENDED_ES),
    (c"GL_EXT_texture_compression_rgtc", ES32),
    (c"GL_EXT_texture_compression_s3tc", EXTENDED),
    (c"GL_EXT_texture_compression_s3tc_srgb", ES32),
    (c"GL_EXT_texture_cube_map_array", ES32),
    (c"GL_EXT_texture_filter_anisotropic", EXTENDED),
    (c"GL_EXT_texture_format_BGRA8888", EXTENDED_ES),
    (c"GL_EXT_texture_mirror_clamp_to_edge", ES32),
    (c"GL_EXT_texture_norm16", ES32),
    (c"GL_EXT_texture_sRGB", GL4),
    (c"GL_EXT_texture_sRGB_R8", ES32),
    (c"GL_EXT_texture_sRGB_RG8", ES32),
    (c"GL_EXT_texture_sRGB_decode", LATEST),
    (c"GL_EXT_texture_storage", ES),
    (c"GL_EXT_texture_view", ES32),
    (c"GL_EXT_unpack_subimage", ES2),
    (c"GL_GLVET_partial", ALL),
    (c"GL_KHR_texture_compression_astc_ldr", LATEST),
    (c"GL_OES_EGL_image", ES_OR_GL4),
    (c"GL_OES_EGL_image_external", EXTENDED_ES),
    (c"GL_OES_EGL_image_external_essl3", ES32),
    (c"GL_OES_compressed_ETC1_RGB8_texture", EXTENDED_ES),
    (c"GL_OES_copy_image", ES32),
    (c"GL_OES_depth_texture", EXTENDED_ES),
    (c"GL_OES_fbo_render_mipmap", ES2),
    (c"GL_OES_packed_depth_stencil", EXTENDED_ES),
    (c"GL_OES_rgb8_rgba8", ES),
    (c"GL_OES_surfaceless_context", ES),
    (c"GL_OES_texture_float", EXTENDED_ES),
    (c"GL_OES_texture_float_linear", ES32),
    (c"GL_OES_texture_half_float", EXTENDED_ES),
    (c"GL_OES_texture_half_float_linear", ES32),
    (c"GL_OES_texture_stencil8", ES32),
    (c"GL_OES_texture_view", ES32),
];

impl Version {
    pub(crate) fn extensions(self) -> impl Iterator<Item = &'static CStr> {
        let offered = EXTENSIONS.iter().filter(move |row| self.is_in(row.1));
        offered.map(|row| row.0)
    }

    /// Whether a fact from the registry's tables holds in this version, with its extensions.
    pub(crate) fn has(self, support: Support) -> bool {
        let profile = match self {
            _ if self.is_es() => Profile::Es,
            _ if self.is_in(CORE) => Profile::Core,
            _ => Profile::Compatibility,
        };
        let offers = |name: &str| {
            self.extensions()
                .any(|own| own.to_bytes() == name.as_bytes())
        };
        support.holds(profile, self.number(), offers)
    }

    fn extension_list(self) -> &'static CStr {
        static LISTS: [OnceLock<CString>; ALL.len()] = [const { OnceLock::new() }; ALL.len()];
        LISTS[self as usize].get_or_init(|| {
            let names: Vec<_> = self.extensions().map(CStr::to_bytes).collect();
            CString::new(names.join(&b' ')).expect("the names have no NUL")
        })
    }
}

impl Gl<'_> {
    pub fn get_string(&self, name: u32) -> Result<&'static CStr> {
        let (version, language) = match self.version() {
            Version::Es2 => (c"OpenGL ES 2.0 glvet 0.1.0", c"OpenGL ES GLSL ES 1.00"),
            Version::Es3 => (c"OpenGL ES 3.0 glvet 0.1.0", c"OpenGL ES GLSL ES 3.00"),
            Version::Es32 => (c"OpenGL ES 3.2 glvet 0.1.0", c"OpenGL ES GLSL ES 3.20"),
            Version::Gl21 => (c"2.1 glvet 0.1.0", c"1.20"),
            Version::Core33 => (c"3.3 (Core Profile) glvet 0.1.0", c"3.30"),
            Version::Gl46 => (c"4.6 (Compatibility Profile) glvet 0.1.0", c"4.60"),
            Version::Core46 => (c"4.6 (Core Profile) glvet 0.1.0", c"4.60"),
        };
        Ok(match name {
            gl::VENDOR => c"glvet",
            gl::RENDERER => c"glvet reference",
            gl::VERSION => version,
            gl::SHADING_LANGUAGE_VERSION => language,
            gl::EXTENSIONS if !self.is(CORE) => self.version().extension_list(),
            _ => return Err(Error::InvalidEnum),
        })
    }

    pub fn get_indexed_string(&self, name: u32, index: u32) -> Result<&'static CStr> {
        require(name == gl::EXTENSIONS, Error::InvalidEnum)?;
        let found = self.version().extensions().nth(index as usize);
        found.ok_or(Error::InvalidValue)
    }
}
