//! What a case has come to so far, in memory that the coordinator can read if the worker dies.
//!
//! An entry costs one copy and no system call, and nothing reads the journal of a passing case.

use std::sync::{Mutex, MutexGuard, PoisonError};

use serde::{Deserialize, Serialize};

use crate::outcome::Failure;

/// The length of the entries in four bytes, then the entries. Those that do not fit are dropped.
pub(crate) const BYTES: usize = 256 << 10;
/// Expected errors raise debug messages too, so only the last few before a failure are kept.
const MESSAGES_PER_FAILURE: usize = 8;
const MOST_MESSAGES: usize = 40;

static MEMORY: Mutex<&mut [u8]> = Mutex::new(&mut []);

#[derive(Serialize, Deserialize)]
pub(crate) enum Entry<'a> {
    /// What the driver said through KHR_debug.
    Message(&'a str),
    Failure(Box<Failure>),
}

#[derive(Default)]
pub(crate) struct Contents {
    pub failures: Vec<Failure>,
    pub messages: Vec<String>,
}

fn memory() -> MutexGuard<'static, &'static mut [u8]> {
    MEMORY.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Makes `shared` this process's journal.
pub(crate) fn keep_in(shared: &'static mut [u8]) {
    *memory() = shared;
}

pub(crate) fn clear() {
    if let Some(length) = memory().first_chunk_mut::<4>() {
        length.fill(0);
    }
}

pub(crate) fn record(entry: &Entry) {
    append(&mut memory(), entry);
}

/// The debug messages that bear on this case's failures.
pub(crate) fn messages() -> Vec<String> {
    read(&memory()).messages
}

fn append(journal: &mut [u8], entry: &Entry) -> Option<()> {
    let (length, entries) = journal.split_first_chunk_mut()?;
    let used = u32::from_ne_bytes(*length);
    let written = postcard::to_slice(entry, entries.get_mut(used as usize..)?).ok()?;
    *length = (used + written.len() as u32).to_ne_bytes();
    Some(())
}

/// A dying driver may have written over the journal, so this reads as far as it makes sense.
pub(crate) fn read(journal: &[u8]) -> Contents {
    let mut rest = journal
        .split_first_chunk()
        .and_then(|(length, entries)| entries.get(..u32::from_ne_bytes(*length) as usize))
        .unwrap_or_default();
    let (mut contents, mut recent) = (Contents::default(), Vec::new());
    while let Ok((entry, after)) = postcard::take_from_bytes(rest) {
        rest = after;
        match entry {
            Entry::Message(text) => {
                recent.push(text.to_string());
                recent.drain(..recent.len().saturating_sub(MESSAGES_PER_FAILURE));
            }
            Entry::Failure(failure) => {
                contents.failures.push(*failure);
                contents.messages.append(&mut recent);
            }
        }
    }
    contents.messages.truncate(MOST_MESSAGES);
    contents.messages.append(&mut recent);
    contents
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_message_of_a_failure_outlasts_a_flood_of_others() {
        let mut journal = vec![0; 2000];
        let flood = |journal: &mut [u8], times| {
            (0..times).for_each(|_| _ = append(journal, &Entry::Message("noise")))
        };
        flood(&mut journal, 100);
        append(&mut journal, &Entry::Message("the cause"));
        append(&mut journal, &Entry::Failure(Box::default()));
        flood(&mut journal, 1000);
        let contents = read(&journal);
        assert_eq!(contents.failures.len(), 1);
        assert_eq!(contents.messages.len(), 2 * MESSAGES_PER_FAILURE);
        assert_eq!(contents.messages[MESSAGES_PER_FAILURE - 1], "the cause");
    }

    #[test]
    fn a_damaged_journal_reads_as_empty() {
        assert!(read(&[0xff; 64]).messages.is_empty());
    }
}
