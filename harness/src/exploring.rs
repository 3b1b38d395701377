//! Compiles and runs the sequences that `glvet-explore` generates.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use glvet_drivers::Api;
use glvet_explore::{self as explore, Answer, Halt, Reference};

use crate::compile::{self, Scope};
use crate::drivers;
use crate::error::{Error, Result};
use crate::expectations::Expectations;
use crate::gl::{Command, Features, providers};
use crate::outcome::Status;
use crate::pixels::{Paint, Picture};
use crate::program::{Needs, Program, Value};
use crate::runner::Runner;
use crate::worker::{DEFAULT_TIMEOUT, Isolation, Job, Pool};
use crate::yaml::{self, Builder, Node, Source};

pub(crate) struct Sides {
    driver: Runner,
    expectations: Expectations,
    /// What the driver and the reference offer.
    contexts: BTreeMap<Api, [Features; 2]>,
    /// By whether it has junk texels and whether it evicts. Each starts when it is first needed.
    references: [[OnceLock<Result<Pool>>; 2]; 2],
}

/// More bytes of textures than a sequence makes, so that none is evicted.
const AMPLE_BUDGET: usize = 1 << 28;

/// The reference, whatever the environment says of it.
fn profile(reference: Reference) -> Result<glvet_drivers::Profile> {
    let mut profile = drivers::profile("reference")?;
    let choices = if reference.junk_texels {
        "junk-texels"
    } else {
        ""
    };
    let budget = if reference.evicts { 0 } else { AMPLE_BUDGET };
    profile.environment.extend([
        ("GLVET_REFERENCE_CHOICES".into(), choices.into()),
        ("GLVET_REFERENCE_BUDGET".into(), budget.to_string()),
    ]);
    Ok(profile)
}

impl Sides {
    pub fn new(driver: Runner, expectations: Expectations) -> Result<Self> {
        let plain = Reference {
            junk_texels: false,
            evicts: false,
        };
        let (pool, offered) = Pool::open(profile(plain)?, DEFAULT_TIMEOUT)?;
        let on_both = driver.identity.contexts.iter().filter_map(|(&api, own)| {
            Some((api, [own.clone().ok()?, offered.get(&api)?.clone().ok()?]))
        });
        let mut references: [[OnceLock<_>; 2]; 2] = Default::default();
        references[0][0] = Ok(pool).into();
        Ok(Self {
            contexts: on_both.collect(),
            driver,
            expectations,
            references,
        })
    }
}

fn convert(node: &explore::Node, build: &Builder) -> Node {
    match node {
        explore::Node::Null => build.null(),
        explore::Node::Text(text) => build.text(text),
        explore::Node::List(items) => build.list(items.iter().map(|item| convert(item, build))),
        explore::Node::Map(pairs) => {
            let pairs = pairs.iter();
            build.map(pairs.map(|(key, value)| (key.as_str(), convert(value, build))))
        }
    }
}

fn builder(line: usize) -> Builder {
    Builder::at(Source::generated().place(line, 0, 0))
}

impl explore::Harness for Sides {
    fn driver(&self) -> String {
        let identity = &self.driver.identity;
        format!("{}, {}", identity.renderer, identity.version)
    }

    fn apis(&self) -> Vec<Api> {
        self.contexts.keys().copied().collect()
    }

    fn provides(&self, api: Api, command: Command) -> bool {
        self.contexts[&api].iter().all(|side| {
            let spellings = command.spellings().iter();
            let mut sources = spellings.flat_map(|name| providers(name, api));
            sources.any(|feature| side.has(&feature))
                && !side.missing_entry_points.contains(command.name())
        })
    }

    fn evaluate(&self, api: Api, condition: &str) -> Answer {
        let parsed = compile::requirement(&builder(1).text(condition), api)
            .expect("the rules' own conditions are well formed");
        let holds = |side| parsed.evaluate(side).is_some_and(Value::is_true);
        match self.contexts[&api].each_ref().map(holds) {
            [first, second] if first != second => Answer::SidesDiffer,
            [both, _] if parsed.constant().is_some() => Answer::Always(both),
            [both, _] => Answer::Here(both),
        }
    }

