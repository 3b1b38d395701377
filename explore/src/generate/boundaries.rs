//! Turns a legal call into one with an argument at or past a boundary.

use glvet_registry::{egl, gl};

use super::Generator;
use super::objects::LAST_UNIT;
use crate::rules::UNUSED_ENUMS;
use crate::rules::formats::FORMATS;
use crate::rules::parameters::PARAMETERS;
use crate::rules::pixels::{PIXEL_FORMATS, PIXEL_TYPES};
use crate::rules::targets::{TARGETS, TWO_D, Target};
use crate::rules::transfer::{CLIENT_STORAGE, PACK, UNPACK};
use crate::step::{Arg, Limit, Measure, SIDES, Step};

/// Values that are legal for one texture parameter and not for the others.
const MISPLACED: [u32; 13] = [
    gl::NEAREST_MIPMAP_LINEAR,
    gl::LINEAR_MIPMAP_NEAREST,
    gl::MIRRORED_REPEAT,
    gl::LINEAR_MIPMAP_LINEAR,
    gl::NEAREST_MIPMAP_NEAREST,
    gl::NEAREST,
    gl::REPEAT,
    gl::CLAMP,
    gl::CLAMP_TO_BORDER,
    gl::RGBA,
    gl::FRAMEBUFFER_ATTACHMENT_ANGLE,
    gl::NONE,
    gl::ONE,
];

fn set_sides(step: &mut Step, sides: [Arg; 3]) {
    for (name, side) in SIDES.into_iter().zip(sides) {
        step.set(name, side);
    }
}

