//! Where a fact about a format or a target holds.

use std::fmt;

/// The families of contexts that differ in their formats and targets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Profile {
    Compatibility,
    Core,
    Es,
}

/// Any one of the sets of extensions will do, if all of that set are offered.
type Extensions = &'static [&'static [&'static str]];

/// How one of OpenGL and OpenGL ES comes to have something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Route {
    since: Option<(u8, u8)>,
    extensions: Extensions,
}

/// The versions and extensions that guarantee something. It displays as a case's `needs`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Support {
    gl: Route,
    es: Route,
    left_core: bool,
}

pub(crate) const NOWHERE: Support = {
    let never = Route {
        since: None,
        extensions: &[],
    };
    Support {
        gl: never,
        es: never,
        left_core: false,
    }
};
pub(crate) const EVERYWHERE: Support = since_gl(1, 0).es(2, 0);

pub(crate) const fn since_gl(major: u8, minor: u8) -> Support {
    let mut support = NOWHERE;
    support.gl.since = Some((major, minor));
    support
}

impl Support {
    pub(crate) const fn es(mut self, major: u8, minor: u8) -> Self {
        self.es.since = Some((major, minor));
        self
    }

    pub(crate) const fn gl_with(mut self, extensions: Extensions) -> Self {
        self.gl.extensions = extensions;
        self
    }

    pub(crate) const fn es_with(mut self, extensions: Extensions) -> Self {
        self.es.extensions = extensions;
        self
    }

    pub(crate) const fn not_in_core(mut self) -> Self {
        self.left_core = true;
        self
    }

    /// Whether it holds in a context of that version, which `offers` some extensions.
    pub fn holds(
        &self,
        profile: Profile,
        version: (u8, u8),
        offers: impl Fn(&str) -> bool,
    ) -> bool {
        let route = match profile {
            Profile::Core if self.left_core => return false,
            Profile::Core | Profile::Compatibility => self.gl,
            Profile::Es => self.es,
        };
        let all_offered = |set: &&[&str]| set.iter().all(|name| offers(name));
        route.since.is_some_and(|first| version >= first)
            || route.extensions.iter().any(all_offered)
    }
}

impl Route {
    fn condition(&self, api: &str) -> Option<String> {
        let version = self
            .since
            .map(|(major, minor)| format!("{api} >= {major}.{minor}"));
        let sets = self.extensions.iter();
        let sets = sets.map(|set| format!("{api} and {}", set.join(" and ")));
        let ways: Vec<_> = version.into_iter().chain(sets).collect();
        (!ways.is_empty()).then(|| ways.join(" or "))
    }
}

impl fmt::Display for Support {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let desktop = self.gl.condition("gl").map(|ways| match self.left_core {
            true => format!("not core and ({ways})"),
            false => ways,
        });
        match (desktop, self.es.condition("es")) {
            (Some(desktop), Some(es)) => write!(f, "{desktop} or {es}"),
            (Some(only), None) | (None, Some(only)) => f.write_str(&only),
            (None, None) => f.write_str("0"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_set_of_extensions_counts_whole_and_on_its_own_api() {
        let support = since_gl(3, 0).not_in_core().es_with(&[&["A", "B"]]);
        assert!(support.holds(Profile::Compatibility, (3, 0), |_| false));
        assert!(!support.holds(Profile::Compatibility, (2, 1), |_| true));
        assert!(!support.holds(Profile::Core, (4, 6), |_| true));
        assert!(support.holds(Profile::Es, (2, 0), |_| true));
        assert!(!support.holds(Profile::Es, (3, 2), |name| name == "A"));
        assert_eq!(
            support.to_string(),
            "not core and (gl >= 3.0) or es and A and B"
        );
    }
}
