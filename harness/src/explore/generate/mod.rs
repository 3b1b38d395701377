//! Makes sequences. Each has a theme and a few kinds of move, so that rare calls meet each other.
//!
//! The moves only propose steps. The rules drop those that the specs leave open.

mod contexts;
mod copies;
mod framebuffers;
mod images;
mod objects;
mod observe;
mod optional;
mod parameters;
mod spoil;
mod storage;
mod transfer;

use fastrand::Rng;
use glvet_drivers::Api;

use super::common::Common;
use super::rules::Rules;
use super::rules::formats::{FORMATS, Format, RGBA};
use super::rules::parameters::Parameter;
use super::rules::targets::{TARGETS, TWO_D, Target};
use super::step::{Arg, Op, Step, Variable};
use crate::gl::Command::{self, *};

/// Where the moves end and the last look at everything starts.
const STEPS: std::ops::Range<usize> = 30..130;
/// Bounds a theme whose moves mostly come to nothing.
const MOST_MOVES: usize = 60;

type Move = fn(&mut Generator);

/// A kind of move: how many sequences in a hundred have it, and what both sides need for it.
type Kind = (u32, Command, &'static [Move]);

#[rustfmt::skip]
const KINDS: &[Kind] = &[
    (45, glBindTexture, &[|g| g.new_texture(), |g| g.filled_texture(), |g| g.bind_any()]),
    (30, glDeleteTextures, &[|g| g.delete(), |g| g.delete_bound(), |g| g.bind_any(), |g| g.filled_texture()]),
    (25, glActiveTexture, &[|g| g.change_unit(), |g| g.bind_any()]),
    (35, glTexParameteri, &[|g| g.set_any_parameter(), |g| g.set_any_parameter(), |g| g.decorate()]),
    (15, glTexParameteri, &[|g| g.sample(), |g| g.sample(), |g| g.fill(true)]),
    (40, glTexImage2D, &[|g| g.define_any(), |g| g.define_any(), |g| g.fill(true)]),
    (30, glTexSubImage2D, &[|g| g.update(), |g| g.update()]),
    (28, glCopyTexImage2D, &[|g| g.copy(), |g| g.copy()]),
    (20, glGenerateMipmap, &[|g| g.generate_mipmap()]),
    (20, glTexStorage2D, &[|g| g.storage(), |g| g.update()]),
    (15, glTexStorage2DEXT, &[|g| g.storage(), |g| g.update()]),
    (28, glPixelStorei, &[|g| g.pixel_store(), |g| g.pixel_store(), |g| g.define_any(), |g| g.update()]),
    (15, glMapBufferRange, &[|g| g.through_unpack_buffer(), |g| g.through_pack_buffer()]),
    (10, glMapBuffer, &[|g| g.through_unpack_buffer(), |g| g.through_pack_buffer()]),
    (25, glBindFramebuffer, &[|g| g.attach(), |g| g.change_framebuffers(), |g| g.clear()]),
    (25, glFinish, &[|g| g.change_context(), |g| g.change_context(), |g| g.orphan(), |g| g.bind_any(), |g| g.update()]),
    (5, glGetError, &[|g| g.leave_an_error()]),
    (14, glGetTexImage, &[|g| g.proxy()]),
    (20, glPrioritizeTextures, &[|g| g.prioritize(), |g| g.prioritize(), |g| g.ask_residences()]),
    (20, glNewList, &[|g| g.display_list()]),
    (15, glBegin, &[|g| g.between_begin_and_end()]),
    (15, glPushAttrib, &[|g| g.attribute_stack()]),
    (20, glPushClientAttrib, &[|g| g.client_storage(), |g| g.client_storage(), |g| g.client_attribute_stack()]),
    (18, glGenMailboxCHROMIUM, &[|g| g.produce(), |g| g.consume(), |g| g.consume(), |g| g.delete_bound(), |g| g.orphan()]),
    (25, glLockTextureCHROMIUM, &[|g| g.discard(), |g| g.discard(), |g| g.discard()]),
    (30, glEGLImageTargetTexture2DOES, &[|g| g.export(), |g| g.import(), |g| g.import(), |g| g.update()]),
];

/// What most of a sequence's steps have in common, so that they fit together.
struct Theme {
    target: Target,
    format: &'static Format,
    size: [i32; 3],
    /// In a hundred: choices that leave the theme, calls that are spoiled, moves that are observed.
    straying: u32,
    spoiling: u32,
    observing: u32,
    /// Whether data comes in all formats and types.
    varied_data: bool,
    /// Whether names are chosen and never generated.
    chosen_names: bool,
    /// The parameters that are set and asked for most.
    watched: Vec<&'static Parameter>,
}

struct Generator<'a> {
    rng: Rng,
    rules: Rules<'a>,
    theme: Theme,
    steps: Vec<Step>,
    variables: u32,
    /// Every texture name so far, deleted ones too.
    names: Vec<Arg>,
    /// The target that was last worked on.
    focus: Target,
    /// Whether uploads come from the unpack buffer.
    buffered: bool,
}

