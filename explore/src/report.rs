//! What a search has found so far.

use std::collections::BTreeMap;

use crate::coverage::Combinations;
use crate::finding::{Event, Finding};

#[derive(Default)]
pub struct Report {
    pub sequences: u64,
    pub steps: usize,
    pub findings: Vec<Finding>,
    /// How often each known deviation was met, by its reason.
    pub known: BTreeMap<String, usize>,
    pub unconfirmed: usize,
    /// Each way in which the reference contradicted the rules, and how often.
    pub disputes: BTreeMap<String, usize>,
    pub interrupted: bool,
    pub(crate) met: Combinations,
}

impl Report {
    /// How many different combinations of a call and its circumstances were tried.
    pub fn combinations(&self) -> usize {
        self.met.len()
    }

    pub(crate) fn add(&mut self, event: Event) {
        match event {
            Event::New(new) => {
                let same = |old: &Finding| {
                    old.cause.explains(&new.cause) || new.cause.explains(&old.cause)
                };
                let mut alike = self.findings.iter().filter(|old| same(old));
                if alike.all(|old| new.steps < old.steps) {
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
