//! How to open one driver.

use std::collections::BTreeMap;
use std::env;
use std::env::consts::DLL_SUFFIX;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize};

use crate::{AngleBackend, Api};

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
    /// Not EGL: the system's own API, which is GLX, WGL or CGL.
    Native,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Profile {
    pub format: Option<u32>,
    pub name: String,
    /// A path, its directory, or a file name for the system's loader to find. The default is the
    /// system's EGL.
    pub library: Option<PathBuf>,
    pub platform: Platform,
    /// The back end to ask ANGLE for. The default is the first that starts.
    #[serde(alias = "angle-backend", deserialize_with = "backend")]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub angle_backend: Option<AngleBackend>,
    /// The EGL device to open, from 0, as `glvet drivers` lists them.
    pub device: Option<usize>,
    /// Asks ANGLE for ES 2.0 and 3.0 themselves, and not for a later version that includes them.
    pub exact_version: bool,
    /// Puts glvet's layer over the driver, which adds the extensions that the driver lacks.
    pub layer: bool,
    /// The kinds of context to use. The default is all that the driver has.
    pub apis: Vec<Api>,
    /// Variables to set in the driver's process.
    #[schemars(extend("additionalProperties" = {"type": ["string", "number", "boolean"]}))]
    pub environment: BTreeMap<String, String>,
    /// A command that the driver's process starts under, as a list or in a shell's quoting.
    #[serde(deserialize_with = "words")]
    #[schemars(extend("type" = ["array", "string"]))]
    pub wrapper: Vec<String>,
    /// What `GL_RENDERER` must start with, in any case.
    pub renderer: Option<String>,
    /// How to get the driver.
    pub install: Option<String>,
}

/// YAML reads a bare `null` as no value, but here it is the name of a back end.
fn backend<'de, D: Deserializer<'de>>(input: D) -> Result<Option<AngleBackend>, D::Error> {
    Ok(Option::deserialize(input)?.or(Some(AngleBackend::Null)))
}

fn words<'de, D: Deserializer<'de>>(input: D) -> Result<Vec<String>, D::Error> {
    struct Words;

    impl<'de> serde::de::Visitor<'de> for Words {
        type Value = Vec<String>;

        fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
            f.write_str("a command, or a list of its words")
        }

        fn visit_str<E: serde::de::Error>(self, command: &str) -> Result<Self::Value, E> {
            shlex::split(command).ok_or_else(|| E::custom("a quote in the command is not closed"))
        }

        fn visit_seq<A: serde::de::SeqAccess<'de>>(self, list: A) -> Result<Self::Value, A::Error> {
            Vec::deserialize(serde::de::value::SeqAccessDeserializer::new(list))
        }
    }

    input.deserialize_any(Words)
}

/// Stands for the directory that the scripts in drivers/ fill.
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

fn with_data_directory(text: &str) -> OsString {
    let parts = Vec::from_iter(text.split(DATA).map(std::ffi::OsStr::new));
    parts.join(data_directory().as_os_str())
}

/// A bare name that is not in `directory` stays, for the system to find.
fn resolved(path: &Path, directory: &Path) -> PathBuf {
    let beside = directory.join(path);
    match !path.starts_with(DATA) && (beside.exists() || path.components().count() > 1) {
        true => std::path::absolute(&beside).unwrap_or(beside),
        false => path.into(),
    }
}

impl Profile {
    /// Makes the paths of the library and the wrapper relative to `directory`.
    pub fn resolve_paths(&mut self, directory: &Path) {
        if let Some(library) = &mut self.library {
            *library = resolved(library, directory);
        }
        if let Some(program) = self.wrapper.first_mut() {
            let path = resolved(Path::new(program), directory);
            if !path.is_dir() {
                *program = path.to_string_lossy().into();
            }
        }
    }

    pub fn matches_renderer(&self, renderer: &str) -> bool {
        let wanted = self.renderer.as_deref().unwrap_or_default();
        renderer.to_lowercase().starts_with(&wanted.to_lowercase())
    }

    /// The EGL library that it opens, with `$GLVET_DATA` filled in.
    pub fn library_path(&self) -> PathBuf {
        let plain = format!("libEGL{DLL_SUFFIX}");
        // Only a development package gives the plain name to the system's library.
        let versioned = match cfg!(any(windows, target_vendor = "apple", target_os = "android")) {
            true => &plain,
            false => "libEGL.so.1",
        };
        let Some(library) = &self.library else {
            return versioned.into();
        };
        let path = library
            .strip_prefix(DATA)
            .map_or_else(|_| library.into(), |rest| data_directory().join(rest));
        match path.is_dir() {
            true if !path.join(&plain).exists() && path.join(versioned).exists() => {
                path.join(versioned)
            }
            true => path.join(plain),
            false => path,
        }
    }

    /// A command that starts `program` under the wrapper and with the environment.
    pub fn command(&self, program: &Path) -> std::process::Command {
        let wrapper = self.wrapper.iter().map(|word| with_data_directory(word));
        let words = Vec::from_iter(wrapper.chain([program.into()]));
        let mut command = std::process::Command::new(&words[0]);
        command.args(&words[1..]);
        for (name, value) in &self.environment {
            command.env(name, with_data_directory(value));
        }
        command
    }
}
