//! The commands that run no case.

use std::path::Path;

use super::output::{print, say};
use super::{CaseArgs, Verdict};
use crate::case::{Selection, Suite};
use crate::error::{Error, Errors, Result};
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

pub(super) fn repro(id: &str, cases: Option<&Path>) -> Result<Verdict> {
    let named = Suite::load(cases, &Selection::new(&[id.into()], None))?.cases;
    let case = match (named.iter().find(|case| case.id == id), named.as_slice()) {
        (Some(case), _) | (None, [case]) => case,
        (None, []) => {
            let all = Suite::load(cases, &Selection::default())?.cases;
            return Err(Error::new(format!("no case has the id `{id}`"))
                .suggest(id, all.iter().map(|case| &case.id))
                .help("`glvet list` prints the ids"));
        }
        (None, several @ [first, ..]) => {
            return Err(Error::new(format!("`{id}` names {} cases", several.len()))
                .help(format!("give one id, such as {}", first.id)));
        }
    };
    say(&crate::repro::source(case, &case.compile()?));
    Ok(Verdict::Matches)
}
