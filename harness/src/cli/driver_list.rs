//! `glvet drivers`.

use super::Verdict;
use super::drivers::{Choice, DriverArgs};
use super::output::print;
use crate::case::Suite;
use crate::drivers::{further_profiles, layered_profiles};
use crate::error::Result;
use crate::runner::Runner;
use crate::text::{join, one_line};

const DIES: &str = "crashes or hangs as it starts; `glvet run` shows its output";

fn row(label: &str, value: &str) {
    print(&format!("  {label:<7} {}", one_line(value)));
}

fn describe(args: &DriverArgs, choice: &Choice, runner: &Runner, suite: &Suite) {
    let (driver, origin) = (&runner.identity, runner.pool.origin());
    let heading = format!("driver {}: {}", driver.name, driver.renderer);
    print(&one_line(&heading));
    for &api in driver.contexts.keys() {
        row(api.name(), &driver.version_of(api).unwrap_or_default());
    }
    let specs = Vec::from_iter(driver.specs.keys().filter(|spec| driver.offers(spec)));
    match specs.is_empty() {
        true => row("specs", "none"),
        false => row("specs", &join(specs, ", ")),
    }
    if let Some(note) = driver.layer_note() {
        row("note", note);
    }
    if let Some(backend) = origin.angle_backend {
        row("ANGLE", &format!("--angle-backend {backend}"));
    }
    if let Some(vendor) = &origin.glvnd_vendor {
        row("glvnd", vendor);
    }
    let devices = args.open_each(choice.devices(runner), suite);
    for (index, (_, device)) in devices.iter().enumerate() {
        let renderer = match device {
            Ok(device) if device.identity.has_started() => device.identity.renderer.clone(),
            Ok(_) => DIES.into(),
            Err(error) => join(error.message.lines().map(str::trim), "; "),
        };
        row("device", &format!("{index}: {renderer}"));
    }
    if let Some(note) = choice.glvnd_note(runner) {
        row("note", &note);
    }
}

pub(super) fn drivers(args: &DriverArgs) -> Result<Verdict> {
    let suite = Suite {
        specs: Suite::builtin_specs()?,
        ..Suite::default()
    };
    for (choice, runner) in args.open_each(args.choices()?, &suite) {
        match runner {
            Ok(runner) if runner.identity.has_started() => describe(args, &choice, &runner, &suite),
            Ok(runner) => print(&format!("driver {} {DIES}", runner.identity.name)),
            Err(error) if args.names_drivers() => return Err(error),
            Err(error) => print(&error.to_string()),
        }
        print("");
    }
    if !args.names_drivers() {
        let named = [layered_profiles()?, further_profiles()?].concat();
        let names = named.into_iter().map(|each| each.name);
        print(&format!("Only when named: {}", join(names, ", ")));
    }
    Ok(Verdict::Matches)
}
