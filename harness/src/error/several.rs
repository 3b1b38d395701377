//! Gathers errors, so that one pass reports them all.

use std::collections::HashSet;

use super::{Error, Result};

/// Past this many, a person mends the first ones and asks again.
const MOST_SHOWN: usize = 100;

/// A mistake that many cases share, as the rows of a matrix do, is kept once.
#[derive(Default)]
pub(crate) struct Errors {
    shown: Vec<Error>,
    seen: HashSet<String>,
}

impl Errors {
    /// The value, or `None` once its error has been noted.
    pub fn keep<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.add(error)).ok()
    }

    /// Whether there are more than can be shown, so that it is no use looking further.
    pub fn is_full(&self) -> bool {
        self.seen.len() > MOST_SHOWN
    }

    pub fn add(&mut self, mut error: Error) {
        let others = std::mem::take(&mut error.others);
        let is_new = !self.is_full()
            && self
                .seen
                .insert(format!("{:?} {}", error.place, error.message));
        if is_new && self.shown.len() < MOST_SHOWN {
            self.shown.push(error);
        }
        others.into_iter().for_each(|other| self.add(other));
    }

    /// All of them as one error, in the order of their files and lines.
    pub fn finish(mut self) -> Result<()> {
        let position = |error: &Error| {
            let place = error.place.as_ref();
            place.map(|place| (place.source.path.clone(), place.line))
        };
        self.shown.sort_by_cached_key(position);
        if self.is_full() {
            let message = format!("there are more; only {MOST_SHOWN} errors are shown");
            self.shown.push(Error::new(message));
        }
        let mut all = self.shown.into_iter();
        let Some(first) = all.next() else {
            return Ok(());
        };
        let others = all.collect();
        Err(Error { others, ..first })
    }
}
