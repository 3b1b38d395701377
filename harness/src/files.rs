//! Finding YAML files, built in or on disk, and writing files whole.

use std::collections::HashSet;
use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use include_dir::{Dir, DirEntry, include_dir};

use crate::error::{Error, Result};
use crate::yaml::Source;

static CASES: Dir = include_dir!("$GLVET_BUILTIN_CASES");
static EXPECTATIONS: Dir = include_dir!("$GLVET_BUILTIN_EXPECTATIONS");
static PROFILES: Dir = include_dir!("$GLVET_BUILTIN_PROFILES");

/// A YAML file that has been found but not yet read.
#[derive(Clone)]
pub(crate) struct YamlFile {
    pub path: PathBuf,
    builtin: Option<&'static [u8]>,
}

impl YamlFile {
    pub fn read(&self) -> Result<Arc<Source>> {
        match self.builtin {
            Some(bytes) => Source::built_in(&self.path, bytes),
            None => Source::read(&self.path),
        }
    }
}

pub(crate) fn builtin_cases() -> Vec<YamlFile> {
    embedded("cases", &CASES)
}

pub(crate) fn builtin_expectations() -> Vec<YamlFile> {
    embedded("expectations", &EXPECTATIONS)
}

/// Each built-in snapshot's name, such as `llvmpipe-22.3`, and text.
pub(crate) fn builtin_snapshots() -> impl Iterator<Item = (String, &'static str)> {
    let files = EXPECTATIONS
        .get_dir("snapshots")
        .into_iter()
        .flat_map(Dir::files);
    let snapshots = files.filter(|file| file.path().extension() == Some("snap".as_ref()));
    snapshots.filter_map(|file| Some((stem(file.path()), file.contents_utf8()?)))
}

pub(crate) fn builtin_profiles() -> Vec<YamlFile> {
    embedded("drivers/profiles", &PROFILES)
}

fn embedded(root: &str, directory: &'static Dir<'static>) -> Vec<YamlFile> {
    let files = |entry: &'static DirEntry<'static>| match entry {
        DirEntry::Dir(inner) => embedded(root, inner),
        DirEntry::File(file) if is_yaml(file.path()) => vec![YamlFile {
            // The same on every system, since it shows in results.
            path: format!("{root}/{}", file.path().display())
                .replace('\\', "/")
                .into(),
            builtin: Some(file.contents()),
        }],
        DirEntry::File(_) => Vec::new(),
    };
    directory.entries().iter().flat_map(files).collect()
}

pub(crate) fn is_yaml(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    extension.eq_ignore_ascii_case("yaml") || extension.eq_ignore_ascii_case("yml")
}

pub(crate) fn stem(path: &Path) -> String {
    path.file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into()
}

/// The file at `path`, or the YAML files below it.
pub(crate) fn find_yaml(path: &Path) -> Result<Vec<YamlFile>> {
    let on_disk = |path| YamlFile {
        path,
        builtin: None,
    };
    Ok(find(path, is_yaml)?.into_iter().map(on_disk).collect())
}

/// The file at `path`, or the `wanted` files below it in name order, hidden ones left out.
pub(crate) fn find(path: &Path, wanted: fn(&Path) -> bool) -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    walk(path, wanted, &mut HashSet::new(), &mut found)?;
    Ok(found)
}

fn walk(
    path: &Path,
    wanted: fn(&Path) -> bool,
    visited: &mut HashSet<PathBuf>,
    found: &mut Vec<PathBuf>,
) -> Result<()> {
    let unreadable = |cause| Error::io("read", path, cause);
    if !fs::metadata(path).map_err(unreadable)?.is_dir() {
        found.push(path.into());
        return Ok(());
    }
    // Links may form a loop.
    if !visited.insert(path.canonicalize().map_err(unreadable)?) {
        return Ok(());
    }
    let entries = fs::read_dir(path).map_err(unreadable)?;
    let names: io::Result<Vec<_>> = entries.map(|entry| Ok(entry?.file_name())).collect();
    let mut names = names.map_err(unreadable)?;
    names.retain(|name| !name.as_encoded_bytes().starts_with(b"."));
    names.sort();
    for child in names.iter().map(|name| path.join(name)) {
        if child.is_dir() || wanted(&child) {
            walk(&child, wanted, visited, found)?;
        }
    }
    Ok(())
}

/// Replaces `path` in one step, so that a reader or a crash never meets half a file.
pub(crate) fn write_atomically(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<()> {
    let write = || {
        // Writes through a link instead of replacing it.
        let target = path.canonicalize().or_else(|_| std::path::absolute(path))?;
        if target.exists() && !target.is_file() {
            return fill(&mut fs::OpenOptions::new().write(true).open(&target)?);
        }
        let directory = target.parent().unwrap_or(Path::new("."));
        fs::create_dir_all(directory)?;
        let file =
            tempfile::Builder::new().make_in(directory, |name| fs::File::create_new(name))?;
        if let Ok(old) = fs::metadata(&target) {
            file.as_file().set_permissions(old.permissions())?;
        }
        let mut buffered = BufWriter::new(file.as_file());
        fill(&mut buffered)?;
        buffered.into_inner()?.sync_all()?;
        file.persist(&target)?;
        Ok(())
    };
    write().map_err(|cause: io::Error| Error::io("write", path, cause))
}