    fn compile(
        &self,
        api: Api,
        steps: &[(usize, explore::Node)],
        record: bool,
    ) -> Result<Box<dyn explore::Program + '_>, String> {
        let top = builder(1);
        let steps = steps
            .iter()
            .map(|(line, step)| convert(step, &builder(*line)));
        let case = top.map([("steps", top.list(steps))]);
        let program = compile::case(&case, api, Needs::default(), Scope::new(Arc::default()))
            .map_err(|error| error.message)?;
        Ok(Box::new(Compiled {
            sides: self,
            program: Program { record, ..program },
        }))
    }

    fn print(&self, document: &explore::Node) -> String {
        yaml::print(&convert(document, &builder(1)))
    }

    fn pattern(&self, seed: u8, point: [usize; 3], size: [usize; 3]) -> [u8; 4] {
        Picture::of(Paint::Pattern(seed)).texel(point, size).color()
    }

    fn known_deviations(&self, traits: Vec<&str>, ids: &[String]) -> Vec<String> {
        let driver = &self.driver.identity;
        self.expectations
            .explanations(driver, traits, ids)
            .collect()
    }
}

struct Compiled<'a> {
    sides: &'a Sides,
    program: Program,
}

fn failed(error: Error) -> Halt {
    Halt::Failed(error.into())
}

impl Compiled<'_> {
    fn run(
        &self,
        pool: &Pool,
        isolation: Isolation,
        timeout: Duration,
    ) -> Result<explore::Outcome, Halt> {
        let program = &self.program;
        let outcome = pool
            .run(Job { program, isolation }, timeout)
            .map_err(failed)?;
        if let Some(death) = pool.final_death() {
            let (name, cause) = (&pool.profile().name, death.observed());
            let message = format!("driver {name} does not start again: {cause}");
            return Err(failed(Error::new(message)));
        }
        let outcome = outcome.ok_or(Halt::Interrupted)?;
        let observed = outcome.observed();
        let failures = outcome
            .failures
            .into_iter()
            .map(|failure| explore::Failure {
                line: failure.line,
                call: failure.call,
                expected: failure.expected,
                actual: failure.actual,
            });
        Ok(explore::Outcome {
            status: match outcome.status {
                Status::Pass => explore::Status::Pass,
                Status::Fail | Status::Flake => explore::Status::Fail,
                Status::Skip => explore::Status::Skip,
                Status::Crash => explore::Status::Crash,
                Status::Timeout => explore::Status::Timeout,
            },
            failures: failures.collect(),
            readings: outcome.readings,
            observed,
        })
    }
}

impl explore::Program for Compiled<'_> {
    fn on_driver(
        &self,
        isolation: explore::Isolation,
        timeout: Duration,
    ) -> Result<explore::Outcome, Halt> {
        let isolation = match isolation {
            explore::Isolation::OwnContext => Isolation::OwnContext,
            explore::Isolation::FirstInProcess => Isolation::FirstInProcess,
            explore::Isolation::OwnProcess => Isolation::OwnProcess,
        };
        self.run(&self.sides.driver.pool, isolation, timeout)
    }

    fn on_reference(&self, reference: Reference) -> Result<explore::Outcome, Halt> {
        let with_junk = &self.sides.references[usize::from(reference.junk_texels)];
        let pool = with_junk[usize::from(reference.evicts)]
            .get_or_init(|| Ok(Pool::open(profile(reference)?, DEFAULT_TIMEOUT)?.0));
        let pool = pool.as_ref().map_err(|error| failed(error.clone()))?;
        self.run(pool, Isolation::OwnContext, DEFAULT_TIMEOUT)
    }
}
