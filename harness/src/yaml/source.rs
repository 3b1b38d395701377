//! A file's text, and places in it.

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::error::{Error, Result};
use crate::limits;

pub(crate) struct Source {
    pub path: PathBuf,
    /// With every line ending as `\n`.
    pub text: String,
}

impl Source {
    pub fn read(path: &Path) -> Result<Arc<Self>> {
        let mut bytes = Vec::new();
        File::open(path)
            .and_then(|file| {
                file.take(limits::FILE_BYTES as u64 + 1)
                    .read_to_end(&mut bytes)
            })
            .map_err(|cause| Error::io("read", path, cause))?;
        if bytes.len() > limits::FILE_BYTES {
            let cause = format!(
                "it is larger than the limit of {} MiB",
                limits::FILE_BYTES >> 20
            );
            return Err(Error::io("read", path, cause).help("split it into several files"));
        }
        Self::decode(path, &bytes)
    }

    pub fn decode(path: &Path, bytes: &[u8]) -> Result<Arc<Self>> {
        let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
            // YAML starts with ASCII, which gives away UTF-16 that has no mark.
            [0, _, ..] => (UTF_16BE, 0),
            [_, 0, ..] => (UTF_16LE, 0),
            _ => (UTF_8, 0),
        });
        let mut text = String::with_capacity(bytes.len() * 3 / 2 + 16);
        let (outcome, _) = encoding
            .new_decoder_without_bom_handling()
            .decode_to_string_without_replacement(&bytes[mark..], &mut text, true);
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
        }
        let nul = text.find('\0');
        let source = Arc::new(Self {
            path: path.into(),
            text,
        });
        if outcome == DecoderResult::InputEmpty && nul.is_none() {
            return Ok(source);
        }
        let good = &source.text[..nul.unwrap_or(source.text.len())];
        let column = good.chars().rev().take_while(|&c| c != '\n').count();
        Err(Error::new(format!("this is not {} text", encoding.name()))
            .at(&source.place(good.matches('\n').count() + 1, column, 1))
            .help("save the file as UTF-8"))
    }

    /// The source of nodes that were built and not read.
    pub fn generated() -> Arc<Self> {
        Arc::new(Self {
            path: "generated".into(),
            text: String::new(),
        })
    }

    pub fn name(&self) -> String {
        self.path.display().to_string()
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
