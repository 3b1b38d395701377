//! What a context of the host has, and which extensions the layer adds to it.

use std::collections::BTreeSet;
use std::ffi::CStr;

use glvet_registry::{Profile, TARGETS, Target, gl};

use crate::host;
use crate::kind::Kind;

/// Tells a program that the context is behind the layer.
const MARKER: &CStr = c"GL_GLVET_layer";
/// Tells it that the usage is the layer's. It is the one extension that real hosts have too.
const USAGE_MARKER: &CStr = c"GL_GLVET_layer_usage";
const MAILBOX: &CStr = c"GL_CHROMIUM_texture_mailbox";
const DISCARDABLE: &CStr = c"GL_CHROMIUM_discardable_texture";
pub const USAGE: &CStr = c"GL_ANGLE_texture_usage";
pub const CLIENT_STORAGE: &CStr = c"GL_APPLE_client_storage";

pub struct Features {
    pub profile: Profile,
    pub version: (u8, u8),
    extensions: BTreeSet<String>,
    /// The extension strings that the host lacks.
    pub added: Vec<&'static CStr>,
    pub targets: Vec<&'static Target>,
    pub units: u32,
    pub image_units: u32,
    pub color_attachments: u32,
    /// Whether reading and drawing each have a framebuffer.
    pub has_read_framebuffer: bool,
    pub has_level_queries: bool,
}

/// The first two numbers of a version string.
fn parse_version(text: &str) -> (u8, u8) {
    let mut numbers = text
        .split(|each: char| !each.is_ascii_digit())
        .filter_map(|digits| digits.parse().ok());
    (numbers.next().unwrap_or(0), numbers.next().unwrap_or(0))
}

fn host_extensions(one_by_one: bool) -> BTreeSet<String> {
    if one_by_one {
        let indices = 0..host::integer(gl::NUM_EXTENSIONS).unwrap_or(0);
        return indices
            .filter_map(|index| host::string_at(gl::EXTENSIONS, index))
            .collect();
    }
    let list = host::string(gl::EXTENSIONS).unwrap_or_default();
    list.split_whitespace().map(String::from).collect()
}

fn desktop_profile(version: (u8, u8), extensions: &BTreeSet<String>) -> Profile {
    let has_bit = |pname, bit| host::integer(pname).is_some_and(|mask| mask & bit != 0);
    let is_core = match version {
        (..3, _) => false,
        (3, 0) => has_bit(gl::CONTEXT_FLAGS, gl::CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT),
        (3, 1) => !extensions.contains("GL_ARB_compatibility"),
        _ => has_bit(gl::CONTEXT_PROFILE_MASK, gl::CONTEXT_CORE_PROFILE_BIT),
    };
    if is_core {
        Profile::Core
    } else {
        Profile::Compatibility
    }
}

impl Features {
    /// Asks the current context, which the program has not used yet.
    pub fn of_current() -> Self {
        let text = host::string(gl::VERSION).unwrap_or_default();
        let (is_es, version) = (text.starts_with("OpenGL ES"), parse_version(&text));
        let extensions = host_extensions(!is_es && version >= (3, 0));
        let profile = match is_es {
            true => Profile::Es,
            false => desktop_profile(version, &extensions),
        };
        let offers = |name: &str| extensions.contains(name);
        let since = |gl, es| version >= if is_es { es } else { gl };
        let limit = |exists: bool, pname| exists.then(|| host::integer(pname)).flatten();

        let mut added = vec![MARKER];
        if version >= (2, 0) {
            added.extend([
                MAILBOX,
                DISCARDABLE,
                if is_es { USAGE } else { CLIENT_STORAGE },
            ]);
        }
        added.retain(|name| !offers(&name.to_string_lossy()));
        if added.contains(&USAGE) {
            added.push(USAGE_MARKER);
        }
        let has_framebuffers = since((3, 0), (3, 0)) || offers("GL_ARB_framebuffer_object");
        let more_colors = [
            "GL_EXT_draw_buffers",
            "GL_NV_fbo_color_attachments",
            "GL_EXT_framebuffer_object",
        ];
        let more_colors = has_framebuffers || more_colors.into_iter().any(offers);
        let blits = [
            "GL_EXT_framebuffer_blit",
            "GL_ANGLE_framebuffer_blit",
            "GL_NV_framebuffer_blit",
        ];
        let has_images = since((4, 2), (3, 1)) || offers("GL_ARB_shader_image_load_store");
        let units = limit(version >= (2, 0), gl::MAX_COMBINED_TEXTURE_IMAGE_UNITS);
        let exists = |target: &&Target| target.exists.holds(profile, version, offers);
        Self {
            profile,
            version,
            added,
            targets: TARGETS.iter().filter(exists).collect(),
            units: units
                .or_else(|| host::integer(gl::MAX_TEXTURE_UNITS))
                .unwrap_or(1),
            image_units: limit(has_images, gl::MAX_IMAGE_UNITS).unwrap_or(0),
            color_attachments: limit(more_colors, gl::MAX_COLOR_ATTACHMENTS).unwrap_or(1),
            has_read_framebuffer: has_framebuffers || blits.into_iter().any(offers),
            has_level_queries: since((1, 0), (3, 1)),
            extensions,
        }
    }

    /// Whether the host has the extension.
    pub fn offers(&self, extension: &str) -> bool {
        self.extensions.contains(extension)
    }

    /// The target to which an image target belongs, if the context has it.
    pub fn target_of_image(&self, token: u32) -> Option<&'static Target> {
        let token = Target::of_image(token)?.token;
        self.targets
            .iter()
            .copied()
            .find(|target| target.token == token)
    }

    /// Whether it has the command that deletes such an object. Contexts of a pool differ in this.
    pub fn can_delete(&self, kind: Kind) -> bool {
        let is_es = self.profile == Profile::Es;
        let has = |gl, es, extension| {
            self.version >= if is_es { es } else { gl } || self.offers(extension)
        };
        match kind {
            Kind::List => self.profile == Profile::Compatibility,
            Kind::AssemblyProgram => self.offers("GL_ARB_vertex_program"),
            Kind::FragmentShader => self.offers("GL_ATI_fragment_shader"),
            Kind::Memory => self.offers("GL_EXT_memory_object"),
            Kind::Semaphore => self.offers("GL_EXT_semaphore"),
            Kind::Sampler => has((3, 3), (3, 0), "GL_ARB_sampler_objects"),
            Kind::Sync => has((3, 2), (3, 0), "GL_ARB_sync"),
            _ => true,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::parse_version;

    #[test]
    fn a_version_is_read_with_or_without_a_prefix() {
        assert_eq!(
            parse_version("4.5 (Compatibility Profile) Mesa 22.3.6"),
            (4, 5)
        );
        assert_eq!(parse_version("OpenGL ES 3.1.0 (ANGLE 2.1.1)"), (3, 1));
        assert_eq!(parse_version("OpenGL ES-CM 1.1"), (1, 1));
        assert_eq!(parse_version(""), (0, 0));
    }
}
