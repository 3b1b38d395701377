//! What a context offers, judged from its version and extension strings alone.

use std::collections::BTreeSet;
use std::fmt;

use glvet_drivers::Api;
use serde::{Deserialize, Serialize};

use crate::text::join;

/// Major and minor.
pub(crate) type Version = (u8, u8);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Standard {
    Gl,
    Es,
    Egl,
}

/// A fact about a context that a case can ask for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Feature {
    /// The context follows the standard, at this version or a later one.
    AtLeast(Standard, Version),
    /// The context follows the standard, at an earlier version than this.
    Below(Standard, Version),
    Extension(String),
}

impl Feature {
    /// The answer, where the kind of context alone decides it.
    pub fn settled_by(&self, api: Api) -> Option<bool> {
        let (standard, version, above) = match *self {
            Feature::AtLeast(standard, version) => (standard, version, true),
            Feature::Below(standard, version) => (standard, version, false),
            Feature::Extension(_) => return None,
        };
        let lowest = match (standard, api) {
            (Standard::Egl, _) => return None,
            (Standard::Gl, Api::Gl) => (1, 0),
            (Standard::Gl, Api::GlCore) => (3, 2),
            (Standard::Es, Api::Gles2) => (2, 0),
            (Standard::Es, Api::Gles3) => (3, 0),
            _ => return Some(false),
        };
        (lowest >= version).then_some(above)
    }
}

impl fmt::Display for Feature {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (standard, relation, (major, minor)) = match self {
            Feature::AtLeast(standard, version) => (standard, ">=", version),
            Feature::Below(standard, version) => (standard, "<", version),
            Feature::Extension(name) => return f.write_str(name),
        };
        let standard = format!("{standard:?}").to_lowercase();
        write!(f, "{standard} {relation} {major}.{minor}")
    }
}

/// What one kind of context on one driver reports.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Features {
    pub api: Api,
    pub vendor: String,
    pub renderer: String,
    /// The whole `GL_VERSION` string.
    pub version: String,
    pub number: Version,
    pub egl: Option<Version>,
    /// Those of GL and of the EGL display.
    pub extensions: BTreeSet<String>,
    /// Commands that it claims but has no entry point for.
    pub missing_entry_points: BTreeSet<String>,
}

impl Features {
    pub fn has(&self, feature: &Feature) -> bool {
        let version = |standard| match standard {
            Standard::Egl => self.egl,
            _ => (self.api.is_es() == (standard == Standard::Es)).then_some(self.number),
        };
        match feature {
            Feature::AtLeast(standard, least) => version(*standard).is_some_and(|v| v >= *least),
            Feature::Below(standard, bound) => version(*standard).is_some_and(|v| v < *bound),
            Feature::Extension(name) => self.offers(name),
        }
    }

    pub fn offers(&self, extension: &str) -> bool {
        self.extensions.contains(extension)
    }

    /// Whether the version reaches `gl` or `es`, whichever the context follows.
    pub fn since(&self, gl: Version, es: Version) -> bool {
        self.number >= if self.api.is_es() { es } else { gl }
    }
}

/// Any one of these features provides the function with that name on that kind of context.
pub(crate) fn providers(function: &'static str, api: Api) -> Vec<Feature> {
    let extensions = |names: &[&str]| {
        names
            .iter()
            .map(|&n| Feature::Extension(n.into()))
            .collect()
    };
    match function {
        "eglGetError" => return vec![Feature::AtLeast(Standard::Egl, (1, 0))],
        "eglCreateImage" | "eglDestroyImage" => {
            return vec![Feature::AtLeast(Standard::Egl, (1, 5))];
        }
        _ => {}
    }
    // The registry lacks Chromium's extensions.
    let Some(known) = glvet_registry::providers(function) else {
        let mailbox = ["Mailbox", "Produce", "Consume"]
            .iter()
            .any(|word| function.contains(word));
        return extensions(match mailbox {
            true => &["GL_CHROMIUM_texture_mailbox"],
            false => &["GL_CHROMIUM_discardable_texture"],
        });
    };
    let version = match api {
        Api::GlCore if known.left_core => None,
        Api::Gl | Api::GlCore => known.gl.map(|v| Feature::AtLeast(Standard::Gl, v)),
        Api::Gles2 | Api::Gles3 => known.es.map(|v| Feature::AtLeast(Standard::Es, v)),
    };
    // The registry lists 1D commands for ES extensions whose text leaves them out there.
    let conditional = api.is_es() && function.contains("1D");
    let mut features: Vec<_> = extensions(if conditional { &[] } else { known.extensions });
    features.splice(0..0, version);
    features
}

/// Why a context cannot call `function`, for a skip.
pub(super) fn lack(function: &'static str, api: Api) -> String {
    match providers(function, api).as_slice() {
        [] => format!("{api} has no {function}"),
        any => format!("{function} needs {}", join(any, " or ")),
    }
}
