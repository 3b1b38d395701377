//! Follows up the differences in one sequence.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use glvet_drivers::Api;

use super::cause::{Cause, is_scaffolding};
use super::compare::{self, Confirmed, Difference, Symptom};
use super::rules::Sequence;
use super::shrink::Shrinker;
use crate::capabilities::Capabilities;
use crate::{Halt, Harness, Node};

/// How often one sequence is run again without the step that made it differ.
const MOST_RERUNS: usize = 6;
const MOST_SHRINKS: usize = 2;
/// Shrinking is slow, so only one sequence in so many is shrunk where an old cause may explain it.
const SECOND_LOOKS: u64 = 8;

#[derive(Clone)]
pub struct Finding {
    /// Of its case, and of its file without the extension.
    pub name: String,
    /// The case file.
    pub text: String,
    pub steps: usize,
    pub observed: String,
    pub(crate) cause: Cause,
}

pub(super) enum Event {
    New(Finding),
    /// A known deviation, with its reason.
    Known(String),
    /// A difference that a new process did not show.
    Unconfirmed,
    Disputed(String),
}

/// What all sequences of a round are judged by.
pub(super) struct Triage<'a> {
    pub harness: &'a dyn Harness,
    pub findings: &'a [Finding],
    /// The known deviations that have been met, by their reasons.
    pub met: &'a BTreeMap<String, usize>,
    pub timeout: Duration,
    /// For shrinking.
    pub deadline: Option<Instant>,
}

