//! Makes sequences. Each has a theme and a few kinds of move, so that rare calls meet each other.
//!
//! The moves only propose steps. The rules drop those that the specs leave open.

mod boundaries;
mod by_name;
mod chromium;
mod client_storage;
mod contexts;
mod copies;
mod egl_image;
mod framebuffers;
mod images;
mod legacy;
mod objects;
mod parameters;
mod queries;
mod routes;
mod samplers;
mod storage;
mod transfer;

use fastrand::Rng;
use glvet_drivers::Api;

use glvet_registry::Command::{self, *};

use super::rules::Rules;
use super::rules::formats::{FORMATS, Format};
use super::rules::parameters::Parameter;
use super::rules::targets::{CUBE, TARGETS, TWO_D, Target};
use super::step::{Arg, Op, Stem, Step, Variable};
use crate::capabilities::Capabilities;
use routes::{ROUTES, Route};

/// Where the moves end and the last look at everything starts.
const STEPS: std::ops::Range<usize> = 60..200;
/// Bounds a theme whose moves mostly come to nothing.
const MOST_MOVES: usize = 60;

/// Proposes a few steps that belong together.
type Move = fn(&mut Generator);

/// Moves, each with its weight among the others.
type Moves = &'static [(usize, Move)];

/// Each item as many times as its weight.
fn by_weight<T: Copy>(items: &[(usize, T)]) -> impl Iterator<Item = T> {
    items
        .iter()
        .flat_map(|&(weight, item)| std::iter::repeat_n(item, weight))
}

/// A kind of move: how many sequences in a hundred have it, and what both sides need for it.
type Kind = (u32, Command, Moves);

#[rustfmt::skip]
const KINDS: &[Kind] = &[
    (25, glBindTexture, &[(1, |g| g.new_texture()), (1, |g| g.filled_texture()), (2, |g| g.bind_any())]),
    (16, glDeleteTextures, &[(1, |g| g.delete()), (1, |g| g.delete_bound()), (1, |g| g.bind_any()), (1, |g| g.filled_texture())]),
    (14, glActiveTexture, &[(1, |g| g.change_unit()), (1, |g| g.bind_any())]),
    (20, glTexParameteri, &[(1, |g| g.set_any_parameter()), (1, |g| g.set_half_of_parameters()), (1, |g| g.set_many_parameters())]),
    (10, glTexParameteri, &[(3, |g| g.sample())]),
    (25, glTexImage2D, &[(3, |g| g.define_any()), (1, |g| g.fill(true))]),
    (22, glTexSubImage2D, &[(3, |g| g.update())]),
    (25, glCopyTexImage2D, &[(3, |g| g.copy())]),
    (13, glGenerateMipmap, &[(2, |g| g.generate_mipmap())]),
    (16, glTexStorage2D, &[(2, |g| g.storage()), (1, |g| g.update())]),
    (10, glTexStorage2DEXT, &[(2, |g| g.storage()), (1, |g| g.update())]),
    (14, glClearTexImage, &[(2, |g| g.clear_image())]),
    (14, glCopyImageSubData, &[(2, |g| g.copy_image())]),
    (16, glTextureView, &[(2, |g| g.view()), (1, |g| g.update())]),
    (8, glBindSampler, &[(2, |g| g.use_sampler())]),
    (12, glPixelStorei, &[(2, |g| g.pixel_store()), (1, |g| g.define_any()), (1, |g| g.update())]),
    (18, glMapBufferRange, &[(2, |g| g.through_unpack_buffer()), (1, |g| g.through_pack_buffer())]),
    (6, glMapBuffer, &[(1, |g| g.through_unpack_buffer()), (1, |g| g.through_pack_buffer())]),
    (14, glBindFramebuffer, &[(1, |g| g.attach()), (1, |g| g.change_framebuffers()), (1, |g| g.clear())]),
    (16, glFinish, &[(2, |g| g.change_context()), (1, |g| g.orphan()), (1, |g| g.bind_any()), (1, |g| g.update())]),
    (3, glGetError, &[(1, |g| g.leave_an_error())]),
    (12, glGetTexImage, &[(2, |g| g.proxy())]),
    (18, glPrioritizeTextures, &[(2, |g| g.prioritize()), (1, |g| g.ask_residences())]),
    (8, glNewList, &[(1, |g| g.display_list())]),
    (12, glPushAttrib, &[(2, |g| g.attribute_stack())]),
    (18, glPushClientAttrib, &[(3, |g| g.client_storage()), (1, |g| g.client_attribute_stack())]),
    (12, glGenMailboxCHROMIUM, &[(2, |g| g.produce()), (3, |g| g.consume()), (1, |g| g.delete_bound()), (1, |g| g.orphan())]),
    (14, glLockTextureCHROMIUM, &[(5, |g| g.discard())]),
    (35, glEGLImageTargetTexture2DOES, &[(2, |g| g.export()), (2, |g| g.import()), (2, |g| g.change_a_sibling())]),
];

