//! EXT_direct_state_access, whose commands are the plain ones with another texture in mind.

use crate::names::Named;
use crate::texture::Texture;
use crate::{Error, Gl, Result, require};

impl Gl<'_> {
    /// Until [`end_direct_access`](Self::end_direct_access), `target` means the texture of that name.
    pub fn access_texture(&mut self, name: u32, target: u32) -> Result {
        if self.is_proxy(target) {
            return require(name == 0, Error::InvalidOperation);
        }
        let target = self.own_target(target)?;
        let texture = self.bindable_texture(target, name)?;
        self.redirect(texture);
        Ok(())
    }

    /// The same for the texture that is bound to a unit.
    pub fn access_unit(&mut self, unit: u32, target: u32) -> Result {
        let unit = self.unit_index(unit)?;
        if !self.is_proxy(target) {
            let texture =
                self.context.state.units[unit].bound[self.own_target(target)? as usize].clone();
            self.redirect(texture);
        }
        Ok(())
    }

    fn redirect(&mut self, texture: Named<Texture>) {
        if self.context.recording.is_some() {
            self.lack("EXT_direct_state_access in a display list");
        }
        self.context.accessed = Some(texture);
    }

    pub fn end_direct_access(&mut self) {
        self.context.accessed = None;
    }

    pub fn bind_multi_texture(&mut self, unit: u32, target: u32, name: u32) -> Result {
        let (unit, target) = (self.unit_index(unit)?, self.binding_target(target)?);
        self.context.state.units[unit].bound[target as usize] =
            self.bindable_texture(target, name)?;
        Ok(())
    }
}
