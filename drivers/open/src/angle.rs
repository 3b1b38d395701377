//! ANGLE's back ends, and the display attributes that ask for each.

use std::fmt;
use std::str::FromStr;

use glvet_registry::egl;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// What ANGLE renders through.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum AngleBackend {
    Vulkan,
    /// Vulkan, on the SwiftShader library that lies beside ANGLE's.
    SwiftShader,
    Gl,
    Gles,
    D3d11,
    Metal,
    /// Checks the calls and renders nothing.
    Null,
}

use AngleBackend::*;

impl AngleBackend {
    pub const ALL: &[Self] = &[Vulkan, SwiftShader, Gl, Gles, D3d11, Metal, Null];

    /// The name used in flags and files.
    pub fn name(self) -> &'static str {
        match self {
            Vulkan => "vulkan",
            SwiftShader => "swiftshader",
            Gl => "gl",
            Gles => "gles",
            D3d11 => "d3d11",
            Metal => "metal",
            Null => "null",
        }
    }

    fn platform_type(self) -> u32 {
        match self {
            Vulkan | SwiftShader => egl::PLATFORM_ANGLE_TYPE_VULKAN_ANGLE,
            Gl => egl::PLATFORM_ANGLE_TYPE_OPENGL_ANGLE,
            Gles => egl::PLATFORM_ANGLE_TYPE_OPENGLES_ANGLE,
            D3d11 => egl::PLATFORM_ANGLE_TYPE_D3D11_ANGLE,
            Metal => egl::PLATFORM_ANGLE_TYPE_METAL_ANGLE,
            Null => egl::PLATFORM_ANGLE_TYPE_NULL_ANGLE,
        }
    }
}

impl fmt::Display for AngleBackend {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for AngleBackend {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let found = Self::ALL.iter().find(|backend| backend.name() == name);
        found
            .copied()
            .ok_or_else(|| format!("ANGLE has no back end `{name}`"))
    }
}

/// The back ends to try when none is named. `None` is the build's own default.
///
/// The null back end is left out: nearly every case would fail on it, through no fault of ANGLE's.
pub(crate) fn backends_to_try() -> Vec<Option<AngleBackend>> {
    let usual = if cfg!(windows) {
        D3d11
    } else if cfg!(target_vendor = "apple") {
        Metal
    } else {
        Vulkan
    };
    let mut order = vec![Some(usual), None];
    // ANGLE heeds this variable only when it is asked for its default.
    if std::env::var_os("ANGLE_DEFAULT_PLATFORM").is_some_and(|value| !value.is_empty()) {
        order.reverse();
    }
    let others = [Vulkan, SwiftShader, Gl, Gles].into_iter();
    order.extend(others.filter(|&other| other != usual).map(Some));
    order
}

/// The attribute lists, without their ends, that may give this back end. Those that need no window
/// system come first, so that the results do not depend on whether there is one.
pub(crate) fn attribute_lists(backend: Option<AngleBackend>) -> Vec<Vec<u32>> {
    let device = |kind| vec![egl::PLATFORM_ANGLE_DEVICE_TYPE_ANGLE, kind];
    let mut common = Vec::new();
    if let Some(backend) = backend {
        common.extend([egl::PLATFORM_ANGLE_TYPE_ANGLE, backend.platform_type()]);
    }
    if backend == Some(SwiftShader) {
        common.extend(device(egl::PLATFORM_ANGLE_DEVICE_TYPE_SWIFTSHADER_ANGLE));
    }
    let mut ways = Vec::new();
    if cfg!(target_os = "linux") {
        ways.push(vec![
            egl::PLATFORM_ANGLE_NATIVE_PLATFORM_TYPE_ANGLE,
            egl::PLATFORM_SURFACELESS_MESA,
        ]);
    }
    ways.push(Vec::new());
    match backend {
        Some(Gl | Gles) => ways.push(device(egl::PLATFORM_ANGLE_DEVICE_TYPE_EGL_ANGLE)),
        Some(D3d11) => ways.push(device(egl::PLATFORM_ANGLE_DEVICE_TYPE_D3D_WARP_ANGLE)),
        _ => {}
    }
    let whole = |way: Vec<u32>| [common.clone(), way].concat();
    ways.into_iter().map(whole).collect()
}
