//! Records a run in the expectations.

use std::path::{Path, PathBuf};

use super::{Content, Deviation, Expectations, File, KnownFailure, UNJUDGED, matches};
use crate::drivers::Identity;
use crate::error::Result;
use crate::files::write_atomically;
use crate::outcome::Status;
use crate::results::{CaseResult, Results};
use crate::text::difference;
use crate::yaml;

impl Expectations {
    /// Makes every result expected. `home` is the file or directory that the expectations came
    /// from, and `all_ids` are the suite's ids, also those that did not run.
    pub fn bless(&mut self, results: &Results, all_ids: &[&str], home: &Path) {
        if let Some(baseline) = &mut self.baseline {
            return baseline.bless(results);
        }
        let driver = &results.driver;
        let own_file = match home.is_dir() {
            true => home.join(format!("{}.yaml", driver.known_as)),
            false => home.into(),
        };
        for result in results
            .cases
            .iter()
            .filter(|result| !result.expected && result.status != Status::Skip)
        {
            let earlier = self.forget(driver, &result.id, all_ids);
            if result.status.is_failure() {
                let (path, reason) = earlier.unwrap_or((own_file.clone(), UNJUDGED.into()));
                self.file(&path).record(driver, result, reason);
            }
        }
        let recorded = self
            .files
            .iter()
            .find(|file| file.content.supports.contains_key(driver.support_name()));
        let path = recorded.map_or(own_file, |file| file.path.clone());
        let file = self.file(&path);
        let before = file.content.supports.clone();
        let supports = file
            .content
            .supports
            .entry(driver.support_name().clone())
            .or_default();
        supports.extend(driver.specs.clone());
        supports.retain(|_, apis| !apis.is_empty());
        file.changed |= before != file.content.supports;
    }

    fn file(&mut self, path: &Path) -> &mut File {
        let new = File {
            path: path.into(),
            content: Content::default(),
            comments: String::new(),
            changed: true,
        };
        find_or_add(&mut self.files, |file| file.path == path, new)
    }

    /// Takes the case off this driver's deviations, and gives the file and reason that it had.
    fn forget(
        &mut self,
        driver: &Identity,
        id: &str,
        all_ids: &[&str],
    ) -> Option<(PathBuf, String)> {
        let mut earlier = None;
        for file in &mut self.files {
            let mut of_others = Vec::new();
            for deviation in &mut file.content.deviations {
                if !deviation.applies_to(driver)
                    || !deviation.failures.iter().any(|known| known.lists(id))
                {
                    continue;
                }
                // The other drivers of a shared entry keep all of it.
                let (own, others) = deviation
                    .drivers
                    .drain(..)
                    .partition(|name| driver.goes_by(name));
                deviation.drivers = own;
                of_others.push(Deviation {
                    drivers: others,
                    ..deviation.clone()
                });
                deviation
                    .failures
                    .retain_mut(|known| known.remove(id, all_ids));
                earlier = Some((file.path.clone(), deviation.reason.clone()));
                file.changed = true;
            }
            file.content.deviations.extend(of_others);
            file.content.deviations.retain(|deviation| {
                !deviation.drivers.is_empty() && !deviation.failures.is_empty()
            });
        }
        earlier
    }

    /// Writes the files that changed, and gives each one's path and difference.
    pub fn save(&mut self) -> Result<Vec<(PathBuf, String)>> {
        let files = self
            .files
            .iter_mut()
            .filter(|file| file.changed)
            .map(|file| {
                file.content.format = Some(1);
                let text = format!("{}{}", file.comments, yaml::serialize(&file.content));
                (&file.path, text)
            });
        let baseline = self.baseline.iter().filter(|baseline| baseline.changed);
        let save = |(path, new): (&PathBuf, String)| {
            let old = std::fs::read_to_string(path).unwrap_or_default();
            write_atomically(path, |out| out.write_all(new.as_bytes()))?;
            Ok((path.clone(), difference(&old, &new)))
        };
        files
            .chain(baseline.map(|it| (&it.path, it.text())))
            .map(save)
            .collect()
    }

    pub fn unjudged(&self) -> usize {
        let deviations = self.files.iter().flat_map(|file| &file.content.deviations);
        deviations
            .filter(|deviation| deviation.reason == UNJUDGED)
            .count()
    }
}

impl KnownFailure {
    /// Spells out a glob that matches `id`. False if no case is left.
    fn remove(&mut self, id: &str, all_ids: &[&str]) -> bool {
        let without = |glob: String| match matches(&glob, id) {
            true => all_ids
                .iter()
                .filter(|&&other| other != id && matches(&glob, other))
                .map(|id| id.to_string())
                .collect(),
            false => vec![glob],
        };
        self.cases = self.cases.drain(..).flat_map(without).collect();
        !self.cases.is_empty()
    }
}

impl File {
    fn record(&mut self, driver: &Identity, result: &CaseResult, reason: String) {
        self.changed = true;
        let drivers = vec![driver.known_as.clone()];
        let deviation = find_or_add(
            &mut self.content.deviations,
            |known| known.drivers == drivers && known.reason == reason && known.applies_to(driver),
            Deviation {
                drivers: drivers.clone(),
                versions: None,
                reason: reason.clone(),
                failures: Vec::new(),
            },
        );
        let failure = find_or_add(
            &mut deviation.failures,
            |known| known.status == result.status && known.observed == result.message,
            KnownFailure {
                status: result.status,
                observed: result.message.clone(),
                cases: Vec::new(),
            },
        );
        failure.cases.push(result.id.clone());
    }
}

fn find_or_add<T>(items: &mut Vec<T>, wanted: impl Fn(&T) -> bool, new: T) -> &mut T {
    let index = items.iter().position(wanted).unwrap_or_else(|| {
        items.push(new);
        items.len() - 1
    });
    &mut items[index]
}
