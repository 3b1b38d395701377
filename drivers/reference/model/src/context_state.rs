//! The commands that set capabilities, hints, the viewport and the scissor box.

use glvet_registry::gl;

use crate::target::Target;
use crate::versions::{CORE, DESKTOP, GL3, GL3_OR_ES32, LEGACY, MODERN};
use crate::{Error, Gl, Result, count, require};

impl Gl<'_> {
    fn texture_enable(&mut self, capability: u32) -> Option<&mut bool> {
        // Only the targets of the fixed-function pipeline can be enabled.
        let target = self
            .binding_target(capability)
            .ok()
            .filter(|&target| self.is(LEGACY) && target <= Target::Cube)?;
        Some(&mut self.unit().enabled[target as usize])
    }

    pub fn is_enabled(&mut self, capability: u32) -> Result<bool> {
        match capability {
            gl::BLEND
            | gl::CULL_FACE
            | gl::DEPTH_TEST
            | gl::DITHER
            | gl::SCISSOR_TEST
            | gl::STENCIL_TEST => Ok(self.has_enabled(capability)),
            gl::MULTISAMPLE if self.is(DESKTOP) => Ok(self.has_enabled(capability)),
            gl::RASTERIZER_DISCARD if self.is(MODERN) => Ok(self.has_enabled(capability)),
            gl::SAMPLE_MASK if self.is(GL3_OR_ES32) => Ok(self.has_enabled(capability)),
            gl::FRAMEBUFFER_SRGB | gl::TEXTURE_CUBE_MAP_SEAMLESS if self.is(GL3) => {
                Ok(self.has_enabled(capability))
            }
            gl::ROBUST_RESOURCE_INITIALIZATION_ANGLE if self.is_es() => {
                Ok(self.context.initializes)
            }
            _ => self
                .texture_enable(capability)
                .copied()
                .ok_or(Error::InvalidEnum),
        }
    }

    pub fn set_enabled(&mut self, capability: u32, on: bool) -> Result {
        self.is_enabled(capability)?;
        require(
            capability != gl::ROBUST_RESOURCE_INITIALIZATION_ANGLE,
            Error::InvalidEnum,
        )?;
        if let Some(enabled) = self.texture_enable(capability) {
            *enabled = on;
        } else if on {
            self.context.state.enabled.insert(capability);
        } else {
            self.context.state.enabled.remove(&capability);
        }
        Ok(())
    }

    pub fn hint(&mut self, target: u32, mode: u32) -> Result {
        let (core, es, state) = (self.is(CORE), self.is_es(), &mut self.context.state);
        let hint = match target {
            gl::GENERATE_MIPMAP_HINT if !core => &mut state.mipmap_hint,
            gl::TEXTURE_COMPRESSION_HINT if !es => &mut state.compression_hint,
            _ => return Err(Error::InvalidEnum),
        };
        let legal = matches!(mode, gl::DONT_CARE | gl::FASTEST | gl::NICEST);
        require(legal, Error::InvalidEnum).map(|()| *hint = mode)
    }

    pub fn viewport(&mut self, rectangle: [i32; 4]) -> Result {
        count(rectangle[2].min(rectangle[3])).map(|_| self.context.state.viewport = rectangle)
    }

    pub fn depth_range(&mut self, range: [f64; 2]) {
        self.context.state.depth_range = range.map(|depth| depth.clamp(0.0, 1.0));
    }

    pub fn scissor(&mut self, rectangle: [i32; 4]) -> Result {
        count(rectangle[2].min(rectangle[3])).map(|_| self.context.state.scissor = rectangle)
    }
}
