//! Framebuffer names and bindings, and the choice of the buffers to draw to and read from.

use glvet_registry::gl;

use crate::framebuffer::{Framebuffer, names_back_buffer};
use crate::image::Image;
use crate::versions::MODERN;
use crate::{Error, Gl, Result, Selector, Shared, count, require};

pub(crate) fn is_color_attachment(point: u32) -> bool {
    (gl::COLOR_ATTACHMENT0..=gl::COLOR_ATTACHMENT31).contains(&point)
}

impl Gl<'_> {
    pub fn gen_framebuffer(&mut self) -> u32 {
        let order = self.name_order();
        self.context.framebuffers.generate(order)
    }

    pub fn create_framebuffer(&mut self) -> u32 {
        let order = self.name_order();
        self.context
            .framebuffers
            .create(order, Framebuffer::default())
    }

    pub fn is_framebuffer(&mut self, name: u32) -> bool {
        self.context.framebuffers.find(name).is_some()
    }

    pub(crate) fn bound_framebuffers(&self) -> impl Iterator<Item = &Shared<Framebuffer>> {
        let both = [&self.context.framebuffer, &self.context.read_framebuffer];
        both.into_iter().flatten().map(|bound| &bound.object)
    }

    /// The name 0, like a target that has nothing bound, means the default framebuffer.
    pub(crate) fn select_framebuffer(&self, selector: Selector) -> Result<Shared<Framebuffer>> {
        let context = &*self.context;
        let found = match selector {
            Selector::Target(gl::FRAMEBUFFER) => context.framebuffer.clone(),
            Selector::Target(gl::DRAW_FRAMEBUFFER) if self.is(MODERN) => {
                context.framebuffer.clone()
            }
            Selector::Target(gl::READ_FRAMEBUFFER) if self.is(MODERN) => {
                context.read_framebuffer.clone()
            }
            Selector::Target(_) => return Err(Error::InvalidEnum),
            Selector::Name(0) => None,
            Selector::Name(name) => Some(
                context
                    .framebuffers
                    .find(name)
                    .ok_or(Error::InvalidOperation)?,
            ),
        };
        Ok(found.map_or_else(|| context.default_framebuffer.clone(), |found| found.object))
    }

    /// The framebuffer that is read from, in any version.
    pub(crate) fn reading(&self) -> Selector {
        Selector::Target(if self.is(MODERN) {
            gl::READ_FRAMEBUFFER
        } else {
            gl::FRAMEBUFFER
        })
    }

    pub(crate) fn complete_framebuffer(&self, selector: Selector) -> Result<Shared<Framebuffer>> {
        let framebuffer = self.select_framebuffer(selector)?;
        let complete = framebuffer.get().status(self.version()) == gl::FRAMEBUFFER_COMPLETE;
        require(complete, Error::InvalidFramebufferOperation).map(|()| framebuffer)
    }

    pub fn bind_framebuffer(&mut self, target: u32, name: u32) -> Result {
        self.select_framebuffer(target.into())?;
        let (version, names) = (self.version(), &mut self.context.framebuffers);
        names.check_bindable(name, version)?;
        let framebuffer = names.find_or_make(name, Framebuffer::default);
        if target != gl::DRAW_FRAMEBUFFER {
            self.context.read_framebuffer = framebuffer.clone();
        }
        if target != gl::READ_FRAMEBUFFER {
            self.context.framebuffer = framebuffer;
        }
        Ok(())
    }

    pub fn delete_framebuffer(&mut self, name: u32) {
        let context = &mut *self.context;
        context.framebuffers.remove(name);
        context.framebuffer.take_if(|bound| bound.name == name);
        context.read_framebuffer.take_if(|bound| bound.name == name);
    }

    pub fn check_framebuffer_status(&mut self, framebuffer: impl Into<Selector>) -> Result<u32> {
        Ok(self
            .select_framebuffer(framebuffer.into())?
            .get()
            .status(self.version()))
    }

    pub fn check_named_framebuffer_status(&mut self, name: u32, target: u32) -> Result<u32> {
        self.select_framebuffer(target.into())?;
        self.check_framebuffer_status(Selector::Name(name))
    }

    pub(crate) fn is_color_point(&self, point: u32) -> bool {
        (point.wrapping_sub(gl::COLOR_ATTACHMENT0) as usize) < self.limits().color_attachments
    }

    fn check_color_buffer(&self, framebuffer: &Framebuffer, buffer: u32) -> Result {
        let window = match self.is_es() {
            true => buffer == gl::BACK,
            false => (gl::FRONT_LEFT..=gl::AUX3).contains(&buffer),
        };
        require(
            buffer == gl::NONE || is_color_attachment(buffer) || window,
            Error::InvalidEnum,
        )?;
        let exists = match framebuffer.is_default {
            true => names_back_buffer(buffer),
            false => self.is_color_point(buffer),
        };
        require(buffer == gl::NONE || exists, Error::InvalidOperation)
    }

    pub fn read_buffer(&mut self, source: u32) -> Result {
        self.framebuffer_read_buffer(self.reading(), source)
    }

    pub fn framebuffer_read_buffer(&mut self, framebuffer: Selector, source: u32) -> Result {
        let framebuffer = self.select_framebuffer(framebuffer)?;
        let mut framebuffer = framebuffer.get();
        self.check_color_buffer(&framebuffer, source)?;
        framebuffer.read_buffer = source;
        Ok(())
    }

    pub fn draw_buffers(&mut self, framebuffer: impl Into<Selector>, buffers: &[u32]) -> Result {
        require(
            buffers.len() <= self.limits().color_attachments,
            Error::InvalidValue,
        )?;
        let framebuffer = self.select_framebuffer(framebuffer.into())?;
        let mut framebuffer = framebuffer.get();
        for (index, &buffer) in buffers.iter().enumerate().filter(|own| *own.1 != gl::NONE) {
            self.check_color_buffer(&framebuffer, buffer)?;
            let in_place =
                !self.is_es() || [gl::BACK, gl::COLOR_ATTACHMENT0 + index as u32].contains(&buffer);
            require(
                in_place && !buffers[..index].contains(&buffer),
                Error::InvalidOperation,
            )?;
        }
        framebuffer.draw_buffers = buffers.into();
        Ok(())
    }

    /// `area` is a rectangle; without it all of each buffer is invalid.
    pub fn invalidate_framebuffer(
        &mut self,
        framebuffer: impl Into<Selector>,
        points: &[u32],
        area: Option<[i32; 4]>,
    ) -> Result {
        let framebuffer = self.select_framebuffer(framebuffer.into())?;
        let framebuffer = framebuffer.get();
        let [x, y, width, height] = area.unwrap_or([0, 0, i32::MAX, i32::MAX]);
        count(width.min(height))?;
        let mut invalid = Vec::new();
        for &point in points {
            match (framebuffer.is_default, point) {
                (true, gl::COLOR) => invalid.push(gl::BACK),
                (true, gl::DEPTH | gl::STENCIL) => {}
                (true, gl::FRONT_LEFT..=gl::BACK_RIGHT) if !self.is_es() => invalid.push(point),
                (true, _) => return Err(Error::InvalidEnum),
                (false, _) => invalid.extend(self.attachment_points(point)?),
            }
        }
        // Half of a depth and stencil image must not take the other half with it.
        let both = [gl::DEPTH_ATTACHMENT, gl::STENCIL_ATTACHMENT]
            .iter()
            .all(|own| invalid.contains(own));
        let images = invalid.iter().filter_map(|&point| framebuffer.image(point));
        for image in images.filter(|image| both || image.format.base != gl::DEPTH_STENCIL) {
            let [across, down] = clip(&image, [x, y, width, height]);
            self.undefine(
                &image,
                [across.start, down.start, 0],
                [across.len(), down.len(), 1],
            );
        }
        Ok(())
    }
}

/// The columns and rows of an image that lie in a rectangle.
pub(crate) fn clip(image: &Image, rectangle: [i32; 4]) -> [std::ops::Range<usize>; 2] {
    [0, 1].map(|axis| {
        let bound = |at: i64| at.clamp(0, image.size[axis] as i64) as usize;
        let start = i64::from(rectangle[axis]);
        bound(start)..bound(start + i64::from(rectangle[axis + 2]))
    })
}
