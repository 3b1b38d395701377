//! What the generator reaches, with no driver.

use std::collections::BTreeSet;

use fastrand::Rng;
use glvet_drivers::Api;
use glvet_registry::Command;

use crate::capabilities::Capabilities;
use crate::coverage::Combinations;
use crate::explorer::most_novel;
use crate::rules::Sequence;
use crate::{Answer, Harness, Node, Program, generate};

/// A desktop GL that has everything.
struct Desktop;

impl Harness for Desktop {
    fn driver(&self) -> String {
        unreachable!()
    }

    fn apis(&self) -> Vec<Api> {
        vec![Api::Gl]
    }

    fn provides(&self, _: Api, command: Command) -> bool {
        !command.name().to_lowercase().contains("egl")
    }

    fn evaluate(&self, _: Api, condition: &str) -> Answer {
        Answer::Here(!condition.starts_with("es"))
    }

    fn compile(
        &self,
        _: Api,
        _: &[(usize, Node)],
        _: bool,
    ) -> Result<Box<dyn Program + '_>, String> {
        unreachable!()
    }

    fn print(&self, _: &Node) -> String {
        unreachable!()
    }

    fn pattern(&self, _: u8, _: [usize; 3], _: [usize; 3]) -> [u8; 4] {
        unreachable!()
    }

    fn known_deviations(&self, _: Vec<&str>, _: &[String]) -> Vec<String> {
        unreachable!()
    }
}

const SEQUENCES: u64 = 300;

#[test]
fn views_samplers_clears_and_copies_are_called_legally_and_not() {
    let caps = Capabilities::new(&Desktop, Api::Gl);
    let mut met = BTreeSet::new();
    for seed in 0..SEQUENCES {
        let sequence = Sequence::new(&caps, generate::sequence(&caps, Rng::with_seed(seed)));
        for (step, ruling) in sequence.steps.iter().zip(&sequence.rulings) {
            met.insert((step.op.family(), ruling.errors.is_empty()));
            met.extend(ruling.situations.iter().map(|&situation| (situation, true)));
        }
    }
    let commands = [
        "glTextureView",
        "glSamplerParameter",
        "glClearTexSubImage",
        "glCopyImageSubData",
    ];
    let states = [
        "sampler object",
        "view of a lower level",
        "view in another format",
    ];
    let legal = commands.into_iter().chain(states).map(|name| (name, true));
    let wanted = BTreeSet::from_iter(legal.chain(commands.map(|name| (name, false))));
    assert_eq!(
        Vec::from_iter(wanted.difference(&met)),
        [] as [&(&str, bool); 0]
    );
}

#[test]
fn steering_meets_more_combinations_than_chance() {
    let caps = Capabilities::new(&Desktop, Api::Gl);
    let (mut steered, mut random) = (Combinations::default(), Combinations::default());
    for seed in 0..SEQUENCES {
        let mut rng = Rng::with_seed(seed);
        steered.extend(most_novel(&caps, &mut rng, &steered).1);
        random.extend(Combinations::of(&Sequence::new(
            &caps,
            generate::sequence(&caps, rng),
        )));
    }
    assert!(
        steered.len() * 10 > random.len() * 11,
        "{} against {}",
        steered.len(),
        random.len()
    );
}
