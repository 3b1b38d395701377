//! Renderbuffer objects.

use glvet_registry::gl;

use crate::formats::Format;
use crate::framebuffers::Attachment;
use crate::image::Image;
use crate::texture::Target;
use crate::transfer::sizes;
use crate::{Error, Gl, Result, State, require};

impl Gl<'_> {
    pub fn gen_renderbuffer(&mut self) -> u32 {
        self.group().renderbuffers.generate()
    }

    pub fn is_renderbuffer(&mut self, name: u32) -> bool {
        self.group().renderbuffers.find(name).is_some()
    }

    pub fn bind_renderbuffer(&mut self, target: u32, name: u32) -> Result {
        require(target == gl::RENDERBUFFER, Error::InvalidEnum)?;
        self.context.renderbuffer = self.group().renderbuffers.find_or_make(name, || None);
        Ok(())
    }

    pub fn delete_renderbuffer(&mut self, name: u32) {
        let gone = self.group().renderbuffers.remove(name);
        self.context
            .renderbuffer
            .take_if(|bound| Some(&*bound) == gone.as_ref());
        if let Some(framebuffer) = &self.context.framebuffer {
            let is_gone = |attached: &Attachment| matches!(attached, Attachment::Renderbuffer(own) if Some(own) == gone.as_ref());
            framebuffer
                .object
                .get()
                .attachments
                .retain(|_, attached| !is_gone(attached));
        }
    }

    pub fn renderbuffer_storage(
        &mut self,
        target: u32,
        internal: u32,
        width: i32,
        height: i32,
    ) -> Result {
        let format = match internal {
            gl::RGB565 if self.is_es() => Some(Format {
                internal,
                ..Format::of_base(gl::RGB)
            }),
            gl::RGBA4 | gl::RGB5_A1 | gl::RGB8 | gl::RGBA8 => Format::new(internal, false),
            _ => Format::new(internal, false)
                .filter(|format| format.is_renderable() && !self.is_es()),
        };
        let format = format
            .filter(|_| target == gl::RENDERBUFFER)
            .ok_or(Error::InvalidEnum)?;
        let size = sizes([width, height, 1])?;
        require(
            size[0].max(size[1]) <= Target::TwoD.max_size(),
            Error::InvalidValue,
        )?;
        let renderbuffer = self
            .context
            .renderbuffer
            .as_ref()
            .ok_or(Error::InvalidOperation)?;
        *renderbuffer.object.get() = Some(Image::new(size, 0, format));
        Ok(())
    }

    pub fn get_renderbuffer_parameter(&mut self, target: u32, name: u32) -> Result<State> {
        require(target == gl::RENDERBUFFER, Error::InvalidEnum)?;
        let storage = self
            .context
            .renderbuffer
            .as_ref()
            .ok_or(Error::InvalidOperation)?
            .object
            .get();
        let (size, format) = (
            storage.as_ref().map_or([0; 3], |image| image.size),
            storage.as_ref().map(|image| image.format),
        );
        let bits = |query| State::of(format.and_then(|format| format.bits(query)).unwrap_or(0));
        let initial_format = if self.is_es() { gl::RGBA4 } else { gl::RGBA };
        Ok(match name {
            gl::RENDERBUFFER_WIDTH => State::size(size[0]),
            gl::RENDERBUFFER_HEIGHT => State::size(size[1]),
            gl::RENDERBUFFER_INTERNAL_FORMAT => {
                State::of(format.map_or(initial_format, |format| format.internal))
            }
            gl::RENDERBUFFER_RED_SIZE..=gl::RENDERBUFFER_BLUE_SIZE => bits(gl::TEXTURE_RED_SIZE),
            gl::RENDERBUFFER_ALPHA_SIZE => bits(gl::TEXTURE_ALPHA_SIZE),
            gl::RENDERBUFFER_DEPTH_SIZE | gl::RENDERBUFFER_STENCIL_SIZE => State::of(0),
            _ => return Err(Error::InvalidEnum),
        })
    }
}
