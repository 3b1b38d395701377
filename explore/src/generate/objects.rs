//! Moves with texture names, bindings and units.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::Generator;
use crate::rules::state::Name;
use crate::rules::targets::Target;
use crate::step::{Arg, Limit, Measure, Op, Stem, args};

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
        if self.chance(50) {
            let last = names.len() - 1;
            names[last] = self.rules.binding(self.focus).name.into();
        }
        if self.chance(12) {
            let filler = self.any_name();
            names.splice(0..0, vec![filler; self.pick(&[16, 32, 63, 64])]);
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
        self.call(glBindTexture, args![target.token, name])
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
        let made: Vec<_> = (0..count).map(|_| self.variable(Stem::Texture)).collect();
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
        if self.chance(self.theme.parameter_rate) {
            self.set_many_parameters();
        } else if self.chance(50) {
            self.set_watched();
        }
    }

    /// Makes sure, most times, that a named texture with an image is bound to one of the targets.
    pub(super) fn named_texture(&mut self, targets: &[Target]) {
        if !targets.contains(&self.focus) || self.chance(25) {
            let (target, caps) = (self.pick(targets), self.rules.caps);
            self.focus = if caps.both(target.needs()) {
                target
            } else {
                targets[0]
            };
        }
        if (self.rules.binding(self.focus).name == Name::ZERO || self.chance(30)) && self.chance(95)
        {
            self.new_texture_of(self.focus);
            let chain = self.chance(40);
            if self.chance(90) {
                self.fill(chain);
            }
            if self.chance(40) {
                self.set_watched();
            }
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
        if self.chance(15) {
            self.ask_all_bindings();
        }
    }

    /// Gives every target of the unit a texture, so that a binding which is lost shows.
    pub(super) fn occupy_the_unit(&mut self) {
        let focus = self.focus;
        for target in self.targets() {
            if self.rules.binding(target).name == Name::ZERO {
                self.new_texture_of(target);
            }
        }
        self.focus = focus;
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
        self.make_one_of(&[
            (1, |g| g.attach()),
            (1, |g| g.change_unit()),
            (1, |g| g.change_framebuffers()),
            (2, |_| {}),
        ]);
        self.call(glDeleteTextures, args![1, args![name]]);
        self.look_at_framebuffer();
        self.ask_all_bindings();
        if self.chance(25) {
            self.bind(self.focus, name.into());
        }
    }

    /// Has another context delete the bound texture, and goes on using it.
    pub(super) fn orphan(&mut self) {
        let here = self.rules.current;
        let target = self.focus;
        let name = self.rules.binding(self.focus).name;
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
        self.query_texture(target);
    }

    pub(super) fn change_unit(&mut self) {
        let unit = match self.rng.u32(..10) {
            0 | 1 => Arg::Limit(LAST_UNIT),
            _ => Arg::Enum(gl::TEXTURE0 + self.pick(&[0, 1, 1, 1, 1, 2, 6])),
        };
        let name = self.rules.binding(self.focus).name;
        if self.call(glActiveTexture, vec![unit]) && self.chance(40) {
            self.bind(self.focus, name.into());
        }
    }
}
