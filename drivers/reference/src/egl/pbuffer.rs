//! Pbuffers and their attributes.

use glvet_model::{Display, Surface};
use glvet_registry::egl::*;

use super::config::MAX_PBUFFER_SIDE;
use super::{Result, require};

pub struct Pbuffer {
    pub surface: Surface,
    texture_format: u32,
    texture_target: u32,
    has_mipmaps: u32,
    mipmap_level: u32,
    largest: u32,
    initialized: u32,
}

impl Pbuffer {
    pub fn new(attributes: impl Iterator<Item = (u32, u32)>) -> Result<Self> {
        let (mut size, mut texture_format, mut texture_target) = ([0; 2], NO_TEXTURE, NO_TEXTURE);
        let [mut has_mipmaps, mut largest, mut initialized] = [FALSE; 3];
        for (name, value) in attributes {
            match (name, value) {
                (WIDTH, _) => size[0] = value,
                (HEIGHT, _) => size[1] = value,
                (TEXTURE_FORMAT, NO_TEXTURE | TEXTURE_RGB | TEXTURE_RGBA) => texture_format = value,
                (TEXTURE_TARGET, NO_TEXTURE | TEXTURE_2D) => texture_target = value,
                (MIPMAP_TEXTURE, _) => has_mipmaps = value,
                (LARGEST_PBUFFER, _) => largest = value,
                (ROBUST_RESOURCE_INITIALIZATION_ANGLE, FALSE | TRUE) => initialized = value,
                _ => return Err(BAD_ATTRIBUTE),
            }
        }
        require(
            size.iter().all(|side| side.cast_signed() >= 0),
            BAD_PARAMETER,
        )?;
        require(
            (texture_format == NO_TEXTURE) == (texture_target == NO_TEXTURE),
            BAD_MATCH,
        )?;
        require(
            largest != FALSE || size[0].max(size[1]) <= MAX_PBUFFER_SIDE,
            BAD_ALLOC,
        )?;
        let [width, height] = size.map(|side| side.min(MAX_PBUFFER_SIDE) as usize);
        Ok(Self {
            surface: Surface::new(width, height),
            texture_format,
            texture_target,
            has_mipmaps,
            mipmap_level: 0,
            largest,
            initialized,
        })
    }

    pub fn query(&self, name: u32) -> Result<u32> {
        Ok(match name {
            WIDTH => self.surface.size()[0] as u32,
            HEIGHT => self.surface.size()[1] as u32,
            CONFIG_ID => 1,
            TEXTURE_FORMAT => self.texture_format,
            TEXTURE_TARGET => self.texture_target,
            MIPMAP_TEXTURE => self.has_mipmaps,
            MIPMAP_LEVEL => self.mipmap_level,
            LARGEST_PBUFFER => self.largest,
            ROBUST_RESOURCE_INITIALIZATION_ANGLE => self.initialized,
            RENDER_BUFFER => BACK_BUFFER,
            SWAP_BEHAVIOR => BUFFER_PRESERVED,
            MULTISAMPLE_RESOLVE => MULTISAMPLE_RESOLVE_DEFAULT,
            _ => return Err(BAD_ATTRIBUTE),
        })
    }

    pub fn set(&mut self, name: u32, value: u32, display: &Display) -> Result {
        require(name == MIPMAP_LEVEL, BAD_ATTRIBUTE)?;
        if value != 0 && self.has_mipmaps != FALSE {
            display.lack("drawing to a lower level of a pbuffer");
        }
        self.mipmap_level = value;
        Ok(())
    }

    /// Whether its texture has alpha, if `buffer` can be bound as one.
    pub fn texture_has_alpha(&self, buffer: u32) -> Result<bool> {
        require(buffer == BACK_BUFFER, BAD_PARAMETER)?;
        require(self.texture_format != NO_TEXTURE, BAD_MATCH)
            .map(|()| self.texture_format == TEXTURE_RGBA)
    }
}
