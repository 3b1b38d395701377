//! The search: rounds of sequences on several threads, with results that do not depend on their count.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use fastrand::Rng;
use glvet_registry::{Command, gl};

use crate::capabilities::Capabilities;
use crate::coverage::Combinations;
use crate::finding::{Event, Triage};
use crate::rules::Sequence;
use crate::step::{Op, Step, args};
use crate::{Halt, Harness, Isolation, Report, Status, generate, script};

/// A round's sequences know only of the findings of earlier rounds. Rounds grow up to this size.
const LONGEST_ROUND: u64 = 256;
/// Of this many generated sequences, the one with the most new combinations is run.
const CANDIDATES: usize = 3;
/// How long after the end a difference may still be shrunk.
const GRACE: Duration = Duration::from_secs(5);
/// What the generator counts on. Older contexts are left out.
const BASELINE: &str =
    "es or gl >= 3.0 or (gl >= 2.1 and (GL_ARB_framebuffer_object or GL_EXT_framebuffer_object))";

pub struct Settings {
    pub seed: u64,
    pub duration: Option<Duration>,
    pub sequences: u64,
    /// Ends the search once there are this many findings.
    pub findings: usize,
    pub jobs: NonZeroUsize,
    pub timeout: Duration,
}

/// The length and the combinations of a sequence, and what it led to.
type Pursued = Result<(usize, Combinations, Vec<Event>), Halt>;

pub struct Explorer<'a> {
    settings: &'a Settings,
    harness: &'a dyn Harness,
    apis: Vec<Capabilities<'a>>,
}

/// Whether a texture is gone once it has been unlocked. The references are set to do the same.
fn evicts(caps: &Capabilities, timeout: Duration) -> Result<bool, Halt> {
    use Command::*;
    let step = |command, args| Step::new(Op::Call(command), args);
    let bind = step(glBindTexture, args![gl::TEXTURE_2D, 1]);
    let round = [
        glInitializeDiscardableTextureCHROMIUM,
        glUnlockTextureCHROMIUM,
        glLockTextureCHROMIUM,
    ];
    let probe = Sequence::new(
        caps,
        [bind]
            .into_iter()
            .chain(round.map(|command| step(command, args![1]))),
    );
    let steps = script::steps(caps.harness, &probe, &BTreeMap::new());
    let program = caps.harness.compile(caps.api, &steps, false);
    let program = program.map_err(|message| Halt::Failed(message.into()))?;
    Ok(program.on_driver(Isolation::OwnContext, timeout)?.status == Status::Skip)
}

/// One sequence in two is left to chance, since errors and queries count for no combination.
pub(crate) fn most_novel(
    caps: &Capabilities,
    rng: &mut Rng,
    met: &Combinations,
) -> (Sequence, Combinations) {
    let count = if rng.bool() { CANDIDATES } else { 1 };
    let candidates = (0..count).map(|_| {
        let sequence = Sequence::new(caps, generate::sequence(caps, rng.fork()));
        let combinations = Combinations::of(&sequence);
        (sequence, combinations)
    });
    let best = candidates.max_by_key(|(_, combinations)| combinations.count_beyond(met));
    best.expect("there is a candidate")
}

impl<'a> Explorer<'a> {
    /// `None` if the driver gives no context that can be explored.
    pub fn new(harness: &'a dyn Harness, settings: &'a Settings) -> Result<Option<Self>, Halt> {
        let apis = harness.apis().into_iter();
        let apis = apis.map(|api| Capabilities::new(harness, api));
        let mut apis: Vec<_> = apis.filter(|caps| caps.both(BASELINE)).collect();
        let can_discard = |caps: &&Capabilities| caps.has(Command::glLockTextureCHROMIUM);
        if let Some(caps) = apis.iter().find(can_discard) {
            let evicts = evicts(caps, settings.timeout)?;
            apis.iter_mut().for_each(|caps| caps.evicts = evicts);
        }
        Ok((!apis.is_empty()).then_some(Self {
            settings,
            harness,
            apis,
        }))
    }

    /// `progress` hears of each round as it ends.
    pub fn run(
        self,
        mut progress: impl FnMut(&Report) -> Result<(), Halt>,
    ) -> Result<Report, Halt> {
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
                    Ok((steps, combinations, events))
                        if report.findings.len() < self.settings.findings =>
                    {
                        (report.sequences, report.steps) =
                            (report.sequences + 1, report.steps + steps);
                        report.met.extend(combinations);
                        events.into_iter().for_each(|event| report.add(event));
                    }
                    Ok(_) => {}
                    Err(Halt::Interrupted) => report.interrupted = true,
                    Err(failed) => return progress(&report).and(Err(failed)),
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
            harness,
            ref apis,
        } = *self;
        let findings = &report.findings;
        let triage = Triage {
            harness,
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
                let caps = &apis[rng.usize(..=apis.len()) % apis.len()];
                let (sequence, combinations) = most_novel(caps, &mut rng, &report.met);
                let steps = sequence.steps.len();
                let events = triage.pursue(caps, sequence, index);
                let is_last = |events: &Vec<Event>| {
                    findings.len() + 1 >= settings.findings
                        && events.iter().any(|event| matches!(event, Event::New(_)))
                };
                enough.fetch_or(events.as_ref().map_or(true, is_last), Relaxed);
                results.push((index, events.map(|events| (steps, combinations, events))));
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
