//! Texture parameters.

use glvet_registry::Command::{
    glGetTexParameterIuiv, glGetTexParameterfv, glTexParameterIuiv, glTexParameterf,
    glTexParameterfv,
};
use glvet_registry::gl;

use super::targets::Target;
use super::{
    Check, ENUM, Judged, Rules, UNUSED_ENUMS, Undefined, VALUE, VALUE_OR_OPERATION, defined,
};
use crate::capabilities::{ALWAYS, Condition};
use crate::step::{Arg, Op, Step};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Values {
    Tokens(&'static [u32]),
    /// One token for each channel.
    Swizzles,
    Level,
    Real,
    Fraction,
    Flag,
    Color,
    ReadOnly,
}

pub(crate) struct Parameter {
    pub name: u32,
    pub values: Values,
    pub needs: Condition,
}

pub(crate) const LEGACY: Condition = "gl and not core";
const LEVELS: Condition = "gl or es >= 3.0";
const SHADOW: Condition = "gl or es >= 3.0 or GL_EXT_shadow_samplers";
const SWIZZLE: Condition =
    "gl >= 3.3 or es >= 3.0 or GL_ARB_texture_swizzle or GL_EXT_texture_swizzle";
const BORDER: Condition = "gl or es >= 3.2 or GL_OES_texture_border_clamp or GL_EXT_texture_border_clamp or GL_NV_texture_border_clamp";

pub(crate) const CHANNELS: &[u32] = &[gl::RED, gl::GREEN, gl::BLUE, gl::ALPHA, gl::ZERO, gl::ONE];

#[rustfmt::skip]
pub(crate) const PARAMETERS: &[Parameter] = {
    use Values::*;
    use gl::*;
    const fn row(name: u32, values: Values, needs: Condition) -> Parameter {
        Parameter { name, values, needs }
    }
    const WRAPS: Values = Tokens(&[CLAMP_TO_EDGE, REPEAT, MIRRORED_REPEAT, CLAMP_TO_BORDER, CLAMP]);
    const ANY: Condition = self::ALWAYS;
    &[
        row(TEXTURE_MIN_FILTER, Tokens(&[NEAREST, LINEAR, NEAREST_MIPMAP_NEAREST, LINEAR_MIPMAP_NEAREST, NEAREST_MIPMAP_LINEAR, LINEAR_MIPMAP_LINEAR]), ANY),
        row(TEXTURE_MAG_FILTER, Tokens(&[NEAREST, LINEAR]), ANY),
        row(TEXTURE_WRAP_S, WRAPS, ANY),
        row(TEXTURE_WRAP_T, WRAPS, ANY),
        row(TEXTURE_WRAP_R, WRAPS, "gl or es >= 3.0 or GL_OES_texture_3D"),
        row(TEXTURE_BASE_LEVEL, Level, LEVELS),
        row(TEXTURE_MAX_LEVEL, Level, "gl or es >= 3.0 or GL_APPLE_texture_max_level"),
        row(TEXTURE_MIN_LOD, Real, LEVELS),
        row(TEXTURE_MAX_LOD, Real, LEVELS),
        row(TEXTURE_LOD_BIAS, Real, "gl or GL_QCOM_texture_lod_bias"),
        row(TEXTURE_BORDER_COLOR, Color, BORDER),
        row(TEXTURE_COMPARE_MODE, Tokens(&[COMPARE_REF_TO_TEXTURE, NONE]), SHADOW),
        row(TEXTURE_COMPARE_FUNC, Tokens(&[NEVER, LESS, EQUAL, LEQUAL, GREATER, NOTEQUAL, GEQUAL, gl::ALWAYS]), SHADOW),
        row(TEXTURE_SWIZZLE_R, Tokens(CHANNELS), SWIZZLE),
        row(TEXTURE_SWIZZLE_G, Tokens(CHANNELS), SWIZZLE),
        row(TEXTURE_SWIZZLE_B, Tokens(CHANNELS), SWIZZLE),
        row(TEXTURE_SWIZZLE_A, Tokens(CHANNELS), SWIZZLE),
        row(TEXTURE_SWIZZLE_RGBA, Swizzles, "gl >= 3.3 or GL_ARB_texture_swizzle or GL_EXT_texture_swizzle"),
        row(DEPTH_TEXTURE_MODE, Tokens(&[INTENSITY, ALPHA, LUMINANCE]), LEGACY),
        row(GENERATE_MIPMAP, Flag, LEGACY),
        row(TEXTURE_PRIORITY, Fraction, LEGACY),
        row(TEXTURE_RESIDENT, ReadOnly, LEGACY),
        row(TEXTURE_USAGE_ANGLE, Tokens(&[FRAMEBUFFER_ATTACHMENT_ANGLE, NONE]), "GL_ANGLE_texture_usage"),
        row(TEXTURE_IMMUTABLE_FORMAT, ReadOnly, "gl >= 4.2 or es >= 3.0 or GL_ARB_texture_storage or GL_EXT_texture_storage"),
        row(TEXTURE_IMMUTABLE_LEVELS, ReadOnly, "gl >= 4.3 or es >= 3.0 or GL_ARB_texture_view or GL_ARB_ES3_compatibility"),
    ]
};

impl Rules<'_> {
    /// The target and the parameter of a call that has neither wrong.
    /// GL 4.6 §8.10; ES 3.2 §8.10.
    fn parameter(&mut self, step: &Step) -> Judged<(Target, &'static Parameter)> {
        let target = self.binding_target(step.token("target"))?;
        let name = step.token("pname");
        let row = match PARAMETERS.iter().find(|row| row.name == name) {
            Some(row) => self.offered(row.needs)?.then_some(row),
            None => {
                defined(UNUSED_ENUMS.contains(&name) || name == gl::TEXTURE_WIDTH).map(|()| None)?
            }
        };
        self.refuse_if(row.is_none(), "unknown parameter", ENUM);
        // The pure integer commands keep a colour in another form.
        let is_pure = step.op.name().contains("ParameterI");
        defined(!is_pure || row.is_none_or(|row| row.values != Values::Color))?;
        let given = step.args.get(2).map_or(&[][..], Arg::items);
        defined(
            step.op != Op::Call(glTexParameterIuiv) || given.iter().all(|value| value.int() >= 0),
        )?;
        let wide = matches!(name, gl::TEXTURE_BORDER_COLOR | gl::TEXTURE_SWIZZLE_RGBA);
        defined(step.get("params").is_none() || given.len() == if wide { 4 } else { 1 })?;
        if let (None, Some(row), Some(given)) = (target, row, step.args.get(2)) {
            self.check_value(super::targets::TWO_D, row, given)?;
        }
        self.settle()?;
        target.zip(row).ok_or(Undefined)
    }

    /// GL 4.6 §8.10; ES 3.2 §8.10; ANGLE_texture_usage, Errors.
    fn check_token(&mut self, target: Target, name: u32, legal: &[u32], given: &Arg) -> Judged<()> {
        let token = given.int() as u32;
        let repeats = matches!(token, gl::REPEAT | gl::MIRRORED_REPEAT);
        let is_legal = legal.contains(&token)
            && match token {
                gl::CLAMP => self.offered(LEGACY)?,
                gl::CLAMP_TO_BORDER => self.offered(BORDER)?,
                _ => true,
            };
        // Later versions add RED, and the texts differ on the third coordinate of a rectangle.
        defined((name, token) != (gl::DEPTH_TEXTURE_MODE, gl::RED))?;
        defined(target.mipmaps || name != gl::TEXTURE_WRAP_R || !repeats)?;
        let mipmapped = (gl::NEAREST_MIPMAP_NEAREST..=gl::LINEAR_MIPMAP_LINEAR).contains(&token);
        match name {
            gl::TEXTURE_USAGE_ANGLE => self.refuse_if(!is_legal, "illegal usage", VALUE),
            _ if !is_legal => self.note_error("illegal value", ENUM),
            _ => {
                let unfit = !target.mipmaps && (repeats || mipmapped);
                self.refuse_if(unfit, "not for a rectangle", ENUM)
            }
        }
        Ok(())
    }

    /// GL 4.6 §8.10; ES 3.2 §8.10.
    pub(super) fn check_value(
        &mut self,
        target: Target,
        row: &Parameter,
        given: &Arg,
    ) -> Judged<()> {
        let (items, first) = (given.items(), &given.items()[0]);
        let wide = matches!(row.values, Values::Color | Values::Swizzles);
        if wide && !matches!(given, Arg::List(_)) {
            return self.refuse("vector as a scalar", ENUM);
        }

        match row.values {
            Values::Tokens(legal) => self.check_token(target, row.name, legal, first)?,
            Values::Swizzles => {
                let mut items = items.iter();
                items.try_for_each(|item| self.check_token(target, row.name, CHANNELS, item))?
            }
            Values::Level => {
                defined(first.int() <= 1000 && (first.float() >= 0.0 || first.int() < 0))?;
                self.refuse_if(first.int() < 0, "negative level", VALUE);
                let unfit = !target.mipmaps && row.name == gl::TEXTURE_BASE_LEVEL;
                self.refuse_if(
                    unfit && first.int() != 0,
                    "not for a rectangle",
                    VALUE_OR_OPERATION,
                );
            }
            // Versions differ on whether a colour is clamped.
            Values::Color => defined(items.iter().all(|item| match *item {
                Arg::Float(value) => (0.0..=1.0).contains(&value),
                Arg::Int(value) => (0..=1).contains(&value) || value >= 1 << 29,
                _ => false,
            }))?,
            Values::Real => defined(first.float().abs() <= 1000.0)?,
            Values::ReadOnly => self.note_error("read-only parameter", ENUM),
            Values::Fraction | Values::Flag => {}
        }
        Ok(())
    }

    /// GL 4.6 §8.10 and §2.2.1; ES 3.2 §8.10 and §2.2.1.
    pub(super) fn set_parameter(&mut self, step: &Step) -> Judged {
        let (target, row) = self.parameter(step)?;
        let first = &step.args[2].items()[0];
        let rounds = matches!(
            row.values,
            Values::Tokens(_) | Values::Swizzles | Values::Level | Values::Flag
        );
        let has_fraction = step.args[2]
            .items()
            .iter()
            .any(|value| value.float().fract() != 0.0);
        self.note_if(
            rounds && has_fraction && step.op == Op::Call(glTexParameterfv),
            "fraction in a vector of integers",
        );
        self.check_value(target, row, &step.args[2])?;
        self.settle()?;
        let is_integer = !matches!(step.op, Op::Call(glTexParameterf | glTexParameterfv));
        let value = match row.values {
            Values::Fraction if is_integer => first.float() / i32::MAX as f32,
            _ => first.float(),
        };
        let object = self.bound(target)?;
        self.note_if(
            row.values == Values::Fraction && is_integer,
            "integer priority",
        );
        self.change(object).parameters.insert(row.name, value);
        Ok(Check::Nothing)
    }

    /// GL 4.6 §8.11.2 and §2.2.2; ES 3.2 §8.11.2 and §2.2.2.
    pub(super) fn get_parameter(&mut self, step: &Step) -> Judged {
        let (target, row) = self.parameter(step)?;
        let object = &self.objects[self.bound(target)?];
        let value = object.parameter(row.name, 0.0);
        let is_integer = step.op != Op::Call(glGetTexParameterfv);
        defined(
            step.op != Op::Call(glGetTexParameterIuiv)
                || value >= 0.0 && row.name != gl::TEXTURE_MIN_LOD,
        )?;
        // A tie may round either way.
        defined(!is_integer || (value.fract().abs() - 0.5).abs() > 0.1)?;
        // Versions differ on whether an immutable texture clamps its levels as they are set.
        let clamped = match row.name {
            gl::TEXTURE_BASE_LEVEL => object.base_level(),
            _ => object.max_level(),
        };
        let was_set = row.values == Values::Level && object.parameters.contains_key(&row.name);
        defined(!was_set || clamped == value.round() as i32)?;
        Ok(match row.values {
            _ if row.name == gl::TEXTURE_RESIDENT => Check::OneOf(vec![Arg::Int(0), Arg::Int(1)]),
            Values::Color if is_integer => Check::Values(f64::from(1 << 24)),
            Values::Color | Values::Fraction if !is_integer => Check::Values(0.01),
            _ => Check::Values(0.0),
        })
    }
}
