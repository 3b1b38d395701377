//! Moves between contexts, and with the error flag.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::Generator;
use crate::rules::state::CONTEXTS;
use crate::step::{Arg, Op, Step, args};

impl Generator<'_> {
    pub(super) fn switch_to(&mut self, index: usize) {
        if index != self.rules.current && !self.step(Op::SwitchContext, vec![Arg::Context(index)]) {
            self.call(glFinish, args![]);
            self.step(Op::SwitchContext, vec![Arg::Context(index)]);
        }
    }

    /// Goes to another context, which is made if need be; so many in a hundred new ones share.
    pub(super) fn visit(&mut self, sharing: u32) {
        let here = self.rules.current;
        let among = if self.chance(70) { 2 } else { CONTEXTS };
        let index = self
            .pick_from((0..among).filter(|&index| index != here))
            .unwrap_or(0);
        if !self.rules.contexts.contains_key(&index) {
            let share = if self.chance(sharing) {
                Arg::Context(here)
            } else {
                Arg::Null
            };
            let thread = i32::from(self.chance(30));
            self.step(Op::CreateContext, args![Arg::Context(index), share, thread]);
        }
        self.switch_to(index);
    }

    /// Goes to another context, and destroys this one.
    pub(super) fn leave_for_good(&mut self) {
        let here = self.rules.current;
        self.visit(80);
        self.step(Op::DestroyContext, vec![Arg::Context(here)]);
    }

    pub(super) fn change_context(&mut self) {
        let (here, name) = (self.rules.current, self.rules.binding(self.focus).name);
        self.visit(80);
        if self.chance(20) {
            if self.chance(50) {
                self.bind(self.focus, name.into());
            }
            self.step(Op::DestroyContext, vec![Arg::Context(here)]);
        }
        if self.chance(40) {
            self.query_recent();
        }
        match self.rng.u32(..10) {
            0..6 => drop(self.bind(self.focus, name.into())),
            6 => drop(self.call(glDeleteTextures, args![1, args![name]])),
            7 => self.delete(),
            _ => {}
        }
    }

    pub(super) fn leave_an_error(&mut self) {
        let (here, args) = (self.rules.current, args![gl::DITHER, 0]);
        if self.chance(40) {
            self.visit(50);
            self.switch_to(here);
        }
        self.call(glFinish, args![]);
        self.append(Step::new(Op::Unread(glBindTexture), args));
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
