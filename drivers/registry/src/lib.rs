//! GL and EGL tokens and commands from the Khronos registry.
#![forbid(unsafe_code)]

mod command;
mod formats;
pub mod prototypes;
mod signature;
mod support;
mod targets;

pub use command::{Command, SIGNATURES, providers, signature};
pub use formats::{Compression, FORMATS, Format, Kind};
pub use signature::{CType, Length, Object, Param, Providers, Role, Signature, Type};
pub use support::{Profile, Support};
pub use targets::{TARGETS, Target};

include!(concat!(env!("OUT_DIR"), "/tokens.rs"));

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
}
