//! Who a driver says that it is.

use std::collections::BTreeMap;

use glvet_drivers::{Api, Profile};
use semver::Version;
use serde::{Deserialize, Serialize};

use crate::case::Suite;
use crate::error::Result;
use crate::gl::Features;
use crate::layer;
use crate::worker::FeaturesByApi;

/// The Mesa drivers that name themselves in `GL_RENDERER`. One that runs on another comes first.
const MESA_DRIVERS: [&str; 5] = ["virgl", "zink", "llvmpipe", "softpipe", "radeonsi"];
/// What ANGLE's `GL_RENDERER` says of each back end. An OpenGL driver beneath it may itself run on
/// Vulkan or Metal, so OpenGL comes first.
const ANGLE_BACK_ENDS: [(&str, &str); 8] = [
    ("OpenGL ES", "angle-gles"),
    ("OpenGL", "angle-gl"),
    ("SwiftShader", "angle-swiftshader"),
    ("Vulkan", "angle-vulkan"),
    ("Metal", "angle-metal"),
    ("Direct3D11", "angle-d3d11"),
    ("Direct3D9", "angle-d3d9"),
    ("NULL", "angle-null"),
];
/// The profiles that stand for whichever driver is there.
pub(crate) const NAMELESS: [&str; 2] = ["egl", "system"];
const REFERENCE: &str = "reference";

/// Drivers that share their front end, and so many of their deviations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Family {
    Mesa,
    Angle,
}

impl Family {
    /// ANGLE quotes the driver beneath it, which may be Mesa.
    pub fn of(renderer: &str, version: &str) -> Option<Self> {
        if renderer.starts_with("ANGLE") || version.contains("(ANGLE ") {
            Some(Self::Angle)
        } else {
            version.contains(" Mesa ").then_some(Self::Mesa)
        }
    }

    /// As expectations name it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Mesa => "mesa",
            Self::Angle => "angle",
        }
    }
}

/// The `driver` of a results file. All but the name is empty if the driver never started.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Identity {
    /// That of its profile.
    pub name: String,
    pub vendor: String,
    pub renderer: String,
    pub version: String,
    #[serde(default)]
    pub family: Option<Family>,
    /// The name that its strings give it, such as `zink` or `angle-metal`, or else its profile's.
    #[serde(default)]
    pub known_as: String,
    /// The driver's own version, such as Mesa's.
    pub release: Option<Version>,
    /// The APIs on which it offers each spec of the run.
    #[serde(default)]
    pub specs: BTreeMap<String, Vec<Api>>,
    #[serde(default)]
    pub contexts: FeaturesByApi,
}

impl Identity {
    pub fn new(profile: &Profile, contexts: FeaturesByApi, suite: &Suite) -> Result<Self> {
        let working = || contexts.values().flatten();
        let mut identity = Self {
            name: profile.name.clone(),
            ..Self::default()
        };
        if let Some(first) = working().next() {
            identity.vendor = first.vendor.clone();
            identity.renderer = first.renderer.clone();
            identity.version = first.version.clone();
        }
        identity.recognise();
        for (id, spec) in &suite.specs {
            let apis = working()
                .filter(|features| spec.is_offered_by(features))
                .map(|features| features.api);
            identity.specs.insert(id.clone(), apis.collect());
        }
        Ok(Self {
            contexts,
            ..identity
        })
    }

    /// Works out all that follows from its strings.
    pub fn recognise(&mut self) {
        let renderer = self.renderer.as_str();
        self.family = Family::of(renderer, &self.version);
        let own_name = match self.family {
            Some(Family::Angle) => ANGLE_BACK_ENDS
                .iter()
                .find(|(mark, _)| renderer.contains(mark))
                .map(|back_end| back_end.1),
            Some(Family::Mesa) => MESA_DRIVERS
                .into_iter()
                .find(|name| renderer.contains(name)),
            None => renderer.starts_with("glvet reference").then_some(REFERENCE),
        };
        self.known_as = own_name.unwrap_or(&self.name).into();
        self.release = self.release.take().or_else(|| release(&self.version));
    }

