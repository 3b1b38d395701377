//! Driver profiles.

use std::path::Path;
use std::sync::{Arc, LazyLock};

use glvet_drivers::{Platform, Profile};

use crate::error::{Error, Result};
use crate::yaml::{self, Source};
use crate::{files, layer};

/// The built-in profiles that need not be named; those that name a renderer come first.
pub(crate) fn builtin_profiles() -> Result<Vec<Profile>> {
    static PROFILES: LazyLock<Result<Vec<Profile>>> = LazyLock::new(|| read_builtin("profiles"));
    PROFILES.clone()
}

/// The built-in profiles that run only when they are named.
pub(crate) fn further_profiles() -> Result<Vec<Profile>> {
    read_builtin("further")
}

/// The usual drivers with the layer over them.
pub(crate) fn layered_profiles() -> Result<Vec<Profile>> {
    let layered = |host| profile(host).map(layer::over);
    layer::HOSTS.into_iter().map(layered).collect()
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

/// A built-in driver's name, with or without `+layer`, or the path of a profile.
pub(crate) fn profile(name: &str) -> Result<Profile> {
    let path = Path::new(name);
    if files::is_yaml(path) {
        let mut profile = read_profile(&Source::read(path)?)?;
        profile.resolve_paths(path.parent().unwrap_or(path));
        return Ok(profile);
    }
    if let Some(host) = name.strip_suffix(layer::SUFFIX) {
        return profile(host).map(layer::over);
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
