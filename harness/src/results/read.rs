//! Reads one results file, or says why it cannot be read.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use serde::{Deserialize, Deserializer};

use super::{FORMAT, Results};
use crate::error::{Error, Result};

/// A whole run with all its evidence takes a tenth of this.
const LARGEST_FILE: u64 = 256 << 20;

/// What every format has in common.
#[derive(Deserialize)]
struct Header {
    format: Option<serde_json::Value>,
}

pub(super) fn null_as_empty<'de, D: Deserializer<'de>>(field: D) -> Result<String, D::Error> {
    Ok(Option::deserialize(field)?.unwrap_or_default())
}

impl Results {
    pub fn read(path: &Path) -> Result<Self> {
        let unreadable = |cause| Error::io("read", path, cause);
        let file = File::open(path).map_err(unreadable)?;
        let (length, mut bytes) = (file.metadata().map_err(unreadable)?.len(), Vec::new());
        // A pipe has no length.
        if length <= LARGEST_FILE {
            let mut limited = file.take(LARGEST_FILE + 1);
            limited.read_to_end(&mut bytes).map_err(unreadable)?;
        }
        if length.max(bytes.len() as u64) > LARGEST_FILE {
            let cause = format!("it is larger than the limit of {} MiB", LARGEST_FILE >> 20);
            return Err(Error::io("read", path, cause).help("split the run with --shard"));
        }
        Self::parse(&bytes).map_err(|mut error| {
            error.message = format!("{}: {}", path.display(), error.message);
            error
        })
    }

    fn parse(bytes: &[u8]) -> Result<Self> {
        // A shell's redirection on Windows adds a byte-order mark, and may write UTF-16.
        let (text, ..) = encoding_rs::UTF_8.decode(bytes);
        let mut results = match serde_json::from_str::<Self>(&text) {
            Ok(results) if results.format == FORMAT => results,
            other => return Err(diagnose(&text, other.err())),
        };
        results.cases.sort_by(|a, b| a.id.cmp(&b.id));
        let mut pairs = results.cases.windows(2);
        if let Some(twins) = pairs.find(|pair| pair[0].id == pair[1].id) {
            return Err(Error::new(format!("it lists {} twice", twins[0].id)));
        }
        if let Some(shard) = results.shard
            && !(1..=shard.count).contains(&shard.index)
        {
            return Err(Error::new(format!("there is no shard {shard}")));
        }
        results.driver.recognise();
        Ok(results)
    }
}

/// A newer format may have any shape, so its number counts before the `mismatch` with ours.
fn diagnose(text: &str, mismatch: Option<serde_json::Error>) -> Error {
    let foreign = |cause: &dyn std::fmt::Display| {
        Error::new(format!("this is not a glvet results file: {cause}"))
            .help("`glvet run --out DIR` writes DIR/<driver>.json")
    };
    let cut_short = |message: String| {
        Error::new(message).help("glvet writes results whole: copy the file again, or rerun")
    };
    let format = match serde_json::from_str::<Header>(text) {
        Ok(header) => header.format,
        Err(_) if text.trim().is_empty() => return cut_short("the file is empty".into()),
        Err(cause) if cause.is_eof() => {
            return cut_short(format!("the file is truncated at line {}", cause.line()));
        }
        Err(cause) if cause.is_data() => return foreign(&"it is not a JSON object"),
        Err(cause) => return foreign(&format_args!("it is not valid JSON ({cause})")),
    };
    let Some(format) = format else {
        return foreign(&"it has no `format`");
    };
    match (format.as_u64(), mismatch) {
        (Some(number), _) if number > FORMAT.into() => Error::new(format!(
            "results format {number} is newer than this glvet, which reads format {FORMAT}"
        ))
        .help("upgrade glvet"),
        (Some(1..), Some(cause)) => Error::new(format!("the results are damaged: {cause}")),
        _ => foreign(&format_args!("its `format` is {format}")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LEAST: &str = r#"{"format": 1,
        "driver": {"name": "angle", "vendor": "v", "renderer": "r", "version": "1"},
        "cases": [{"id": "a", "spec": "s", "clauses": ["c"], "status": "fail",
                   "expected": true, "message": "é"}]}"#;

    fn refusal(bytes: &[u8]) -> String {
        Results::parse(bytes).err().expect("a refusal").message
    }

    #[test]
    fn the_documented_fields_are_enough_and_others_are_ignored() {
        let more = LEAST.replace(r#""spec""#, r#""later": [1], "spec""#);
        for text in [LEAST, &more, &format!("\u{feff}{LEAST}")] {
            let results = Results::parse(text.as_bytes()).unwrap();
            assert!(results.complete);
            assert_eq!(results.cases[0].message, "é");
        }
    }

    #[test]
    fn a_file_cut_at_any_byte_is_called_truncated() {
        for len in 1..LEAST.len() {
            let message = refusal(&LEAST.as_bytes()[..len]);
            assert!(message.contains("truncated"), "{len}: {message}");
        }
    }

    #[test]
    fn each_refusal_names_its_cause() {
        let bad_shard = r#""shard": {"index": 3, "count": 2}, "cases""#;
        for (text, cause) in [
            ("", "empty"),
            ("a,Pass", "not valid JSON"),
            ("3", "not a JSON object"),
            ("{}", "no `format`"),
            (r#"{"format": "1"}"#, "its `format` is \"1\""),
            (r#"{"cases": 7, "format": 2}"#, "format 2 is newer"),
            (&LEAST.replace(": 1,", ": 2,"), "format 2 is newer"),
            (&LEAST.replace("fail", "good"), "unknown variant `good`"),
            (&LEAST.replace(r#""cases""#, bad_shard), "no shard 3/2"),
        ] {
            let message = refusal(text.as_bytes());
            assert!(message.contains(cause), "{text}: {message}");
        }
    }
}
