//! What a context offers, judged from its version and extension strings alone.

use std::collections::BTreeSet;
use std::fmt;

use glvet_drivers::Api;
use serde::{Deserialize, Serialize};

use crate::text::join;

/// Major and minor.
pub(crate) type Version = (u8, u8);

/// The version that every context of that kind has.
pub(super) fn lowest_version(api: Api) -> Version {
    match api {
        Api::Gl => (1, 0),
        Api::GlCore => (3, 2),
        Api::Gles2 => (2, 0),
        Api::Gles3 => (3, 0),
    }
}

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
        match standard {
            Standard::Egl => None,
            _ if api.is_es() != (standard == Standard::Es) => Some(false),
            _ => (lowest_version(api) >= version).then_some(above),
        }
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
    let known = glvet_registry::signature(function).expect("a spelling is in the registry");
    let (standard, version) = match api {
        _ if known.egl.is_some() => (Standard::Egl, known.egl),
        Api::GlCore if known.providers.left_core => (Standard::Gl, None),
        Api::Gl | Api::GlCore => (Standard::Gl, known.providers.gl),
        Api::Gles2 | Api::Gles3 => (Standard::Es, known.providers.es),
    };
    let extensions = match api.is_es() {
        true => known.es_extensions,
        false => known.gl_extensions,
    };
    let version = version.map(|version| Feature::AtLeast(standard, version));
    let extensions = extensions
        .iter()
        .map(|&name| Feature::Extension(name.into()));
    version.into_iter().chain(extensions).collect()
}

/// Why a context cannot call `function`, for a skip.
pub(super) fn lack(function: &'static str, api: Api) -> String {
    match providers(function, api).as_slice() {
        [] => format!("{api} has no {function}"),
        any => format!("{function} needs {}", join(any, " or ")),
    }
}
