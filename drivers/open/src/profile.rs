//! How to open one driver.

use std::collections::BTreeMap;
use std::env;
use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Platform {
    /// The first EGL platform that works.
    #[default]
    Auto,
    Angle,
    Surfaceless,
    Device,
    Default,
    /// The EGL that is linked into glvet: the reference.
    Linked,
    /// Not EGL: the system's own API, through glutin.
    Native,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Profile {
    pub format: Option<u32>,
    pub name: String,
    /// A path, or a file name for the system's loader to find. The default is the system's EGL.
    pub library: Option<PathBuf>,
    pub platform: Platform,
    /// Variables to set in the driver's process.
    #[schemars(extend("additionalProperties" = {"type": ["string", "number", "boolean"]}))]
    pub environment: BTreeMap<String, String>,
    /// What `GL_RENDERER` must start with, in any case.
    pub renderer: Option<String>,
    /// How to get the driver.
    pub install: Option<String>,
}

/// Stands for the directory that drivers/install.sh fills.
const DATA: &str = "$GLVET_DATA";

fn data_directory() -> PathBuf {
    let set = |name| {
        env::var_os(name)
            .filter(|value| !value.is_empty())
            .map(PathBuf::from)
    };
    set("GLVET_DATA")
        .or_else(|| Some(set("XDG_DATA_HOME")?.join("glvet")))
        .unwrap_or_else(|| {
            env::home_dir()
                .unwrap_or_default()
                .join(".local/share/glvet")
        })
}

impl Profile {
    /// Makes the library's path relative to `directory`. A bare name that is not there stays.
    pub fn resolve_paths(&mut self, directory: &Path) {
        if let Some(library) = self.library.as_mut().filter(|path| !path.starts_with(DATA)) {
            let beside = directory.join(&library);
            if beside.exists() || library.components().count() > 1 {
                *library = std::path::absolute(&beside).unwrap_or(beside);
            }
        }
    }

    pub fn matches_renderer(&self, renderer: &str) -> bool {
        let wanted = self.renderer.as_deref().unwrap_or_default();
        renderer.to_lowercase().starts_with(&wanted.to_lowercase())
    }

    /// The EGL library that it opens, with `$GLVET_DATA` filled in.
    pub fn library_path(&self) -> PathBuf {
        let library = self.library.as_deref().unwrap_or(Path::new("libEGL.so.1"));
        library
            .strip_prefix(DATA)
            .map_or_else(|_| library.into(), |rest| data_directory().join(rest))
    }
}
