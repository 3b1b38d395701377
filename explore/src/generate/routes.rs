//! Takes any step through a display list or past Begin and End, or watches it from another context.

use glvet_registry::Command::{self, *};
use glvet_registry::gl;

use super::Generator;
use crate::rules::state::Name;
use crate::rules::targets::Target;
use crate::step::{Arg, Step, args, word};

/// Appends the step in its own way, and says whether it was kept and raises no error.
pub(super) type Route = fn(&mut Generator, Step) -> bool;

/// What both sides need for each, and how many sequences in ten have it.
pub(super) const ROUTES: [(Command, usize, Route); 3] = [
    (glFinish, 1, |g, step| g.watch_from_elsewhere(step)),
    (glBegin, 1, |g, step| g.try_between_begin_and_end(step)),
    (glNewList, 2, |g, step| g.pass_through_a_list(step)),
];

impl Generator<'_> {
    fn try_between_begin_and_end(&mut self, step: Step) -> bool {
        if step.op.command().is_some() && self.call(glBegin, vec![word!(gl::TRIANGLES)]) {
            self.append(step.clone());
            self.call(glEnd, args![]);
            self.look_for_effects(&step);
        }
        self.append(step)
    }

    fn pass_through_a_list(&mut self, step: Step) -> bool {
        let mode = self.pick(&[gl::COMPILE, gl::COMPILE, gl::COMPILE_AND_EXECUTE]);
        if !self.rules.may_be_in_a_list(&step) || !self.call(glNewList, args![1, mode]) {
            return self.append(step);
        }
        let before = self.steps.len();
        let is_legal = self.append(step.clone());
        let was_taken = self.steps.len() > before;
        self.call(glEndList, args![]);
        if !was_taken {
            return self.append(step);
        }
        self.look_for_effects(&step);
        if step.observes() {
            return is_legal;
        }
        match self.rng.u32(..8) {
            0 => self.pixel_store(),
            1 => self.bind_any(),
            _ => {}
        }
        let was_called = self.call(glCallList, args![1]);
        self.look_for_effects(&step);
        is_legal && was_called
    }

    /// A context that shares the texture looks at it before and after.
    fn watch_from_elsewhere(&mut self, step: Step) -> bool {
        let target = Target::of(step.token("target")).unwrap_or(self.focus);
        let (here, name) = (self.rules.current, self.rules.binding(target).name);
        let changes_a_texture = ["glTex", "glCopy", "glGenerate", "glPrioritize"]
            .iter()
            .any(|start| step.op.name().starts_with(start))
            || step.op.command() == Some(glClear);
        if name == Name::ZERO || !changes_a_texture {
            return self.append(step);
        }
        self.visit(100);
        let there = self.rules.current;
        let look = |generator: &mut Self| {
            generator.bind(target, Arg::from(name));
            generator.look_for_effects(&step);
            generator.draw_any_way(target);
            generator.switch_to(here);
        };
        look(self);
        let is_legal = self.append(step.clone());
        self.switch_to(there);
        look(self);
        is_legal
    }
}
