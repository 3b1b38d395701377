//! Which drivers the flags choose, and starting them.

use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use glvet_drivers::{AngleBackend, Platform, Profile};

use super::workers::seconds;
use crate::case::Suite;
use crate::error::{Error, Result};
use crate::report::flag;
use crate::runner::Runner;
use crate::text::{complain, one_line};
use crate::worker::DEFAULT_TIMEOUT;
use crate::{drivers, layer};

#[derive(Args)]
pub(super) struct DriverArgs {
    /// A built-in driver or a profile; may be repeated [default: every driver found, each once]
    #[arg(long, value_name = "NAME|PROFILE.yaml")]
    driver: Vec<String>,
    /// Any EGL library; its results go by the name `egl`
    #[arg(long, value_name = "PATH")]
    egl: Option<PathBuf>,
    /// The back end that ANGLE renders through [default: the first that starts]
    #[arg(long, value_name = "NAME", value_parser = backends(), conflicts_with = "device")]
    angle_backend: Option<AngleBackend>,
    /// The EGL device, from 0, as `glvet drivers` lists them
    #[arg(long, value_name = "N")]
    device: Option<usize>,
    /// Put glvet's layer over each driver, which adds the four extensions that real drivers lack
    #[arg(long)]
    layer: bool,
    /// How long a case, or starting the driver, may take [default: 30]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
}

fn backends() -> impl TypedValueParser<Value = AngleBackend> {
    let names = AngleBackend::ALL.iter().map(|backend| backend.name());
    PossibleValuesParser::new(names).try_map(|name| name.parse::<AngleBackend>())
}

#[derive(Clone)]
pub(super) struct Choice {
    pub profile: Profile,
    /// The flag that selects this driver again.
    pub flag: String,
}

impl Choice {
    fn named(name: &str) -> Result<Self> {
        Ok(Self {
            profile: drivers::profile(name)?,
            flag: flag("driver", Path::new(name)),
        })
    }

    fn library(path: &Path) -> Self {
        Self {
            profile: drivers::profile_for_library(path),
            flag: flag("egl", path),
        }
    }

    fn with_layer(self) -> Self {
        match self.profile.layer {
            true => self,
            false => Self {
                profile: layer::over(self.profile),
                flag: self.flag + " --layer",
            },
        }
    }

    fn may_be_angle(&self) -> bool {
        matches!(self.profile.platform, Platform::Auto | Platform::Angle)
    }

    /// A profile that names its renderer means one device already.
    pub fn may_have_devices(&self) -> bool {
        let Profile {
            platform, renderer, ..
        } = &self.profile;
        renderer.is_none() && !matches!(platform, Platform::Linked | Platform::Native)
    }

    fn choose_backend(&mut self, backend: AngleBackend) {
        (self.profile.angle_backend, self.profile.device) = (Some(backend), None);
        self.flag += &format!(" --angle-backend {backend}");
    }

    fn choose_device(&mut self, device: usize) {
        (self.profile.angle_backend, self.profile.device) = (None, Some(device));
        self.flag += &format!(" --device {device}");
    }

    /// The same library on each EGL device that it lists, unless a device is chosen already.
    pub fn devices(&self, opened: &Runner) -> Vec<Self> {
        let on_device = |device| {
            let mut choice = self.clone();
            choice.choose_device(device);
            choice.profile.name += &format!("-device-{device}");
            choice
        };
        match self.may_have_devices() && self.profile.device.is_none() {
            true => (0..opened.pool.origin().devices).map(on_device).collect(),
            false => Vec::new(),
        }
    }

    /// The vendor that glvnd takes from the system's list need not be the one beside the library.
    pub fn glvnd_note(&self, opened: &Runner) -> Option<String> {
        let library = self.profile.library.as_ref()?.display();
        let vendor = opened.pool.origin().glvnd_vendor.as_ref()?;
        Some(format!(
            "{library} is glvnd's dispatcher, and the vendor library that answered is {vendor}. To \
             choose another, name its JSON file in __EGL_VENDOR_LIBRARY_FILENAMES and its \
             directory in LD_LIBRARY_PATH."
        ))
    }

    fn devices_note(&self, opened: &Runner) -> Option<String> {
        let (name, flag, devices) = (&self.profile.name, &self.flag, self.devices(opened).len());
        (devices > 1).then(|| {
            format!(
                "driver {name} has {devices} EGL devices. `glvet drivers {flag}` lists them, and \
                 --device N chooses one."
            )
        })
    }
}

impl DriverArgs {
    pub fn names_drivers(&self) -> bool {
        !self.driver.is_empty() || self.egl.is_some() || self.implied_driver().is_some()
    }

