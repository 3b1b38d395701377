//! Driver profiles, and who a driver says that it is.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::{Arc, LazyLock};

use glvet_drivers::{Api, Platform, Profile};
use serde::{Deserialize, Serialize};

use crate::case::Suite;
use crate::error::{Error, Result};
use crate::files;
use crate::gl::Features;
use crate::worker::Offer;
use crate::yaml::{self, Source};

/// The built-in profiles that need not be named; those that name a renderer come first.
pub(crate) fn builtin_profiles() -> Result<Vec<Profile>> {
    static PROFILES: LazyLock<Result<Vec<Profile>>> = LazyLock::new(|| read_builtin("profiles"));
    PROFILES.clone()
}

/// The built-in profiles that run only when they are named.
pub(crate) fn further_profiles() -> Result<Vec<Profile>> {
    read_builtin("further")
}

fn read_builtin(directory: &str) -> Result<Vec<Profile>> {
    let files = files::builtin_profiles();
    let mut profiles: Vec<_> = files
        .iter()
        .filter(|file| {
            file.path
                .parent()
                .is_some_and(|parent| parent.ends_with(directory))
        })
        .map(|file| read_profile(&file.read()?))
        .collect::<Result<_>>()?;
    profiles.sort_by_key(|profile| (profile.renderer.is_none(), profile.name == "native"));
    Ok(profiles)
}

fn read_profile(source: &Arc<Source>) -> Result<Profile> {
    let root = yaml::parse(source)?;
    let mut profile: Profile = yaml::deserialize(&root)?;
    if let Some(name) = root
        .get("name")
        .filter(|_| profile.name.contains(['/', '\\']))
    {
        return Err(name.error("a driver's name becomes a file name, so it cannot hold a slash"));
    }
    if profile.name.is_empty() {
        profile.name = files::stem(&source.path);
    }
    Ok(profile)
}

/// A built-in driver's name, or the path of a profile.
pub(crate) fn profile(name: &str) -> Result<Profile> {
    let path = Path::new(name);
    if files::is_yaml(path) {
        let mut profile = read_profile(&Source::read(path)?)?;
        profile.resolve_paths(path.parent().unwrap_or(path));
        return Ok(profile);
    }
    let builtin = [builtin_profiles()?, further_profiles()?].concat();
    let names = || builtin.iter().map(|profile| &profile.name);
    builtin
        .iter()
        .find(|profile| profile.name == name)
        .cloned()
        .ok_or_else(|| {
            Error::new(format!("unknown driver `{name}`"))
                .suggest(name, names())
                .help(
                    "give a name that `glvet drivers` lists, a profile's .yaml file, or --egl PATH",
                )
        })
}

/// Whether a built-in profile is the reference with other choices.
pub(crate) fn is_variant(profile: &Profile) -> bool {
    profile.platform == Platform::Linked && profile.renderer.is_none()
}

pub(crate) fn profile_for_library(path: &Path) -> Profile {
    let mut profile = Profile::default();
    profile.name = "egl".into();
    profile.library = Some(path.into());
    profile.resolve_paths(Path::new("."));
    profile
}

/// The `driver` of a results file. All but the name is empty if the driver never started.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Identity {
    pub name: String,
    pub vendor: String,
    pub renderer: String,
    pub version: String,
    /// The name that its expectations go by: that of the built-in driver with its renderer, if any.
    #[serde(default)]
    pub known_as: String,
    /// The driver's own version, such as Mesa's.
    pub release: Option<semver::Version>,
    /// The APIs on which it offers each spec of the run.
    #[serde(default)]
    pub specs: BTreeMap<String, Vec<Api>>,
    #[serde(default)]
    pub contexts: Offer,
}

impl Identity {
    pub fn new(profile: &Profile, contexts: Offer, suite: &Suite) -> Result<Self> {
        let working = || contexts.values().flatten();
        let mut identity = Self {
            name: profile.name.clone(),
            known_as: profile.name.clone(),
            ..Self::default()
        };
        if let Some(first) = working().next() {
            (identity.vendor, identity.renderer) = (first.vendor.clone(), first.renderer.clone());
            (identity.version, identity.release) = (first.version.clone(), release(&first.version));
            let same = |known: &Profile| {
                known.renderer.is_some() && known.matches_renderer(&first.renderer)
            };
            if let Some(known) = builtin_profiles()?.into_iter().find(same) {
                identity.known_as = known.name;
            }
        }
        for (id, spec) in &suite.specs {
            let apis = working()
                .filter(|features| spec.is_offered_by(features))
                .map(|features| features.api);
            identity.specs.insert(id.clone(), apis.collect());
        }
        Ok(Self {
            contexts,
            ..identity
        })
    }

    /// False if the driver crashed or hung as it started.
    pub fn has_started(&self) -> bool {
        !self.contexts.is_empty()
    }

    pub fn working_contexts(&self) -> impl Iterator<Item = &Features> {
        self.contexts.values().flatten()
    }

    /// Whether expectations for a driver of that name are meant for this one.
    pub fn goes_by(&self, name: &str) -> bool {
        name == self.name || name == self.known_as
    }

    /// The name that its supported specs go by. Without EGL, the same renderer offers fewer.
    pub fn support_name(&self) -> &String {
        let through_egl = self
            .working_contexts()
            .all(|features| features.egl.is_some());
        if through_egl {
            &self.known_as
        } else {
            &self.name
        }
    }

    /// The version string of that kind of context, or why there is none, if the results say.
    pub fn version_of(&self, api: Api) -> Option<String> {
        Some(match self.contexts.get(&api)? {
            Ok(features) => features.version.clone(),
            Err(cause) => format!("none: {cause}"),
        })
    }

    /// For reports only: nothing runs differently on the reference.
    pub fn is_reference(&self) -> bool {
        self.known_as == "reference"
    }

    pub fn offers(&self, spec: &str) -> bool {
        self.specs.get(spec).is_none_or(|apis| !apis.is_empty())
    }
}

/// The first dotted number after the GL version.
fn release(version: &str) -> Option<semver::Version> {
    let words = version.split([' ', '(', ')', '-']);
    let mut numbers =
        words.filter(|word| word.contains('.') && word.starts_with(|c: char| c.is_ascii_digit()));
    let mut parts = numbers.nth(1)?.split('.').map(|part| part.parse().ok());
    Some(semver::Version::new(
        parts.next()??,
        parts.next()??,
        parts.next().flatten().unwrap_or(0),
    ))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_release_follows_the_gl_version() {
        for (version, release) in [
            ("4.5 (Compatibility Profile) Mesa 22.3.6", "22.3.6"),
            ("OpenGL ES 3.2 Mesa 25.1.0-devel (git-0a1b)", "25.1.0"),
            ("OpenGL ES 3.1.0 (ANGLE 2.1.27 git hash: ab12)", "2.1.27"),
            ("4.6.0 NVIDIA 550.54", "550.54.0"),
        ] {
            assert_eq!(super::release(version).unwrap().to_string(), release);
        }
        assert_eq!(super::release("OpenGL ES 2.0"), None);
    }
}
