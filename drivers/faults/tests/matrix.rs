//! The matrix: a trial for each planted bug, which a case that claims its clause must catch.

mod common;

use std::collections::{BTreeMap, BTreeSet};
use std::process::ExitCode;
use std::sync::{Arc, Mutex, OnceLock};

use common::library;
use glvet::claims::{Claims, Driver, Verdict};
use glvet_drivers::{Platform, Profile};
use libtest_mimic::{Completion, Failed, Trial};

/// Without a filter or `GLVET_FULL`, one bug in this many is tried.
const STRIDE: usize = 4;

struct Bug {
    name: String,
    spec: String,
    host: String,
    clauses: Vec<String>,
}

struct Matrix {
    claims: Claims,
    bugs: Vec<Bug>,
    /// Each host behind the layer, with no bug.
    sound: BTreeMap<String, OnceLock<Result<Driver, String>>>,
    /// For each bug that ran, whether it was caught.
    tally: Mutex<BTreeMap<String, bool>>,
}

fn read_bugs() -> Result<Vec<Bug>, libloading::Error> {
    let list = common::list(b"glvet_faults_list")?;
    let bug = |line: &str| {
        let mut words = line.split(' ').map(String::from);
        Some(Bug {
            spec: line.split_once('.')?.0.into(),
            name: words.next()?,
            host: words.next()?,
            clauses: words.collect(),
        })
    };
    Ok(list.lines().filter_map(bug).collect())
}

/// The host's own profile, with the layer in front.
fn layered(host: &str, bug: &str) -> Result<Profile, String> {
    let mut profile = Claims::profile(host)?;
    let mut path = profile.library_path();
    if profile.platform == Platform::Linked {
        (profile.platform, path) = (Platform::Auto, library("glvet_reference"));
    }
    profile.library = Some(library("glvet_faults"));
    profile.environment.extend([
        ("GLVET_FAULTS_HOST".into(), path.display().to_string()),
        ("GLVET_FAULTS_BUG".into(), bug.into()),
    ]);
    Ok(profile)
}

fn is_required(host: &str) -> bool {
    let required = std::env::var("GLVET_REQUIRE").unwrap_or_default();
    host.starts_with("reference") || required.split(',').any(|name| name.trim() == host)
}

impl Matrix {
    fn try_bug(&self, bug: &Bug) -> Result<Completion, Failed> {
        let open = |name| self.claims.open(layered(&bug.host, name)?);
        let sound = match self.sound[&bug.host].get_or_init(|| open("")) {
            Ok(sound) => sound,
            Err(cause) if is_required(&bug.host) => return Err(cause.into()),
            Err(cause) => return Ok(Completion::ignored_with(cause.replace("\n ", ";"))),
        };
        let faulty = open(&bug.name)?;
        let mut clauses = bug.clauses.iter();
        let caught = clauses.try_for_each(|clause| self.catch(bug, clause, sound, &faulty));
        let mut tally = self.tally.lock().expect("no trial panics");
        tally.insert(bug.name.clone(), caught.is_ok());
        caught.map(|()| Completion::Completed)
    }

    /// Runs the clause's cases until one fails with the bug and passes without it.
    fn catch(
        &self,
        bug: &Bug,
        clause: &str,
        sound: &Driver,
        faulty: &Driver,
    ) -> Result<(), Failed> {
        let (mut passed, mut unusable) = (0, 0);
        for case in self.claims.cases(&bug.spec, clause) {
            match self.claims.run(faulty, case)? {
                Verdict::Pass => passed += 1,
                Verdict::Fail { output, .. } if output.contains("panicked at drivers/faults") => {
                    return Err(format!("the bug's own code panicked in {case}:\n{output}").into());
                }
                Verdict::Fail { message, .. } if self.claims.run(sound, case)? == Verdict::Pass => {
                    if std::env::var_os("GLVET_FAULTS_SHOW").is_some() {
                        println!("{} is caught by {case}: {message}", bug.name);
                    }
                    return Ok(());
                }
                _ => unusable += 1,
            }
        }
        let host = &bug.host;
        Err(format!(
            "it survives the cases of {clause} on {host}: {passed} pass, \
             and {unusable} are skipped, flake or fail without it too"
        )
        .into())
    }

