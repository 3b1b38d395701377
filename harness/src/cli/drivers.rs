//! Which drivers the flags choose, and starting them.

use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::Args;
use glvet_drivers::Profile;

use super::workers::seconds;
use crate::case::Suite;
use crate::drivers;
use crate::error::{Error, Result};
use crate::report::flag;
use crate::runner::Runner;
use crate::worker::DEFAULT_TIMEOUT;

#[derive(Args)]
pub(super) struct DriverArgs {
    /// A built-in driver or a profile; may be repeated [default: every driver found, each once]
    #[arg(long, value_name = "NAME|PROFILE.yaml")]
    driver: Vec<String>,
    /// Any EGL library; its results go by the name `egl`
    #[arg(long, value_name = "PATH")]
    egl: Option<PathBuf>,
    /// How long a case, or starting the driver, may take [default: 30]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
}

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
}

impl DriverArgs {
    pub fn names_drivers(&self) -> bool {
        !self.driver.is_empty() || self.egl.is_some()
    }

    /// The named drivers, each once, or else all the built-in ones.
    pub fn choices(&self) -> Result<Vec<Choice>> {
        let mut names = self.driver.clone();
        if !self.names_drivers() {
            let builtin = drivers::builtin_profiles()?;
            names.extend(builtin.into_iter().map(|profile| profile.name));
        }
        let named = names.iter().map(|name| Choice::named(name));
        let library = self.egl.iter().map(|path| Ok(Choice::library(path)));
        let mut chosen: Vec<Choice> = Vec::new();
        for choice in named.chain(library).collect::<Result<Vec<_>>>()? {
            let name = &choice.profile.name;
            match chosen.iter().find(|other| other.profile.name == *name) {
                Some(other) if other.flag == choice.flag => {}
                Some(_) => return Err(Error::new(format!("two drivers have the name `{name}`"))),
                None => chosen.push(choice),
            }
        }
        Ok(chosen)
    }

    /// For what has room for only one driver. The default is the system's.
    pub fn only_choice(&self) -> Result<Choice> {
        if !self.names_drivers() {
            return Choice::named("system");
        }
        let choices = <[_; 1]>::try_from(self.choices()?);
        let [only] = choices.map_err(|_| Error::new("name only one driver"))?;
        Ok(only)
    }

    pub fn open(&self, profile: Profile, suite: &Suite) -> Result<Runner> {
        Runner::open(profile, suite, self.timeout.unwrap_or(DEFAULT_TIMEOUT))
    }

    /// A named driver must be there. Otherwise each renderer that is found counts once.
    pub fn open_all(&self, suite: &Suite) -> Result<Vec<(Runner, String)>> {
        let mut choices = self.choices()?;
        // The reference's variants give the renderer that it gives, so they would be dropped anyway.
        choices.retain(|choice| self.names_drivers() || !drivers::is_variant(&choice.profile));
        let mut runners: Vec<(Runner, String)> = Vec::new();
        // Drivers take long to start, so they start together.
        let opened: Vec<_> = std::thread::scope(|scope| {
            let start =
                |Choice { profile, flag }| (scope.spawn(|| self.open(profile, suite)), flag);
            let threads: Vec<_> = choices.into_iter().map(start).collect();
            threads
                .into_iter()
                .map(|(thread, flag)| (thread.join(), flag))
                .collect()
        });
        for (runner, flag) in opened {
            let is_new = |new: &Runner| {
                runners
                    .iter()
                    .all(|old| old.0.identity.renderer != new.identity.renderer)
            };
            match runner.expect("opening a driver does not panic") {
                Ok(runner) if self.names_drivers() || is_new(&runner) => {
                    runners.push((runner, flag))
                }
                Err(error) if self.names_drivers() => return Err(error),
                _ => {}
            }
        }
        if runners.is_empty() {
            return Err(Error::new("no driver was found")
                .help("`glvet drivers` says why, and how to get each"));
        }
        Ok(runners)
    }
}