impl Generator<'_> {
    /// Appends forms of the step with a boundary value, and looks for their effects. False if none was defined.
    pub(super) fn try_boundaries(&mut self, step: &Step) -> bool {
        let Some(command) = step.op.command() else {
            return false;
        };
        let before = self.steps.len();
        // A refused call changes nothing, so several can share one look for effects.
        let wanted =
            self.theme
                .boundaries_in_a_row
                .min(if step.observes() { 3 } else { usize::MAX });
        for _ in 0..4 * wanted {
            let mut varied = step.clone();
            varied.makes = step
                .makes
                .iter()
                .map(|made| self.variable(made.stem))
                .collect();
            let Some(param) = self.pick_from(command.inputs()) else {
                return false;
            };
            if self.chance(15) {
                self.make_empty(&mut varied);
            }
            if self.move_to_boundary(&mut varied, param.name()).is_some()
                && varied.args != step.args
            {
                self.append(varied);
            }
            if self.steps.len() - before >= wanted {
                break;
            }
        }
        let was_defined = self.steps.len() > before;
        if was_defined && self.chance(75) {
            self.look_for_effects(step);
        }
        was_defined
    }

    /// Leaves a call nothing to do, which a driver may take as a reason to check nothing.
    fn make_empty(&mut self, step: &mut Step) {
        let (name, nothing) = self.pick(&[
            ("width", Arg::Int(0)),
            ("height", Arg::Int(0)),
            ("pixels", Arg::Null),
        ]);
        step.set(name, nothing);
    }

    pub(super) fn look_for_effects(&mut self, step: &Step) {
        if step.observes() {
            return;
        }
        let boundary_rate = std::mem::take(&mut self.theme.boundary_rate);
        let (token, name) = (step.token("target"), step.token("pname"));
        let target = Target::of(token).unwrap_or(self.focus);
        match step.op.family() {
            "glTexParameter" => self.ask_parameter(target, name),
            "glPixelStore" => self.ask(name),
            "glActiveTexture" => self.ask(gl::ACTIVE_TEXTURE),
            "glBindTexture" => self.ask_all_bindings(),
            "glPrioritizeTextures" => self.ask_parameter(target, gl::TEXTURE_PRIORITY),
            "glTexStorage" => self.query_texture(target),
            "glGenerateMipmap" | "glClear" => self.read_images(target),
            family if family.starts_with("glFramebuffer") => self.look_at_framebuffer(),
            _ if step.get("level").is_some() => {
                let face = target.face_of(token);
                self.look_at_image(target, face.unwrap_or(0), step.int("level"));
            }
            _ => self.query_recent(),
        }
        self.theme.boundary_rate = boundary_rate;
    }

    fn unused_enum(&mut self) -> Arg {
        Arg::Enum(self.pick(&UNUSED_ENUMS))
    }

    fn limit(&mut self, query: u32, measure: Measure) -> Arg {
        Arg::Limit(Limit {
            query,
            measure,
            // A texture at the limit is of no further use.
            past: !self.chance(35 / self.theme.boundaries_in_a_row as u32),
        })
    }

    fn move_to_boundary(&mut self, step: &mut Step, name: &str) -> Option<()> {
        let old = step.arg(name).clone();
        let named = step.get("textarget").unwrap_or(step.arg("target"));
        let target = Target::of(named.int() as u32).unwrap_or(TWO_D);
        let new = match name {
            "target" if step.op.is_egl() => {
                let kind = self.pick(&[
                    egl::GL_TEXTURE_2D,
                    egl::GL_TEXTURE_3D,
                    egl::GL_TEXTURE_CUBE_MAP_NEGATIVE_Y,
                    egl::GL_RENDERBUFFER,
                    gl::TEXTURE_2D,
                    0x1234,
                    0,
                ]);
                egl::TOKENS
                    .name_of(kind)
                    .map_or(Arg::Enum(kind), |word| Arg::Word(word, kind))
            }
            "target" if step.get("level").is_none() && self.chance(30) => {
                Arg::Enum(gl::TEXTURE_CUBE_MAP_POSITIVE_X + self.rng.u32(..6))
            }
            "target" | "textarget" if self.chance(75) => {
                let other = if self.chance(30) {
                    target
                } else {
                    self.pick(&TARGETS)
                };
                let face = self.rng.usize(..6);
                Arg::Enum(self.pick(&[
                    other.token,
                    other.image(face),
                    other.proxy(),
                    gl::TEXTURE_CUBE_MAP,
                ]))
            }
            "pname" if step.get("target").is_none() && self.chance(60) => Arg::Enum(
                self.pick(&[&UNPACK[..], &PACK, &[CLIENT_STORAGE]].concat())
                    .name,
            ),
            "pname" if self.chance(50) => {
                Arg::Enum(PARAMETERS[self.rng.usize(..PARAMETERS.len())].name)
            }
            "pname" if self.chance(30) => Arg::Enum(gl::TEXTURE_WIDTH),
            "internalformat" if self.chance(80) => {
                FORMATS[self.rng.usize(..FORMATS.len())].argument()
            }
            "format" if self.chance(75) => Arg::Enum(self.pick(PIXEL_FORMATS).token),
            "type" if self.chance(60) => Arg::Enum(self.pick(&PIXEL_TYPES[..4]).token),
            "target" | "pname" | "internalformat" | "format" | "type" => self.unused_enum(),
            "level" if self.chance(50) => {
                set_sides(step, [1; 3].map(Arg::Int));
                self.limit(target.max_size, Measure::Level)
            }
            "level" | "levels" => Arg::Int(self.pick(&[
                -1,
                0,
                old.int() + 1,
                old.int() + 1,
                if name == "levels" { 40 } else { -1 },
            ])),
            "width" | "height" | "depth" => return self.vary_size(step, name, target),
            "border" => return self.vary_border(step),
            "xoffset" | "yoffset" | "zoffset" => {
                Arg::Int(self.pick(&[-1, old.int() + 1, old.int() + 1, i32::MAX]))
            }
            "n" => {
                step.makes.clear();
                Arg::Int(self.pick(&[-1, -1, 0]))
            }
            "layer" => Arg::Int(-1),
            "buffer" if step.op.is_egl() => self.any_name(),
            "unit" => self.pick(&[
                Arg::Limit(Limit {
                    past: true,
                    ..LAST_UNIT
                }),
                Arg::Int(1),
                Arg::Enum(gl::TEXTURE0 - 1),
            ]),
            "texture" => self.any_name(),
            "image" | "display" | "context" => Arg::Null,
            "param" if step.get("target").is_none() => Arg::Int(self.pick(&[-1, 0, 3, 16])),
            "param" => self.misplaced(&old),
            "params" => {
                let mut items = old.items().to_vec();
                let index = self.rng.usize(..items.len());
                items[index] = self.misplaced(&items[index]);
                Arg::List(items)
            }
            _ => return None,
        };
        *step.get_mut(name)? = new;
        Some(())
    }

    fn misplaced(&mut self, old: &Arg) -> Arg {
        match self.rng.u32(..10) {
            0 | 1 => Arg::Int(-1),
            2 | 3 => Arg::Int(old.int() | 0x1_0000),
            4 => self.unused_enum(),
            _ => Arg::Enum(self.pick(&MISPLACED)),
        }
    }

    fn vary_size(&mut self, step: &mut Step, name: &str, target: Target) -> Option<()> {
        if step.get("internalformat").is_none() || self.chance(55) {
            let old = step.int(name);
            *step.get_mut(name)? = Arg::Int(self.pick(&[-1, 0, old + 1, old + 1]));
            return Some(());
        }
        let axis = SIDES.iter().position(|side| *side == name)?;
        let limit = self.limit(target.limit(axis), Measure::Size);
        let side = |other| {
            if other == axis || target.face_count() > 1 {
                limit.clone()
            } else {
                Arg::Int(1)
            }
        };
        set_sides(step, [0, 1, 2].map(side));
        step.set("pixels", Arg::Null);
        step.set("level", 0);
        step.set("levels", 1);
        Some(())
    }

    fn vary_border(&mut self, step: &mut Step) -> Option<()> {
        let border = self.pick(&[-1, 1, 1, 2]);
        let sides = step.size().map(|side| Arg::Int(side + 2 * border.max(0)));
        set_sides(step, sides);
        *step.get_mut("border")? = Arg::Int(border);
        Some(())
    }
}
