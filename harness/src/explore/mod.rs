//! Finds bugs that no case was written for: generates call sequences, runs them on a driver and on
//! the reference, and shrinks each difference to a case.

mod bench;
mod cause;
mod common;
mod finding;
mod generate;
mod readings;
mod rules;
mod script;
mod shrink;
mod step;

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use fastrand::Rng;

pub(crate) use finding::Finding;

use crate::drivers::{self, Identity};
use crate::error::{Error, Result};
use crate::expectations::Expectations;
use crate::gl::Command;
use crate::outcome::Status;
use crate::worker::{DEFAULT_TIMEOUT, Offer, Pool};
use bench::{Bench, Halt};
use common::Common;
use finding::{Event, Inquiry};
use rules::Sequence;
use step::{Arg, Op, Step};

/// A round's sequences know only of the findings of earlier rounds. Rounds grow up to this size.
const LONGEST_ROUND: u64 = 256;
/// How long after the end a difference may still be shrunk.
const GRACE: Duration = Duration::from_secs(5);
/// What the generator counts on. Older contexts are left out.
const BASELINE: &str =
    "es or gl >= 3.0 or (gl >= 2.1 and (GL_ARB_framebuffer_object or GL_EXT_framebuffer_object))";

pub(crate) struct Settings {
    pub seed: u64,
    pub duration: Option<Duration>,
    pub sequences: u64,
    /// Ends the search once there are this many findings.
    pub findings: usize,
    pub jobs: NonZeroUsize,
    pub timeout: Duration,
}

#[derive(Default)]
pub(crate) struct Report {
    pub sequences: u64,
    pub steps: usize,
    pub findings: Vec<Finding>,
    /// How often each known deviation was met, by its reason.
    pub known: BTreeMap<String, usize>,
    pub unconfirmed: usize,
    /// Each way in which the reference contradicted the rules, and how often.
    pub disputes: BTreeMap<String, usize>,
    pub interrupted: bool,
}

impl Report {
    fn add(&mut self, event: Event) {
        match event {
            Event::New(new) => {
                let same = |old: &Finding| {
                    old.cause.explains(&new.cause) || new.cause.explains(&old.cause)
                };
                if self
                    .findings
                    .iter()
                    .filter(|old| same(old))
                    .all(|old| new.steps < old.steps)
                {
                    self.findings.retain(|old| !same(old));
                    self.findings.push(new);
                }
            }
            Event::Known(reason) => *self.known.entry(reason).or_default() += 1,
            Event::Disputed(what) => *self.disputes.entry(what).or_default() += 1,
            Event::Unconfirmed => self.unconfirmed += 1,
        }
    }
}

/// The length of a sequence, and what it led to.
type Pursued = Result<(usize, Vec<Event>), Halt>;

pub(crate) struct Explorer<'a> {
    settings: &'a Settings,
    driver: &'a Identity,
    expectations: &'a Expectations,
    commons: Vec<Common>,
    bench: Bench,
}

/// The reference, whatever the environment says of it.
fn reference(choices: &str, evicts: bool) -> Result<(Pool, Offer)> {
    let mut profile = drivers::profile("reference")?;
    let budget = if evicts { 0 } else { 1 << 28 };
    profile
        .environment
        .insert("GLVET_REFERENCE_CHOICES".into(), choices.into());
    profile
        .environment
        .insert("GLVET_REFERENCE_BUDGET".into(), budget.to_string());
    Pool::open(profile, DEFAULT_TIMEOUT)
}

/// Whether a texture is gone once it has been unlocked. The references are set to do the same.
fn evicts(driver: &Pool, common: &Common, timeout: Duration) -> Result<bool, Halt> {
    use Command::*;
    let step = |command, args| Step {
        id: 0,
        op: Op::Call(command),
        args,
        makes: Vec::new(),
    };
    let bind = step(
        glBindTexture,
        step::args![glvet_registry::gl::TEXTURE_2D, 1],
    );
    let round = [
        glInitializeDiscardableTextureCHROMIUM,
        glUnlockTextureCHROMIUM,
        glLockTextureCHROMIUM,
    ];
    let probe = Sequence::new(
        common,
        [bind]
            .into_iter()
            .chain(round.map(|command| step(command, vec![Arg::Int(1)]))),
    );
    let program = script::compile(script::steps(&probe, &BTreeMap::new()), common.api)
        .map_err(Halt::Failed)?;
    Ok(bench::run(driver, bench::in_own_context(&program), timeout)?.status == Status::Skip)
}

