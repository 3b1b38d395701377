//! The attribute stacks.

use glvet_registry::gl;

use crate::context::Attributes;
use crate::limits::STACK_DEPTH;
use crate::names::name_of;
use crate::parameters::Parameters;
use crate::pixels::PixelStore;
use crate::target::ByTarget;
use crate::{Error, Gl, Result, require};

const PIXEL_BUFFERS: [u32; 2] = [gl::PIXEL_PACK_BUFFER, gl::PIXEL_UNPACK_BUFFER];

pub(crate) struct SavedAttributes {
    mask: u32,
    state: Attributes,
    /// Of the bound textures, by unit and target.
    parameters: Vec<ByTarget<Parameters>>,
}

pub(crate) struct SavedClientAttributes {
    mask: u32,
    stores: (PixelStore, PixelStore),
    buffers: [u32; 2],
}

impl Gl<'_> {
    pub fn push_attrib(&mut self, mask: u32) -> Result {
        require(self.context.stack.len() < STACK_DEPTH, Error::StackOverflow)?;
        let state = self.context.state.clone();
        let units = state.units.iter();
        let parameters = units
            .map(|unit| {
                unit.bound
                    .each_ref()
                    .map(|bound| bound.object.get().parameters.clone())
            })
            .collect();
        self.context.stack.push(SavedAttributes {
            mask,
            state,
            parameters,
        });
        Ok(())
    }

    pub fn pop_attrib(&mut self) -> Result {
        let saved = self.context.stack.pop().ok_or(Error::StackUnderflow)?;
        let has = |bits: u32| saved.mask & bits != 0;
        if has(gl::TEXTURE_BIT) {
            self.restore_textures(&saved);
        }
        let (now, then) = (&mut self.context.state, &saved.state);
        for (now, then) in now.units.iter_mut().zip(&then.units) {
            restore(
                has(gl::TEXTURE_BIT | gl::ENABLE_BIT),
                &mut now.enabled,
                then.enabled,
            );
            restore(has(gl::TEXTURE_BIT), &mut now.replaces, then.replaces);
            restore(has(gl::TEXTURE_BIT), &mut now.lod_bias, then.lod_bias);
            restore(has(gl::CURRENT_BIT), &mut now.coordinate, then.coordinate);
        }
        restore(has(gl::TEXTURE_BIT), &mut now.active, then.active);
        restore(has(gl::CURRENT_BIT), &mut now.color, then.color);
        restore(
            has(gl::COLOR_BUFFER_BIT),
            &mut now.clear_color,
            then.clear_color,
        );
        restore(has(gl::VIEWPORT_BIT), &mut now.viewport, then.viewport);
        restore(
            has(gl::VIEWPORT_BIT),
            &mut now.depth_range,
            then.depth_range,
        );
        restore(has(gl::SCISSOR_BIT), &mut now.scissor, then.scissor);
        restore(has(gl::HINT_BIT), &mut now.mipmap_hint, then.mipmap_hint);
        restore(
            has(gl::HINT_BIT),
            &mut now.compression_hint,
            then.compression_hint,
        );
        restore(has(gl::CURRENT_BIT), &mut now.raster, then.raster.clone());
        restore(has(gl::PIXEL_MODE_BIT), &mut now.transfer, then.transfer);
        restore(
            has(gl::COLOR_BUFFER_BIT),
            &mut now.color_mask,
            then.color_mask,
        );
        restore(
            has(gl::COLOR_BUFFER_BIT),
            &mut now.blend_factors,
            then.blend_factors,
        );
        restore(has(gl::STENCIL_BUFFER_BIT), &mut now.stencil, then.stencil);
        if has(gl::DEPTH_BUFFER_BIT) {
            (now.clear_depth, now.depth_mask) = (then.clear_depth, then.depth_mask);
            now.depth_function = then.depth_function;
        }
        if has(gl::STENCIL_BUFFER_BIT) {
            (now.clear_stencil, now.stencil_mask) = (then.clear_stencil, then.stencil_mask);
        }
        let groups = [
            (gl::FRAMEBUFFER_SRGB, gl::COLOR_BUFFER_BIT),
            (gl::BLEND, gl::COLOR_BUFFER_BIT),
            (gl::DITHER, gl::COLOR_BUFFER_BIT),
            (gl::CULL_FACE, gl::POLYGON_BIT),
            (gl::DEPTH_TEST, gl::DEPTH_BUFFER_BIT),
            (gl::SCISSOR_TEST, gl::SCISSOR_BIT),
            (gl::STENCIL_TEST, gl::STENCIL_BUFFER_BIT),
        ];
        for (capability, _) in groups.iter().filter(|group| has(group.1 | gl::ENABLE_BIT)) {
            now.enabled.remove(capability);
            now.enabled.extend(then.enabled.get(capability));
        }
        Ok(())
    }

    /// A texture that was deleted meanwhile gives way to the default one.
    fn restore_textures(&mut self, saved: &SavedAttributes) {
        for (index, (unit, parameters)) in
            saved.state.units.iter().zip(&saved.parameters).enumerate()
        {
            for (target, texture) in unit.bound.iter().enumerate() {
                texture.object.get().parameters = parameters[target].clone();
                let named = self
                    .group()
                    .textures
                    .find(texture.name)
                    .filter(|named| named == texture);
                self.context.state.units[index].bound[target] =
                    named.unwrap_or_else(|| self.context.defaults[target].clone());
            }
        }
    }

    pub fn push_client_attrib(&mut self, mask: u32) -> Result {
        let context = &mut *self.context;
        require(
            context.client_stack.len() < STACK_DEPTH,
            Error::StackOverflow,
        )?;
        let buffers = PIXEL_BUFFERS.map(|target| name_of(&context.buffers.get(&target).cloned()));
        context.client_stack.push(SavedClientAttributes {
            mask,
            stores: (context.pack, context.unpack),
            buffers,
        });
        Ok(())
    }

    pub fn pop_client_attrib(&mut self) -> Result {
        let saved = self
            .context
            .client_stack
            .pop()
            .ok_or(Error::StackUnderflow)?;
        if saved.mask & gl::CLIENT_PIXEL_STORE_BIT == 0 {
            return Ok(());
        }
        (self.context.pack, self.context.unpack) = saved.stores;
        PIXEL_BUFFERS
            .into_iter()
            .zip(saved.buffers)
            .try_for_each(|(target, name)| self.bind_buffer(target, name))
    }
}

fn restore<T>(wanted: bool, now: &mut T, then: T) {
    if wanted {
        *now = then;
    }
}
