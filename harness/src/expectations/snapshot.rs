//! A directory keeps each record as an insta snapshot, which `cargo test` compares too.

use std::path::{Path, PathBuf};

use super::Expectations;
use super::record::Record;
use crate::case::Case;
use crate::error::Result;
use crate::files;
use crate::identity::Identity;
use crate::outcome::Status;
use crate::yaml::{self, Source};

const DIRECTORY: &str = "snapshots";
const HEADER: &str = "---\nsource: harness/tests/suite.rs\n---\n";

pub(super) struct Snapshot {
    pub path: PathBuf,
    pub record: Record,
    pub changed: bool,
}

/// What follows insta's header.
fn body(text: &str) -> &str {
    let parts = text
        .strip_prefix("---")
        .and_then(|it| it.split_once("\n---"));
    parts.map_or(text, |(_, body)| body.trim_start())
}

/// Whether a snapshot has a line for each case, as those of glvet 0.1.0 do.
pub(crate) fn is_listing(text: &str) -> bool {
    !body(text).starts_with("driver:")
}

impl Snapshot {
    pub fn builtin() -> Result<Vec<Self>> {
        let read = |(name, text): (String, &str)| {
            let path = Path::new("expectations").join(DIRECTORY);
            Self::parse(path.join(name + ".snap"), text).transpose()
        };
        files::builtin_snapshots().filter_map(read).collect()
    }

    pub fn find(expectations: &Path) -> Result<Vec<Self>> {
        let directory = expectations.join(DIRECTORY);
        if !directory.is_dir() {
            return Ok(Vec::new());
        }
        let mut snapshots = Vec::new();
        for path in files::find(&directory, |it| it.extension() == Some("snap".as_ref()))? {
            let source = Source::read(&path)?;
            snapshots.extend(Self::parse(path, &source.text)?);
        }
        Ok(snapshots)
    }

    fn parse(path: PathBuf, text: &str) -> Result<Option<Self>> {
        if is_listing(text) {
            return Ok(None);
        }
        // Empty lines in place of the header keep the line numbers true.
        let header = &text[..text.len() - body(text).len()];
        let text = "\n".repeat(header.lines().count()) + body(text);
        let root = yaml::parse(&Source::decode(&path, text.as_bytes())?)?;
        Ok(Some(Self {
            record: yaml::deserialize(&root)?,
            path,
            changed: false,
        }))
    }

    pub fn text(&self) -> String {
        format!("{HEADER}{}", yaml::rewrite::fresh(&self.record))
    }
}

impl Expectations {
    /// The name of the driver's snapshot, such as `llvmpipe-22.3.6`, whether or not it exists.
    pub fn snapshot_name(&self, driver: &Identity) -> String {
        let mut snapshots = self.snapshots.iter();
        if let Some(own) = snapshots.find(|it| it.record.is_replaced_by(driver)) {
            return files::stem(&own.path);
        }
        let stem = Record::empty(driver).label().replace(' ', "-");
        // The same driver may run on another device.
        let numbered = (2..).map(|number| format!("{stem}-{number}"));
        let is_free = |name: &String| {
            let mut snapshots = self.snapshots.iter();
            snapshots.all(|snapshot| files::stem(&snapshot.path) != *name)
        };
        let mut names = [stem.clone()].into_iter().chain(numbered);
        names.find(is_free).expect("the numbers do not end")
    }

    pub(super) fn snapshot_path(&self, home: &Path, driver: &Identity) -> PathBuf {
        let name = self.snapshot_name(driver);
        home.join(DIRECTORY).join(name + ".snap")
    }

    /// What the driver's snapshot holds after a run of all `cases`.
    pub fn snapshot_body(
        &self,
        driver: &Identity,
        cases: &[Case],
        status: impl Fn(&Case) -> Option<Status>,
    ) -> String {
        let judge = self.of(driver);
        let result = |case: &Case| Some(judge.recordable(&case.id, status(case)?));
        yaml::rewrite::fresh(&Record::empty(driver).updated(driver, cases, result))
    }

    /// Whether a snapshot's text is of the very build that `driver` is.
    pub fn is_snapshot_of(text: &str, driver: &Identity) -> bool {
        let snapshot = Snapshot::parse(PathBuf::new(), text).ok().flatten();
        snapshot.is_some_and(|snapshot| snapshot.record.has_build_of(driver))
    }
}
