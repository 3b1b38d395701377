//! YAML to and from serde types. Nothing else uses serde_yaml, which is archived upstream.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::Node;
use crate::error::{Error, Result};

/// The version of case, spec, profile and expectation files.
const FORMAT: u64 = 1;

/// Refuses a file from a later glvet before its unknown keys give a worse message.
pub(crate) fn check_format(root: &Node) -> Result<()> {
    let Some(format) = root.get("format") else {
        return Ok(());
    };
    let text = format.text()?;
    let number = match text.strip_prefix("0x") {
        Some(digits) => u64::from_str_radix(digits, 16),
        None => text.parse(),
    };
    match number {
        Ok(FORMAT) => Ok(()),
        Ok(newer) if newer > FORMAT => Err(format
            .error(format!(
                "this file has format {newer}, and this glvet reads format {FORMAT}"
            ))
            .help("upgrade glvet")),
        _ => Err(format.expected(&format!("the format version, {FORMAT}"))),
    }
}

/// Reads the whole file that `root` came from. Having a root shows that the file is within limits.
pub(crate) fn deserialize<T: DeserializeOwned>(root: &Node) -> Result<T> {
    check_format(root)?;
    let source = &root.place().source;
    let read = || {
        if root.is_null() {
            return serde_yaml::from_str("{}");
        }
        // Only this way applies merge keys, but it loses positions.
        if source.text.contains("<<:") {
            let mut value: serde_yaml::Value = serde_yaml::from_str(&source.text)?;
            value.apply_merge()?;
            return serde_yaml::from_value(value);
        }
        serde_yaml::from_str(&source.text)
    };
    read().map_err(|cause| {
        let place = cause.location().map_or(root.place().clone(), |at| {
            source.place(at.line(), at.column().saturating_sub(1), 1)
        });
        explain(&cause.to_string()).at(&place)
    })
}

fn explain(message: &str) -> Error {
    let message = message
        .rsplit_once(" at line ")
        .map_or(message, |parts| parts.0);
    // serde quotes the unknown name and then the known ones.
    let mut quoted = message.split('`').skip(1).step_by(2);
    match quoted.next() {
        Some(typed) if message.contains("unknown ") => Error::new(message).suggest(typed, quoted),
        _ => Error::new(message),
    }
}

pub(crate) fn serialize(value: &impl Serialize) -> String {
    serde_yaml::to_string(value).expect("glvet's own types have a YAML form")
}
