//! Writes the names of tokens and extensions.

use std::collections::BTreeMap;
use std::fmt::{Result, Write};

use crate::xml::Registry;

pub fn write(out: &mut String, registry: &Registry, module: &str, prefix: &str) -> Result {
    let tokens: Vec<_> = registry
        .tokens
        .iter()
        .filter(|(name, _)| name.starts_with(prefix))
        .collect();
    writeln!(out, "/// Tokens without their `{prefix}` prefix.")?;
    writeln!(out, "#[allow(non_upper_case_globals)] pub mod {module} {{")?;
    let mut usual_names = BTreeMap::new();
    for &(name, value) in &tokens {
        let short = &name[prefix.len()..];
        if short.starts_with(|first: char| first.is_ascii_alphabetic()) {
            writeln!(out, "pub const {short}: u32 = {value:#x};")?;
        }
        let rank = (!registry.core_tokens.contains(name), name.len(), name);
        let best = usual_names.entry(value).or_insert(rank);
        *best = rank.min(*best);
    }
    let by_value: Vec<_> = usual_names.iter().map(|(v, rank)| (v, rank.2)).collect();
    writeln!(
        out,
        "/// Every token, by its full name.
        pub static TOKENS: crate::Tokens =
            crate::Tokens {{ by_name: &{tokens:?}, by_value: &{by_value:?} }}; }}"
    )
}

pub fn write_extensions(out: &mut String, registry: &Registry) -> Result {
    let names = Vec::from_iter(&registry.extensions);
    writeln!(
        out,
        "/// The GL and EGL extensions that the registry knows, in alphabetical order."
    )?;
    writeln!(out, "pub static EXTENSIONS: &[&str] = &{names:?};")
}
