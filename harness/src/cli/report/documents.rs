//! Writes documents to files or to standard output.

use std::path::{Path, PathBuf};

use crate::cli::output;
use crate::error::{Error, Result};
use crate::files::write_atomically;
use crate::report::markdown::{self, Deviation};
use crate::results::Run;
use crate::text::{complain, count, join, one_line};

const STANDARD_OUTPUT: &str = "-";

/// Where the documents go, and what is said of them.
pub(super) struct Documents {
    /// Whether a document takes standard output, so that the rest must go to standard error.
    piped: bool,
}

impl Documents {
    pub fn new(targets: &[&Option<PathBuf>], inputs: &[Run]) -> Result<Self> {
        let targets = || targets.iter().copied().flatten();
        if let Some(path) = targets().find(|path| inputs.iter().any(|run| run.comes_from(path))) {
            return Err(Error::io("write", path, "it holds the results"));
        }
        match targets().filter(|path| is_piped(path)).count() {
            2.. => Err(Error::new("only one format can go to standard output")),
            piped => Ok(Self { piped: piped == 1 }),
        }
    }

    pub fn say(&self, text: &str) {
        match self.piped {
            true => complain(text),
            false => output::say(&format!("{text}\n")),
        }
    }

    pub fn write(&self, path: &Option<PathBuf>, render: impl FnOnce() -> String) -> Result<()> {
        match path {
            Some(path) if is_piped(path) => output::say(&render()),
            Some(path) => {
                write_text(path, &render())?;
                self.say(&one_line(&format!("wrote {}", path.display())));
            }
            None => {}
        }
        Ok(())
    }

    pub fn write_deviations(&self, directory: &Path, runs: &[Run]) -> Result<()> {
        let reports = markdown::deviations(runs);
        if is_piped(directory) {
            let texts = reports.iter().map(|report| &report.text);
            output::say(&join(texts, "\n---\n\n"));
            return Ok(());
        }
        for report in &reports {
            let path = directory.join(&report.file);
            write_text(&path, &report.text)?;
            if let Some(source) = &report.attachment {
                write_text(&path.with_extension("c"), source)?;
            }
        }
        let index = directory.join("index.md");
        remove_stale_reports(&index, &reports)?;
        write_text(&index, &markdown::index(runs, &reports))?;
        let deviations = count(reports.len(), "deviation");
        self.say(&one_line(&format!(
            "wrote {}, with {deviations}",
            index.display()
        )));
        Ok(())
    }
}

/// Only what the earlier index links to is glvet's to remove.
fn remove_stale_reports(index: &Path, reports: &[Deviation]) -> Result<()> {
    let earlier = std::fs::read_to_string(index).unwrap_or_default();
    for file in markdown::linked_files(&earlier) {
        let path = index.with_file_name(file);
        let kept = reports.iter().find(|report| report.file == file);
        if kept.is_none() {
            remove(&path)?;
        }
        if kept.is_none_or(|report| report.attachment.is_none()) {
            remove(&path.with_extension("c"))?;
        }
    }
    Ok(())
}

fn is_piped(path: &Path) -> bool {
    path == Path::new(STANDARD_OUTPUT)
}

fn remove(path: &Path) -> Result<()> {
    match std::fs::remove_file(path) {
        Err(cause) if path.exists() => Err(Error::io("remove", path, cause)),
        _ => Ok(()),
    }
}

fn write_text(path: &Path, text: &str) -> Result<()> {
    write_atomically(path, |out| out.write_all(text.as_bytes()))
}
