//! `glvet list` and `glvet check`.

use std::path::Path;

use super::output::print;
use super::{CaseArgs, Verdict};
use crate::error::{Errors, Result};
use crate::expectations::Expectations;
use crate::gl::Command;
use crate::text::count;

pub(super) fn commands() -> Verdict {
    Command::ALL
        .iter()
        .for_each(|command| print(&command.usage()));
    Verdict::Matches
}

pub(super) fn list(cases: &CaseArgs) -> Result<Verdict> {
    cases.load()?.cases.iter().for_each(|case| print(&case.id));
    Ok(Verdict::Matches)
}

pub(super) fn check(cases: &CaseArgs, expectations: Option<&Path>) -> Result<Verdict> {
    let mut errors = Errors::default();
    let suite = errors.keep(cases.load()).unwrap_or_default();
    // A user's cases are checked as they are loaded.
    if cases.cases.is_none() {
        errors.keep(suite.check());
    }
    errors.keep(Expectations::load(expectations));
    errors.finish()?;
    print(&format!("{}, no errors", count(suite.cases.len(), "case")));
    Ok(Verdict::Matches)
}
