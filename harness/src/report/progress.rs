//! A bar on a terminal, and plain lines elsewhere.

use std::io::Write;
use std::sync::atomic::{AtomicUsize, Ordering};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

use crate::text::{count, printable};

/// How many plain lines a run prints as it goes.
const MILESTONES: usize = 4;

pub(crate) struct Progress {
    bar: ProgressBar,
    done: AtomicUsize,
    differences: AtomicUsize,
    total: usize,
}

impl Progress {
    pub fn new(driver: &str, total: usize) -> Self {
        let style = ProgressStyle::with_template("{prefix} [{bar:40}] {pos}/{len} {eta} {msg}");
        let bar = ProgressBar::new(total as u64)
            .with_style(style.expect("a valid template").progress_chars("=> "))
            .with_prefix(printable(driver))
            .with_finish(ProgressFinish::AndClear);
        if std::env::var_os("CI").is_some() {
            bar.set_draw_target(ProgressDrawTarget::hidden());
        }
        Self {
            bar,
            done: AtomicUsize::new(0),
            differences: AtomicUsize::new(0),
            total,
        }
    }

    pub fn advance(&self, expected: bool) {
        if !expected {
            let differences = self.differences.fetch_add(1, Ordering::Relaxed) + 1;
            self.bar.set_message(count(differences, "difference"));
        }
        self.bar.inc(1);
        let done = self.done.fetch_add(1, Ordering::Relaxed) + 1;
        let interval = self.total.div_ceil(MILESTONES).max(100);
        if self.bar.is_hidden() && (done.is_multiple_of(interval) || done == self.total) {
            self.print(&format!("{}: {done}/{}\n", self.bar.prefix(), self.total));
        }
    }

    /// A closed output does not stop the run, whose results may be going to a file.
    fn print(&self, text: &str) {
        self.bar
            .suspend(|| anstream::stdout().lock().write_all(text.as_bytes()).ok());
    }
}
