//! A framebuffer of the harness's own, and the `texels` step that reads through it.

use glvet_registry::gl;

use super::block::{Block, MARGIN};
use super::machine::{Flow, Machine, Stop};
use crate::gl::Command::*;
use crate::gl::{Gl, Raw};
use crate::program::{PictureCheck, Texels, Token, has_layers};

/// Bound while it lives. Dropping it deletes it and puts the case's bindings back.
pub(super) struct Framebuffer<'a> {
    gl: &'a Gl,
    name: u32,
    bindings: Vec<(u32, u32)>,
}

impl Drop for Framebuffer<'_> {
    fn drop(&mut self) {
        for &(target, name) in &self.bindings {
            self.gl.call(glBindFramebuffer, [target, name]);
        }
        self.gl.query(glDeleteFramebuffers, &[1], self.name);
    }
}

/// The pack parameters that the context has, with the values that give tight rows.
fn tight_packing(gl: &Gl) -> Vec<(u32, u32)> {
    let mut values = vec![(gl::PACK_ALIGNMENT, 1)];
    if gl.features.since((1, 0), (3, 0)) || gl.features.offers("GL_NV_pack_subimage") {
        values.extend(
            [
                gl::PACK_ROW_LENGTH,
                gl::PACK_SKIP_PIXELS,
                gl::PACK_SKIP_ROWS,
            ]
            .map(|name| (name, 0)),
        );
    }
    values
}

impl<'a> Machine<'a> {
    pub fn bind_own_framebuffer(&mut self) -> Flow<Framebuffer<'a>> {
        self.require(&[
            glGenFramebuffers,
            glBindFramebuffer,
            glDeleteFramebuffers,
            glCheckFramebufferStatus,
        ])?;
        let gl = self.gl();
        let split = [
            "GL_ARB_framebuffer_object",
            "GL_EXT_framebuffer_blit",
            "GL_ANGLE_framebuffer_blit",
            "GL_NV_framebuffer_blit",
        ];
        let mut bindings = vec![(gl::FRAMEBUFFER, gl.integer(gl::FRAMEBUFFER_BINDING))];
        if gl.features.since((3, 0), (3, 0)) || split.iter().any(|name| gl.features.offers(name)) {
            bindings.push((
                gl::READ_FRAMEBUFFER,
                gl.integer(gl::READ_FRAMEBUFFER_BINDING),
            ));
        }
        let name = gl.query(glGenFramebuffers, &[1], 0)[0];
        gl.call(glBindFramebuffer, [gl::FRAMEBUFFER, name]);
        Ok(Framebuffer { gl, name, bindings })
    }

    pub fn require_complete(&mut self) -> Flow {
        self.expect_no_error()?;
        match self.gl().call(glCheckFramebufferStatus, [gl::FRAMEBUFFER]) as u32 {
            gl::FRAMEBUFFER_COMPLETE => Ok(()),
            gl::FRAMEBUFFER_UNSUPPORTED => {
                Err(Stop::Skip("the driver cannot render to this format".into()))
            }
            status => Err(self.abandon("GL_FRAMEBUFFER_COMPLETE", Token::of(status))),
        }
    }

    /// Checks the lower left corner of the bound framebuffer.
    pub fn read_back(&mut self, check: &PictureCheck, [format, kind]: [u32; 2]) -> Flow {
        let (gl, layout) = (self.gl(), &check.image.layout);
        let mut packing = tight_packing(gl);
        let swap_packing = |values: &mut [(u32, u32)]| {
            for (name, value) in values {
                let old = gl.integer(*name);
                gl.call(glPixelStorei, [*name, std::mem::replace(value, old)]);
            }
        };
        let has_buffers =
            gl.features.since((2, 1), (3, 0)) || gl.features.offers("GL_NV_pixel_buffer_object");
        let buffer = if has_buffers {
            gl.integer(gl::PIXEL_PACK_BUFFER_BINDING)
        } else {
            0
        };
        let bind_buffer =
            |name| (buffer != 0).then(|| gl.call(glBindBuffer, [gl::PIXEL_PACK_BUFFER, name]));
        let mut block = Block::new(layout.bytes(), MARGIN);
        let region = [
            0,
            0,
            layout.size[0] as u32,
            layout.size[1] as u32,
            format,
            kind,
        ];
        let args = [
            &region.map(|value| Raw::Int(value.into()))[..],
            &[block.pointer()],
        ]
        .concat();
        swap_packing(&mut packing);
        bind_buffer(0);
        // SAFETY: the block holds the region's tightly packed pixels, whose size the layout has.
        unsafe { gl.call_with_pointers(glReadPixels, &args) };
        bind_buffer(buffer);
        swap_packing(&mut packing);
        self.expect_no_error()?;
        self.check_picture(check, block.bytes());
        Ok(())
    }

    pub fn texels(&mut self, texels: &Texels) -> Flow {
        let (texture, level, layer) = (
            self.uint(&texels.texture)?,
            self.uint(&texels.level)?,
            self.uint(&texels.layer)?,
        );
        let attached = match (&texels.attached, &texels.drawn) {
            (Some(attached), _) if self.value(&attached.condition)?.is_true() => attached,
            (_, Some(drawn)) => return self.drawn_texels(texture, drawn),
            _ => unreachable!("an image that may not be attached can be drawn"),
        };
        let (gl, target) = (self.gl(), texels.target.value);
        if level != 0
            && !gl.features.since((1, 0), (3, 0))
            && !gl.features.offers("GL_OES_fbo_render_mipmap")
        {
            return Err(Stop::Skip(
                "needs GL_OES_fbo_render_mipmap to read a level above 0".into(),
            ));
        }
        let command = match target {
            gl::TEXTURE_1D => glFramebufferTexture1D,
            gl::TEXTURE_3D if gl.available(glFramebufferTextureLayer).is_err() => {
                glFramebufferTexture3D
            }
            target if has_layers(target) => glFramebufferTextureLayer,
            _ => glFramebufferTexture2D,
        };
        self.require(&[command])?;
        let _aside = self.set_hindrances_aside()?;
        let _framebuffer = self.bind_own_framebuffer()?;
        let (point, attachment) = (gl::FRAMEBUFFER, attached.attachment);
        if attachment != gl::COLOR_ATTACHMENT0 {
            self.require(&[glDrawBuffer, glReadBuffer])?;
            gl.call(glDrawBuffer, [gl::NONE]);
            gl.call(glReadBuffer, [gl::NONE]);
        }
        match command {
            glFramebufferTextureLayer => {
                gl.call(command, [point, attachment, texture, level, layer])
            }
            glFramebufferTexture3D => {
                gl.call(command, [point, attachment, target, texture, level, layer])
            }
            _ => gl.call(command, [point, attachment, target, texture, level]),
        };
        self.require_complete()?;
        self.read_back(&attached.check, attached.read)
    }
}
