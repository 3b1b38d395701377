//! Shortens a program that fails on a driver, while it still fails there and passes on the reference.
//!
//! The reference stands for the specs here. It runs under each of its legal choices, so that a step
//! stays if a correct driver could go wrong without it.

mod circumstances;
mod focus;
mod needed;
mod operands;
mod reduction;
mod settle;

use std::collections::BTreeSet;
use std::time::Duration;

use crate::drivers;
use crate::error::Result;
use crate::outcome::Failure;
use crate::program::{Program, VariableId, each_step};
use crate::worker::{DEFAULT_TIMEOUT, FeaturesByApi, Pool};
use reduction::Reduction;

/// Between them they make every legal choice both ways, in old versions and in new ones.
const REFERENCES: [&str; 3] = ["reference", "reference-contrarian", "reference-minimal"];

/// A shortened program. Its steps keep the numbers that they had.
#[derive(Clone)]
pub(crate) struct Minimal {
    pub program: Program,
    /// The one failure that it is about.
    pub failure: Failure,
    /// The steps that fail on the driver, that one included.
    pub failing: BTreeSet<u32>,
    /// Whether the reference passes it. Otherwise only the steps after the failure are gone.
    pub is_checked: bool,
}

impl Minimal {
    /// The variables that some step reads.
    pub fn variables_read(&self) -> BTreeSet<VariableId> {
        let (mut read, mut steps) = (BTreeSet::new(), self.program.steps.clone());
        let options = self
            .program
            .contexts
            .iter()
            .flat_map(|context| &context.egl);
        let options = options.flat_map(|egl| egl.config.iter().chain(&egl.attributes));
        read.extend(options.flat_map(operands::variables_in));
        each_step(&mut steps, &mut |step| {
            read.extend(operands::variables_read(&mut step.action))
        });
        read
    }
}

pub(crate) struct Minimiser<'a> {
    driver: &'a Pool,
    /// What the driver's contexts offer.
    contexts: &'a FeaturesByApi,
    timeout: Duration,
    references: Vec<Pool>,
}

impl<'a> Minimiser<'a> {
    pub fn new(driver: &'a Pool, contexts: &'a FeaturesByApi, timeout: Duration) -> Result<Self> {
        let open = |&name| Ok(Pool::open(drivers::profile(name)?, DEFAULT_TIMEOUT)?.0);
        Ok(Self {
            driver,
            contexts,
            timeout,
            references: REFERENCES.iter().map(open).collect::<Result<_>>()?,
        })
    }

    /// The program with few steps, one wrong texel and little data. `None` if no step of it fails.
    pub fn minimise(&self, program: &Program) -> Result<Option<Minimal>> {
        let mut found = None;
        // A process for each try is slow, and needed only where a failure rests on what earlier tries
        // left in memory.
        for is_isolated in [false, true] {
            let Some(mut reduction) = Reduction::start(self, program, is_isolated)? else {
                break;
            };
            reduction.shorten()?;
            reduction.focus()?;
            let stands_alone = reduction.fails_in_a_new_process()?;
            found = Some(reduction.best);
            if stands_alone {
                break;
            }
        }
        Ok(found)
    }
}