/// What most of a sequence's steps have in common, so that they fit together.
#[derive(Clone)]
struct Theme {
    target: Target,
    format: &'static Format,
    size: [i32; 3],
    /// In a hundred: choices that leave the theme, calls with boundary values, moves that queries follow.
    off_theme_rate: u32,
    boundary_rate: u32,
    query_rate: u32,
    /// In a hundred: new textures that get many parameters, and the parameters that they get.
    parameter_rate: u32,
    /// How many forms of a call with boundary values come at a time.
    boundaries_in_a_row: usize,
    /// What some of its steps go through.
    route: Option<Route>,
    /// Whether texels are also read by drawing, for which a driver compiles shaders, slowly.
    draws: bool,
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
    siblings: Vec<egl_image::Sibling>,
    /// The target that was last worked on.
    focus: Target,
    /// Whether uploads come from the unpack buffer.
    buffered: bool,
}

pub(super) fn sequence(caps: &Capabilities, mut rng: Rng) -> Vec<Step> {
    let offered = |&(command, weight, route): &(Command, usize, Route)| {
        caps.has(command).then_some((weight, route))
    };
    let routes = Vec::from_iter(ROUTES.iter().filter_map(offered));
    let theme = Theme {
        target: TWO_D,
        format: Format::rgba(),
        size: [1; 3],
        off_theme_rate: [0, 10, 30][rng.usize(..3)],
        boundary_rate: [0, 0, 10, 25, 50][rng.usize(..5)],
        query_rate: [20, 40, 80][rng.usize(..3)],
        parameter_rate: [12, 12, 50][rng.usize(..3)],
        boundaries_in_a_row: [1, 4, 12][rng.usize(..3)],
        route: by_weight(&routes).nth(rng.usize(..10)),
        draws: rng.u32(..100) < 25,
        varied_data: rng.u32(..100) < 45,
        chosen_names: caps.api != Api::GlCore && rng.u32(..100) < 12,
        watched: Vec::new(),
    };
    let mut generator = Generator {
        rng,
        rules: Rules::new(caps),
        theme,
        steps: Vec::new(),
        variables: 0,
        names: Vec::new(),
        siblings: Vec::new(),
        focus: TWO_D,
        buffered: false,
    };
    generator.run();
    generator.steps
}

