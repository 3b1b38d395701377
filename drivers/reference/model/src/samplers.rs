//! Sampler objects.

use crate::names::Named;
use crate::sampler_state::{SamplerState, split_integers};
use crate::{Error, Given, Gl, Result, State, error_of, require};

impl Gl<'_> {
    /// A sampler has its state from the start, since no command can tell the difference.
    pub fn gen_sampler(&mut self) -> u32 {
        let order = self.name_order();
        self.group().samplers.create(order, SamplerState::default())
    }

    pub fn is_sampler(&self, name: u32) -> bool {
        self.sampler(name).is_ok()
    }

    fn sampler(&self, name: u32) -> Result<Named<SamplerState>> {
        self.objects()
            .samplers
            .find(name)
            .ok_or(Error::InvalidOperation)
    }

    pub fn delete_sampler(&mut self, name: u32) {
        if let Some(gone) = self.group().samplers.remove(name) {
            for unit in &mut self.context.state.units {
                unit.sampler.take_if(|bound| *bound == gone);
            }
        }
    }

    pub fn bind_sampler(&mut self, unit: u32, name: u32) -> Result {
        let sampler = (name != 0).then(|| self.sampler(name)).transpose();
        let exists = (unit as usize) < self.limits().units;
        self.refuse([
            require(exists, Error::InvalidValue).err(),
            error_of(&sampler),
        ])?;
        self.context.state.units[unit as usize].sampler = sampler?;
        Ok(())
    }

    pub fn bind_samplers(
        &mut self,
        first: u32,
        number: i32,
        name_at: impl Fn(usize) -> u32,
    ) -> Result {
        self.bind_several(
            self.limits().units,
            first,
            number,
            name_at,
            Self::bind_sampler,
        )
    }

    /// The sampler, if samplers have that parameter.
    fn sampler_with(&self, sampler: u32, name: u32) -> Result<Named<SamplerState>> {
        let known = SamplerState::versions(name).is_some_and(|versions| self.is(versions));
        let sampler = self.sampler(sampler);
        self.refuse([error_of(&sampler), require(known, Error::InvalidEnum).err()])?;
        sampler
    }

    pub fn sampler_parameter(&mut self, sampler: u32, name: u32, values: &[Given]) -> Result {
        let sampler = self.sampler_with(sampler, name)?.object;
        sampler.get().set(name, values, self.version())
    }

    /// SamplerParameterI, which stores a border colour unconverted.
    pub fn sampler_parameter_integers(
        &mut self,
        sampler: u32,
        name: u32,
        values: &[i64],
    ) -> Result {
        let (given, border) = split_integers(name, values);
        self.sampler_parameter(sampler, name, &given)?;
        if let Some(border) = border {
            self.sampler(sampler)?.object.get().border_color = border;
        }
        Ok(())
    }

    pub fn get_sampler_parameter(&self, sampler: u32, name: u32) -> Result<State> {
        self.sampler_with(sampler, name)?.object.get().get(name)
    }
}
