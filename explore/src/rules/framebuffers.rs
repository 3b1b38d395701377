//! Framebuffers and renderbuffers.

use glvet_registry::Command::{glBindFramebuffer, glGenFramebuffers};
use glvet_registry::gl;

use super::formats::{Class, Format};
use super::object::Image;
use super::state::{Attachment, Content, Entry, Framebuffer, Name};
use super::targets::{Target, dimensions, is_certain_level};
use super::{Check, Judged, OPERATION, Rules, Undefined, VALUE, VALUE_OR_OPERATION, defined};
use crate::capabilities::Condition;
use crate::step::{Limit, Op, Step, Variable};

const TWO_TARGETS: Condition = "gl >= 3.0 or es >= 3.0";
pub(super) const RGBA8_BUFFERS: Condition = "gl or es >= 3.0 or GL_OES_rgb8_rgba8";
const ANY_LEVEL: Condition = "gl or es >= 3.0 or GL_OES_fbo_render_mipmap";
pub(super) const INCOMPLETE: &[u32] = &[gl::INVALID_FRAMEBUFFER_OPERATION];

impl Rules<'_> {
    /// The framebuffer object behind a target. There may be no default framebuffer.
    /// GL 4.6 §9.2; ES 3.2 §9.2.
    fn framebuffer(&mut self, target: u32) -> Judged<Variable> {
        match target {
            gl::FRAMEBUFFER => {}
            gl::READ_FRAMEBUFFER | gl::DRAW_FRAMEBUFFER => self.require(TWO_TARGETS)?,
            _ => return Err(Undefined),
        }
        let context = self.context();
        let bound = if target == gl::READ_FRAMEBUFFER {
            context.read_framebuffer
        } else {
            context.draw_framebuffer
        };
        bound.ok_or(Undefined)
    }

    pub(super) fn framebuffer_mut(&mut self, name: Variable) -> &mut Framebuffer {
        self.context_mut().framebuffers.entry(name).or_default()
    }

    /// GL 4.6 §9.2; ES 3.2 §9.2.
    pub(super) fn framebuffer_name(&mut self, step: &Step) -> Judged {
        defined(step.get("n").is_none_or(|count| count.int() == 1))?;
        if step.op == Op::Call(glGenFramebuffers) {
            self.framebuffer_mut(step.makes[0]);
            return Ok(Check::Nothing);
        }
        let given = &step.args[1].items()[0];
        let name = given.variable();
        defined(name.map_or(given.int() == 0, |name| {
            self.context().framebuffers.contains_key(&name)
        }))?;
        if step.op != Op::Call(glBindFramebuffer) {
            let context = self.context_mut();
            context.framebuffers.retain(|known, _| Some(*known) != name);
            context
                .draw_framebuffer
                .take_if(|bound| Some(*bound) == name);
            context
                .read_framebuffer
                .take_if(|bound| Some(*bound) == name);
            return Ok(Check::Nothing);
        }
        let target = step.token("target");
        if target != gl::FRAMEBUFFER {
            defined(matches!(
                target,
                gl::READ_FRAMEBUFFER | gl::DRAW_FRAMEBUFFER
            ))?;
            self.require(TWO_TARGETS)?;
        }
        let (now, context) = (self.clock, self.context_mut());
        if target != gl::READ_FRAMEBUFFER {
            context.draw_framebuffer = name;
        }
        if target != gl::DRAW_FRAMEBUFFER {
            context.read_framebuffer = name;
        }
        if let Some(attachment) =
            name.and_then(|name| self.framebuffer_mut(name).attachment.as_mut())
        {
            attachment.binding.since = now;
        }
        Ok(Check::Nothing)
    }

    /// GL 4.6 §9.2.4; ES 3.2 §9.2.4.
    pub(super) fn renderbuffer_storage(&mut self, step: &Step) -> Judged {
        let (object, size) = (self.bound_to(step.token("target"))?, step.size());
        defined(
            step.token("internalformat") == gl::RGBA8
                && size.iter().all(|side| (1..=16).contains(side)),
        )?;
        self.require(RGBA8_BUFFERS)?;
        self.respecify(object, Some((0, 0)))?;
        let format = Format::of(gl::RGBA8).ok_or(Undefined)?;
        let image = self.new_image(size, format, gl::UNSIGNED_BYTE, Content::default());
        self.change(object).images.insert((0, 0), image);
        Ok(Check::Nothing)
    }

    /// GL 4.6 §9.2.6; ES 3.2 §9.2.6.
    pub(super) fn get_renderbuffer_parameter(&mut self, step: &Step) -> Judged {
        defined(matches!(
            step.token("pname"),
            gl::RENDERBUFFER_WIDTH | gl::RENDERBUFFER_HEIGHT
        ))?;
        self.bound_to(step.token("target"))
            .map(|_| Check::Values(0.0))
    }

    /// GL 4.6 §9.2.7; ES 3.2 §9.2.7.
    pub(super) fn attach_renderbuffer(&mut self, step: &Step) -> Judged {
        let framebuffer = self.framebuffer(step.token("target"))?;
        let binding = self.other_object(step.arg("renderbuffer"))?;
        // A renderbuffer exists once it has been bound, which having storage shows.
        defined(binding.is_none_or(|binding| !self.objects[binding.object].images.is_empty()))?;
        let attachment = binding.map(|binding| Attachment {
            binding,
            key: (0, 0),
            layer: 0,
            is_texture: false,
        });
        self.framebuffer_mut(framebuffer).attachment = attachment;
        Ok(Check::Nothing)
    }

    /// The attachment that the step's `texture`, `level` and `layer` describe.
    /// GL 4.6 §9.2.8; ES 3.2 §9.2.8.
    pub(super) fn attachment(&mut self, step: &Step, token: Option<u32>) -> Judged<Attachment> {
        let name = Name::of(step.arg("texture"));
        let level = step.int("level");
        let layer = step.int("layer");
        let Some(object) = self.entry(name)?.and_then(Entry::texture) else {
            return self.refuse("no such texture", VALUE_OR_OPERATION);
        };
        let target = self.objects[object].target;
        let face = token.map_or(Some(0), |token| target.face_of(token));
        self.refuse_if(face.is_none(), "texture of another target", OPERATION);
        defined(is_certain_level(step.arg("level"), target) && level != Limit::LEVEL)?;
        let top = if target.mipmaps { Limit::LEVEL } else { 0 };
        self.refuse_if(!(0..=top).contains(&level), "level out of range", VALUE);
        self.refuse_if(layer < 0, "negative layer", VALUE);
        // Later versions refuse a level that an immutable texture lacks.
        let levels = self.objects[object].immutable_levels;
        defined(layer < 16 && levels.is_none_or(|levels| level < levels || level > top))?;
        self.settle()?;
        if level != 0 {
            self.require(ANY_LEVEL)?;
        }
        let key = (face.ok_or(Undefined)?, level);
        let is_missing = !self.objects[object].images.contains_key(&key);
        self.note_if(is_missing, "attached image is missing");
        Ok(Attachment {
            binding: self.new_binding(name, object),
            key,
            layer,
            is_texture: true,
        })
    }

    /// GL 4.6 §9.2.8; ES 3.2 §9.2.8.
    pub(super) fn attach_texture(&mut self, step: &Step) -> Judged {
        let framebuffer = self.framebuffer(step.token("target"))?;
        let name = Name::of(step.arg("texture"));
        let token = step.get("textarget").map(|token| token.int() as u32);
        let target = match token {
            Some(token) => {
                Target::of(token).filter(|target| (0..6).any(|face| target.image(face) == token))
            }
            None => self
                .entry(name)?
                .and_then(Entry::texture)
                .map(|object| self.objects[object].target),
        };
        let target = target.ok_or(Undefined)?;
        self.require(target.needs())?;
        defined(match dimensions(step) {
            Some(count) => {
                count == target.dimensions && target.axes == count && (count < 3 || !self.is_es())
            }
            None => target.dimensions == 3 || target.axes < target.dimensions,
        })?;
        let attachment = match name {
            Name::ZERO => {
                defined(step.int("level") == 0 && step.int("layer") == 0).map(|()| None)?
            }
            _ => Some(self.attachment(step, token)?),
        };
        self.framebuffer_mut(framebuffer).attachment = attachment;
        Ok(Check::Nothing)
    }

    /// The image, with the size of one layer; `None` where the framebuffer is surely incomplete.
    /// GL 4.6 §9.4.1; ES 3.2 §9.4.1.
    pub(super) fn attached_image(
        &self,
        attachment: Option<Attachment>,
    ) -> Judged<Option<(Image, [i32; 3])>> {
        let Some(Attachment {
            binding,
            key,
            layer,
            ..
        }) = attachment
        else {
            return Ok(None);
        };
        let object = &self.objects[self.through(binding)?];
        let Some(image) = object.images.get(&key).filter(|image| !image.is_empty()) else {
            return Ok(None);
        };
        let [width, height, depth] = image.size;
        let (size, layers) = match object.target.token {
            gl::TEXTURE_1D_ARRAY => ([width, 1, 1], height),
            _ => ([width, height, 1], depth),
        };
        if layer >= layers {
            return Ok(None);
        }
        // Some versions attach only the base level, or a level of a complete texture.
        let last = if key.1 == object.base_level() {
            key.1
        } else {
            object.last_level()
        };
        let in_use = (object.base_level()..=object.last_level()).contains(&key.1)
            && object.has_levels_to(last);
        let eight_bits = image.format.sized || image.pixel_type == gl::UNSIGNED_BYTE;
        defined(
            in_use
                && object.has_definite_completeness()
                && image.format.class == Class::Renderable
                && eight_bits,
        )?;
        Ok(Some((*image, size)))
    }

    pub(super) fn drawn_image(&self) -> Judged<Option<(Image, [i32; 3])>> {
        let name = self.context().draw_framebuffer.ok_or(Undefined)?;
        self.attached_image(self.context().framebuffers[&name].attachment)
    }

    /// GL 4.6 §17.4.3; ES 3.2 §15.2.3.
    pub(super) fn clear(&mut self, _: &Step) -> Judged {
        let Some((image, size)) = self.drawn_image()? else {
            return self.refuse("incomplete framebuffer", INCOMPLETE);
        };
        let whole = size == image.size && !self.context().scissored;
        self.write(
            &image,
            Content {
                uniform: true,
                ..Content::default()
            },
            whole,
        );
        self.forget_client_memory(&image);
        Ok(Check::Nothing)
    }

    /// GL 4.6 §9.4.2; ES 3.2 §9.4.2.
    pub(super) fn framebuffer_status(&mut self, step: &Step) -> Judged {
        let name = self.framebuffer(step.token("target"))?;
        let attachment = self.context().framebuffers[&name].attachment;
        let statuses: &[u32] = match self.attached_image(attachment)? {
            Some(_) => &[gl::FRAMEBUFFER_COMPLETE],
            None if attachment.is_some() => &[gl::FRAMEBUFFER_INCOMPLETE_ATTACHMENT],
            None if self.is_es() => &[gl::FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT],
            None => &[
                gl::FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
                gl::FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER,
                gl::FRAMEBUFFER_INCOMPLETE_READ_BUFFER,
            ],
        };
        Ok(Check::OneOf(
            statuses.iter().map(|&status| status.into()).collect(),
        ))
    }

    /// GL 4.6 §9.2.3; ES 3.2 §9.2.3.
    pub(super) fn get_attachment_parameter(&mut self, step: &Step) -> Judged {
        let name = self.framebuffer(step.token("target"))?;
        match (
            step.token("pname"),
            self.context().framebuffers[&name].attachment,
        ) {
            (gl::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, _) => {}
            (
                gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL
                | gl::FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE,
                Some(attachment),
            ) => defined(attachment.is_texture)?,
            (gl::FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, Some(Attachment { binding, .. })) => {
                let named = self
                    .group()
                    .textures
                    .get(&binding.name)
                    .and_then(|entry| entry.texture());
                defined(named == Some(binding.object))?;
                return Ok(Check::OneOf(vec![binding.name.into()]));
            }
            _ => return Err(Undefined),
        }
        Ok(Check::Values(0.0))
    }
}