impl<'a> Explorer<'a> {
    pub fn new(
        pool: Pool,
        driver: &'a Identity,
        expectations: &'a Expectations,
        settings: &'a Settings,
    ) -> Result<Self> {
        let (mut plain, offer) = reference("", false)?;
        let on_both = driver
            .contexts
            .iter()
            .filter_map(|(api, own)| Some([own.clone().ok()?, offer.get(api)?.clone().ok()?]));
        let mut commons: Vec<_> = on_both
            .map(Common::new)
            .filter(|common| common.both(BASELINE))
            .collect();
        if commons.is_empty() {
            return Err(Error::new(format!("driver {} gives no context that can be explored", driver.name))
                .help("it takes ES 2.0, or GL 2.1 with framebuffer objects; `glvet drivers` shows what a driver gives"));
        }
        let discarding = commons
            .iter()
            .find(|common| common.has(Command::glLockTextureCHROMIUM));
        let evicts = match discarding.map(|common| evicts(&pool, common, settings.timeout)) {
            Some(Err(Halt::Failed(error))) => return Err(error),
            Some(Err(Halt::Interrupted)) => return Err(Error::new("interrupted")),
            Some(Ok(evicts)) => evicts,
            None => false,
        };
        commons.iter_mut().for_each(|common| common.evicts = evicts);
        if evicts {
            plain = reference("", true)?.0;
        }
        let bench = Bench {
            driver: pool,
            references: [plain, reference("junk-texels", evicts)?.0],
        };
        Ok(Self {
            settings,
            driver,
            expectations,
            commons,
            bench,
        })
    }

    /// `progress` hears of each round as it ends.
    pub fn run(self, mut progress: impl FnMut(&Report) -> Result<()>) -> Result<Report> {
        let end = self
            .settings
            .duration
            .and_then(|duration| Instant::now().checked_add(duration));
        let (mut report, mut start) = (Report::default(), 0);
        while start < self.settings.sequences
            && report.findings.len() < self.settings.findings
            && !report.interrupted
            && (start == 0 || end.is_none_or(|end| Instant::now() < end))
        {
            let next = self
                .settings
                .sequences
                .min(start + (start / 4).clamp(4, LONGEST_ROUND));
            let mut results = self.round(start..next, &report, end);
            results.sort_by_key(|result| result.0);
            for (_, result) in results {
                match result {
                    Ok((steps, events)) if report.findings.len() < self.settings.findings => {
                        (report.sequences, report.steps) =
                            (report.sequences + 1, report.steps + steps);
                        events.into_iter().for_each(|event| report.add(event));
                    }
                    Ok(_) => {}
                    Err(Halt::Interrupted) => report.interrupted = true,
                    Err(Halt::Failed(error)) => return progress(&report).and(Err(error)),
                }
            }
            progress(&report)?;
            start = next;
        }
        Ok(report)
    }

    fn round(
        &self,
        indices: Range<u64>,
        report: &Report,
        end: Option<Instant>,
    ) -> Vec<(u64, Pursued)> {
        let Self {
            settings,
            driver,
            expectations,
            ref commons,
            ref bench,
        } = *self;
        let findings = &report.findings;
        let inquiry = Inquiry {
            driver,
            expectations,
            findings,
            met: &report.known,
            timeout: settings.timeout,
            deadline: end.map(|end| end + GRACE),
        };
        let (next, enough) = (AtomicU64::new(indices.start), AtomicBool::new(false));
        let work = || {
            let mut results = Vec::new();
            while !enough.load(Relaxed)
                && let index = next.fetch_add(1, Relaxed)
                && index < indices.end
                && (index == 0 || end.is_none_or(|end| Instant::now() < end))
            {
                let mut rng = Rng::with_seed(Rng::with_seed(settings.seed).u64(..) ^ index);
                // The compatibility profile has about twice as much to explore, and comes first.
                let common = &commons[rng.usize(..=commons.len()) % commons.len()];
                let sequence = Sequence::new(common, generate::sequence(common, rng));
                let steps = sequence.steps.len();
                let events = inquiry.pursue(bench, common, sequence, index);
                let is_last = |events: &Vec<Event>| {
                    findings.len() + 1 >= settings.findings
                        && events.iter().any(|event| matches!(event, Event::New(_)))
                };
                enough.fetch_or(events.as_ref().map_or(true, is_last), Relaxed);
                results.push((index, events.map(|events| (steps, events))));
            }
            results
        };
        std::thread::scope(|scope| {
            let threads: Vec<_> = (0..settings.jobs.get().min(LONGEST_ROUND as usize))
                .map(|_| scope.spawn(work))
                .collect();
            threads
                .into_iter()
                .flat_map(|thread| thread.join().expect("the explorer does not panic"))
                .collect()
        })
    }
}
