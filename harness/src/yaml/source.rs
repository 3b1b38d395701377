//! Reads and decodes a file's text.

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::error::{Error, Result, Source};
use crate::limits;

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
        Self::from_bytes(path, bytes, false)
    }

    pub fn built_in(path: &Path, bytes: &[u8]) -> Result<Arc<Self>> {
        Self::from_bytes(path, bytes, true)
    }

    fn from_bytes(path: &Path, bytes: &[u8], built_in: bool) -> Result<Arc<Self>> {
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
            built_in,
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
}
