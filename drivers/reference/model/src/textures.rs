//! Texture names, units and bindings.

use glvet_registry::gl;

use crate::names::Named;
use crate::target::Target;
use crate::texture::Texture;
use crate::{Error, Gl, Result, Selector, count, require};

impl Gl<'_> {
    pub(crate) fn bound(&self, target: Target) -> Named<Texture> {
        let state = &self.context.state;
        let bound = &state.units[state.active].bound[target as usize];
        self.context.accessed.as_ref().unwrap_or(bound).clone()
    }

    /// The texture that a command means, and its target.
    pub(crate) fn select_texture(&self, selector: Selector) -> Result<(Named<Texture>, Target)> {
        let texture = match selector {
            Selector::Target(target) => self.bound(self.binding_target(target)?),
            Selector::Name(name) => {
                (self.objects().textures.find(name)).ok_or(Error::InvalidOperation)?
            }
        };
        let target = texture.object.get().target;
        Ok((texture, target))
    }

    /// The same, for a command that takes only some targets.
    pub(crate) fn select_texture_if(
        &self,
        selector: Selector,
        takes: impl Fn(Target) -> bool,
    ) -> Result<(Named<Texture>, Target)> {
        let (texture, target) = self.select_texture(selector)?;
        require(takes(target), selector.wrong_target()).map(|()| (texture, target))
    }

    pub fn create_textures(&mut self, target: u32, number: i32) -> Result<Vec<u32>> {
        let (target, number) = (self.binding_target(target), count(number));
        self.refuse([target.err(), number.err()])?;
        let (target, order) = (target?, self.name_order());
        let create = |_| self.group().textures.create(order, Texture::new(target));
        Ok((0..number?).map(create).collect())
    }

    /// The name 0 resets every target of the unit.
    pub fn bind_texture_unit(&mut self, unit: u32, name: u32) -> Result {
        require((unit as usize) < self.limits().units, Error::InvalidValue)?;
        let found = (name != 0).then(|| self.select_texture(Selector::Name(name)));
        let bound = &mut self.context.state.units[unit as usize].bound;
        match found.transpose()? {
            Some((texture, target)) => bound[target as usize] = texture,
            None => bound.clone_from(&self.context.defaults),
        }
        Ok(())
    }

    /// Binds names to a range of `units` units. A bad name costs only its own binding.
    pub(crate) fn bind_several(
        &mut self,
        units: usize,
        first: u32,
        number: i32,
        name_at: impl Fn(usize) -> u32,
        bind: fn(&mut Self, u32, u32) -> Result,
    ) -> Result {
        let number = count(number)?;
        require(first as usize + number <= units, Error::InvalidOperation)?;
        let results = (0..number).map(|index| bind(self, first + index as u32, name_at(index)));
        Vec::from_iter(results).into_iter().collect()
    }

    pub fn bind_textures(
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
            Self::bind_texture_unit,
        )
    }

    pub(crate) fn unit_index(&self, unit: u32) -> Result<usize> {
        let index = unit.wrapping_sub(gl::TEXTURE0) as usize;
        require(index < self.limits().units, Error::InvalidEnum).map(|()| index)
    }

    pub fn active_texture(&mut self, unit: u32) -> Result {
        self.unit_index(unit)
            .map(|index| self.context.state.active = index)
    }

    pub fn gen_texture(&mut self) -> u32 {
        let order = self.name_order();
        self.group().textures.generate(order)
    }

    pub fn is_texture(&mut self, name: u32) -> bool {
        self.group().textures.find(name).is_some()
    }

    pub fn bind_texture(&mut self, target: u32, name: u32) -> Result {
        let version = self.version();
        let (target, known) = (
            self.binding_target(target),
            self.group().textures.check_bindable(name, version),
        );
        self.refuse([target.err(), known.err()])?;
        let target = target?;
        self.unit().bound[target as usize] = self.bindable_texture(target, name)?;
        Ok(())
    }

    /// The texture that binding a name would give, made if there is none.
    pub(crate) fn bindable_texture(&mut self, target: Target, name: u32) -> Result<Named<Texture>> {
        if !self.is_texture(name) {
            // An unlocked texture counts as deleted, so this takes its name for a new one.
            self.group().discardables.remove(&name);
        }
        let named = self
            .group()
            .textures
            .find_or_make(name, || Texture::new(target));
        let texture = named.unwrap_or_else(|| self.context.defaults[target as usize].clone());
        require(
            texture.object.get().target == target,
            Error::InvalidOperation,
        )?;
        Ok(texture)
    }

    pub fn delete_texture(&mut self, name: u32) {
        self.group().discardables.remove(&name);
        if let Some(texture) = self.group().textures.remove(name) {
            self.unbind(&texture);
            for framebuffer in self.bound_framebuffers() {
                framebuffer.get().detach_texture(&texture);
            }
        }
    }

    /// Takes it off this context's units.
    pub(crate) fn unbind(&mut self, texture: &Named<Texture>) {
        for unit in &mut self.context.image_units {
            unit.take_if(|unit| unit.texture == *texture);
        }
        for unit in &mut self.context.state.units {
            let bindings = unit.bound.iter_mut().zip(&self.context.defaults);
            bindings
                .filter(|(bound, _)| *bound == texture)
                .for_each(|(bound, default)| *bound = default.clone());
        }
    }
}
