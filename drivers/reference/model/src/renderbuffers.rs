//! Renderbuffer objects.

use glvet_registry::gl;

use crate::formats::Format;
use crate::framebuffer::Attachment;
use crate::image::{Description, Image};
use crate::limits::MAX_SAMPLES;
use crate::pixel_store::sizes;
use crate::versions::{ES3_OR_GL4, MODERN};
use crate::{Error, Gl, Result, Selector, Shared, State, count, require};

impl Gl<'_> {
    pub fn gen_renderbuffer(&mut self) -> u32 {
        let order = self.name_order();
        self.group().renderbuffers.generate(order)
    }

    pub fn is_renderbuffer(&mut self, name: u32) -> bool {
        self.group().renderbuffers.find(name).is_some()
    }

    pub fn bind_renderbuffer(&mut self, target: u32, name: u32) -> Result {
        require(target == gl::RENDERBUFFER, Error::InvalidEnum)?;
        let version = self.version();
        self.group().renderbuffers.check_bindable(name, version)?;
        self.context.renderbuffer = self.group().renderbuffers.find_or_make(name, || None);
        Ok(())
    }

    pub fn delete_renderbuffer(&mut self, name: u32) {
        let Some(gone) = self.group().renderbuffers.remove(name) else {
            return;
        };
        self.context.renderbuffer.take_if(|bound| *bound == gone);
        let gone = Attachment::Renderbuffer(gone);
        for framebuffer in self.bound_framebuffers() {
            let attachments = &mut framebuffer.get().attachments;
            attachments.retain(|_, attached| *attached != gone);
        }
    }

    pub fn create_renderbuffer(&mut self) -> u32 {
        let order = self.name_order();
        self.group().renderbuffers.create(order, None)
    }

    pub(crate) fn select_renderbuffer(&self, selector: Selector) -> Result<Shared<Option<Image>>> {
        let found = match selector {
            Selector::Target(gl::RENDERBUFFER) => self.context.renderbuffer.clone(),
            Selector::Target(_) => return Err(Error::InvalidEnum),
            Selector::Name(name) => self.objects().renderbuffers.find(name),
        };
        Ok(found.ok_or(Error::InvalidOperation)?.object)
    }

    pub fn renderbuffer_storage(
        &mut self,
        renderbuffer: impl Into<Selector>,
        internal: u32,
        width: i32,
        height: i32,
    ) -> Result {
        self.renderbuffer_storage_multisample(renderbuffer, 0, internal, width, height)
    }

    pub fn renderbuffer_storage_multisample(
        &mut self,
        renderbuffer: impl Into<Selector>,
        samples: i32,
        internal: u32,
        width: i32,
        height: i32,
    ) -> Result {
        let format = Format::for_rendering(internal, self.version()).ok_or(Error::InvalidEnum)?;
        let (size, samples) = (sizes([width, height, 1])?, count(samples)?);
        require(
            size[0].max(size[1]) <= self.limits().size,
            Error::InvalidValue,
        )?;
        let too_many = if self.is(ES3_OR_GL4) {
            Error::InvalidOperation
        } else {
            Error::InvalidValue
        };
        require(samples <= self.max_samples(format), too_many)?;
        let renderbuffer = self.select_renderbuffer(renderbuffer.into())?;
        *renderbuffer.get() = Some(self.allocate(Description {
            samples: samples.next_multiple_of(MAX_SAMPLES),
            ..Description::new(size, 0, format)
        })?);
        Ok(())
    }

    pub fn get_renderbuffer_parameter(
        &mut self,
        renderbuffer: impl Into<Selector>,
        name: u32,
    ) -> Result<State> {
        let renderbuffer = self.select_renderbuffer(renderbuffer.into())?;
        let storage = renderbuffer.get();
        let (size, samples) = storage
            .as_ref()
            .map_or(([0; 3], 0), |image| (image.size, image.samples));
        let format = storage.as_ref().map(|image| image.format);
        let bits = |query| {
            let bits = format.and_then(|format| format.component_bits(query));
            State::of(bits.unwrap_or(0))
        };
        let initial_format = if self.is_es() { gl::RGBA4 } else { gl::RGBA };
        Ok(match name {
            gl::RENDERBUFFER_WIDTH => State::size(size[0]),
            gl::RENDERBUFFER_HEIGHT => State::size(size[1]),
            gl::RENDERBUFFER_SAMPLES if self.is(MODERN) => State::size(samples),
            gl::RENDERBUFFER_INTERNAL_FORMAT => {
                State::of(format.map_or(initial_format, |format| format.internal))
            }
            gl::RENDERBUFFER_RED_SIZE..=gl::RENDERBUFFER_ALPHA_SIZE => {
                bits(name - gl::RENDERBUFFER_RED_SIZE + gl::TEXTURE_RED_SIZE)
            }
            gl::RENDERBUFFER_DEPTH_SIZE => bits(gl::TEXTURE_DEPTH_SIZE),
            gl::RENDERBUFFER_STENCIL_SIZE => bits(gl::TEXTURE_STENCIL_SIZE),
            gl::RESOURCE_INITIALIZED_ANGLE if self.is_es() => State::of(true),
            _ => return Err(Error::InvalidEnum),
        })
    }
}
