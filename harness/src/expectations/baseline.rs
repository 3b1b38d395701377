//! deqp-runner's baseline: one `name,Status` line for each case that does not pass.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Judge, paragraph};
use crate::error::{Error, Result};
use crate::files;
use crate::identity::Identity;
use crate::outcome::Kind;
use crate::outcome::Status::{self, *};
use crate::results::{CaseResult, Results};
use crate::text::{join, one_line};
use crate::yaml::Source;

/// deqp-runner's words, and the statuses that each foresees. The first for a status is its own.
const WORDS: [(&str, &[Status]); 11] = [
    ("Pass", &[Pass]),
    ("Fail", &[Fail]),
    ("Skip", &[Skip]),
    ("Crash", &[Crash]),
    ("Timeout", &[Timeout]),
    ("Flake", &[Flake, Pass, Skip, Fail]),
    ("KnownFlake", &[Flake, Pass, Skip, Fail]),
    ("UnexpectedPass", &[Pass]),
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
    let is_row = |line: &str| {
        let is_plain = !line.contains([':', '{']) && !line.starts_with(['-', '%']);
        is_plain || fields(line).is_some_and(|(_, status)| word(status).is_some())
    };
    match text.lines().map(str::trim).find(|line| is_content(line)) {
        Some(line) => is_row(line),
        None => {
            let name = path.to_string_lossy().to_lowercase();
            name.ends_with(".csv") || name.ends_with("fails.txt")
        }
    }
}

/// A row's name and status, either of which may be in quotes.
fn fields(line: &str) -> Option<(String, &str)> {
    let (name, rest) = match line.trim().strip_prefix('"') {
        Some(quoted) => {
            let (name, rest) = quoted.split_once("\",")?;
            (name.replace("\"\"", "\""), rest)
        }
        None => line.split_once(',').map(|it| (it.0.trim().into(), it.1))?,
    };
    Some((name, rest.split(',').next()?.trim().trim_matches('"')))
}

fn word(status: &str) -> Option<(&'static str, &'static [Status])> {
    let improved = status.strip_prefix("UnexpectedImprovement(");
    let status = improved
        .and_then(|it| it.strip_suffix(')'))
        .unwrap_or(status);
    WORDS.into_iter().find(|(word, _)| *word == status)
}

fn row(id: &str, status: Status) -> String {
    let own = WORDS.iter().find(|(_, statuses)| statuses[0] == status);
    let (id, word) = (one_line(id), own.expect("every status has a word").0);
    match id.contains([',', '"']) || id.starts_with('#') {
        true => format!("\"{}\",{word}", id.replace('"', "\"\"")),
        false => format!("{id},{word}"),
    }
}

/// The comment that lets a flake end as this one did.
fn death_comment(result: &CaseResult) -> Option<String> {
    let death = result.death().filter(|_| result.status == Flake)?;
    Some(format!("It may {}.", death.name()))
}

/// Whether a word of the comment starts with the kind's name, as "hangs" does and "change" does not.
fn mentions(comment: &str, kind: Kind) -> bool {
    let comment = comment.to_lowercase();
    let mut words = comment.split(|c: char| !c.is_alphabetic());
    words.any(|word| word.starts_with(kind.name()))
}

/// The baseline under which these results are expected.
pub(crate) fn baseline_of(results: &Results) -> String {
    let failures = results.cases.iter().filter(|case| case.status.is_failure());
    let lines = |case: &CaseResult| match (death_comment(case), row(&case.id, case.status)) {
        (Some(comment), row) => format!("# {comment}\n{row}\n\n"),
        (None, row) => row + "\n",
    };
    failures.map(lines).collect()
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
        let Some((id, status)) = fields(line) else {
            return Err(Error::new("expected `name,Status` or a comment"));
        };
        let Some((word, foresees)) = word(status) else {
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
        match self.entries.insert(id.clone(), entry) {
            Some(first) => Err(Error::new(format!(
                "{id} is also listed on line {}",
                first.line + 1
            ))),
            None => Ok(()),
        }
    }

    /// Whether the result is expected, and what there is to say of it.
    pub fn judge(&self, result: &CaseResult, driver: &Identity) -> (bool, Option<String>) {
        let Some(entry) = self.entries.get(&result.id) else {
            return (!result.status.is_failure(), None);
        };
        let listed = format!("the baseline lists it as {}", entry.word);
        let foreseen = match result.death() {
            // A flake excuses a crash or a hang only if its comment has that word.
            Some(death) if entry.foresees.contains(&Flake) => mentions(&entry.reason, death),
            _ => entry.foresees.contains(&result.status) || result.is_outgrown_by(driver),
        };
        match foreseen {
            true if !result.status.is_failure() => (true, None),
            true if !entry.reason.is_empty() => (true, Some(entry.reason.to_string())),
            expected => (expected, Some(listed)),
        }
    }

    /// Comments, and the lines of cases that did not run, stay as they are. A new line gets the
    /// built-in reason, if there is one, as its comment.
    pub fn bless(&mut self, results: &Results, builtin: &Judge) {
        let mut new = Vec::new();
        for result in &results.cases {
            let (entry, flake) = (self.entries.get(&result.id), builtin.flake(&result.id));
            let starts_to_flake = entry.is_none() && flake.is_some() && result.status != Skip;
            if result.expected && !starts_to_flake {
                continue;
            }
            self.changed = true;
            let result = CaseResult {
                status: if starts_to_flake {
                    Flake
                } else {
                    result.status
                },
                ..result.clone()
            };
            let line = result
                .status
                .is_failure()
                .then(|| row(&result.id, result.status));
            let death = death_comment(&result);
            if let Some(entry) = entry {
                self.lines[entry.line] = line.clone().filter(|_| death.is_none());
                if death.is_none() {
                    continue;
                }
            }
            let known = flake.or_else(|| builtin.excuse(&result, None));
            let reason = known.map(|entry| paragraph(&entry.deviation.reason));
            new.extend(line.map(|line| (join(reason.iter().chain(&death), " "), line)));
        }
        new.sort();
        for alike in new.chunk_by(|a, b| a.0 == b.0) {
            self.append(&alike[0].0, alike.iter().map(|row| row.1.clone()));
        }
    }

    /// New lines must not fall under the last comment, which would become their reason.
    fn append(&mut self, comment: &str, rows: impl Iterator<Item = String>) {
        let lines = self.lines.iter().flatten().rev().map(|line| line.trim());
        let mut last_group = lines.take_while(|line| !line.is_empty());
        if last_group.any(|line| !is_content(line) || !comment.is_empty()) {
            self.lines.push(Some(String::new()));
        }
        if !comment.is_empty() {
            self.lines.push(Some(format!("# {comment}")));
        }
        self.lines.extend(rows.map(Some));
    }

    pub fn text(&self) -> String {
        self.lines
            .iter()
            .flatten()
            .map(|line| format!("{line}\n"))
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_flake_excuses_a_hang_only_if_its_comment_has_that_word() {
        let hang = CaseResult {
            id: "a".into(),
            status: Timeout,
            ..CaseResult::default()
        };
        for (comment, is_excused) in [
            ("It may hang.", true),
            ("Hangs at times.", true),
            ("The texels change.", false),
        ] {
            let text = format!("# {comment}\na,Flake\n");
            let source = Source::decode(Path::new("b.csv"), text.as_bytes()).unwrap();
            let (expected, _) = Baseline::read(&source)
                .unwrap()
                .judge(&hang, &Identity::default());
            assert_eq!(expected, is_excused, "{comment}");
        }
    }
}
