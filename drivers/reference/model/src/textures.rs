//! Texture names, targets, units and bindings.

use glvet_registry::gl;

use crate::context::UNITS;
use crate::names::Named;
use crate::texture::{Target, Texture};
use crate::{Error, Gl, Result, require};

impl Gl<'_> {
    pub(crate) fn binding_target(&self, target: u32) -> Result<Target> {
        match target {
            gl::TEXTURE_2D => Ok(Target::TwoD),
            gl::TEXTURE_CUBE_MAP => Ok(Target::Cube),
            gl::TEXTURE_1D if !self.is_es() => Ok(Target::OneD),
            gl::TEXTURE_3D if !self.is_es() => Ok(Target::ThreeD),
            _ => Err(Error::InvalidEnum),
        }
    }

    /// The target and face that an image command names.
    pub(crate) fn image_target(&self, target: u32) -> Result<(Target, usize)> {
        match target {
            gl::TEXTURE_CUBE_MAP_POSITIVE_X..=gl::TEXTURE_CUBE_MAP_NEGATIVE_Z => Ok((
                Target::Cube,
                (target - gl::TEXTURE_CUBE_MAP_POSITIVE_X) as usize,
            )),
            gl::TEXTURE_CUBE_MAP => Err(Error::InvalidEnum),
            _ => Ok((self.binding_target(target)?, 0)),
        }
    }

    pub(crate) fn bound(&mut self, target: Target) -> Named<Texture> {
        self.unit().bound[target as usize].clone()
    }

    pub(crate) fn unit_index(unit: u32) -> Result<usize> {
        let index = unit.wrapping_sub(gl::TEXTURE0) as usize;
        require(index < UNITS, Error::InvalidEnum).map(|()| index)
    }

    pub fn active_texture(&mut self, unit: u32) -> Result {
        Self::unit_index(unit).map(|index| self.context.state.active = index)
    }

    pub fn gen_texture(&mut self) -> u32 {
        self.group().textures.generate()
    }

    pub fn is_texture(&mut self, name: u32) -> bool {
        self.group().textures.find(name).is_some()
    }

    pub fn bind_texture(&mut self, target: u32, name: u32) -> Result {
        let target = self.binding_target(target)?;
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
        }
    }

    /// Takes it off this context's units and off its bound framebuffer.
    pub(crate) fn unbind(&mut self, texture: &Named<Texture>) {
        for unit in &mut self.context.state.units {
            let bindings = unit.bound.iter_mut().zip(&self.context.defaults);
            bindings
                .filter(|(bound, _)| *bound == texture)
                .for_each(|(bound, default)| *bound = default.clone());
        }
        if let Some(framebuffer) = &self.context.framebuffer {
            framebuffer.object.get().detach_texture(texture);
        }
    }
}
