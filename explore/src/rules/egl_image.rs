//! EGLImages and their siblings.

use glvet_registry::Command::glEGLImageTargetTexture2DOES;
use glvet_registry::{egl, gl};

use super::images::is_power_of_two;
use super::object::{INITIAL_MAX_LEVEL, Image, Object, Sibling};
use super::state::{Entry, Name};
use super::targets::{CUBE, THREE_D, TWO_D, Target};
use super::{
    Check, ENUM, ENUM_OR_VALUE, Judged, OPERATION, Rules, UNUSED_ENUMS, Undefined, VALUE, defined,
};
use crate::capabilities::Condition;
use crate::step::{Arg, Op, Stem, Step};

const BAD_PARAMETER: &[u32] = &[egl::BAD_PARAMETER];
const IMAGES: Condition = "es and EGL_KHR_gl_texture_2D_image and GL_OES_EGL_image";

#[derive(Clone, Copy)]
pub(crate) struct Handle {
    image: Image,
    /// The share group that has respecified its source, and for which it is now unspecified.
    respecified_in: Option<usize>,
    pub destroyed: bool,
}

impl Rules<'_> {
    /// Parts an object from its siblings before its images are defined anew.
    /// EGL_KHR_image_base §2.5; OES_EGL_image.
    pub(super) fn respecify(
        &mut self,
        object: usize,
        replaced: Option<(usize, i32)>,
    ) -> Judged<()> {
        let Object { images, group, .. } = &self.objects[object];
        let group = *group;
        let mut siblings = images.iter().filter(|each| each.1.sibling.is_some());
        let Some((&key, &image)) = siblings.next() else {
            return Ok(());
        };
        defined(siblings.next().is_none())?;
        if image.sibling == Some(Sibling::Source) {
            // Siblings in the source's own share group may or may not follow it.
            let shares = |other: &&Object| {
                other.group == group
                    && other
                        .images
                        .values()
                        .any(|each| each.content == image.content)
            };
            defined(replaced == Some(key) && self.objects.iter().filter(shares).count() == 1)?;
            let handles = self
                .egl_images
                .values_mut()
                .filter(|handle| handle.image.content == image.content);
            handles.for_each(|handle| handle.respecified_in = Some(group));
        }
        self.note(if image.sibling == Some(Sibling::Source) {
            "respecified source"
        } else {
            "respecified target"
        });
        let copy = self.new_image(
            image.size,
            image.format,
            image.pixel_type,
            self.contents[image.content],
        );
        self.objects[object].images.insert(key, copy);
        Ok(())
    }

    /// The object and the image that the step names as a source.
    /// EGL_KHR_gl_image §2.5.1.
    fn source_image(&mut self, step: &Step, level: i32) -> Judged<(usize, (usize, i32))> {
        self.refuse_if(
            *step.arg("context") == Arg::Null,
            "no context",
            &[egl::BAD_CONTEXT, egl::BAD_MATCH],
        );
        self.refuse_if(
            *step.arg("display") == Arg::Null,
            "no display",
            &[egl::BAD_DISPLAY, egl::BAD_CONTEXT, egl::BAD_MATCH],
        );
        let group = self
            .contexts
            .get(&(step.int("context") as usize))
            .ok_or(Undefined)?
            .group;
        let (kind, name) = (step.token("target"), step.arg("buffer"));
        let (target, face): (Target, _) = match kind {
            egl::GL_RENDERBUFFER => {
                self.require("EGL_KHR_gl_renderbuffer_image")?;
                if *name == Arg::Int(0) {
                    return self.refuse("no such renderbuffer", BAD_PARAMETER);
                }
                let object = name
                    .variable()
                    .and_then(|name| self.groups[group].others.get(&name));
                return defined(level == 0)
                    .and(object.map(|&object| (object, (0, 0))).ok_or(Undefined));
            }
            egl::GL_TEXTURE_2D => (TWO_D, 0),
            egl::GL_TEXTURE_3D => {
                self.require("es >= 3.0 and EGL_KHR_gl_texture_3D_image")?;
                (THREE_D, 0)
            }
            egl::GL_TEXTURE_CUBE_MAP_POSITIVE_X..=egl::GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                self.require("EGL_KHR_gl_texture_cubemap_image")?;
                (CUBE, (kind - egl::GL_TEXTURE_CUBE_MAP_POSITIVE_X) as usize)
            }
            _ => {
                return defined(UNUSED_ENUMS.contains(&kind) || kind == gl::TEXTURE_2D)
                    .and_then(|()| self.refuse("bad target", BAD_PARAMETER));
            }
        };
        defined(
            name.variable()
                .is_none_or(|name| name.stem == Stem::Texture),
        )?;
        let object = match self.entry_in(group, Name::of(name))? {
            Some(Entry::Texture(object)) if self.objects[object].target == target => object,
            Some(Entry::Locked(_) | Entry::Unlocked(_)) => return Err(Undefined),
            _ => return self.refuse("no such texture", BAD_PARAMETER),
        };
        let texture = &self.objects[object];
        // The text was written for ES 2.0, which has no level range.
        let max_level = texture.token(gl::TEXTURE_MAX_LEVEL, INITIAL_MAX_LEVEL);
        let whole_range = (texture.base_level(), max_level) == (0, INITIAL_MAX_LEVEL);
        defined(whole_range && texture.has_definite_completeness() && !texture.depends_on_limits)?;
        if level < 0 {
            return self.refuse("negative level", &[egl::BAD_MATCH, egl::BAD_PARAMETER]);
        }
        // Whether other sizes make a mipmap complete depends on the version.
        let is_plain = |image: &Image| !image.is_empty() && is_power_of_two(image.size);
        defined(texture.images.values().all(is_plain))?;
        let complete = texture.has_levels_to(texture.last_level());
        let base_only = texture.has_levels_to(0) && texture.images.keys().all(|key| key.1 == 0);
        if !(complete || base_only && level == 0) {
            // With another filter, a texture that has its base level is complete.
            let has_bases = (0..target.face_count()).all(|face| texture.base(face).is_some());
            defined(
                !has_bases || texture.is_mipmapped() && texture.images.keys().any(|key| key.1 > 0),
            )?;
            return self.refuse(
                "incomplete texture",
                if level == 0 {
                    BAD_PARAMETER
                } else {
                    &[egl::BAD_PARAMETER, egl::BAD_MATCH]
                },
            );
        }
        if !texture.images.contains_key(&(face, level)) {
            return self.refuse("no such level", &[egl::BAD_MATCH]);
        }
        defined(level <= texture.last_level()).map(|()| (object, (face, level)))
    }

    /// EGL_KHR_image_base §2.5.1; EGL_KHR_gl_image §2.5.1.
    pub(super) fn create_egl_image(&mut self, step: &Step) -> Judged {
        self.require(IMAGES)?;
        let pairs = step.arg("attributes").items().chunks_exact(2);
        let attribute = |name| {
            pairs
                .clone()
                .find(|pair| pair[0].int() as u32 == name)
                .map_or(0, |pair| pair[1].int())
        };
        let (object, key) = self.source_image(step, attribute(egl::GL_TEXTURE_LEVEL))?;
        let image = *self.objects[object].images.get(&key).ok_or(Undefined)?;
        // A driver may refuse any format, so only the one that all of them share is tried.
        defined(
            image.format.format == gl::RGBA
                && image.format.rounding == 0
                && image.pixel_type == gl::UNSIGNED_BYTE,
        )?;
        // The texts on EGLImages do not know of views.
        defined(!self.objects[object].shares_storage)?;
        let slice = attribute(egl::GL_TEXTURE_ZOFFSET);
        defined(slice == 0 || step.token("target") == egl::GL_TEXTURE_3D)?;
        self.refuse_if(slice >= image.size[2], "no such slice", BAD_PARAMETER);
        defined(image.sibling.is_none() || image.size[2] == 1)?;
        if image.sibling.is_some() {
            let mut handles = self.egl_images.values();
            defined(
                handles.any(|handle| handle.image.content == image.content && !handle.destroyed),
            )?;
            return self.refuse("already a sibling", &[egl::BAD_ACCESS]);
        }
        self.settle()?;
        // Nor do they know of mailboxes.
        defined(!self.is_in_a_mailbox(object))?;
        let is_second = self.objects[object].is_sibling();
        self.note_if(is_second, "second image of a texture");
        self.note_if(key.1 > 0, "image of a lower level");
        self.note_if(
            step.int("context") as usize != self.current,
            "image of a context that is not current",
        );
        // The driver may give the new image the handle of a destroyed one.
        self.egl_images.retain(|_, handle| !handle.destroyed);
        self.contents[image.content].is_unspecified |= attribute(egl::IMAGE_PRESERVED) == 0;
        self.contents[image.content].uniform = false;
        self.objects[object].images.insert(
            key,
            Image {
                sibling: Some(Sibling::Source),
                ..image
            },
        );
        self.egl_images.insert(
            step.makes[0],
            Handle {
                image: Image {
                    size: [image.size[0], image.size[1], 1],
                    ..image
                },
                respecified_in: None,
                destroyed: false,
            },
        );
        Ok(Check::Declinable(egl::BAD_ACCESS))
    }

    /// `None` for what is no image.
    fn handle(&self, image: &Arg) -> Judged<Option<Handle>> {
        let Some(variable) = image.variable() else {
            return Ok(None);
        };
        let handle = self.egl_images.get(&variable).ok_or(Undefined)?;
        Ok(Some(*handle).filter(|handle| !handle.destroyed))
    }

    /// EGL_KHR_image_base §2.5.2.
    pub(super) fn destroy_egl_image(&mut self, step: &Step) -> Judged {
        self.require(IMAGES)?;
        let is_image = self.handle(step.arg("image"))?.is_some();
        self.refuse_if(
            *step.arg("display") == Arg::Null,
            "no display",
            &[egl::BAD_DISPLAY, egl::BAD_PARAMETER],
        );
        self.refuse_if(!is_image, "no such image", BAD_PARAMETER);
        self.settle()?;
        let variable = step.arg("image").variable().ok_or(Undefined)?;
        self.egl_images
            .entry(variable)
            .and_modify(|handle| handle.destroyed = true);
        Ok(Check::Values(0.0))
    }

    /// OES_EGL_image, its additions to chapter 3 and to EXT_framebuffer_object.
    pub(super) fn import_egl_image(&mut self, step: &Step) -> Judged {
        self.require(IMAGES)?;
        let (token, handle) = (step.token("target"), self.handle(step.arg("image"))?);
        let is_texture = step.op == Op::Call(glEGLImageTargetTexture2DOES);
        let (wanted, errors) = if is_texture {
            (gl::TEXTURE_2D, ENUM)
        } else {
            (gl::RENDERBUFFER, ENUM_OR_VALUE)
        };
        // Later extensions add cube maps and other targets.
        defined(token == wanted || UNUSED_ENUMS.contains(&token))?;
        let object = if is_texture {
            self.bound(TWO_D)?
        } else {
            self.bound_to(gl::RENDERBUFFER)?
        };
        self.refuse_if(token != wanted, "bad target", errors);
        self.refuse_if(handle.is_none(), "no such image", VALUE);
        self.refuse_if(
            self.objects[object].immutable_levels.is_some(),
            "immutable texture",
            OPERATION,
        );
        self.settle()?;
        let Handle {
            image,
            respecified_in,
            ..
        } = handle.ok_or(Undefined)?;
        let is_own = self.objects[object]
            .images
            .values()
            .any(|old| old.content == image.content);
        let is_discardable = self
            .group()
            .textures
            .values()
            .any(|entry| *entry == Entry::Locked(object));
        defined(!is_own && !is_discardable && respecified_in != Some(self.context().group))?;
        self.respecify(object, Some((0, 0)))?;
        self.change(object).images = [(
            (0, 0),
            Image {
                sibling: Some(Sibling::Target),
                ..image
            },
        )]
        .into();
        Ok(Check::Declinable(gl::INVALID_OPERATION))
    }
}
