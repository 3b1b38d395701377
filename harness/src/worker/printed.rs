//! What a worker prints, split by case, and the reports of sanitizers in it.

use std::collections::VecDeque;

use super::END_MARK;

/// The end of what a driver prints in one case is kept, up to this much.
const MOST_BYTES: usize = 8 << 10;
/// In the first line of a report. The last is UndefinedBehaviorSanitizer's.
const REPORT_SIGNS: [&str; 5] = [
    "ERROR: AddressSanitizer: ",
    "ERROR: LeakSanitizer: ",
    "WARNING: MemorySanitizer: ",
    "WARNING: ThreadSanitizer: ",
    ": runtime error: ",
];

/// What a worker printed in one case, as it started, or as it shut down.
#[derive(Default)]
pub(super) struct Printed {
    bytes: Vec<u8>,
    /// Where a report starts. Its first lines say the most, so from here on the start is kept.
    report: Option<usize>,
}

fn find(bytes: &[u8], part: &[u8]) -> Option<usize> {
    bytes.windows(part.len()).position(|each| each == part)
}

impl Printed {
    fn extend(&mut self, bytes: &[u8]) {
        self.bytes.extend_from_slice(bytes);
        if self.report.is_none() {
            let signs = REPORT_SIGNS.iter();
            self.report = signs
                .filter_map(|sign| find(&self.bytes, sign.as_bytes()))
                .min();
        }
        match self.report {
            Some(start) => self.bytes.truncate(start + MOST_BYTES),
            None => drop(
                self.bytes
                    .drain(..self.bytes.len().saturating_sub(MOST_BYTES)),
            ),
        }
    }

    pub fn lines(&self) -> Vec<String> {
        let text = String::from_utf8_lossy(&self.bytes);
        text.lines().map(String::from).collect()
    }

    /// What a sanitizer found, without the addresses and process ids that change from run to run.
    pub fn sanitizer_finding(&self) -> Option<String> {
        let report = String::from_utf8_lossy(&self.bytes[self.report?..]);
        let (kind, headline) = report.lines().next()?.split_once(": ")?;
        if kind.is_empty() {
            return Some("UndefinedBehaviorSanitizer: a runtime error".into());
        }
        let headline = headline.split([',', '(']).next()?.split(" on ").next()?;
        Some(headline.trim().into())
    }
}

/// The stream, in parts that each end at a mark.
#[derive(Default)]
pub(super) struct Transcript {
    ended: VecDeque<Printed>,
    open: Printed,
    /// The first byte of what may be a mark, when a read ended there.
    held: Vec<u8>,
}

impl Transcript {
    pub fn extend(&mut self, bytes: &[u8]) {
        let bytes = [&std::mem::take(&mut self.held), bytes].concat();
        let mut rest = bytes.as_slice();
        while let Some(end) = find(rest, END_MARK) {
            self.open.extend(&rest[..end]);
            self.ended.push_back(std::mem::take(&mut self.open));
            rest = &rest[end + END_MARK.len()..];
        }
        if let Some(before) = rest.strip_suffix(&END_MARK[..1]) {
            (self.held, rest) = (END_MARK[..1].into(), before);
        }
        self.open.extend(rest);
    }

    pub fn has_ended_part(&self) -> bool {
        !self.ended.is_empty()
    }

    /// The oldest part, whether or not it has ended.
    pub fn take(&mut self) -> Printed {
        let oldest = self.ended.pop_front();
        oldest.unwrap_or_else(|| std::mem::take(&mut self.open))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parts_end_at_marks_wherever_the_reads_end() {
        let stream = [b"one\n", END_MARK, END_MARK, b"three"].concat();
        for size in 1..stream.len() {
            let mut transcript = Transcript::default();
            stream.chunks(size).for_each(|read| transcript.extend(read));
            let parts = [(); 3].map(|()| transcript.take().lines().concat());
            assert_eq!(parts, ["one", "", "three"]);
        }
    }

    #[test]
    fn a_report_outlasts_a_flood_and_is_named_without_its_numbers() {
        for (line, finding) in [
            (
                "==71==ERROR: AddressSanitizer: heap-use-after-free on address 0x60 at pc 0x7f",
                "AddressSanitizer: heap-use-after-free",
            ),
            (
                "WARNING: ThreadSanitizer: data race (pid=9)",
                "ThreadSanitizer: data race",
            ),
            (
                "teximage.c:12:3: runtime error: load of misaligned address 0x51",
                "UndefinedBehaviorSanitizer: a runtime error",
            ),
        ] {
            let (mut printed, flood) = (Printed::default(), "noise\n".repeat(2000));
            printed.extend(flood.as_bytes());
            assert_eq!(printed.sanitizer_finding(), None);
            printed.extend(format!("{line}\n{flood}").as_bytes());
            printed.extend(flood.as_bytes());
            assert_eq!(printed.sanitizer_finding().unwrap(), finding);
            assert!(printed.lines().contains(&line.to_string()));
        }
    }
}
