//! Records a run in the expectations.

use std::path::{Path, PathBuf};

use super::judge::{Entry, is_variant, supports_apply};
use super::record::Record;
use super::snapshot::Snapshot;
use super::{Content, Deviation, Expectations, File, Judge, KnownFailure, KnownStep, matches_id};
use crate::case::Case;
use crate::error::Result;
use crate::files::write_atomically;
use crate::identity::Identity;
use crate::outcome::Status;
use crate::results::{CaseResult, Results, UNJUDGED};
use crate::text::difference;
use crate::yaml::rewrite;

/// What `bless` needs besides the results.
pub(crate) struct Blessing<'a> {
    /// The file or directory that the expectations came from.
    pub home: &'a Path,
    /// All of the suite, also those that did not run.
    pub cases: &'a [Case],
    /// Whether they are the built-in cases, so that none of their specs' topics is missing.
    pub has_whole_specs: bool,
    /// A failure that these know keeps their reason.
    pub builtin: &'a Expectations,
}

/// A deviation's file, title and reason.
struct Explanation {
    path: PathBuf,
    title: Option<String>,
    reason: String,
}

impl Expectations {
    /// Makes every result expected. They must have been judged by these expectations.
    pub fn bless(&mut self, results: &Results, blessing: &Blessing) {
        let driver = &results.driver;
        let builtin = blessing.builtin.of(driver);
        if let Some(baseline) = &mut self.baseline {
            return baseline.bless(results, &builtin);
        }
        let own_file = match blessing.home.is_dir() {
            true => blessing.home.join(format!("{}.yaml", entry_name(driver))),
            false => blessing.home.into(),
        };
        for result in self.unlisted(results, &builtin) {
            let earlier = self.forget(driver, &result.id, blessing.cases);
            let known = match result.status {
                Status::Pass => builtin.flake(&result.id),
                _ => builtin.excuse(result, None),
            };
            let Some(failure) = known_failure(result, known) else {
                continue;
            };
            let explanation = earlier.unwrap_or_else(|| Explanation {
                path: own_file.clone(),
                title: known.and_then(|entry| entry.deviation.title.clone()),
                reason: known.map_or(UNJUDGED, |it| &it.deviation.reason).into(),
            });
            self.add(driver, &result.id, failure, explanation);
        }
        self.update_supports(driver);
        self.update_record(results, blessing);
    }