    /// The driver that a back end or a device is meant for, when none is named.
    fn implied_driver(&self) -> Option<&'static str> {
        let angle = self.angle_backend.map(|_| "angle");
        angle.or(self.device.map(|_| "system"))
    }

    /// A back end or a device goes to each driver that can have one.
    fn refine(&self, choices: &mut [Choice]) -> Result<()> {
        let unused = |flag| Error::new(format!("{flag} applies to none of the named drivers"));
        if let Some(backend) = self.angle_backend {
            let angles = choices.iter_mut().filter(|choice| choice.may_be_angle());
            if angles.map(|each| each.choose_backend(backend)).count() == 0 {
                return Err(unused("--angle-backend").help("use --driver angle or --egl PATH"));
            }
        }
        if let Some(device) = self.device {
            let open = choices.iter_mut().filter(|each| each.may_have_devices());
            if open.map(|each| each.choose_device(device)).count() == 0 {
                return Err(unused("--device").help("use --driver system or --egl PATH"));
            }
        }
        Ok(())
    }

    /// The named drivers, each once, or else all the built-in ones.
    pub fn choices(&self) -> Result<Vec<Choice>> {
        let mut names = self.driver.clone();
        if !self.names_drivers() {
            let builtin = match self.layer {
                true => drivers::layered_profiles()?,
                false => drivers::builtin_profiles()?,
            };
            names.extend(builtin.into_iter().map(|profile| profile.name));
        } else if names.is_empty() && self.egl.is_none() {
            names.extend(self.implied_driver().map(String::from));
        }
        let named = names.iter().map(|name| Choice::named(name));
        let library = self.egl.iter().map(|path| Ok(Choice::library(path)));
        let mut chosen: Vec<Choice> = Vec::new();
        for choice in named.chain(library).collect::<Result<Vec<_>>>()? {
            let choice = match self.layer {
                true => choice.with_layer(),
                false => choice,
            };
            let name = &choice.profile.name;
            match chosen.iter().find(|other| other.profile.name == *name) {
                Some(other) if other.flag == choice.flag => {}
                Some(_) => return Err(Error::new(format!("two drivers have the name `{name}`"))),
                None => chosen.push(choice),
            }
        }
        self.refine(&mut chosen)?;
        Ok(chosen)
    }

    /// For what has room for only one driver. The default is the system's.
    pub fn only_choice(&self) -> Result<Choice> {
        if !self.names_drivers() {
            return Choice::named(if self.layer { "system+layer" } else { "system" });
        }
        let choices = <[_; 1]>::try_from(self.choices()?);
        let [only] = choices.map_err(|_| Error::new("name only one driver"))?;
        Ok(only)
    }

    pub fn open(&self, profile: Profile, suite: &Suite) -> Result<Runner> {
        Runner::open(profile, suite, self.timeout.unwrap_or(DEFAULT_TIMEOUT))
    }

    /// Drivers take long to start, so they start together.
    pub fn open_each(&self, choices: Vec<Choice>, suite: &Suite) -> Vec<(Choice, Result<Runner>)> {
        let runners: Vec<_> = std::thread::scope(|scope| {
            let profiles = choices.iter().map(|choice| choice.profile.clone());
            let threads =
                Vec::from_iter(profiles.map(|each| scope.spawn(|| self.open(each, suite))));
            let joined = threads.into_iter().map(|thread| thread.join());
            joined
                .map(|runner| runner.expect("opening a driver does not panic"))
                .collect()
        });
        choices.into_iter().zip(runners).collect()
    }

    /// A named driver must be there. Otherwise each renderer that is found counts once.
    pub fn open_all(&self, suite: &Suite) -> Result<Vec<(Runner, String)>> {
        if !self.names_drivers() {
            return self.find_all(suite);
        }
        let mut runners = Vec::new();
        for (choice, runner) in self.open_each(self.choices()?, suite) {
            let runner = runner?;
            let notes = [choice.glvnd_note(&runner), choice.devices_note(&runner)];
            for note in notes.into_iter().flatten() {
                complain(&format!("note: {}", one_line(&note)));
            }
            runners.push((runner, choice.flag));
        }
        Ok(runners)
    }

    fn find_all(&self, suite: &Suite) -> Result<Vec<(Runner, String)>> {
        let mut choices = self.choices()?;
        // The reference's variants give the renderer that it gives, so they would be dropped anyway.
        choices.retain(|choice| !drivers::is_variant(&choice.profile));
        let mut runners: Vec<(Runner, String)> = Vec::new();
        while !choices.is_empty() {
            for (choice, runner) in self.open_each(std::mem::take(&mut choices), suite) {
                let runner = match runner {
                    Ok(runner) => runner,
                    // It is built in, so whatever stops it stops every driver.
                    Err(error) if choice.profile.platform == Platform::Linked => return Err(error),
                    Err(_) => continue,
                };
                // A GPU may hide behind a display that a software renderer answers.
                choices.extend(choice.devices(&runner));
                let renderer = &runner.identity.renderer;
                if runners
                    .iter()
                    .all(|old| old.0.identity.renderer != *renderer)
                {
                    runners.push((runner, choice.flag));
                }
            }
        }
        Ok(runners)
    }
}
