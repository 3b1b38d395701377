//! Moves that set texture parameters.

use glvet_registry::Command::*;
use glvet_registry::gl;

use super::Generator;
use crate::rules::parameters::{CHANNELS, PARAMETERS, Parameter, Values};
use crate::rules::targets::Target;
use crate::step::{Arg, args};

/// The parameters that decide what a draw shows.
const SAMPLING_STATE: [u32; 13] = [
    gl::TEXTURE_MIN_FILTER,
    gl::TEXTURE_MAG_FILTER,
    gl::TEXTURE_WRAP_S,
    gl::TEXTURE_WRAP_T,
    gl::TEXTURE_WRAP_R,
    gl::TEXTURE_BASE_LEVEL,
    gl::TEXTURE_MAX_LEVEL,
    gl::TEXTURE_MIN_LOD,
    gl::TEXTURE_MAX_LOD,
    gl::TEXTURE_LOD_BIAS,
    gl::TEXTURE_BORDER_COLOR,
    gl::TEXTURE_SWIZZLE_G,
    gl::TEXTURE_SWIZZLE_A,
];

impl Generator<'_> {
    pub(super) fn value(&mut self, values: Values, integer: bool) -> Vec<Arg> {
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
            Values::Real => {
                Arg::Float(self.pick(&[-1.75, -1.0, -1.0, 0.0, 0.75, 0.75, 1.0, 1.25, 1.75, 2.0]))
            }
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
        let (caps, foreign) = (self.rules.caps, self.chance(self.theme.boundary_rate / 2));
        let fitting = PARAMETERS
            .iter()
            .filter(|row| caps.agreed(row.needs) == Some(!foreign));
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
            if self.rules.caps.both(row.needs) && self.chance(share) {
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
        let command = if self.rules.caps.has(pure) && self.chance(20) {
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
        self.call(command, args![target.token, row.name, value]);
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
    pub(super) fn set_many_parameters(&mut self) {
        let harmless = [
            gl::TEXTURE_PRIORITY,
            gl::TEXTURE_USAGE_ANGLE,
            gl::TEXTURE_WRAP_S,
            gl::TEXTURE_WRAP_T,
        ];
        for row in PARAMETERS {
            let share = if harmless.contains(&row.name) {
                60
            } else {
                self.theme.parameter_rate
            };
            if row.values != Values::ReadOnly
                && self.rules.caps.both(row.needs)
                && self.chance(share)
            {
                self.set_parameter(self.focus, row);
            }
        }
    }

    /// Sets and asks for half of all parameters, those that the context lacks too.
    pub(super) fn set_half_of_parameters(&mut self) {
        let target = self.any_target();
        for row in PARAMETERS {
            if self.chance(50) {
                self.set_parameter(target, row);
                self.ask_parameter(target, row.name);
            }
        }
    }

    /// Sets what steers a lookup, mostly of a whole mipmap, and draws after each change.
    pub(super) fn sample(&mut self) {
        self.theme.draws = true;
        let texture = self.texture(self.focus);
        if !texture.has_levels_to(texture.last_level().max(1)) && self.chance(80) {
            if self.chance(80) {
                self.theme.size = [self.pick(&[4, 8]), self.pick(&[2, 4]), self.pick(&[2, 4])];
            }
            self.new_texture_of(self.focus);
            self.fill(true);
        }
        let steering = |row: &&Parameter| SAMPLING_STATE.contains(&row.name);
        for _ in 0..self.rng.usize(2..6) {
            let among = self.pick(&[1, 2, 5, 5, SAMPLING_STATE.len(), SAMPLING_STATE.len()]);
            let rows = PARAMETERS.iter().filter(steering).take(among);
            let caps = self.rules.caps;
            if let Some(row) = self.pick_from(rows.filter(|row| caps.both(row.needs))) {
                self.set_parameter(self.focus, row);
                if row.name == gl::TEXTURE_BORDER_COLOR {
                    let args = args![self.focus.token, gl::TEXTURE_WRAP_S, gl::CLAMP_TO_BORDER];
                    self.call(glTexParameteri, args);
                }
            }
            (0..2).for_each(|_| self.draw_any_way(self.focus));
        }
    }
}
