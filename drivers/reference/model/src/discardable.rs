//! CHROMIUM_discardable_texture. `budget` decides which unlocked textures are evicted.

use crate::texture::Texture;
use crate::{Error, Gl, Result, Shared, require};

/// The state of a texture name that was initialised.
pub(crate) enum Discardable {
    Locked(u64),
    /// The texture is out of the name space meanwhile, so that it acts as deleted.
    Unlocked {
        texture: Shared<Texture>,
        since: u64,
    },
    Evicted,
}

impl Discardable {
    pub fn unlocked(&self) -> Option<(&Shared<Texture>, u64)> {
        match self {
            Discardable::Unlocked { texture, since } => Some((texture, *since)),
            _ => None,
        }
    }
}

impl Gl<'_> {
    pub fn initialize_discardable(&mut self, name: u32) -> Result {
        require(
            self.is_texture(name) && !self.group().discardables.contains_key(&name),
            Error::InvalidValue,
        )?;
        self.group()
            .discardables
            .insert(name, Discardable::Locked(1));
        Ok(())
    }

    pub fn unlock_discardable(&mut self, name: u32) -> Result {
        let Some(Discardable::Locked(locks)) = self.group().discardables.get_mut(&name) else {
            return Err(Error::InvalidValue);
        };
        *locks -= 1;
        if *locks == 0
            && let Some(texture) = self.group().textures.take(name)
        {
            self.unbind(&texture);
            self.context
                .framebuffers
                .objects()
                .for_each(|framebuffer| framebuffer.get().detach_texture(&texture));
            self.common.clock += 1;
            let unlocked = Discardable::Unlocked {
                texture: texture.object,
                since: self.common.clock,
            };
            self.group().discardables.insert(name, unlocked);
            self.common.evict();
        }
        Ok(())
    }

    pub fn lock_discardable(&mut self, name: u32) -> Result<bool> {
        let locks = match self
            .group()
            .discardables
            .remove(&name)
            .ok_or(Error::InvalidValue)?
        {
            Discardable::Locked(locks) => locks,
            Discardable::Unlocked { texture, .. } => {
                self.group().textures.set(name, texture);
                0
            }
            Discardable::Evicted => {
                self.delete_texture(name);
                return Ok(false);
            }
        };
        self.group()
            .discardables
            .insert(name, Discardable::Locked(locks + 1));
        Ok(true)
    }
}