impl Generator<'_> {
    fn run(&mut self) {
        self.watch_parameters();
        if self.chance(75) {
            self.theme.target = self.any_target();
        }
        if self.chance(45) {
            self.theme.format = self.any_format();
        }
        (self.theme.size, self.focus) = (self.any_size(), self.theme.target);
        let (moves, length) = (self.moves(), self.rng.usize(STEPS));
        if self.chance(10) {
            self.visit(100);
        }
        if self.chance(25) {
            self.set_many_modes();
        }
        if self.chance(35) {
            if self.chance(50) {
                self.filled_texture();
            }
            self.change_unit();
        }
        if self.chance(15) {
            self.occupy_the_unit();
        }
        if self.chance(80) {
            self.filled_texture();
        }
        let length = length + self.steps.len();
        for _ in 0..MOST_MOVES {
            if self.rules.depends_on_limits(self.focus) {
                self.filled_texture();
            }
            if self.chance(15) {
                self.set_watched();
            }
            self.pick(&moves)(self);
            if self.chance(self.theme.query_rate) {
                self.query_recent();
            }
            if self.steps.len() >= length {
                break;
            }
        }
        self.query_everything();
    }

    fn moves(&mut self) -> Vec<Move> {
        let mut moves = Vec::new();
        while moves.is_empty() {
            for &(share, command, kind) in KINDS {
                if self.rules.caps.has(command) && self.chance(share) {
                    moves.extend(by_weight(kind));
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

    fn make_one_of(&mut self, moves: &[(usize, Move)]) {
        self.pick(&Vec::from_iter(by_weight(moves)))(self);
    }

    fn pick_from<T>(&mut self, choices: impl IntoIterator<Item = T>) -> Option<T> {
        self.rng.choice(Vec::from_iter(choices))
    }

    fn targets(&self) -> Vec<Target> {
        let offered = |target: &Target| self.rules.caps.both(target.needs());
        TARGETS.into_iter().filter(offered).collect()
    }

    fn any_target(&mut self) -> Target {
        // A cube map has the most ways to go wrong.
        if self.chance(15) {
            CUBE
        } else {
            self.pick(&self.targets())
        }
    }

    fn any_format(&mut self) -> &'static Format {
        let caps = self.rules.caps;
        let offered = FORMATS.iter().filter(|format| caps.both(format.needs));
        self.pick_from(offered).unwrap_or(Format::rgba())
    }

    fn any_size(&mut self) -> [i32; 3] {
        let sides: &[i32] = if self.chance(70) {
            &[1, 2, 2, 4, 4, 4, 8]
        } else {
            &[1, 2, 3, 3, 5, 6, 7]
        };
        [self.pick(sides), self.pick(sides), self.pick(sides).min(4)]
    }

    fn leaves_theme(&mut self) -> bool {
        self.chance(self.theme.off_theme_rate)
    }

    fn target(&mut self) -> Target {
        if self.leaves_theme() {
            self.focus = self.any_target();
        } else if self.chance(30) {
            self.focus = self.theme.target;
        }
        self.focus
    }

    fn variable(&mut self, stem: Stem) -> Variable {
        self.variables += 1;
        Variable {
            stem,
            number: self.variables,
        }
    }

    /// Whether the step was kept and raises no error.
    fn append(&mut self, mut step: Step) -> bool {
        step.id = self.steps.len() as u32;
        let Some(ruling) = self.rules.judge(&step) else {
            return false;
        };
        self.steps.push(step);
        ruling.errors.is_empty()
    }

    /// Appends the step, and at times its forms with boundary values before, after or instead.
    fn propose(&mut self, op: Op, args: Vec<Arg>, makes: Vec<Variable>) -> bool {
        let step = Step {
            makes,
            ..Step::new(op, args)
        };
        let rate = self.theme.boundary_rate / if step.observes() { 5 } else { 1 };
        if self.chance(rate / 2) && self.try_boundaries(&step) && self.chance(30) {
            return false;
        }
        // Afterwards, a refused call has more that it could undo.
        let again = self.chance(rate).then(|| step.clone());
        let rate = if step.observes() { 4 } else { 25 };
        let kept = match self.theme.route.filter(|_| self.chance(rate)) {
            Some(route) => {
                let boundary_rate = std::mem::take(&mut self.theme.boundary_rate);
                self.theme.route = None;
                let kept = route(self, step);
                (self.theme.route, self.theme.boundary_rate) = (Some(route), boundary_rate);
                kept
            }
            None => self.append(step),
        };
        again.inspect(|step| {
            self.try_boundaries(step);
        });
        kept
    }

    fn step(&mut self, op: Op, args: Vec<Arg>) -> bool {
        self.propose(op, args, Vec::new())
    }

    fn call(&mut self, command: Command, args: Vec<Arg>) -> bool {
        self.step(Op::Call(command), args)
    }

    fn make(&mut self, op: Op, args: Vec<Arg>, stem: Stem) -> Option<Variable> {
        let variable = self.variable(stem);
        self.propose(op, args, vec![variable]).then_some(variable)
    }
}