    /// The results for which the deviations must change.
    fn unlisted<'a>(&self, results: &'a Results, builtin: &Judge) -> Vec<&'a CaseResult> {
        let judge = self.of(&results.driver);
        let is_unlisted = |result: &&CaseResult| match result.status {
            Status::Skip => false,
            // A known flake that passed now may fail in the next run.
            Status::Pass if result.expected => {
                builtin.may_flake(&result.id) && !judge.may_flake(&result.id)
            }
            Status::Pass => true,
            _ => !result.expected && judge.excuse(result, None).is_none(),
        };
        results.cases.iter().filter(is_unlisted).collect()
    }

    fn file(&mut self, path: &Path) -> &mut Content {
        let new = File {
            path: path.into(),
            content: Content {
                format: Some(1),
                ..Content::default()
            },
            original: None,
        };
        &mut find_or_add(&mut self.files, |file| file.path == path, new).content
    }

    /// Takes the case off this driver's strict deviations, and says how it was explained there.
    /// The others also stand for other versions, and the record says where they show.
    fn forget(&mut self, driver: &Identity, id: &str, cases: &[Case]) -> Option<Explanation> {
        let mut earlier = None;
        for file in self.files.iter_mut().filter(|file| file.is_strict()) {
            let mut of_others = Vec::new();
            file.content.deviations.retain_mut(|deviation| {
                let lists = deviation.failures.iter().any(|known| known.lists(id));
                if !lists || !deviation.applies_to(driver) {
                    return true;
                }
                let names = deviation.drivers.iter().cloned();
                let (own, others): (Vec<_>, _) = match is_variant(driver) {
                    true => names.partition(|name| *name == driver.name),
                    false => names.partition(|name| driver.goes_by(name)),
                };
                if own.is_empty() {
                    return true;
                }
                // The other drivers of a shared entry keep all of it.
                deviation.drivers = own;
                of_others.extend((!others.is_empty()).then(|| Deviation {
                    drivers: others,
                    ..deviation.clone()
                }));
                earlier = Some(Explanation {
                    path: file.path.clone(),
                    title: deviation.title.clone(),
                    reason: deviation.reason.clone(),
                });
                let failures = &mut deviation.failures;
                failures.retain_mut(|known| known.remove(id, cases));
                !failures.is_empty()
            });
            file.content.deviations.extend(of_others);
        }
        earlier
    }

    fn add(&mut self, driver: &Identity, id: &str, failure: KnownFailure, why: Explanation) {
        let new = Deviation {
            drivers: vec![entry_name(driver).into()],
            versions: None,
            title: why.title,
            reason: why.reason,
            failures: Vec::new(),
        };
        let is_same = |old: &Deviation| {
            old.drivers == new.drivers && old.reason == new.reason && old.applies_to(driver)
        };
        let deviations = &mut self.file(&why.path).deviations;
        let failures = &mut find_or_add(deviations, is_same, new.clone()).failures;
        let is_alike = |old: &KnownFailure| {
            (old.status, &old.steps, &old.observed)
                == (failure.status, &failure.steps, &failure.observed)
        };
        let cases = &mut find_or_add(failures, is_alike, failure.clone()).cases;
        cases.push(id.into());
    }

    /// Records have taken over from `supports`, so it is only kept true where a file has it.
    fn update_supports(&mut self, driver: &Identity) {
        let supports = self.files.iter_mut();
        let supports = supports.flat_map(|file| &mut file.content.supports);
        for (_, specs) in supports.filter(|(name, _)| supports_apply(name, driver)) {
            for (spec, offered) in &driver.specs {
                if let Some(apis) = specs.get_mut(spec) {
                    apis.retain(|api| offered.contains(api));
                }
            }
            specs.retain(|_, apis| !apis.is_empty());
        }
    }

    fn update_record(&mut self, results: &Results, blessing: &Blessing) {
        let (driver, home) = (&results.driver, blessing.home);
        let (empty, judge) = (Record::empty(driver), self.of(driver));
        let is_own = |record: &Record| record.is_replaced_by(driver);
        let old = self.records().find(|it| is_own(it)).unwrap_or(&empty);
        let mut new = old.updated(driver, blessing.cases, |case| {
            Some(judge.recordable(&case.id, results.case(&case.id)?.status))
        });
        if blessing.has_whole_specs {
            new.prune(blessing.cases);
        }
        let inline = self.files.iter_mut();
        let mut inline = inline.flat_map(|file| &mut file.content.records);
        if let Some(record) = inline.find(|record| is_own(record)) {
            *record = new;
        } else if home.is_dir() {
            let first = Snapshot {
                path: self.snapshot_path(home, driver),
                record: empty,
                changed: true,
            };
            let snapshot = find_or_add(&mut self.snapshots, |it| is_own(&it.record), first);
            snapshot.changed |= snapshot.record != new;
            snapshot.record = new;
        } else {
            self.file(home).records.push(new);
        }
    }

    /// Writes the files that changed, and gives each one's path and difference.
    pub fn save(&self) -> Result<Vec<(PathBuf, String)>> {
        let files = self.files.iter().filter_map(|file| {
            let text = match &file.original {
                Some((_, old)) if *old == file.content => return None,
                Some((root, old)) => rewrite::edited(&root.place().source, old, &file.content),
                None => rewrite::fresh(&file.content),
            };
            Some((&file.path, text))
        });
        let snapshots = self.snapshots.iter().filter(|snapshot| snapshot.changed);
        let baseline = self.baseline.iter().filter(|baseline| baseline.changed);
        let save = |(path, new): (&PathBuf, String)| {
            let old = std::fs::read_to_string(path).unwrap_or_default();
            let ending = if old.contains("\r\n") { "\r\n" } else { "\n" };
            let new = new.replace('\n', ending);
            write_atomically(path, |out| out.write_all(new.as_bytes()))?;
            Ok((path.clone(), difference(&old, &new).replace('\r', "")))
        };
        files
            .chain(snapshots.map(|it| (&it.path, it.text())))
            .chain(baseline.map(|it| (&it.path, it.text())))
            .map(save)
            .collect()
    }

    /// How many kinds of failure still lack a reason.
    pub fn unjudged(&self) -> usize {
        let deviations = self.files.iter().flat_map(|file| &file.content.deviations);
        let unjudged = deviations.filter(|deviation| deviation.reason == UNJUDGED);
        unjudged.map(|deviation| deviation.failures.len()).sum()
    }
}

fn entry_name(driver: &Identity) -> &str {
    match is_variant(driver) {
        true => &driver.name,
        false => &driver.known_as,
    }
}

/// The entry for a result, as yet without cases; `None` for a plain pass. What a built-in entry
/// says was seen over many runs, so it is kept.
fn known_failure(result: &CaseResult, builtin: Option<&Entry>) -> Option<KnownFailure> {
    let builtin = builtin.map(|entry| entry.known);
    let builtin = builtin.filter(|known| known.lists(&result.id));
    let is_flake = result.status == Status::Flake || builtin.is_some_and(KnownFailure::is_flake);
    let flake = is_flake.then_some(Status::Flake);
    // Where a case meets several bugs, the entry of the first excuses only some of its steps.
    let suffices = |known: &&KnownFailure| result.status == Status::Pass || known.excuses(result);
    let failure = match builtin.filter(suffices) {
        Some(known) if known.is_flake() || known.observed.is_none() => KnownFailure {
            status: flake.or(known.status),
            ..known.clone()
        },
        _ if result.status == Status::Pass => return None,
        _ if result.failures.is_empty() => KnownFailure {
            status: Some(result.status),
            observed: Some(result.message.clone()),
            ..KnownFailure::default()
        },
        _ => KnownFailure {
            status: flake,
            steps: KnownStep::of(&result.failures, true),
            ..KnownFailure::default()
        },
    };
    Some(KnownFailure {
        cases: Vec::new(),
        ..failure
    })
}

impl KnownFailure {
    /// Spells out a glob that matches `id`. False if no case is left.
    fn remove(&mut self, id: &str, cases: &[Case]) -> bool {
        let without = |glob: String| match matches_id(&glob, id) {
            true => cases
                .iter()
                .filter(|other| other.id != id && matches_id(&glob, &other.id))
                .map(|other| other.id.clone())
                .collect(),
            false => vec![glob],
        };
        self.cases = self.cases.drain(..).flat_map(without).collect();
        !self.cases.is_empty()
    }
}

fn find_or_add<T>(items: &mut Vec<T>, wanted: impl Fn(&T) -> bool, new: T) -> &mut T {
    let index = items.iter().position(wanted).unwrap_or_else(|| {
        items.push(new);
        items.len() - 1
    });
    &mut items[index]
}
