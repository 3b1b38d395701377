//! Whether a result is what was expected of one driver.

use std::collections::BTreeMap;

use glvet_drivers::Api;

use super::record::{Record, Recorded, around};
use super::{Deviation, Expectations, KnownFailure, KnownStep, matches, paragraph, steps_text};
use crate::case::Case;
use crate::identity::{Family, Identity};
use crate::outcome::{Kind, Status};
use crate::results::CaseResult;
use crate::text::{difference, join};

/// How near an entry is to the driver.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Kinship {
    Own,
    OtherVersion,
    /// Of another Mesa driver, or of the Mesa beneath ANGLE.
    Sibling,
}

/// What is known of a case before it runs.
#[derive(Clone, Copy)]
pub(crate) struct Forecast {
    /// Whether it failed in the record of this very build.
    pub failed_on_record: bool,
    pub hazard: Option<Hazard>,
}

/// A way of failing after which the worker is replaced. The last that applies counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Hazard {
    Crash,
    Hang,
    Flake,
}

impl KnownFailure {
    fn hazard(&self) -> Option<Hazard> {
        let has = |kind: Kind| self.steps.iter().any(|step| step.kind() == kind.name());
        match () {
            _ if self.is_flake() => Some(Hazard::Flake),
            _ if has(Kind::Hang) => Some(Hazard::Hang),
            _ => has(Kind::Crash).then_some(Hazard::Crash),
        }
    }
}

pub(super) struct Entry<'a> {
    pub deviation: &'a Deviation,
    pub known: &'a KnownFailure,
    is_strict: bool,
    kinship: Kinship,
}

/// The expectations of one driver.
pub(crate) struct Judge<'a> {
    expectations: &'a Expectations,
    driver: &'a Identity,
    /// The nearest come first.
    entries: Vec<Entry<'a>>,
    /// A case that passed in all of these must not be skipped.
    records: Vec<&'a Record>,
    /// Whether some version of the driver has a record.
    is_recorded: bool,
    /// Whether a built-in profile sets the driver up in another way than usual.
    is_variant: bool,
}

impl Deviation {
    pub(super) fn names(&self, driver: &Identity) -> bool {
        self.drivers.iter().any(|name| driver.goes_by(name))
    }

    pub(super) fn applies_to(&self, driver: &Identity) -> bool {
        let release = driver.release.as_ref();
        let in_range = |range: &semver::VersionReq| release.is_some_and(|it| range.matches(it));
        self.names(driver) && self.versions.as_ref().is_none_or(in_range)
    }
}

impl Expectations {
    pub fn of<'a>(&'a self, driver: &'a Identity) -> Judge<'a> {
        let mut entries = Vec::new();
        let mesa_records = self
            .records()
            .filter(|it| it.family() == Some(Family::Mesa));
        let mesa_drivers = Vec::from_iter(mesa_records.map(|record| &record.driver));
        for file in &self.files {
            for deviation in &file.content.deviations {
                let is_of_mesa = |name: &String| name == "mesa" || mesa_drivers.contains(&name);
                let kinship = match () {
                    _ if deviation.applies_to(driver) => Kinship::Own,
                    _ if file.is_strict() => continue,
                    _ if deviation.names(driver) => Kinship::OtherVersion,
                    _ if runs_on_mesa(driver) && deviation.drivers.iter().any(is_of_mesa) => {
                        Kinship::Sibling
                    }
                    _ => continue,
                };
                entries.extend(deviation.failures.iter().map(|known| Entry {
                    deviation,
                    known,
                    is_strict: file.is_strict(),
                    kinship,
                }));
            }
        }
        entries.sort_by_key(|entry| entry.kinship as u8);
        let is_variant = is_variant(driver);
        Judge {
            expectations: self,
            driver,
            entries,
            records: self.records_for(driver, is_variant),
            is_recorded: self.records().any(|it| it.driver == driver.known_as),
            is_variant,
        }
    }

