//! A file's text, and places in it.

use std::fmt;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

pub(crate) struct Source {
    pub path: PathBuf,
    /// With every line ending as `\n`.
    pub text: String,
    /// Whether it is part of the binary.
    pub built_in: bool,
}

impl Source {
    /// The source of nodes that were built and not read.
    pub fn generated() -> Arc<Self> {
        Arc::new(Self {
            path: "generated".into(),
            text: String::new(),
            built_in: false,
        })
    }

    /// The same on every system, since it shows in results.
    pub fn name(&self) -> String {
        let path = self.path.display().to_string();
        path.replace(std::path::MAIN_SEPARATOR, "/")
    }

    pub fn place(self: &Arc<Self>, line: usize, column: usize, width: usize) -> Place {
        Place {
            source: self.clone(),
            line,
            column,
            width,
        }
    }
}

#[derive(Clone)]
pub(crate) struct Place {
    pub source: Arc<Source>,
    /// From 1.
    pub line: usize,
    /// From 0, in characters, like the width.
    column: usize,
    width: usize,
}

impl Place {
    pub fn position(&self) -> (usize, usize) {
        (self.line, self.column)
    }

    /// The bytes that it covers on its first line.
    pub fn bytes(&self) -> Option<Range<usize>> {
        let mut lines = self.source.text.split('\n');
        let before = lines.by_ref().take(self.line.saturating_sub(1));
        let start: usize = before.map(|line| line.len() + 1).sum();
        let line = lines.next()?;
        let offset = |column| start + line.char_indices().nth(column).map_or(line.len(), |c| c.0);
        Some(offset(self.column)..offset(self.column + self.width.max(1)))
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "{}:{}:{}",
            self.source.name(),
            self.line,
            self.column + 1
        )
    }
}

impl fmt::Debug for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
