//! The one config: RGBA8, for pbuffers.

use glvet_registry::egl::*;

use super::{Result, require};
use crate::client::Pointer;

pub const THE_CONFIG: usize = 1;
pub const MAX_PBUFFER_SIDE: u32 = 2048;

pub fn attribute(name: u32) -> Result<u32> {
    Ok(match name {
        BUFFER_SIZE => 32,
        RED_SIZE | GREEN_SIZE | BLUE_SIZE | ALPHA_SIZE => 8,
        CONFIG_ID => 1,
        BIND_TO_TEXTURE_RGB | BIND_TO_TEXTURE_RGBA => TRUE,
        SURFACE_TYPE => PBUFFER_BIT,
        RENDERABLE_TYPE => OPENGL_BIT | OPENGL_ES2_BIT | OPENGL_ES3_BIT,
        COLOR_BUFFER_TYPE => RGB_BUFFER,
        CONFIG_CAVEAT | TRANSPARENT_TYPE | NATIVE_VISUAL_TYPE => NONE,
        MAX_PBUFFER_WIDTH | MAX_PBUFFER_HEIGHT => MAX_PBUFFER_SIDE,
        MAX_PBUFFER_PIXELS => MAX_PBUFFER_SIDE * MAX_PBUFFER_SIDE,
        _ if (BUFFER_SIZE..=CONFORMANT).contains(&name) => 0,
        _ => return Err(BAD_ATTRIBUTE),
    })
}

pub fn list(matches: bool, configs: Pointer<usize>, room: i32, found: Pointer<i32>) -> Result<u32> {
    require(!found.is_null(), BAD_PARAMETER)?;
    let listed = matches && (configs.is_null() || room > 0);
    configs.write(listed.then_some(THE_CONFIG));
    found.write([listed.into()]);
    Ok(TRUE)
}

/// Whether eglChooseConfig finds it by these attributes.
pub fn matches(wanted: impl Iterator<Item = (u32, u32)>) -> Result<bool> {
    let mut matches = true;
    for (name, wanted) in wanted.filter(|pair| pair.1 != DONT_CARE) {
        let own = attribute(name)?;
        matches &= match name {
            SURFACE_TYPE | RENDERABLE_TYPE | CONFORMANT => own & wanted == wanted,
            CONFIG_ID | COLOR_BUFFER_TYPE | CONFIG_CAVEAT | TRANSPARENT_TYPE
            | BIND_TO_TEXTURE_RGB | BIND_TO_TEXTURE_RGBA => own == wanted,
            _ => own >= wanted,
        };
    }
    Ok(matches)
}
