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
    Es32,
    /// The compatibility profile of OpenGL 4.6.
    Gl46,
    /// The core profile of OpenGL 4.6.
    Core46,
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
        match self.is_in(versions::ES) {
            true => Api::Es,
            false => Api::Desktop,
        }
    }

    /// Major and minor.
    pub fn number(self) -> (u8, u8) {
        match self {
            Version::Es2 => (2, 0),
            Version::Es3 => (3, 0),
            Version::Es32 => (3, 2),
            Version::Gl21 => (2, 1),
            Version::Core33 => (3, 3),
            Version::Gl46 | Version::Core46 => (4, 6),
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
    use super::Version::{Core33, Core46, Es2, Es3, Es32, Gl21, Gl46};
    use super::Versions;

    pub const ALL: Versions = &[Es2, Es3, Gl21, Core33, Es32, Gl46, Core46];
    pub const ES: Versions = &[Es2, Es3, Es32];
    pub const ES2: Versions = &[Es2];
    /// ES 3.0 and later.
    pub const ES3: Versions = &[Es3, Es32];
    pub const ES32: Versions = &[Es32];
    /// The ES versions that have the optional texture extensions.
    pub const EXTENDED_ES: Versions = &[Es2, Es32];
    pub const DESKTOP: Versions = &[Gl21, Core33, Gl46, Core46];
    /// Those with the fixed-function pipeline.
    pub const LEGACY: Versions = &[Gl21, Gl46];
    pub const CORE: Versions = &[Core33, Core46];
    /// OpenGL 3.3 and later.
    pub const GL3: Versions = &[Core33, Gl46, Core46];
    pub const GL3_OR_ES32: Versions = &[Core33, Es32, Gl46, Core46];
    pub const GL4: Versions = &[Gl46, Core46];
    pub const GL4_COMPATIBILITY: Versions = &[Gl46];
    /// ES 3.0, OpenGL 3.3 and later.
    pub const MODERN: Versions = &[Es3, Core33, Es32, Gl46, Core46];
    /// ES 3.2 and OpenGL 4.6.
    pub const LATEST: Versions = &[Es32, Gl46, Core46];
    /// Those that have the optional texture extensions.
    pub const EXTENDED: Versions = &[Es2, Es32, Gl46, Core46];
    pub const DESKTOP_OR_ES32: Versions = &[Gl21, Core33, Es32, Gl46, Core46];
    pub const ES_OR_GL4: Versions = &[Es2, Es3, Es32, Gl46, Core46];
    pub const ES3_OR_GL4: Versions = &[Es3, Es32, Gl46, Core46];
    pub const NOT_ES2: Versions = &[Es3, Gl21, Core33, Es32, Gl46, Core46];
    pub const NOT_ES30: Versions = &[Es2, Gl21, Core33, Es32, Gl46, Core46];
    pub const NOT_CORE: Versions = &[Es2, Es3, Gl21, Es32, Gl46];
    /// All but OpenGL 2.1, whose shaders the reference lacks.
    pub const NOT_GL21: Versions = &[Es2, Es3, Core33, Es32, Gl46, Core46];
    /// Another name for [`NOT_GL21`]. It is not the opposite of [`LEGACY`].
    pub const NOT_LEGACY: Versions = NOT_GL21;
}