    fn records_for(&self, driver: &Identity, is_variant: bool) -> Vec<&Record> {
        // What a user has recorded in a file binds every version.
        let inline = self.files.iter().flat_map(|file| &file.content.records);
        let inline = of_set_up(inline, driver, is_variant);
        let nearest = around(&inline, driver);
        if let Some(oldest) = inline.iter().min_by_key(|record| record.release()) {
            return match nearest.is_empty() {
                true => vec![oldest],
                false => nearest,
            };
        }
        let snapshots = self.snapshots.iter().map(|snapshot| &snapshot.record);
        let snapshots = snapshots.filter(|record| record.has_device_of(driver));
        around(&of_set_up(snapshots, driver, is_variant), driver)
    }

    /// The reasons of the known deviations that a generated sequence shows, by its traits or ids.
    pub fn explanations<'a>(
        &'a self,
        driver: &'a Identity,
        traits: Vec<&'a str>,
        ids: &'a [String],
    ) -> impl Iterator<Item = String> {
        let has = move |glob: &String| traits.iter().any(|each| matches(glob, each));
        let sequences = self.files.iter().flat_map(|file| &file.content.sequences);
        let alike = sequences.filter(move |(_, sets)| sets.iter().any(|set| set.iter().all(&has)));
        let ids = ids.iter().chain(alike.map(|(id, _)| id));
        ids.filter_map(|id| {
            let mut deviations = self.files.iter().flat_map(|file| &file.content.deviations);
            let lists = |it: &Deviation| it.failures.iter().any(|known| known.lists(id));
            let deviation = deviations.find(|it| it.applies_to(driver) && lists(it))?;
            Some(paragraph(&deviation.reason))
        })
    }
}

/// ANGLE's GL back ends pass most calls on, so the bugs of the driver beneath show through.
fn runs_on_mesa(driver: &Identity) -> bool {
    let has_gl_back_end = driver.goes_by("angle-gl") || driver.goes_by("angle-gles");
    driver.family == Some(Family::Mesa) || has_gl_back_end && driver.renderer.contains("Mesa")
}

pub(super) fn is_variant(driver: &Identity) -> bool {
    let is_built_in = |name| crate::drivers::profile(name).is_ok();
    driver.is_layered() || driver.set_up().is_some_and(is_built_in)
}

/// The records of the driver's own profile. Without any, those of the driver as it usually is.
fn of_set_up<'a>(
    records: impl Iterator<Item = &'a Record>,
    driver: &Identity,
    is_variant: bool,
) -> Vec<&'a Record> {
    let records = Vec::from_iter(records.filter(|record| record.driver == driver.known_as));
    let of_profile = |profile| {
        let records = records.iter().copied();
        Vec::from_iter(records.filter(|record| record.profile.as_deref() == profile))
    };
    let own = of_profile(driver.set_up());
    if is_variant || driver.set_up().is_some() && !own.is_empty() {
        return own;
    }
    let usual = of_profile(None);
    let same_build = records.iter().filter(|record| record.has_build_of(driver));
    // A profile's name grows with what it changes, and the usual set-up has none.
    match same_build.min_by_key(|record| record.profile.as_ref().map(String::len)) {
        Some(record) if usual.iter().all(|it| it.release() != driver.release) => vec![record],
        _ => usual,
    }
}