    /// Every name that [`Self::recognise`] can give, and those of the families.
    pub fn known_names() -> impl Iterator<Item = &'static str> {
        let families = [Family::Mesa, Family::Angle].map(Family::name);
        let back_ends = ANGLE_BACK_ENDS.map(|back_end| back_end.1);
        let others = MESA_DRIVERS.into_iter().chain([REFERENCE]);
        families.into_iter().chain(back_ends).chain(others)
    }

    /// False if the driver crashed or hung as it started.
    pub fn has_started(&self) -> bool {
        !self.contexts.is_empty()
    }

    pub fn working_contexts(&self) -> impl Iterator<Item = &Features> {
        self.contexts.values().flatten()
    }

    /// The kind of context that ran the case with that id.
    pub fn context_of(&self, id: &str) -> Option<&Features> {
        let api = id.split('.').next()?;
        self.working_contexts()
            .find(|features| features.api.name() == api)
    }

    /// Whether expectations for a driver of that name are meant for this one.
    pub fn goes_by(&self, name: &str) -> bool {
        name == self.name
            || self.name.strip_suffix(layer::SUFFIX) == Some(name)
            || name == self.known_as
            || self.family.is_some_and(|family| family.name() == name)
            // SwiftShader is one of the devices that the Vulkan back end runs on.
            || name == "angle-vulkan" && self.known_as == "angle-swiftshader"
    }

    /// The profile's name, where it may stand for another set-up of the driver, such as
    /// `llvmpipe-es2`.
    pub fn set_up(&self) -> Option<&str> {
        let says_nothing =
            NAMELESS.contains(&&*self.name) || ["angle", &self.known_as].contains(&&*self.name);
        (!says_nothing || self.is_layered()).then_some(&self.name)
    }

    /// Whether both are one driver, and one of the two names only says how it was opened.
    pub fn is_alias_of(&self, other: &Self) -> bool {
        let is_nameless = |it: &Self| NAMELESS.contains(&&*it.name);
        self.known_as == other.known_as
            && (is_nameless(self) && other.set_up().is_none()
                || is_nameless(other) && self.set_up().is_none())
    }

    /// The version string of that kind of context, or why there is none, if the results say.
    pub fn version_of(&self, api: Api) -> Option<String> {
        Some(match self.contexts.get(&api)? {
            Ok(features) => features.version.clone(),
            Err(cause) => format!("none: {cause}"),
        })
    }

    /// For reports only: nothing runs differently on the reference.
    pub fn is_reference(&self) -> bool {
        self.known_as == REFERENCE
    }

    pub fn offers(&self, spec: &str) -> bool {
        self.specs.get(spec).is_none_or(|apis| !apis.is_empty())
    }

    fn has_extension(&self, name: &str) -> bool {
        self.working_contexts()
            .any(|features| features.offers(name))
    }

    /// The layer may also come as a library, under any name.
    pub fn is_layered(&self) -> bool {
        self.name.ends_with(layer::SUFFIX) || self.has_extension(layer::MARKER)
    }

    /// Whether the spec is the layer's here. A driver that never started fails on all that could be.
    pub fn has_from_layer(&self, spec: &str) -> bool {
        let is_added = |sign| !self.has_started() || self.has_extension(sign);
        layer::SPECS
            .iter()
            .any(|&(id, sign)| id == spec && is_added(sign))
    }

    pub fn layer_note(&self) -> Option<&'static str> {
        self.is_layered().then_some(layer::NOTE)
    }
}

/// The driver's own version, which follows GL's in `GL_VERSION`.
pub(crate) fn release(version: &str) -> Option<Version> {
    let words = version.split([' ', '(', ')', '-']);
    let mut releases = words.filter_map(|word| {
        // Mali says `v1.r32p1`, Adreno `V@0502.0` and PowerVR `1.13@5776728`.
        let (numbers, separators): (_, &[char]) = match word.strip_prefix("v1.r") {
            Some(rest) => (rest, &['p']),
            None => (word.trim_start_matches("V@"), &['.', '@']),
        };
        let mut parts = numbers.split(separators).map(|part| {
            let digits = part.split(|c: char| !c.is_ascii_digit()).next()?;
            digits.parse().ok()
        });
        let (major, minor) = (parts.next()??, parts.next()??);
        Some(Version::new(
            major,
            minor,
            parts.next().flatten().unwrap_or(0),
        ))
    });
    releases.nth(1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_release_follows_the_gl_version_in_each_vendors_style() {
        for (version, expected) in [
            ("4.5 (Compatibility Profile) Mesa 22.3.6", "22.3.6"),
            ("OpenGL ES 3.2 Mesa 25.1.0-devel (git-0a1b)", "25.1.0"),
            ("OpenGL ES 3.1.0 (ANGLE 2.1.27 git hash: ab12)", "2.1.27"),
            ("4.6.0 NVIDIA 550.54", "550.54.0"),
            ("OpenGL ES 3.2 v1.r32p1-01eac0.2819f9d4", "32.1.0"),
            ("OpenGL ES 3.2 V@0502.0 (GIT@191610ae03, I1)", "502.0.0"),
            ("OpenGL ES 3.2 build 1.13@5776728", "1.13.5776728"),
            ("4.1 Metal - 76.3", "76.3.0"),
        ] {
            assert_eq!(release(version).unwrap().to_string(), expected);
        }
        assert_eq!(release("OpenGL ES 2.0"), None);
    }

    #[test]
    fn the_strings_name_the_family_and_the_driver_or_back_end() {
        let (mesa, angle) = ("4.6 Mesa 24.0.1", "OpenGL ES 3.0 (ANGLE 2.1.9)");
        for (renderer, version, names) in [
            ("zink Vulkan 1.4(llvmpipe (LLVM 19))", mesa, "mesa zink"),
            ("virgl (llvmpipe (LLVM 15))", mesa, "mesa virgl"),
            ("AMD Radeon (radeonsi, navi21)", mesa, "mesa radeonsi"),
            ("Mesa Intel(R) Xe Graphics", mesa, "mesa"),
            ("llvmpipe", "4.6 Acme 1.0", ""),
            (
                "ANGLE (Mesa, Vulkan 1.3 (llvmpipe))",
                angle,
                "angle angle-vulkan",
            ),
            (
                "ANGLE (Google, Vulkan 1.3 (SwiftShader Device))",
                angle,
                "angle angle-swiftshader angle-vulkan",
            ),
            (
                "ANGLE (Mesa, zink Vulkan 1.3, OpenGL 4.6 Mesa 24)",
                angle,
                "angle angle-gl",
            ),
            (
                "ANGLE (Apple, ANGLE Metal Renderer: M1)",
                angle,
                "angle angle-metal",
            ),
        ] {
            let mut driver = Identity {
                name: "egl".into(),
                renderer: renderer.into(),
                version: version.into(),
                ..Identity::default()
            };
            driver.recognise();
            let found = Identity::known_names().filter(|name| driver.goes_by(name));
            assert_eq!(crate::text::join(found, " "), names, "{renderer}");
        }
    }
}
