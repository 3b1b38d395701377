//! GL and EGL names and values from the Khronos registry.
#![forbid(unsafe_code)]

mod formats;
mod support;
mod targets;

pub use formats::{Compression, FORMATS, Format, Kind};
pub use support::{Profile, Support};
pub use targets::{TARGETS, Target};

include!(concat!(env!("OUT_DIR"), "/registry.rs"));

/// The tokens of one API.
pub struct Tokens {
    by_name: &'static [(&'static str, u32)],
    by_value: &'static [(u32, &'static str)],
}

fn find<K: Ord, V>(sorted: &'static [(K, V)], key: K) -> Option<&'static V> {
    let index = sorted.binary_search_by(|row| row.0.cmp(&key)).ok()?;
    Some(&sorted[index].1)
}

impl Tokens {
    /// The registry's own copy of a full name such as `GL_RGBA`, and its value.
    pub fn get(&self, name: &str) -> Option<(&'static str, u32)> {
        let index = self.by_name.binary_search_by(|row| row.0.cmp(name)).ok()?;
        Some(self.by_name[index])
    }

    /// The usual name of a value: a core name where there is one, then the shortest.
    pub fn name_of(&self, value: u32) -> Option<&'static str> {
        find(self.by_value, value).copied()
    }

    /// Every full name, in alphabetical order.
    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        self.by_name.iter().map(|row| row.0)
    }
}

/// The versions and extensions that have a command.
#[derive(Debug)]
pub struct Providers {
    /// The first OpenGL version that has it.
    pub gl: Option<(u8, u8)>,
    /// The first OpenGL ES version, from 2.0 on, that has it.
    pub es: Option<(u8, u8)>,
    /// Whether the core profile dropped it.
    pub left_core: bool,
    pub extensions: &'static [&'static str],
}

/// Looks a command up by its full name.
pub fn providers(command: &'static str) -> Option<&'static Providers> {
    find(COMMANDS, command)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tokens_map_both_ways() {
        assert_eq!(gl::TOKENS.get("GL_RGBA"), Some(("GL_RGBA", gl::RGBA)));
        assert_eq!(gl::TOKENS.name_of(0x806F), Some("GL_TEXTURE_3D"));
        assert_eq!(gl::TEXTURE_USAGE_ANGLE, 0x93A2);
        assert_eq!(egl::PLATFORM_ANGLE_ANGLE, 0x3202);
        assert_eq!((egl::NO_CONTEXT, egl::DONT_CARE), (0, u32::MAX));
    }

    #[test]
    fn commands_know_their_providers() {
        let storage = providers("glTexStorage2D").unwrap();
        assert_eq!((storage.gl, storage.es), (Some((4, 2)), Some((3, 0))));
        assert_eq!(storage.extensions, ["GL_ARB_texture_storage"]);
        assert!(providers("glPrioritizeTextures").unwrap().left_core);
    }
}
