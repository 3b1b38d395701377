//! Sampler objects.

use glvet_registry::gl;

use super::object::Object;
use super::parameters::{PARAMETERS, Parameter};
use super::targets::{TWO_D, Target};
use super::{Check, ENUM, Judged, Rules, UNUSED_ENUMS, Undefined, defined};
use crate::step::Step;

/// The parameters that a sampler has. The first seven are explored.
const SAMPLER_STATE: [u32; 11] = [
    gl::TEXTURE_MIN_FILTER,
    gl::TEXTURE_MAG_FILTER,
    gl::TEXTURE_WRAP_S,
    gl::TEXTURE_WRAP_T,
    gl::TEXTURE_WRAP_R,
    gl::TEXTURE_MIN_LOD,
    gl::TEXTURE_MAX_LOD,
    gl::TEXTURE_LOD_BIAS,
    gl::TEXTURE_BORDER_COLOR,
    gl::TEXTURE_COMPARE_MODE,
    gl::TEXTURE_COMPARE_FUNC,
];

pub(crate) fn sampler_parameters() -> impl Iterator<Item = &'static Parameter> {
    let rows = PARAMETERS.iter();
    rows.filter(|row| SAMPLER_STATE[..7].contains(&row.name))
}

impl Rules<'_> {
    /// GL 4.6 §8.2; ES 3.2 §8.2.
    pub(super) fn bind_sampler(&mut self, step: &Step) -> Judged {
        let (unit, sampler) = (step.int("unit"), self.other_object(step.arg("sampler"))?);
        // Versions differ on whether the attribute stack holds these bindings.
        defined((0..7).contains(&unit) && self.context().stack.is_empty())?;
        match sampler {
            Some(binding) => self.context_mut().samplers.insert(unit, binding),
            None => self.context_mut().samplers.remove(&unit),
        };
        Ok(Check::Nothing)
    }

    /// GL 4.6 §8.2 and §8.3; ES 3.2 §8.2 and §8.3.
    pub(super) fn sampler_parameter(&mut self, step: &Step) -> Judged {
        let mut sampler = self.other_object(step.arg("sampler"))?.ok_or(Undefined)?;
        // It is not bound again, so no other context's change need show.
        sampler.since = 1;
        let (object, name) = (self.through(sampler)?, step.token("pname"));
        let Some(row) = sampler_parameters().find(|row| row.name == name) else {
            let is_of_textures = [gl::TEXTURE_BASE_LEVEL, gl::TEXTURE_MAX_LEVEL].contains(&name);
            defined(is_of_textures || UNUSED_ENUMS.contains(&name))?;
            return self.refuse("unknown parameter", ENUM);
        };
        let Some(given) = step.get("param") else {
            return Ok(Check::Values(0.0));
        };
        defined(given.float().fract() == 0.0)?;
        self.check_value(TWO_D, row, given)?;
        self.settle()?;
        self.change(object).parameters.insert(name, given.float());
        Ok(Check::Nothing)
    }

    /// The bound texture, with the state of the unit's sampler in place of its own.
    /// GL 4.6 §8.2 and §8.17.1; ES 3.2 §8.2 and §8.17.1.
    pub(super) fn as_sampled(&mut self, target: Target) -> Judged<Object> {
        let mut texture = self.objects[self.bound(target)?].clone();
        let context = self.context();
        let Some(&sampler) = context.samplers.get(&context.active) else {
            return Ok(texture);
        };
        // A sampler's initial state does not suit a rectangle texture.
        defined(target.mipmaps)?;
        texture
            .parameters
            .retain(|name, _| !SAMPLER_STATE.contains(name));
        texture
            .parameters
            .extend(&self.objects[self.through(sampler)?].parameters);
        self.note("sampler object");
        Ok(texture)
    }
}
