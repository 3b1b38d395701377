//! The kinds of context.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Api {
    /// OpenGL ES; as a version, 2.0.
    Es,
    /// OpenGL; as a version, 2.1.
    Desktop,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Version {
    Es2,
    Es3,
    Gl21,
    /// The core profile of OpenGL 3.3.
    Core33,
}

impl From<Api> for Version {
    fn from(api: Api) -> Self {
        match api {
            Api::Es => Version::Es2,
            Api::Desktop => Version::Gl21,
        }
    }
}

impl Version {
    pub fn api(self) -> Api {
        match self {
            Version::Es2 | Version::Es3 => Api::Es,
            Version::Gl21 | Version::Core33 => Api::Desktop,
        }
    }

    pub(crate) fn is_es(self) -> bool {
        self.api() == Api::Es
    }

    pub fn is_in(self, versions: Versions) -> bool {
        versions.contains(&self)
    }
}

/// The versions that have some command, token or rule.
pub type Versions = &'static [Version];

/// The sets of versions in use.
pub mod versions {
    use super::Version::{Core33, Es2, Es3, Gl21};
    use super::Versions;

    pub const ALL: Versions = &[Es2, Es3, Gl21, Core33];
    pub const ES: Versions = &[Es2, Es3];
    pub const ES3: Versions = &[Es3];
    pub const DESKTOP: Versions = &[Gl21, Core33];
    pub const LEGACY: Versions = &[Gl21];
    pub const CORE: Versions = &[Core33];
    /// ES 3.0 and the core profile.
    pub const MODERN: Versions = &[Es3, Core33];
    pub const NOT_ES2: Versions = &[Es3, Gl21, Core33];
    pub const NOT_CORE: Versions = &[Es2, Es3, Gl21];
    pub const NOT_LEGACY: Versions = &[Es2, Es3, Core33];
}
