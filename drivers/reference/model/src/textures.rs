//! Texture names, units and bindings.

use glvet_registry::gl;

use crate::names::Named;
use crate::target::Target;
use crate::texture::Texture;
use crate::{Error, Gl, Result, require};

impl Gl<'_> {
    pub(crate) fn bound(&self, target: Target) -> Named<Texture> {
        let state = &self.context.state;
        state.units[state.active].bound[target as usize].clone()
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
        self.unit().bound[target as usize] = texture;
        Ok(())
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
        for unit in &mut self.context.state.units {
            let bindings = unit.bound.iter_mut().zip(&self.context.defaults);
            bindings
                .filter(|(bound, _)| *bound == texture)
                .for_each(|(bound, default)| *bound = default.clone());
        }
    }
}
