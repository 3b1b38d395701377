//! Where a run's results go in the directory that `--out` names.

use std::fs;
use std::path::{Path, PathBuf};

use super::Results;
use crate::case::Shard;
use crate::error::{Error, Result};
use crate::files::write_atomically;

impl Results {
    /// Writes `<driver>.json`. If another shard has that, this one gets `<driver>.shard-I-of-N.json`.
    pub fn write(&self, directory: &Path) -> Result<()> {
        let usual = directory.join(format!("{}.json", self.driver.name));
        let path = match self.shard {
            Some(shard) => self.own_file_of(shard, directory).unwrap_or(usual),
            None => usual,
        };
        write_atomically(&path, |out| {
            serde_json::to_writer_pretty(&mut *out, self)?;
            writeln!(out)
        })?;
        self.remove_other_runs(directory)
    }

    /// `None` if the shard can have the usual file.
    fn own_file_of(&self, shard: Shard, directory: &Path) -> Option<PathBuf> {
        let (name, Shard { index, count }) = (&self.driver.name, shard);
        let own = directory.join(format!("{name}.shard-{index}-of-{count}.json"));
        let holder = || {
            Self::read(&directory.join(format!("{name}.json")))
                .ok()?
                .shard
        };
        let is_taken = || holder().is_some_and(|it| it.count == count && it.index != index);
        (own.exists() || is_taken()).then_some(own)
    }

    /// Shards of a run that was split in another way would be taken for part of this one.
    fn remove_other_runs(&self, directory: &Path) -> Result<()> {
        let start = format!("{}.shard-", self.driver.name);
        let is_stale = |name: &str| {
            let numbers = name.strip_prefix(&start)?.strip_suffix(".json")?;
            let shard: Shard = numbers.replace("-of-", "/").parse().ok()?;
            Some(self.shard.is_none_or(|own| own.count != shard.count))
        };
        for entry in fs::read_dir(directory).into_iter().flatten().flatten() {
            if entry.file_name().to_str().and_then(is_stale) == Some(true) {
                let path = entry.path();
                fs::remove_file(&path).map_err(|cause| Error::io("remove", &path, cause))?;
            }
        }
        Ok(())
    }
}
