//! deqp-runner's baseline: one `name,Status` line for each case that does not pass.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::error::{Error, Result};
use crate::files;
use crate::outcome::Status::{self, *};
use crate::results::{CaseResult, Results};
use crate::text::join;
use crate::yaml::Source;

/// deqp-runner's words, and the statuses that each foresees. The first for a status is its own.
const WORDS: [(&str, &[Status]); 10] = [
    ("Pass", &[Pass]),
    ("Fail", &[Fail]),
    ("Skip", &[Skip]),
    ("Crash", &[Crash]),
    ("Timeout", &[Timeout]),
    ("Flake", &[Flake, Pass, Skip, Fail, Crash, Timeout]),
    ("KnownFlake", &[Flake, Pass, Skip, Fail, Crash, Timeout]),
    ("ExpectedFail", &[Fail, Crash]),
    ("Warn", &[Pass]),
    ("Missing", &[]),
];

struct Entry {
    /// From 0.
    line: usize,
    word: &'static str,
    foresees: &'static [Status],
    /// The comment above its group of lines.
    reason: Arc<str>,
}

pub(super) struct Baseline {
    pub path: PathBuf,
    /// `None` for one that `bless` has taken out.
    lines: Vec<Option<String>>,
    entries: HashMap<String, Entry>,
    pub changed: bool,
}

fn is_content(line: &str) -> bool {
    !line.is_empty() && !line.starts_with('#')
}

/// Mesa names its baselines `*-fails.txt`, so the content decides where there is any.
pub(crate) fn is_baseline(path: &Path) -> bool {
    if files::is_yaml(path) || path.is_dir() {
        return false;
    }
    // A pipe can be read only once.
    let source = path.is_file().then(|| Source::read(path).ok()).flatten();
    let text = source.as_ref().map_or("", |source| &source.text);
    match text.lines().map(str::trim).find(|line| is_content(line)) {
        Some(line) => !line.contains([':', '{']) && !line.starts_with(['-', '%']),
        None => {
            let name = path.to_string_lossy().to_lowercase();
            name.ends_with(".csv") || name.ends_with("fails.txt")
        }
    }
}

fn row(result: &CaseResult) -> String {
    let own = WORDS
        .iter()
        .find(|(_, statuses)| statuses[0] == result.status);
    format!("{},{}", result.id, own.expect("every status has a word").0)
}

/// The baseline under which these results are expected.
pub(crate) fn baseline_of(results: &Results) -> String {
    let failures = results.cases.iter().filter(|case| case.status.is_failure());
    failures.map(|case| row(case) + "\n").collect()
}

impl Baseline {
    pub fn empty(path: &Path) -> Self {
        Self {
            path: path.into(),
            lines: Vec::new(),
            entries: HashMap::new(),
            changed: true,
        }
    }

    pub fn read(source: &Arc<Source>) -> Result<Self> {
        let mut baseline = Self::empty(&source.path);
        let (mut reason, mut in_comment) = (Arc::<str>::from(""), false);
        for (index, line) in source.text.lines().enumerate() {
            baseline.lines.push(Some(line.into()));
            let comment = line.trim().strip_prefix('#');
            match comment {
                Some(more) if in_comment => reason = format!("{reason} {}", more.trim()).into(),
                Some(first) => reason = first.trim().into(),
                None if line.trim().is_empty() => reason = "".into(),
                None => baseline
                    .add(index, line, &reason)
                    .map_err(|error| error.at(&source.place(index + 1, 0, line.chars().count())))?,
            }
            in_comment = comment.is_some();
        }
        baseline.changed = false;
        Ok(baseline)
    }

    fn add(&mut self, index: usize, line: &str, reason: &Arc<str>) -> Result<()> {
        let mut fields = line.split(',').map(str::trim);
        let (Some(id), Some(status)) = (fields.next(), fields.next()) else {
            return Err(Error::new("expected `name,Status` or a comment"));
        };
        let improved = status.strip_prefix("UnexpectedImprovement(");
        let status = improved
            .and_then(|rest| rest.strip_suffix(')'))
            .unwrap_or(status);
        let Some(&(word, foresees)) = WORDS.iter().find(|(word, _)| *word == status) else {
            let words = WORDS.map(|(word, _)| word);
            return Err(Error::new(format!("unknown status `{status}`"))
                .suggest(status, words)
                .help(format!("give one of {}", join(words, ", "))));
        };
        let entry = Entry {
            line: index,
            word,
            foresees,
            reason: reason.clone(),
        };
        match self.entries.insert(id.into(), entry) {
            Some(first) => Err(Error::new(format!(
                "{id} is also listed on line {}",
                first.line + 1
            ))),
            None => Ok(()),
        }
    }

    /// Whether the result is expected, and what there is to say of it.
    pub fn judge(&self, result: &CaseResult) -> (bool, Option<String>) {
        let Some(entry) = self.entries.get(&result.id) else {
            return (!result.status.is_failure(), None);
        };
        let listed = format!("the baseline lists it as {}", entry.word);
        match entry.foresees.contains(&result.status) {
            true if !result.status.is_failure() => (true, None),
            true if !entry.reason.is_empty() => (true, Some(entry.reason.to_string())),
            expected => (expected, Some(listed)),
        }
    }

    /// Comments, and the lines of cases that did not run, stay as they are.
    pub fn bless(&mut self, results: &Results) {
        for result in results.cases.iter().filter(|result| !result.expected) {
            let new = result.status.is_failure().then(|| row(result));
            match self.entries.get(&result.id) {
                Some(entry) => self.lines[entry.line] = new,
                None => self.append(new),
            }
            self.changed = true;
        }
    }

    /// A new line must not fall under the last comment, which would become its reason.
    fn append(&mut self, line: Option<String>) {
        let lines = self.lines.iter().flatten().rev().map(|line| line.trim());
        if lines
            .take_while(|line| !line.is_empty())
            .any(|line| !is_content(line))
        {
            self.lines.push(Some(String::new()));
        }
        self.lines.push(line);
    }

    pub fn text(&self) -> String {
        self.lines
            .iter()
            .flatten()
            .map(|line| format!("{line}\n"))
            .collect()
    }
}
