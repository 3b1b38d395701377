//! What the generator reaches and what the rules keep, with no driver.

use std::collections::BTreeSet;

use fastrand::Rng;
use glvet_drivers::Api;
use glvet_registry::Command::{self, *};
use glvet_registry::gl;

use crate::capabilities::Capabilities;
use crate::coverage::Combinations;
use crate::explorer::most_novel;
use crate::rules::Sequence;
use crate::step::{Arg, Op, Stem, Step, Variable, args};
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

fn call(command: Command, args: Vec<Arg>) -> Step {
    Step::new(Op::Call(command), args)
}

/// Whether the rules keep the last step. They must take the others for legal.
fn keeps_last(steps: Vec<Step>) -> bool {
    let caps = Capabilities::new(&Desktop, Api::Gl);
    let sequence = Sequence::new(&caps, steps.clone());
    assert!(sequence.steps.starts_with(&steps[..steps.len() - 1]));
    assert!(
        sequence
            .rulings
            .iter()
            .all(|ruling| ruling.errors.is_empty())
    );
    sequence.steps == steps
}

#[test]
fn a_pop_is_dropped_only_if_it_would_change_a_read_buffer() {
    let name = Variable {
        stem: Stem::Framebuffer,
        number: 1,
    };
    let pops = |mask: u32, between: &Step| {
        keeps_last(vec![
            Step {
                makes: vec![name],
                ..call(glGenFramebuffers, args![1])
            },
            call(glBindFramebuffer, args![gl::FRAMEBUFFER, name]),
            call(glPushAttrib, args![mask]),
            between.clone(),
            call(glPopAttrib, args![]),
        ])
    };
    for change in [
        call(glReadBuffer, args![gl::NONE]),
        call(glBindFramebuffer, args![gl::FRAMEBUFFER, 0]),
    ] {
        assert!(pops(gl::TEXTURE_BIT, &change));
        assert!(!pops(gl::ALL_ATTRIB_BITS, &change));
    }
    assert!(pops(gl::ALL_ATTRIB_BITS, &call(glFinish, args![])));
}

#[test]
fn a_draw_is_dropped_only_if_it_leaves_the_image_along_a_clamped_axis() {
    let (target, rgba) = (gl::TEXTURE_1D_ARRAY, gl::RGBA);
    let draws = |wrap: u32, tiled: i32| {
        let (level, border, lod, layer, data) = (0, 0, 0, 1, Arg::Pattern(1));
        let image = args![
            target,
            level,
            rgba,
            3,
            2,
            border,
            rgba,
            gl::UNSIGNED_BYTE,
            data
        ];
        keeps_last(vec![
            call(glTexImage2D, image),
            call(glTexParameteri, args![target, wrap, gl::CLAMP]),
            Step::new(Op::Draw, args![target, lod, tiled, layer]),
        ])
    };
    assert!(draws(gl::TEXTURE_WRAP_S, 0));
    assert!(draws(gl::TEXTURE_WRAP_T, 1));
    assert!(!draws(gl::TEXTURE_WRAP_S, 1));
}
