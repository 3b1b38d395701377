//! Moves with names, parameters, framebuffers and contexts.

use glvet_registry::gl;

use super::{Generator, Move};
use crate::explore::rules::parameters::{CHANNELS, PARAMETERS, Parameter, Values};
use crate::explore::rules::state::{CONTEXTS, Name};
use crate::explore::rules::targets::{TWO_D, Target};
use crate::explore::step::{Arg, Limit, Measure, Op, Step, Variable, args};
use crate::gl::Command::*;

pub(super) const LAST_UNIT: Limit = Limit {
    query: gl::MAX_COMBINED_TEXTURE_IMAGE_UNITS,
    measure: Measure::Unit,
    past: false,
};

impl Generator<'_> {
    /// A name in any state, or 0.
    pub(super) fn any_name(&mut self) -> Arg {
        match self.rng.u32(..10) {
            0 => Arg::Int(0),
            1 => Arg::Int(self.pick(&[1, 2, 3, 77])),
            5 | 6 if self.theme.chosen_names => Arg::Int(self.rng.i32(1..6)),
            2..5 => self.rules.binding(self.focus).name.into(),
            _ => self.pick_from(self.names.clone()).unwrap_or(Arg::Int(0)),
        }
    }

    pub(super) fn some_names(&mut self) -> Vec<Arg> {
        let mut names: Vec<_> = (0..self.pick(&[1, 1, 2, 3, 3]))
            .map(|_| self.any_name())
            .collect();
        if self.chance(10) {
            let filler = self.any_name();
            names.splice(0..0, vec![filler; self.pick(&[16, 32, 64])]);
        }
        names
    }

    /// Each texture of the share group that has a name.
    pub(super) fn textures(&self) -> Vec<(Name, Target)> {
        let entries = self.rules.group().textures.iter();
        let target = |object: usize| self.rules.objects[object].target;
        entries
            .filter_map(|(name, entry)| Some((*name, target(entry.texture()?))))
            .collect()
    }

    pub(super) fn bind(&mut self, target: Target, name: Arg) -> bool {
        self.focus = target;
        self.call(glBindTexture, args![target.bind, name])
    }

    pub(super) fn new_texture(&mut self) {
        let target = self.target();
        self.new_texture_of(target);
    }

    pub(super) fn new_texture_of(&mut self, target: Target) {
        let chosen = Arg::Int(self.pick(&[1, 2, 3, 4, 5, 256, 0x1_0001]));
        if (self.theme.chosen_names || self.chance(12))
            && !self.names.contains(&chosen)
            && self.bind(target, chosen.clone())
        {
            self.names.push(chosen);
            return;
        }
        let count = if self.chance(2) {
            40
        } else {
            self.pick(&[1, 1, 1, 2, 3])
        };
        let made: Vec<_> = (0..count).map(|_| self.variable("tex")).collect();
        if self.propose(
            Op::Call(glGenTextures),
            args![made.len() as i32],
            made.clone(),
        ) {
            let made = &made[..made.len().min(3)];
            self.names.extend(made.iter().map(|&name| Arg::from(name)));
            let name = self.pick(made);
            self.bind(target, name.into());
        }
    }

    pub(super) fn filled_texture(&mut self) {
        self.new_texture();
        if self.chance(25) {
            self.set_watched();
        }
        let chain = self.chance(40);
        self.fill(chain);
        if self.chance(15) {
            self.decorate();
        } else if self.chance(50) {
            self.set_watched();
        }
    }

    pub(super) fn bind_any(&mut self) {
        let name = self.any_name();
        let own = self
            .textures()
            .into_iter()
            .find(|each| each.0 == Name::of(&name));
        let target = match own {
            Some((_, target)) if self.chance(88) => target,
            Some(_) => self.any_target(),
            None => self.target(),
        };
        self.bind(target, name);
    }

    pub(super) fn delete(&mut self) {
        let names = self.some_names();
        let count = names.len() as i32 - i32::from(self.chance(15));
        self.call(glDeleteTextures, args![count, names.clone()]);
        if self.chance(30) {
            let (name, target) = (self.pick(&names), self.target());
            self.bind(target, name);
        }
    }

    /// Deletes the bound texture, which may be on another unit or a framebuffer too.
    pub(super) fn delete_bound(&mut self) {
        let name = self.rules.binding(self.focus).name;
        self.pick::<Move>(&[
            |g| g.attach(),
            |g| g.change_unit(),
            |g| g.change_framebuffers(),
            |_| {},
            |_| {},
        ])(self);
        self.call(glDeleteTextures, args![1, args![name]]);
        self.look_at_framebuffer();
        if self.chance(25) {
            self.bind(self.focus, name.into());
        }
    }

    /// Has another context delete the bound texture, and goes on using it.
    pub(super) fn orphan(&mut self) {
        let (here, target, name) = (
            self.rules.current,
            self.focus,
            self.rules.binding(self.focus).name,
        );
        if self.chance(25) {
            self.attach();
        }
        self.visit(100);
        self.call(glDeleteTextures, args![1, args![name]]);
        if self.chance(35) {
            self.bind(target, name.into());
        }
        self.switch_to(here);
        self.call(glIsTexture, args![name]);
        match self.rng.u32(..8) {
            0 => drop(self.bind(target, name.into())),
            1 => drop(self.call(glDeleteTextures, args![1, args![name]])),
            2 => self.attach(),
            3 => self.clear(),
            4 => self.update(),
            5 => self.set_any_parameter(),
            _ if !self.rules.mailboxes.is_empty() => self.consume_here(false),
            _ => {}
        }
        self.look_at_framebuffer();
        self.survey(target);
    }

    pub(super) fn change_unit(&mut self) {
        let unit = match self.rng.u32(..10) {
            0 | 1 => Arg::Limit(LAST_UNIT),
            _ => Arg::Enum(gl::TEXTURE0 + self.pick(&[0, 0, 1, 1, 2, 6])),
        };
        let name = self.rules.binding(self.focus).name;
        if self.call(glActiveTexture, vec![unit]) && self.chance(40) {
            self.bind(self.focus, name.into());
        }
    }

    fn value(&mut self, values: Values, integer: bool) -> Vec<Arg> {
        let one = match values {
            Values::Tokens(legal) => match self.pick(legal) {
                token if !integer && token > 1 && self.chance(10) => {
                    Arg::Float(token as f32 - 0.25)
                }
                token => Arg::Enum(token),
            },
            Values::Swizzles => return (0..4).map(|_| Arg::Enum(self.pick(CHANNELS))).collect(),
            Values::Color => {
                return (0..4)
                    .flat_map(|_| self.value(Values::Fraction, integer))
                    .collect();
            }
            Values::Level if !integer && self.chance(30) => {
                Arg::Float(self.pick(&[0.75, 1.25, 1.75]))
            }
            Values::Level => Arg::Int(self.pick(&[0, 1, 1, 1, 1, 2, 2, 3, 5, 300, 1000])),
            Values::Real if integer => Arg::Int(self.pick(&[-2, -1, 0, 1, 1, 2, 3])),
            Values::Real => Arg::Float(self.pick(&[-1.75, -1.0, 0.0, 0.75, 1.0, 1.0, 1.25, 2.0])),
            Values::Fraction if integer => Arg::Int(self.pick(&[0, 1, 1 << 29, 3 << 29, i32::MAX])),
            Values::Fraction => Arg::Float(self.pick(&[0.0, 0.125, 0.25, 0.75, 0.875, 1.0])),
            Values::Flag if !integer && self.chance(30) => Arg::Float(0.25),
            Values::Flag | Values::ReadOnly => Arg::Int(self.pick(&[0, 0, 1, 1, 2, 256])),
        };
        vec![one]
    }

    pub(super) fn any_parameter(&mut self) -> &'static Parameter {
        if self.chance(50)
            && let Some(row) = self.pick_from(self.theme.watched.clone())
        {
            return row;
        }
        let (common, foreign) = (self.rules.common, self.chance(self.theme.spoiling / 2));
        let fitting = PARAMETERS
            .iter()
            .filter(|row| common.agreed(row.needs) == Some(!foreign));
        self.pick_from(fitting).unwrap_or(&PARAMETERS[0])
    }

    /// Picks a few parameters, and more often those that belong to a spec of their own.
    pub(super) fn watch_parameters(&mut self) {
        for row in PARAMETERS
            .iter()
            .filter(|row| row.values != Values::ReadOnly)
        {
            let share = match row.name {
                gl::TEXTURE_PRIORITY | gl::TEXTURE_USAGE_ANGLE => 50,
                gl::TEXTURE_WRAP_S | gl::TEXTURE_WRAP_T | gl::TEXTURE_MAG_FILTER => 25,
                _ => 9,
            };
            if self.rules.common.both(row.needs) && self.chance(share) {
                self.theme.watched.push(row);
            }
        }
    }

    pub(super) fn set_watched(&mut self) {
        for row in self.theme.watched.clone() {
            self.set_parameter(self.focus, row);
        }
    }

    pub(super) fn set_parameter(&mut self, target: Target, row: &Parameter) {
        let command = self.pick(&[
            glTexParameteri,
            glTexParameterf,
            glTexParameteriv,
            glTexParameterfv,
        ]);
        let pure = self.pick(&[glTexParameterIiv, glTexParameterIuiv]);
        let command = if self.rules.common.has(pure) && self.chance(20) {
            pure
        } else {
            command
        };
        let mut value = self.value(
            row.values,
            !matches!(command, glTexParameterf | glTexParameterfv),
        );
        if row.name == gl::TEXTURE_PRIORITY && self.chance(25) {
            value = args![self.pick(&[-1, 2, 1000])];
        }
        let value = match command {
            glTexParameteri | glTexParameterf => value.swap_remove(0),
            _ => Arg::List(value),
        };
        self.call(command, args![target.bind, row.name, value]);
    }

    pub(super) fn set_named(&mut self, target: Target, name: u32) {
        if let Some(row) = PARAMETERS.iter().find(|row| row.name == name) {
            self.set_parameter(target, row);
        }
    }

    pub(super) fn set_any_parameter(&mut self) {
        let (target, row) = (self.target(), self.any_parameter());
        self.set_parameter(target, row);
        if self.chance(70) {
            self.ask_parameter(target, row.name);
        }
    }

    /// Takes many parameters off their initial values, so that a reset shows.
    pub(super) fn decorate(&mut self) {
        let harmless = [
            gl::TEXTURE_PRIORITY,
            gl::TEXTURE_USAGE_ANGLE,
            gl::TEXTURE_WRAP_S,
            gl::TEXTURE_WRAP_T,
        ];
        for row in PARAMETERS {
            let share = if harmless.contains(&row.name) { 60 } else { 12 };
            if row.values != Values::ReadOnly
                && self.rules.common.both(row.needs)
                && self.chance(share)
            {
                self.set_parameter(self.focus, row);
            }
        }
    }

    /// Sets what steers a lookup, and draws.
    pub(super) fn sample(&mut self) {
        let steering = &PARAMETERS[..11];
        for _ in 0..self.rng.usize(1..4) {
            let among = if self.chance(50) { 4 } else { steering.len() };
            let row = &steering[self.rng.usize(..among)];
            if self.rules.common.both(row.needs) {
                self.set_parameter(self.focus, row);
            }
        }
        (0..3).for_each(|_| self.draw_anyhow(self.focus));
    }

    fn framebuffer_target(&mut self) -> u32 {
        match self.rules.common.has(glBlitFramebuffer) && self.chance(20) {
            true => self.pick(&[gl::READ_FRAMEBUFFER, gl::DRAW_FRAMEBUFFER]),
            false => gl::FRAMEBUFFER,
        }
    }

    /// Makes sure that a framebuffer object is bound.
    pub(super) fn framebuffer(&mut self) {
        let context = self.rules.context();
        if (context.draw_framebuffer.is_none()
            || context.draw_framebuffer != context.read_framebuffer
            || self.chance(15))
            && let Some(name) = self.make(Op::Call(glGenFramebuffers), args![1], "fb")
        {
            self.call(glBindFramebuffer, args![gl::FRAMEBUFFER, name]);
        }
    }

    pub(super) fn attach_image(&mut self, name: Arg, target: Target, face: usize, level: i32) {
        self.framebuffer();
        let (mut args, layer) = (
            args![gl::FRAMEBUFFER, gl::COLOR_ATTACHMENT0],
            self.pick(&[0, 0, 1, 1, 3]),
        );
        let by_layer = target.halving < target.dimensions
            || target.dimensions == 3 && self.rules.common.has(glFramebufferTextureLayer);
        let (command, rest) = match target.dimensions {
            _ if by_layer => (glFramebufferTextureLayer, args![name, level, layer]),
            1 => (glFramebufferTexture1D, args![target.bind, name, level]),
            2 => (
                glFramebufferTexture2D,
                args![target.image(face), name, level],
            ),
            _ => (
                glFramebufferTexture3D,
                args![target.bind, name, level, layer],
            ),
        };
        args.extend(rest);
        self.call(command, args);
    }

    pub(super) fn attach(&mut self) {
        let (target, (face, level)) = (self.focus, self.some_image(self.focus));
        let name = if self.chance(85) {
            self.rules.binding(target).name.into()
        } else {
            self.any_name()
        };
        self.attach_image(name, target, face, level);
    }

    pub(super) fn new_renderbuffer(&mut self) -> Option<Variable> {
        let name = self.make(Op::Call(glGenRenderbuffers), args![1], "rb")?;
        self.call(glBindRenderbuffer, args![gl::RENDERBUFFER, name])
            .then_some(name)
    }

    pub(super) fn renderbuffer_storage(&mut self) {
        let [width, height, _] = self.size(TWO_D);
        self.call(
            glRenderbufferStorage,
            args![gl::RENDERBUFFER, gl::RGBA8, width, height],
        );
    }

    pub(super) fn attach_renderbuffer(&mut self, name: Variable) {
        self.framebuffer();
        self.call(
            glFramebufferRenderbuffer,
            args![
                gl::FRAMEBUFFER,
                gl::COLOR_ATTACHMENT0,
                gl::RENDERBUFFER,
                name
            ],
        );
    }

    pub(super) fn any_other(&mut self, stem: &str) -> Option<Variable> {
        let names: Vec<_> = self
            .rules
            .group()
            .others
            .keys()
            .copied()
            .filter(|name| name.stem == stem)
            .collect();
        self.pick_from(names)
    }

    pub(super) fn change_framebuffers(&mut self) {
        let known: Vec<_> = self
            .rules
            .context()
            .framebuffers
            .keys()
            .map(|&name| Arg::from(name))
            .collect();
        let (name, target) = (
            self.pick_from(known).unwrap_or(Arg::Int(0)),
            self.framebuffer_target(),
        );
        match (self.rng.u32(..12), self.any_other("rb")) {
            (0..4, _) => drop(self.call(glBindFramebuffer, args![target, name])),
            (4 | 5, _) => drop(self.call(glBindFramebuffer, args![target, 0])),
            (6, _) => drop(self.call(glDeleteFramebuffers, args![1, vec![name]])),
            (7, _) => self.attach_image(Arg::Int(0), TWO_D, 0, 0),
            (8, Some(name)) => drop(self.call(glDeleteRenderbuffers, args![1, args![name]])),
            (9 | 10, Some(name)) => self.attach_renderbuffer(name),
            _ => {
                if let Some(name) = self.new_renderbuffer() {
                    self.renderbuffer_storage();
                    self.attach_renderbuffer(name);
                    self.clear();
                }
            }
        }
    }

    pub(super) fn clear(&mut self) {
        if self.rules.context().draw_framebuffer.is_none() {
            self.attach();
        }
        let color = (0..4)
            .map(|_| Arg::Float(self.pick(&[0.0, 0.2, 0.4, 0.6, 0.8, 1.0])))
            .collect();
        self.call(glClearColor, color);
        let scissored = self.chance(25);
        if scissored {
            let corner = args![
                self.rng.i32(0..2),
                self.rng.i32(0..2),
                self.rng.i32(1..4),
                1
            ];
            self.call(glScissor, corner);
            self.call(glEnable, args![gl::SCISSOR_TEST]);
        }
        self.call(
            glClear,
            vec![Arg::Word("GL_COLOR_BUFFER_BIT", gl::COLOR_BUFFER_BIT)],
        );
        if scissored {
            self.call(glDisable, args![gl::SCISSOR_TEST]);
        }
    }

    pub(super) fn switch_to(&mut self, index: usize) {
        if index != self.rules.current && !self.step(Op::SwitchContext, vec![Arg::Context(index)]) {
            self.call(glFinish, args![]);
            self.step(Op::SwitchContext, vec![Arg::Context(index)]);
        }
    }

    /// Goes to another context, which is made if need be; so many in a hundred new ones share.
    pub(super) fn visit(&mut self, sharing: u32) {
        let (here, among) = (
            self.rules.current,
            if self.chance(70) { 2 } else { CONTEXTS },
        );
        let index = self
            .pick_from((0..among).filter(|&index| index != here))
            .unwrap_or(0);
        if !self.rules.contexts.contains_key(&index) {
            let share = if self.chance(sharing) {
                Arg::Context(here)
            } else {
                Arg::Null
            };
            let thread = i32::from(self.chance(15));
            self.step(Op::CreateContext, args![Arg::Context(index), share, thread]);
        }
        self.switch_to(index);
    }

    pub(super) fn change_context(&mut self) {
        let (here, name) = (self.rules.current, self.rules.binding(self.focus).name);
        self.visit(80);
        if self.chance(10) {
            self.step(Op::DestroyContext, vec![Arg::Context(here)]);
        }
        if self.chance(40) {
            self.glance();
        }
        match self.rng.u32(..10) {
            0..6 => drop(self.bind(self.focus, name.into())),
            6 | 7 => drop(self.call(glDeleteTextures, args![1, args![name]])),
            _ => {}
        }
    }

    pub(super) fn leave_an_error(&mut self) {
        let (here, args) = (self.rules.current, args![gl::DITHER, 0]);
        self.call(glFinish, args![]);
        self.offer(Step {
            id: 0,
            op: Op::Unread(glBindTexture),
            args,
            makes: Vec::new(),
        });
        match self.rng.u32(..3) {
            0 => self.bind_any(),
            1 => self.set_named(self.focus, gl::TEXTURE_WRAP_S),
            _ => {
                let other = self
                    .rules
                    .contexts
                    .keys()
                    .copied()
                    .find(|&other| other != here);
                self.switch_to(other.unwrap_or(here));
                self.call(glGetError, args![]);
                self.switch_to(here);
            }
        }
        self.call(glGetError, args![]);
        self.call(glGetError, args![]);
    }
}