pub(super) fn sequence(common: &Common, mut rng: Rng) -> Vec<Step> {
    let theme = Theme {
        target: TWO_D,
        format: RGBA,
        size: [1; 3],
        straying: [0, 10, 30][rng.usize(..3)],
        spoiling: [0, 0, 10, 25, 50][rng.usize(..5)],
        observing: [30, 60, 90][rng.usize(..3)],
        varied_data: rng.u32(..100) < 35,
        chosen_names: common.api != Api::GlCore && rng.u32(..100) < 12,
        watched: Vec::new(),
    };
    let mut generator = Generator {
        rng,
        rules: Rules::new(common),
        theme,
        steps: Vec::new(),
        variables: 0,
        names: Vec::new(),
        focus: TWO_D,
        buffered: false,
    };
    generator.run();
    generator.steps
}

impl Generator<'_> {
    fn run(&mut self) {
        self.watch_parameters();
        if self.chance(60) {
            self.theme.target = self.any_target();
        }
        if self.chance(45) {
            self.theme.format = self.any_format();
        }
        (self.theme.size, self.focus) = (self.any_size(), self.theme.target);
        let (moves, length) = (self.moves(), self.rng.usize(STEPS));
        if self.chance(75) {
            self.filled_texture();
        }
        if self.chance(25) {
            self.change_unit();
            self.filled_texture();
        }
        for _ in 0..MOST_MOVES {
            if self.chance(15) {
                self.set_watched();
            }
            self.pick(&moves)(self);
            if self.chance(self.theme.observing) {
                self.glance();
            }
            if self.steps.len() >= length {
                break;
            }
        }
        self.tour();
    }

    fn moves(&mut self) -> Vec<Move> {
        let mut moves = Vec::new();
        while moves.is_empty() {
            for &(share, command, kind) in KINDS {
                if self.rules.common.has(command) && self.chance(share) {
                    moves.extend(kind);
                }
            }
        }
        moves
    }

    fn chance(&mut self, in_a_hundred: u32) -> bool {
        self.rng.u32(..100) < in_a_hundred
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())].clone()
    }

    fn pick_from<T>(&mut self, choices: impl IntoIterator<Item = T>) -> Option<T> {
        self.rng.choice(Vec::from_iter(choices))
    }

    fn targets(&self) -> Vec<Target> {
        let offered = |target: &Target| self.rules.common.both(target.needs);
        TARGETS.into_iter().filter(offered).collect()
    }

    fn any_target(&mut self) -> Target {
        // A cube map has the most ways to go wrong.
        let cube = TARGETS[1];
        if self.chance(15) {
            cube
        } else {
            self.pick(&self.targets())
        }
    }

    fn any_format(&mut self) -> &'static Format {
        let common = self.rules.common;
        let offered = FORMATS.iter().filter(|format| common.both(format.needs));
        self.pick_from(offered).unwrap_or(RGBA)
    }

    fn any_size(&mut self) -> [i32; 3] {
        let sides: &[i32] = if self.chance(70) {
            &[1, 2, 2, 4, 4, 4, 8]
        } else {
            &[1, 2, 3, 3, 5, 6, 7]
        };
        [self.pick(sides), self.pick(sides), self.pick(sides).min(4)]
    }

    fn strays(&mut self) -> bool {
        self.chance(self.theme.straying)
    }

    fn target(&mut self) -> Target {
        if self.strays() {
            self.focus = self.any_target();
        } else if self.chance(30) {
            self.focus = self.theme.target;
        }
        self.focus
    }

    fn variable(&mut self, stem: &'static str) -> Variable {
        self.variables += 1;
        Variable {
            stem,
            number: self.variables,
        }
    }

    /// Whether the step was kept and raises no error.
    fn offer(&mut self, mut step: Step) -> bool {
        step.id = self.steps.len() as u32;
        let Some(ruling) = self.rules.judge(&step) else {
            return false;
        };
        self.steps.push(step);
        ruling.errors.is_empty()
    }

    /// Offers the step, and at times spoiled forms of it before, after or instead.
    fn propose(&mut self, op: Op, args: Vec<Arg>, makes: Vec<Variable>) -> bool {
        let step = Step {
            id: 0,
            op,
            args,
            makes,
        };
        let rate = self.theme.spoiling / if step.observes() { 5 } else { 1 };
        if self.chance(rate / 2) && self.try_spoiled(&step) && self.chance(30) {
            return false;
        }
        // Afterwards, a refused call has more that it could undo.
        let again = self.chance(rate).then(|| step.clone());
        let kept = self.offer(step);
        again.inspect(|step| {
            self.try_spoiled(step);
        });
        kept
    }

    fn step(&mut self, op: Op, args: Vec<Arg>) -> bool {
        self.propose(op, args, Vec::new())
    }

    fn call(&mut self, command: Command, args: Vec<Arg>) -> bool {
        self.step(Op::Call(command), args)
    }

    fn make(&mut self, op: Op, args: Vec<Arg>, stem: &'static str) -> Option<Variable> {
        let variable = self.variable(stem);
        self.propose(op, args, vec![variable]).then_some(variable)
    }
}