impl Triage<'_> {
    /// Runs the sequence, then again without what caused each difference, which may hide others.
    pub fn pursue(
        &self,
        caps: &Capabilities,
        mut sequence: Sequence,
        number: u64,
    ) -> Result<Vec<Event>, Halt> {
        let (mut events, mut shrinks) = (Vec::new(), 0);
        for _ in 0..=MOST_RERUNS {
            let comparison = compare::compare(caps, &sequence, self.timeout)?;
            events.extend(comparison.dispute.map(Event::Disputed));
            let mut culprits = Vec::new();
            for difference in &comparison.differences {
                if self.recognise(&Cause::of_step(&sequence, difference), &mut events) {
                    culprits.extend(sequence.steps.get(difference.index).map(|step| step.id));
                    continue;
                }
                if !number.is_multiple_of(SECOND_LOOKS)
                    && self.is_familiar(&Cause::of(&sequence, difference), &events)
                {
                    // What follows from a call that went wrong is no finding of its own.
                    let step = sequence
                        .steps
                        .get(difference.index)
                        .filter(|step| !step.observes());
                    culprits.extend(step.map(|step| step.id));
                    continue;
                }
                if culprits.is_empty() && shrinks < MOST_SHRINKS {
                    shrinks += 1;
                    culprits.extend(self.investigate(caps, &sequence, difference, &mut events)?);
                }
                break;
            }
            if culprits.is_empty() {
                break;
            }
            sequence = Sequence::new(
                caps,
                sequence
                    .steps
                    .into_iter()
                    .filter(|step| !culprits.contains(&step.id)),
            );
        }
        Ok(events)
    }

    fn causes<'a>(&'a self, events: &'a [Event]) -> impl Iterator<Item = &'a Finding> {
        self.findings
            .iter()
            .chain(events.iter().filter_map(|event| match event {
                Event::New(finding) => Some(finding),
                _ => None,
            }))
    }

    /// Whether the differing step alone shows that this is nothing new.
    fn recognise(&self, of_step: &Cause, events: &mut Vec<Event>) -> bool {
        let known = self
            .harness
            .known_deviations(of_step.traits(), &[])
            .into_iter()
            .next();
        let is_known = known.is_some();
        events.extend(known.map(Event::Known));
        is_known
            || self
                .causes(events)
                .any(|finding| finding.cause.explains_unseen(of_step))
    }

    /// Whether a sequence that is not yet shrunk has all that an old cause takes.
    fn is_familiar(&self, whole: &Cause, events: &[Event]) -> bool {
        let mut known = self
            .harness
            .known_deviations(whole.traits(), &[])
            .into_iter();
        known.any(|reason| self.met.contains_key(&reason))
            || self
                .causes(events)
                .any(|finding| finding.cause.may_explain(whole))
    }

    /// The reason of a known deviation that covers the cause.
    fn explanation(&self, cause: &Cause) -> Option<String> {
        let name = cause.name();
        // A finding that was blessed on one API is the same on the others.
        let ids = Api::ALL.map(|api| format!("{api}.user.{name}.{name}"));
        self.harness
            .known_deviations(cause.traits(), &ids)
            .into_iter()
            .next()
    }

    /// Shrinks and records a difference. Gives the id of the step that most likely caused it.
    fn investigate(
        &self,
        caps: &Capabilities,
        sequence: &Sequence,
        difference: &Difference,
        events: &mut Vec<Event>,
    ) -> Result<Option<u32>, Halt> {
        let (timeout, deadline) = (self.timeout, self.deadline);
        let mut crash_moves = false;
        if difference.symptom == Symptom::Crash {
            // An earlier sequence may have damaged the worker's memory.
            let Some(again) = compare::crash(caps, sequence, timeout)? else {
                events.push(Event::Unconfirmed);
                return Ok(None);
            };
            crash_moves = again.index != difference.index;
        }
        // Each try at a crash that moves starts a process, which a known one is not worth.
        if crash_moves && let Some(reason) = self.explanation(&Cause::of(sequence, difference)) {
            events.push(Event::Known(reason));
            return Ok(None);
        }
        let mut shrinker = Shrinker {
            caps,
            timeout,
            deadline,
            best: sequence.clone(),
            difference: difference.clone(),
            crash_moves,
        };
        let is_minimal = shrinker.run()?;
        let Shrinker {
            best, difference, ..
        } = shrinker;
        let cause = Cause::of(&best, &difference);
        let old = self.causes(events).find(|finding| {
            finding.cause.explains(&cause) || !is_minimal && finding.cause.symptom == cause.symptom
        });
        if let Some(reason) = self.explanation(&cause) {
            events.push(Event::Known(reason));
        } else if old.is_none_or(|old| is_minimal && best.steps.len() < old.steps) {
            events.push(match compare::confirm(caps, &best, &difference, timeout)? {
                Some(Confirmed { steps, observed }) => Event::New(Finding {
                    text: self.case_file(caps, &best, &cause, steps, &observed),
                    steps: best.steps.len(),
                    observed,
                    name: cause.name(),
                    cause,
                }),
                None => Event::Unconfirmed,
            });
        }
        let mut steps = best
            .steps
            .iter()
            .zip(&best.rulings)
            .take(difference.index + 1)
            .rev();
        let telling = steps
            .clone()
            .find(|(step, ruling)| !step.observes() && !is_scaffolding(step, ruling));
        Ok(telling.or(steps.next()).map(|(step, _)| step.id))
    }

    fn case_file(
        &self,
        caps: &Capabilities,
        sequence: &Sequence,
        cause: &Cause,
        steps: Node,
        observed: &str,
    ) -> String {
        let stated = sequence.needs.iter().filter(|need| caps.varies(need.0));
        let needs: Vec<_> = stated
            .map(|(condition, holds)| {
                if *holds {
                    condition.to_string()
                } else {
                    format!("not ({condition})")
                }
            })
            .collect();
        let mut case = vec![
            ("name", Node::text(cause.name())),
            ("about", Node::text(cause.about())),
            ("api", Node::texts([caps.api])),
        ];
        case.extend((!needs.is_empty()).then(|| ("needs", Node::texts(needs))));
        case.push(("steps", steps));
        let header = [
            format!("Found by glvet explore on {}", self.harness.driver()),
            format!("observed: {observed}"),
            format!(
                "traits: {}",
                self.harness.print(&Node::texts(cause.traits())).trim_end()
            ),
        ];
        let comment = |line: String| format!("# {}\n", line.replace(char::is_control, " "));
        header.map(comment).concat()
            + &self
                .harness
                .print(&Node::map([("cases", Node::list([Node::map(case)]))]))
    }
}
