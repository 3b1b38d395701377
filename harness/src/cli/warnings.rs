//! Input that is valid but has no effect, which is most likely a typo.

use std::collections::HashSet;
use std::path::Path;

use super::CaseArgs;
use crate::case::{Selection, Suite, unmatched_glob};
use crate::drivers;
use crate::error::{Error, Result};
use crate::expectations::Expectations;
use crate::gl::Feature;
use crate::identity::Identity;
use crate::program::Expr;
use crate::text::{complain, count};

const MOST_SHOWN: usize = 5;
/// An extension that the registry lacks may just be new, unless this many edits turn it into one that it has.
const MOST_EDITS: usize = 2;

/// What a command was given.
pub(super) struct Input<'a> {
    pub args: &'a CaseArgs,
    pub excluded: &'a [String],
    /// At least the cases that the globs select.
    pub suite: &'a Suite,
    /// Those of a user.
    pub expectations: Option<&'a Expectations>,
    pub drivers: &'a [&'a Identity],
}

impl Input<'_> {
    /// Prints the warnings. With `deny`, any is an error.
    pub fn warn(&self, deny: bool) -> Result<()> {
        let mut warnings = self.unmatched_globs()?;
        if self.args.cases.is_some() {
            warnings.extend(self.misspelt_extensions());
        }
        if let Some(expectations) = self.expectations {
            warnings.extend(self.typos_in(expectations)?);
        }
        for warning in warnings.iter().take(MOST_SHOWN) {
            complain(&format!("warning: {warning}"));
        }
        if let more @ 1.. = warnings.len().saturating_sub(MOST_SHOWN) {
            complain(&format!("warning: and at least {more} more"));
        }
        match warnings.len() {
            number @ 1.. if deny => Err(Error::new(format!(
                "{}, which --deny-warnings does not allow",
                count(number, "warning")
            ))),
            _ => Ok(()),
        }
    }

    fn whole_suite(path: Option<&Path>) -> Result<Suite> {
        Suite::load(path, &Selection::default())
    }

    fn unmatched_globs(&self) -> Result<Vec<Error>> {
        let is_unmatched = |suite: &Suite, glob: &String| {
            let selection = Selection::new(std::slice::from_ref(glob), None);
            let is_an_id = suite.cases.binary_search_by(|case| case.id.cmp(glob));
            is_an_id.is_err() && !suite.cases.iter().any(|case| selection.includes(case))
        };
        let globs = self.args.globs.iter().chain(self.excluded);
        let mut globs = Vec::from_iter(globs.filter(|glob| is_unmatched(self.suite, glob)));
        if globs.is_empty() {
            return Ok(Vec::new());
        }
        let whole = Self::whole_suite(self.args.cases.as_deref())?;
        globs.retain(|glob| is_unmatched(&whole, glob));
        let ids = Vec::from_iter(whole.cases.iter().map(|case| case.id.as_str()));
        let warnings = globs.iter().map(|glob| unmatched_glob(glob, &ids));
        Ok(warnings.take(MOST_SHOWN + 1).collect())
    }

    fn misspelt_extensions(&self) -> Vec<Error> {
        let contexts = self.drivers.iter().flat_map(|it| it.working_contexts());
        let offered = contexts.flat_map(|it| &it.extensions).map(String::as_str);
        let mut known = Vec::from_iter(offered);
        known.extend_from_slice(glvet_registry::EXTENSIONS);
        let (mut seen, mut warnings) = (HashSet::new(), Vec::new());
        for case in &self.suite.cases {
            let mut check = |part: &Expr| {
                if let Expr::Feature(Feature::Extension(name)) = part
                    && seen.insert(name.clone())
                {
                    let edits = |other: &&&str| strsim::osa_distance(name, other);
                    let nearest = known.iter().min_by_key(edits);
                    if let Some(meant) = nearest.filter(|it| (1..=MOST_EDITS).contains(&edits(it)))
                    {
                        let message =
                            format!("unknown extension `{name}`: the case will be skipped");
                        warnings.push(case.error(message).help(format!("did you mean `{meant}`?")));
                    }
                }
            };
            for condition in case.needs().unwrap_or_default().conditions {
                condition.walk(&mut check);
            }
        }
        warnings
    }

    /// One file may hold the expectations of a user's own cases and of the built-in ones.
    fn typos_in(&self, expectations: &Expectations) -> Result<Vec<Error>> {
        let profiles = [drivers::builtin_profiles()?, drivers::further_profiles()?].concat();
        let profiles = profiles.into_iter().map(|profile| profile.name);
        let running = self.drivers.iter().map(|driver| driver.name.clone());
        let profiles = Vec::from_iter(profiles.chain(running));
        let mut suites = vec![self.suite];
        if expectations.typos(&suites, &profiles).is_empty() {
            return Ok(Vec::new());
        }
        let whole = Self::whole_suite(self.args.cases.as_deref())?;
        suites.push(&whole);
        let builtin = self.args.cases.as_ref().map(|_| Self::whole_suite(None));
        let builtin = builtin.transpose()?;
        suites.extend(&builtin);
        Ok(expectations.typos(&suites, &profiles))
    }
}
