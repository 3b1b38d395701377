//! Finds a display that an EGL library can initialise without a window system.

use glvet_registry::egl;

use super::calls::{Calls, Handle};
use super::{config, library};
use crate::angle::{attribute_lists, backends_to_try};
use crate::{AngleBackend, Api, DriverError, EglDisplay, Origin, Platform, Profile};

/// One way to ask for a display.
enum Candidate {
    Angle(Option<AngleBackend>, Vec<u32>),
    Surfaceless,
    Device(usize, Handle),
    Default,
}

impl Candidate {
    fn name(&self) -> String {
        match self {
            Self::Angle(Some(backend), _) => format!("ANGLE's {backend} back end"),
            Self::Angle(None, _) => "ANGLE's default back end".into(),
            Self::Surfaceless => "the surfaceless platform".into(),
            Self::Device(index, _) => format!("device {index}"),
            Self::Default => "the default display".into(),
        }
    }

    fn initialize(&self, calls: &Calls) -> Result<EglDisplay, DriverError> {
        let of_platform = |kind, device, list| calls.platform_display(kind, device, list);
        let display = match self {
            Self::Angle(_, list) => of_platform(egl::PLATFORM_ANGLE_ANGLE, Handle::NONE, list),
            Self::Surfaceless => of_platform(egl::PLATFORM_SURFACELESS_MESA, Handle::NONE, &[]),
            Self::Device(_, device) => of_platform(egl::PLATFORM_DEVICE_EXT, *device, &[]),
            Self::Default => calls.default_display(),
        }?;
        let info = EglDisplay {
            handle: display.0,
            version: calls.initialize(display)?,
            extensions: calls.extensions(display),
        };
        let has_config = |api| config::choose(calls, &info, api).is_some();
        if has_config(Api::Gles2) || has_config(Api::Gl) {
            return Ok(info);
        }
        calls.terminate(display);
        Err(DriverError::new("it has no config for OpenGL or ES"))
    }
}

/// The platform that the profile's other keys leave.
fn wanted_platform(profile: &Profile) -> Result<Platform, DriverError> {
    match (profile.angle_backend, profile.device, profile.platform) {
        (Some(_), Some(_), _) => Err(DriverError::new(
            "an ANGLE back end and an EGL device cannot both be chosen",
        )),
        (Some(_), None, _) => Ok(Platform::Angle),
        (None, Some(_), _) => Ok(Platform::Device),
        (None, None, Platform::Linked) => Ok(Platform::Auto),
        (None, None, platform) => Ok(platform),
    }
}

fn candidates(
    profile: &Profile,
    offers: impl Fn(&str) -> bool,
    devices: &[Handle],
) -> Result<Vec<Candidate>, DriverError> {
    let wanted = wanted_platform(profile)?;
    let tries = |platform| wanted == Platform::Auto || wanted == platform;
    let mut all = Vec::new();
    // ANGLE comes first because it advertises Mesa's platform too.
    if tries(Platform::Angle) && offers("EGL_ANGLE_platform_angle") {
        let named = profile.angle_backend.map(|backend| vec![Some(backend)]);
        for backend in named.unwrap_or_else(backends_to_try) {
            let lists = attribute_lists(backend).into_iter();
            all.extend(lists.map(|list| Candidate::Angle(backend, list)));
        }
    }
    if tries(Platform::Surfaceless) && offers("EGL_MESA_platform_surfaceless") {
        all.push(Candidate::Surfaceless);
    }
    if tries(Platform::Device) && offers("EGL_EXT_platform_device") {
        let chosen = |&(index, _): &(usize, _)| profile.device.is_none_or(|only| only == index);
        let devices = devices.iter().enumerate().filter(chosen);
        all.extend(devices.map(|(index, &device)| Candidate::Device(index, device)));
    }
    if tries(Platform::Default) {
        all.push(Candidate::Default);
    }
    if !all.is_empty() {
        return Ok(all);
    }
    Err(match (profile.angle_backend, profile.device) {
        (Some(backend), _) => DriverError::new(format!(
            "the library is not ANGLE, so it has no {backend} back end"
        )),
        (_, Some(index)) => DriverError::new(format!(
            "there is no EGL device {index}: the library lists {}",
            devices.len()
        ))
        .fix("devices count from 0, and `glvet drivers` lists them"),
        _ => DriverError::new(format!(
            "the library does not offer the {wanted:?} platform"
        ))
        .fix("leave `platform` out of the profile"),
    })
}

pub(super) fn open(calls: &Calls, profile: &Profile) -> Result<(EglDisplay, Origin), DriverError> {
    let offered = calls.extensions(Handle::NONE);
    let offers = |name: &str| offered.iter().any(|each| each == name);
    let devices = match offers("EGL_EXT_device_enumeration") || offers("EGL_EXT_device_base") {
        true => calls.devices(),
        false => Vec::new(),
    };
    let mut attempts: Vec<(String, DriverError)> = Vec::new();
    for candidate in candidates(profile, offers, &devices)? {
        match candidate.initialize(calls) {
            Ok(display) => {
                let mut origin = Origin {
                    devices: devices.len(),
                    glvnd_vendor: library::glvnd_vendor(calls, Handle(display.handle)),
                    ..Origin::default()
                };
                match candidate {
                    Candidate::Angle(backend, _) => origin.angle_backend = backend,
                    Candidate::Device(index, _) => origin.device = Some(index),
                    Candidate::Surfaceless | Candidate::Default => {}
                }
                return Ok((display, origin));
            }
            Err(error) => attempts.push((candidate.name(), error)),
        }
    }
    attempts.dedup_by(|next, first| next.0 == first.0);
    let line = |(name, error): &(String, DriverError)| format!("\n  {name}: {error}");
    let lines = String::from_iter(attempts.iter().map(line));
    Err(
        DriverError::new(format!("no EGL display initialises{lines}")).fix(
            match profile.angle_backend {
                Some(_) => "check that this build has that back end, or let glvet choose one",
                None => "check that the libraries that the driver needs are installed",
            },
        ),
    )
}
