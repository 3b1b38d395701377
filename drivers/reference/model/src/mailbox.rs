//! CHROMIUM_texture_mailbox.

use std::sync::{Arc, Weak};

use crate::names::Named;
use crate::target::Target;
use crate::texture::Texture;
use crate::{Error, Gl, Result, Shared, require};

pub type Mailbox = [u8; 64];

impl Gl<'_> {
    /// The spec's words give TexImage2D's targets, and Chromium took BindTexture's. Both work here.
    fn mailbox_target(&self, target: u32) -> Result<Target> {
        self.own_target(target)
            .ok()
            .filter(|target| target.takes_pixels() && target.dimensions() == 2)
            .ok_or(Error::InvalidOperation)
    }

    pub fn gen_mailbox(&mut self) -> Result<Mailbox> {
        let mut mailbox = [0; 64];
        getrandom::fill(&mut mailbox).or(Err(Error::OutOfMemory))?;
        self.common.mailboxes.insert(mailbox, Weak::new());
        Ok(mailbox)
    }

    fn produce(&mut self, texture: Named<Texture>, mailbox: &Mailbox) -> Result {
        let content = self
            .common
            .mailboxes
            .get_mut(mailbox)
            .filter(|_| texture.name != 0);
        *content.ok_or(Error::InvalidOperation)? = Arc::downgrade(&texture.object);
        Ok(())
    }

    pub fn produce_texture(&mut self, target: u32, mailbox: &Mailbox) -> Result {
        let texture = self
            .mailbox_target(target)
            .map(|target| self.bound(target))?;
        self.produce(texture, mailbox)
    }

    pub fn produce_texture_direct(&mut self, name: u32, target: u32, mailbox: &Mailbox) -> Result {
        let target = self.mailbox_target(target)?;
        let texture = self
            .group()
            .textures
            .find(name)
            .filter(|texture| texture.object.get().target == target);
        self.produce(texture.ok_or(Error::InvalidOperation)?, mailbox)
    }

    fn content(&self, target: Target, mailbox: &Mailbox) -> Result<Shared<Texture>> {
        let texture = self.common.mailboxes.get(mailbox).and_then(Weak::upgrade);
        texture
            .filter(|texture| texture.get().target == target)
            .ok_or(Error::InvalidOperation)
    }

    pub fn consume_texture(&mut self, target: u32, mailbox: &Mailbox) -> Result {
        let target = self.mailbox_target(target)?;
        let (content, old) = (self.content(target, mailbox)?, self.bound(target));
        require(
            self.group().textures.find(old.name).as_ref() == Some(&old),
            Error::InvalidOperation,
        )?;
        self.delete_texture(old.name);
        self.unit().bound[target as usize] = self.group().textures.set(old.name, content);
        Ok(())
    }

    pub fn create_and_consume_texture(&mut self, target: u32, mailbox: &Mailbox) -> Result<u32> {
        let (content, name) = (
            self.content(self.mailbox_target(target)?, mailbox)?,
            self.gen_texture(),
        );
        Ok(self.group().textures.set(name, content).name)
    }
}
