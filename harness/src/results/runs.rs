//! Takes results files together: the shards of one run become one.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::Results;
use crate::case::Shard;
use crate::error::{Error, Result};
use crate::files;
use crate::text::{join, one_line};

const WHOLE: Shard = Shard { index: 1, count: 1 };
const MOST_NAMED_SHARDS: usize = 16;

/// One run on one driver, from one or more files.
pub(crate) struct Run {
    /// The driver's name, and what tells it from other runs with that name.
    pub label: String,
    pub results: Results,
    parts: Vec<Part>,
}

struct Part {
    path: PathBuf,
    shard: Shard,
    complete: bool,
}

/// Reads files, and the `.json` files below directories.
pub(crate) fn read_runs(paths: &[PathBuf]) -> Result<Vec<Run>> {
    let mut runs: Vec<Run> = Vec::new();
    for path in find_results(paths)? {
        let new = Run::read(path)?;
        match runs.iter_mut().find(|run| run.is_continued_by(&new)) {
            Some(run) => run.absorb(new)?,
            None => runs.push(new),
        }
    }
    tell_apart(&mut runs, |run| {
        let driver = &run.results.driver;
        let release = driver.release.as_ref().map(ToString::to_string);
        release.unwrap_or_else(|| driver.version.clone())
    });
    tell_apart(&mut runs, |run| format!("({})", run.path().display()));
    Ok(runs)
}

/// Results in which nothing ran must not look green. A driver that was merely found may have had
/// nothing to run, as long as another had.
pub(crate) fn require_a_case<'a>(runs: impl IntoIterator<Item = &'a Results>) -> Result<()> {
    let (ran, idle): (Vec<_>, Vec<_>) = runs.into_iter().partition(|run| run.has_run());
    let Some(run) = idle.iter().find(|run| !run.optional || ran.is_empty()) else {
        return Ok(());
    };
    let message = one_line(&format!("no case ran on {}", run.driver.name));
    Err(match run.cases.first() {
        Some(first) => Error::new(message + ": every one was skipped")
            .help(one_line(&format!("{}: {}", first.id, first.message))),
        None => Error::new(message),
    })
}

fn find_results(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for path in paths {
        let below = files::find(path, |file| file.extension() == Some("json".as_ref()))?;
        if below.is_empty() {
            let message = format!("{} holds no results file (.json)", path.display());
            return Err(Error::new(message));
        }
        found.extend(below);
    }
    let mut seen = HashSet::new();
    found.retain(|path| seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())));
    Ok(found)
}

/// Adds a `mark` to each label that several runs have.
fn tell_apart(runs: &mut [Run], mark: impl Fn(&Run) -> String) {
    let labels: Vec<_> = runs.iter().map(|run| run.label.clone()).collect();
    for run in runs {
        if labels.iter().filter(|label| **label == run.label).count() > 1 {
            run.label = format!("{} {}", run.label, mark(run));
        }
    }
}

impl Run {
    fn read(path: PathBuf) -> Result<Self> {
        let results = Results::read(&path)?;
        Ok(Self {
            label: results.driver.name.clone(),
            parts: vec![Part {
                path,
                shard: results.shard.unwrap_or(WHOLE),
                complete: results.complete,
            }],
            results,
        })
    }

    /// Of its first file.
    pub fn path(&self) -> &Path {
        &self.parts[0].path
    }

    pub fn comes_from(&self, path: &Path) -> bool {
        let same = |part: &Part| part.path.canonicalize().ok() == path.canonicalize().ok();
        path.exists() && self.parts.iter().any(same)
    }

    fn shard_count(&self) -> u32 {
        self.parts[0].shard.count
    }

    /// Shards of one driver and version belong together, and so do whole runs of different cases.
    /// The renderer may differ, since it names the machine's processor.
    fn is_continued_by(&self, other: &Run) -> bool {
        let (ours, theirs) = (&self.results.driver, &other.results.driver);
        // A driver that never started has no version.
        let versions = [&ours.version, &theirs.version];
        let same_version = versions[0] == versions[1] || versions.iter().any(|v| v.is_empty());
        let mut cases = other.results.cases.iter();
        ours.name == theirs.name
            && same_version
            && match [self, other].map(|run| run.shard_count() > 1) {
                [true, true] => true,
                [false, false] => cases.all(|case| self.results.case(&case.id).is_none()),
                _ => false,
            }
    }

    fn absorb(&mut self, other: Run) -> Result<()> {
        let new = &other.parts[0];
        let repeated = other
            .results
            .cases
            .iter()
            .find(|case| self.results.case(&case.id).is_some());
        let clashes = |old: &&Part| {
            let is_repeated = old.shard == new.shard && new.shard != WHOLE;
            is_repeated || old.shard.count != new.shard.count
        };
        let problem = match (self.parts.iter().find(clashes), repeated) {
            (Some(old), _) => Some(format!("{} is shard {}", old.path.display(), old.shard)),
            (None, Some(case)) => Some(format!("another shard also has {}", case.id)),
            (None, None) => None,
        };
        if let Some(problem) = problem {
            let (path, name) = (new.path.display(), &self.label);
            let message = format!("{path} is shard {} of {name}, but {problem}", new.shard);
            return Err(Error::new(message).help("give the shards of one run, each once"));
        }
        let (ours, mut theirs) = (&mut self.results, other.results);
        if ours.driver.version.is_empty() {
            ours.driver = theirs.driver;
        }
        for spec in theirs.specs {
            if ours.spec(&spec.id).is_none() {
                ours.specs.push(spec);
            }
        }
        for evidence in theirs.cases.iter_mut().flat_map(|case| &mut case.evidence) {
            let source = theirs.paragraphs.text(&evidence.reproducer);
            evidence.reproducer = ours.paragraphs.store(&source.unwrap_or_default());
        }
        ours.cases.extend(theirs.cases);
        ours.cases.sort_by(|a, b| a.id.cmp(&b.id));
        self.parts.extend(other.parts);
        Ok(())
    }

    /// Whether it would have a result for `id`, had its suite held that case.
    pub fn would_have(&self, id: &str) -> bool {
        let mut holders = self
            .parts
            .iter()
            .filter(|part| part.shard.holds(id))
            .peekable();
        holders.peek().is_some() && holders.all(|part| part.complete)
    }

    /// Says which shards are missing, and which files come from an interrupted run.
    pub fn gaps(&self) -> Vec<String> {
        let count = self.shard_count();
        let absent = (1..=count)
            .map(|index| Shard { index, count })
            .filter(|shard| self.parts.iter().all(|part| part.shard != *shard));
        let named = join(absent.take(MOST_NAMED_SHARDS), ", ");
        let missing = match (count as usize).saturating_sub(self.parts.len()) {
            0 => None,
            1 => Some(format!("shard {named} is missing")),
            2..=MOST_NAMED_SHARDS => Some(format!("shards {named} are missing")),
            many => Some(format!("{many} shards are missing, first {named}")),
        };
        let cut_short = self.parts.iter().filter(|part| !part.complete);
        let interrupted =
            cut_short.map(|part| format!("the run in {} was interrupted", part.path.display()));
        let gaps = missing.into_iter().chain(interrupted);
        gaps.map(|gap| format!("{}: {gap}", self.label)).collect()
    }
}
