//! Keeps workers away from the shader cache of the user's other programs.
//!
//! Some runs leave Mesa's cache with a count of its size that is gigabytes too high. Mesa then
//! evicts whatever it adds, and every program that shares the cache becomes slow.

use std::env;
use std::path::PathBuf;
use std::process::Command;

const DIRECTORY: &str = "MESA_SHADER_CACHE_DIR";
const LIMIT: &str = "MESA_SHADER_CACHE_MAX_SIZE";
/// Far above such a count. The built-in cases add about 100 MB for each build of Mesa.
const NO_LIMIT: &str = "1000G";

fn own_directory() -> Option<PathBuf> {
    let named = env::var_os("XDG_CACHE_HOME").filter(|path| !path.is_empty());
    let caches = named.map(PathBuf::from);
    let directory = caches
        .or_else(|| Some(env::home_dir()?.join(".cache")))?
        .join("glvet");
    // Mesa makes only the last part of the path.
    std::fs::create_dir_all(&directory).ok()?;
    Some(directory)
}

/// A setting of the user's, or of the profile's, stands.
pub(super) fn set_apart(worker: &mut Command) {
    let is_set = |name| env::var_os(name).is_some() || worker.get_envs().any(|it| it.0 == name);
    if cfg!(windows) || is_set(DIRECTORY) {
        return;
    }
    let limit = (!is_set(LIMIT)).then_some((LIMIT, NO_LIMIT));
    if let Some(directory) = own_directory() {
        worker.env(DIRECTORY, directory).envs(limit);
    }
}