impl<'a> Judge<'a> {
    fn own_record(&self) -> Option<&'a Record> {
        let mut records = self.records.iter().copied();
        records.find(|record| record.has_build_of(self.driver))
    }

    /// Whether this very build has a record.
    pub fn is_vetted(&self) -> bool {
        self.own_record().is_some()
    }

    fn recorded(&self, result: &CaseResult) -> Option<Recorded> {
        self.own_record()?.of(&result.id, result.siblings)
    }

    fn listing(&self, id: &str) -> impl Iterator<Item = &Entry<'a>> {
        self.entries.iter().filter(move |it| it.known.lists(id))
    }

    pub(super) fn flake(&self, id: &str) -> Option<&Entry<'a>> {
        let mut flakes = self.entries.iter().filter(|it| it.known.is_flake());
        flakes.find(|entry| entry.kinship == Kinship::Own && entry.known.lists(id))
    }

    pub fn may_flake(&self, id: &str) -> bool {
        self.flake(id).is_some()
    }

    pub fn forecast(&self, case: &Case) -> Forecast {
        let record = self.own_record();
        let recorded = record.and_then(|it| it.of(&case.id, case.siblings));
        let own = self.entries.iter().filter(|it| it.kinship == Kinship::Own);
        let hazards = own.filter_map(|it| it.known.hazard().filter(|_| it.known.lists(&case.id)));
        Forecast {
            failed_on_record: recorded == Some(Recorded::Fail),
            hazard: hazards.max(),
        }
    }

    /// Whether the entry's failure may show on this driver.
    fn admits(&self, entry: &Entry, recorded: Option<Recorded>) -> bool {
        match (recorded, entry.kinship) {
            _ if entry.is_strict => true,
            (Some(Recorded::Fail | Recorded::Flake), _) => true,
            (Some(Recorded::Pass), kinship) => kinship == Kinship::Own && entry.known.is_flake(),
            (_, Kinship::Own) => true,
            (_, Kinship::OtherVersion) => !self.is_vetted(),
            (_, Kinship::Sibling) => !self.is_recorded,
        }
    }

    /// Whether the entry's failure must show on this driver.
    fn demands(&self, entry: &Entry, recorded: Option<Recorded>) -> bool {
        match entry.is_strict {
            true => !self.is_variant || entry.deviation.drivers.contains(&self.driver.name),
            false => recorded == Some(Recorded::Fail),
        }
    }

    /// The entry under which a failure is known: its own, or that of the case that it follows from.
    pub(super) fn excuse(
        &self,
        result: &CaseResult,
        recorded: Option<Recorded>,
    ) -> Option<&Entry<'a>> {
        let own = self.listing(&result.id);
        let own = own.filter(|entry| entry.known.excuses(result));
        let causes = result.follows.iter().filter(|id| **id != result.id);
        own.chain(causes.flat_map(|id| self.listing(id)))
            .find(|entry| self.admits(entry, recorded))
            .or_else(|| self.joint_excuse(result, recorded))
    }

    /// One case may meet several bugs. It is then known under the one behind its first failed step.
    fn joint_excuse(&self, result: &CaseResult, recorded: Option<Recorded>) -> Option<&Entry<'a>> {
        let admitted = self
            .listing(&result.id)
            .filter(|entry| self.admits(entry, recorded));
        // Two entries of one deviation are ways in which it may show, and do not add up.
        let mut entries = Vec::from_iter(admitted);
        let is_behind =
            |entry: &&Entry, failure| entry.known.steps.iter().any(|step| step.describes(failure));
        entries.retain(|entry| {
            result
                .failures
                .iter()
                .any(|failure| is_behind(entry, failure))
        });
        entries.dedup_by_key(|entry| std::ptr::from_ref(entry.deviation));
        let steps = Vec::from_iter(entries.iter().flat_map(|entry| entry.known.steps.clone()));
        let first = result
            .telling_failure()
            .filter(|_| KnownStep::excuse(&steps, &result.failures))?;
        entries.into_iter().find(|entry| is_behind(entry, first))
    }

    /// Fills in `expected`, `verdict` and `title`.
    pub fn judge(&self, result: CaseResult) -> CaseResult {
        let (mut title, baseline) = (None, self.expectations.baseline.as_ref());
        let (expected, verdict) = match (baseline, result.status) {
            (Some(baseline), _) => baseline.judge(&result, self.driver),
            (_, Status::Skip) => self.loss(&result).map_or((true, None), differs),
            (_, Status::Pass) => self.fix(&result).map_or((true, None), differs),
            _ => match self.excuse(&result, self.recorded(&result)) {
                Some(Entry { deviation, .. }) => {
                    title = deviation.title.as_deref().map(paragraph);
                    (true, Some(paragraph(&deviation.reason)))
                }
                None => (false, self.novelty(&result)),
            },
        };
        CaseResult {
            expected,
            verdict,
            title,
            ..result
        }
    }

    /// Why a skip is a loss, if it is one.
    fn loss(&self, result: &CaseResult) -> Option<String> {
        if self.lost_support(result) {
            let (driver, spec) = (&self.driver.name, &result.spec);
            return Some(format!("{driver} used to support {spec}"));
        }
        let passed = |it: &&Record| it.of(&result.id, result.siblings) == Some(Recorded::Pass);
        let oldest = self.records.first()?;
        (self.records.iter().all(passed) && !result.is_outgrown_by(self.driver))
            .then(|| format!("it passed on {}", oldest.label()))
    }

    /// Whether the driver used to offer the case's spec on its API, and does so no more.
    fn lost_support(&self, result: &CaseResult) -> bool {
        let lists_api = |specs: &BTreeMap<String, Vec<Api>>| {
            let api = result.id.split('.').next();
            specs
                .get(&result.spec)
                .is_some_and(|apis| apis.iter().any(|each| Some(each.name()) == api))
        };
        let supports = self.expectations.files.iter();
        let mut supports = supports.flat_map(|file| &file.content.supports);
        supports.any(|(name, specs)| supports_apply(name, self.driver) && lists_api(specs))
            && !lists_api(&self.driver.specs)
    }

    /// Why a pass is a fix, if it is one.
    fn fix(&self, result: &CaseResult) -> Option<String> {
        let recorded = self.recorded(result);
        let mut demanded = self.entries.iter().filter(|it| self.demands(it, recorded));
        let entry = demanded.find(|entry| entry.known.lists(&result.id))?;
        let may_flake = self.listing(&result.id).any(|it| it.known.is_flake());
        let reason = paragraph(&entry.deviation.reason);
        (!may_flake).then(|| format!("it passes, but is listed as a known deviation: {reason}"))
    }

    /// What the expectations can say of a new failure.
    fn novelty(&self, result: &CaseResult) -> Option<String> {
        let recorded = self.recorded(result);
        let mut listed = self.listing(&result.id);
        let Some(Entry { known, .. }) = listed.find(|entry| self.admits(entry, recorded)) else {
            let record = self
                .own_record()
                .filter(|_| recorded == Some(Recorded::Pass))?;
            return Some(format!("it passed on {}", record.label()));
        };
        let change = match &known.observed {
            Some(observed) => {
                let lines =
                    |status, text: &str| format!("{status}\n{}\n", text.replace("; ", "\n"));
                let was = lines(known.status.unwrap_or_default(), observed);
                difference(&was, &lines(result.status, &result.message))
            }
            None => {
                let was = join(known.steps.iter().map(|it| format!("\"{it}\"")), ", ");
                format!("- [{was}]\n+ {}", steps_text(&result.failures))
            }
        };
        Some(format!(
            "it is a known deviation, but it fails in another way:\n{}",
            change.trim_end()
        ))
    }

    /// What a record says of the result. A flake's is the same whichever way it went.
    pub(super) fn recordable(&self, id: &str, status: Status) -> Recorded {
        match status {
            Status::Skip => Recorded::Skip,
            _ if self.may_flake(id) => Recorded::Flake,
            Status::Pass => Recorded::Pass,
            _ => Recorded::Fail,
        }
    }
}

fn differs(verdict: String) -> (bool, Option<String>) {
    (false, Some(verdict))
}

/// Without EGL, the same renderer offers fewer specs.
pub(super) fn supports_apply(name: &str, driver: &Identity) -> bool {
    let mut contexts = driver.working_contexts();
    match contexts.all(|features| features.egl.is_some()) {
        true => driver.goes_by(name),
        false => name == driver.name,
    }
}