    fn check_spec(&self, spec: &str) -> Result<Completion, Failed> {
        let bugs: Vec<_> = self.bugs.iter().filter(|bug| bug.spec == spec).collect();
        let testable: BTreeSet<_> = self.claims.testable_clauses(spec).collect();
        let clauses = bugs.iter().flat_map(|bug| &bug.clauses);
        let broken: BTreeSet<_> = clauses.map(String::as_str).collect();
        let listed = include_str!("clauses_with_bugs.txt").lines();
        let required: BTreeSet<_> = listed
            .filter_map(|line| line.strip_prefix(spec)?.strip_prefix(' '))
            .collect();
        let mut names = BTreeSet::new();
        let repeated = bugs.iter().filter(|bug| !names.insert(&bug.name));
        let faults: Vec<_> = (repeated.map(|bug| format!("two bugs are named {}", bug.name)))
            .chain((required.difference(&broken)).map(|id| format!("no bug breaks {id}")))
            .chain((broken.difference(&testable)).map(|id| format!("{id} is no testable clause")))
            .collect();
        match faults.is_empty() {
            true => Ok(Completion::Completed),
            false => Err(faults.join("\n").into()),
        }
    }

    fn trials(self: &Arc<Self>, stride: usize) -> Vec<Trial> {
        let of_spec = |spec: &str| {
            let (matrix, spec) = (self.clone(), spec.to_string());
            let name = format!("{spec}::listed_clauses_have_a_bug");
            Trial::ignorable_test(name, move || matrix.check_spec(&spec))
        };
        let of_bug = |(index, bug): (usize, &Bug)| {
            let matrix = self.clone();
            Trial::ignorable_test(&bug.name, move || matrix.try_bug(&matrix.bugs[index]))
                .with_kind(&bug.host)
        };
        let bugs = self.bugs.iter().enumerate().step_by(stride).map(of_bug);
        self.claims.specs().map(of_spec).chain(bugs).collect()
    }

    fn print_figure(&self) {
        let tally = self.tally.lock().expect("no trial panics");
        let mut specs = BTreeMap::<_, (usize, usize)>::new();
        for bug in &self.bugs {
            let Some(&caught) = tally.get(&bug.name) else {
                continue;
            };
            let counts = specs.entry(&bug.spec).or_default();
            *counts = (counts.0 + usize::from(caught), counts.1 + 1);
            if !caught {
                println!("survivor: {}", bug.name);
            }
        }
        for (spec, (caught, ran)) in specs {
            println!("{caught:>4} of {ran:<4} {spec}");
        }
        let (caught, ran) = (tally.values().filter(|&&c| c).count(), tally.len());
        let not_run = self.bugs.len() - ran;
        println!("caught {caught} of {ran} planted bugs; {not_run} more were not run");
    }
}

fn main() -> Result<ExitCode, Box<dyn std::error::Error>> {
    let claims = Claims::load()?;
    let bugs = read_bugs()?;
    let hosts = bugs.iter().map(|bug| (bug.host.clone(), OnceLock::new()));
    let matrix = Arc::new(Matrix {
        claims,
        sound: hosts.collect(),
        bugs,
        tally: Mutex::default(),
    });
    let args = common::arguments();
    let is_full = args.filter.is_some() || args.list || std::env::var_os("GLVET_FULL").is_some();
    let conclusion = libtest_mimic::run(&args, matrix.trials(if is_full { 1 } else { STRIDE }));
    if !args.list {
        matrix.print_figure();
    }
    Ok(conclusion.exit_code())
}
